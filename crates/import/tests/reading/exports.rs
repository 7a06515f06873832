//! What exports put round the ends, and how they word them.

use super::town::Expect::{Arcs, Asks, BothWays, Refusal, Warning};
use super::town::{ARCS, NAMES, check, neighbours, rows, table};
use super::try_read;

#[test]
fn counts_of_followers_are_not_the_accounts() {
    let header = "user,user_followers,retweeted_user,retweeted_user_followers";
    check(&[(table(header, "{v},{V},{u},{U}"), "", Arcs)]);
}

#[test]
fn a_count_of_those_followed_is_no_account() {
    check(&[
        (table("user,user_following,retweeted_user", "{v},{V},{u}"), "", Arcs),
        (table("user_id,user_following", "{V},{U}"), "", Refusal(&["`user_following` does not seem to hold accounts"])),
    ]);
}

#[test]
fn the_posting_app_is_no_account_even_with_no_other_in_sight() {
    check(&[(table("user,source", "{u},Twitter {~for iPhone/Web App}"), "", Refusal(&["who influences whom"]))]);
}

#[test]
fn names_that_put_the_end_first() {
    check(
        &["Empfänger,Absender", "destino,origen", "sharer,shared_from", "user_id,following_id", "retweeter,retweeted"]
            .map(|header| (table(header, "{v},{u}"), "", Arcs)),
    );
    let unclear =
        ["channel,source_channel", "user,invited_by", "uid,root_uid", "who_retweeted,who_posted", "user,reply_to"];
    check(&unclear.map(|header| (table(header, "{v},{u}"), "", Asks("source=2"))));
    check(&[(table("Kto,Komu", "{u},{v}"), "", Warning("from `Kto` to `Komu`"))]);
}

#[test]
fn start_and_end_are_a_header_even_in_a_short_file() {
    assert_eq!(try_read(b"start,end\nann,bob\nbob,cat\n", "").unwrap().graph.node_count(), 3);
}

#[test]
fn numbers_before_the_ends_of_a_table_with_no_header() {
    check(&[
        (rows("{~2019/2021},{U},{V}"), "", Asks("source=2&target=3")),
        (table("0,1", "{U},{V}"), "", Warning("`0 1`")),
    ]);
    let numbered: String = (0..99).map(|row| format!("{row},{},{}\n", (row + 7) % 20, row % 19)).collect();
    check(&[(numbered, "", Refusal(&["numbers of the rows"]))]);
}

#[test]
fn ids_of_posts_and_of_accounts_make_no_graph() {
    let posts =
        |pattern: &str| (0..30).map(|row| pattern.replace('N', &(100 + row).to_string()) + "\n").collect::<String>();
    check(&[
        (table("tweet_id,user_id", "{id},{U}"), "", Refusal(&["`tweet_id` does not seem to hold accounts"])),
        ("id,parent_id,author\nc1,,ann\nc2,c1,bob\nc3,c2,cy\n".into(), "", Refusal(&["`parent_id` may hold posts"])),
        ("tweet_id,parent,user\nc1,,ann\nc2,c1,bob\nc3,c2,cy\n".into(), "", Refusal(&["`parent` may hold posts"])),
        (table("id,parent_id", "{V},{U}"), "", Asks("source=parent_id")),
        (rows("{id},{U}"), "", Refusal(&["different kinds of id"])),
        (posts("1650000000000000N,1650000000000001N,81234567890123N"), "", Refusal(&["any two of the three"])),
        (table("user_id,followers", "{U},{V}"), "", Refusal(&["may be counts"])),
        ("screen_name,name\nada,Ada\nbruno7,Bruno Ray\ncy,Cy Ott\n".into(), "", Refusal(&["table of nodes"])),
        (posts("userN,User Number N"), "", Refusal(&["table of nodes"])),
    ]);
    assert_eq!(try_read(posts("fanN,hub").as_bytes(), "").unwrap().graph.arc_count(), 30);
}

#[test]
fn plain_words_for_direction_and_status() {
    check(&[
        (table("source,target,direction", "{u},{v},both"), "", BothWays),
        (table("source,target,direction", "{u},{v},{~out/in}"), "", Warning("`out` in the column `direction`")),
        (table("# ungerichteter Graph", "{u} {v}"), "", BothWays),
        (table("source,target,status", "{u},{v},{~accepted/rejected}"), "", Warning("`edge_if=status=VALUE`")),
    ]);
}

#[test]
fn accounts_grouped_by_their_source() {
    let lines = neighbours(NAMES, |name, others| format!("{name},\"{}\"", others.join("\n")));
    let pivot = neighbours(NAMES, |name, others| format!("{name},{}", others.join("\n,")));
    let pivot = pivot.lines().take(ARCS.len() - 4).collect::<Vec<_>>().join("\n");
    check(&[
        (format!("source,target\n{lines}"), "", Arcs),
        (format!("source,target\n{pivot}"), "", Refusal(&["line 3", "merged cells"])),
    ]);
}

#[test]
fn a_zero_among_long_ids_is_doubted() {
    let read = try_read((table("source,target", "{U},{V}") + "0,5021\n").as_bytes(), "").unwrap();
    assert!(read.warnings.concat().contains("`missing=0`"), "{:?}", read.warnings);
}

#[test]
fn lists_of_nodes_that_look_like_edges() {
    check(&[
        ("nom,ville\nAda Roy,Lyon\nBo Li,Nice\nCy Ott,Lyon\n".into(), "", Refusal(&["table of nodes"])),
        ("1 ada\n2 bruno\n#\n1 2\n".into(), "", Refusal(&["TGF"])),
    ]);
}
