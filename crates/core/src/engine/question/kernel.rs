//! Which vector instructions to use.

/// The instructions that flip the coins. All give the same bits in the same order.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kernel {
    Portable,
    #[cfg(target_arch = "x86_64")]
    X86(Vectors),
}

impl Kernel {
    /// The kernels that this processor can run, fastest first.
    pub fn available() -> Vec<Self> {
        let mut kernels = Vec::new();
        #[cfg(target_arch = "x86_64")]
        kernels.extend(Vectors::detect().map(Self::X86));
        kernels.push(Self::Portable);
        kernels
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Portable => "portable",
            #[cfg(target_arch = "x86_64")]
            Self::X86(vectors) => vectors.name(),
        }
    }
}

/// Proof that this processor has an instruction set: only `detect` makes one.
#[cfg(target_arch = "x86_64")]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Vectors {
    is_512: bool,
}

#[cfg(target_arch = "x86_64")]
impl Vectors {
    fn detect() -> impl Iterator<Item = Self> {
        let has_256 = is_x86_feature_detected!("avx2") && is_x86_feature_detected!("popcnt");
        let has_512 = has_256 && is_x86_feature_detected!("avx512f") && is_x86_feature_detected!("avx512vl");
        [has_512.then_some(Self { is_512: true }), has_256.then_some(Self { is_512: false })].into_iter().flatten()
    }

    pub fn is_512(self) -> bool {
        self.is_512
    }

    fn name(self) -> &'static str {
        if self.is_512 { "avx512" } else { "avx2" }
    }
}
