//! Generated graphs, as edge lists.

use std::io::{BufWriter, Write};

use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;

pub const EXAMPLE: &str = include_str!("../../examples/graph.csv");
pub const EXAMPLE_LOG: &str = include_str!("../../examples/log.csv");

/// Both ends of each row are drawn so that degrees follow a power law with an exponent of about 2.5.
pub fn write_power_law(out: impl Write, nodes: u64, rows: u64, seed: u64) {
    let mut out = BufWriter::new(out);
    let mut generator = Pcg64Mcg::seed_from_u64(seed);
    let mut end = || (generator.random::<f64>().powi(3) * nodes as f64) as u64;
    (0..rows).for_each(|_| writeln!(out, "{} {}", end(), end()).unwrap());
    out.flush().unwrap();
}

pub fn power_law(nodes: u64, rows: u64, seed: u64) -> String {
    let mut text = Vec::new();
    write_power_law(&mut text, nodes, rows, seed);
    String::from_utf8(text).unwrap()
}

pub fn edge_list(arcs: impl IntoIterator<Item = (u64, u64)>) -> String {
    arcs.into_iter().map(|(source, target)| format!("{source} {target}\n")).collect()
}

/// A log in which each item has a poster `p7` and nine resharers `r7_0` and so on, who share nothing else.
pub fn separate_cascades(items: u64) -> String {
    let mut log = String::from("item,account,time,parent\n");
    for item in 0..items {
        let posted = 1_700_000_000 + 60 * item;
        log += &format!("i{item},p{item},{posted},\n");
        log.extend((0..9).map(|rank| format!("i{item},r{item}_{rank},{},p{item}\n", posted + 300 * rank + 7)));
    }
    log
}

pub fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::default());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}
