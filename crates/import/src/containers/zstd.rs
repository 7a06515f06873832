//! zstd with a window of any size, held to the memory budget.

use std::io::{self, BufReader, Read};

use counterseed_core::memory::Need;
use zstd::stream::raw::{InBuffer, Operation, OutBuffer, WriteBuf};
use zstd::stream::zio::Reader;
use zstd::zstd_safe::{DCtx, DParameter, get_error_name};

use crate::reading::Reading;

/// Reddit's dumps are packed with a window of 2 GiB.
const WINDOW_LOG_MAX: u32 = 31;

/// A reading's own buffers cover a window of this size.
const USUAL_WINDOW_BYTES: u64 = 4 << 20;

pub fn decompress<'a>(packed: impl Read + 'a, reading: &'a Reading<'a>) -> io::Result<impl Read + 'a> {
    let mut context = DCtx::create();
    context.set_parameter(DParameter::WindowLogMax(WINDOW_LOG_MAX)).map_err(error_of)?;
    let decoder = Decoder { context, reading, unpacked_bytes: 0 };
    Ok(Reader::new(BufReader::with_capacity(DCtx::in_size(), packed), decoder))
}

struct Decoder<'a> {
    context: DCtx<'static>,
    reading: &'a Reading<'a>,
    unpacked_bytes: u64,
}

impl Operation for Decoder<'_> {
    fn run<C: WriteBuf + ?Sized>(&mut self, input: &mut InBuffer, output: &mut OutBuffer<C>) -> io::Result<usize> {
        let before = output.pos();
        let hint = self.context.decompress_stream(output, input).map_err(error_of)?;
        self.unpacked_bytes += (output.pos() - before) as u64;
        // A window takes memory only as it is filled.
        let window = self.unpacked_bytes.min(self.context.sizeof() as u64).saturating_sub(USUAL_WINDOW_BYTES);
        if window > self.reading.window_bytes.get() {
            self.reading.window_bytes.set(window);
            self.reading.reserve(Need::default()).map_err(io::Error::other)?;
        }
        Ok(hint)
    }

    fn finish<C: WriteBuf + ?Sized>(&mut self, _: &mut OutBuffer<C>, is_frame_whole: bool) -> io::Result<usize> {
        if is_frame_whole { Ok(0) } else { Err(io::ErrorKind::UnexpectedEof.into()) }
    }
}

fn error_of(code: usize) -> io::Error {
    io::Error::other(get_error_name(code))
}
