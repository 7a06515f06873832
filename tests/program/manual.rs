//! Runs the commands that the README and the docs show.

use std::fs;
use std::process::Command;

use serde_json::Value;

use crate::support::*;
use crate::{files_in, root};

/// The fenced blocks of a page, each with its language.
fn blocks(page: &str) -> Vec<(String, String)> {
    let text = fs::read_to_string(root().join(page)).unwrap();
    let fenced = text.split("```").skip(1).step_by(2).map(|block| block.split_once('\n').unwrap());
    fenced.map(|(language, code)| (language.into(), code.into())).collect()
}

fn run(app: &TestApp, script: &str) -> String {
    let script = script.replace("http://127.0.0.1:8080", &app.url).replace("cargo run --release --", "\"$PROGRAM\"");
    let mut shell = Command::new("bash");
    shell.args(["-ec", &script]).env("PROGRAM", program().get_program()).env("no_proxy", "127.0.0.1");
    output_of(shell.current_dir(root()))
}

fn last_reply(replies: &str) -> Value {
    serde_json::Deserializer::from_str(replies).into_iter().last().unwrap().unwrap()
}

#[test]
fn the_readmes_commands_get_a_queue_and_a_plan() {
    let app = TestApp::embedded(&[]);
    let blocks = blocks("README.md");
    let block = |part: &str| blocks.iter().position(|(_, code)| code.contains(part)).unwrap();
    let queue = last_reply(&run(&app, &blocks[block("curl ")].1));
    assert_eq!(queue["items"][0]["item"], "story120");
    for shown in ["recommend examples/graph.csv", "recommend examples/log.csv", "queue examples/log.csv"].map(block) {
        assert!(run(&app, &blocks[shown].1).starts_with(&blocks[shown + 1].1));
    }
}

#[test]
fn the_api_pages_commands_get_a_plan() {
    let job = last_reply(&run(&TestApp::embedded(&[]), &blocks("docs/api.md")[0].1));
    assert!(number(&job["result"]["guarantee"]["ratio"]) >= 0.95 && ids(&job["result"]["seeds"]).len() == 5);
}

#[test]
fn the_feed_pages_commands_get_a_plan_on_top_of_the_action() {
    let job = last_reply(&run(&TestApp::embedded(&[]), &blocks("docs/feeds.md")[0].1));
    assert_eq!((ids(&job["result"]["seeds"]), &job["warnings"]), (vec!["n23"], &Value::Array(Vec::new())));
}

#[test]
fn the_clocks_example_gives_what_it_says_both_ways() {
    let app = TestApp::with_example(&[]);
    let blocks = blocks("docs/clock.md");
    assert!(run(&app, &blocks[0].1).starts_with(&blocks[1].1));
    let printed: Value = serde_json::from_str(&run(&app, &format!("{} --json", blocks[0].1.trim()))).unwrap();
    assert_eq!(app.result(&serde_json::from_str(&blocks[2].1).unwrap()), printed);
}

#[test]
fn the_answers_example_gives_what_it_says() {
    let blocks = blocks("docs/answers.md");
    assert!(run(&TestApp::embedded(&[]), &blocks[0].1).starts_with(&blocks[1].1));
}

/// Each example is a request, followed by the plan and the saving that the page says it gives.
#[test]
fn the_worked_examples_give_what_they_say() {
    let app = TestApp::embedded(&[]);
    let blocks = blocks("docs/constraints.md");
    run(&app, &blocks[0].1);
    let examples: Vec<_> = blocks.windows(2).filter(|pair| pair[0].0 == "json").collect();
    for pair in &examples {
        let result = app.result(&serde_json::from_str(&pair[0].1).unwrap());
        assert_eq!(
            format!("{} saves {}\n", ids(&result["seeds"]).join(" + "), number(&result["saved"]["mean"])),
            pair[1].1
        );
    }
    for field in [
        "delay",
        "candidates",
        "exclude",
        "budget",
        "costs",
        "node_values",
        "action",
        "correction_strength",
        "suspend_sources",
    ] {
        assert!(examples.iter().any(|pair| pair[0].1.contains(&format!("\"{field}\""))), "{field} has no example");
    }
}

#[test]
fn every_flag_of_the_service_is_documented_and_every_link_leads_somewhere() {
    let mut manual = String::new();
    for page in
        files_in(&root().join("docs")).into_iter().chain(["README.md", "CHANGELOG.md"].map(|page| root().join(page)))
    {
        let text = if page.extension().unwrap() == "md" { fs::read_to_string(&page).unwrap() } else { continue };
        for link in text.split("](").skip(1).map(|rest| rest.split([')', '#']).next().unwrap()) {
            assert!(
                link.starts_with("http") || page.with_file_name(link).exists(),
                "{} links to {link}",
                page.display()
            );
        }
        manual += &text;
    }
    let help = output_of(program().args(["serve", "--help"]));
    for flag in help.lines().filter_map(|line| line.split_whitespace().next()).filter(|word| word.starts_with("--")) {
        assert!(manual.contains(&format!("`{flag}")), "{flag} is in no page");
    }
}
