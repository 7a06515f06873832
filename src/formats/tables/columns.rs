//! What each column of a table of edges does: how its ends are written, and what stands beside them.

use std::collections::BTreeSet;

use super::ends::{Ends, asked};
use super::evidence::{Affinity, Evidence, LIST_MARKS};
use super::row::Row;
use super::table::Setting;
use super::vocabulary::{self, Property, Relation, Role, directedness, is_count, is_probability_word, plain, property};
use crate::formats::error::{ReadError, excerpt};
use crate::formats::options::Format;
use crate::formats::reading::Reading;
use crate::formats::text::ids::{bracketed_list, is_placeholder};
use crate::formats::text::kinds::{Kind, answer};
use crate::formats::text::numbers::{Notation, is_number};

const SPACED_NAMES: &str = "if names hold spaces, put quotes round them or use commas or tabs";

pub struct Columns {
    pub ends: [End; 2],
    /// Influence runs from the second end to the first, unless the user or a row says otherwise.
    pub is_backward: bool,
    /// A verb or an arrow between the ends.
    pub between: Option<usize>,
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

pub struct End {
    pub column: usize,
    pub kind: Kind,
    /// What stands between several accounts in a cell.
    pub mark: Option<char>,
    /// Cells are lists such as `['a', 'b']`.
    pub has_brackets: bool,
    /// `None`, `NA` and the like cannot be accounts here.
    pub has_gaps: bool,
}

pub struct Weight {
    pub column: usize,
    pub notation: Notation,
    pub is_probability: bool,
}

impl Columns {
    pub fn choose(evidence: &Evidence, setting: &Setting, reading: &Reading) -> Result<Self, ReadError> {
        let Ends { columns: ends, mut is_backward, between } = Ends::choose(evidence, reading).map_err(|error| {
            let may_be_cut =
                |row: &&Row| setting.is_spaced && !evidence.has_names() && Kind::of(row.cell(2)) == Kind::Name;
            match evidence.rows.iter().find(may_be_cut) {
                Some(row) => row.locate(ReadError::invalid(format!("{error}; {SPACED_NAMES}")), reading),
                None => error,
            }
        })?;
        let last = ends[0].max(ends[1]);
        let others: Vec<usize> =
            (0..evidence.width).filter(|column| !ends.contains(column) && Some(*column) != between).collect();
        let properties: Vec<(usize, Property)> = others
            .iter()
            .take(4096)
            .map(|&column| (column, property(evidence.names.cell(column), reading.options)))
            .collect();
        if let Some(verb) = between.and_then(|column| only_verb(evidence, column, Relation::Backward)) {
            is_backward = true;
            if reading.options.direction.is_none() && verb.contains(char::is_alphabetic) {
                reading.warn(format!("{} was taken to mean that the second account influences the first; `direction=forward` turns it round", excerpt(verb)));
            }
        }
        let has_more_targets = reading.options.format == Some(Format::Sif)
            || between.is_some()
                && !evidence.has_names()
                && evidence.kind(last + 1) == Kind::Name
                && ends.iter().any(|&end| {
                    evidence.affinity(end, last + 1) == Affinity::Shared
                        || evidence.rows.iter().any(|row| row.len() == last + 1)
                });
        let mutual = properties.iter().find_map(|&(column, property)| {
            let cells = || evidence.cells(column);
            match property {
                Property::MutualIf(yes) if cells().all(|cell| answer(cell).is_some()) => Some((column, Some(yes))),
                Property::Kind
                    if plain(evidence.names.cell(column)) == "type"
                        && cells().any(|cell| directedness(cell).is_some()) =>
                {
                    Some((column, None))
                }
                _ => (cells().next().is_some() && cells().all(|cell| directedness(cell).is_some()))
                    .then_some((column, None)),
            }
        });
        let mutual = mutual.or(others
            .iter()
            .find(|&&column| plain(evidence.names.cell(column)) == "type")
            .map(|&column| (column, None)));
        let attributes = others.iter().copied().find(|&column| evidence.kind(column) == Kind::Attributes);
        let attributes = attributes.filter(|_| {
            !evidence.has_names() || !properties.iter().any(|found| matches!(found.1, Property::Weight { .. }))
        });
        let weight = match attributes {
            Some(_) => None,
            None if !reading.options.wants_weights() || has_more_targets => None,
            None if reading.options.weight.is_some() => asked("weight", reading.options.weight.as_deref(), evidence)?,
            None if evidence.has_names() => named_weight(evidence, &properties, reading),
            None => unnamed_weight(evidence, ends, mutual.map(|found| found.0), setting, reading)?
                .filter(|_| !setting.preamble.is_unweighted),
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
            between,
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
        let (weight, condition) =
            (self.weight.as_ref().map(|weight| weight.column), self.condition.as_ref().map(|found| found.0));
        let others = [self.between, weight, self.attributes, self.mutual.map(|found| found.0), condition];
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
            let (title, no, key) = (evidence.title(column), excerpt(no), evidence.key(column));
            reading.warn(format!("rows with {no} in {title} were read as edges too; `edge_if={key}` skips them"));
        }
        for &column in others
            .iter()
            .filter(|&&column| evidence.kind(column) == Kind::Name && evidence.column(column).distinct <= 12)
        {
            let (title, key) = (evidence.title(column), evidence.key(column));
            let denial = evidence.cells(column).find(|cell| vocabulary::relation(cell) == Some(Relation::Denied));
            let first = evidence.cells(column).next().unwrap_or_default();
            let is_foreign_type =
                self.mutual == Some((column, None)) && !first.is_ascii() && directedness(first).is_none();
            if let Some(denial) = denial.filter(|_| options.edge_if.is_none()) {
                reading.warn(format!(
                    "rows with {} in {title} were read as edges too; `edge_if={key}=VALUE` keeps one kind",
                    excerpt(denial)
                ));
            } else if options.direction.is_some() || self.is_backward || options.source.is_some() {
            } else if let Some(verb) = only_verb(evidence, column, Relation::Backward) {
                reading.warn(format!("{title} says {}, and the source was taken to influence the target; if it is the one who listens, set `direction=reverse`", excerpt(verb)));
            } else if is_foreign_type {
                reading.warn(format!("{} in {title} is not known, and its rows run one way; if it means undirected, set `direction=both`", excerpt(first)));
            }
        }
    }
}

/// A verb of the column, if all of them that make an edge run this way.
fn only_verb<'a>(evidence: &Evidence<'a>, column: usize, relation: Relation) -> Option<&'a str> {
    let verbs: BTreeSet<&str> = evidence.cells(column).collect();
    let mut verbs = verbs.iter().copied().filter(|verb| vocabulary::relation(verb) != Some(Relation::Denied));
    verbs.clone().next().filter(|_| verbs.all(|verb| vocabulary::relation(verb) == Some(relation)))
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

fn named_weight(evidence: &Evidence, properties: &[(usize, Property)], reading: &Reading) -> Option<usize> {
    let rank = |&(column, property): &(usize, Property)| match property {
        Property::Weight { rank, is_probability } => Some((rank, column, is_probability)),
        _ => None,
    };
    let best = properties.iter().filter_map(rank).min();
    let could_weigh = |&&(column, property): &&(usize, Property)| {
        let name = evidence.names.cell(column);
        let sounds_better = vocabulary::words(name).iter().any(|word| is_probability_word(word));
        best.is_none_or(|(_, used, is_probability)| sounds_better && !is_probability && used != column)
            && matches!(property, Property::Other | Property::Weight { .. })
            && !name.is_empty()
            && evidence.kind(column).is_number()
            && not_a_weight(evidence, column).is_none()
    };
    if let Some(&(column, _)) = properties.iter().find(could_weigh) {
        reading.warn(format!("{} was not used; if it holds weights, name it with `weight`", evidence.title(column)));
    }
    best.map(|found| found.1)
}

fn unnamed_weight(
    evidence: &Evidence,
    ends: [usize; 2],
    mutual: Option<usize>,
    setting: &Setting,
    reading: &Reading,
) -> Result<Option<usize>, ReadError> {
    let (first, last) = (ends[0].min(ends[1]), ends[0].max(ends[1]));
    let next = last + 1 + usize::from(mutual == Some(last + 1));
    if next >= evidence.width {
        let is_between =
            |column| first < column && evidence.kind(column).is_number() && not_a_weight(evidence, column).is_none();
        let is_before = |column| evidence.kind(column) == Kind::Fraction && not_a_weight(evidence, column).is_none();
        let is_weight = |&column: &usize| !ends.contains(&column) && (is_between(column) || is_before(column));
        return Ok((0..last).find(is_weight).filter(|_| reading.options.source.is_none()));
    }
    let Some(what) = not_a_weight(evidence, next) else {
        if evidence.width > next + 1 && not_a_weight(evidence, next + 1).is_none() {
            reading.warn(format!("the numbers after column {} were not used; check that the file has its line breaks (`curl -d` drops them, `--data-binary` does not) and no decimal commas between commas", next + 1));
        }
        return Ok(Some(next));
    };
    let is_text = |row: &&Row| {
        matches!(Kind::of(row.cell(next)), Kind::Name | Kind::Text) && vocabulary::relation(row.cell(next)).is_none()
    };
    if let Some(row) =
        evidence.rows.iter().find(is_text).filter(|_| setting.is_spaced && reading.options.target.is_none())
    {
        let message = format!(
            "cell {} is not a weight; {SPACED_NAMES}; if each line is an account and its neighbours, set \
             `format=adjacency_list`; and otherwise set `weight=none`",
            next + 1
        );
        return Err(row.locate(ReadError::invalid(message), reading));
    }
    reading.warn(format!("column {0} holds {what}, so it was not used; `weight={0}` uses it", next + 1));
    Ok(None)
}

/// What a column holds, if it is clearly not weights.
fn not_a_weight(evidence: &Evidence, column: usize) -> Option<&'static str> {
    let cells = || evidence.cells(column);
    if evidence.kind(column) == Kind::Time {
        Some("dates")
    } else if !cells().any(|cell| is_number(cell) || cell.parse::<f64>().is_ok() || cell.starts_with(['=', '#'])) {
        Some("text")
    } else if cells().all(|cell| cell.parse().is_ok_and(|number: f64| number.is_finite() && number >= 1e8)) {
        Some("timestamps or ids")
    } else {
        evidence.counts_rows(column).then_some("row numbers")
    }
}

impl End {
    fn of(column: usize, other: usize, evidence: &Evidence, reading: &Reading) -> Self {
        let (kind, is_checked) = (evidence.kind(column), !reading.options.is_verbatim());
        let is_list = |cell: &str| {
            !is_placeholder(cell)
                && bracketed_list(cell)
                    .is_some_and(|items| items.len() != 1 || cell.contains(['\'', '"']) || is_number(items[0]))
        };
        let has_brackets = is_checked && evidence.cells(column).any(is_list);
        let is_origin = matches!(vocabulary::role(evidence.names.cell(column)), Role::Origin { .. });
        let shown = || {
            LIST_MARKS
                .into_iter()
                .find(|&mark| is_checked && !has_brackets && parts_accounts(mark, column, other, evidence))
        };
        let is_numbered =
            kind == Kind::Integer && evidence.column(column).is_pure && evidence.column(column).filled > 2;
        Self {
            column,
            kind,
            mark: reading.options.split.or_else(shown),
            has_brackets,
            has_gaps: is_checked && (is_origin || is_numbered),
        }
    }
}

/// Whether a mark stands between accounts, and is not part of a name such as `Harbour News | Weather`.
fn parts_accounts(mark: char, column: usize, other: usize, evidence: &Evidence) -> bool {
    let (lists, singles): (BTreeSet<&str>, BTreeSet<&str>) =
        evidence.cells(column).partition(|cell| cell.contains(mark));
    let parts: Vec<&str> =
        lists.iter().flat_map(|cell| cell.split(mark)).map(str::trim).filter(|part| !part.is_empty()).collect();
    if parts.is_empty() || evidence.cells(other).any(|cell| cell.contains(mark)) {
        return false;
    }
    let alone: BTreeSet<&str> =
        singles.iter().copied().chain(evidence.cells(other)).map(|cell| cell.trim_start_matches('@')).collect();
    let known = parts.iter().filter(|part| alone.contains(part.trim_start_matches('@'))).count();
    let are_handles = parts.iter().all(|part| !part.contains(' '));
    match mark {
        ' ' => parts.iter().all(|part| part.starts_with('@')) || lists.len() > 1 && known * 4 >= parts.len() * 3,
        _ if known == parts.len() || lists.len() > 1 && known * 2 >= parts.len() => true,
        // In a sample of a large graph few accounts come twice, but lists still differ in length.
        _ => lists.len() > 2 && !singles.is_empty() && are_handles && !lists.iter().any(|cell| is_number(cell)),
    }
}
