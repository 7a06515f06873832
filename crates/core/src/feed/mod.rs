//! A share log that keeps growing, and a queue of what in it is most worth acting on.
//!
//! A [`Feed`] takes its shares in [`Batch`]es. What it holds, and all that is worked out from that, is the same however
//! they were batched, ordered or repeated. `intake` sees to that for the shares, and `sum` for the arithmetic.
//!
//! A queue is made afresh each time. `survey` goes once through the latest shares, `flows` turns what it finds into
//! closed-form forecasts, and a [`Forecaster`] puts factors on those. `training` learns the factors from the feed's own
//! past, as regressions on `terms`. Learning works on a [`Snapshot`], so that the feed need not wait for it.

mod actions;
mod batch;
mod course;
mod flows;
mod following;
mod forecaster;
mod forest;
mod intake;
mod linking;
mod model;
mod numbers;
mod outcomes;
mod posts;
mod question;
mod queue;
mod roster;
mod shift;
mod sum;
mod survey;
mod terms;
#[cfg(test)]
mod tests;
mod timeline;
mod training;

pub use actions::Action;
pub use batch::{Batch, Row, author_of, start_of_items_by};
pub use course::Course;
pub use forecaster::{Forecaster, Prevents};
pub use forest::{Counts, Forest};
pub use intake::Feed;
pub use model::{FeedModel, Snapshot};
pub use queue::{QueueEntry, QueueQuestion, Target, View};
pub use shift::{Policy, Shift, ShiftOutcome};
pub use survey::SURVEYED_SHARES;
