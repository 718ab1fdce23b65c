//! How XE's lists are stored, read and freed. A list never changes as far as a program can tell, so
//! it is shared by counting references. append.rs makes lists longer.
use super::*;
use std::{borrow::Cow, mem, rc::Rc};

/// The empty list needs no part.
#[derive(Clone, Default)]
pub struct List(pub(super) Option<Rc<Part>>);

#[repr(C)] // keeps the count next to the count of references
pub struct Part {
    pub count: usize,
    pub items: Items,
}

pub enum Items {
    /// A proven `list<number>` has only these, or joins of these.
    Numbers(Vec<f64>),
    Values(Vec<Value>),
    /// A short literal such as `[key, left, right]` is a single allocation. Slots past the
    /// part's count own nothing.
    Few([Value; FEW]),
    /// The items of `front`, and then those of `back`, which is not itself joined.
    Joined {
        front: List,
        back: List,
    },
}

const FEW: usize = 3;
const PADDING: Value = Value::Number(0.0);

struct UnusedParts {
    numbers: Pool<Part>,
    values: Pool<Part>,
    few: Pool<Part>,
    /// These have yet to be emptied.
    waiting: Pool<Part>,
}

thread_local!(static UNUSED_PARTS: UnusedParts = const {
    UnusedParts {
        numbers: Pool::empty(), values: Pool::empty(), few: Pool::empty(), waiting: Pool::empty(),
    }
});

#[inline(always)]
pub fn part_for_numbers() -> Rc<Part> {
    let unused = UNUSED_PARTS.with(|parts| parts.numbers.reuse());
    unused.unwrap_or_else(|| allocate(Part { count: 0, items: Items::Numbers(Vec::new()) }))
}

#[inline(always)]
pub fn part_for_values() -> Rc<Part> {
    let unused = UNUSED_PARTS.with(|parts| parts.values.reuse());
    unused.unwrap_or_else(|| allocate(Part { count: 0, items: Items::Values(Vec::new()) }))
}

#[inline(always)]
fn part_for_few() -> Rc<Part> {
    let unused = UNUSED_PARTS.with(|parts| parts.few.reuse());
    unused.unwrap_or_else(allocate_few)
}

#[cold]
#[inline(never)]
fn allocate_few() -> Rc<Part> {
    Rc::new(Part { count: 0, items: Items::Few([PADDING; FEW]) })
}

impl Part {
    #[inline(always)]
    fn own_number(&self, index: usize) -> Option<f64> {
        match &self.items {
            Items::Numbers(numbers) => numbers.get(index).copied(),
            _ => None,
        }
    }

    #[inline(always)]
    fn own_value(&self, index: usize) -> Option<&Value> {
        match &self.items {
            Items::Values(values) => values.get(index),
            Items::Few(values) if index < self.count => values.get(index),
            _ => None,
        }
    }

    #[inline(always)]
    fn own_item(&self, index: usize) -> Option<Cow<'_, Value>> {
        match self.own_value(index) {
            Some(value) => Some(Cow::Borrowed(value)),
            None => Some(Cow::Owned(Value::Number(self.own_number(index)?))),
        }
    }

    /// In a joined list: the part that would hold an item, and the item's index there.
    #[cold]
    #[inline(never)]
    fn locate(&self, index: usize) -> Option<(&Part, usize)> {
        let mut part = self;
        while let Items::Joined { front, back } = &part.items {
            if index >= front.item_count() {
                return Some((back.0.as_deref()?, index - front.item_count()));
            }
            part = front.0.as_deref()?;
        }
        Some((part, index))
    }
}

impl List {
    pub const EMPTY: List = List(None);

    #[inline(always)]
    pub fn of<const N: usize>(items: [Value; N]) -> List {
        let mut owner = if N <= FEW { part_for_few() } else { part_for_values() };
        let part = unshared(&mut owner);
        part.count = N;
        match &mut part.items {
            Items::Few(slots) if N <= FEW => {
                for (item, slot) in items.into_iter().zip(slots) {
                    mem::forget(mem::replace(slot, item)); // the slot owned nothing
                }
            }
            Items::Values(values) if N > FEW => values.extend(items),
            _ => unreachable!(),
        }
        List(Some(owner))
    }

    #[inline(always)]
    pub fn of_numbers<const N: usize>(items: &[f64; N]) -> List {
        let mut owner = part_for_numbers();
        let part = unshared(&mut owner);
        part.count = N;
        if let Items::Numbers(numbers) = &mut part.items {
            numbers.extend_from_slice(items);
        }
        List(Some(owner))
    }

    #[inline]
    pub fn item_count(&self) -> usize {
        self.0.as_ref().map_or(0, |part| part.count)
    }

    /// Calls `find` with the part that holds the item, and the item's index there.
    #[inline(always)]
    fn look_up<'a, T>(
        &'a self,
        index: usize,
        find: impl Fn(&'a Part, usize) -> Option<T>,
    ) -> Option<T> {
        let part = self.0.as_deref()?;
        find(part, index).or_else(|| {
            let (part, index) = part.locate(index)?;
            find(part, index)
        })
    }

    /// For a list that is known to hold only numbers.
    #[inline(always)]
    pub fn stored_number(&self, index: usize) -> Option<f64> {
        self.look_up(index, Part::own_number)
    }

    /// For a list that is known to hold no numbers.
    #[inline(always)]
    pub fn stored_value(&self, index: usize) -> Option<&Value> {
        self.look_up(index, Part::own_value)
    }

    /// For any list.
    #[inline(always)]
    pub fn item(&self, index: usize) -> Option<Cow<'_, Value>> {
        self.look_up(index, Part::own_item)
    }
}

impl Drop for List {
    #[inline(always)]
    fn drop(&mut self) {
        match self.0.take() {
            Some(part) if Rc::strong_count(&part) == 1 => free_part(part),
            shared => drop(shared),
        }
    }
}

/// Lists can be nested a million deep, so this keeps a stack of parts and does not recurse. It frees
/// a tree in the reverse of the order that built it, so the next tree is laid out just as well.
#[inline(never)]
fn free_part(mut part: Rc<Part>) {
    UNUSED_PARTS.with(|parts| loop {
        parts.recycle(part);
        match parts.waiting.reuse() {
            Some(next) => part = next,
            None => return,
        }
    })
}

impl UnusedParts {
    /// Empties a part and puts it in its pool.
    #[inline(always)]
    fn recycle(&self, mut owner: Rc<Part>) {
        match &mut unshared(&mut owner).items {
            Items::Numbers(numbers) => {
                numbers.clear();
                drop_if_large(numbers);
                self.numbers.keep(owner);
            }
            Items::Values(values) => {
                values.iter_mut().for_each(|item| self.release_item(item));
                while let Some(item) = values.pop() {
                    mem::forget(item); // it owns nothing any more
                }
                drop_if_large(values);
                self.values.keep(owner);
            }
            Items::Few(slots) => {
                slots.iter_mut().for_each(|item| self.release_item(item));
                self.few.keep(owner);
            }
            Items::Joined { front, back } => {
                self.release_list(front);
                self.release_list(back);
            }
        }
    }

    /// Leaves an item that owns nothing.
    #[inline(always)]
    fn release_item(&self, item: &mut Value) {
        match item {
            Value::List(list) => self.release_list(list),
            Value::Text(text @ Text::Long(_)) => *text = Text::EMPTY,
            _ => {}
        }
    }

    #[inline(always)]
    fn release_list(&self, list: &mut List) {
        match list.0.take() {
            Some(part) if Rc::strong_count(&part) == 1 => self.waiting.keep(part),
            shared => drop(shared),
        }
    }
}
