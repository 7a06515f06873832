//! The exports that are known by their exact fields. They are data, in `layouts.json`.
//!
//! A field of a nested record is written `user.id`. A list is entered by the `type` of its entries, or else as `0`.
//! `a|b` offers several fields. For accounts these are ways to name them, ids first, in one order throughout a layout.
//! Elsewhere a row gives the first that it has filled.

use std::sync::LazyLock;

use serde::Deserialize;

use super::vocabulary::Names;

static LAYOUTS: LazyLock<Vec<Layout>> =
    LazyLock::new(|| serde_json::from_str(include_str!("layouts.json")).expect("the tests of the layouts parse them"));

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Layout {
    pub name: &'static str,
    /// Where the fields can be checked.
    #[serde(rename = "schema")]
    _schema: &'static str,
    /// The fields that a table must have, with spaces between them. The first layout that fits serves.
    marks: &'static str,
    /// A row is of the first kind that it fits. One that fits none is no share.
    pub records: Vec<Fields>,
}

/// One kind of record.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Fields {
    /// Tests, with spaces between them: `a` is filled, `a=x|y` is one of these, or `a~x` holds this. Any word for
    /// no passes `a=false`.
    pub when: &'static str,
    /// It may also be put together, as in `at://{did}/{rkey}`.
    pub item: &'static str,
    pub account: &'static str,
    pub time: &'static str,
    pub parent: &'static str,
    /// The id of the record's own post, and that of the post which it reshares. Its author stands in for `parent`.
    pub post: &'static str,
    pub source: &'static str,
    pub source_time: &'static str,
}

impl Layout {
    pub fn of(names: &Names) -> Option<&'static Self> {
        let fits = |layout: &&Self| layout.marks.split(' ').all(|mark| mark.split('|').any(|field| names.has(field)));
        LAYOUTS.iter().find(fits)
    }

    /// All that it reads, whether or not the first records have them.
    pub fn fields(&self) -> impl Iterator<Item = &'static str> {
        let lists = self.records.iter().flat_map(|fields| {
            let Fields { when, item, account, time, parent, post, source, source_time } = *fields;
            let tested = when.split(' ').filter_map(|test| test.split(['=', '~']).next());
            let items = item.split(['{', '}']).skip(usize::from(item.contains('{'))).step_by(2);
            tested.chain(items).chain([account, time, parent, post, source, source_time])
        });
        lists.chain(self.marks.split(' ')).flat_map(|list| list.split('|')).filter(|field| !field.is_empty())
    }
}
