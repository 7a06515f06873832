//! What the clients do. Each act ends early if the process is killed under it.

use std::io::Write;
use std::thread::sleep;
use std::time::Duration;

use rand::RngExt;
use rand::seq::IteratorRandom;
use rand_pcg::Pcg64Mcg;
use serde_json::{Value, json};
use ureq::AsSendBody;

use super::Soak;
use super::feeds::{moderate, share};
use super::ledger::{Fate, Graph, Job};
use crate::support::*;

type Act = fn(&Soak, &Client, &mut Pcg64Mcg) -> Option<()>;

pub const ALL: [Act; 15] =
    [upload, upload, upload, upload, ask, ask, ask, read, read, cancel, delete, hang_up, share, share, moderate];

/// More graphs than this are deleted, which bounds the disk.
const GRAPHS_KEPT: usize = 16;

/// The files with their queries, and the requests that can be made of any.
pub struct Work {
    files: Vec<(&'static str, String)>,
    requests: Vec<Value>,
    /// For each file and request, the result on a calm service, unless a time limit decides it.
    pub results: Vec<Vec<Option<Value>>>,
}

impl Work {
    pub fn new() -> Self {
        let files = vec![
            ("", graphs::EXAMPLE.into()),
            ("probability=learned", graphs::EXAMPLE_LOG.into()),
            ("direction=both", graphs::power_law(100_000, 1_000_000, 1)),
            ("probability=0.1", graphs::power_law(300_000, 3_000_000, 2)),
            ("", graphs::power_law(500_000, 10_000_000, 3)),
        ];
        let values: serde_json::Map<_, _> = (0..300_000).map(|node| (node.to_string(), 2.into())).collect();
        let requests = [
            json!({"k": 10, "deadline": 2}),
            json!({"positive_seeds": [], "deadline": 2, "runs": 256}),
            json!({"positive_seeds": [], "deadline": 1, "runs": 256, "node_values": values, "ignore_unknown": true}),
            json!({"positive_seeds": [], "runs": 10_000_000, "time_limit_seconds": 2}),
        ];
        let requests = requests.map(|own| changed(json!({"negative_seeds": {"top": 5}, "random_seed": 1}), own));
        let calm = TestApp::embedded(&[]);
        let results = files.iter().map(|(query, file)| {
            let graph = json!({"graph": calm.upload(query, file)["id"]});
            let result = |request: &Value| calm.result(&changed(request.clone(), graph.clone()));
            requests
                .iter()
                .map(|request| request.get("time_limit_seconds").is_none().then(|| result(request)))
                .collect()
        });
        Self { results: results.collect(), files, requests: requests.into() }
    }
}

/// `None` if there was no answer. Every answer is counted, and must have one of these statuses or be a 429.
pub fn send(
    soak: &Soak,
    client: &Client,
    method: &str,
    path: &str,
    headers: &[(&str, &str)],
    body: impl AsSendBody,
    statuses: &[u16],
) -> Option<Reply> {
    let reply = client.try_send(method, path, headers, body).ok()?;
    *soak.ledger.lock().unwrap().statuses.entry(reply.status).or_default() += 1;
    assert!(reply.status == 429 || statuses.contains(&reply.status), "{method} {path}: {:.500}", reply.text);
    Some(reply)
}

fn upload(soak: &Soak, client: &Client, generator: &mut Pcg64Mcg) -> Option<()> {
    let file = generator.random_range(0..soak.work.files.len());
    let key = generator.random::<u64>().to_string();
    let (query, content) = &soak.work.files[file];
    sleep(Duration::from_millis(generator.random_range(0..1000)));
    let reply =
        send(soak, client, "POST", &format!("/v1/graphs?{query}"), &[("Idempotency-Key", &key)], content, &[201]);
    let view = reply.filter(|reply| reply.status == 201)?.json(201);
    soak.ledger
        .lock()
        .unwrap()
        .graphs
        .insert(format!("/v1/graphs/{}", id(&view)), Graph { file, view, deleted: Fate::Never });
    Some(())
}

fn ask(soak: &Soak, client: &Client, generator: &mut Pcg64Mcg) -> Option<()> {
    let (graph, file) = {
        let ledger = soak.ledger.lock().unwrap();
        // Like a pipeline, it stops asking while many of its jobs are waiting.
        let graph = ledger.kept_graphs().choose(generator).filter(|_| ledger.open_jobs().count() < 8)?.1;
        (graph.view["id"].clone(), graph.file)
    };
    let request = generator.random_range(0..soak.work.requests.len());
    let route = if request == 0 { "/v1/jobs" } else { "/v1/evaluations" };
    let body = soak.work.requests[request].clone();
    let reply =
        send(soak, client, "POST", route, &[], changed(body, json!({"graph": graph})).to_string(), &[201, 202, 404])?;
    let job = Job { file, request, is_open: true, canceled: Fate::Never, deleted: Fate::Never };
    soak.ledger.lock().unwrap().jobs.insert(reply.headers.get("location")?.to_str().ok()?.into(), job);
    sleep(Duration::from_millis(generator.random_range(0..500)));
    Some(())
}

fn read(soak: &Soak, client: &Client, generator: &mut Pcg64Mcg) -> Option<()> {
    let job = soak.ledger.lock().unwrap().open_jobs().choose(generator)?.clone();
    let reply = send(soak, client, "GET", &job, &[("Prefer", "wait=1")], (), &[200, 404])?;
    if reply.status == 404 || reply.status == 200 && !reply.json(200)["finished_at"].is_null() {
        soak.ledger.lock().unwrap().jobs.get_mut(&job)?.is_open = false;
    }
    let graph = soak.ledger.lock().unwrap().kept_graphs().choose(generator)?.0.clone();
    let paths =
        [format!("{job}/report"), format!("{job}/exposure"), format!("{graph}/nodes?q=12"), "/v1/jobs?limit=5".into()];
    send(soak, client, "GET", paths.iter().choose(generator)?, &[], (), &[200, 404, 409]).map(drop)
}

fn cancel(soak: &Soak, client: &Client, generator: &mut Pcg64Mcg) -> Option<()> {
    sleep(Duration::from_millis(generator.random_range(0..3000)));
    let job = soak.ledger.lock().unwrap().open_jobs().choose(generator)?.clone();
    let deletes = generator.random_bool(0.3);
    let note = |fate| {
        let mut ledger = soak.ledger.lock().unwrap();
        let job = ledger.jobs.get_mut(&job).unwrap();
        let noted = if deletes { &mut job.deleted } else { &mut job.canceled };
        *noted = Fate::max(*noted, fate);
    };
    note(Fate::Perhaps);
    let reply = match deletes {
        true => send(soak, client, "DELETE", &job, &[], (), &[204, 404]),
        false => send(soak, client, "POST", &format!("{job}/cancel"), &[], "", &[200, 404, 409]),
    };
    (reply?.status < 300).then(|| note(Fate::Surely))
}

fn delete(soak: &Soak, client: &Client, generator: &mut Pcg64Mcg) -> Option<()> {
    let path = {
        let ledger = soak.ledger.lock().unwrap();
        ledger.kept_graphs().choose(generator).filter(|_| ledger.kept_graphs().count() > GRAPHS_KEPT)?.0.clone()
    };
    let note = |fate| std::mem::replace(&mut soak.ledger.lock().unwrap().graphs.get_mut(&path).unwrap().deleted, fate);
    let before = note(Fate::Perhaps);
    let status = send(soak, client, "DELETE", &path, &[], (), &[204, 404, 409])?.status;
    assert!(status != 404 || before == Fate::Perhaps, "{path} is lost");
    note(if status == 409 { Fate::Never } else { Fate::Surely });
    Some(())
}

fn hang_up(soak: &Soak, client: &Client, generator: &mut Pcg64Mcg) -> Option<()> {
    let graph = soak.ledger.lock().unwrap().kept_graphs().choose(generator)?.0.clone();
    let half = &soak.work.files[2].1[..300_000];
    let (line, body) = match generator.random_range(0..4) {
        0 => (format!("GET {graph}/nodes"), ""),
        1 => (format!("GET {graph}/arcs"), ""),
        2 => ("POST /v1/graphs".into(), half),
        _ => ("POST /v1/jobs".into(), half),
    };
    let mut stream = std::net::TcpStream::connect(client.url.trim_start_matches("http://")).ok()?;
    write!(stream, "{line} HTTP/1.1\r\nHost: localhost\r\nContent-Length: {}\r\n\r\n{body}", 2 * body.len()).ok()?;
    sleep(Duration::from_millis(generator.random_range(0..400)));
    soak.ledger.lock().unwrap().hang_ups += 1;
    Some(())
}
