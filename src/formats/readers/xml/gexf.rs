//! GEXF 1.1 to 1.3. Edges are undirected unless the file says otherwise, and a missing `weight` is 1.

use super::{Edge, Element, Step, walk};
use crate::formats::error::ReadError;
use crate::formats::readers::sink::Sink;
use crate::formats::tables::columns::{note_weight, weight_rank};
use crate::formats::text::Text;
use crate::formats::text::values;

pub fn read(text: &mut Text, sink: &mut Sink) -> Result<(), ReadError> {
    let mut reader = Reader { own_rank: weight_rank("weight", sink.options), ..Reader::default() };
    walk(text, "gexf", |step| match step {
        Step::Open(element) => reader.open(&element, sink),
        Step::Close("edge", _) => reader.edge.take().map_or(Ok(()), |edge| edge.add(sink)),
        Step::Close(..) => Ok(()),
    })?;
    if reader.own_rank.is_some() && reader.attribute.is_none() {
        sink.builder().assume_unit_weights();
    }
    Ok(())
}

#[derive(Default)]
struct Reader {
    is_directed: bool,
    declares_edge_attributes: bool,
    /// How good the edges' own `weight` is, and the rank and id of a declared attribute that is as good or better.
    own_rank: Option<usize>,
    attribute: Option<(usize, String)>,
    edge: Option<Edge>,
}

impl Reader {
    fn open(&mut self, element: &Element, sink: &mut Sink) -> Result<(), ReadError> {
        match (element.name, &mut self.edge) {
            ("graph", _) => self.is_directed = element.get("defaultedgetype")?.as_deref() == Some("directed"),
            ("attributes", _) => self.declares_edge_attributes = element.get("class")?.as_deref() == Some("edge"),
            ("attribute", _) if self.declares_edge_attributes => {
                let title = element.get("title")?.unwrap_or_default();
                let best = self.attribute.as_ref().map(|attribute| attribute.0).or(self.own_rank);
                if let Some(rank) =
                    weight_rank(&title, sink.options).filter(|&rank| best.is_none_or(|best| rank <= best))
                {
                    note_weight(&title, sink);
                    self.attribute = Some((rank, element.require("id")?));
                }
            }
            ("node", _) => _ = sink.declare(&element.require("id")?, element.get("label")?.as_deref())?,
            ("edge", _) => {
                let mut edge =
                    Edge::new(element, element.get("type")?.map_or(!self.is_directed, |kind| kind != "directed"))?;
                if self.own_rank.is_some_and(|own| self.attribute.as_ref().is_none_or(|attribute| attribute.0 == own)) {
                    edge.weight = values::weight(&element.get("weight")?.unwrap_or_default(), false)?;
                }
                self.edge = Some(edge);
            }
            ("attvalue", Some(edge)) => {
                if let Some((_, id)) = &self.attribute
                    && element.get("for")?.or(element.get("id")?).as_ref() == Some(id)
                {
                    edge.weight = values::weight(&element.require("value")?, false)?;
                }
            }
            _ => {}
        }
        Ok(())
    }
}
