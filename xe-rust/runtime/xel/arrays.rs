//! XEL's arrays. All the names of one share it, and any of them may change it.
use super::*;
use std::{cell::RefCell, rc::Rc};

#[derive(Clone, PartialEq, Eq)]
pub struct Array<T: 'static>(Rc<RefCell<Vec<T>>>);

impl<T> Drop for Array<T> {
    #[inline(always)]
    fn drop(&mut self) {
        if Rc::strong_count(&self.0) == 1 {
            recycle_array(&self.0);
        }
    }
}

#[inline(never)]
fn recycle_array<T: 'static>(unused: &Rc<RefCell<Vec<T>>>) {
    let mut items = unused.borrow_mut();
    items.clear();
    drop_if_large(&mut items);
    pool_by_type().keep(unused.clone());
}

pub fn require_item_count(count: usize, at: At) {
    if count > MAX_LIST_ITEMS {
        raise(at, LIST_TOO_LONG, &[])
    }
}

#[inline]
fn position(index: impl Unsigned, length: usize, at: At) -> usize {
    match usize::try_from(index.into()) {
        Ok(position) if position < length => position,
        _ => bad_index(index.into(), length, at),
    }
}

#[cold]
fn bad_index(index: u128, length: usize, at: At) -> ! {
    match length {
        0 => raise(at, ARRAY_INDEX_EMPTY, &[&index]),
        _ => raise(at, ARRAY_INDEX, &[&index, &length, &(length - 1)]),
    }
}

impl<T: Clone> Array<T> {
    #[inline]
    pub fn of(items: impl IntoIterator<Item = T>) -> Self {
        let owner = pool_by_type().reuse().unwrap_or_else(|| allocate(RefCell::new(Vec::new())));
        owner.borrow_mut().extend(items);
        Array(owner)
    }

    #[inline]
    pub fn length(&self) -> u32 {
        self.0.borrow().len() as u32
    }

    #[inline]
    pub fn at(&self, index: impl Unsigned, at: At) -> T {
        let items = self.0.borrow();
        items[position(index, items.len(), at)].clone()
    }

    #[inline]
    pub fn set(&self, index: impl Unsigned, item: T, at: At) {
        let mut items = self.0.borrow_mut();
        let position = position(index, items.len(), at);
        items[position] = item;
    }

    #[inline]
    pub fn push(&self, item: T, at: At) {
        let mut items = self.0.borrow_mut();
        require_item_count(items.len() + 1, at);
        items.push(item);
    }

    pub fn pop(&self) -> Option<T> {
        self.0.borrow_mut().pop()
    }

    pub fn remove(&self, index: u32, at: At) -> T {
        let mut items = self.0.borrow_mut();
        let position = position(index, items.len(), at);
        items.remove(position)
    }

    #[inline]
    pub fn get(&self, index: u32) -> Option<T> {
        self.0.borrow().get(index as usize).cloned()
    }

    pub fn first(&self) -> Option<T> {
        self.get(0)
    }

    pub fn last(&self) -> Option<T> {
        self.0.borrow().last().cloned()
    }

    pub fn slice(&self, start: u32, end: u32, at: At) -> Self {
        match self.0.borrow().get(start as usize..end as usize) {
            Some(items) => Array::of(items.iter().cloned()),
            None => raise(at, SLICE_RANGE, &[&start, &end, &self.length()]),
        }
    }

    pub fn contains(&self, item: &T) -> bool
    where
        T: PartialEq,
    {
        self.0.borrow().contains(item)
    }

    /// For `foreach`, which sees the changes that its body makes.
    #[inline]
    pub fn items(&self) -> impl Iterator<Item = T> {
        let array = self.clone();
        (0..u32::MAX).map_while(move |index| array.get(index))
    }
}

impl<T: Show> Show for Array<T> {
    fn show(&self, out: &mut Vec<u8>) {
        self.show_in_parts(out, WHILE_IT_FITS);
    }

    fn show_in_parts(&self, out: &mut Vec<u8>, go_on: GoOn) {
        "[".show(out);
        for (index, item) in self.0.borrow().iter().enumerate() {
            if !go_on(out) {
                return;
            }
            (if index > 0 { ", " } else { "" }).show(out);
            item.show_in_parts(out, go_on);
        }
        "]".show(out);
    }
}

impl<T: Data + Clone> Data for Array<T> {
    fn deep_copy(&self) -> Self {
        Array::of(self.0.borrow().iter().map(T::deep_copy))
    }

    fn send(&self, line: &mut Vec<u8>) {
        "(array".show(line);
        self.0.borrow().iter().for_each(|item| send_part(item, line));
        ")".show(line);
    }

    fn receive(answer: &mut Answer) -> Option<Self> {
        answer.take_opening("array")?;
        let mut items = Vec::new();
        while answer.take_mark(")").is_none() {
            require_item_count(items.len() + 1, answer.at);
            items.push(T::receive(answer)?);
        }
        Some(Array::of(items))
    }
}
