//! The calls that are running: how many may be, and where each was made, for the error report.
use super::*;
use std::cell::Cell;

struct Calls {
    /// Has one entry for each call allowed, so its bounds check is also the check of the depth.
    sites: Cell<&'static [Cell<Option<At>>]>,
    depth: Cell<usize>,
    /// The stack grows downwards, and no call may start below this address.
    stack_limit: Cell<usize>,
}

thread_local!(static CALLS: Calls = const {
    Calls { sites: Cell::new(&[]), depth: Cell::new(0), stack_limit: Cell::new(0) }
});

#[inline(always)]
fn stack_address() -> usize {
    let local = std::mem::MaybeUninit::<u8>::uninit();
    local.as_ptr() as usize
}

pub fn allow_calls(max_depth: usize, stack_size: usize) {
    const SMALLEST_FRAME: usize = 16;
    let sites = Cell::from_mut(vec![None; max_depth.min(stack_size / SMALLEST_FRAME)].leak());
    CALLS.with(|calls| {
        calls.sites.set(sites.as_slice_of_cells());
        // The last quarter is for the final call's variables, and for writing the report.
        calls.stack_limit.set(stack_address().saturating_sub(stack_size / 4 * 3));
    });
}

/// A running call. It ends when this is dropped, however its function is left.
pub struct Call {
    depth_outside: usize,
}

/// The first thing that every function does.
#[inline(always)]
pub fn enter(caller: At) -> Outcome<Call> {
    let depth = CALLS.with(|calls| calls.depth.get());
    match CALLS.with(|calls| calls.sites.get()).get(depth) {
        Some(entry) if stack_address() > CALLS.with(|calls| calls.stack_limit.get()) => {
            entry.set(Some(caller));
            CALLS.with(|calls| calls.depth.set(depth + 1));
            ok(Call { depth_outside: depth })
        }
        _ => too_deep(caller, depth),
    }
}

#[cold]
fn too_deep(caller: At, depth: usize) -> Outcome<Call> {
    raise(caller, TOO_DEEP, &[&depth])
}

impl Drop for Call {
    #[inline(always)]
    fn drop(&mut self) {
        CALLS.with(|calls| calls.depth.set(self.depth_outside));
    }
}

/// The site of what the program did not ask for itself, such as the call of XEL's entry.
pub const OUTSIDE: At = &Site { excerpt: "", place: "", operands: ["", ""] };

/// The running calls, innermost first. A long chain has its middle left out.
pub struct Chain {
    pub shown: Vec<At>,
    pub hidden: usize,
}

pub fn running_calls() -> Chain {
    let mut sites = CALLS.with(|calls| &calls.sites.get()[..calls.depth.get()]);
    if matches!(sites.first().and_then(Cell::get), Some(site) if site.place.is_empty()) {
        sites = &sites[1..];
    }
    // Hiding a single call would save no line.
    let surplus = sites.len().saturating_sub(INNER_CALLS_SHOWN + OUTER_CALLS_SHOWN);
    let hidden = if surplus > 1 { surplus } else { 0 };
    let (outer, rest) = sites.split_at(OUTER_CALLS_SHOWN.min(sites.len()));
    let shown = outer.iter().chain(&rest[hidden..]).rev();
    Chain { shown: shown.filter_map(Cell::get).collect(), hidden }
}
