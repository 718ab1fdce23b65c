//! The XMLang operations that deal with the world outside: output, input, chance, time and exit.
use super::*;
use std::collections::hash_map::RandomState;
use std::hash::{BuildHasher, Hasher};
use std::{cell::Cell, thread, time::Duration};

pub fn print(text: Text, ends_line: bool) -> Text {
    write_output(|out| {
        text.show(out);
        (if ends_line { "\n" } else { "" }).show(out);
    });
    text
}

pub fn readline(at: At) -> Outcome<Text> {
    read_line(|line| line.trim_end_matches('\r'), at)
}

pub fn delay(milliseconds: i64) -> Null {
    flush_output();
    thread::sleep(Duration::from_millis(milliseconds.max(0) as u64));
    Null
}

pub fn exit_with(code: i64) -> ! {
    exit(code.rem_euclid(256) as i32)
}

// The VM makes random numbers by the same steps, so a seed means the same in both back ends.
thread_local!(static RANDOM_STATE: Cell<u64> = Cell::new(first_state()));

/// The keys of Rust's hash tables are its one source of chance that needs no crate.
fn first_state() -> u64 {
    let seed = OPTIONS.with(|options| options.seed);
    seed.unwrap_or_else(|| RandomState::new().build_hasher().finish())
}

/// SplitMix64: a counter, with its bits stirred.
fn next_random() -> u64 {
    let mut bits = RANDOM_STATE.with(|state| {
        state.set(state.get().wrapping_add(0x9E37_79B9_7F4A_7C15));
        state.get()
    });
    bits = (bits ^ (bits >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
    bits = (bits ^ (bits >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
    bits ^ (bits >> 31)
}

/// 2^64 is rarely a multiple of the range's size, so taking the remainder of any number would favour
/// the low results. Passing over the first 2^64 % size numbers leaves a multiple.
pub fn random(least: i64, most: i64, at: At) -> Outcome<i64> {
    if least > most {
        return raise(at, EMPTY_RANGE, &[]);
    }
    let size = most.abs_diff(least).wrapping_add(1); // 0 stands for 2^64
    let mut bits = next_random();
    while size != 0 && bits < size.wrapping_neg() % size {
        bits = next_random();
    }
    Ok(least.wrapping_add(bits.checked_rem(size).unwrap_or(bits) as i64))
}
