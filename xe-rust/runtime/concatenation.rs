//! Making a text longer. A text with only one owner grows in place, since nobody can see that.
//!
//! A long text that is shared can grow without a copy too. The longer text uses the same buffer,
//! and each of the two knows how much of it is its own:
//!
//! ```text
//! a = "abc...z"    a -> { length: 26, buffer }    buffer = "abc...z!"
//! b = a + "!"      b -> { length: 27, buffer }
//! ```
use super::*;
use std::{cell::RefCell, rc::Rc};

impl Long {
    /// A longer text. It uses this one's buffer, unless that already goes on with other bytes.
    fn sharing_buffer(&self, extra: &[u8]) -> Rc<Long> {
        let buffer = match &self.storage {
            Storage::Shared(buffer) if buffer.borrow().len() == self.length => buffer.clone(),
            _ => Rc::new(RefCell::new(self.bytes().to_vec())),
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

impl Text {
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
                    let added_characters = show_and_count(value, bytes);
                    if bytes.len() > MAX_TEXT_BYTES {
                        bytes.truncate(*length);
                        return false;
                    }
                    *character_total += added_characters;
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
        let longer = match &*self {
            Text::Long(long) if long.length > LONGEST_COPIED => {
                let extra = Text::written(show);
                if long.length + extra.byte_length() > MAX_TEXT_BYTES {
                    return false;
                }
                let longer = long.sharing_buffer(&extra.bytes());
                Text::Long(longer)
            }
            _ => Text::written(|out| {
                self.show(out);
                show(out);
            }),
        };
        let fits = longer.byte_length() <= MAX_TEXT_BYTES;
        if fits {
            *self = longer;
        }
        fits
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

/// Returns how many characters it has written.
#[inline(always)]
fn show_and_count(value: &(impl Show + ?Sized), out: &mut Vec<u8>) -> usize {
    if let Some(short) = value.as_short() {
        short.show(out);
        return short.character_count();
    }
    let start = out.len();
    value.show(out);
    count_characters(&out[start..])
}
