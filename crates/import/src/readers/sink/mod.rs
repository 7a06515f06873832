//! Where every reader of graphs puts its nodes and edges.

mod finish;

pub use finish::{FIRST_ARCS, first_arcs};

use counterseed_core::graph::{BuildError, Direction, GraphBuilder, Labels, Node, Row};
use counterseed_core::memory::Need;
use foldhash::HashMap;

use super::naming::{graph_limits, intern, whole_id, word};
use crate::error::{ReadError, excerpt};
use crate::limits::ReadLimits;
use crate::options::{DirectionName, NodeNames, ReadOptions};
use crate::reading::Reading;
use crate::tables::vocabulary::{Property, property};

const ROWS_BETWEEN_RESERVATIONS: usize = 1 << 13;
const TEXT_BETWEEN_RESERVATIONS: usize = 1 << 20;

pub struct Sink<'a> {
    pub reading: &'a Reading<'a>,
    pub options: &'a ReadOptions,
    /// What to name nodes by where the file has both ids and labels.
    names: NodeNames,
    /// The direction that the column names imply.
    pub implied_direction: Option<DirectionName>,
    /// The file is a plain list, in which nothing says which way a row runs.
    pub is_direction_open: bool,
    /// The reader has turned its rows round itself, so as to leave those that run both ways alone.
    pub has_turned_rows: bool,
    /// An attribute that holds numbers and was not taken for the weight.
    pub unused_number: Option<String>,
    limits: &'a ReadLimits,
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
    /// How many rows, and how many bytes of labels, call for the next reservation.
    reserved_up_to: (usize, usize),
}

impl<'a> Sink<'a> {
    pub fn new(reading: &'a Reading<'a>) -> Self {
        let Reading { options, limits, .. } = *reading;
        Self {
            reading,
            options,
            names: options.node_names.unwrap_or(NodeNames::Id),
            implied_direction: None,
            is_direction_open: false,
            has_turned_rows: false,
            unused_number: None,
            limits,
            builder: GraphBuilder::new(graph_limits(limits)),
            has_probabilities: None,
            skipped: Vec::new(),
            properties: HashMap::default(),
            declared: 0,
            labels: Labels::default(),
            labelled: Vec::new(),
            repeated_label: None,
            first_float_id: None,
            reserved_up_to: (0, 0),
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
        const MOST_REASONS: usize = 8;
        let known = self.skipped.iter().position(|skipped| skipped.0 == why);
        match known.or((self.skipped.len() > MOST_REASONS).then_some(MOST_REASONS)) {
            Some(at) => self.skipped[at].1 += 1,
            None if self.skipped.len() == MOST_REASONS => self.skipped.push(("for other reasons".into(), 1, place)),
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
        if self.label_bytes() >= self.reserved_up_to.1 {
            self.reserve()?;
        }
        intern(&mut self.builder.names, id).map_err(|error| self.word(error))
    }

    #[inline]
    pub fn numbered_node(&mut self, number: u64) -> Result<Node, ReadError> {
        self.builder.names.numbered_node(number).map_err(|error| self.word(error))
    }

    /// The node for a cell that a spreadsheet or a float column may have changed.
    pub fn node_in_cell(&mut self, cell: &str) -> Result<Node, ReadError> {
        let id = whole_id(cell, self.options, &mut self.first_float_id)?;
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

    /// The first node that was given this label, where nodes are to be named by their labels.
    pub fn labelled(&self, label: &str) -> Option<Node> {
        self.labels.find(label).map(|position| self.labelled[position as usize])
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
        if self.builder.rows().len() >= self.reserved_up_to.0 {
            self.reserve()?;
        }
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
        let source = self.node(ends[0])?;
        let target = self.node(ends[1])?;
        self.add(Row { source, target, weight, is_mutual, place })
    }

    fn label_bytes(&self) -> usize {
        self.builder.labels().bytes() + self.labels.bytes()
    }

    fn direction(&self) -> Option<Direction> {
        self.options.direction.or(self.implied_direction).map(Direction::from)
    }

    #[cold]
    fn reserve(&mut self) -> Result<(), ReadError> {
        let rows = self.builder.rows().len();
        let text = self.label_bytes();
        self.reserved_up_to = (rows + ROWS_BETWEEN_RESERVATIONS, text + TEXT_BETWEEN_RESERVATIONS);
        // Labels beside ids are copied once more at the end. Any labels are copied whenever they outgrow their place.
        let least = (self.builder.peak_bytes(self.direction()) + 2 * self.labels.bytes()) as u64;
        self.reading.reserve(Need { least, likely: least + text as u64 })
    }

    #[cold]
    fn word(&self, error: BuildError) -> ReadError {
        word(error, self.reading)
    }
}
