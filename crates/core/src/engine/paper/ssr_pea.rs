//! SSR-PEA (Zhang et al. 2022): evolves plans one seed larger at a time, within a pool of high-degree nodes.
//!
//! It was made for plain influence maximisation. Using DPADV as its fitness is our adaptation.

use rand::RngExt;
use rand_pcg::Pcg64Mcg;

use super::degree::by_degree;
use super::dpadv::{Dpadv, Individual, sort_fittest_first};
use super::draw::draw_unused;
use crate::engine::question::{Allowance, Canceled, Choice, Control, Phase, Scenario, Scratch};
use crate::graph::Node;

const POPULATION: usize = 10;
const CROSSOVER: f64 = 0.6;
const MUTATION: f64 = 0.1;
const GENERATIONS: usize = 15;

pub fn ssr_pea(scenario: &Scenario, allowance: &Allowance, control: &Control) -> Result<Choice, Canceled> {
    let graph = scenario.graph;
    let mean_degree = graph.arc_count() as f64 / graph.node_count() as f64;
    let pool_size = |seeds: usize| seeds.saturating_add((seeds as f64 * (0.04 * mean_degree).exp()).ceil() as usize);
    let ranked = by_degree(scenario, allowance, pool_size(allowance.k()));
    let pool = |seeds: usize| &ranked[..pool_size(seeds.max(1)).min(ranked.len())];
    let scratch = Scratch::new(|| Dpadv::new(graph.node_count()));
    let evaluate = |plans: Vec<Vec<Node>>| {
        control.map(plans.len(), &scratch, |dpadv, index| {
            let plan = plans[index].clone();
            Individual { fitness: dpadv.evaluate(scenario, control, &plan, |_| true), plan }
        })
    };

    let k = allowance.k().min(ranked.len());
    let mut generator = scenario.generator(0);
    let mut population = vec![Individual { plan: Vec::new(), fitness: 0.0 }; POPULATION];
    for stage in 1..=k {
        control.report(Phase::Choosing, stage - 1, k);
        let grow = |Individual { mut plan, .. }| {
            plan.extend(draw_unused(pool(stage), &plan, |_| 1.0, &mut generator));
            plan
        };
        population = evaluate(population.into_iter().map(grow).collect())?;
        sort_fittest_first(&mut population);
        for _ in 0..GENERATIONS {
            if control.is_out_of_time() {
                return Ok(Choice::new(population.swap_remove(0).plan, false));
            }
            let breed = |rank: usize| {
                let pool = pool(if rank < POPULATION / 2 { stage } else { stage - 1 });
                child(scenario, &population, rank, pool, &mut generator)
            };
            let children = evaluate((0..POPULATION).map(breed).collect())?;
            population.iter_mut().zip(children).for_each(|(parent, child)| _ = parent.challenge(child));
            sort_fittest_first(&mut population);
        }
    }
    Ok(Choice::new(population.swap_remove(0).plan, true))
}

/// The child of the individual at `rank`, in a population that has its fittest first.
fn child(
    scenario: &Scenario,
    population: &[Individual],
    rank: usize,
    pool: &[Node],
    generator: &mut Pcg64Mcg,
) -> Vec<Node> {
    let parent = &population[rank].plan;
    let best = &population[0].plan;
    let mut child = parent.clone();
    let mutate = |child: &mut Vec<Node>, position: usize, generator: &mut Pcg64Mcg| {
        let degree = |node| scenario.graph.outgoing().degree(node) as f64;
        child[position] = draw_unused(pool, child, degree, generator).unwrap_or(child[position]);
    };
    if rank == 0 {
        mutate(&mut child, generator.random_range(0..parent.len()), generator);
        return child;
    }
    // What the parent shares with the best stays. Its other positions pair off with the best's other nodes.
    let free: Vec<usize> = (0..parent.len()).filter(|&position| !best.contains(&parent[position])).collect();
    for (&position, &offered) in free.iter().zip(best.iter().filter(|node| !parent.contains(node))) {
        if generator.random_bool(CROSSOVER) {
            child[position] = offered;
        }
    }
    for position in free {
        if generator.random_bool(MUTATION) {
            mutate(&mut child, position, generator);
        }
    }
    child
}
