//! Nothing depends on how shares were batched, ordered or repeated.

use std::sync::Arc;

use rand::seq::{IndexedRandom, SliceRandom};

use super::*;
use crate::graph::{Graph, Node};
use crate::learn::{NOBODY, ORIGINAL, UNDATED};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Kind {
    Parents,
    Follows,
    /// Rows say which post they reshared, and perhaps no item.
    PostIds {
        is_rooted: bool,
    },
}

/// With ties, repeats under other parents, missing and later parents, circles, marks, and shares with no name or time.
fn messy_log(kind: Kind, random: &mut Pcg64Mcg) -> Batch {
    let mut log = Batch::default();
    let accounts: [Node; 25] = std::array::from_fn(|account| log.accounts.intern(&account.to_string()));
    let mark = log.accounts.intern("ROOT");
    let mut posts_by_item = vec![Vec::new(); 14];
    for number in 0..random.random_range(1..500) {
        let item = random.random_range(0..posts_by_item.len());
        let time = match random.random_range(0..60) {
            0 => UNDATED,
            1 => 40_000 * DAY,
            _ => item as i64 * HOUR + random.random_range(0..30) * 600 * SECOND,
        };
        let account = if random.random_bool(0.05) { NOBODY } else { *accounts.choose(random).unwrap() };
        let mut row = Row::new(log.items.intern(&format!("i{item}")), account, time, ORIGINAL);
        match kind {
            Kind::Follows if random.random_bool(0.99) => {}
            Kind::Parents | Kind::Follows => {
                row.parent =
                    *[ORIGINAL, NOBODY, mark].iter().chain(&accounts[..8]).nth(random.random_range(0..11)).unwrap();
                row.may_be_post = [mark, accounts[0]].contains(&row.parent);
                if account != NOBODY && random.random_bool(0.1) {
                    row = Row { parent: ORIGINAL, is_implied: true, may_be_post: false, ..row };
                }
            }
            Kind::PostIds { is_rooted } => {
                row.post = log.posts.intern(&format!("p{number}"));
                row.source = posts_by_item[item].choose(random).copied().unwrap_or(NOBODY);
                row.parent = if row.source == NOBODY { ORIGINAL } else { NOBODY };
                row.item = if is_rooted { NOBODY } else { row.item };
                posts_by_item[item].push(row.post);
            }
        }
        log.rows.extend(random.random_bool(0.9).then_some(row));
    }
    log.with_rows(log.rows.iter().copied())
}

fn follow_graph(random: &mut Pcg64Mcg) -> Arc<Graph> {
    let arcs = Vec::from_iter((0..120).map(|_| [(); 2].map(|()| random.random_range(0..22).to_string())));
    Graph::from_arcs(arcs.iter().map(|[source, target]| (&source[..], &target[..], 0.1))).unwrap().into()
}

/// All that can be asked of a feed.
fn answers(feed: &Feed) -> impl PartialEq + std::fmt::Debug {
    let actions = [removal(post("i3", "2"), 4 * HOUR), removal(Subject::Account("5".into()), 6 * HOUR)];
    let mut model = feed.snapshot(&actions).learn(DAY);
    model.forecaster = Forecaster::from_numbers(&model.forecaster.numbers()).unwrap();
    let view = View { feed, actions: &actions, model: &model };
    let queues = [7 * HOUR, 15 * HOUR].map(|now| Target::ALL.map(|target| view.queue(&question(target, now))));
    let sharers = ["i2", "p0"].map(|item| {
        let sharers = view.sharers(item, 5 * HOUR).into_iter();
        Vec::from_iter(sharers.map(|(it, time)| (feed.forest().accounts().get(it.node).to_owned(), time, it.origin)))
    });
    (feed.counts(), queues, sharers, model.graph.and_then(|graph| graph.learnt().cloned()))
}

#[test]
fn counts_queues_and_models_do_not_depend_on_batches_order_or_repeats() {
    let kinds = [Kind::Parents, Kind::Follows, Kind::PostIds { is_rooted: false }, Kind::PostIds { is_rooted: true }];
    let mut entries = 0;
    for (seed, kind) in (0..80).zip(kinds.into_iter().cycle()) {
        let mut random = Pcg64Mcg::seed_from_u64(seed);
        let log = messy_log(kind, &mut random);
        let follows = (kind == Kind::Follows || seed % 8 == 0).then(|| follow_graph(&mut random));
        let mut at_once = Feed::new(follows.clone());
        at_once.add(&log);
        assert!(at_once.news(&log).is_empty(), "seed {seed}");

        let mut rows = log.rows.clone();
        rows.extend(log.rows.sample(&mut random, log.rows.len() / 3));
        rows.shuffle(&mut random);
        // Like the service, it keeps only the news, and reads those again after a restart.
        let mut piecemeal = Feed::new(follows.clone());
        let mut kept = Vec::new();
        for rows in rows.chunks(random.random_range(1..40)) {
            let batch = log.with_rows(rows.iter().copied());
            kept.push(batch.with_rows(piecemeal.news(&batch)));
            piecemeal.add(&kept[kept.len() - 1]);
        }
        let mut restarted = Feed::new(follows);
        kept.iter().rev().for_each(|batch| _ = restarted.add(batch));

        let expected = answers(&at_once);
        assert!(answers(&piecemeal) == expected, "seed {seed}, {kind:?}");
        assert!(answers(&restarted) == expected, "seed {seed}, {kind:?}");
        let view = View { feed: &at_once, actions: &[], model: &FeedModel::default() };
        entries += view.queue(&question(Target::Post, 15 * HOUR)).len();
    }
    assert!(entries > 4000, "{entries}");
}

#[test]
fn a_thread_that_comes_newest_first_takes_no_more_room_than_in_order() {
    let mut log = Batch::default();
    for number in 0..900u32 {
        // The last 600 reply to one post, which ends a chain of 300.
        let source = number.min(300).checked_sub(1).unwrap_or(NOBODY);
        let row = Row::new(NOBODY, log.accounts.intern(&number.to_string()), number.into(), NOBODY);
        log.rows.push(Row { post: log.posts.intern(&format!("p{number}")), source, ..row });
    }
    let mut feed = Feed::new(None);
    log.rows.iter().rev().for_each(|&row| _ = feed.add(&log.with_rows([row])));
    assert_eq!((feed.counts(), feed.forest.entries.len()), (Counts { shares: 900, items: 1, accounts: 900 }, 900));
}

#[test]
fn a_row_that_names_a_parent_leaves_other_items_to_the_follow_graph() {
    let mut feed = Feed::new(Some(Graph::from_arcs([("ann", "bob", 0.1)]).unwrap().into()));
    let mut batch = Batch::default();
    for (item, account, time, parent) in [("x", "ann", 0, None), ("x", "bob", 1, None), ("y", "cy", 0, Some("dee"))] {
        batch.push(item, account, time, parent);
    }
    feed.add(&batch);
    assert_eq!(feed.forest().came(&[(&post("x", "ann"), [0, 1])]), [1]);
}
