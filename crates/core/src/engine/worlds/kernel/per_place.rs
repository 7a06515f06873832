//! An array over a subgraph's places, to which more may be added at any time.

use super::subgraph::Place;

/// A place that was never written to has the default.
#[derive(Clone, Default)]
pub struct PerPlace<T>(Vec<T>);

impl<T: Copy + Default> PerPlace<T> {
    #[inline(always)]
    pub fn get(&self, place: Place) -> T {
        self.0.get(place as usize).copied().unwrap_or_default()
    }

    #[inline(always)]
    pub fn at(&mut self, place: Place) -> &mut T {
        /// So that growing is rare, and no branch that is hard to predict.
        const SPARE: usize = 32;
        if place as usize >= self.0.len() {
            self.0.resize(place as usize + SPARE, T::default());
        }
        &mut self.0[place as usize]
    }

    #[inline]
    pub fn clear(&mut self) {
        self.0.clear();
    }

    pub fn copy_from(&mut self, other: &Self) {
        self.0.clone_from(&other.0);
    }
}
