//! Counting and finding the characters of a text. In UTF-8 a character takes one to four bytes.
use super::*;

#[inline]
pub fn starts_character(byte: u8) -> bool {
    byte & 0xC0 != 0x80
}

#[inline]
pub fn count_characters(bytes: &[u8]) -> usize {
    match bytes.is_ascii() {
        true => bytes.len(),
        false => bytes.iter().filter(|&&byte| starts_character(byte)).count(),
    }
}

impl Long {
    #[inline(always)]
    fn byte_at(&self, offset: usize) -> Option<u8> {
        match &self.storage {
            Storage::Own(bytes) => bytes.get(offset).copied(),
            Storage::Shared(buffer) => (offset < self.length).then(|| buffer.borrow()[offset]),
        }
    }

    /// Walks from the start, the end or the bookmark, whichever is nearest.
    fn offset_of(&self, wanted: usize) -> usize {
        let bytes: &[u8] = &self.bytes();
        let starts = [(0, 0), self.bookmark.get(), (self.character_total, self.length)];
        let nearest = starts.into_iter().min_by_key(|start| start.0.abs_diff(wanted));
        let (mut index, mut offset) = nearest.unwrap_or_default();
        while index < wanted {
            offset += 1;
            if starts_character(bytes[offset]) {
                index += 1;
            }
        }
        while index > wanted {
            offset -= 1;
            if starts_character(bytes[offset]) {
                index -= 1;
            }
        }
        self.bookmark.set((index, offset));
        offset
    }
}

impl Text {
    #[inline]
    pub fn character_count(&self) -> usize {
        match self {
            Text::Short(short) => short.character_count(),
            Text::Long(long) => long.character_total,
        }
    }

    /// The character that starts at a byte's offset.
    #[inline(always)]
    pub fn character_from(&self, offset: usize) -> Option<Short> {
        let first = match self {
            Text::Short(short) => short.byte_at(offset)?,
            Text::Long(long) => long.byte_at(offset)?,
        };
        match first.is_ascii() {
            true => Some(Short::of_ascii(first)),
            false => self.wide_character(offset, first.leading_ones() as usize),
        }
    }

    #[inline(never)]
    fn wide_character(&self, offset: usize, width: usize) -> Option<Short> {
        Short::of_bytes(&self.bytes()[offset..][..width])
    }

    #[inline(always)]
    pub fn character(&self, index: usize) -> Option<Short> {
        // In ASCII text, an index is an offset.
        match self {
            Text::Long(long) if long.character_total == long.length => {
                long.byte_at(index).map(Short::of_ascii)
            }
            Text::Short(short) if short.is_ascii() => short.byte_at(index).map(Short::of_ascii),
            _ => self.find_character(index),
        }
    }

    #[inline(never)]
    fn find_character(&self, index: usize) -> Option<Short> {
        let offset = match self {
            Text::Short(short) => {
                let bytes = short.padded_bytes();
                (0..short.byte_length()).filter(|&i| starts_character(bytes[i])).nth(index)
            }
            Text::Long(long) => (index < long.character_total).then(|| long.offset_of(index)),
        };
        self.character_from(offset?)
    }
}
