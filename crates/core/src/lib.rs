//! Chooses the accounts that best block a rumour before a deadline, and says how near to optimal the plan is.
//!
//! This is the part of counterseed that needs no server and no files. Build a
//! [`Graph`], describe the rumour in a [`Scenario`], say in an [`Allowance`] what a plan may hold, and [`recommend`].
//!
//! ```
//! use counterseed_core::{Action, Algorithm, Allowance, Cores, Graph, Scenario, TieBreak, recommend};
//!
//! // Each arc is a sender, a receiver, and the probability that a rumour passes between them.
//! let graph = Graph::from_arcs([
//!     ("source", "hub", 0.5),
//!     ("source", "friend", 0.9),
//!     ("hub", "reader 1", 1.0),
//!     ("hub", "reader 2", 1.0),
//!     ("hub", "reader 3", 1.0),
//! ])?;
//! let source = graph.labels().find("source").ok_or("no such account")?;
//!
//! // Only the first two steps count, and the plan takes effect at once. The rumour wins if both come in the same step.
//! let random_seed = 1;
//! let deadline = 2;
//! let delay = 0;
//! let mut scenario = Scenario::new(&graph, vec![source], random_seed).in_steps(deadline, delay, TieBreak::Negative);
//! // The plan suspends accounts, but not the source itself.
//! scenario.action = Action::Suspend { sources: false };
//!
//! // Ask for one account. The control says which threads to use, and could also set a time limit.
//! let threads = 2;
//! let cores = Cores::new(threads);
//! let found = recommend(&scenario, &Allowance::at_most(1), Algorithm::default(), &cores.control())?;
//!
//! // Half of the time the rumour gets to the hub, and so to four accounts.
//! assert_eq!(graph.labels().get(found.plan[0]), "hub");
//! assert!((found.saved().mean - 2.0).abs() < 0.05);
//! assert!(found.guarantee.is_some_and(|guarantee| guarantee.ratio >= 0.95));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! That is all that most programs need. The modules have the rest: [`graph`] to build large graphs row by row,
//! [`engine`] to score and explain plans and to count time by the clock, [`learn`] to fit a graph to a log of shares,
//! [`feed`] to rank what is spreading while shares keep coming, and [`memory`] for hosts that keep a budget.

pub mod engine;
pub mod feed;
pub mod graph;
pub mod learn;
pub mod memory;

#[doc(inline)]
pub use engine::{
    Action, Algorithm, Allowance, Canceled, Control, Cores, Estimate, Guarantee, Recommendation, Scenario, StopReason,
    Target, TieBreak, recommend,
};
#[doc(inline)]
pub use graph::{BuildError, Graph, Node};
