//! Takes the words out of a time, so that one list of formats serves every language.

use std::sync::LazyLock;

use foldhash::HashMap;

use super::zones::{Zone, abbreviation};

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

const FILLERS: &str = "t at of on the st nd rd th um uhr den à er de del a las la às alle ore om uur h";

#[derive(Clone, Copy, PartialEq)]
enum Meaning {
    /// By the first three letters of its English name.
    Month(&'static str),
    AfterNoon(bool),
    DateMark,
    Nothing,
}

/// In lower case. Months and weekdays may be cut short.
static MEANINGS: LazyLock<HashMap<&str, Meaning>> = LazyLock::new(|| {
    let starts = |names: &'static str, least: usize| {
        let cuts = move |name: &'static str| name.char_indices().skip(least).map(|(at, _)| &name[..at]).chain([name]);
        names.split(' ').flat_map(cuts)
    };
    let mut meanings = HashMap::default();
    meanings.extend(starts(WEEKDAYS, 2).chain(FILLERS.split(' ')).map(|word| (word, Meaning::Nothing)));
    for names in MONTHS {
        // That is both `juin` and `juillet`.
        meanings.extend(starts(names, 3).filter(|&word| word != "jui").map(|word| (word, Meaning::Month(&names[..3]))));
    }
    meanings.extend(["am", "上午", "午前", "오전"].map(|word| (word, Meaning::AfterNoon(false))));
    meanings.extend(["pm", "下午", "午後", "오후"].map(|word| (word, Meaning::AfterNoon(true))));
    meanings.extend(["年", "月", "日", "년", "월", "일"].map(|word| (word, Meaning::DateMark)));
    meanings
});

/// What the words of a time say, and what is left of it.
#[derive(Default)]
pub struct Words {
    /// Digits, marks, the month in English, and a `T` where the cell joins the time of day to the date.
    pub text: String,
    pub is_after_noon: Option<bool>,
    pub zone: Option<Zone>,
    pub has_doubtful_zone: bool,
}

impl Words {
    /// `None` if there is a word or a mark that no time has.
    pub fn of(cell: &str) -> Option<Self> {
        let mut words = Self { text: String::with_capacity(cell.len() + 4), ..Self::default() };
        let (mut rest, remark) = split_remark(cell);
        if matches!(rest.len(), 12 | 14) && rest.bytes().all(|byte| byte.is_ascii_digit()) {
            words.text.extend([&rest[..8], "T"]);
            rest = &rest[8..];
        }
        while let Some(first) = rest.chars().next() {
            let plain = rest.bytes().take_while(|&byte| is_plain(byte)).count();
            let after = &rest[plain.max(first.len_utf8())..];
            let is_between_digits = || {
                words.text.ends_with(|last: char| last.is_ascii_digit())
                    && after.starts_with(|next: char| next.is_ascii_digit())
            };
            match first {
                _ if plain > 0 => words.text.push_str(&rest[..plain]),
                'T' | 't' | '_' if is_between_digits() => words.text.push('T'),
                'h' if is_between_digits() => words.text.push(':'),
                '\u{2212}' => words.text.push('-'),
                _ if first.is_alphabetic() => {
                    rest = words.take_word(rest)?;
                    continue;
                }
                _ if first.is_whitespace() || "·@\u{200e}\u{200f}".contains(first) => words.text.push(' '),
                _ => return None,
            }
            rest = after;
        }
        if let Some(remark) = remark.filter(|_| !matches!(words.zone, Some(Zone::Offset(_)))) {
            let zone = Zone::parse(remark);
            words.zone = zone.or(words.zone);
            words.has_doubtful_zone = zone.is_none();
        }
        words.zone = words.zone.filter(|_| !words.has_doubtful_zone);
        Some(words)
    }

    /// Returns what follows the word.
    fn take_word<'a>(&mut self, text: &'a str) -> Option<&'a str> {
        let (word, mut rest) = text.split_at(text.find(|letter: char| !letter.is_alphabetic()).unwrap_or(text.len()));
        let mut lower = word.to_lowercase();
        let dotted = rest.strip_prefix('.').and_then(|rest| rest.trim_start().strip_prefix(['m', 'M']));
        if let Some(after) = dotted.filter(|_| lower == "a" || lower == "p") {
            lower.push('m');
            rest = after.trim_start_matches('.');
        }
        let has_digits = self.text.contains(|letter: char| letter.is_ascii_digit());
        let meaning = MEANINGS.get(&lower[..]);
        let may_be_zone = has_digits && meaning.is_none_or(|meaning| *meaning == Meaning::Nothing);
        match (may_be_zone.then(|| abbreviation(word)).flatten(), meaning) {
            (Some(zone), _) => self.zone = Some(zone),
            // In German it means "on".
            (_, Some(Meaning::AfterNoon(_))) if !has_digits && lower == "am" => {}
            (_, Some(&Meaning::AfterNoon(is_after_noon))) => {
                self.is_after_noon = Some(is_after_noon);
                self.text.truncate(self.text.trim_end().len());
                let is_bare_hour = self.text.rsplit(' ').next().is_some_and(|last| last.len() <= 2);
                self.text += if is_bare_hour && word.is_ascii() { ":00" } else { "" };
            }
            (_, Some(Meaning::Month(name))) => {
                // In French, Spanish and Italian a Tuesday is `mar` too.
                if self.text.contains("mar") {
                    self.text = self.text.replace("mar", "");
                }
                self.text.extend([" ", name]);
            }
            (_, Some(Meaning::DateMark)) => self.text.push('/'),
            (_, Some(Meaning::Nothing)) => {}
            _ if self.text.contains(':') && word.len() <= 5 && word.bytes().all(|byte| byte.is_ascii_uppercase()) => {
                self.has_doubtful_zone = true;
            }
            _ => return None,
        }
        self.text.push(' ');
        Some(rest)
    }
}

/// A digit, a space or one of `+,-./:`.
pub fn is_plain(byte: u8) -> bool {
    matches!(byte, b'+'..=b':' | b' ')
}

/// Cuts off what ends a time in brackets, or the name of a place.
fn split_remark(cell: &str) -> (&str, Option<&str>) {
    let bracketed = cell.strip_suffix([')', ']']).and_then(|open| open.rsplit_once(['(', '[']));
    let is_place = |word: &str| word.starts_with(char::is_alphabetic) && word.contains('/') && cell.contains(':');
    match bracketed.or_else(|| cell.rsplit_once(' ').filter(|cut| is_place(cut.1))) {
        Some((time, remark)) => (time, Some(remark)),
        None => (cell, None),
    }
}
