//! Finds the rumour's paths in one world, of the kind that a sample needs.

use super::chokepoints::Chokepoints;
use super::detours::Detours;
use super::gates::Gates;
use super::hops::{Hops, World};
use super::paths::Paths;
use super::race::Race;
use super::routes::Routes;
use crate::engine::worlds::drawing::{Focus, PLAN_TOLL};
use crate::engine::worlds::thinning::thin;
use crate::graph::Node;

/// In a large cascade the noise lies in which branches grow, not in which of their ends are looked at. So beyond
/// this many targets only a share of them is searched, down to one in so many, which buys more worlds.
const MANY_TARGETS: usize = 300;
const USUAL_STRIDE: usize = 8;

/// That holds only if there are branches. Where a pick saves little more than itself, thinning is most of the noise.
/// So the stride is at most this many times the share of the targets that have the rumour from another target.
const STRIDE_PER_ONWARD_SHARE: usize = 20;

/// Each part is made when it is first needed, since no sample needs them all.
#[derive(Default)]
pub struct Finder {
    rumour: Option<Race>,
    routes: Option<Routes>,
    chokepoints: Option<Chokepoints>,
    pub detours: Option<Detours>,
    candidates: Option<Gates>,
    targets: Vec<(u32, f64)>,
}

impl Finder {
    /// In an even contest no way leads round the plan, so the fastest paths are the only ones that matter.
    #[inline(always)]
    pub fn fastest(
        &mut self,
        world: &World,
        hops: &mut Hops,
        candidates: Option<&[Node]>,
        key: u64,
        paths: &mut Paths,
    ) -> f64 {
        let scenario = world.scenario();
        let delay = world.clock.delay;
        let node_count = world.scenario().graph.node_count();
        let rumour = self.rumour.get_or_insert_with(|| Race::new(node_count));
        rumour.spread_unchecked(world, hops);
        // One spread from all candidates rules out most of the targets.
        let gates = candidates.map(|candidates| {
            let gates = self.candidates.get_or_insert_with(|| Gates::new(node_count));
            gates.close(world, hops, [candidates], delay, |node, time| time < rumour.time(node));
            &*gates
        });
        paths.clear();
        paths.size = rumour.arrivals().len();
        self.targets.clear();
        let mut onward = 0;
        for (number, arrival) in rumour.soonest() {
            let value = scenario.values.of(arrival.node);
            if arrival.time <= delay {
                paths.early.push(arrival.node);
            } else if value > 0.0 && gates.is_none_or(|gates| gates.closes_after(arrival.node) + delay < arrival.time) {
                self.targets.push((number, value));
                onward += usize::from(rumour.arrivals()[arrival.from as usize].time > delay);
            }
        }
        let stride = usual_stride(self.targets.len(), onward);
        for (&(number, value), stands_for) in thin(&self.targets, |target| target.1, stride, key) {
            paths.add_fastest(rumour, number, value * stands_for, delay);
        }
        0.0
    }

    #[inline(always)]
    pub fn routes(&mut self, world: &World, hops: &mut Hops, focus: &Focus, paths: &mut Paths) -> f64 {
        let scenario = world.scenario();
        let delay = world.clock.delay;
        let routes = self.routes.get_or_insert_with(|| Routes::new(scenario.graph.node_count()));
        if scenario.is_suspension() {
            return routes.find(world, hops, |node, _| focus.toll(node), paths);
        }
        let gates = self.detours.get_or_insert_with(|| Detours::new(scenario)).close(world, [&focus.plan[..]], delay);
        routes.find(world, hops, |node, time| PLAN_TOLL * u8::from(gates.closes_after(node) + delay < time), paths)
    }

    /// Under a weak correction, every node that it holds counts as suspended. The sets are then only a guide.
    #[inline(always)]
    pub fn chokepoints(&mut self, world: &World, hops: &mut Hops, focus: &Focus, paths: &mut Paths) -> f64 {
        let scenario = world.scenario();
        let node_count = world.scenario().graph.node_count();
        let rumour = self.rumour.get_or_insert_with(|| Race::new(node_count));
        rumour.spread_unchecked(world, hops);
        let detours = (!scenario.is_suspension()).then(|| {
            let detours = self.detours.get_or_insert_with(|| Detours::new(scenario));
            detours.spread(world, hops, [&focus.plan[..]], world.clock.delay);
            &*detours
        });
        let is_suspended = |node| match detours {
            Some(detours) => detours.holds(node),
            None => focus.toll(node) == PLAN_TOLL,
        };
        self.chokepoints.get_or_insert_with(|| Chokepoints::new(node_count)).find(
            world,
            (rumour, hops),
            is_suspended,
            paths,
        )
    }
}

pub fn usual_stride(targets: usize, onward: usize) -> usize {
    (targets / MANY_TARGETS).min(STRIDE_PER_ONWARD_SHARE * onward / targets.max(1)).clamp(1, USUAL_STRIDE)
}
