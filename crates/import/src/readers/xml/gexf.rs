//! GEXF 1.1 to 1.3. Edges are undirected unless the file says otherwise, and a missing `weight` is 1.

use super::keys::Keys;
use super::{Edge, Element, Step, walk};
use crate::error::ReadError;
use crate::readers::sink::Sink;
use crate::tables::vocabulary::directedness;
use crate::text::Text;

/// An id that no file can declare, for the `weight` in an edge's own tag.
const OWN_WEIGHT: &str = "\0";

pub fn read(text: &mut Text, sink: &mut Sink) -> Result<(), ReadError> {
    let mut reader = Reader::default();
    reader.edge_keys.declare(OWN_WEIGHT, "weight", sink);
    walk(text, "gexf", |step| match step {
        Step::Open(element) => reader.open(&element, sink),
        Step::Close("edge", _) => reader.edge.take().map_or(Ok(()), |edge| edge.add(sink)),
        Step::Close("default", value) if reader.declares_edge_attributes => {
            reader.edge_keys.set_default(&reader.attribute, value, sink);
            Ok(())
        }
        Step::Close(..) => Ok(()),
    })?;
    if reader.edge_keys.is_weight(OWN_WEIGHT) {
        sink.builder().assume_unit_weights();
    }
    Ok(())
}

#[derive(Default)]
struct Reader {
    is_directed: bool,
    declares_edge_attributes: bool,
    edge_keys: Keys,
    /// The id of the attribute that is being declared.
    attribute: String,
    edge: Option<Edge>,
}

impl Reader {
    fn open(&mut self, element: &Element, sink: &mut Sink) -> Result<(), ReadError> {
        // Some programs put the kind of tie, such as `retweet`, where the direction belongs.
        let stated = |name| element.get(name).map(|kind| directedness(&kind?));
        match (element.name, &mut self.edge) {
            ("graph", _) => self.is_directed = stated("defaultedgetype")?.unwrap_or(false),
            ("attributes", _) => self.declares_edge_attributes = element.get("class")?.as_deref() == Some("edge"),
            ("attribute", _) if self.declares_edge_attributes => {
                self.attribute = element.get("id")?.unwrap_or_default();
                self.edge_keys.declare(&self.attribute, &element.get("title")?.unwrap_or_default(), sink);
            }
            ("node", _) => _ = sink.declare(&element.require("id")?, element.get("label")?.as_deref())?,
            ("edge", _) => {
                let is_directed = stated("type")?.unwrap_or(self.is_directed);
                let mut edge = Edge::new(element, !is_directed, self.edge_keys.defaults())?;
                self.edge_keys.set(OWN_WEIGHT, &element.get("weight")?.unwrap_or_default(), &mut edge.attributes, sink);
                self.edge = Some(edge);
            }
            ("attvalue", Some(edge)) => {
                let id = element.get("for")?.or(element.get("id")?).unwrap_or_default();
                self.edge_keys.set(&id, &element.get("value")?.unwrap_or_default(), &mut edge.attributes, sink);
            }
            _ => {}
        }
        Ok(())
    }
}
