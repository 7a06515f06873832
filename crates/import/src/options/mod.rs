//! What a user can say about a file, and what we say about how it was read.

mod choices;
mod lists;
mod probability;
mod read_as;

use serde::Deserialize;

pub use choices::{DecimalMark, DirectionName, Format, Ids, NodeNames};
pub use lists::{DateOrder, ListKind, ListOptions};
pub use probability::ProbabilityRule;
pub use read_as::{ArcView, ReadAs, ReadGraph};

/// Overrides for what is otherwise told from the file.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::Args))]
#[cfg_attr(feature = "utoipa", derive(utoipa::IntoParams))]
#[serde(deny_unknown_fields)]
#[cfg_attr(feature = "utoipa", into_params(parameter_in = Query))]
#[cfg_attr(feature = "clap", command(next_help_heading = "Reading the file"))]
pub struct ReadOptions {
    /// Which way influence runs along a row `u v`. Default: what the file declares, else forward
    #[cfg_attr(feature = "clap", arg(long))]
    #[cfg_attr(feature = "utoipa", param(inline))]
    pub direction: Option<DirectionName>,
    /// column, weighted_cascade, weight_share, trivalency, one number for all arcs, or learned. Default: learned for a share log, else as fits the weights
    #[cfg_attr(feature = "clap", arg(long))]
    #[cfg_attr(feature = "utoipa", param(value_type = Option<String>))]
    pub probability: Option<ProbabilityRule>,
    /// The format, if it is not told correctly from the bytes
    #[cfg_attr(feature = "clap", arg(long))]
    #[cfg_attr(feature = "utoipa", param(inline))]
    pub format: Option<Format>,
    /// The column of the influencing node: its name, or its position from 1
    #[cfg_attr(feature = "clap", arg(long, value_name = "COLUMN"))]
    pub source: Option<String>,
    /// The column of the influenced node
    #[cfg_attr(feature = "clap", arg(long, value_name = "COLUMN"))]
    pub target: Option<String>,
    /// The column or edge attribute that holds weights or probabilities; `none` ignores all
    #[cfg_attr(feature = "clap", arg(long, value_name = "COLUMN"))]
    pub weight: Option<String>,
    /// The text encoding, such as windows-1252 or shift_jis. Default: what a byte-order mark says, else UTF-8
    #[cfg_attr(feature = "clap", arg(long))]
    pub encoding: Option<String>,
    /// Whether the first row names the columns or counts the nodes and edges, rather than being an edge or a share
    #[cfg_attr(feature = "clap", arg(long))]
    pub header: Option<bool>,
    /// Which file of an archive, or which sheet of a workbook, holds the edges or the shares
    #[cfg_attr(feature = "clap", arg(long, value_name = "NAME"))]
    pub member: Option<String>,
    /// What to name nodes by when the file has both. Default: label for GML and Pajek, else id
    #[cfg_attr(feature = "clap", arg(long))]
    #[cfg_attr(feature = "utoipa", param(inline))]
    pub node_names: Option<NodeNames>,
    /// `verbatim` takes each id as it is written, even `12.0`, `[deleted]`, `a;b` or a date
    #[cfg_attr(feature = "clap", arg(long))]
    #[cfg_attr(feature = "utoipa", param(inline))]
    pub ids: Option<Ids>,
    /// Words that stand for no account, with commas, such as `None,unknown`. Their edges are skipped
    #[cfg_attr(feature = "clap", arg(long, value_name = "WORDS"))]
    pub missing: Option<String>,
    /// The character between several accounts in one cell
    #[cfg_attr(feature = "clap", arg(long, value_name = "MARK"))]
    #[cfg_attr(feature = "utoipa", param(value_type = Option<String>, min_length = 1, max_length = 1))]
    pub split: Option<char>,
    /// Only rows where this column is true are edges. `COLUMN=VALUE` asks for a value, and `none` keeps all rows
    #[cfg_attr(feature = "clap", arg(long, value_name = "COLUMN"))]
    pub edge_if: Option<String>,
    /// The decimal mark, which settles what `1.800` and `1,800` mean
    #[cfg_attr(feature = "clap", arg(long))]
    #[cfg_attr(feature = "utoipa", param(inline))]
    pub decimal: Option<DecimalMark>,
    /// Whether quotes enclose cells, as in CSV, rather than being ordinary text
    #[cfg_attr(feature = "clap", arg(long))]
    pub quotes: Option<bool>,
    /// For a share log: the graph that says who can see whom
    #[cfg_attr(feature = "clap", arg(long, value_name = "GRAPH"))]
    pub follows: Option<String>,
    /// For a share log: the column of what was shared
    #[cfg_attr(feature = "clap", arg(long = "item-column", id = "item_column", value_name = "COLUMN"))]
    pub item: Option<String>,
    /// For a share log: the column of who shared it
    #[cfg_attr(feature = "clap", arg(long, value_name = "COLUMN"))]
    pub account: Option<String>,
    /// For a share log: the column of when
    #[cfg_attr(feature = "clap", arg(long, value_name = "COLUMN"))]
    pub time: Option<String>,
    /// For a share log: the column of from whom; `none` ignores all
    #[cfg_attr(feature = "clap", arg(long, value_name = "COLUMN"))]
    pub parent: Option<String>,
    /// For a share log whose parents are posts: the column of each row's own id; `none` says that they are accounts
    #[cfg_attr(feature = "clap", arg(long = "post-column", id = "post_column", value_name = "COLUMN"))]
    pub post: Option<String>,
    /// For the times of shares: what `01/02/2026` means
    #[cfg_attr(feature = "clap", arg(long, value_name = "ORDER"))]
    #[cfg_attr(feature = "utoipa", param(inline))]
    pub dates: Option<DateOrder>,
    /// For the times of shares: the zone of those that give no offset, such as `-05:00` or `Europe/Paris`. Default: UTC
    #[cfg_attr(feature = "clap", arg(long, value_name = "ZONE", allow_hyphen_values = true))]
    pub zone: Option<String>,
}

impl ReadOptions {
    /// Whether these say that the file is a share log, or that it is not. `None` leaves that to the file.
    pub fn is_for_log(&self) -> Option<bool> {
        let by_rule = self.probability.map(|rule| rule == ProbabilityRule::Learned);
        by_rule.or(self.for_logs().map(|_| true)).or(self.for_arcs().map(|_| false))
    }

    /// Refuses an option that the kind of file has no use for.
    pub fn check(&self) -> Result<(), String> {
        let problem = match self.is_for_log() {
            Some(true) => self.for_arcs().map(|name| {
                format!(
                    "`{name}` applies only to a file of arcs; a share log has `item`, `account`, `time` and `parent`"
                )
            }),
            _ => self.for_logs().map(|name| format!("`{name}` applies only to a share log; leave `probability` out")),
        };
        problem.map_or(Ok(()), Err)
    }

    /// The name of an option that is set, and that only a share log has a use for.
    fn for_logs(&self) -> Option<&'static str> {
        let options = [
            ("follows", &self.follows),
            ("item", &self.item),
            ("account", &self.account),
            ("time", &self.time),
            ("parent", &self.parent),
            ("post", &self.post),
        ];
        options.into_iter().find_map(|(name, value)| value.as_ref().map(|_| name))
    }

    /// The same for a file of arcs.
    pub(crate) fn for_arcs(&self) -> Option<&'static str> {
        let options = [
            ("direction", self.direction.is_some()),
            ("source", self.source.is_some()),
            ("target", self.target.is_some()),
            ("weight", self.weight.is_some()),
            ("node_names", self.node_names.is_some()),
            ("split", self.split.is_some()),
            ("edge_if", self.edge_if.is_some()),
        ];
        options.into_iter().find_map(|(name, is_set)| is_set.then_some(name))
    }

    /// Takes out the options about arcs, which beside a share log are meant for its follow graph.
    pub fn take_those_of_arcs(&mut self) -> Self {
        Self {
            direction: self.direction.take(),
            source: self.source.take(),
            target: self.target.take(),
            weight: self.weight.take(),
            node_names: self.node_names.take(),
            split: self.split.take(),
            edge_if: self.edge_if.take(),
            ids: self.ids,
            missing: self.missing.clone(),
            ..Self::default()
        }
    }

    pub(crate) fn is_verbatim(&self) -> bool {
        self.ids == Some(Ids::Verbatim)
    }

    pub(crate) fn wants_weights(&self) -> bool {
        self.weight.as_deref() != Some("none")
    }

    /// Whether `missing` lists this id.
    pub(crate) fn is_missing(&self, id: &str) -> bool {
        self.missing.as_ref().is_some_and(|words| words.split(',').any(|word| word.trim() == id))
    }
}
