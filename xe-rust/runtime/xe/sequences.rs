//! XE's lists, and what lists and texts have in common: a length, an index and a `for` loop.
//!
//! Lists can be nested a million deep, so dropping, comparing and printing them do not recurse.
use super::*;
use std::{mem, rc::Rc, slice};

/// Shared and grown as a `Text` is. An empty list needs no allocation.
#[derive(Clone)]
pub struct List(Option<Rc<Items>>);

struct Items(Vec<Value>);

impl Drop for Items {
    fn drop(&mut self) {
        while let Some(item) = self.0.pop() {
            if let Value::List(List(Some(mut inner))) = item {
                // This was its last owner, so its items join those that are waiting here.
                if let Some(Items(items)) = Rc::get_mut(&mut inner) {
                    self.0.append(items);
                }
            }
        }
    }
}

impl List {
    pub const EMPTY: List = List(None);

    #[inline]
    fn holding(items: Vec<Value>) -> List {
        List(Some(Rc::new(Items(items))))
    }

    #[inline]
    pub fn of<const N: usize>(items: [Value; N]) -> List {
        List::holding(items.into())
    }

    pub fn of_numbers(numbers: &[f64]) -> List {
        List::holding(numbers.iter().copied().map(Value::Number).collect())
    }

    pub fn of_texts(texts: &[&str]) -> List {
        List::holding(texts.iter().map(|&text| Value::Text(Text::from(text))).collect())
    }

    #[inline]
    pub fn items(&self) -> &[Value] {
        match &self.0 {
            Some(items) => &items.0,
            None => &[],
        }
    }

    #[inline]
    pub fn iter(&self) -> slice::Iter<'_, Value> {
        self.items().iter()
    }

    #[inline]
    pub fn length(&self) -> f64 {
        self.items().len() as i64 as f64
    }

    #[inline]
    pub fn at(&self, index: f64, at: At) -> &Value {
        match position(index).and_then(|position| self.items().get(position)) {
            Some(item) => item,
            None => bad_index(index, self.length(), LIST_FAULTS, at),
        }
    }

    /// The items, ready to take `extra` more. If the list is shared, it becomes a copy first.
    #[inline(always)]
    fn grow(&mut self, extra: usize, at: At) -> &mut Vec<Value> {
        if self.items().len() + extra > MAX_LIST_ITEMS {
            raise(at, LIST_TOO_LONG, &[])
        }
        if self.0.as_mut().and_then(Rc::get_mut).is_none() {
            *self = self.copy_with_room(extra);
        }
        match self.0.as_mut().and_then(Rc::get_mut) {
            Some(Items(items)) => items,
            None => unreachable!(),
        }
    }

    fn copy_with_room(&self, extra: usize) -> List {
        let mut items = Vec::with_capacity(usize::max(self.items().len() + extra, 4));
        items.extend_from_slice(self.items());
        List::holding(items)
    }

    #[inline]
    pub fn push(&mut self, item: Value, at: At) {
        self.grow(1, at).push(item);
    }

    pub fn extend(&mut self, other: &List, at: At) {
        if !other.items().is_empty() {
            self.grow(other.items().len(), at).extend_from_slice(other.items());
        }
    }

    #[inline]
    pub fn plus_item(mut self, item: Value, at: At) -> List {
        self.push(item, at);
        self
    }

    #[inline]
    pub fn plus(mut self, other: &List, at: At) -> List {
        self.extend(other, at);
        self
    }

    pub fn equals(&self, other: &List) -> bool {
        let mut waiting = Vec::new();
        let (mut one, mut other) = (self, other);
        while one.items().len() == other.items().len() {
            for pair in one.iter().zip(other.iter()) {
                match pair {
                    (Value::List(one), Value::List(other)) => waiting.push((one, other)),
                    (one, other) if one.equals(other) => {}
                    _ => return false,
                }
            }
            match waiting.pop() {
                Some(next) => (one, other) = next,
                None => return true,
            }
        }
        false
    }

    /// Writes the printed form, with `show_item` for all that is not a list.
    pub fn show_with(&self, out: &mut Vec<u8>, show_item: fn(&Value, &mut Vec<u8>), go_on: GoOn) {
        let mut outer = Vec::new(); // what is left of each list around the current one
        let mut current = self.iter();
        out.push(b'[');
        while go_on(out) {
            match current.next() {
                Some(Value::List(inner)) => {
                    outer.push(mem::replace(&mut current, inner.iter()));
                    out.push(b'[');
                    continue;
                }
                Some(item) => show_item(item, out),
                None => {
                    out.push(b']');
                    match outer.pop() {
                        Some(rest) => current = rest,
                        None => return,
                    }
                }
            }
            if current.len() > 0 {
                ", ".show(out);
            }
        }
    }
}

impl Show for List {
    fn show(&self, out: &mut Vec<u8>) {
        self.show_in_parts(out, WHILE_IT_FITS);
    }

    fn show_in_parts(&self, out: &mut Vec<u8>, go_on: GoOn) {
        self.show_with(out, Value::show, go_on);
    }
}

impl Text {
    #[inline]
    pub fn length(&self) -> f64 {
        self.character_count() as i64 as f64
    }

    #[inline]
    pub fn at(&self, index: f64, at: At) -> Text {
        match position(index).and_then(|position| self.character(position)) {
            Some(character) => character,
            None => bad_index(index, self.length(), TEXT_FAULTS, at),
        }
    }

    #[inline]
    pub fn characters(&self) -> impl Iterator<Item = Text> {
        let (text, mut offset) = (self.clone(), 0);
        std::iter::from_fn(move || {
            let character = text.character_from(offset)?;
            offset += character.bytes().len();
            Some(character)
        })
    }
}

// ---- Indexes

#[inline]
fn position(index: f64) -> Option<usize> {
    usize::try_from(small_whole(index)?).ok()
}

/// For a sequence of no items, of one, and of more.
type IndexFaults = &'static [&'static Fault; 3];
const LIST_FAULTS: IndexFaults = &[LIST_INDEX_EMPTY, LIST_INDEX_ONE, LIST_INDEX];
const TEXT_FAULTS: IndexFaults = &[TEXT_INDEX_EMPTY, TEXT_INDEX_ONE, TEXT_INDEX];

fn require_whole_index(index: f64, at: At) {
    if index.fract() != 0.0 {
        raise(at, INDEX_NOT_WHOLE, &[&index])
    }
    if index < 0.0 {
        raise(at, INDEX_NEGATIVE, &[&index, &-index])
    }
}

#[cold]
fn bad_index(index: f64, length: f64, faults: IndexFaults, at: At) -> ! {
    require_whole_index(index, at);
    raise(at, faults[length.min(2.0) as usize], &[&index, &length, &(length - 1.0)])
}

// ---- The same on a value that may be either, or neither

impl Value {
    #[inline]
    pub fn length(&self, at: At) -> f64 {
        match self {
            Value::List(list) => list.length(),
            Value::Text(text) => text.length(),
            _ => refuse(self, NO_LENGTH, at),
        }
    }

    #[inline]
    pub fn at(&self, index: f64, at: At) -> Value {
        match self {
            Value::List(list) => list.at(index, at).clone(),
            Value::Text(text) => Value::Text(text.at(index, at)),
            _ => {
                require_whole_index(index, at);
                refuse(self, NOT_INDEXABLE, at)
            }
        }
    }

    #[inline]
    pub fn at_value(&self, index: &Value, at: At) -> Value {
        self.at(index_in(index, at), at)
    }
}

impl Text {
    #[inline]
    pub fn at_value(&self, index: &Value, at: At) -> Value {
        Value::Text(self.at(index_in(index, at), at))
    }
}

impl List {
    #[inline]
    pub fn at_value(&self, index: &Value, at: At) -> Value {
        self.at(index_in(index, at), at).clone()
    }
}

#[inline]
fn index_in(value: &Value, at: At) -> f64 {
    match value {
        Value::Number(index) => *index,
        _ => refuse(value, INDEX_NOT_NUMBER, at),
    }
}

pub fn items(sequence: Value, at: At) -> impl Iterator<Item = Value> {
    if !matches!(sequence, Value::List(_) | Value::Text(_)) {
        refuse(&sequence, NOT_ITERABLE, at)
    }
    let mut next = 0;
    std::iter::from_fn(move || {
        next += 1;
        match &sequence {
            Value::Text(text) => text.character(next - 1).map(Value::Text),
            list => list.list().items().get(next - 1).cloned(),
        }
    })
}
