//! What version 3 of a graph's file adds to what was learnt, as doubles.
//!
//! They are `bot_seconds`, `knows_senders` as 0 or 1, the fit's `in_range`, and the two calibrations. Fields come in the
//! order of their structs. A list starts with its length, and so does an option, which is a list of one or none.

use counterseed_core::graph::{Calibration, Calibrations, Learnt, Linear, Regressions};

pub fn encode(learnt: &Learnt) -> Vec<f64> {
    let mut writer = Writer(vec![learnt.bot_seconds, learnt.knows_senders.into()]);
    writer.list(learnt.fit.and_then(|fit| fit.in_range).as_slice(), Writer::number);
    writer.list(learnt.calibrations.with_parents.as_slice(), Writer::calibration);
    writer.list(learnt.calibrations.without_parents.as_slice(), Writer::calibration);
    writer.0
}

/// `None` unless the numbers are finite, and just enough.
pub fn decode(numbers: &[f64], mut learnt: Learnt) -> Option<Learnt> {
    let mut reader = Reader(numbers.iter());
    learnt.bot_seconds = reader.number()?;
    learnt.knows_senders = reader.number()? != 0.0;
    let in_range = reader.list(Reader::number)?.pop();
    learnt.fit.iter_mut().for_each(|fit| fit.in_range = in_range);
    learnt.calibrations = Calibrations {
        with_parents: reader.list(Reader::calibration)?.pop(),
        without_parents: reader.list(Reader::calibration)?.pop(),
    };
    reader.0.next().is_none().then_some(learnt)
}

struct Writer(Vec<f64>);

impl Writer {
    fn calibration(&mut self, Calibration { bounds, descendants, whole_item }: &Calibration) {
        self.list(bounds, |writer, bounds| writer.0.extend(bounds));
        self.regressions(descendants);
        self.list(whole_item.as_slice(), Self::regressions);
    }

    fn regressions(&mut self, Regressions { level, mean, means, quantiles }: &Regressions) {
        self.linear(level);
        self.linear(mean);
        self.0.extend(means);
        self.list(quantiles.as_slice(), |writer, three| three.iter().for_each(|linear| writer.linear(linear)));
    }

    fn linear(&mut self, Linear { weights, bounds }: &Linear) {
        self.list(weights, Self::number);
        self.0.extend(bounds);
    }

    fn list<T>(&mut self, items: &[T], write: impl Fn(&mut Self, &T)) {
        self.0.push(items.len() as f64);
        items.iter().for_each(|item| write(self, item));
    }

    fn number(&mut self, number: &f64) {
        self.0.push(*number);
    }
}

struct Reader<'a>(std::slice::Iter<'a, f64>);

impl Reader<'_> {
    fn calibration(&mut self) -> Option<Calibration> {
        Some(Calibration {
            bounds: self.list(Self::bounds)?,
            descendants: self.regressions()?,
            whole_item: self.list(Self::regressions)?.pop(),
        })
    }

    fn regressions(&mut self) -> Option<Regressions> {
        Some(Regressions {
            level: self.linear()?,
            mean: self.linear()?,
            means: self.bounds()?,
            quantiles: self.list(|reader| Some([reader.linear()?, reader.linear()?, reader.linear()?]))?.pop(),
        })
    }

    fn linear(&mut self) -> Option<Linear> {
        Some(Linear { weights: self.list(Self::number)?, bounds: self.bounds()? })
    }

    fn bounds(&mut self) -> Option<[f64; 2]> {
        Some([self.number()?, self.number()?])
    }

    fn list<T>(&mut self, read: impl Fn(&mut Self) -> Option<T>) -> Option<Vec<T>> {
        (0..self.number()? as usize).map(|_| read(self)).collect()
    }

    fn number(&mut self) -> Option<f64> {
        self.0.next().copied().filter(|number| number.is_finite())
    }
}
