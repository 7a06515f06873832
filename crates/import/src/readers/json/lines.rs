//! JSON Lines: one edge a line.

use std::borrow::Cow;

use super::edges::EdgeReader;
use super::loose::tidy;
use crate::error::ReadError;
use crate::readers::sink::Sink;
use crate::text::Text;

pub fn read(text: &mut Text, sink: &mut Sink) -> Result<(), ReadError> {
    let mut edges = EdgeReader::default();
    while let Some((place, line)) = text.next_line()? {
        let may_be_loose = line.contains("NaN") || !line.ends_with([']', '}']) || !line.starts_with(['[', '{']);
        let line = if may_be_loose { Cow::Owned(tidy(line)) } else { Cow::Borrowed(line) };
        if !line.trim().is_empty() {
            edges.add(line.trim(), place, sink)?;
        }
    }
    edges.flush(sink)
}
