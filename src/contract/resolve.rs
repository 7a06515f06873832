//! Turns a validated request into the engine's types, by looking its ids up in the graph.

use std::cell::OnceCell;
use std::collections::BTreeMap;

use counterseed_core::engine::{
    Action, Algorithm, Allowance, Arrays, Centrality, Clock, Control, Growth, HopTime, NO_DEADLINE, PerNode, Priority,
    Scenario, StopReason, TieBreak, most_central,
};
use counterseed_core::graph::{Graph, Node};
use counterseed_core::learn::{Expanded, Forecast, bytes_to_expand};
use counterseed_import::{Message, excerpt};
use foldhash::HashSet;

use super::algorithm::algorithm;
use super::choices::TieRule;
use super::ids::{listed, mistyped};
use super::request::{Ask, RecommendationRequest, Situation};
use super::sharers::Sharers;
use super::vicinity::{Extent, part_for};
use super::{Code, Failure, HopTimeRequest, Id, NegativeSeeds, Samples, Timing, Top, TopBy, ValidRequest};
use crate::limits::Limits;

/// What to do with a scenario.
pub enum Task {
    Recommend {
        allowance: Allowance,
        algorithm: Algorithm,
        samples: Option<Samples>,
        /// The allowance is then only a cap.
        target_saving: Option<f64>,
    },
    /// The plan comes first, and then its alternatives.
    Evaluate { plans: Vec<Vec<Node>>, names: Vec<String>, runs: usize },
}

pub struct Resolver<'a> {
    stored: &'a Graph,
    /// The stored graph, or else its copy.
    graph: &'a Graph,
    /// Where the graph is kept once it is cut down, expanded or scaled for this rumour.
    copy: &'a OnceCell<Graph>,
    limits: &'a Limits,
    request: &'a ValidRequest,
    situation: &'a Situation,
    pub warnings: Vec<Message>,
    /// The negative seeds, best first, if a rule picked them. If they are set beforehand, they stand.
    pub picked: Option<Vec<Node>>,
    /// Those that only a learnt graph has.
    pub assumptions: Vec<Message>,
    /// On a learnt graph.
    pub forecast: Option<Forecast>,
}

impl<'a> Resolver<'a> {
    pub fn new(request: &'a ValidRequest, graph: &'a Graph, copy: &'a OnceCell<Graph>, limits: &'a Limits) -> Self {
        let situation = &request.situation;
        Self {
            stored: graph,
            graph,
            copy,
            limits,
            request,
            situation,
            warnings: Vec::new(),
            picked: None,
            assumptions: Vec::new(),
            forecast: None,
        }
    }

    /// Picking negative seeds by a rule is real work, and so is scaling. With no `control` both are left out, and the
    /// rest is checked.
    pub fn scenario(&mut self, extent: Extent, control: Option<&Control>) -> Result<Scenario<'a>, Failure> {
        let situation = self.situation;
        let stored = self.stored;
        let last_step = situation.deadline.unwrap_or(NO_DEADLINE);
        let hop_time = situation.hop_time.or(stored.learnt().map(|it| it.hop_time.into())).unwrap_or_default();
        let picked;
        let ids = match &situation.negative_seeds {
            NegativeSeeds::Listed(ids) => ids,
            NegativeSeeds::Top(rule) => {
                let label = |node| Id(stored.labels().get(node).into());
                picked = Vec::from_iter(self.pick(*rule, last_step, control)?.into_iter().map(label));
                &picked
            }
        };
        let sizes = self.copy_graph(ids, hop_time, extent, control)?;
        let negative_seeds = self.nodes("negative_seeds", ids)?;
        if negative_seeds.is_empty() && !ids.is_empty() {
            return Err(Code::UnknownNode.because("`negative_seeds`: none of them is in the graph"));
        }
        let tie_break = match situation.tie_break {
            TieRule::Negative => TieBreak::Negative,
            TieRule::Positive => TieBreak::Positive,
            TieRule::Fixed => TieBreak::Fixed(Priority::new(
                &self.nodes("priority", situation.priority.as_deref().unwrap_or_default())?,
            )),
        };
        let action = match situation.is_suspension() {
            true => Action::Suspend { sources: situation.may_suspend_sources() },
            false => Action::Counter { strength: situation.correction_strength.unwrap_or(1.0) },
        };
        if situation.may_suspend_sources() && situation.delay > 0 {
            let why = "the negative seeds speak in step 1, so with a `delay` suspending them saves nobody";
            self.warnings.push(Message::new(format!("`suspend_sources`: {why}")).hint("suspend_sources"));
        }
        let values = self.amounts("node_values", &situation.node_values, situation.default_value)?;
        let mut scenario = Scenario::new(self.graph, negative_seeds, situation.random_seed.unwrap_or_default());
        scenario.action = action;
        scenario.values = values.with_multiples(self.graph.labels().len(), &sizes);
        Ok(match situation.timing() {
            Timing::Steps { delay, .. } => scenario.in_steps(last_step, delay, tie_break),
            Timing::Clock { deadline, delay } => {
                let hop_time = HopTime::new(hop_time.median_seconds, hop_time.spread);
                scenario.by_clock(Clock::new(deadline, delay, hop_time, self.ages()))
            }
        })
    }

    pub fn task(&mut self, request: &ValidRequest, scenario: &Scenario) -> Result<Task, Failure> {
        if request.has_plans() && self.stored.learnt().is_some_and(|learnt| !learnt.knows_senders) {
            return Err(Failure::field(
                "graph",
                "its log names no parents and came with no follow graph, so it does not show who passes a rumour on, \
                 and no plan can be made or scored. Evaluate the empty plan for a forecast of the whole item, or read \
                 the log again with `parent` or `follows`",
            ));
        }
        match &request.ask {
            Ask::Recommendation(request) => {
                let allowance = self.allowance(request)?;
                let (algorithm, samples) = algorithm(request, scenario, &allowance, self.limits)?;
                Ok(Task::Recommend { allowance, algorithm, samples, target_saving: request.target_saving })
            }
            Ask::Evaluation(request) => {
                let mut plans = vec![self.plan("positive_seeds", &request.positive_seeds, scenario)?];
                let mut names = Vec::new();
                for (index, alternative) in request.alternatives.iter().flatten().enumerate() {
                    plans.push(self.plan(&format!("alternatives[{index}].seeds"), &alternative.seeds, scenario)?);
                    names.push(alternative.name.clone());
                }
                Ok(Task::Evaluate { plans, names, runs: request.runs.unwrap_or_default() as usize })
            }
        }
    }

    /// Cuts the graph down, expands it or scales it, where any of that is called for. Returns how many accounts each
    /// nameless node then stands for.
    fn copy_graph(
        &mut self,
        seeds: &[Id],
        hop_time: HopTimeRequest,
        extent: Extent,
        control: Option<&Control>,
    ) -> Result<Vec<f64>, Failure> {
        let situation = self.situation;
        let part = part_for(self.request, seeds, self.stored, extent);
        let graph = part.as_ref().unwrap_or(self.stored);
        let reserve = |bytes: u64| {
            control.map_or(Ok(()), |control| {
                (control.on_growth)(Growth::Arrays(Arrays { shared: bytes, per_thread: 0 }));
                control.check()
            })
        };
        if let Some(learnt) = graph.learnt() {
            reserve(bytes_to_expand(graph.bytes() as u64, graph.node_count() as u64))?;
            let sharers = Sharers::new(seeds, situation, graph, learnt);
            self.warnings.extend(sharers.warnings(self.stored.labels()));
            let forecast = self.forecast.insert(sharers.forecast());
            self.assumptions = sharers.assumptions(forecast);
            let Expanded { graph, sizes } = sharers.expand(hop_time, forecast);
            self.graph = self.copy.get_or_init(|| graph);
            return Ok(sizes);
        }
        let unused = "`shared_from` is evidence only on a graph that was learnt from a share log, and was not used";
        self.warnings.extend(situation.shared_from.as_ref().map(|_| Message::new(unused).hint("shared_from")));
        if control.is_some() && situation.scale() != 1.0 {
            reserve(graph.bytes() as u64)?;
            self.graph = self.copy.get_or_init(|| graph.scaled(situation.scale()));
        } else if let Some(part) = part {
            self.graph = self.copy.get_or_init(|| part);
        }
        Ok(Vec::new())
    }

    /// How long ago the negative seeds shared. Ids that the graph lacks are reported as negative seeds.
    fn ages(&self) -> impl Iterator<Item = (Node, f64)> {
        let Situation { shared_at, as_of, .. } = self.situation;
        let shares = shared_at.iter().flatten();
        shares.filter_map(|(id, &time)| Some((self.graph.labels().find(id)?, (*as_of)?.seconds_since(time))))
    }

    fn pick(&mut self, Top { top, by }: Top, deadline: u32, control: Option<&Control>) -> Result<Vec<Node>, Failure> {
        if top > self.graph.node_count() as u64 {
            return Err(Failure::field(
                "negative_seeds.top",
                format!("the graph has only {} nodes", self.graph.node_count()),
            ));
        }
        let Some(control) = control.filter(|_| self.picked.is_none()) else {
            return Ok(self.picked.clone().unwrap_or_default());
        };
        let by = match by {
            TopBy::Degree => Centrality::Degree,
            TopBy::Pagerank => Centrality::PageRank,
            TopBy::Imm => Centrality::Imm,
        };
        (control.on_growth)(Growth::Arrays(Arrays::of(self.graph)));
        control.check()?;
        let picked = most_central(self.graph, by, top as usize, deadline, &control.with_share_of_time(0.5))?;
        if picked.stop != StopReason::Completed {
            self.warnings
                .push("the negative seeds were picked less exactly than usual, for lack of time or memory".into());
        }
        Ok(self.picked.insert(picked.plan).clone())
    }

    fn allowance(&mut self, request: &RecommendationRequest) -> Result<Allowance, Failure> {
        let uncapped = if request.has_costs() { f64::INFINITY } else { self.limits.max_seeds as f64 };
        let budget = request.budget.or(request.k.map(|k| k as f64)).unwrap_or(uncapped);
        let costs = self.amounts("costs", &request.costs, request.default_cost)?;
        let mut set = |field, ids: &Vec<Id>| self.nodes(field, ids).map(HashSet::from_iter);
        let candidates = request.candidates.as_ref().map(|ids| set("candidates", ids)).transpose()?;
        let excluded = request.exclude.as_ref().map(|ids| set("exclude", ids)).transpose()?.unwrap_or_default();
        // A job that was accepted keeps its `k`, even if the limit has fallen since.
        let most_nodes = request.k.unwrap_or(self.limits.max_seeds) as usize;
        Ok(Allowance { budget, costs, most_nodes, candidates, excluded })
    }

    /// Unless sources may be suspended, a listed negative seed in a plan is a mistake. One that a rule picked could
    /// not be known, and is skipped.
    fn plan(&mut self, field: &str, ids: &[Id], scenario: &Scenario) -> Result<Vec<Node>, Failure> {
        let (clashes, plan): (Vec<Node>, _) = self
            .nodes(field, ids)?
            .into_iter()
            .partition(|&node| scenario.is_negative_seed(node) && !scenario.may_choose_sources());
        match clashes.first().map(|&node| excerpt(self.graph.labels().get(node))) {
            Some(id) if self.picked.is_none() => {
                let problem = format!("{id} is a negative seed too; take it out of one list");
                return Err(match self.situation.is_suspension() {
                    true => Failure::field(field, problem + ", or set `suspend_sources`").hint("suspend_sources"),
                    false => Failure::field(field, problem),
                });
            }
            Some(id) => self.warnings.push(
                format!(
                    "`{field}`: skipped {} that the rule picked as negative seeds, starting with {id}",
                    clashes.len()
                )
                .into(),
            ),
            None => {}
        }
        Ok(plan)
    }

    fn amounts(
        &mut self,
        field: &str,
        listed: &Option<BTreeMap<String, f64>>,
        default: Option<f64>,
    ) -> Result<PerNode, Failure> {
        // JSON can spell a negative zero.
        let entries = listed.iter().flatten().map(|(id, amount)| (&id[..], amount.abs()));
        Ok(PerNode::new(default.unwrap_or(1.0).abs(), &self.look_up(field, entries)?))
    }

    /// The distinct nodes, in the order of their first mention.
    fn nodes(&mut self, field: &str, ids: &[Id]) -> Result<Vec<Node>, Failure> {
        let found = self.look_up(field, ids.iter().map(|id| (&id.0[..], ())))?;
        let mut seen = HashSet::default();
        Ok(found.into_iter().map(|(node, ())| node).filter(|&node| seen.insert(node)).collect())
    }

    fn look_up<'i, T>(
        &mut self,
        field: &str,
        entries: impl Iterator<Item = (&'i str, T)>,
    ) -> Result<Vec<(Node, T)>, Failure> {
        let mut found = Vec::new();
        let mut unknown = Vec::new();
        for (id, payload) in entries {
            match self.graph.labels().find(id) {
                Some(node) => found.push((node, payload)),
                None => unknown.push(id),
            }
        }
        let Some(first) = unknown.first() else { return Ok(found) };
        let listed = listed(&unknown);
        if self.situation.ignore_unknown {
            self.warnings.push(format!("`{field}`: skipped {listed}, not in the graph").into());
            return Ok(found);
        }
        let unknown =
            |advice: &str| Code::UnknownNode.because(format!("`{field}`: the graph has no node {listed}; {advice}"));
        Err(match self.stored.labels().similar(first).or_else(|| mistyped(first, self.stored.labels())) {
            Some(similar) => unknown(&format!("did you mean {}?", excerpt(similar))),
            None => unknown("`ignore_unknown` skips such ids").hint("ignore_unknown"),
        })
    }
}
