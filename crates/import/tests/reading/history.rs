//! One small history, for the tests of a log's columns.
//!
//! Ann posts, and Bob and Cy reshare that after 5 and 9 minutes. After 20, Bob posts something else, which Ann reshares
//! after 30. Their ids are 11, 12 and 13.

use counterseed_import::ReadLog;

use super::logs::{shares_of, try_log};

pub const HISTORY: &str = "ann@0 bob@5<ann cy@9<ann | bob@20 ann@30<bob";

/// `T5` stands for the time after five minutes, and `OLD` for one years before.
pub fn dated(text: &str) -> String {
    let times = [("T0", "07:40"), ("T5", "07:45"), ("T9", "07:49"), ("T20", "08:00"), ("T30", "08:10")];
    let dated = times
        .iter()
        .fold(text.to_owned(), |text, (mark, time)| text.replace(mark, &format!("2026-03-13T{time}:00.000Z")));
    dated.replace("OLD", "2019-01-02T03:04:05.000Z").lines().map(|line| line.trim().to_owned() + "\n").collect()
}

/// The shares, with each id replaced by its account's name.
pub fn told(read: &ReadLog) -> String {
    let shares = shares_of(read).join(" | ").replace("did:plc:", "");
    [("11", "ann"), ("12", "bob"), ("13", "cy")].iter().fold(shares, |shares, (id, name)| shares.replace(id, name))
}

#[track_caller]
pub fn assert_history(text: &str) -> ReadLog {
    assert_history_with(text, "")
}

#[track_caller]
pub fn assert_history_with(text: &str, query: &str) -> ReadLog {
    let read = try_log(&dated(text), query).unwrap();
    assert_eq!(told(&read), HISTORY, "{:?}", read.read_as);
    read
}
