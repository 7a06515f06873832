//! The threads that help one calling thread with its sweeps.
//!
//! They sleep between sweeps, because Linux often starts a new thread on its parent's core, where it waits for a
//! millisecond or two. They end with their caller, so whatever the allocator keeps for them goes with the job.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use rayon_core::{ThreadPool, ThreadPoolBuilder};

thread_local! {
    static POOL: RefCell<Option<Rc<ThreadPool>>> = const { RefCell::new(None) };
    static IS_HELPER: Cell<bool> = const { Cell::new(false) };
}

/// This thread's helpers, at least `count` of them. A helper has none, nor has a thread that can start no more.
pub fn own_helpers(count: usize) -> Option<Rc<ThreadPool>> {
    if IS_HELPER.get() {
        return None;
    }
    POOL.with_borrow_mut(|pool| {
        if pool.as_ref().is_none_or(|pool| pool.current_num_threads() < count) {
            let builder = ThreadPoolBuilder::new().num_threads(count).thread_name(|_| "engine".into());
            *pool = builder.start_handler(|_| IS_HELPER.set(true)).build().ok().map(Rc::new);
        }
        pool.clone()
    })
}
