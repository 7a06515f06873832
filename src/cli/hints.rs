//! Messages name the API's fields and options. This spells their hints as flags.

use counterseed_import::{Hint, Message, ReadError};

use crate::contract::Failure;

/// The text, and after it the flags that it advises.
pub fn with_flags(Message { text, hints, .. }: &Message) -> String {
    if hints.is_empty() {
        return text.clone();
    }
    format!("{text} [{}]", Vec::from_iter(hints.iter().map(flag)).join(", "))
}

/// An error with its causes, and those of its hints that `command` has a flag for.
pub fn message_of(error: &anyhow::Error, command: &clap::Command) -> Message {
    let has_flag = |option: &str| command.get_arguments().any(|flag| flag.get_long() == Some(&flag_name(option)));
    // `queue` has a `--target` of its own, so the reading option has another name there.
    let renamed = |hint: &Hint| match hint.option == "target" && has_flag("target_column") {
        true => Hint { option: "target_column".into(), ..hint.clone() },
        false => hint.clone(),
    };
    let of_reading = error.downcast_ref::<ReadError>().map(|error| error.hints().iter().map(renamed).collect());
    let of_request = error.downcast_ref::<Failure>().map(|failure| failure.hints.clone());
    let mut hints = of_reading.or(of_request).unwrap_or_default();
    hints.retain(|hint| has_flag(&hint.option));
    Message { hints, ..Message::new(format_args!("{error:#}")) }
}

fn flag(Hint { option, value }: &Hint) -> String {
    let name = flag_name(option);
    match value {
        None => format!("--{name}"),
        // Its value may be left out, and so must be joined to it.
        Some(value) if option == "suspend_sources" => format!("--{name}={value}"),
        Some(value) => format!("--{name} {value}"),
    }
}

fn flag_name(option: &str) -> String {
    match option {
        "deadline_seconds" | "within_seconds" => "within".into(),
        "item" | "post" => format!("{option}-column"),
        "delay_seconds" => "act-in".into(),
        _ => option.replace('_', "-"),
    }
}
