//! Lists of accounts with the times at which they shared.

use std::io::Write;

use chrono::{DateTime, FixedOffset, Utc};
use counterseed_core::graph::Labels;
use counterseed_import::ReadLimits;
use counterseed_import::{ReadError, ReadList, Workspace, read_list};
use rand::{RngExt, SeedableRng};

/// 09:30 and 21:05:10 UTC on 13 March 2026.
const BOTH: &str = "ada 03-13 09:30:00, zoë 03-13 21:05:10";

fn try_read(file: &str, query: &str) -> Result<ReadList, ReadError> {
    let mut labels = Labels::default();
    for label in ["ada", "zoë", "Bob Ray", "did:plc:a", "1", "2", "3", "13", "2026"] {
        labels.intern(label);
    }
    let mut copy = tempfile::tempfile().unwrap();
    copy.write_all(file.as_bytes()).unwrap();
    let options = serde_urlencoded::from_str(&format!("kind=shares&{query}")).unwrap();
    read_list(&copy, &labels, &options, &ReadLimits::default(), Workspace::unbounded(&std::env::temp_dir()))
}

/// Each account with its time in 2026, or the error.
fn read(file: &str, query: &str) -> String {
    let shown = |list: ReadList| {
        let time = |id| list.shared_at.get(id).map(|time| time.format(" %F %T").to_string().replace("2026-", ""));
        let entries = list.entries.iter().map(|(id, _)| id.clone() + &time(id).unwrap_or_default());
        entries.collect::<Vec<_>>().join(", ")
    };
    try_read(file, query).map_or_else(|error| error.to_string(), shown)
}

fn warnings(file: &str) -> String {
    try_read(file, "").unwrap().warnings.join("\n")
}

fn table([first, second]: [&str; 2]) -> String {
    format!("account\ttime\nada\t{first}\nzoë\t{second}\n")
}

#[track_caller]
fn check(expected: &str, files: impl IntoIterator<Item = impl AsRef<str>>) {
    let outcomes = files.into_iter().map(|file| (file.as_ref().to_owned(), read(file.as_ref(), "")));
    let faults: Vec<_> = outcomes.filter(|found| found.1 != expected).collect();
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn spellings_with_a_zone_bring_no_warning() {
    let files = [
        ["2026-03-13T09:30:00Z", "2026-03-13T21:05:10.000Z"],
        ["2026-03-13 10:30:00+01", "2026-03-14T02:35:10+0530"],
        ["2026-03-13t04:30−05:00", "20260313T210510Z"],
        ["Fri Mar 13 09:30:00 +0000 2026", "Fri Mar 13 14:05:10 PDT 2026"],
        ["Fri, 13 Mar 2026 09:30:00 GMT", "13/Mar/2026:22:05:10 +0100"],
        ["Fri Mar 13 2026 10:30:00 GMT+0100 (Mitteleuropäische Normalzeit)", "2026-03-13T22:05:10+01:00[Europe/Paris]"],
        ["2026-03-13 03:30:00 -0600 CST", "2026-03-14 00:05:10 +0300 +03"],
        ["Mar 13, 2026 · 9:30 AM UTC", "March 13th, 2026 at 4:05:10\u{202f}pm EST"],
        ["13.03.2026 10:30 MEZ", "13.03.2026 23:05:10 UTC+2"],
        ["1773394200", "1773435910000"],
        ["1773394200000000", "1773435910000000000"],
        ["1,773,394,200", "1.77343591e+09"],
    ]
    .map(table);
    check(BOTH, &files);
    files.iter().for_each(|file| assert_eq!(warnings(file), "", "{file}"));
}

#[test]
fn a_time_with_no_zone_is_utc_with_a_warning() {
    let files = [
        ["2026-03-13 09:30", "2026/3/13 21:05:10"],
        ["3/13/2026 9:30 AM", "3/13/2026, 9:05:10 PM"],
        ["13/03/26 09:30", "13/03/26 21:05:10"],
        ["13-Mar-26 9:30", "13 March 2026 21:05:10"],
        ["13.3.2026 9.30", "Freitag, 13. März 2026 um 21:05:10 Uhr"],
        ["13 mars 2026 à 9h30", "13 de marzo de 2026, 9:05:10 p. m."],
        ["2026年3月13日 9:30", "2026. 3. 13. 오후 9:05:10"],
        ["9:30 AM - 13 Mar 2026", "2026-03-13_21-05-10"],
        ["202603130930", "20260313210510"],
        ["46094.395833333", "46094,878587963"],
    ]
    .map(table);
    check(BOTH, &files);
    files.iter().for_each(|file| assert!(warnings(file).contains("2 times were given with no zone"), "{file}"));
    check("ada 03-13 00:10:00, zoë 03-13 12:10:00", [table(["3/13/2026 12:10 AM", "3/13/2026 12:10 PM"])]);
    assert!(warnings(&table(["2026-03-13", "2026-03-14 10:00"])).contains("1 date was given with no time of day"));
}

#[test]
fn any_time_that_chrono_writes_is_read_back() {
    let mut random = rand::rngs::StdRng::seed_from_u64(1);
    for format in ["%+", "%s", "%a %b %d %T %z %Y", "%a, %-d %b %Y %T %z", "%B %-d, %Y %r %:z", "%Y%m%dT%H%M%S%z"] {
        for _ in 0..300 {
            let time = DateTime::<Utc>::from_timestamp(random.random_range(700_000_000..4_000_000_000), 0).unwrap();
            let zone = FixedOffset::east_opt(random.random_range(-48..=56) * 900).unwrap();
            let cell = time.with_timezone(&zone).format(format).to_string();
            assert_eq!(counterseed_import::read_time(&cell, &Default::default()).unwrap(), (time, vec![]), "{cell}");
        }
    }
}

#[test]
fn the_column_settles_day_and_month_or_is_refused() {
    check(
        "ada 02-01 00:00:00, zoë 02-13 00:00:00",
        [["01/02/2026", "13/02/2026"], ["02/01/2026", "02/13/2026"]].map(table),
    );
    check("ada 01-01 00:00:00, zoë 03-03 00:00:00", [table(["01/01/2026", "3.3.2026"])]);
    let doubtful = table(["01/02/2026", "02/02/2026"]);
    assert!(read(&doubtful, "").starts_with("`01/02/2026` in line 2 could be day-first or month-first"));
    assert_eq!(read(&doubtful, "dates=day_first"), "ada 02-01 00:00:00, zoë 02-02 00:00:00");
    assert_eq!(read(&doubtful, "dates=month_first"), "ada 01-02 00:00:00, zoë 02-02 00:00:00");
    let mixed = read(&table(["13/02/2026", "02/14/2026"]), "");
    assert!(mixed.starts_with("line 3") && mixed.ends_with("than `13/02/2026` in line 2"), "{mixed}");
    assert!(read(&table(["13/02/2026", "14/02/2026"]), "dates=month_first").ends_with("than `dates`"));
    let short = table(["26-03-13", "26-03-14"]);
    assert!(read(&short, "").contains("could be day-first or year-first"));
    assert_eq!(read(&short, "dates=year_first"), "ada 03-13 00:00:00, zoë 03-14 00:00:00");
    // The row that settles it lies beyond the sample.
    let long = format!("id,time\n{}zoë,13/02/2026\n", "ada,01/02/2026\n".repeat(3000));
    assert!(read(&long, "").starts_with("ada 02-01"));
}

#[test]
fn the_time_is_found_in_any_layout() {
    check(
        BOTH,
        [
            "ada,2026-03-13T09:30:00Z\nzoë,2026-03-13T21:05:10Z\n",
            "Accounts\n\nada,1773394200\nzoë,1773435910\n",
            "1773394200;ada\n1773435910;zoë\n",
            "ada 2026-03-13 09:30\nzoë 2026-03-13 21:05:10\n",
            "account time\nada Fri Mar 13 09:30:00 +0000 2026\nzoë Fri Mar 13 21:05:10 +0000 2026\n",
            "2026-03-13 09:30 ada\n2026-03-13 21:05:10 zoë\n",
            "ada: 2026-03-13 9:30 AM\nzoë: 2026-03-13 9:05:10 PM\n",
            "user,when\nada,Mar 13, 2026 9:30 AM\nzoë,Mar 13, 2026 9:05:10 PM\n",
            "user,when\nada,3/13/2026, 9:30 AM\nzoë,3/13/2026, 9:05:10 PM\n",
            "Konto;Datum;Uhrzeit;Notiz\nada;13.03.2026;09:30;\nzoë;13.03.2026;21:05:10;ok\n",
            "username,date,time,timezone\nada,2026-03-13,10:30:00,+0100\nzoë,2026-03-13,21:05:10,UTC\n",
            "ada,2026-03-13,10:30:00,+0100\nzoë,2026-03-13,21:05:10,+0000\n",
            "id,date,time,half\nada,2026-03-13,9:30,AM\nzoë,2026-03-13,9:05:10,PM\n",
            "id,local_time,utc_offset\nada,2026-03-13 10:30,+01:00\nzoë,2026-03-13 16:05:10,-05:00\n",
            "from_id,date,forward_date\nada,1773394200,1773300000\nzoë,1773435910,1773300000\n",
            "id,Time (GMT+1)\nada,2026-03-13 10:30\nzoë,2026-03-13 22:05:10\n",
            "author.created_at,author.username,created_at,retrieved_at\n\
             2011-01-01,ada,2026-03-13 09:30,2026-04-01\n2012-01-01,zoë,2026-03-13 21:05:10,2026-04-01\n",
            "created_at,handle,reposted_at\n2026-03-01,ada,2026-03-13 09:30\n2026-03-01,zoë,2026-03-13 21:05:10\n",
            "user,day,timestamp,created_utc\nada,2026-03-13,2026-03-13T09:30Z,1773394200\n\
             zoë,2026-03-13,2026-03-13T21:05:10Z,1773435910\n",
            "Shares so far\n\nwho,when,likes\nada,2026-03-13 09:30,4\nzoë,2026-03-13 21:05:10,5\n",
            "| account | shared_at |\n|---|---|\n| ada | 2026-03-13 09:30 |\n| zoë | 2026-03-13 21:05:10 |\n",
            r#"{"ada": "2026-03-13T09:30:00Z", "zoë": 1773435910}"#,
        ],
    );
    check("Bob Ray 03-13 09:30:00", ["Bob Ray 13 March 2026 09:30", "Bob Ray,2026-03-13 09:30", "Bob Ray\t1773394200"]);
    check("did:plc:a 03-13 09:30:00", [r#"{"did:plc:a": "2026-03-13T09:30Z"}"#]);
    check(
        "3 03-13 09:30:00, 1 03-13 09:31:00",
        ["3 Mar 13 09:30 2026\n1 Mar 13 09:31 2026\n", "3 1773394200\n1 1773394260"],
    );
}

#[test]
fn other_numbers_and_dates_are_not_taken_for_the_share() {
    let joined = "user,account_created\nada,2011-01-01\nzoë,2012-01-01\n";
    check(
        "ada, zoë",
        [
            "ada\nzoë\n",
            "ada, zoë",
            "user,followers\nada,46094\nzoë,46095\n",
            "user,tweet_id\nada,1773394200000000000\nzoë,1773435910000000000\n",
            "ada,1773394200000000000\nzoë,1773435910000000000\n",
            "user,times_shared,posted\nada,3,true\nzoë,4,false\n",
        ],
    );
    assert!(read(joined, "").contains("`account_created` holds times"));
    assert_eq!(read(joined, "time_column=none"), "ada, zoë");
    let two = "id,date,timestamp\nada,2026-03-01 10:00,2026-03-13 09:30\nzoë,2026-03-02 10:00,2026-03-13 21:05:10\n";
    assert!(read(two, "").contains("both the column `date` and the column `timestamp` hold times"));
    assert_eq!([read(two, "time_column=timestamp"), read(two, "time_column=none")], [BOTH, "ada, zoë"]);
}

#[test]
fn a_column_that_is_passed_over_or_spans_years_is_named() {
    let form = |name| format!("Timestamp,Account,{name}\n2026-03-14T11:00Z,ada,2026-03-13 07:40\n");
    assert!(read(&form("Date of post"), "").contains("both the column `Timestamp` and the column `Date of post`"));
    assert!(warnings(&form("Seen when?")).contains("when each shared, and not the column `Seen when?`"));
    assert!(warnings(&table(["2011-01-01T00:00Z", "2013-01-01T00:00Z"])).contains("from 2011-01-01 to 2013-01-01"));
}

#[test]
fn a_table_of_profiles_or_of_several_items_is_not_taken_for_one_rumour() {
    let profiles = "user,created_at\nada,2011-01-01T00:00Z\nzoë,2019-06-01T00:00Z\n";
    assert!(read(profiles, "").contains("when the accounts were opened"));
    assert_eq!(read(profiles, "time_column=none"), "ada, zoë");
    assert_eq!(read(profiles, "time_column=created_at"), "ada 2011-01-01 00:00:00, zoë 2019-06-01 00:00:00");
    let log = |second: &str| format!("item,account,time\nx,ada,2026-03-13T09:30Z\n{second},zoë,2026-03-13T21:05:10Z\n");
    assert!(read(&log("y"), "").contains("`item` holds several items"));
    assert_eq!(read(&log("x"), ""), BOTH);
}

#[test]
fn a_zone_that_has_several_offsets_must_be_given() {
    for file in [
        "id,time\nada,2026-03-13 03:30 CST\n",
        "id,time,zone\nada,2026-03-13 03:30,America/Nowhere\n",
        "id,Time (CT)\nada,2026-03-13 03:30\n",
        "id,Date (America/Nowhere)\nada,2026-03-13 03:30\n",
        "id,time_mdt\nada,2026-03-13 03:30\n",
    ] {
        assert!(read(file, "").contains("set `zone`"), "{file}");
        assert_eq!(read(file, "zone=-06:00"), "ada 03-13 09:30:00");
    }
    assert_eq!(read(&table(["2026-03-13 10:30", "2026-03-13T21:05:10Z"]), "zone=+01:00"), BOTH);
    assert!(read("ada", "zone=Paris").starts_with("`zone`"));
}

#[test]
fn a_place_has_the_offset_of_the_season() {
    // New York's clocks went forward on 8 March 2026, and those of Paris on the 29th.
    let files = [
        ["2026-03-13T09:30Z[Europe/London]", "2026-03-13T17:05:10[America/New_York]"],
        ["2026-03-13 10:30 Europe/Paris", "13 Mar 2026 5:05:10 PM EDT (america/port-au-prince)"],
        ["2026-03-13 17:30 PST (Asia/Manila)", "2026-03-13 16:05:10 CDT America/Chicago"],
    ];
    check(BOTH, files.map(table));
    check(
        BOTH,
        [
            "id,time,zone\nada,2026-03-13 17:30 PST,Asia/Manila\nzoë,2026-03-13 17:05:10,America/New_York\n",
            "id,Date (America/New_York)\nada,2026-03-13 05:30\nzoë,2026-03-13 17:05:10\n",
        ],
    );
    let round_the_change = table(["2026-03-29 01:30", "2026-03-29 03:30"]);
    assert_eq!(read(&round_the_change, "zone=Europe/Paris"), "ada 03-29 00:30:00, zoë 03-29 01:30:00");
}

#[test]
fn the_option_zone_wins_over_an_abbreviation_but_not_over_an_offset() {
    let in_manila = table(["2026-03-13 17:30 PST", "2026-03-13 22:05:10 +01:00"]);
    assert_eq!([read(&in_manila, "zone=Asia/Manila"), read(&in_manila, "zone=%2B08:00")], [BOTH; 2]);
    assert!(read(&in_manila, "").starts_with("ada 03-14 01:30:00"), "with no option it is the American one");
    assert_eq!(read(&table(["2026-03-13 09:30 UTC", "2026-03-13T21:05:10Z"]), "zone=Asia/Manila"), BOTH);
}

#[test]
fn those_who_were_reposted_are_not_taken_for_those_who_shared() {
    for (names, sharer) in [("retweeter,author", "ada"), ("shared_by,username", "Ada"), ("user,retweeted_user", "Ada")]
    {
        let file = format!("{names},time\n{sharer},zoë,2026-03-13T09:30Z\n");
        assert_eq!(
            [read(&file, ""), read(&file, "account_column=1")],
            [0; 2].map(|_| format!("{sharer} 03-13 09:30:00"))
        );
        assert_eq!(try_read(&file, "").unwrap().shared_from.unwrap()[sharer], "zoë");
        assert!(read(&file, "parent_column=none").contains("name it with `account_column`"), "{file}");
    }
    check(
        "ada 03-13 09:30:00",
        ["13", "1.2K"].map(|count| format!("user,retweeted_user,followers,time\nada,zoë,{count},2026-03-13T09:30Z\n")),
    );
}

#[test]
fn missing_times_and_repeats_are_counted() {
    for missing in ["", "NaT", "null", "0", "0000-00-00 00:00:00", "1970-01-01T00:00:00Z", "0001-01-01T00:00:00"] {
        let file = table(["2026-03-13T09:30Z", missing]);
        check("ada 03-13 09:30:00, zoë", [&file]);
        assert!(warnings(&file).starts_with("1 account was given no time, such as `zoë`"));
    }
    let repeated = "ada,2026-03-13T10:00Z\nada,2026-03-13T09:30Z\nada,\n";
    assert!(read(repeated, "").starts_with("ada 03-13 09:30:00"));
    assert_eq!(warnings(repeated), "1 repeated share was dropped; each account keeps its earliest time");
}

#[test]
fn a_cell_that_is_no_time_is_refused_with_its_line() {
    for (cell, mention) in [
        ("yesterday", "is not a time"),
        ("3 hours ago", "is not a time"),
        ("120", "is not a time"),
        ("2026-03-13 25:00", "is not a time"),
        ("2026-03-13 09:30 +99:00", "is not a time"),
        ("2026-02-30 09:30", "no day of the calendar"),
        ("09:30", "lacks its day"),
        ("Mar 13 09:30:00", "lacks its day"),
        ("2026-03-13 09:30 IST", "how far it is from UTC"),
        ("2026-03-13 09:30 Europe/Nowhere", "how far it is from UTC"),
        ("1.77339E+12", "lost digits"),
    ] {
        for first in ["2026-03-13T09:30Z", ""] {
            let said = read(&table([first, cell]), "");
            assert!(said.starts_with("line 3") && said.contains(mention), "{said}");
        }
    }
    assert!(read("ada,09:30\nzoë,10:15\n", "").contains("lacks its day"));
    assert!(read("konto,kiedy\nada,13 marca 2026 07:40\n", "time_column=kiedy").contains("is not a time"));
    assert!(read("konto,kiedy\nada,13 marca 2026 07:40\n", "").contains("`kiedy` holds times"));
    assert!(read("id,date,time\nada,2026-03-13,0740\n", "").contains("`0740` is not a time"));
    assert_eq!(read(r#"[{"user": {"name": "ada"}, "time": "2026-03-13T09:30Z"}]"#, ""), "ada 03-13 09:30:00");
}

#[test]
fn no_jumble_of_the_parts_of_times_panics() {
    let parts: Vec<_> =
        "0|7|13|24|60|0930|2026|093015|20260313|99999999999999|T|Z|-|+|−|:|.|,|/| |(|]|h|a|m|pm|mar|é|年|UTC|IST|e"
            .split('|')
            .collect();
    let mut random = rand::rngs::StdRng::seed_from_u64(1);
    let mut read = 0;
    for turn in 0..200_000 {
        let jumble: String =
            (0..random.random_range(1..8)).map(|_| parts[random.random_range(0..parts.len())]).collect();
        let cell = ["", "2026-03-13", "2026-03-13T09:30"][turn % 3].to_owned() + &jumble;
        read += usize::from(counterseed_import::read_time(&cell, &Default::default()).is_ok());
    }
    assert!((1000..100_000).contains(&read), "{read}");
}
