//! What the names of columns, or the keys of a JSON object, say about an edge.

use crate::formats::error::{ReadError, excerpt};
use crate::formats::options::{DirectionName, ReadOptions};
use crate::formats::readers::sink::Sink;
use crate::formats::text::values;
use crate::graph::Row;

/// The words for a row's two ends, as [`plain`] leaves them. They may have more around them, as in `from_user_id`.
const ENDS: [(&str, &str); 14] = [
    ("source", "target"),
    ("source", "destination"),
    ("source", "dest"),
    ("src", "dst"),
    ("src", "dest"),
    ("src", "tgt"),
    ("src", "trg"),
    ("from", "to"),
    ("sender", "receiver"),
    ("sender", "recipient"),
    ("influencer", "influenced"),
    ("start", "end"),
    ("parent", "child"),
    ("ego", "alter"),
];

/// Pairs in which the first listens to the second.
const LISTENERS: [(&str, &str); 6] = [
    ("follower", "followee"),
    ("follower", "followed"),
    ("follower", "following"),
    ("retweeter", "retweeted"),
    ("retweeter", "author"),
    ("subscriber", "channel"),
];

/// What may stand beside a word for an end. Anything else, as in `start_time`, makes it another kind of column.
const NODE_WORDS: [&str; 17] = [
    "",
    "id",
    "userid",
    "nodeid",
    "nid",
    "accountid",
    "did",
    "user",
    "node",
    "vertex",
    "account",
    "name",
    "username",
    "screenname",
    "handle",
    "label",
    "person",
];

const PROBABILITY_NAMES: [&str; 4] = ["probability", "prob", "p", "chance"];
const WEIGHT_NAMES: [&str; 9] =
    ["weight", "edgeweight", "weights", "w", "value", "count", "strength", "frequency", "interactions"];

/// Positions within a row.
#[derive(Clone, Debug)]
pub struct Columns {
    pub source: usize,
    pub target: usize,
    pub weight: Option<usize>,
    /// Gephi's `Type`, which marks single rows as undirected.
    pub kind: Option<usize>,
    pub are_all_mutual: bool,
    pub has_decimal_commas: bool,
}

impl Columns {
    pub fn at(source: usize, target: usize, weight: Option<usize>) -> Self {
        Self { source, target, weight, kind: None, are_all_mutual: false, has_decimal_commas: false }
    }

    /// Reads a header. With no known names for the ends, the first two columns serve if there is little else.
    pub fn named(names: &[impl AsRef<str>], sink: &mut Sink) -> Result<Self, ReadError> {
        let names: Vec<&str> = names.iter().map(AsRef::as_ref).collect();
        let (options, known) = (sink.options, known_ends(&names));
        // pandas writes its index first, with no name.
        let first = usize::from(names.len() > 2 && matches!(&plain(names[0])[..], "" | "unnamed0" | "index" | "id"));
        let usual =
            known.map(|ends| (ends.source, ends.target)).or((names.len() <= first + 3).then_some((first, first + 1)));
        let source = asked("source", &options.source, &names)?.or(usual.map(|ends| ends.0));
        let target = asked("target", &options.target, &names)?.or(usual.map(|ends| ends.1));
        let (Some(source), Some(target)) = (source, target.filter(|&target| target < names.len())) else {
            return Err(ReadError::invalid(format!(
                "cannot tell the edges' ends among {}; name them with `source` and `target`",
                list(&names)
            )));
        };
        if source == target {
            return Err(ReadError::invalid("`source` and `target` are the same column; set both"));
        }
        if options.source.is_none() && options.target.is_none() {
            let (from, to) = (excerpt(names[source]), excerpt(names[target]));
            match known {
                None => sink.warn(format!(
                    "the columns {from} and {to} were taken as source and target; `source` and `target` name others"
                )),
                Some(Ends { is_backwards: true, .. }) if options.direction.is_none() => {
                    sink.implied_direction = Some(DirectionName::Reverse);
                    sink.warn(format!(
                        "influence was taken to run from {to} to {from}; `direction=forward` turns it round"
                    ));
                }
                Some(_) => {}
            }
        }
        let others = || (0..names.len()).filter(|&column| column != source && column != target);
        let weight = match options.weight.as_deref() {
            Some("none") => None,
            Some(_) => asked("weight", &options.weight, &names)?,
            None => others()
                .filter_map(|column| Some((weight_rank(names[column], options)?, column)))
                .min()
                .map(|found| found.1),
        };
        [sink.read_as.source, sink.read_as.target] = [source, target].map(|column| Some(names[column].into()));
        if let Some(column) = weight {
            note_weight(names[column], sink);
        }
        Ok(Self { kind: others().find(|&column| plain(names[column]) == "type"), ..Self::at(source, target, weight) })
    }

    /// Adds one row. `cell` gives the empty text past the row's end.
    #[inline]
    pub fn add<'a>(&self, cell: impl Fn(usize) -> &'a str, place: u64, sink: &mut Sink) -> Result<(), ReadError> {
        let (source, target) = (sink.node_in_cell(cell(self.source))?, sink.node_in_cell(cell(self.target))?);
        self.add_between((source, target), cell, place, sink)
    }

    /// The same, for a reader that has looked the ends up itself.
    #[inline]
    pub fn add_between<'a>(
        &self,
        (source, target): (u32, u32),
        cell: impl Fn(usize) -> &'a str,
        place: u64,
        sink: &mut Sink,
    ) -> Result<(), ReadError> {
        let weight = self.weight.map_or(Ok(None), |column| values::weight(cell(column), self.has_decimal_commas))?;
        let is_mutual = self.are_all_mutual
            || self.kind.is_some_and(|column| {
                ["undirected", "mutual"].iter().any(|kind| cell(column).eq_ignore_ascii_case(kind))
            });
        sink.add(Row { source, target, weight, is_mutual, place })
    }
}

/// Whether a row holds a known pair of names for the ends, or the names that the user gave.
pub fn is_header(cells: &[impl AsRef<str>], options: &ReadOptions) -> bool {
    let names: Vec<&str> = cells.iter().map(AsRef::as_ref).collect();
    let mut asked =
        [&options.source, &options.target].into_iter().flatten().filter(|name| !values::is_integer(name)).peekable();
    known_ends(&names).is_some()
        || asked.peek().is_some() && asked.all(|name| names.iter().any(|cell| plain(cell) == plain(name)))
}

/// How good a name is for the weights, lowest first; `None` if it is not one.
pub fn weight_rank(name: &str, options: &ReadOptions) -> Option<usize> {
    let name = plain(name);
    match options.weight.as_deref() {
        Some("none") => None,
        Some(asked) => (plain(asked) == name).then_some(0),
        None => PROBABILITY_NAMES.iter().chain(&WEIGHT_NAMES).position(|known| *known == name),
    }
}

pub fn note_weight(name: &str, sink: &mut Sink) {
    sink.has_probabilities |= PROBABILITY_NAMES.contains(&&plain(name)[..]);
    sink.read_as.weight = Some(name.into());
}

/// The column that an option gives by name or, failing that, by position from 1.
pub fn asked(option: &str, value: &Option<String>, names: &[&str]) -> Result<Option<usize>, ReadError> {
    let Some(value) = value else { return Ok(None) };
    let named = names
        .iter()
        .position(|name| name == value)
        .or_else(|| names.iter().position(|name| !name.is_empty() && plain(name) == plain(value)));
    let numbered = || {
        value.parse::<usize>().ok().filter(|position| (1..=names.len()).contains(position)).map(|position| position - 1)
    };
    named.or_else(numbered).map(Some).ok_or_else(|| {
        let known = match names.iter().all(|name| name.is_empty()) {
            true => format!("the file has no header, so give a position from 1 to {}", names.len()),
            false => format!("there are {}", list(names)),
        };
        ReadError::invalid(format!("`{option}`: there is no column {}; {known}", excerpt(value)))
    })
}

#[derive(Clone, Copy)]
struct Ends {
    source: usize,
    target: usize,
    is_backwards: bool,
}

fn known_ends(names: &[&str]) -> Option<Ends> {
    let names: Vec<String> = names.iter().take(256).map(|name| plain(name)).collect();
    let find = |word: &str, beside: &str| {
        let is_made_of = |name: &str, first: &str, second: &str| name.strip_prefix(first) == Some(second);
        names.iter().position(|name| is_made_of(name, word, beside) || is_made_of(name, beside, word))
    };
    let ends = |(first, second): (&str, &str), beside: &str, is_backwards| {
        Some(Ends { source: find(first, beside)?, target: find(second, beside)?, is_backwards })
    };
    let worded = |beside: &&str| {
        let forwards = || ENDS.iter().find_map(|&pair| ends(pair, beside, false));
        LISTENERS.iter().find_map(|&pair| ends(pair, beside, true)).or_else(forwards)
    };
    // `Vertex 1` and `Vertex 2` are a header, but `user1` and `user2` are just as likely to be the first edge.
    let numbered = || ends(("1", "2"), "vertex", false).filter(|_| !names.iter().any(|name| name == "vertex3"));
    let friends = || ends(("user", "follower"), "id", false).or_else(|| ends(("user", "follower"), "", false));
    NODE_WORDS.iter().find_map(worded).or_else(numbered).or_else(friends)
}

/// Whether two names look like the ends of an edge although they may be nodes too, such as `node1` and `node2`.
pub fn could_name_ends(first: &str, second: &str) -> bool {
    let (first, second) = (plain(first), plain(second));
    let is_node_word = |word: &str| !word.is_empty() && NODE_WORDS.contains(&word);
    let differ_by = |(a, b): (char, char)| {
        first.strip_suffix(a).is_some_and(|stem| is_node_word(stem) && second.strip_suffix(b) == Some(stem))
    };
    [('1', '2'), ('a', 'b')].into_iter().any(differ_by)
        || is_node_word(&first) && (is_node_word(&second) || second.starts_with("friend"))
}

/// A name without its case, spaces and punctuation.
fn plain(name: &str) -> String {
    name.chars().filter(|letter| letter.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

fn list(names: &[&str]) -> String {
    names.iter().take(20).map(|name| excerpt(name)).collect::<Vec<_>>().join(", ")
}
