//! Tells a text's format from its start.

use super::{dot, foreign, gdf, gml, json, matrix_market, pajek, xml};
use crate::error::ReadError;
use crate::options::Format;

pub fn detect(head: &str) -> Result<Format, ReadError> {
    foreign::check_head(head)?;
    let head = head.trim_start();
    let starts = [
        (pajek::is_start(head), Format::Pajek),
        (dot::is_start(head), Format::Dot),
        (gml::is_start(head), Format::Gml),
        (gdf::is_start(head), Format::Gdf),
    ];
    if matrix_market::is_banner(head.lines().next().unwrap_or_default()) {
        return Ok(Format::MatrixMarket);
    }
    let started = || starts.into_iter().find(|start| start.0).map(|start| start.1);
    if let Some(format) = xml::detect(head).or_else(|| json::detect(head)).or_else(started) {
        return Ok(format);
    }
    // A table's cell may hold JSON, but its line does not start with it.
    let is_structured = |line: &str| {
        ["{\"", "<?xml", "<graphml", "<gexf"].iter().any(|start| line.starts_with(start)) || ["{", "["].contains(&line)
    };
    let lines = || head.lines().map(str::trim).take(200);
    let is_in_quotes =
        lines().take_while(|line| !is_structured(line)).map(|line| line.matches('"').count()).sum::<usize>() % 2 == 1;
    match lines().skip(1).find(|line| is_structured(line)).filter(|_| !is_in_quotes) {
        Some(line) => Err(ReadError::invalid(format!(
            "the file looks like {} with other text above it; remove that, or set `format`",
            if line.starts_with('<') { "XML" } else { "JSON" }
        ))),
        None => Ok(Format::EdgeList),
    }
}
