//! Small audiences are reached with a chance below 1, which tiny graphs hardly ever need.

use counterseed_core::engine::Cores;
use counterseed_core::graph::{AccountRates, Adjacency, Calibrations, Graph, Labels, Learnt, LogNormal, Prior};
use counterseed_import::ReadAs;
use serde_json::{Value, json};

use crate::answer::{Question, compute};
use crate::contract::{Kind, Request};
use crate::limits::Limits;

#[test]
fn many_old_sharers_with_small_audiences_add_up_to_what_is_still_to_come() {
    let hop_time = LogNormal::USUAL;
    let newcomer = AccountRates { outside: [0.5; 2], post_scale: 1.0, posting: 0.1 };
    let priors = [Prior { shape: 1.0, recency: 0.0 }; 2];
    let learnt = Learnt {
        hop_time,
        bot_seconds: 0.0,
        rates_by_account: Vec::new(),
        newcomer,
        priors,
        onward: 1e-9,
        knows_senders: true,
        calibrations: Calibrations::default(),
        fit: None,
    };
    let graph = Graph::new(Labels::default(), Adjacency::with_capacity(0)).with_learnt(learnt);
    let ids = || (0..2000).map(|id| id.to_string());
    let request = json!({
        "graph": "", "negative_seeds": Vec::from_iter(ids()), "positive_seeds": [], "runs": 2048, "random_seed": 1,
        "shared_at": Value::from_iter(ids().map(|id| (id, "2026-03-13T09:00:00Z"))), "as_of": "2026-03-13T10:00:00Z",
        "deadline_seconds": 7200, "shared_from": {}
    });
    let limits = Limits::default();
    let cores = Cores::new(2);
    let request = Request::parse(Kind::Evaluation, request.to_string().as_bytes())
        .unwrap()
        .validated(&ReadAs::of_log(), &limits)
        .unwrap();
    let result = compute(
        Question { request: &request, graph: &graph, read_as: &ReadAs::of_log(), limits: &limits },
        &cores.control(),
    )
    .unwrap()
    .result;
    // Each has posted, and got no reshare where a quarter of one was expected.
    let truth = 2000.0 * 0.5 / 1.25 * (hop_time.share_within(3.0 * 3600.0) - 0.5);
    assert!((result.spread().unchecked.mean / truth - 1.0).abs() < 0.005, "{result:?} {truth}");
}
