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

/// Those that assumptions speak of. Anything else that they quote is an account, which may be called `member`.
const ASSUMED: [&str; 4] = ["correction_strength", "hop_time", "shared_at", "shared_from"];

/// The message, and after it the flags for what it names.
pub fn with_flags(message: &str) -> String {
    let mut flags: Vec<String> = message.split('`').skip(1).step_by(2).filter_map(flag).collect();
    flags.dedup();
    if flags.is_empty() { message.into() } else { format!("{message} [{}]", flags.join(", ")) }
}

/// The assumption, with flags in place of the fields that it names.
pub fn in_flags(assumption: &str) -> String {
    ASSUMED.iter().fold(assumption.into(), |text, field| text.replace(&format!("`{field}`"), &spelt(field)))
}

fn flag(quoted: &str) -> Option<String> {
    match quoted.split_once('=').or_else(|| quoted.split_once(": ")) {
        Some((name @ "suspend_sources", value)) => Some(format!("{}={value}", spelt(name))),
        Some((name, value)) => {
            (BARE.contains(&name) || WITH_VALUE.contains(&name)).then(|| format!("{} {value}", spelt(name)))
        }
        None if BARE.contains(&quoted) => Some(spelt(quoted)),
        None => RENAMED.iter().find(|pair| pair.0 == quoted).map(|pair| spelt(pair.1)),
    }
}

fn spelt(name: &str) -> String {
    format!("--{}", name.replace('_', "-"))
}
