//! The flags that say how much of the processor to use.

use clap::Args;
use counterseed_core::engine::{Cores, Simd};

#[derive(Args)]
#[command(next_help_heading = "Processor")]
pub struct Processor {
    /// Threads for computing [default: all cores]
    #[arg(long, value_parser = clap::value_parser!(u16).range(1..=1024), value_name = "N")]
    threads: Option<u16>,
    /// Vector instructions: avx2 or portable. Both give the same results [default: the best available]
    #[arg(long, value_parser = kernel, value_name = "NAME")]
    kernel: Option<Simd>,
}

impl Processor {
    pub fn cores(&self) -> Cores {
        Cores::new(self.threads.map_or(0, usize::from)).with_simd(self.kernel.unwrap_or(Simd::available()[0]))
    }
}

fn kernel(name: &str) -> Result<Simd, String> {
    let available = Simd::available();
    let names: Vec<&str> = available.iter().map(|kernel| kernel.name()).collect();
    available
        .iter()
        .copied()
        .find(|kernel| kernel.name() == name)
        .ok_or(format!("this processor has {}", names.join(", ")))
}
