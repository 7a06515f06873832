//! Disk space that is held back for deleting, since even that takes a write to the records.

use std::fs::File;
use std::io::Write;
use std::path::PathBuf;

use rand::rngs::SmallRng;
use rand::{Rng, SeedableRng};

/// Enough for several deletions. It is given up a piece at a time, since other writers may get to a piece first.
const PIECE: usize = 256 << 10;
const PIECES: u64 = 8;

#[derive(Clone)]
pub struct DiskReserve(pub PathBuf);

impl DiskReserve {
    /// As far as the disk allows.
    pub fn refill(&self) {
        let Ok(mut file) = File::options().create(true).append(true).open(&self.0) else { return };
        let is_short = |file: &File| file.metadata().is_ok_and(|it| it.len() < PIECES * PIECE as u64);
        // Random bytes, which a file system that compresses cannot shrink.
        let mut generator = SmallRng::seed_from_u64(rand::random());
        let mut piece = vec![0; PIECE];
        while is_short(&file) {
            generator.fill_bytes(&mut piece);
            if file.write_all(&piece).is_err() {
                break;
            }
        }
    }

    /// Returns whether there was any left.
    pub fn release_piece(&self) -> bool {
        let release = |file: File| {
            let length = file.metadata()?.len();
            file.set_len(length.saturating_sub(PIECE as u64)).and_then(|()| file.sync_all()).map(|()| length > 0)
        };
        File::options().write(true).open(&self.0).and_then(release).unwrap_or(false)
    }
}
