//! How work tells its host what memory it is about to take.

/// The memory that some work needs, in bytes.
#[derive(Clone, Copy, Debug, Default)]
pub struct Need {
    /// With less, it cannot be done.
    pub least: u64,
    /// What to reserve, as far as there can ever be that much.
    pub likely: u64,
}

impl Need {
    pub fn exactly(bytes: u64) -> Self {
        Self { least: bytes, likely: bytes }
    }

    pub fn up_to(likely: u64) -> Self {
        Self { least: 0, likely }
    }
}

impl std::ops::Add for Need {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self { least: self.least + other.least, likely: self.likely + other.likely }
    }
}
