//! Whether a table is networkx's adjacency list over many lines.

use super::row::Row;
use crate::text::kinds::is_attributes;

pub fn are_counted_neighbours(rows: &[Row], is_whole: bool) -> bool {
    let is_neighbour = |row: &Row| row.len() == 1 || row.len() == 2 && is_attributes(row.cell(1));
    let mut rest = rows;
    while let Some((head, below)) = rest.split_first() {
        let Some(degree) = head.cell(1).parse::<usize>().ok().filter(|_| head.len() == 2) else { return false };
        // One that is cut short is still of this shape, if it has shown it.
        let (neighbours, next) = below.split_at(degree.min(below.len()));
        if !neighbours.iter().all(is_neighbour) || neighbours.len() < degree && is_whole && rest.len() == rows.len() {
            return false;
        }
        rest = next;
    }
    rows.iter().any(|row| is_neighbour(row) && (row.len() == 2 || row.written == 1 && rows.len() > 4))
}
