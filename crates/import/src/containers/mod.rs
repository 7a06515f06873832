//! Takes off compression and archives, which are told by their first bytes, and meters what comes out.

pub mod decoder;
mod directory;
mod foreign;
mod members;
mod zstd;

use std::cell::Cell;
use std::fs::File;
use std::io::{self, BufReader, Cursor, Read, Seek, SeekFrom, Write};

use zip::ZipArchive;

use crate::error::{ReadError, damaged};
use crate::limits::Exceeded;
use crate::reading::Reading;
use decoder::{Book, Layout, Request};
use directory::Directory;

const MOST_LAYERS: usize = 4;
const MOST_MEMBERS: usize = 10_000;

/// Any file may decompress to this much, whatever its ratio.
const FREE_BYTES: u64 = 256 << 20;

/// What is left once the containers are off.
pub enum Content<'a> {
    Text(&'a mut dyn Read),
    Workbook(File, Book),
    Parquet(File, Layout),
}

type Reader<'a> = &'a mut dyn FnMut(Content) -> Result<(), ReadError>;

/// Hands the file's content to `read`.
pub fn open<T>(
    file: &File,
    reading: &Reading,
    read: &mut dyn FnMut(Content) -> Result<T, ReadError>,
) -> Result<T, ReadError> {
    let mut outcome = None;
    unpack(file, reading, &mut |content| read(content).map(|value| outcome = Some(value)))?;
    Ok(outcome.expect("a file that is not refused is read"))
}

/// It is not generic, so that the decompressors and archives are compiled once.
fn unpack(mut file: &File, reading: &Reading, read: Reader) -> Result<(), ReadError> {
    file.rewind()?;
    let limits = reading.limits;
    let size = file.metadata()?.len();
    let by_ratio = size.saturating_mul(limits.max_compression_ratio).saturating_add(FREE_BYTES);
    let excess = match by_ratio < limits.max_decompressed_bytes {
        true => Exceeded::new("the compression ratio", limits.max_compression_ratio, "--max-compression-ratio"),
        false => {
            Exceeded::new("the decompressed size in bytes", limits.max_decompressed_bytes, "--max-decompressed-bytes")
        }
    };
    let most_bytes = by_ratio.min(limits.max_decompressed_bytes);
    let unpacker = Unpacker { reading, most_bytes, is_over: Cell::new(false) };
    let outcome = unpacker.open(&mut { file }, Some(file), &mut |content| {
        if let Content::Parquet(file, layout) = &content {
            let mut sizes = decoder::start(file, &Request::ParquetSize(*layout), reading)?;
            let size = sizes.next()?.and_then(|record| record[0].parse().ok());
            unpacker.admit(size.unwrap_or(0)).map_err(damaged)?;
        }
        read(content)
    });
    // Parsers wrap the meter's error in their own, so it is picked up here.
    if unpacker.is_over.get() { Err(ReadError::TooLarge(excess)) } else { outcome }
}

struct Unpacker<'a> {
    reading: &'a Reading<'a>,
    most_bytes: u64,
    is_over: Cell<bool>,
}

/// Hands one member of an archive, by its position, to a reader.
type Members<'a> =
    &'a mut dyn FnMut(usize, &mut dyn FnMut(&mut dyn Read) -> Result<(), ReadError>) -> Result<(), ReadError>;

impl Unpacker<'_> {
    fn admit(&self, bytes: u64) -> io::Result<()> {
        self.is_over.set(self.is_over.get() || bytes > self.most_bytes);
        if self.is_over.get() { Err(io::Error::other("too large")) } else { Ok(()) }
    }

    /// `file` holds the same bytes as `stream`, if they are on disk already.
    fn open(&self, stream: &mut dyn Read, file: Option<&File>, read: Reader) -> Result<(), ReadError> {
        if self.reading.read_as().containers.len() > MOST_LAYERS {
            return Err(ReadError::unreadable(format!(
                "the file is packed more than {MOST_LAYERS} layers deep; unpack it first"
            )));
        }
        let mut magic = Vec::new();
        stream.take(512).read_to_end(&mut magic).map_err(damaged)?;
        let mut stream = Cursor::new(&magic).chain(stream);
        match &magic[..] {
            [0x1F, 0x8B, ..] => self.descend("gzip", &mut flate2::read::MultiGzDecoder::new(stream), read),
            [0x28, 0xB5, 0x2F, 0xFD, ..] | [0x50..=0x5F, 0x2A, 0x4D, 0x18, ..] => {
                self.descend("zstd", &mut zstd::decompress(stream, self.reading)?, read)
            }
            [b'B', b'Z', b'h', b'1'..=b'9', 0x31, 0x41, 0x59, ..] => {
                self.descend("bzip2", &mut bzip2::read::MultiBzDecoder::new(stream), read)
            }
            [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] => self.open_zip(self.on_disk(&mut stream, file)?, read),
            [b'P', b'A', b'R', b'1', 0x15 | 0x16 | 0x19, ..] => {
                read(Content::Parquet(self.on_disk(&mut stream, file)?, Layout::Single))
            }
            [0xD0, 0xCF, 0x11, 0xE0, ..] => read(Content::Workbook(self.on_disk(&mut stream, file)?, Book::Xls)),
            _ if magic.get(257..262) == Some(b"ustar") && magic.contains(&0) => {
                self.open_tar(self.on_disk(&mut stream, file)?, read)
            }
            _ => foreign::check_start(&magic)
                .and_then(|()| read(Content::Text(&mut self.reading.workspace.watch(stream)))),
        }
    }

    fn descend(&self, layer: &str, inner: &mut dyn Read, read: Reader) -> Result<(), ReadError> {
        self.reading.read_as().containers.push(layer.into());
        self.open(&mut Metered { inner, unpacker: self, count: 0 }, None, read)
    }

    fn on_disk(&self, stream: &mut dyn Read, file: Option<&File>) -> Result<File, ReadError> {
        let mut copy = file.map_or_else(|| tempfile::tempfile_in(self.reading.workspace.folder), File::try_clone)?;
        if file.is_none() {
            self.append(stream, &copy)?;
        }
        copy.rewind()?;
        Ok(copy)
    }

    /// Unlike `io::copy`, it tells a fault of the stream from one of our disk.
    fn append(&self, stream: &mut dyn Read, mut file: &File) -> Result<(), ReadError> {
        let mut buffer = vec![0; 1 << 16];
        let mut size = file.stream_position()?;
        while let count @ 1.. = stream.read(&mut buffer).map_err(damaged)? {
            size += count as u64;
            self.admit(size).map_err(damaged)?;
            file.write_all(&buffer[..count])?;
        }
        Ok(())
    }

    fn open_zip(&self, file: File, read: Reader) -> Result<(), ReadError> {
        let mut archive =
            ZipArchive::new(BufReader::new(Directory { file, reading: self.reading, entries: 0 })).map_err(damaged)?;
        let has = |name| archive.index_for_name(name).is_some();
        let book = has("xl/workbook.xml").then_some(Book::Xlsx);
        if let Some(book) = book.or((has("content.xml") && has("META-INF/manifest.xml")).then_some(Book::Ods)) {
            // A zip file can lie about its sizes, so they are measured.
            let mut count = 0;
            for index in 0..archive.len() {
                let mut part = Metered { inner: &mut archive.by_index(index).map_err(damaged)?, unpacker: self, count };
                count += io::copy(&mut part, &mut io::sink()).map_err(damaged)?;
            }
            return read(Content::Workbook(archive.into_inner().into_inner().file, book));
        }
        let names = archive.file_names().take(MOST_MEMBERS + 1).map(|name| name.map(String::from));
        let names: Vec<String> = names.collect::<Result<_, _>>().map_err(damaged)?;
        foreign::check_members(&names)?;
        let members: Members = &mut |index, visit| visit(&mut archive.by_name(&names[index]).map_err(damaged)?);
        self.open_members("zip", &names, members, read)
    }

    fn open_tar(&self, file: File, read: Reader) -> Result<(), ReadError> {
        let mut archive = tar::Archive::new(&file);
        let mut names = Vec::new();
        let mut spans = Vec::new();
        let mut long_name = None;
        // Raw entries, because the crate would otherwise read an extended header of any size into memory.
        for entry in archive.entries_with_seek().map_err(damaged)?.raw(true) {
            let entry = entry.map_err(damaged)?;
            let kind = entry.header().entry_type();
            if names.len() > MOST_MEMBERS {
                break;
            } else if kind.is_file() {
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
        let members: Members = &mut |index, visit| {
            let (start, size) = spans[index];
            if start.saturating_add(size) > file.metadata()?.len() {
                return Err(damaged("the archive ends too soon"));
            }
            (&file).seek(SeekFrom::Start(start))?;
            visit(&mut (&file).take(size))
        };
        self.open_members("tar", &names, members, read)
    }

    fn open_members(&self, layer: &str, names: &[String], members: Members, read: Reader) -> Result<(), ReadError> {
        let chosen = members::choose(names, self.reading)?;
        if let [only] = chosen[..] {
            return members(only, &mut |member| self.descend(layer, member, read));
        }
        if names.len() > MOST_MEMBERS {
            return Err(ReadError::invalid(format!(
                "the archive has more than {MOST_MEMBERS} files, so not all parts can be read; write fewer parts"
            )));
        }
        // The parts are joined before they are read, since one part may be too short to show what its columns hold.
        let mut joined = tempfile::tempfile_in(self.reading.workspace.folder)?;
        let mut kinds = Kinds::default();
        let outer = self.reading.read_as().clone();
        for part in chosen {
            self.reading.read_as().containers.truncate(outer.containers.len());
            let mut join = |content: Content| self.join(content, &joined, &mut kinds);
            let outcome = members(part, &mut |member| self.descend(layer, member, &mut join));
            outcome.map_err(|error| error.at("a part", &names[part]))?;
        }
        joined.rewind()?;
        self.reading.read_as().member = outer.member;
        match kinds {
            Kinds { has_text: true, has_parquet: true } => {
                Err(ReadError::invalid("the folder holds both text and Parquet parts; pack one kind"))
            }
            Kinds { has_parquet: true, .. } => read(Content::Parquet(joined, Layout::Joined)),
            _ => read(Content::Text(&mut joined)),
        }
    }

    fn join(
        &self,
        part: Content,
        mut joined: &File,
        Kinds { has_text, has_parquet }: &mut Kinds,
    ) -> Result<(), ReadError> {
        match part {
            Content::Text(stream) => {
                let mut start = Vec::new();
                stream.take(3).read_to_end(&mut start).map_err(damaged)?;
                *has_text |= !start.is_empty();
                let start = start.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&start);
                let before = joined.stream_position()?;
                self.append(&mut start.chain(stream), joined)?;
                if joined.stream_position()? > before {
                    joined.write_all(b"\n")?;
                }
                Ok(())
            }
            Content::Parquet(mut file, Layout::Single) => {
                *has_parquet = true;
                joined.write_all(&file.metadata()?.len().to_le_bytes())?;
                self.append(&mut file, joined)
            }
            _ => Err(ReadError::invalid("a part must be text or Parquet; `member` chooses one file").hint("member")),
        }
    }
}

/// What the parts of a folder hold.
#[derive(Default)]
struct Kinds {
    has_text: bool,
    has_parquet: bool,
}

struct Metered<'a> {
    inner: &'a mut dyn Read,
    unpacker: &'a Unpacker<'a>,
    count: u64,
}

impl Read for Metered<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.inner.read(buffer)?;
        self.count += count as u64;
        self.unpacker.admit(self.count).map(|()| count)
    }
}
