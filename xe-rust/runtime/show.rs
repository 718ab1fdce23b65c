//! Printed forms. They are built as UTF-8 bytes, in the same way for output and for a text.
use super::*;
use std::io::Write;

pub trait Show {
    fn show(&self, out: &mut Vec<u8>);

    /// A list that holds another twice, which holds another twice, and so on, is small in memory
    /// but has a vast printed form. So a value with parts asks after each part whether to go on.
    fn show_in_parts(&self, out: &mut Vec<u8>, _go_on: GoOn) {
        self.show(out);
    }

    /// The fast path for joining short texts. `None` is always a right answer.
    #[inline]
    fn as_short(&self) -> Option<Short> {
        None
    }
}

pub type GoOn = fn(&mut Vec<u8>) -> bool;

/// For building a text: there is no use in going on past its limit.
pub const WHILE_IT_FITS: GoOn = |out| out.len() <= MAX_TEXT_BYTES;

impl Show for &str {
    #[inline]
    fn show(&self, out: &mut Vec<u8>) {
        out.extend_from_slice(self.as_bytes());
    }

    #[inline]
    fn as_short(&self) -> Option<Short> {
        Short::of_bytes(self.as_bytes())
    }
}

impl Show for String {
    fn show(&self, out: &mut Vec<u8>) {
        self.as_str().show(out);
    }
}

impl Show for bool {
    fn show(&self, out: &mut Vec<u8>) {
        (if *self { "true" } else { "false" }).show(out);
    }
}

/// Several times as fast as `write!`, and whole numbers are most of what programs print.
impl Show for u64 {
    fn show(&self, out: &mut Vec<u8>) {
        if let Some(digits) = self.as_short() {
            return digits.show(out);
        }
        (self / 10).show(out);
        out.push(b'0' + (self % 10) as u8);
    }

    #[inline]
    fn as_short(&self) -> Option<Short> {
        Short::of_digits(*self)
    }
}

impl Show for i64 {
    fn show(&self, out: &mut Vec<u8>) {
        if *self < 0 {
            out.push(b'-');
        }
        self.unsigned_abs().show(out);
    }

    #[inline]
    fn as_short(&self) -> Option<Short> {
        u64::try_from(*self).ok()?.as_short()
    }
}

impl Show for usize {
    fn show(&self, out: &mut Vec<u8>) {
        (*self as u64).show(out);
    }
}

/// A text in quotes, as the streams of the pipeline write one.
pub fn show_quoted(text: &[u8], out: &mut Vec<u8>) {
    out.push(b'"');
    for character in String::from_utf8_lossy(text).chars() {
        match character {
            '\\' | '"' | '\n' | '\t' | '\r' => write!(out, "{}", character.escape_default()),
            _ if character.is_control() => write!(out, "\\x{:02X};", character as u32),
            _ => write!(out, "{character}"),
        }
        .ok();
    }
    out.push(b'"');
}

/// The first characters of a text, and `...` if there are more.
pub fn shortened(text: &[u8], length: usize) -> String {
    let text = String::from_utf8_lossy(text);
    match text.char_indices().nth(length) {
        Some((offset, _)) => format!("{}...", &text[..offset]),
        None => text.into(),
    }
}
