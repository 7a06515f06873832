//! Takes off compression and archives, which are told by their first bytes, and meters what comes out.

pub mod decoder;

use std::cell::Cell;
use std::fs::File;
use std::io::{self, BufReader, Cursor, Read, Seek, Write};
use std::path::Path;

use zip::ZipArchive;

use crate::formats::error::{ReadError, excerpt};
use crate::formats::readers::read_text;
use crate::formats::readers::sink::Sink;
use crate::formats::tables::{parquet, workbook};
use crate::formats::text;
use crate::limits::Exceeded;

const MOST_LAYERS: usize = 4;
const MOST_MEMBERS: usize = 10_000;

/// Any file may decompress to this much, whatever its ratio.
const FREE_BYTES: u64 = 256 << 20;

pub fn read(file: File, scratch_dir: &Path, sink: &mut Sink) -> Result<(), ReadError> {
    let (limits, size) = (sink.limits, file.metadata()?.len());
    let by_ratio = size.saturating_mul(limits.max_compression_ratio).saturating_add(FREE_BYTES);
    let excess = match by_ratio < limits.max_decompressed_bytes {
        true => Exceeded::new("the compression ratio", limits.max_compression_ratio, "--max-compression-ratio"),
        false => {
            Exceeded::new("the decompressed size in bytes", limits.max_decompressed_bytes, "--max-decompressed-bytes")
        }
    };
    let unpacker =
        Unpacker { scratch_dir, most_bytes: by_ratio.min(limits.max_decompressed_bytes), is_over: Cell::new(false) };
    let outcome = unpacker.open(&mut &file, Some(&file), sink);
    // Parsers wrap the meter's error in their own, so it is picked up here.
    if unpacker.is_over.get() { Err(ReadError::TooLarge(excess)) } else { outcome }
}

pub struct Unpacker<'a> {
    scratch_dir: &'a Path,
    most_bytes: u64,
    is_over: Cell<bool>,
}

impl Unpacker<'_> {
    /// Fails if a format that decompresses for itself would pass the limit.
    pub fn admit(&self, bytes: u64) -> io::Result<()> {
        self.is_over.set(self.is_over.get() || bytes > self.most_bytes);
        if self.is_over.get() { Err(io::Error::other("too large")) } else { Ok(()) }
    }

    /// `file` holds the same bytes as `stream`, if they are on disk already.
    fn open(&self, stream: &mut dyn Read, file: Option<&File>, sink: &mut Sink) -> Result<(), ReadError> {
        if sink.read_as.containers.len() > MOST_LAYERS {
            return Err(ReadError::unreadable(format!(
                "the file is packed more than {MOST_LAYERS} layers deep; unpack it first"
            )));
        }
        let mut magic = Vec::new();
        stream.take(512).read_to_end(&mut magic).map_err(damaged)?;
        let mut stream = Cursor::new(&magic).chain(stream);
        match &magic[..] {
            [0x1F, 0x8B, ..] => self.descend("gzip", flate2::read::MultiGzDecoder::new(stream), sink),
            [0x28, 0xB5, 0x2F, 0xFD, ..] | [0x50..=0x5F, 0x2A, 0x4D, 0x18, ..] => {
                self.descend("zstd", zstd::Decoder::new(stream)?, sink)
            }
            [b'B', b'Z', b'h', b'1'..=b'9', 0x31, 0x41, 0x59, ..] => {
                self.descend("bzip2", bzip2::read::MultiBzDecoder::new(stream), sink)
            }
            [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] => self.open_zip(self.on_disk(&mut stream, file)?, sink),
            [b'P', b'A', b'R', b'1', 0x15 | 0x16 | 0x19, ..] => {
                parquet::read(&self.on_disk(&mut stream, file)?, self, sink)
            }
            _ if magic.get(257..262) == Some(b"ustar") && magic.contains(&0) => {
                self.open_tar(self.on_disk(&mut stream, file)?, sink)
            }
            [0xFD, b'7', b'z', b'X', b'Z', ..] | [b'7', b'z', 0xBC, 0xAF, ..] | [b'R', b'a', b'r', b'!', 0x1A, ..] => {
                Err(ReadError::unreadable(
                    "xz, 7z and rar are not read; unpack the file, or pack it with gzip, zstd, bzip2 or zip",
                ))
            }
            [0xD0, 0xCF, 0x11, 0xE0, ..] => {
                Err(ReadError::unreadable("this is an old or encrypted Office file; save it as .xlsx or CSV"))
            }
            [] => Err(ReadError::unreadable("the file is empty")),
            _ => text::decode(&mut stream, sink, read_text),
        }
    }

    fn descend(&self, layer: &str, inner: impl Read, sink: &mut Sink) -> Result<(), ReadError> {
        sink.read_as.containers.push(layer.into());
        self.open(&mut Metered { inner, unpacker: self, count: 0 }, None, sink)
    }

    fn on_disk(&self, stream: &mut dyn Read, file: Option<&File>) -> Result<File, ReadError> {
        let mut copy = file.map_or_else(|| tempfile::tempfile_in(self.scratch_dir), File::try_clone)?;
        let mut buffer = vec![0; 1 << 16];
        while file.is_none()
            && let count @ 1.. = stream.read(&mut buffer).map_err(damaged)?
        {
            copy.write_all(&buffer[..count])?;
        }
        copy.rewind()?;
        Ok(copy)
    }

    fn open_zip(&self, file: File, sink: &mut Sink) -> Result<(), ReadError> {
        let mut archive = ZipArchive::new(BufReader::new(file)).map_err(damaged)?;
        if archive.index_for_name("xl/workbook.xml").is_some() {
            return workbook::read(archive, self, sink);
        }
        let names = archive.file_names().take(MOST_MEMBERS).map(|name| name.map(String::from));
        let names: Vec<String> = names.collect::<Result<_, _>>().map_err(damaged)?;
        let chosen = choose_member(&names, sink)?;
        self.descend("zip", archive.by_name(&names[chosen]).map_err(damaged)?, sink)
    }

    fn open_tar(&self, file: File, sink: &mut Sink) -> Result<(), ReadError> {
        let (mut archive, mut names, mut spans, mut long_name) =
            (tar::Archive::new(&file), Vec::new(), Vec::new(), None);
        // Raw entries, because the crate would otherwise read an extended header of any size into memory.
        for entry in archive.entries_with_seek().map_err(damaged)?.raw(true).take(MOST_MEMBERS) {
            let entry = entry.map_err(damaged)?;
            let kind = entry.header().entry_type();
            if kind.is_file() {
                names.push(
                    long_name.take().unwrap_or_else(|| String::from_utf8_lossy(&entry.path_bytes()).into_owned()),
                );
                spans.push((entry.raw_file_position(), entry.size()));
            } else {
                let mut extension = Vec::new();
                entry.take(4096).read_to_end(&mut extension).map_err(damaged)?;
                let extension = String::from_utf8_lossy(&extension);
                long_name = match kind {
                    tar::EntryType::GNULongName => Some(extension.trim_end_matches('\0').to_owned()),
                    tar::EntryType::XHeader => {
                        extension.lines().find_map(|record| Some(record.split_once(" path=")?.1.to_owned()))
                    }
                    _ => None,
                };
            }
        }
        let (start, size) = spans[choose_member(&names, sink)?];
        if start.saturating_add(size) > file.metadata()?.len() {
            return Err(damaged("the archive ends too soon"));
        }
        (&file).seek(io::SeekFrom::Start(start))?;
        self.descend("tar", (&file).take(size), sink)
    }
}

pub fn damaged(error: impl std::fmt::Display) -> ReadError {
    ReadError::unreadable(format!("the file is damaged or cut short: {error}"))
}

/// The one file of an archive that holds the edges.
fn choose_member(names: &[String], sink: &mut Sink) -> Result<usize, ReadError> {
    let base = |index: usize| names[index].rsplit('/').next().unwrap_or_default();
    let is_data = |&index: &usize| {
        let name = base(index).to_lowercase();
        let starts = [".", "readme", "license", "licence", "copying", "citation", "meta.", "ent.", "rel."];
        let ends = [".md", ".html", ".pdf", ".bib", ".png", ".jpg", ".py"];
        !name.is_empty()
            && !starts.iter().any(|start| name.starts_with(start))
            && !ends.iter().any(|end| name.ends_with(end))
    };
    let data: Vec<usize> = (0..names.len()).filter(is_data).collect();
    let is_edges =
        |&index: &usize| ["out.", "edge", "links", ".mtx"].iter().any(|part| base(index).to_lowercase().contains(part));
    let asked = sink.options.member.as_deref();
    let matches: Vec<usize> = match (asked, data.len()) {
        (Some(asked), _) if names.iter().any(|name| name == asked) => {
            (0..names.len()).filter(|&index| names[index] == asked).collect()
        }
        (_, 1) if asked.is_none() || names[data[0]].ends_with(".xlsx") => data.clone(),
        (Some(asked), _) => (0..names.len()).filter(|&index| base(index) == asked).collect(),
        (None, _) => data.iter().copied().filter(is_edges).collect(),
    };
    let [chosen] = matches[..] else {
        let listed: Vec<String> = data.iter().take(10).map(|&index| excerpt(&names[index])).collect();
        return Err(ReadError::invalid(match listed.is_empty() {
            true => "the archive holds no data file".into(),
            false => format!("set `member` to the file of the archive that holds the edges: {}", listed.join(", ")),
        }));
    };
    if asked.is_none() && data.len() > 1 {
        sink.warn(format!(
            "of the archive's {} data files only {} was read; `member` chooses another",
            data.len(),
            excerpt(&names[chosen])
        ));
    }
    sink.read_as.member = Some(names[chosen].replace('\0', ""));
    Ok(chosen)
}

struct Metered<'a, R> {
    inner: R,
    unpacker: &'a Unpacker<'a>,
    count: u64,
}

impl<R: Read> Read for Metered<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.inner.read(buffer)?;
        self.count += count as u64;
        self.unpacker.admit(self.count).map(|()| count)
    }
}
