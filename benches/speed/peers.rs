//! The same work done by CyNetDiff and igraph, which `python3` must be able to import.

use std::process::Command;

use serde_json::{Value, json};

use crate::support::*;
use crate::{Input, fastest_of};

fn peer(arguments: &[&str]) -> Value {
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/speed/peers.py");
    serde_json::from_str(&output_of(Command::new("python3").arg(script).args(arguments))).unwrap()
}

/// 10,000 runs of the unchecked spread from the 100 largest nodes, under weighted cascade and a deadline of 3.
pub fn spread(input: &Input) {
    let app = TestApp::embedded(&[]);
    let direction = input.upload(&app)["read_as"]["direction"].take();
    let largest = app.get("/v1/graphs/g/nodes?limit=100").json(200);
    let seeds = ids(&largest["items"]);
    let request = json!({"graph": "g", "negative_seeds": seeds, "positive_seeds": [], "deadline": 3, "runs": 10_000, "random_seed": 1});
    let (ours, result) = fastest_of(5, || app.result(&request));
    let found = peer(&[&["spread", input.path.to_str().unwrap(), direction.as_str().unwrap()], &seeds[..]].concat());
    let theirs = number(&found["seconds"]);
    let reach = number(&result["unchecked"]["mean"]);
    assert!((reach - number(&found["mean"])).abs() < 5.0 * number(&found["error"]), "{reach} but {found}");
    println!("{}: {ours:.4} s, CyNetDiff {theirs:.2} s: {:.0}x", input.name, theirs / ours);
}

/// Ours includes the upload, building both directions, and the synced write to disk.
pub fn read(input: &Input) {
    let app = TestApp::embedded(&[]);
    let (ours, graph) = fastest_of(5, || input.upload(&app));
    let found = peer(&["read", input.path.to_str().unwrap()]);
    assert_eq!((&graph["nodes"], &graph["arcs"]), (&found["nodes"], &found["arcs"]));
    let theirs = number(&found["seconds"]);
    println!("{}: {ours:.3} s, igraph {theirs:.2} s: {:.1}x", input.name, theirs / ours);
}
