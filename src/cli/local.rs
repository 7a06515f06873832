//! What the commands that need no server share: a graph file, and lists of ids given inline or in files.

use std::collections::BTreeMap;
use std::fs::File;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Context, ensure};
use clap::{Arg, Args};
use counterseed_core::feed::Feed;
use counterseed_core::graph::Graph;
use counterseed_core::learn::Period;
use counterseed_import::{
    FileKind, ListKind, ListOptions, ProbabilityRule, ReadBatch, ReadError, ReadGraph, ReadLimits, ReadList, ReadLog,
    ReadOptions, Workspace, excerpt, read_batch, read_either, read_graph, read_list, read_log,
};

use super::terminal;
use crate::contract::Id;
use crate::limits::Limits;

type Reader<T> = fn(&File, &ReadOptions, &ReadLimits, Workspace) -> Result<T, ReadError>;

#[derive(Args)]
pub struct GraphFile {
    /// The graph or the share log; `-` for standard input
    #[arg(value_name = "FILE", help_heading = None)]
    path: PathBuf,
    #[command(flatten)]
    options: ReadOptions,
    #[command(flatten)]
    pub limits: Limits,
}

/// For the commands that take no graph.
pub fn described_as_log(path: Arg) -> Arg {
    path.help("The share log; `-` for standard input")
}

impl GraphFile {
    pub fn name(&self) -> String {
        self.path.file_name().unwrap_or_default().to_string_lossy().into_owned()
    }

    pub fn is_at(&self, path: &Path) -> bool {
        path.canonicalize().is_ok_and(|path| self.path.canonicalize().is_ok_and(|own| own == path))
    }

    /// Also prints how the file was read.
    pub fn read(&self) -> anyhow::Result<ReadGraph> {
        if self.options.is_for_log() == Some(true) || self.options.follows.is_some() {
            let log = self.read_log()?;
            return self.fit(&log, &log.read.log.whole());
        }
        self.options.check().map_err(anyhow::Error::msg)?;
        let Self { path, options, .. } = self;
        let limits = &self.limits.for_reading();
        let folder = std::env::temp_dir();
        let workspace = Workspace::unbounded(&folder);
        let read = || -> anyhow::Result<_> {
            let file = seekable(path)?;
            Ok(read_either(&file, options, limits, workspace, |kind| match kind {
                FileKind::Arcs => read_graph(&file, options, limits, workspace),
                FileKind::ShareLog => {
                    let read = read_log(&file, options, limits, workspace)?;
                    read.fit(&read.log.whole(), None, limits, workspace)
                }
            })?)
        };
        read().map(shown).with_context(|| format!("cannot read `{}`", path.display()))
    }

    /// Reads the file as a share log, and its follow graph if it has one.
    pub fn read_log(&self) -> anyhow::Result<LogFile> {
        let (mut read, follows) = self.read_shares(read_log)?;
        read.read_as.follows = self.options.follows.clone();
        Ok(LogFile { read, follows })
    }

    /// The same, as the one batch of a feed. It also prints how the file was read.
    pub fn read_feed(&self) -> anyhow::Result<Feed> {
        let (ReadBatch { batch, read_as, warnings }, follows) = self.read_shares(read_batch)?;
        terminal::remark(&terminal::reading_of_log(&read_as));
        warnings.into_iter().for_each(terminal::warn);
        let mut feed = Feed::new(follows.map(Arc::new));
        feed.add(&batch);
        ensure!(feed.forest().shares() > 0, "`{}` holds no shares", self.path.display());
        Ok(feed)
    }

    fn read_shares<T>(&self, reader: Reader<T>) -> anyhow::Result<(T, Option<Graph>)> {
        let mut options = self.options.clone();
        let rule = *options.probability.get_or_insert(ProbabilityRule::Learned);
        ensure!(
            rule == ProbabilityRule::Learned,
            "a share log's probabilities are learnt, so leave `--probability` out"
        );
        let follows = options.follows.clone().map(|path| self.read_arcs(path.as_ref(), &options.take_those_of_arcs()));
        let follows = follows.transpose()?.map(|read| read.graph);
        options.check().map_err(anyhow::Error::msg)?;
        let shares = self.read_with(reader, &self.path, &options);
        Ok((shares.with_context(|| format!("cannot read the log `{}`", self.path.display()))?, follows))
    }

    /// Also prints what was learnt.
    pub fn fit(&self, LogFile { read, follows }: &LogFile, period: &Period) -> anyhow::Result<ReadGraph> {
        let fitted =
            read.fit(period, follows.as_ref(), &self.limits.for_reading(), Workspace::unbounded(&std::env::temp_dir()));
        fitted.map(shown).with_context(|| format!("cannot learn from `{}`", self.path.display()))
    }

    fn read_arcs(&self, path: &Path, options: &ReadOptions) -> anyhow::Result<ReadGraph> {
        let read = self.read_with(read_graph, path, options);
        read.map(shown).with_context(|| format!("cannot read the graph `{}`", path.display()))
    }

    fn read_with<T>(&self, reader: Reader<T>, path: &Path, options: &ReadOptions) -> anyhow::Result<T> {
        let folder = std::env::temp_dir();
        Ok(reader(&seekable(path)?, options, &self.limits.for_reading(), Workspace::unbounded(&folder))?)
    }

    /// The options of lists that are given once for all files.
    pub fn list_options(&self) -> ListOptions {
        let ReadOptions { decimal, encoding, dates, zone, .. } = self.options.clone();
        ListOptions { decimal, encoding, dates, zone, ..ListOptions::default() }
    }

    pub fn lists<'a>(&'a self, graph: &'a Graph) -> Lists<'a> {
        Lists { file: self, graph }
    }
}

pub struct LogFile {
    pub read: ReadLog,
    pub follows: Option<Graph>,
}

fn shown(read: ReadGraph) -> ReadGraph {
    terminal::remark(&terminal::reading(&read));
    read.warnings.iter().cloned().for_each(terminal::warn);
    read
}

pub fn write_file(path: &Path, contents: &str) -> anyhow::Result<()> {
    std::fs::write(path, contents).with_context(|| format!("cannot write {}", path.display()))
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

/// Reads the pairs of flags such as `--negative a,b` and `--negative-file`. Each gives `None` if neither is set.
pub struct Lists<'a> {
    pub file: &'a GraphFile,
    pub graph: &'a Graph,
}

impl Lists<'_> {
    pub fn ids(&self, inline: &Option<Vec<String>>, file: &Option<PathBuf>) -> anyhow::Result<Option<Vec<Id>>> {
        let listed = self.entries(file, ListKind::Ids)?.into_iter().map(|entry| entry.0);
        let ids = items(inline).map(String::from).chain(listed).map(Id);
        Ok((inline.is_some() || file.is_some()).then(|| ids.collect()))
    }

    /// Inline, each is `id=number`.
    pub fn amounts(
        &self,
        kind: ListKind,
        inline: &Option<Vec<String>>,
        file: &Option<PathBuf>,
    ) -> anyhow::Result<Option<BTreeMap<String, f64>>> {
        let listed = self.entries(file, kind)?.into_iter();
        let mut amounts: BTreeMap<String, f64> = listed.filter_map(|(id, number)| Some((id, number?))).collect();
        for item in items(inline) {
            let pair = item
                .rsplit_once(['=', '\t'])
                .and_then(|(id, number)| Some((id.trim().trim_matches('"'), number.trim().parse().ok()?)));
            let (id, number) =
                pair.with_context(|| format!("{} is not an id and a number, like `a=2.5`", excerpt(item)))?;
            let earlier = amounts.insert(id.into(), number);
            ensure!(earlier.is_none_or(|earlier| earlier == number), "{} is given two numbers", excerpt(id));
        }
        Ok((inline.is_some() || file.is_some()).then_some(amounts))
    }

    fn entries(&self, path: &Option<PathBuf>, kind: ListKind) -> anyhow::Result<Vec<(String, Option<f64>)>> {
        let Some(path) = path else { return Ok(Vec::new()) };
        Ok(self.open(path)?.read(ListOptions { kind: Some(kind), ..self.file.list_options() })?.entries)
    }

    pub fn open<'a>(&'a self, path: &'a Path) -> anyhow::Result<ListFile<'a>> {
        Ok(ListFile { lists: self, path, file: seekable(path).with_context(|| unreadable(path))? })
    }
}

pub struct ListFile<'a> {
    lists: &'a Lists<'a>,
    path: &'a Path,
    file: File,
}

impl ListFile<'_> {
    /// Also prints the warnings.
    pub fn read(&self, options: ListOptions) -> anyhow::Result<ReadList> {
        let list = self.peek(options)?;
        let path = self.path.display();
        list.warnings.iter().for_each(|warning| terminal::warn(warning.clone().at(&path)));
        Ok(list)
    }

    pub fn peek(&self, options: ListOptions) -> anyhow::Result<ReadList> {
        let Lists { file: GraphFile { limits, .. }, graph } = self.lists;
        read_list(
            &self.file,
            graph.labels(),
            &options,
            &limits.for_reading(),
            Workspace::unbounded(&std::env::temp_dir()),
        )
        .with_context(|| unreadable(self.path))
    }
}

fn unreadable(list: &Path) -> String {
    format!("cannot read the list `{}`", list.display())
}

pub fn items(inline: &Option<Vec<String>>) -> impl Iterator<Item = &str> {
    inline.iter().flatten().map(|item| item.trim()).filter(|item| !item.is_empty())
}
