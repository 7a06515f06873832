//! What a log's own items showed of how the model's forecasts come out. [`crate::learn`] fits and applies it.

/// Both are `None` on a graph that was stored before forecasts were calibrated.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Calibrations {
    /// For a question that says from whom each sharer had the rumour. It takes a log that says so too.
    pub with_parents: Option<Calibration>,
    pub without_parents: Option<Calibration>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Calibration {
    /// The least and the most that each signal was. Nothing is extrapolated beyond them.
    pub bounds: Vec<[f64; 2]>,
    /// For the shares that descend from those known.
    pub descendants: Regressions,
    /// For all further shares. `None` if no item had a post after its first.
    pub whole_item: Option<Regressions>,
}

/// Each gives the logarithm of a factor.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Regressions {
    /// From the closed form to the usual outcome.
    pub level: Linear,
    /// From that to the mean. For a whole item, it is the mean of what comes of new posts.
    pub mean: Linear,
    /// The least and the most that the mean was.
    pub means: [f64; 2],
    /// From the mean to the low end of the range, the median and the high end. `None` if the log is too short.
    pub quantiles: Option<[Linear; 3]>,
}

/// A weighted sum of some terms, held between the least and the most that it was on the log's own items.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Linear {
    pub weights: Vec<f64>,
    pub bounds: [f64; 2],
}

impl Linear {
    pub fn at(&self, terms: &[f64]) -> f64 {
        let sum = self.weights.iter().zip(terms).fold(0.0, |sum, (weight, term)| sum + weight * term);
        sum.max(self.bounds[0]).min(self.bounds[1])
    }
}
