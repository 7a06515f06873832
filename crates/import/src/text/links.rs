//! One link in its many spellings.

use std::borrow::Cow;

/// Query parameters that say how a reader came to a page, and not which page it is. A `*` stands for any ending.
const TRACKING: [&str; 30] = [
    "utm_*",
    "fbclid",
    "gclid",
    "gclsrc",
    "gbraid",
    "wbraid",
    "dclid",
    "msclkid",
    "twclid",
    "ttclid",
    "yclid",
    "igshid",
    "igsh",
    "mibextid",
    "mc_cid",
    "mc_eid",
    "mkt_tok",
    "_ga",
    "_gl",
    "_hsenc",
    "_hsmi",
    "mtm_*",
    "pk_campaign",
    "pk_kwd",
    "at_medium",
    "at_campaign",
    "ref_src",
    "ref_url",
    "cmpid",
    "smid",
];

/// Those that track only on some sites, and may name a page elsewhere.
const TRACKING_ON: [(&[&str], &[&str]); 2] =
    [(&["twitter.com", "x.com"], &["s", "t"]), (&["youtube.com", "youtu.be", "open.spotify.com"], &["si", "feature"])];

/// A link without its tracking parameters and its last slash, and with its host in lower case. Any other text stays as
/// it is.
#[inline]
pub fn plain_link(text: &str) -> Cow<'_, str> {
    let has_scheme = |scheme: &&str| text.get(..scheme.len()).is_some_and(|start| start.eq_ignore_ascii_case(scheme));
    let Some(scheme) = ["https://", "http://"].into_iter().find(has_scheme) else { return text.into() };
    // Most links of most logs are plain already.
    let may_change = text.bytes().fold(false, |found, byte| found | matches!(byte, b'?' | b'#' | b'A'..=b'Z'));
    if !may_change && !text.ends_with('/') {
        return text.into();
    }
    let rest = &text[scheme.len()..];
    let (rest, fragment) = rest.split_at(rest.find('#').unwrap_or(rest.len()));
    let (place, query) = rest.split_once('?').unwrap_or((rest, ""));
    let (host, path) = place.split_at(place.find('/').unwrap_or(place.len()));
    let host = host.to_ascii_lowercase();
    let kept = Vec::from_iter(query.split('&').filter(|pair| !pair.is_empty() && !is_tracking(pair, &host)));
    let mark = if kept.is_empty() { "" } else { "?" };
    format!("{scheme}{host}{}{mark}{}{fragment}", path.trim_end_matches('/'), kept.join("&")).into()
}

fn is_tracking(pair: &str, host: &str) -> bool {
    // A link that was copied out of a page keeps its `&amp;`.
    let name = pair.split('=').next().unwrap_or(pair).trim_start_matches("amp;").to_ascii_lowercase();
    let matches = |known: &&str| known.strip_suffix('*').map_or(name == *known, |start| name.starts_with(start));
    let is_site =
        |site: &&str| host.strip_suffix(site).is_some_and(|before| before.is_empty() || before.ends_with('.'));
    TRACKING.iter().any(matches)
        || TRACKING_ON.iter().any(|(sites, names)| sites.iter().any(is_site) && names.iter().any(matches))
}
