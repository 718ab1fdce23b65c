//! Errors that can be caught. Whatever may fail gives a `Result`, and `?` passes an error outwards.
use super::*;

pub type Outcome<T> = Result<T, Error>;

pub struct Error {
    pub message: Text,
    origin: Box<Origin>,
}

/// What the report needs if nobody catches the error. By then the calls have ended.
struct Origin {
    at: At,
    calls: Chain,
    help: String,
}

#[inline(always)]
pub fn ok<T>(value: T) -> Outcome<T> {
    Ok(value)
}

/// The error of a `<throw>`.
#[cold]
pub fn thrown(message: Text, at: At) -> Error {
    Error { message, origin: Box::new(Origin { at, calls: running_calls(), help: String::new() }) }
}

#[cold]
fn error(at: At, fault: &Fault, values: &[&dyn Show]) -> Error {
    let mut error = thrown(Text::of(&fill(fault.message, at, values)), at);
    error.origin.help = help_for(fault, at, values);
    error
}

#[inline]
pub fn raise<T>(at: At, fault: &Fault, values: &[&dyn Show]) -> Outcome<T> {
    Err(error(at, fault, values))
}

/// Runs the `<do>` of a `<try>`.
#[inline(always)]
pub fn attempt<T>(body: impl FnOnce() -> Outcome<T>) -> Outcome<T> {
    body()
}

/// Names the type of a `<do>` that is written as a loop.
#[inline(always)]
pub fn outcome<T>(outcome: Outcome<T>) -> Outcome<T> {
    outcome
}

/// XMLang also tells of an uncaught error on standard output.
pub fn run_to_exit(program: fn() -> Outcome<()>) {
    if let Err(Error { message, origin }) = program() {
        let message = print(message, true);
        report_and_exit(&message.bytes(), origin.at, &origin.calls, &origin.help);
    }
    exit(0)
}
