//! XE's operators on values of any type, and its built-in functions.
use super::*;

/// Raises an error that names the value's type, and shows the value in its advice.
#[cold]
pub fn refuse(value: &Value, fault: &Fault, at: At) -> ! {
    raise(at, fault, &[&value.type_name(), &value.described()])
}

// ---- Operators

impl Value {
    #[inline]
    pub fn add(&mut self, right: &Value, at: At) {
        match (&mut *self, right) {
            (Value::Number(left), Value::Number(right)) => *left += right,
            _ => self.join(right, at),
        }
    }

    fn join(&mut self, right: &Value, at: At) {
        match (&mut *self, right) {
            (Value::Text(left), _) => left.append(right, at),
            (_, Value::Text(right)) => *self = Value::Text(to_text(self, at).plus(right, at)),
            (Value::List(left), Value::List(right)) => left.extend(right, at),
            (Value::List(_), _) => refuse(right, CANNOT_ADD_TO_LIST, at),
            (_, Value::List(_)) => refuse(self, CANNOT_ADD_LIST, at),
            _ => raise(
                at,
                CANNOT_ADD,
                &[&self.type_name(), &right.type_name(), &self.described(), &right.described()],
            ),
        }
    }
}

#[inline]
pub fn add(mut left: Value, right: &Value, at: At) -> Value {
    left.add(right, at);
    left
}

#[inline]
fn numbers(left: &Value, operator: &str, right: &Value, at: At) -> (f64, f64) {
    match (left, right) {
        (Value::Number(left), Value::Number(right)) => (*left, *right),
        (Value::Number(_), _) => not_a_number(right, operator, RIGHT_IS_TEXT, at),
        _ => not_a_number(left, operator, LEFT_IS_TEXT, at),
    }
}

#[cold]
fn not_a_number(operand: &Value, operator: &str, if_text: &Fault, at: At) -> ! {
    let (kind, value) = (operand.type_name(), operand.described());
    match operand {
        Value::Text(_) => raise(at, if_text, &[&operator, &value]),
        _ => raise(at, OPERAND_NOT_NUMBER, &[&operator, &kind, &value]),
    }
}

/// Defines a function that applies one of Rust's operators to two values, which must be numbers.
macro_rules! on_numbers {
    ($name:ident, $operator:tt, $result:ty) => {
        #[inline]
        pub fn $name(left: &Value, right: &Value, at: At) -> $result {
            let (left, right) = numbers(left, stringify!($operator), right, at);
            left $operator right
        }
    };
}

on_numbers!(subtract_values, -, f64);
on_numbers!(multiply_values, *, f64);
on_numbers!(less, <, bool);
on_numbers!(less_equal, <=, bool);
on_numbers!(greater, >, bool);
on_numbers!(greater_equal, >=, bool);

#[inline]
pub fn divide_values(left: &Value, right: &Value, at: At) -> f64 {
    let (left, right) = numbers(left, "/", right, at);
    divide(left, right, at)
}

#[inline]
pub fn remainder_of_values(left: &Value, right: &Value, at: At) -> f64 {
    let (left, right) = numbers(left, "%", right, at);
    remainder(left, right, at)
}

#[inline]
pub fn negate(value: &Value, at: At) -> f64 {
    match value {
        Value::Number(number) => -number,
        _ => refuse(value, NEGATED_NOT_NUMBER, at),
    }
}

/// How many times a `repeat` loop runs.
#[inline]
pub fn count(value: Value, at: At) -> u64 {
    match value {
        Value::Number(count) => small_whole(count).unwrap_or_else(|| unusual_count(count, at)),
        _ => refuse(&value, COUNT_NOT_NUMBER, at),
    }
}

#[cold]
fn unusual_count(count: f64, at: At) -> u64 {
    if count < 0.0 || count.fract() != 0.0 {
        raise(at, COUNT_NOT_WHOLE, &[&count])
    }
    count as u64
}

// ---- Built-in functions

pub fn print(values: &[&dyn Show]) -> f64 {
    write_values(values, "\n");
    0.0
}

pub fn input(prompt: &dyn Show, at: At) -> Text {
    write_values(&[prompt], "");
    read_line(str::trim, at)
}

/// Rust's `parse` takes just the spellings that XE does.
pub fn to_number(value: &Value, at: At) -> f64 {
    match value {
        Value::Number(number) => *number,
        Value::Boolean(boolean) => f64::from(u8::from(*boolean)),
        Value::Text(text) => match text.as_str().parse() {
            Ok(number) => number,
            Err(_) => raise(at, TEXT_NOT_NUMBER, &[text]),
        },
        Value::List(_) => raise(at, LIST_NOT_NUMBER, &[]),
    }
}

pub fn convert(value: &Value, target: &Value, at: At) -> Value {
    match target {
        Value::Text(name) => match name.bytes() {
            b"number" => Value::Number(to_number(value, at)),
            b"text" => Value::Text(to_text(value, at)),
            b"boolean" => Value::Boolean(value.is_true()),
            _ => raise(at, UNKNOWN_TARGET, &[name]),
        },
        _ => refuse(target, TARGET_NOT_TEXT, at),
    }
}
