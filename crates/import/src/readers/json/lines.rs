//! JSON Lines: one edge a line.

use super::edges::EdgeReader;
use crate::error::ReadError;
use crate::readers::sink::Sink;
use crate::text::Text;

pub fn read(text: &mut Text, sink: &mut Sink) -> Result<(), ReadError> {
    let mut edges = EdgeReader::default();
    while let Some((place, line)) = text.next_line()? {
        if !line.trim().is_empty() {
            edges.add(line.trim(), place, sink)?;
        }
    }
    edges.flush(sink)
}
