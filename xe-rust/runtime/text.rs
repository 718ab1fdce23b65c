//! Text. It never changes as far as a program can tell, so it is shared by counting references.
//! characters.rs indexes texts, and concatenation.rs makes them longer.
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
    pub storage: Storage,
    pub length: usize,
    pub character_total: usize,
    /// The index and the offset of the character found last. The next is usually close to it.
    pub bookmark: Cell<(usize, usize)>,
}

pub enum Storage {
    Own(Vec<u8>),
    Shared(Rc<RefCell<Vec<u8>>>),
}

/// A text that has grown once is likely to grow again, so it starts with some room to spare.
const FIRST_CAPACITY: usize = 56;

thread_local!(static UNUSED_TEXTS: Pool<Long> = const { Pool::empty() });

impl Drop for Text {
    #[inline(always)]
    fn drop(&mut self) {
        match self {
            Text::Long(long) if Rc::strong_count(long) == 1 => keep_if_small(long.clone()),
            _ => {}
        }
    }
}

#[inline(never)]
fn keep_if_small(unused: Rc<Long>) {
    if matches!(&unused.storage, Storage::Own(bytes) if bytes.capacity() <= 2 * FIRST_CAPACITY) {
        UNUSED_TEXTS.with(|pool| pool.keep(unused));
    }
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

impl Long {
    #[cold]
    fn allocate_empty() -> Rc<Long> {
        let storage = Storage::Own(Vec::with_capacity(FIRST_CAPACITY));
        Rc::new(Long { storage, length: 0, character_total: 0, bookmark: Cell::new((0, 0)) })
    }

    #[inline]
    pub fn bytes(&self) -> Bytes<'_> {
        match &self.storage {
            Storage::Own(bytes) => Bytes::Own(bytes),
            Storage::Shared(buffer) => {
                Bytes::Shared(Ref::map(buffer.borrow(), |bytes| &bytes[..self.length]))
            }
        }
    }
}

/// For a literal.
impl From<&'static str> for Text {
    #[inline(always)] // so that a short literal is a constant
    fn from(literal: &'static str) -> Text {
        match Short::of_bytes(literal.as_bytes()) {
            Some(short) => Text::Short(short),
            None => long_literal(literal),
        }
    }
}

type Literal = (&'static str, Text);
const LITERAL_SLOTS: usize = 1024;

thread_local!(static LITERALS: RefCell<Vec<Literal>> =
    RefCell::new(vec![("", Text::EMPTY); LITERAL_SLOTS]));

/// A literal in a loop is copied only once: its address finds the copy in a cache.
#[inline(never)]
fn long_literal(literal: &'static str) -> Text {
    LITERALS.with(|literals| {
        let (source, copy) = &mut literals.borrow_mut()[literal.as_ptr() as usize % LITERAL_SLOTS];
        if !std::ptr::eq(*source, literal) {
            (*source, *copy) = (literal, Text::of(literal.as_bytes()));
        }
        copy.clone()
    })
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
            (Text::Long(one), Text::Long(other)) => {
                Rc::ptr_eq(one, other)
                    || (one.length == other.length && have_same_bytes(one, other))
            }
            _ => false,
        }
    }
}

impl Eq for Text {}

fn have_same_bytes(one: &Long, other: &Long) -> bool {
    *one.bytes() == *other.bytes()
}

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
        Text::written(|out| out.extend_from_slice(bytes))
    }

    /// The text that `write` puts into an empty buffer.
    #[inline]
    pub fn written(write: impl FnOnce(&mut Vec<u8>)) -> Text {
        let mut owner = UNUSED_TEXTS.with(Pool::reuse).unwrap_or_else(Long::allocate_empty);
        let long = unshared(&mut owner);
        if let Storage::Own(bytes) = &mut long.storage {
            bytes.clear();
            write(bytes);
            if let Some(short) = Short::of_bytes(bytes) {
                keep_if_small(owner);
                return Text::Short(short);
            }
            (long.length, long.character_total) = (bytes.len(), count_characters(bytes));
            long.bookmark.set((0, 0));
        }
        Text::Long(owner)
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
}
