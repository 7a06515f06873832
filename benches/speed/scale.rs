//! Large and awkward cases, each in a process of its own so that its peak memory shows.

use std::io::Seek;

use serde_json::{Value, json};

use crate::support::*;
use crate::{evaluation_of, every_action, fastest_of, verify};

fn request(changes: Value) -> Value {
    changed(question(json!({"graph": "g", "negative_seeds": {"top": 100}, "k": 100})), changes)
}

fn report(name: &str, app: &TestApp, request: &Value) {
    let (seconds, result) = fastest_of(1, || app.result(request));
    let peak = app.process.megabytes("VmHWM");
    let ratio = number(&result["guarantee"]["ratio"]);
    println!("{name}: {seconds:.2} s, peak {peak:.0} MB, guarantee {ratio:.3}, {}", result["stopped_because"]);
    verify(app, request, &result);
}

pub fn extremes() {
    let usual = graphs::power_law(100_000, 1_000_000, 1);
    let star = graphs::edge_list([(0, 1), (2, 1)].into_iter().chain((3..1_000_003).map(|leaf| (1, leaf))));
    let chain = graphs::edge_list((0..100_000).map(|node| (node, node + 1)));
    for (name, query, file, changes) in [
        ("usual", "", &usual, json!({})),
        ("no deadline", "", &usual, json!({"deadline": null})),
        ("probability 1, no deadline", "probability=1", &usual, json!({"deadline": null})),
        ("10,000 negative seeds", "", &usual, json!({"negative_seeds": {"top": 10_000}})),
        ("k = 5,000", "", &usual, json!({"k": 5000})),
        ("200 candidates", "", &usual, json!({"candidates": Vec::from_iter(200..400)})),
        ("a node with a million arcs", "", &star, json!({"negative_seeds": [0]})),
        ("a chain of 100,000", "", &chain, json!({"negative_seeds": [0], "deadline": null})),
    ] {
        for action in every_action() {
            let app = TestApp::embedded(&[]);
            app.upload(&format!("name=g&{query}"), file);
            report(&format!("{name}, {action}"), &app, &changed(request(changes.clone()), action));
        }
    }
}

/// The same cascade in a graph of ten times the nodes and arcs.
pub fn padding() {
    let plain = graphs::power_law(100_000, 1_000_000, 1);
    let unreachable = (0..9_000_000).map(|arc| (1_000_000 + arc / 10, 1_000_000 + arc * 7919 % 900_000));
    let [(small, expected), (large, result)] = [plain.clone(), plain + &graphs::edge_list(unreachable)].map(|file| {
        let app = TestApp::embedded(&[]);
        app.upload("name=g", file);
        fastest_of(5, || app.result(&request(json!({"negative_seeds": Vec::from_iter(0..100)}))))
    });
    assert_eq!(result["seeds"], expected["seeds"]);
    println!("{small:.3} s, padded {large:.3} s: {:+.0}%", (large / small - 1.0) * 100.0);
}

/// The same small rumour on learnt graphs of 8,000 and 780,000 accounts.
pub fn small_rumour() {
    let [small, large] = [800, 78_000].map(|items| {
        let app = TestApp::embedded(&[]);
        app.upload("name=g&probability=learned", graphs::separate_cascades(items));
        let request =
            json!({"graph": "g", "negative_seeds": ["p1", "r1_0"], "k": 3, "action": "counter", "random_seed": 1});
        let (seconds, result) = fastest_of(9, || app.result(&request));
        verify(&app, &request, &result);
        let by_clock = json!({"deadline_seconds": 86_400});
        let job = app.submit(&changed(evaluation_of(&request, &result, 10_000_000), by_clock));
        eventually("it plays worlds", || app.get(&job).json(200)["progress"]["phase"] == "scoring");
        let megabytes = app.reserved("jobs") / 1e6;
        println!("{} accounts: {seconds:.3} s; a long evaluation reserves {megabytes:.0} MB", 10 * items);
        [seconds, megabytes]
    });
    println!("{:.2}x the time and {:.2}x the memory", large[0] / small[0], large[1] / small[1]);
}

pub fn large() {
    let mut file = tempfile::tempfile().unwrap();
    let app = TestApp::embedded(&[]);
    graphs::write_power_law(&file, 5_000_000, 101_000_000, 1);
    file.rewind().unwrap();
    let (seconds, graph) = fastest_of(1, || app.upload("name=g", &file));
    let arcs = number(&graph["arcs"]);
    let peak = app.process.megabytes("VmHWM");
    println!(
        "{arcs} arcs: uploaded in {seconds:.1} s, peak {peak:.0} MB; {:.1} bytes an arc with the nodes",
        number(&graph["bytes"]) / arcs
    );
    report("its plan", &app, &request(json!({})));
}
