//! Feeds arbitrary bytes to the reader that `FUZZ_FORMAT` names, or with no name to detection and the containers.
#![no_main]
#![allow(dead_code, unused_imports, reason = "only the readers are used")]

#[path = "../src/formats/mod.rs"]
mod formats;
#[path = "../src/graph/mod.rs"]
mod graph;
#[path = "../src/limits.rs"]
mod limits;

use std::fs::File;
use std::os::unix::fs::FileExt;
use std::sync::LazyLock;

use formats::{ReadOptions, read_graph};
use limits::Limits;

static FILE: LazyLock<File> = LazyLock::new(|| tempfile::tempfile().unwrap());
static LIMITS: LazyLock<Limits> = LazyLock::new(|| Limits {
    max_nodes: 2000,
    max_arcs: 20_000,
    max_decompressed_bytes: 1 << 20,
    max_line_bytes: 2000,
    ..Limits::default()
});

/// Each input's length picks its options, so that any ordinary file can be a seed.
static OPTIONS: LazyLock<[ReadOptions; 8]> = LazyLock::new(|| {
    let format = serde_json::json!(std::env::var("FUZZ_FORMAT").ok().filter(|name| !name.is_empty()));
    [
        "",
        "",
        "",
        r#", "direction": "both", "probability": "column""#,
        r#", "header": true, "node_names": "label""#,
        r#", "header": false, "weight": "none", "ids": "verbatim""#,
        r#", "source": "2", "target": "1", "weight": "3""#,
        r#", "weight": "weight", "probability": "weight_share""#,
    ]
    .map(|more| serde_json::from_str(&format!(r#"{{"format": {format}{more}}}"#)).unwrap())
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // These two go to a child process, which here would be the fuzzer itself.
    if bytes.windows(4).any(|part| part == b"PAR1" || part == b"xl/w") {
        return;
    }
    FILE.write_all_at(bytes, 0).and_then(|()| FILE.set_len(bytes.len() as u64)).unwrap();
    if let Ok(read) = read_graph(&FILE, &OPTIONS[bytes.len() % 8], &LIMITS, &std::env::temp_dir()) {
        let graph = read.graph;
        let is_sound = |(source, target, chance): (_, _, graph::Chance)| source != target && chance.probability() <= 1.0;
        assert!(graph.outgoing().arcs().all(is_sound) && graph.incoming().arcs().count() == graph.arc_count());
        assert!(graph.nodes().all(|node| graph.labels().find(graph.labels().get(node)) == Some(node)));
    }
});
