//! A learnt graph played plainly, with an outside audience of single people. It knows nothing of nameless nodes.

use std::f64::consts::TAU;

use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;

use crate::graph::{Graph, LogNormal, Node};

/// One who has shared. Its node may be beyond the graph's.
pub struct Seed {
    pub node: Node,
    pub age: f64,
    pub parent: Option<Node>,
}

/// Steps are played as hops that all take a time of 1.
pub struct Crowd<'a> {
    pub graph: &'a Graph,
    pub seeds: Vec<Seed>,
    pub is_by_clock: bool,
    pub deadline: f64,
    pub delay: f64,
    /// `None` for a suspension.
    pub strength: Option<f64>,
}

/// A node's arcs, its outside rate and its age.
type Sender = (Vec<(Node, f64)>, f64, f64);

/// Each live arc with its time and whether the correction can cross it; and for each sender, each member of its outside
/// audience: when the first of its line has the rumour, and when it does itself.
struct World {
    arcs: Vec<(Node, Node, f64, bool)>,
    outside: Vec<Vec<[f64; 2]>>,
}

impl Crowd<'_> {
    /// The mean and the standard error of the unchecked reach, of its part outside, and then of what each plan saves.
    pub fn play(&self, plans: &[Vec<Node>], worlds: usize, seed: u64) -> Vec<(f64, f64)> {
        let mut random = Pcg64Mcg::seed_from_u64(seed);
        let mut sums = vec![(0.0, 0.0); 2 + plans.len()];
        let senders: Vec<_> = (0..=self.graph.node_count() as Node).map(|node| self.sender(node)).collect();
        for _ in 0..worlds {
            let world = self.world(&senders, &mut random);
            let [named, outside] = self.reached(&world, &[]);
            let saved = plans.iter().map(|plan| named + outside - self.reached(&world, plan).iter().sum::<f64>());
            for (amount, (sum, squares)) in [named + outside, outside].into_iter().chain(saved).zip(&mut sums) {
                *sum += amount;
                *squares += amount * amount;
            }
        }
        let count = worlds as f64;
        sums.into_iter()
            .map(|(sum, squares)| (sum / count, (squares - sum * sum / count).max(0.0).sqrt() / count))
            .collect()
    }

    fn sender(&self, node: Node) -> Sender {
        let learnt = self.graph.learnt().unwrap();
        let usual = self.graph.is_named(node).then(|| self.graph.outgoing().arcs_of(node)).into_iter().flatten();
        let usual = Vec::from_iter(usual.map(|(other, chance)| (other, chance.probability())));
        let account_rates = learnt.account_rates(node);
        let Some(seed) = self.seeds.iter().find(|seed| seed.node == node) else {
            return (usual, account_rates.outside[1].into(), 0.0);
        };
        let (role, scale) = if seed.parent.is_none() { (0, account_rates.post_scale.into()) } else { (1, 1.0) };
        let mean = scale * usual.iter().map(|arc| arc.1).sum::<f64>() + f64::from(account_rates.outside[role]);
        let prior = learnt.priors[role];
        let within = |seconds| learnt.hop_time.share_within(seconds);
        let children = self.seeds.iter().filter(|child| child.parent == Some(node));
        let rate = if self.is_by_clock {
            let weight = |child: &Seed| {
                (1.0 + prior.recency) * (within(seed.age - child.age) / within(seed.age)).powf(prior.recency)
            };
            (prior.shape + children.map(weight).sum::<f64>()) / (prior.shape / mean + within(seed.age))
        } else {
            mean.max((prior.shape + children.count() as f64) / (prior.shape / mean + 0.5))
        };
        let arcs: Vec<_> =
            usual.iter().map(|&(other, p)| (other, (p * scale * rate / mean).min(p.max(0.99)))).collect();
        let outside = rate - arcs.iter().map(|arc| arc.1).sum::<f64>();
        (arcs, outside, seed.age)
    }

    fn world(&self, senders: &[Sender], random: &mut Pcg64Mcg) -> World {
        let learnt = self.graph.learnt().unwrap();
        let mut world = World { arcs: Vec::new(), outside: Vec::new() };
        let LogNormal { median, spread } = learnt.hop_time;
        let hop = |random: &mut Pcg64Mcg| match self.is_by_clock {
            true => {
                median
                    * (spread * (-2.0 * random.random::<f64>().ln()).sqrt() * (TAU * random.random::<f64>()).cos())
                        .exp()
            }
            false => 1.0,
        };
        let poisson = |random: &mut Pcg64Mcg, mean: f64| {
            std::iter::successors(Some(mean), |left| Some(left + random.random::<f64>().ln()))
                .skip(1)
                .take_while(|&left| left > 0.0)
                .count()
        };
        for (sender, (arcs, rate, age)) in (0..).zip(senders) {
            for &(receiver, chance) in arcs {
                // An arc that would have fired already is known not to have, and is drawn again.
                let mut draws = std::iter::repeat_with(|| (random.random::<f64>() / chance, hop(random)));
                let (coin, time) = draws.find(|&(coin, time)| coin >= 1.0 || time > *age).unwrap();
                world.arcs.extend((coin < 1.0).then_some((
                    sender,
                    receiver,
                    time - age,
                    coin < self.strength.unwrap_or(0.0),
                )));
            }
            let first = (0..poisson(random, *rate)).map(|_| [hop(random) - age; 2]);
            let mut people = Vec::from_iter(first.filter(|times| times[0] > 0.0));
            let mut done = 0;
            while let Some(&[first, own]) = people.get(done) {
                people.extend((0..poisson(random, learnt.onward)).map(|_| [first, own + hop(random)]));
                done += 1;
            }
            world.outside.push(people);
        }
        world
    }

    /// The named accounts that turn negative, and those outside. The rumour wins ties.
    fn reached(&self, world: &World, plan: &[Node]) -> [f64; 2] {
        let mut events: Vec<(f64, bool, Node)> = self.seeds.iter().map(|seed| (0.0, false, seed.node)).collect();
        events.extend(plan.iter().map(|&node| (self.delay, true, node)));
        let mut is_taken = vec![false; world.outside.len()];
        let mut reached = [0.0; 2];
        while let Some(first) = (0..events.len()).min_by(|&a, &b| events[a].partial_cmp(&events[b]).unwrap()) {
            let (now, is_plan, node) = events.swap_remove(first);
            if now > self.deadline || std::mem::replace(&mut is_taken[node as usize], true) {
                continue;
            }
            // In steps a suspension is too late for one that holds the rumour, but for a seed before it has spoken.
            let is_suspended =
                self.strength.is_none() && plan.contains(&node) && (self.is_by_clock || self.delay == 0.0);
            let arrives = |time: f64| !is_suspended || now + time <= self.delay;
            let arcs = world.arcs.iter().filter(|arc| arc.0 == node && arrives(arc.2) && (arc.3 || !is_plan));
            events.extend(arcs.map(|arc| (now + arc.2, is_plan, arc.1)));
            if !is_plan {
                let people = world.outside[node as usize]
                    .iter()
                    .filter(|&&[first, own]| arrives(first) && now + own <= self.deadline);
                reached = [reached[0] + f64::from(now > 0.0), reached[1] + people.count() as f64];
            }
        }
        reached
    }
}
