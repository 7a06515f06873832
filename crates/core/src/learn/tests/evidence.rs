//! The rates of those who have shared, against the formula.

use super::*;
use crate::graph::{AccountRates, Calibrations, Learnt, Prior};
use crate::learn::evidence::{Lookup, UsualRates};

const HOP_TIME: LogNormal = LogNormal { median: HOUR, spread: 2.0 };

fn learnt(recency: f64) -> Learnt {
    let newcomer = AccountRates { outside: [10.0, 0.1], post_scale: 1.0, posting: 0.01 };
    let priors = [0.5, 0.05].map(|shape| Prior { shape, recency });
    Learnt {
        hop_time: HOP_TIME,
        bot_seconds: 0.0,
        rates_by_account: Vec::new(),
        newcomer,
        priors,
        onward: 0.1,
        knows_senders: true,
        calibrations: Calibrations::default(),
        fit: None,
    }
}

/// Each sharer's rate. They are given by their ages in hours and their origins.
fn rates(recency: f64, sharers: &[(Option<f64>, Origin)]) -> Vec<f64> {
    let sharer = |(node, &(age, origin)): (Node, &(Option<f64>, Origin))| Sharer {
        node,
        age: age.map(|age| age * HOUR),
        origin,
        was_open: 1.0,
    };
    let sharers: Vec<Sharer> = (0..).zip(sharers).map(sharer).collect();
    let learnt = &learnt(recency);
    let rates_of = |_| UsualRates { account: learnt.newcomer, along_arcs: 0.0 };
    Lookup { learnt, within: |seconds| HOP_TIME.share_within(seconds), rates_of }
        .reaches(&sharers)
        .iter()
        .map(|reach| reach.reshares)
        .collect()
}

#[test]
fn reshares_raise_a_rate_and_silence_lowers_it() {
    let found =
        rates(0.0, &[(Some(1.0), Origin::Itself), (Some(1.0), Origin::Sharer(0)), (Some(0.0), Origin::Sharer(0))]);
    for (found, truth) in found.into_iter().zip([(0.5 + 2.0) / (0.5 / 10.0 + 0.5), 0.05 / (0.05 / 0.1 + 0.5), 0.1]) {
        assert_near(found, truth, 1e-6);
    }
}

#[test]
fn a_late_reshare_counts_for_more_only_with_recency() {
    let rate = |recency, age| rates(recency, &[(Some(1.0), Origin::Itself), (Some(age), Origin::Sharer(0))])[0];
    assert_eq!(rate(0.0, 0.99), rate(0.0, 0.0));
    assert!(rate(2.0, 0.99) < rate(0.0, 0.5));
    assert_near(rate(2.0, 0.0), (0.5 + 3.0) / (0.5 / 10.0 + 0.5), 1e-6);
}

#[test]
fn with_no_times_reshares_only_raise_a_rate() {
    let rate = |count| rates(2.0, &[vec![(None, Origin::Itself)], vec![(None, Origin::Sharer(0)); count]].concat())[0];
    assert_eq!([rate(0), rate(3)], [10.0; 2]);
    assert_near(rate(100), (0.5 + 100.0) / (0.5 / 10.0 + 0.5), 1e-6);
}

#[test]
fn with_no_parents_all_rates_move_together_and_one_of_the_first_is_the_poster() {
    let found = rates(0.0, &[(Some(5.0), Origin::Unknown), (Some(1.0), Origin::Unknown)]);
    let usual = [10.0, 0.01 * 10.0 + 0.99 * 0.1];
    let factor = (0.5 + 0.99) / (0.5 + usual[0] * HOP_TIME.share_within(5.0 * HOUR) + usual[1] * 0.5);
    assert_near(found[0], usual[0] * factor, 1e-6);
    assert_near(found[1], usual[1] * factor, 1e-6);
    assert_near(rates(0.0, &[(None, Origin::Unknown); 4]).iter().sum(), 10.0 + 3.0 * 0.1, 1e-6);
}
