//! What it takes to skip from one live arc of a list to the next, without a coin for each in between.

use super::{Adjacency, Chance};

/// The highest chance in a list of arcs.
#[derive(Clone, Copy, Debug)]
pub struct Ceiling {
    /// At that chance, this times a standard exponential number, rounded down, is how many dead arcs come next.
    pub gap: f32,
    /// The chance itself if some arcs have a lower one, and otherwise 0.
    pub if_mixed: Chance,
    /// The chance that some arc of the list would be live at it.
    pub of_any: f32,
}

pub fn ceilings(lists: &Adjacency) -> Vec<Ceiling> {
    // Neighbouring lists often have the same chance, and the logarithm costs more than all else.
    let mut last = (Chance::NEVER, f32::MAX);
    let ceiling = |node| {
        let chances = lists.of(node).1.iter();
        let (lowest, highest) =
            chances.fold((Chance::ALWAYS, Chance::NEVER), |(low, high), &chance| (low.min(chance), high.max(chance)));
        if highest != last.0 {
            last = (highest, (-1.0 / libm::log1p(-highest.probability())).min(f32::MAX.into()) as f32);
        }
        let of_any = -libm::expm1f(-(lists.degree(node) as f32) / last.1);
        Ceiling { gap: last.1, of_any, if_mixed: if lowest < highest { highest } else { Chance::NEVER } }
    };
    (0..lists.node_count() as u32).map(ceiling).collect()
}
