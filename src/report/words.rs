//! Figures and times in words, for the report and the terminal.

use crate::contract::{Estimate, HopTimeRequest, Situation};

pub fn hop_time(HopTimeRequest { median_seconds, spread }: HopTimeRequest) -> String {
    format!("median {}, spread {spread}", duration(median_seconds))
}

/// "at once", or such as "in 30 minutes".
pub fn delay(seconds: f64) -> String {
    if seconds > 0.0 { format!("in {}", duration(seconds)) } else { "at once".into() }
}

/// In the largest unit that needs no long fraction, such as "90 minutes" or "6.5 hours".
pub fn duration(seconds: f64) -> String {
    let units = [(86_400.0, "day"), (3600.0, "hour"), (60.0, "minute"), (1.0, "second")];
    let fits = |&(length, _): &(f64, &str)| {
        seconds >= 2.0 * length && (seconds / length * 4.0).fract() == 0.0 || seconds >= 10.0 * length
    };
    let (length, unit) =
        units.into_iter().find(|unit| fits(unit) || seconds == unit.0 && unit.1 != "day").unwrap_or(units[3]);
    let count = amount(seconds / length);
    let count = if count.contains('.') && !count.contains('e') {
        count.trim_end_matches('0').trim_end_matches('.')
    } else {
        &count
    };
    format!("{count} {unit}{}", if count == "1" { "" } else { "s" })
}

pub fn weakness(situation: &Situation) -> Option<String> {
    let strength = situation.correction_strength.filter(|&strength| strength < 1.0)?;
    Some(format!("{}% as catchy as the rumour", (strength.abs() * 1e6).round() / 1e4))
}

/// About three significant digits, with commas between thousands.
pub fn amount(number: f64) -> String {
    with_more_decimals(number, 0)
}

fn with_more_decimals(number: f64, more: usize) -> String {
    let size = number.abs();
    if size != 0.0 && !(0.001..1e12).contains(&size) {
        return format!("{number:.*e}", 1 + more);
    }
    let usual = [100.0, 10.0, 0.1].iter().filter(|&&bound| size < bound).count();
    let decimals = if size.fract() == 0.0 { 0 } else { usual + more };
    let mut text = format!("{size:.decimals$}");
    let whole_digits = text.find('.').unwrap_or(text.len());
    (1..whole_digits).rev().skip(2).step_by(3).for_each(|position| text.insert(position, ','));
    if number < 0.0 { format!("−{text}") } else { text }
}

pub fn percent(share: f64) -> String {
    format!("{:.*}%", usize::from(share > 0.0 && share < 0.095), share * 100.0)
}

pub fn range(estimate: Estimate) -> String {
    let ends = |more| [estimate.low, estimate.high].map(|end| with_more_decimals(end, more));
    (0..3).map(ends).find(|[low, high]| low != high).unwrap_or_else(|| ends(0)).join(" to ")
}

pub fn difference(estimate: Estimate) -> String {
    match (estimate.low > 0.0, estimate.high < 0.0) {
        (true, _) => format!("{} more", amount(estimate.mean)),
        (_, true) => format!("{} fewer", amount(-estimate.mean)),
        _ => "no clear difference".into(),
    }
}

pub fn accounts(count: usize) -> String {
    format!("{} account{}", amount(count as f64), if count == 1 { "" } else { "s" })
}
