//! How XE's lists are stored. A list never changes as far as a program can tell, so it is shared by
//! counting references. A list with only one owner grows in place, since nobody can see that.
//!
//! Most lists are a single part. Appending to a long list that is shared makes a new part, with the
//! old list as its front, so that the old items need not be copied:
//!
//! ```text
//! a = [0, 1, ... 99]    a -> { start: 0, numbers: [0, 1, ... 99] }
//! b = a + [100]         b -> { start: 100, numbers: [100], front: a }
//! ```
use super::*;
use std::mem::{self, ManuallyDrop};
use std::{borrow::Cow, cell::Cell, rc::Rc};

/// The empty list needs no part.
#[derive(Clone, Default)]
pub struct List(Option<Rc<Part>>);

/// At most one of `numbers` and `values` has items. A proven `list<number>` always uses `numbers`.
#[derive(Default)]
#[repr(C)] // keeps the fields that an index reads next to each other
struct Part {
    /// The index of this part's first item. `front` has the items before it.
    start: usize,
    numbers: Vec<f64>,
    values: Vec<Value>,
    front: List,
    /// Links the parts that no list uses any more.
    next_unused: Option<Rc<Part>>,
}

impl Part {
    #[inline]
    fn item_count(&self) -> usize {
        self.numbers.len() + self.values.len()
    }

    /// The part before this one that holds the item, if any does.
    #[cold]
    #[inline(never)]
    fn earlier_part(&self, index: usize) -> Option<&Part> {
        let mut part = self.front.0.as_deref()?;
        while index < part.start {
            part = part.front.0.as_deref()?;
        }
        Some(part)
    }

    fn has_room_for(&self, extra: usize) -> bool {
        match self.values.is_empty() {
            true => self.numbers.len() + extra <= self.numbers.capacity(),
            false => self.values.len() + extra <= self.values.capacity(),
        }
    }

    /// Copies the list's items from the index `first` on, which must be the start of a part.
    fn copy_items(&mut self, list: &List, first: usize, as_values: bool) {
        let source = match list.0.as_deref() {
            Some(part) if part.start >= first => part,
            _ => return,
        };
        if source.start > first {
            self.copy_items(&source.front, first, as_values);
        }
        if as_values {
            self.values.extend(source.numbers.iter().map(|&number| Value::Number(number)));
            self.values.extend_from_slice(&source.values);
        } else {
            self.numbers.extend_from_slice(&source.numbers);
        }
    }

    fn reserve(&mut self, count: usize, as_values: bool) {
        match as_values {
            true => reserve_within(&mut self.values, count, MAX_LIST_ITEMS - self.start),
            false => reserve_within(&mut self.numbers, count, MAX_LIST_ITEMS - self.start),
        }
    }
}

/// The capacity never passes the limit of a list, so `push` has only the capacity to check.
fn reserve_within<T>(vector: &mut Vec<T>, count: usize, limit: usize) {
    if vector.capacity() < count {
        vector.reserve_exact(count.next_power_of_two().max(4) - vector.len());
    }
    vector.shrink_to(limit);
}

impl List {
    pub const EMPTY: List = List(None);

    #[inline]
    pub fn of<const N: usize>(items: [Value; N]) -> List {
        let mut owner = new_part();
        let values = &mut unshared(&mut owner).values;
        values.reserve_exact(N);
        values.extend(items);
        List(Some(owner))
    }

    #[inline]
    pub fn of_numbers(items: &[f64]) -> List {
        let mut owner = new_part();
        unshared(&mut owner).numbers.extend_from_slice(items);
        List(Some(owner))
    }

    #[inline]
    pub fn item_count(&self) -> usize {
        self.0.as_ref().map_or(0, |part| part.start + part.item_count())
    }

    /// Looks an item up in the part that holds it. `find` is given a part and an offset in that.
    #[inline(always)]
    fn look_up<'a, T>(
        &'a self,
        index: usize,
        find: impl Fn(&'a Part, usize) -> Option<T>,
    ) -> Option<T> {
        let last = self.0.as_deref()?;
        find(last, index.wrapping_sub(last.start)).or_else(|| {
            let part = last.earlier_part(index)?;
            find(part, index - part.start)
        })
    }

    /// For a list that is known to hold only numbers.
    #[inline(always)]
    pub fn stored_number(&self, index: usize) -> Option<f64> {
        self.look_up(index, |part, offset| part.numbers.get(offset).copied())
    }

    /// For a list that is known to hold no numbers.
    #[inline(always)]
    pub fn stored_value(&self, index: usize) -> Option<&Value> {
        self.look_up(index, |part, offset| part.values.get(offset))
    }

    /// For any list.
    #[inline(always)]
    pub fn item(&self, index: usize) -> Option<Cow<'_, Value>> {
        self.look_up(index, |part, offset| match part.values.get(offset) {
            Some(value) => Some(Cow::Borrowed(value)),
            None => Some(Cow::Owned(Value::Number(*part.numbers.get(offset)?))),
        })
    }

    #[inline(always)]
    pub fn push(&mut self, item: impl Into<Value>, at: At) {
        match (self.0.as_mut().and_then(Rc::get_mut), item.into()) {
            (Some(Part { numbers, values, .. }), Value::Number(number))
                if values.is_empty() && numbers.len() < numbers.capacity() =>
            {
                numbers.push(number)
            }
            (_, item) => self.push_value(item, at),
        }
    }

    fn push_value(&mut self, item: Value, at: At) {
        let (part, as_values) = self.make_room(1, !matches!(item, Value::Number(_)), at);
        match item {
            Value::Number(number) if !as_values => part.numbers.push(number),
            _ => part.values.push(item),
        }
    }

    pub fn extend(&mut self, other: &List, at: At) {
        if self.0.is_none() {
            *self = other.clone();
        } else if other.item_count() > 0 {
            let (part, as_values) = self.make_room(other.item_count(), other.has_values(0), at);
            part.copy_items(other, 0, as_values);
        }
    }

    /// Whether any part from the index `first` on uses `values`.
    fn has_values(&self, first: usize) -> bool {
        match self.0.as_deref() {
            Some(part) if part.start >= first => {
                !part.values.is_empty() || part.front.has_values(first)
            }
            _ => false,
        }
    }

    /// Gives the list a last part that nothing shares, with room for `extra` more items. Also says
    /// whether these go into its `values`.
    #[inline]
    fn make_room(&mut self, extra: usize, adds_values: bool, at: At) -> (&mut Part, bool) {
        if self.item_count() + extra > MAX_LIST_ITEMS {
            raise(at, LIST_TOO_LONG, &[])
        }
        match self.0.as_mut().and_then(Rc::get_mut) {
            None => *self = self.with_new_part(extra, 0, adds_values),
            Some(part) => {
                let changes_kind = adds_values && !part.numbers.is_empty();
                if changes_kind || (part.start > 0 && !part.has_room_for(extra)) {
                    let must_copy = part.item_count();
                    *self = self.with_new_part(extra, must_copy, adds_values);
                }
            }
        }
        let part = unshared(self.0.get_or_insert_with(new_part));
        let as_values = adds_values || !part.values.is_empty();
        part.reserve(part.item_count() + extra, as_values);
        (part, as_values)
    }

    /// The same items, ending in a new part. That part takes in the parts before it until it meets
    /// a far longer one, so even the longest list has only a few.
    fn with_new_part(&self, extra: usize, must_copy: usize, adds_values: bool) -> List {
        const ALWAYS_COPIED: usize = 16;
        const LENGTH_RATIO: usize = 8;
        let (mut front, mut count) = (self, extra);
        while let Some(part) = &front.0 {
            if part.item_count() > must_copy.max(ALWAYS_COPIED).max(LENGTH_RATIO * count) {
                break;
            }
            count += part.item_count();
            front = &part.front;
        }
        let mut owner = new_part();
        let part = unshared(&mut owner);
        (part.start, part.front) = (front.item_count(), front.clone());
        let as_values = adds_values || self.has_values(part.start);
        part.reserve(count, as_values);
        part.copy_items(self, part.start, as_values);
        List(Some(owner))
    }

    #[inline]
    pub fn plus_item(mut self, item: impl Into<Value>, at: At) -> List {
        self.push(item, at);
        self
    }

    #[inline]
    pub fn plus(mut self, other: &List, at: At) -> List {
        self.extend(other, at);
        self
    }
}

// An unused part waits here with its vectors, so most small lists allocate nothing.
// `ManuallyDrop` spares each use the test of whether the thread has ended.
thread_local!(static FREE_PARTS: ManuallyDrop<Cell<Option<Rc<Part>>>> =
    const { ManuallyDrop::new(Cell::new(None)) });

#[inline(always)]
fn unshared(owner: &mut Rc<Part>) -> &mut Part {
    Rc::get_mut(owner).expect("a part that is being changed has one owner")
}

#[inline]
fn new_part() -> Rc<Part> {
    let mut owner = FREE_PARTS.with(|free| free.take()).unwrap_or_else(allocate_part);
    let next = unshared(&mut owner).next_unused.take();
    // The cell is empty. Forgetting that nothing spares the code that would drop it.
    FREE_PARTS.with(|free| mem::forget(free.replace(next)));
    owner
}

#[cold]
fn allocate_part() -> Rc<Part> {
    Rc::default()
}

impl Drop for List {
    #[inline(always)]
    fn drop(&mut self) {
        if matches!(&self.0, Some(owner) if Rc::strong_count(owner) == 1) {
            recycle(self.0.take());
        }
    }
}

/// Lists can be nested a million deep, so this keeps a stack of parts and does not recurse.
#[inline(never)]
fn recycle(mut stack: Option<Rc<Part>>) {
    const LARGEST_KEPT: usize = 16;
    while let Some(mut owner) = stack {
        let part = unshared(&mut owner);
        stack = part.next_unused.take();
        release(mem::take(&mut part.front), &mut stack);
        while let Some(value) = part.values.pop() {
            if let Value::List(list) = value {
                release(list, &mut stack);
            }
        }
        part.start = 0;
        part.numbers.clear();
        if part.numbers.capacity() + part.values.capacity() > LARGEST_KEPT {
            (part.numbers, part.values) = (Vec::new(), Vec::new());
        }
        part.next_unused = FREE_PARTS.with(|free| free.take());
        FREE_PARTS.with(|free| mem::forget(free.replace(Some(owner))));
    }
}

/// Drops a list. If it was the last owner of its part, the part goes on the stack.
#[inline(always)]
fn release(mut list: List, stack: &mut Option<Rc<Part>>) {
    if let Some(part) = list.0.as_mut().and_then(Rc::get_mut) {
        part.next_unused = stack.take();
        *stack = list.0.take();
    }
}
