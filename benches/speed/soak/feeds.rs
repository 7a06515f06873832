//! The clients of feeds, and the check that all of theirs which was acknowledged still holds.

use std::collections::BTreeSet;
use std::thread::sleep;
use std::time::Duration;

use rand::RngExt;
use rand_pcg::Pcg64Mcg;
use serde_json::json;

use super::Soak;
use super::clients::send;
use crate::support::*;

/// Each batch is one item, which bounds the feeds. So later on, most batches are repeats.
const ITEMS: u64 = 1000;
const SHARES: u64 = 200;

#[derive(Default)]
pub struct FeedLedger {
    items: BTreeSet<u64>,
    actions: Vec<String>,
    /// The items whose authors were erased.
    erased: BTreeSet<u64>,
}

pub fn make(app: &Client) {
    ["0", "1"].iter().for_each(|feed| _ = app.put_feed(feed, json!({})).json(201));
}

/// Its author has no row, so erasing that one changes no count.
fn batch(item: u64) -> String {
    let row = |fan| {
        format!("{item},{},{},author{item}\n", (item * 97 + fan) % 50_000, 1_773_387_600 + 600 * item + fan * fan)
    };
    "item,account,time,parent\n".to_owned() + &String::from_iter((0..SHARES).map(row))
}

pub fn share(soak: &Soak, client: &Client, generator: &mut Pcg64Mcg) -> Option<()> {
    let feed = generator.random_range(0..2);
    let item = generator.random_range(0..ITEMS);
    let was_stored = soak.ledger.lock().unwrap().feeds[feed].items.contains(&item);
    sleep(Duration::from_millis(generator.random_range(0..400)));
    let reply = send(soak, client, "POST", &format!("/v1/feeds/{feed}/shares"), &[], batch(item), &[200])?;
    let added = (reply.status == 200).then(|| number(&reply.json(200)["added"]))?;
    assert!(added == 0.0 || added == SHARES as f64 && !was_stored, "item {item} of feed {feed} added {added}");
    soak.ledger.lock().unwrap().feeds[feed].items.insert(item);
    Some(())
}

pub fn moderate(soak: &Soak, client: &Client, generator: &mut Pcg64Mcg) -> Option<()> {
    let feed = generator.random_range(0..2);
    let item = generator.random_range(0..ITEMS);
    let path = format!("/v1/feeds/{feed}");
    sleep(Duration::from_millis(generator.random_range(0..1000)));
    send(soak, client, "GET", &format!("{path}/queue?target=account"), &[], (), &[200])?;
    if generator.random_bool(0.1) {
        let reply = send(soak, client, "DELETE", &format!("{path}/accounts/author{item}"), &[], (), &[204])?;
        soak.ledger.lock().unwrap().feeds[feed].erased.extend((reply.status == 204).then_some(item));
        return Some(());
    }
    let action = json!({"target": "item", "item": item, "strength": 0.5}).to_string();
    let reply = send(soak, client, "POST", &format!("{path}/actions"), &[], action, &[201])?;
    let action = (reply.status == 201).then(|| reply.json(201))?;
    soak.ledger.lock().unwrap().feeds[feed].actions.push(id(&action).into());
    Some(())
}

impl FeedLedger {
    pub fn verify(&self, app: &Client, feed: usize) {
        let name = &feed.to_string();
        let counts = app.feed(name);
        assert_eq!(number(&counts["shares"]), SHARES as f64 * number(&counts["items"]), "a batch is there in part");
        for &item in &self.items {
            assert_eq!(app.add_shares(name, batch(item))["added"], 0, "item {item} of feed {feed} is lost");
        }
        let listed = app.get(&format!("/v1/feeds/{feed}/actions?limit=1000")).json(200)["items"].take();
        assert!(self.actions.iter().all(|action| ids(&listed).contains(&&action[..])), "an action is lost");
        for item in &self.erased {
            let action = json!({"target": "account", "account": format!("author{item}")});
            app.post(&format!("/v1/feeds/{feed}/actions"), &action).assert_problem(422, "invalid_field", "erased");
        }
        let batches = self.items.len();
        let actions = self.actions.len();
        let erasures = self.erased.len();
        println!(
            "feed {feed}: {batches} batches, {actions} actions and {erasures} erasures were acknowledged, and all hold"
        );
    }
}
