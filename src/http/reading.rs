//! Reads an uploaded file within its lease, as a graph or as a share log.

use std::fs::File;
use std::io::Seek;

use counterseed_core::learn::is_account;
use counterseed_core::memory::Need;
use counterseed_import::{
    FileKind, Memory, Message, ReadError, ReadGraph, ReadOptions, Workspace, read_either, read_graph, read_log,
};

use crate::contract::{FoundItems, SoFar, find_item};
use crate::jobs::Jobs;
use crate::memory::Reservation;
use crate::registry::Lease;

const LATEST_ITEMS: usize = 200;

/// For a sharer in a reply, beside the copies of its id.
const SHARER_BYTES: usize = 400;
const COPIES_OF_AN_ID: usize = 8;

/// What a preview says of a share log's items.
#[derive(Default)]
pub struct Items {
    pub latest_items: Vec<String>,
    pub found_items: Option<FoundItems>,
    pub rumour: Option<SoFar>,
}

impl Memory for Reservation {
    fn grants(&self, need: Need) -> bool {
        Reservation::grants(self, need)
    }

    fn most(&self) -> u64 {
        Reservation::most(self)
    }
}

/// What the request says of its file.
pub struct Instructions<'a> {
    pub options: &'a ReadOptions,
    /// The id of a follow graph, which the lease then holds.
    pub follows: Option<String>,
    /// The item of a log that is not to be learnt from.
    pub rumour: Option<&'a str>,
    /// Text to find among the names of a log's items.
    pub search: Option<&'a str>,
}

pub fn read(
    mut file: &File,
    Instructions { options, follows, rumour, search }: Instructions,
    lease: &Lease,
    jobs: &Jobs,
) -> Result<(ReadGraph, Items), ReadError> {
    let limits = &jobs.limits.for_reading();
    let workspace = Workspace { folder: &jobs.spool_dir, memory: Some(&lease.memory) };
    let learn = || {
        let mut read = read_log(file, options, limits, workspace)?;
        read.read_as.follows = follows.clone();
        read.read_as.left_out = rumour.map(String::from);
        let log = &read.log;
        let follows = follows.as_ref().map(|_| &**lease.graph());
        let latest_items = log.items().rev().take(LATEST_ITEMS).map(|item| item.0.into()).collect();
        let items = Items { latest_items, found_items: search.map(|text| FoundItems::of(log, text)), rumour: None };
        let Some(label) = rumour else {
            return Ok((read.fit(&log.whole(), follows, limits, workspace)?, items));
        };
        let shares = find_item(log, label).into_iter().flat_map(|item| item.1);
        let named = shares.filter(|share| is_account(share.account));
        let bytes: usize =
            named.map(|share| SHARER_BYTES + COPIES_OF_AN_ID * log.accounts.get(share.account).len()).sum();
        // It is twice that, since what learning takes comes on top.
        if !lease.memory.grants(Need::exactly(2 * bytes as u64)) {
            return Err(ReadError::NoRoom);
        }
        let (so_far, others) = SoFar::of_item(log, follows, label, None)
            .map_err(|problem| ReadError::Invalid(Message::new(problem).at("`rumour`")))?;
        Ok((read.fit(&others, follows, limits, workspace)?, Items { rumour: Some(so_far), ..items }))
    };
    let outcome = read_either(file, options, limits, workspace, |kind| match kind {
        FileKind::Arcs => read_graph(file, options, limits, workspace).map(|read| (read, Items::default())),
        FileKind::ShareLog => learn(),
    });
    lease.memory.extrapolate(file.stream_position()? as f64 / file.metadata()?.len().max(1) as f64);
    outcome
}
