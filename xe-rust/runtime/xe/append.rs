//! Making a list longer. A list with only one owner grows in place, since nobody can see that.
//! Appending to a long list that is shared joins a new part to it, so its items are not copied:
//!
//! ```text
//! a = [0, 1, ... 99]    a -> Numbers [0, 1, ... 99]
//! b = a + [100]         b -> Joined { front: a, back: Numbers [100] }
//! ```
use super::*;
use std::rc::Rc;

impl List {
    #[inline(always)]
    pub fn push(&mut self, item: impl Into<Value>, at: At) {
        match (self.0.as_mut().and_then(Rc::get_mut), item.into()) {
            (Some(Part { count, items: Items::Numbers(numbers) }), Value::Number(number))
                if numbers.len() < numbers.capacity() =>
            {
                numbers.push(number);
                *count += 1;
            }
            (_, item) => self.push_value(item, at),
        }
    }

    #[inline]
    fn push_value(&mut self, item: Value, at: At) {
        match self.0.as_mut().and_then(Rc::get_mut) {
            Some(Part { count, items: Items::Values(values) })
                if values.len() < values.capacity() =>
            {
                values.push(item);
                *count += 1;
            }
            _ => self.lengthen_and_push(item, at),
        }
    }

    #[inline(never)]
    fn lengthen_and_push(&mut self, item: Value, at: At) {
        match (self.lengthen(1, !matches!(item, Value::Number(_)), at), item) {
            (Items::Numbers(numbers), Value::Number(number)) => numbers.push(number),
            (Items::Values(values), item) => values.push(item),
            _ => unreachable!(),
        }
    }

    pub fn extend(&mut self, other: &List, at: At) {
        if self.0.is_none() {
            *self = other.clone();
        } else if other.item_count() > 0 {
            other.copy_into(self.lengthen(other.item_count(), other.has_values(), at), 0);
        }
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

    #[inline]
    fn stored_items(&self) -> Option<&Items> {
        self.0.as_deref().map(|part| &part.items)
    }

    fn has_values(&self) -> bool {
        match self.stored_items() {
            None | Some(Items::Numbers(_)) => false,
            Some(Items::Joined { front, back }) => back.has_values() || front.has_values(),
            Some(_) => true,
        }
    }

    /// Copies the items from the index `first` on, which must be where a part starts.
    fn copy_into(&self, target: &mut Items, first: usize) {
        match (self.stored_items().filter(|_| first < self.item_count()), target) {
            (None, _) => {}
            (Some(Items::Joined { front, back }), target) => {
                front.copy_into(target, first);
                back.copy_into(target, 0);
            }
            (Some(Items::Numbers(source)), Items::Numbers(copy)) => copy.extend_from_slice(source),
            (Some(Items::Numbers(source)), Items::Values(copy)) => {
                copy.extend(source.iter().map(|&number| Value::Number(number)))
            }
            (Some(Items::Values(source)), Items::Values(copy)) => copy.extend_from_slice(source),
            (Some(Items::Few(source)), Items::Values(copy)) => {
                copy.extend_from_slice(&source[..self.item_count()])
            }
            _ => unreachable!(),
        }
    }

    /// Counts `extra` more items, and gives the vector that the caller must add them to.
    #[inline(always)]
    fn lengthen(&mut self, extra: usize, adds_values: bool, at: At) -> &mut Items {
        if self.item_count() + extra > MAX_LIST_ITEMS {
            raise(at, LIST_TOO_LONG, &[])
        }
        if !self.can_grow_in_place(extra, adds_values) {
            *self = self.with_new_back(extra, adds_values);
        }
        let part = self.count_more(extra);
        match &mut part.items {
            Items::Joined { back, .. } => &mut back.count_more(extra).items,
            items => items.with_room_for(part.count),
        }
    }

    #[inline(always)]
    fn count_more(&mut self, extra: usize) -> &mut Part {
        let part = unshared(self.0.as_mut().expect("a list that can grow has a part"));
        part.count += extra;
        part
    }

    /// A back that is full does not grow, so that `with_new_back` gets a chance to merge it.
    #[inline]
    fn can_grow_in_place(&self, extra: usize, adds_values: bool) -> bool {
        let unshared_part = self.0.as_ref().filter(|owner| Rc::strong_count(owner) == 1);
        match unshared_part.map(|part| &part.items) {
            Some(Items::Joined { back, .. }) => {
                back.can_grow_in_place(extra, adds_values)
                    && back.item_count() + extra <= back.stored_items().map_or(0, Items::room)
            }
            Some(Items::Numbers(_)) => !adds_values,
            Some(Items::Values(_)) => true,
            Some(Items::Few(_)) | None => false,
        }
    }

    /// The same items, ending in a new part with room for `extra` more. That part takes in the parts
    /// before it until it meets a far longer one, so even the longest list has only a few.
    fn with_new_back(&self, extra: usize, adds_values: bool) -> List {
        const ALWAYS_COPIED: usize = 16;
        const LENGTH_RATIO: usize = 8;
        let (mut kept, mut count, mut as_values) = (Some(self), extra, adds_values);
        while let Some(list) = kept {
            let (rest, last) = match list.stored_items() {
                Some(Items::Joined { front, back }) => (Some(front), back),
                _ => (None, list),
            };
            if last.item_count() > ALWAYS_COPIED.max(LENGTH_RATIO * count) {
                break;
            }
            count += last.item_count();
            as_values |= last.has_values();
            kept = rest;
        }
        let mut owner = if as_values { part_for_values() } else { part_for_numbers() };
        let part = unshared(&mut owner);
        part.count = count - extra;
        self.copy_into(part.items.with_room_for(count), kept.map_or(0, List::item_count));
        let back = List(Some(owner));
        match kept {
            Some(front) => {
                let items = Items::Joined { front: front.clone(), back };
                List(Some(Rc::new(Part { count: self.item_count(), items })))
            }
            None => back,
        }
    }
}

impl Items {
    #[inline]
    fn room(&self) -> usize {
        match self {
            Items::Numbers(numbers) => numbers.capacity(),
            Items::Values(values) => values.capacity(),
            _ => 0,
        }
    }

    /// The capacity never passes the limit of a list, so `push` has only the capacity to check.
    #[inline]
    fn with_room_for(&mut self, count: usize) -> &mut Items {
        if self.room() < count {
            let capacity = count.next_power_of_two().clamp(4, MAX_LIST_ITEMS);
            match self {
                Items::Numbers(numbers) => numbers.reserve_exact(capacity - numbers.len()),
                Items::Values(values) => values.reserve_exact(capacity - values.len()),
                _ => unreachable!(),
            }
        }
        self
    }
}
