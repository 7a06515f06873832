//! Share logs on the command line.

use std::fs;
use std::path::Path;

use serde_json::{Value, json};

use crate::commands::command;
use crate::support::*;

const ASKED: &str = "--within 6h --action suspend --suspend-sources -k 3 --random-seed 1 --json";

fn json_of(line: &str) -> Value {
    serde_json::from_str(&output_of(&mut command(line))).unwrap()
}

/// The example's rows, each as it is changed, in a new file.
fn rewritten(folder: &Path, name: &str, change: impl Fn([&str; 4]) -> Option<String>) -> String {
    let (header, rows) = graphs::EXAMPLE_LOG.split_once('\n').unwrap();
    let rows = rows.lines().filter_map(|row| change(Vec::from_iter(row.split(',')).try_into().unwrap()));
    fs::write(folder.join(name), [header.into()].into_iter().chain(rows).map(|row| row + "\n").collect::<String>())
        .unwrap();
    folder.join(name).to_str().unwrap().into()
}

#[test]
fn an_item_from_the_log_is_its_shares_as_a_file_and_as_a_request() {
    let app = TestApp::start(&[]);
    let folder = tempfile::tempdir().unwrap();
    let now = "2026-03-12T02:30:00Z";
    let part = |name, is_item| {
        rewritten(folder.path(), name, |row| {
            ((row[0] == "story115") == is_item && row[2] <= now).then(|| row.join(","))
        })
    };
    let so_far = part("so-far.csv", true);
    let earlier = part("earlier.csv", false);
    // `--item` knows that the log was complete until that moment. A last post tells the file the same.
    fs::write(&earlier, fs::read_to_string(&earlier).unwrap() + &format!("last,somebody,{now},\n")).unwrap();
    let by_file = json_of(&format!("recommend {earlier} --negative-file {so_far} --as-of {now} {ASKED}"));
    let by_item = json_of(&format!("recommend examples/log.csv --item story115 --as-of {now} {ASKED}"));
    assert_eq!(ids(&by_item["seeds"])[0], ids(&by_file["seeds"])[0]);
    assert!((number(&by_item["unchecked"]["mean"]) / number(&by_file["unchecked"]["mean"]) - 1.0).abs() < 0.02);

    app.upload("name=example&probability=learned", fs::read(&earlier).unwrap());
    let mut list = app.send("POST", "/v1/graphs/example/lists?kind=shares", &[], fs::read(&so_far).unwrap()).json(200);
    let request = json!({"negative_seeds": list["ids"].take(), "shared_at": list["shared_at"].take(), "as_of": now,
        "shared_from": list["shared_from"].take(), "deadline": null, "deadline_seconds": 21_600, "k": 3, "action": "suspend",
        "suspend_sources": true});
    assert_eq!(app.result(&question(request)), by_file);
    assert_fails(&mut command("recommend examples/log.csv --item 120 -k 1"), "its latest are `story120`");
}

#[test]
fn every_command_takes_a_log_and_a_follow_graph() {
    let folder = tempfile::tempdir().unwrap();
    let log = "examples/log.csv --follows examples/graph.csv --direction forward --parent none";
    assert!(
        number(
            &json_of(&format!("evaluate {log} --item story120 --positive n3 --deadline none --json"))["outside_audience"]
                ["share"]
        ) < 0.9
    );
    let out = folder.path().display();
    assert!(
        output_of(&mut command(&format!("compare {log} --top 3 -k 2 --algorithms bis,degree --out {out}")))
            .contains("results.csv")
    );
    let backtest = json_of(&format!("backtest {log} --json --after 1h -k 2 --report {out}/page.html"));
    assert!(
        backtest["warnings"].to_string().contains("names no parents")
            && number(&backtest["rounds"][0]["prevented"]["plan"]) > 0.0
    );
}

#[test]
fn a_log_with_no_parents_is_forecast_and_backtested_but_gets_no_plan() {
    let log = "examples/log.csv --parent none";
    assert!(output_of(&mut command(&format!("evaluate {log} --item story120"))).starts_with("The item gets about "));
    assert_fails(&mut command(&format!("recommend {log} --item story120 -k 1")), "no plan can be made");
    let round = json_of(&format!("backtest {log} --after 1h --json"))["rounds"][0].take();
    assert!(round["prevented"].is_null() && number(&round["whole_item"]["in_range"]) > 0.6, "{round}");
}

#[test]
fn a_backtest_counts_what_the_log_shows_and_draws_it() {
    let folder = tempfile::tempdir().unwrap();
    let log = rewritten(folder.path(), "log.csv", |row| Some(format!("<b>{}", row.join(","))));
    let page = folder.path().join("page.html");
    let line = format!("backtest {log} --after 30m --within 1d -k 1000 --report {}", page.display());
    let backtest = json_of(&format!("{line} --json"));
    assert_eq!([&backtest["learnt_items"], &backtest["replayed_items"]], [96, 24]);

    // Stories start every six hours, at 02:00, 08:00 and so on.
    let rows = Vec::from_iter(
        graphs::EXAMPLE_LOG.lines().map(|row| Vec::from_iter(row.split(','))).filter(|row| row[0] == "story98"),
    );
    let time = |row: &Vec<&str>| chrono::DateTime::parse_from_rfc3339(row[2]).unwrap().timestamp();
    let count = |seconds: std::ops::RangeInclusive<i64>| {
        rows.iter().filter(|row| seconds.contains(&(time(row) - time(&rows[0])))).count()
    };
    let round = &backtest["rounds"][0];
    let item = &backtest["rounds"][0]["items"][1];
    assert_eq!([&item["sharers"], &item["outcome"]], [count(0..=1800), count(1801..=1800 + 86_400)]);
    assert!(round["prevented"]["most_reshared"] == round["coming"] && number(&round["coming"]) > 50.0);

    let items = round["items"].as_array().unwrap().iter();
    let judged = items.filter(|item| {
        let was_expected = number(&item["sharers"]) > 1.0 && number(&item["typical"]) > 0.0;
        number(&item["outcome"]) + number(&item["likely_low"]) > 0.0 || was_expected
    });
    let holds = |item: &&Value| {
        (number(&item["likely_low"])..=number(&item["likely_high"])).contains(&number(&item["outcome"]))
    };
    assert_eq!(number(&round["in_range"]), judged.clone().filter(holds).count() as f64 / judged.count() as f64);
    assert!(number(&round["rival"]["typical_factor"]) > 1.0 && round["whole_item"]["in_range"] == round["in_range"]);

    let printed = output_of(&mut command(&line));
    assert!(printed.contains("Their likely ranges held"));
    assert!(printed.contains("most reshared so far") && printed.contains("highest degree"));
    let page = fs::read_to_string(page).unwrap();
    assert!(page.matches("<circle").count() == 24 && page.contains("&lt;b&gt;story98") && !page.contains("<b>"));
}

/// Each replayed item's shares after its moment of asking are changed, and so is all else after the first one starts.
#[test]
fn nothing_from_after_the_moment_of_asking_reaches_the_model() {
    let folder = tempfile::tempdir().unwrap();
    let start = |item: &str| {
        let first = graphs::EXAMPLE_LOG.lines().find_map(|row| row.strip_prefix(&format!("{item},"))).unwrap();
        chrono::DateTime::parse_from_rfc3339(first.split(',').nth(1).unwrap()).unwrap()
    };
    let changed = |name, minutes: i64| {
        rewritten(folder.path(), name, |[item, account, time, parent]| {
            let known_until = if start(item) < start("story97") {
                start("story97")
            } else {
                start(item) + chrono::TimeDelta::minutes(minutes)
            };
            let is_known = chrono::DateTime::parse_from_rfc3339(time).unwrap() <= known_until;
            Some(if is_known {
                [item, account, time, parent].join(",")
            } else {
                format!("{item},a{account},{time},n1\n{item},b{account},{time},n9")
            })
        })
    };
    let answers = |log: &str| {
        let backtest = json_of(&format!("backtest {log} --after 1h -k 2 --json"));
        let items = backtest["rounds"][0]["items"].as_array().unwrap().iter();
        let answers = items.map(|item| [&item["forecast"], &item["plan"]].map(Value::clone));
        (answers.collect::<Vec<_>>(), backtest["rounds"][0]["coming"].clone())
    };
    let [(original, came), (after, came_instead), (before, _)] =
        ["examples/log.csv".into(), changed("after.csv", 60), changed("before.csv", 30)].map(|log| answers(&log));
    assert!(after == original && came != came_instead);
    assert_ne!(before, original, "what comes before the moment does count");
}

#[test]
fn an_item_of_an_upload_gives_the_commands_plan() {
    let app = TestApp::embedded(&[]);
    let query = "name=log&rumour=story120";
    let preview = app.try_upload(&format!("{query}&dry_run=true"), graphs::EXAMPLE_LOG).json(200);
    assert_eq!(
        (&preview["latest_items"][0], &preview["read_as"]["left_out"]),
        (&json!("story120"), &json!("story120"))
    );
    app.upload(query, graphs::EXAMPLE_LOG);
    let asked = json!({"graph": "log", "deadline_seconds": 21_600, "k": 2, "random_seed": 1});
    let line = "recommend examples/log.csv --item story120 --within 6h -k 2 --random-seed 1 --json";
    let printed: Value = serde_json::from_str(&output_of(&mut command(line))).unwrap();
    assert_eq!(app.result(&changed(asked, preview["rumour"].clone())), printed);
    app.try_upload("probability=learned&rumour=x", graphs::EXAMPLE_LOG).assert_problem(
        422,
        "invalid_graph",
        "story120",
    );
    app.try_upload("rumour=x", graphs::EXAMPLE).assert_problem(422, "invalid_graph", "share log");
    app.try_upload("rumour=x&probability=1", graphs::EXAMPLE).assert_problem(422, "invalid_field", "share log");
}

#[test]
fn a_preview_searches_all_items() {
    let app = TestApp::embedded(&[]);
    let rows = (0..1200).map(|item| format!("Story{item},ann,{},\n", 1_770_000_000 + 600 * item));
    let log = format!("item,account,time,parent\nStory7,bob,2026-03-01T00:00:00Z,ann\n{}", String::from_iter(rows));
    let found = |text: &str| {
        app.try_upload(&format!("dry_run=true&search={text}"), log.clone()).json(200)["found_items"].take()
    };
    let all = found("");
    assert_eq!(
        (&all["total"], &all["items"][999]["item"], &all["items"][1000]),
        (&json!(1200), &json!("Story200"), &Value::Null)
    );
    let sevens = found("sTORY7");
    let oldest = json!({"item": "Story7", "shares": 2, "first_share_at": "2026-02-02T03:50:00Z", "latest_share_at": "2026-03-01T00:00:00Z"});
    assert_eq!((&sevens["total"], &sevens["items"][110]), (&json!(111), &oldest));
    app.try_upload("search=x", log).assert_problem(422, "invalid_field", "dry_run");
}

#[test]
fn an_item_with_no_other_flag_is_suspended_by_the_clock() {
    let line = "recommend examples/log.csv --item story120 -k 3 --random-seed 1 --json";
    let usual = json_of(line);
    assert_eq!(usual, json_of(&format!("{line} --within 24h --action suspend --suspend-sources")));
    assert!(number(&usual["saved"]["mean"]) > 0.8 * number(&usual["unchecked"]["mean"]), "{usual}");
    assert!(ids(&usual["seeds"]).contains(&"n2"));
    assert!(!ids(&json_of(&format!("{line} --suspend-sources=false"))["seeds"]).contains(&"n2"));
}

#[test]
fn an_item_that_the_log_shows_to_be_over_is_forecast_from_the_logs_end() {
    let app = TestApp::embedded(&[]);
    let time = |row: &'static str| row.split(',').nth(2).unwrap();
    let end = graphs::EXAMPLE_LOG.lines().skip(1).map(time).max().unwrap();
    let own_end = graphs::EXAMPLE_LOG.lines().filter(|row| row.starts_with("story98,")).map(time).max().unwrap();
    let line = "evaluate examples/log.csv --item story98 --positive= --random-seed 1 --json";
    let [usual, at_the_end, at_its_own] = ["".into(), format!(" --as-of {end}"), format!(" --as-of {own_end}")]
        .map(|flags| json_of(&format!("{line}{flags}"))["unchecked"].take());
    assert_eq!(usual, at_the_end);
    assert!(10.0 * number(&usual["mean"]) < number(&at_its_own["mean"]), "{usual} and {at_its_own}");

    // A date that is a slip does not move the end.
    for slip in ["2026-09-01T00:00:00Z", "2099-01-01T00:00:00Z"] {
        let log = format!("{}story1,late,{slip},n2\n", graphs::EXAMPLE_LOG);
        let preview = app.try_upload("probability=learned&rumour=story98&dry_run=true", log);
        assert_eq!(preview.json(200)["rumour"]["as_of"], end);
    }
}

#[test]
fn a_backtest_writes_no_file_unasked() {
    let folder = tempfile::tempdir().unwrap();
    let log = crate::root().join("examples/log.csv");
    output_of(program().current_dir(&folder).args(["backtest", "--most-items", "1"]).arg(log));
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 0);
}

#[test]
fn a_backtest_asks_about_the_items_that_had_spread_most_by_then() {
    let replayed = |most: usize| {
        let mut backtest = json_of(&format!("backtest examples/log.csv --after 1h -k 1 --most-items {most} --json"));
        let Value::Array(items) = backtest["rounds"][0]["items"].take() else { panic!("{backtest}") };
        items
    };
    let sharers = |items: &[Value]| {
        let mut counts = Vec::from_iter(items.iter().map(|item| item["sharers"].as_u64().unwrap()));
        counts.sort_unstable_by(|a, b| b.cmp(a));
        counts
    };
    let [all, few] = [24, 3].map(replayed);
    assert_eq!(sharers(&few), sharers(&all)[..3]);
    assert!(few.iter().all(|item| all.contains(item)) && few != all[..3]);
}
