//! A feed's shares in the order of time.
//!
//! Nearly all come in that order. So they lie in runs of bounded length, and most go straight to the end of the last.

use super::forest::Slot;

/// A run that grows to this length is cut in two.
const LONGEST_RUN: usize = 512;

/// A time and a slot.
pub type Mark = (i64, Slot);

/// Invariant: no run is empty, and end to end they are sorted.
#[derive(Clone, Default)]
pub struct Timeline {
    runs: Vec<Vec<Mark>>,
}

impl Timeline {
    pub fn bytes(&self) -> usize {
        self.runs.len() * LONGEST_RUN * size_of::<Mark>()
    }

    #[inline]
    pub fn insert(&mut self, mark: Mark) {
        match self.runs.last_mut() {
            Some(last) if last[last.len() - 1] > mark => self.insert_among(mark),
            Some(last) if last.len() < LONGEST_RUN => last.push(mark),
            _ => {
                let mut run = Vec::with_capacity(LONGEST_RUN);
                run.push(mark);
                self.runs.push(run);
            }
        }
    }

    pub fn remove(&mut self, mark: Mark) {
        let (run, position) = self.first_where(|other| other >= mark);
        self.runs[run].remove(position);
        if self.runs[run].is_empty() {
            self.runs.remove(run);
        }
    }

    /// Those after one time, up to another.
    pub fn between(&self, from: i64, to: i64) -> impl DoubleEndedIterator<Item = Mark> {
        self.range(self.first_where(|(time, _)| time > from), to.max(from))
    }

    pub fn up_to(&self, to: i64) -> impl DoubleEndedIterator<Item = Mark> {
        self.range((0, 0), to)
    }

    fn range(&self, (first, start): (usize, usize), to: i64) -> impl DoubleEndedIterator<Item = Mark> {
        let (last, end) = self.first_where(|(time, _)| time > to);
        (first..self.runs.len().min(last + 1)).flat_map(move |number| {
            let run = &self.runs[number];
            run[if number == first { start } else { 0 }..if number == last { end } else { run.len() }].iter().copied()
        })
    }

    fn insert_among(&mut self, mark: Mark) {
        let (number, position) = self.first_where(|other| other > mark);
        let run = &mut self.runs[number];
        if run.len() < LONGEST_RUN {
            return run.insert(position, mark);
        }
        let mut later = Vec::with_capacity(LONGEST_RUN);
        later.extend(run.drain(LONGEST_RUN / 2..));
        self.runs.insert(number + 1, later);
        self.insert_among(mark);
    }

    /// The run and the position in it of the first mark that is late enough, or else the end.
    fn first_where(&self, is_late: impl Fn(Mark) -> bool) -> (usize, usize) {
        let number = self.runs.partition_point(|run| !is_late(run[run.len() - 1]));
        (number, self.runs.get(number).map_or(0, |run| run.partition_point(|&mark| !is_late(mark))))
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use rand::{RngExt, SeedableRng};

    use super::*;

    #[test]
    fn it_holds_what_a_sorted_set_does() {
        let mut random = rand_pcg::Pcg64Mcg::seed_from_u64(1);
        let mut timeline = Timeline::default();
        let mut plain = BTreeSet::new();
        for slot in 0..6000 {
            let mark = (i64::from(slot) / 20 - if slot % 3 == 0 { random.random_range(0..200) } else { 0 }, slot);
            timeline.insert(mark);
            plain.insert(mark);
            if slot > 4000 || slot % 4 == 0 {
                timeline.remove(plain.pop_first().unwrap());
            }
            let [from, to] = [(); 2].map(|()| random.random_range(-200..320));
            assert!(timeline.between(from, to).eq(plain.iter().copied().filter(|it| from < it.0 && it.0 <= to)));
            assert!(timeline.up_to(to).rev().eq(plain.iter().rev().copied().filter(|it| it.0 <= to)));
        }
    }
}
