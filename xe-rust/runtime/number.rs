//! Floating-point division, and the fast way from such a number to a whole one.
use super::*;

pub const NOT_A_NUMBER: f64 = f64::NAN;

/// From 2^52 to 2^53 the doubles are exactly the whole numbers. So adding this to a smaller number
/// rounds it, and leaves it in the low bits.
pub const SHIFT: f64 = (1u64 << 52) as f64;

#[inline(always)]
pub fn rounded(number: f64) -> f64 {
    number + SHIFT - SHIFT
}

/// The number as an integer, if it is whole and from 0 up to 2^52. This is quicker than `as`, which
/// must clamp whatever it is given.
#[inline(always)]
pub fn small_whole(number: f64) -> Option<u64> {
    let whole = (number + SHIFT).to_bits().wrapping_sub(SHIFT.to_bits());
    (whole < 1 << 52 && rounded(number) == number).then_some(whole)
}

#[inline]
pub fn divide(left: f64, right: f64, at: At) -> Outcome<f64> {
    match right == 0.0 {
        true => raise(at, DIVISION_BY_ZERO, &[]),
        false => ok(left / right),
    }
}

/// `%` on doubles is a slow loop. For a small number and a whole divisor one division is enough, and
/// loses nothing to rounding: the nearest whole quotient is either the right one or too large by 1.
#[inline(always)]
pub fn remainder(left: f64, right: f64, at: At) -> Outcome<f64> {
    let size = left.abs();
    let rest = match (small_whole(size), small_whole(right)) {
        (Some(whole), Some(2)) => (whole & 1) as f64,
        (_, Some(1..)) if size < SHIFT => {
            let rest = size - rounded(size / right) * right;
            rest + if rest < 0.0 { right } else { 0.0 }
        }
        _ => return any_remainder(left, right, at),
    };
    ok(rest.copysign(left))
}

#[cold]
fn any_remainder(left: f64, right: f64, at: At) -> Outcome<f64> {
    match right == 0.0 {
        true => raise(at, REMAINDER_BY_ZERO, &[]),
        false => ok(large_remainder(left, right)),
    }
}

/// Whole numbers that fit an `i64` still get by with one division.
pub fn large_remainder(left: f64, right: f64) -> f64 {
    let fits = |number: f64| number.abs() < i64::MAX as f64 && number as i64 as f64 == number;
    match fits(left) && fits(right) {
        true => ((left as i64 % right as i64) as f64).copysign(left),
        false => left % right,
    }
}
