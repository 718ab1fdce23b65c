//! Starting a program, on a stack that is deep enough for it, and ending it.
use super::*;
use std::thread::{self, JoinHandle};
use std::{cell::Cell, process, time::Duration};

/// Runs the program on a thread of its own, since only there can we choose the size of the stack.
///
/// Safe Rust cannot catch Ctrl-C, which would lose all the output that is still in the buffer. So
/// the first thread stays to write that out at short intervals.
pub fn run(program: fn() -> Outcome<()>) {
    let max_depth = OPTIONS.with(|options| options.max_depth);
    // The system hands out a stack's memory as it is touched, so asking for plenty costs nothing.
    let mut stack_size = max_depth.saturating_mul(2048).saturating_add(256 << 20);
    while stack_size >= 1 << 20 {
        if let Some(thread) = start_thread(program, max_depth, stack_size) {
            while !thread.is_finished() {
                thread::sleep(Duration::from_millis(20));
                flush_in_background();
            }
            process::abort() // the program always ends by `exit`, so its thread has panicked
        }
        stack_size /= 2;
    }
    write_error("Error: cannot run the program: there is too little memory\n");
    process::exit(1)
}

/// Under a cap on memory, the stack must leave room for the heap. So that room is held until the
/// thread has started.
fn start_thread(
    program: fn() -> Outcome<()>,
    max_depth: usize,
    stack_size: usize,
) -> Option<JoinHandle<()>> {
    let room_for_heap = reserve_memory(stack_size.min(256 << 20) * 3)?;
    let body = move || {
        drop(room_for_heap);
        prepare_heap();
        allow_calls(max_depth, stack_size);
        run_to_exit(program)
    };
    thread::Builder::new().stack_size(stack_size).spawn(body).ok()
}

/// This is not inlined, so that the optimiser cannot see that the memory goes unused.
#[inline(never)]
fn reserve_memory(size: usize) -> Option<Vec<u8>> {
    let mut memory = Vec::new();
    memory.try_reserve_exact(size).ok()?;
    Some(memory)
}

/// glibc grows a thread's heap by a system call for each page. Freeing a large block teaches it to
/// take such blocks from the heap too, and asking for two more then grows the heap all at once.
fn prepare_heap() {
    const LARGE_BLOCK: usize = 30 << 20;
    drop(reserve_memory(LARGE_BLOCK + (1 << 20)));
    drop([reserve_memory(LARGE_BLOCK), reserve_memory(LARGE_BLOCK)]);
}

/// Runs some statements of a long block. rustc's time grows with the square of a function's length,
/// so xe-rust cuts such a block into closures, which must not be inlined again.
#[inline(never)]
pub fn piece<T>(statements: impl FnOnce() -> Outcome<T>) -> Outcome<T> {
    statements()
}

thread_local!(pub static BEFORE_EXIT: Cell<fn()> = Cell::new(|| {}));

pub fn exit(status: i32) -> ! {
    flush_output();
    exit_unflushed(status)
}

pub fn exit_unflushed(status: i32) -> ! {
    BEFORE_EXIT.with(Cell::get)();
    process::exit(status)
}
