//! Whole numbers. XE has only doubles, but a processor divides and indexes far faster with integers.
//! A number that is surely whole and surely below 2^53 is a plain `i64` in the program. One that is
//! surely whole but may be larger is a `Whole`, which gives exactly the results of a double.
use super::*;
use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Neg, Rem, Sub};

#[inline(always)]
pub fn float(integer: i64) -> f64 {
    integer as f64
}

/// For a double that is known to be whole and below 2^53.
#[inline(always)]
pub fn integer(double: f64) -> i64 {
    double as i64
}

/// `number % divisor == 0`, for numbers below 2^53. A processor divides doubles faster than integers,
/// and a quotient with a fraction is too far from a whole number to be rounded to one.
#[inline(always)]
pub fn is_multiple(number: i64, divisor: i64) -> bool {
    let quotient = (number as f64 / divisor as f64).abs();
    quotient >= SHIFT || rounded(quotient) == quotient
}

/// A double that is whole, infinite or NaN. From -2^53 up to 2^53, where doubles are exact, it is
/// the integer itself. Beyond that it is the bits of its size, with its sign. Those bits are far
/// above 2^53 and grow with the size, so the order of the integers is the order of the numbers.
///
/// No XE program can tell -0 from 0, so both are 0.
#[derive(Clone, Copy)]
pub struct Whole(i64);

const EXACT_LIMIT: i64 = 1 << 53;
const NAN_BITS: i64 = i64::MAX;

#[inline(always)]
fn is_exact(integer: i64) -> bool {
    (-EXACT_LIMIT..EXACT_LIMIT).contains(&integer)
}

/// For an integer that is known to be below 2^53.
impl From<i64> for Whole {
    #[inline(always)]
    fn from(integer: i64) -> Whole {
        Whole(integer)
    }
}

impl From<f64> for Whole {
    #[inline]
    fn from(double: f64) -> Whole {
        if (-EXACT_LIMIT as f64..EXACT_LIMIT as f64).contains(&double) {
            Whole(double as i64)
        } else if double.is_nan() {
            Whole(NAN_BITS)
        } else {
            Whole(double.abs().to_bits() as i64 * double.signum() as i64)
        }
    }
}

/// For a number that is known to be below 2^53.
impl From<Whole> for i64 {
    #[inline(always)]
    fn from(whole: Whole) -> i64 {
        whole.0
    }
}

impl From<Whole> for f64 {
    #[inline]
    fn from(Whole(bits): Whole) -> f64 {
        match is_exact(bits) {
            true => bits as f64,
            false => f64::from_bits(bits.unsigned_abs()).copysign(bits as f64),
        }
    }
}

impl From<Whole> for Value {
    #[inline]
    fn from(whole: Whole) -> Value {
        Value::Number(whole.into())
    }
}

impl Show for Whole {
    fn show(&self, out: &mut Vec<u8>) {
        f64::from(*self).show(out);
    }

    #[inline]
    fn as_short(&self) -> Option<Short> {
        self.0.as_short()
    }
}

impl Index for Whole {
    #[inline(always)]
    fn position(self) -> usize {
        self.0.position()
    }

    fn reported(self, _: At) -> f64 {
        self.into()
    }
}

/// The slow path of every operator.
#[cold]
#[inline(never)]
fn on_doubles(left: Whole, right: Whole, operator: fn(f64, f64) -> f64) -> Whole {
    operator(left.into(), right.into()).into()
}

impl Add for Whole {
    type Output = Whole;

    /// If the sum and one operand are exact, the other operand is too near to them to be large.
    #[inline(always)]
    fn add(self, right: Whole) -> Whole {
        match self.0.wrapping_add(right.0) {
            exact if is_exact(exact) && is_exact(right.0) => Whole(exact),
            _ => on_doubles(self, right, f64::add),
        }
    }
}

impl Sub for Whole {
    type Output = Whole;

    #[inline(always)]
    fn sub(self, right: Whole) -> Whole {
        match self.0.wrapping_sub(right.0) {
            exact if is_exact(exact) && is_exact(right.0) => Whole(exact),
            _ => on_doubles(self, right, f64::sub),
        }
    }
}

impl Mul for Whole {
    type Output = Whole;

    #[inline(always)]
    fn mul(self, right: Whole) -> Whole {
        match self.0.checked_mul(right.0) {
            Some(exact) if is_exact(self.0) && is_exact(right.0) && is_exact(exact) => Whole(exact),
            _ => on_doubles(self, right, f64::mul),
        }
    }
}

/// For a division that is known to leave no remainder, by a number that is not 0.
impl Div for Whole {
    type Output = Whole;

    #[inline(always)]
    fn div(self, right: Whole) -> Whole {
        // -2^53 / -1 would not be exact.
        match is_exact(self.0) && is_exact(right.0) && right.0 != -1 {
            true => Whole(self.0 / right.0),
            false => on_doubles(self, right, f64::div),
        }
    }
}

/// For a divisor that is not 0.
impl Rem for Whole {
    type Output = Whole;

    #[inline(always)]
    fn rem(self, right: Whole) -> Whole {
        match is_exact(self.0) && is_exact(right.0) {
            true => Whole(self.0 % right.0),
            false => on_doubles(self, right, large_remainder),
        }
    }
}

impl Neg for Whole {
    type Output = Whole;

    #[inline(always)]
    fn neg(self) -> Whole {
        Whole(0) - self
    }
}

impl PartialEq for Whole {
    #[inline(always)]
    fn eq(&self, right: &Whole) -> bool {
        self.0 == right.0 && right.0 != NAN_BITS
    }
}

impl PartialOrd for Whole {
    #[inline(always)]
    fn partial_cmp(&self, right: &Whole) -> Option<Ordering> {
        (self.0 != NAN_BITS && right.0 != NAN_BITS).then(|| self.0.cmp(&right.0))
    }
}

/// Lets an `i64` stand on either side of an arithmetic operator, as in `3 * n + 1`.
macro_rules! mixed_arithmetic {
    ($($trait:ident $method:ident),*) => {$(
        impl $trait<i64> for Whole {
            type Output = Whole;

            #[inline(always)]
            fn $method(self, right: i64) -> Whole {
                self.$method(Whole(right))
            }
        }

        impl $trait<Whole> for i64 {
            type Output = Whole;

            #[inline(always)]
            fn $method(self, right: Whole) -> Whole {
                Whole(self).$method(right)
            }
        }
    )*};
}
mixed_arithmetic!(Add add, Sub sub, Mul mul, Div div, Rem rem);

/// Lets an `i64` stand on either side of a comparison, as in `n != 1`.
macro_rules! mixed_comparisons {
    ($trait:ident: $method:ident -> $result:ty) => {
        impl $trait<i64> for Whole {
            #[inline(always)]
            fn $method(&self, right: &i64) -> $result {
                self.$method(&Whole(*right))
            }
        }

        impl $trait<Whole> for i64 {
            #[inline(always)]
            fn $method(&self, right: &Whole) -> $result {
                Whole(*self).$method(right)
            }
        }
    };
}
mixed_comparisons!(PartialEq: eq -> bool);
mixed_comparisons!(PartialOrd: partial_cmp -> Option<Ordering>);

/// Passes on the right side of a `/`, unless it is 0.
#[inline(always)]
pub fn divisor<N: PartialEq<i64>>(right: N, at: At) -> N {
    if right == 0 {
        raise(at, DIVISION_BY_ZERO, &[])
    }
    right
}

/// Passes on the right side of a `%`, unless it is 0.
#[inline(always)]
pub fn modulus<N: PartialEq<i64>>(right: N, at: At) -> N {
    if right == 0 {
        raise(at, REMAINDER_BY_ZERO, &[])
    }
    right
}
