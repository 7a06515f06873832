//! Shares in, a graph with its rates and its hop time out. Like `engine`, it knows no files.
//!
//! Counting reshares on each arc fails, since most reshares of a new item run along arcs that no log has seen. What
//! carries over is how much each sender gets reshared. So `rates` comes first, `arcs` puts a part of each rate on known
//! arcs, and the rest is an *outside audience*. With a follow graph the arcs are given, and `follows` finds their
//! probabilities. `fit` then tests the whole on the latest items.
//!
//! All of it is learnt only from what `collection` finds that the log was able to record, and no `restraint` stopped. `cases` then asks the model
//! about the log's own items, and `calibrate` learns from those how its forecasts come out.
//!
//! A question is asked of a learnt graph through `evidence`, which updates the rates of those who have shared,
//! `forecast`, which calibrates those and gives the ranges, and `expand`, which makes an ordinary graph of it all. The
//! arithmetic of learning is `libm`'s, so a log gives the same graph on every processor.

mod arcs;
mod calibrate;
mod cases;
pub(crate) mod closed_form;
mod collection;
pub(crate) mod evidence;
mod expand;
mod fit;
mod follows;
mod forecast;
mod history;
pub(crate) mod hop_table;
mod hop_time;
mod likelihood;
mod log;
mod model;
pub(crate) mod ranges;
mod rates;
pub(crate) mod regression;
mod replay;
mod restraint;
mod signals;
mod stand_ins;
#[cfg(test)]
mod tests;

pub use collection::{Cap, Collection};
pub use evidence::{Origin, Sharer, late_share};
pub use expand::{Expanded, Rumour, bytes_to_expand, expand};
pub use fit::{Accuracy, Trial, doubt, summary};
pub use follows::Following;
pub use forecast::{Forecast, RangeBasis};
pub use hop_time::FEW_HOPS;
pub(crate) use log::precedence;
pub use log::{
    LONG_SILENCE, Log, NOBODY, ORIGINAL, Period, Share, Tidied, UNDATED, is_account, seconds, seconds_on, until,
};
pub use model::{MOST_ONWARD, RECENCY};
pub use replay::{HORIZON, Replay, Replayer, moments};
pub use restraint::{Openness, Restraint, Restraints, Subject};
pub use signals::Asked;
pub use stand_ins::StandIns;

use crate::graph::{Graph, Learnt};
use follows::Follows;
use model::Model;

/// Why no model can be fitted to a log.
#[derive(Debug, PartialEq)]
pub enum FitError {
    NoReshares,
    /// No reshare is by an account that follows an earlier sharer.
    NobodyFollows,
}

/// A graph, and how much of the log stands behind its parts.
pub struct FittedModel {
    pub graph: Graph,
    /// The reshares that took some time, and so tell of the hop time.
    pub timed_hops: u64,
    pub collection: Collection,
    pub following: Option<Following>,
}

/// With `follows`, the graph has its nodes and arcs, and after them the accounts that only the log has.
pub fn learn(period: &Period, follows: Option<&Graph>) -> Result<FittedModel, FitError> {
    let accounts = &period.log.accounts;
    let matched = follows.map(|graph| Follows::new(graph, period.log));
    let (fitted, fit) = std::thread::scope(|scope| {
        let fit = scope.spawn(|| fit::measure(period, matched.as_ref()));
        let fitted = Model::of(period, matched.as_ref()).map(
            |Model { numbering, arcs, learnt, timed_hops, collection, following }| {
                let with_strangers = |graph: &Graph| {
                    let mut labels = graph.labels().clone();
                    numbering.own_accounts().iter().for_each(|&account| _ = labels.intern(accounts.get(account)));
                    labels
                };
                let labels = follows.map_or_else(|| accounts.selected(numbering.own_accounts()), with_strangers);
                (Graph::new(labels, arcs), learnt, timed_hops, collection, following)
            },
        );
        (fitted, fit.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
    });
    let (graph, learnt, timed_hops, collection, following) = fitted.ok_or(FitError::NoReshares)?;
    if following.as_ref().is_some_and(|following| following.along == 0) {
        return Err(FitError::NobodyFollows);
    }
    Ok(FittedModel { graph: graph.with_learnt(Learnt { fit, ..learnt }), timed_hops, collection, following })
}
