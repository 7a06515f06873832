//! How requests name nodes.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::fmt;
use std::marker::PhantomData;

use clap::ValueEnum;
use counterseed_core::graph::Labels;
use counterseed_import::excerpt;
use serde::de::value::{MapAccessDeserializer, SeqAccessDeserializer};
use serde::de::{Error, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::value::RawValue;
use utoipa::openapi::schema::{AnyOfBuilder, ObjectBuilder, Type};
use utoipa::openapi::{RefOr, Schema};
use utoipa::{PartialSchema, ToSchema};

/// A node's label. JSON may give it as an integer of any length, whose digits are taken as they are written.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Id(pub String);

impl<'de> Deserialize<'de> for Id {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let raw = Box::<RawValue>::deserialize(deserializer)?;
        let written = raw.get();
        if written.bytes().all(|byte| byte.is_ascii_digit() || byte == b'-') {
            return Ok(Self(written.into()));
        }
        serde_json::from_str(written)
            .map(Self)
            .map_err(|_| Error::custom(format!("an id is a string or an integer, not {}", excerpt(written))))
    }
}

impl PartialSchema for Id {
    fn schema() -> RefOr<Schema> {
        let of_type = |kind| ObjectBuilder::new().schema_type(kind);
        let either = AnyOfBuilder::new().item(of_type(Type::String)).item(of_type(Type::Integer));
        either
            .description(Some("A node's label. `7` and `\"7\"` are the same node; replies always give strings."))
            .into()
    }
}

impl ToSchema for Id {}

/// Reads an object whose keys are ids. Serde's own would let the last of two values for one id win.
pub(super) fn by_id<'de, D: Deserializer<'de>, T: Deserialize<'de> + PartialEq>(
    deserializer: D,
) -> Result<Option<BTreeMap<String, T>>, D::Error> {
    struct Entries<T>(PhantomData<T>);
    impl<'de, T: Deserialize<'de> + PartialEq> Visitor<'de> for Entries<T> {
        type Value = Option<BTreeMap<String, T>>;

        fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
            formatter.write_str("a map")
        }

        fn visit_none<E: Error>(self) -> Result<Self::Value, E> {
            Ok(None)
        }

        fn visit_some<D: Deserializer<'de>>(self, object: D) -> Result<Self::Value, D::Error> {
            object.deserialize_map(self)
        }

        fn visit_map<A: MapAccess<'de>>(self, mut object: A) -> Result<Self::Value, A::Error> {
            let mut entries = BTreeMap::new();
            while let Some((id, value)) = object.next_entry::<String, T>()? {
                match entries.entry(id) {
                    Entry::Vacant(entry) => _ = entry.insert(value),
                    Entry::Occupied(entry) if *entry.get() == value => {}
                    Entry::Occupied(entry) => {
                        return Err(Error::custom(format!("{} is given two values; keep one", excerpt(entry.key()))));
                    }
                }
            }
            Ok(Some(entries))
        }
    }
    deserializer.deserialize_option(Entries(PhantomData))
}

/// A label that is one slip of the finger from the id. Short ids and numbers all lie that close to one another.
pub(super) fn mistyped<'a>(id: &str, labels: &'a Labels) -> Option<&'a str> {
    let is_near = |label: &&str| {
        let start = id.bytes().zip(label.bytes()).take_while(|(a, b)| a == b).count();
        let ours = &id.as_bytes()[start..];
        let theirs = &label.as_bytes()[start..];
        let end = ours.iter().rev().zip(theirs.iter().rev()).take_while(|(a, b)| a == b).count();
        match (&ours[..ours.len() - end], &theirs[..theirs.len() - end]) {
            ([a, b], [c, d]) => (a, b) == (d, c),
            (ours, theirs) => ours.len().max(theirs.len()) == 1,
        }
    };
    let is_name = id.chars().filter(|letter| letter.is_alphabetic()).count() >= 5;
    is_name.then(|| labels.iter().find(is_near))?
}

/// Up to five ids, and how many more there are.
pub(super) fn listed(ids: &[&str]) -> String {
    let more = if ids.len() > 5 { format!(" and {} more", ids.len() - 5) } else { String::new() };
    ids.iter().take(5).map(|id| excerpt(id)).collect::<Vec<_>>().join(", ") + &more
}

/// The accounts that started the rumour, or a rule that picks them.
#[derive(Clone, Debug, Serialize, ToSchema)]
#[serde(untagged)]
pub enum NegativeSeeds {
    Listed(Vec<Id>),
    Top(Top),
}

impl NegativeSeeds {
    pub fn is_empty_list(&self) -> bool {
        matches!(self, Self::Listed(ids) if ids.is_empty())
    }
}

impl Default for NegativeSeeds {
    fn default() -> Self {
        Self::Listed(Vec::new())
    }
}

/// Takes the most central nodes for those who started the rumour.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Top {
    /// How many nodes to take.
    #[schema(minimum = 1)]
    pub top: u64,
    /// What to rank them by. Default: `degree`.
    #[serde(default)]
    pub by: TopBy,
}

/// How nodes are ranked: by their outgoing arcs (`degree`), by PageRank against the arcs (`pagerank`), or as the set
/// that would spread a rumour furthest (`imm`).
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema, ValueEnum)]
#[serde(rename_all = "snake_case")]
pub enum TopBy {
    /// The most outgoing arcs
    #[default]
    Degree,
    /// The highest PageRank against the arcs, which favours those who influence
    Pagerank,
    /// The set that would spread a rumour furthest
    Imm,
}

// A derived untagged enum would round large integers through its buffer, and say only that no variant matched.
impl<'de> Deserialize<'de> for NegativeSeeds {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Either;
        impl<'de> Visitor<'de> for Either {
            type Value = NegativeSeeds;

            fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
                formatter.write_str(r#"a list of ids, or an object like {"top": 100, "by": "degree"}"#)
            }

            fn visit_seq<A: SeqAccess<'de>>(self, ids: A) -> Result<NegativeSeeds, A::Error> {
                Vec::deserialize(SeqAccessDeserializer::new(ids)).map(NegativeSeeds::Listed)
            }

            fn visit_map<A: MapAccess<'de>>(self, rule: A) -> Result<NegativeSeeds, A::Error> {
                Top::deserialize(MapAccessDeserializer::new(rule)).map(NegativeSeeds::Top)
            }
        }
        deserializer.deserialize_any(Either)
    }
}
