//! A column of times, which settles what no single cell can.

use chrono::{DateTime, FixedOffset, TimeDelta, Utc};

use super::spelling;
use super::written::{Fault, Written};
use crate::formats::error::{ReadError, count_was, excerpt};
use crate::formats::options::{DateOrder, ListOptions};

const YEAR_FIRST: usize = DateOrder::YearFirst as usize;

/// One time on its own, with the warnings that a column of it would get.
pub fn read_time(text: &str, options: &ListOptions) -> Result<(DateTime<Utc>, Vec<String>), ReadError> {
    let mut column = Column::new(options)?;
    column.push(Written::parse(text).map_err(|fault| fault.of(text))?, text, String::new)?;
    column.finish().map(|(times, warnings)| (times[0], warnings))
}

#[derive(Default)]
pub struct Column {
    times: Vec<Written>,
    /// For the times that have none.
    zone: Option<FixedOffset>,
    /// For each order, what rules it out.
    against: [Option<String>; 3],
    /// Cells that have several readings, no zone, and no time of day.
    doubtful: Cells,
    zoneless: Cells,
    clockless: Cells,
}

/// How many cells are of some kind, and the first of them.
#[derive(Default)]
struct Cells {
    count: u64,
    position: usize,
    shown: String,
}

impl Column {
    pub fn new(options: &ListOptions) -> Result<Self, ReadError> {
        let against = |order| options.dates.filter(|&asked| asked != order).map(|_| "`dates`".into());
        // In a query, a `+` that was not escaped has become a space.
        let zone = options.zone.as_ref().map(|zone| {
            let problem = || format!("`zone`: {} is no offset from UTC, like `-05:00`", excerpt(zone));
            spelling::zone(&zone.replace(' ', "+")).ok_or_else(|| ReadError::invalid(problem()))
        });
        Ok(Self { zone: zone.transpose()?, against: DateOrder::ALL.map(against), ..Self::default() })
    }

    /// `cell` is the time's text, and `place` says where it stands, like " in line 3".
    pub fn push(&mut self, mut time: Written, cell: &str, place: impl Fn() -> String) -> Result<(), ReadError> {
        if !time.has_date() {
            return Err(Fault::NoDate.of(cell));
        }
        time.zone = time.zone.or(self.zone);
        if time.zone.is_none() && time.has_doubtful_zone {
            let problem = "is in a zone whose name does not say how far it is from UTC; set `zone`, like `-05:00`";
            return Err(ReadError::invalid(format!("{} {problem}", excerpt(cell))));
        }
        let shown = || excerpt(cell) + &place();
        let mut readings = time.days.iter().zip(&self.against).filter(|reading| reading.0.is_some());
        if let Some((_, Some(earlier))) = readings.clone().next().filter(|_| readings.all(|other| other.1.is_some())) {
            let problem = format!("{} has its day, month and year in another order than {earlier}", excerpt(cell));
            return Err(ReadError::invalid(problem));
        }
        for (_, against) in time.days.iter().zip(&mut self.against).filter(|reading| reading.0.is_none()) {
            against.get_or_insert_with(shown);
        }
        let kinds = [
            (&mut self.doubtful, time.days.iter().flatten().min() != time.days.iter().flatten().max()),
            (&mut self.zoneless, time.zone.is_none()),
            (&mut self.clockless, time.clock.is_none()),
        ];
        for (cells, _) in kinds.into_iter().filter(|kind| kind.1) {
            if cells.count == 0 {
                (cells.position, cells.shown) = (self.times.len(), shown());
            }
            cells.count += 1;
        }
        self.times.push(time);
        Ok(())
    }

    /// The times, in the order in which they came, and warnings about what was assumed.
    pub fn finish(self) -> Result<(Vec<DateTime<Utc>>, Vec<String>), ReadError> {
        let (order, mut warnings) = (self.order()?, Vec::new());
        let times: Vec<_> = self.moments(order).collect();
        let example = |cells: &Cells| {
            format!("{} is taken as {}", cells.shown, times[cells.position].format("%-d %B %Y, %H:%M UTC"))
        };
        if self.zoneless.count > 0 {
            let count = count_was(self.zoneless.count, "time");
            warnings.push(format!(
                "{count} given with no zone and read as UTC: {}; `zone` gives another",
                example(&self.zoneless)
            ));
        }
        if self.clockless.count > 0 {
            let count = count_was(self.clockless.count, "date");
            warnings.push(format!("{count} given with no time of day: {}", example(&self.clockless)));
        }
        if self.doubtful.count > 0 && order != YEAR_FIRST && self.against[YEAR_FIRST].is_none() {
            warnings.push(format!("{}; set `dates=year_first` if the year comes first", example(&self.doubtful)));
        }
        Ok((times, warnings))
    }

    fn order(&self) -> Result<usize, ReadError> {
        let mut orders: Vec<usize> = (0..3).filter(|&order| self.against[order].is_none()).collect();
        // Nearly any `13/03/26` could be 26 March 2013. That is a rival only if it brings the times closer together.
        if let [ref others @ .., YEAR_FIRST] = orders[..]
            && others.iter().any(|&other| self.span(other) <= self.span(YEAR_FIRST))
        {
            orders.pop();
        }
        let (first, others) = (orders.first().copied().unwrap_or_default(), orders.iter().skip(1));
        if others.clone().all(|&other| self.moments(other).eq(self.moments(first))) {
            return Ok(first);
        }
        let choices = orders.iter().map(|&order| format!("`dates={}`", DateOrder::ALL[order].name()));
        let names = orders.iter().map(|&order| DateOrder::ALL[order].name().replace('_', "-"));
        Err(ReadError::invalid(format!(
            "{} could be {}, and no other date settles it; set {}",
            self.doubtful.shown,
            names.collect::<Vec<_>>().join(" or "),
            choices.collect::<Vec<_>>().join(" or ")
        )))
    }

    fn moments(&self, order: usize) -> impl Iterator<Item = DateTime<Utc>> {
        self.times.iter().filter_map(move |time| time.moment(order))
    }

    fn span(&self, order: usize) -> Option<TimeDelta> {
        Some(self.moments(order).max()? - self.moments(order).min()?)
    }
}
