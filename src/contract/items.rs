//! A search among a share log's items, to choose the rumour from.

use counterseed_core::learn::{Log, Share};
use serde::Serialize;
use utoipa::ToSchema;

use super::Moment;

const MOST_LISTED: usize = 1000;

/// The items of a share log whose names hold the text in `search`, in any letter case.
#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct FoundItems {
    /// How many items match.
    pub total: u64,
    /// Up to 1000 of them. The one that started last comes first.
    pub items: Vec<FoundItem>,
}

/// One item of a share log.
#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct FoundItem {
    /// Its name, which can be given as `rumour`.
    pub item: String,
    /// How many shares it has.
    pub shares: u64,
    /// When it was first shared. It is null if none of its shares has a time.
    pub first_share_at: Option<Moment>,
    /// When it was last shared. It is null if none of its shares has a time.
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
