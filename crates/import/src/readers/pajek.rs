//! Pajek `.net`: numbered vertices, then sections of arcs (directed) and edges (undirected).

use counterseed_core::graph::{Node, Row};

use super::sink::Sink;
use crate::error::ReadError;
use crate::text::Text;
use crate::text::numbers::{self, Notation};

pub fn is_start(head: &str) -> bool {
    let first = head
        .lines()
        .map(str::trim)
        .find(|line| !line.is_empty() && !line.starts_with('%'))
        .unwrap_or_default()
        .to_lowercase();
    first.starts_with("*vertices") || first.starts_with("*network")
}

#[derive(Clone, Copy)]
enum Section {
    Vertices,
    Pairs {
        is_mutual: bool,
    },
    Lists {
        is_mutual: bool,
    },
    /// A row may go on over several lines.
    Matrix {
        entries: u64,
    },
    /// Partitions, vectors and the like.
    Other,
}

pub fn read(text: &mut Text, sink: &mut Sink) -> Result<(), ReadError> {
    sink.prefer_labels();
    let mut network = Network { section: Section::Other, vertices: None, first_mode: 0 };
    while let Some((place, line)) = text.next_line()? {
        let line = line.trim();
        let outcome = match line.strip_prefix('*') {
            Some(heading) => network.enter(&heading.to_lowercase(), sink),
            None if line.is_empty() || line.starts_with('%') => Ok(()),
            None => network.take(line, place, sink),
        };
        outcome.map_err(|error| error.at_line(place, line))?;
    }
    network.leave()
}

struct Network {
    section: Section,
    vertices: Option<u64>,
    /// In a two-mode network, the number of vertices in the first mode.
    first_mode: u64,
}

impl Network {
    fn enter(&mut self, heading: &str, sink: &mut Sink) -> Result<(), ReadError> {
        self.leave()?;
        let mut words = heading.split_ascii_whitespace();
        self.section = match (words.next().unwrap_or_default(), self.vertices) {
            ("vertices", None) => {
                let mut count = || words.next().and_then(|word| word.parse::<u32>().ok()).map(u64::from);
                let vertices = count().ok_or_else(|| ReadError::invalid("expected the number of vertices"))?;
                self.vertices = Some(vertices);
                self.first_mode = count().unwrap_or(0);
                sink.declare_numbered("", 1..vertices + 1)?;
                Section::Vertices
            }
            ("network", Some(_)) => {
                return Err(ReadError::invalid("the file holds a second network; save one on its own"));
            }
            ("arcs", _) => Section::Pairs { is_mutual: false },
            ("edges", _) => Section::Pairs { is_mutual: true },
            ("arcslist", _) => Section::Lists { is_mutual: false },
            ("edgeslist", _) => Section::Lists { is_mutual: true },
            ("matrix", _) => Section::Matrix { entries: 0 },
            _ => Section::Other,
        };
        Ok(())
    }

    fn leave(&self) -> Result<(), ReadError> {
        let (rows, columns) = self.matrix_size();
        match self.section {
            Section::Matrix { entries } if entries != rows * columns => Err(ReadError::invalid(format!(
                "a matrix of {rows} by {columns} is expected, but it ends after {entries} entries; is the file cut \
                 short?"
            ))),
            _ => Ok(()),
        }
    }

    fn matrix_size(&self) -> (u64, u64) {
        let vertices = self.vertices.unwrap_or(0);
        if self.first_mode > 0 {
            (self.first_mode, vertices.saturating_sub(self.first_mode))
        } else {
            (vertices, vertices)
        }
    }

    fn take(&mut self, line: &str, place: u64, sink: &mut Sink) -> Result<(), ReadError> {
        let mut words = line.split_ascii_whitespace();
        let wants_weights = sink.options.wants_weights();
        let notation = Notation::asked(sink.options);
        let mut add = |source, target, weight: Option<f64>, is_mutual| {
            sink.add(Row { source, target, weight: weight.filter(|_| wants_weights), is_mutual, place })
        };
        match self.section {
            Section::Vertices => {
                let (number, rest) =
                    line.split_once([' ', '\t']).map_or((line, ""), |(number, rest)| (number, rest.trim_start()));
                let quoted = rest.strip_prefix('"').and_then(|inner| inner.split('"').next());
                let node = self.vertex(Some(number))?;
                sink.label(node, quoted.or_else(|| rest.split_ascii_whitespace().next()))
            }
            Section::Pairs { is_mutual } => {
                let source = self.vertex(words.next())?;
                let target = self.vertex(words.next())?;
                // Drawing options such as `c Blue` may follow with no weight before them.
                let weight = words
                    .next()
                    .filter(|word| wants_weights && !word.starts_with(char::is_alphabetic))
                    .unwrap_or_default();
                add(source, target, numbers::weight(weight, notation)?, is_mutual)
            }
            Section::Lists { is_mutual } => {
                let source = self.vertex(words.next())?;
                words.try_for_each(|word| add(source, self.vertex(Some(word))?, None, is_mutual))
            }
            Section::Matrix { entries } => words.zip(entries..).try_for_each(|(word, entry)| {
                self.section = Section::Matrix { entries: entry + 1 };
                let columns = self.matrix_size().1.max(1);
                let row = entry / columns + 1;
                let column = self.first_mode + entry % columns + 1;
                match numbers::weight(word, notation)? {
                    Some(0.0) => Ok(()),
                    weight => add(self.numbered(row)?, self.numbered(column)?, weight, self.first_mode > 0),
                }
            }),
            Section::Other => Ok(()),
        }
    }

    fn vertex(&self, word: Option<&str>) -> Result<Node, ReadError> {
        self.numbered(
            word.and_then(|word| word.parse().ok()).ok_or_else(|| ReadError::invalid("expected a vertex number"))?,
        )
    }

    /// The vertices were declared in order.
    fn numbered(&self, number: u64) -> Result<Node, ReadError> {
        match self.vertices.unwrap_or(0) {
            vertices if (1..=vertices).contains(&number) => Ok(number as Node - 1),
            vertices => {
                Err(ReadError::invalid(format!("there is no vertex {number}; `*Vertices` declares 1 to {vertices}")))
            }
        }
    }
}
