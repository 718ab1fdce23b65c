//! XEL's host: any program, started by the shell at the first native call. Each call is one line on
//! its standard input, and it answers with one line on its standard output.
//!
//! ```text
//! call   = "(" NAME { value } ")"
//! answer = "(" "ok" [ value ] ")" | "(" "error" STRING ")"
//! value  = DIGITS | "true" | "false" | "null" | STRING | "(" ( "array" | NAME ) { value } ")"
//! ```
use super::*;
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStdout, Command, Stdio};
use std::{cell::Cell, ffi::OsStr, sync::mpsc, thread, time::Duration};

struct Host {
    process: Child,
    calls: mpsc::Sender<Vec<u8>>,
    answers: BufReader<ChildStdout>,
}

thread_local!(static HOST: Cell<Option<Host>> = const { Cell::new(None) });

fn start_host(command: &OsStr) -> Option<Host> {
    let mut shell = Command::new("/bin/sh");
    shell.arg("-c").arg(command).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut process = shell.spawn().ok()?;
    let (mut input, output) = (process.stdin.take()?, process.stdout.take()?);
    // A host may start to answer before it has read a long call, so another thread does the writing.
    let (calls, waiting) = mpsc::channel::<Vec<u8>>();
    let write_calls = move || waiting.iter().try_for_each(|line| input.write_all(&line));
    thread::Builder::new().spawn(write_calls).ok()?;
    BEFORE_EXIT.with(|hook| hook.set(stop_host));
    Some(Host { process, calls, answers: BufReader::new(output) })
}

/// A host may have state to save when its input ends, so the run waits for it, but not for ever.
fn stop_host() {
    if let Some(Host { mut process, calls, answers }) = HOST.with(Cell::take) {
        drop((calls, answers));
        for _ in 0..2000 {
            if !matches!(process.try_wait(), Ok(None)) {
                return;
            }
            thread::sleep(Duration::from_millis(1));
        }
    }
}

/// None if the host has ended. The answer keeps its line end, if it has one.
fn exchange(command: &OsStr, call: Vec<u8>) -> Option<Vec<u8>> {
    flush_output(); // what the host prints on standard error then comes in the right order
    let mut host = HOST.with(Cell::take).or_else(|| start_host(command))?;
    let mut answer = Vec::new();
    host.calls.send(call).ok(); // if it has stopped reading, its answer will tell
    (&mut host.answers).take(MAX_TEXT_BYTES as u64 + 1).read_until(b'\n', &mut answer).ok();
    HOST.with(|slot| slot.set(Some(host)));
    Some(answer).filter(|answer| !answer.is_empty())
}

pub fn send_part(value: &dyn Data, line: &mut Vec<u8>) {
    if WHILE_IT_FITS(line) {
        line.push(b' ');
        value.send(line);
    }
}

fn require_fit(line: &[u8], at: At) {
    if line.len() > MAX_TEXT_BYTES {
        raise(at, TEXT_TOO_LONG, &[])
    }
}

pub fn ask_host<T: Data>(name: &str, arguments: &[&dyn Data], result_type: &str, at: At) -> T {
    let command = OPTIONS.with(|options| options.host.clone());
    let command = command.unwrap_or_else(|| raise(at, HOST_MISSING, &[&name]));
    let mut call = format!("({name}").into_bytes();
    arguments.iter().for_each(|&argument| send_part(argument, &mut call));
    require_fit(&call, at);
    ")\n".show(&mut call);
    let line = exchange(&command, call).unwrap_or_else(|| raise(at, HOST_ENDED, &[&name]));
    let line = line.strip_suffix(b"\n").unwrap_or(&line);
    require_fit(line, at);
    read_answer(line, name, result_type, at)
}

/// An answer is read as the type that is expected, so a host cannot slip in a value of another.
fn read_answer<T: Data>(line: &[u8], name: &str, result_type: &str, at: At) -> T {
    let refuse = |fault| raise(at, fault, &[&name, &excerpt_of(line), &result_type]);
    let mut answer = Answer { rest: std::str::from_utf8(line).unwrap_or_default(), at };
    let is_closed = answer.rest.trim_end_matches(SPACES).ends_with(')');
    if line.contains(&0) || !is_closed || answer.take_mark("(").is_none() {
        return refuse(HOST_NONSENSE);
    }
    match answer.word() {
        "ok" => match T::receive(&mut answer) {
            Some(result) if answer.is_at_end() => result,
            _ if result_type == "void" => refuse(HOST_EXTRA_VALUE),
            _ => refuse(HOST_WRONG_TYPE),
        },
        "error" => match answer.take_string() {
            Some(message) if answer.is_at_end() => raise(at, HOST_ERROR, &[&name, &message]),
            _ => refuse(HOST_NONSENSE),
        },
        _ => refuse(HOST_NONSENSE),
    }
}

/// A report shows each byte that is not text as U+FFFD.
fn excerpt_of(line: &[u8]) -> String {
    const CHARACTERS_SHOWN: usize = 60;
    let mut rest = &line[..line.len().min(4 * (CHARACTERS_SHOWN + 1))];
    let mut text = String::new();
    while let Err(error) = std::str::from_utf8(rest) {
        text += &String::from_utf8_lossy(&rest[..=error.valid_up_to()]);
        rest = &rest[error.valid_up_to() + 1..];
    }
    text += &String::from_utf8_lossy(rest);
    shortened(text.replace('\0', "\u{FFFD}").as_bytes(), CHARACTERS_SHOWN)
}

const SPACES: &[char] = &[' ', '\t', '\r'];

/// The unread part of an answer. Each `take` gives None if something else comes next.
#[derive(Clone, Copy)]
pub struct Answer<'a> {
    rest: &'a str,
    pub at: At,
}

impl<'a> Answer<'a> {
    pub fn take_mark(&mut self, mark: &str) -> Option<()> {
        self.rest = self.rest.trim_start_matches(SPACES).strip_prefix(mark)?;
        Some(())
    }

    pub fn word(&mut self) -> &'a str {
        let rest = self.rest.trim_start_matches(SPACES);
        let end = rest.find(|next| SPACES.contains(&next) || "()\"".contains(next));
        let (word, rest) = rest.split_at(end.unwrap_or(rest.len()));
        self.rest = rest;
        word
    }

    pub fn take_word(&mut self, word: &str) -> Option<()> {
        let mut ahead = *self;
        (ahead.word() == word).then(|| *self = ahead)
    }

    pub fn take_opening(&mut self, label: &str) -> Option<()> {
        self.take_mark("(")?;
        self.take_word(label)
    }

    fn take_character(&mut self) -> Option<char> {
        let character = self.rest.chars().next()?;
        self.rest = &self.rest[character.len_utf8()..];
        Some(character)
    }

    fn take_escape(&mut self) -> Option<char> {
        match self.take_character()? {
            'n' => Some('\n'),
            't' => Some('\t'),
            'r' => Some('\r'),
            itself @ ('"' | '\\') => Some(itself),
            'x' => {
                let (digits, rest) = self.rest.split_once(';')?;
                self.rest = rest;
                char::from_u32(u32::from_digits(digits, 16).filter(|&code| code != 0)?)
            }
            _ => None,
        }
    }

    pub fn take_string(&mut self) -> Option<Text> {
        self.take_mark("\"")?;
        let mut text = String::new();
        loop {
            match self.take_character()? {
                '"' => return Some(Text::of(text.as_bytes())),
                '\\' => text.push(self.take_escape()?),
                character => text.push(character),
            }
        }
    }

    fn is_at_end(&mut self) -> bool {
        self.take_mark(")").is_some() && self.rest.trim_start_matches(SPACES).is_empty()
    }
}

/// The result of a native function that has no result type.
impl Show for () {
    fn show(&self, _: &mut Vec<u8>) {}
}

impl Data for () {
    fn receive(_: &mut Answer) -> Option<()> {
        Some(())
    }
}

/// A long constant array. rustc is slow on thousands of expressions, so xe-rust writes such an array
/// as a text, in the form of a host's answer.
#[inline(never)]
pub fn table<T: Data>(source: &str) -> T {
    T::receive(&mut Answer { rest: source, at: OUTSIDE }).expect("xe-rust writes valid tables")
}
