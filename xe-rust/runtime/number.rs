//! Floating-point division, and the fast way from such a number to a whole one.
use super::*;

pub const NOT_A_NUMBER: f64 = f64::NAN;

/// The number as an integer, if it is whole and from 0 up to 2^52.
///
/// From 2^52 to 2^53 the doubles are exactly the whole numbers, so adding 2^52 rounds a number and
/// leaves it in the low bits. That is quicker than `as`, which must clamp whatever it is given.
#[inline(always)]
pub fn small_whole(number: f64) -> Option<u64> {
    const SHIFT: f64 = (1u64 << 52) as f64;
    let shifted = number + SHIFT;
    let whole = shifted.to_bits().wrapping_sub(SHIFT.to_bits());
    (whole < 1 << 52 && shifted - SHIFT == number).then_some(whole)
}

#[inline]
pub fn divide(left: f64, right: f64, at: At) -> Outcome<f64> {
    match right == 0.0 {
        true => raise(at, DIVISION_BY_ZERO, &[]),
        false => ok(left / right),
    }
}

/// `%` on doubles is a slow loop, and on integers a single instruction.
#[inline]
pub fn remainder(left: f64, right: f64, at: At) -> Outcome<f64> {
    match (small_whole(left), small_whole(right)) {
        (Some(dividend), Some(divisor)) if divisor != 0 => {
            ok(((dividend % divisor) as i64 as f64).copysign(left))
        }
        _ => slow_remainder(left, right, at),
    }
}

#[cold]
fn slow_remainder(left: f64, right: f64, at: At) -> Outcome<f64> {
    match right == 0.0 {
        true => raise(at, REMAINDER_BY_ZERO, &[]),
        false => ok(left % right),
    }
}
