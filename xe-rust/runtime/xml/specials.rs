//! The chain of dynamic specials. No link ever changes, so leaving a call, by an error too, needs
//! no undoing: the caller still holds the chain as it was.
use super::*;
use std::rc::Rc;

#[derive(Clone)]
pub struct Specials(Option<Rc<Link>>);

struct Link {
    binding: Binding,
    rest: Specials,
}

enum Binding {
    Named(Text, Value),
    /// child:0, child:1, ... and child_count
    Children(Vec<Value>),
}

/// A chain may be too long to drop by recursion.
impl Drop for Link {
    fn drop(&mut self) {
        while let Some(Ok(mut next)) = self.rest.0.take().map(Rc::try_unwrap) {
            self.rest.0 = next.rest.0.take();
        }
    }
}

/// Names are compared as text, so child:01 is not child:1.
fn child_index(name: &Text) -> Option<usize> {
    match name.bytes().as_str().strip_prefix("child:")? {
        "0" => Some(0),
        digits if digits.starts_with(['0', '+']) => None,
        digits => digits.parse().ok(),
    }
}

impl Specials {
    pub const NONE: Specials = Specials(None);

    fn with(self, binding: Binding) -> Specials {
        Specials(Some(Rc::new(Link { binding, rest: self })))
    }

    pub fn bind(self, name: Text, value: Value) -> Specials {
        self.with(Binding::Named(name, value))
    }

    pub fn bind_children(self, children: Vec<Value>) -> Specials {
        self.with(Binding::Children(children))
    }

    pub fn find(&self, name: &Text, at: At) -> Outcome<Value> {
        let (index, is_count) = (child_index(name), *name.bytes() == *b"child_count");
        let mut chain = self;
        while let Some(link) = &chain.0 {
            let found = match &link.binding {
                Binding::Named(bound, value) => (bound == name).then(|| value.clone()),
                Binding::Children(children) if is_count => Some(Value::Int(children.len() as i64)),
                Binding::Children(children) => index.and_then(|index| children.get(index)).cloned(),
            };
            match found {
                Some(value) => return Ok(value),
                None => chain = &link.rest,
            }
        }
        raise(at, SPECIAL_NOT_FOUND, &[name])
    }
}
