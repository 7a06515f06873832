//! Which row is the header, which columns are the ends, and which way influence runs.

use counterseed_import::ReadError;

use super::town::Expect::{Arcs, Asks, BothWays, Probabilities, Refusal, Warning};
use super::town::{check, rows, table};
use super::{arcs_of, try_read};

#[test]
fn headers_in_unknown_words() {
    let headers = [
        "user1,user2",
        "account_a,account_b",
        "node_1,node_2",
        "u,v",
        "V1,V2",
        "id1,id2",
        "0,1",
        "_c0,_c1",
        "who,whom",
        "remetente,destinatário",
        "Lähettäjä,Vastaanottaja",
        "Gönderen,Alıcı",
        "отправитель,получатель",
        "送信者,受信者",
        "kişi_a,kişi_b",
        "المرسل,المستقبل",
        "Person A,Person B",
        "#source,target",
        "left,right",
        "pengirim_pesan,penerima_pesan",
    ];
    check(&headers.map(|header| (table(header, "{u},{v}"), "", Arcs)));
    check(&[
        (table("nadawca,odbiorca", "{U},{V}"), "", Warning("`nadawca odbiorca` was taken as a header")),
        (table("nadawca;odbiorca;czas", "{u};{v};{t}"), "", Arcs),
        (table("Von;An;Gewicht", "{u};{v};{p}"), "", Probabilities),
        (table("czas,nadawca,odbiorca,aplikacja", "{t},{u},{v},{~web/ios}"), "", Asks("source=2&target=3")),
        (table("nr,nadawca,odbiorca", "{n},{U},{V}"), "", Asks("source=2&target=3")),
        (table("\"x\",\"y\"", "\"{n}\",\"{u}\",\"{v}\""), "", Arcs),
        (table("user_a,user_b", "{u},{v}") + &table("user_a,user_b", "{u},{v}"), "", Arcs),
        (table("Details,Values\nsource,target", "{u},{v}"), "", Warning("skipped above")),
        (table("Exported:,2024-05-01\nOwner:,someone\nKto,Komu,Ile", "{u},{v},{c}"), "", Arcs),
    ]);
}

#[test]
fn a_first_row_is_judged_by_whether_its_cells_come_again() {
    let count = |file: String| {
        try_read(file.as_bytes(), "").map(|read| (read.graph.arc_count(), read.warnings.concat())).unwrap()
    };
    assert_eq!(count(format!("user_a,user_b\n{}user_b,ada\n", rows("{u},{v}"))), (14, String::new()));
    let (arcs, warning) = count(table("nadawca,odbiorca", "{u},{v}"));
    assert!(arcs == 13 && warning.contains("`nadawca odbiorca`") && warning.contains("`header=true`"), "{warning}");
    assert_eq!(count("ada,bruno\ncarla,dmitri\nelif,femi\ngreta,hiro\nivo,juna\n".into()), (5, String::new()));

    // Here only the end of the file, far below the sample, shows what the first row is.
    let letters = |number: u32| number.to_string().bytes().map(|digit| char::from(digit + 49)).collect::<String>();
    let chain: String = (100..3100).map(|node| format!("{},{}\n", letters(node), letters(node + 1))).collect();
    assert_eq!(count(format!("nadawca,odbiorca\n{chain}odbiorca,baa\n")).0, 3002);
    for (file, answer, arcs) in [
        (format!("nadawca,odbiorca\n{chain}"), "header=true", 3000),
        (format!("Big_Ann,Big_Bob\n{chain}baa,Big_Bob\n"), "header=false", 3002),
    ] {
        assert!(try_read(file.as_bytes(), "").unwrap_err().to_string().contains(answer));
        assert_eq!(try_read(file.as_bytes(), answer).unwrap().graph.arc_count(), arcs);
    }
}

#[test]
fn exports_run_from_the_account_that_was_heard() {
    let headers = [
        "user,retweeted_user",
        "author,original_author",
        "channel,forwarded_from",
        "chat,fwd_from",
        "user,mentioned_user",
        "handle,reposted_from",
        "screenName,inReplyToScreenName",
        "author,parent_author",
        "user,quoted_user",
        "reposter,poster",
        "user,follows",
        "subscriber,creator",
        "user,rt_user",
    ];
    check(&headers.map(|header| (table(header, "{v},{u}"), "", Warning("`direction="))));
    let wide = "status_id,created_at,user_id,screen_name,text,source,is_retweet,retweet_count,retweet_status_id,retweet_screen_name";
    check(&[
        (table("retweeted_user,user", "{u},{v}"), "", Arcs),
        (table("retweeted_user,user", "{u},{v}"), "direction=forward", Arcs),
        (table("user,retweeted_user", "{v},{u}"), "direction=reverse", Arcs),
        (table("user,retweeted_user", "{u},{v}"), "direction=forward", Arcs),
        (table("author,retweeted_by", "{u},{v}"), "", Arcs),
        (table("user,followers", "{u},{v}"), "", Arcs),
        (
            table(wide, "{id},{t},{V},{v},RT the old mill is on fire,Twitter for {~iPhone/Android},TRUE,{c},{id}9,{u}"),
            "",
            Arcs,
        ),
        (
            table(
                "id,source,user_id,in_reply_to_status_id,in_reply_to_user_id",
                "{id},{~Web App/TweetDeck},{V},{id},{U}",
            ),
            "",
            Arcs,
        ),
        (table("user,reply_to_user", "{v},{u}") + "ada,NA\nbruno,\n", "", Warning("`NA` stands for no account")),
        (
            rows(
                r#"{"id": {id}, "user": {"screen_name": "{v}"}, "retweeted_status": {"user": {"screen_name": "{u}"}}}"#,
            ),
            "",
            Arcs,
        ),
        (
            table("user,retweeted_user,mentioned_user", "{v},{u},{~ada/hiro}"),
            "",
            Asks("source=retweeted_user&target=user"),
        ),
        (table("author,reply_author", "{u},{v}"), "", Asks("source=author")),
        (table("source,target,type", "{u},{v},retweet"), "", Warning("`direction=reverse`")),
    ]);
}

#[test]
fn cells_never_choose_among_columns() {
    check(&[
        (rows("{t},{u},{v}"), "", Asks("source=2&target=3")),
        (rows("{s} {U} {V}"), "", Asks("source=2&target=3")),
        (rows("{id},{U},{V}"), "", Asks("source=2&target=3")),
        (rows("{n},{U},{V},{p}"), "", Asks("source=2&target=3")),
        (rows("{id}\t{t}\t{u}\t{v}\tdid you hear about the mill"), "", Asks("source=3&target=4")),
        (rows("{u},{t},{v}"), "", Asks("source=1&target=3")),
        (rows("{u},{p},{v}"), "", Asks("source=1&target=3")),
        (rows("{~RT/RE},{u},{v}"), "", Asks("source=2&target=3")),
        (table("start,end,who,whom", "{t},{t},{u},{v}"), "", Asks("source=3&target=4")),
        (table("id,friend_id,weight", "{U},{V},{p}"), "", Probabilities),
        (table("n.name,type(r),m.name", "{u},KNOWS,{v}"), "", Asks("source=1&target=3")),
        (table("a1,b1,c1,d1", "{u},{v},{~ada/hiro/femi},{t}"), "", Asks("source=1&target=2")),
    ]);
}

#[test]
fn an_arrow_may_stand_between_the_ends() {
    check(&[
        (rows("{u} -> {v}"), "", Arcs),
        (rows("{u}->{v}"), "", Arcs),
        (rows("{U} → {V}"), "", Arcs),
        (rows("{v} <- {u}"), "", Arcs),
        (rows("{u} --> {v} {p}"), "", Probabilities),
        (rows("{u} => {v}: {p}"), "", Probabilities),
        (rows("{u},->,{v},{p}"), "", Probabilities),
        (rows("{u} > {v}"), "", Arcs),
        (rows("{u} -- {v}"), "", BothWays),
        (rows("{u} - {v}"), "", BothWays),
        (rows("{u}<->{v}"), "", BothWays),
        (rows("{v} {~follows/retweeted/mentions} {u}"), "", Asks("source=3&target=1")),
        (rows("{V},RETWEETS,{U}"), "", Asks("source=3&target=1")),
        (rows("{u}\tis followed by\t{v}"), "", Asks("format=sif")),
        (rows("{u} {~pp/pd} {v}"), "", Arcs),
        (rows("{u} -> {v}").replace("ada -> bruno", "bruno <- ada"), "", Arcs),
        (rows("{u} -> {v}") + "ada -> elif -> femi\n", "", Refusal(&["line 13", "DOT"])),
    ]);
    let read = try_read(b"Anna Lee -> Bob Ray\nBob Ray -> Agent 47\n", "").unwrap();
    assert_eq!(read.graph.labels().iter().collect::<Vec<_>>(), ["Anna Lee", "Bob Ray", "Agent 47"]);
    let read = try_read(b"Agent 1 -> Agent 2\nAgent 2 -> Agent 3\n", "").unwrap();
    assert_eq!(read.graph.labels().iter().collect::<Vec<_>>(), ["Agent 1", "Agent 2", "Agent 3"]);
}

#[test]
fn undirectedness_is_stated_in_a_comment_or_a_column() {
    check(&[
        (table("# This network is undirected.", "{U} {V}"), "", BothWays),
        (table("% ungerichteter Graph: nein\n% Graph: ungerichtet", "{U} {V}"), "", BothWays),
        (table("# directed: false", "{u} {v}"), "", BothWays),
        (table("// non-directed", "{u},{v}"), "", BothWays),
        (table("Undirected friendships,\nsource,target", "{u},{v}"), "", BothWays),
        (table("# undirected: false", "{U} {V}"), "", Arcs),
        (table("# this is not undirected", "{U} {V}"), "", Arcs),
        (table("# A directed version of an undirected graph", "{U} {V}"), "", Warning("`direction=both`")),
        (table("source,target,is_directed", "{u},{v},0"), "", BothWays),
        (table("source,target,undirected", "{u},{v},yes"), "", BothWays),
        (table("source,target,mutual", "{u},{v},TRUE"), "", BothWays),
        (table("source,target,directed", "{u},{v},true"), "", Arcs),
        (table("Source,Target,Typ", "{u},{v},Ungerichtet"), "", BothWays),
        (table("Source,Target,Type", "{u},{v},No dirigida"), "", BothWays),
        (table("Source,Target,Type", "{u},{v},无向"), "", BothWays),
        (table("Source,Target,Type", "{u},{v},Orienté"), "", Arcs),
        (table("Source,Target,Type", "{u},{v},Μη κατευθυνόμενη"), "", Warning("Μη κατευθυνόμενη")),
        (rows("{u},{v},Undirected"), "", Asks("source=1&target=2")),
    ]);
}

#[test]
fn rows_that_are_no_edges_are_skipped_and_counted() {
    let with_denials = |name: &str, yes: &str, no: &str| {
        table(&format!("source,target,{name}"), &format!("{{u}},{{v}},{yes}"))
            + &format!("hiro,femi,{no}\nivo,ada,{no}\n")
    };
    check(&[
        (with_denials("is_following", "true", "false"), "", Warning("2 rows were skipped because `is_following`")),
        (with_denials("connected", "1", "0"), "", Arcs),
        (with_denials("edge_exists", "Yes", "No"), "", Arcs),
        (with_denials("volgt", "WAAR", "ONWAAR"), "edge_if=volgt", Arcs),
        (with_denials("action", "add", "drop"), "edge_if=action%3Dadd", Arcs),
        (table("source,target,same_school", "{u},{v},{~TRUE/FALSE}"), "", Warning("`edge_if=same_school`")),
        (table("source,target,label", "{u},{v},{~1/0}"), "", Warning("`edge_if=label`")),
        (table("source,target,action", "{u},{v},{~follow/unfollow}"), "", Warning("`unfollow`")),
        (table("source,target,follows", "{u},{v},{~TRUE/FALSE}"), "edge_if=none", Arcs),
        (
            rows(r#"{"from": "{u}", "to": "{v}", "follows": true}"#) + r#"{"from": "a", "to": "b", "follows": false}"#,
            "",
            Arcs,
        ),
        (table("source,target", "{u},{v}\n{u},"), "", Warning("12 rows were skipped for an empty")),
        (table("source\ttarget", "{u}\t{v}\n{u}") + "ada\tbruno", "", Warning("starting with line 3")),
        (table("source,target", "{u},{v}") + "ada;hiro\nada,bruno\n", "", Refusal(&["line 14"])),
        (
            rows(r#"{"source": "{u}", "target": "{v}"}"#) + r#"{"source": "ada", "target": null}"#,
            "",
            Warning("line 13"),
        ),
        (table("source,target,weight", "{U},{V},{p}") + "Total,338000,4.49\n", "", Probabilities),
    ]);
}

#[test]
fn columns_that_shift_are_refused() {
    let long = |pattern| rows(pattern).repeat(100);
    check(&[
        (
            format!("source,target,time\n{}{}", long("{u},{v},{t}"), rows("{t},{u},{v}")),
            "",
            Refusal(&["line 1202", "shift"]),
        ),
        (
            format!("source,target,time\n{}{}", long("{u},{v},{s}"), rows("{u},{s},{v}")),
            "",
            Refusal(&["line 1202", "shift"]),
        ),
        (table("source,target,weight", "{u},{v},{p}") + "0.5,ada,bruno\n", "", Refusal(&["line 14", "shift"])),
        (
            table("source,target", "{u},{v}") + &table("target,source", "{v},{u}"),
            "",
            Refusal(&["line 14", "another order"]),
        ),
        (table("source,target", "{u},{v}") + "ada,3/5/2024 10:00\n", "", Refusal(&["line 14"])),
    ]);
    let addresses = "10.0.0.1,10.0.0.2\n555-010-1234,10.0.0.1\n1:2,2024\nmay-12,1.2.3\n";
    assert_eq!(arcs_of(&try_read(addresses.as_bytes(), "").unwrap().graph).len(), 4);
}

#[test]
fn a_stray_quote_swallows_no_rows() {
    let texts = "{~fine/\"it is down/who says/no idea/ask them\"/fine}";
    check(&[
        (table("source\ttarget\ttext", &format!("{{u}}\t{{v}}\t{texts}")), "quotes=false", Arcs),
        (
            table("source\ttarget\ttext", "{u}\t{v}\tfine").replacen("fine", "\"open", 1),
            "",
            Refusal(&["`quotes=false`"]),
        ),
        (
            table("source,target,text", &format!("{{u}},{{v}},{texts}")),
            "",
            Refusal(&["line 3", "`quotes=false`", "`quotes=true`"]),
        ),
        (table("source,target,text", &format!("{{u}},{{v}},{texts}")), "quotes=false", Arcs),
        (table("source,target,text", "{u},{v},\"one line\nand two, three, four\""), "", Arcs),
        (table("source\ttarget\ttext", "{u}\t{v}\t\"one line\nand another\""), "", Arcs),
    ]);
}

#[test]
fn the_direction_that_is_told_reads_the_same_arcs_again() {
    for (header, more) in
        [("user,retweeted_user", ""), ("user,retweeted_user,type", ",reshare"), ("source,target,type", ",Directed")]
    {
        let file = format!("{header}\nann,bob{more}\ncy,bob{more}\n");
        let read = try_read(file.as_bytes(), "").unwrap();
        let told = serde_urlencoded::to_string([("direction", read.read_as.direction)]).unwrap();
        assert_eq!(arcs_of(&try_read(file.as_bytes(), &told).unwrap().graph), arcs_of(&read.graph), "{header}");
    }
}

#[test]
fn a_question_lists_each_column_with_a_sample() {
    let long = "x".repeat(300);
    let file = format!("kto,kto,,{long},tekst\n1,,2,3,Zażółć gęślą jaźń i coś więcej\n4,NA,5,6,nic\n7,8,9,1,nic\n");
    let Err(ReadError::Invalid(question)) = try_read(file.as_bytes(), "header=true") else { panic!() };
    let columns = Vec::from_iter(question.columns.iter().map(|column| format!("{}={}", column.name, column.sample)));
    assert_eq!(columns, ["kto=1", "2=8", "3=2", "4=3", "tekst=Zażółć gęślą jaźń i coś …"]);
    assert!(
        question.contains("with `source`") && question.contains("The columns are `kto` (`1`), `2` (`8`)"),
        "{question}"
    );
    let wide = (0..300).map(|column| format!("column_{column},")).collect::<String>() + "\n" + &"1,".repeat(300);
    let Err(ReadError::Invalid(question)) = try_read(wide.as_bytes(), "header=true") else { panic!() };
    assert!(question.len() < 1000 && question.ends_with(" more") && question.columns.len() == 256, "{question}");
}

#[test]
fn a_graph_with_no_arcs_is_refused() {
    let files =
        ["source,target\na,a\n", "digraph { a; b }", r#"{"nodes": ["a"], "edges": []}"#, "*Vertices 2\n*Arcs\n"];
    check(&files.map(|file| (file.into(), "", Refusal(&["no edges"]))));
}
