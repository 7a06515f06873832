//! Compressed files as other tools write them.

use std::io::Write;

use super::{arcs_of, try_read};

#[test]
fn gzip_may_have_several_members_and_be_padded_but_not_cut() {
    let member = |rows: &str| {
        let mut encoder = flate2::write::GzEncoder::new(Vec::new(), Default::default());
        encoder.write_all(rows.as_bytes()).unwrap();
        encoder.finish().unwrap()
    };
    let first = member("source,target\na,b\n");
    let second = member("b,c\n");
    let padded = [&first[..], &[0; 3], &second, &[0; 70_000]].concat();
    assert_eq!(arcs_of(&try_read(&padded, "").unwrap().graph).len(), 2);
    for end in [&second[..second.len() - 4], b"\0junk"] {
        assert!(try_read(&[&first[..], end].concat(), "").unwrap_err().to_string().contains("damaged"));
    }
}

#[test]
fn a_long_zstd_window_is_read_or_named() {
    let packed = |window_log| {
        let mut encoder = zstd::Encoder::new(Vec::new(), 1).unwrap();
        encoder.window_log(window_log).unwrap();
        encoder.write_all(b"source,target\na,b\n").unwrap();
        encoder.flush().unwrap();
        encoder.finish().unwrap()
    };
    assert_eq!(arcs_of(&try_read(&packed(27), "").unwrap().graph).len(), 1);
    for before in [&b""[..], b"\x50\x2A\x4D\x18\x04\0\0\0size"] {
        assert!(try_read(&[before, &packed(28)].concat(), "").unwrap_err().to_string().contains("`--long`"));
    }
}

/// A short stream is the same in both methods, so only the number of the method is changed.
#[test]
fn zip_may_use_deflate64() {
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    archive.start_file("graph.csv", zip::write::SimpleFileOptions::default()).unwrap();
    archive.write_all(b"source,target\na,b\n").unwrap();
    let mut bytes = archive.finish().unwrap().into_inner();
    let directory = bytes.windows(4).position(|start| start == b"PK\x01\x02").unwrap();
    for method in [8, directory + 10] {
        assert_eq!(std::mem::replace(&mut bytes[method], 9), 8);
    }
    assert_eq!(arcs_of(&try_read(&bytes, "").unwrap().graph).len(), 1);
}
