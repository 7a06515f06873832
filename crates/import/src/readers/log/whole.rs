//! Makes a log of all its rows, which settle what no single one can.

use counterseed_core::learn::{Log, NOBODY, Share, StandIns};

use super::collection::warn_of_stand_ins;
use super::gathering::Gathered;
use super::notes::{Matter, warn_of};
use super::parents::{add_implied_posts, settle_marks_of_posts, settle_minus_one};
use crate::error::ReadError;
use crate::reading::Reading;

impl Gathered {
    pub fn into_log(self, reading: &Reading) -> Result<Log, ReadError> {
        let Self { accounts, mut item_labels, posts, mut items, mut shares, by_post, posted, mut notes, .. } = self;
        for (share, post, place) in by_post {
            let author = Some(posts.author(post)).filter(|&author| author != NOBODY);
            shares[share as usize].parent = author.unwrap_or_else(|| notes.nobody(Matter::NoParent, place));
        }
        if self.is_rooted {
            let roots;
            (item_labels, roots) = posts.into_roots();
            items.iter_mut().for_each(|item| *item = roots[*item as usize]);
        }
        settle_marks_of_posts(&mut shares, &accounts, reading);
        add_implied_posts(&mut items, &mut shares, posted, &mut notes);
        // This removes rows, so it comes after all that knows them by their positions.
        settle_minus_one(&mut items, &mut shares, &accounts, reading);

        if !shares.iter().any(Share::is_dated) {
            let why: String = notes.sentences(reading).map(|note| format!("; {note}")).collect();
            return Err(ReadError::invalid(format!("the file holds no share with a time{why}")));
        }
        notes.sentences(reading).for_each(|sentence| reading.warn(sentence));
        let rows = shares.len() as u64;
        let (log, mut tidied) = Log::new(accounts, item_labels, items, shares);
        let (log, stand_ins) = match reading.options.is_verbatim() {
            true => (log, StandIns::default()),
            false => log.without_stand_ins(&mut tidied),
        };
        warn_of(tidied, rows, reading);
        warn_of_stand_ins(stand_ins, reading);
        Ok(log)
    }
}
