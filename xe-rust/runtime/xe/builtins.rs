//! XE's built-in functions.
use super::*;

#[inline(never)]
pub fn print(values: &[&dyn Show]) -> f64 {
    write_values(values, "\n");
    0.0
}

pub fn input(prompt: &dyn Show, at: At) -> Text {
    write_values(&[prompt], "");
    read_line(str::trim, at)
}

#[inline]
pub fn to_number(value: &Value, at: At) -> f64 {
    match value {
        Value::Number(number) => *number,
        Value::Boolean(boolean) => f64::from(u8::from(*boolean)),
        Value::Text(text) => parse_number(text, at),
        Value::List(_) => raise(at, LIST_NOT_NUMBER, &[]),
    }
}

#[cold]
fn refuse_text(text: &Text, fault: &Fault, at: At) -> ! {
    blame_text(text);
    raise(at, fault, &[text])
}

/// Rust's `parse` takes just the spellings that XE does. A few plain digits take a shorter way.
pub fn parse_number(text: &Text, at: At) -> f64 {
    let bytes = text.bytes();
    if (1..=9).contains(&bytes.len()) && bytes.iter().all(u8::is_ascii_digit) {
        return bytes.iter().fold(0, |number, digit| number * 10 + u32::from(digit - b'0')).into();
    }
    bytes.as_str().parse().unwrap_or_else(|_| refuse_text(text, TEXT_NOT_NUMBER, at))
}

pub fn convert(value: &Value, target: &Value, at: At) -> Value {
    match target {
        Value::Text(name) => match name.bytes().as_str() {
            "number" => Value::Number(to_number(value, at)),
            "text" => Value::Text(to_text(value, at)),
            "boolean" => Value::Boolean(value.is_true()),
            _ => refuse_text(name, UNKNOWN_TARGET, at),
        },
        _ => refuse(target, TARGET_NOT_TEXT, at),
    }
}
