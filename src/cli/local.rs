//! What the commands that need no server share: a graph file, and lists of ids given inline or in files.

use std::collections::BTreeMap;
use std::fs::File;
use std::path::{Path, PathBuf};

use anyhow::{Context, bail, ensure};
use clap::Args;

use super::terminal;
use crate::contract::Id;
use crate::formats::{ReadOptions, excerpt, read_graph};
use crate::graph::Graph;
use crate::limits::Limits;

#[derive(Args)]
pub struct GraphFile {
    /// The graph, in any format that the service reads; `-` for standard input
    #[arg(value_name = "FILE", help_heading = None)]
    path: PathBuf,
    #[command(flatten)]
    options: ReadOptions,
    #[command(flatten)]
    pub limits: Limits,
}

impl GraphFile {
    pub fn name(&self) -> String {
        self.path.file_name().unwrap_or_default().to_string_lossy().into_owned()
    }

    pub fn is_at(&self, path: &Path) -> bool {
        path.canonicalize().is_ok_and(|path| self.path.canonicalize().is_ok_and(|own| own == path))
    }

    /// Also prints how the file was read.
    pub fn read(&self) -> anyhow::Result<Graph> {
        let read = || -> anyhow::Result<_> {
            Ok(read_graph(&seekable(&self.path)?, &self.options, &self.limits, &std::env::temp_dir())?)
        };
        let read = read().with_context(|| format!("cannot read the graph `{}`", self.path.display()))?;
        let (nodes, arcs, how) = (read.graph.node_count(), read.graph.arc_count(), serde_json::json!(read.read_as));
        eprintln!(
            "read {nodes} nodes and {arcs} arcs as {}, direction {}, probability {}",
            how["format"], how["direction"], how["probability"]
        );
        terminal::warn(&read.warnings);
        Ok(read.graph)
    }
}

/// A pipe can be read only once, so it is copied to a nameless file.
fn seekable(path: &Path) -> std::io::Result<File> {
    let mut pipe: Box<dyn std::io::Read> = match path.to_str() {
        Some("-") => Box::new(std::io::stdin()),
        _ if path.is_file() => return File::open(path),
        _ => Box::new(File::open(path)?),
    };
    let mut copy = tempfile::tempfile()?;
    std::io::copy(&mut pipe, &mut copy).map(|_| copy)
}

/// The ids of a flag such as `--negative a,b` and of its twin `--negative-file`; `None` if neither is given.
pub fn ids(inline: &Option<Vec<String>>, file: &Option<PathBuf>) -> anyhow::Result<Option<Vec<Id>>> {
    let text = file.as_deref().map(read_text).transpose()?;
    let listed = inline.iter().flatten().map(String::as_str).chain(text.iter().flat_map(|text| text.lines()));
    let ids = listed.map(str::trim).filter(|id| !id.is_empty()).map(|id| Id(id.into()));
    Ok((inline.is_some() || text.is_some()).then(|| ids.collect()))
}

/// The same for `id=number` inline, and `id,number` on each line of a file, which may have a header.
pub fn amounts(inline: &Option<Vec<String>>, file: &Option<PathBuf>) -> anyhow::Result<Option<BTreeMap<String, f64>>> {
    let Some(entries) = ids(inline, file)? else { return Ok(None) };
    let (mut amounts, header_at) = (BTreeMap::new(), file.as_ref().map(|_| inline.as_ref().map_or(0, Vec::len)));
    for (index, Id(entry)) in entries.iter().enumerate() {
        match entry
            .rsplit_once(['=', ',', '\t'])
            .and_then(|(id, number)| Some((id.trim().trim_matches('"'), number.trim().parse().ok()?)))
        {
            Some((id, number)) => ensure!(
                amounts.insert(id.into(), number).is_none_or(|earlier| earlier == number),
                "{} is given two numbers",
                excerpt(id)
            ),
            None if header_at == Some(index) && !entry.contains(|letter: char| letter.is_ascii_digit()) => {}
            None => bail!("{} is not an id and a number, like `a=2.5`", excerpt(entry)),
        }
    }
    Ok(Some(amounts))
}

fn read_text(path: &Path) -> anyhow::Result<String> {
    let bytes = std::fs::read(path).with_context(|| format!("cannot read {}", path.display()))?;
    // This follows a byte-order mark, which is how Windows saves lists.
    Ok(encoding_rs::UTF_8.decode(&bytes).0.into_owned())
}
