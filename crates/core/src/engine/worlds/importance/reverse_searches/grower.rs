//! Grows a batch of reverse searches one hop upstream.
//!
//! A reverse search has a handful of members, each a miss of the cache, and whether an arc finds a new one is a
//! toss-up. So the live arcs of many reverse searches are found and fetched first, and then added without a branch.

use std::hint::select_unpredictable;
use std::ops::Range;

use super::batch::{ALWAYS_KEPT, Batch, Member, ReverseSearch, ReverseSearches};
use crate::engine::question::Scenario;
use crate::engine::worlds::coins::{Heard, Skips, prefetch_item};

/// Reverse searches are grown as many at a time as have this many live arcs, so that what is fetched stays in the
/// cache.
const BATCH: usize = 512;

/// The work of one member of a rim, and of one live arc.
const WORK_PER_INBOX: u64 = 12;
const WORK_PER_ARC: u64 = 8;

/// The mark of a negative seed, which is never a member.
const BARRED: u32 = u32::MAX;

pub struct Grower<'a> {
    scenario: &'a Scenario<'a>,
    /// For each node, the chance that a seed turns it.
    exposed: &'a [f32],
    /// A member's mark is `first_mark` plus its place in the reverse search at hand. Lower marks are left from earlier
    /// reverse searches.
    marks: Vec<u32>,
    first_mark: u32,
    heard: Heard,
    /// `exposed` for the sender of each arc that was heard.
    heard_exposed: Vec<f32>,
}

/// What one hop added to a reverse search.
struct Growth {
    len: usize,
    /// The chance that a seed turns some new member other than the live path's own.
    any_exposed: f32,
    /// How many ways, in the mean, lead from a seed through the new members.
    open_ways: f32,
}

impl<'a> Grower<'a> {
    pub fn new(scenario: &'a Scenario<'a>, exposed: &'a [f32]) -> Self {
        let mut marks = vec![0; exposed.len()];
        scenario.negative_seeds.iter().for_each(|&seed| marks[seed as usize] = BARRED);
        Self { scenario, exposed, marks, first_mark: 1, heard: Heard::new(), heard_exposed: Vec::new() }
    }

    /// Grows the next few of `reverse_searches` to so many `hops`. Those that survive replace `next`. Returns the work.
    #[inline(always)]
    pub fn grow(
        &mut self,
        batch: Batch,
        hops: usize,
        reverse_searches: &mut ReverseSearches,
        next: &mut ReverseSearches,
        skips: &mut Skips,
    ) -> u64 {
        let (next_few, rims) = self.listen(reverse_searches, skips);
        reverse_searches.grown_searches = next_few.end;
        reverse_searches.grown_rims = rims.end;
        let next_few = &reverse_searches.list[next_few];
        let rims = &reverse_searches.rims[rims];
        let mut room = self.heard.len + 1;
        for reverse_search in next_few {
            prefetch_item(&self.marks[batch.link(reverse_search, hops) as usize]);
            prefetch_item(&self.exposed[batch.link(reverse_search, hops) as usize]);
            prefetch_item(&self.marks[reverse_searches.members[reverse_search.start as usize].node as usize]);
            room += (reverse_search.end - reverse_search.start) as usize + 1;
        }
        self.make_room(next, next_few.len(), room);

        let mut kept = 0;
        let mut start = 0;
        let mut rim_start = 0;
        let mut next_rims = 0;
        for reverse_search in next_few {
            let earlier = &reverse_searches.members[reverse_search.start as usize..reverse_search.end as usize];
            let members = &mut next.members[start..];
            for ((member, copy), mark) in earlier.iter().zip(members.iter_mut()).zip(self.first_mark..) {
                *copy = *member;
                self.marks[member.node as usize] = mark;
            }
            // The live path's own node is the first of every rim.
            let link = (hops < batch.steps)
                .then(|| Member { node: batch.link(reverse_search, hops), ways: rims[rim_start].ways });
            let is_shortest = link.is_none_or(|link| self.marks[link.node as usize] < self.first_mark);
            let inboxes = rim_start..rim_start + (reverse_search.end - reverse_search.rim) as usize;
            rim_start = inboxes.end;
            let Growth { len, any_exposed, open_ways } = self.add(members, earlier.len(), link, rims, inboxes);

            let rim = (start + earlier.len()) as u32;
            let end = (start + len) as u32;
            let mut grown = ReverseSearch { start: start as u32, rim, end, ..*reverse_search };
            if hops < batch.rr_hops {
                grown.rr_set = len as u32;
            }
            if hops + 1 < batch.steps {
                grown.spared *= 1.0 - any_exposed;
            } else if let Some(link) = link {
                let reached = any_exposed + (1.0 - any_exposed) * self.exposed[link.node as usize];
                grown.weight = grown.spared.max(ALWAYS_KEPT) * reached / open_ways;
            }
            let is_kept = usize::from(is_shortest & (grown.spared > grown.cutoff));
            if hops < batch.radius() {
                let rim = &members[earlier.len()..len];
                next.rims[next_rims..].iter_mut().zip(rim).for_each(|(copy, member)| *copy = *member);
                next_rims += rim.len() * is_kept;
            }
            next.list[kept] = grown;
            kept += is_kept;
            start += len;
        }
        next.list.truncate(kept);
        next.look_up_inboxes(self.scenario, next_rims);
        WORK_PER_INBOX * rims.len() as u64 + WORK_PER_ARC * self.heard.len as u64
    }

    /// Finds the live arcs into the rims of the next few reverse searches, and returns which reverse searches and rims
    /// those are.
    #[inline(always)]
    fn listen(&mut self, reverse_searches: &ReverseSearches, skips: &mut Skips) -> (Range<usize>, Range<usize>) {
        let Self { scenario, exposed, marks, heard, heard_exposed, .. } = self;
        let first_search = reverse_searches.grown_searches;
        let first_rim = reverse_searches.grown_rims;
        let inboxes = &reverse_searches.inboxes[first_rim..];
        heard.clear();
        skips.listen(scenario.graph, inboxes, BATCH, heard);
        // That may have ended in the middle of a reverse search.
        let mut end = first_search;
        let mut whole = 0;
        while whole < heard.inbox_count() {
            whole += (reverse_searches.list[end].end - reverse_searches.list[end].rim) as usize;
            end += 1;
        }
        skips.listen(scenario.graph, &inboxes[heard.inbox_count()..whole], usize::MAX, heard);

        let senders = &mut heard.arcs[..heard.len];
        let neighbours = scenario.graph.incoming().neighbours();
        senders.iter_mut().for_each(|arc| *arc = neighbours[*arc as usize]);
        heard_exposed.clear();
        heard_exposed.extend(senders.iter().map(|&sender| {
            prefetch_item(&marks[sender as usize]);
            exposed[sender as usize]
        }));
        (first_search..end, first_rim..first_rim + whole)
    }

    #[inline(always)]
    fn make_room(&mut self, next: &mut ReverseSearches, reverse_searches: usize, members: usize) {
        next.list.resize(reverse_searches, ReverseSearch::default());
        for room in [&mut next.members, &mut next.rims] {
            room.resize(members.max(room.len()), Member::default());
        }
        if (BARRED - self.first_mark) as usize <= members {
            self.marks.iter_mut().filter(|mark| **mark != BARRED).for_each(|mark| *mark = 0);
            self.first_mark = 1;
        }
    }

    /// Adds the live path's `link` and the senders of some `inboxes` to a reverse search that had `earlier` members.
    #[inline(always)]
    fn add(
        &mut self,
        members: &mut [Member],
        earlier: usize,
        link: Option<Member>,
        rims: &[Member],
        inboxes: Range<usize>,
    ) -> Growth {
        let Self { marks, first_mark, heard, heard_exposed, .. } = self;
        let marks = &mut marks[..];
        let first = *first_mark;
        let mut len = earlier;
        let mut any_exposed = 0.0;
        let mut open_ways = 0.0;
        if let Some(link) = link {
            members[len] = link;
            marks[link.node as usize] = first + len as u32;
            len += 1;
            open_ways = self.exposed[link.node as usize] * link.ways;
        }
        let only_if = |is_so, number: f32| f32::from_bits(select_unpredictable(is_so, number.to_bits(), 0));
        // The live path's own arc is live already, and must not count twice.
        let own_sender = link.map_or(0, |link| link.node);
        let own_inbox = inboxes.start as u32;
        let span = heard.span(inboxes);
        let arcs = heard.arcs[span.clone()].iter().zip(&heard.inboxes[span.clone()]);
        for ((&sender, &inbox), &exposed) in arcs.zip(&heard_exposed[span]) {
            let mark = marks[sender as usize];
            let is_new = mark < first;
            let place = (mark.wrapping_sub(first) as usize).min(len);
            members[len] = Member { node: sender, ways: 0.0 };
            marks[sender as usize] = mark.max(first + place as u32);
            len += usize::from(is_new);
            let is_a_way = (place >= earlier) & (place < len) & ((sender != own_sender) | (inbox != own_inbox));
            let ways = only_if(is_a_way, rims[inbox as usize].ways);
            members[place].ways += ways;
            open_ways += exposed * ways;
            any_exposed += (1.0 - any_exposed) * only_if(is_new, exposed);
        }
        *first_mark += len as u32;
        Growth { len, any_exposed, open_ways }
    }
}

#[cfg(test)]
impl Grower<'_> {
    /// As though so many members had been marked.
    pub fn use_up_marks(&mut self, marks: u32) {
        self.first_mark += marks;
    }
}
