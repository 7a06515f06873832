//! Turns a log's rows into shares.

use counterseed_core::graph::{GraphLimits, Interner, Labels, Node};
use counterseed_core::learn::{NOBODY, ORIGINAL, Share, UNDATED};
use counterseed_core::memory::Need;

use super::fitting::need_to_learn;
use super::notes::{Matter, Notes};
use super::parents::Posted;
use super::posts::Posts;
use crate::error::{ReadError, excerpt};
use crate::limits::Exceeded;
use crate::readers::naming::{graph_limits, intern, warn_of_float_id, whole_id, word};
use crate::reading::Reading;
use crate::tables::log::{Item, LogColumns, PlainColumns, Purpose, Record};
use crate::tables::row::{EMPTY, Row};
use crate::tables::when::When;
use crate::text::ids::{bare_post_id, is_blank, is_doubtful_word, is_hidden_account, is_placeholder, numeral};
use crate::text::links::plain_link;
use crate::text::numbers::check_calculated;
use crate::text::times::{Column, unix_time};

/// In place of a time that only the whole column settles.
const UNSETTLED: i64 = i64::MIN;

const SHARES_BETWEEN_RESERVATIONS: usize = 1024;

/// A row of a batch with its copies, on its way into a feed.
const BYTES_PER_ROW_OF_BATCH: usize = 200;

/// What the rows said, with their times settled. The fields are those of [`Gathering`].
pub struct Gathered {
    pub accounts: Labels,
    pub item_labels: Labels,
    pub posts: Posts,
    /// An item is the first post that a share leads back to.
    pub is_rooted: bool,
    pub items: Vec<Node>,
    pub shares: Vec<Share>,
    pub links: Vec<[Node; 2]>,
    pub by_post: Vec<(u32, Node, u64)>,
    pub posted: Vec<Posted>,
    pub notes: Notes,
}

pub struct Gathering<'a> {
    purpose: Purpose,
    columns: &'a LogColumns,
    width: usize,
    reading: &'a Reading<'a>,
    accounts: Interner,
    item_labels: Interner,
    posts: Posts,
    /// For each share, its item or else its post.
    items: Vec<Node>,
    shares: Vec<Share>,
    times: Column,
    /// In a batch, each share's own post and the one that it reshared, as far as any has those.
    links: Vec<[Node; 2]>,
    /// The shares whose parent is whoever wrote some post, with that post and their place.
    by_post: Vec<(u32, Node, u64)>,
    posted: Vec<Posted>,
    notes: Notes,
    first_float_id: Option<String>,
}

impl<'a> Gathering<'a> {
    pub fn new(
        purpose: Purpose,
        columns: &'a LogColumns,
        width: usize,
        reading: &'a Reading<'a>,
    ) -> Result<Self, ReadError> {
        let limits = graph_limits(reading.limits);
        // Items and posts are as many as rows may be.
        let of_rows = GraphLimits { nodes: 2 * limits.arcs, ..limits };
        Ok(Self {
            purpose,
            columns,
            width,
            reading,
            accounts: Interner::new(limits),
            item_labels: Interner::new(of_rows),
            posts: Posts::new(of_rows),
            items: Vec::new(),
            shares: Vec::new(),
            times: Column::new(reading.options.dates, reading.options.zone.as_deref())?,
            links: Vec::new(),
            by_post: Vec::new(),
            posted: Vec::new(),
            notes: Notes::default(),
            first_float_id: None,
        })
    }

    #[inline]
    pub fn add(&mut self, row: &Row) -> Result<(), ReadError> {
        let limits = self.reading.limits;
        if self.shares.len() as i64 >= limits.max_arcs {
            return Err(ReadError::TooLarge(Exceeded::new("the number of shares", limits.max_arcs, "--max-arcs")));
        }
        if row.len() > self.width {
            return Err(ReadError::invalid("this row has more cells than the header; put cells with commas in quotes"));
        }
        let Some(record) = self.columns.record_of(row) else {
            self.notes.add(Matter::Unshared, row.number);
            return Ok(());
        };
        let item = record.item(row);
        let source = row.first_of(&record.sources);
        let post = record.post.map_or("", |column| row.cell(column));
        if item.as_deref().map_or_else(|| is_blank(source) && is_blank(post), is_blank) {
            self.notes.add(Matter::NoItem, row.number);
            return Ok(());
        }
        let [account, parent] = record.sharers(row);
        let account = self.account(account)?.unwrap_or_else(|| self.notes.nobody(Matter::NoAccount, row.number));
        let has_no_parent = is_blank(parent) && (parent.is_empty() || !self.reading.options.is_verbatim());
        let parent = match has_no_parent && (!record.is_reshare || !source.is_empty()) {
            true => ORIGINAL,
            false => self.account(parent)?.unwrap_or_else(|| self.notes.nobody(Matter::NoParent, row.number)),
        };
        let has_posts = record.post.is_some() || !record.sources.is_empty();
        let post = if has_posts { self.link([post, source], account, parent, row)? } else { NOBODY };
        let item = item.map_or(Ok(post), |item| self.item(&item, record))?;
        let time = self.time(&record.times, row)?;
        if time == UNDATED {
            self.notes.add(Matter::NoTime, row.number);
        }
        // A post's time that cannot be read is only a hint that is lost.
        if let Some(when) = record.source_time
            && let Ok(time) = self.time(&[when], row)
            && time != UNDATED
        {
            self.posted.push(Posted { reshare: self.shares.len() as u32, time, place: row.number });
        }
        self.push(item, Share { time, account, parent })
    }

    #[inline]
    fn push(&mut self, item: Node, share: Share) -> Result<(), ReadError> {
        self.items.push(item);
        self.shares.push(share);
        if self.shares.len().is_multiple_of(SHARES_BETWEEN_RESERVATIONS) { self.reserve() } else { Ok(()) }
    }

    /// For learning too, so that a log which is too long for that is refused early.
    #[cold]
    fn reserve(&self) -> Result<(), ReadError> {
        let others = self.item_labels.bytes() + self.posts.bytes() + size_of_val(&self.by_post[..]);
        let gathered = Need::up_to(2 * (others + size_of_val(&self.posted[..])) as u64);
        let afterwards = match self.purpose {
            Purpose::Batch => {
                Need::up_to((BYTES_PER_ROW_OF_BATCH * self.shares.len() + 4 * self.accounts.bytes()) as u64)
            }
            _ => need_to_learn(self.shares.len(), self.accounts.labels(), None),
        };
        self.reading.reserve(gathered + afterwards)
    }

    /// As [`Self::add`], for a row of numerals in the columns of [`LogColumns::plain`].
    #[inline]
    pub fn add_numerals(&mut self, cells: &[u64], columns: PlainColumns, place: u64) -> Result<(), ReadError> {
        let [item, account, time] = [columns.item, columns.account, columns.time].map(|column| cells[column]);
        let parent = columns.parent.map_or(EMPTY, |column| cells[column]);
        let has_room = (self.shares.len() as i64) < self.reading.limits.max_arcs;
        if let Some(time) = unix_time(time).filter(|_| has_room && item != EMPTY && account != EMPTY)
            && let Ok(item) = self.item_labels.numbered_node(item)
            && let Ok(account) = self.accounts.numbered_node(account)
            && let Ok(parent) = if parent == EMPTY { Ok(ORIGINAL) } else { self.accounts.numbered_node(parent) }
        {
            return self.push(item, Share { time, account, parent });
        }
        let row =
            Row::of(place, cells.iter().map(|&cell| if cell == EMPTY { String::new() } else { cell.to_string() }));
        self.add(&row).map_err(|error| row.locate(error, self.reading))
    }

    /// `None` for a word that stands for no account.
    #[inline]
    fn account(&mut self, cell: &str) -> Result<Option<Node>, ReadError> {
        let options = self.reading.options;
        let node = match numeral(cell.as_bytes()) {
            _ if cell.is_empty() || options.is_missing(cell) => return Ok(None),
            Some((number, length)) if length == cell.len() => self.accounts.numbered_node(number),
            _ if !options.is_verbatim()
                && (is_placeholder(cell) || is_doubtful_word(cell) || is_hidden_account(cell)) =>
            {
                return Ok(None);
            }
            _ => {
                self.check_calculated(cell)?;
                intern(&mut self.accounts, &whole_id(cell, options, &mut self.first_float_id)?)
            }
        };
        node.map(Some).map_err(|error| word(error, self.reading))
    }

    #[inline]
    fn item(&mut self, cell: &str, record: &Record) -> Result<Node, ReadError> {
        self.check_calculated(cell)?;
        let has_several_columns =
            self.columns.layout.is_some() || matches!(&record.item, Item::FirstOf(columns) if columns.len() > 1);
        let cell = if has_several_columns { bare_post_id(cell) } else { cell };
        let id = whole_id(cell, self.reading.options, &mut self.first_float_id)?;
        let id = if self.reading.options.is_verbatim() { id.as_ref().into() } else { plain_link(&id) };
        intern(&mut self.item_labels, &id).map_err(|error| word(error, self.reading))
    }

    #[inline]
    fn check_calculated(&self, cell: &str) -> Result<(), ReadError> {
        if self.reading.options.is_verbatim() { Ok(()) } else { check_calculated(cell) }
    }

    /// Notes what a row says of its own post and of its source, and returns the one that leads to its item.
    fn link(&mut self, ids: [&str; 2], account: Node, parent: Node, row: &Row) -> Result<Node, ReadError> {
        let mut find = |cell: &str| -> Result<Option<Node>, ReadError> {
            let id = whole_id(bare_post_id(cell), self.reading.options, &mut self.first_float_id)?;
            let post = (!is_blank(cell) && !["0", "-1"].contains(&cell) || cell == "0" && cell == ids[0])
                .then(|| self.posts.post(&id));
            post.transpose().map_err(|error| word(error, self.reading))
        };
        let own = find(ids[0])?;
        let source = find(ids[1])?;
        if own.is_some_and(|own| ![NOBODY, account].contains(&self.posts.author(own)) && account != NOBODY) {
            return Err(ReadError::invalid(format!(
                "another account's post has the id {} too, as where each channel counts its own; add a column that \
                 says what was shared, and name it with `item` and the accounts' with `parent`",
                excerpt(ids[0])
            )));
        }
        own.inspect(|&own| self.posts.set_author(own, account));
        let source = source.filter(|&source| Some(source) != own);
        if self.purpose == Purpose::Batch {
            self.links.resize(self.shares.len(), [NOBODY; 2]);
            self.links.push([own, source].map(|post| post.unwrap_or(NOBODY)));
        }
        let Some(source) = source else { return Ok(own.unwrap_or(NOBODY)) };
        own.inspect(|&own| self.posts.set_source(own, source));
        self.by_post.extend((parent == ORIGINAL).then_some((self.shares.len() as u32, source, row.number)));
        Ok(source)
    }

    #[inline]
    fn time(&mut self, whens: &[When], row: &Row) -> Result<i64, ReadError> {
        for when in whens {
            if let Some(time) = when.read_plainly(row) {
                return Ok(time);
            }
            if let Some(time) = when.read(row)? {
                let place = || format!(" in {}", self.reading.place(row.number));
                return self.times.push(time, &when.text(row), place).map(|()| UNSETTLED);
            }
        }
        Ok(UNDATED)
    }

    pub fn finish(mut self) -> Result<Gathered, ReadError> {
        let (times, warnings) = self.times.finish()?;
        settle_times(times, &mut self.shares, &mut self.posted);
        warnings.into_iter().for_each(|warning| self.reading.warn(warning));
        self.first_float_id.inspect(|example| warn_of_float_id(example, self.reading));
        Ok(Gathered {
            accounts: self.accounts.into_labels(),
            item_labels: self.item_labels.into_labels(),
            posts: self.posts,
            is_rooted: matches!(self.columns.records[0].item, Item::Root),
            items: self.items,
            shares: self.shares,
            links: self.links,
            by_post: self.by_post,
            posted: self.posted,
            notes: self.notes,
        })
    }
}

/// The `times` are in the order of the rows, and in each row that of the share comes before that of the post.
fn settle_times(times: Vec<i64>, shares: &mut [Share], posted: &mut [Posted]) {
    let mut times = times.into_iter();
    let mut posted = posted.iter_mut().peekable();
    for (position, share) in (0..).zip(shares) {
        let post = posted.next_if(|post| post.reshare == position).map(|post| &mut post.time);
        for time in [&mut share.time].into_iter().chain(post).filter(|time| **time == UNSETTLED) {
            *time = times.next().unwrap_or(UNDATED);
        }
    }
}
