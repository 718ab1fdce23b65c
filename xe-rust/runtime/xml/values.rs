//! XMLang's values, for wherever the checker could not prove a type; conversions; and strings.
use super::*;
use std::io::Write;

#[derive(Clone)]
pub enum Value {
    Null,
    Boolean(bool),
    Int(i64),
    Number(f64),
    Text(Text),
}

/// The type of a value that is known to be null.
#[derive(Clone, Copy)]
pub struct Null;
pub const NULL: Null = Null;

impl From<Null> for Value {
    fn from(_: Null) -> Value {
        Value::Null
    }
}

impl Show for Null {
    fn show(&self, out: &mut Vec<u8>) {
        "null".show(out);
    }
}

impl Show for f64 {
    fn show(&self, out: &mut Vec<u8>) {
        write!(out, "{self}").ok();
    }
}

impl Show for Value {
    #[inline]
    fn as_short(&self) -> Option<Short> {
        match self {
            Value::Int(int) => int.as_short(),
            Value::Text(text) => text.as_short(),
            _ => None,
        }
    }

    fn show(&self, out: &mut Vec<u8>) {
        match self {
            Value::Null => Null.show(out),
            Value::Boolean(boolean) => boolean.show(out),
            Value::Int(int) => int.show(out),
            Value::Number(number) => number.show(out),
            Value::Text(text) => text.show(out),
        }
    }
}

/// Raises an error about these values, in which `names` are filled in.
#[cold]
pub fn refuse<T>(values: &[&Value], fault: &Fault, names: &[&dyn Show], at: At) -> Outcome<T> {
    for value in values {
        if let Value::Text(text) = value {
            blame_text(text);
        }
    }
    raise(at, fault, names)
}

impl Value {
    #[inline]
    pub fn type_name(&self) -> Text {
        match self {
            Value::Null => Text::from("null"),
            Value::Boolean(_) => Text::from("bool"),
            Value::Int(_) => Text::from("int"),
            Value::Number(_) => Text::from("float"),
            Value::Text(_) => Text::from("string"),
        }
    }

    /// Rust's `parse` and `as` follow just the rules that XMLang does.
    #[inline]
    pub fn to_int(&self, at: At) -> Outcome<i64> {
        match self {
            Value::Null => Ok(0),
            Value::Boolean(boolean) => Ok(i64::from(*boolean)),
            Value::Int(int) => Ok(*int),
            Value::Number(number) => Ok(*number as i64),
            Value::Text(text) => {
                text.bytes().as_str().parse().or_else(|_| refuse(&[self], NOT_AN_INT, &[], at))
            }
        }
    }

    #[inline]
    pub fn to_float(&self, at: At) -> Outcome<f64> {
        match self {
            Value::Number(number) => Ok(*number),
            Value::Text(text) => {
                text.bytes().as_str().parse().or_else(|_| refuse(&[self], NOT_A_FLOAT, &[], at))
            }
            _ => Ok(self.to_int(at)? as f64),
        }
    }

    #[inline]
    pub fn is_true(&self) -> bool {
        match self {
            Value::Null => false,
            Value::Boolean(boolean) => *boolean,
            Value::Int(int) => *int != 0,
            Value::Number(number) => *number != 0.0,
            Value::Text(text) => !["", "false", "0", "off", "no"]
                .iter()
                .any(|word| word.as_bytes().eq_ignore_ascii_case(&text.bytes())),
        }
    }
}

/// One value alone is never too long.
pub fn to_text(value: &dyn Show) -> Text {
    let mut text = Text::EMPTY;
    text.try_append(value);
    text
}

/// A child of `<string>`, which leaves nulls out.
pub trait Piece: Show {
    fn is_null(&self) -> bool {
        false
    }
}

impl Piece for &str {}
impl Piece for Text {}
impl Piece for bool {}
impl Piece for i64 {}
impl Piece for f64 {}

impl Piece for Null {
    fn is_null(&self) -> bool {
        true
    }
}

impl Piece for Value {
    fn is_null(&self) -> bool {
        matches!(self, Value::Null)
    }
}

struct Pieces<'a>(&'a [&'a dyn Piece]);

impl Show for Pieces<'_> {
    fn show(&self, out: &mut Vec<u8>) {
        for piece in self.0 {
            if !piece.is_null() && WHILE_IT_FITS(out) {
                piece.show(out);
            }
        }
    }
}

impl Text {
    pub fn append_all(&mut self, pieces: &[&dyn Piece], at: At) -> Outcome<()> {
        self.append(&Pieces(pieces), at)
    }

    pub fn trimmed(&self, start: bool, end: bool) -> Text {
        let bytes = self.bytes();
        let text = if start { bytes.as_str().trim_start() } else { bytes.as_str() };
        Text::of(if end { text.trim_end() } else { text }.as_bytes())
    }
}

impl Value {
    pub fn append_all(&mut self, pieces: &[&dyn Piece], at: At) -> Outcome<()> {
        match self {
            Value::Text(text) => text.append_all(pieces, at)?,
            _ => *self = Value::Text(string(self.clone(), pieces, at)?),
        }
        Ok(())
    }
}

pub fn string(first: Value, pieces: &[&dyn Piece], at: At) -> Outcome<Text> {
    let start = match first {
        Value::Text(text) => text,
        _ => to_text(&Pieces(&[&first])),
    };
    start.plus(&Pieces(pieces), at)
}

pub fn join(separator: &dyn Show, values: &[&dyn Show], at: At) -> Outcome<Text> {
    let mut text = Text::EMPTY;
    for (index, &value) in values.iter().enumerate() {
        if index > 0 {
            text.append(separator, at)?;
        }
        text.append(value, at)?;
    }
    Ok(text)
}
