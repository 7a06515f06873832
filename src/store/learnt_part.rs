//! The part of a graph's file that holds what was learnt, in words of four bytes.
//!
//! | Words | |
//! |---|---|
//! | 2 each, as doubles | the hop time's median and spread; the onward rate; the shape and recency for posts, and for reshares |
//! | 2 each, as doubles | the fit's eight figures in the order of their fields, without `in_range`, all 0 if there is none |
//! | 4 a node and 4 more, as singles | each account's rates in the order of their fields, and then a newcomer's |
//! | from version 3, the rest as doubles | the [calibration](super::calibration_part) |

use counterseed_core::graph::{AccountRates, Calibrations, Fit, Learnt, LogNormal, Prior};

use super::calibration_part;

const DOUBLES: usize = 15;

/// Without the calibration.
pub fn words(nodes: usize) -> usize {
    2 * DOUBLES + 4 * (nodes + 1)
}

pub fn encode(learnt: &Learnt) -> Vec<u32> {
    let Learnt { hop_time, rates_by_account, newcomer, priors: [post, reshare], onward, fit, .. } = learnt;
    let constants =
        [hop_time.median, hop_time.spread, *onward, post.shape, post.recency, reshare.shape, reshare.recency];
    let fit = fit.map_or([0.0; 8], |fit| {
        [
            fit.items as f64,
            fit.shares as f64,
            fit.held_out_items as f64,
            fit.known_arc_share,
            fit.known_sender_share,
            fit.forecast_ratio,
            fit.typical_factor,
            fit.asked_after,
        ]
    });
    let halves = |double: f64| [double.to_bits() as u32, (double.to_bits() >> 32) as u32];
    let fields = |&AccountRates { outside: [post, reshare], post_scale, posting }| [post, reshare, post_scale, posting];
    let singles = rates_by_account.iter().chain([newcomer]).flat_map(fields).map(f32::to_bits);
    let calibration = calibration_part::encode(learnt).into_iter().flat_map(halves);
    constants.into_iter().chain(fit).flat_map(halves).chain(singles).chain(calibration).collect()
}

/// `None` unless every number is in its range.
pub fn decode(all_words: &[u32], nodes: usize) -> Option<Learnt> {
    let (own_words, calibration) = all_words.split_at_checked(words(nodes))?;
    let (doubles, singles) = own_words.split_at(2 * DOUBLES);
    let doubles: [f64; DOUBLES] = as_doubles(doubles).try_into().ok()?;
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
    let fit = Fit {
        items: items as u64,
        shares: shares as u64,
        held_out_items: held_out as u64,
        known_arc_share,
        known_sender_share,
        forecast_ratio,
        typical_factor,
        in_range: None,
        asked_after,
    };
    let learnt = is_sound.then_some(Learnt {
        hop_time: LogNormal { median, spread },
        bot_seconds: 0.0,
        newcomer: rates_by_account.pop()?,
        rates_by_account,
        priors: [Prior { shape: post_shape, recency: post_recency }, Prior { shape, recency }],
        onward,
        knows_senders: true,
        calibrations: Calibrations::default(),
        fit: (fit.items > 0).then_some(fit),
    })?;
    if calibration.is_empty() { Some(learnt) } else { calibration_part::decode(&as_doubles(calibration), learnt) }
}

fn as_doubles(words: &[u32]) -> Vec<f64> {
    words.as_chunks().0.iter().map(|&[low, high]| f64::from_bits(u64::from(high) << 32 | u64::from(low))).collect()
}
