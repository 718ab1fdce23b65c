//! XE's values, for wherever the checker could not prove a type.
//!
//! Lists can be nested a million deep, so comparing and printing them do not recurse.
use super::*;
use std::borrow::Cow;

#[derive(Clone)]
pub enum Value {
    Number(f64),
    Boolean(bool),
    Text(Text),
    List(List),
}

/// Lets a list be handed an item of any type.
macro_rules! value_from {
    ($($type:ty: $wrap:expr),*) => {$(
        impl From<$type> for Value {
            #[inline(always)]
            fn from(content: $type) -> Value {
                $wrap(content)
            }
        }
    )*};
}
value_from!(f64: Value::Number, bool: Value::Boolean, Text: Value::Text, List: Value::List);
value_from!(i64: |integer| Value::Number(float(integer)));

impl Value {
    #[inline]
    pub fn type_name(&self) -> Text {
        match self {
            Value::Number(_) => Text::from("number"),
            Value::Boolean(_) => Text::from("boolean"),
            Value::Text(_) => Text::from("text"),
            Value::List(_) => Text::from("list"),
        }
    }

    #[inline]
    pub fn is_true(&self) -> bool {
        match self {
            Value::Number(number) => *number != 0.0,
            Value::Boolean(boolean) => *boolean,
            Value::Text(text) => !text.is_empty(),
            Value::List(list) => list.item_count() > 0,
        }
    }

    #[inline(always)]
    pub fn equals(&self, other: &Value) -> bool {
        match (self, other) {
            (Value::Number(one), Value::Number(other)) => equal(*one, *other),
            (Value::Boolean(one), Value::Boolean(other)) => one == other,
            (Value::Text(one), Value::Text(other)) => one == other,
            (Value::List(one), Value::List(other)) => one.equals(other),
            _ => false,
        }
    }

    /// For advice: as the program would write it, and shortened if it is long.
    pub fn described(&self) -> String {
        let mut out = Vec::new();
        match self {
            Value::List(list) => list.show_with(&mut out, describe, |out| out.len() < ENOUGH_BYTES),
            _ => describe(self, &mut out),
        }
        if let Value::Text(text) = self {
            blame_text(text);
        }
        shortened(&out, DESCRIBED_LENGTH)
    }
}

const DESCRIBED_LENGTH: usize = 40;
const ENOUGH_BYTES: usize = 4 * (DESCRIBED_LENGTH + 1);

fn describe(value: &Value, out: &mut Vec<u8>) {
    match value {
        Value::Text(text) => {
            show_quoted(&text.bytes()[..text.byte_length().min(ENOUGH_BYTES)], out)
        }
        _ => value.show(out),
    }
}

/// Raises an error that names the value's type, and shows the value in its advice.
#[cold]
pub fn refuse(value: &Value, fault: &Fault, at: At) -> ! {
    raise(at, fault, &[&value.type_name(), &value.described()])
}

impl Show for Value {
    fn show(&self, out: &mut Vec<u8>) {
        match self {
            Value::Number(number) => number.show(out),
            Value::Boolean(boolean) => boolean.show(out),
            Value::Text(text) => text.show(out),
            Value::List(list) => list.show(out),
        }
    }

    fn show_in_parts(&self, out: &mut Vec<u8>, go_on: GoOn) {
        match self {
            Value::List(list) => list.show_in_parts(out, go_on),
            _ => self.show(out),
        }
    }

    #[inline]
    fn as_short(&self) -> Option<Short> {
        match self {
            Value::Number(number) => number.as_short(),
            Value::Text(text) => text.as_short(),
            _ => None,
        }
    }
}

impl Show for Cow<'_, Value> {
    fn show(&self, out: &mut Vec<u8>) {
        self.as_ref().show(out);
    }

    fn show_in_parts(&self, out: &mut Vec<u8>, go_on: GoOn) {
        self.as_ref().show_in_parts(out, go_on);
    }

    #[inline]
    fn as_short(&self) -> Option<Short> {
        self.as_ref().as_short()
    }
}

impl List {
    #[inline(never)]
    pub fn equals(&self, other: &List) -> bool {
        let mut waiting = Vec::new();
        let (mut one, mut other) = (self, other);
        while one.item_count() == other.item_count() {
            for pair in (0..).map_while(|index| one.item(index).zip(other.item(index))) {
                match pair {
                    (Cow::Borrowed(Value::List(one)), Cow::Borrowed(Value::List(other))) => {
                        waiting.push((one, other))
                    }
                    (one, other) if one.equals(&other) => {}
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

    /// Writes the printed form, with `show_item` for each item that is not a list.
    pub fn show_with(&self, out: &mut Vec<u8>, show_item: fn(&Value, &mut Vec<u8>), go_on: GoOn) {
        let mut unfinished = vec![(self, 0)]; // each open list, and the index of its next item
        out.push(b'[');
        while let Some((list, index)) = unfinished.pop().filter(|_| go_on(out)) {
            let item = match list.item(index) {
                Some(item) => item,
                None => {
                    out.push(b']');
                    continue;
                }
            };
            if index > 0 {
                ", ".show(out);
            }
            unfinished.push((list, index + 1));
            if let Cow::Borrowed(Value::List(inner)) = item {
                unfinished.push((inner, 0));
                out.push(b'[');
            } else {
                show_item(&item, out);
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
