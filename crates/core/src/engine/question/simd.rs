//! Which vector instructions to use.

/// The instructions that flip the coins. All give the same bits in the same order.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Simd {
    Portable,
    #[cfg(target_arch = "x86_64")]
    X86(Vectors),
}

impl Simd {
    /// Those that this processor has, fastest first.
    pub fn available() -> Vec<Self> {
        let mut available = Vec::new();
        #[cfg(target_arch = "x86_64")]
        available.extend(Vectors::detect().map(Self::X86));
        available.push(Self::Portable);
        available
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Portable => "portable",
            #[cfg(target_arch = "x86_64")]
            Self::X86(_) => "avx2",
        }
    }
}

/// Proof that this processor has AVX2: only `detect` makes one.
#[cfg(target_arch = "x86_64")]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Vectors(());

#[cfg(target_arch = "x86_64")]
impl Vectors {
    fn detect() -> Option<Self> {
        (is_x86_feature_detected!("avx2") && is_x86_feature_detected!("popcnt")).then_some(Self(()))
    }
}
