//! Which two columns are an edge's ends: those that the options give, or that a header names, or the only two.
//! Otherwise the user is asked. The cells can refuse a pair, but they never pick another.

mod doubts;

use super::evidence::Evidence;
use super::pairs::{Pair, named_pairs};
use super::question::asked;
use super::vocabulary::{Names, arrow, plain};
use crate::error::{ReadError, excerpt};
use crate::message::Message;
use crate::options::Format;
use crate::reading::Reading;
use crate::text::kinds::Kind;
use doubts::{ENOUGH_ROWS, ask_about_width, ask_for_ends, doubt, may_hold_posts, unlike};

/// The kinds of interaction that Cytoscape's manual gives for SIF.
const SIF_RELATIONS: [&str; 8] = ["pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp"];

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
        pairs.dedup_by(|one, other| {
            evidence.are_same(one.influencer, other.influencer) && evidence.are_same(one.listener, other.listener)
        });
        if source.is_some() || target.is_some() {
            return Self::as_asked([source, target], &pairs, evidence);
        }
        let is_sif =
            || !evidence.has_names() && evidence.width > 2 && is_all(evidence, 1, |cell| SIF_RELATIONS.contains(&cell));
        if format == Some(Format::Sif) || is_sif() {
            return Ok(Self { has_more_targets: true, ..Self::at([0, 2]) });
        }
        let ends = match (&pairs[..], names.twins()) {
            (&[pair], _) if may_hold_posts(pair, &names, evidence) => {
                let problem = format!("{} may hold posts, and not accounts", evidence.title(pair.influencer));
                return Err(ask_for_ends(problem, evidence));
            }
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
            Some(column) => evidence.holding(column),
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
        warn_of_direction([influencer, listener], evidence, reading);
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
        // With no header, many accounts beside a few may as well be their followers.
        let may_be_details = evidence.has_names() || evidence.is_unique(second);
        if is_long
            && may_be_details
            && evidence.is_unique(first)
            && !evidence.overlap(first, second)
            && reading.options.direction.is_none()
        {
            let problem = "this looks like a table of nodes, with one account a row and none at both ends";
            ends.if_table_of_nodes = Some(ask_for_ends(problem, evidence));
        }
        if evidence.has_names() {
            warn_of_direction(ends.columns, evidence, reading);
        }
        Ok(ends)
    }
}

fn warn_of_direction([influencer, listener]: [usize; 2], evidence: &Evidence, reading: &Reading) {
    if reading.options.direction.is_none() {
        let [from, to] = [influencer, listener].map(|column| excerpt(&evidence.key(column)));
        let other = if listener < influencer { "forward" } else { "reverse" };
        let warning = format!("influence was taken to run from {from} to {to}; `direction={other}` turns it round");
        reading.warn(Message::new(warning).hint_value("direction", other));
    }
}

fn is_all(evidence: &Evidence, column: usize, test: impl Fn(&str) -> bool) -> bool {
    evidence.cells(column).next().is_some() && evidence.cells(column).all(test)
}
