//! A text of up to seven bytes, so every single character, fits in a register.
use super::*;

/// From the lowest byte up: the text's bytes, then zeros, and in the highest byte its length.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Short(u64);

pub const LONGEST_SHORT: usize = 7;

impl Short {
    pub const EMPTY: Short = Short(0);

    #[inline(always)]
    fn packed(content: u64, length: usize) -> Short {
        Short(content | (length as u64) << 56)
    }

    #[inline(always)]
    pub fn of_bytes(bytes: &[u8]) -> Option<Short> {
        if bytes.len() > LONGEST_SHORT {
            return None;
        }
        let content = bytes.iter().rev().fold(0, |content, &byte| content << 8 | u64::from(byte));
        Some(Short::packed(content, bytes.len()))
    }

    #[inline(always)]
    pub fn of_ascii(byte: u8) -> Short {
        Short::packed(byte.into(), 1)
    }

    /// The decimal digits of a number.
    pub fn of_digits(mut number: u64) -> Option<Short> {
        if number > 9_999_999 {
            return None;
        }
        let (mut content, mut length) = (0, 0);
        while number > 0 || length == 0 {
            content = content << 8 | (u64::from(b'0') + number % 10);
            number /= 10;
            length += 1;
        }
        Some(Short::packed(content, length))
    }

    #[inline(always)]
    pub fn byte_length(self) -> usize {
        (self.0 >> 56) as usize & LONGEST_SHORT
    }

    #[inline(always)]
    pub fn is_ascii(self) -> bool {
        self.0 & 0x8080_8080_8080_8080 == 0
    }

    #[inline(always)]
    pub fn character_count(self) -> usize {
        // A byte that continues a character has its top bit set and the next one clear.
        let continuations = self.0 & !(self.0 << 1) & 0x8080_8080_8080_8080;
        match self.is_ascii() {
            true => self.byte_length(),
            false => self.byte_length() - continuations.count_ones() as usize,
        }
    }

    #[inline(always)]
    pub fn byte_at(self, offset: usize) -> Option<u8> {
        (offset < self.byte_length()).then(|| (self.0 >> (8 * offset)) as u8)
    }

    /// The first `byte_length()` of these are the text.
    #[inline(always)]
    pub fn padded_bytes(self) -> [u8; 8] {
        self.0.to_le_bytes()
    }

    #[inline(always)]
    pub fn joined(self, other: Short) -> Option<Short> {
        let content = |short: Short| short.0 << 8 >> 8;
        let length = self.byte_length() + other.byte_length();
        let both = content(self) | content(other) << (8 * self.byte_length());
        (length <= LONGEST_SHORT).then(|| Short::packed(both, length))
    }
}

impl Show for Short {
    /// Copying all eight bytes and taking some back is quicker than a call to `memcpy`.
    #[inline]
    fn show(&self, out: &mut Vec<u8>) {
        let length = out.len() + self.byte_length();
        out.extend_from_slice(&self.padded_bytes());
        out.truncate(length);
    }
}
