//! Reserves memory for a zip file's directory, all of which the crate gathers before anything can be asked of it.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};

use counterseed_core::memory::Need;

use crate::reading::Reading;

const ENTRY_SIGNATURE: &[u8] = b"PK\x01\x02";
const ENTRY_BYTES: u64 = 400;

/// A zip file that counts the entries which are read from it.
pub struct Directory<'a> {
    pub file: File,
    pub reading: &'a Reading<'a>,
    pub entries: u64,
}

impl Read for Directory<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.file.read(buffer)?;
        self.entries += memchr::memmem::find_iter(&buffer[..count], ENTRY_SIGNATURE).count() as u64;
        self.reading.reserve(Need::exactly(ENTRY_BYTES * self.entries)).map(|()| count).map_err(io::Error::other)
    }
}

impl Seek for Directory<'_> {
    fn seek(&mut self, position: SeekFrom) -> io::Result<u64> {
        self.file.seek(position)
    }
}
