//! How far a job's `actions` hold its rumour back.

use counterseed_core::graph::{Labels, LogNormal, Node};
use counterseed_core::learn::{Openness, RECENCY, Restraints, Sharer, Subject, late_share, seconds_on};
use foldhash::HashMap;

use super::{Moment, Situation};

/// The one item that a job is about.
const ITEM: Node = 0;

pub struct Acted {
    restraints: Restraints,
    /// The accounts that they name.
    accounts: Vec<Node>,
    hop_time: LogNormal,
    /// From the moment of asking to the deadline. In steps there is no time ahead, and what is in force stays so.
    ahead: [i64; 2],
}

impl Acted {
    /// Actions on accounts that have none of these `labels` cannot touch the rumour.
    pub fn new(situation: &Situation, labels: &Labels, hop_time: LogNormal) -> Self {
        let actions = Vec::from_iter(situation.actions.iter().flatten().filter_map(|action| {
            let (subject, restraint) = action.validated().ok()?;
            let account = subject.account().map_or(Some(0), |account| labels.find(account))?;
            Some((subject.map(|_| ITEM, |_| account), restraint))
        }));
        let latest = actions.iter().map(|(_, restraint)| restraint.time).max().unwrap_or_default();
        let now = situation.as_of.map_or(latest, Moment::nanoseconds);
        Self {
            accounts: actions.iter().filter_map(|(subject, _)| subject.account().copied()).collect(),
            restraints: Restraints::new(actions),
            hop_time,
            ahead: [now, seconds_on(now, situation.deadline_seconds.unwrap_or_default())],
        }
    }

    /// A sharer's [`Sharer::was_open`].
    pub fn was_open(&self, sharer: &Sharer) -> f64 {
        let born = self.born(sharer);
        let late = |seconds| late_share(self.hop_time.share_within(seconds), RECENCY);
        let openness = self.restraints.on_reshares(ITEM, sharer.node);
        sharer.age.map_or(1.0, |_| openness.part(born, [born, self.ahead[0]], late))
    }

    /// The part of all that is to come which the actions on the item let through.
    pub fn open_of_item(&self) -> f64 {
        self.open(self.restraints.on(Subject::Item(ITEM)), self.ahead[0])
    }

    /// The same for each account that was acted on, by the actions on it and on its share.
    pub fn open_of_accounts(&self, sharers: &[Sharer]) -> HashMap<Node, f64> {
        let births: HashMap<Node, i64> = sharers.iter().map(|sharer| (sharer.node, self.born(sharer))).collect();
        let open = |&account: &Node| {
            let on_account = self.restraints.on(Subject::Account(account));
            let on_both = || on_account.times(self.restraints.on(Subject::Post { item: ITEM, account }));
            let of_sharer = |&born: &i64| self.open(&on_both(), born);
            (account, births.get(&account).map_or_else(|| self.open(on_account, self.ahead[0]), of_sharer))
        };
        self.accounts.iter().map(open).collect()
    }

    fn open(&self, openness: &Openness, born: i64) -> f64 {
        openness.part(born, self.ahead, |seconds| self.hop_time.share_within(seconds))
    }

    fn born(&self, sharer: &Sharer) -> i64 {
        seconds_on(self.ahead[0], -sharer.age.unwrap_or(0.0))
    }
}
