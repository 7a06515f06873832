//! Counts and replays, against slow and obvious versions.

use std::collections::{HashMap, HashSet};

use super::*;

fn is_stopped_by(share: &Shared, subject: &Subject<String>) -> bool {
    match subject {
        Subject::Post { item, account } => share.item == *item && share.parent.as_ref() == Some(account),
        Subject::Account(account) => share.account == *account || share.parent.as_ref() == Some(account),
        Subject::Item(item) => share.item == *item,
    }
}

/// The shares in a span of time that an action at its start prevents. The log is in the order of time.
fn prevented(log: &[Shared], subject: &Subject<String>, [from, to]: [i64; 2]) -> u64 {
    let mut gone = HashSet::new();
    for share in log.iter().filter(|share| from < share.time && share.time <= to) {
        if is_stopped_by(share, subject) || share.parent.iter().any(|parent| gone.contains(&(&share.item, parent))) {
            gone.insert((&share.item, &share.account));
        }
    }
    gone.len() as u64
}

#[test]
fn an_entrys_counts_and_what_came_of_it_are_those_of_the_rows() {
    let log = platform(60, 1);
    let feed = feed_of(&log);
    let view = View { feed: &feed, actions: &[], model: &FeedModel::default() };
    let now = 20 * HOUR;
    for target in Target::ALL {
        let queue = view.queue(&QueueQuestion { limit: 30, ..question(target, now) });
        let spans = Vec::from_iter(queue.iter().zip(0..).map(|(it, hours)| (&it.subject, [now, now + hours * HOUR])));
        let came = feed.forest().came(&spans);
        assert!(queue.len() == 30 && came.iter().sum::<u64>() > 5);
        for ((entry, (subject, span)), came) in queue.iter().zip(spans).zip(came) {
            let through = log.iter().filter(|share| share.time <= now && is_stopped_by(share, subject));
            assert_eq!(entry.shares, through.clone().count() as u64);
            assert_eq!(entry.last_hour, through.filter(|share| share.time > now - HOUR).count() as u64);
            assert_eq!(came, prevented(&log, subject, span));
        }
    }
}

#[test]
fn a_course_counts_the_rows_and_ends_in_the_forecast_with_no_action() {
    let now = 40 * HOUR;
    let log = platform(100, 3);
    let feed = feed_of(&log);
    let view = View { feed: &feed, actions: &[], model: &feed.snapshot(&[]).learn(now) };
    for target in Target::ALL {
        let plain = QueueQuestion { limit: 30, ..question(target, now) };
        let of_labels = view.queue(&QueueQuestion { strength: 0.5, with_courses: true, ..plain });
        assert_eq!(of_labels.len(), 30);
        for (entry, of_removal) in of_labels.into_iter().zip(view.queue(&plain)) {
            let Course { so_far, ahead } = entry.course.unwrap();
            for &(seconds, shares) in &so_far {
                let time = now + (seconds * 1e9) as i64;
                let through = log.iter().filter(|share| share.time <= time && is_stopped_by(share, &entry.subject));
                assert_eq!(shares, through.count() as u64, "{:?} at {seconds}", entry.subject);
            }
            assert!(so_far[0].1 == 0 || so_far[0].0 == -86_400.0, "it starts before the first share");
            assert_eq!(so_far.last(), Some(&(0.0, entry.shares)));
            assert_eq!(ahead.last(), Some(&(86_400.0, of_removal.prevents.likely)));
            assert!(ahead.is_sorted_by(|a, b| a.0 < b.0 && a.1.at_most(b.1) == a.1));
        }
    }
}

#[test]
fn an_accounts_main_item_is_that_of_its_first_post_in_the_queue() {
    let feed = feed_of(&platform(60, 1));
    let view = View { feed: &feed, actions: &[], model: &FeedModel::default() };
    let posts = view.queue(&question(Target::Post, 20 * HOUR));
    let accounts = view.queue(&QueueQuestion { limit: 30, ..question(Target::Account, 20 * HOUR) });
    assert_eq!(accounts.len(), 30);
    for entry in accounts {
        let first = posts.iter().find(|post| post.subject.account() == entry.subject.account()).unwrap();
        assert_eq!(entry.main_item.as_ref(), first.subject.item());
    }
}

#[test]
fn a_rules_shift_prevents_what_a_plain_replay_finds() {
    let log = platform(80, 2);
    let start = 10 * HOUR;
    let mut acted = Vec::<Subject<String>>::new();
    let mut gone = HashSet::new();
    let mut seen = Vec::<&Shared>::new();
    let mut next_action = start;
    for share in log.iter().filter(|share| share.time <= start + 19 * HOUR + DAY) {
        while share.time > next_action && next_action < start + 20 * HOUR {
            let mut counts = HashMap::<Subject<String>, u64>::new();
            for recent in seen.iter().filter(|recent| recent.time > next_action - HOUR) {
                recent.parent.iter().for_each(|parent| *counts.entry(post(&recent.item, parent)).or_default() += 1);
            }
            let free = counts.into_iter().filter(|(subject, _)| !acted.contains(subject));
            acted.extend(free.map(|(subject, count)| (count, subject)).max().map(|(_, subject)| subject));
            next_action += HOUR;
        }
        let is_orphaned = share.parent.iter().any(|parent| gone.contains(&(&share.item, parent)));
        if is_orphaned || acted.iter().any(|subject| is_stopped_by(share, subject)) {
            gone.insert((&share.item, &share.account));
        } else {
            seen.push(share);
        }
    }
    let shift =
        Shift { feed: &feed_of(&log), target: Target::Post, start, seconds_between_actions: 3600.0, actions: 20 };
    assert!(gone.len() > 50);
    assert_eq!(shift.work(Policy::MostShared(3600.0), &|| ()).prevented, gone.len() as u64);
}
