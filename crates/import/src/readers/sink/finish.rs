//! Builds the graph from what the sink holds, and says what was assumed, merged or skipped.

use counterseed_core::graph::{Chance, Direction, Graph, Labels, Node, Probability};

use super::Sink;
use crate::direction::check_unstated_direction;
use crate::error::{ReadError, count_was, excerpt};
use crate::message::Message;
use crate::options::{ArcView, DirectionName, NodeNames, ProbabilityRule};
use crate::readers::names::check_names;
use crate::readers::naming::{warn_of_float_id, word};

pub const FIRST_ARCS: usize = 5;

/// They are looked for among this many rows, since rows may repeat.
const FIRST_ROWS: usize = 1000;

impl Sink<'_> {
    /// The graph, and its first arcs in the order of the file.
    pub fn finish(mut self) -> Result<(Graph, Vec<ArcView>), ReadError> {
        let Self { reading, options, .. } = self;
        let skipped = self.skipped.iter().map(|(why, count, place)| {
            format!("{} skipped {why}, starting with {}", count_was(*count, "row"), reading.place(*place))
        });
        if self.builder.row_count() == 0 {
            let reasons: String = skipped.map(|skipped| format!("; {skipped}")).collect();
            return Err(ReadError::invalid(format!("the file holds no edges{reasons}")));
        }
        skipped.for_each(|warning| reading.warn(warning));
        if let (1.., others @ 1..) = self.declared_and_other_nodes() {
            reading.warn(format!("{} named by an edge but not in the list of nodes", count_was(others as u64, "node")));
        }
        if let Some(example) = self.first_float_id.take() {
            warn_of_float_id(&example, reading);
        }
        let has_weights = self.builder.has_weights();
        match (options.weight.as_deref(), &self.unused_number) {
            (Some(name), _) if name != "none" && !has_weights => {
                let other = self.unused_number.map(|other| format!("; there is {}", excerpt(&other)));
                let message =
                    format!("`weight`: no edge has a value for {}{}", excerpt(name), other.unwrap_or_default());
                return Err(ReadError::invalid(message));
            }
            (None, Some(name)) if !has_weights => {
                reading.warn(format!(
                    "the key {} was not used; if it holds weights, name it with `weight`",
                    excerpt(name)
                ));
            }
            _ => {}
        }
        self.reserve()?;
        self.apply_labels()?;
        check_names(self.builder.labels(), reading);

        let is_named_probability = self.has_probabilities == Some(true);
        let asked = match options.probability {
            Some(ProbabilityRule::OfArcs(rule)) => Some(rule),
            _ => (is_named_probability && has_weights).then_some(Probability::Column),
        };
        let direction = self.direction();
        let first_rows: Vec<(Node, Node)> = self.builder.rows().iter().take(FIRST_ROWS).copied().collect();
        let built = self.builder.finish(direction, asked).map_err(|error| word(error, reading))?;
        if built.graph.arc_count() == 0 {
            return Err(ReadError::invalid("the file holds no edges but those from an account to itself"));
        }
        let has_probabilities = is_named_probability || built.probability == Probability::Column;
        let runs_one_way = built.direction == Direction::Forward && built.mixed_mutual_rows == 0;
        let is_told = direction.is_some() || options.source.is_some() || options.target.is_some();
        if self.is_direction_open && !is_told && runs_one_way && !has_probabilities {
            check_unstated_direction(&built.graph)?;
        }
        reading.read_as().probability = ProbabilityRule::OfArcs(built.probability);
        reading.read_as().direction = match built.direction {
            Direction::Forward if self.has_turned_rows => DirectionName::Reverse,
            Direction::Forward => DirectionName::Forward,
            Direction::Reverse => DirectionName::Reverse,
            Direction::Both => DirectionName::Both,
        };
        for (count, noun, fate) in [
            (built.self_loops, "self-loop", "dropped"),
            (built.repeats, "repeated arc", "merged with the first of its kind"),
            (built.assumed_weights, "edge", "without a weight, and counted as 1"),
            (built.mixed_mutual_rows, "edge", "marked as undirected, and used in both directions"),
        ] {
            if count > 0 {
                reading.warn(format!("{} {fate}", count_was(count, noun)));
            }
        }
        if let Some((place, weight)) = built.stray_weight {
            let place = reading.place(place);
            reading.warn(format!(
                "most weights look like probabilities, but {place} has {weight}, so all were read by `weight_share`"
            ));
        }
        let chances = built.graph.outgoing().values();
        if options.probability.is_none() && built.probability == Probability::Column && built.graph.is_certain() {
            if !chances.is_empty() && !chances.contains(&Chance::ALWAYS) {
                reading.warn(
                    Message::new(
                        "every probability is 0, as when formulas were never calculated; `weight=none` ignores them",
                    )
                    .hint_value("weight", "none"),
                );
            } else if !is_named_probability {
                reading.warn(
                    Message::new(
                        "the weights are all 0 or 1, and were read as probabilities; if 0 means no edge, name their \
                         column with `edge_if` and set `weight=none`",
                    )
                    .hint("edge_if")
                    .hint_value("weight", "none"),
                );
            }
        }
        let first_arcs = first_arcs(&built.graph, &first_rows, built.direction);
        Ok((built.graph, first_arcs))
    }

    /// Renames the nodes by their labels, unless that would merge two of them.
    fn apply_labels(&mut self) -> Result<(), ReadError> {
        let is_asked = self.options.node_names == Some(NodeNames::Label);
        if self.labelled.is_empty() {
            return if is_asked {
                Err(ReadError::invalid("`node_names=label`: the file gives its nodes no labels")
                    .hint_value("node_names", "label"))
            } else {
                Ok(())
            };
        }
        let mut names: Vec<&str> = self.builder.labels().iter().collect();
        self.labelled.iter().zip(self.labels.iter()).for_each(|(&node, label)| names[node as usize] = label);
        let mut renamed = Labels::default();
        let clash =
            (0..).zip(names).find(|&(node, name)| renamed.intern(name) != node).map(|(_, name)| name.to_owned());
        self.reading.read_as().node_names = Some(NodeNames::Id);
        match self
            .repeated_label
            .take()
            .or(clash)
            .map(|label| format!("several nodes have the label {}", excerpt(&label)))
        {
            Some(clash) if is_asked => {
                return Err(ReadError::invalid(format!("{clash}; set `node_names=id`")).hint_value("node_names", "id"));
            }
            Some(clash) => self.reading.warn(format!("{clash}, so nodes are named by their ids")),
            None => {
                self.builder.names.rename(renamed);
                self.reading.read_as().node_names = Some(NodeNames::Label);
            }
        }
        Ok(())
    }
}

pub fn first_arcs(graph: &Graph, rows: &[(Node, Node)], direction: Direction) -> Vec<ArcView> {
    let arcs = rows.iter().enumerate().filter(|(at, row)| !rows[..*at].contains(row));
    let arcs = arcs
        .map(|(_, &(first, second))| if direction == Direction::Reverse { (second, first) } else { (first, second) });
    let view = |(source, target)| {
        let (targets, chances) = graph.outgoing().of(source);
        Some(ArcView::of(graph, (source, target, chances[targets.binary_search(&target).ok()?])))
    };
    arcs.filter_map(view).take(FIRST_ARCS).collect()
}
