use rand::RngExt;

use super::*;
use crate::engine::oracle::{Cases, subsets};

#[test]
fn the_bound_holds_and_the_choice_is_near_the_brute_force_optimum() {
    let mut qualities = 0.0;
    let mut slacks = 0.0;
    for seed in 0..300 {
        let mut random = Cases::new(seed).0;
        let slots: Vec<Slot> = (0..10).collect();
        let listed: Vec<(Vec<Slot>, f64)> = (0..25)
            .map(|_| {
                (slots.iter().copied().filter(|_| random.random_bool(0.25)).collect(), random.random_range(1.0..9.0))
            })
            .collect();
        let costs: Vec<f64> =
            slots.iter().map(|_| if seed % 2 == 0 { 1.0 } else { random.random_range(0.5..2.5) }).collect();
        let value = |choice: &[Slot]| {
            listed.iter().filter(|set| set.0.iter().any(|slot| choice.contains(slot))).map(|set| set.1).sum::<f64>()
        };
        let fits = |choice: &Vec<Slot>| choice.iter().map(|&slot| costs[slot as usize]).sum::<f64>() <= 3.0;
        let optimum = subsets(&slots).filter(fits).map(|choice| value(&choice)).fold(0.0, f64::max);

        let mut sets = Sets::default();
        listed.iter().filter(|set| set.0.len() > 1).for_each(|(members, weight)| sets.add(members, *weight));
        let cover = Cover::new(&sets, slots.iter().map(|&slot| value(&[slot])).collect(), costs.clone(), 3.0);
        let mut selection = Selection::greedy(&cover);
        let bound = Dual::descend(&selection, 0.0, || false).bound;
        while selection.swap_pass(|| false) {}
        assert!(fits(&selection.ranked()) && (value(&selection.ranked()) - selection.value()).abs() < 1e-9);
        assert!(bound >= optimum - 1e-6, "seed {seed}");
        qualities += selection.value() / optimum / 300.0;
        slacks += bound / optimum / 300.0;
    }
    assert!(qualities > 0.995 && slacks < 1.04, "{qualities} {slacks}");
}

#[test]
fn the_dual_of_many_sets_pays_every_choice() {
    let mut random = Cases::new(1).0;
    let mut sets = Sets::default();
    while sets.len() < 40_000 {
        let mut members = [0; 4].map(|_| random.random_range(0..60).min(random.random_range(0..60))).to_vec();
        members.sort_unstable();
        members.dedup();
        sets.add(&members, random.random_range(1.0..9.0));
    }
    let cover = Cover::of_size(&sets, 60, 6);
    let greedy = Selection::greedy(&cover);
    let dual = Dual::descend(&greedy, 0.0, || false);
    let one_by_one: f64 = greedy.chosen().iter().map(|&slot| cover.singles[slot as usize]).sum();
    assert!(greedy.value() <= dual.bound && dual.bound < one_by_one, "{} of {one_by_one}", dual.bound);
    for choice in subsets(&[0, 1, 2, 3, 4, 5, 20, 59]) {
        let meets = |&set: &u32| sets.members(set).iter().any(|slot| choice.contains(slot));
        let covered: f64 = (0..sets.len() as u32).filter(meets).map(|set| sets.weight(set)).sum();
        assert!(covered <= dual.conceded + choice.iter().map(|&slot| dual.loads[slot as usize]).sum::<f64>() + 1e-6);
    }
}

#[test]
fn a_cheap_trifle_does_not_crowd_out_the_prize() {
    let sets = Sets::default();
    let cover = Cover::new(&sets, vec![2.0, 100.0], vec![1.0, 100.0], 100.0);
    assert_eq!(Selection::greedy(&cover).chosen(), [1]);
}

#[test]
fn shedding_keeps_one_of_two_that_cover_the_same() {
    let mut sets = Sets::default();
    sets.add(&[0, 1], 9.0);
    let cover = Cover::new(&sets, vec![9.0, 10.0, 2.0, 3.0], vec![1.0; 4], 2.0);
    let mut selection = Selection::of(&cover, &[0, 1, 2, 3]);
    selection.shed();
    assert_eq!((selection.chosen(), selection.value()), (&[1, 3][..], 13.0));
}

#[test]
fn a_swap_drops_the_pick_that_later_ones_made_poor() {
    let mut sets = Sets::default();
    sets.add(&[0, 1], 3.0);
    sets.add(&[2, 0], 3.0);
    let cover = Cover::new(&sets, vec![6.0, 5.0, 5.0], vec![1.0; 3], 2.0);
    let mut selection = Selection::greedy(&cover);
    assert_eq!(selection.value(), 8.0);
    assert!(selection.swap_pass(|| false));
    assert_eq!(selection.value(), 10.0);
}

#[test]
fn sets_within_a_size_leave_the_rest_out() {
    let mut sets = Sets::within(10_000);
    (0..1000).for_each(|first| sets.add(&[first, first + 1], 1.0));
    assert!(sets.is_full() && (10_000..10_100).contains(&sets.bytes()));
}
