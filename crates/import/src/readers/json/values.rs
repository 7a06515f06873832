//! JSON values that stay text until they are needed.

use std::borrow::Cow;
use std::fmt;

use counterseed_core::graph::Node;
use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use crate::error::{ReadError, excerpt};
use crate::readers::sink::Sink;
use crate::text::ids::{float_id, is_integer};

/// Keys under which Cytoscape, graphology and others keep an item's own fields.
pub const HOLDERS: [&str; 4] = ["data", "attributes", "properties", "metadata"];
const DEEPEST: usize = 3;

/// An object's entries, in the order of the file.
#[derive(Default)]
pub struct Object<'a>(pub Vec<(Cow<'a, str>, &'a RawValue)>);

impl<'a> Object<'a> {
    /// With the entries of the objects inside it, under keys such as `user.screen_name`.
    pub fn flattened(written: &'a str) -> Result<Self, ReadError> {
        let mut flat = Self::default();
        flat.take("", written, DEEPEST).map(|()| flat)
    }

    pub fn get(&self, key: &str) -> Option<&'a RawValue> {
        self.0.iter().find(|entry| entry.0 == key).map(|entry| entry.1)
    }

    fn take(&mut self, prefix: &str, written: &'a str, depth: usize) -> Result<(), ReadError> {
        let Object(entries) = serde_json::from_str(written).map_err(malformed)?;
        let start = self.0.len();
        self.0.extend(
            entries.into_iter().map(|(key, value)| {
                (if prefix.is_empty() { key } else { format!("{prefix:.256}{key}").into() }, value)
            }),
        );
        for at in (start..self.0.len()).filter(|_| depth > 1) {
            let (key, value) = &self.0[at];
            if value.get().starts_with('{') {
                let prefix = if HOLDERS.contains(&&key[..]) { String::new() } else { format!("{key}.") };
                self.take(&prefix, value.get(), depth - 1)?;
            }
        }
        Ok(())
    }
}

impl<'de> Deserialize<'de> for Object<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Entries;
        impl<'de> Visitor<'de> for Entries {
            type Value = Object<'de>;

            fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
                formatter.write_str("an object")
            }

            fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<Object<'de>, A::Error> {
                let mut object = Object::default();
                while let Some((key, value)) = entries.next_entry::<&RawValue, _>()? {
                    object.0.push((text(key), value));
                }
                Ok(object)
            }
        }
        deserializer.deserialize_map(Entries)
    }
}

/// A D3 simulation replaces an edge's ends by the nodes themselves. Any other value is its own id.
pub fn id_of(value: &RawValue) -> &RawValue {
    let object = value.get().starts_with('{').then(|| serde_json::from_str::<Object>(value.get()).ok()).flatten();
    object
        .and_then(|object| ["id", "name", "screen_name", "username"].iter().find_map(|key| object.get(key)))
        .unwrap_or(value)
}

pub fn node(value: &RawValue, sink: &mut Sink) -> Result<Node, ReadError> {
    match value.get().as_bytes()[0] {
        b'"' if value.get().contains('\\') => {
            sink.node(&serde_json::from_str::<String>(value.get()).map_err(malformed)?)
        }
        b'"' => sink.node(&text(value)),
        b'-' | b'0'..=b'9' if is_integer(value.get()) || float_id(value.get()).is_some() => {
            sink.node_in_cell(value.get())
        }
        b'{' => Err(ReadError::invalid("a node given as an object needs an `id`")),
        _ => Err(ReadError::invalid(format!("the id {} is neither a string nor an integer", excerpt(value.get())))),
    }
}

/// A string's contents, nothing for `null`, or any other value as it is written.
pub fn text(value: &RawValue) -> Cow<'_, str> {
    let written = value.get();
    match written.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(inner) if inner.contains('\\') => serde_json::from_str::<String>(written).map_or(inner.into(), Cow::Owned),
        None if written == "null" => "".into(),
        inner => inner.unwrap_or(written).into(),
    }
}

pub fn malformed(error: serde_json::Error) -> ReadError {
    ReadError::unreadable(format!("the JSON is not well formed: {error}"))
}
