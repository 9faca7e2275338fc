//! Runs a request on a thread of its own, and hands what it prints to the calling thread.
//!
//! So no thread of ours is ever attached to the JVM, and the run does not depend on a Java thread's small stack.

#![allow(clippy::disallowed_methods, reason = "the whole run is on the other thread")]

use byteback_command::{Console, Request, Status, run};
use byteback_model::Cancellation;
use std::io::{self, Write};
use std::sync::mpsc::{self, SyncSender};
use std::thread;

/// That of a main thread on Linux.
const STACK_SIZE: usize = 8 << 20;

/// The status, or the message of a panic.
pub type Outcome = Result<Status, String>;

/// If `deliver` fails, the run is cancelled, and has ended by the time that the error is returned.
pub fn serve<E>(
    request: &str,
    cancellation: &Cancellation,
    deliver: impl FnMut(&[u8]) -> Result<(), E>,
) -> Result<Outcome, E> {
    relay(cancellation, deliver, |console| match Request::from_json(request) {
        Ok(request) => run(&request, console, cancellation),
        Err(message) => console.fail(Status::Error, &message),
    })
}

fn relay<E>(
    cancellation: &Cancellation,
    mut deliver: impl FnMut(&[u8]) -> Result<(), E>,
    work: impl FnOnce(&mut Console) -> Status + Send,
) -> Result<Outcome, E> {
    let (sender, receiver) = mpsc::sync_channel(16);
    thread::scope(|scope| {
        let worker = thread::Builder::new().name("byteback".into()).stack_size(STACK_SIZE).spawn_scoped(scope, || {
            let (out, err) = (&mut Pipe(sender.clone()), &mut Pipe(sender));
            work(&mut Console { out, err, is_terminal: false, progress: &|_, _| {} })
        });
        let delivered = receiver.into_iter().try_for_each(|bytes| deliver(&bytes));
        let delivered = delivered.inspect_err(|_| cancellation.cancel());
        let outcome = worker.map_err(|error| format!("cannot start a thread: {error}")).and_then(|worker| {
            worker.join().map_err(|panic| match panic.downcast::<String>() {
                Ok(message) => *message,
                Err(panic) => panic.downcast_ref::<&str>().copied().unwrap_or("a panic").into(),
            })
        });
        delivered.map(|()| outcome)
    })
}

struct Pipe(SyncSender<Vec<u8>>);

impl Write for Pipe {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.send(bytes.into()).map(|()| bytes.len()).map_err(|_| io::ErrorKind::BrokenPipe.into())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_comes_back_as_its_message() {
        let count = 3;
        let outcome = relay::<()>(&Cancellation::default(), |_| Ok(()), |_| panic!("{count} invariants broke"));
        assert_eq!(outcome, Ok(Err("3 invariants broke".into())));
    }

    #[test]
    fn an_output_that_fails_stops_the_run() {
        let cancellation = Cancellation::default();
        let print_until_cancelled = |console: &mut Console| {
            while !cancellation.is_cancelled() {
                console.fail(Status::Error, "more");
            }
            Status::Cancelled
        };
        assert_eq!(relay(&cancellation, |_| Err("closed"), print_until_cancelled), Err("closed"));
    }
}
