//! Sets a request up on its graph, within the memory that it may have.

use std::cell::OnceCell;

use counterseed_core::engine::{Arrays, Control, Growth, Scenario, WORLDS_PER_BLOCK, worlds_for_ranges};
use counterseed_core::graph::{Graph, Node};

use crate::contract::{Extent, Failure, Resolver, Task, ValidRequest};
use crate::limits::Limits;

pub struct Setting<'a> {
    pub request: &'a ValidRequest,
    pub graph: &'a Graph,
    pub limits: &'a Limits,
    pub extent: Extent,
    /// The negative seeds that a rule has picked before. Under a time limit, picking again could give others.
    pub picked: Option<&'a [String]>,
}

impl Setting<'_> {
    /// All of it takes turns with other jobs. Any copy of the graph lasts only as long as `work` does.
    pub fn resolve<T>(
        &self,
        control: &Control,
        work: impl FnOnce(&Scenario, Task, Resolver) -> Result<T, Failure>,
    ) -> Result<T, Failure> {
        control.in_turn(|| {
            let copy = OnceCell::new();
            let mut resolver = Resolver::new(self.request, self.graph, &copy, self.limits);
            resolver.picked = self.picked.map(|ids| nodes(self.graph, ids));
            let scenario = resolver.scenario(self.extent, Some(control))?;
            let task = resolver.task(self.request, &scenario)?;
            (control.on_growth)(Growth::Arrays(arrays(&scenario, &task, copy.get())));
            control.check()?;
            let outcome = work(&scenario, task, resolver)?;
            control.check()?;
            Ok(outcome)
        })
    }
}

/// For ids that a result on this graph gave.
pub fn nodes<'a>(graph: &Graph, ids: impl IntoIterator<Item = &'a String>) -> Vec<Node> {
    ids.into_iter().filter_map(|id| graph.labels().find(id)).collect()
}

pub fn ids(graph: &Graph, nodes: &[Node]) -> Vec<String> {
    nodes.iter().map(|&node| graph.labels().get(node).into()).collect()
}

fn arrays(scenario: &Scenario, task: &Task, copy: Option<&Graph>) -> Arrays {
    let arrays = Arrays::of(scenario.graph);
    // Each block of worlds leaves its totals for every plan, and some worlds their own at some tens of checkpoints.
    let totals = match task {
        Task::Evaluate { plans, runs, .. } => {
            runs / WORLDS_PER_BLOCK * (128 + 8 * plans.len())
                + worlds_for_ranges(*runs, scenario.graph) * (256 + 8 * plans.len())
        }
        Task::Recommend { .. } => 0,
    };
    Arrays { shared: arrays.shared + (totals + copy.map_or(0, Graph::bytes)) as u64, ..arrays }
}
