//! Text with one edge a line: SNAP, KONECT, Network Repository, networkx, research files, CSV and TSV.
//!
//! They differ only in their separator, comments and first rows, and real files mix those freely. So there is one
//! reader, which works these out from the first lines.

mod attributes;
mod cells;
mod preamble;

use crate::formats::error::{ReadError, count_was, excerpt};
use crate::formats::options::Format;
use crate::formats::readers::sink::Sink;
use crate::formats::tables::{Layout, SAMPLE_ROWS, SampleRow};
use crate::formats::text::Text;
use crate::formats::text::values::{is_number, numeral};
use crate::graph::Row;
use crate::limits::Exceeded;
use cells::{Cells, Separator, split_attributes};
use preamble::Preamble;

pub fn read(text: &mut Text, sink: &mut Sink) -> Result<(), ReadError> {
    let list = EdgeList::survey(text.head_lines(), sink)?;
    let (mut cells, mut comments, mut first_tagged) = (Cells::new(list.separator), 0, None);
    loop {
        if list.is_plain {
            text.take_lines(|line, bytes| list.add_plain_row(line, bytes, sink));
        }
        let Some((line, content)) = text.next_line()? else { break };
        if line < list.layout.first_line || content.trim_start().is_empty() {
            continue;
        }
        if list.is_comment(content, &mut cells) {
            comments += 1;
            continue;
        }
        if list.separator == Separator::Spaces && content.starts_with(['#', '%']) {
            first_tagged.get_or_insert(line);
        }
        let (row, attributes) = if list.has_attributes { split_attributes(content) } else { (content, None) };
        if cells.split(row) {
            list.add(&cells, attributes, line, sink).map_err(|error| error.at_line(line, content))?;
        } else {
            finish_quoted_row(text, &mut cells, sink)
                .and_then(|()| list.add(&cells, None, line, sink))
                .map_err(|error| error.at_line(line, ""))?;
        }
    }
    if comments > 0 {
        sink.warn(format!("{} skipped among the edges", count_was(comments, "comment line")));
    }
    if let Some(line) = first_tagged {
        sink.warn(format!(
            "line {line} was read as an edge from a name like `#tag`; a comment needs a space after its mark"
        ));
    }
    list.settle_counts(sink)
}

fn finish_quoted_row(text: &mut Text, cells: &mut Cells, sink: &Sink) -> Result<(), ReadError> {
    while let Some((_, more)) = text.next_line()? {
        if cells.resume(more) {
            return Ok(());
        }
        if cells.unfinished_bytes() as u64 > sink.limits.max_line_bytes {
            return Err(ReadError::TooLarge(Exceeded::new(
                "the length in bytes of a quoted row",
                sink.limits.max_line_bytes,
                "--max-line-bytes",
            )));
        }
    }
    Err(ReadError::invalid("a quote is opened and never closed"))
}

struct EdgeList {
    separator: Separator,
    layout: Layout,
    is_bipartite: bool,
    has_attributes: bool,
    /// Rows are two numerals and nothing else, as in most very large files.
    is_plain: bool,
    counts: Option<Counts>,
}

/// A first row that may give the numbers of nodes and edges.
struct Counts {
    nodes: u64,
    edges: u64,
    is_skipped: bool,
}

impl EdgeList {
    fn survey(head: &str, sink: &mut Sink) -> Result<Self, ReadError> {
        let preamble = Preamble::of(head);
        let lines = head.lines().filter(|line| !line.trim().is_empty() && !is_remark(line));
        let lines: Vec<&str> = lines.take(SAMPLE_ROWS).collect();
        let is_object = |line: &&str| line.trim_start().starts_with("{\"");
        if sink.options.format.is_none() && lines.iter().any(is_object) {
            return Err(ReadError::invalid(
                "the file looks like JSON with other text above it; remove that, or set `format`",
            ));
        }
        let has_attributes = lines.last().is_some_and(|line| split_attributes(line).1.is_some());
        let separator = match (sink.options.format, Separator::detect(&lines)) {
            (Some(Format::Tsv), _) => Separator::Byte(b'\t'),
            (Some(Format::Csv), Separator::Spaces | Separator::Byte(b'\t')) => Separator::Byte(b','),
            (Some(Format::EdgeList | Format::Snap | Format::Konect), _) => Separator::Spaces,
            (_, Separator::Byte(b'\t')) if preamble.format.is_some() => Separator::Spaces,
            (_, detected) => detected,
        };
        sink.read_as.format = sink.options.format.or(preamble.format).unwrap_or(match separator {
            _ if has_attributes => Format::Networkx,
            Separator::Spaces => Format::EdgeList,
            Separator::Byte(b'\t') => Format::Tsv,
            Separator::Byte(_) => Format::Csv,
        });

        let (rows, comment) = sample(head, separator, has_attributes);
        let counts = Counts::of(&rows, sink).filter(|_| preamble.format.is_none());
        let rows = &rows[usize::from(counts.as_ref().is_some_and(|counts| counts.is_skipped))..];
        let mut layout = Layout::infer(rows, comment.as_deref(), separator == Separator::Spaces, sink)?;
        layout.columns.are_all_mutual = preamble.is_undirected;
        layout.columns.has_decimal_commas = separator == Separator::Byte(b';');
        if preamble.format == Some(Format::Konect) {
            layout.width = layout.width.max(4);
            layout.columns.weight =
                layout.columns.weight.filter(|_| !preamble.is_unweighted || sink.options.weight.is_some());
        }
        if preamble.is_bipartite {
            sink.warn(
                "the file is bipartite and both sides count from 1, so nodes are named `left:1`, `right:1` and so on"
                    .into(),
            );
        }
        let columns = &layout.columns;
        let is_plain = layout.is_numeric
            && !preamble.is_bipartite
            && (columns.source, columns.target, columns.weight) == (0, 1, None);
        Ok(Self { separator, layout, is_bipartite: preamble.is_bipartite, has_attributes, is_plain, counts })
    }

    /// Among names, a line such as `#tag,@name` is an edge.
    #[inline]
    fn is_comment(&self, line: &str, cells: &mut Cells) -> bool {
        line.trim_start().starts_with(['#', '%'])
            && (self.layout.is_numeric && self.layout.columns.source == 0
                || self.separator == Separator::Spaces && is_remark(line)
                || cells.split(line) && cells.len() <= self.layout.columns.source.max(self.layout.columns.target))
    }

    /// Takes a line of just two numerals and returns its length. Anything else, errors included, is left for `add`.
    #[inline]
    fn add_plain_row(&self, place: u64, bytes: &[u8], sink: &mut Sink) -> Option<usize> {
        let (source, first) = numeral(bytes)?;
        let is_parted = match (self.separator, *bytes.get(first)?) {
            (Separator::Spaces, byte) => byte == b' ' || byte == b'\t',
            (Separator::Byte(separator), byte) => byte == separator,
        };
        let (target, second) = numeral(&bytes[first + 1..])?;
        if !is_parted || *bytes.get(first + 1 + second)? != b'\n' || place < self.layout.first_line {
            return None;
        }
        let builder = sink.builder();
        let (source, target) = (builder.numbered_node(source).ok()?, builder.numbered_node(target).ok()?);
        builder.add(Row { source, target, weight: None, is_mutual: self.layout.columns.are_all_mutual, place }).ok()?;
        Some(first + second + 2)
    }

    #[inline]
    fn add(&self, cells: &Cells, attributes: Option<&str>, place: u64, sink: &mut Sink) -> Result<(), ReadError> {
        let (columns, cell) = (&self.layout.columns, |column| cells.get(column));
        match attributes {
            _ if cells.len() == 0 => Ok(()),
            Some(dict) if cells.len() == 2 => {
                let (source, target) =
                    (sink.node_in_cell(cell(columns.source))?, sink.node_in_cell(cell(columns.target))?);
                let weight = attributes::weight(dict, sink)?;
                sink.add(Row { source, target, weight, is_mutual: columns.are_all_mutual, place })
            }
            _ if self.is_bipartite && cells.len() >= 2 => {
                let ends = (sink.node(&format!("left:{}", cell(0)))?, sink.node(&format!("right:{}", cell(1)))?);
                columns.add_between(ends, cell, place, sink)
            }
            _ => self.layout.add(cells.len(), cell, place, sink),
        }
    }

    /// Checks a first row of two numbers against what the file turned out to hold.
    fn settle_counts(&self, sink: &mut Sink) -> Result<(), ReadError> {
        let Some(Counts { nodes, edges, is_skipped }) = self.counts else { return Ok(()) };
        let rows = sink.builder().row_count().saturating_sub(u64::from(!is_skipped));
        // While the first row counts as an edge, its own numbers say nothing about the others' range.
        let ids = sink.builder().labels().iter().map(|id| id.parse().unwrap_or(u64::MAX));
        let ids = ids.filter(|id| is_skipped || ![nodes, edges].contains(id));
        let (lowest, highest) = ids.fold((u64::MAX, 0), |(lowest, highest), id| (lowest.min(id), highest.max(id)));
        let first = u64::from(lowest > 0);
        let has_room = highest < nodes.saturating_add(first);
        if !is_skipped {
            sink.hindsight.starts_with_counts |= rows == edges && rows > 1 && has_room;
            return Ok(());
        }
        let row = excerpt(&format!("{nodes} {edges}"));
        let remark =
            if rows == edges { String::new() } else { format!(", although {} found", count_was(rows, "edge")) };
        sink.warn(format!(
            "the first row {row} was taken as the numbers of nodes and edges{remark}; `header=false` makes it an edge"
        ));
        if has_room { sink.declare_numbered("", first..nodes + first) } else { Ok(()) }
    }
}

impl Counts {
    fn of(rows: &[SampleRow], sink: &Sink) -> Option<Self> {
        let (first, rest) = rows.split_first().filter(|(first, rest)| first.cells.len() == 2 && !rest.is_empty())?;
        let (nodes, edges) = (first.cell(0).parse().ok()?, first.cell(1).parse().ok()?);
        // Above rows of three cells, a row of two stands out, if its numbers are large enough to be counts.
        let fits = |row: &SampleRow| {
            row.cells.len() > 2 && [0, 1].iter().all(|&end| row.cell(end).parse().is_ok_and(|id: u64| id <= nodes))
        };
        let is_skipped =
            sink.hindsight.starts_with_counts || sink.options.header == Some(true) || rest.iter().all(fits);
        (sink.options.header != Some(false)).then_some(Self { nodes, edges, is_skipped })
    }
}

/// A comment beyond doubt, unlike `#tag`.
fn is_remark(line: &str) -> bool {
    line.trim_start()
        .strip_prefix(['#', '%'])
        .is_some_and(|rest| rest.is_empty() || rest.starts_with([' ', '\t', '#', '%']))
}

/// The first rows, and the cells of the last comment above them.
fn sample(head: &str, separator: Separator, has_attributes: bool) -> (Vec<SampleRow>, Option<Vec<String>>) {
    let (mut cells, mut rows, mut comment) = (Cells::new(separator), Vec::<SampleRow>::new(), None);
    let mut lines = (1..).zip(head.lines());
    while rows.len() < SAMPLE_ROWS
        && let Some((line, content)) = lines.next()
    {
        if is_remark(content) {
            if rows.is_empty() && cells.split(content.trim_start_matches([' ', '\t', '#', '%'])) {
                comment = Some(cells.to_vec());
            }
            continue;
        }
        let is_whole = cells.split(if has_attributes { split_attributes(content).0 } else { content })
            || lines.any(|(_, more)| cells.resume(more));
        if cells.len() > 0 || !is_whole {
            rows.push(SampleRow { line, cells: cells.to_vec() });
        }
    }
    // `#word` starts a comment too, where the other rows are numbers or have another number of cells.
    let is_marked = |row: &SampleRow| row.cell(0).starts_with(['#', '%']);
    let others = || rows.iter().filter(|row| !is_marked(row));
    if let Some(width) = others().map(|row| row.cells.len()).max() {
        let is_numeric = others().all(|row| is_number(row.cell(0)) && is_number(row.cell(1)));
        let is_comment = |row: &SampleRow| {
            is_marked(row)
                && (is_numeric || row.cells.len() < 2 || row.cells.len() > width && separator == Separator::Spaces)
        };
        comment = rows.iter().take_while(|row| is_comment(row)).last().map(|row| row.cells.clone()).or(comment);
        rows.retain(|row| !is_comment(row));
    }
    (rows, comment)
}
