//! The option that says where probabilities come from.

use std::fmt;
use std::str::FromStr;

use counterseed_core::graph::Probability;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// Users write it as a rule's name, or as a number.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ProbabilityRule {
    OfArcs(Probability),
    /// The file is a share log.
    Learned,
}

const RULES: [(&str, ProbabilityRule); 5] = [
    ("column", ProbabilityRule::OfArcs(Probability::Column)),
    ("weighted_cascade", ProbabilityRule::OfArcs(Probability::WeightedCascade)),
    ("weight_share", ProbabilityRule::OfArcs(Probability::WeightShare)),
    ("trivalency", ProbabilityRule::OfArcs(Probability::Trivalency)),
    ("learned", ProbabilityRule::Learned),
];

impl Default for ProbabilityRule {
    fn default() -> Self {
        Self::OfArcs(Probability::WeightedCascade)
    }
}

impl FromStr for ProbabilityRule {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let named = RULES.iter().find(|rule| rule.0 == text).map(|rule| rule.1);
        let number = || text.parse().ok().filter(|number| (0.0..=1.0).contains(number)).map(Probability::Uniform);
        named
            .or_else(|| number().map(Self::OfArcs))
            .ok_or("must be column, weighted_cascade, weight_share, trivalency, learned, or a number from 0 to 1")
    }
}

impl fmt::Display for ProbabilityRule {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Self::OfArcs(Probability::Uniform(number)) => write!(out, "{number:?}"),
            rule => out.write_str(RULES.iter().find(|named| named.1 == rule).map_or("", |named| named.0)),
        }
    }
}

impl Serialize for ProbabilityRule {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match *self {
            Self::OfArcs(Probability::Uniform(number)) => number.serialize(serializer),
            rule => serializer.collect_str(&rule),
        }
    }
}

impl<'de> Deserialize<'de> for ProbabilityRule {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let written = serde_json::Value::deserialize(deserializer)?;
        written.as_str().map_or_else(|| written.to_string().parse(), str::parse).map_err(serde::de::Error::custom)
    }
}

#[cfg(feature = "utoipa")]
mod schema {
    use std::borrow::Cow;

    use utoipa::openapi::schema::{AnyOfBuilder, ObjectBuilder, Type};
    use utoipa::openapi::{RefOr, Schema};
    use utoipa::{PartialSchema, ToSchema};

    use super::{ProbabilityRule, RULES};

    impl PartialSchema for ProbabilityRule {
        fn schema() -> RefOr<Schema> {
            let names = ObjectBuilder::new().schema_type(Type::String).enum_values(Some(RULES.map(|rule| rule.0)));
            AnyOfBuilder::new().item(names).item(ObjectBuilder::new().schema_type(Type::Number)).into()
        }
    }

    impl ToSchema for ProbabilityRule {
        fn name() -> Cow<'static, str> {
            "Probability".into()
        }
    }
}
