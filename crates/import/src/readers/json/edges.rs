//! A list of edges. Objects are rows of a table whose columns are their keys, so a sample of them shows the ends.

use counterseed_core::graph::{self, Node};
use serde_json::value::RawValue;

use super::values::{Object, id_of, malformed, node, text};
use crate::error::ReadError;
use crate::message::Message;
use crate::options::DirectionName;
use crate::readers::attributes::Attributes;
use crate::readers::sink::Sink;
use crate::tables::ends::Ends;
use crate::tables::evidence::Evidence;
use crate::tables::log::hint_of_log;
use crate::tables::pairs::named_pairs;
use crate::tables::row::Row;
use crate::tables::table::{SAMPLE_BYTES, SAMPLE_COLUMNS, SAMPLE_ROWS};
use crate::tables::vocabulary::Names;
use crate::text::numbers::{self, Notation};

#[derive(Default)]
pub struct EdgeReader {
    /// The first edges with their places, held back until they have shown what the keys mean.
    sample: Vec<(u64, String)>,
    sampled_bytes: usize,
    pub is_sampled: bool,
    /// The nodes that were listed before the sample was full, in their order, and whether they have ids.
    pub listed: Vec<Node>,
    pub has_ids: bool,
    /// The ends are positions among those.
    has_positions: bool,
    /// The keys of the two ends.
    keys: Option<[String; 2]>,
    /// Some end is not a whole number.
    pub has_names: bool,
    pub highest_number: u64,
}

impl EdgeReader {
    pub fn add(&mut self, edge: &str, place: u64, sink: &mut Sink) -> Result<(), ReadError> {
        if self.is_sampled {
            return self.take(edge, place, sink).map_err(|error| error.at(sink.reading.place(place), edge));
        }
        self.sample.push((place, edge.into()));
        self.sampled_bytes += edge.len();
        if self.sample.len() < SAMPLE_ROWS && self.sampled_bytes < SAMPLE_BYTES { Ok(()) } else { self.flush(sink) }
    }

    /// Adds the edges that are held back.
    pub fn flush(&mut self, sink: &mut Sink) -> Result<(), ReadError> {
        let sample = std::mem::take(&mut self.sample);
        self.is_sampled |= !sample.is_empty();
        let objects = sample.iter().filter(|(_, edge)| edge.starts_with('{'));
        let objects = objects
            .map(|(place, edge)| Object::flattened(edge).map_err(|error| error.at(sink.reading.place(*place), edge)));
        let objects: Vec<Object> = objects.collect::<Result<_, _>>()?;
        if !objects.is_empty() {
            self.choose_keys(&objects, sink)?;
        }
        if !sample.is_empty() {
            sink.is_direction_open |= objects.is_empty();
            self.settle_positions(&sample, &objects, sink);
        }
        sample.iter().try_for_each(|(place, edge)| self.add(edge, *place, sink))
    }

    /// d3 gives an end as a position in the list of nodes, even where they have ids.
    fn settle_positions(&mut self, sample: &[(u64, String)], objects: &[Object], sink: &mut Sink) {
        if !self.has_ids {
            return;
        }
        let lists = sample.iter().filter_map(|(_, edge)| serde_json::from_str::<Vec<&RawValue>>(edge).ok());
        let mut ends: Vec<&RawValue> = lists.flat_map(|items| items.into_iter().take(2)).collect();
        ends.extend(objects.iter().flat_map(|object| self.keys.iter().flatten().filter_map(|key| object.get(key))));
        let is_position = |end: &&RawValue| end.get().parse().is_ok_and(|position: usize| position < self.listed.len());
        let labels = sink.builder().labels();
        self.has_positions = ends.iter().all(is_position) && ends.iter().any(|end| labels.find(end.get()).is_none());
        if self.has_positions {
            sink.reading
                .warn("the links were taken to give positions in the list of nodes, since they do not give its ids");
        }
    }

    fn node(&self, end: &RawValue, sink: &mut Sink) -> Result<Node, ReadError> {
        if !self.has_positions {
            // A node with no id is known by its position, or by its name.
            let is_name = !self.has_ids && !self.listed.is_empty() && end.get().starts_with('"');
            return is_name.then(|| sink.labelled(&text(end))).flatten().map_or_else(|| node(end, sink), Ok);
        }
        let listed = end.get().parse().ok().and_then(|position: usize| self.listed.get(position).copied());
        listed.ok_or_else(|| ReadError::invalid("the links give positions in the list of nodes, and this is none"))
    }

    fn choose_keys(&mut self, objects: &[Object], sink: &mut Sink) -> Result<(), ReadError> {
        let mut keys = Vec::<&str>::new();
        let asked = [&sink.options.source, &sink.options.target];
        keys.extend(
            asked
                .into_iter()
                .flatten()
                .map(String::as_str)
                .filter(|key| objects.iter().any(|object| object.get(key).is_some())),
        );
        for (key, value) in objects.iter().flat_map(|object| &object.0) {
            if keys.len() < SAMPLE_COLUMNS
                && !keys.contains(&&key[..])
                && !key.trim().is_empty()
                && !id_of(value).get().starts_with('{')
            {
                keys.push(key);
            }
        }
        let cell = |value: &RawValue| match serde_json::from_str::<Vec<&RawValue>>(value.get()) {
            Ok(items) => items.iter().map(|item| text(id_of(item))).collect::<Vec<_>>().join(";"),
            Err(_) => text(id_of(value)).into(),
        };
        let row = |object: &Object| Row::of(0, keys.iter().map(|key| object.get(key).map(cell).unwrap_or_default()));
        let names = Row::of(0, &keys);
        let rows = Vec::from_iter(objects.iter().map(row));
        if keys.len() < 2 {
            return Err(ReadError::invalid(
                "an edge needs the keys `source` and `target`; name others with the options `source` and `target`",
            ));
        }
        let evidence = Evidence::new(&names, &rows);
        sink.reading.log_hint.replace(hint_of_log(&evidence, sink.options));
        let ends = Ends::choose(&evidence, None, sink.reading)?;
        sink.is_direction_open = !ends.tells_direction;
        let keys = ends.columns.map(|column| keys[column].to_owned());
        let mut read_as = sink.reading.read_as();
        [read_as.source, read_as.target] = keys.clone().map(Some);
        sink.implied_direction = ends.is_backward.then_some(DirectionName::Reverse);
        self.keys = Some(keys);
        Ok(())
    }

    fn take(&mut self, edge: &str, place: u64, sink: &mut Sink) -> Result<(), ReadError> {
        if !edge.starts_with('{') {
            return self.take_array(edge, place, sink);
        }
        let object = Object::flattened(edge)?;
        if self.keys.is_none() {
            self.choose_keys(std::slice::from_ref(&object), sink)?;
        }
        let mut ends = self
            .keys
            .as_ref()
            .map_or([None; 2], |keys| keys.each_ref().map(|key| object.0.iter().position(|entry| entry.0 == *key)));
        if ends == [None; 2] {
            // One file may have both `source` and `target`, and `from` and `to`.
            let pairs = named_pairs(&Names::of(&Row::of(0, object.0.iter().map(|entry| &entry.0))));
            let pair = pairs.first().filter(|pair| !pair.is_hearing && sink.implied_direction.is_none());
            ends = pair.map_or(ends, |pair| [Some(pair.influencer), Some(pair.listener)]);
        }
        let mut attributes = Attributes::default();
        for (at, (key, value)) in object.0.iter().enumerate() {
            let is_of_an_end = key.contains('.') && sink.options.weight.as_deref() != Some(key);
            if !ends.contains(&Some(at)) && !is_of_an_end && !value.get().starts_with(['{', '[']) {
                attributes.set(key, &text(value), sink);
            }
        }
        self.add_between(ends.map(|at| at.map_or(RawValue::NULL, |at| object.0[at].1)), &attributes, None, place, sink)
    }

    fn take_array(&mut self, edge: &str, place: u64, sink: &mut Sink) -> Result<(), ReadError> {
        let items = match serde_json::from_str::<Vec<&RawValue>>(edge) {
            Ok(items) if matches!(items.len(), 2 | 3) => items,
            Err(error) if !error.is_data() => return Err(malformed(error)),
            _ => {
                return Err(ReadError::invalid(
                    "an edge is [source, target], [source, target, probability] or an object; save a matrix as CSV",
                ));
            }
        };
        let names = || Row::of(0, items.iter().map(|item| text(item)));
        if place == 1
            && sink.options.header.unwrap_or_else(|| {
                named_pairs(&Names::of(&names())).iter().any(|pair| [pair.influencer, pair.listener] == [0, 1])
            })
        {
            sink.reading.warn(
                Message::new("the first list was taken as a header; `header=false` makes it an edge")
                    .hint_value("header", "false"),
            );
            return Ok(());
        }
        let mut attributes = Attributes::default();
        let mut weight = None;
        match items.get(2) {
            // networkx lists an edge as its two ends and then its attributes.
            Some(third) if third.get().starts_with('{') => attributes = attributes_in(third, sink)?,
            Some(third) if sink.options.wants_weights() => {
                weight = numbers::weight(&text(third), Notation::asked(sink.options))?
            }
            _ => {}
        }
        self.add_between([items[0], items[1]], &attributes, weight, place, sink)
    }

    /// Either end may be a list of accounts.
    pub fn add_between(
        &mut self,
        ends: [&RawValue; 2],
        attributes: &Attributes,
        weight: Option<f64>,
        place: u64,
        sink: &mut Sink,
    ) -> Result<(), ReadError> {
        if let Some(at) = ends.iter().position(|end| end.get().starts_with('[')) {
            let items: Vec<&RawValue> = serde_json::from_str(ends[at].get()).map_err(malformed)?;
            if items.iter().chain([&ends[1 - at]]).any(|item| item.get().starts_with('[')) {
                return Err(ReadError::invalid("both ends are lists; write one object or one pair for each edge"));
            }
            let pair = |item| if at == 0 { [item, ends[1]] } else { [ends[0], item] };
            return items
                .into_iter()
                .try_for_each(|item| self.add_between(pair(item), attributes, weight, place, sink));
        }
        let ends = ends.map(id_of);
        if let Some(end) = ends.map(text).into_iter().find(|end| end.is_empty() || sink.options.is_missing(end)) {
            sink.skip_missing(&end, place);
            return Ok(());
        }
        if attributes.deny_edge(place, sink) {
            return Ok(());
        }
        for end in ends {
            match end.get().parse() {
                Ok(number) => self.highest_number = self.highest_number.max(number),
                Err(_) => self.has_names = true,
            }
        }
        let source = self.node(ends[0], sink)?;
        let target = self.node(ends[1], sink)?;
        let weight = attributes.weight(sink)?.or(weight);
        sink.add(graph::Row { source, target, weight, is_mutual: attributes.is_mutual(false), place })
    }
}

pub fn attributes_in(object: &RawValue, sink: &mut Sink) -> Result<Attributes, ReadError> {
    let mut attributes = Attributes::default();
    Object::flattened(object.get())?.0.iter().for_each(|(key, value)| attributes.set(key, &text(value), sink));
    Ok(attributes)
}
