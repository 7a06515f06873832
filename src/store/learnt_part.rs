//! The part of a graph's file that holds what was learnt, in words of four bytes.
//!
//! | Words | |
//! |---|---|
//! | 2 each, as doubles | the hop time's median and spread; the onward rate; the shape and recency for posts, and for reshares |
//! | 2 each, as doubles | the fit's eight figures in the order of their fields, all 0 if there is none |
//! | 4 a node and 4 more, as singles | each account's rates in the order of their fields, and then a newcomer's |

use counterseed_core::graph::{AccountRates, Fit, Learnt, LogNormal, Prior};

const DOUBLES: usize = 15;

pub fn words(nodes: usize) -> usize {
    2 * DOUBLES + 4 * (nodes + 1)
}

pub fn encode(
    Learnt { hop_time, rates_by_account, newcomer, priors: [post, reshare], onward, fit }: &Learnt,
) -> Vec<u32> {
    let constants =
        [hop_time.median, hop_time.spread, *onward, post.shape, post.recency, reshare.shape, reshare.recency];
    let fit = fit.map_or([0.0; 8], |fit| {
        let [items, shares, held_out] = [fit.items, fit.shares, fit.held_out_items].map(|count| count as f64);
        let Fit { known_arc_share, known_sender_share, forecast_ratio, typical_factor, asked_after, .. } = fit;
        [items, shares, held_out, known_arc_share, known_sender_share, forecast_ratio, typical_factor, asked_after]
    });
    let doubles =
        constants.into_iter().chain(fit).map(f64::to_bits).flat_map(|bits| [bits as u32, (bits >> 32) as u32]);
    let fields = |&AccountRates { outside: [post, reshare], post_scale, posting }| [post, reshare, post_scale, posting];
    doubles.chain(rates_by_account.iter().chain([newcomer]).flat_map(fields).map(f32::to_bits)).collect()
}

/// `None` unless every number is in its range.
pub fn decode(words: &[u32]) -> Option<Learnt> {
    let (doubles, singles) = words.split_at_checked(2 * DOUBLES)?;
    let doubles: [f64; DOUBLES] =
        std::array::from_fn(|at| f64::from_bits(u64::from(doubles[2 * at + 1]) << 32 | u64::from(doubles[2 * at])));
    let mut numbers = singles.iter().map(|&word| f32::from_bits(word).into()).chain(doubles);
    let [median, spread, onward, post_shape, post_recency, shape, recency, fit @ ..] = doubles;
    let [items, shares, held_out, known_arc_share, known_sender_share, forecast_ratio, typical_factor, asked_after] =
        fit;
    let account_rates = |fields: &[u32; 4]| {
        let [post, reshare, post_scale, posting] = fields.map(f32::from_bits);
        AccountRates { outside: [post, reshare], post_scale, posting }
    };
    let mut rates_by_account: Vec<AccountRates> = singles.as_chunks().0.iter().map(account_rates).collect();
    let is_sound = numbers.all(|number| (0.0..f64::INFINITY).contains(&number))
        && [median, spread, post_shape, shape, 1.0 - onward].iter().all(|&number| number > 0.0);
    let [items, shares, held_out_items] = [items, shares, held_out].map(|count| count as u64);
    let fit = Fit {
        items,
        shares,
        held_out_items,
        known_arc_share,
        known_sender_share,
        forecast_ratio,
        typical_factor,
        asked_after,
    };
    is_sound.then_some(Learnt {
        hop_time: LogNormal { median, spread },
        newcomer: rates_by_account.pop()?,
        rates_by_account,
        priors: [Prior { shape: post_shape, recency: post_recency }, Prior { shape, recency }],
        onward,
        fit: (items > 0).then_some(fit),
    })
}
