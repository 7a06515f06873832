//! The file that holds one graph. All numbers are little-endian.
//!
//! | Bytes | |
//! |---|---|
//! | 8 | `CSGRAPH\n` |
//! | 4 | the format version: 3 for a learnt graph, 2 for one with no calibration, and otherwise 1 |
//! | 4, 4, 8 | the numbers of nodes, of arcs, and of bytes in all labels |
//! | 4 a node, then the text | each label's length, then the labels in UTF-8 |
//! | 4 a node, and 4 more | where each node's out-arcs start |
//! | 4 an arc, twice | the targets, then the probabilities in units of 2⁻³¹ |
//! | from version 2 | what was [learnt](super::learnt_part) |
//! | 4 | the CRC-32 of everything before it |
//!
//! The in-arcs are not stored: rebuilding them is faster than reading them.

use std::io::{self, Read, Write};

use counterseed_core::graph::{Adjacency, Chance, Graph, Labels};
use flate2::{CrcReader, CrcWriter};

use super::learnt_part;

const MAGIC: &[u8; 8] = b"CSGRAPH\n";
const PLAIN_VERSION: u32 = 1;
const UNCALIBRATED_VERSION: u32 = 2;
const LEARNT_VERSION: u32 = 3;
const CHUNK_WORDS: usize = 1 << 16;

/// The header, the end of the last node's arcs, and the checksum.
const FIXED_BYTES: u64 = 28 + 4 + 4;

#[derive(Debug, thiserror::Error)]
pub enum DecodeError {
    #[error("{0}")]
    Damaged(&'static str),
    #[error("a newer counterseed wrote it, in format version {0}")]
    Newer(u32),
    #[error(transparent)]
    Io(#[from] io::Error),
}

pub fn encode(graph: &Graph, out: impl Write) -> io::Result<()> {
    let mut out = CrcWriter::new(out);
    let arcs = graph.outgoing();
    let lengths: Vec<u32> = graph.labels().iter().map(|label| label.len() as u32).collect();
    out.write_all(MAGIC)?;
    let version = if graph.learnt().is_some() { LEARNT_VERSION } else { PLAIN_VERSION };
    write_words(&mut out, &[version, graph.node_count() as u32, graph.arc_count() as u32], |word| word)?;
    out.write_all(&(graph.labels().text().len() as u64).to_le_bytes())?;
    write_words(&mut out, &lengths, |word| word)?;
    out.write_all(graph.labels().text().as_bytes())?;
    write_words(&mut out, arcs.offsets(), |word| word)?;
    write_words(&mut out, arcs.neighbours(), |word| word)?;
    write_words(&mut out, arcs.values(), Chance::units)?;
    if let Some(learnt) = graph.learnt() {
        write_words(&mut out, &learnt_part::encode(learnt), |word| word)?;
    }
    let checksum = out.crc().sum();
    out.write_all(&checksum.to_le_bytes())
}

/// `size` is the file's length. The counts are checked against it before anything is allocated by them.
pub fn decode(input: impl Read, size: u64) -> Result<Graph, DecodeError> {
    let mut input = CrcReader::new(input);
    let mut magic = [0; 8];
    if size < FIXED_BYTES {
        return Err(DecodeError::Damaged("it is cut short"));
    }
    input.read_exact(&mut magic)?;
    let header = read_words(&mut input, 5)?;
    let version = header[0];
    let nodes = header[1] as usize;
    let arcs = header[2] as usize;
    let text_bytes = u64::from(header[4]) << 32 | u64::from(header[3]);
    if &magic != MAGIC || version == 0 {
        return Err(DecodeError::Damaged("it is not a graph file"));
    }
    if version > LEARNT_VERSION {
        return Err(DecodeError::Newer(version));
    }
    let plain_bytes = text_bytes.saturating_add(FIXED_BYTES + 8 * (nodes as u64 + arcs as u64));
    let uncalibrated_bytes = 4 * learnt_part::words(nodes) as u64;
    let fits = |&learnt_bytes: &u64| match version {
        PLAIN_VERSION => learnt_bytes == 0,
        UNCALIBRATED_VERSION => learnt_bytes == uncalibrated_bytes,
        _ => learnt_bytes > uncalibrated_bytes && learnt_bytes.is_multiple_of(8),
    };
    let Some(learnt_bytes) = size.checked_sub(plain_bytes).filter(fits) else {
        return Err(DecodeError::Damaged("its length is not what its header says"));
    };
    let lengths = read_words(&mut input, nodes)?;
    let mut text = vec![0; text_bytes as usize];
    input.read_exact(&mut text)?;
    let offsets = read_words(&mut input, nodes + 1)?;
    let targets = read_words(&mut input, arcs)?;
    let units = read_words(&mut input, arcs)?;
    let learnt = read_words(&mut input, learnt_bytes as usize / 4)?;
    if [input.crc().sum()] != read_words(&mut input, 1)?[..] {
        return Err(DecodeError::Damaged("its checksum does not match"));
    }
    let chances: Option<Vec<Chance>> = units.into_iter().map(Chance::from_units).collect();
    let outgoing = chances.and_then(|chances| Adjacency::from_arrays(offsets, targets, chances));
    let graph = labels(text, lengths).zip(outgoing).map(|(labels, outgoing)| Graph::new(labels, outgoing));
    let whole = |graph: Graph| match version {
        PLAIN_VERSION => Some(graph),
        _ => learnt_part::decode(&learnt, nodes).map(|learnt| graph.with_learnt(learnt)),
    };
    graph.and_then(whole).ok_or(DecodeError::Damaged("its contents do not form a graph"))
}

fn labels(text: Vec<u8>, lengths: Vec<u32>) -> Option<Labels> {
    let mut labels = Labels::with_capacity(lengths.len(), text.len());
    let mut rest = std::str::from_utf8(&text).ok()?;
    for &length in &lengths {
        let (label, after) = rest.split_at_checked(length as usize)?;
        labels.intern(label);
        rest = after;
    }
    (labels.len() == lengths.len()).then_some(labels)
}

fn write_words<T: Copy>(out: &mut impl Write, items: &[T], word: impl Fn(T) -> u32) -> io::Result<()> {
    items.chunks(CHUNK_WORDS).try_for_each(|chunk| {
        out.write_all(chunk.iter().map(|&item| word(item).to_le_bytes()).collect::<Vec<_>>().as_flattened())
    })
}

fn read_words(input: &mut impl Read, count: usize) -> io::Result<Vec<u32>> {
    let mut words = vec![0u32; count];
    input.read_exact(bytemuck::cast_slice_mut(&mut words))?;
    words.iter_mut().for_each(|word| *word = u32::from_le(*word));
    Ok(words)
}

#[cfg(test)]
mod tests {
    use counterseed_core::graph::{
        AccountRates, Calibration, Calibrations, Fit, Learnt, Linear, LogNormal, Prior, Regressions,
    };

    use super::*;

    fn plain() -> Graph {
        let mut labels = Labels::default();
        ["a", "né", "007"].into_iter().for_each(|label| _ = labels.intern(label));
        Graph::new(labels, Adjacency::group(3, [(0, 1, Chance::new(0.3)), (2, 0, Chance::ALWAYS)].into_iter()))
    }

    fn learnt(fit: Option<Fit>) -> Graph {
        let account_rates =
            |rate: f32| AccountRates { outside: [rate, rate / 7.0], post_scale: rate + 2.0, posting: 0.25 };
        let linear = |first: f64| Linear { weights: vec![first, -0.5], bounds: [-first, 2.0] };
        let short = Regressions { level: linear(1.0), mean: linear(2.0), means: [0.5, 90.0], quantiles: None };
        let long = Regressions { quantiles: Some([3.0, 4.0, 5.0].map(linear)), ..short.clone() };
        let calibration = |whole_item| Calibration { bounds: vec![[-1.0, 6.0]], descendants: long.clone(), whole_item };
        plain().with_learnt(Learnt {
            bot_seconds: 8.0,
            knows_senders: fit.is_some(),
            calibrations: Calibrations {
                with_parents: fit.map(|_| calibration(Some(short))),
                without_parents: Some(calibration(None)),
            },
            hop_time: LogNormal { median: 2460.0, spread: 2.6 },
            rates_by_account: [1.0, 30.0, 0.0].map(account_rates).into(),
            newcomer: account_rates(5.0),
            priors: [Prior { shape: 0.5, recency: 2.0 }, Prior { shape: 0.05, recency: 0.0 }],
            onward: 0.1,
            fit,
        })
    }

    #[test]
    fn a_graph_comes_back_whole_and_any_changed_or_missing_byte_is_noticed() {
        let fit = Fit {
            items: 252,
            shares: 150_210,
            held_out_items: 51,
            known_arc_share: 0.08,
            known_sender_share: 0.76,
            forecast_ratio: 0.93,
            typical_factor: 1.9,
            in_range: Some(0.81),
            asked_after: 3600.0,
        };
        for (graph, version) in [(plain(), 1), (learnt(None), 3), (learnt(Some(fit)), 3)] {
            let mut file = Vec::new();
            encode(&graph, &mut file).unwrap();
            let decoded = decode(&file[..], file.len() as u64).unwrap();
            assert!(decoded.outgoing() == graph.outgoing() && decoded.labels().iter().eq(graph.labels().iter()));
            assert_eq!((decoded.learnt(), file[8]), (graph.learnt(), version));
            for position in 0..file.len() {
                let mut changed = file.clone();
                changed[position] ^= 0x10;
                assert!(matches!(
                    decode(&changed[..], file.len() as u64),
                    Err(DecodeError::Damaged(_) | DecodeError::Newer(_))
                ));
                assert!(matches!(decode(&file[..position], position as u64), Err(DecodeError::Damaged(_))));
            }
        }
    }
}
