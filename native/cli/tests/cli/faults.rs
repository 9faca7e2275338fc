//! Runs that are stopped, or that run at once, leave no wrong verdict, no damaged file and no process.

use crate::project::{BINARY, Project, Run};
use serde_json::json;
use std::io::{BufRead, BufReader};
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

const SLOWLY: &str = "--jobs 1 --timeout 600 --json report.json classes";

/// The pigeonhole principle is true, and takes a solver exponential time.
fn slow_project() -> Project {
    const HOLES: usize = 20;
    let parameters: Vec<_> = (0..=HOLES).map(|i| format!("int p{i}")).collect();
    let outside = (0..=HOLES).map(|i| format!("p{i} < 0 || p{i} >= {HOLES}"));
    let together = (0..=HOLES).flat_map(|i| (0..i).map(move |j| format!("p{i} == p{j}")));
    let (parameters, claim) = (parameters.join(", "), outside.chain(together).collect::<Vec<_>>().join(" || "));
    let method = format!("static void pigeons({parameters}) {{ byteback.annotations.Contract.assertion({claim}); }}");
    let project = Project::empty();
    project.write("Slow.java", format!("class Slow {{ {method} }}"));
    project.compile(&["Slow.java"]);
    project.write("report.json", "the last report");
    project
}

/// The fields of `/proc/PID/stat` after the name, unless the process has ended.
fn status_of(pid: &str) -> Option<Vec<String>> {
    let stat = std::fs::read_to_string(format!("/proc/{pid}/stat")).ok()?;
    let fields: Vec<String> = stat.rsplit_once(") ")?.1.split(' ').map(Into::into).collect();
    (fields[0] != "Z").then_some(fields)
}

fn eventually<T>(what: &str, look: impl Fn() -> Option<T>) -> T {
    let start = Instant::now();
    loop {
        if let Some(found) = look() {
            return found;
        }
        assert!(start.elapsed() < Duration::from_secs(60), "waited in vain until {what}");
        std::thread::sleep(Duration::from_millis(20));
    }
}

/// A run, in a process group of its own, whose solver is deep in a proof.
struct Proving {
    run: Child,
    solver: String,
}

/// A `z3` or a worker that the run has started, perhaps through Boogie, and that has been at work for a while.
fn busy_solver(run: &Child) -> Option<String> {
    let (parent, user_ticks) = (1, 11);
    let is_busy_solver = |pid: &String| {
        let name = std::fs::read_to_string(format!("/proc/{pid}/comm")).unwrap_or_default();
        let mut line = std::iter::successors(status_of(pid), |fields| status_of(&fields[parent])).peekable();
        ["z3", "byteback"].contains(&name.trim())
            && line.peek().is_some_and(|fields| fields[user_ticks].parse::<u32>().unwrap() > 20)
            && line.any(|fields| fields[parent] == run.id().to_string())
    };
    std::fs::read_dir("/proc").unwrap().flatten().flat_map(|entry| entry.file_name().into_string()).find(is_busy_solver)
}

impl Proving {
    fn start(mut command: Command) -> Proving {
        command.process_group(0).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let run = command.spawn().unwrap();
        let solver = eventually("a solver works", || busy_solver(&run));
        Proving { run, solver }
    }

    fn finish(self) -> Run {
        eventually("the run ends", || status_of(&self.run.id().to_string()).is_none().then_some(()));
        eventually("the solver ends", || status_of(&self.solver).is_none().then_some(()));
        self.run.wait_with_output().unwrap().into()
    }
}

fn kill(signal: &str, target: &str) {
    Run::of(Command::new("bash").args(["-c", r#"kill -s "$0" -- "$1""#, signal, target])).exits(0);
}

#[test]
fn a_run_that_is_stopped_leaves_nothing_behind() {
    let project = slow_project();
    let (whole_group, run_alone) = ("-", "");
    for (engine, signal, reach, status) in [
        ("builtin", "INT", whole_group, Some(130)),
        ("builtin", "TERM", run_alone, Some(130)),
        ("builtin", "KILL", run_alone, None),
        ("boogie", "INT", whole_group, Some(130)),
        ("boogie", "KILL", run_alone, None),
    ] {
        let arguments = format!("--engine {engine} --write-baseline baseline.txt {SLOWLY}");
        let proving = Proving::start(project.check_command(&arguments));
        kill(signal, &format!("{reach}{}", proving.run.id()));
        let run = proving.finish();
        assert_eq!((run.status, run.out.as_str()), (status, ""), "{signal}: {}", run.err);
        assert_eq!(project.read("report.json"), "the last report");
        let files = std::fs::read_dir(project.path("")).unwrap().count();
        assert_eq!(files, ["Slow.java", "classes", "report.json"].len(), "{signal}");
    }
}

#[test]
fn a_request_ends_with_its_caller() {
    let project = slow_project();
    let check = project.check_command(SLOWLY);
    let arguments: Vec<_> = check.get_args().map(|argument| argument.to_str()).collect();
    let request = json!({"directory": ".", "executable": BINARY, "arguments": arguments, "lifeline": true});
    project.write("request.json", request.to_string());
    let mut command = project.program(BINARY);
    command.args(["--request", "request.json"]);
    let mut proving = Proving::start(command);
    drop(proving.run.stdin.take());
    proving.finish().exits(130);
}

#[test]
fn a_long_request_tells_its_progress_and_its_slowest_methods() {
    let project = slow_project();
    let check = project.check_command(SLOWLY);
    let arguments: Vec<_> = check.get_args().map(|argument| argument.to_str()).collect();
    let request = json!({"directory": ".", "executable": BINARY, "arguments": arguments, "progress": true});
    project.write("request.json", request.to_string());
    let mut command = project.program(BINARY);
    command.args(["--request", "request.json"]);
    let mut proving = Proving::start(command);
    kill("STOP", &proving.solver);
    let mut told = BufReader::new(proving.run.stderr.as_mut().unwrap()).lines().map(Result::unwrap);
    assert!(told.any(|line| line.starts_with("byteback: progress: 1 of 2 methods done after ")));
    kill("KILL", &proving.solver);
    proving.finish().exits(1).omits("slowest").complains("the slowest methods").complains(" s  Slow.pigeons(int, ");
}

#[test]
fn a_killed_solver_is_no_pass_and_is_not_remembered() {
    let project = slow_project();
    for _ in 0..2 {
        let proving = Proving::start(project.check_command(SLOWLY));
        kill("KILL", &proving.solver);
        proving.finish().exits(1).prints("1 unknown").omits("from the cache");
    }
}

#[test]
fn a_solver_that_is_killed_under_boogie_is_no_pass() {
    let project = slow_project();
    let proving = Proving::start(project.check_command(&format!("--engine boogie {SLOWLY}")));
    // Boogie, or the engine, may start another.
    eventually("the run ends", || {
        busy_solver(&proving.run).inspect(|solver| _ = Command::new("sh").args(["-c", "kill -9 $0", solver]).output());
        status_of(&proving.run.id().to_string()).is_none().then_some(())
    });
    proving.finish().exits(1).prints("1 unknown");
}

#[test]
fn runs_at_once_share_a_cache_and_a_baseline() {
    let project = Project::empty();
    let methods = (0..24).map(|n| format!("void m{n}(int x) {{ assertion(x != {n} || x % 2 == 0); }}\n"));
    let class =
        format!("import static byteback.annotations.Contract.*;\nclass Many {{\n{}}}", methods.collect::<String>());
    project.write("Many.java", class);
    project.compile(&["Many.java"]);
    let shards = ["1/3", "2/3", "3/3", "1/2", "2/2"].map(|shard| {
        let mut command = project.check_command(&format!("--shard {shard} --write-baseline baseline.txt classes"));
        command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
    });
    for shard in shards {
        Run::from(shard.wait_with_output().unwrap()).exits(0);
    }
    let whole = project.check("--baseline baseline.txt classes").exits(0);
    whole.prints("12 verified, 12 failed").prints("(24 from the cache)").prints("12 findings accepted, 0 new");
}
