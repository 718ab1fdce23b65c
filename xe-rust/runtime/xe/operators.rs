//! XE's operators on values of any type.
use super::*;

impl Value {
    #[inline]
    pub fn add_value(&mut self, right: &Value, at: At) {
        match (&mut *self, right) {
            (Value::Number(left), Value::Number(right)) => *left += right,
            _ => self.add_others(right, at),
        }
    }

    fn add_others(&mut self, right: &Value, at: At) {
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
pub fn add_values(mut left: Value, right: &Value, at: At) -> Value {
    left.add_value(right, at);
    left
}

#[inline]
fn both_numbers(left: &Value, operator: &str, right: &Value, at: At) -> (f64, f64) {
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

#[inline]
pub fn subtract_values(left: &Value, right: &Value, at: At) -> f64 {
    let (left, right) = both_numbers(left, "-", right, at);
    left - right
}

#[inline]
pub fn multiply_values(left: &Value, right: &Value, at: At) -> f64 {
    let (left, right) = both_numbers(left, "*", right, at);
    left * right
}

#[inline]
pub fn less(left: &Value, right: &Value, at: At) -> bool {
    let (left, right) = both_numbers(left, "<", right, at);
    left < right
}

#[inline]
pub fn less_equal(left: &Value, right: &Value, at: At) -> bool {
    let (left, right) = both_numbers(left, "<=", right, at);
    left <= right
}

#[inline]
pub fn greater(left: &Value, right: &Value, at: At) -> bool {
    let (left, right) = both_numbers(left, ">", right, at);
    left > right
}

#[inline]
pub fn greater_equal(left: &Value, right: &Value, at: At) -> bool {
    let (left, right) = both_numbers(left, ">=", right, at);
    left >= right
}

#[inline]
pub fn divide_values(left: &Value, right: &Value, at: At) -> f64 {
    let (left, right) = both_numbers(left, "/", right, at);
    divide(left, right, at)
}

#[inline]
pub fn remainder_of_values(left: &Value, right: &Value, at: At) -> f64 {
    let (left, right) = both_numbers(left, "%", right, at);
    remainder(left, right, at)
}

#[inline]
pub fn negate(value: &Value, at: At) -> f64 {
    match value {
        Value::Number(number) => -number,
        _ => refuse(value, NEGATED_NOT_NUMBER, at),
    }
}
