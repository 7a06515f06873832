//! The names of columns that hold accounts, and of those that do not.

use super::relations::relation;
use super::{HEARINGS, has, is_in, words};

/// Words for an account, and for the ways to name one.
pub(super) const ACCOUNTS: &str = "user users username userid uid account accounts acct node nodes vertex screen \
                                   screenname handle author actor person member members profile channel chat page \
                                   poster owner sender login nick nickname did creator benutzer benutzername nutzer \
                                   konto knoten autor utilisateur compte auteur noeud usuario usuário cuenta conta \
                                   nodo utente gebruiker пользователь аккаунт автор 用户 账号 用户名 ユーザー アカウント 사용자 계정";
const HANDLES: &str = "id ids nid str name names label key nom nombre nome имя";

/// Words for where an edge starts, for where it ends, and for either.
pub(super) const STARTS: &str = "source src from sender origin caller von quelle absender expéditeur origen origem \
                                 remitente remetente mittente van bron источник отправитель от";
pub(super) const GOALS: &str = "target dst to destination receiver recipient callee nach ziel empfänger vers cible \
                                destinataire destino destinatario destinatário naar doel цель получатель кому";
const SIDES: &str = "head tail left right first second who whom friend friends neighbor neighbour contact partner \
    subject object column col de";

/// Words for what is known about an account or a post. A column with one of them holds no accounts.
const DETAILS: &str = "count counts num number total score rank degree gain cost costs price amount value values \
                       weight time timestamp date datetime created updated at ts day month year age duration text \
                       message content body title description bio comment comments note notes remarks url link lang \
                       language location city country region gender verified is has type kind category class group \
                       community cluster party color colour size lat lon latitude longitude app client device \
                       hashtag hashtags likes views favorites datum zeit fecha texto texte";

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
        // Chinese puts 被 before a passive verb.
        HEARINGS
            .into_iter()
            .find(|stem| word.trim_start_matches('被').starts_with(stem))
            .or((word == "rt").then_some("retweet"))
    };
    let is_about_account = has(&words, ACCOUNTS);
    let last = words.iter().rev().find(|word| !is_in(word, HANDLES)).map_or("", String::as_str);
    // In `user_location` and `retweeted_status_id` the last word says what the column holds.
    let is_flag_or_count = words.first().is_some_and(|first| is_in(first, "is has n num") && first != last);
    if is_in(last, DETAILS) || is_in(last, POSTS) || is_flag_or_count {
        return Role::Detail;
    }
    if let Some((word, verb)) = words.iter().find_map(|word| Some((word, hearing(word)?))) {
        let is_doer = ["er", "ers", "者"].iter().any(|end| word.ends_with(end))
            || words[0] == "who"
            || word.ends_with("ing") && verb != "follow";
        let is_onward = has(&words, "to") && ["forward", "fwd"].contains(&verb);
        let is_sure =
            word.ends_with("ed") || verb == "follow" || verb == "mention" || has(&words, "to from of von an a");
        return if is_doer || is_onward || has(&words, "by") { Role::Listener } else { Role::Origin { verb, is_sure } };
    }
    let is_passed_on = has(&words, "shared heard learned learnt received copied") && has(&words, "from")
        || has(&words, "influenced invited referred infected recruited told") && has(&words, "by");
    if is_passed_on || has(&words, "original orig parent via root referenced referrer inviter infector") {
        Role::Origin { verb: "original", is_sure: true }
    } else if has(&words, "sharer commenter liker infectee") || has(&words, "shared") && has(&words, "by") {
        Role::Listener
    } else if is_about_account || [HANDLES, STARTS, GOALS, SIDES].iter().any(|list| has(&words, list)) {
        Role::Account
    } else {
        Role::Unknown
    }
}

/// Whether two names put an edge's end before its start, as `recipient` and `sender` or `user` and `source` do.
pub fn points_back(first: &str, second: &str) -> bool {
    let lean = |name: &str| i8::from(has(&words(name), GOALS)) - i8::from(has(&words(name), STARTS));
    lean(first) > lean(second)
}

/// Whether numbers under this name may count accounts or posts, rather than name them.
pub fn may_be_tally(name: &str) -> bool {
    words(name).last().is_some_and(|last| last.ends_with('s') && last != "ids" || last == "following")
}

/// Whether a name is just `name`, `id` or the like.
pub fn is_bare_handle(name: &str) -> bool {
    matches!(&words(name)[..], [word] if is_in(word, HANDLES))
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
        [ACCOUNTS, HANDLES, STARTS, GOALS, SIDES, DETAILS, POSTS].iter().any(|list| is_in(word, list))
            || role(word) != Role::Unknown && word.len() > 2 && relation(word).is_some()
            || is_in(
                word,
                "follower followers followee retweeter sharer shared original parent referrer infector infectee \
                 seed seeds candidate candidates",
            )
    };
    let is_filler = |word: &String| word.chars().count() == 1 || is_in(word, "in of by the");
    words.iter().any(is_known) && words.iter().all(|word| is_known(word) || is_filler(word))
}

/// Whether a name says who hears whom. `source` and `target` do not: programs write them above friendships too.
pub fn tells_direction(name: &str) -> bool {
    matches!(role(name), Role::Origin { .. } | Role::Listener) || has(&words(name), "influencer sender parent")
}
