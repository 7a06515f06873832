//! What a graph's shape says against reading each row `u v` as "u influences v".

use counterseed_core::graph::{Graph, Node};

use super::error::{ReadError, excerpt};
use crate::message::Message;

/// With fewer arcs than this, a graph's shape may be chance.
pub const FEWEST_ARCS_TO_JUDGE: usize = 100;

/// With fewer than this, it may be an example that somebody wrote in that shape, and so it brings no refusal.
const FEWEST_ARCS_TO_REFUSE: usize = 1000;

/// A forest has one arc for each account that hears, or for each that speaks. A near one has up to so many.
const ARCS_OF_A_FOREST: f64 = 1.1;

pub const TURN_ROUND: &str =
    "if a row means \"u follows v\", the direction is reversed, so read the graph again with the opposite `direction`";

pub fn direction_warning(graph: &Graph) -> Option<Message> {
    if graph.arc_count() < FEWEST_ARCS_TO_JUDGE || !graph.seems_reversed() {
        return None;
    }
    let outgoing = graph.outgoing();
    let incoming = graph.incoming();
    let hub = graph.nodes().rev().max_by_key(|&node| incoming.degree(node))?;
    let id = excerpt(graph.labels().get(hub));
    let inward = incoming.degree(hub);
    let outward = outgoing.degree(hub);
    let warning = Message::new(format!(
        "most accounts hear from nobody and a few from very many, as {id} does (arcs in {inward}, out {outward}); \
         {TURN_ROUND}, or with `direction=both` if the ties are mutual"
    ));
    Some(warning.hint("direction"))
}

/// For a list that gives neither a direction nor probabilities, and was read forward.
pub fn check_unstated_direction(graph: &Graph) -> Result<(), ReadError> {
    if graph.arc_count() < FEWEST_ARCS_TO_REFUSE {
        return Ok(());
    }
    if is_listed_once(graph) {
        let refusal = ReadError::invalid(
            "`direction`: each pair is listed once, with its ids in order, as friendships are; set `direction=both` if \
             the ties are mutual, or `direction=forward` if each first account influences the second",
        );
        return Err(refusal.hint_value("direction", "both").hint_value("direction", "forward"));
    }
    if graph.seems_reversed() {
        let refusal = ReadError::invalid(
            "`direction`: most accounts hear from nobody and a few from very many, as in a list of follows or \
             mentions; set `direction=reverse` if each first account listens to the second, `direction=both` if the \
             ties are mutual, or `direction=forward` to read it as it is",
        );
        return Err(refusal
            .hint_value("direction", "reverse")
            .hint_value("direction", "both")
            .hint_value("direction", "forward"));
    }
    Ok(())
}

/// Whether the order of each pair comes from its ids, and so says nothing of who hears whom.
fn is_listed_once(graph: &Graph) -> bool {
    let label = |node| graph.labels().get(node);
    let is_kept = |is_less: fn(&str, &str) -> bool| {
        let mut orders = graph.outgoing().arcs().map(|(source, target, _)| is_less(label(source), label(target)));
        orders.next().is_some_and(|first| orders.all(|order| order == first))
    };
    // The first is the order of numbers, and of ids such as `n9` and `n10`.
    if !is_kept(|a, b| (a.len(), a) < (b.len(), b)) && !is_kept(|a, b| a < b) {
        return false;
    }
    let speaks = |&node: &Node| graph.outgoing().degree(node) > 0;
    let hears = |&node: &Node| graph.incoming().degree(node) > 0;
    // A tree that is numbered from its root is in order too.
    let forest = graph.nodes().filter(speaks).count().max(graph.nodes().filter(hears).count());
    // So are two kinds of name, such as `author7` and `reader3`.
    let are_two_kinds = !graph.nodes().any(|node| speaks(&node) && hears(&node)) && label(0).parse::<u64>().is_err();
    graph.arc_count() as f64 > ARCS_OF_A_FOREST * forest as f64 && !are_two_kinds
}
