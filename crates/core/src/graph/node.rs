//! How a node is named in memory.

/// A node's index. Nodes are numbered from 0 in the order in which the file first names them, or in a learnt
/// graph in which they first shared.
pub type Node = u32;
