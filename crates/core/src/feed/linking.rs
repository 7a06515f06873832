//! Applies what rows say of one another's posts, when a post's own row comes after its reshares.

use super::batch::Row;
use super::forest::{Basis, Entry, ItemTally, NO_SLOT};
use super::intake::{Claim, Feed};
use crate::graph::Node;
use crate::learn::NOBODY;

impl Feed {
    /// Notes what the rows say of posts. Shares that were waiting for that get their item and their parent.
    pub(super) fn link_posts(&mut self, rows: impl Iterator<Item = Row> + Clone) {
        // All are joined first, so that no item moves twice.
        for former in Vec::from_iter(rows.clone().filter_map(|row| self.posts.join(&row))) {
            if let Some(item) = self.forest.items.find(self.posts.ids.get(former)) {
                let root = self.root_item(former);
                self.move_item(item, root);
            }
        }
        for row in rows {
            self.posts.set_author(&row).into_iter().for_each(|waiting| _ = self.add_row(waiting));
        }
    }

    pub(super) fn root_item(&mut self, post: Node) -> Node {
        let root = self.posts.shorten_way_to_root(post);
        let label = self.posts.ids.get(root).to_owned();
        self.item(&label)
    }

    /// Its entries keep their slots, but for those of shares that the other item has too.
    fn move_item(&mut self, from: Node, to: Node) {
        let slots = Vec::from_iter(self.forest.slots_of_item(from));
        slots.iter().for_each(|&slot| self.forest.uncount(slot));
        let former = std::mem::replace(&mut self.forest.item_tallies[from as usize], ItemTally::EMPTY);
        self.roster.clear(from);
        self.note_item(to, former);
        let mut twins = Vec::new();
        for &slot in &slots {
            let entry = *self.forest.entry(slot);
            let Entry { account, time, named_parent: parent, basis, .. } = entry;
            let is_new = match account {
                NOBODY => self.nameless.remove(&(from, time, parent)) && self.nameless.insert((to, time, parent)),
                _ => self.slot(to, account).is_none(),
            };
            if is_new {
                self.enlist(slot, Entry { item: to, ..entry });
                self.forest.count(slot);
            } else {
                self.forest.entries[slot as usize] =
                    Entry { basis: Basis::Moved, parent: NO_SLOT, named_parent: NOBODY, ..entry };
                twins.push(Claim { item: to, account, time, parent, basis });
            }
        }
        twins.into_iter().for_each(|claim| _ = self.merge(claim));
        slots.into_iter().for_each(|slot| self.credit(slot));
    }
}
