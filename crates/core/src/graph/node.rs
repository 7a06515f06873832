//! How a node is named in memory.

/// A node's index, from 0. In a graph that was read from a file, nodes are in the order in which it first names them.
pub type Node = u32;
