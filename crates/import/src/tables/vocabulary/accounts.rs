//! The names of columns that hold accounts. Such a name is a word for the account's part, such as `parent`, beside one
//! for how it is named, such as `user_id`.

use super::{is_in, plain};
use crate::tables::row::Row;
use crate::tables::table::SAMPLE_COLUMNS;

pub(super) const ACCOUNTS: &str = "user account author node vertex actor person member channel chat creator poster who child \
    benutzer nutzer konto autor utilisateur compte auteur usuario usuário cuenta conta utente gebruiker пользователь \
    аккаунт 用户 账号 ユーザー 사용자";

/// From the one that never changes to the one that is not even unique.
const NAMINGS: [(Naming, &str); 5] = [
    (Naming::Id, "idstr id did uid nid"),
    (Naming::Handle, "screenname handle acct"),
    (Naming::Login, "username login benutzername"),
    (Naming::Unsaid, ""),
    (Naming::Name, "name label"),
];

/// The one who influences, and the one who listens.
const ENDS: [(&str, &str); 9] = [
    ("source src", "target destination dest dst tgt trg"),
    ("from", "to"),
    ("sender", "receiver recipient"),
    ("influencer", "influenced"),
    ("origin", "destination"),
    ("parent", "child"),
    ("ego", "alter"),
    ("von quelle absender origen origem remetente", "nach ziel empfänger destino destinatário"),
    ("source expéditeur", "cible destinataire"),
];

const RESHARERS: &str = "retweeter reposter resharer sharer reblogger booster forwarder retweetedby repostedby \
    resharedby sharedby rebloggedby boostedby forwardedby";

/// Those that a share came from, the nearest first.
const PARENTS: [(&str, Bare); 3] = [
    ("parent referrer", Bare::Counts),
    ("sharedfrom resharedfrom repostedfrom retweetedfrom forwardedfrom fwdfrom", Bare::Counts),
    ("retweeted retweetedstatus retweet rt reposted reshared reblog reblogged original orig", Bare::IsNoAccount),
];

/// These are as often the app that was used.
const DOUBTFUL_PARENTS: &str = "via source from";

/// Those that an account has heard, without sharing what they said.
const HEARD: [(&str, Bare); 5] = [
    ("followee followed follows", Bare::Counts),
    ("inreplyto replyto repliedto", Bare::IsNoAccount),
    ("mentioned mention", Bare::IsNoAccount),
    ("mentions", Bare::Counts),
    ("quoted quotedstatus", Bare::IsNoAccount),
];

/// Columns are compared in pairs, so only this many are looked at for each part.
const MOST_ALIKE: usize = 16;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Naming {
    Id,
    Handle,
    Login,
    Unsaid,
    Name,
}

/// What a word for a part means with no word for an account beside it: `parent_id` may be one, and `retweeted_id` not.
#[derive(Clone, Copy, PartialEq)]
enum Bare {
    Counts,
    IsNoAccount,
}

#[derive(Clone, Copy)]
pub struct Named {
    pub column: usize,
    pub naming: Naming,
}

/// The columns for one part, the best naming first.
pub type Part = Vec<Named>;

/// A header's names, as [`plain`] leaves them.
pub struct Names(Vec<String>);

impl Names {
    pub fn of(header: &Row) -> Self {
        Self(header.cells().take(SAMPLE_COLUMNS).map(plain).collect())
    }

    /// However many there are.
    pub fn of_all(names: &[String]) -> Self {
        Self(names.iter().map(|name| plain(name)).collect())
    }

    pub fn has(&self, name: &str) -> bool {
        self.0.contains(&plain(name))
    }

    /// The columns that have one of these names, in the order of the list.
    pub fn among(&self, list: &str) -> Vec<usize> {
        list.split(' ').filter_map(|listed| self.0.iter().position(|name| name == listed)).collect()
    }

    /// Such as `user_id` and `author`.
    pub fn own(&self) -> Part {
        self.part("", Bare::IsNoAccount)
    }

    pub fn resharers(&self) -> Part {
        self.part(RESHARERS, Bare::Counts)
    }

    pub fn followers(&self) -> Part {
        self.part("follower subscriber", Bare::Counts)
    }

    pub fn lists_of_followers(&self) -> Part {
        self.bare("followers")
    }

    /// `following` and `user_following` may be counts. So unless there is a column such as `follower`, only ids serve.
    pub fn following(&self, has_listeners: bool) -> Part {
        let mut part = self.part("following", Bare::Counts);
        part.retain(|named| has_listeners || named.naming == Naming::Id);
        part
    }

    /// Only beside a word such as `retweeter` are these accounts.
    pub fn bare_reshared(&self) -> Part {
        self.bare("retweeted reposted reshared reblogged")
    }

    pub fn parents(&self) -> Part {
        let mut parts = PARENTS.into_iter().map(|(words, bare)| self.part(words, bare));
        parts.find(|part| !part.is_empty()).unwrap_or_default()
    }

    /// `parent_id` is a post beside `id`, and elsewhere an account.
    pub fn parent_post(&self) -> Option<usize> {
        self.among("id commentid messageid").first().and(self.among("parentid").pop())
    }

    pub fn doubtful_parents(&self) -> Part {
        self.part(DOUBTFUL_PARENTS, Bare::Counts)
    }

    pub fn heard(&self) -> [Part; 5] {
        HEARD.map(|(words, bare)| self.part(words, bare))
    }

    /// The columns of those who were heard, which are empty in a row about a post.
    pub fn origins(&self) -> Vec<usize> {
        [self.parents()].into_iter().chain(self.heard()).flatten().map(|named| named.column).collect()
    }

    /// Such as `from_user_id` and `to_user_id`. With nothing beside them, `start` and `end` are times.
    pub fn ends(&self) -> Option<[Part; 2]> {
        let known = ENDS.into_iter().map(|(first, second)| [first, second].map(|word| self.part(word, Bare::Counts)));
        let named = |word| {
            let part = self.part(word, Bare::Counts).into_iter();
            part.filter(|named| self.0[named.column] != word).collect::<Part>()
        };
        known.chain([["start", "end"].map(named)]).find(|ends| ends.iter().all(|end| !end.is_empty()))
    }

    /// Such as `user_a` and `user_b`, which may as well be the first edge of a file with no header.
    pub fn twins(&self) -> Option<[usize; 2]> {
        let is_stem = |stem: &str| naming(stem).is_some() && !stem.is_empty() || stem == "v";
        let twin = |(column, name): (usize, &String)| {
            let (stem, other) = name.strip_suffix('1').zip(Some('2')).or(name.strip_suffix('a').zip(Some('b')))?;
            let second = self.0.iter().position(|name| name.strip_suffix(other) == Some(stem))?;
            is_stem(stem).then_some([column, second])
        };
        self.0.iter().enumerate().find_map(twin)
    }

    /// The columns that have just one of these names, which do not say how accounts are named.
    fn bare(&self, list: &str) -> Part {
        self.among(list).into_iter().map(|column| Named { column, naming: Naming::Unsaid }).collect()
    }

    fn part(&self, words: &str, bare: Bare) -> Part {
        let named = |(column, name): (usize, &String)| {
            let beside = words.split(' ').flat_map(|word| [name.strip_prefix(word), name.strip_suffix(word)]);
            let is_account = |rest: &&str| bare == Bare::Counts || !["", "id", "idstr", "name", "label"].contains(rest);
            Some(Named { column, naming: beside.flatten().filter(is_account).find_map(naming)? })
        };
        let mut part: Part = self.0.iter().enumerate().filter_map(named).take(MOST_ALIKE).collect();
        // A long id is safer as text than as a number.
        let has_text = |named: &Named| self.0.contains(&format!("{}str", self.0[named.column]));
        part.retain(|named| !has_text(named));
        part.sort_by_key(|named| named.naming);
        part
    }
}

/// How a name such as `userscreenname` names accounts.
fn naming(name: &str) -> Option<Naming> {
    let of = |word: &str| NAMINGS.into_iter().find(|(_, words)| is_in(word, words)).map(|(naming, _)| naming);
    of(name).or_else(|| ACCOUNTS.split(' ').filter_map(|account| name.strip_prefix(account)).find_map(of))
}

/// The pairs of a column from each part that name accounts in the best way that both have. If they have none in common,
/// it is all pairs that may still agree.
pub fn alike(first: &[Named], second: &[Named]) -> Vec<[usize; 2]> {
    let all = || first.iter().flat_map(|one| second.iter().map(move |other| [*one, *other]));
    let all = || all().filter(|[one, other]| one.column != other.column);
    let best = all().filter(|[one, other]| one.naming == other.naming).map(|[one, _]| one.naming).min();
    let agree = |pair: &[Named; 2]| match (best, pair.map(|named| named.naming)) {
        (Some(best), namings) => namings == [best; 2],
        (None, namings) => namings.contains(&Naming::Unsaid) || !namings.contains(&Naming::Id),
    };
    all().filter(agree).map(|pair| pair.map(|named| named.column)).collect()
}
