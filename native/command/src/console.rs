//! Where a run prints.

use crate::{Error, Status};
use byteback_driver::Progress;
use std::io::{self, BufWriter, Write};

pub struct Console<'a> {
    pub out: &'a mut (dyn Write + Send),
    pub err: &'a mut (dyn Write + Send),
    /// Whether `out` is a terminal that shows colours.
    pub is_terminal: bool,
    pub progress: Progress<'a>,
}

impl Console<'_> {
    /// A reader that has gone, as `head` does, is no error and changes no exit status.
    pub(crate) fn print(&mut self, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), Error> {
        let mut out = BufWriter::new(&mut *self.out);
        match write(&mut out).and_then(|()| out.flush()) {
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
                Err(Error(format!("cannot write to standard output: {error}")))
            }
            _ => Ok(()),
        }
    }

    pub fn fail(&mut self, status: Status, message: &str) -> Status {
        // If even this cannot be written, the status still tells.
        let _ = writeln!(self.err, "error: {message}");
        status
    }
}
