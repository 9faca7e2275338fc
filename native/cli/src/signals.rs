//! Turns the ways of stopping a process into a cancellation, so that solvers end and no file is left half written.

use byteback_command::Status;
use byteback_model::Cancellation;
use signal_hook::{consts, flag};

/// A second Ctrl-C ends the process at once.
pub fn cancel_on_interrupt(cancellation: &Cancellation) -> std::io::Result<()> {
    flag::register_conditional_shutdown(consts::SIGINT, Status::Cancelled as i32, cancellation.flag())?;
    flag::register(consts::SIGINT, cancellation.flag())?;
    flag::register(consts::SIGTERM, cancellation.flag())?;
    // Once this is handled, a write past `ulimit -f` fails as on a full disk instead of killing the process.
    #[cfg(unix)]
    flag::register(consts::SIGXFSZ, Default::default())?;
    Ok(())
}

/// A build tool that is killed cannot stop its children, but its end of their pipes closes.
pub fn cancel_at_end_of_input(cancellation: Cancellation) {
    std::thread::spawn(move || {
        // An error ends the input as well.
        let _ = std::io::copy(&mut std::io::stdin(), &mut std::io::sink());
        cancellation.cancel();
    });
}
