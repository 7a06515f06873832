//! One small history in the columns of each platform's exports.
//!
//! Ann posts, and Bob and Cy reshare that after 5 and 9 minutes. After 20, Bob posts something else, which Ann reshares
//! after 30.

use counterseed_import::Message;

use super::logs::{shares_of, try_log};

const HISTORY: [&str; 2] = ["ann@0 bob@5<ann cy@9<ann", "bob@20 ann@30<bob"];

/// `T5` stands for the time after five minutes, and `OLD` for one years before.
fn dated(text: &str) -> String {
    let times = [("T0", "07:40"), ("T5", "07:45"), ("T9", "07:49"), ("T20", "08:00"), ("T30", "08:10")];
    let dated = times
        .iter()
        .fold(text.to_owned(), |text, (mark, time)| text.replace(mark, &format!("2026-03-13T{time}:00.000Z")));
    dated.replace("OLD", "2019-01-02T03:04:05.000Z").lines().map(|line| line.trim().to_owned() + "\n").collect()
}

#[track_caller]
fn assert_history(text: &str) -> Vec<Message> {
    let read = try_log(&dated(text), "").unwrap();
    assert_eq!(shares_of(&read).join(" | ").replace("did:plc:", ""), HISTORY.join(" | "), "{:?}", read.read_as);
    read.warnings
}

#[test]
fn hoaxy() {
    let warnings = assert_history(
        "canonical_url,pubDate,domain,from_user_botscore,from_user_id,from_user_screen_name,id,is_mention,site_type,\
         title,to_user_botscore,to_user_id,to_user_screen_name,tweet_created_at,tweet_id,tweet_type,tweet_url
         http://n.example/1,OLD,n.example,0.1,11,ann,71,true,claim,One,0.2,19,senator,T0,901,origin,http://t.example/901
         http://n.example/1,OLD,n.example,0.1,11,ann,71,false,claim,One,0.2,12,bob,T5,902,retweet,http://t.example/902
         http://n.example/1,OLD,n.example,0.2,12,bob,71,true,claim,One,0.2,19,senator,T5,902,retweet,http://t.example/902
         http://n.example/1,OLD,n.example,0.1,11,ann,71,false,claim,One,0.3,13,cy,T9,903,quote,http://t.example/903
         http://n.example/2,OLD,n.example,0.2,12,bob,72,false,claim,Two,0.3,13,cy,T20,904,reply,http://t.example/904
         http://n.example/2,OLD,n.example,0.2,12,bob,72,false,claim,Two,0.1,11,ann,T30,905,retweet,http://t.example/905",
    );
    assert!(warnings[0].starts_with("3 rows were marked as a mention or a reply"), "{warnings:?}");
}

#[test]
fn twarc() {
    let warnings = assert_history(
        "id,conversation_id,referenced_tweets.replied_to.id,referenced_tweets.retweeted.id,referenced_tweets.quoted.id,\
         author_id,in_reply_to_user_id,in_reply_to_username,retweeted_user_id,retweeted_username,quoted_user_id,created_at,\
         text,source,public_metrics.retweet_count,author.id,author.created_at,author.username,author.name,\
         author.pinned_tweet_id,author.url,__twarc.retrieved_at
         905,905,,904,,11,,,12,bob,,T30,RT two,web,1,11,OLD,ann,Ann A,5,,T30
         904,800,800,,,12,13,cy,,,,T20,two,web,1,12,OLD,bob,Bob B,,,T30
         903,903,,901,,13,,,11,ann,,T9,RT one,web,2,13,OLD,cy,Cy C,,,T30
         902,902,,901,,12,,,11,ann,,T5,RT one,web,2,12,OLD,bob,Bob B,,,T30
         901,901,,,,11,,,,,,T0,one,web,2,11,OLD,ann,Ann A,5,,T30",
    );
    assert_eq!(warnings, [""; 0]);
    assert_history(
        "id,created_at,author_id,author.username,referenced_tweets.retweeted.id
         901,T0,11,ann,\n902,T5,12,bob,901\n903,T9,13,cy,901\n904,T20,12,bob,\n905,T30,11,ann,904",
    );
}

#[test]
fn twitters_first_api_and_rtweet() {
    let rows = "901,T0,ann,OLD,,,\n902,T5,bob,OLD,901,T0,ann\n903,T9,cy,OLD,901,T0,ann\n904,T20,bob,OLD,,,\n905,T30,ann,OLD,904,T20,bob";
    for header in [
        "id_str,created_at,user.screen_name,user.created_at,retweeted_status.id_str,retweeted_status.created_at,retweeted_status.user.screen_name",
        "status_id,created_at,screen_name,account_created_at,retweet_status_id,retweet_created_at,retweet_screen_name",
        "id,created_at,user_screen_name,user_created_at,retweet_or_quote_id,original_created_at,retweet_or_quote_screen_name",
        "id,created_at,account_acct,account_created_at,reblog_id,reblog_created_at,reblog_account_acct",
        "tweetid,tweet_time,userid,account_creation_date,retweet_tweetid,original_time,retweet_userid",
        "uri,createdAt,author_handle,author_createdAt,repost_of,original_created_at,reposted_from",
    ] {
        assert_eq!(assert_history(&format!("{header}\n{rows}")), [""; 0]);
    }
}

#[test]
fn mastodon_flattened_and_as_json() {
    assert_history(
        "id,created_at,in_reply_to_id,in_reply_to_account_id,uri,reblogs_count,edited_at,account.id,account.username,\
         account.acct,account.display_name,account.created_at,account.last_status_at,reblog.id,reblog.created_at,reblog.uri,\
         reblog.account.id,reblog.account.username,reblog.account.acct,application.name
         1,T0,,,https://m.example/1,2,T9,11,x,ann,Ann,OLD,2026-03-13,,,,,,,Web
         2,T5,,,https://m.example/2,0,,12,x,bob,Bob,OLD,2026-03-13,1,T0,https://m.example/1,11,x,ann,Web
         3,T9,,,https://m.example/3,0,,13,y,cy,Cy,OLD,2026-03-13,1,T0,https://m.example/1,11,x,ann,Web
         4,T20,3,13,https://m.example/4,1,,12,x,bob,Bob,OLD,2026-03-13,,,,,,,Web
         5,T30,,,https://m.example/5,0,,11,x,ann,Ann,OLD,2026-03-13,4,T20,https://m.example/4,12,x,bob,Web",
    );
    let toot = |id: u32, time: &str, who: &str, reblog: &str| {
        format!(
            r#"{{"id": "{id}", "created_at": "{time}", "content": "a \"}}\\", "account": {{"acct": "{who}"}}, "reblog": {reblog}}}"#
        )
    };
    let one = toot(1, "T0", "ann", "null");
    let two = toot(4, "T20", "bob", "null");
    let toots = [toot(2, "T5", "bob", &one), toot(3, "T9", "cy", &one), toot(5, "T30", "ann", &two), one, two];
    assert_history(&toots.join("\n"));
    assert_history(&format!("[\n{}\n]", toots.join(",")));
    assert_history(&format!(r#"{{"cursor": "c", "statuses": [{}]}}"#, toots.join(",")));
    let warnings = assert_history(&toots[..3].join("\n"));
    assert!(warnings[0].starts_with("2 parents were missing from the shares, and given the post"), "{warnings:?}");
}

#[test]
fn blueskys_feeds_and_its_stream() {
    assert_history(
        "post.uri,post.cid,post.author.did,post.author.handle,post.author.displayName,post.author.createdAt,\
         post.record.createdAt,post.repostCount,post.indexedAt,reason.$type,reason.by.did,reason.by.handle,reason.by.createdAt,reason.indexedAt
         at://did:plc:1/p/1,c1,did:plc:1,ann,Ann,OLD,T0,2,T0,,,,,
         at://did:plc:1/p/1,c1,did:plc:1,ann,Ann,OLD,T0,2,T0,app.bsky.feed.defs#reasonRepost,did:plc:2,bob,OLD,T5
         at://did:plc:1/p/1,c1,did:plc:1,ann,Ann,OLD,T0,2,T0,app.bsky.feed.defs#reasonRepost,did:plc:3,cy,OLD,T9
         at://did:plc:2/p/2,c2,did:plc:2,bob,Bob,OLD,T20,1,T20,,,,,
         at://did:plc:2/p/2,c2,did:plc:2,bob,Bob,OLD,T20,1,T20,app.bsky.feed.defs#reasonRepost,did:plc:1,ann,OLD,T30",
    );
    let warnings = assert_history(
        "did,uri,kind,commit.collection,commit.record.createdAt,commit.record.subject.uri
         did:plc:ann,at://did:plc:ann/p/1,commit,app.bsky.feed.post,T0,
         did:plc:bob,at://did:plc:bob/r/1,commit,app.bsky.feed.repost,T5,at://did:plc:ann/p/1
         did:plc:dee,at://did:plc:dee/l/1,commit,app.bsky.feed.like,T5,at://did:plc:ann/p/1
         did:plc:cy,at://did:plc:cy/r/1,commit,app.bsky.feed.repost,T9,at://did:plc:ann/p/1
         did:plc:bob,at://did:plc:bob/p/2,commit,app.bsky.feed.post,T20,
         did:plc:ann,at://did:plc:ann/r/2,commit,app.bsky.feed.repost,T30,at://did:plc:bob/p/2",
    );
    assert!(warnings[1].starts_with("1 row was skipped as a like"), "{warnings:?}");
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
fn a_parent_that_is_a_post_gives_its_author_and_leads_to_the_item() {
    let text =
        dated("id,parent_id,author,created_at\n3,2,cy,T9\n1,,ann,T0\n2,1,bob,T5\n5,4,ann,T30\n7,8,x,T0\n8,7,y,T5");
    let read = try_log(&text, "").unwrap();
    assert_eq!(shares_of(&read), ["ann@0 bob@5<ann cy@9<bob", "x@0<y y@5<x", "ann@30<?"]);
    // Here the numbers are accounts, although the rows are numbered too.
    let text = dated("id,item,user_id,time,parent_id\n1,9,3,T0,\n2,9,4,T5,3\n3,8,4,T20,\n4,8,1,T30,4");
    assert_eq!(shares_of(&try_log(&text, "").unwrap()), ["3@0 4@5<3", "4@20 1@30<4"]);
}

#[test]
fn columns_that_only_look_the_part_are_passed_over() {
    // Display names, and R's word for an empty cell.
    assert_history(
        "status_id,created_at,user.name,user.screen_name,retweet_status_id,retweet_name,retweet_screen_name,url,reblog
         901,T0,Same,ann,NA,NA,NA,NA,NA\n902,T5,Same,bob,901,Same,ann,NA,NA\n903,T9,Cy,cy,901,Same,ann,NA,NA
         904,T20,Same,bob,NA,NA,NA,NA,NA\n905,T30,Same,ann,904,Same,bob,NA,NA",
    );
    // A category, a verdict and an app.
    let warnings = assert_history(
        "topic,claim,post_id,user,time,source,via
         polls,true,1,ann,T0,,web\npolls,true,1,bob,T5,ann,web\npolls,true,1,cy,T9,ann,iPhone
         polls,false,2,bob,T20,,web\npolls,false,2,ann,T30,bob,web",
    );
    assert!(
        warnings[0].contains("`post_id` was taken for what was shared, and not the column `topic`"),
        "{warnings:?}"
    );
    // Here the retweet's time is not that of what was retweeted.
    assert_history(
        "tweet_id,author,created_at,retweeter,retweet_created_at\n1,ann,T0,bob,T5\n1,ann,T0,cy,T9\n2,bob,T20,ann,T30",
    );
}

#[test]
fn a_nearer_source_comes_before_the_first_post() {
    let text = dated(
        "did,cid,uri,time,subject.cid,subject.uri,via.cid,via.uri
         did:a,c1,at://did:a/p/1,T0,,,,\ndid:b,c2,at://did:b/r/1,T5,c1,at://did:a/p/1,,
         did:c,c3,at://did:c/r/1,T9,c1,at://did:a/p/1,c9,at://did:d/r/1",
    );
    assert_eq!(shares_of(&try_log(&text, "").unwrap()), ["did:a@0 did:b@5<did:a did:c@9<did:d"]);
}

#[test]
fn the_documented_names_beat_their_rivals() {
    let warnings = assert_history(
        "item,user,account,created_at,time,parent\n1,cy,ann,OLD,T0,\n1,ann,bob,OLD,T5,ann\n1,bob,cy,OLD,T9,ann
         2,cy,bob,OLD,T20,\n2,bob,ann,OLD,T30,bob",
    );
    assert!(warnings[0].contains("and not the column `created_at`"), "{warnings:?}");
}

#[test]
fn reddit() {
    assert_history(
        "id,author,author_fullname,created_utc,link_id,parent_id
         a1,ann,t2_1,T0,,\nb1,bob,t2_2,T5,t3_a1,t3_a1\nb2,cy,t2_3,T9,t3_a1,t3_a1\na2,bob,t2_2,T20,,\nb3,ann,t2_1,T30,t3_a2,t3_a2",
    );
}
