//! Messages name the API's fields in backticks. A page names them as the console's form does.

use crate::contract::Request;

const LABELS: &[(&str, &str)] = &[
    ("action: suspend", "Action: suspend accounts"),
    ("as_of", "Count from"),
    ("budget", "Budget"),
    ("candidates", "Choose only among"),
    ("correction_strength", "Strength of the correction"),
    ("costs", "Costs"),
    ("deadline", "Deadline"),
    ("deadline_seconds", "Deadline"),
    ("delay", "Plan takes effect after"),
    ("delay_seconds", "Plan takes effect after"),
    ("direction", "Direction"),
    ("direction=both", "Direction: both ways"),
    ("direction=reverse", "Direction: the other way round"),
    ("exclude", "Never choose"),
    ("follows", "Follow graph"),
    ("hop_time", "Hop time"),
    ("ignore_unknown", "Skip accounts that are not in the graph"),
    ("k", "Most accounts"),
    ("negative_seeds", "Who has shared"),
    ("node_values", "Values"),
    ("positive_seeds", "My plan"),
    ("priority", "Priority"),
    ("probability", "Chance of passing it on"),
    ("sensitivity", "Also try a rumour half and twice as catchy"),
    ("shared_at", "Time column"),
    ("shared_from", "Parent column"),
    ("suspend_sources", "Those who have shared may be suspended too"),
    ("suspend_sources: false", "Those who have shared may be suspended too: no"),
    ("target_saving", "Share to save"),
    ("time_limit_seconds", "Time limit"),
];

/// Backticks enclose accounts too, so one that the request names stays as it is, even if it is called like a field.
pub fn in_words(message: &str, request: &Request) -> String {
    quoted(message, |name| {
        let (_, label) = LABELS.iter().find(|(field, _)| *field == name)?;
        let is_account = request.listed_seeds().chain(request.other_ids()).any(|id| id == name);
        (!is_account).then_some(*label)
    })
}

/// With quotation marks for its backticks.
pub fn quoted(message: &str, label: impl Fn(&str) -> Option<&'static str>) -> String {
    let mut worded = String::new();
    let mut rest = message;
    while let Some((before, after)) = rest.split_once('`')
        && let Some((name, after)) = after.split_once('`')
    {
        worded += &format!("{before}“{}”", label(name).unwrap_or(name));
        rest = after;
    }
    worded + rest
}

#[cfg(test)]
mod tests {
    #[test]
    fn each_label_is_one_of_the_consoles() {
        let console = include_str!("../http/console/index.html");
        for (_, label) in super::LABELS {
            let control = label.split(':').next().unwrap();
            assert!(
                [format!(">{control} <"), format!("> {control}<")].iter().any(|it| console.contains(it)),
                "{label}"
            );
        }
    }
}
