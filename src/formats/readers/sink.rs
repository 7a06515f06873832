//! Where every reader puts its nodes and edges. It words the builder's errors and keeps the warnings.

use std::borrow::Cow;

use crate::formats::error::{ReadError, count_was, excerpt};
use crate::formats::options::{DirectionName, Ids, NodeNames, ProbabilityRule, ReadAs, ReadOptions};
use crate::formats::text::values::{self, FloatId};
use crate::formats::{Hindsight, ReadGraph};
use crate::graph::{BuildError, Direction, GraphBuilder, GraphLimits, Labels, Node, Probability, Row};
use crate::limits::{Exceeded, Limits};

pub struct Sink<'a> {
    pub options: &'a ReadOptions,
    pub limits: &'a Limits,
    pub hindsight: Hindsight,
    pub read_as: ReadAs,
    /// What [`Row::place`] counts.
    pub place_name: &'static str,
    /// The weights' column is called a probability, so it is one unless the user says otherwise.
    pub has_probabilities: bool,
    /// What to name nodes by unless the user says otherwise.
    pub usual_names: NodeNames,
    /// The direction that the column names imply.
    pub implied_direction: Option<DirectionName>,
    builder: GraphBuilder,
    warnings: Vec<String>,
    declared: usize,
    /// The labels of declared nodes, and which node has each.
    labels: Labels,
    labelled: Vec<Node>,
    repeated_label: Option<String>,
    first_float_id: Option<String>,
}

impl<'a> Sink<'a> {
    pub fn new(options: &'a ReadOptions, limits: &'a Limits, hindsight: Hindsight) -> Self {
        let builder = GraphBuilder::new(GraphLimits {
            nodes: limits.max_nodes as usize,
            arcs: limits.max_arcs as usize,
            label_bytes: limits.max_label_bytes as usize,
            total_label_bytes: limits.max_total_label_bytes as usize,
        });
        Self {
            options,
            limits,
            hindsight,
            read_as: ReadAs::default(),
            place_name: "line",
            has_probabilities: false,
            usual_names: NodeNames::Id,
            implied_direction: None,
            builder,
            warnings: Vec::new(),
            declared: 0,
            labels: Labels::default(),
            labelled: Vec::new(),
            repeated_label: None,
            first_float_id: None,
        }
    }

    pub fn builder(&mut self) -> &mut GraphBuilder {
        &mut self.builder
    }

    /// Each warning is kept once, and a file that would give thousands gives the first few.
    pub fn warn(&mut self, warning: String) {
        if self.warnings.len() < 16 && !self.warnings.contains(&warning) {
            self.warnings.push(warning);
        }
    }

    /// The node with exactly this id.
    pub fn node(&mut self, id: &str) -> Result<Node, ReadError> {
        match values::numeral(id.as_bytes()) {
            Some((number, length)) if length == id.len() => self.numbered_node(number),
            _ => self.builder.node(id).map_err(|error| self.word(error)),
        }
    }

    #[inline]
    pub fn numbered_node(&mut self, number: u64) -> Result<Node, ReadError> {
        self.builder.numbered_node(number).map_err(|error| self.word(error))
    }

    /// The node for a cell that a spreadsheet or a float column may have changed.
    pub fn node_in_cell(&mut self, cell: &str) -> Result<Node, ReadError> {
        let id = match values::float_id(cell).filter(|_| self.options.ids != Some(Ids::Verbatim)) {
            None => Cow::Borrowed(cell),
            Some(FloatId::Whole(digits)) => {
                self.first_float_id.get_or_insert_with(|| format!("{} as `{digits}`", excerpt(cell)));
                Cow::Owned(digits)
            }
            Some(FloatId::Rounded) => {
                return Err(ReadError::invalid(format!(
                    "the id {} has been rounded by a spreadsheet or a float column, so different accounts may look the \
                     same; export the ids as text, or set `ids=verbatim` to take them as they are",
                    excerpt(cell)
                )));
            }
        };
        self.node(&id)
    }

    /// Adds a node that the file lists, whether or not it has arcs.
    pub fn declare(&mut self, id: &str, label: Option<&str>) -> Result<Node, ReadError> {
        let node = self.node(id)?;
        self.declare_node(node, label).map(|()| node)
    }

    pub fn declare_node(&mut self, node: Node, label: Option<&str>) -> Result<(), ReadError> {
        self.declared += 1;
        self.label(node, label)
    }

    /// Gives a node a label beside its id.
    pub fn label(&mut self, node: Node, label: Option<&str>) -> Result<(), ReadError> {
        let Some(label) = label.map(str::trim).filter(|label| !label.is_empty()) else { return Ok(()) };
        if self.names() == NodeNames::Id {
            self.read_as.node_names =
                self.read_as.node_names.or((label != self.builder.labels().get(node)).then_some(NodeNames::Id));
        } else if label.len() as u64 > self.limits.max_label_bytes {
            return Err(self.word(BuildError::LabelTooLong));
        } else if self.labels.bytes() as u64 > self.limits.max_total_label_bytes {
            return Err(self.word(BuildError::LabelsTooLarge));
        } else if self.labels.intern(label) as usize == self.labelled.len() {
            self.labelled.push(node);
        } else {
            self.repeated_label.get_or_insert_with(|| label.into());
        }
        Ok(())
    }

    /// Adds the nodes of a format that only says how many there are.
    pub fn declare_numbered(&mut self, prefix: &str, numbers: std::ops::Range<u64>) -> Result<(), ReadError> {
        if numbers.end - numbers.start > self.limits.max_nodes as u64 {
            return Err(self.word(BuildError::TooManyNodes));
        }
        numbers.into_iter().try_for_each(|number| self.node(&format!("{prefix}{number}")).map(drop))
    }

    #[inline]
    pub fn add(&mut self, row: Row) -> Result<(), ReadError> {
        self.builder.add(row).map_err(|error| self.word(error))
    }

    /// Adds an edge between ids that are taken exactly as they are written.
    pub fn add_edge(
        &mut self,
        [source, target]: [&str; 2],
        weight: Option<f64>,
        is_mutual: bool,
        place: u64,
    ) -> Result<(), ReadError> {
        let (source, target) = (self.node(source)?, self.node(target)?);
        self.add(Row { source, target, weight, is_mutual, place })
    }

    pub fn finish(mut self) -> Result<ReadGraph, ReadError> {
        let node_count = self.builder.labels().len();
        if node_count == 0 {
            return Err(ReadError::invalid("the file holds no edges"));
        }
        if (1..node_count).contains(&self.declared) {
            self.warn(format!(
                "{} named by an edge but not in the list of nodes",
                count_was((node_count - self.declared) as u64, "node")
            ));
        }
        if let Some(example) = self.first_float_id.take() {
            self.warn(format!(
                "ids written as floats were read as whole numbers, such as {example}; `ids=verbatim` keeps them apart"
            ));
        }
        if let Some(name) = self.options.weight.as_deref().filter(|&name| name != "none" && !self.builder.has_weights())
        {
            return Err(ReadError::invalid(format!("`weight`: no edge has a value for {}", excerpt(name))));
        }
        self.apply_labels()?;
        if let Some(marker) = ["NaN", "nan", "NA", "#N/A", "null", "NULL", "None"]
            .into_iter()
            .find(|marker| self.builder.labels().find(marker).is_some())
        {
            self.warn(format!("`{marker}` was read as one account; if it marks a missing value, remove those rows"));
        }
        if let Some([odd, usual]) = look_alikes(self.builder.labels()).map(|pair| pair.map(excerpt)) {
            self.warn(format!("{odd} and {usual} differ only in their spaces, and were kept as two accounts"));
        }

        let Self { options, limits, place_name, mut read_as, mut warnings, .. } = self;
        let asked = options
            .probability
            .map(|rule| rule.0)
            .or((self.has_probabilities && self.builder.has_weights()).then_some(Probability::Column));
        let direction = options.direction.or(self.implied_direction).map(Direction::from);
        let built = self.builder.finish(direction, asked).map_err(|error| word(error, limits, place_name))?;
        read_as.probability = ProbabilityRule(built.probability);
        read_as.direction = match built.direction {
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
            warnings.extend((count > 0).then(|| format!("{} {fate}", count_was(count, noun))));
        }
        warnings.extend(built.stray_weight.map(|(place, weight)| format!("most weights look like probabilities, but {place_name} {place} has {weight}, so all were read by `weight_share`")));
        Ok(ReadGraph { graph: built.graph, read_as, warnings })
    }

    fn names(&self) -> NodeNames {
        self.options.node_names.unwrap_or(self.usual_names)
    }

    /// Renames the nodes by their labels, unless that would merge two of them.
    fn apply_labels(&mut self) -> Result<(), ReadError> {
        let is_asked = self.options.node_names == Some(NodeNames::Label);
        if self.labelled.is_empty() {
            return if is_asked {
                Err(ReadError::invalid("`node_names=label`: the file gives its nodes no labels"))
            } else {
                Ok(())
            };
        }
        let mut names: Vec<&str> = self.builder.labels().iter().collect();
        self.labelled.iter().zip(self.labels.iter()).for_each(|(&node, label)| names[node as usize] = label);
        let mut renamed = Labels::default();
        let clash =
            (0..).zip(names).find(|&(node, name)| renamed.intern(name) != node).map(|(_, name)| name.to_owned());
        self.read_as.node_names = Some(NodeNames::Id);
        match self
            .repeated_label
            .take()
            .or(clash)
            .map(|label| format!("several nodes have the label {}", excerpt(&label)))
        {
            Some(clash) if is_asked => return Err(ReadError::invalid(format!("{clash}; set `node_names=id`"))),
            Some(clash) => self.warn(format!("{clash}, so nodes are named by their ids")),
            None => {
                self.builder.rename(renamed);
                self.read_as.node_names = Some(NodeNames::Label);
            }
        }
        Ok(())
    }

    #[cold]
    fn word(&self, error: BuildError) -> ReadError {
        word(error, self.limits, self.place_name)
    }
}

fn word(error: BuildError, limits: &Limits, place_name: &str) -> ReadError {
    let over = |what, limit: u64, flag| ReadError::TooLarge(Exceeded::new(what, limit, flag));
    let at = |place: u64, message: String| ReadError::Invalid(message).at(format_args!("{place_name} {place}"), "");
    match error {
        BuildError::TooManyNodes => over("the number of nodes", limits.max_nodes as u64, "--max-nodes"),
        BuildError::TooManyArcs => over("the number of arcs", limits.max_arcs as u64, "--max-arcs"),
        BuildError::LabelTooLong => over("a label's length in bytes", limits.max_label_bytes, "--max-label-bytes"),
        BuildError::LabelsTooLarge => {
            over("the labels' size in bytes", limits.max_total_label_bytes, "--max-total-label-bytes")
        }
        BuildError::EmptyLabel => ReadError::invalid("a node's id is empty; every edge needs a source and a target"),
        BuildError::NoWeights => ReadError::invalid(
            "`probability=column` needs a column of probabilities and none was found; name it with `weight`, or set another `probability`",
        ),
        BuildError::MissingWeight { place } => {
            at(place, "this edge has no probability although others do; add one, or set another `probability`".into())
        }
        BuildError::NotAProbability { place, weight } => at(
            place,
            format!(
                "the probability {weight} is outside [0, 1]; if the column holds weights, set `probability=weight_share`"
            ),
        ),
        BuildError::NotAWeight { place, weight } => at(
            place,
            format!(
                "the weight {weight} is negative or not a usable number; to ignore weights, set `probability=weighted_cascade`"
            ),
        ),
    }
}

/// A label with no-break, doubled or outer spaces, and the label that it looks like.
fn look_alikes(labels: &Labels) -> Option<[&str; 2]> {
    labels.iter().filter(|label| label.contains(char::is_whitespace)).find_map(|label| {
        let tidy = label.split_whitespace().collect::<Vec<_>>().join(" ");
        labels.find(&tidy).filter(|_| tidy != label).map(|node| [label, labels.get(node)])
    })
}
