//! Measures whole HTTP round trips against the release build, as ratios within one run, and checks each answer.
//!
//! `cargo bench -- PART [FILE[?QUERY]...]`. With no file, a part uses a generated graph. docs/performance.md has more.

mod clock;
mod feed;
mod learn;
mod limits;
mod load;
mod peers;
mod plain;
mod samplers;
mod scale;
mod soak;
#[path = "../../tests/support/mod.rs"]
mod support;
mod workers;

use std::io::Write;
use std::path::PathBuf;
use std::time::Instant;

use serde_json::{Value, json};
use support::*;
use tempfile::NamedTempFile;

/// A graph file, and the query with which to upload it.
pub struct Input {
    name: String,
    path: PathBuf,
    query: String,
}

impl Input {
    fn upload(&self, app: &Client) -> Value {
        app.upload(&format!("name=g&{}", self.query), std::fs::File::open(&self.path).unwrap())
    }
}

fn main() {
    let arguments: Vec<String> = std::env::args().skip(1).filter(|argument| argument != "--bench").collect();
    let (part, files) = arguments.split_first().map_or(("plan", &[][..]), |(part, files)| (part, files));
    let mut inputs: Vec<Input> = files
        .iter()
        .map(|file| file.split_once('?').unwrap_or((file, "")))
        .map(|(path, query)| Input {
            name: path.rsplit('/').next().unwrap_or(path).into(),
            path: path.into(),
            query: query.into(),
        })
        .collect();
    let mut generated = NamedTempFile::new().unwrap();
    if inputs.is_empty() {
        generated.write_all(graphs::power_law(200_000, 2_000_000, 1).as_bytes()).unwrap();
        inputs.push(Input { name: "generated".into(), path: generated.path().into(), query: String::new() });
    }
    match part {
        "plan" => inputs.iter().for_each(plan),
        "plain" => plain::run(&inputs),
        "samplers" => inputs.iter().for_each(samplers::run),
        "limits" => limits::run(),
        "small" => scale::small_rumour(),
        "actions" => inputs.iter().for_each(actions),
        "clock" => inputs.iter().for_each(clock::against_steps),
        "shares" => inputs.iter().for_each(clock::many_shares),
        "spread" => inputs.iter().for_each(peers::spread),
        "read" => inputs.iter().for_each(peers::read),
        "learn" => learn::run(),
        "feed" => feed::run(),
        "extremes" => scale::extremes(),
        "padding" => scale::padding(),
        "large" => scale::large(),
        "load" => load::run(),
        "soak" => soak::run(),
        "workers" => workers::run(),
        _ => panic!(
            "the parts are plan, plain, samplers, limits, small, actions, clock, shares, spread, read, learn, feed, \
             extremes, padding, large, load, soak and workers"
        ),
    }
}

/// Two recommendations and an evaluation, on one and two threads and without vectors. All must agree.
fn plan(input: &Input) {
    let request = usual_plan();
    let apps = [&["--threads", "1"][..], &["--threads", "2"], &["--threads", "2", "--kernel", "portable"]]
        .map(TestApp::embedded);
    apps.iter().for_each(|app| _ = input.upload(app));
    let planned = apps[1].result(&request);
    verify(&apps[1], &request, &planned);
    let exacting = changed(request.clone(), json!({"target_ratio": 0.99}));
    let evaluation = evaluation_of(&request, &planned, 10_000);
    for (name, request) in [("plan", request), ("plan to 0.99", exacting), ("evaluation", evaluation)] {
        let expected = apps[1].result(&request);
        let mut seconds = [f64::MAX; 3];
        // They take turns, so that a slow spell of the machine falls on all alike.
        for turn in (0..3).cycle().take(15) {
            let (taken, result) = fastest_of(1, || apps[turn].result(&request));
            assert_eq!(result, expected);
            seconds[turn] = seconds[turn].min(taken);
        }
        let [one, two, portable] = seconds;
        println!(
            "{}, {name}: {two:.3} s; two threads {:.2}x one; vectors {:.2}x portable",
            input.name,
            one / two,
            portable / two
        );
    }
}

/// The request that other times are compared with: 100 picks against the 100 largest nodes, in three steps.
fn usual_plan() -> Value {
    json!({"graph": "g", "negative_seeds": {"top": 100}, "k": 100, "deadline": 3, "random_seed": 1})
}

fn every_action() -> [Value; 3] {
    [
        json!({"action": "counter"}),
        json!({"correction_strength": 0.5}),
        json!({"action": "suspend", "suspend_sources": false}),
    ]
}

/// A weak correction and a suspension, each beside a full correction on the same case.
fn actions(input: &Input) {
    let app = TestApp::embedded(&[]);
    input.upload(&app);
    let case = changed(usual_plan(), json!({"k": 50}));
    let mut correction_seconds = None;
    for action in every_action() {
        let request = changed(case.clone(), action.clone());
        let (seconds, result) = fastest_of(3, || app.result(&request));
        verify(&app, &request, &result);
        let times = seconds / *correction_seconds.get_or_insert(seconds);
        let guarantee = number(&result["guarantee"]["ratio"]);
        println!("{}, {action}: {seconds:.3} s, {times:.1}x a correction's time; guarantee {guarantee:.3}", input.name);
    }
}

fn evaluation_of(request: &Value, result: &Value, runs: usize) -> Value {
    let mut fields = request.as_object().unwrap().clone();
    fields.retain(|name, _| !["k", "candidates"].contains(&&name[..]));
    changed(fields.into(), json!({"positive_seeds": ids(&result["seeds"]), "runs": runs, "random_seed": 2}))
}

/// Scores a recommended plan again on other worlds, and requires the two to agree.
fn verify(app: &Client, request: &Value, result: &Value) {
    let check = evaluation_of(request, result, 2048);
    let [claimed, found] = [&result["saved"], &app.result(&check)["saved"]]
        .map(|saved| ["mean", "low", "high"].map(|name| number(&saved[name])));
    assert!(
        (claimed[0] - found[0]).abs() <= claimed[2] - claimed[1] + found[2] - found[1],
        "{claimed:?} but {found:?}"
    );
}

/// The shortest of some runs in seconds, and the answer.
fn fastest_of<T>(runs: usize, mut work: impl FnMut() -> T) -> (f64, T) {
    let timed = |_| {
        let started = Instant::now();
        let answer = work();
        (started.elapsed().as_secs_f64(), answer)
    };
    (0..runs).map(timed).min_by(|a, b| a.0.total_cmp(&b.0)).unwrap()
}
