//! Modules import only downward, inside every folder too.

use std::collections::{BTreeMap, BTreeSet};

use crate::imports::{Import, imports, sources};

/// The folders whose order docs/architecture.md states, each from the top down.
const ORDERS: [(&str, &[&str]); 3] = [
    (
        "",
        &[
            "cli", "http", "report", "jobs", "errands", "registry", "memory", "spool", "store", "answer", "contract",
            "formats", "limits", "learn", "engine", "graph",
        ],
    ),
    (
        "formats",
        &["mod", "readers", "direction", "tables", "text", "containers", "reading", "workspace", "options", "error"],
    ),
    ("engine", &["mod", "sources", "explain", "paper", "plan", "score", "certify", "worlds", "cover", "question"]),
];

/// Imports that run downward and are still wrong, because the first must know nothing of the second.
const STRANGERS: [(&str, &str); 4] = [
    ("engine/certify", "graph"),
    ("engine/certify", "engine/worlds"),
    ("engine/cover", "engine/worlds"),
    ("engine/cover", "engine/question"),
];

/// What `learn`, `engine` and `graph` know nothing of.
const WORLDLY: [&str; 8] = ["axum", "tokio", "async ", "serde", "sqlx", "utoipa", "std::fs", "std::net"];

#[test]
fn no_folder_has_a_cycle() {
    let imports = imports(&sources());
    assert!(imports.len() > 500);
    assert_eq!(cycles(&imports), [""; 0]);
}

#[test]
fn a_cycle_is_found_through_exports_roots_and_other_folders() {
    let cycles_in = |files: &[(&str, &str)]| {
        cycles(&imports(&files.iter().map(|&(module, text)| (module.into(), text.into())).collect()))
    };
    let root = ("a", "mod b; mod c; pub use b::B; pub use c::{C, other::D}; pub struct A;");
    assert_eq!(cycles_in(&[root, ("a/b", "use super::{A, C};"), ("a/c", "use super::A;")]), [""; 0]);
    assert_eq!(cycles_in(&[root, ("a/b", "use super::C;"), ("a/c", "fn c(b: crate::a::B) {}")]), ["a: b c"]);
    assert_eq!(cycles_in(&[("a", "mod b; fn a() { b::run() }"), ("a/b", "use super::A;")]), ["a: b mod"]);
    let across = [("a", ""), ("a/b", "use crate::c::{self, C};"), ("a/d", ""), ("c", "use crate::a::d::D;")];
    assert_eq!(cycles_in(&across), [": a c"]);
}

#[test]
fn the_stated_orders_hold() {
    for import in imports(&sources()) {
        let (folder, [from, to]) = import.crossing();
        if let Some((_, order)) = ORDERS.iter().find(|(name, _)| *name == folder) {
            let place = |name| order.iter().position(|floor| *floor == name).expect("every module has a place");
            assert!(place(from) < place(to), "{import:?}");
        }
    }
}

#[test]
fn the_engine_and_its_parts_know_only_their_own_business() {
    let sources = sources();
    for import in imports(&sources) {
        let is_strange = |(from, to): &(&str, &str)| import.from.starts_with(from) && import.named.starts_with(to);
        assert!(!STRANGERS.iter().any(is_strange), "{import:?}");
    }
    for (module, text) in
        sources.iter().filter(|(module, _)| ["learn", "engine", "graph"].iter().any(|top| module.starts_with(top)))
    {
        assert_eq!(WORLDLY.iter().find(|name| text.contains(*name)), None, "in {module}");
    }
}

/// For each folder with a cycle, the members that are left when those that import none are taken away, and so on.
fn cycles(imports: &[Import]) -> Vec<String> {
    let mut folders = BTreeMap::<String, BTreeSet<[&str; 2]>>::new();
    for (folder, ends) in imports.iter().map(Import::crossing) {
        folders.entry(folder).or_default().insert(ends);
    }
    let cycle = |(folder, mut arcs): (String, BTreeSet<[&str; 2]>)| loop {
        let importers: BTreeSet<&str> = arcs.iter().map(|[from, _]| *from).collect();
        let before = arcs.len();
        arcs.retain(|[_, to]| importers.contains(to));
        if arcs.len() == before {
            return (before > 0).then(|| format!("{folder}: {}", Vec::from_iter(importers).join(" ")));
        }
    };
    folders.into_iter().filter_map(cycle).collect()
}
