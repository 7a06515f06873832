//! Lists of accounts, costs and values.

use std::io::Write;

use counterseed_core::graph::Labels;
use counterseed_import::ReadLimits;
use counterseed_import::{ListKind, ListOptions, Workspace, read_list};

/// The entries as `a b` or `a=1 b=2`, or the error.
fn read(kind: ListKind, file: impl AsRef<[u8]>) -> String {
    let mut labels = Labels::default();
    for label in
        ["ada", "zoë", "carla", "Lee, Anna", "Bob Ray", "Bob", "@eve", "#tag", "a=b", "1", "2", "3", "40277", "user7"]
    {
        labels.intern(label);
    }
    let mut copy = tempfile::tempfile().unwrap();
    copy.write_all(file.as_ref()).unwrap();
    let write = |(id, number): (String, Option<f64>)| number.map_or(id.clone(), |number| format!("{id}={number}"));
    match read_list(
        &copy,
        &labels,
        &ListOptions { kind: Some(kind), ..ListOptions::default() },
        &ReadLimits::default(),
        Workspace::unbounded(&std::env::temp_dir()),
    ) {
        Ok(list) => list.entries.into_iter().map(write).collect::<Vec<_>>().join(" "),
        Err(error) => error.to_string(),
    }
}

#[track_caller]
fn check(kind: ListKind, expected: &str, files: &[&str]) {
    let faults: Vec<_> =
        files.iter().map(|file| (file, read(kind, file))).filter(|found| found.1 != expected).collect();
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn ids_in_any_dress() {
    check(
        ListKind::Ids,
        "ada zoë",
        &[
            "ada\nzoë",
            "\u{feff}ada\r\n\r\n zoë \r\n",
            "account\nada\nzoë\n",
            "Screen Name\nada\nzoë\n",
            "\"ada\"\n\"zoë\"\n",
            "'ada',\n'zoë',\n",
            "ada, zoë",
            "ada;zoë",
            "ada zoë",
            "[\"ada\",\n \"zoë\"]",
            "['ada', 'zoë']",
            "id,gain\nada,4.5\nzoë,2\n",
            ",0\n0,ada\n1,zoë\n",
            "rank;konto;notiz\n1;ada;ok\n2;zoë;\n",
            "# suspects\nada\nzoë\n",
            "Our report\n\nuser\nada\nzoë\n",
            " kto \n-----\n ada\n zoë\n(2 rows)\n",
            "| id |\n|---|\n| ada |\n| zoë |\n",
            "sep=,\nid\nada\nzoë\n",
            "```\nada\nzoë\n```\n",
            "ada,checked\nzoë,checked\n",
        ],
    );
    assert!(read(ListKind::Ids, b"ada\nzo\xEB\n").starts_with("line 2: the bytes are not valid UTF-8"));
    check(ListKind::Ids, "40277 3", &["konto\n40277\n3\n", "40277.0\n3.0\n", "id,gain\n40277,2\n3,1\n", "40277, 3"]);
    check(ListKind::Ids, "40277 3", &["\"x\"\n\"1\" 40277\n\"2\" 3\n", "0\n40277\n3\n"]);
    check(ListKind::Ids, "", &["", "\n", "id\n"]);
}

#[test]
fn an_id_may_hold_any_mark() {
    check(
        ListKind::Ids,
        "Lee, Anna Bob Ray #tag",
        &["Lee, Anna\nBob Ray\n#tag\n", "id\n\"Lee, Anna\"\nBob Ray\n#tag\n"],
    );
    check(ListKind::Ids, "Bob Ray", &["Bob Ray"]);
    check(ListKind::Ids, "@eve", &["id,gain\n'@eve,2.5\n"]);
    check(ListKind::Costs, "did:plc:a=2", &[r#"{"did:plc:a": 2}"#]);
    check(ListKind::Costs, "Lee, Anna=2 a=b=3", &["Lee, Anna,2\na=b,3\n", "Lee, Anna=2\na=b=3\n"]);
}

#[test]
fn an_unknown_id_is_kept_for_the_request_to_report() {
    check(ListKind::Ids, "Ada zoë", &["Ada\nzoë\n", "id\nAda\nzoë\n"]);
    check(ListKind::Ids, "山田 zoë", &["account\n山田\nzoë\n"]);
    check(ListKind::Ids, "adda Bob Rey", &["adda\nBob Rey\n"]);
    check(ListKind::Costs, "adda=1 zoë=2", &["adda,1\nzoë,2\n", "id;cost\nadda;1\nzoë;2\n"]);
    assert!(read(ListKind::Ids, "source,target\nada,zoë\nzoë,carla\n").contains("name it with `account_column`"));
}

#[test]
fn a_mistyped_first_account_is_no_header() {
    for first in ["4o277", "l", "wer", "ADDA", "Bob Rey", "山田", "user1", "user_l"] {
        check(ListKind::Ids, &format!("{first} 3 2"), &[&format!("{first}\n3\n2\n")]);
        check(ListKind::Ids, &format!("{first} ada"), &[&format!("{first}\nada\n"), &format!("{first},ok\nada,ok\n")]);
        check(ListKind::Shares, &format!("{first} 3"), &[&format!("{first},\n3,2026-03-13T09:30Z\n")]);
    }
    check(ListKind::Ids, "3 2", &["user\n3\n2\n", "user_id\n3\n2\n", "wer,punkte\n3,17\n2,40\n"]);
    check(ListKind::Shares, "3", &["wer,zeit\n3,2026-03-13T09:30Z\n", "zeit,wer\n2026-03-13T09:30Z,3\n"]);
}

#[test]
fn amounts_in_any_dress() {
    check(
        ListKind::Costs,
        "ada=2.5 zoë=1250",
        &[
            "ada,2.5\nzoë,1250\n",
            "ada=2.5\nzoë=1250\n",
            "ada 2.5\nzoë 1250\n",
            "ada: 2.5\nzoë: 1250\n",
            "Konto;Preis\nada;2,5\nzoë;1.250\n",
            "ada\t2,5\nzoë\t1 250\n",
            "cost,account\n$2.50,ada\n\"$1,250\",zoë\n",
            "id,followers,cost\nada,7,2.5\nzoë,9,1250\n",
            "Details,Values\nid,cost\n,$\nada,2.5\nzoë,1250\nTotal,1252.5\n",
            "{\"ada\": 2.5, \"zoë\": 1250}",
            ",id,price\n0,ada,2.5\n1,zoë,1250\n",
        ],
    );
    check(ListKind::Values, "2=3 1=2", &["2,3\n1,2\n", "value,id\n3,2\n2,1\n"]);
    for (file, mention) in [
        ("ada,2,5\nzoë,1,5\n", "decimals with a point"),
        ("id,cost\nada,2,5\n", "line 2"),
        ("id,cost\nada,\"1,250\"\n", "`decimal=point`"),
        ("ada,1\nada,2\n", "two numbers"),
        ("ada,1\nzoë,\n", "line 2"),
        ("id,cost\nada,about 2\nzoë,1\n", "line 2"),
        ("id,likes,age\nada,1,2\n", "call it `cost`"),
        ("ada\nzoë\n", "a,2.5"),
    ] {
        assert!(read(ListKind::Costs, file).contains(mention), "{file}: {}", read(ListKind::Costs, file));
    }
}

#[test]
fn an_account_that_looks_like_a_comment_counts_among_numbers() {
    check(ListKind::Values, "#tag=50 1=3", &["#tag,50\n1,3\n", "#id,value\n#tag,50\n1,3\n", "#tag 50\n1 3\n"]);
    check(ListKind::Values, "1=3 #tag=50", &["1,3\n#tag,50\n#other,7\n"]);
}

#[test]
fn a_dict_may_leave_no_amount_out() {
    assert!(read(ListKind::Costs, r#"{"ada": 2, "carla": null}"#).contains("not an account and a number"));
}
