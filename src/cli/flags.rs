//! Messages speak of the API's fields and options. This says what they are called here.

/// Those that are known by their bare name. Others, such as `source`, may as well be a column of the user's.
const BARE: [&str; 20] = [
    "account_column",
    "as_of",
    "correction_strength",
    "dates",
    "direction",
    "edge_if",
    "encoding",
    "follows",
    "hop_time",
    "ignore_unknown",
    "member",
    "parent_column",
    "probability_scale",
    "shared_at",
    "shared_from",
    "suspend_sources",
    "target_saving",
    "time_column",
    "time_limit_seconds",
    "zone",
];

/// Those that are known only with a value.
const WITH_VALUE: [&str; 13] = [
    "action",
    "decimal",
    "format",
    "header",
    "ids",
    "missing",
    "node_names",
    "probability",
    "quotes",
    "source",
    "split",
    "target",
    "weight",
];

const RENAMED: [(&str, &str); 2] = [("deadline_seconds", "within"), ("delay_seconds", "act-in")];

/// The message, and after it the flags for what it names.
pub fn with_flags(message: &str) -> String {
    let mut flags: Vec<String> = message.split('`').skip(1).step_by(2).filter_map(flag).collect();
    flags.dedup();
    if flags.is_empty() { message.into() } else { format!("{message} [{}]", flags.join(", ")) }
}

/// The sentence, with flags in place of what it names.
pub fn in_flags(sentence: &str) -> String {
    let part = |(place, part): (usize, &str)| match place % 2 {
        0 => part.into(),
        _ => flag(part).unwrap_or_else(|| format!("`{part}`")),
    };
    sentence.split('`').enumerate().map(part).collect()
}

fn flag(quoted: &str) -> Option<String> {
    let spelt = |name: &str| format!("--{}", name.replace('_', "-"));
    match quoted.split_once('=').or_else(|| quoted.split_once(": ")) {
        Some((name, value)) => {
            (BARE.contains(&name) || WITH_VALUE.contains(&name)).then(|| format!("{} {value}", spelt(name)))
        }
        None if BARE.contains(&quoted) => Some(spelt(quoted)),
        None => RENAMED.iter().find(|pair| pair.0 == quoted).map(|pair| spelt(pair.1)),
    }
}
