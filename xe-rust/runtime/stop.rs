//! Errors that nothing can catch: they end the program where they are raised.
use super::*;

/// The result of an operation that may fail. XMLang makes this a `Result`. Here an operation that
/// returns at all has succeeded.
pub type Outcome<T> = T;

#[inline(always)]
pub fn ok<T>(value: T) -> Outcome<T> {
    value
}

#[cold]
pub fn raise(at: At, fault: &Fault, values: &[&dyn Show]) -> ! {
    let message = fill(fault.message, at, values);
    report_and_exit(&message, at, &running_calls(), &help_for(fault, at, values))
}

pub fn run_to_exit(program: fn()) {
    program();
    exit(0)
}

pub fn to_text(value: &impl Show, at: At) -> Text {
    Text::EMPTY.plus(value, at)
}

/// Writes the values with spaces between them.
pub fn write_values(values: &[&dyn Show], end: &str) {
    write_output(|out| {
        for (index, value) in values.iter().enumerate() {
            if index > 0 {
                out.push(b' ');
            }
            value.show_in_parts(out, spill);
        }
        end.show(out);
    });
}
