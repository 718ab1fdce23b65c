//! Text. It never changes as far as a program can tell, so it is shared by counting references.
//! A text with only one owner is the exception: nobody can see it grow in place.
//!
//! It is kept as bytes that are always UTF-8, since safe Rust would check each `str` made of them.
use super::*;
use std::{cell::Cell, rc::Rc};

#[derive(Clone)]
pub enum Text {
    /// Up to seven bytes, so every single character, need no allocation.
    Short(Short),
    Long(Rc<Long>),
}

/// The bytes, then zeros, and in the last byte the length.
#[derive(Clone, Copy, PartialEq)]
#[repr(align(8))]
pub struct Short([u8; 8]);

const LONGEST_SHORT: usize = 7;

pub struct Long {
    bytes: Vec<u8>,
    characters: usize,
    /// The index and the offset of the character found last. The next is usually close to it.
    bookmark: Cell<(usize, usize)>,
}

#[inline]
pub fn starts_character(byte: u8) -> bool {
    byte & 0xC0 != 0x80
}

#[inline]
fn count_characters(bytes: &[u8]) -> usize {
    bytes.iter().filter(|&&byte| starts_character(byte)).count()
}

impl Long {
    fn of(bytes: Vec<u8>) -> Rc<Long> {
        let characters = count_characters(&bytes);
        Rc::new(Long { bytes, characters, bookmark: Cell::new((0, 0)) })
    }

    fn copy_of(bytes: &[u8]) -> Rc<Long> {
        Long::of(bytes.to_vec())
    }

    /// Walks from the start, the end or the bookmark, whichever is nearest.
    fn offset_of(&self, wanted: usize) -> usize {
        let starts = [(0, 0), self.bookmark.get(), (self.characters, self.bytes.len())];
        let nearest = starts.into_iter().min_by_key(|start| start.0.abs_diff(wanted));
        let (mut index, mut offset) = nearest.unwrap_or_default();
        while index < wanted {
            offset += 1;
            index += usize::from(starts_character(self.bytes[offset]));
        }
        while index > wanted {
            offset -= 1;
            index -= usize::from(starts_character(self.bytes[offset]));
        }
        self.bookmark.set((index, offset));
        offset
    }
}

impl From<&str> for Text {
    #[inline(always)] // so that a short literal is a constant
    fn from(text: &str) -> Text {
        Text::of(text.as_bytes())
    }
}

impl Show for Text {
    #[inline]
    fn show(&self, out: &mut Vec<u8>) {
        out.extend_from_slice(self.bytes());
    }
}

impl PartialEq for Text {
    #[inline]
    fn eq(&self, other: &Text) -> bool {
        match (self, other) {
            (Text::Short(one), Text::Short(other)) => one == other,
            (Text::Long(one), Text::Long(other)) => one.bytes == other.bytes,
            _ => false, // a text that could be short always is
        }
    }
}

impl Eq for Text {}

// A short text grows here, and only if it outgrows its room is anything allocated.
thread_local!(static SCRATCH: Cell<Vec<u8>> = const { Cell::new(Vec::new()) });

impl Text {
    pub const EMPTY: Text = Text::Short(Short([0; 8]));

    #[inline(always)]
    pub fn of(bytes: &[u8]) -> Text {
        if bytes.len() > LONGEST_SHORT {
            return Text::Long(Long::copy_of(bytes));
        }
        let packed = bytes.iter().rev().fold(0, |packed, &byte| packed << 8 | u64::from(byte));
        Text::Short(Short((packed | (bytes.len() as u64) << 56).to_le_bytes()))
    }

    #[inline]
    pub fn bytes(&self) -> &[u8] {
        match self {
            Text::Short(Short(bytes)) => &bytes[..usize::from(bytes[7]) & LONGEST_SHORT],
            Text::Long(long) => &long.bytes,
        }
    }

    pub fn as_str(&self) -> &str {
        std::str::from_utf8(self.bytes()).unwrap_or_default()
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.bytes().is_empty()
    }

    #[inline]
    pub fn equals(&self, other: &Text) -> bool {
        self == other
    }

    pub fn contains(&self, part: &Text) -> bool {
        self.as_str().contains(part.as_str())
    }

    pub fn starts_with(&self, part: &Text) -> bool {
        self.bytes().starts_with(part.bytes())
    }

    pub fn ends_with(&self, part: &Text) -> bool {
        self.bytes().ends_with(part.bytes())
    }

    // ---- Characters

    #[inline]
    pub fn character_count(&self) -> usize {
        match self {
            Text::Short(_) => count_characters(self.bytes()),
            Text::Long(long) => long.characters,
        }
    }

    /// The character that starts at a byte's offset.
    #[inline]
    pub fn character_from(&self, offset: usize) -> Option<Text> {
        let rest = self.bytes().get(offset..)?;
        Some(match *rest.first()? {
            byte @ 0..=0x7F => Text::of(&[byte]),
            first => Text::of(&rest[..first.leading_ones() as usize]),
        })
    }

    #[inline]
    pub fn character(&self, index: usize) -> Option<Text> {
        match self {
            Text::Long(long) if long.characters == long.bytes.len() => {
                Some(Text::of(&[*long.bytes.get(index)?]))
            }
            _ => self.character_from(self.offset_of(index)?),
        }
    }

    fn offset_of(&self, index: usize) -> Option<usize> {
        let bytes = self.bytes();
        match self {
            Text::Short(_) => (0..bytes.len()).filter(|&i| starts_character(bytes[i])).nth(index),
            Text::Long(long) => (index < long.characters).then(|| long.offset_of(index)),
        }
    }

    // ---- Growing

    /// False, and nothing has changed, if the text would be too long.
    #[inline]
    pub fn try_append(&mut self, value: &(impl Show + ?Sized)) -> bool {
        let long = match self {
            Text::Long(long) => Rc::get_mut(long),
            Text::Short(_) => None,
        };
        let long = match long {
            Some(long) => long,
            None => return self.append_to_copy(&|out| value.show(out)),
        };
        let old_length = long.bytes.len();
        value.show(&mut long.bytes);
        if long.bytes.len() > MAX_TEXT_BYTES {
            long.bytes.truncate(old_length);
            return false;
        }
        long.characters += count_characters(&long.bytes[old_length..]);
        true
    }

    fn append_to_copy(&mut self, show: &dyn Fn(&mut Vec<u8>)) -> bool {
        let mut bytes = SCRATCH.with(Cell::take);
        // A text that has grown once is likely to grow again.
        bytes.reserve(self.bytes().len() + 48);
        self.show(&mut bytes);
        show(&mut bytes);
        if bytes.len() > MAX_TEXT_BYTES {
            return false;
        }
        if bytes.len() > LONGEST_SHORT {
            *self = Text::Long(Long::of(bytes));
        } else {
            *self = Text::of(&bytes);
            bytes.clear();
            SCRATCH.with(|scratch| scratch.set(bytes));
        }
        true
    }

    #[inline]
    pub fn append(&mut self, value: &(impl Show + ?Sized), at: At) -> Outcome<()> {
        match self.try_append(value) {
            true => ok(()),
            false => raise(at, TEXT_TOO_LONG, &[]),
        }
    }

    #[inline]
    pub fn plus(mut self, value: &(impl Show + ?Sized), at: At) -> Outcome<Text> {
        match self.try_append(value) {
            true => ok(self),
            false => raise(at, TEXT_TOO_LONG, &[]),
        }
    }
}
