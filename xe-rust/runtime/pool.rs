//! Programs make and drop small lists, texts and structs all the time. One that is no longer used
//! waits in a pool, with its buffer, so that the next one needs no allocation.
use std::any::{Any, TypeId};
use std::{cell::RefCell, mem::ManuallyDrop, rc::Rc};

/// A pool is never dropped, which spares each use the test of whether its thread has ended.
pub struct Pool<T>(ManuallyDrop<RefCell<Vec<Rc<T>>>>);

impl<T> Pool<T> {
    pub const fn empty() -> Self {
        Pool(ManuallyDrop::new(RefCell::new(Vec::new())))
    }

    #[inline(always)]
    pub fn reuse(&self) -> Option<Rc<T>> {
        self.0.borrow_mut().pop()
    }

    #[inline(always)]
    pub fn keep(&self, unused: Rc<T>) {
        self.0.borrow_mut().push(unused);
    }
}

thread_local!(static POOLS_BY_TYPE: RefCell<Vec<(TypeId, &'static dyn Any)>> =
    const { RefCell::new(Vec::new()) });

/// For generic code, since Rust has no generic statics.
#[inline]
pub fn pool_by_type<T: 'static>() -> &'static Pool<T> {
    let pool = POOLS_BY_TYPE.with(|pools| {
        let mut pools = pools.borrow_mut();
        if let Some(&(_, pool)) = pools.iter().find(|(id, _)| *id == TypeId::of::<T>()) {
            return pool;
        }
        let pool: &dyn Any = Box::leak(Box::new(Pool::<T>::empty()));
        pools.push((TypeId::of::<T>(), pool));
        pool
    });
    pool.downcast_ref().expect("a pool is filed under its type")
}

/// A pool keeps only small buffers, since the next user may need very little of one.
#[inline(always)]
pub fn drop_if_large<T>(vector: &mut Vec<T>) {
    const LARGEST_KEPT: usize = 16;
    if vector.capacity() > LARGEST_KEPT {
        *vector = Vec::new();
    }
}

#[cold]
#[inline(never)]
pub fn allocate<T>(content: T) -> Rc<T> {
    Rc::new(content)
}

#[inline(always)]
pub fn unshared<T>(owner: &mut Rc<T>) -> &mut T {
    Rc::get_mut(owner).expect("a value that is being changed has one owner")
}
