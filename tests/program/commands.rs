//! The commands that need no server.

use std::fs::{self, File};
use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

use serde_json::{Value, json};

use crate::root;
use crate::support::*;

pub fn command(line: &str) -> Command {
    let mut command = program();
    command.current_dir(root()).args(line.split(' '));
    command
}

fn result(command: &mut Command) -> Value {
    serde_json::from_str(&output_of(command.args(["--deadline", "3", "--random-seed", "1", "--json"]))).unwrap()
}

#[test]
fn results_equal_the_services() {
    let app = TestApp::with_example(&[]);
    let folder = tempfile::tempdir().unwrap();
    let seeds = folder.path().join("seeds");
    let costs = folder.path().join("costs");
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
fn a_table_of_shares_gives_the_services_plan_by_the_clock() {
    let app = TestApp::with_example(&[]);
    let folder = tempfile::tempdir().unwrap();
    let shares = folder.path().join("shares.csv");
    fs::write(&shares, "Konto;Zeit\nn1;03.04.2026 06:00\nn2;03.04.2026 09:30\n").unwrap();
    let run = |flags: &str| {
        let mut command = command(&format!("recommend examples/graph.csv -k 5 --random-seed 1 --json {flags}"));
        let run = command.arg("--negative-file").arg(&shares).output().unwrap();
        (serde_json::from_slice(&run.stdout).unwrap_or(Value::Null), String::from_utf8(run.stderr).unwrap())
    };
    let (result, said) = run("--within 6h --act-in 30m --hop-time 40m,2 --dates day_first --negative n3 \
        --shared-at n3=2026-04-03T09:45Z --as-of 2026-04-03T12:00+02:00");
    let shared_at = json!({"n1": "2026-04-03T06:00:00Z", "n2": "2026-04-03T09:30:00Z", "n3": "2026-04-03T09:45:00Z"});
    let asked = json!({"deadline": null, "deadline_seconds": 21_600, "delay_seconds": 1800, "shared_at": shared_at,
        "as_of": "2026-04-03T10:00:00Z", "hop_time": {"median_seconds": 2400, "spread": 2}});
    assert_eq!(result, app.result(&question(asked)));
    assert!(said.contains("no zone and read as UTC"), "{said}");
    let (result, said) = run("--within 6h");
    assert!(result.is_null() && said.contains("day-first or month-first"), "{said}");
    let (result, said) = run("--deadline 3 --dates day_first");
    assert_eq!(result, app.result(&question(json!({"negative_seeds": ["n1", "n2"]}))));
    assert!(said.contains("do not count"), "{said}");
    let a_day = run("--within 24h --dates day_first").0;
    assert_eq!((run("--dates day_first").0, &a_day["by_time"][119]["seconds"]), (a_day.clone(), &json!(86_400.0)));
    let in_steps = question(json!({"negative_seeds": ["n1", "n2"], "deadline": null}));
    for (flags, changes) in [
        ("--deadline none", json!({})),
        ("--time-column none", json!({})),
        ("--delay 1", json!({"delay": 1})),
        ("--algorithm degree", json!({"algorithm": "degree"})),
    ] {
        assert_eq!(run(flags).0, app.result(&changed(in_steps.clone(), changes)), "{flags}");
    }
}

#[test]
fn a_plans_own_csv_serves_as_a_list() {
    let app = TestApp::with_example(&[]);
    let folder = tempfile::tempdir().unwrap();
    let job = app.run(&question(json!({})));
    let seeds = folder.path().join("seeds.csv");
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
        printed.contains(r"\u{1b}[2J<i>") && !printed.contains('\u{1b}') && printed.contains("about 1 account "),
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
        ("recommend examples/graph.csv --negative n1 -k 1 --act-in 30m --deadline 3", "--within"),
        ("recommend examples/graph.csv --negative n1 -k 1 --within 6h --deadline 3", "--deadline"),
        ("recommend examples/graph.csv --negative n1 -k 1 --deadline 6h", "use `--within`"),
        ("recommend examples/graph.csv --negative-file examples/shares.csv --within 1h --zone x --dry-run", "`zone`"),
        ("recommend examples/graph.csv --negative n1 -k 1 --within soon", "like 30m"),
        ("recommend examples/graph.csv --negative n1 -k 1 --within 1H30M", "minutes or months"),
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

/// Starts a command that would take hours, and ends it at its first line of progress, which is returned.
fn first_progress(command: &mut Command) -> String {
    let mut child = command.stdout(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap();
    let mut lines = BufReader::new(child.stderr.take().unwrap()).lines().map(Result::unwrap);
    let line = lines.find(|line| line.starts_with("after "));
    child.kill().and_then(|()| child.wait()).unwrap();
    line.expect("it told of its progress")
}

#[test]
fn a_long_run_tells_of_its_progress_with_no_terminal() {
    let line = "recommend examples/graph.csv --top 20 -k 5 --algorithm bis_paper --reverse-samples 10000000";
    assert!(first_progress(&mut command(line)).contains(" s: sampling, "));
}

#[test]
fn a_comparison_that_is_stopped_has_kept_the_rows_that_it_finished() {
    let folder = tempfile::tempdir().unwrap();
    let [graph, table] = ["graph.txt", "results.csv"].map(|name| folder.path().join(name));
    fs::write(&graph, graphs::power_law(50_000, 500_000, 1)).unwrap();
    let flags = "--algorithms degree,greedy -k 1,500 --runs 64 --probability 0.1 --deadline 9 --time-limit 1h --out";
    let mut child =
        command(&format!("compare {flags}")).arg(folder.path()).arg(graph).stderr(Stdio::null()).spawn().unwrap();
    let finished = || fs::read_to_string(&table).unwrap_or_default().matches(",degree,9,negative,degree,").count();
    eventually("the quick algorithm's rows are written", || finished() == 2);
    assert!(child.try_wait().unwrap().is_none());
    child.kill().and_then(|()| child.wait()).unwrap();
}

#[test]
fn a_comparison_replaces_earlier_results_only_where_it_is_told_to() {
    let folder = tempfile::tempdir().unwrap();
    let mut compare = command("compare --top 3 -k 1 --algorithms degree --runs 64");
    compare.current_dir(&folder).arg(root().join("examples/graph.csv"));
    output_of(&mut compare);
    assert_fails(&mut compare, "holds earlier results");
    output_of(compare.args(["--out", "comparison"]));
}

#[test]
fn output_that_nobody_reads_is_no_panic() {
    for (file, code) in [("examples/graph.csv", 0), ("no such file", 1)] {
        let closed = || std::io::pipe().unwrap().1;
        let mut command = program();
        command.current_dir(crate::root()).args(["recommend", file, "--negative", "n1", "-k", "1", "--deadline", "2"]);
        assert_eq!(command.stdout(closed()).stderr(closed()).status().unwrap().code(), Some(code));
    }
}

#[test]
fn what_ifs_and_the_explanation_equal_the_services() {
    let app = TestApp::with_example(&[]);
    let line = "recommend examples/graph.csv --negative n1,n2,n3 --target-saving 20% --probability-scale 1.5 \
        --sensitivity --explain --title flood";
    let job =
        app.run(&question(json!({"k": null, "target_saving": 0.2, "probability_scale": 1.5, "sensitivity": true})));
    let mut served = job["result"].clone();
    served["explanation"] = app.get(&format!("/v1/jobs/{}/explanation", id(&job))).json(200);
    assert_eq!(result(&mut command(line)), served);
    let text = output_of(command(line).args(["--deadline", "3"]));
    assert!(text.starts_with("flood\n"));
    for part in ["smallest plan found that saves 20%", "--correction-strength", "firm", "chiefly protects", "largest"] {
        assert!(text.contains(part), "{text} lacks {part}");
    }
}

#[test]
fn brief_help_fits_a_screen_and_its_examples_run() {
    for name in ["recommend", "evaluate"] {
        let [brief, whole] = ["-h", "--help"].map(|flag| output_of(program().args([name, flag])));
        assert!(brief.lines().count() < 24 && brief.lines().all(|line| line.len() < 80), "{brief}");
        for flag in brief.split_whitespace().filter(|word| word.starts_with("--")) {
            assert!(whole.contains(&format!("{flag} ")) || whole.contains(&format!("{flag}\n")), "{flag}");
        }
        let examples = brief.strip_prefix("Examples:\n").unwrap().split("\n\n").next().unwrap().replace("\\\n", "");
        assert_eq!(examples.lines().count(), 2);
        for example in examples.lines() {
            let printed =
                output_of(program().current_dir(root().join("examples")).args(example.split_whitespace().skip(1)));
            assert!(printed.contains(" saves about "), "{printed}");
        }
    }
}

#[test]
fn bash_completes_commands_flags_and_values() {
    let complete = |words: &str| {
        let script = format!(
            "source <(\"$0\" completions bash); COMP_WORDS=(counterseed {words}); COMP_CWORD=$((${{#COMP_WORDS[@]}} - 1))
             _counterseed counterseed \"${{COMP_WORDS[COMP_CWORD]}}\" \"${{COMP_WORDS[COMP_CWORD - 1]}}\"; echo \"${{COMPREPLY[@]}}\""
        );
        output_of(Command::new("bash").args(["-c", &script]).arg(program().get_program()))
    };
    assert_eq!(
        ["rec", "recommend --sens", "recommend --action s"].map(complete),
        ["recommend\n", "--sensitivity\n", "suspend\n"]
    );
}

#[test]
fn the_queues_hints_name_its_own_flags() {
    let folder = tempfile::tempdir().unwrap();
    let follows = folder.path().join("follows.csv");
    fs::write(&follows, "aa,bb,cc\nn1,n2,n3\nn2,n3,n4\n").unwrap();
    assert_fails(command("queue examples/log.csv --follows").arg(&follows), "[--source, --target-column,");
    assert_fails(command("recommend examples/log.csv --top 1 --follows").arg(&follows), "[--source, --target,");
    assert_fails(&mut command("queue examples/log.csv --within 0"), "[--within]");
}

#[test]
fn a_hint_names_its_flag_and_a_small_length_of_time_needs_its_unit() {
    let line = "recommend examples/graph.csv --negative n2 -k 1";
    for flags in ["--within 6", "--within 6h --act-in 30", "--within 6h --hop-time 40,2"] {
        assert_fails(&mut command(&format!("{line} {flags}")), "give it a unit");
    }
    for flags in ["--within 6s", "--deadline-seconds 6"] {
        assert!(output_of(&mut command(&format!("{line} {flags}"))).contains("within 6 seconds"));
    }
    assert_fails(&mut command("recommend examples/graph.csv --negative source -k 1"), "such ids [--ignore-unknown]");
    assert_fails(
        &mut command("recommend examples/graph.csv --negative n2 -k 1 --encoding klingon"),
        "1252 [--encoding]\n",
    );
    // A user's own word is no hint, whatever it is.
    assert_fails(
        &mut command("recommend examples/graph.csv --negative direction -k 1"),
        "such ids [--ignore-unknown]\n",
    );
}

#[test]
fn an_account_that_is_named_like_a_flag_keeps_its_name_in_the_assumptions() {
    let line = "recommend examples/log.csv --probability learned --negative member,n2 -k 1 --within 6h";
    let said = output_of(&mut command(line));
    assert!(said.contains("all of it outside: `member`.\n") && said.contains(" [--shared-from]\n"), "{said}");
}
