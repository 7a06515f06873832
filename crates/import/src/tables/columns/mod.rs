//! What each column of a table of edges does: how its ends are written, and what stands beside them.

mod end;
mod weight;

use std::collections::BTreeSet;

pub use end::End;

use super::ends::Ends;
use super::evidence::{Evidence, HANDFUL};
use super::question::asked;
use super::table::{NAMED_COLUMNS, Setting};
use super::vocabulary::{self, Names, Property, is_count, is_denial, is_hearing, plain, property, row_directedness};
use crate::error::{ReadError, excerpt};
use crate::message::Message;
use crate::reading::Reading;
use crate::text::kinds::{Kind, answer};
use crate::text::numbers::Notation;
use weight::{Weight, named_weight, unnamed_weight};

pub struct Columns {
    pub ends: [End; 2],
    /// Influence runs from the second end to the first, unless the user or a row says otherwise.
    pub is_backward: bool,
    pub tells_direction: bool,
    /// See [`Ends`].
    pub if_table_of_nodes: Option<ReadError>,
    pub arrow: Option<usize>,
    /// As in SIF, every cell from the second end on is a target.
    pub has_more_targets: bool,
    pub weight: Option<Weight>,
    /// The dict that networkx writes.
    pub attributes: Option<usize>,
    /// A column that says which rows run both ways, and the answer that says so if it holds yes or no.
    pub mutual: Option<(usize, Option<bool>)>,
    /// Only rows that say yes here are edges, or those with the given value.
    pub condition: Option<(usize, Option<String>)>,
    /// What each column holds throughout the sample.
    pub kinds: Vec<Option<Kind>>,
}

impl Columns {
    pub fn choose(evidence: &Evidence, setting: &Setting, reading: &Reading) -> Result<Self, ReadError> {
        let format = reading.options.format.or(setting.preamble.format);
        let Ends { columns: ends, is_backward, tells_direction, arrow, has_more_targets, if_table_of_nodes } =
            Ends::choose(evidence, format, reading)?;
        check_not_grouped(evidence, ends, reading)?;
        let others: Vec<usize> =
            (0..evidence.width).filter(|column| !ends.contains(column) && Some(*column) != arrow).collect();
        let properties: Vec<(usize, Property)> = others
            .iter()
            .take(NAMED_COLUMNS)
            .map(|&column| (column, property(evidence.names.cell(column), reading.options)))
            .collect();
        let mutual = properties.iter().find_map(|&(column, property)| {
            let cells = || evidence.cells(column);
            match property {
                Property::MutualIf(yes) if cells().all(|cell| answer(cell).is_some()) => Some((column, Some(yes))),
                Property::Kind if cells().any(|cell| row_directedness(cell) == Some(false)) => Some((column, None)),
                _ => None,
            }
        });
        let mutual = mutual.or(Names::of(evidence.names).among("type").first().map(|&column| (column, None)));
        let attributes = others.iter().copied().find(|&column| evidence.kind(column) == Kind::Attributes);
        let attributes = attributes.filter(|_| {
            !evidence.has_names() || !properties.iter().any(|found| matches!(found.1, Property::Weight { .. }))
        });
        let weight = match attributes {
            Some(_) => None,
            None if !reading.options.wants_weights() || has_more_targets => None,
            None if reading.options.weight.is_some() => asked("weight", reading.options.weight.as_deref(), evidence)?,
            None if evidence.has_names() => named_weight(evidence, &properties, reading),
            None if setting.preamble.is_unweighted => None,
            None => unnamed_weight(evidence, ends, reading),
        };
        let weight = weight.map(|column| {
            let name = evidence.names.cell(column);
            let shown = || Notation::of(evidence.cells(column), setting.has_semicolons, is_count(name));
            let is_probability =
                matches!(property(name, &Default::default()), Property::Weight { is_probability: true, .. });
            Weight { column, notation: reading.options.decimal.map_or_else(shown, Notation::Decimal), is_probability }
        });
        let condition = condition(evidence, &properties, reading)?;
        let columns = Self {
            ends: [End::of(ends[0], ends[1], evidence, reading), End::of(ends[1], ends[0], evidence, reading)],
            is_backward,
            tells_direction,
            if_table_of_nodes,
            arrow,
            has_more_targets,
            weight,
            attributes,
            mutual,
            condition,
            kinds: evidence
                .positions()
                .map(|column| Some(evidence.kind(column)).filter(|_| evidence.column(column).filled > 2))
                .collect(),
        };
        columns.warn_of_unused(evidence, &others, reading);
        let mut read_as = reading.read_as();
        if evidence.has_names() || ends != [0, 1] {
            [read_as.source, read_as.target] = ends.map(|column| Some(evidence.key(column)));
        }
        read_as.weight = columns.weight.as_ref().map(|weight| evidence.key(weight.column));
        Ok(columns)
    }

    pub fn used(&self) -> Vec<usize> {
        let ends = self.ends.iter().map(|end| end.column);
        let weight = self.weight.as_ref().map(|weight| weight.column);
        let condition = self.condition.as_ref().map(|found| found.0);
        let others = [self.arrow, weight, self.attributes, self.mutual.map(|found| found.0), condition];
        ends.chain(others.into_iter().flatten()).collect::<BTreeSet<_>>().into_iter().collect()
    }

    /// Names a column that may change what the rows mean, and the option that makes it count.
    fn warn_of_unused(&self, evidence: &Evidence, others: &[usize], reading: &Reading) {
        let options = reading.options;
        let is_flag = |&&column: &&usize| {
            let is_label = ["label", "class", "y", "sign"].contains(&&plain(evidence.names.cell(column))[..]);
            (evidence.kind(column) == Kind::Flag || is_label)
                && evidence.cells(column).all(|cell| answer(cell).is_some())
        };
        let flags: Vec<usize> =
            others.iter().filter(is_flag).filter(|column| !self.used().contains(column)).copied().collect();
        if let [column] = flags[..]
            && let Some(no) = evidence.cells(column).find(|cell| answer(cell) == Some(false))
            && options.edge_if.is_none()
            && self.condition.is_none()
        {
            let title = evidence.title(column);
            let no = excerpt(no);
            let key = evidence.key(column);
            reading.warn(
                Message::new(format!("rows with {no} in {title} were read as edges too; `edge_if={key}` skips them"))
                    .hint_value("edge_if", &key),
            );
        }
        for &column in others
            .iter()
            .filter(|&&column| evidence.kind(column) == Kind::Name && evidence.column(column).distinct <= HANDFUL)
        {
            let title = evidence.title(column);
            let key = evidence.key(column);
            let denial = evidence.cells(column).find(|cell| is_denial(cell));
            let is_direction = plain(&key) == "direction";
            let unknown = evidence.cells(column).find(|cell| {
                row_directedness(cell).is_none()
                    && (is_direction || self.mutual == Some((column, None)) && !cell.is_ascii())
            });
            if let Some(denial) = denial.filter(|_| options.edge_if.is_none()) {
                reading.warn(
                    Message::new(format!(
                        "rows with {} in {title} were read as edges too; `edge_if={key}=VALUE` keeps one kind",
                        excerpt(denial)
                    ))
                    .hint("edge_if"),
                );
            } else if options.direction.is_some() || self.is_backward || options.source.is_some() {
                continue;
            } else if let Some(verb) = backward_verb(evidence, column) {
                reading.warn(
                    Message::new(format!(
                        "{title} says {}, and the source was taken to influence the target; if it is the one who \
                         listens, set `direction=reverse`",
                        excerpt(verb)
                    ))
                    .hint_value("direction", "reverse"),
                );
            } else if let Some(unknown) = unknown {
                reading.warn(
                    Message::new(format!(
                        "{} in {title} is not known, and its rows run from source to target; if it means \
                         undirected, set `direction=both`",
                        excerpt(unknown)
                    ))
                    .hint_value("direction", "both"),
                );
            }
        }
    }
}

/// Merged cells and pivot tables name an account only in the first of its rows.
fn check_not_grouped(evidence: &Evidence, ends: [usize; 2], reading: &Reading) -> Result<(), ReadError> {
    let left = ends[0].min(ends[1]);
    let right = ends[0].max(ends[1]);
    let rows = evidence.rows;
    let head = evidence.column(left);
    let blanks = || rows.iter().filter(|row| row.cell(left).is_empty());
    let is_grouped = !Names::of(evidence.names).origins().contains(&left)
        && head.distinct == head.filled
        && blanks().count() * 3 > rows.len().max(3)
        && !rows[0].cell(left).is_empty()
        && evidence.column(right).filled == rows.len();
    match blanks().next().filter(|_| is_grouped && !reading.options.is_verbatim()) {
        None => Ok(()),
        Some(row) => Err(row.locate(
            ReadError::invalid(format!(
                "{} is empty below each account, as merged cells and pivot tables leave it; fill it down, or set \
                 `ids=verbatim` if such rows are no edges",
                evidence.title(left)
            ))
            .hint_value("ids", "verbatim"),
            reading,
        )),
    }
}

/// A verb of the column, if all of them that make an edge say that the first account listens.
fn backward_verb<'a>(evidence: &Evidence<'a>, column: usize) -> Option<&'a str> {
    let verbs: BTreeSet<&str> = evidence.cells(column).collect();
    let mut verbs = verbs.iter().copied().filter(|verb| !is_denial(verb));
    verbs.clone().next().filter(|_| verbs.all(is_hearing))
}

fn condition(
    evidence: &Evidence,
    properties: &[(usize, Property)],
    reading: &Reading,
) -> Result<Option<(usize, Option<String>)>, ReadError> {
    if let Some((name, value)) =
        reading.options.edge_if.as_deref().filter(|&option| option != "none").map(vocabulary::condition)
    {
        return Ok(asked("edge_if", Some(name), evidence)?.map(|column| (column, value.map(String::from))));
    }
    // A column that says no throughout describes the edges, since a table of nothing is no use to anyone.
    let is_condition = |&&(column, property): &&(usize, Property)| {
        let answers = || evidence.cells(column).map(answer);
        property == Property::Existence
            && answers().all(|answer| answer.is_some())
            && answers().any(|answer| answer == Some(true))
    };
    Ok(properties.iter().find(is_condition).map(|found| (found.0, None)))
}
