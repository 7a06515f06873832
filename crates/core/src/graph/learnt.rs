//! What a share log tells of a graph beyond its arcs.

use super::{Calibrations, Node};

/// An account shares an item in one of two ways, which get very different numbers of reshares.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Post,
    Reshare,
}

/// Invariants: `rates_by_account` has one item a node. The graph's own probabilities are those of a reshare.
#[derive(Clone, Debug, PartialEq)]
pub struct Learnt {
    pub hop_time: LogNormal,
    /// A reshare that comes sooner than this is a bot's, and says nothing of those to come.
    pub bot_seconds: f64,
    pub rates_by_account: Vec<AccountRates>,
    /// That of an account which the log never saw.
    pub newcomer: AccountRates,
    /// For each [`Role`].
    pub priors: [Prior; 2],
    /// The reshares that each member of an outside audience gets in turn. It is below 1.
    pub onward: f64,
    /// Otherwise the log named no parents and had no follow graph. Each item's first share then stands for all who
    /// spread it, which serves a forecast but no plan.
    pub knows_senders: bool,
    pub calibrations: Calibrations,
    /// `None` if the log is too short to hold items out.
    pub fit: Option<Fit>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LogNormal {
    /// In seconds.
    pub median: f64,
    /// The standard deviation of the time's natural logarithm.
    pub spread: f64,
}

/// How one account gets reshared.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct AccountRates {
    /// For each [`Role`], the reshares of one share that run along no arc.
    pub outside: [f32; 2],
    /// A post crosses the account's arcs this many times as often as a reshare does.
    pub post_scale: f32,
    /// The chance that a share of this account's is a post.
    pub posting: f32,
}

/// How far the reshares of one item move a sharer's rate from its usual one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Prior {
    /// Of the Gamma distribution of rates over items. The lower it is, the more items differ.
    pub shape: f64,
    /// The higher it is, the more a late reshare counts beside an early one. At 0 all count alike.
    pub recency: f64,
}

/// How a model of a log's earlier items did on its latest ones.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fit {
    pub items: u64,
    pub shares: u64,
    pub held_out_items: u64,
    /// Of their reshares, those along an arc of the model, and those from an account that has one.
    pub known_arc_share: f64,
    pub known_sender_share: f64,
    /// The sum of the forecasts over that of what came.
    pub forecast_ratio: f64,
    /// The median of the factor by which one item's forecast was too high or too low.
    pub typical_factor: f64,
    /// The share of outcomes that fell in their likely range. `None` on a graph that was stored before there were ranges.
    pub in_range: Option<f64>,
    /// How many seconds into each item the forecast was made.
    pub asked_after: f64,
}

impl Learnt {
    pub fn account_rates(&self, node: Node) -> AccountRates {
        self.rates_by_account.get(node as usize).copied().unwrap_or(self.newcomer)
    }
}

impl LogNormal {
    /// What real logs roughly show, for where there is no log.
    pub const USUAL: Self = Self { median: 3600.0, spread: 2.5 };

    /// The share of hops that take at most so many seconds.
    pub fn share_within(self, seconds: f64) -> f64 {
        libm::erfc(-self.deviations(seconds) / std::f64::consts::SQRT_2) / 2.0
    }

    /// How many standard deviations the logarithm of a time lies above the median's.
    pub fn deviations(self, seconds: f64) -> f64 {
        libm::log(seconds.max(0.0) / self.median) / self.spread
    }
}
