//! Text. It never changes as far as a program can tell, so it is shared by counting references.
//! A text with only one owner grows in place, since nobody can see that.
//!
//! A long text that is shared can grow without a copy too. The longer text uses the same buffer,
//! and each of the two knows how much of it is its own:
//!
//! ```text
//! a = "abc...z"    a -> { length: 26, buffer }    buffer = "abc...z!"
//! b = a + "!"      b -> { length: 27, buffer }
//! ```
//!
//! The bytes are always UTF-8. They are not a `str`, since safe Rust would check that each time.
use super::*;
use std::cell::{Cell, Ref, RefCell};
use std::{ops::Deref, rc::Rc};

/// A text that could be short always is.
#[derive(Clone)]
pub enum Text {
    Short(Short),
    Long(Rc<Long>),
}

pub struct Long {
    storage: Storage,
    length: usize,
    character_total: usize,
    /// The index and the offset of the character found last. The next is usually close to it.
    bookmark: Cell<(usize, usize)>,
}

enum Storage {
    Own(Vec<u8>),
    Shared(Rc<RefCell<Vec<u8>>>),
}

/// The bytes of a text, borrowed from wherever they are.
pub enum Bytes<'a> {
    Short([u8; 8], usize),
    Own(&'a [u8]),
    Shared(Ref<'a, [u8]>),
}

impl Deref for Bytes<'_> {
    type Target = [u8];

    #[inline]
    fn deref(&self) -> &[u8] {
        match self {
            Bytes::Short(padded, length) => &padded[..*length],
            Bytes::Own(bytes) => bytes,
            Bytes::Shared(bytes) => bytes,
        }
    }
}

impl Bytes<'_> {
    pub fn as_str(&self) -> &str {
        std::str::from_utf8(self).unwrap_or_default()
    }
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
    fn owning(bytes: Vec<u8>) -> Rc<Long> {
        let (length, character_total) = (bytes.len(), count_characters(&bytes));
        let bookmark = Cell::new((0, 0));
        Rc::new(Long { storage: Storage::Own(bytes), length, character_total, bookmark })
    }

    #[inline]
    fn bytes(&self) -> Bytes<'_> {
        match &self.storage {
            Storage::Own(bytes) => Bytes::Own(bytes),
            Storage::Shared(buffer) => {
                Bytes::Shared(Ref::map(buffer.borrow(), |bytes| &bytes[..self.length]))
            }
        }
    }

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

    /// A longer text. It uses this one's buffer, unless that already goes on with other bytes.
    fn sharing_buffer(&self, extra: &[u8]) -> Rc<Long> {
        let buffer = match &self.storage {
            Storage::Shared(buffer) if buffer.borrow().len() == self.length => buffer.clone(),
            _ => Rc::new(RefCell::new(copy_with_room(&self.bytes(), extra.len()))),
        };
        buffer.borrow_mut().extend_from_slice(extra);
        Rc::new(Long {
            storage: Storage::Shared(buffer),
            length: self.length + extra.len(),
            character_total: self.character_total + count_characters(extra),
            bookmark: self.bookmark.clone(),
        })
    }
}

/// A text that has grown once is likely to grow again, so it gets some room to spare.
fn copy_with_room(bytes: &[u8], extra: usize) -> Vec<u8> {
    let mut copy = Vec::with_capacity(bytes.len() + extra + 40);
    copy.extend_from_slice(bytes);
    copy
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
        match self {
            Text::Short(short) => short.show(out),
            Text::Long(long) => out.extend_from_slice(&long.bytes()),
        }
    }

    #[inline(always)]
    fn as_short(&self) -> Option<Short> {
        match self {
            Text::Short(short) => Some(*short),
            Text::Long(_) => None,
        }
    }
}

impl PartialEq for Text {
    #[inline(always)]
    fn eq(&self, other: &Text) -> bool {
        match (self, other) {
            (Text::Short(one), Text::Short(other)) => one == other,
            (Text::Long(one), Text::Long(other)) => have_same_bytes(one, other),
            _ => false,
        }
    }
}

impl Eq for Text {}

fn have_same_bytes(one: &Long, other: &Long) -> bool {
    *one.bytes() == *other.bytes()
}

// What is appended to a shared text is first written here.
thread_local!(static SCRATCH: Cell<Vec<u8>> = const { Cell::new(Vec::new()) });

impl Text {
    pub const EMPTY: Text = Text::Short(Short::EMPTY);

    #[inline(always)]
    pub fn of(bytes: &[u8]) -> Text {
        match Short::of_bytes(bytes) {
            Some(short) => Text::Short(short),
            None => Text::long_copy_of(bytes),
        }
    }

    #[inline(never)]
    fn long_copy_of(bytes: &[u8]) -> Text {
        Text::Long(Long::owning(bytes.to_vec()))
    }

    #[inline]
    pub fn bytes(&self) -> Bytes<'_> {
        match self {
            Text::Short(short) => Bytes::Short(short.padded_bytes(), short.byte_length()),
            Text::Long(long) => long.bytes(),
        }
    }

    #[inline]
    pub fn byte_length(&self) -> usize {
        match self {
            Text::Short(short) => short.byte_length(),
            Text::Long(long) => long.length,
        }
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.byte_length() == 0
    }

    #[inline(always)]
    pub fn equals(&self, other: &Text) -> bool {
        self == other
    }

    pub fn contains(&self, part: &Text) -> bool {
        self.bytes().as_str().contains(part.bytes().as_str())
    }

    pub fn starts_with(&self, part: &Text) -> bool {
        self.bytes().starts_with(&part.bytes())
    }

    pub fn ends_with(&self, part: &Text) -> bool {
        self.bytes().ends_with(&part.bytes())
    }

    #[inline]
    pub fn character_count(&self) -> usize {
        match self {
            Text::Short(short) => count_characters(&short.padded_bytes()[..short.byte_length()]),
            Text::Long(long) => long.character_total,
        }
    }

    /// The character that starts at a byte's offset.
    #[inline]
    pub fn character_from(&self, offset: usize) -> Option<Short> {
        let first = match self {
            Text::Short(short) => *short.padded_bytes()[..short.byte_length()].get(offset)?,
            Text::Long(long) => long.byte_at(offset)?,
        };
        match first.is_ascii() {
            true => Some(Short::of_ascii(first)),
            false => Short::of_bytes(&self.bytes()[offset..][..first.leading_ones() as usize]),
        }
    }

    #[inline(always)]
    pub fn character(&self, index: usize) -> Option<Text> {
        Some(Text::Short(match self {
            // In ASCII text, an index is an offset.
            Text::Long(long) if long.character_total == long.length => {
                Short::of_ascii(long.byte_at(index)?)
            }
            _ => self.find_character(index)?,
        }))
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

    /// False, and nothing has changed, if the text would be too long.
    pub fn try_append(&mut self, value: &(impl Show + ?Sized)) -> bool {
        match self {
            Text::Short(short) => {
                if let Some(both) = value.as_short().and_then(|other| short.joined(other)) {
                    *short = both;
                    return true;
                }
            }
            Text::Long(long) => {
                if let Some(Long {
                    storage: Storage::Own(bytes), length, character_total, ..
                }) = Rc::get_mut(long)
                {
                    value.show(bytes);
                    if bytes.len() > MAX_TEXT_BYTES {
                        bytes.truncate(*length);
                        return false;
                    }
                    *character_total += count_characters(&bytes[*length..]);
                    *length = bytes.len();
                    return true;
                }
            }
        }
        self.replace_with_longer(&|out| value.show(out))
    }

    /// The slow path of `try_append`.
    fn replace_with_longer(&mut self, show: &dyn Fn(&mut Vec<u8>)) -> bool {
        /// Copying this much is as quick as sharing it.
        const LONGEST_COPIED: usize = 256;
        let mut extra = SCRATCH.with(Cell::take);
        show(&mut extra);
        if self.byte_length() + extra.len() > MAX_TEXT_BYTES {
            return false;
        }
        *self = match &*self {
            Text::Long(long) if long.length > LONGEST_COPIED => {
                Text::Long(long.sharing_buffer(&extra))
            }
            _ => {
                let mut both = copy_with_room(&self.bytes(), extra.len());
                both.extend_from_slice(&extra);
                Short::of_bytes(&both).map_or_else(|| Text::Long(Long::owning(both)), Text::Short)
            }
        };
        extra.clear();
        extra.shrink_to(1 << 16);
        SCRATCH.with(|scratch| scratch.set(extra));
        true
    }

    #[inline]
    pub fn append(&mut self, value: &(impl Show + ?Sized), at: At) -> Outcome<()> {
        match self.try_append(value) {
            true => ok(()),
            false => raise(at, TEXT_TOO_LONG, &[]),
        }
    }

    pub fn plus(mut self, value: &(impl Show + ?Sized), at: At) -> Outcome<Text> {
        match self.try_append(value) {
            true => ok(self),
            false => raise(at, TEXT_TOO_LONG, &[]),
        }
    }
}
