//! XMLang's arithmetic and comparisons, for operands whose types were not known beforehand. Each
//! operator first deals with nulls, bools and strings in its own way, and what is left is numeric.
use super::*;
use std::cmp::Ordering;
use Value::{Boolean, Int, Number};

/// Two numeric operands, brought to one type.
enum Pair {
    Ints(i64, i64),
    Floats(f64, f64),
}

/// A bool counts as the int 1 or 0.
#[inline]
fn pair(left: &Value, right: &Value) -> Option<Pair> {
    let int = |value: &Value| match *value {
        Int(int) => Some(int),
        Boolean(boolean) => Some(i64::from(boolean)),
        _ => None,
    };
    Some(match (left, right) {
        (Number(left), Number(right)) => Pair::Floats(*left, *right),
        (Number(left), _) => Pair::Floats(*left, int(right)? as f64),
        (_, Number(right)) => Pair::Floats(int(left)? as f64, *right),
        _ => Pair::Ints(int(left)?, int(right)?),
    })
}

#[inline]
fn numeric(verb: &str, left: &Value, right: &Value, at: At) -> Outcome<Pair> {
    match pair(left, right) {
        Some(pair) => Ok(pair),
        None => refuse(
            &[left, right],
            INCOMPATIBLE_TYPES,
            &[&verb, &left.type_name(), &right.type_name()],
            at,
        ),
    }
}

pub fn negate(value: &Value, at: At) -> Outcome<Value> {
    match *value {
        Value::Null => Ok(Value::Null),
        Int(int) => Ok(Int(difference(0, int, at)?)),
        Number(number) => Ok(Number(-number)),
        _ => refuse(&[value], CANNOT_NEGATE, &[&value.type_name()], at),
    }
}

pub fn absolute(value: &Value, at: At) -> Outcome<Value> {
    match *value {
        Int(int) if int < 0 => negate(value, at),
        Int(_) | Value::Null => Ok(value.clone()),
        Number(number) => Ok(Number(number.abs())),
        _ => refuse(&[value], NO_ABSOLUTE_VALUE, &[&value.type_name()], at),
    }
}

impl Value {
    /// If this fails, the value is as it was, for a `<catch>` to see.
    #[inline]
    pub fn add_value(&mut self, right: &Value, at: At) -> Outcome<()> {
        match (&mut *self, right) {
            (Int(left), Int(right)) => *left = sum(*left, *right, at)?,
            _ => self.add_others(right, at)?,
        }
        Ok(())
    }

    fn add_others(&mut self, right: &Value, at: At) -> Outcome<()> {
        *self = match (&mut *self, right) {
            (_, Value::Null) => return Ok(()),
            (Value::Null, _) => right.clone(),
            (Boolean(left), Boolean(right)) => Boolean(*left || *right),
            (Value::Text(left), Boolean(_)) => Value::Text(to_text(right).plus(left, at)?),
            (Value::Text(left), _) => return left.append(right, at),
            (left, Value::Text(_)) => Value::Text(to_text(left).plus(right, at)?),
            (left, _) => match numeric("add", left, right, at)? {
                Pair::Ints(left, right) => Int(sum(left, right, at)?),
                Pair::Floats(left, right) => Number(left + right),
            },
        };
        Ok(())
    }
}

#[inline]
pub fn add_values(mut left: Value, right: &Value, at: At) -> Outcome<Value> {
    left.add_value(right, at)?;
    Ok(left)
}

#[inline]
pub fn subtract_values(left: &Value, right: &Value, at: At) -> Outcome<Value> {
    Ok(match (left, right) {
        (_, Value::Null) => left.clone(),
        (Value::Null, Boolean(_) | Int(_) | Number(_)) => negate(right, at)?,
        _ => match numeric("subtract", left, right, at)? {
            Pair::Ints(left, right) => Int(difference(left, right, at)?),
            Pair::Floats(left, right) => Number(left - right),
        },
    })
}

/// A negative count repeats the string backwards.
fn repeated(text: &Text, count: i64, at: At) -> Outcome<Text> {
    let bytes = text.bytes();
    let (text, times) = (bytes.as_str(), count.unsigned_abs());
    if times.saturating_mul(text.len() as u64) > MAX_TEXT_BYTES as u64 {
        return raise(at, TEXT_TOO_LONG, &[]);
    }
    let unit: String = if count < 0 { text.chars().rev().collect() } else { text.into() };
    Ok(Text::of(unit.repeat(times as usize).as_bytes()))
}

#[inline]
pub fn multiply_values(left: &Value, right: &Value, at: At) -> Outcome<Value> {
    Ok(match (left, right) {
        (Value::Null, _) | (_, Value::Null) => Value::Null,
        (Boolean(left), Boolean(right)) => Boolean(*left && *right),
        (Boolean(true), other) | (other, Boolean(true)) => other.clone(),
        (Boolean(false), _) | (_, Boolean(false)) => Value::Null,
        (Value::Text(text), count @ (Int(_) | Number(_)))
        | (count @ (Int(_) | Number(_)), Value::Text(text)) => {
            Value::Text(repeated(text, count.to_int(at)?, at)?)
        }
        _ => match numeric("multiply", left, right, at)? {
            Pair::Ints(left, right) => Int(product(left, right, at)?),
            Pair::Floats(left, right) => Number(left * right),
        },
    })
}

#[inline]
pub fn divide_values(left: &Value, right: &Value, at: At) -> Outcome<Value> {
    Ok(match (left, right) {
        (Value::Null, Value::Null) => Value::Null,
        _ => match numeric("divide", left, right, at)? {
            Pair::Ints(left, right) => Int(quotient(left, right, at)?),
            Pair::Floats(left, right) => Number(divide(left, right, at)?),
        },
    })
}

#[inline]
pub fn remainder_of_values(left: &Value, right: &Value, at: At) -> Outcome<Value> {
    Ok(match (left, right) {
        (Value::Null, Value::Null) => Value::Null,
        _ => match numeric("modulo", left, right, at)? {
            Pair::Ints(left, right) => Int(modulo(left, right, at)?),
            Pair::Floats(left, right) => Number(remainder(left, right, at)?),
        },
    })
}

#[inline]
fn order(left: &Value, right: &Value) -> Option<Ordering> {
    match (left, right) {
        (Value::Null, Value::Null) => Some(Ordering::Equal),
        (Value::Text(left), Value::Text(right)) => Some(left.bytes().cmp(&right.bytes())),
        _ => match pair(left, right)? {
            Pair::Ints(left, right) => Some(left.cmp(&right)),
            Pair::Floats(left, right) => left.partial_cmp(&right),
        },
    }
}

impl Value {
    /// 1 is not 1.0, though neither is less than the other.
    #[inline]
    pub fn equals(&self, other: &Value) -> bool {
        std::mem::discriminant(self) == std::mem::discriminant(other)
            && order(self, other) == Some(Ordering::Equal)
    }
}

#[inline]
pub fn less(left: &Value, right: &Value) -> bool {
    order(left, right) == Some(Ordering::Less)
}

#[inline]
pub fn less_equal(left: &Value, right: &Value) -> bool {
    matches!(order(left, right), Some(Ordering::Less | Ordering::Equal))
}

#[inline]
pub fn greater(left: &Value, right: &Value) -> bool {
    less(right, left)
}

#[inline]
pub fn greater_equal(left: &Value, right: &Value) -> bool {
    less_equal(right, left)
}
