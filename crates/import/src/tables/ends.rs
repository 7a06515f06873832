//! Which two columns are an edge's ends: those that the options give, or that a header names, or the only two.
//! Otherwise the user is asked. The cells can refuse a pair, but they never pick another.

use std::collections::BTreeSet;
use std::fmt::Display;

use super::evidence::{Evidence, LEAST_TIMESTAMP};
use super::pairs::{Pair, named_pairs};
use super::question::{ask, asked};
use super::row::Row;
use super::vocabulary::{Names, arrow, is_bare_name, is_detail, plain, speaks_of_direction};
use crate::error::{ReadError, excerpt};
use crate::message::Message;
use crate::options::Format;
use crate::reading::Reading;
use crate::text::kinds::Kind;
use crate::text::times::Written;

/// The kinds of interaction that Cytoscape's manual gives for SIF.
const SIF_RELATIONS: [&str; 8] = ["pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp"];

/// Fewer rows than this may have no account in common by chance.
const ENOUGH_ROWS: usize = 20;

pub struct Ends {
    pub columns: [usize; 2],
    /// The names say that the first listens to the second.
    pub is_backward: bool,
    /// They, or an arrow, say which way influence runs.
    pub tells_direction: bool,
    pub arrow: Option<usize>,
    /// As in SIF, every cell from the second end on is a target.
    pub has_more_targets: bool,
    /// The refusal, should the rest of the file bear the sample out: each row is about an account of its own, which
    /// never comes at the other end.
    pub if_table_of_nodes: Option<ReadError>,
}

impl Ends {
    /// `format` is the one that the user or the file declares.
    pub fn choose(evidence: &Evidence, format: Option<Format>, reading: &Reading) -> Result<Self, ReadError> {
        let options = reading.options;
        let source = asked("source", options.source.as_deref(), evidence)?;
        let target = asked("target", options.target.as_deref(), evidence)?;
        let names = Names::of(evidence.names);
        let mut pairs = named_pairs(&names);
        let is_same = |one: usize, other: usize| one == other || evidence.is_copy(one, other);
        pairs.dedup_by(|one, other| is_same(one.influencer, other.influencer) && is_same(one.listener, other.listener));
        if source.is_some() || target.is_some() {
            return Self::as_asked([source, target], &pairs, evidence);
        }
        let is_sif =
            || !evidence.has_names() && evidence.width > 2 && is_all(evidence, 1, |cell| SIF_RELATIONS.contains(&cell));
        if format == Some(Format::Sif) || is_sif() {
            return Ok(Self { has_more_targets: true, ..Self::at([0, 2]) });
        }
        let ends = match (&pairs[..], names.twins()) {
            (&[pair], _) => Self::named(pair, evidence, reading),
            ([], Some(columns)) => Self::at(columns),
            ([], None) => Self::only_two(evidence, format, reading)?,
            _ => return Err(ask_for_ends("more than one pair of columns could be an edge's ends", evidence)),
        };
        let [first, second] = ends.columns;
        let is_value = |&column: &usize| matches!(evidence.kind(column), Kind::Time | Kind::Flag);
        let is_tally = |&column: &usize| {
            let name = plain(evidence.names.cell(column));
            let is_plural = name.ends_with("mentions") || name == "followers";
            let may_be_plural = name.ends_with("follows") || name.ends_with("following");
            evidence.kind(column).is_number() && (is_plural || may_be_plural && !evidence.overlap(first, second))
        };
        let problem = match ends.columns.into_iter().find(is_value) {
            _ if options.is_verbatim() => return Ok(ends),
            Some(column) => format!("{} holds {}", evidence.title(column), evidence.kind(column).plural()),
            None if ends.columns.iter().any(is_tally) => "a column of accounts holds numbers that may be counts".into(),
            None if ends.tells_direction && evidence.are_unlike(first, second) => unlike(ends.columns, evidence),
            None => return Ok(ends),
        };
        Err(ask_for_ends(problem, evidence))
    }

    fn at(columns: [usize; 2]) -> Self {
        Self {
            columns,
            is_backward: false,
            tells_direction: false,
            arrow: None,
            has_more_targets: false,
            if_table_of_nodes: None,
        }
    }

    /// One end is enough where the names or the width leave no choice of the other.
    fn as_asked(asked: [Option<usize>; 2], pairs: &[Pair], evidence: &Evidence) -> Result<Self, ReadError> {
        let usual = match pairs {
            [pair] => Some([pair.influencer, pair.listener]),
            _ => (evidence.width == 2 || evidence.width == 3 && !evidence.has_names()).then_some([0, 1]),
        };
        let beside =
            |given, end: usize| usual.map(|usual| if usual[end] == given { usual[1 - end] } else { usual[end] });
        let columns = match asked {
            [Some(source), None] => {
                beside(source, 1).filter(|_| source < 2 || evidence.has_names()).map(|target| [source, target])
            }
            [None, Some(target)] => beside(target, 0).map(|source| [source, target]),
            [source, target] => source.zip(target).map(Into::into),
        };
        match columns {
            Some([source, target]) if source != target => Ok(Self::at([source, target])),
            Some(_) => Err(ask_for_ends("`source` and `target` are the same column", evidence)),
            None => Err(ask_for_ends("only one end is named", evidence)),
        }
    }

    fn named(Pair { influencer, listener, is_hearing }: Pair, evidence: &Evidence, reading: &Reading) -> Self {
        let name = |column| evidence.names.cell(column);
        if !is_hearing {
            let tells_direction =
                ["influencer", "sender", "parent"].iter().any(|word| plain(name(influencer)).contains(word));
            return Self { tells_direction, ..Self::at([influencer, listener]) };
        }
        // `direction` speaks of a row as it is written.
        let is_backward = listener < influencer;
        if reading.options.direction.is_none() {
            let [from, to] = [influencer, listener].map(|column| excerpt(name(column)));
            let other = if is_backward { "forward" } else { "reverse" };
            let warning = format!("influence was taken to run from {from} to {to}; `direction={other}` turns it round");
            reading.warn(Message::new(warning).hint_value("direction", other));
        }
        Self { is_backward, tells_direction: true, ..Self::at([influencer.min(listener), influencer.max(listener)]) }
    }

    /// Two columns, with perhaps an arrow between them or a number after them.
    fn only_two(evidence: &Evidence, format: Option<Format>, reading: &Reading) -> Result<Self, ReadError> {
        // pandas and R write their row numbers first, with no name.
        let is_index = evidence.has_names() && ["", "unnamed0"].contains(&&plain(evidence.names.cell(0))[..]);
        let first = usize::from(is_index && evidence.width > 2);
        let has_arrow = evidence.width > first + 2 && is_all(evidence, first + 1, |cell| arrow(cell).is_some());
        let second = first + 1 + usize::from(has_arrow);
        let mut ends =
            Self { arrow: has_arrow.then_some(first + 1), tells_direction: has_arrow, ..Self::at([first, second]) };
        if matches!(format, Some(Format::Snap | Format::Konect)) {
            return Ok(ends);
        }
        let is_number = |column| {
            matches!(
                evidence.kind(column),
                Kind::Integer | Kind::Fraction | Kind::Time | Kind::Attributes | Kind::Empty
            )
        };
        if evidence.width > second + 2 || !is_number(second + 1) {
            return Err(ask_about_width(evidence));
        }
        if has_arrow || reading.options.is_verbatim() {
            return Ok(ends);
        }
        if let Some(problem) = doubt(ends.columns, evidence) {
            return Err(ask_for_ends(problem, evidence));
        }
        let is_long = evidence.rows.len() >= if evidence.has_names() { ENOUGH_ROWS / 4 } else { ENOUGH_ROWS };
        if is_long
            && evidence.is_unique(first)
            && !evidence.overlap(first, second)
            && reading.options.direction.is_none()
        {
            let problem = "this looks like a table of nodes, with one account a row and none at both ends";
            ends.if_table_of_nodes = Some(ask_for_ends(problem, evidence));
        }
        if evidence.has_names() && reading.options.direction.is_none() {
            let [from, to] = ends.columns.map(|column| excerpt(&evidence.key(column)));
            let warning = format!("influence was taken to run from {from} to {to}; `direction=reverse` turns it round");
            reading.warn(Message::new(warning).hint_value("direction", "reverse"));
        }
        Ok(ends)
    }
}

/// What speaks against two columns that no known name calls an edge's ends.
fn doubt([first, second]: [usize; 2], evidence: &Evidence) -> Option<String> {
    let name = |column| evidence.names.cell(column);
    let is_apart = !evidence.overlap(first, second);
    let is_long = evidence.rows.len() >= ENOUGH_ROWS;
    let is_other = |&column: &usize| matches!(evidence.kind(column), Kind::Text | Kind::Fraction) && is_apart;
    let [one, other] = [first, second].map(|column| evidence.column(column));
    let longer = if one.usual_length > other.usual_length { first } else { second };
    // The ids of posts are long, and all of one length.
    let has_post_ids = evidence.kind(longer) == Kind::Integer
        && one.usual_length.abs_diff(other.usual_length) > 4
        && evidence.column(longer).distinct > 2
        && evidence.cells(longer).all(|cell| cell.len() == evidence.column(longer).usual_length);
    let after = || evidence.cells(second + 1);
    let is_large = |cell: &str| cell.parse().is_ok_and(|number: f64| number >= LEAST_TIMESTAMP);
    let is_unix = |cell: &str| Written::parse(cell).is_ok() && cell.len() <= 16;
    let has_large_numbers = after().next().is_some() && after().all(is_large);
    let third_holds_ids = || {
        evidence.column(second + 1).usual_length > 2
            && [first, second].into_iter().any(|end| evidence.overlap(end, second + 1))
    };
    let is_one_account = |column: usize| is_bare_name(name(column)) && is_apart;
    if let Some(column) = [first, second].into_iter().find(|&column| is_detail(name(column))) {
        Some(format!("{} does not seem to hold accounts", evidence.title(column)))
    } else if let Some(column) = [first, second].into_iter().find(is_other) {
        Some(format!("{} holds {}", evidence.title(column), evidence.kind(column).plural()))
    } else if [first, second].into_iter().any(|column| matches!(evidence.kind(column), Kind::Time | Kind::Flag)) {
        None
    } else if evidence.are_unlike(first, second) || is_apart && has_post_ids {
        Some(unlike([first, second], evidence))
    } else if is_one_account(first) || is_one_account(second) {
        Some("both columns seem to name the same account, as in a table of nodes".into())
    } else if speaks_of_direction(name(first)) || speaks_of_direction(name(second)) {
        Some("the names of the columns do not make it clear who influences whom".into())
    } else if has_large_numbers && (is_apart && is_long || !after().all(is_unix))
        || is_apart && (third_holds_ids() || evidence.kind(second + 1) == Kind::Time)
    {
        Some("any two of the three columns may hold accounts".into())
    } else if evidence.width > second + 1 && evidence.counts_rows(first) && evidence.kind(second + 1) == Kind::Integer {
        Some("the first column may be just the numbers of the rows".into())
    } else if may_list_neighbours(evidence.rows) {
        Some(format!("the third cell may be a weight. {NEIGHBOURS}"))
    } else {
        None
    }
}

const NEIGHBOURS: &str = "If each row is an account and its neighbours, set `format=adjacency_list`";

/// Whether the rows differ in length, and no two start alike.
fn may_list_neighbours(rows: &[Row]) -> bool {
    let heads: BTreeSet<&str> = rows.iter().map(|row| row.cell(0)).collect();
    let thirds = || rows.iter().map(|row| row.cell(2)).filter(|cell| !cell.is_empty());
    rows.len() > 2
        && heads.len() == rows.len()
        && rows.iter().any(|row| row.written < 3)
        && thirds().next().is_some()
        && thirds().all(|cell| matches!(Kind::of(cell), Kind::Name | Kind::Integer))
}

/// For a table with more than two columns and no known names.
fn ask_about_width(evidence: &Evidence) -> ReadError {
    let problem = "the table has no header, and more than two columns unless a name lacks its quotes";
    let middle = evidence.column(1);
    let is_ragged = evidence.rows.iter().any(|row| row.written != evidence.rows[0].written);
    let (remark, format) = match () {
        _ if evidence.has_names() => return ask_for_ends("no two columns have the names of an edge's ends", evidence),
        _ if middle.kind == Kind::Name
            && !evidence.overlap(0, 1)
            && evidence.overlap(0, 2)
            && (is_ragged || evidence.width == 3) =>
        {
            ("If the middle one is a relation, as in SIF, set `format=sif`", "sif")
        }
        _ if is_ragged => (NEIGHBOURS, "adjacency_list"),
        _ if evidence.rows.len() == evidence.width => {
            ("If it is a matrix, set `format=adjacency_matrix`", "adjacency_matrix")
        }
        _ => return ask_for_ends(problem, evidence),
    };
    ask_for_ends(format_args!("{problem}. {remark}"), evidence).hint_value("format", format)
}

fn is_all(evidence: &Evidence, column: usize, test: impl Fn(&str) -> bool) -> bool {
    evidence.cells(column).next().is_some() && evidence.cells(column).all(test)
}

fn unlike(columns: [usize; 2], evidence: &Evidence) -> String {
    let [first, second] = columns.map(|column| evidence.title(column));
    format!("{first} and {second} hold different kinds of id, and none comes in both")
}

fn ask_for_ends(problem: impl Display, evidence: &Evidence) -> ReadError {
    let advice = "Name the column of who influences with `source`, and that of who listens with `target`; or in a log \
                  of shares, set `item`, `account`, `time` and `parent`";
    ask(format_args!("{problem}. {advice}"), &["source", "target"], evidence)
}
