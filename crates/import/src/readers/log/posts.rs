//! Logs that say which post was reshared, by its id. Its author is then the parent, and the first post the item.

use counterseed_core::graph::{BuildError, GraphLimits, Interner, Labels, Node};
use counterseed_core::learn::NOBODY;

use crate::readers::naming::intern;

pub struct Posts {
    ids: Interner,
    /// For each post, its author and the post that it reshared. Either may be [`NOBODY`].
    links: Vec<[Node; 2]>,
}

impl Posts {
    pub fn new(limits: GraphLimits) -> Self {
        Self { ids: Interner::new(limits), links: Vec::new() }
    }

    pub fn bytes(&self) -> usize {
        self.ids.bytes() + size_of_val(&self.links[..])
    }

    pub fn post(&mut self, id: &str) -> Result<Node, BuildError> {
        let post = intern(&mut self.ids, id)?;
        self.links.resize(self.ids.labels().len(), [NOBODY; 2]);
        Ok(post)
    }

    pub fn set_author(&mut self, post: Node, author: Node) {
        self.links[post as usize][0] = author;
    }

    pub fn set_source(&mut self, post: Node, source: Node) {
        self.links[post as usize][1] = source;
    }

    pub fn author(&self, post: Node) -> Node {
        self.links[post as usize][0]
    }

    pub fn into_ids(self) -> Labels {
        self.ids.into_labels()
    }

    /// The ids, and for each post the first that it leads back to.
    pub fn into_roots(self) -> (Labels, Vec<Node>) {
        const ON_THE_WAY: Node = NOBODY - 1;
        let mut roots = vec![NOBODY; self.links.len()];
        let mut way = Vec::new();
        for start in 0..self.links.len() as Node {
            let mut post = start;
            while roots[post as usize] == NOBODY {
                roots[post as usize] = ON_THE_WAY;
                way.push(post);
                // A post with no source, or in a circle of them, ends the way at itself.
                post = Some(self.links[post as usize][1]).filter(|&source| source != NOBODY).unwrap_or(post);
            }
            let root = Some(roots[post as usize]).filter(|&root| root != ON_THE_WAY).unwrap_or(post);
            way.drain(..).for_each(|post| roots[post as usize] = root);
        }
        (self.ids.into_labels(), roots)
    }
}
