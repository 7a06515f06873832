//! Where all of a cascade's nodes would cost too much, some stand for the others.

use crate::graph::uniform;

/// About `count` of the items, each with its weight raised to stand for those that are left out. An item's chance is in
/// proportion to its weight, which must be above 0. So the weighty ones are always taken, and every sum stays unbiased.
pub fn subsample(items: &[(u32, f64)], count: usize, key: u64) -> impl Iterator<Item = (u32, f64)> {
    let total = || items.iter().map(|item| item.1).sum::<f64>();
    let sure_weight = if count < items.len() { total() / count as f64 } else { 0.0 };
    let mut carried = uniform(key);
    items.iter().filter_map(move |&(item, weight)| {
        carried += (weight / sure_weight).min(1.0);
        (carried >= 1.0).then(|| {
            carried -= 1.0;
            (item, weight.max(sure_weight))
        })
    })
}
