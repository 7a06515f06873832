//! What to say about a table with no ends, or with several.

use std::collections::BTreeSet;

use crate::error::{ReadError, excerpt, excerpts};
use crate::tables::evidence::Evidence;

pub fn no_ends(evidence: &Evidence, candidates: &[usize]) -> ReadError {
    let holds = |column| {
        let example = evidence
            .cells(column)
            .next()
            .map(|cell| format!(", such as {}", excerpt(&cell[..cell.floor_char_boundary(30)])));
        format!("{} holds {}{}", evidence.title(column), evidence.kind(column).plural(), example.unwrap_or_default())
    };
    let what = match candidates.first() {
        Some(&key) if evidence.is_unique(key) => {
            "this looks like a table of nodes, with one account a row and no edges"
        }
        _ => "no two columns hold accounts, so this table has no edges",
    };
    ReadError::invalid(format!(
        "{what}: {}; export the table of edges, with two accounts a row, or name the ends with `source` and `target`",
        evidence.positions().take(4).map(holds).collect::<Vec<_>>().join("; ")
    ))
}

pub fn several_readings(readings: &[[usize; 2]], evidence: &Evidence) -> ReadError {
    let option = |columns: &[usize; 2]| {
        let [source, target] = columns.map(|column| excerpt(&evidence.key(column)));
        let example =
            evidence.rows.iter().map(|row| columns.map(|column| row.cell(column))).find(|cells| !cells.contains(&""));
        let example = example.map(|cells| cells.map(|cell| excerpt(&cell[..cell.floor_char_boundary(24)])));
        let example = example.map(|[from, to]| format!(" if {from} influences {to}")).unwrap_or_default();
        format!("`source={}` and `target={}`{example}", source.trim_matches('`'), target.trim_matches('`'))
    };
    let options: Vec<String> = readings.iter().take(4).map(option).collect();
    let columns: BTreeSet<usize> = readings.iter().flatten().copied().collect();
    ReadError::invalid(format!(
        "the columns {} can be read as an edge in more than one way, so `source` and `target` must choose: set {}",
        excerpts(columns.into_iter().map(|column| evidence.key(column))),
        options.join(", or ")
    ))
    .hint("source")
    .hint("target")
}
