//! Progress on standard error: a bar on a terminal, and elsewhere a line now and then.

use std::time::Duration;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle, WeakProgressBar};

use super::terminal::remark;

/// The pause between two lines doubles from the first to the longest, so that a long run does not fill a log.
const FIRST_PAUSE: Duration = Duration::from_secs(5);
const LONGEST_PAUSE: Duration = Duration::from_secs(60);

pub fn progress_bar(length: u64) -> ProgressBar {
    let style =
        ProgressStyle::with_template("{elapsed:>4} {bar:30} {pos}/{len} {wide_msg}").expect("the template is valid");
    let bar = ProgressBar::new(length).with_style(style).with_finish(ProgressFinish::AndClear);
    if bar.is_hidden() {
        let watched = bar.downgrade();
        std::thread::spawn(move || write_lines(&watched));
    } else {
        bar.enable_steady_tick(Duration::from_millis(200));
    }
    bar
}

fn write_lines(bar: &WeakProgressBar) {
    for pause in std::iter::successors(Some(FIRST_PAUSE), |&pause| Some(LONGEST_PAUSE.min(2 * pause))) {
        std::thread::sleep(pause);
        let Some(bar) = bar.upgrade().filter(|bar| !bar.is_finished()) else { return };
        let seconds = bar.elapsed().as_secs();
        remark(&format!("after {seconds} s: {}, {} of {}\n", bar.message(), bar.position(), bar.length().unwrap_or(0)));
    }
}
