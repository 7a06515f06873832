//! The names that users know nodes by.

use std::hash::BuildHasher;

use foldhash::fast::RandomState;
use hashbrown::HashTable;

use super::{Node, scramble};

/// Distinct labels, each with a node number.
///
/// Invariant: node `i` has the label `text[offsets[i]..offsets[i + 1]]`, and `index` holds every node once.
#[derive(Clone, Debug)]
pub struct Labels {
    text: String,
    offsets: Vec<usize>,
    index: HashTable<Node>,
    hasher: RandomState,
}

impl Default for Labels {
    fn default() -> Self {
        Self::with_capacity(0, 0)
    }
}

impl Labels {
    pub fn with_capacity(count: usize, text_bytes: usize) -> Self {
        let text = String::with_capacity(text_bytes);
        let mut offsets = Vec::with_capacity(count + 1);
        offsets.push(0);
        Self { text, offsets, index: HashTable::with_capacity(count), hasher: RandomState::default() }
    }

    pub fn len(&self) -> usize {
        self.offsets.len() - 1
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    pub fn get(&self, node: Node) -> &str {
        slice(&self.text, &self.offsets, node)
    }

    /// All labels, end to end.
    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> {
        (0..self.len() as Node).map(|node| self.get(node))
    }

    pub fn find(&self, label: &str) -> Option<Node> {
        self.index.find(self.hasher.hash_one(label), |&node| self.get(node) == label).copied()
    }

    /// The same for each of some others. It goes through them once for each look into memory, so that those overlap.
    pub fn find_all(&self, others: &Self) -> Vec<Option<Node>> {
        let guess = |label| self.index.find(self.hasher.hash_one(label), |_| true).copied();
        let guesses = Vec::from_iter(others.iter().map(guess));
        let span =
            |guess: &Option<Node>| guess.map(|node| self.offsets[node as usize]..self.offsets[node as usize + 1]);
        let spans = Vec::from_iter(guesses.iter().map(span));
        let guessed = Vec::from_iter(spans.into_iter().map(|span| span.map(|span| &self.text[span])));
        let checked = |((label, guess), guessed): ((&str, Option<Node>), Option<&str>)| match guessed {
            Some(other) if other != label => self.find(label),
            _ => guess,
        };
        others.iter().zip(guesses).zip(guessed).map(checked).collect()
    }

    /// A label that differs from this one only in its case, its spaces or an `@`.
    pub fn similar(&self, label: &str) -> Option<&str> {
        fn essence(label: &str) -> impl Iterator<Item = char> {
            label.chars().filter(|letter| !letter.is_whitespace() && *letter != '@').flat_map(char::to_lowercase)
        }
        // Made once, so that each comparison ends with the other label, however long this one is.
        let wanted: String = essence(label).collect();
        // Every label is looked at, and its last two bytes rule out nearly all.
        let may_match = |span: &&[usize]| {
            let ends = self.text.as_bytes()[span[0]..span[1]].iter().rev().zip(wanted.bytes().rev()).take(2);
            ends.take_while(|(byte, _)| byte.is_ascii_alphanumeric()).all(|(byte, it)| byte.to_ascii_lowercase() == it)
        };
        let mut likely = self.offsets.windows(2).filter(may_match).map(|span| &self.text[span[0]..span[1]]);
        likely.find(|label| essence(label).eq(wanted.chars()))
    }

    /// The label's node, which is added if it is new.
    pub fn intern(&mut self, label: &str) -> Node {
        if let Some(node) = self.find(label) {
            return node;
        }
        let node = self.len() as Node;
        self.text.push_str(label);
        self.offsets.push(self.text.len());
        let rehash = |&node: &Node| self.hasher.hash_one(slice(&self.text, &self.offsets, node));
        self.index.insert_unique(self.hasher.hash_one(label), node, rehash);
        node
    }

    /// Some of the labels, in another order. It hashes none of them again.
    pub fn selected(&self, nodes: &[Node]) -> Self {
        const LEFT_OUT: Node = Node::MAX;
        let mut selected = Self { index: self.index.clone(), hasher: self.hasher.clone(), ..Self::default() };
        let mut renumbered = vec![LEFT_OUT; self.len()];
        for (&node, number) in nodes.iter().zip(0..) {
            selected.text.push_str(self.get(node));
            selected.offsets.push(selected.text.len());
            renumbered[node as usize] = number;
        }
        selected.index.retain(|node| {
            *node = renumbered[*node as usize];
            *node != LEFT_OUT
        });
        selected
    }

    /// A hash of the label that is the same in every process and version.
    pub fn fingerprint(&self, node: Node) -> u64 {
        self.get(node).bytes().fold(0, |hash, byte| scramble(hash ^ u64::from(byte)))
    }

    pub fn bytes(&self) -> usize {
        // A table that was grown by doubling has between one and about two 5-byte slots an entry.
        self.text.len() + self.len() * (size_of::<usize>() + 10)
    }
}

fn slice<'a>(text: &'a str, offsets: &[usize], node: Node) -> &'a str {
    &text[offsets[node as usize]..offsets[node as usize + 1]]
}
