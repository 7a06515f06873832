//! What a user can say about a list of accounts.

use serde::Deserialize;

use super::DecimalMark;

/// What a list of accounts is for, and overrides for what is otherwise told from it.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "utoipa", derive(utoipa::IntoParams))]
#[serde(deny_unknown_fields)]
#[cfg_attr(feature = "utoipa", into_params(parameter_in = Query))]
pub struct ListOptions {
    /// Default: ids
    #[cfg_attr(feature = "utoipa", param(inline))]
    pub kind: Option<ListKind>,
    /// The decimal mark, which settles what `1.800` and `1,800` mean
    #[cfg_attr(feature = "utoipa", param(inline))]
    pub decimal: Option<DecimalMark>,
    /// The text encoding, if it is not UTF-8
    pub encoding: Option<String>,
    /// The column of the accounts, by name or by position from 1
    pub account_column: Option<String>,
    /// For shares: the column of the times, by name or by position from 1; `none` ignores all
    pub time_column: Option<String>,
    /// For shares: the column that says from whom each had it; `none` ignores all
    pub parent_column: Option<String>,
    /// For shares: what `01/02/2026` means
    #[cfg_attr(feature = "utoipa", param(inline))]
    pub dates: Option<DateOrder>,
    /// For shares: the zone of times that give no offset, such as `-05:00` or `Europe/Paris`. Default: UTC, with a warning
    pub zone: Option<String>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "utoipa", derive(utoipa::ToSchema))]
#[serde(rename_all = "snake_case")]
pub enum ListKind {
    #[default]
    Ids,
    Costs,
    Values,
    /// Ids, with the time at which each shared if the list says so.
    Shares,
}

impl ListKind {
    pub(crate) fn has_amounts(self) -> bool {
        matches!(self, Self::Costs | Self::Values)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
#[cfg_attr(feature = "utoipa", derive(utoipa::ToSchema))]
#[serde(rename_all = "snake_case")]
#[cfg_attr(feature = "clap", value(rename_all = "snake_case"))]
#[expect(clippy::enum_variant_names, reason = "users write these names")]
pub enum DateOrder {
    DayFirst,
    MonthFirst,
    YearFirst,
}

impl DateOrder {
    pub const ALL: [Self; 3] = [Self::DayFirst, Self::MonthFirst, Self::YearFirst];

    pub fn name(self) -> &'static str {
        ["day_first", "month_first", "year_first"][self as usize]
    }
}
