//! Looks at only some of a cascade's targets, each standing for several, where all would cost too much.

/// How many of `count` targets each searched one must stand for, if the searches are to cost `allowed`. `probe` makes
/// one search and returns its cost. Its result is thrown away, so the choice cannot bias the sample.
pub fn stride(count: usize, allowed: u64, mut probe: impl FnMut(usize) -> u64) -> usize {
    let (mut probes, mut position, mut work) = (0, 0u32, 0);
    while probes < count.div_ceil(64).min(256) && work < allowed / 8 {
        // Steps of the golden ratio spread evenly over the list, however soon they stop.
        position = position.wrapping_add(0x9E37_79B9);
        work += probe(((u64::from(position) * count as u64) >> 32) as usize);
        probes += 1;
    }
    let expected = work / probes.max(1) as u64 * count as u64;
    (expected.div_ceil(allowed) as usize).min(count).max(1)
}

/// About one in `stride` of the targets, each with the number that it stands for. A target's chance is in
/// proportion to its mass, which must be above 0. So the weighty ones are always taken, and every sum stays unbiased.
#[inline(always)]
pub fn thin<T>(targets: &[T], mass: impl Fn(&T) -> f64, stride: usize, key: u64) -> impl Iterator<Item = (&T, f64)> {
    let sure_mass =
        if stride == 1 { 0.0 } else { targets.iter().map(&mass).sum::<f64>() * stride as f64 / targets.len() as f64 };
    let mut carried = (key >> 11) as f64 / (1u64 << 53) as f64;
    targets.iter().filter_map(move |target| {
        let chance = (mass(target) / sure_mass).min(1.0);
        carried += chance;
        (carried >= 1.0).then(|| {
            carried -= 1.0;
            (target, 1.0 / chance)
        })
    })
}
