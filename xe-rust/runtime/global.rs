//! Globals: XEL's constants, and the variables that say which of XMLang's functions are defined.
use super::*;
use std::{cell::RefCell, thread::LocalKey};

pub struct Global<T> {
    name: &'static str,
    value: RefCell<Option<T>>,
}

impl<T> Global<T> {
    pub const fn new(name: &'static str) -> Self {
        Global { name, value: RefCell::new(None) }
    }
}

#[inline]
pub fn get<T: Clone>(global: &'static LocalKey<Global<T>>, at: At) -> Outcome<T> {
    global.with(|global| match &*global.value.borrow() {
        Some(value) => ok(value.clone()),
        None => raise(at, UNSET_GLOBAL, &[&global.name]),
    })
}

pub fn set<T>(global: &'static LocalKey<Global<T>>, value: T) {
    global.with(|global| global.value.replace(Some(value)));
}
