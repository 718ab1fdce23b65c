//! XE's values, for wherever the checker could not prove a type.
use super::*;
use std::io::Write;

#[derive(Clone)]
pub enum Value {
    Number(f64),
    Boolean(bool),
    Text(Text),
    List(List),
}

/// Numbers are equal if they are as good as equal, so that 0.1 + 0.2 == 0.3.
#[inline]
pub fn equal(left: f64, right: f64) -> bool {
    (left - right).abs() < f64::EPSILON || left == right
}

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
            Value::List(list) => !list.items().is_empty(),
        }
    }

    #[inline]
    pub fn equals(&self, other: &Value) -> bool {
        match (self, other) {
            (Value::Number(one), Value::Number(other)) => equal(*one, *other),
            (Value::Boolean(one), Value::Boolean(other)) => one == other,
            (Value::Text(one), Value::Text(other)) => one == other,
            (Value::List(one), Value::List(other)) => one.equals(other),
            _ => false,
        }
    }

    // These four take an item out of a list whose items have a proven type.

    #[inline]
    pub fn number(&self) -> f64 {
        match self {
            Value::Number(number) => *number,
            _ => unreachable!(),
        }
    }

    #[inline]
    pub fn boolean(&self) -> bool {
        matches!(self, Value::Boolean(true))
    }

    #[inline]
    pub fn text(&self) -> &Text {
        match self {
            Value::Text(text) => text,
            _ => unreachable!(),
        }
    }

    #[inline]
    pub fn list(&self) -> &List {
        match self {
            Value::List(list) => list,
            _ => unreachable!(),
        }
    }

    /// For advice: as the program would write it, and shortened if it is long.
    pub fn described(&self) -> String {
        let mut out = Vec::new();
        match self {
            Value::List(list) => list.show_with(&mut out, describe, |out| out.len() < ENOUGH_BYTES),
            _ => describe(self, &mut out),
        }
        shortened(&out, DESCRIBED_LENGTH)
    }
}

const DESCRIBED_LENGTH: usize = 40;
const ENOUGH_BYTES: usize = 4 * (DESCRIBED_LENGTH + 1);

fn describe(value: &Value, out: &mut Vec<u8>) {
    match value {
        Value::Text(text) => {
            show_quoted(&text.bytes()[..text.bytes().len().min(ENOUGH_BYTES)], out)
        }
        _ => value.show(out),
    }
}

impl Show for f64 {
    fn show(&self, out: &mut Vec<u8>) {
        if let Some(whole) = small_whole(self.abs()) {
            (if *self < 0.0 { "-" } else { "" }).show(out);
            whole.show(out);
        } else if self.fract() == 0.0 {
            write!(out, "{self:.0}").ok(); // every digit, where `{}` would pad with zeros
        } else {
            write!(out, "{self}").ok();
        }
    }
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
}
