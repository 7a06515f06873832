//! Actions, and learning from a log that they have censored.

use super::*;
use crate::graph::Role;

const SECOND: i64 = 1_000_000_000;

#[test]
fn what_gets_through_is_what_a_look_at_each_second_finds() {
    let mut random = Pcg64Mcg::seed_from_u64(1);
    for _ in 0..200 {
        let mut restraint = |_| {
            let time = random.random_range(0..20) * SECOND;
            let until = time + random.random_range(1..10) * SECOND;
            Restraint { time, until, strength: f64::from(random.random_range(0..5)) / 4.0 }
        };
        let subjects = [0, 1].map(|_| Vec::from_iter((0..3).map(&mut restraint)));
        let open_after = |second: i64| -> f64 {
            let strongest = |restraints: &Vec<Restraint>| {
                let in_force = restraints.iter().filter(|restraint| restraint.is_in_force(second * SECOND));
                in_force.fold(0.0, |strongest, restraint| restraint.strength.max(strongest))
            };
            subjects.iter().map(|restraints| 1.0 - strongest(restraints)).product()
        };
        let openness = Openness::of(subjects[0].clone()).times(&Openness::of(subjects[1].clone()));
        for from in 0..30 {
            let weighted: f64 = (from..30).map(|second| open_after(second) * (2 * second + 1) as f64).sum();
            let part = openness.part(0, [from * SECOND, 30 * SECOND], |seconds| seconds * seconds);
            assert!((part - weighted / (900 - from * from) as f64).abs() < 1e-12);
            let first_stop = (from..30).find(|&second| open_after(second) < 1.0);
            assert_eq!(openness.open_until(from * SECOND), first_stop.map_or(Restraint::NEVER, |it| it * SECOND));
        }
    }
}

#[test]
fn an_author_whose_posts_are_removed_keeps_its_rate_and_the_log_its_hop_time() {
    let mut random = Pcg64Mcg::seed_from_u64(2);
    let hop_time = LogNormal { median: 1800.0, spread: 1.5 };
    let mut rows = Vec::new();
    let mut removals = Vec::new();
    for item in 0..300 {
        let start = item as f64 * 5.0 * HOUR;
        let is_removed = item % 2 == 0;
        let author = if is_removed { "removed" } else { "left" };
        let lifetime = if is_removed { 900.0 } else { f64::INFINITY };
        rows.push((item, author.to_owned(), start, String::new()));
        for fan in 0..poisson(&mut random, 20.0) {
            let hop = draw(&mut random, hop_time);
            rows.extend((hop < lifetime).then(|| (item, format!("{item}.{fan}"), start + hop, author.to_owned())));
        }
        removals.extend(is_removed.then_some((item as Node, seconds_on(0, start + lifetime))));
    }
    let mut log = log_of(&rows);
    let rate_and_hop = |log: &Log| {
        let graph = learn(&log.whole(), None).unwrap().graph;
        let learnt = graph.learnt().unwrap();
        let rates = learnt.account_rates(graph.labels().find("removed").unwrap());
        (f64::from(rates.outside[Role::Post as usize]), learnt.hop_time.median)
    };
    let (uncensored, _) = rate_and_hop(&log);
    assert!(uncensored < 9.0, "{uncensored}");

    let account = log.accounts.find("removed").unwrap();
    let removal =
        |(item, time)| (Subject::Post { item, account }, Restraint { time, until: Restraint::NEVER, strength: 1.0 });
    log.restraints = Restraints::new(removals.into_iter().map(removal));
    let (rate, median) = rate_and_hop(&log);
    assert_near(rate, 20.0, 0.12);
    assert_near(median, hop_time.median, 0.12);
}
