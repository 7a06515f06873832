//! What happens in the worlds of one block: which arcs are live, what a plan saves, and who could save whom.
//!
//! The model is in `kernel`. `forward` and `importance` draw the subgraphs that it works on. `narrow`, `wide` and the
//! reverse searches in `importance` are fast paths for the commonest questions, which the tests hold to the same
//! oracle.

mod block;
mod coins;
mod drawing;
mod forward;
mod importance;
mod kernel;
mod narrow;
mod node_set;
mod outcomes;
mod played;
mod player;
mod sampler;
mod subsampling;
mod totals;
mod wide;
mod work;

pub use block::Block;
pub use coins::{Coins, LiveArcs};
#[cfg(test)]
pub use drawing::Drawn;
pub use drawing::{Incumbent, SamplingParameters, SetKind};
pub use importance::{ImportanceSampler, LivePaths, Scoring};
pub use narrow::{Correction, Rumour};
pub use node_set::NodeSet;
pub use outcomes::{Outcomes, periods_by};
pub use played::{Played, Wanted};
pub use player::{Player, Width};
pub use sampler::Sampler;
