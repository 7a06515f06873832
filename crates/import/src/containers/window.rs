//! What a zstd file asks of memory.

use crate::error::ReadError;

/// The memory that zstd takes for the first frame, beyond what any reading may use for buffers. See RFC 8878, 3.1.1.1.
pub fn zstd_window(start: &[u8]) -> Result<u64, ReadError> {
    const SINGLE_SEGMENT: u8 = 0x20;
    const USUAL: u64 = 4 << 20;
    const MOST: u64 = 128 << 20;
    let bytes = match *start {
        // pzstd puts a skippable frame first.
        [0x50..=0x5F, _, _, _, length, 0, 0, 0, ref rest @ ..] => {
            return zstd_window(rest.get(length.into()..).unwrap_or_default());
        }
        [0x28, _, _, _, flags, size, ..] if flags & SINGLE_SEGMENT == 0 => {
            (8 + u64::from(size & 7)) << (7 + (size >> 3))
        }
        _ => zstd::zstd_safe::get_frame_content_size(start).ok().flatten().unwrap_or(0),
    };
    if bytes > MOST {
        return Err(ReadError::unreadable("the file needs a zstd window above 128 MiB; pack it without `--long`"));
    }
    Ok(bytes.saturating_sub(USUAL))
}
