//! `--max-memory`. Resident memory is read from Linux.

use serde_json::json;

use crate::support::*;

const MIB: f64 = 1_048_576.0;

#[cfg(target_os = "linux")]
#[track_caller]
fn assert_peak_is_within(app: &TestApp, budget_mib: f64) {
    let peak = app.process.megabytes("VmHWM");
    assert!(peak < 1.1 * budget_mib * MIB / 1e6, "{peak} MB");
}

#[test]
fn the_budget_is_shown_and_follows_the_machine_by_default() {
    let app = TestApp::with_example(&["--max-memory", "300MiB"]);
    assert_eq!(app.metric("counterseed_memory_budget_bytes"), 300.0 * MIB);
    assert!(app.reserved("graphs") >= number(&app.get("/v1/graphs/example").json(200)["bytes"]));
    if let Ok(info) = std::fs::read_to_string("/proc/meminfo") {
        let machine = info.split_whitespace().nth(1).unwrap().parse::<f64>().unwrap() * 1024.0;
        assert!((64.0 * MIB..machine).contains(&TestApp::start(&[]).metric("counterseed_memory_budget_bytes")));
        assert!(app.metric("counterseed_memory_resident_bytes") > MIB);
    }
}

#[test]
fn what_could_never_fit_is_told_how_much_it_needs_and_that_is_enough() {
    let log: String = (0..600_000)
        .map(|row| {
            format!(
                "{},{},{},{}\n",
                row / 4,
                row % 997,
                1_700_000_000 + row,
                match row % 4 {
                    0 => String::new(),
                    _ => ((row - 1) % 997).to_string(),
                }
            )
        })
        .collect();
    for (query, file) in [
        ("", graphs::power_law(1000, 3_000_000, 1)),
        ("direction=both", graphs::power_law(1000, 1_500_000, 1)),
        ("", "*Vertices 1200000\n".into()),
        ("probability=learned", format!("item,account,time,parent\n{log}")),
    ] {
        let refusal = TestApp::embedded(&["--max-memory", "84MiB"]).try_upload(query, &file);
        refusal.assert_problem(413, "too_large", "MiB of memory");
        let advice = refusal.text.split("`--max-memory` to ").nth(1).expect(&refusal.text).split(' ').next().unwrap();
        let advised: f64 = advice.trim_end_matches("MiB").parse().unwrap();
        assert!(advised < 160.0, "{advice}");
        // A file that only counts its nodes cannot be judged by the part that was read.
        if !file.starts_with('*') {
            TestApp::embedded(&["--max-memory", &format!("{}MiB", (1.2 * advised).round())]).upload(query, &file);
        }
    }
}

#[test]
fn a_graph_or_a_request_too_large_for_the_budget_gets_422() {
    let mut app = TestApp::embedded(&["--max-running-jobs", "1"]);
    app.upload("name=large", "*Vertices 1200000\n*Arcs\n1 2\n");
    app.upload("name=example", graphs::EXAMPLE);
    let _running = app.submit(&endless(json!({})));
    let queued = app.submit(&question(json!({"graph": "large", "negative_seeds": ["1"]})));
    app.restart(&["--max-memory", "72MiB"]);
    app.post("/v1/jobs", &question(json!({"graph": "large"}))).assert_problem(
        422,
        "over_limit",
        "raise `--max-memory` to",
    );
    app.get("/v1/graphs/large/nodes").assert_problem(422, "over_limit", "MiB of memory");
    app.post("/v1/jobs", &question(json!({"exclude": vec![1; 2_000_000]}))).assert_problem(
        422,
        "over_limit",
        "this request needs",
    );
    assert_eq!(app.wait(&queued)["error"]["code"], "over_limit");
    app.run(&question(json!({})));
}

#[test]
#[cfg(target_os = "linux")]
#[ignore = "heavy: `.ci/run heavy` runs it"]
fn a_request_that_was_stored_under_a_larger_budget_is_not_parsed_past_a_smaller_one() {
    let mut app = TestApp::embedded(&["--max-running-jobs", "1"]);
    app.upload("name=example", graphs::EXAMPLE);
    let request = question(json!({"exclude": vec![1; 800_000], "ignore_unknown": true}));
    let done = format!("/v1/jobs/{}", id(&app.run(&request)));
    let running = app.submit(&endless(json!({})));
    let queued = app.submit(&request);
    app.restart(&["--max-memory", "96MiB"]);
    app.cancel(&running).json(200);
    assert_eq!(app.wait(&queued)["error"]["code"], "over_limit");
    app.get(&format!("{done}/report")).assert_problem(422, "over_limit", "raise `--max-memory` to");
    assert_eq!(app.metric("counterseed_memory_halts_total"), 0.0);
    assert_peak_is_within(&app, 96.0);
}

#[test]
#[ignore = "heavy: `.ci/run heavy` runs it"]
fn with_no_room_jobs_wait_and_uploads_are_told_to_come_back() {
    let app = TestApp::embedded(&["--max-memory", "400MiB"]);
    app.upload("name=example", graphs::EXAMPLE);
    let expected = app.result(&question(json!({})));
    let hog = app.hog();
    assert_eq!(app.metric("counterseed_graph_cache_graphs"), 1.0, "the idle graph has made way");
    let [canceled, waiting] = [(); 2].map(|()| app.submit(&question(json!({}))));
    let refusal = app.try_upload("", "a b\n");
    refusal.assert_problem(429, "memory_busy", "--max-memory");
    assert_eq!((refusal.header("retry-after"), app.metric("counterseed_memory_waiting")), ("2", 1.0));
    assert_eq!(app.get(&waiting).json(200)["status"], "queued");
    [canceled, hog].iter().for_each(|job| _ = app.cancel(job).json(200));
    assert_eq!(app.wait(&waiting)["result"], expected);
    app.upload("", "a b\n");
}

#[test]
fn a_job_whose_graph_has_no_room_is_accepted_and_checked_later() {
    let app = TestApp::embedded(&["--max-memory", "400MiB"]);
    app.upload("name=other", "*Vertices 600000\n*Arcs\n1 2\n");
    let hog = app.hog();
    let job = app.submit(&json!({"graph": "other", "negative_seeds": ["nobody"], "k": 1}));
    assert!(app.get(&job).json(200)["warnings"][0].as_str().unwrap().contains("have not been looked up"));
    app.cancel(&hog).json(200);
    assert_eq!(app.wait(&job)["error"]["code"], "unknown_node");
}

#[test]
#[cfg(target_os = "linux")]
#[ignore = "heavy: `.ci/run heavy` runs it"]
fn uploads_and_jobs_that_together_exceed_the_budget_all_get_done_within_it() {
    let app = TestApp::embedded(&["--max-memory", "160MiB"]);
    let file = graphs::power_law(100_000, 1_500_000, 1);
    let request =
        |graph: &str| json!({"graph": graph, "negative_seeds": {"top": 20}, "k": 5, "deadline": 3, "random_seed": 1});
    let roomy = TestApp::embedded(&[]);
    let expected = roomy.result(&request(id(&roomy.upload("", &file))));
    let client = || {
        let accepted = || app.try_send("POST", "/v1/graphs", &[], &file).ok().filter(|reply| reply.status != 429);
        let graph = (0..1000)
            .find_map(|_| accepted().or_else(|| (std::thread::sleep(std::time::Duration::from_millis(200)), None).1));
        assert_eq!(app.result(&request(id(&graph.unwrap().json(201)))), expected);
    };
    std::thread::scope(|scope| (0..8).for_each(|_| _ = scope.spawn(client)));
    assert_peak_is_within(&app, 160.0);
}

#[test]
#[cfg(target_os = "linux")]
#[ignore = "heavy: `.ci/run heavy` runs it"]
fn a_cascade_that_outgrows_its_estimate_gets_fewer_threads_or_a_refusal() {
    let file = graphs::edge_list((0..900_000).map(|row| (row / 6, (row * row + 7 * row) % 1_000_003 % 150_000)));
    let request =
        json!({"graph": "g", "negative_seeds": [1, 2, 3], "positive_seeds": [4], "runs": 1024, "random_seed": 1});
    let run = |budget: f64| {
        let app = TestApp::embedded(&["--max-memory", &format!("{budget}MiB"), "--threads", "8"]);
        app.upload("name=g&probability=0.3", &file);
        let job = app.wait(&app.submit(&request));
        assert_peak_is_within(&app, budget);
        (job, app.process.log().contains("job waits for more memory"))
    };
    let (expected, _) = run(4000.0);
    let (tight, has_started_again) = run(260.0);
    let (refused, _) = run(110.0);
    assert!(has_started_again && number(&tight["result"]["unchecked"]["mean"]) > 50_000.0);
    assert_eq!((&tight["result"], &refused["error"]["code"]), (&expected["result"], &json!("over_limit")));
}

#[test]
fn an_archives_directory_counts_too() {
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    let options = zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    (0..150_000).for_each(|name| archive.start_file(name.to_string(), options).unwrap());
    let refusal = TestApp::embedded(&["--max-memory", "84MiB"]).try_upload("", archive.finish().unwrap().into_inner());
    refusal.assert_problem(413, "too_large", "raise `--max-memory` to");
}

/// A workbook of one sheet with these rows.
fn opendocument(rows: &str) -> Vec<u8> {
    let mut book = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, text) in [
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet".into()),
        ("META-INF/manifest.xml", "<manifest:manifest/>".into()),
        (
            "content.xml",
            format!(r#"<office:spreadsheet><table:table table:name="s">{rows}</table:table></office:spreadsheet>"#),
        ),
    ] {
        book.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        std::io::Write::write_all(&mut book, text.as_bytes()).unwrap();
    }
    book.finish().unwrap().into_inner()
}

#[test]
#[ignore = "heavy: `.ci/run heavy` runs it"]
fn a_decoder_that_runs_out_gets_more_as_far_as_the_budget_allows() {
    // One row, a million times over, which the decoder holds all at once.
    let table = r#"<table:table-row><table:table-cell office:value-type="string"><text:p>a</text:p></table:table-cell><table:table-cell office:value-type="string"><text:p>b</text:p></table:table-cell></table:table-row>"#;
    let rows = table
        .replace("<table:table-row>", r#"<table:table-row table:number-rows-repeated="1000000">"#)
        .replace(">a<", &format!(">{}<", "a".repeat(100)));
    let book = opendocument(&rows);
    assert_eq!(TestApp::embedded(&["--max-memory", "1GiB"]).upload("", &book[..])["arcs"], 1);
    TestApp::embedded(&["--max-memory", "128MiB"]).try_upload("", &book[..]).assert_problem(
        413,
        "too_large",
        "--max-memory",
    );
}

#[test]
fn a_damaged_workbook_that_speaks_of_memory_is_called_damaged() {
    let book = opendocument("<table:table-row><memory>1</memory></table:table-row>");
    TestApp::embedded(&["--max-memory", "1GiB"]).try_upload("", &book[..]).assert_problem(
        400,
        "unreadable_graph",
        "memory",
    );
}
