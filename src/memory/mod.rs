//! One budget for the memory of the whole process.
//!
//! Work reserves what it expects to need, and more as it learns more. It never waits while it holds memory: if it
//! cannot grow, it gives everything back and joins the line again. So nothing deadlocks. Expectations can be wrong,
//! so the `watchdog` also watches what is really resident, and stops work before the system would stop the process.

mod allocator;
mod budget;
mod machine;
mod reservation;
#[cfg(test)]
mod tests;
mod watchdog;

pub use allocator::tune_allocator;
pub use budget::{Budget, FeedRoom, Purpose, Share};
pub use machine::{UNLIMITED, usual_budget};
pub use reservation::{Reservation, Shortfall};
pub use watchdog::start_watchdog;
