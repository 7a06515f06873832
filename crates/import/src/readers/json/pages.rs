//! An API's reply, which holds a list of records.

use std::collections::BTreeMap;
use std::rc::Rc;

use foldhash::HashMap;
use serde_json::value::{RawValue, to_raw_value};

use super::values::{Object, text};

/// The keys under which a reply has its records.
const PAGES: [&str; 8] = ["feed", "data", "statuses", "posts", "records", "results", "shares", "edges"];

/// The tweets that a page of Twitter's second API refers to, by their ids.
pub type Included = Rc<HashMap<String, Box<RawValue>>>;

pub struct Page<'a> {
    pub records: Vec<&'a RawValue>,
    pub included: Included,
}

impl<'a> Page<'a> {
    /// `None` for an object that is a record itself, or a graph.
    pub fn of(object: &Object<'a>) -> Option<Self> {
        if object.get("id").or(object.get("nodes")).is_some() {
            return None;
        }
        let includes = object.get("includes");
        let list = |value: &'a RawValue| serde_json::from_str::<Vec<&RawValue>>(value.get()).ok();
        let listed = PAGES.iter().find_map(|key| list(object.get(key)?));
        let listed = listed.filter(|records| records.iter().all(|record| record.get().starts_with('{')));
        // Twitter's stream has one tweet in each reply.
        let records = listed.or_else(|| includes.and(object.get("data")).map(|record| vec![record]))?;
        let includes = includes.and_then(|includes| serde_json::from_str::<Object>(includes.get()).ok());
        let tweets =
            includes.and_then(|includes| list(includes.get("tweets").or(includes.get("posts"))?)).into_iter().flatten();
        Some(Self { records, included: Rc::new(tweets.filter_map(gist).collect()) })
    }
}

/// A tweet's id, and its author and time. Every reshare of it reads them again, so they must be short.
fn gist(tweet: &RawValue) -> Option<(String, Box<RawValue>)> {
    let tweet: Object = serde_json::from_str(tweet.get()).ok()?;
    let field = |key| Some((key, tweet.get(key).filter(|value| value.get().len() < 100)?));
    let fields = BTreeMap::from_iter(["author_id", "created_at"].into_iter().filter_map(field));
    Some((text(tweet.get("id")?).into(), to_raw_value(&fields).ok()?))
}
