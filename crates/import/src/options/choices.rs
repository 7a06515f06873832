//! The values that options choose among.

use clap::ValueEnum;
use counterseed_core::graph::Direction;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema, ValueEnum)]
#[serde(rename_all = "snake_case")]
#[value(rename_all = "snake_case")]
pub enum Format {
    #[default]
    EdgeList,
    Snap,
    Konect,
    Networkx,
    Csv,
    Tsv,
    Xlsx,
    MatrixMarket,
    Graphml,
    Gexf,
    Gml,
    Pajek,
    Json,
    NodeLink,
    JsonLines,
    Parquet,
    Xls,
    Ods,
    AdjacencyMatrix,
    AdjacencyList,
    Sif,
    Gdf,
    Dot,
}

/// For a row `u v`: `forward` means that u influences v, and `reverse` that v influences u.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema, ValueEnum)]
#[serde(rename_all = "snake_case")]
#[schema(as = Direction)]
pub enum DirectionName {
    #[default]
    Forward,
    Reverse,
    Both,
}

impl From<DirectionName> for Direction {
    fn from(name: DirectionName) -> Self {
        match name {
            DirectionName::Forward => Self::Forward,
            DirectionName::Reverse => Self::Reverse,
            DirectionName::Both => Self::Both,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema, ValueEnum)]
#[serde(rename_all = "snake_case")]
pub enum NodeNames {
    Id,
    Label,
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize, ToSchema, ValueEnum)]
#[serde(rename_all = "snake_case")]
pub enum Ids {
    Checked,
    Verbatim,
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize, ToSchema, ValueEnum)]
#[serde(rename_all = "snake_case")]
pub enum DecimalMark {
    Point,
    Comma,
}
