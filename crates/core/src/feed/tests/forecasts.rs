//! A queue's figures, on a platform whose truth is known.

use super::*;

fn mean_of(view: View, subject: &Subject<String>, now: i64) -> Option<f64> {
    let queue = view.queue(&question(Target::of(subject), now));
    queue.iter().find(|entry| entry.subject == *subject).map(|entry| entry.prevents.mean)
}

fn fresh_post(item: &str, account: &str, time: i64) -> Shared {
    Shared { item: item.into(), account: account.into(), time, parent: None }
}

#[test]
fn a_shift_gets_what_it_expects_and_beats_the_rules_that_wait_for_reshares() {
    let feed = feed_of(&platform(700, 1));
    for target in Target::ALL {
        let shift = Shift { feed: &feed, target, start: 200 * HOUR, seconds_between_actions: 5400.0, actions: 80 };
        let ShiftOutcome { prevented, forecasts, .. } = shift.work(Policy::Queue, &|| ());
        let expected: f64 = forecasts.iter().map(|(expected, _)| expected.mean).sum();
        let came: u64 = forecasts.iter().map(|(_, came)| came).sum();
        let held = forecasts.iter().filter(|(expected, came)| expected.likely.holds(*came as f64)).count();
        assert!((0.7..1.4).contains(&(expected / came as f64)), "{target:?}: {expected} for {came}");
        assert!((48..=76).contains(&held), "{target:?}: {held} of 80");
        let by_rule = shift.work(Policy::MostShared(3600.0), &|| ()).prevented;
        assert!(prevented > by_rule, "{target:?}: {prevented} against {by_rule}");
    }
}

#[test]
fn a_post_with_no_reshare_yet_goes_by_its_author_even_if_that_one_is_always_removed() {
    let now = 200 * HOUR;
    let mut log = platform(400, 2);
    let removed = Vec::from_iter(log.iter().filter(|share| share.account == "a9").cloned());
    let actions = Vec::from_iter(removed.iter().map(|it| removal(post(&it.item, "a9"), it.time + HOUR / 6)));
    let is_stopped =
        |share: &Shared| removed.iter().any(|post| post.item == share.item && share.time > post.time + HOUR / 6);
    log.retain(|share| share.time < now && !is_stopped(share));
    log.extend(["a0", "a8", "a9"].map(|author| fresh_post(&format!("new {author}"), author, now)));
    let feed = feed_of(&log);
    let means = |actions: &[Action]| {
        let view = View { feed: &feed, actions, model: &feed.snapshot(actions).learn(now) };
        ["a0", "a8", "a9"].map(|author| mean_of(view, &post(&format!("new {author}"), author), now).unwrap())
    };
    // With their descendants, the three get 2.5, 42.5 and 47.5.
    let [quiet, loud, removed] = means(&actions);
    assert!(quiet < 8.0 && (28.0..60.0).contains(&loud) && (30.0..70.0).contains(&removed), "{quiet} {loud} {removed}");
    let [.., uncensored] = means(&[]);
    assert!(uncensored < 0.6 * removed, "{uncensored}");
}

#[test]
fn an_action_lowers_all_that_it_touches_for_as_long_as_it_is_in_force() {
    let now = 19 * HOUR + 3 * HOUR / 4;
    let feed = feed_of(&platform(40, 3));
    let model = feed.snapshot(&[]).learn(now);
    let subjects = [post("i39", "a9"), Subject::Account("a9".into()), Subject::Item("i39".into())];
    let means = |subject: &Subject<String>, restraint: Restraint| {
        let actions = [Action { subject: subject.clone(), restraint, shares: 0 }];
        subjects.each_ref().map(|subject| mean_of(View { feed: &feed, actions: &actions, model: &model }, subject, now))
    };
    let label = Restraint { time: now, until: Restraint::NEVER, strength: 0.25 };
    let before = means(&subjects[0], Restraint { time: now + 1, ..label }).map(Option::unwrap);
    assert!(before[0] > 3.0 && before[0] <= before[1].min(before[2]));

    let labelled = means(&subjects[0], label).map(Option::unwrap);
    (0..3).for_each(|side| assert!((before[side] - labelled[side] - before[0] / 4.0).abs() < 1e-6));
    for subject in &subjects {
        let after = means(subject, Restraint { strength: 1.0, ..label });
        assert!(
            after[0].is_none()
                && (0..3).all(|side| after[side].is_none_or(|mean| mean <= before[side] - before[0] + 1e-6))
        );
    }
    // The post has most of its reshares within an hour, but not all.
    let [brief, ..] = means(&subjects[1], Restraint { strength: 1.0, until: now + HOUR, ..label });
    assert!((0.05..0.6).contains(&(brief.unwrap() / before[0])), "{brief:?}");
}

#[test]
fn a_longer_horizon_promises_more_and_a_quiet_spell_less() {
    let now = 19 * HOUR + 3 * HOUR / 4;
    let log = platform(40, 4);
    let feed = feed_of(log.iter().filter(|share| share.time <= now));
    let view = View { feed: &feed, actions: &[], model: &feed.snapshot(&[]).learn(now) };
    for target in Target::ALL {
        let total = |now, horizon| -> f64 {
            view.queue(&QueueQuestion { horizon, ..question(target, now) })
                .iter()
                .map(|entry| entry.prevents.mean)
                .sum()
        };
        assert!([1e-3, 60.0, 3600.0, 86_400.0, 3e9].map(|horizon| total(now, horizon)).is_sorted_by(|a, b| a < b));
        assert!(total(now + 30 * DAY, 86_400.0) < 0.5 * total(now, 86_400.0), "{target:?}");
    }
}

#[test]
fn a_burst_is_seen_on_an_old_post_and_beside_a_misdated_reshare() {
    let now = 40 * DAY;
    let reshare = |fan: i64, time| Shared { parent: Some("ann".into()), ..fresh_post("x", &fan.to_string(), time) };
    let mean = |others: &[Shared]| {
        let burst = Vec::from_iter((0..30).map(|fan| reshare(fan, now - fan * HOUR / 60)));
        let view = View { feed: &feed_of(burst.iter().chain(others)), actions: &[], model: &FeedModel::default() };
        mean_of(view, &post("x", "ann"), now).unwrap()
    };
    let own = fresh_post("x", "ann", now - HOUR / 2);
    assert!((0.7..1.4).contains(&(mean(&[own.clone(), reshare(99, 0)]) / mean(&[own]))));
    assert!(mean(&[reshare(99, 0)]) > 10.0 && mean(&[fresh_post("x", "ann", 0)]) > 10.0);
}

#[test]
fn a_second_action_is_expected_to_prevent_only_what_the_first_leaves() {
    let now = 19 * HOUR + 3 * HOUR / 4;
    let feed = feed_of(&platform(40, 3));
    let view = View { feed: &feed, actions: &[], model: &FeedModel::default() };
    let of = |strength| Restraint { time: now, until: Restraint::NEVER, strength };
    let (label, first) = view.appraise(post("i39", "a9"), of(0.5));
    let then = |strength| {
        View { actions: std::slice::from_ref(&label), ..view }.appraise(label.subject.clone(), of(strength)).1.mean
    };
    assert!(
        first.mean > 1.0
            && then(0.5) == 0.0
            && (then(0.75) - first.mean / 2.0).abs() < 1e-9
            && (then(1.0) - first.mean).abs() < 1e-9
    );
}
