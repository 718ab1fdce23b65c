//! XEL's structs. The program declares each as a Rust struct of cells, and shares it as an `Object`.
use super::*;
use std::cell::{Cell, RefCell};
use std::{ops::Deref, rc::Rc, thread::LocalKey};

/// A counted reference to a struct. The option is `None` only while it waits in the struct's pool.
#[derive(PartialEq, Eq)]
pub struct Object<S: Struct>(Rc<Option<S>>);

impl<S: Struct> Object<S> {
    #[inline]
    pub fn new(members: S) -> Self {
        let mut owner = S::pool().with(Pool::reuse).unwrap_or_else(|| allocate(None));
        std::mem::forget(unshared(&mut owner).replace(members)); // it was `None`
        Object(owner)
    }

    #[inline(never)]
    fn recycle(&mut self) {
        *unshared(&mut self.0) = None;
        S::pool().with(|pool| pool.keep(self.0.clone()));
    }
}

impl<S: Struct> Drop for Object<S> {
    #[inline(always)]
    fn drop(&mut self) {
        if Rc::strong_count(&self.0) == 1 {
            self.recycle();
        }
    }
}

impl<S: Struct> Clone for Object<S> {
    #[inline(always)]
    fn clone(&self) -> Self {
        Object(self.0.clone())
    }
}

impl<S: Struct> Deref for Object<S> {
    type Target = S;

    #[inline(always)]
    fn deref(&self) -> &S {
        Option::as_ref(&self.0).expect("an object that is in use has its members")
    }
}

/// Like a `Cell`, for a member that is counted, not copied.
#[derive(PartialEq, Eq)]
pub struct Field<T>(RefCell<T>);

impl<T: Clone> Field<T> {
    #[inline]
    pub fn new(value: T) -> Self {
        Field(RefCell::new(value))
    }

    #[inline]
    pub fn get(&self) -> T {
        self.0.borrow().clone()
    }

    #[inline]
    pub fn set(&self, value: T) {
        self.0.replace(value);
    }
}

/// Either kind of cell.
pub trait Member<T> {
    fn holding(value: T) -> Self;
}

impl<T> Member<T> for Cell<T> {
    fn holding(value: T) -> Self {
        Cell::new(value)
    }
}

impl<T: Clone> Member<T> for Field<T> {
    fn holding(value: T) -> Self {
        Field::new(value)
    }
}

pub type Visitor<'a> = &'a mut dyn FnMut(&str, &dyn Data);

/// The functions that differ from one struct to the next.
pub trait Struct: Sized + 'static {
    const NAME: &'static str;
    fn pool() -> &'static LocalKey<Pool<Option<Self>>>;
    fn visit_members(&self, visit: Visitor);
    fn copy_members(&self) -> Self;
    fn receive_members(answer: &mut Answer) -> Option<Self>;
}

/// Implements `Struct`, given each name as Rust has it and as the program does.
macro_rules! describe_struct {
    ($struct:ident $name:literal $(, $member:ident $member_name:literal)*) => {
        impl rt::Struct for $struct {
            const NAME: &'static str = $name;

            #[inline(always)]
            fn pool() -> &'static std::thread::LocalKey<rt::Pool<Option<Self>>> {
                thread_local!(static POOL: rt::Pool<Option<$struct>> = const { rt::Pool::empty() });
                &POOL
            }

            fn visit_members(&self, visit: rt::Visitor) {
                $(visit($member_name, &self.$member.get());)*
            }

            fn copy_members(&self) -> Self {
                Self { $($member: rt::Member::holding(rt::deep_copy(&self.$member.get())),)* }
            }

            fn receive_members(answer: &mut rt::Answer) -> Option<Self> {
                Some(Self { $($member: rt::Member::holding(rt::Data::receive(answer)?),)* })
            }
        }
    };
}
pub(crate) use describe_struct;

impl<S: Struct> Show for Object<S> {
    fn show(&self, out: &mut Vec<u8>) {
        self.show_in_parts(out, WHILE_IT_FITS);
    }

    fn show_in_parts(&self, out: &mut Vec<u8>, go_on: GoOn) {
        let mut is_empty = true;
        S::NAME.show(out);
        self.visit_members(&mut |name, value| {
            if go_on(out) {
                let before = if is_empty { " { " } else { ", " };
                [before, name, ": "].iter().for_each(|piece| piece.show(out));
                value.show_in_parts(out, go_on);
            }
            is_empty = false;
        });
        (if is_empty { " {}" } else { " }" }).show(out);
    }
}

impl<S: Struct> Data for Object<S> {
    fn deep_copy(&self) -> Self {
        Object::new(self.copy_members())
    }

    fn send(&self, line: &mut Vec<u8>) {
        format!("({}", S::NAME).show(line);
        self.visit_members(&mut |_, value| send_part(value, line));
        ")".show(line);
    }

    fn receive(answer: &mut Answer) -> Option<Self> {
        answer.take_opening(S::NAME)?;
        let members = S::receive_members(answer)?;
        answer.take_mark(")").map(|()| Object::new(members))
    }
}
