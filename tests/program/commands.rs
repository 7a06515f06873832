//! The commands that need no server.

use std::fs::{self, File};
use std::process::Command;

use serde_json::{Value, json};

use crate::root;
use crate::support::*;

fn command(line: &str) -> Command {
    let mut command = program();
    command.current_dir(root()).args(line.split(' '));
    command
}

fn result(command: &mut Command) -> Value {
    serde_json::from_str(&output_of(command.args(["--deadline", "3", "--random-seed", "1", "--json"]))).unwrap()
}

#[test]
fn results_equal_the_services() {
    let (app, folder) = (TestApp::with_example(&[]), tempfile::tempdir().unwrap());
    let (seeds, costs) = (folder.path().join("seeds"), folder.path().join("costs"));
    fs::write(&seeds, "\u{feff}n1\r\nn2\r\n\r\nn3\r\n").unwrap();
    fs::write(&costs, "account,cost\nn4,2.5\n").unwrap();
    let example = File::open(root().join("examples/graph.csv")).unwrap();
    assert_eq!(
        result(command("recommend - --negative n1,n2,n3 -k 5").stdin(example)),
        app.result(&question(json!({})))
    );
    assert_eq!(
        result(
            command("recommend examples/graph.csv --budget 4 --delay 1 --negative-file")
                .arg(seeds)
                .arg("--costs-file")
                .arg(costs)
        ),
        app.result(&question(json!({"k": null, "budget": 4, "delay": 1, "costs": {"n4": 2.5}})))
    );
    assert_eq!(
        result(&mut command("evaluate examples/graph.csv --negative n1,n2,n3 --positive n4,n5 --alternative x=n6")),
        app.result(&evaluation(json!({"alternatives": [{"name": "x", "seeds": ["n6"]}]})))
    );
}

#[test]
fn a_plans_own_csv_serves_as_a_list() {
    let (app, folder) = (TestApp::with_example(&[]), tempfile::tempdir().unwrap());
    let (job, seeds) = (app.run(&question(json!({}))), folder.path().join("seeds.csv"));
    fs::write(&seeds, app.get(&format!("/v1/jobs/{}/seeds?format=csv", id(&job))).text).unwrap();
    assert_eq!(
        result(command("evaluate examples/graph.csv --negative n1,n2,n3 --positive-file").arg(seeds)),
        app.result(&evaluation(json!({"positive_seeds": ids(&job["result"]["seeds"])})))
    );
}

#[test]
fn a_dry_run_says_an_arc_in_words() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("g"), "user;retweeted_user;p\ntidewren;mossfern;0,25\n").unwrap();
    let run = command("recommend g --dry-run --json").current_dir(&folder).output().unwrap();
    let said = String::from_utf8(run.stderr).unwrap();
    assert!(said.contains("mossfern influences tidewren with probability 0.25\n"), "{said}");
    assert_eq!(serde_json::from_slice::<Value>(&run.stdout).unwrap()["read_as"]["weight"], "p");
}

#[test]
fn labels_stay_text_on_the_terminal_and_in_the_report() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("g"), r#"[["s", "\u001b[2J<i>"]]"#).unwrap();
    let printed = output_of(command("recommend g --negative s -k 1 --report r.html").current_dir(&folder));
    assert!(
        printed.contains(r"\u{1b}[2J<i>") && !printed.contains('\u{1b}') && printed.contains("saves about 1 "),
        "{printed}"
    );
    assert!(fs::read_to_string(folder.path().join("r.html")).unwrap().contains("&lt;i&gt;"));
}

#[test]
fn errors_name_their_cause() {
    for (line, mention) in [
        ("recommend nowhere.csv --negative a -k 1", "nowhere.csv"),
        ("recommend examples/graph.csv --negative N1 -k 1", "did you mean `n1`"),
        ("recommend examples/graph.csv --negative n1 -k 0", "`k`"),
        ("recommend examples/graph.csv -k 1", "--negative"),
        ("evaluate examples/graph.csv --negative n1 --positive n1", "negative seed too"),
    ] {
        assert_fails(&mut command(line), mention);
    }
}

#[test]
fn compare_writes_a_row_for_each_point_and_shows_who_hit_the_limit() {
    let folder = tempfile::tempdir().unwrap();
    let run = |flags: &str| {
        output_of(command(&format!("compare examples/graph.csv --top 3 --runs 2000 {flags} --out")).arg(folder.path()));
        csv::Reader::from_path(folder.path().join("results.csv"))
            .unwrap()
            .records()
            .map(Result::unwrap)
            .collect::<Vec<_>>()
    };
    let rows = run("--algorithms bis,degree -k 2,4 --tie-break negative,positive");
    let saved = |row: usize| rows[row][6].parse::<f64>().unwrap();
    assert_eq!((rows.len(), &rows[2][4], &rows[4][3]), (8, "degree", "positive"));
    assert!(saved(0) > saved(2) && saved(1) > saved(0));
    assert_eq!(&run("--algorithms greedy -k 50 --time-limit 1ms")[0][10], "time_limit");
    let chart = fs::read_to_string(folder.path().join("seconds-3-degree-deadline3-negative.svg")).unwrap();
    assert!(chart.contains("hit a limit"));
}
