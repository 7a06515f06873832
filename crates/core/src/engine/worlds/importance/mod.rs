//! Importance sampling: draws only the part of a world that decides one node's fate, and never plays the cascade.
//!
//! The rumour gets to a node along a *live path*. How likely each path is to be live is a product, so tables give the
//! sum over all paths, and draw one in proportion to its chance times the value of its last node. An *importance
//! sample* takes that path as live, and draws the rest of the world upstream of the last node, as far as the path is
//! long: its *reverse search*. If the reverse search holds a shorter way from the rumour, the importance sample counts
//! for nothing. If it holds n ways as short, it counts 1/n, since any of them could have been drawn. This is Karp and
//! Luby's estimator for a union.
//!
//! So every importance sample is about a node that the rumour reaches, however rarely it comes that way, and a rare large
//! cascade is no harder to measure than a common small one. They are slow where live paths overlap heavily or a plan
//! touches few of them, and `plan` then draws whole worlds.
//!
//! `subgraphs` draws them for the kernel, and `reverse_searches` is a fast path.

mod drawer;
mod live_paths;
mod probe;
mod reach;
mod reverse_searches;
mod sampler;
mod scoring;
mod subgraphs;
mod table;

pub use live_paths::LivePaths;
pub use sampler::ImportanceSampler;
pub use scoring::Scoring;
