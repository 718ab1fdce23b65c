//! The trait that every XEL type has, and XEL's integers, bools and optionals.
use super::*;
use std::ops::{Shl, Shr};

pub trait Data: Show {
    /// A copy that shares no array or struct with the original.
    fn deep_copy(&self) -> Self
    where
        Self: Clone,
    {
        self.clone()
    }

    /// From an entry's argument on the command line.
    fn from_word(_word: &str) -> Option<Self>
    where
        Self: Sized,
    {
        None
    }

    /// In a call to the host.
    fn send(&self, line: &mut Vec<u8>) {
        self.show(line);
    }

    /// From the host's answer.
    fn receive(answer: &mut Answer) -> Option<Self>
    where
        Self: Sized;
}

#[inline]
pub fn deep_copy<T: Data + Clone>(value: &T) -> T {
    value.deep_copy()
}

#[inline]
pub fn equal<T: PartialEq>(left: &T, right: &T) -> bool {
    left == right
}

pub fn println(value: &dyn Show) {
    write_values(&[value], "\n");
}

pub fn panic(value: &dyn Show, at: At) -> ! {
    raise(at, PANIC, &[&Text::EMPTY.plus(value, at)])
}

pub trait Unsigned: Integer + Into<u128> + TryFrom<u128> {
    const BITS: u128 = 8 * std::mem::size_of::<Self>() as u128;

    /// Unlike Rust's `from_str_radix`, this takes no sign.
    fn from_digits(digits: &str, base: u32) -> Option<Self> {
        let number =
            u128::from_str_radix(digits, base).ok().filter(|_| !digits.starts_with('+'))?;
        Self::try_from(number).ok()
    }

    /// As a number is written in a program.
    fn from_literal(word: &str) -> Option<Self> {
        let word = word.strip_suffix('L').unwrap_or(word);
        match word.strip_prefix("0x") {
            Some(digits) => Self::from_digits(&digits.replace('_', ""), 16),
            None if word.starts_with('_') => None,
            None => Self::from_digits(&word.replace('_', ""), 10),
        }
    }
}

macro_rules! unsigned {
    ($($integer:ident)*) => {$(
        impl Unsigned for $integer {}

        impl Data for $integer {
            fn from_word(word: &str) -> Option<Self> {
                Self::from_literal(word)
            }

            fn receive(answer: &mut Answer) -> Option<Self> {
                Self::from_digits(answer.word(), 10)
            }
        }
    )*};
}
unsigned!(u8 u16 u32 u64 u128);

#[inline]
fn shift_count<N: Unsigned>(count: N, at: At) -> N {
    if count.into() >= N::BITS {
        raise(at, SHIFT_TOO_FAR, &[&N::NAME, &count, &(N::BITS - 1)])
    }
    count
}

#[inline]
pub fn shift_left<N: Unsigned + Shl<Output = N>>(value: N, count: N, at: At) -> N {
    value << shift_count(count, at)
}

#[inline]
pub fn shift_right<N: Unsigned + Shr<Output = N>>(value: N, count: N, at: At) -> N {
    value >> shift_count(count, at)
}

pub fn parse_integer<N: Unsigned>(text: &Text, at: At) -> N {
    N::from_digits(text.bytes().as_str(), 10)
        .unwrap_or_else(|| raise(at, NOT_AN_INTEGER, &[text, &N::NAME, &N::MAX]))
}

pub fn parse_bool(text: &Text, at: At) -> bool {
    bool::from_word(text.bytes().as_str()).unwrap_or_else(|| raise(at, NOT_A_BOOL, &[text]))
}

impl Data for bool {
    fn from_word(word: &str) -> Option<bool> {
        word.parse().ok()
    }

    fn receive(answer: &mut Answer) -> Option<bool> {
        bool::from_word(answer.word())
    }
}

/// The type of `null` itself: an optional that can hold nothing.
pub type Null = Option<Never>;
pub const NULL: Null = None;

pub fn none<T>(_: Null) -> Option<T> {
    None
}

#[inline]
pub fn unwrap<T>(optional: Option<T>, at: At) -> T {
    optional.unwrap_or_else(|| raise(at, UNWRAP_NULL, &[]))
}

/// The value of a variable that was declared without one.
#[inline]
pub fn assigned<T>(variable: Option<T>, name: &dyn Show, at: At) -> T {
    variable.unwrap_or_else(|| raise(at, UNASSIGNED, &[name]))
}

impl<T: Show> Show for Option<T> {
    fn show(&self, out: &mut Vec<u8>) {
        self.show_in_parts(out, WHILE_IT_FITS);
    }

    fn show_in_parts(&self, out: &mut Vec<u8>, go_on: GoOn) {
        match self {
            Some(value) => value.show_in_parts(out, go_on),
            None => "null".show(out),
        }
    }
}

impl<T: Data + Clone> Data for Option<T> {
    fn deep_copy(&self) -> Self {
        self.as_ref().map(T::deep_copy)
    }

    fn from_word(word: &str) -> Option<Self> {
        match word {
            "null" => Some(None),
            _ => T::from_word(word).map(Some),
        }
    }

    fn send(&self, line: &mut Vec<u8>) {
        match self {
            Some(value) => value.send(line),
            None => self.show(line),
        }
    }

    fn receive(answer: &mut Answer) -> Option<Self> {
        match answer.take_word("null") {
            Some(()) => Some(None),
            None => T::receive(answer).map(Some),
        }
    }
}

impl Show for Never {
    fn show(&self, _: &mut Vec<u8>) {}
}

impl Data for Never {
    fn receive(_: &mut Answer) -> Option<Never> {
        None
    }
}
