//! The words in a time.

use chrono::FixedOffset;

use super::zones::Zone;

/// In English, German, French, Spanish, Portuguese, Italian and Dutch.
const MONTHS: [&str; 12] = [
    "january januar jänner janvier enero janeiro gennaio januari",
    "february februar février fevrier febrero fevereiro febbraio februari",
    "march märz maerz mrz mars marzo março maart mrt",
    "april avril abril aprile",
    "may mai mayo maio maggio mei",
    "june juni juin junio junho giugno",
    "july juli juillet julio julho luglio",
    "august août aout agosto augustus",
    "september septembre septiembre setiembre setembro settembre",
    "october oktober octobre octubre outubro ottobre",
    "november novembre noviembre novembro",
    "december dezember décembre decembre diciembre dezembro dicembre",
];

const WEEKDAYS: &str = "monday tuesday wednesday thursday friday saturday sunday montag dienstag mittwoch donnerstag \
    freitag samstag sonntag lundi mardi mercredi jeudi vendredi samedi dimanche lunes martes miércoles jueves viernes \
    sábado domingo segunda terça quarta quinta sexta feira lunedì martedì mercoledì giovedì venerdì sabato domenica \
    maandag dinsdag woensdag donderdag vrijdag zaterdag zondag";

const FILLERS: &str = "t at of on the st nd rd th am um uhr den à er de del a las la às alle ore om uur h";

/// Minutes east of UTC. `CST`, `IST`, `BST`, `ET` and others stand for several offsets, and so are not here.
const ZONES: [(&str, i32); 22] = [
    ("WET", 0),
    ("CET MEZ WEST WAT", 60),
    ("CEST MESZ EET SAST CAT", 120),
    ("EEST MSK EAT TRT", 180),
    ("PKT", 300),
    ("NPT", 345),
    ("WIB ICT", 420),
    ("HKT SGT AWST PHT MYT", 480),
    ("JST KST", 540),
    ("ACST", 570),
    ("AEST", 600),
    ("ACDT", 630),
    ("AEDT", 660),
    ("NZST", 720),
    ("NZDT", 780),
    ("BRT ART", -180),
    ("EDT", -240),
    ("EST CDT", -300),
    ("MDT", -360),
    ("MST PDT", -420),
    ("PST AKDT", -480),
    ("HST", -600),
];

/// The month, from 1, that a name or three letters or more from its start stand for.
pub fn month(word: &str) -> Option<u32> {
    let mut months = (1..).zip(MONTHS).filter(|month| month.1.split(' ').any(|name| starts(name, word)));
    months.next().filter(|_| word.chars().count() >= 3 && months.next().is_none()).map(|month| month.0)
}

/// A weekday, or a word such as `at` or the `rd` of `3rd`.
pub fn adds_nothing(word: &str) -> bool {
    FILLERS.split(' ').any(|filler| filler.len() == word.len() && starts(filler, word))
        || word.len() > 1 && WEEKDAYS.split(' ').any(|name| starts(name, word))
}

/// Only UTC's names count in lower case, where the others are ordinary words.
pub fn zone(word: &str) -> Option<Zone> {
    if word == "UT" || ["z", "utc", "gmt"].iter().any(|name| word.eq_ignore_ascii_case(name)) {
        return Zone::utc();
    }
    let (_, minutes) = ZONES.iter().find(|zone| zone.0.split(' ').any(|name| name == word))?;
    FixedOffset::east_opt(minutes * 60).map(Zone::Abbreviation)
}

/// The commonest names that stand for several offsets, and what looks like a place.
pub fn is_doubtful_zone(word: &str) -> bool {
    let is_region =
        |region: &str| "Africa America Asia Australia Europe Pacific US".split(' ').any(|name| name == region);
    "ET CT MT PT CST IST BST AST GST Eastern Central Mountain Pacific".split(' ').any(|name| name == word)
        || word.split_once('/').is_some_and(|place| is_region(place.0))
}

/// Whether a word says that it is after noon, or before.
pub fn is_after_noon(word: &str) -> Option<bool> {
    let is_in = |names: &str| names.split(' ').any(|name| word.eq_ignore_ascii_case(name));
    [(false, "am 上午 午前 오전"), (true, "pm 下午 午後 오후")]
        .into_iter()
        .find(|half| is_in(half.1))
        .map(|half| half.0)
}

fn starts(name: &str, word: &str) -> bool {
    let mut letters = name.chars();
    word.chars().flat_map(char::to_lowercase).all(|letter| letters.next() == Some(letter))
}
