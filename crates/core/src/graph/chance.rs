//! The probability on an arc.

/// A probability in units of 2⁻³¹, so that 0 and 1 are exact and a coin is an integer comparison.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
#[repr(transparent)]
pub struct Chance(u32);

impl Chance {
    pub const NEVER: Self = Self(0);
    pub const ALWAYS: Self = Self(1 << 31);

    pub fn new(probability: f64) -> Self {
        Self(((probability * f64::from(Self::ALWAYS.0) + 0.5) as u32).min(Self::ALWAYS.0))
    }

    pub fn from_units(units: u32) -> Option<Self> {
        (units <= Self::ALWAYS.0).then_some(Self(units))
    }

    pub fn units(self) -> u32 {
        self.0
    }

    /// The chance that both happen, rounded down.
    #[inline]
    pub fn times(self, other: Self) -> Self {
        Self(((u64::from(self.0) * u64::from(other.0)) >> 31) as u32)
    }

    /// 1 − (1 − p)^scale: the chance of success in `scale` times as many tries.
    pub fn scaled(self, scale: f64) -> Self {
        if scale == 1.0 { self } else { Self::new(-libm::expm1(scale * libm::log1p(-self.probability()))) }
    }

    pub fn probability(self) -> f64 {
        f64::from(self.0) / f64::from(Self::ALWAYS.0)
    }

    /// The probability with no more decimals than a file needs to give it again: 0.1, not 0.10000000149.
    pub fn as_written(self) -> f64 {
        // A file's weights are kept in single precision.
        let read = |probability: f64| Self::new(f64::from(probability as f32));
        let exact = read(self.probability()).probability();
        let mut rounded =
            (0..=10).map(|decimals| 10u64.pow(decimals) as f64).map(|scale| (exact * scale).round() / scale);
        rounded.find(|&rounded| read(rounded) == read(exact)).unwrap_or(exact)
    }
}
