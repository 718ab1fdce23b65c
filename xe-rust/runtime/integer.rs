//! Checked arithmetic, written once for every type of integer.
use super::*;

pub trait Integer: Copy + Default + PartialOrd + Show {
    const NAME: &'static str;
    const MAX: Self;
    fn checked_add(self, other: Self) -> Option<Self>;
    fn checked_sub(self, other: Self) -> Option<Self>;
    fn checked_mul(self, other: Self) -> Option<Self>;
    fn checked_div(self, other: Self) -> Option<Self>;
    fn wrapping_rem(self, other: Self) -> Self;
}

macro_rules! integers {
    ($($integer:ident)*) => {$(
        impl Integer for $integer {
            const NAME: &'static str = stringify!($integer);
            const MAX: Self = $integer::MAX;
            integers!(forward Option<Self>: checked_add checked_sub checked_mul checked_div);
            integers!(forward Self: wrapping_rem);
        }
    )*};
    (forward $result:ty: $($method:ident)*) => {$(
        #[inline(always)]
        fn $method(self, other: Self) -> $result {
            self.$method(other) // the integer's own method of this name comes first
        }
    )*};
}
integers!(u8 u16 u32 u64 u128 i64);

#[cold]
fn overflow<N: Integer>(left: N, sign: &str, right: N, at: At) -> Outcome<N> {
    raise(at, OVERFLOW, &[&left, &sign, &right, &N::NAME, &N::MAX])
}

#[inline(always)]
fn checked<N: Integer>(result: Option<N>, left: N, sign: &str, right: N, at: At) -> Outcome<N> {
    match result {
        Some(result) => ok(result),
        None => overflow(left, sign, right, at),
    }
}

#[inline]
pub fn sum<N: Integer>(left: N, right: N, at: At) -> Outcome<N> {
    checked(left.checked_add(right), left, "+", right, at)
}

#[inline]
pub fn difference<N: Integer>(left: N, right: N, at: At) -> Outcome<N> {
    checked(left.checked_sub(right), left, "-", right, at)
}

#[inline]
pub fn product<N: Integer>(left: N, right: N, at: At) -> Outcome<N> {
    checked(left.checked_mul(right), left, "*", right, at)
}

#[inline]
pub fn quotient<N: Integer>(left: N, right: N, at: At) -> Outcome<N> {
    match right == N::default() {
        true => raise(at, DIVISION_BY_ZERO, &[]),
        false => checked(left.checked_div(right), left, "/", right, at),
    }
}

#[inline]
pub fn modulo<N: Integer>(left: N, right: N, at: At) -> Outcome<N> {
    match right == N::default() {
        true => raise(at, REMAINDER_BY_ZERO, &[]),
        false => ok(left.wrapping_rem(right)),
    }
}

macro_rules! show_as_u64 {
    ($($integer:ident)*) => {$(
        impl Show for $integer {
            fn show(&self, out: &mut Vec<u8>) {
                u64::from(*self).show(out);
            }

            #[inline]
            fn as_short(&self) -> Option<Short> {
                u64::from(*self).as_short()
            }
        }
    )*};
}
show_as_u64!(u8 u16 u32);

impl Show for u128 {
    fn show(&self, out: &mut Vec<u8>) {
        self.to_string().show(out);
    }
}
