//! Each arc's probability, from its trials and its successes.
//!
//! Most arcs have too few trials to speak for themselves. So a probability starts as a factor for the sender times one
//! for the receiver, and the arc's own record moves it from there. How far records are trusted at each of the three
//! levels is fitted from how much they stray.

use super::suspects::{Followed, Suspects, wait};
use crate::graph::{Graph, Role};
use crate::learn::history::{History, role};
use crate::learn::hop_time::Table;
use crate::learn::likelihood::shape;

const SUREST: f32 = 0.99;

/// Posts are taken to spread as reshares do with the weight of this many successes.
const POST_DOUBT: f64 = 10.0;

/// The record of each arc, in the order of the follow graph's incoming ones.
#[derive(Clone)]
pub struct Trials(Vec<Record>);

/// Each part is for each [`Role`] of the sender.
#[derive(Clone, Copy, Default)]
struct Record {
    /// A share is a whole trial only if the receiver had all the time to follow it.
    trials: [f32; 2],
    successes: [f32; 2],
}

pub struct Chances {
    pub by_arc: Vec<f32>,
    pub post_scale: f64,
    /// The factors of the senders, and those of the receivers.
    factors: [Vec<f64>; 2],
}

impl Trials {
    /// Each share of a sender is a trial of all its arcs, but those to accounts that had shared already.
    pub fn unopposed(history: &History, graph: &Graph, exposures: &[f32]) -> Self {
        let mut shared = vec![[0.0; 2]; history.node_count];
        for (share, exposure) in history.shares.iter().zip(exposures) {
            shared.get_mut(share.account as usize).into_iter().for_each(|sums| sums[role(share) as usize] += exposure);
        }
        let record = |&sender: &u32| Record { trials: shared[sender as usize], ..Record::default() };
        let (mut records, mut followed) =
            (Vec::from_iter(graph.incoming().neighbours().iter().map(record)), Followed::new(graph));
        for (item, _) in history.items() {
            followed.each(history, item, |position, found| {
                for later in found.iter().filter(|other| other.sender as usize > position) {
                    let sender = later.sender as usize;
                    records[later.arc as usize].trials[role(&history.shares[sender]) as usize] -= exposures[sender];
                }
            });
        }
        Self(records)
    }

    /// A suspect's trial ended when the receiver shared: in a success, or before the arc had its full time.
    pub fn with_suspects(&self, history: &History, suspects: &Suspects, hop_time: &Table, exposures: &[f32]) -> Self {
        let mut records = self.0.clone();
        for (position, share) in history.shares.iter().enumerate() {
            for suspect in suspects.of(position) {
                let (sender, record) = (&history.shares[suspect.sender as usize], &mut records[suspect.arc as usize]);
                let waited = wait(share, sender).map_or(1.0, |seconds| hop_time.share_within(seconds));
                record.successes[role(sender) as usize] += suspect.credit;
                record.trials[role(sender) as usize] +=
                    suspect.credit + (1.0 - suspect.credit) * waited - exposures[suspect.sender as usize];
            }
        }
        Self(records)
    }
}

impl Chances {
    pub fn new(graph: &Graph) -> Self {
        Self { by_arc: Vec::new(), post_scale: 1.0, factors: [0; 2].map(|_| vec![1.0; graph.node_count()]) }
    }

    pub fn of(&self, arc: u32, role: Role) -> f32 {
        (self.by_arc[arc as usize] * if role == Role::Post { self.post_scale as f32 } else { 1.0 }).min(SUREST)
    }

    /// Improves the factors, and finds the probabilities anew.
    pub fn fit(&mut self, graph: &Graph, Trials(records): Trials) {
        let ends = || graph.incoming().arcs().map(|(receiver, sender, _)| [sender as usize, receiver as usize]);
        let product =
            |factors: &[Vec<f64>; 2], [sender, receiver]: [usize; 2]| factors[0][sender] * factors[1][receiver];
        let (mut successes, mut expected) = ([0.0; 2], [0.0; 2]);
        for (ends, record) in ends().zip(&records) {
            for role in 0..2 {
                successes[role] += f64::from(record.successes[role]);
                expected[role] += product(&self.factors, ends) * f64::from(record.trials[role].max(0.0));
            }
        }
        let overall = (successes[0] + successes[1] + 0.1) / (expected[0] + expected[1] + 1.0);
        let [post, base] = [0, 1].map(|role| (successes[role] + POST_DOUBT) / (expected[role] + POST_DOUBT / overall));
        self.post_scale = post / base;
        let totals = |record: &Record| {
            let trials = post / base * f64::from(record.trials[0].max(0.0)) + f64::from(record.trials[1].max(0.0));
            (f64::from(record.successes[0] + record.successes[1]), trials)
        };

        for side in [0, 1] {
            let mut sums = vec![(0.0, 0.0); graph.node_count()];
            for (ends, (successes, trials)) in ends().zip(records.iter().map(totals)) {
                let sum = &mut sums[ends[side]];
                *sum = (sum.0 + successes, sum.1 + base * self.factors[1 - side][ends[1 - side]] * trials);
            }
            let shape = shape(sums.iter().copied());
            self.factors[side] =
                sums.iter().map(|(successes, expected)| (shape + successes) / (shape + expected)).collect();
        }

        let arcs = ends().zip(records.iter().map(totals));
        let arcs = arcs.map(|(ends, record)| ((base * product(&self.factors, ends)).min(SUREST.into()), record));
        let shape = shape(arcs.clone().map(|(usual, (successes, trials))| (successes, usual * trials)));
        let own = |(usual, (successes, trials)): (f64, (f64, f64))| {
            (((shape + successes) / (shape / usual + trials)) as f32).min(SUREST)
        };
        self.by_arc = arcs.map(own).collect();
    }
}
