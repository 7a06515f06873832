//! GML: nested lists of keys and values, of which `graph [ node [ … ] edge [ … ] ]` matters.

use std::io::BufRead;

use super::attributes::Attributes;
use super::sink::Sink;
use crate::error::{ReadError, damaged, excerpt};
use crate::text::kinds::answer;
use crate::text::{Text, entities};

/// Whether the first keys and values, such as `Creator "yFiles"`, lead up to `graph [`.
pub fn is_start(head: &str) -> bool {
    let lines: Vec<&str> = head.lines().filter(|line| !line.trim_start().starts_with('#')).take(20).collect();
    let unquoted = lines.join(" ").split('"').step_by(2).collect::<Vec<_>>().join(" string ").replace('[', " [ ");
    let words: Vec<&str> = unquoted.split_whitespace().collect();
    let is_key = |word: &str| word.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
    words.chunks(2).take_while(|pair| is_key(pair[0])).any(|pair| pair == ["graph", "["])
}

pub fn read(text: &mut Text, sink: &mut Sink) -> Result<(), ReadError> {
    sink.prefer_labels();
    read_lists(text, sink).map_err(|error| error.at_line(text.current_line(), ""))
}

/// What a `node` or an `edge` has said so far.
#[derive(Default)]
struct Item {
    is_node: bool,
    /// A node's id and label, or an edge's source and target.
    names: [Option<String>; 2],
    attributes: Attributes,
    line: u64,
}

fn read_lists(text: &mut Text, sink: &mut Sink) -> Result<(), ReadError> {
    let mut depth = 0usize;
    let mut graphs = 0;
    let mut is_in_graph = false;
    let mut is_directed = false;
    let mut item = None::<Item>;
    while let Some(token) = next_token(text)? {
        let key = match token {
            Token::Value(key) => key,
            Token::Close if depth > 0 => {
                depth -= 1;
                item.take_if(|_| depth == 1).map_or(Ok(()), |item| finish(item, sink))?;
                continue;
            }
            _ => return Err(ReadError::unreadable("a bracket stands where a key should")),
        };
        match (next_token(text)?, &key[..], depth) {
            (Some(Token::Open), key, _) => {
                if depth == 0 {
                    is_in_graph = key == "graph";
                    graphs += usize::from(is_in_graph);
                } else if depth == 1 && is_in_graph && matches!(key, "node" | "edge") {
                    item = Some(Item { is_node: key == "node", line: text.current_line(), ..Item::default() });
                }
                if graphs > 1 {
                    return Err(ReadError::invalid("the file holds a second graph; save one on its own"));
                }
                depth += 1;
            }
            (Some(Token::Value(value)), "directed", 1) if is_in_graph => is_directed = answer(&value) != Some(false),
            (Some(Token::Value(value)), key, 2) => item.iter_mut().for_each(|item| set(item, key, &value, sink)),
            (Some(Token::Value(_)), ..) => {}
            _ => return Err(ReadError::unreadable(format!("the key {} has no value", excerpt(&key)))),
        }
    }
    if depth > 0 {
        return Err(damaged("a list is not closed"));
    }
    if !is_directed {
        sink.builder().make_all_mutual();
    }
    Ok(())
}

fn set(item: &mut Item, key: &str, value: &str, sink: &mut Sink) {
    match (item.is_node, key) {
        (true, "id") | (false, "source") => item.names[0] = Some(value.into()),
        (true, "label") | (false, "target") => item.names[1] = Some(value.into()),
        // igraph keeps a node's name under this key.
        (true, "name") => _ = item.names[1].get_or_insert_with(|| value.into()),
        (true, _) => {}
        (false, _) => item.attributes.set(key, value, sink),
    }
}

fn finish(item: Item, sink: &mut Sink) -> Result<(), ReadError> {
    match (item.is_node, &item.names) {
        (true, [Some(id), label]) => sink.declare(id, label.as_deref()).map(drop),
        (false, [Some(source), Some(target)]) => item.attributes.add_edge([source, target], false, item.line, sink),
        (true, _) => Err(ReadError::invalid("a node has no `id`")),
        (false, _) => Err(ReadError::invalid("an edge needs a `source` and a `target`")),
    }
}

enum Token {
    Open,
    Close,
    Value(String),
}

fn next_token(text: &mut Text) -> Result<Option<Token>, ReadError> {
    loop {
        text.record.finish();
        text.take_until(|byte| !byte.is_ascii_whitespace())?;
        let Some(first) = text.peek()? else { return Ok(None) };
        text.consume(usize::from(b"[]\"".contains(&first)));
        return Ok(Some(match first {
            b'[' => Token::Open,
            b']' => Token::Close,
            b'#' => {
                text.take_until(|byte| byte == b'\n')?;
                continue;
            }
            b'"' => {
                let value = text.take_until(|byte| byte == b'"')?;
                if text.peek()?.is_none() {
                    return Err(damaged("a quote is not closed"));
                }
                text.consume(1);
                // GML writes what is not ASCII as HTML does.
                Token::Value(entities::decode(&value).into())
            }
            _ => Token::Value(text.take_until(|byte| byte.is_ascii_whitespace() || b"[]\"".contains(&byte))?),
        }));
    }
}
