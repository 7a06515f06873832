//! How a batch of shares is stored. All numbers are little-endian.
//!
//! | Bytes | |
//! |---|---|
//! | 1 | the version, which is 1 |
//! | three times: 4, 4 a label, the text | the number of labels, their lengths and their UTF-8: of items, accounts and posts |
//! | 21 a row, or 29 if there are posts | the time in nanoseconds; the item, account and parent; the flags; the post and its source |
//! | 4 | the CRC-32 of everything before it |
//!
//! The flags are 1 for `is_implied` and 2 for `may_be_post`.

use counterseed_core::feed::{Batch, Row};
use counterseed_core::graph::Labels;
use counterseed_core::learn::NOBODY;
use flate2::Crc;

const VERSION: u8 = 1;
const ROW_BYTES: usize = 21;
const LINK_BYTES: usize = 8;

pub fn encode(batch: &Batch) -> Vec<u8> {
    let mut bytes = vec![VERSION];
    for labels in [&batch.items, &batch.accounts, &batch.posts] {
        bytes.extend_from_slice(&(labels.len() as u32).to_le_bytes());
        labels.iter().for_each(|label| bytes.extend_from_slice(&(label.len() as u32).to_le_bytes()));
        bytes.extend_from_slice(labels.text().as_bytes());
    }
    for row in &batch.rows {
        bytes.extend_from_slice(&row.time.to_le_bytes());
        [row.item, row.account, row.parent].iter().for_each(|node| bytes.extend_from_slice(&node.to_le_bytes()));
        bytes.push(u8::from(row.is_implied) | u8::from(row.may_be_post) << 1);
        if !batch.posts.is_empty() {
            [row.post, row.source].iter().for_each(|node| bytes.extend_from_slice(&node.to_le_bytes()));
        }
    }
    let sum = checksum(&bytes);
    bytes.extend_from_slice(&sum);
    bytes
}

/// `None` if it is damaged.
pub fn decode(bytes: &[u8]) -> Option<Batch> {
    let (content, sum) = bytes.split_last_chunk()?;
    let mut rest = content.strip_prefix(&[VERSION]).filter(|_| checksum(content) == *sum)?;
    let items = labels(&mut rest)?;
    let accounts = labels(&mut rest)?;
    let posts = labels(&mut rest)?;
    let width = if posts.is_empty() { ROW_BYTES } else { ROW_BYTES + LINK_BYTES };
    let row = |mut rest: &[u8]| {
        Some(Row {
            time: i64::from_le_bytes(take(&mut rest)?),
            item: word(&mut rest)?,
            account: word(&mut rest)?,
            parent: word(&mut rest)?,
            is_implied: rest.first()? & 1 != 0,
            may_be_post: rest.split_off_first()? & 2 != 0,
            post: word(&mut rest).unwrap_or(NOBODY),
            source: word(&mut rest).unwrap_or(NOBODY),
        })
    };
    let rows = rest.chunks(width).map(row).collect::<Option<_>>()?;
    Some(Batch { items, accounts, posts, rows }).filter(Batch::is_sound)
}

fn labels(rest: &mut &[u8]) -> Option<Labels> {
    let count = word(rest)? as usize;
    let mut lengths = rest.split_off(..4 * count)?;
    let mut labels = Labels::with_capacity(count, 0);
    while let Some(length) = word(&mut lengths) {
        labels.intern(std::str::from_utf8(rest.split_off(..length as usize)?).ok()?);
    }
    (labels.len() == count).then_some(labels)
}

#[inline]
fn word(rest: &mut &[u8]) -> Option<u32> {
    take(rest).map(u32::from_le_bytes)
}

#[inline]
fn take<const N: usize>(rest: &mut &[u8]) -> Option<[u8; N]> {
    let (first, others) = rest.split_first_chunk()?;
    *rest = others;
    Some(*first)
}

fn checksum(bytes: &[u8]) -> [u8; 4] {
    let mut crc = Crc::new();
    crc.update(bytes);
    crc.sum().to_le_bytes()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_batch_is_stored_as_the_table_says_and_any_damage_shows() {
        let mut batch = Batch::default();
        batch.push("i", "é", 258, Some("p"));
        batch.rows[0].may_be_post = true;
        let bytes = encode(&batch);
        let labels: &[u8] = b"\x01\0\0\0\x01\0\0\0i\x02\0\0\0\x02\0\0\0\x01\0\0\0\xc3\xa9p\0\0\0\0";
        let row: &[u8] = b"\x02\x01\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x01\0\0\0\x02";
        assert_eq!(bytes[..bytes.len() - 4], [&[1], labels, row].concat());

        batch.rows[0].source = batch.posts.intern("7");
        let bytes = encode(&batch);
        assert_eq!(decode(&bytes).unwrap().rows, batch.rows);
        for position in 0..bytes.len() {
            let mut damaged = bytes.clone();
            damaged[position] ^= 1;
            assert!(decode(&damaged).is_none() && decode(&bytes[..position]).is_none());
        }
    }
}
