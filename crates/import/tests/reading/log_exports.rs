//! The known exports, each in the shape that its platform writes.

use serde_json::{Value, json};

use super::history::{HISTORY, assert_history, assert_history_with, dated, told};
use super::logs::{START, shares_of, try_log};

/// Each share's own id, its account's id and name, its minute, and the position of the share that it repeats.
const SHARES: [(&str, &str, &str, i64, Option<usize>); 5] = [
    ("901", "11", "ann", 0, None),
    ("902", "12", "bob", 5, Some(0)),
    ("903", "13", "cy", 9, Some(0)),
    ("904", "12", "bob", 20, None),
    ("905", "11", "ann", 30, Some(3)),
];

fn lines(records: &[Value]) -> String {
    records.iter().map(|record| format!("{record}\n")).collect()
}

#[track_caller]
fn assert_layout(text: &str, name: &str) {
    assert_eq!(assert_history(text).read_as.layout.as_deref(), Some(name));
}

/// A commit of Jetstream's, in each of its wire formats.
fn commits(who: &str, minute: i64, [operation, collection, rkey]: [&str; 3], record: &Value) -> [Value; 3] {
    let did = format!("did:plc:{who}");
    let commit = json!({"rev": "3l3", "operation": operation, "collection": format!("app.bsky.{collection}"), "rkey": rkey, "record": record, "cid": "bafy"});
    let time = chrono::DateTime::from_timestamp_secs(START + 60 * minute).unwrap();
    let mut payload = commit.clone();
    let more = json!({"$type": "network.bsky.jetstream.subscribeEvents#commit", "seq": 7, "did": did, "time": time.to_rfc3339().replace('T', "t")});
    payload.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
    [
        json!({"did": did, "time_us": time.timestamp_micros(), "kind": "commit", "commit": commit}),
        json!({"$type": "message", "payload": payload}),
        payload,
    ]
}

#[test]
fn jetstream() {
    let address = |who: &str, collection: &str, rkey: &str| json!({"cid": "bafy", "uri": format!("at://did:plc:{who}/app.bsky.feed.{collection}/{rkey}")});
    let subject = address("ann", "post", "901");
    // So many likes come first that the sample shows no repost, and no `via`.
    let mut events = vec![commits("dee", 0, ["create", "feed.like", "1"], &json!({"createdAt": "T0"})); 1100];
    events.extend(SHARES.map(|(rkey, _, who, minute, source)| match source.map(|at| SHARES[at]) {
        Some((key, _, author, ..)) => {
            let record = json!({"createdAt": "OLD", "subject": address(author, "post", key)});
            commits(who, minute, ["create", "feed.repost", rkey], &record)
        }
        None => {
            commits(who, minute, ["create", "feed.post", rkey], &json!({"createdAt": "OLD", "text": "the mill burns"}))
        }
    }));
    events.push(commits("dee", 6, ["create", "feed.like", "2"], &json!({"subject": subject})));
    events.push(commits("dee", 6, ["create", "graph.follow", "3"], &json!({"subject": "did:plc:ann"})));
    events.push(commits("dee", 7, ["delete", "feed.repost", "4"], &Value::Null));
    let onward = commits(
        "dee",
        14,
        ["create", "feed.repost", "5"],
        &json!({"subject": subject, "via": address("cy", "repost", "903")}),
    );
    for format in 0..3 {
        let text = lines(&Vec::from_iter(events.iter().map(|event| event[format].clone())));
        let read = assert_history(&text);
        assert!(read.warnings[0].starts_with("1103 rows were skipped"), "{:?}", read.warnings);
        let read = try_log(&dated(&format!("{text}{}", onward[format])), "").unwrap();
        assert_eq!(told(&read), HISTORY.replace(" |", " dee@14<cy |"));
        assert_eq!(read.log.items().next().unwrap().0, "at://did:plc:ann/app.bsky.feed.post/901");
    }
}

#[test]
fn blueskys_records() {
    let address = |at: usize| {
        let (rkey, _, who, _, source) = SHARES[at];
        format!("at://did:plc:{who}/app.bsky.feed.{}/{rkey}", if source.is_some() { "repost" } else { "post" })
    };
    let record = |at: usize| {
        let subject = SHARES[at].4.map(|source| json!({"uri": address(source), "cid": "bafy"}));
        json!({"uri": address(at), "cid": "bafy", "value": {"$type": "x", "createdAt": format!("T{}", SHARES[at].3), "subject": subject}})
    };
    let like = json!({"uri": "at://did:plc:dee/app.bsky.feed.like/1", "value": {"createdAt": "T5", "subject": {"uri": address(0)}}});
    let pages = [
        json!({"records": [record(0), record(1), like], "cursor": "c"}),
        json!({"records": [record(2), record(3), record(4)]}),
    ];
    assert_layout(&lines(&pages), "Bluesky's records");
}

#[test]
fn blueskys_feeds() {
    assert_history(
        "post.uri,post.cid,post.author.did,post.author.handle,post.author.displayName,post.author.createdAt,\
         post.record.createdAt,post.repostCount,post.indexedAt,reason.$type,reason.by.did,reason.by.handle,reason.by.createdAt,reason.indexedAt
         at://did:plc:11/p/1,c1,did:plc:11,ann,Ann,OLD,T0,2,T0,,,,,
         at://did:plc:11/p/1,c1,did:plc:11,ann,Ann,OLD,T0,2,T0,app.bsky.feed.defs#reasonRepost,did:plc:12,bob,OLD,T5
         at://did:plc:11/p/1,c1,did:plc:11,ann,Ann,OLD,T0,2,T0,app.bsky.feed.defs#reasonRepost,did:plc:13,cy,OLD,T9
         at://did:plc:12/p/2,c2,did:plc:12,bob,Bob,OLD,T20,1,T20,,,,,
         at://did:plc:12/p/2,c2,did:plc:12,bob,Bob,OLD,T20,1,T20,app.bsky.feed.defs#reasonRepost,did:plc:11,ann,OLD,T30",
    );
}

#[test]
fn twitters_second_api() {
    let tweet = |at: usize| {
        let (id, author, _, minute, source) = SHARES[at];
        let mut tweet =
            json!({"id": id, "author_id": author, "created_at": format!("T{minute}"), "edit_history_tweet_ids": [id]});
        // A reply or a quote is an item of its own.
        let mut referenced = vec![json!({"type": "quoted", "id": "800"})];
        referenced.extend(source.map(|source| json!({"type": "retweeted", "id": SHARES[source].0})));
        tweet["referenced_tweets"] = referenced.into();
        tweet
    };
    let quoted = json!({"id": "800", "author_id": "99", "created_at": "OLD"});
    let page = |data: Value| json!({"data": data, "includes": {"users": [], "tweets": [tweet(0), tweet(3), quoted]}, "meta": {}, "errors": [], "__twarc": {}});
    let flat = [1, 2, 4].map(|at| {
        let mut retweet = tweet(at);
        retweet["referenced_tweets"][1] = tweet(SHARES[at].4.unwrap());
        retweet["referenced_tweets"][1]["type"] = "retweeted".into();
        retweet
    });
    for text in [
        lines(&flat),
        lines(&[0, 1, 2, 3, 4].map(tweet)),
        lines(&[page(json!([tweet(4), tweet(2)])), json!({"meta": {"result_count": 0}}), page(json!([tweet(1)]))]),
        lines(&[1, 2, 4].map(|at| page(tweet(at)))),
        format!("{:#}", page([0, 1, 2, 3, 4].map(tweet).to_vec().into())),
    ] {
        assert_layout(&text, "Twitter's second API");
        assert_layout(
            &text.replace("tweet", "post").replace("reposted", "retweeted"),
            "Twitter's second API, with tweets called posts",
        );
    }
}

#[test]
fn twarc() {
    let read = assert_history(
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
    assert_eq!(read.warnings, [""; 0]);
    assert_history(
        "id,created_at,author_id,author.username,referenced_tweets.retweeted.id
         901,T0,11,ann,\n902,T5,12,bob,901\n903,T9,13,cy,901\n904,T20,12,bob,\n905,T30,11,ann,904",
    );
}

#[test]
fn twitters_first_api() {
    fn tweet(at: usize) -> Value {
        let (id, user, name, minute, source) = SHARES[at];
        // The handle changes with every tweet.
        let mut user = json!({"id": 1, "id_str": user, "screen_name": format!("{name}{at}"), "created_at": "OLD"});
        (0..300).for_each(|field| user[format!("field_{field}")] = 0.into());
        json!({"created_at": format!("T{minute}"), "id": 9, "id_str": id, "user": user, "retweeted": false, "retweeted_status": source.map(tweet)})
    }
    assert_layout(&lines(&[0, 1, 2, 3, 4].map(tweet)), "Twitter's first API");
    assert_layout(
        &json!({"statuses": ([1, 2, 4].map(tweet)), "search_metadata": {}}).to_string(),
        "Twitter's first API",
    );
}

#[test]
fn tables_of_twitters_first_api() {
    let rows = "901,T0,11,a,,,,,original\n902,T5,12,b,901,T0,11,a,retweet\n903,T9,13,c,901,T0,11,a2,retweet
                904,T20,12,b,,,,,reply\n905,T30,11,a3,904,T20,12,b,retweet";
    for (header, name) in [
        (
            "status_id,created_at,user_id,screen_name,retweet_status_id,retweet_created_at,retweet_user_id,retweet_screen_name,x",
            "rtweet",
        ),
        (
            "id,created_at,user_id,user_screen_name,retweet_or_quote_id,x,retweet_or_quote_user_id,retweet_or_quote_screen_name,tweet_type",
            "twarc's CSV of Twitter's first API",
        ),
        (
            "id,timestamp_utc,user_id,user_screen_name,retweeted_id,retweeted_timestamp_utc,retweeted_user_id,retweeted_user,collected_via",
            "minet's CSV of Twitter",
        ),
    ] {
        assert_layout(&format!("{header}\n{rows}"), name);
        assert_layout(
            &format!("{}\n{}", header.to_uppercase(), rows.replace(",,,,,", ",NA,NA,NA,NA,")).replace(',', ";"),
            name,
        );
    }
}

#[test]
fn hoaxy() {
    assert_history(
        "canonical_url,pubDate,domain,from_user_botscore,from_user_id,from_user_screen_name,id,is_mention,site_type,\
         title,to_user_botscore,to_user_id,to_user_screen_name,tweet_created_at,tweet_id,tweet_type,tweet_url
         http://n.example/1,OLD,n.example,0.1,11,ann,71,true,claim,One,0.2,19,senator,T0,901,origin,http://t.example/901
         http://n.example/1,OLD,n.example,0.1,11,ann,71,false,claim,One,0.2,12,bob,T5,902,retweet,http://t.example/902
         http://n.example/1,OLD,n.example,0.2,12,bob,71,true,claim,One,0.2,19,senator,T5,902,retweet,http://t.example/902
         http://n.example/1,OLD,n.example,0.1,11,ann,71,false,claim,One,0.3,13,cy,T9,903,quote,http://t.example/903
         http://n.example/2,OLD,n.example,0.2,12,bob,72,false,claim,Two,0.3,13,cy,T20,904,reply,http://t.example/904
         http://n.example/2,OLD,n.example,0.2,12,bob,72,false,claim,Two,0.1,11,ann,T30,905,retweet,http://t.example/905",
    );
    let edges = SHARES.map(|(tweet, id, name, minute, source)| {
        let (item, from, to) = source.map_or((tweet, (id, name), ("19", "senator")), |at| (SHARES[at].0, (SHARES[at].1, SHARES[at].2), (id, name)));
        json!({
            "canonical_url": format!("http://n.example/{item}"), "date_published": "OLD", "id": 71, "is_mention": source.is_none(),
            "from_user_id": from.0, "from_user_screen_name": from.1, "to_user_id": to.0, "to_user_screen_name": to.1,
            "tweet_created_at": format!("T{minute}"), "tweet_id": tweet, "tweet_type": source.map_or("origin", |_| "retweet"),
        })
    });
    let reply = format!("{:#}", json!({"edges": edges, "num_of_entries": 5, "status": "OK"}));
    assert_eq!(assert_history(&reply).log.accounts.get(0), "11");
    assert_eq!(assert_history_with(&reply, "account=to_user_screen_name").log.accounts.get(0), "ann");
    assert_eq!(shares_of(&try_log(&dated(&reply), "item=id&parent=none").unwrap()), ["11@0 12@5<? 13@9<?"]);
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
    let read = assert_history(&toots[..3].join("\n"));
    assert!(
        read.warnings[0].starts_with("2 parents were missing from the shares, and given the post"),
        "{:?}",
        read.warnings
    );
}

#[test]
fn reddit() {
    assert_history(
        "id,author,author_fullname,created_utc,link_id,parent_id
         a1,ann,t2_1,T0,,\nb1,bob,t2_2,T5,t3_a1,t3_a1\nb2,cy,t2_3,T9,t3_a1,t3_a1\na2,bob,t2_2,T20,,\nb3,ann,t2_1,T30,t3_a2,t3_a2",
    );
    let post = |id: &str, author: &str, minute: i64| json!({"id": id, "author": author, "created_utc": (START + 60 * minute).to_string(), "subreddit": "town", "parent_whitelist_status": "all_ads"});
    let with = |mut record: Value, more: Value| {
        record.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
        record
    };
    // The dump of submissions, and after it that of comments.
    let mut records = vec![with(
        post("a3", "ann", 30),
        json!({"crosspost_parent": "t3_a2", "crosspost_parent_list": [post("a2", "bob", 20)]}),
    )];
    records.extend(vec![post("a1", "ann", 0); 1100]);
    records.push(with(post("b1", "bob", 5), json!({"link_id": "t3_a1", "parent_id": "t3_a1"})));
    records.push(with(post("b2", "cy", 9), json!({"link_id": "t3_a1", "parent_id": "t1_b1"})));
    assert_eq!(told(&try_log(&lines(&records), "").unwrap()), HISTORY.replace("9<ann", "9<bob"));
}

#[test]
fn a_record_may_cross_the_end_of_the_buffer_anywhere() {
    let records = lines(&SHARES.map(|(id, _, who, minute, source)| {
        let (item, parent) = source.map_or((id, None), |at| (SHARES[at].0, Some(SHARES[at].2)));
        json!({"item": item, "account": who, "time": START + 60 * minute, "parent": parent, "x": [-1.5e-7, true, "é\u{1}"]})
    }));
    let (first, rest) = records.split_once('\n').unwrap();
    for padding in (128 << 10) - 200..(128 << 10) - 60 {
        assert_eq!(told(&try_log(&format!("{first}{}{rest}", " ".repeat(padding)), "").unwrap()), HISTORY);
    }
    let refusal = |text: &str| try_log(text, "").err().unwrap().to_string();
    assert!(refusal(&records[..records.len() - 9]).starts_with("line 5: the JSON is not well formed"));
    assert!(refusal(&records.replace("null", "NaN")).starts_with("line 1: the JSON is not well formed"));
}
