//! Progress as lines, for a log in which a bar cannot be drawn.

#![allow(clippy::disallowed_types, clippy::disallowed_methods, reason = "no verdict is worked out here")]

use byteback_driver::Progress;
use std::io::Write;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

/// The time between two lines. A run that ends sooner is short, and says nothing of its time.
pub const INTERVAL: Duration = Duration::from_secs(5);
/// The plugins know the lines by this.
const PREFIX: &str = "byteback: progress: ";

/// Prints a line after each interval for as long as `work` lasts, whether or not the count has moved.
pub fn with_lines<T>(out: &mut (dyn Write + Send), interval: Duration, work: impl FnOnce(Progress) -> T) -> T {
    let (start, counts) = (Instant::now(), Mutex::new(None));
    let counts = || counts.lock().unwrap_or_else(PoisonError::into_inner);
    std::thread::scope(|scope| {
        let (_working, ended) = mpsc::channel::<()>();
        let print = move || {
            while ended.recv_timeout(interval) == Err(RecvTimeoutError::Timeout) {
                let state = match *counts() {
                    Some((done, total)) => format!("{done} of {total} methods done"),
                    None => "still reading the code".into(),
                };
                let line = format!("{PREFIX}{state} after {} s\n", start.elapsed().as_secs());
                // Progress that cannot be shown is no reason to stop, here or below.
                let _ = out.write_all(line.as_bytes()).and_then(|()| out.flush());
            }
        };
        let _ = std::thread::Builder::new().spawn_scoped(scope, print);
        work(&|done, total| {
            let mut counts = counts();
            // Threads report out of order.
            *counts = counts.max(Some((done, total)));
        })
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::io::{BufRead, BufReader};

    #[test]
    fn lines_go_on_while_the_count_stands_still() {
        let (reader, mut writer) = std::io::pipe().unwrap();
        with_lines(&mut writer, Duration::from_millis(1), |progress| {
            let mut lines = BufReader::new(reader).lines().map(Result::unwrap);
            assert!(lines.next().unwrap().starts_with("byteback: progress: still reading the code after "));
            progress(7, 9);
            progress(6, 9);
            let counted = lines.skip_while(|line| line.contains("reading")).take(50);
            counted.for_each(|line| assert!(line.contains(": 7 of 9 methods done after "), "{line}"));
        });
    }

    #[test]
    fn a_short_run_prints_nothing_and_waits_for_nothing() {
        let mut out = Vec::new();
        with_lines(&mut out, Duration::from_secs(3600), |progress| progress(1, 1));
        assert_eq!(out, b"");
    }
}
