//! The command line of a compiled program.
use super::*;
use std::{env, ffi::OsString, process};

#[derive(Default)]
pub struct Options {
    pub max_depth: usize,
    pub seed: Option<u64>,
    pub host: Option<OsString>,
    /// The entry's name, and then its arguments.
    pub entry: Vec<OsString>,
}

thread_local!(pub static OPTIONS: Options = read_options());

// One literal for each line: xe-rust indents this file, and would indent a literal's later lines.
const HELP: &str = concat!(
    "\nOptions:\n",
    "  --max-depth N        allow N calls at once\n",
    "  --seed N             XMLang: make <rand> repeatable\n",
    "  --host CMD           XEL: the shell command that answers native calls\n",
    "  --entry NAME ARG...  XEL: the entry to run; last on the line\n",
    "  -h, --help           show this help\n",
);

fn own_name() -> String {
    let name = env::args_os().next().unwrap_or_default();
    escaped(name.to_string_lossy().as_bytes())
}

fn fail_usage(message: &str) -> ! {
    let (name, message) = (own_name(), escaped(message.as_bytes()));
    let help = format!("  help: '{name} --help' shows how to use it\n");
    write_error(&format!("{name}: {message}\n{help}"));
    process::exit(2)
}

fn number_option(name: &str, value: OsString, least: u64, most: u64) -> u64 {
    let value = value.to_string_lossy();
    match value.parse() {
        Ok(number) if (least..=most).contains(&number) && !value.starts_with('+') => number,
        _ => fail_usage(&format!(
            "{name} needs a whole number from {least} to {most}, not '{value}'"
        )),
    }
}

fn read_options() -> Options {
    let mut options = Options { max_depth: DEFAULT_CALL_DEPTH, ..Options::default() };
    let mut words = env::args_os().skip(1);
    while let Some(word) = words.next() {
        let word = word.to_string_lossy();
        let (name, attached) = match word.split_once('=') {
            Some((name, value)) => (name, Some(OsString::from(value))),
            None => (&*word, None),
        };
        let value = || match attached.or_else(|| words.next()) {
            Some(value) => value,
            None => fail_usage(&format!("option '{name}' needs a value")),
        };
        match name {
            "--max-depth" => {
                options.max_depth = number_option(name, value(), 1, MAX_CALL_DEPTH as u64) as usize
            }
            "--seed" => options.seed = Some(number_option(name, value(), 0, u64::MAX)),
            "--host" => options.host = Some(value()),
            "--entry" if !HAS_ENTRIES => fail_usage("only an XEL program has entries"),
            "--entry" => options.entry = [value()].into_iter().chain(&mut words).collect(),
            "-h" | "--help" => show_help(),
            _ if name.starts_with('-') => fail_usage(&format!("unknown option '{name}'")),
            _ => fail_usage(&format!("unexpected argument '{word}'")),
        }
    }
    options
}

fn show_help() -> ! {
    let usage = format!("Usage: {} [OPTION]...\n{HELP}", own_name());
    write_output(|out| out.extend_from_slice(usage.as_bytes()));
    exit(0)
}
