//! XEL's structs. The program declares each as a Rust struct of cells, and shares it in an `Rc`.
use super::*;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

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
pub trait Struct: Sized {
    const NAME: &'static str;
    fn visit_members(&self, visit: Visitor);
    fn copy_members(&self) -> Self;
    fn receive_members(answer: &mut Answer) -> Option<Self>;
}

/// Implements `Struct`, given each name as Rust has it and as the program does.
macro_rules! describe_struct {
    ($struct:ident $name:literal $(, $member:ident $member_name:literal)*) => {
        impl rt::Struct for $struct {
            const NAME: &'static str = $name;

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

impl<S: Struct> Show for Rc<S> {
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

impl<S: Struct> Data for Rc<S> {
    fn deep_copy(&self) -> Self {
        Rc::new(self.copy_members())
    }

    fn send(&self, line: &mut Vec<u8>) {
        format!("({}", S::NAME).show(line);
        self.visit_members(&mut |_, value| send_part(value, line));
        ")".show(line);
    }

    fn receive(answer: &mut Answer) -> Option<Self> {
        answer.take_opening(S::NAME)?;
        let members = S::receive_members(answer)?;
        answer.take_mark(")").map(|()| Rc::new(members))
    }
}
