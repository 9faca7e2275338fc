//! A child process that cannot outlast its deadline, the run's cancellation, or this process.

use crate::lock;
use byteback_model::Cancellation;
use std::io::{self, BufRead, BufReader, PipeReader, Read, Write};
use std::process::{Child, ChildStdin, Command, Stdio};
use std::sync::{Arc, Mutex};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

const WATCH_INTERVAL: Duration = Duration::from_millis(25);
/// Bytes of output before the same deadline. No answer comes near it.
const MOST_OUTPUT: u64 = 64 << 20;

/// Why a process gave no more output.
#[derive(Clone, Debug, PartialEq)]
pub enum End {
    /// By itself, or killed from outside.
    Exited,
    Deadline,
    Cancelled,
    Flooded,
}

pub struct Process {
    input: Option<ChildStdin>,
    /// Both of its output streams.
    output: io::Take<BufReader<PipeReader>>,
    family: Arc<Mutex<Family>>,
    watchdog: Option<JoinHandle<()>>,
}

/// A child and all that it started.
struct Family {
    child: Child,
    sentinel: Option<Child>,
    deadline: Option<Instant>,
    end: Option<End>,
}

impl Process {
    pub fn spawn(mut command: Command, cancellation: &Cancellation) -> io::Result<Self> {
        let (output, writer) = io::pipe()?;
        command.stdin(Stdio::piped()).stderr(writer.try_clone()?).stdout(writer);
        let mut sentinel = sentinel(&mut command);
        let mut child = command.spawn().inspect_err(|_| dismiss(&mut sentinel))?;
        let input = child.stdin.take();
        let family = Arc::new(Mutex::new(Family { child, sentinel, deadline: None, end: None }));
        let (watched, cancellation) = (Arc::clone(&family), cancellation.clone());
        let mut process = Process { input, output: BufReader::new(output).take(MOST_OUTPUT), family, watchdog: None };
        process.watchdog = Some(thread::Builder::new().spawn(move || watch(&watched, &cancellation))?);
        Ok(process)
    }

    /// Kills it after that long, unless this is called again first.
    pub fn allow(&mut self, time: Option<Duration>) {
        lock(&self.family).deadline = time.map(|time| Instant::now() + time);
        self.output.set_limit(MOST_OUTPUT);
    }

    /// If it does not listen, `line` tells why, after whatever it had to say.
    pub fn send(&mut self, text: &str) {
        if self.input.as_mut().is_some_and(|input| input.write_all(text.as_bytes()).is_err()) {
            self.close_input();
        }
    }

    pub fn close_input(&mut self) {
        self.input = None;
    }

    /// The next whole line, without its ending.
    pub fn line(&mut self) -> Result<String, End> {
        let mut bytes = Vec::new();
        if self.output.read_until(b'\n', &mut bytes).is_ok() && bytes.ends_with(b"\n") {
            return Ok(String::from_utf8_lossy(bytes.trim_ascii_end()).into_owned());
        }
        Err(lock(&self.family).stop(if self.output.limit() == 0 { End::Flooded } else { End::Exited }))
    }

    pub fn is_running(&self) -> bool {
        let mut family = lock(&self.family);
        family.end.is_none() && matches!(family.child.try_wait(), Ok(None))
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        lock(&self.family).stop(End::Exited);
        if let Some(watchdog) = self.watchdog.take() {
            watchdog.thread().unpark();
            let _ = watchdog.join();
        }
    }
}

impl Family {
    /// Gives the reason that came first.
    fn stop(&mut self, reason: End) -> End {
        if self.end.is_none() {
            // These fail only if the child is gone already.
            let _ = self.child.kill();
            dismiss(&mut self.sentinel);
            let _ = self.child.wait();
        }
        self.end.get_or_insert(reason).clone()
    }
}

fn watch(family: &Mutex<Family>, cancellation: &Cancellation) {
    loop {
        thread::park_timeout(WATCH_INTERVAL);
        let mut family = lock(family);
        if cancellation.is_cancelled() {
            family.stop(End::Cancelled);
        } else if family.deadline.is_some_and(|deadline| deadline <= Instant::now()) {
            family.stop(End::Deadline);
        }
        if family.end.is_some() {
            return;
        }
    }
}

/// Puts the command in the process group of a shell that kills the group when its input closes.
/// That happens even if this process is killed, and it reaches the solver that Boogie starts.
#[cfg(unix)]
fn sentinel(command: &mut Command) -> Option<Child> {
    use std::os::unix::process::CommandExt;
    let mut shell = Command::new("/bin/sh");
    shell.args(["-c", "trap '' HUP INT TERM; read -r _; kill -s KILL 0"]).process_group(0);
    let shell = shell.stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::null()).spawn().ok()?;
    command.process_group(shell.id().cast_signed());
    Some(shell)
}

#[cfg(not(unix))]
fn sentinel(_: &mut Command) -> Option<Child> {
    None
}

fn dismiss(sentinel: &mut Option<Child>) {
    if let Some(mut shell) = sentinel.take() {
        // Waiting closes its input.
        let _ = shell.wait();
    }
}
