//! Feeds arbitrary bytes to the reader that `FUZZ_FORMAT` names, or with no name to detection and the containers.
//! The name `list` stands for the reader of lists, and `log` for that of share logs and all that is learnt from them.
#![no_main]

use std::fs::File;
use std::os::unix::fs::FileExt;
use std::sync::LazyLock;

use counterseed_core::graph::{Chance, Labels};
use counterseed_import::{ListKind, ListOptions, ReadLimits, ReadOptions, Workspace, read_graph, read_list, read_log};

static FILE: LazyLock<File> = LazyLock::new(|| tempfile::tempfile().unwrap());
static LIMITS: LazyLock<ReadLimits> = LazyLock::new(|| ReadLimits {
    max_nodes: 2000,
    max_arcs: 20_000,
    max_decompressed_bytes: 1 << 20,
    max_line_bytes: 2000,
    ..ReadLimits::default()
});

static FORMAT: LazyLock<String> = LazyLock::new(|| std::env::var("FUZZ_FORMAT").unwrap_or_default());

/// Each input's length picks its options, so that any ordinary file can be a seed.
static OPTIONS: LazyLock<[ReadOptions; 11]> = LazyLock::new(|| {
    let format = serde_json::json!(Some(&*FORMAT).filter(|name| !["", "list", "log"].contains(&&name[..])));
    [
        "",
        "",
        "",
        r#", "direction": "both", "probability": "column""#,
        r#", "header": true, "node_names": "label""#,
        r#", "header": false, "weight": "none", "ids": "verbatim""#,
        r#", "source": "2", "target": "1", "weight": "3""#,
        r#", "weight": "weight", "probability": "weight_share""#,
        r#", "missing": "1,a", "split": "é", "quotes": false"#,
        r#", "edge_if": "3", "decimal": "comma""#,
        r#", "edge_if": "weight=0.5", "decimal": "point", "quotes": true"#,
    ]
    .map(|more| serde_json::from_str(&format!(r#"{{"format": {format}{more}}}"#)).unwrap())
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // Parquet, xlsx, ods and xls go to a child process, which here would be the fuzzer itself.
    if bytes.windows(4).any(|part| matches!(part, b"PAR1" | b"xl/w" | b"META" | [0xD0, 0xCF, 0x11, 0xE0])) {
        return;
    }
    FILE.write_all_at(bytes, 0).and_then(|()| FILE.set_len(bytes.len() as u64)).unwrap();
    let options = &OPTIONS[bytes.len() % OPTIONS.len()];
    let scratch_dir = std::env::temp_dir();
    let workspace = Workspace::unbounded(&scratch_dir);
    if *FORMAT == "list" {
        let mut labels = Labels::default();
        let kind = [ListKind::Ids, ListKind::Costs, ListKind::Shares][bytes.len() % 3];
        ["1", "2", "007", "#tag", "@name", "Zoë fan club"].iter().for_each(|label| _ = labels.intern(label));
        let options = ListOptions { kind: Some(kind), decimal: options.decimal, ..ListOptions::default() };
        if let Ok(list) = read_list(&FILE, &labels, &options, &LIMITS, workspace) {
            assert!(list.entries.iter().all(|(_, number)| number.is_none_or(f64::is_finite)));
        }
    } else if *FORMAT == "log" {
        let Ok(read) = read_log(&FILE, options, &LIMITS, workspace) else { return };
        let Ok(first) = read.fit(&read.log.whole(), None, &LIMITS, workspace) else { return };
        let second = read.fit(&read.log.whole(), Some(&first.graph), &LIMITS, workspace);
        let fits = [Some(&first), second.as_ref().ok()].into_iter().flatten();
        for learnt in fits.filter_map(|read| read.graph.learnt()) {
            let rates = learnt.rates_by_account.iter();
            let mut numbers = rates.flat_map(|rates| [rates.outside[0], rates.outside[1], rates.post_scale]);
            assert!(numbers.all(|number| (0.0..f32::INFINITY).contains(&number)), "{learnt:?}");
        }
    } else if let Ok(read) = read_graph(&FILE, options, &LIMITS, workspace) {
        let graph = read.graph;
        let is_sound = |(source, target, chance): (_, _, Chance)| source != target && chance.probability() <= 1.0;
        assert!(graph.outgoing().arcs().all(is_sound) && graph.incoming().arcs().count() == graph.arc_count());
        assert!(graph.nodes().all(|node| graph.labels().find(graph.labels().get(node)) == Some(node)));
    }
});
