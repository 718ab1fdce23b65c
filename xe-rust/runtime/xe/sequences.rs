//! What XE's lists and texts have in common: a length, an index and a `for` loop.
use super::*;
use std::borrow::Cow;

/// Whatever can stand between the brackets of `items[...]`.
pub trait Index: Copy {
    /// Anything but a whole number from 0 up gives a position that no sequence has.
    fn position(self) -> usize;

    /// For the error, if there is no such item.
    fn reported(self, at: At) -> f64;
}

impl Index for i64 {
    #[inline(always)]
    fn position(self) -> usize {
        usize::try_from(self as u64).unwrap_or(usize::MAX)
    }

    fn reported(self, _: At) -> f64 {
        self as f64
    }
}

impl Index for f64 {
    #[inline(always)]
    fn position(self) -> usize {
        small_whole(self).map_or(usize::MAX, |index| (index as i64).position())
    }

    fn reported(self, _: At) -> f64 {
        self
    }
}

impl Index for &Value {
    #[inline(always)]
    fn position(self) -> usize {
        match self {
            Value::Number(index) => index.position(),
            _ => usize::MAX,
        }
    }

    fn reported(self, at: At) -> f64 {
        match self {
            Value::Number(index) => *index,
            _ => refuse(self, INDEX_NOT_NUMBER, at),
        }
    }
}

impl Index for &Cow<'_, Value> {
    #[inline(always)]
    fn position(self) -> usize {
        self.as_ref().position()
    }

    fn reported(self, at: At) -> f64 {
        self.as_ref().reported(at)
    }
}

impl List {
    #[inline]
    pub fn length(&self) -> i64 {
        self.item_count() as i64
    }

    #[inline(always)]
    pub fn at(&self, index: impl Index, at: At) -> Value {
        self.item_at(index, at).into_owned()
    }

    /// The same as `at`, for an item that is only borrowed.
    #[inline(always)]
    pub fn item_at(&self, index: impl Index, at: At) -> Cow<'_, Value> {
        self.item(index.position()).unwrap_or_else(|| self.no_item(index, at))
    }

    #[inline(always)]
    pub fn number_at(&self, index: impl Index, at: At) -> f64 {
        self.stored_number(index.position()).unwrap_or_else(|| self.no_item(index, at))
    }

    #[inline]
    pub fn boolean_at(&self, index: impl Index, at: At) -> bool {
        match self.stored_value(index.position()) {
            Some(Value::Boolean(boolean)) => *boolean,
            _ => self.no_item(index, at),
        }
    }

    #[inline]
    pub fn text_at(&self, index: impl Index, at: At) -> &Text {
        match self.stored_value(index.position()) {
            Some(Value::Text(text)) => text,
            _ => self.no_item(index, at),
        }
    }

    #[inline]
    pub fn list_at(&self, index: impl Index, at: At) -> &List {
        match self.stored_value(index.position()) {
            Some(Value::List(list)) => list,
            _ => self.no_item(index, at),
        }
    }

    #[cold]
    fn no_item(&self, index: impl Index, at: At) -> ! {
        let index = require_whole_index(index.reported(at), at);
        match self.item_count() {
            0 => raise(at, LIST_INDEX_EMPTY, &[&index]),
            1 => raise(at, LIST_INDEX_ONE, &[&index, &1_usize, &0_usize]),
            length => raise(at, LIST_INDEX, &[&index, &length, &(length - 1)]),
        }
    }

    #[inline]
    pub fn each_value(&self) -> impl Iterator<Item = Value> + '_ {
        (0..self.length()).map(|index| self.at(index, OUTSIDE))
    }

    #[inline]
    pub fn each_number(&self) -> impl Iterator<Item = f64> + '_ {
        (0..self.length()).map(|index| self.number_at(index, OUTSIDE))
    }

    #[inline]
    pub fn each_boolean(&self) -> impl Iterator<Item = bool> + '_ {
        (0..self.length()).map(|index| self.boolean_at(index, OUTSIDE))
    }

    #[inline]
    pub fn each_text(&self) -> impl Iterator<Item = Text> + '_ {
        (0..self.length()).map(|index| self.text_at(index, OUTSIDE).clone())
    }

    #[inline]
    pub fn each_list(&self) -> impl Iterator<Item = List> + '_ {
        (0..self.length()).map(|index| self.list_at(index, OUTSIDE).clone())
    }
}

impl Text {
    #[inline]
    pub fn length(&self) -> i64 {
        self.character_count() as i64
    }

    #[inline(always)]
    pub fn at(&self, index: impl Index, at: At) -> Text {
        let character = self.character(index.position());
        Text::Short(character.unwrap_or_else(|| self.no_character(index, at)))
    }

    #[cold]
    fn no_character(&self, index: impl Index, at: At) -> ! {
        let index = index.reported(at);
        blame_text(self);
        require_whole_index(index, at);
        match self.character_count() {
            0 => raise(at, TEXT_INDEX_EMPTY, &[&index]),
            1 => raise(at, TEXT_INDEX_ONE, &[&index, &1_usize, &0_usize]),
            length => raise(at, TEXT_INDEX, &[&index, &length, &(length - 1)]),
        }
    }

    #[inline]
    pub fn characters(&self) -> impl Iterator<Item = Text> {
        let (text, mut offset) = (self.clone(), 0);
        std::iter::from_fn(move || {
            let character = text.character_from(offset)?;
            offset += character.byte_length();
            Some(Text::Short(character))
        })
    }
}

fn require_whole_index(index: f64, at: At) -> f64 {
    if index.fract() != 0.0 {
        raise(at, INDEX_NOT_WHOLE, &[&index])
    }
    if index < 0.0 {
        raise(at, INDEX_NEGATIVE, &[&index, &-index])
    }
    index
}

impl Value {
    #[inline]
    pub fn length(&self, at: At) -> i64 {
        match self {
            Value::List(list) => list.length(),
            Value::Text(text) => text.length(),
            _ => refuse(self, NO_LENGTH, at),
        }
    }

    #[inline(always)]
    pub fn at(&self, index: impl Index, at: At) -> Value {
        self.item_at(index, at).into_owned()
    }

    #[inline(always)]
    pub fn item_at(&self, index: impl Index, at: At) -> Cow<'_, Value> {
        match self {
            Value::List(list) => list.item_at(index, at),
            _ => Cow::Owned(Value::Text(Text::Short(self.character_at(index, at)))),
        }
    }

    #[inline(never)]
    fn character_at(&self, index: impl Index, at: At) -> Short {
        if let Value::Text(text) = self {
            return text
                .character(index.position())
                .unwrap_or_else(|| text.no_character(index, at));
        }
        require_whole_index(index.reported(at), at);
        refuse(self, NOT_INDEXABLE, at)
    }
}

/// For a `for` loop over a value of any type.
pub fn items_of(sequence: Value, at: At) -> impl Iterator<Item = Value> {
    if !matches!(sequence, Value::List(_) | Value::Text(_)) {
        refuse(&sequence, NOT_ITERABLE, at)
    }
    (0..).map_while(move |index| match &sequence {
        Value::List(list) => list.item(index).map(Cow::into_owned),
        Value::Text(text) => text.character(index).map(Text::Short).map(Value::Text),
        _ => None,
    })
}
