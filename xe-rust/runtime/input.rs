//! Reading a line of standard input.
use super::*;
use std::cell::RefCell;
use std::io::{self, BufRead, BufReader, Read, Stdin};

// None once the input has ended: a terminal would go on after Ctrl-D.
thread_local!(static INPUT: RefCell<Option<BufReader<Stdin>>> =
    RefCell::new(Some(BufReader::new(io::stdin()))));

fn next_line(input: &mut Option<BufReader<Stdin>>) -> Vec<u8> {
    let mut line = Vec::new();
    if let Some(reader) = input {
        // Before the program waits, its prompt has to be on the screen.
        if !reader.buffer().contains(&b'\n') {
            flush_output();
        }
        reader.take(MAX_TEXT_BYTES as u64 + 1).read_until(b'\n', &mut line).ok();
    }
    match line.last() {
        Some(b'\n') => line.truncate(line.len() - 1),
        _ if line.len() <= MAX_TEXT_BYTES => *input = None,
        _ => {}
    }
    line
}

/// `tidy` cuts off what the language does not keep. At the end of the input the line is empty.
pub fn read_line(tidy: fn(&str) -> &str, at: At) -> Outcome<Text> {
    let line = INPUT.with(|input| next_line(&mut input.borrow_mut()));
    match std::str::from_utf8(&line) {
        _ if line.len() > MAX_TEXT_BYTES => raise(at, TEXT_TOO_LONG, &[]),
        Ok(line) => ok(Text::from(tidy(line))),
        Err(_) => raise(at, INPUT_NOT_UTF8, &[]),
    }
}
