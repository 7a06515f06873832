//! The fields of one JSON record, each by its path, such as `user.id`.

use foldhash::HashSet;
use serde_json::value::RawValue;

use super::pages::Included;
use super::values::{HOLDERS, Object, malformed, text};
use crate::error::ReadError;

/// Bluesky keeps what a repost is of at `commit.record.subject.uri`.
const DEEPEST: usize = 4;

/// A field whose name is longer is left out.
const LONGEST_PATH: usize = 1024;

/// A record that has been read, with what its page says of the posts that it refers to.
pub struct Held {
    pub line: u64,
    pub record: Box<RawValue>,
    pub included: Option<Included>,
}

type Visitor<'a, 'b> = &'a mut dyn FnMut(&str, &'b RawValue);

impl Held {
    /// Gives each field that is no object to the visitor, with its path. With no `holders` it enters every object, and
    /// no list.
    pub fn visit<'a>(&'a self, holders: Option<&HashSet<String>>, visitor: Visitor<'_, 'a>) -> Result<(), ReadError> {
        let mut walk = Walk { included: self.included.as_ref(), holders, visitor, path: String::new() };
        walk.enter(&self.record, DEEPEST).map_err(|error| malformed(error).at_line(self.line, self.record.get()))
    }
}

struct Walk<'a, 'b> {
    included: Option<&'b Included>,
    holders: Option<&'a HashSet<String>>,
    visitor: Visitor<'a, 'b>,
    path: String,
}

impl<'b> Walk<'_, 'b> {
    fn enter(&mut self, object: &'b RawValue, depth: usize) -> serde_json::Result<()> {
        let start = self.path.len();
        for (key, value) in serde_json::from_str::<Object>(object.get())?.0 {
            self.path.truncate(start);
            let is_object = value.get().starts_with('{');
            if is_object && start == 0 && depth > 1 && HOLDERS.contains(&&key[..]) {
                self.enter(value, depth - 1)?;
                continue;
            }
            if start + key.len() > LONGEST_PATH {
                continue;
            }
            self.path += &key;
            if !is_object {
                (self.visitor)(&self.path, value);
            }
            let is_list = value.get().starts_with('[');
            if depth > 1
                && (is_object || is_list)
                && self.holders.map_or(is_object, |holders| holders.contains(&self.path))
            {
                self.path.push('.');
                if is_object { self.enter(value, depth - 1)? } else { self.enter_list(value, depth - 1)? }
            }
        }
        Ok(())
    }

    /// Each entry goes by its `type`, or else by its position. A tweet that its page includes counts as part of it.
    fn enter_list(&mut self, list: &'b RawValue, depth: usize) -> serde_json::Result<()> {
        let start = self.path.len();
        let mut entered = HashSet::default();
        for (position, entry) in serde_json::from_str::<Vec<&RawValue>>(list.get())?.into_iter().enumerate() {
            let Ok(object) = serde_json::from_str::<Object>(entry.get()) else { continue };
            let step = object.get("type").map_or_else(|| position.to_string().into(), text);
            self.path.truncate(start);
            self.path += &step;
            if !self.holders.is_some_and(|holders| holders.contains(&self.path)) || !entered.insert(step) {
                continue;
            }
            self.path.push('.');
            let length = self.path.len();
            let tweet = object.get("id").and_then(|id| self.included?.get(&*text(id)));
            for part in [entry].into_iter().chain(tweet.map(|tweet| &**tweet)) {
                self.path.truncate(length);
                self.enter(part, depth)?;
            }
        }
        Ok(())
    }
}
