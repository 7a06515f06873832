//! The frame of a page that needs nothing else.

use base64::prelude::{BASE64_STANDARD, Engine};
use counterseed_import::with_visible_controls;
use maud::{DOCTYPE, Markup, PreEscaped, html};
use sha2::{Digest, Sha256};

pub const STYLE: &str = concat!(include_str!("page.css"), include_str!("chart.css"));

/// Of a long table, before the rest is folded away.
pub const ROWS_SHOWN: usize = 10;

/// Such names get a line of their own in a table, above their figures.
pub fn has_long_names<'a>(mut names: impl Iterator<Item = &'a String>) -> bool {
    names.any(|name| name.chars().count() > 10)
}

/// Nothing may load or run, and only the page's own style sheet applies.
pub fn content_security_policy() -> String {
    format!(
        "default-src 'none'; style-src 'sha256-{}'; img-src data:; base-uri 'none'; form-action 'none'",
        BASE64_STANDARD.encode(Sha256::digest(STYLE))
    )
}

pub fn page(title: &str, body: Markup) -> String {
    let page = html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                meta http-equiv="Content-Security-Policy" content=(content_security_policy());
                link rel="icon" href="data:,";
                title { (title) }
                style { (PreEscaped(STYLE)) }
            }
            body {
                header { h1 { (title) } }
                main.report { (body) }
            }
        }
    };
    // Escaping HTML leaves these as they are.
    with_visible_controls(&page.into_string()).into_owned()
}
