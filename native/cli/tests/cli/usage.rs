use crate::project::{BINARY, Project, Run, distributed};
use serde_json::json;

#[test]
fn the_exit_status_follows_the_verdicts() {
    let project = Project::money();
    project
        .check("classes")
        .exits(1)
        .prints("--> src/bank/Money.java:10:5")
        .prints("builtin engine: 1 verified, 1 failed");
    project.check("--exclude *.abs classes").exits(0).omits("error").omits("warning");
    project.check("missing").exits(2).complains("missing").omits("byteback:");
}

#[test]
fn selecting_nothing_is_pointed_out() {
    Project::money().check("--include Money classes").exits(0).prints("warning: no method was selected");
}

#[test]
fn usage_errors_name_the_remedy() {
    let project = Project::empty();
    project.byteback("").exits(2).complains("Usage: byteback <COMMAND>");
    project.byteback("check").exits(2).complains("no input");
    project.byteback("check --strct x").exits(2).complains("'--strict'");
    project.byteback("check --include [a x").exits(2).complains("unclosed character class");
    project.byteback("check --jobs 0 x").exits(2).complains("1..=1024");
    project.byteback("emit x").exits(2).complains("--vimp|--boogie");
    project.byteback("explain overflw").exits(2).complains("did you mean `overflow`?");
}

#[test]
fn help_and_explanations_go_to_standard_output() {
    let project = Project::empty();
    project.byteback("--version").exits(0).prints(env!("CARGO_PKG_VERSION"));
    project.byteback("check --help").exits(0).prints("--write-baseline");
    project.byteback("explain").exits(0).prints("invariant-exit");
    project.byteback("explain overflow").exits(0).prints("low + (high - low) / 2").omits("implicit");
}

#[test]
fn the_configuration_is_read_and_flags_win() {
    let project = Project::money();
    project.write("byteback.toml", "inputs = ['classes']\narithmetic = 'unbounded'\n");
    project.check("").exits(0).prints("assumed: unbounded arithmetic");
    project.check("--arithmetic jvm").exits(1).omits("assumed");
    project.write("byteback.toml", "stirct = true\n");
    project.check("classes").exits(2).complains("byteback.toml: line 1: unknown key `stirct`; did you mean `strict`?");
}

#[test]
fn every_report_is_written_into_a_new_folder() {
    let project = Project::money();
    project.check("--json o/r.json --sarif o/r.sarif --junit o/r.xml --html o/r.html classes").exits(1);
    let methods = project.json("o/r.json")["methods"].take();
    let abs = methods.as_array().unwrap().iter().find(|method| method["name"] == "abs").unwrap();
    assert_eq!(abs["findings"][0]["counterexample"]["x"], "-2147483648");
    let result = project.json("o/r.sarif")["runs"][0]["results"][0].take();
    assert_eq!(result["locations"][0]["physicalLocation"]["artifactLocation"]["uri"], "src/bank/Money.java");
    assert!(project.read("o/r.xml").contains("<failure type=\"postcondition\""));
    assert!(project.read("o/r.html").contains("return x &lt; 0 ? -x : x;"));
    assert_eq!(std::fs::read_dir(project.path("o")).unwrap().count(), 4);
}

#[test]
fn a_file_that_cannot_be_written_is_refused_before_any_proof() {
    let project = Project::money();
    project.write("file", "keep");
    for (arguments, complaint) in [
        ("--json classes", "cannot write the JSON report"),
        ("--html file/r.html", "cannot write the HTML report"),
        ("--html classes/bank/Money.class", "names compiled code"),
        ("--cache-dir file", "cannot keep proofs"),
        ("--json r --sarif ./r", "both the JSON report and the SARIF report"),
        ("--write-baseline file", "a baseline begins with `format 1`"),
        ("--baseline none.txt", "create it with --write-baseline"),
    ] {
        project.check(&format!("{arguments} classes")).exits(2).complains(complaint).omits("byteback:");
    }
    assert_eq!(project.read("file"), "keep");
}

#[test]
fn proofs_are_cached_for_the_user_unless_that_is_turned_off() {
    let project = Project::money();
    project.check("--no-cache classes").omits("from the cache");
    project.check("classes").omits("from the cache");
    project.check("classes").exits(1).prints("(2 from the cache)");
    project.check("--no-cache classes").omits("from the cache");
}

#[cfg(unix)]
#[test]
fn a_home_that_cannot_be_written_only_costs_the_cache() {
    let project = Project::money();
    let run = Run::of(project.check_command("classes").env("HOME", project.path("src/bank/Money.java")));
    run.exits(1).prints("warning: cannot keep proofs").prints("1 verified, 1 failed");
}

#[test]
fn annotations_are_printed_only_in_github_actions() {
    let project = Project::money();
    let in_actions = |arguments| Run::of(project.check_command(arguments).env("GITHUB_ACTIONS", "true"));
    in_actions("classes").prints("::error file=src/bank/Money.java,line=10,");
    in_actions("--github-annotations=false classes").omits("::error");
    project.check("classes").omits("::error");
}

#[cfg(target_os = "linux")]
#[test]
fn only_a_terminal_gets_colour_and_progress() {
    let project = Project::money();
    let on_a_terminal = |no_color: &str| {
        let mut script = project.program("script");
        script.args(["-qec", r#""$BYTEBACK" check --engine builtin --classpath "$BBLIB" classes"#, "/dev/null"]);
        script.env("BYTEBACK", BINARY).env("BBLIB", distributed("bblib.jar"));
        Run::of(script.env("TERM", "xterm").env("NO_COLOR", no_color)).exits(1)
    };
    let red = "\x1b[91m";
    on_a_terminal("").prints(red).prints("proving [");
    on_a_terminal("1").omits(red);
    assert_eq!(project.check("classes").omits("\x1b").err, "");
    project.check("--color always classes").prints(red);
}

#[test]
fn a_request_does_what_its_arguments_do() {
    let project = Project::money();
    let command = project.check_command("--no-cache classes");
    let arguments: Vec<_> = command.get_args().map(|argument| argument.to_str()).collect();
    let request = json!({"directory": project.path(""), "executable": BINARY, "arguments": arguments});
    project.write("src/request.json", request.to_string());
    let elsewhere =
        Run::of(project.program(BINARY).args(["--request", "request.json"]).current_dir(project.path("src")));
    assert_eq!(elsewhere, project.check("--no-cache classes").exits(1));
    project.byteback("--request none.json").exits(2).complains("cannot read the request `none.json`");
    project.byteback("--request src/bank/Money.java").exits(2).complains("the request is malformed");
}

#[test]
fn emit_prints_a_stage_and_counts_what_it_leaves_out() {
    let project = Project::money();
    let emit = |stage| {
        Run::of(project.program(BINARY).args(["emit", stage, "classes", "--classpath"]).arg(distributed("bblib.jar")))
    };
    assert_eq!(emit("--vimp").exits(0).prints("abs").omits("procedure").err, "");
    emit("--boogie").exits(0).prints("procedure");
    project.write("Ill.java", "class Ill { @byteback.annotations.Contract.Ensure(\"none\") void f() {} }");
    project.compile(&["Ill.java"]);
    emit("--boogie").exits(1).prints("procedure").complains("error[specification]").complains("1 method left out");
}

#[test]
fn erase_says_what_it_removed() {
    let project = Project::empty();
    project.write("G.java", "class G { void f(int x) { byteback.annotations.Contract.assertion(x > 0); } }");
    project.compile(&["G.java"]);
    project.byteback("erase --output out classes").exits(0).prints("erased 1 ghost statement from 1 class file");
    project.byteback("erase --output again out").exits(0).prints("erased 0 ghost statements");
    project.byteback("erase --output out missing").exits(2).complains("missing");
}
