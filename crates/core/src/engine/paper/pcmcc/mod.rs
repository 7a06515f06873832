//! PCMCC (Gu et al. 2025): communities evolve their own parts of the plan, and merge as they stall.

mod island;
mod region;

use std::cmp::Reverse;

use crate::engine::paper::dpadv::{Dpadv, Individual, sort_fittest_first};
use crate::engine::question::{Allowance, Canceled, Choice, Control, Phase, Scenario, Scratch, StopReason};
use crate::graph::{Node, top};
use island::{Habitat, Island};
use region::{PARTS, Region};

const MOST_ROUNDS: usize = 26;
const ROUND_THAT_MERGES_ALL: usize = 20;
const PATIENCE: usize = 3;

struct Community {
    /// The parts of the region that it holds, one bit each.
    parts: u32,
    /// Best score first.
    candidates: Vec<Node>,
    budget: usize,
    /// None while the budget is 0.
    islands: Vec<Island>,
    record: f64,
    stalled_for: usize,
}

impl Community {
    fn best(&self) -> Option<&Individual> {
        self.islands.iter().map(|island| &island[0]).min_by(|a, b| a.fitness.total_cmp(&b.fitness))
    }
}

pub fn pcmcc(scenario: &Scenario, allowance: &Allowance, control: &Control) -> Result<Choice, Canceled> {
    let scratch = Scratch::new(|| Dpadv::new(scenario.graph.node_count()));
    let mut region = scratch.with(|dpadv| Region::new(scenario, allowance, control, dpadv));
    if let Some(stop) = region.partition(scenario, control)? {
        return Ok(Choice {
            plan: top(region.candidates.iter().map(|&node| (node, region.score(node))), allowance.k()),
            stop,
        });
    }
    let mut communities = found_communities(&region, allowance.k());
    let mut record = Individual { plan: Vec::new(), fitness: f64::MAX };
    for round in 1..=MOST_ROUNDS {
        control.report(Phase::Choosing, round - 1, MOST_ROUNDS);
        let tasks: Vec<(&Community, &Island)> = communities
            .iter()
            .flat_map(|community| community.islands.iter().map(move |island| (community, island)))
            .collect();
        let evolved = control.map(tasks.len(), &scratch, |dpadv, task| {
            let (Community { parts, candidates, budget, .. }, island) = tasks[task];
            let generator = scenario.generator((round * PARTS + task) as u64);
            let region = &region;
            Habitat { scenario, control, region, parts: *parts, candidates, budget: *budget, dpadv, generator }
                .evolve(island)
        })?;
        communities
            .iter_mut()
            .flat_map(|community| &mut community.islands)
            .zip(evolved)
            .for_each(|(old, new)| *old = new);
        communities.iter_mut().for_each(end_round);

        let plan: Vec<Node> =
            communities.iter().filter_map(Community::best).flat_map(|best| best.plan.clone()).collect();
        let fitness = scratch.with(|dpadv| dpadv.evaluate(scenario, control, &plan, |_| true));
        record.challenge(Individual { plan, fitness });
        if control.is_out_of_time() {
            return Ok(Choice { plan: record.plan, stop: StopReason::TimeLimit });
        }
        if matches!(&communities[..], [only] if only.stalled_for >= PATIENCE) {
            break;
        }
        merge_stalled(&mut communities, &region, round >= ROUND_THAT_MERGES_ALL);
    }
    Ok(Choice::new(record.plan, true))
}

/// One community a part. Seats go one at a time to the part with the most rumour mass per seat that can use one.
fn found_communities(region: &Region, k: usize) -> Vec<Community> {
    let found = |part: usize| Community {
        parts: 1 << part,
        candidates: region.candidates_of(1 << part),
        budget: 0,
        islands: Vec::new(),
        record: f64::MAX,
        stalled_for: 0,
    };
    let mut communities: Vec<Community> = (0..region.masses.len()).map(found).collect();
    for _ in 0..k.min(region.candidates.len()) {
        let claim = |(community, mass): &(&mut Community, &f64)| **mass / (community.budget as f64 + 0.5);
        let open = communities
            .iter_mut()
            .zip(&region.masses)
            .filter(|(community, _)| community.budget < community.candidates.len());
        if let Some((community, _)) = open.max_by(|a, b| claim(a).total_cmp(&claim(b))) {
            community.budget += 1;
            community.islands = vec![Island::new()];
        }
    }
    communities
}

/// Passes each island's best to the next round the ring, and counts the rounds without progress.
fn end_round(community: &mut Community) {
    let bests: Vec<Individual> = community.islands.iter().map(|island| island[0].clone()).collect();
    if bests.len() > 1 {
        for (island, migrant) in community.islands.iter_mut().zip(bests.iter().cycle().skip(1)) {
            island.last_mut().map(|worst| worst.challenge(migrant.clone()));
            sort_fittest_first(island);
        }
    }
    let best = community.best().map_or(f64::MAX, |best| best.fitness);
    community.stalled_for = if best < community.record { 0 } else { community.stalled_for + 1 };
    community.record = community.record.min(best);
}

fn merge_stalled(communities: &mut Vec<Community>, region: &Region, merges_all: bool) {
    while communities.len() > 1
        && let Some(position) = communities.iter().position(|community| merges_all || community.stalled_for >= PATIENCE)
    {
        let stalled = communities.remove(position);
        let strength = |other: &Community| region.link_strength(stalled.parts, other.parts).to_bits();
        let partner = communities.iter_mut().min_by_key(|other| Reverse(strength(other))).expect("one is left");
        // Every island keeps its individuals, each joined with the one of the same rank from the other side.
        let joined = |own: &[Island], other: &[Island]| -> Vec<Island> {
            let join = |(index, island): (usize, &Island)| {
                let mates = other.get(index % other.len().max(1));
                let mate = |rank: usize| mates.map_or(&[][..], |mates| &mates[rank].plan);
                let unrated = |(rank, own): (usize, &Individual)| Individual {
                    plan: [&own.plan, mate(rank)].concat(),
                    fitness: f64::NAN,
                };
                island.iter().enumerate().map(unrated).collect()
            };
            own.iter().enumerate().map(join).collect()
        };
        let islands = [joined(&partner.islands, &stalled.islands), joined(&stalled.islands, &partner.islands)].concat();
        let parts = partner.parts | stalled.parts;
        let budget = partner.budget + stalled.budget;
        *partner = Community {
            parts,
            candidates: region.candidates_of(parts),
            budget,
            islands,
            record: f64::MAX,
            stalled_for: 0,
        };
    }
}
