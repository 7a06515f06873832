//! Bytes that wait for a client, or for their turn. All but a few wait on disk, where they cost no memory.

use std::fs::File;
use std::io::{self, Read, Seek, Write};
use std::path::Path;

use bytes::Bytes;

/// Up to this many stay in memory.
pub const FEW_BYTES: usize = 32 << 10;

pub enum Spool {
    Memory(Bytes),
    /// A file with no name, so that a crash leaves nothing behind, and its length.
    Disk(File, u64),
}

impl Spool {
    pub fn of(bytes: &[u8], folder: &Path) -> io::Result<Self> {
        match bytes.len() {
            0..=FEW_BYTES => Ok(Self::Memory(Bytes::copy_from_slice(bytes))),
            length => Ok(Self::Disk(file_of(bytes, folder)?, length as u64)),
        }
    }

    pub fn len(&self) -> u64 {
        match self {
            Self::Memory(bytes) => bytes.len() as u64,
            Self::Disk(_, length) => *length,
        }
    }

    pub fn read(&self) -> io::Result<Bytes> {
        match self {
            Self::Memory(bytes) => Ok(bytes.clone()),
            Self::Disk(file, length) => {
                let mut file = file;
                let mut bytes = Vec::with_capacity(*length as usize);
                file.rewind().and_then(|()| file.read_to_end(&mut bytes)).map(|_| bytes.into())
            }
        }
    }

    /// As a file, at its start.
    pub fn open(&self, folder: &Path) -> io::Result<File> {
        let mut file = match self {
            Self::Memory(bytes) => file_of(bytes, folder)?,
            Self::Disk(file, _) => file.try_clone()?,
        };
        file.rewind().map(|()| file)
    }
}

fn file_of(bytes: &[u8], folder: &Path) -> io::Result<File> {
    let mut file = tempfile::tempfile_in(folder)?;
    file.write_all(bytes).and_then(|()| file.rewind()).map(|()| file)
}
