//! GML: nested lists of keys and values, of which `graph [ node [ … ] edge [ … ] ]` matters.

use std::io::BufRead;

use crate::formats::containers::damaged;
use crate::formats::error::{ReadError, excerpt};
use crate::formats::options::NodeNames;
use crate::formats::readers::sink::Sink;
use crate::formats::tables::columns::{note_weight, weight_rank};
use crate::formats::text::Text;
use crate::formats::text::values;

/// Whether the word `graph` and a bracket come among the first lines.
pub fn is_start(head: &str) -> bool {
    let start: String =
        head.lines().filter(|line| !line.trim_start().starts_with('#')).take(20).flat_map(|line| [line, " "]).collect();
    start.match_indices("graph").any(|(at, word)| {
        start[at + word.len()..].trim_start().starts_with('[') && (at == 0 || start[..at].ends_with([' ', '\t']))
    })
}

pub fn read(text: &mut Text, sink: &mut Sink) -> Result<(), ReadError> {
    sink.usual_names = NodeNames::Label;
    read_lists(text, sink).map_err(|error| error.at_line(text.current_line(), ""))
}

/// What a `node` or an `edge` has said so far.
#[derive(Default)]
struct Item {
    is_node: bool,
    /// A node's id and label, or an edge's source and target.
    names: [Option<String>; 2],
    weight: Option<(usize, String)>,
    line: u64,
}

fn read_lists(text: &mut Text, sink: &mut Sink) -> Result<(), ReadError> {
    let (mut depth, mut graphs, mut is_in_graph, mut is_directed, mut item) = (0usize, 0, false, false, None::<Item>);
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
            (Some(Token::Value(value)), "directed", 1) if is_in_graph => is_directed = value != "0",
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
        (false, _) => {
            if let Some(rank) =
                weight_rank(key, sink.options).filter(|&rank| item.weight.as_ref().is_none_or(|best| rank < best.0))
            {
                note_weight(key, sink);
                item.weight = Some((rank, value.into()));
            }
        }
    }
}

fn finish(item: Item, sink: &mut Sink) -> Result<(), ReadError> {
    match (item.is_node, &item.names) {
        (true, [Some(id), label]) => sink.declare(id, label.as_deref()).map(drop),
        (false, [Some(source), Some(target)]) => {
            let weight = item.weight.map_or(Ok(None), |(_, weight)| values::weight(&weight, false))?;
            sink.add_edge([source, target], weight, false, item.line)
        }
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
        take_until(text, |byte| !byte.is_ascii_whitespace())?;
        let Some(&first) = text.fill_buf().map_err(damaged)?.first() else { return Ok(None) };
        text.consume(usize::from(b"[]\"".contains(&first)));
        return Ok(Some(match first {
            b'[' => Token::Open,
            b']' => Token::Close,
            b'#' => {
                take_until(text, |byte| byte == b'\n')?;
                continue;
            }
            b'"' => {
                let value = take_until(text, |byte| byte == b'"')?;
                if text.fill_buf().map_err(damaged)?.is_empty() {
                    return Err(damaged("a quote is not closed"));
                }
                text.consume(1);
                // GML writes what is not ASCII as HTML does. A bare ampersand is left as it is.
                Token::Value(quick_xml::escape::unescape(&value).map_or(value.clone(), String::from))
            }
            _ => Token::Value(take_until(text, |byte| byte.is_ascii_whitespace() || b"[]\"".contains(&byte))?),
        }));
    }
}

fn take_until(text: &mut Text, is_end: impl Fn(u8) -> bool) -> Result<String, ReadError> {
    let mut taken = Vec::new();
    loop {
        let bytes = text.fill_buf().map_err(damaged)?;
        let count = bytes.iter().position(|&byte| is_end(byte)).unwrap_or(bytes.len());
        if count == 0 {
            return Ok(String::from_utf8_lossy(&taken).into_owned());
        }
        taken.extend_from_slice(&bytes[..count]);
        text.consume(count);
    }
}
