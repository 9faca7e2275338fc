//! Runs that are stopped or starved leave no wrong verdict, no damaged file and no process.

use crate::project::{BINARY, Project, Run, distributed};
use serde_json::json;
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

impl Proving {
    fn start(mut command: Command) -> Proving {
        command.process_group(0).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let run = command.spawn().unwrap();
        let (parent, user_ticks) = (1, 11);
        let is_busy = |fields: Vec<String>| {
            fields[parent] == run.id().to_string() && fields[user_ticks].parse::<u32>().unwrap() > 20
        };
        let solver = eventually("a solver works", || {
            let mut pids =
                std::fs::read_dir("/proc").unwrap().flatten().flat_map(|entry| entry.file_name().into_string());
            pids.find(|pid| status_of(pid).is_some_and(is_busy))
        });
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
    for (signal, reach, status) in
        [("INT", whole_group, Some(130)), ("TERM", run_alone, Some(130)), ("KILL", run_alone, None)]
    {
        let proving = Proving::start(project.check_command(&format!("--write-baseline baseline.txt {SLOWLY}")));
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
fn a_killed_solver_is_no_pass_and_is_not_remembered() {
    let project = slow_project();
    for _ in 0..2 {
        let proving = Proving::start(project.check_command(SLOWLY));
        kill("KILL", &proving.solver);
        proving.finish().exits(1).prints("1 unknown").omits("from the cache");
    }
}

/// Runs `check` where no file can grow.
fn on_a_full_disk(project: &Project, arguments: &str) -> Run {
    let mut shell = project.program("sh");
    shell.args(["-c", r#"ulimit -f 0; exec "$0" "$@""#, BINARY]).args(project.check_command(arguments).get_args());
    Run::of(&mut shell)
}

#[test]
fn a_full_disk_damages_no_file() {
    let project = Project::money();
    project.write("out/report.json", "the last report");
    project.write("out/baseline.txt", "format 1\n");
    on_a_full_disk(&project, "--json out/report.json classes")
        .exits(2)
        .complains("report.json")
        .prints("warning: cannot keep proofs")
        .prints("1 verified, 1 failed");
    on_a_full_disk(&project, "--write-baseline out/baseline.txt classes").exits(2).complains("baseline.txt");
    assert_eq!([project.read("out/report.json"), project.read("out/baseline.txt")], ["the last report", "format 1\n"]);
    assert_eq!(std::fs::read_dir(project.path("out")).unwrap().count(), 2);
    project.check("classes").exits(1).prints("1 verified, 1 failed").omits("from the cache");
}

#[test]
fn output_that_is_lost_is_no_pass() {
    let project = Project::money();
    let full = || std::fs::File::options().write(true).open("/dev/full").unwrap();
    Run::of(project.check_command("--include *.zero classes").stdout(full())).exits(2).complains("standard output");
    let mut emit = project.program(BINARY);
    emit.args(["emit", "--vimp", "classes", "--classpath"]).arg(distributed("bblib.jar"));
    Run::of(emit.stdout(full())).exits(2).complains("No space left");
}

#[test]
fn a_reader_that_has_gone_changes_no_status() {
    let project = Project::money();
    let closed = || std::io::pipe().unwrap().1;
    assert_eq!(Run::of(project.check_command("--json r.json classes").stdout(closed())).exits(1).err, "");
    assert_eq!(project.json("r.json")["passed"], false);
    let mut emit = project.program(BINARY);
    emit.args(["emit", "--vimp", "classes", "--classpath"]).arg(distributed("bblib.jar"));
    assert_eq!(Run::of(emit.stdout(closed())).exits(0).err, "");
}

#[test]
fn a_report_goes_through_a_link_and_into_a_stream() {
    let project = Project::money();
    project.write("real.json", "");
    std::os::unix::fs::symlink("real.json", project.path("link.json")).unwrap();
    project.check("--json link.json --junit /dev/fd/2 classes").exits(1).complains("</testsuites>");
    assert!(project.path("link.json").is_symlink());
    assert_eq!(project.json("real.json")["schema"], 1);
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
