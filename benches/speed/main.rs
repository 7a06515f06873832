//! Measures whole HTTP round trips against the release build, as ratios within one run, and checks each answer.
//!
//! `cargo bench -- PART [FILE[?QUERY]...]`. With no file, a part uses a generated graph. docs/performance.md has more.

mod load;
mod peers;
mod scale;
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
        "spread" => inputs.iter().for_each(peers::spread),
        "read" => inputs.iter().for_each(peers::read),
        "extremes" => scale::extremes(),
        "padding" => scale::padding(),
        "large" => scale::large(),
        "load" => load::run(),
        "workers" => workers::run(),
        _ => panic!("the parts are plan, spread, read, extremes, padding, large, load and workers"),
    }
}

/// The default recommendation on one and two threads, and on each kernel. All must give the same result.
fn plan(input: &Input) {
    let request = json!({"graph": "g", "negative_seeds": {"top": 100}, "k": 100, "deadline": 3, "random_seed": 1});
    let apps = [&["--threads", "1"][..], &["--threads", "2"], &["--threads", "2", "--kernel", "portable"]]
        .map(TestApp::embedded);
    apps.iter().for_each(|app| _ = input.upload(app));
    let [(one, expected), (two, result), (portable, other)] =
        apps.each_ref().map(|app| fastest_of(5, || app.result(&request)));
    assert!(result == expected && other == expected);
    verify(&apps[1], &request, &result);
    println!(
        "{}: {two:.3} s for a guarantee of {:.3}; two threads {:.2}x one; vectors {:.2}x portable",
        input.name,
        number(&result["guarantee"]["ratio"]),
        one / two,
        portable / two
    );
}

/// Scores a recommended plan again on other worlds, and requires the two to agree.
fn verify(app: &Client, request: &Value, result: &Value) {
    let mut check = request.clone();
    check.as_object_mut().unwrap().remove("k");
    (check["positive_seeds"], check["runs"], check["random_seed"]) =
        (json!(ids(&result["seeds"])), json!(2048), json!(2));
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
        let (started, answer) = (Instant::now(), work());
        (started.elapsed().as_secs_f64(), answer)
    };
    (0..runs).map(timed).min_by(|a, b| a.0.total_cmp(&b.0)).unwrap()
}
