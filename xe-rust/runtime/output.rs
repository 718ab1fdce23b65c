//! Printed forms, and standard output, which is written a block at a time.
use super::*;
use std::cell::RefCell;
use std::io::{self, Write};

/// Whatever has a printed form. It is built as UTF-8 bytes, the same for output and for a text.
pub trait Show {
    fn show(&self, out: &mut Vec<u8>);

    /// A list that holds another twice, which holds another twice, and so on, is small in memory
    /// but has a vast printed form. So what has parts asks after each whether to go on.
    fn show_in_parts(&self, out: &mut Vec<u8>, _go_on: GoOn) {
        self.show(out);
    }
}

pub type GoOn = fn(&mut Vec<u8>) -> bool;

/// For building a text: there is no use in going on past its limit.
pub const WHILE_IT_FITS: GoOn = |out| out.len() <= MAX_TEXT_BYTES;

impl Show for &str {
    #[inline]
    fn show(&self, out: &mut Vec<u8>) {
        out.extend_from_slice(self.as_bytes());
    }
}

impl Show for String {
    fn show(&self, out: &mut Vec<u8>) {
        self.as_str().show(out);
    }
}

impl Show for bool {
    fn show(&self, out: &mut Vec<u8>) {
        (if *self { "true" } else { "false" }).show(out);
    }
}

/// Several times as fast as `write!`, and whole numbers are most of what programs print.
impl Show for u64 {
    fn show(&self, out: &mut Vec<u8>) {
        let mut digits = [0; 20];
        let (mut start, mut rest) = (digits.len(), *self);
        while rest > 0 || start == digits.len() {
            start -= 1;
            digits[start] = b'0' + (rest % 10) as u8;
            rest /= 10;
        }
        out.extend_from_slice(&digits[start..]);
    }
}

impl Show for usize {
    fn show(&self, out: &mut Vec<u8>) {
        (*self as u64).show(out);
    }
}

const BLOCK_SIZE: usize = 32 * 1024;

thread_local! {
    static OUTPUT: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
    /// Someone who watches a terminal wants to see each line as it is printed.
    static FLUSH_AT: usize = if is_terminal() { 1 } else { BLOCK_SIZE };
}

/// `IsTerminal` needs Rust 1.70, so this takes any device but /dev/null for a terminal.
#[cfg(unix)]
fn is_terminal() -> bool {
    use std::os::unix::fs::{FileTypeExt, MetadataExt};
    let device = |path| {
        let file = std::fs::metadata(path).ok()?;
        file.file_type().is_char_device().then(|| file.rdev())
    };
    let output = device("/dev/stdout");
    output.is_some() && output != device("/dev/null")
}

#[cfg(not(unix))]
fn is_terminal() -> bool {
    true
}

pub fn write_output(write: impl FnOnce(&mut Vec<u8>)) {
    OUTPUT.with(|output| {
        let out = &mut output.borrow_mut();
        write(out);
        if FLUSH_AT.with(|&size| out.len() >= size) {
            send(out);
        }
    });
}

/// For printing: always goes on, after passing on what has piled up.
pub fn spill(out: &mut Vec<u8>) -> bool {
    if out.len() >= BLOCK_SIZE {
        send(out);
    }
    true
}

pub fn flush_output() {
    OUTPUT.with(|output| send(&mut output.borrow_mut()));
}

fn send(out: &mut Vec<u8>) {
    match io::stdout().write_all(out).and_then(|()| io::stdout().flush()) {
        Ok(()) => out.clear(),
        // A reader such as `head` that has seen enough is no error to tell anyone about.
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => {
            exit_unflushed(STATUS_CLOSED_PIPE)
        }
        Err(error) => {
            let error = error.to_string();
            let reason = error.split(" (os error").next().unwrap_or_default();
            write_error(&format!("Error: cannot write the output: {reason}\n"));
            exit_unflushed(1)
        }
    }
}

/// A text in quotes, as the streams of the pipeline write one.
pub fn show_quoted(text: &[u8], out: &mut Vec<u8>) {
    out.push(b'"');
    for character in String::from_utf8_lossy(text).chars() {
        match character {
            '\\' | '"' | '\n' | '\t' | '\r' => write!(out, "{}", character.escape_default()),
            _ if character.is_control() => write!(out, "\\x{:02X};", character as u32),
            _ => write!(out, "{character}"),
        }
        .ok();
    }
    out.push(b'"');
}

/// The first characters of a text, and `...` if there are more.
pub fn shortened(text: &[u8], length: usize) -> String {
    let text = String::from_utf8_lossy(text);
    match text.char_indices().nth(length) {
        Some((offset, _)) => format!("{}...", &text[..offset]),
        None => text.into(),
    }
}
