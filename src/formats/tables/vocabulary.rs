//! What the names of columns and the words in cells mean. Names are hints, which the cells bear out or overrule.

use crate::formats::options::ReadOptions;

/// Words for an account, and for the ways to name one.
const ACCOUNTS: &str = "user users username userid uid account accounts acct node nodes vertex screen screenname handle \
    author actor person member members profile channel chat page poster owner sender login nick nickname did creator \
    benutzer benutzername nutzer konto knoten autor utilisateur compte auteur noeud usuario usuário cuenta conta nodo \
    utente gebruiker пользователь аккаунт автор 用户 账号 用户名 ユーザー アカウント 사용자 계정";
const HANDLES: &str = "id ids nid str name names label key nom nombre nome имя";

/// Words for either end of an edge, where they do not come in one of the known pairs.
const SIDES: &str = "source target src dst from to head tail left right first second origin destination who whom friend \
    friends neighbor neighbour contact partner receiver recipient caller callee subject object column col \
    von nach quelle ziel absender empfänger de vers cible expéditeur destinataire origen destino origem remitente \
    remetente destinatario destinatário mittente van naar bron doel источник цель отправитель получатель от кому";

/// Words for what is known about an account or a post. A column with one of them holds no accounts.
const DETAILS: &str = "count counts num number total score rank degree gain cost costs price amount value values weight \
    time timestamp date datetime created updated at ts day month year age duration text message content body title \
    description bio comment comments note notes remarks url link lang language location city country region gender \
    verified is has type kind category class group community cluster party color colour size lat lon latitude \
    longitude app client device hashtag hashtags likes views favorites datum zeit fecha texto texte";

/// Words for what accounts post. With no word for an account beside it, such a column holds the ids of posts.
const POSTS: &str = "tweet tweets status post posts msg item conversation thread edge relationship row index record";

/// Verbs for what an account does with what it has heard from another, by their stems.
const HEARINGS: [&str; 22] = [
    "retweet",
    "retuit",
    "repost",
    "reshar",
    "reblog",
    "boost",
    "forward",
    "fwd",
    "weitergeleitet",
    "reenvi",
    "quot",
    "repl",
    "antwort",
    "respond",
    "mention",
    "mencion",
    "erwähn",
    "follow",
    "subscrib",
    "репост",
    "转发",
    "回复",
];

const PROBABILITIES: [&str; 4] = ["probability", "prob", "p", "chance"];
const WEIGHTS: [&str; 14] = [
    "weight",
    "edgeweight",
    "weights",
    "w",
    "value",
    "count",
    "strength",
    "frequency",
    "interactions",
    "gewicht",
    "poids",
    "peso",
    "вес",
    "权重",
];

/// Which way influence runs in a row `u RELATION v`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Relation {
    Forward,
    Backward,
    Mutual,
    /// The row says that there is no edge.
    Denied,
}

pub const ARROWS: [(&str, Relation); 17] = [
    ("->", Relation::Forward),
    ("-->", Relation::Forward),
    ("=>", Relation::Forward),
    ("→", Relation::Forward),
    ("⇒", Relation::Forward),
    (">", Relation::Forward),
    ("<-", Relation::Backward),
    ("<--", Relation::Backward),
    ("←", Relation::Backward),
    ("<", Relation::Backward),
    ("<->", Relation::Mutual),
    ("<-->", Relation::Mutual),
    ("<=>", Relation::Mutual),
    ("↔", Relation::Mutual),
    ("--", Relation::Mutual),
    ("—", Relation::Mutual),
    ("-", Relation::Mutual),
];

pub fn arrow(cell: &str) -> Option<Relation> {
    ARROWS.iter().find(|arrow| arrow.0 == cell).map(|arrow| arrow.1)
}

/// What an arrow or a verb says, such as `follows`, `RETWEETED_BY` or `is friends with`.
pub fn relation(cell: &str) -> Option<Relation> {
    if let Some(relation) = arrow(cell) {
        return Some(relation);
    }
    let mut words = words(cell.get(..cell.len().min(40))?);
    let is_negated = has(&words, "not no never non");
    let is_passive = has(&words, "by") || has(&words, "forward forwards forwarded") && has(&words, "to");
    words.retain(|word| !is_in(word, "is was has does did a of to with from by in not no never non"));
    let [verb] = &words[..] else { return None };
    let is_inflected =
        |stem: &str| verb.strip_prefix(stem).is_some_and(|end| is_in(end, "s e es ed y ies ied ing") || end.is_empty());
    let relation = match () {
        () if is_in(
            verb,
            "unfollow unfollows unfollowed unfriend unfriended block blocks blocked mute mutes muted",
        ) =>
        {
            Relation::Denied
        }
        () if HEARINGS.into_iter().any(is_inflected) || is_in(verb, "rt folgt suit sigue segue") => Relation::Backward,
        () if is_in(verb, "influences influenced infects infected informs informed tells told follower") => {
            Relation::Forward
        }
        () if is_in(verb, "friend friends befriends mutual") => Relation::Mutual,
        () => return None,
    };
    Some(match relation {
        _ if is_negated => Relation::Denied,
        Relation::Backward if is_passive => Relation::Forward,
        Relation::Forward if is_passive || verb == "follower" && cell.to_lowercase().contains("of") => {
            Relation::Backward
        }
        relation => relation,
    })
}

/// Whether a word says directed or undirected, as Gephi's translations and others have it.
pub fn directedness(cell: &str) -> Option<bool> {
    const DIRECTED: &str = "directed directional gerichtet orienté orientée oriente orientato orientata diretto dirigido \
        dirigida direcionado direcionada orientado gericht skierowana skierowany orientovaná orientovaný irányított \
        ориентированное ориентированный направленное направленный";
    const OTHERS: &str = "mutual bidirectional 无向 无向的 無向 無向性 irányítatlan yönsüz";
    let word = plain(cell.get(..cell.len().min(48))?);
    let is_negated = |no: &&str| word.strip_prefix(no).is_some_and(|rest| is_in(rest, DIRECTED));
    if is_in(&word, OTHERS)
        || ["un", "non", "no", "não", "nao", "on", "nie", "ne", "не", "nicht"].iter().any(is_negated)
    {
        return Some(false);
    }
    (is_in(&word, DIRECTED) || is_in(&word, "有向 有向的")).then_some(true)
}

/// What a column or an attribute beside the ends says about an edge.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Property {
    /// Of several, the one of the lowest rank serves.
    Weight {
        rank: usize,
        is_probability: bool,
    },
    /// Yes or no, where this answer means that the edge runs both ways.
    MutualIf(bool),
    /// Yes or no: whether there is an edge at all.
    Existence,
    /// Its values may be words for directed or undirected.
    Kind,
    Other,
}

pub fn property(name: &str, options: &ReadOptions) -> Property {
    let (plain_name, words) = (plain(name), words(name));
    let is_asked = |asked: &str| asked == name || !plain_name.is_empty() && plain(asked) == plain_name;
    let is_long_probability = words.iter().any(|word| is_probability_word(word))
        && words.iter().all(|word| {
            is_probability_word(word)
                || is_in(
                    word,
                    "of edge arc link act activation influence transmission infection propagation spread diffusion",
                )
        });
    let is_probability = PROBABILITIES.contains(&&plain_name[..]) || is_long_probability;
    // Any long name for a probability ranks after the short ones, and before the weights.
    let ranked = PROBABILITIES.iter().map(|known| *known == plain_name).chain([is_long_probability]);
    let known = ranked.chain(WEIGHTS.iter().map(|known| *known == plain_name)).position(|is_it| is_it);
    let rank = match options.weight.as_deref() {
        Some("none") => None,
        Some(asked) => is_asked(asked).then_some(0),
        None => known,
    };
    let bare =
        words.iter().map(String::as_str).filter(|word| !is_in(word, "is are has does still edge")).collect::<String>();
    let is_condition = match options.edge_if.as_deref() {
        Some("none") => false,
        Some(asked) => is_asked(condition(asked).0),
        None => {
            is_in(&plain_name, "edge isedge hasedge edgeexists")
                || is_in(
                    &bare,
                    "follows follow following followed exists exist link linked connected connection adjacent \
                    present friend friends knows tie related retweeted folgt sigue suit segue",
                )
        }
    };
    match rank {
        Some(rank) => Property::Weight { rank, is_probability },
        None if is_condition => Property::Existence,
        None if directedness(&bare) == Some(true) => Property::MutualIf(false),
        None if directedness(&bare) == Some(false) || is_in(&bare, "reciprocal reciprocated symmetric") => {
            Property::MutualIf(true)
        }
        None if is_in(&bare, "type typ tipo тип 类型 kind direction") => Property::Kind,
        None => Property::Other,
    }
}

/// The column and the value in `edge_if=COLUMN=VALUE`.
pub fn condition(option: &str) -> (&str, Option<&str>) {
    option.split_once('=').map_or((option, None), |(column, value)| (column, Some(value)))
}

pub fn is_probability_word(word: &str) -> bool {
    word.starts_with("probabil") || is_in(word, "prob probs proba wahrscheinlichkeit вероятность 概率")
}

/// Whether a name promises whole numbers.
pub fn is_count(name: &str) -> bool {
    has(&words(name), "count counts n num number total frequency interactions shares retweets messages anzahl nombre")
}

#[inline]
pub fn is_total(cell: &str) -> bool {
    const TOTALS: [&str; 12] =
        ["Total", "TOTAL", "Totals", "Grand Total", "Sum", "SUM", "Summe", "Gesamt", "Totale", "Итого", "合计", "合計"];
    !cell.starts_with(|first: char| first.is_ascii_lowercase() || first.is_ascii_digit())
        && TOTALS.contains(&cell.trim_end_matches(':'))
}

/// What a column's name says of the accounts in it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    /// It holds something else.
    Detail,
    Unknown,
    Account,
    /// The account that was heard: retweeted, replied to, followed. `is_sure` is false for a name such as
    /// `retweet_author`, which some exports give to the one who retweets.
    Origin {
        verb: &'static str,
        is_sure: bool,
    },
    /// The account that heard.
    Listener,
}

pub fn role(name: &str) -> Role {
    let words = words(name);
    let hearing = |word: &String| {
        HEARINGS.into_iter().find(|stem| word.starts_with(stem)).or((word == "rt").then_some("retweet"))
    };
    let is_about_account = has(&words, ACCOUNTS);
    let last = words.iter().rev().find(|word| !is_in(word, HANDLES)).map_or("", String::as_str);
    // In `user_location` and `retweeted_status_id` the last word says what the column holds.
    let is_flag_or_count = words.first().is_some_and(|first| is_in(first, "is has n num") && first != last);
    if is_in(last, DETAILS) || is_in(last, POSTS) || is_flag_or_count {
        return Role::Detail;
    }
    if let Some((word, verb)) = words.iter().find_map(|word| Some((word, hearing(word)?))) {
        let is_doer = word.ends_with("er") || word.ends_with("ers") || word.ends_with("ing") && verb != "follow";
        let is_onward = has(&words, "to") && ["forward", "fwd"].contains(&verb);
        let is_sure =
            word.ends_with("ed") || verb == "follow" || verb == "mention" || has(&words, "to from of von an a");
        return if is_doer || is_onward || has(&words, "by") { Role::Listener } else { Role::Origin { verb, is_sure } };
    }
    match () {
        () if has(&words, "original orig parent via") || has(&words, "shared") && has(&words, "from") => {
            Role::Origin { verb: "original", is_sure: true }
        }
        () if has(&words, "sharer commenter") || has(&words, "shared") && has(&words, "by") => Role::Listener,
        () if is_about_account || has(&words, HANDLES) || has(&words, SIDES) => Role::Account,
        () => Role::Unknown,
    }
}

/// How a column names accounts, such as `screenname` in `retweet_screen_name`.
pub fn naming(name: &str) -> String {
    words(name).into_iter().filter(|word| is_in(word, ACCOUNTS) || is_in(word, HANDLES)).collect()
}

/// Whether a name has a word for an account, and not just one such as `id`.
pub fn names_accounts(name: &str) -> bool {
    has(&words(name), ACCOUNTS)
}

/// Whether all the words of a name are ones that columns have.
pub fn is_column_name(name: &str) -> bool {
    let words = words(name);
    let is_known = |word: &String| {
        [ACCOUNTS, HANDLES, SIDES, DETAILS, POSTS].iter().any(|list| is_in(word, list))
            || role(word) != Role::Unknown && word.len() > 2 && relation(word).is_some()
            || is_in(word, "follower followers followee retweeter original parent seed seeds candidate candidates")
    };
    let is_filler = |word: &String| word.chars().count() == 1 || is_in(word, "in of by the");
    words.iter().any(is_known) && words.iter().all(|word| is_known(word) || is_filler(word))
}

/// The types that DuckDB and others print below the names.
pub fn is_type_name(cell: &str) -> bool {
    let stem = cell.trim_matches(['<', '>']).trim_end_matches(|last: char| last.is_ascii_digit());
    is_in(stem, "varchar int uint integer bigint double float boolean date timestamp str i f u chr dbl ---")
}

/// A name without its case, spaces and punctuation.
pub fn plain(name: &str) -> String {
    name.chars().filter(|letter| letter.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// The words of `fromUserID` or `from_user_id`, in lower case. A number is a word.
pub fn words(name: &str) -> Vec<String> {
    let (mut words, mut previous) = (Vec::<String>::new(), ' ');
    for letter in name.chars().take(1000) {
        let is_start = !previous.is_alphanumeric()
            || previous.is_lowercase() && letter.is_uppercase()
            || previous.is_numeric() != letter.is_numeric();
        match words.last_mut() {
            _ if !letter.is_alphanumeric() => {}
            Some(word) if !is_start => word.extend(letter.to_lowercase()),
            _ => words.push(letter.to_lowercase().collect()),
        }
        previous = letter;
    }
    words
}

fn is_in(word: &str, list: &str) -> bool {
    list.split(' ').any(|listed| listed == word)
}

fn has(words: &[String], list: &str) -> bool {
    words.iter().any(|word| is_in(word, list))
}
