//! The data of every release, on PostgreSQL.

use std::process::Command;

use crate::cluster::{Cluster, SHORT_LEASE};
use crate::support::releases::{assert_whole, copy_folder, releases, releases_on_postgres};
use crate::support::*;

const KEEP_ALL: &[&str] = &["--job-retention", "99years"];

#[test]
fn a_releases_data_directory_is_whole_after_migrate() {
    for release in releases() {
        let cluster = Cluster::new();
        let folder = tempfile::tempdir().unwrap();
        copy_folder(&release.join("data"), folder.path());
        output_of(cluster.command().args(["migrate", "--data-dir"]).arg(folder.path()));
        assert_whole(&cluster.start("all", KEEP_ALL), &release);
    }
}

#[test]
fn a_database_that_a_release_wrote_is_whole_and_its_queue_is_worked_off() {
    for release in releases_on_postgres() {
        let cluster = Cluster::new();
        let folder = tempfile::tempdir().unwrap();
        let restore = [&cluster.database[..], "--quiet", "--set=ON_ERROR_STOP=1", "--file"];
        output_of(Command::new("psql").args(restore).arg(release.join("database.sql")));
        assert!(cluster.queued().parse::<u32>().unwrap() > 1);
        copy_folder(&release.join("graphs"), folder.path());
        let store = format!("file://{}", folder.path().display());
        let replica = cluster.start("all", &[KEEP_ALL, SHORT_LEASE, &["--graph-store", &store]].concat());
        assert_whole(&replica, &release);
        eventually("the queue is empty", || cluster.queued() == "0");
    }
}
