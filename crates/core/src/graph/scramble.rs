//! The hash behind fingerprints and random streams.

/// The SplitMix64 step: a bijection in which every input bit affects every output bit.
///
/// Stored graphs and repeatable results depend on it, so it must never change.
pub const fn scramble(value: u64) -> u64 {
    let mut bits = value.wrapping_add(0x9E37_79B9_7F4A_7C15);
    bits = (bits ^ (bits >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
    bits = (bits ^ (bits >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
    bits ^ (bits >> 31)
}

/// Random bits as a number from 0 up to 1.
#[inline(always)]
pub fn uniform(bits: u64) -> f64 {
    // A signed number is converted in one instruction.
    (bits >> 11) as i64 as f64 / (1u64 << 53) as f64
}
