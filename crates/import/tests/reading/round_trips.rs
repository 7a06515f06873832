//! Random graphs, written plainly in each format and read back.

use std::collections::{BTreeMap, BTreeSet};

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::json;

use super::{arcs_of, try_read};

/// Arcs between positions in `labels`, with probabilities in thousandths.
#[derive(Debug)]
struct Case {
    labels: Vec<String>,
    arcs: BTreeMap<(usize, usize), u32>,
}

impl Case {
    fn nodes(&self, write: impl Fn(usize, &str) -> String) -> String {
        self.labels.iter().zip(1..).map(|(label, number)| write(number, label) + "\n").collect()
    }

    fn numbered(&self, write: impl Fn(usize, usize, f64) -> String) -> String {
        self.arcs.iter().map(|(&(u, v), &p)| write(u + 1, v + 1, f64::from(p) / 1e3) + "\n").collect()
    }

    fn named(&self, write: impl Fn(&str, &str, f64) -> String) -> String {
        self.numbered(|u, v, p| write(&self.labels[u - 1], &self.labels[v - 1], p))
    }

    #[track_caller]
    fn check(&self, file: &str, keeps_lone_nodes: bool) {
        let mut expected: Vec<_> =
            self.arcs.iter().map(|(&(u, v), &p)| (self.labels[u].clone(), self.labels[v].clone(), p)).collect();
        expected.sort_unstable();
        let utf16: Vec<u8> = format!("\u{feff}{file}").encode_utf16().flat_map(u16::to_le_bytes).collect();
        for bytes in [
            file.as_bytes(),
            file.replace('\n', "\r\n").as_bytes(),
            &utf16,
            &zstd::encode_all(file.as_bytes(), 1).unwrap(),
        ] {
            let graph = try_read(bytes, "").unwrap_or_else(|error| panic!("{error} in\n{file}")).graph;
            assert_eq!(arcs_of(&graph), expected, "{file}");
            assert!(!keeps_lone_nodes || graph.node_count() == self.labels.len(), "{file}");
        }
    }
}

fn cases(labels: impl Strategy<Value = BTreeSet<String>>) -> impl Strategy<Value = Case> {
    labels.prop_map(Vec::from_iter).prop_flat_map(|labels| {
        let count = labels.len();
        let ends = (0..count, 1..count).prop_map(move |(source, gap)| (source, (source + gap) % count));
        prop::collection::btree_map(ends, 1..1000u32, 1..40).prop_map(move |arcs| Case { labels: labels.clone(), arcs })
    })
}

fn matching(label: &'static str) -> impl Strategy<Value = Case> {
    cases(prop::collection::btree_set(label, 2..20))
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 96, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn edge_lists(case in matching("[0-9]{1,19}")) {
        case.check(&case.named(|u, v, p| format!("{u} {v} {p}")), false);
        case.check(&format!("% asym weighted\n{}", case.named(|u, v, p| format!("{u}\t{v} {p} 1600000000"))), false);
        case.check(&case.named(|u, v, p| format!("{u} {v} {{'note': 'a, b', 'weight': {p}}}")), false);
    }

    #[test]
    fn matrices(case in (2..20).prop_flat_map(|count| cases(Just((1..=count).map(|node| format!("{node}")).collect())))) {
        let count = case.labels.len();
        let entries = case.named(|u, v, p| format!("{u} {v} {p}"));
        case.check(&format!("%%MatrixMarket matrix coordinate real general\n{count} {count} {}\n{entries}", case.arcs.len()), true);
    }

    #[test]
    fn tables(case in matching("[a-z@#%é中][a-z0-9 ,;:#'\"|<&]{0,6}[a-z]")) {
        for separator in [",", ";", "\t"] {
            let quoted = |text: &str| format!("\"{}\"", text.replace('"', "\"\""));
            let rows = case.named(|u, v, p| [quoted(v), p.to_string(), quoted(u)].join(separator));
            case.check(&format!("{}\n{rows}", ["to", "weight", "from"].join(separator)), false);
        }
    }

    #[test]
    fn json(case in matching("[^\\x00]{1,8}")) {
        let edges = case.named(|u, v, p| json!({"source": u, "target": v, "probability": p}).to_string());
        let nodes = json!(case.labels.iter().map(|label| json!({"id": label})).collect::<Vec<_>>());
        case.check(&edges, false);
        case.check(&format!(r#"{{"links": [{}], "nodes": {nodes}}}"#, edges.trim().replace('\n', ",")), true);
    }

    #[test]
    fn declared_graphs(case in matching("[a-z0-9@#%*é中][a-z0-9 ,;:#'<>&\\[\\]]{0,6}[a-z]")) {
        let safe = |text: &str| quick_xml::escape::escape(text).into_owned();
        let nodes = case.nodes(|_, label| format!(r#"<node id="{}"/>"#, safe(label)));
        let edges = |rest: fn(f64) -> String| case.named(|u, v, p| format!(r#"<edge source="{}" target="{}"{}"#, safe(u), safe(v), rest(p)));
        let with_data = edges(|p| format!(r#"><data key="d">{p}</data></edge>"#));
        case.check(&format!(r#"<graphml><key id="d" for="edge" attr.name="weight"/><graph edgedefault="directed">{nodes}{with_data}</graph></graphml>"#), true);
        let with_weight = edges(|p| format!(r#" weight="{p}"/>"#));
        case.check(&format!(r#"<gexf><graph defaultedgetype="directed"><nodes>{nodes}</nodes><edges>{with_weight}</edges></graph></gexf>"#), true);

        let nodes = case.nodes(|number, label| format!(r#"node [ id {number} label "{}" ]"#, safe(label)));
        let edges = case.numbered(|u, v, p| format!("edge [ source {u} target {v} value {p} ]"));
        case.check(&format!("graph [\ndirected 1\n{nodes}{edges}]"), true);
        let nodes = case.nodes(|number, label| format!("{number} \"{label}\""));
        let arcs = case.numbered(|u, v, p| format!("{u} {v} {p}"));
        case.check(&format!("*Vertices {}\n{nodes}*Arcs\n{arcs}", case.labels.len()), true);
    }
}
