//! XE's numbers, which are doubles.
use super::*;
use std::io::Write;

/// Numbers are equal if they are as good as equal, so that 0.1 + 0.2 == 0.3.
#[inline]
pub fn equal(left: f64, right: f64) -> bool {
    (left - right).abs() < f64::EPSILON || left == right
}

impl Show for f64 {
    fn show(&self, out: &mut Vec<u8>) {
        if let Some(size) = small_whole(self.abs()) {
            if *self < 0.0 {
                out.push(b'-');
            }
            size.show(out);
        } else if self.fract() == 0.0 {
            write!(out, "{self:.0}").ok(); // every digit, where `{}` would pad with zeros
        } else {
            write!(out, "{self}").ok();
        }
    }

    #[inline]
    fn as_short(&self) -> Option<Short> {
        small_whole(*self)?.as_short()
    }
}

/// How many times a `repeat` loop runs.
#[inline]
pub fn times(count: f64, at: At) -> u64 {
    small_whole(count).unwrap_or_else(|| unusual_count(count, at))
}

#[cold]
fn unusual_count(count: f64, at: At) -> u64 {
    if count < 0.0 || count.fract() != 0.0 {
        raise(at, COUNT_NOT_WHOLE, &[&count])
    }
    count as u64
}

/// The same for a count of any type.
pub fn times_value(count: Value, at: At) -> u64 {
    match count {
        Value::Number(count) => times(count, at),
        _ => refuse(&count, COUNT_NOT_NUMBER, at),
    }
}
