//! Set-ups that an operator meets.

use std::fs;
use std::io::Write;
use std::net::TcpListener;
use std::process::{Child, Command, Stdio};
use std::time::{Duration, SystemTime};

use serde_json::json;

use crate::cluster::*;
use crate::support::*;

#[test]
fn postgresql_is_reached_over_verified_tls_with_any_password() {
    const PASSWORD: &str = "p@ss/w:rd?#%41 '\"&=";
    let cluster = Cluster::new();
    let authority = cluster.postgres.require_tls("guarded", PASSWORD);
    let command = |host: &str, more: &str| {
        let url = cluster.database.replace("postgres@127.0.0.1", &format!("guarded@{host}"));
        let mut command = cluster.command();
        command.env("COUNTERSEED_DATABASE_URL", format!("{url}?sslmode=verify-full{more}")).env("PGPASSWORD", PASSWORD);
        command.env("COUNTERSEED_LISTEN", "127.0.0.1:0");
        command
    };
    let trusted = format!("&sslrootcert={}", authority.display());
    assert_fails(&mut command("localhost", ""), "certificate");
    assert_fails(&mut command("127.0.0.1", &trusted), "certificate");
    assert_fails(command("localhost", &trusted).env("PGPASSWORD", "other"), "password");
    let replica = Process::launch(command("localhost", &trusted), cluster.alone.folder.path(), &[]);
    replica.upload("name=example", graphs::EXAMPLE);
    replica.run(&quick(1));
    assert!(include_str!("../../docker-compose.yml").contains("PGPASSWORD: "));
}

#[test]
fn no_secret_of_the_database_is_logged() {
    let cluster = Cluster::new();
    let passwords = tempfile::NamedTempFile::new().unwrap();
    fs::write(&passwords, "sesame-in-a-line-with-too-few-fields\n").unwrap();
    let command = || {
        let mut command = cluster.command();
        command.env("COUNTERSEED_DATABASE_URL", format!("{}?sslpassword=sesame", cluster.database));
        command.env("PGPASSFILE", passwords.path());
        command
    };
    let served = Process::launch(command(), cluster.alone.folder.path(), &["--log-level", "trace"]).log();
    let old = tempfile::tempdir().unwrap();
    drop(Process::serve(old.path(), &[]));
    let migrated = command().args(["migrate", "--data-dir"]).arg(old.path()).output().unwrap();
    for log in [served, String::from_utf8(migrated.stderr).unwrap()] {
        assert!(log.contains("sslpassword") && !log.contains("sesame"), "{log}");
    }
}

#[test]
fn a_replica_spools_to_its_data_directory_and_sweeps_only_old_partial_files() {
    let cluster = Cluster::new();
    let [data, store] = [(); 2].map(|()| tempfile::tempdir().unwrap());
    let [old, young] = ["old.graph#1", "young.graph#1"].map(|name| store.path().join(name));
    fs::File::create(&old).unwrap().set_modified(SystemTime::now() - Duration::from_secs(3600)).unwrap();
    fs::write(&young, "?").unwrap();
    let mut command = cluster.command();
    command.env("TMPDIR", "/dev/null");
    let replica =
        Process::launch(command, data.path(), &["--graph-store", &format!("file://{}", store.path().display())]);
    replica.upload("", graphs::power_law(1000, 20_000, 1));
    eventually("the old one is swept", || !old.exists());
    assert!(young.exists());
}

#[test]
fn a_deleted_graph_leaves_a_store_that_cannot_delete_in_bulk() {
    let cluster = Cluster::new();
    cluster.store.refuse("?delete");
    let api = cluster.start("api", &[]);
    let graph = api.upload("", "a b\n");
    let bucket = Client::new(&std::env::var("AWS_ENDPOINT").unwrap());
    let url = std::env::var("TEST_S3_URL").unwrap();
    let (name, prefix) = url.trim_start_matches("s3://").split_once('/').unwrap();
    let is_stored = || bucket.get(&format!("/{name}?prefix={prefix}/{}", id(&graph))).text.contains(".graph");
    assert!(is_stored());
    assert_eq!(api.delete(&format!("/v1/graphs/{}", id(&graph))).status, 204);
    assert!(!is_stored());
}

/// The tests that use this are not of replicas, but they too need more than `cargo test` may: a file system in a
/// namespace of its own.
fn serve_on_a_disk_of(megabytes: u32, folder: &std::path::Path) -> Process {
    let mut shell = Command::new("unshare");
    let script = format!(r#"mount -t tmpfs -o size={megabytes}m none "$FOLDER" && exec "$0" "$@""#);
    shell.env("FOLDER", folder).args(["--map-root-user", "--mount", "sh", "-c", &script]).arg(program().get_program());
    Process::launch(shell, folder, &[])
}

#[test]
fn on_a_full_disk_a_job_that_is_too_large_to_overwrite_is_still_deleted() {
    let folder = tempfile::tempdir().unwrap();
    let process = serve_on_a_disk_of(40, folder.path());
    process.upload("name=example", graphs::EXAMPLE);
    let job = process.run(&question(json!({"exclude": vec!["x".repeat(1000); 4000], "ignore_unknown": true})));
    // This empties the log of the records, which would otherwise have room for the job.
    assert_eq!(process.delete(&format!("/v1/graphs/{}", id(&process.upload("", "a b\n")))).status, 204);
    for file in [&graphs::power_law(5000, 50_000, 1)[..], "a b\n"] {
        (0..2000).find(|_| process.try_upload("", file).status == 507).unwrap();
    }
    assert_eq!(process.delete(&format!("/v1/jobs/{}", id(&job))).status, 204);
}

#[test]
fn on_a_full_disk_a_feed_is_whole_and_deleting_it_makes_room() {
    let folder = tempfile::tempdir().unwrap();
    let process = serve_on_a_disk_of(16, folder.path());
    let batch = |item| {
        let row = |fan| format!("{item},{item}.{fan:0>200},{},ann\n", 1_773_387_600 + fan);
        "item,account,time,parent\n".to_owned() + &String::from_iter((0..100).map(row))
    };
    process.put_feed("f", json!({})).json(201);
    let stored = (0..2000).find(|&item| process.try_add_shares("f", batch(item)).status == 507).unwrap();
    assert!(stored > 100 && process.feed("f")["shares"] == 100 * stored);
    assert_eq!(process.queue("f", "min_prevents=0").len(), 20);
    assert_eq!(process.delete("/v1/feeds/f").status, 204);
    process.put_feed("f", json!({})).json(201);
    (0..stored / 2).for_each(|item| _ = process.add_shares("f", batch(item)));
}

#[test]
fn on_a_full_disk_deleting_makes_room() {
    let folder = tempfile::tempdir().unwrap();
    let process = serve_on_a_disk_of(6, folder.path());
    process.upload("name=example", graphs::EXAMPLE);
    let job = process.submit(&endless(json!({})));
    let large = graphs::power_law(5000, 50_000, 1);
    process.upload("name=large", &large);
    for file in [&large[..], "a b\n"] {
        let refusal = (0..2000).map(|_| process.try_upload("", file)).find(|reply| reply.status != 201);
        refusal.unwrap().assert_problem(507, "storage_full", "delete graphs");
    }
    // Refused writes leave some room in the log of the records, which this takes too.
    (0..2000).find(|_| process.post("/v1/jobs", &endless(json!({}))).status == 507).unwrap();
    process.get("/v1/graphs?limit=1000").json(200);
    assert_eq!([process.delete(&job).status, process.delete("/v1/graphs/large").status], [204; 2]);
    for graph in ids(&process.get("/v1/graphs?limit=1000").json(200)["items"]).into_iter().rev().skip(1) {
        assert_eq!(process.delete(&format!("/v1/graphs/{graph}")).status, 204);
    }
    process.upload("", "a b\n");
}

#[test]
fn as_process_one_every_command_ends_at_sigterm() {
    let start = |arguments: &[&str]| {
        let mut command = Command::new("unshare");
        command.args(["--map-root-user", "--pid", "--kill-child"]).arg(program().get_program()).args(arguments);
        command.stdin(Stdio::piped()).spawn().unwrap()
    };
    let status_at_sigterm = |mut parent: Child| {
        let child = fs::read_to_string(format!("/proc/{0}/task/{0}/children", parent.id())).unwrap();
        output_of(Command::new("bash").args(["-c", &format!("kill -TERM {child}")]));
        eventually("it ends", || parent.try_wait().unwrap().is_some());
        parent.wait().unwrap().code()
    };

    // More than a pipe holds, so the command has started once this is written. It then waits for the rest.
    let mut evaluating = start(&["evaluate", "-", "--negative", "a", "--positive", "b"]);
    evaluating.stdin.as_mut().unwrap().write_all("a b\n".repeat(1 << 18).as_bytes()).unwrap();
    assert_eq!(status_at_sigterm(evaluating), Some(143));

    // This database takes the connection, and never answers.
    let silent = TcpListener::bind("127.0.0.1:0").unwrap();
    let folder = tempfile::tempdir().unwrap();
    let database = format!("postgres://postgres@{}/none", silent.local_addr().unwrap());
    let store = format!("file://{}", folder.path().display());
    let opening = start(&["serve", "--listen", "127.0.0.1:0", "--database-url", &database, "--graph-store", &store]);
    let _connection = silent.accept().unwrap();
    assert_eq!(status_at_sigterm(opening), Some(0));
}
