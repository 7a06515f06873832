//! The disk and the memory that a file is read with.

use std::io::{self, Read};
use std::path::Path;

use counterseed_core::memory::Need;

#[derive(Clone, Copy)]
pub struct Workspace<'a> {
    /// Where archives and workbooks inside other containers are unpacked.
    pub folder: &'a Path,
    /// With none, a reading takes what it needs.
    pub memory: Option<&'a dyn Memory>,
}

pub trait Memory {
    /// Whether the work may go on, and take this much in all.
    fn grants(&self, need: Need) -> bool;

    /// The most that it could ever be granted.
    fn most(&self) -> u64;
}

impl<'a> Workspace<'a> {
    pub fn unbounded(folder: &'a Path) -> Self {
        Self { folder, memory: None }
    }

    pub(super) fn grants(&self, need: Need) -> bool {
        self.memory.is_none_or(|memory| memory.grants(need))
    }

    pub(super) fn watch<T>(self, file: T) -> Watched<'a, T> {
        Watched { file, workspace: self }
    }
}

/// A file that fails once its work has been told to stop. That ends even a reader which gathers without asking.
pub struct Watched<'a, T> {
    file: T,
    workspace: Workspace<'a>,
}

impl<T: Read> Read for Watched<'_, T> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.workspace.grants(Need::default()) {
            self.file.read(buffer)
        } else {
            Err(io::ErrorKind::OutOfMemory.into())
        }
    }
}
