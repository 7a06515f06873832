//! What exports put round the ends, and how they word them.

use super::town::Expect::{Arcs, BothWays, Probabilities, Refusal, Warning};
use super::town::{ARCS, NAMES, check, neighbours, rows, table};
use super::try_read;

#[test]
fn counts_of_followers_are_not_the_accounts() {
    let header = "user,user_followers,retweeted_user,retweeted_user_followers";
    check(&[(table(header, "{v},{V},{u},{U}"), "", Arcs)]);
}

#[test]
fn the_posting_app_is_no_account_even_with_no_other_in_sight() {
    check(&[(table("user,source", "{u},Twitter {~for iPhone/Web App}"), "", Refusal(&["no two columns"]))]);
}

#[test]
fn names_that_put_the_end_first() {
    let headers = [
        "Empfänger,Absender",
        "destino,origen",
        "channel,source_channel",
        "user,invited_by",
        "person,heard_from",
        "sharer,shared_from",
        "uid,root_uid",
        "who_retweeted,who_posted",
        "用户,被转发用户",
    ];
    check(&headers.map(|header| (table(header, "{v},{u}"), "", Warning("`direction="))));
    check(&[(table("Kto,Komu", "{u},{v}"), "", Warning("from the column `Kto` to the column `Komu`"))]);
}

#[test]
fn numbers_before_the_ends_of_a_table_with_no_header() {
    check(&[(rows("{~2019/2021},{U},{V}"), "", Arcs), (table("0,1", "{U},{V}"), "", Warning("`0 1`"))]);
    let first_arc = |file: String| {
        let arc = try_read(file.as_bytes(), "").unwrap().first_arcs.swap_remove(0);
        format!("{}>{}", arc.source, arc.target)
    };
    assert_eq!(first_arc((0..30).map(|row| format!("{row},{},fan{row}\n", NAMES[row % 2])).collect()), "ada>fan0");
    assert_eq!(first_arc((0..99).map(|row| format!("{row},{},{}\n", (row + 7) % 20, row % 19)).collect()), "7>0");
    // In a tree, the first column counts the rows and is an end all the same.
    assert_eq!(first_arc((1..99).map(|row| format!("{row},{},{}\n", row / 2, row % 19 + 1)).collect()), "1>0");
}

#[test]
fn small_weights_and_times_do_not_displace_a_hub() {
    for pattern in ["1,N,W", "N,1,W", "N,W,3", "N 1 W T", "957862012 98119N 2 T"] {
        let row = |number: u32| {
            let row = pattern.replace('N', &(number + 1000 * u32::from(pattern.len() > 9)).to_string());
            row.replace('W', &(number % 5 + 1).to_string()).replace('T', &(1_600_000_000 + number * 977).to_string())
                + "\n"
        };
        let read = try_read((100..400).map(row).collect::<String>().as_bytes(), "").unwrap();
        assert_eq!((read.graph.arc_count(), read.read_as.source), (300, None), "{pattern}");
    }
}

#[test]
fn a_chain_with_weights_and_times_is_no_adjacency_list() {
    let chain: String = (1..9).map(|node| format!("{node} {} 20 160000{node}977\n", node + 1)).collect();
    assert_eq!(try_read(chain.as_bytes(), "").unwrap().graph.arc_count(), 8);
}

#[test]
fn verbs_of_several_words() {
    check(&[
        (rows("{v} replied to {u}"), "", Arcs),
        (rows("{u} is followed by {v}"), "", Arcs),
        (rows("{u} sent a note to {v} {p}"), "", Probabilities),
        (rows("{u} is friends with {v}"), "", BothWays),
    ]);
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
