//! Figures and times in words, for the report and the terminal.

use crate::contract::{Estimate, HopTimeRequest, Likely, Situation};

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
    Some(format!("{} as catchy as the rumour", exact_percent(strength)))
}

/// About three significant digits, with commas between thousands.
pub fn amount(number: f64) -> String {
    with_more_decimals(number, 0)
}

fn with_more_decimals(number: f64, more: usize) -> String {
    let size = number.abs();
    if size != 0.0 && !(1e-6..1e12).contains(&size) {
        return format!("{number:.*e}", 1 + more);
    }
    let usual = [100.0, 10.0, 0.1, 1e-3, 1e-4, 1e-5].iter().filter(|&&bound| size < bound).count();
    let decimals = if size.fract() == 0.0 { 0 } else { usual + more };
    let mut text = format!("{size:.decimals$}");
    let whole_digits = text.find('.').unwrap_or(text.len());
    (1..whole_digits).rev().skip(2).step_by(3).for_each(|position| text.insert(position, ','));
    if number < 0.0 { format!("−{text}") } else { text }
}

/// Only none reads as 0%, and only all as 100%.
pub fn percent(share: f64) -> String {
    match share {
        ..=0.0 => "0%".into(),
        ..0.0005 => "under 0.1%".into(),
        ..0.095 | 0.995..0.9995 => format!("{:.1}%", share * 100.0),
        0.9995..0.999_999_9 => "over 99.9%".into(),
        _ => format!("{:.0}%", share.min(1.0) * 100.0),
    }
}

/// A share that was given, to the last digit.
pub fn exact_percent(share: f64) -> String {
    format!("{}%", (share.abs() * 1e8).round() / 1e6)
}

/// The 95% interval of a mean.
pub fn interval(estimate: Estimate) -> String {
    span([estimate.low, estimate.high])
}

/// Such as "12 to 110", or one figure where nothing else is likely.
pub fn likely_range(Likely { likely_low, likely_high, .. }: Likely) -> String {
    if likely_low < likely_high { span([likely_low, likely_high]) } else { amount(likely_low) }
}

/// The same as a clause that follows the typical figure, if it adds to that.
pub fn likely_clause(likely: Option<Likely>) -> String {
    let wide = likely.filter(|likely| likely.likely_low < likely.likely_high);
    wide.map_or(String::new(), |likely| format!(", likely {}", likely_range(likely)))
}

fn span(ends: [f64; 2]) -> String {
    let ends = |more| ends.map(|end| with_more_decimals(end, more));
    (0..3).map(ends).find(|[low, high]| low != high).unwrap_or_else(|| ends(0)).join(" to ")
}

pub fn difference(estimate: Estimate) -> String {
    match (estimate.low > 0.0, estimate.high < 0.0) {
        (true, _) => format!("{} more", amount(estimate.mean)),
        (_, true) => format!("{} fewer", amount(-estimate.mean)),
        _ => "no clear difference".into(),
    }
}

/// An estimate in a sentence, with no decimals that are all zeros.
pub fn about(number: f64) -> String {
    let text = amount(number);
    let whole = text.split_once('.').filter(|parts| parts.1.bytes().all(|digit| digit == b'0')).map(|parts| parts.0);
    format!("about {}", whole.unwrap_or(&text))
}

/// How far a rumour gets, such as "about 1 account" or "nobody".
pub fn reach(number: f64, situation: &Situation) -> String {
    let has_values = situation.node_values.is_some() || situation.default_value.is_some();
    let figure = about(number);
    let ending = if figure == "about 1" { "" } else { "s" };
    match (has_values, number) {
        (true, ..=0.0) => "nobody who counts".into(),
        (true, _) => format!("{figure} unit{ending} of value"),
        (false, ..=0.0) => "nobody".into(),
        (false, ..0.01) => "almost nobody".into(),
        (false, _) => format!("{figure} account{ending}"),
    }
}

pub fn accounts(count: usize) -> String {
    counted(count, "account")
}

/// For a noun whose plural ends in s.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{} {noun}{}", amount(count as f64), if count == 1 { "" } else { "s" })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn figures_read_well() {
        let plain = Situation::default();
        assert_eq!(
            [0.0, 0.0004, 0.5, 0.9999, 1.0, 1.004, 1.25, 2.001, 1234.5].map(|number| reach(number, &plain)),
            [
                "nobody",
                "almost nobody",
                "about 0.50 accounts",
                "about 1 account",
                "about 1 account",
                "about 1 account",
                "about 1.25 accounts",
                "about 2 accounts",
                "about 1,234 accounts"
            ]
        );
        assert_eq!([9.3e-4, 2e-6, 0.004].map(amount), ["0.0009", "0.000002", "0.004"]);
        assert_eq!(reach(1.0, &Situation { default_value: Some(2.0), ..plain }), "about 1 unit of value");
        assert_eq!(
            [0.0, 1e-5, 0.031, 0.32, 0.996, 0.9999, 1.0 - 1e-12, 1.0].map(percent),
            ["0%", "under 0.1%", "3.1%", "32%", "99.6%", "over 99.9%", "100%", "100%"]
        );
    }
}
