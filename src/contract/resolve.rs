//! Turns a validated request into the engine's types, by looking its ids up in the graph.

use std::collections::BTreeMap;

use foldhash::HashSet;

use super::request::{AccuracyRequest, ActionName, AlgorithmName, RecommendationRequest, Request, Situation, TieRule};
use super::validate::USUAL_TARGET;
use super::{Code, Failure, HopTimeRequest, Id, NegativeSeeds, Samples, Top, TopBy};
use crate::engine::{
    Accuracy, Action, Algorithm, Allowance, Centrality, Clock, Control, HopTime, NO_DEADLINE, PerNode, Priority,
    SampleCounts, Scenario, Stop, Target, TieBreak, most_central, needed_samples,
};
use crate::formats::excerpt;
use crate::graph::{Graph, Node};
use crate::limits::{Exceeded, Limits};

/// What to do with a scenario.
pub enum Task {
    Recommend {
        allowance: Allowance,
        algorithm: Algorithm,
        samples: Option<Samples>,
    },
    /// The plan comes first, and then its alternatives.
    Evaluate {
        plans: Vec<Vec<Node>>,
        names: Vec<String>,
        runs: usize,
    },
}

pub struct Resolver<'a> {
    graph: &'a Graph,
    limits: &'a Limits,
    situation: Situation,
    pub warnings: Vec<String>,
    /// The negative seeds, best first, if a rule picked them.
    pub picked: Option<Vec<Node>>,
}

impl<'a> Resolver<'a> {
    pub fn new(situation: Situation, graph: &'a Graph, limits: &'a Limits) -> Self {
        Self { graph, limits, situation, warnings: Vec::new(), picked: None }
    }

    /// Picking negative seeds by a rule is real work. With no `control` they are left out, and the rest is checked.
    pub fn scenario(&mut self, control: Option<&Control>) -> Result<Scenario<'a>, Failure> {
        let situation = self.situation.clone();
        let deadline = situation.deadline.unwrap_or(NO_DEADLINE);
        let negative_seeds = match &situation.negative_seeds {
            NegativeSeeds::Listed(ids) => match self.nodes("negative_seeds", ids)? {
                nodes if nodes.is_empty() => {
                    return Err(Code::UnknownNode.because("`negative_seeds`: none of them is in the graph"));
                }
                nodes => nodes,
            },
            NegativeSeeds::Top(rule) => self.pick(*rule, deadline, control)?,
        };
        let tie_break = match situation.tie_break {
            TieRule::Negative => TieBreak::Negative,
            TieRule::Positive => TieBreak::Positive,
            TieRule::Fixed => TieBreak::Fixed(Priority::new(
                &self.nodes("priority", situation.priority.as_deref().unwrap_or_default())?,
            )),
        };
        let action = match situation.action {
            ActionName::Counter => Action::Counter { strength: situation.correction_strength.unwrap_or(1.0) },
            ActionName::Suspend => Action::Suspend { sources: situation.suspend_sources },
        };
        if situation.suspend_sources && situation.delay > 0 {
            let why = "the negative seeds speak in step 1, so with a `delay` suspending them saves nobody";
            self.warnings.push(format!("`suspend_sources`: {why}"));
        }
        Ok(Scenario {
            action,
            deadline,
            tie_break,
            delay: situation.delay,
            clock: self.clock(),
            values: self.amounts("node_values", &situation.node_values, situation.default_value)?,
            ..Scenario::new(self.graph, negative_seeds, situation.random_seed.unwrap_or_default())
        })
    }

    pub fn task(&mut self, request: &Request, scenario: &Scenario) -> Result<Task, Failure> {
        match request {
            Request::Recommendation(request) => {
                let allowance = self.allowance(request)?;
                let (algorithm, samples) = self.algorithm(request, scenario, &allowance)?;
                Ok(Task::Recommend { allowance, algorithm, samples })
            }
            Request::Evaluation(request) => {
                let (mut plans, mut names) =
                    (vec![self.plan("positive_seeds", &request.positive_seeds, scenario)?], Vec::new());
                for (index, alternative) in request.alternatives.iter().flatten().enumerate() {
                    plans.push(self.plan(&format!("alternatives[{index}].seeds"), &alternative.seeds, scenario)?);
                    names.push(alternative.name.clone());
                }
                Ok(Task::Evaluate { plans, names, runs: request.runs.unwrap_or_default() as usize })
            }
        }
    }

    /// Ids that the graph lacks are negative seeds too, and are reported as such.
    fn clock(&self) -> Option<Clock> {
        let Situation { deadline_seconds, delay_seconds, hop_time, shared_at, as_of, .. } = &self.situation;
        let HopTimeRequest { median_seconds, spread } = hop_time.unwrap_or_default();
        let (deadline, delay) = ((*deadline_seconds)?, delay_seconds.unwrap_or_default().abs());
        let shares = shared_at.iter().flatten();
        let ages =
            shares.filter_map(|(id, &time)| Some((self.graph.labels().find(id)?, (*as_of)?.seconds_since(time))));
        Some(Clock::new(deadline, delay, HopTime::new(median_seconds, spread), ages))
    }

    fn pick(&mut self, Top { top, by }: Top, deadline: u32, control: Option<&Control>) -> Result<Vec<Node>, Failure> {
        if top > self.graph.node_count() as u64 {
            return Err(Failure::field(
                "negative_seeds.top",
                format!("the graph has only {} nodes", self.graph.node_count()),
            ));
        }
        let Some(control) = control else { return Ok(Vec::new()) };
        let by = match by {
            TopBy::Degree => Centrality::Degree,
            TopBy::Pagerank => Centrality::PageRank,
            TopBy::Imm => Centrality::Imm,
        };
        let picked = most_central(self.graph, by, top as usize, deadline, &control.with_share_of_time(0.5))?;
        if picked.stop != Stop::Completed {
            self.warnings
                .push("the negative seeds were picked less exactly than usual, for lack of time or memory".into());
        }
        Ok(self.picked.insert(picked.plan).clone())
    }

    fn allowance(&mut self, request: &RecommendationRequest) -> Result<Allowance, Failure> {
        let budget = request.budget.unwrap_or(request.k.unwrap_or_default() as f64);
        let costs = self.amounts("costs", &request.costs, request.default_cost)?;
        let mut set = |field, ids: &Vec<Id>| self.nodes(field, ids).map(HashSet::from_iter);
        let candidates = request.candidates.as_ref().map(|ids| set("candidates", ids)).transpose()?;
        let excluded = request.exclude.as_ref().map(|ids| set("exclude", ids)).transpose()?.unwrap_or_default();
        Ok(Allowance { budget, costs, candidates, excluded })
    }

    fn algorithm(
        &self,
        request: &RecommendationRequest,
        scenario: &Scenario,
        allowance: &Allowance,
    ) -> Result<(Algorithm, Option<Samples>), Failure> {
        let algorithm = match request.algorithm {
            // A suspension that release 0.1.0 left in the queue has neither field.
            AlgorithmName::Bis => Algorithm::Bis(Target {
                ratio: request.target_ratio.unwrap_or(USUAL_TARGET),
                confidence: request.confidence.unwrap_or(USUAL_TARGET),
            }),
            AlgorithmName::BisPaper => {
                let samples = self.samples(request, scenario, allowance)?;
                let counts = SampleCounts { forward: samples.forward as usize, reverse: samples.reverse as usize };
                return Ok((Algorithm::BisPaper(counts), Some(samples)));
            }
            AlgorithmName::Degree => Algorithm::Degree,
            AlgorithmName::Forward => Algorithm::Forward,
            AlgorithmName::Reverse => Algorithm::Reverse,
            AlgorithmName::Greedy => Algorithm::Greedy,
            AlgorithmName::SsrPea => Algorithm::SsrPea,
            AlgorithmName::Pcmcc => Algorithm::Pcmcc,
        };
        Ok((algorithm, None))
    }

    fn samples(
        &self,
        request: &RecommendationRequest,
        scenario: &Scenario,
        allowance: &Allowance,
    ) -> Result<Samples, Failure> {
        let Some(AccuracyRequest { epsilon, gamma, delta }) =
            request.accuracy.filter(|_| !scenario.negative_seeds.is_empty())
        else {
            let [forward, reverse] = [request.forward_samples, request.reverse_samples].map(Option::unwrap_or_default);
            return Ok(Samples { forward, reverse, optimum_lower_bound: None, susceptibility_floor: None });
        };
        let needed = needed_samples(scenario, allowance, Accuracy { epsilon, gamma, delta }).ok_or_else(|| {
            Failure::field("accuracy", "the rumour reaches no candidate in one step, so the optimum has no lower bound; give the sample counts instead")
        })?;
        if needed.forward.max(needed.reverse) > self.limits.max_runs.into() {
            let what = format!(
                "`accuracy`: these values need {:.3e} forward runs and {:.3e} reverse sets a node (a larger `gamma` and `epsilon` need fewer), which",
                needed.forward, needed.reverse
            );
            return Err(Failure::over_limit(Exceeded::new(what, self.limits.max_runs, "--max-runs")));
        }
        Ok(Samples {
            forward: needed.forward as u64,
            reverse: needed.reverse as u64,
            optimum_lower_bound: Some(needed.optimum_lower_bound),
            susceptibility_floor: Some(needed.susceptibility_floor),
        })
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
                let other_way =
                    if self.situation.action == ActionName::Suspend { ", or set `suspend_sources`" } else { "" };
                return Err(Failure::field(
                    field,
                    format!("{id} is a negative seed too; take it out of one list{other_way}"),
                ));
            }
            Some(id) => self.warnings.push(format!(
                "`{field}`: skipped {} that the rule picked as negative seeds, starting with {id}",
                clashes.len()
            )),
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
        let (found, mut seen) = (self.look_up(field, ids.iter().map(|id| (&id.0[..], ())))?, HashSet::default());
        Ok(found.into_iter().map(|(node, ())| node).filter(|&node| seen.insert(node)).collect())
    }

    fn look_up<'i, T>(
        &mut self,
        field: &str,
        entries: impl Iterator<Item = (&'i str, T)>,
    ) -> Result<Vec<(Node, T)>, Failure> {
        let (mut found, mut unknown) = (Vec::new(), Vec::new());
        for (id, payload) in entries {
            match self.graph.labels().find(id) {
                Some(node) => found.push((node, payload)),
                None => unknown.push(id),
            }
        }
        let Some(first) = unknown.first() else { return Ok(found) };
        let listed = unknown.iter().take(5).map(|id| excerpt(id)).collect::<Vec<_>>().join(", ");
        let more = if unknown.len() > 5 { format!(" and {} more", unknown.len() - 5) } else { String::new() };
        if self.situation.ignore_unknown {
            self.warnings.push(format!("`{field}`: skipped {listed}{more}, not in the graph"));
            return Ok(found);
        }
        let hint = match self.graph.labels().iter().find(|label| essence(label).eq(essence(first))) {
            Some(similar) => format!("did you mean {}?", excerpt(similar)),
            None => "`ignore_unknown` skips such ids".into(),
        };
        Err(Code::UnknownNode.because(format!("`{field}`: the graph has no node {listed}{more}; {hint}")))
    }
}

/// A label without its case, spaces and `@`.
fn essence(label: &str) -> impl Iterator<Item = char> {
    label.chars().filter(|letter| !letter.is_whitespace() && *letter != '@').flat_map(char::to_lowercase)
}
