//! Reading a line of standard input.
use super::*;
use std::cell::{Cell, RefCell};
use std::io::{self, BufRead, BufReader, Read, Stdin};

struct Input {
    reader: BufReader<Stdin>,
    is_at_start: bool,
    /// The input has ended for good. A terminal never has: it goes on after Ctrl-D.
    is_closed: bool,
    has_warned: bool,
}

thread_local!(static INPUT: RefCell<Input> = RefCell::new(Input {
    reader: BufReader::new(io::stdin()), is_at_start: true, is_closed: false, has_warned: false,
}));

// Whether the latest read found nothing but the end of the input.
thread_local!(static HAS_RUN_OUT: Cell<bool> = const { Cell::new(false) });

impl Input {
    /// Reading up to the first empty line is a fair way to find the end. So only a read after that
    /// one earns the warning.
    fn warn_if_run_out(&mut self) {
        if self.is_closed && HAS_RUN_OUT.with(Cell::get) && !self.has_warned {
            flush_output();
            let help = help_line(INPUT_ENDED.advice.as_bytes());
            write_error(&format!("Warning: {}\n{help}", INPUT_ENDED.message));
            self.has_warned = true;
        }
    }

    /// The line keeps its end, if it has one.
    fn next_line(&mut self) -> io::Result<Vec<u8>> {
        let mut line = Vec::new();
        self.warn_if_run_out();
        if self.is_closed {
            return Ok(line);
        }
        // Before the program waits, its prompt has to be on the screen.
        if !self.reader.buffer().contains(&b'\n') {
            flush_output();
        }
        let mut limited = (&mut self.reader).take(MAX_TEXT_BYTES as u64 + 1);
        when_ready(|| limited.read_until(b'\n', &mut line))?;
        let has_ended = !line.ends_with(b"\n") && line.len() <= MAX_TEXT_BYTES;
        self.is_closed = has_ended && !is_terminal("/dev/stdin");
        // Some editors put a byte-order mark at the start of a file.
        if std::mem::take(&mut self.is_at_start) && line.starts_with("\u{FEFF}".as_bytes()) {
            line.drain(.."\u{FEFF}".len());
        }
        Ok(line)
    }
}

/// `tidy` cuts off what the language does not keep. At the end of the input the line is empty.
pub fn read_line(tidy: fn(&str) -> &str, at: At) -> Outcome<Text> {
    let line = INPUT.with(|input| input.borrow_mut().next_line()).unwrap_or_else(|error| {
        let message = fill(INPUT_FAILED.message, at, &[&cause_of(&error)]);
        report_and_exit(&message, at, &running_calls(), "") // no <try> can catch this
    });
    HAS_RUN_OUT.with(|has_run_out| has_run_out.set(line.is_empty()));
    let line = line.strip_suffix(b"\n").unwrap_or(&line);
    match std::str::from_utf8(line) {
        _ if line.len() > MAX_TEXT_BYTES => raise(at, TEXT_TOO_LONG, &[]),
        Ok(line) => ok(Text::of(tidy(line).as_bytes())),
        Err(_) => raise(at, INPUT_NOT_UTF8, &[]),
    }
}

/// Says that the error about to be raised is about this text. An empty one may have been read.
#[cold]
pub fn blame_text(text: &Text) {
    if text.is_empty() && HAS_RUN_OUT.with(Cell::get) {
        FIRST_ADVICE.with(|advice| advice.set(EMPTY_INPUT.advice));
    }
}
