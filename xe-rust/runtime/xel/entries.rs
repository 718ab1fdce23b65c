//! Choosing the entry that a run calls, and turning words of the command line into its arguments.
use super::*;
use std::ffi::OsString;

/// A call of an entry that has its arguments, and waits for the constants to be computed.
type Prepared = Box<dyn FnOnce() -> u64>;

pub struct Entry {
    name: &'static str,
    parameter_types: &'static [&'static str],
    prepare: fn(&Words) -> Prepared,
}

impl Entry {
    pub fn new(
        name: &'static str,
        parameter_types: &'static [&'static str],
        prepare: fn(&Words) -> Prepared,
    ) -> Entry {
        Entry { name, parameter_types, prepare }
    }
}

pub struct Words<'a> {
    words: &'a [OsString],
    types: &'a [&'a str],
}

impl Words<'_> {
    pub fn argument<T: Data>(&self, index: usize) -> T {
        let word = &self.words[index];
        word.to_str().and_then(T::from_word).unwrap_or_else(|| {
            refuse_to_run(BAD_ARGUMENT, &[&word.to_string_lossy().as_ref(), &self.types[index]])
        })
    }
}

fn refuse_to_run(fault: &Fault, values: &[&dyn Show]) -> ! {
    let message = escaped(&fill(fault.message, OUTSIDE, values));
    let help = help_line(&advice_for(fault, OUTSIDE, values));
    write_error(&format!("Error: {message}\n{help}"));
    exit(1)
}

fn listed(entries: &[Entry]) -> String {
    let signature = |entry: &Entry| format!("{}({})", entry.name, entry.parameter_types.join(", "));
    entries.iter().map(signature).collect::<Vec<_>>().join(", ")
}

fn default_name(entries: &[Entry]) -> &'static str {
    match entries {
        _ if entries.iter().any(|entry| entry.name == "main") => "main",
        [only] => only.name,
        _ => refuse_to_run(SEVERAL_ENTRIES, &[&listed(entries)]),
    }
}

pub fn choose_entry(entries: &[Entry]) -> (&'static str, Prepared) {
    if entries.is_empty() {
        refuse_to_run(NO_ENTRY, &[])
    }
    let chosen = OPTIONS.with(|options| options.entry.clone());
    let (name, words) = match chosen.split_first() {
        Some((name, words)) => (name.to_string_lossy().into_owned(), words),
        None => (default_name(entries).to_owned(), &[][..]),
    };
    let fits = |entry: &&Entry| entry.name == name && entry.parameter_types.len() == words.len();
    match entries.iter().find(fits) {
        Some(entry) => {
            (entry.name, (entry.prepare)(&Words { words, types: entry.parameter_types }))
        }
        None => refuse_to_run(NO_SUCH_ENTRY, &[&name, &words.len(), &listed(entries)]),
    }
}

pub fn call_entry((name, call): (&str, Prepared)) {
    let result = call();
    if result != 0 {
        flush_output();
        write_error(&format!("entry '{name}' returned {result}\n"));
        exit(result.min(255) as i32)
    }
}
