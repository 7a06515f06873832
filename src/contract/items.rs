//! A search among a share log's items, to choose the rumour from.

use counterseed_core::learn::{Log, Share};
use serde::Serialize;
use utoipa::ToSchema;

use super::Moment;

const MOST_LISTED: usize = 1000;

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct FoundItems {
    /// How many match.
    pub total: u64,
    /// Up to 1000 of them. The one that started last comes first.
    pub items: Vec<FoundItem>,
}

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct FoundItem {
    pub item: String,
    pub shares: u64,
    pub first_share_at: Option<Moment>,
    pub latest_share_at: Option<Moment>,
}

impl FoundItems {
    /// Those whose name has the text, in any letter case.
    pub fn of(log: &Log, text: &str) -> Self {
        let text = text.trim().to_lowercase();
        let mut matching = log.items().rev().filter(|(item, _)| item.to_lowercase().contains(&text));
        let items = Vec::from_iter(matching.by_ref().take(MOST_LISTED).map(FoundItem::of));
        Self { total: (items.len() + matching.count()) as u64, items }
    }
}

impl FoundItem {
    fn of((item, shares): (&str, &[Share])) -> Self {
        let times = || shares.iter().filter(|share| share.is_dated()).map(|share| share.time);
        Self {
            item: item.into(),
            shares: shares.len() as u64,
            first_share_at: times().min().map(Moment::of_nanoseconds),
            latest_share_at: times().max().map(Moment::of_nanoseconds),
        }
    }
}
