//! The names of columns that hold accounts, and of those that do not.

use super::relations::relation;
use super::{HEARINGS, has, is_in, words};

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
    if has(&words, "original orig parent via") || has(&words, "shared") && has(&words, "from") {
        Role::Origin { verb: "original", is_sure: true }
    } else if has(&words, "sharer commenter") || has(&words, "shared") && has(&words, "by") {
        Role::Listener
    } else if is_about_account || has(&words, HANDLES) || has(&words, SIDES) {
        Role::Account
    } else {
        Role::Unknown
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
