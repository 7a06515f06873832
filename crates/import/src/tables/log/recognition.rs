//! Tells a share log from a table of arcs that has ids and times too.

use super::by_names::is_shared_by_several;
use super::{Purpose, Request, by_layout};
use crate::options::ReadOptions;
use crate::tables::evidence::Evidence;
use crate::tables::layouts::Layout;
use crate::tables::pairs::named_pairs;
use crate::tables::vocabulary::{Names, Property, posts, property, timing};
use crate::text::kinds::Kind;

/// Such a log may still have a fault, or leave a question. That is to be reported, and not passed over by reading it as
/// arcs.
pub fn is_log(evidence: &Evidence) -> bool {
    let names = Names::of(evidence.names);
    is_known_export(&names, evidence) || has_times(evidence) && has_shares(&names, evidence)
}

/// The sentence for a share log that some option has had read as arcs.
pub fn hint_of_log(evidence: &Evidence, options: &ReadOptions) -> Option<String> {
    (options.probability.is_none() && options.for_arcs().is_some() && is_log(evidence)).then(|| {
        "this looks like a log of shares; without the options for arcs, the probabilities are learnt from it".into()
    })
}

fn is_known_export(names: &Names, evidence: &Evidence) -> bool {
    let Some(layout) = Layout::of(names) else { return false };
    Request::for_log(evidence, Purpose::Log, &ReadOptions::default())
        .is_ok_and(|request| by_layout::records(layout, &request).is_some())
}

fn has_times(evidence: &Evidence) -> bool {
    evidence
        .positions()
        .any(|column| timing(evidence.names.cell(column)).is_some() || evidence.kind(column) == Kind::Time)
}

fn has_shares(names: &Names, evidence: &Evidence) -> bool {
    let has_any = |list| !names.among(list).is_empty();
    let is_shared =
        |list, account| names.among(list).into_iter().any(|item| is_shared_by_several(item, account, evidence));
    let is_probability = |column| {
        let property = property(evidence.names.cell(column), &ReadOptions::default());
        matches!(property, Property::Weight { is_probability: true, .. })
    };
    let sharer = names.resharers().into_iter().chain(names.own()).next();
    match (sharer, names.ends()) {
        (Some(_), _) if has_any(posts::ITEMS) => true,
        _ if evidence.positions().any(is_probability) => false,
        (Some(sharer), _) => {
            let has_sources = has_any(posts::SOURCES) || has_any(posts::ROOTS) || names.parent_post().is_some();
            // With no parents, a second column of accounts, such as `mentioned_user`, makes the rows arcs.
            let has_parents = !names.parents().is_empty() || !names.resharers().is_empty();
            has_sources
                || is_shared(posts::DOUBTFUL_ITEMS, sharer.column) && (has_parents || named_pairs(names).is_empty())
        }
        // Between `source` and `target`, a post's id comes again for each account that the post mentions.
        (None, Some([_, targets])) => {
            is_shared(posts::ITEMS, targets[0].column) || is_shared("url link", targets[0].column)
        }
        (None, None) => false,
    }
}
