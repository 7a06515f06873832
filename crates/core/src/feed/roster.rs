//! Finds an account's share of an item.
//!
//! Each item has a table of its own, so that the few items which are spreading stay in the processor's cache. One of a
//! few shares has none, and is searched.

use foldhash::HashMap;

use super::forest::{Forest, Slot};
use crate::graph::Node;
use crate::learn::is_account;

const MOST_SEARCHED: usize = 8;

#[derive(Default)]
pub struct Roster {
    /// By item. They are boxed, since most items have none.
    tables: Vec<Option<Box<HashMap<Node, Slot>>>>,
}

impl Roster {
    pub fn bytes(&self, forest: &Forest) -> usize {
        // A hash table is between half full and full.
        size_of_val(&self.tables[..]) + 20 * forest.entries.len()
    }

    #[inline]
    pub fn find(&self, forest: &Forest, item: Node, account: Node) -> Option<Slot> {
        match self.tables.get(item as usize) {
            Some(Some(table)) => table.get(&account).copied(),
            _ => forest.slots_of_item(item).find(|&slot| is_account(account) && forest.entry(slot).account == account),
        }
    }

    /// For an entry that the forest has just gained.
    #[inline]
    pub fn add(&mut self, forest: &Forest, slot: Slot) {
        let named = |slot: Slot| Some((forest.entry(slot).account, slot)).filter(|&(account, _)| is_account(account));
        let item = forest.entry(slot).item;
        self.tables.resize(forest.items.len(), None);
        match &mut self.tables[item as usize] {
            Some(table) => table.extend(named(slot)),
            none if forest.slots_of_item(item).nth(MOST_SEARCHED).is_some() => {
                *none = Some(Box::new(forest.slots_of_item(item).filter_map(named).collect()));
            }
            None => {}
        }
    }

    /// For an item that has lost its entries.
    pub fn clear(&mut self, item: Node) {
        self.tables.get_mut(item as usize).into_iter().for_each(|table| *table = None);
    }
}
