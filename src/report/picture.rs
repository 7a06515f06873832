//! Draws the part of the graph where the rumour meets the plan, laid out by springs.

use maud::{Markup, html};

use super::chart::tenths;
use super::words::percent;
use crate::contract::{Contest, Exposure, Role};

const SIDE: f64 = 640.0;
const MARGIN: f64 = 18.0;

/// Below the drawing, for the name of the account that is chosen, and how many of its characters fit there.
const NAME_HEIGHT: f64 = 36.0;
const LONGEST_NAME: usize = 40;

const ROUNDS: usize = 300;

/// A bystander counts as shielded when the plan takes away this share of its risk.
const SHIELDED: f64 = 0.25;

type Point = [f64; 2];

pub fn draw(contest: &Contest) -> Markup {
    let places = lay_out(contest);
    let radius = |node: usize| if matches!(contest.nodes[node].1, Role::Chosen(_)) { 14.0 } else { 8.0 };
    let sample = |shape: Markup| html! { svg.chart viewBox="-13 -13 26 26" aria-hidden="true" { (shape) } };
    let height = places.iter().fold(0.0, |most, place| place[1].max(most)) + MARGIN;
    html! {
        div.picture {
            svg.chart viewBox={ "0 0 " (SIDE) " " (height + NAME_HEIGHT) } role="img" aria-label="The rumour's sources, the plan's first accounts, and those around them" {
                defs { marker #arrow viewBox="0 0 6 6" refX="5" refY="3" markerWidth="5" markerHeight="5" orient="auto" { path.arrow d="M0 0l6 3-6 3z" {} } }
                @for &(source, target) in &contest.arcs {
                    @let from = places[source];
                    @let to = places[target];
                    @let share = 1.0 - radius(target) / distance(from, to).max(radius(target));
                    line.arc.from-plan[matches!(contest.nodes[source].1, Role::Chosen(_))] marker-end="url(#arrow)"
                        x1=(from[0]) y1=(from[1]) x2=(tenths(from[0] + (to[0] - from[0]) * share)) y2=(tenths(from[1] + (to[1] - from[1]) * share)) {}
                }
                @for ((node, role), place) in contest.nodes.iter().zip(&places) {
                    // It takes the focus, so that a tap shows its name.
                    g.node tabindex="-1" {
                        title { (node.id) ": " (part_of(node, *role)) }
                        g transform={ "translate(" (place[0]) " " (place[1]) ")" } {
                            circle.reach r="17" {}
                            @if is_chosen_source(node, *role) { (source_frame()) }
                            (shape(*role, is_shielded(node)))
                        }
                        text.name x=(SIDE / 2.0) y=(height + NAME_HEIGHT - 10.0) text-anchor="middle" { (shortened(&node.id)) }
                    }
                }
            }
            ul.key {
                li { (sample(shape(Role::Source, false))) "Starts the rumour" }
                li { (sample(shape(Role::Chosen(1), false))) "In the plan, by rank" }
                @if contest.nodes.iter().any(|(node, role)| is_chosen_source(node, *role)) {
                    li { (sample(html! { (source_frame()) (shape(Role::Chosen(1), false)) })) "Has the rumour, and is in the plan" }
                }
                li { (sample(shape(Role::Bystander, true))) "Risk cut by a quarter or more" }
                li { (sample(shape(Role::Bystander, false))) "Still at risk" }
                li.aside { "Only the plan's first accounts and the likeliest paths are drawn. Tap an account to see its name." }
            }
        }
        details #pictured {
            summary { "The accounts in the picture" }
            ul { @for (node, role) in &contest.nodes { li { strong { bdi { (node.id) } } ": " (part_of(node, *role)) } } }
        }
    }
}

fn part_of(node: &Exposure, role: Role) -> String {
    let risk = || format!("{} at risk with no plan, {} with it", percent(node.unchecked), percent(node.remaining));
    match role {
        Role::Source => "starts the rumour".into(),
        Role::Chosen(rank) if is_chosen_source(node, role) => {
            format!("has the rumour, and is number {rank} in the plan")
        }
        Role::Chosen(rank) => format!("number {rank} in the plan; {}", risk()),
        Role::Bystander => risk(),
    }
}

/// Long names mostly differ at their ends.
fn shortened(name: &str) -> String {
    let characters = Vec::from_iter(name.chars());
    if characters.len() <= LONGEST_NAME {
        return name.into();
    }
    let end = &characters[characters.len() - LONGEST_NAME / 2..];
    characters[..LONGEST_NAME / 2].iter().chain(&['…']).chain(end).collect()
}

fn is_shielded(node: &Exposure) -> bool {
    node.remaining <= node.unchecked * (1.0 - SHIELDED)
}

fn is_chosen_source(node: &Exposure, role: Role) -> bool {
    matches!(role, Role::Chosen(_)) && node.remaining == 1.0
}

fn source_frame() -> Markup {
    html! { rect.source x="-13" y="-13" width="26" height="26" {} }
}

fn shape(role: Role, is_shielded: bool) -> Markup {
    html! {
        @match role {
            Role::Source => rect.source x="-7" y="-7" width="14" height="14" {},
            Role::Chosen(rank) => { circle.chosen r="12" {} text.rank y="4.5" text-anchor="middle" { (rank) } },
            Role::Bystander if is_shielded => circle.shielded r="5" {},
            Role::Bystander => path.exposed d="M0-7l6.5 11.5h-13z" {},
        }
    }
}

/// Nodes repel, arcs pull, and a weak pull to the middle keeps the separate pieces together. Nothing is random.
fn lay_out(contest: &Contest) -> Vec<Point> {
    let count = contest.nodes.len();
    // Nodes that were added together belong together, so they start side by side on a ring.
    let start = |index: usize| {
        let angle = std::f64::consts::TAU * index as f64 / count as f64;
        let radius = (count as f64).sqrt() * (1.0 + 0.1 * (index % 5) as f64);
        [radius * angle.cos(), radius * angle.sin()]
    };
    let mut places: Vec<Point> = (0..count).map(start).collect();
    for round in 0..ROUNDS {
        let mut forces: Vec<Point> = places.iter().map(|place| [-0.55 * place[0], -0.8 * place[1]]).collect();
        let mut push = |a: usize, b: usize, strength: fn(f64) -> f64| {
            let scale = strength(distance(places[a], places[b]).max(0.01));
            for axis in 0..2 {
                let force = (places[a][axis] - places[b][axis]) * scale;
                forces[a][axis] += force;
                forces[b][axis] -= force;
            }
        };
        (0..count).for_each(|a| (0..a).for_each(|b| push(a, b, |gap| (1.0 + 1.0 / (gap * gap)) / (gap * gap))));
        contest.arcs.iter().for_each(|&(source, target)| push(source, target, |gap| -0.6 * gap));
        let heat = 1.5 * (1.0 - round as f64 / ROUNDS as f64).powi(2);
        for (place, force) in places.iter_mut().zip(forces) {
            let scale = heat / distance(force, [0.0; 2]).max(1.0);
            *place = [place[0] + force[0] * scale, place[1] + force[1] * scale];
        }
    }
    let bounds = |axis: usize| {
        places.iter().fold((f64::MAX, f64::MIN), |(low, high), place| (low.min(place[axis]), high.max(place[axis])))
    };
    let (left, right) = bounds(0);
    let (top, bottom) = bounds(1);
    let scale = ((SIDE - 2.0 * MARGIN) / (right - left).max(bottom - top)).min(40.0);
    places
        .iter()
        .map(|place| {
            [SIDE / 2.0 + (place[0] - (left + right) / 2.0) * scale, MARGIN + (place[1] - top) * scale].map(tenths)
        })
        .collect()
}

fn distance(a: Point, b: Point) -> f64 {
    ((a[0] - b[0]).powi(2) + (a[1] - b[1]).powi(2)).sqrt()
}
