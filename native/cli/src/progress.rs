//! A progress bar on standard error, if that is a terminal.

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use std::io::{self, Write};

pub struct Bar(ProgressBar);

impl Bar {
    pub fn new() -> Bar {
        let style = ProgressStyle::with_template("proving [{bar:30}] {pos}/{len} methods").expect("a valid template");
        Bar(ProgressBar::no_length().with_style(style.progress_chars("=> ")).with_finish(ProgressFinish::AndClear))
    }

    pub fn show(&self, done: usize, total: usize) {
        self.0.update(|state| {
            state.set_len(total as u64);
            // Threads report out of order.
            state.set_pos(state.pos().max(done as u64));
        });
    }

    /// A writer that takes the bar away before its first byte.
    pub fn replaced_by<W: Write>(&self, out: W) -> impl Write + use<W> {
        Replacing { bar: self.0.clone(), out }
    }
}

struct Replacing<W> {
    bar: ProgressBar,
    out: W,
}

impl<W: Write> Write for Replacing<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if !self.bar.is_finished() {
            self.bar.finish_and_clear();
        }
        self.out.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}
