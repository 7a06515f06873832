//! Some rows of a log that goes on. What only the whole log can say is left to the feed that takes them.

use counterseed_core::feed::{Batch, Row};
use counterseed_core::graph::{Labels, Node};
use counterseed_core::learn::{NOBODY, ORIGINAL, Share, is_account};
use foldhash::HashSet;

use super::gathering::Gathered;
use super::parents::{Posted, marks_of_posts, minus_one, warn_of_minus_one};
use crate::message::Message;
use crate::options::ReadAs;
use crate::reading::Reading;

pub struct ReadBatch {
    pub batch: Batch,
    pub read_as: ReadAs,
    pub warnings: Vec<Message>,
}

impl Gathered {
    pub fn into_batch(self, reading: &Reading) -> Batch {
        let Self { accounts, item_labels, posts, items, shares, links, by_post, posted, notes, .. } = self;
        let marks = Vec::from_iter(marks_of_posts(&accounts, reading).map(|(_, mark)| mark));
        let row = |(position, (&item, share)): (usize, (&Node, &Share))| {
            let [post, source] = links.get(position).copied().unwrap_or([NOBODY; 2]);
            let item = if self.is_rooted { NOBODY } else { item };
            let row = Row::new(item, share.account, share.time, share.parent);
            Row { post, source, may_be_post: marks.contains(&share.parent), ..row }
        };
        let mut rows = Vec::from_iter(items.iter().zip(&shares).enumerate().map(row));
        by_post.iter().for_each(|&(position, ..)| rows[position as usize].parent = NOBODY);

        let mut implied = HashSet::default();
        for Posted { reshare, time, .. } in posted {
            let reshare = rows[reshare as usize];
            if is_account(reshare.parent) && !reshare.may_be_post && time < reshare.time {
                let post = Row::new(reshare.item, reshare.parent, time, ORIGINAL);
                let source = if reshare.item == NOBODY { reshare.source } else { NOBODY };
                let post = Row { source, is_implied: true, ..post };
                rows.extend(((post.item != NOBODY || source != NOBODY) && implied.insert(post)).then_some(post));
            }
        }
        settle_minus_one(&mut rows, &accounts, reading);
        notes.sentences(reading).for_each(|sentence| reading.warn(sentence));
        Batch { items: item_labels, accounts, posts: posts.into_ids(), rows }
    }
}

/// No account is called `-1`. Its posts only start an item, and its reshares are those of anybody unnamed.
fn settle_minus_one(rows: &mut Vec<Row>, accounts: &Labels, reading: &Reading) {
    let Some(mark) = minus_one(accounts, reading) else { return };
    warn_of_minus_one(rows.iter().filter(|row| row.account == mark).count(), reading);
    rows.retain(|row| row.account != mark || ![ORIGINAL, mark].contains(&row.parent));
    rows.iter_mut().filter(|row| row.account == mark).for_each(|row| row.account = NOBODY);
}
