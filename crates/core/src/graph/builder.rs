//! Collects a file's rows and turns them into a [`Graph`]. Every format of graph feeds this one builder.

use super::{Adjacency, BuildError, Graph, GraphLimits, Interner, Labels, Node, Probability};

/// Which way influence runs along a row `u v`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Forward,
    Reverse,
    /// Forward, and backward too where the file has no such row.
    Both,
}

/// One edge as the file states it.
#[derive(Clone, Copy, Debug)]
pub struct Row {
    pub source: Node,
    pub target: Node,
    pub weight: Option<f64>,
    /// The file says that this edge runs both ways.
    pub is_mutual: bool,
    /// The line or record, for error messages.
    pub place: u64,
}

/// A graph, and what building it decided and dropped.
#[derive(Debug)]
pub struct Built {
    pub graph: Graph,
    pub direction: Direction,
    pub probability: Probability,
    pub self_loops: u64,
    pub repeats: u64,
    /// Rows that had no weight although others did, and were given 1.
    pub assumed_weights: u64,
    /// Rows that ran both ways although others did not.
    pub mixed_mutual_rows: u64,
    /// The place and value of the first weight above 1, where it alone may have kept the others from being probabilities.
    pub stray_weight: Option<(u64, f64)>,
}

pub struct GraphBuilder {
    limits: GraphLimits,
    pub names: Interner,
    ends: Vec<(Node, Node)>,
    /// Empty until a row has a weight.
    weights: Vec<f32>,
    /// Empty until a row is mutual.
    mutual: Vec<bool>,
    survey: WeightSurvey,
    self_loops: u64,
}

/// What the weights seen so far allow.
#[derive(Default)]
struct WeightSurvey {
    given: u64,
    any_but_one: bool,
    /// How many lie strictly between 0 and 1.
    fractions: u64,
    first_missing: Option<u64>,
    first_non_probability: Option<(u64, f64)>,
    first_non_weight: Option<(u64, f64)>,
}

impl GraphBuilder {
    pub fn new(limits: GraphLimits) -> Self {
        Self {
            limits,
            names: Interner::new(limits),
            ends: Vec::new(),
            weights: Vec::new(),
            mutual: Vec::new(),
            survey: WeightSurvey::default(),
            self_loops: 0,
        }
    }

    pub fn labels(&self) -> &Labels {
        self.names.labels()
    }

    pub fn has_weights(&self) -> bool {
        self.survey.given > 0
    }

    /// The rows added so far, self-loops included.
    pub fn row_count(&self) -> u64 {
        self.ends.len() as u64 + self.self_loops
    }

    /// The ends of those rows that are not self-loops, in their order.
    pub fn rows(&self) -> &[(Node, Node)] {
        &self.ends
    }

    /// About the most memory that the rows so far take at once, up to the end of [`Self::finish`].
    pub fn peak_bytes(&self, direction: Option<Direction>) -> usize {
        // The ends are grouped beside themselves, and later the arcs are turned round beside themselves.
        let one_way = 16 * self.ends.len() + 4 * self.weights.len() + self.mutual.len();
        let is_both_ways = direction.map_or(!self.mutual.is_empty(), |direction| direction == Direction::Both);
        let arcs = if is_both_ways { 32 * self.ends.len() } else { one_way };
        arcs + self.names.bytes() + 24 * self.labels().len()
    }

    #[inline]
    pub fn add(&mut self, row: Row) -> Result<(), BuildError> {
        if self.row_count() >= self.limits.arcs as u64 {
            return Err(BuildError::TooManyArcs);
        }
        if row.source == row.target {
            self.self_loops += 1;
            return Ok(());
        }
        let before = self.ends.len();
        self.ends.push((row.source, row.target));
        match row.weight {
            Some(weight) => {
                self.survey.observe(row.place, weight);
                self.weights.resize(before, 1.0);
                self.weights.push(weight as f32);
            }
            None => self.survey.first_missing = self.survey.first_missing.or(Some(row.place)),
        }
        if row.is_mutual {
            self.mutual.resize(before, false);
            self.mutual.push(true);
        }
        Ok(())
    }

    /// Marks every row so far as running both ways, for formats that may say so only at their end.
    pub fn make_all_mutual(&mut self) {
        self.mutual = vec![true; self.ends.len()];
    }

    /// Says that the format itself gives a row with no weight the weight 1.
    pub fn assume_unit_weights(&mut self) {
        if self.has_weights() {
            self.survey.given = self.ends.len() as u64;
            self.survey.first_missing = None;
        }
    }

    /// Builds the graph. With no `direction`, the mutual rows run both ways and the others forward.
    pub fn finish(self, direction: Option<Direction>, probability: Option<Probability>) -> Result<Built, BuildError> {
        let is_mostly_fractions = probability.is_none() && 2 * self.survey.fractions > self.survey.given;
        let stray_weight = self.survey.first_non_probability.filter(|_| is_mostly_fractions);
        let probability = self.survey.choose(probability)?;
        let Self { names, ends, weights, mutual, .. } = self;
        let labels = names.into_labels();
        let mutual_count = mutual.iter().filter(|&&is_mutual| is_mutual).count();
        let is_mixed = direction.is_none() && 0 < mutual_count && mutual_count < ends.len();
        let declared = if mutual_count > 0 && !is_mixed { Direction::Both } else { Direction::Forward };
        let direction = direction.unwrap_or(declared);

        let rows = ends.iter().enumerate().map(|(row, &(u, v))| (u, v, weights.get(row).copied().unwrap_or(1.0)));
        let flip = |(u, v, weight)| (v, u, weight);
        let merged = |mut arcs: Adjacency<f32>| {
            arcs.merge_repeats(|first, second| probability.merge(first, second));
            arcs
        };
        let mut arcs = merged(match direction {
            Direction::Reverse => Adjacency::group(labels.len(), rows.clone().map(flip)),
            _ => Adjacency::group(labels.len(), rows.clone()),
        });
        let repeats = (ends.len() - arcs.neighbours().len()) as u64;
        let assumed_weights = match probability {
            Probability::WeightShare if self.survey.given > 0 => ends.len() as u64 - self.survey.given,
            _ => 0,
        };
        let opposites = if is_mixed {
            let mutual_rows = rows.zip(&mutual).filter(|(_, is_mutual)| **is_mutual);
            Some(merged(Adjacency::group(labels.len(), mutual_rows.map(|(row, _)| flip(row)))))
        } else {
            (direction == Direction::Both).then(|| arcs.transposed())
        };
        drop((ends, weights));
        if let Some(opposites) = opposites {
            arcs = Adjacency::group(labels.len(), arcs.arcs().chain(opposites.arcs()));
            arcs.merge_repeats(|stated, _opposite| stated);
        }
        if arcs.neighbours().len() > self.limits.arcs {
            return Err(BuildError::TooManyArcs);
        }
        let outgoing = probability.apply(arcs, &labels);
        let graph = Graph::new(labels, outgoing);
        let mixed_mutual_rows = if is_mixed { mutual_count as u64 } else { 0 };
        Ok(Built {
            graph,
            direction,
            probability,
            self_loops: self.self_loops,
            repeats,
            assumed_weights,
            mixed_mutual_rows,
            stray_weight,
        })
    }
}

impl WeightSurvey {
    fn observe(&mut self, place: u64, weight: f64) {
        self.given += 1;
        self.any_but_one |= weight != 1.0;
        self.fractions += u64::from(0.0 < weight && weight < 1.0);
        if !(0.0..=1.0).contains(&weight) {
            self.first_non_probability.get_or_insert((place, weight));
        }
        if !(0.0..=f64::from(f32::MAX)).contains(&weight) {
            self.first_non_weight.get_or_insert((place, weight));
        }
    }

    fn choose(&self, asked: Option<Probability>) -> Result<Probability, BuildError> {
        let probability = asked.unwrap_or(match self {
            Self { given: 0, .. } => Probability::WeightedCascade,
            Self { any_but_one: true, first_non_probability: None, .. } => Probability::Column,
            _ => Probability::WeightShare,
        });
        match (probability, self) {
            (Probability::Column, Self { given: 0, .. }) => Err(BuildError::NoWeights),
            (Probability::Column, &Self { first_non_probability: Some((place, weight)), .. }) => {
                Err(BuildError::NotAProbability { place, weight })
            }
            (Probability::Column, &Self { first_missing: Some(place), .. }) => Err(BuildError::MissingWeight { place }),
            (Probability::WeightShare, &Self { first_non_weight: Some((place, weight)), .. }) => {
                Err(BuildError::NotAWeight { place, weight })
            }
            _ => Ok(probability),
        }
    }
}
