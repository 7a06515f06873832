//! Compressed files as other tools write them.

use std::io::Write;

use counterseed_core::memory::Need;
use counterseed_import::*;

use super::{arcs_of, try_read};

#[test]
fn gzip_may_have_several_members_but_not_be_cut() {
    let member = |rows: &str| {
        let mut encoder = flate2::write::GzEncoder::new(Vec::new(), Default::default());
        encoder.write_all(rows.as_bytes()).unwrap();
        encoder.finish().unwrap()
    };
    let first = member("source,target\na,b\n");
    let second = member("b,c\n");
    assert_eq!(arcs_of(&try_read(&[&first[..], &second].concat(), "").unwrap().graph).len(), 2);
    for end in [&second[..second.len() - 4], b"\0junk"] {
        assert!(try_read(&[&first[..], end].concat(), "").unwrap_err().to_string().contains("damaged"));
    }
}

#[test]
fn the_longest_zstd_window_is_read_and_costs_only_what_is_put_in_it() {
    struct Budget;
    impl Memory for Budget {
        fn grants(&self, need: Need) -> bool {
            need.least <= self.most()
        }

        fn most(&self) -> u64 {
            24 << 20
        }
    }
    let read = |window_log, comment_lines| {
        let mut file = tempfile::tempfile().unwrap();
        let mut encoder = zstd::Encoder::new(&mut file, 1).unwrap();
        encoder.window_log(window_log).unwrap();
        encoder.write_all(b"a b\nb c\n").unwrap();
        encoder.write_all(format!("# {:1000}\n", "").repeat(comment_lines).as_bytes()).unwrap();
        encoder.flush().unwrap();
        encoder.finish().unwrap();
        let workspace = Workspace { folder: &std::env::temp_dir(), memory: Some(&Budget) };
        read_graph(&file, &ReadOptions::default(), &ReadLimits::default(), workspace)
            .map(|read| arcs_of(&read.graph).len())
    };
    assert_eq!(read(31, 0).unwrap(), 2);
    assert_eq!(read(20, 40_000).unwrap(), 2);
    assert!(read(31, 40_000).is_err());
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

#[test]
fn a_file_of_citations_is_data_and_a_citation_is_not() {
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, text) in [("CITATION.cff", "title: Who cites whom\n"), ("citations.csv", "source,target\na,b\n")] {
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    let read = try_read(&archive.finish().unwrap().into_inner(), "").unwrap();
    assert_eq!((read.read_as.member.as_deref(), read.warnings.len()), (Some("citations.csv"), 0));
}
