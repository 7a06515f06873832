//! Graphviz's DOT: chains such as `a -> b -> {c d}`, with attributes and the defaults of `edge [...]`.

mod tokens;

use counterseed_core::graph::{BuildError, Node, Row};

use super::attributes::{Attributes, short};
use super::naming::word;
use super::sink::Sink;
use crate::error::{ReadError, damaged};
use crate::text::Text;
use tokens::Token;

const DEEPEST: usize = 64;

/// Among the mentions: a word that the option `missing` lists.
const MISSING: Node = Node::MAX;

/// Whether the first words after any comments are `digraph`, a name and a brace.
pub fn is_start(head: &str) -> bool {
    let mut rest = head.trim_start();
    while let Some(end) = [("/*", "*/"), ("//", "\n"), ("#", "\n")].iter().find(|marks| rest.starts_with(marks.0)) {
        rest = rest.split_once(end.1).unwrap_or_default().1.trim_start();
    }
    let Some((before, _)) = rest[..rest.floor_char_boundary(400)].split_once('{') else { return false };
    let (before, is_named) = before.split_once('"').map_or((before, false), |(before, _)| (before, true));
    let before = before.to_lowercase();
    let words: Vec<&str> = before.split_whitespace().skip_while(|word| *word == "strict").collect();
    matches!(words.first(), Some(&("graph" | "digraph"))) && words.len() <= 2 - usize::from(is_named)
}

pub fn read(text: &mut Text, sink: &mut Sink) -> Result<(), ReadError> {
    let mut parser = Parser { text, sink, next: Token::End, mentions: Vec::new() };
    parser.graph().map_err(|error| error.at_line(parser.text.current_line(), ""))
}

/// What an edge's own list, or an `edge [...]` before it, says.
#[derive(Clone, Default)]
struct Style {
    attributes: Attributes,
    /// Where the arrowheads are.
    heads: Option<String>,
}

struct Parser<'a, 'b, 'c> {
    text: &'a mut Text<'b>,
    sink: &'a mut Sink<'c>,
    next: Token,
    /// The nodes named in the open statement of the top level, since braces stand for all that they hold.
    mentions: Vec<Node>,
}

impl Parser<'_, '_, '_> {
    fn graph(&mut self) -> Result<(), ReadError> {
        while !self.skip(b'{')? {
            if self.advance()? == Token::End && self.next == Token::End {
                return Err(ReadError::unreadable("a DOT graph starts with `digraph {` or `graph {`"));
            }
        }
        self.statements(Style::default(), 0)?;
        self.skip(b';')?;
        if self.next == Token::End {
            Ok(())
        } else {
            Err(ReadError::invalid("the file goes on after its graph; save one on its own"))
        }
    }

    /// Reads up to the closing brace.
    fn statements(&mut self, mut style: Style, depth: usize) -> Result<(), ReadError> {
        if depth > DEEPEST {
            return Err(ReadError::unreadable("subgraphs are nested too deeply"));
        }
        while !self.skip(b'}')? {
            if self.is_at("edge") {
                self.advance()?;
                self.style(&mut style)?;
            } else if self.is_at("node") || self.is_at("graph") {
                self.advance()?;
                self.lists(|_, _, _| Ok(()))?;
            } else if !self.skip(b';')? && !self.skip(b',')? {
                self.chain(&style, depth)?;
            }
            if depth == 0 {
                self.mentions.clear();
            }
        }
        Ok(())
    }

    /// A node, a subgraph or a setting, and any edges from it.
    fn chain(&mut self, style: &Style, depth: usize) -> Result<(), ReadError> {
        let place = self.text.current_line();
        let start = self.mentions.len();
        self.operand(style, depth)?;
        let mut bounds = vec![start, self.mentions.len()];
        let mut is_directed = true;
        while let Token::Edge { is_directed: has_head } = self.next {
            self.advance()?;
            self.operand(style, depth)?;
            is_directed = has_head;
            bounds.extend(Some(self.mentions.len()).filter(|end| bounds.last() != Some(end) || bounds.len() < 1 << 16));
        }
        if let [start, end] = bounds[..] {
            let node = (end == start + 1).then(|| self.mentions[start]);
            return self.lists(|name, value, sink| match node.filter(|_| name == "label" && value != "\\N") {
                Some(node) => sink.label(node, Some(value)),
                None => Ok(()),
            });
        }
        let mut style = style.clone();
        self.style(&mut style)?;
        if style.attributes.deny_edge(place, self.sink) {
            return Ok(());
        }
        let heads = style.heads.as_deref().unwrap_or(if is_directed { "forward" } else { "none" });
        let weight = style.attributes.weight(self.sink)?;
        let is_mutual = matches!(heads, "both" | "none");
        let distinct = |span: &[usize]| {
            let mut nodes = self.mentions[span[0]..span[1]].to_vec();
            nodes.sort_unstable();
            nodes.dedup();
            nodes
        };
        for step in bounds.windows(3) {
            let firsts = distinct(&step[..2]);
            let seconds = distinct(&step[1..]);
            for (&first, &second) in firsts.iter().flat_map(|first| seconds.iter().map(move |second| (first, second))) {
                let (source, target) = if heads == "back" { (second, first) } else { (first, second) };
                if [source, target].contains(&MISSING) {
                    self.sink.skip("because an end stands for no account", place);
                } else {
                    self.sink.add(Row { source, target, weight, is_mutual, place })?;
                }
            }
        }
        Ok(())
    }

    fn operand(&mut self, style: &Style, depth: usize) -> Result<(), ReadError> {
        if self.is_at("subgraph") {
            self.advance()?;
            if self.next != Token::Mark(b'{') {
                self.id()?;
            }
        }
        if self.skip(b'{')? {
            return self.statements(style.clone(), depth + 1);
        }
        loop {
            let id = self.id()?;
            if self.skip(b'=')? {
                return self.id().map(drop);
            }
            // Ports say where on a node an edge is drawn.
            while self.skip(b':')? {
                self.id()?;
            }
            if self.mentions.len() as i64 > 2 * self.sink.reading.limits.max_arcs {
                return Err(word(BuildError::TooManyArcs, self.sink.reading));
            }
            self.mentions.push(if self.sink.options.is_missing(&id) { MISSING } else { self.sink.node(&id)? });
            if !self.skip(b',')? || !matches!(self.next, Token::Word(_) | Token::Quoted(_)) {
                return Ok(());
            }
        }
    }

    fn style(&mut self, style: &mut Style) -> Result<(), ReadError> {
        self.lists(|name, value, sink| {
            match name {
                "dir" => style.heads = Some(short(value)),
                _ => style.attributes.set(name, value, sink),
            }
            Ok(())
        })
    }

    /// Any number of `[name=value, …]`.
    fn lists(
        &mut self,
        mut visit: impl FnMut(&str, &str, &mut Sink) -> Result<(), ReadError>,
    ) -> Result<(), ReadError> {
        while self.skip(b'[')? {
            while !self.skip(b']')? {
                let name = self.id()?;
                let value = if self.skip(b'=')? { self.id()? } else { "true".into() };
                visit(&name, &value, self.sink)?;
                while self.skip(b',')? || self.skip(b';')? {}
            }
        }
        Ok(())
    }

    fn id(&mut self) -> Result<String, ReadError> {
        let mut id = String::new();
        loop {
            match self.advance()? {
                Token::Word(part) | Token::Quoted(part) => id += &part,
                Token::End => return Err(damaged("a brace or a bracket is not closed")),
                _ => {
                    return Err(ReadError::unreadable(
                        "the DOT is not well formed: expected a name, in quotes if it has punctuation",
                    ));
                }
            }
            if id.len() as u64 > self.sink.reading.limits.max_line_bytes || !self.skip(b'+')? {
                return Ok(id);
            }
        }
    }

    fn is_at(&self, keyword: &str) -> bool {
        matches!(&self.next, Token::Word(word) if word.eq_ignore_ascii_case(keyword))
    }

    /// Takes the mark, if it comes next.
    fn skip(&mut self, mark: u8) -> Result<bool, ReadError> {
        if self.next == Token::Mark(mark) { self.advance().map(|_| true) } else { Ok(false) }
    }

    fn advance(&mut self) -> Result<Token, ReadError> {
        Ok(std::mem::replace(&mut self.next, tokens::next(self.text)?))
    }
}
