//! Constant tables. rustc is slow on a list of thousands of expressions, so xe-rust writes a long
//! constant list as a text, which is read when the program first needs it.
//!
//! ```text
//! list = "[" [ item { ", " item } ] "]"
//! item = list | "true" | "false" | NUMBER | "'" TEXT "'"       a quote inside a text is doubled
//! ```
use super::*;
use std::cell::RefCell;

thread_local!(static TABLES: RefCell<Vec<Option<List>>> = const { RefCell::new(Vec::new()) });

/// Each table of a program has its own `index`.
#[inline(never)]
pub fn table(index: usize, mut source: &str) -> List {
    TABLES.with(|tables| {
        let mut tables = tables.borrow_mut();
        if tables.len() <= index {
            tables.resize(index + 1, None);
        }
        tables[index].get_or_insert_with(|| read_list(&mut source)).clone()
    })
}

fn skip(source: &mut &str, start: &str) -> bool {
    let rest = source.strip_prefix(start);
    *source = rest.unwrap_or(source);
    rest.is_some()
}

fn read_until<'a>(source: &mut &'a str, ends: &[char]) -> &'a str {
    let (taken, rest) = source.split_at(source.find(ends).unwrap_or(source.len()));
    *source = rest;
    taken
}

fn read_list(source: &mut &str) -> List {
    let mut list = List::EMPTY;
    skip(source, "[");
    while !skip(source, "]") {
        list.push(read_item(source), OUTSIDE);
        skip(source, ", ");
    }
    list
}

fn read_item(source: &mut &str) -> Value {
    if source.starts_with('[') {
        return Value::List(read_list(source));
    }
    if skip(source, "'") {
        let mut text = read_until(source, &['\'']).to_owned();
        while skip(source, "''") {
            text.push('\'');
            text.push_str(read_until(source, &['\'']));
        }
        skip(source, "'");
        return Value::Text(Text::of(text.as_bytes()));
    }
    match read_until(source, &[',', ']']) {
        "true" => Value::Boolean(true),
        "false" => Value::Boolean(false),
        number => Value::Number(number.parse().expect("xe-rust writes valid numbers")),
    }
}
