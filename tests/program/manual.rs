//! Runs the commands that the README and the docs show.

use std::fs;
use std::path::PathBuf;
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
    let script = script.replace("http://127.0.0.1:8080", &app.url).replace("cargo run --release --", "counterseed");
    let script = format!("counterseed() {{ \"$PROGRAM\" \"$@\"; }}\n{script}");
    let mut shell = Command::new("bash");
    shell.args(["-ec", &script]).env("PROGRAM", program().get_program()).env("no_proxy", "127.0.0.1");
    output_of(shell.current_dir(root()))
}

fn last_reply(replies: &str) -> Value {
    serde_json::Deserializer::from_str(replies).into_iter().last().unwrap().unwrap()
}

#[test]
fn the_readmes_commands_get_a_queue() {
    let app = TestApp::embedded(&[]);
    let blocks = blocks("README.md");
    let (_, commands) = blocks.iter().find(|(_, code)| code.contains("curl ")).unwrap();
    let queue = last_reply(&run(&app, commands));
    assert_eq!(queue["items"][0]["item"], "story120");
}

#[test]
fn each_command_that_is_shown_with_its_output_prints_that() {
    let app = TestApp::embedded(&[]);
    for page in ["README.md", "docs/plans.md", "docs/feeds.md"] {
        let blocks = blocks(page);
        let shown = Vec::from_iter(blocks.windows(2).filter(|pair| pair[1].0 == "text"));
        assert!(!shown.is_empty());
        for pair in shown {
            let printed = run(&app, &pair[0].1);
            assert!(printed.starts_with(&pair[1].1), "{page} shows other output than\n{printed}");
        }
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
fn the_clocks_example_gives_the_same_both_ways() {
    let app = TestApp::with_example(&[]);
    let blocks = blocks("docs/plans.md");
    let printed: Value = serde_json::from_str(&run(&app, &format!("{} --json", blocks[0].1.trim()))).unwrap();
    assert_eq!(app.result(&serde_json::from_str(&blocks[2].1).unwrap()), printed);
}

/// Each row of the table has a request's fields, and the plan and the saving that they give.
#[test]
fn the_examples_of_constraints_give_what_they_say() {
    let app = TestApp::embedded(&[]);
    run(&app, &blocks("docs/plans.md").iter().find(|(_, code)| code.contains("name=small")).unwrap().1);
    let page = fs::read_to_string(root().join("docs/plans.md")).unwrap();
    let rows = Vec::from_iter(page.lines().filter(|line| line.contains("| `\"")));
    for row in &rows {
        let cells = Vec::from_iter(row.split('|').map(|cell| cell.trim_matches([' ', '`'])));
        let request = format!(r#"{{"graph": "small", "negative_seeds": ["s"], {}}}"#, cells[2]);
        let result = app.result(&serde_json::from_str(&request).unwrap());
        assert_eq!(
            format!("{} saves {}", ids(&result["seeds"]).join(" + "), number(&result["saved"]["mean"])),
            cells[3]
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
        "target_saving",
    ] {
        assert!(rows.iter().any(|row| row.contains(&format!("\"{field}\""))), "{field} has no example");
    }
}

fn pages() -> Vec<PathBuf> {
    let docs = files_in(&root().join("docs")).into_iter().filter(|page| page.extension().unwrap() == "md");
    docs.chain([root().join("README.md")]).collect()
}

#[test]
fn every_flag_of_the_service_is_documented() {
    let manual = String::from_iter(pages().iter().map(|page| fs::read_to_string(page).unwrap()));
    let help = output_of(program().args(["serve", "--help"]));
    for flag in help.lines().filter_map(|line| line.split_whitespace().next()).filter(|word| word.starts_with("--")) {
        assert!(manual.contains(&format!("`{flag}")), "{flag} is in no page");
    }
}

#[test]
fn every_link_leads_to_a_file_and_its_heading() {
    let anchor =
        |heading: &str| heading.trim_start_matches(['#', ' ']).to_lowercase().replace(' ', "-").replace('\'', "");
    for page in pages().into_iter().chain([root().join("CHANGELOG.md")]) {
        let text = fs::read_to_string(&page).unwrap();
        let links = text.split("](").skip(1).map(|rest| rest.split(')').next().unwrap());
        for link in links.filter(|link| !link.starts_with("http")) {
            let (file, heading) = link.split_once('#').unwrap_or((link, ""));
            let file = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            let has_heading = |text: String| text.lines().any(|line| line.starts_with('#') && anchor(line) == heading);
            let leads_there =
                if heading.is_empty() { file.exists() } else { fs::read_to_string(file).is_ok_and(has_heading) };
            assert!(leads_there, "{} links to {link}", page.display());
        }
    }
}
