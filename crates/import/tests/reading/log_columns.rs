//! The columns of logs that are no known export.

use counterseed_import::ReadError;

use super::history::{HISTORY, assert_history, assert_history_with, dated, told};
use super::logs::{START, shares_of, try_log};

/// The options that the refusal asks for.
#[track_caller]
fn asked(text: &str) -> String {
    let Err(ReadError::Invalid(question)) = try_log(&dated(text), "") else { panic!("{text} was not refused") };
    assert!(!question.columns.is_empty(), "{question}");
    Vec::from_iter(question.hints.iter().map(|hint| &hint.option[..])).join(" ")
}

#[test]
fn tables_that_people_make() {
    let rows = "1,ann,T0,\n1,bob,T5,ann\n1,cy,T9,ann\n2,bob,T20,\n2,ann,T30,bob";
    for header in [
        "cascade_id,user_id,timestamp,parent_id",
        "post_id,user,created_at,retweeted_user",
        "url,username,date,via",
        "Claim,Shared by,Shared at,Shared from",
        "story,sharer,when,original_author",
        "item,target,time,source",
        "item,user,time,source",
        "message_id,to,ts,from",
        "root_id,user,time,parent",
        "original_tweet_id,user,time,retweeted_from",
        "Story,Who,When,From",
        "item,child,time,parent",
        "Exported on Friday\n\nrumour,account,time,parent_account",
    ] {
        assert_history(&format!("{header}\n{rows}"));
    }
    assert_history(
        "post_id,author,posted_at,reposted_by,reposted_at
         1,ann,T0,,\n1,ann,T0,bob,T5\n1,ann,T0,cy,T9\n2,bob,T20,,\n2,bob,T20,ann,T30",
    );
}

#[test]
fn the_documented_names_beat_their_rivals() {
    let read = assert_history(
        "item,user,account,created_at,time,parent\n1,cy,ann,OLD,T0,\n1,ann,bob,OLD,T5,ann\n1,bob,cy,OLD,T9,ann
         2,cy,bob,OLD,T20,\n2,bob,ann,OLD,T30,bob",
    );
    assert!(read.warnings[0].contains("and not the column `created_at`"), "{:?}", read.warnings);
}

#[test]
fn plain_names_for_the_post_that_was_reshared() {
    let rows = "901,T0,ann,OLD,,,\n902,T5,bob,OLD,901,T0,ann\n903,T9,cy,OLD,901,T0,ann\n904,T20,bob,OLD,,,\n905,T30,ann,OLD,904,T20,bob";
    for header in [
        "tweetid,tweet_time,userid,account_creation_date,retweet_tweetid,original_time,retweet_userid",
        "uri,createdAt,author_handle,author_createdAt,repost_of,original_created_at,reposted_from",
        "id,time,user,joined,original_post_id,x,y",
    ] {
        assert_eq!(assert_history(&format!("{header}\n{rows}")).warnings, [""; 0]);
    }
    let unknown = format!("nr,kiedy,kto,a,skąd,b,c\n{rows}");
    assert_eq!(asked(&unknown), "account");
    assert_history_with(&unknown, "account=kto&time=kiedy&parent=skąd&post=nr");
}

#[test]
fn a_parent_that_is_a_post_gives_its_author_and_leads_to_the_item() {
    let text =
        dated("id,parent_id,author,created_at\n3,2,cy,T9\n1,,ann,T0\n2,1,bob,T5\n5,4,ann,T30\n7,8,x,T0\n8,7,y,T5");
    assert_eq!(shares_of(&try_log(&text, "").unwrap()), ["ann@0 bob@5<ann cy@9<bob", "x@0<y y@5<x", "ann@30<?"]);
}

#[test]
fn what_names_leave_open_or_cells_speak_against_is_asked() {
    let rows = "1,x,11,T0,,web\n2,x,12,T5,11,web\n3,x,13,T9,11,ios\n4,y,12,T20,,web\n5,y,11,T30,12,web";
    for (header, options, answer) in [
        ("id,item,user_id,time,parent_id,app", "post", "post=none"),
        ("post_id,url,user,time,parent,app", "item", "item=url"),
        ("tweet_id,thread,user,time,parent,app", "item", "item=thread"),
        ("story,claim,user,time,parent,app", "item", "item=claim"),
        ("user,item,author,time,parent,app", "account parent", "account=author"),
        ("n,item,user,time,whence,via", "account parent", "parent=whence"),
        ("n,item,user_id,time,retweeted_screen_name,app", "account parent", "parent=retweeted_screen_name"),
        ("n,item,user,retweet_created_at,parent,app", "time", "time=4"),
        ("n,item,user,seen,parent,app", "time", "time=seen"),
    ] {
        let text = format!("{header}\n{rows}");
        assert_eq!(asked(&text), options, "{header}");
        assert_history_with(&text, answer);
    }
    let by_posts = "nr,item,user,time,parent\n1,x,ann,T0,\n2,x,bob,T5,1\n3,x,cy,T9,1\n4,y,bob,T20,\n5,y,ann,T30,4";
    assert_eq!(asked(&by_posts.replace("ann", "11").replace("bob", "12").replace("cy", "13")), "post");
    assert_history_with(by_posts, "parent=parent&post=nr");
    assert_eq!(asked("item,account,time,parent\n1,,T0,\n1,,T5,ann"), "account");
    assert_eq!(asked("item,retweeter,time\n1,\"['bob', 'cy']\",T5"), "account");
}

#[test]
fn an_id_names_the_account_whatever_becomes_of_its_handle() {
    let text = "item,screen_name,time,retweeted_screen_name,user_id,retweeted_user_id
                1,ann,T0,,11,\n1,bob,T5,ann,12,11\n1,cy,T9,ann,13,11\n2,rob,T20,,12,\n2,annie,T30,rob,11,12";
    assert_eq!(assert_history(text).log.accounts.len(), 3);
    let by_handle = try_log(&dated(text), "account=screen_name").unwrap();
    assert_eq!(shares_of(&by_handle)[1], "rob@20 annie@30<rob");
}

#[test]
fn a_post_that_is_only_in_its_reshares_keeps_its_time() {
    let header = "retweeted_status_id,user,created_at,retweeted_user,retweeted_status_created_at";
    let rows = "1,bob,T5,ann,T0\n1,cy,T9,ann,T0\n1,ann,T20,ann,T0\n2,ann,T30,bob,T20";
    assert_history(&format!("{header}\n{rows}"));
    let spelt = |time: &dyn Fn(i64) -> String| {
        let rows = [0, 5, 9, 20, 30]
            .iter()
            .fold(rows.to_owned(), |rows, &minute| rows.replace(&format!("T{minute}"), &time(minute)));
        format!("{header}\n{rows}")
    };
    assert_history(&spelt(&|minute| ((START + 60 * minute) * 1000).to_string()));
    // Only the column settles which of these numbers is the year.
    let short = spelt(&|minute| format!("13/03/26 {}:{:02}", 7 + (40 + minute) / 60, (40 + minute) % 60));
    assert_eq!(told(&try_log(&short, "").unwrap()), HISTORY);
}
