//! Standard output. It is written a block at a time, or at once if it is a terminal.
use super::*;
use std::io::{self, ErrorKind, Write};
use std::sync::{Mutex, MutexGuard};
use std::{thread, time::Duration};

const BLOCK_SIZE: usize = 32 * 1024;

/// What has been printed but not yet written. The first thread writes it too, now and then.
static OUTPUT: Mutex<Vec<u8>> = Mutex::new(Vec::new());

thread_local!(static FLUSH_AT: usize = if is_terminal("/dev/stdout") { 1 } else { BLOCK_SIZE });

fn lock_output() -> MutexGuard<'static, Vec<u8>> {
    OUTPUT.lock().unwrap_or_else(|poisoned| poisoned.into_inner())
}

/// `IsTerminal` needs Rust 1.70, so this takes any device but /dev/null for a terminal.
#[cfg(unix)]
pub fn is_terminal(stream: &str) -> bool {
    use std::os::unix::fs::{FileTypeExt, MetadataExt};
    let device = |path| {
        let file = std::fs::metadata(path).ok()?;
        file.file_type().is_char_device().then(|| file.rdev())
    };
    device(stream).is_some() && device(stream) != device("/dev/null")
}

#[cfg(not(unix))]
pub fn is_terminal(_stream: &str) -> bool {
    true
}

/// Repeats a read or a write while a non-blocking descriptor is not ready. Safe Rust has no `poll`.
pub fn when_ready<T>(mut transfer: impl FnMut() -> io::Result<T>) -> io::Result<T> {
    loop {
        match transfer() {
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            Err(error) if error.kind() == ErrorKind::WouldBlock => {
                thread::sleep(Duration::from_millis(1))
            }
            outcome => return outcome,
        }
    }
}

/// Writes the bytes and removes them. After an error, those that were not written are left.
pub fn drain_into(stream: &mut dyn Write, bytes: &mut Vec<u8>) -> io::Result<()> {
    while !bytes.is_empty() {
        match when_ready(|| stream.write(bytes))? {
            0 => return Err(ErrorKind::WriteZero.into()),
            written => bytes.drain(..written),
        };
    }
    when_ready(|| stream.flush())
}

/// As C's `strerror` words it.
pub fn cause_of(error: &io::Error) -> String {
    error.to_string().split(" (os error").next().unwrap_or_default().into()
}

pub fn write_output(write: impl FnOnce(&mut Vec<u8>)) {
    let out = &mut lock_output();
    write(out);
    if FLUSH_AT.with(|&size| out.len() >= size) {
        send_or_exit(out);
    }
}

/// A `GoOn` for printing: it always goes on, after writing what has piled up.
pub fn spill(out: &mut Vec<u8>) -> bool {
    if out.len() >= BLOCK_SIZE {
        send_or_exit(out);
    }
    true
}

pub fn flush_output() {
    send_or_exit(&mut lock_output());
}

/// For the first thread. The program's own next flush meets any error again, and reports it.
pub fn flush_in_background() {
    drain_into(&mut io::stdout(), &mut lock_output()).ok();
}

fn send_or_exit(out: &mut Vec<u8>) {
    match drain_into(&mut io::stdout(), out) {
        Ok(()) => {}
        // A reader such as `head` that has seen enough is no error to tell anyone about.
        Err(error) if error.kind() == ErrorKind::BrokenPipe => exit_unflushed(STATUS_CLOSED_PIPE),
        Err(error) => {
            write_error(&format!("Error: cannot write the output: {}\n", cause_of(&error)));
            exit_unflushed(1)
        }
    }
}
