//! How a node is named in memory.

/// A node's index. Nodes are numbered from 0 in the order in which the file first names them.
pub type Node = u32;
