//! The report of a runtime error, byte for byte as the VM writes it.
use super::*;
use std::{cell::Cell, io};

/// A place in the program where an error can be raised.
pub struct Site {
    /// The source line and a caret, ready to be printed.
    pub excerpt: &'static str,
    pub place: &'static str,
    /// How the program spells the first two operands there.
    pub operands: [&'static str; 2],
}

pub type At = &'static Site;

/// The words of an error. `{0}` stands for a value that it is raised with, `{@0}` for an operand.
pub struct Fault {
    pub message: &'static str,
    pub advice: &'static str,
}

/// A type that has no values.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Never {}

pub fn fill(wording: &str, at: At, values: &[&dyn Show]) -> Vec<u8> {
    let mut text = Vec::with_capacity(2 * wording.len());
    let mut rest = wording.as_bytes();
    loop {
        rest = match rest {
            [b'{', digit @ b'0'..=b'9', b'}', rest @ ..] => {
                values[usize::from(digit - b'0')].show(&mut text);
                rest
            }
            [b'{', b'@', digit @ b'0'..=b'1', b'}', rest @ ..] => {
                at.operands[usize::from(digit - b'0')].show(&mut text);
                rest
            }
            [byte, rest @ ..] => {
                text.push(*byte);
                rest
            }
            [] => return text,
        }
    }
}

fn has_shape(subject: &[u8], shape: &[u8]) -> bool {
    match (shape, subject) {
        (b"numeral", [b'"', inner @ .., b'"']) => {
            String::from_utf8_lossy(inner).parse::<f64>().is_ok()
        }
        (b"labelled", [b'"', rest @ ..]) => rest.iter().any(u8::is_ascii_digit),
        (b"number", [b'0'..=b'9', ..]) | (b"negative", [b'-', ..]) => true,
        (b"text", [b'"', ..]) | (b"ordering", [b'<' | b'>', ..]) => true,
        (b"numeral" | b"labelled" | b"number" | b"negative" | b"text" | b"ordering", _) => false,
        _ => subject == shape,
    }
}

/// Advice has one case on each line: pairs of a subject and its shape, then the words, with tabs
/// between them. This gives the first case whose subjects all have their shapes.
pub fn advice_for(fault: &Fault, at: At, values: &[&dyn Show]) -> Vec<u8> {
    for case in fault.advice.lines() {
        let mut fields: Vec<_> = case.split('\t').map(|field| fill(field, at, values)).collect();
        let words = fields.pop().unwrap_or_default();
        if fields.chunks(2).all(|test| has_shape(&test[0], &test[1])) {
            return words;
        }
    }
    Vec::new()
}

/// Spells out control characters, so that a program's text cannot steer a terminal.
pub fn escaped(text: &[u8]) -> String {
    let mut shown = String::new();
    for character in String::from_utf8_lossy(text).chars() {
        match character {
            '\n' => shown += "\\n",
            '\r' => shown += "\\r",
            _ if character == '\t' || !character.is_control() => shown.push(character),
            _ => shown += &format!("\\x{:02X}", character as u32),
        }
    }
    shown
}

/// Unlike `eprint!`, this does not panic if nobody is listening.
pub fn write_error(text: &str) {
    drain_into(&mut io::stderr(), &mut text.into()).ok();
}

pub fn help_line(advice: &[u8]) -> String {
    match advice {
        [] => String::new(),
        _ => format!("  help: {}\n", escaped(advice)),
    }
}

// Advice that goes before that of the next error.
thread_local!(pub static FIRST_ADVICE: Cell<&'static str> = const { Cell::new("") });

/// The `help:` lines of an error's report.
pub fn help_for(fault: &Fault, at: At, values: &[&dyn Show]) -> String {
    let first = help_line(FIRST_ADVICE.with(Cell::take).as_bytes());
    first + &help_line(&advice_for(fault, at, values))
}

pub fn report_and_exit(message: &[u8], at: At, calls: &Chain, help: &str) -> ! {
    flush_output();
    let mut report = format!("Runtime error: {}\n", escaped(message));
    report += &format!("{}  at {}\n", at.excerpt, at.place);
    for (index, call) in calls.shown.iter().enumerate() {
        if index == INNER_CALLS_SHOWN && calls.hidden > 0 {
            report += &format!("  ... {} more calls\n", calls.hidden);
        }
        report += &format!("  called from {}\n", call.place);
    }
    write_error(&(report + help));
    exit(1)
}
