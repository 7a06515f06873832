//! Turns a job on a feed's item into one on a graph, so that it keeps the shares, actions and model that it started with.

use std::cell::OnceCell;
use std::sync::Arc;
use std::time::{Duration, Instant};

use counterseed_core::feed::{Action, View};
use counterseed_core::graph::Graph;
use counterseed_core::learn::Subject;
use counterseed_core::memory::Need;
use counterseed_import::{ProbabilityRule, ReadAs, ReadGraph, excerpt};
use foldhash::HashSet;

use super::actions::label_of_item;
use super::{Current, Feeds};
use crate::blocking::{PATIENCE, query};
use crate::contract::{ActionTaken, Code, Failure, Request, Situation, SoFar, ValidRequest, nodes_to_keep};
use crate::limits::{Exceeded, Limits};
use crate::memory::Reservation;
use crate::store::{GraphRecord, new_id, now};

/// A sharer in a request, with its copies, and the parts of the graph that is kept.
const BYTES_PER_SHARER: u64 = 2000;
const BYTES_PER_NODE: u64 = 300;
const BYTES_PER_ARC: u64 = 32;

/// A request that needs its feed no more.
pub struct FeedJob {
    pub request: ValidRequest,
    /// It is stored already.
    pub graph: GraphRecord,
    /// The place up to which the feed had been read.
    pub seen: i64,
}

impl Feeds {
    /// It blocks. The request names a feed and an item.
    pub fn job(
        self: &Arc<Self>,
        mut request: Request,
        limits: &Limits,
        memory: &Reservation,
    ) -> Result<FeedJob, Failure> {
        refuse_own_sharers(&request.situation)?;
        let name = request.situation.feed.clone().unwrap_or_default();
        let feed = query(self.find(&name))?;
        query(feed.first_model())?;
        request.situation.graph = new_id();
        let read_as =
            ReadAs { probability: ProbabilityRule::Learned, follows: feed.record.follows.clone(), ..ReadAs::default() };
        let (request, graph, seen) = feed.look_at_copy(|copy, view| {
            let reserve = |bytes| {
                memory
                    .grants(Need::up_to(bytes))
                    .then_some(())
                    .ok_or(Code::MemoryBusy.because("there is too little memory for the item's shares"))
            };
            let item = label_of_item(view.feed.forest(), request.situation.item.as_ref().map_or("", |item| &item.0));
            let shares = view.feed.forest().shares_of_item(&item);
            if shares > limits.max_seeds {
                return Err(Failure::over_limit(Exceeded::new(
                    format!("`item`: its {shares} shares"),
                    limits.max_seeds,
                    "--max-seeds",
                )));
            }
            let assumed = OnceCell::new();
            let whole = view.model.graph.as_ref().unwrap_or_else(|| assumed.get_or_init(|| view.assumed_graph()));
            reserve(BYTES_PER_SHARER * shares)?;
            let as_of = fill_in_sharers(&mut request.situation, view, &item)?;
            let mut nodes = nodes_to_keep(&request, whole);
            let bytes_of = |&node| BYTES_PER_NODE + BYTES_PER_ARC * whole.outgoing().degree(node) as u64;
            reserve(BYTES_PER_SHARER * shares + nodes.iter().map(bytes_of).sum::<u64>())?;
            // The model may be older than an erasure, and a follow graph keeps the account.
            nodes.retain(|&node| !copy.has_erased(&feed.record, whole.labels().get(node)));
            let graph = with_named_accounts(whole.part(nodes), &request, view);
            request.situation.actions = actions_on(&request, &graph, view, &item, as_of);
            let seen = copy.version.unwrap_or_default().head;
            Ok((request.validated(&read_as, limits)?, graph, seen))
        })??;
        let read = ReadGraph { graph, read_as, first_arcs: Vec::new(), warnings: Vec::new() };
        let graph = query(self.registry.keep_for_job(&request.situation.graph, &name, read, memory))?;
        Ok(FeedJob { request, graph, seen })
    }
}

impl Current {
    /// A job keeps its model, so it must not be given the assumed one just before the first is learnt.
    async fn first_model(&self) -> Result<(), Failure> {
        let started = Instant::now();
        while self.open.learning.is_first(&self.record) {
            if started.elapsed() > PATIENCE {
                return Err(Code::Unavailable.because("the feed is still learning its first model; try again shortly"));
            }
            tokio::time::sleep(Duration::from_millis(10)).await;
        }
        Ok(())
    }
}

fn refuse_own_sharers(situation: &Situation) -> Result<(), Failure> {
    let given = [
        ("negative_seeds", !situation.negative_seeds.is_empty_list()),
        ("shared_at", situation.shared_at.is_some()),
        ("shared_from", situation.shared_from.is_some()),
        ("actions", situation.actions.is_some()),
    ];
    given.into_iter().find(|&(_, is_given)| is_given).map_or(Ok(()), |(field, _)| {
        Err(Failure::field(field, "comes from the feed; leave it out, or give `graph` in place of `feed` and `item`"))
    })
}

/// Returns the moment of asking.
fn fill_in_sharers(situation: &mut Situation, view: View, item: &str) -> Result<i64, Failure> {
    let as_of = situation.as_of.unwrap_or(now().into());
    let moment = as_of.within_range("as_of")?;
    let so_far = SoFar::of(&view.sharers(item, moment), view.feed.forest().accounts());
    if so_far.ids.is_empty() {
        return Err(Failure::field(
            "item",
            format!("the feed has no share of {} by a named account up to {as_of}", excerpt(item)),
        ));
    }
    let Situation { negative_seeds, shared_at, shared_from, .. } = so_far.situation(String::new());
    let is_by_clock = situation.step_field().is_none() || situation.deadline_seconds.is_some();
    situation.negative_seeds = negative_seeds;
    situation.shared_from = shared_from;
    situation.shared_at = shared_at.filter(|_| is_by_clock);
    situation.as_of = Some(as_of).filter(|_| is_by_clock);
    Ok(moment)
}

/// A plan or a list may name an account that the feed has met since it last learnt.
fn with_named_accounts(graph: Graph, request: &Request, view: View) -> Graph {
    let sharers = HashSet::from_iter(request.listed_seeds());
    let is_known = |account: &&str| !sharers.contains(account) && view.feed.forest().knows_account(account);
    graph.with_newcomers(request.other_ids().filter(is_known))
}

/// Those that had begun, and that touch the item or an account that it can reach.
fn actions_on(request: &Request, graph: &Graph, view: View, item: &str, as_of: i64) -> Option<Vec<ActionTaken>> {
    let sharers = HashSet::from_iter(request.listed_seeds());
    let is_by_clock = request.situation.as_of.is_some();
    let applies = |Action { subject, restraint, .. }: &&Action| {
        let is_near = match subject {
            Subject::Post { item: own, account } => own == item && sharers.contains(&account[..]),
            Subject::Account(account) => sharers.contains(&account[..]) || graph.labels().find(account).is_some(),
            Subject::Item(own) => own == item,
        };
        is_near
            && restraint.strength > 0.0
            && if is_by_clock { restraint.time <= as_of } else { restraint.is_in_force(as_of) }
    };
    Some(Vec::from_iter(view.actions.iter().filter(applies).map(ActionTaken::of))).filter(|actions| !actions.is_empty())
}
