//! What all layers share while they read one file: the user's options, and what has been found out so far.

use std::cell::{Cell, RefCell, RefMut};

use counterseed_core::memory::Need;

use crate::error::ReadError;
use crate::limits::ReadLimits;
use crate::message::Message;
use crate::options::{ReadAs, ReadOptions};
use crate::workspace::Workspace;

const MOST_WARNINGS: usize = 16;

/// For buffers, the sample of rows, and what is gathered between two reservations.
pub const BUFFER_BYTES: u64 = 12 << 20;

pub struct Reading<'a> {
    pub options: &'a ReadOptions,
    pub limits: &'a ReadLimits,
    pub workspace: Workspace<'a>,
    /// What the child process that decodes the file may take.
    pub decoder_bytes: Cell<u64>,
    /// What a decompressor keeps of the bytes that it has given.
    pub window_bytes: Cell<u64>,
    /// What a row's number counts: lines, rows or edges.
    pub place_name: Cell<&'static str>,
    /// What to tell a user whose file of arcs looks like a share log.
    pub log_hint: RefCell<Option<String>>,
    read_as: RefCell<ReadAs>,
    warnings: RefCell<Vec<Message>>,
}

impl<'a> Reading<'a> {
    /// Runs `read`, and returns with its outcome what it has noted.
    pub fn run<T>(
        options: &'a ReadOptions,
        limits: &'a ReadLimits,
        workspace: Workspace<'a>,
        read: impl FnOnce(&Reading) -> Result<T, ReadError>,
    ) -> Result<(T, ReadAs, Vec<Message>), ReadError> {
        let reading = Self {
            options,
            limits,
            workspace,
            decoder_bytes: Cell::new(0),
            window_bytes: Cell::new(0),
            place_name: Cell::new("line"),
            log_hint: RefCell::default(),
            read_as: RefCell::default(),
            warnings: RefCell::default(),
        };
        let value = read(&reading)?;
        Ok((value, reading.read_as.into_inner(), reading.warnings.into_inner()))
    }

    /// Reserves memory for all that is `gathered` so far, and for making the result of it.
    pub fn reserve(&self, gathered: Need) -> Result<(), ReadError> {
        let need =
            gathered + Need::exactly(self.decoder_bytes.get() + self.window_bytes.get()) + Need::up_to(BUFFER_BYTES);
        if self.workspace.grants(need) { Ok(()) } else { Err(ReadError::NoRoom) }
    }

    pub fn read_as(&self) -> RefMut<'_, ReadAs> {
        self.read_as.borrow_mut()
    }

    /// Each warning is kept once, and a file that would give thousands gives the first few.
    pub fn warn(&self, warning: impl Into<Message>) {
        let mut warnings = self.warnings.borrow_mut();
        let warning = warning.into();
        if warnings.len() < MOST_WARNINGS && !warnings.contains(&warning) {
            warnings.push(warning);
        }
    }

    /// Such as "line 3".
    pub fn place(&self, number: u64) -> String {
        format!("{} {number}", self.place_name.get())
    }
}
