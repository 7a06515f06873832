//! Share logs: their times, their odd rows, and what is refused.

use chrono::{DateTime, FixedOffset};
use counterseed_core::learn::{NOBODY, ORIGINAL};

use super::*;

pub const START: i64 = 1_773_387_600;

pub fn try_log(text: &str, query: &str) -> Result<ReadLog, ReadError> {
    let mut file = tempfile::tempfile().unwrap();
    file.write_all(text.as_bytes()).unwrap();
    read_log(
        &file,
        &serde_urlencoded::from_str(query).unwrap(),
        &ReadLimits::default(),
        Workspace::unbounded(&std::env::temp_dir()),
    )
}

/// Each item as `account@minute<parent …`, with `?` for what is not known.
pub fn shares_of(log: &ReadLog) -> Vec<String> {
    let name = |node| if node == NOBODY { "?" } else { log.log.accounts.get(node) };
    let shown = |share: &counterseed_core::learn::Share| {
        let minute =
            if share.is_dated() { ((share.time as f64 / 1e9 - START as f64) / 60.0).to_string() } else { "?".into() };
        let parent = if share.parent == ORIGINAL { String::new() } else { format!("<{}", name(share.parent)) };
        format!("{}@{minute}{parent}", name(share.account))
    };
    log.log.items().map(|(_, shares)| shares.iter().map(shown).collect::<Vec<_>>().join(" ")).collect()
}

/// Rows are `item,account,minute,parent`, and the minute becomes a Unix time.
fn log(rows: &str) -> String {
    let row = |row: &str| {
        let mut cells: Vec<String> = row.split(',').map(String::from).collect();
        cells[2] = cells[2].parse().map_or(cells[2].clone(), |minute: i64| (START + 60 * minute).to_string());
        cells.join(",") + "\n"
    };
    "item,account,time,parent\n".to_owned() + &rows.split(' ').map(row).collect::<String>()
}

fn refusal(text: &str, query: &str) -> String {
    let fitted = try_log(text, query).and_then(|read| {
        read.fit(&read.log.whole(), None, &ReadLimits::default(), Workspace::unbounded(&std::env::temp_dir()))
    });
    fitted.unwrap_err().to_string()
}

#[test]
fn every_usual_spelling_of_time_gives_the_same_log() {
    let at = |minute: i64, hours: i32| {
        DateTime::from_timestamp_secs(START + 60 * minute)
            .unwrap()
            .with_timezone(&FixedOffset::east_opt(hours * 3600).unwrap())
    };
    let spellings = [
        "%+",
        "%FT%T%.3f%z",
        "%F %T%:z",
        "%a %b %d %T %z %Y",
        "%a, %d %b %Y %T %z",
        "%s",
        "%s000",
        "%s000000",
        "%s.0",
        "%s000000000",
    ];
    for (offset, spelling) in
        spellings.iter().map(|spelling| (1, *spelling)).chain([(0, "%F %T"), (0, "%d.%m.%Y %H:%M"), (0, "%FT%TZ")])
    {
        let [post, one, other] =
            [(0, 0), (5, 2), (90, -7)].map(|(minute, hours)| at(minute, offset * hours).format(spelling));
        let text = format!("time;parent;item;account\n{other};b;1;c\n{post};;1;a\n{one};a;1;b\n");
        assert_eq!(shares_of(&try_log(&text, "").unwrap()), ["a@0 b@5<a c@90<b"], "{text}");
    }
    let mixed = "item,account,time,parent\n1,a,1773387600,\n1,b,2026-03-13 08:45+01:00,a\n1,c,1773387960000,a\n";
    assert_eq!(shares_of(&try_log(mixed, "").unwrap()), ["a@0 b@5<a c@6<a"]);
}

#[test]
fn a_doubtful_date_or_zone_is_settled_by_an_option_or_refused() {
    let text = "item,account,time,parent\n1,a,03/04/2026 02:40,\n1,b,04/04/2026 02:40,a\n";
    assert!(refusal(text, "").contains("`dates=day_first` or `dates=month_first`"));
    assert_eq!(shares_of(&try_log(text, "dates=day_first&zone=-05:00").unwrap()), ["a@30240 b@31680<a"]);
}

#[test]
fn each_odd_row_is_handled_and_counted() {
    for (rows, shares, warning) in [
        ("1,a,0, 1,b,,a 1,c,5,b", "a@0 c@5<b b@?<a", "1 share was given with a missing time"),
        ("1,a,0, 1,b,9,c 1,b,5,a 1,c,1,a 1,b,5,a", "a@0 c@1<a b@5<a", "2 repeated shares were dropped"),
        ("1,b,5,a 1,c,6,a", "b@5<a c@6<a", "1 parent was missing from the shares"),
        ("1,a,0, 1,b,5,a 1,c,3,b", "a@0 c@3<b b@5<a", "1 reshare was dated before the parent's share"),
        ("1,a,0, 1,[deleted],1,a 1,[deleted],2,a 1,,3,a", "a@0 ?@1<a ?@2<a ?@3<a", "3 shares were made by a deleted"),
        ("1,a,0, 1,b,1,[deleted] 1,c,2,b", "a@0 b@1<? c@2<b", "1 reshare was taken from a deleted or unknown parent"),
        ("1,a,0,a 1,b,1,a", "a@0 b@1<a", "1 share was given the sharer itself"),
        ("1,7,0,0 1,8,1,7", "7@0 8@1<7", "1 share was given the parent `0`"),
        ("1,7,0,-1 1,8,1,7", "7@0 8@1<7", "1 share was given the parent `-1`"),
        ("1,a,0,ROOT 1,b,1,a 1,c,2,none", "a@0 b@1<a c@2", "1 share was given the parent `ROOT`"),
        ("1,7,0,NaN 1,8,1,7.0", "7@0 8@1<7", "floats were read as whole numbers"),
        ("1,a,0, ,x,1,a 1,b,1,a", "a@0 b@1<a", "1 row was skipped for an empty item, starting with line 3"),
    ] {
        let read = try_log(&log(rows), "").unwrap();
        assert_eq!(shares_of(&read), [shares], "{rows}");
        assert!(read.warnings.len() == 1 && read.warnings[0].contains(warning), "{rows}: {:?}", read.warnings);
        assert!(
            read.fit(&read.log.whole(), None, &ReadLimits::default(), Workspace::unbounded(&std::env::temp_dir()))
                .is_ok(),
            "{rows}"
        );
    }
}

/// Rows of plain numerals take a faster way once the sample has been read.
#[test]
fn numerals_are_read_as_any_other_cells_are() {
    let rows = (0..3000).map(|row| {
        let [account, time, parent] =
            [(row, 7), (row, 11), (row / 10 * 10, 13)].map(|(number, gap)| Some(number).filter(|_| row % gap > 0));
        let cell = |number: Option<i32>| number.map_or(String::new(), |number| number.to_string());
        format!("{},{},{},{}", row / 10, cell(account), cell(time), cell(parent))
    });
    let text = log(&rows.collect::<Vec<_>>().join(" "));
    let [fast, slow] = [text.clone(), text.replace(',', ", ")].map(|text| try_log(&text, "").unwrap());
    assert_eq!((shares_of(&fast), &fast.warnings), (shares_of(&slow), &slow.warnings));
    assert!(refusal(&(text + "5,6,7,8\n"), "").starts_with("line 3002 (`5 6 7 8`): `7` is not a time"));
}

#[test]
fn what_cannot_be_read_is_refused_with_its_reason() {
    let swapped = log(&(0..12).map(|row| format!("1,star,{row},fan{row}")).collect::<Vec<_>>().join(" "));
    let one_a_row = log(&(0..30).map(|row| format!("{row},a{row},{row},b")).collect::<Vec<_>>().join(" "));
    for (text, query, reason) in [
        (log("1,a,0, 1,b,soon,a 1,c,1,a"), "", "line 3 (`1 b soon a`): `soon` is not a time"),
        (log("1,a,0, 1,b,1,a,b"), "", "line 3 (`1 b 1773387660 a b`): this row has more cells"),
        (log("1,a,, 1,b,,a"), "time=time", "no share with a time"),
        (log("1,a,0, 2,b,1,"), "", "no reshare to learn from"),
        (log("1,1.2E+17,0, 1,5,1,1.2E+17"), "", "has been rounded"),
        (log("1,ann,0, 1,bob,1,1234"), "", "name accounts in different ways"),
        (log("1,a,0,"), "account=who", "`account`: there is no column `who`"),
        (swapped, "", "the wrong way round"),
        (one_a_row, "", "no two rows have the same `item`"),
        (
            "account,time,parent\na,1773387600,b\n".into(),
            "",
            "no column says what was shared; name that column with `item`",
        ),
        ("source,target\na,b\n".into(), "", "no column says what was shared"),
        ("1,5,1773387600,6\n1,7,1773387601,5\n".into(), "", "The columns are `1` (`1`), `2` (`5`)"),
        (
            "item,user,actor,time\n1,a,b,1773387600\n1,c,d,1773387600\n".into(),
            "",
            "more than one column could say who shared",
        ),
        (
            "item,user,date,timestamp,parent\n1,a,2026-03-01 10:00,2026-03-02 11:00,b\n".into(),
            "",
            "the times of the shares with `time`",
        ),
        (
            "id,user,time,parent_post_id\n1,a,1773387600,\n1,b,1773387601,1\n".into(),
            "",
            "another account's post has the id `1`",
        ),
        ("<graphml></graphml>".into(), "", "this file is in a format for graphs"),
        ("item,account,time,parent\n".into(), "", "holds no shares"),
    ] {
        let refusal = refusal(&text, query);
        assert!(refusal.contains(reason), "{text}: {refusal}");
    }
}

#[test]
fn options_name_the_columns() {
    let plain = "7 a 1773387600\n7 b 1773387900 a\n";
    assert_eq!(shares_of(&try_log(plain, "item=1&account=2&time=3&parent=4").unwrap()), ["a@0 b@5<a"]);
    let odd = "Was,Wer,Wann,Woher\n7,a,1773387600,\n7,b,1773387900,a\n";
    assert_eq!(shares_of(&try_log(odd, "item=was&account=wer&time=wann&parent=woher").unwrap()), ["a@0 b@5<a"]);
    assert_eq!(shares_of(&try_log(&log("1,a,0, 1,b,5,a"), "parent=none").unwrap()), ["a@0 b@5<?"]);
}

#[test]
fn a_share_log_is_told_from_a_table_of_arcs_that_has_ids_and_times() {
    let is_log = |text: &str, query: &str| {
        let mut file = tempfile::tempfile().unwrap();
        file.write_all(text.replace('|', "\n").replace('T', "17733876").as_bytes()).unwrap();
        let options = serde_urlencoded::from_str(query).unwrap();
        let folder = std::env::temp_dir();
        let tell = |kind| Ok(matches!(kind, FileKind::ShareLog));
        read_either(&file, &options, &ReadLimits::default(), Workspace::unbounded(&folder), tell).unwrap()
    };
    let plain = "item,account,time,parent|x,a,T00,|x,b,T01,a|x,c,T02,b";
    for log in [
        plain,
        "Our shares||Story;User;Created at;Via|x;a;T00;|x;b;T01;a",
        "item,account,kiedy,parent|x,a,2026-03-13 07:40,|x,b,2026-03-13 07:45,a",
        "comment_id,parent_id,author,time|c1,,a,T00|c2,c1,b,T01",
        "item,account,time|1,2,T00|1,3,T01",
        "post_id,user_id,timestamp|1,2,T00|1,3,T01",
        "item,account,time,parent|x,a,soon,|x,b,later,a",
        "id,user,retweeted_user,retweeted_status_id,created_at|11,b,a,10,T00|12,c,a,10,T01",
        "canonical_url,from_user_id,to_user_id,created_at|x,1,2,T00|x,1,3,T01",
        r#"{"shares": [{"item": 1, "account": "b", "time": T00, "parent": "a"}]}"#,
    ] {
        assert!(is_log(log, ""), "{log}");
    }
    for arcs in [
        "a b|b c",
        "source,target,time|a,b,T00",
        "id,source,target,time|1,a,b,T00|2,a,c,T01",
        "tweet_id,source,target,time|1,a,b,T00|1,a,c,T00",
        "source,target,probability,topic,time|a,b,0.5,x,T00|a,c,0.5,x,T01",
        "user,retweeted_user,link,time|b,a,x1,T00|c,a,x2,T01",
        "user,mentioned_user,hashtag,time|a,b,x,T00|a,c,x,T01",
        r#"{"edges": [["a", "b"]]}"#,
        "digraph { a -> b }",
    ] {
        assert!(!is_log(arcs, ""), "{arcs}");
    }
    assert!(!is_log(plain, "probability=0.1") && !is_log(plain, "source=parent&target=account"));
    assert!(is_log("1,2,3,4", "item=1") && is_log("a b", "probability=learned"));
}

#[test]
fn a_spreadsheets_error_is_no_item() {
    let rows = log("x,a,0, x,b,1,a #REF!,c,2,");
    assert!(refusal(&rows, "").contains("a formula gave the error `#REF!`"));
    assert_eq!(shares_of(&try_log(&rows, "ids=verbatim").unwrap()).len(), 2);
}

#[test]
fn no_error_that_a_workbook_can_hold_is_an_account() {
    use calamine::CellErrorType::*;
    let errors =
        [Div0, Name, Null, Num, Ref, Value, GettingData, Spill, Calc, Blocked, Unknown, Field, Connect, Busy, Python];
    for error in errors.iter().map(ToString::to_string).chain(["#GETTING_DATA".into()]) {
        let rows = log(&format!("x,a,0, x,{error},1,a"));
        assert!(refusal(&rows, "").contains(&format!("a formula gave the error `{error}`")), "{error}");
    }
}

#[test]
fn a_link_is_one_item_whatever_tracks_its_readers() {
    let links = [
        "https://daily.example/a?id=7",
        "https://Daily.Example/a/?utm_source=x&id=7&fbclid=Zq",
        "https://daily.example/a?id=7&amp;UTM_medium=y",
        "https://daily.example/a?id=8",
        "https://daily.example/A/?",
        "https://daily.example/b?s=20",
        "https://mobile.x.com/b?s=20&t=abc",
        "tag/?utm_source=x",
    ];
    let text = log(&Vec::from_iter(links.iter().zip(0..).map(|(link, row)| format!("{link},a{row},{row},"))).join(" "));
    let items = |query| Vec::from_iter(try_log(&text, query).unwrap().log.items().map(|item| item.0.to_owned()));
    let plain = [links[0], links[3], "https://daily.example/A", links[5], "https://mobile.x.com/b", links[7]];
    assert_eq!([items(""), items("ids=verbatim")], [&plain[..], &links]);
}

#[test]
fn a_stand_in_is_no_account() {
    for (rows, shares) in [
        ("1,-1,0, 1,a,0,-1 1,b,1,a", "a@0 b@1<a"),
        ("1,a,0, 1,-1,1,a 1,-1,2,a 1,b,3,-1", "a@0 ?@1<a ?@2<a b@3<?"),
        ("1,a,0, 1,Hidden_user,1,a 1,b,2,Unknown_Sender", "a@0 ?@1<a b@2<?"),
    ] {
        let read = try_log(&log(rows).replace('_', " "), "").unwrap();
        assert_eq!(shares_of(&read), [shares]);
        assert!(!read.warnings.is_empty());
    }
}

#[test]
fn the_row_of_a_stand_in_does_not_move_the_posts_that_reshares_tell_of() {
    super::history::assert_history(
        "item,account,time,parent,retweeted_status_created_at
         1,-1,T0,,
         2,-1,T20,,
         1,bob,T5,ann,T0
         1,cy,T9,ann,T0
         2,ann,T30,bob,T20",
    );
}

#[test]
fn what_a_collector_lost_is_a_warning_that_names_the_cause() {
    // The delays run from a second to a week, each item's a little differently.
    let warnings = |is_kept: &dyn Fn(i64, i64) -> bool, tick: i64| {
        let mut text = "item,account,time,parent\n".to_owned();
        for item in 0..40 {
            let posted = START + item * 100_003;
            text += &format!("{item},poster,{},\n", posted / tick * tick);
            let count = 15 + item;
            for fan in 0..count {
                let share = (fan as f64 + 0.02 + (item * 17 % 40) as f64 / 41.0) / count as f64;
                let delay = (1800.0 * (share / (1.0 - share)).powf(0.9)) as i64;
                if is_kept(count - fan, delay) {
                    text += &format!("{item},fan{fan},{},poster\n", (posted + delay) / tick * tick);
                }
            }
        }
        let read = try_log(&text, "").unwrap();
        let fitted =
            read.fit(&read.log.whole(), None, &ReadLimits::default(), Workspace::unbounded(&std::env::temp_dir()));
        Vec::from_iter(fitted.unwrap().warnings.iter().map(ToString::to_string)).join("; ")
    };
    assert_eq!(warnings(&|_, _| true, 1), "");
    assert!(warnings(&|_, delay| delay <= 3600, 1).contains("followed for only 60 minutes"));
    assert!(warnings(&|from_the_end, _| from_the_end <= 25, 1).contains("30 items have exactly 25 reshares"));
    assert!(warnings(&|_, _| true, 3600).contains("rounded to 60 minutes"));
}
