//! Where every reader puts its nodes and edges. It words the builder's errors, and says what was merged or skipped.

use std::borrow::Cow;

use foldhash::HashMap;

use super::names::check_names;
use crate::formats::error::{ReadError, count_was, excerpt};
use crate::formats::options::{ArcView, DirectionName, NodeNames, ProbabilityRule, ReadOptions};
use crate::formats::reading::Reading;
use crate::formats::tables::vocabulary::{Property, property};
use crate::formats::text::ids::{FloatId, float_id, numeral};
use crate::graph::{BuildError, Chance, Direction, Graph, GraphBuilder, GraphLimits, Labels, Node, Probability, Row};
use crate::limits::{Exceeded, Limits};

const FIRST_ARCS: usize = 5;

pub struct Sink<'a> {
    pub reading: &'a Reading<'a>,
    pub options: &'a ReadOptions,
    /// What to name nodes by where the file has both ids and labels.
    pub names: NodeNames,
    /// The direction that the column names imply.
    pub implied_direction: Option<DirectionName>,
    /// An attribute that holds numbers and was not taken for the weight.
    pub unused_number: Option<String>,
    limits: &'a Limits,
    builder: GraphBuilder,
    /// Whether the weights are called probabilities, and so are that unless the user says otherwise.
    has_probabilities: Option<bool>,
    /// Why rows were skipped, with their number and the first one's place.
    skipped: Vec<(String, u64, u64)>,
    properties: HashMap<String, Property>,
    declared: usize,
    /// The labels of declared nodes, and which node has each.
    labels: Labels,
    labelled: Vec<Node>,
    repeated_label: Option<String>,
    first_float_id: Option<String>,
}

impl<'a> Sink<'a> {
    pub fn new(reading: &'a Reading<'a>) -> Self {
        let Reading { options, limits, .. } = *reading;
        let builder = GraphBuilder::new(GraphLimits {
            nodes: limits.max_nodes as usize,
            arcs: limits.max_arcs as usize,
            label_bytes: limits.max_label_bytes as usize,
            total_label_bytes: limits.max_total_label_bytes as usize,
        });
        Self {
            reading,
            options,
            names: options.node_names.unwrap_or(NodeNames::Id),
            implied_direction: None,
            unused_number: None,
            limits,
            builder,
            has_probabilities: None,
            skipped: Vec::new(),
            properties: HashMap::default(),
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

    /// For formats whose ids are only positions.
    pub fn prefer_labels(&mut self) {
        self.names = self.options.node_names.unwrap_or(NodeNames::Label);
    }

    /// How many nodes the file has listed, and how many more only its edges have named.
    pub fn declared_and_other_nodes(&self) -> (usize, usize) {
        (self.declared, self.builder.labels().len().saturating_sub(self.declared))
    }

    /// What an attribute of this name means. The answer is remembered, since most edges have the same few.
    pub fn property(&mut self, name: &str) -> Property {
        if let Some(&known) = self.properties.get(name) {
            return known;
        }
        let property = property(name, self.options);
        if self.properties.len() < 1024 && name.len() < 256 {
            self.properties.insert(name.into(), property);
        }
        property
    }

    /// Notes the column or attribute that an edge's weight comes from.
    pub fn note_weight(&mut self, name: &str, is_probability: bool) -> Result<(), ReadError> {
        let mut read_as = self.reading.read_as();
        let first = read_as.weight.get_or_insert_with(|| name.into());
        if *self.has_probabilities.get_or_insert(is_probability) == is_probability {
            return Ok(());
        }
        Err(ReadError::invalid(format!(
            "some edges have {} and others only {}, which cannot be mixed; choose one with `weight`",
            excerpt(first),
            excerpt(name)
        )))
    }

    /// Counts a row that makes no edge. `why` goes on from "3 rows were skipped".
    pub fn skip(&mut self, why: &str, place: u64) {
        let known = self.skipped.iter().position(|skipped| skipped.0 == why);
        match known.or((self.skipped.len() >= 8).then_some(0)) {
            Some(at) => self.skipped[at].1 += 1,
            None => self.skipped.push((why.into(), 1, place)),
        }
    }

    /// The same where an end is empty, or is a word that stands for no account.
    pub fn skip_missing(&mut self, end: &str, place: u64) {
        match end {
            "" => self.skip("for an empty source or target", place),
            _ => self.skip(&format!("because {} stands for no account", excerpt(end)), place),
        }
    }

    /// The node with exactly this id.
    pub fn node(&mut self, id: &str) -> Result<Node, ReadError> {
        match numeral(id.as_bytes()) {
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
        let id = match float_id(cell).filter(|_| !self.options.is_verbatim()) {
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
        if self.names == NodeNames::Id {
            if label != self.builder.labels().get(node) {
                self.reading.read_as().node_names = Some(NodeNames::Id);
            }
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
        ends: [&str; 2],
        weight: Option<f64>,
        is_mutual: bool,
        place: u64,
    ) -> Result<(), ReadError> {
        if let Some(end) = ends.into_iter().find(|end| self.options.is_missing(end)) {
            self.skip_missing(end, place);
            return Ok(());
        }
        let (source, target) = (self.node(ends[0])?, self.node(ends[1])?);
        self.add(Row { source, target, weight, is_mutual, place })
    }

    /// The graph, and its first arcs in the order of the file.
    pub fn finish(mut self) -> Result<(Graph, Vec<ArcView>), ReadError> {
        let Self { reading, options, limits, .. } = self;
        let skipped = self.skipped.iter().map(|(why, count, place)| {
            format!("{} skipped {why}, starting with {}", count_was(*count, "row"), reading.place(*place))
        });
        if self.builder.labels().len() == 0 {
            let reasons: String = skipped.map(|skipped| format!("; {skipped}")).collect();
            return Err(ReadError::invalid(format!("the file holds no edges{reasons}")));
        }
        skipped.for_each(|warning| reading.warn(warning));
        if let (1.., others @ 1..) = self.declared_and_other_nodes() {
            reading.warn(format!("{} named by an edge but not in the list of nodes", count_was(others as u64, "node")));
        }
        if let Some(example) = self.first_float_id.take() {
            reading.warn(format!(
                "ids written as floats were read as whole numbers, such as {example}; `ids=verbatim` keeps them apart"
            ));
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
        self.apply_labels()?;
        check_names(self.builder.labels(), reading);

        let is_named_probability = self.has_probabilities == Some(true);
        let asked = options
            .probability
            .map(|rule| rule.0)
            .or((is_named_probability && has_weights).then_some(Probability::Column));
        let direction = options.direction.or(self.implied_direction).map(Direction::from);
        let first_rows: Vec<(Node, Node)> = self.builder.rows().iter().take(1000).copied().collect();
        let built = self.builder.finish(direction, asked).map_err(|error| word(error, limits, reading))?;
        reading.read_as().probability = ProbabilityRule(built.probability);
        reading.read_as().direction = match built.direction {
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
                reading
                    .warn("every probability is 0, as when formulas were never calculated; `weight=none` ignores them");
            } else if !is_named_probability {
                reading.warn("the weights are all 0 or 1, and were read as probabilities; if 0 means no edge, name their column with `edge_if` and set `weight=none`");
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
        self.reading.read_as().node_names = Some(NodeNames::Id);
        match self
            .repeated_label
            .take()
            .or(clash)
            .map(|label| format!("several nodes have the label {}", excerpt(&label)))
        {
            Some(clash) if is_asked => return Err(ReadError::invalid(format!("{clash}; set `node_names=id`"))),
            Some(clash) => self.reading.warn(format!("{clash}, so nodes are named by their ids")),
            None => {
                self.builder.rename(renamed);
                self.reading.read_as().node_names = Some(NodeNames::Label);
            }
        }
        Ok(())
    }

    #[cold]
    fn word(&self, error: BuildError) -> ReadError {
        word(error, self.limits, self.reading)
    }
}

fn word(error: BuildError, limits: &Limits, reading: &Reading) -> ReadError {
    let over = |what, limit: u64, flag| ReadError::TooLarge(Exceeded::new(what, limit, flag));
    let at = |place: u64, message: String| ReadError::Invalid(message).at(reading.place(place), "");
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

fn first_arcs(graph: &Graph, rows: &[(Node, Node)], direction: Direction) -> Vec<ArcView> {
    let arcs = rows.iter().enumerate().filter(|(at, row)| !rows[..*at].contains(row));
    let arcs = arcs
        .map(|(_, &(first, second))| if direction == Direction::Reverse { (second, first) } else { (first, second) });
    let view = |(source, target)| {
        let (targets, chances) = graph.outgoing().of(source);
        Some(ArcView::of(graph, (source, target, chances[targets.binary_search(&target).ok()?])))
    };
    arcs.filter_map(view).take(FIRST_ARCS).collect()
}
