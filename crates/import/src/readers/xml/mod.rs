//! What GraphML and GEXF share: a walk over elements that never loads or expands an entity.

pub mod gexf;
pub mod graphml;
mod keys;

use std::borrow::Cow;

use quick_xml::XmlVersion;
use quick_xml::escape::{partial_escape, unescape};
use quick_xml::events::{BytesStart, Event};

use super::attributes::Attributes;
use super::sink::Sink;
use crate::error::{ReadError, damaged, excerpt};
use crate::options::Format;
use crate::text::Text;
use crate::text::entities::join_surrogates;

const DEEPEST: usize = 256;

/// Any other XML is called GraphML here, so that its reader says what the root element is.
pub fn detect(head: &str) -> Option<Format> {
    let is_xml = ["<?xml", "<!", "<graphml", "<gexf"].iter().any(|start| head.starts_with(start));
    let position = |root| head.find(root).unwrap_or(usize::MAX);
    is_xml.then(|| if position("<gexf") < position("<graphml") { Format::Gexf } else { Format::Graphml })
}

enum Step<'a> {
    Open(Element<'a>),
    /// An element's name, and the text since the last tag.
    Close(&'a str, &'a str),
}

struct Element<'a> {
    name: &'a str,
    tag: &'a BytesStart<'a>,
    line: u64,
}

impl Element<'_> {
    fn get(&self, name: &str) -> Result<Option<String>, ReadError> {
        for attribute in self.tag.attributes().with_checks(false) {
            let mut attribute = attribute.map_err(malformed)?;
            if attribute.key.as_ref() == name {
                if let Cow::Owned(joined) = join_surrogates(&attribute.value) {
                    attribute.value = joined.into();
                }
                return Ok(Some(attribute.normalized_value(XmlVersion::Implicit1_0).map_err(malformed)?.into_owned()));
            }
        }
        Ok(None)
    }

    fn require(&self, name: &str) -> Result<String, ReadError> {
        self.get(name)?.ok_or_else(|| ReadError::invalid(format!("<{}> has no `{name}`", self.name)))
    }
}

/// An edge whose element is still open.
struct Edge {
    ends: [String; 2],
    is_mutual: bool,
    attributes: Attributes,
    line: u64,
}

impl Edge {
    fn new(element: &Element, is_mutual: bool, attributes: Attributes) -> Result<Self, ReadError> {
        let ends = [element.require("source")?, element.require("target")?];
        Ok(Self { ends, is_mutual, attributes, line: element.line })
    }

    fn add(self, sink: &mut Sink) -> Result<(), ReadError> {
        self.attributes.add_edge([&self.ends[0], &self.ends[1]], self.is_mutual, self.line, sink)
    }
}

fn walk(text: &mut Text, root: &str, mut visit: impl FnMut(Step) -> Result<(), ReadError>) -> Result<(), ReadError> {
    let mut reader = quick_xml::Reader::from_reader(text);
    reader.config_mut().expand_empty_elements = true;
    let mut buffer = Vec::new();
    let mut content = String::new();
    let mut depth = 0;
    loop {
        buffer.clear();
        let event = reader.read_event_into(&mut buffer);
        let line = reader.get_ref().current_line();
        let mut step = |event: &Event| match event {
            Event::Start(tag) => {
                let name = tag.local_name();
                if depth == 0 && name.as_ref() != root {
                    let advice = match name.as_ref() {
                        "document" => "save a flat OpenDocument sheet (fods) as ods or CSV",
                        "Workbook" => "save an Excel XML sheet as xlsx or CSV",
                        _ => "of XML, only GraphML and GEXF are read",
                    };
                    let root = excerpt(name.as_ref());
                    return Err(ReadError::unreadable(format!("the root element is {root}; {advice}")));
                }
                depth += 1;
                if depth > DEEPEST || tag.name().as_ref().len() > 256 {
                    return Err(ReadError::unreadable("elements are nested too deeply or named at too great a length"));
                }
                content.clear();
                visit(Step::Open(Element { name: name.as_ref(), tag, line }))
            }
            Event::End(tag) => {
                depth = depth.saturating_sub(1);
                // References are resolved only now, since two in a row may be one character.
                let written = std::mem::take(&mut content);
                visit(Step::Close(
                    tag.local_name().as_ref(),
                    unescape(&join_surrogates(&written)).map_err(malformed)?.trim(),
                ))
            }
            Event::Eof if depth > 0 => Err(damaged("an element is not closed")),
            Event::Text(part) => {
                content.push_str(part);
                Ok(())
            }
            Event::CData(part) => {
                content.push_str(&partial_escape(&**part));
                Ok(())
            }
            Event::GeneralRef(name) => {
                content.extend(["&", name, ";"]);
                Ok(())
            }
            _ => Ok(()),
        };
        let event = event.map_err(|error| malformed(error).at_line(line, ""))?;
        step(&event).map_err(|error| error.at_line(line, if let Event::Start(tag) = &event { tag } else { "" }))?;
        match event {
            Event::Eof => return Ok(()),
            Event::Start(_) | Event::End(_) => reader.get_ref().record.finish(),
            _ => {}
        }
    }
}

fn malformed(error: impl std::fmt::Display) -> ReadError {
    let message: String = error.to_string().chars().take(200).collect();
    let hint = if message.contains("entity") { "; entities that a file defines are never expanded" } else { "" };
    ReadError::unreadable(format!("the XML is not well formed: {message}{hint}"))
}
