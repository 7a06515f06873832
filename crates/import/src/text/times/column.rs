//! A column of times, which settles what no single cell can.

use chrono::{DateTime, Utc};

use super::written::{Fault, Written};
use super::zones::Zone;
use crate::error::{ReadError, count_was, excerpt};
use crate::message::Message;
use crate::options::{DateOrder, ListOptions};

const YEAR_FIRST: usize = DateOrder::YearFirst as usize;

/// One time on its own, with the warnings that a column of it would get.
pub fn read_time(text: &str, options: &ListOptions) -> Result<(DateTime<Utc>, Vec<Message>), ReadError> {
    let mut column = Column::new(options.dates, options.zone.as_deref())?;
    column.push(Written::parse(text).map_err(|fault| fault.of(text))?, text, String::new)?;
    column.finish().map(|(times, warnings)| (DateTime::from_timestamp_nanos(times[0]), warnings))
}

#[derive(Default)]
pub struct Column {
    /// In nanoseconds since 1970. Those that have several readings are filled in at the end.
    times: Vec<i64>,
    unsettled: Vec<(usize, Written)>,
    /// For the times that have none, or only an abbreviation.
    zone: Option<Zone>,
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
    pub fn new(dates: Option<DateOrder>, zone: Option<&str>) -> Result<Self, ReadError> {
        let against = |order| dates.filter(|&asked| asked != order).map(|_| "`dates`".into());
        // In a query, a `+` that was not escaped has become a space.
        let zone = zone.map(|zone| {
            let problem =
                || format!("`zone`: {} is no offset or place, like `-05:00` or `Europe/Paris`", excerpt(zone));
            Zone::parse(&zone.replace(' ', "+"))
                .map(Zone::stated)
                .ok_or_else(|| ReadError::invalid(problem()).hint("zone"))
        });
        Ok(Self { zone: zone.transpose()?, against: DateOrder::ALL.map(against), ..Self::default() })
    }

    /// `cell` is the time's text, and `place` says where it stands, like " in line 3".
    pub fn push(&mut self, mut time: Written, cell: &str, place: impl Fn() -> String) -> Result<(), ReadError> {
        if !time.has_date() {
            return Err(Fault::NoDate.of(cell));
        }
        time.zone = Zone::settled(time.zone, self.zone);
        if time.zone.is_none() && time.has_doubtful_zone {
            let problem = "is in a zone whose name does not say how far it is from UTC; set `zone`, like `-05:00` \
                           or `Europe/Paris`";
            return Err(ReadError::invalid(format!("{} {problem}", excerpt(cell))).hint("zone"));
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
        let is_doubtful = time.days.iter().flatten().min() != time.days.iter().flatten().max();
        let kinds = [
            (&mut self.doubtful, is_doubtful),
            (&mut self.zoneless, time.zone.is_none()),
            (&mut self.clockless, time.clock.is_none()),
        ];
        for (cells, _) in kinds.into_iter().filter(|kind| kind.1) {
            if cells.count == 0 {
                cells.position = self.times.len();
                cells.shown = shown();
            }
            cells.count += 1;
        }
        self.unsettled.extend(is_doubtful.then_some((self.times.len(), time)));
        self.times.extend((0..3).find_map(|order| nanoseconds(&time, order)));
        Ok(())
    }

    /// The times in nanoseconds since 1970, in the order in which they came, and warnings about what was assumed.
    pub fn finish(mut self) -> Result<(Vec<i64>, Vec<Message>), ReadError> {
        let order = self.order()?;
        let mut warnings = Vec::new();
        self.settle(order);
        let times = self.times;
        let example = |cells: &Cells| {
            let time = DateTime::from_timestamp_nanos(times[cells.position]);
            format!("{} is taken as {}", cells.shown, time.format("%-d %B %Y, %H:%M UTC"))
        };
        if self.zoneless.count > 0 {
            let count = count_was(self.zoneless.count, "time");
            warnings.push(
                Message::new(format!(
                    "{count} given with no zone and read as UTC: {}; `zone` gives another",
                    example(&self.zoneless)
                ))
                .hint("zone"),
            );
        }
        if self.clockless.count > 0 {
            let count = count_was(self.clockless.count, "date");
            warnings.push(format!("{count} given with no time of day: {}", example(&self.clockless)).into());
        }
        if self.doubtful.count > 0 && order != YEAR_FIRST && self.against[YEAR_FIRST].is_none() {
            warnings.push(
                Message::new(format!("{}; set `dates=year_first` if the year comes first", example(&self.doubtful)))
                    .hint_value("dates", "year_first"),
            );
        }
        Ok((times, warnings))
    }

    fn order(&mut self) -> Result<usize, ReadError> {
        let mut orders: Vec<usize> = (0..3).filter(|&order| self.against[order].is_none()).collect();
        // Nearly any `13/03/26` could be 26 March 2013. That is a rival only if it brings the times closer together.
        if let [ref others @ .., YEAR_FIRST] = orders[..]
            && !self.unsettled.is_empty()
            && others.iter().any(|&other| self.span(other) <= self.span(YEAR_FIRST))
        {
            orders.pop();
        }
        let first = orders.first().copied().unwrap_or_default();
        let others = orders.iter().skip(1);
        if others.clone().all(|&other| self.unsettled.iter().all(|(_, time)| time.days[other] == time.days[first])) {
            return Ok(first);
        }
        let choices = orders.iter().map(|&order| format!("`dates={}`", DateOrder::ALL[order].name()));
        let names = orders.iter().map(|&order| DateOrder::ALL[order].name().replace('_', "-"));
        Err(ReadError::invalid(format!(
            "{} could be {}, and no other date settles it; set {}",
            self.doubtful.shown,
            names.collect::<Vec<_>>().join(" or "),
            choices.collect::<Vec<_>>().join(" or ")
        ))
        .hint("dates"))
    }

    fn settle(&mut self, order: usize) {
        for (position, time) in &self.unsettled {
            self.times[*position] = nanoseconds(time, order).unwrap_or(self.times[*position]);
        }
    }

    fn span(&mut self, order: usize) -> Option<u64> {
        self.settle(order);
        Some(self.times.iter().max()?.abs_diff(*self.times.iter().min()?))
    }
}

/// Since 1970. Every year that is read lies within their range.
fn nanoseconds(time: &Written, order: usize) -> Option<i64> {
    time.moment(order).map(|moment| moment.timestamp_nanos_opt().unwrap_or_default())
}
