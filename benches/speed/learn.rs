//! Learning from share logs, beside uploading as many arcs. Each upload has a process of its own.

use std::fs::File;
use std::io::{BufWriter, Seek, Write};

use chrono::DateTime;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;
use serde_json::Value;

use crate::fastest_of;
use crate::support::*;

const MEDIAN_HOP: f64 = 2400.0;

const YEAR: Period = Period { start: 1_760_000_000, seconds: 31_500_000 };

/// In which items start.
pub struct Period {
    pub start: i64,
    pub seconds: i64,
}

/// Shares sort by their time first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Share {
    pub time: i64,
    pub item: usize,
    pub account: usize,
    pub parent: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Kind {
    /// Numbers for accounts, and Unix times.
    Numbers,
    /// Handles for accounts, addresses for items, and RFC 3339.
    Names,
    /// Numbers again, with a follow graph of as many arcs in place of parents.
    Follows,
}

pub fn run() {
    for kind in [Kind::Numbers, Kind::Names, Kind::Follows] {
        let [(small_seconds, small_peak), (seconds, peak)] = [1_000_000, 10_000_000].map(|rows| measure(kind, rows));
        println!(
            "{kind:?}: ten times the shares take {:.1}x the time and {:.1}x the memory",
            seconds / small_seconds,
            peak / small_peak
        );
    }
}

/// The seconds and the peak megabytes of learning.
fn measure(kind: Kind, rows: usize) -> (f64, f64) {
    let mut random = Pcg64Mcg::seed_from_u64(1);
    let accounts = rows / 10;
    let arcs = random_arcs(rows, accounts, &mut random);
    let name =
        |account: usize| if kind == Kind::Names { format!("user_{account:x}.example") } else { account.to_string() };
    let graph = file_of(arcs.iter().map(|&[source, target]| format!("{},{}", name(source), name(target))));
    let row = |Share { time, item, account, parent }| {
        let account = name(account);
        let parent = parent.map(name).unwrap_or_default();
        match kind {
            Kind::Numbers => format!("{item},{account},{time},{parent}"),
            Kind::Follows => format!("{item},{account},{time},"),
            Kind::Names => {
                let time = DateTime::from_timestamp_secs(time).unwrap().to_rfc3339();
                format!("https://news.example/{item},{account},{time},{parent}")
            }
        }
    };
    let shares = cascades(&arcs, accounts, YEAR, &mut random).into_iter().map(row);
    let log = file_of(["item,account,time,parent".into()].into_iter().chain(shares));

    let upload = |query: &str, file: &File| {
        let app = TestApp::embedded(&[]);
        if query.contains("follows") {
            app.upload("name=g", rewound(&graph));
        }
        let (seconds, reply) = fastest_of(1, || app.upload(query, rewound(file)));
        (seconds, app.process.megabytes("VmHWM"), reply)
    };
    let query = if kind == Kind::Follows { "probability=learned&follows=g" } else { "probability=learned" };
    // They take turns, so that a slow spell of the machine falls on both alike.
    let turns = [(); 3].map(|()| [upload("", &graph), upload(query, &log)]);
    let fastest = |side: usize| turns.iter().map(|turn| &turn[side]).min_by(|a, b| a.0.total_cmp(&b.0)).unwrap();
    let (arc_seconds, ..) = fastest(0);
    let (seconds, peak, reply): &(f64, f64, Value) = fastest(1);
    let median = number(&reply["hop_time"]["median_seconds"]);
    println!(
        "{kind:?}, {rows} rows: arcs {arc_seconds:.2} s, shares {seconds:.2} s, {:.2}x; peak {peak:.0} MB; median hop {median} s",
        seconds / arc_seconds
    );
    assert!(
        (median / MEDIAN_HOP - 1.0).abs() < 0.25 && number(&reply["fit"]["shares"]) > 0.99 * rows as f64,
        "{reply}"
    );
    (*seconds, *peak)
}

/// The accounts with low numbers are at the ends of most.
pub fn random_arcs(count: usize, accounts: usize, random: &mut Pcg64Mcg) -> Vec<[usize; 2]> {
    let mut end = || (random.random::<f64>().powi(3) * accounts as f64) as usize;
    (0..count).map(|_| [end(), end()]).collect()
}

/// As many shares as there are arcs, in the order of time. Items have about fifty shares, a few have thousands, and
/// every reshare runs along an arc.
pub fn cascades(arcs: &[[usize; 2]], accounts: usize, period: Period, random: &mut Pcg64Mcg) -> Vec<Share> {
    let mut followers = vec![Vec::new(); accounts];
    let mut last_item = vec![usize::MAX; accounts];
    arcs.iter().for_each(|&[source, target]| followers[source].push(target));
    let mut shares = Vec::with_capacity(arcs.len());
    for item in 0.. {
        let start = shares.len();
        let poster = arcs[random.random_range(0..arcs.len())][0];
        if start >= arcs.len() {
            break;
        }
        last_item[poster] = item;
        let time = period.start + period.seconds * start as i64 / arcs.len() as i64;
        shares.push(Share { time, item, account: poster, parent: None });
        for _ in 0..(20.0 * random.random_range(1e-4..1.0f64).powf(-0.7)) as usize {
            let sender = if random.random() { start } else { random.random_range(start..shares.len()) };
            let Share { time, account: parent, .. } = shares[sender];
            let Some(&account) = followers[parent].get(random.random_range(0..followers[parent].len().max(1))) else {
                continue;
            };
            if std::mem::replace(&mut last_item[account], item) != item {
                let normal = (0..12).map(|_| random.random::<f64>()).sum::<f64>() - 6.0;
                let time = time + 1 + (MEDIAN_HOP * (2.0 * normal).exp()) as i64;
                shares.push(Share { time, item, account, parent: Some(parent) });
            }
        }
    }
    shares.sort_unstable();
    shares.truncate(arcs.len());
    shares
}

fn file_of(lines: impl Iterator<Item = String>) -> File {
    let mut out = BufWriter::new(tempfile::tempfile().unwrap());
    lines.for_each(|line| writeln!(out, "{line}").unwrap());
    out.into_inner().unwrap()
}

fn rewound(mut file: &File) -> &File {
    file.rewind().map(|()| file).unwrap()
}
