//! Solvers that are missing, die, hang or babble.

use crate::build::*;
use crate::setup::*;
use byteback_boogie::{Type, Unit};
use byteback_engines::{Value, start};
use byteback_model::Cancellation;
use byteback_model::EngineChoice::{self, Auto, Boogie, Builtin};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Duration;

fn eventually(what: &str, mut condition: impl FnMut() -> bool) {
    let happened = (0..3000).any(|_| {
        std::thread::sleep(Duration::from_millis(10));
        condition()
    });
    assert!(happened, "{what}");
}

fn is_alive(pid_file: &Path) -> bool {
    let pid = std::fs::read_to_string(pid_file).unwrap();
    let state = Command::new("ps").args(["-o", "stat=", "-p", pid.trim()]).output().unwrap().stdout;
    !state.is_empty() && !state.trim_ascii().starts_with(b"Z")
}

/// Hangs in a grandchild, whose number it leaves in the file `pid`.
const HANG: &str = "sleep 600 & echo $! > new; mv new pid; wait";

/// A true unit that a fake solver can tell from others by the number 4242.
fn marked() -> Unit {
    positive_above(4242)
}

/// The real solver, until the marked unit comes.
fn faulty(engine: EngineChoice, fault: &str) -> Setup {
    let mut setup = Setup::new(engine);
    setup.fake(&match engine {
        Builtin => format!(
            "exec 3>&1\nwhile IFS= read -r line; do case $line in *4242*) {{ {fault}; }} >&3;; esac; printf '%s\\n' \"$line\"; done | worker"
        ),
        _ => format!(
            "[ $1 = /version ] && exec boogie /version\ntext=$(cat)\nreal() {{ printf '%s\\n' \"$text\" | boogie \"$@\"; }}\n\
             case $text in *4242*) {fault};; *) real \"$@\";; esac"
        ),
    });
    setup
}

fn costs_only_the_marked_unit(setup: &Setup, reason: &str) {
    let outcomes = setup.prove(&[positive_above(0), marked(), positive_above(-1)]);
    assert_eq!(outcomes.iter().map(verdict).collect::<Vec<_>>(), ["proved", "undecided", "0"], "{outcomes:?}");
    assert!(outcomes[1].undecided.as_ref().unwrap().contains(reason), "{outcomes:?}");
}

#[test]
fn a_z3_that_fails_costs_one_unit() {
    costs_only_the_marked_unit(&faulty(Builtin, "echo out of luck; exit"), "died (out of luck)");
    costs_only_the_marked_unit(&faulty(Builtin, "echo '(error \"no\")'"), "unexpected answer: (error \"no\") unsat");
    costs_only_the_marked_unit(&faulty(Builtin, "cat /dev/zero"), "unexpected answer");
    assert_eq!(faulty(Builtin, ":").verdicts(&[marked()]), ["proved"]);
}

#[test]
fn a_z3_that_hangs_is_killed_with_its_children() {
    let mut setup = faulty(Builtin, HANG);
    setup.settings.timeout = Duration::from_millis(100);
    costs_only_the_marked_unit(&setup, "ran out of time");
    eventually("the solver is gone", || !is_alive(&setup.path("pid")));
}

#[test]
fn an_ill_formed_unit_costs_only_itself() {
    for engine in ENGINES {
        let mut build = Build::new();
        let heap = build.variable(map(Type::Int));
        let units = [positive_above(0), build.assume(&truth(false)).assert(&less(&heap, &heap)).done()];
        assert_eq!(Setup::new(engine).verdicts(&units), ["proved", "undecided"], "{engine:?}");
    }
}

/// Answers as Boogie 3 does, by its source: with `answer` for the marked unit, and else with "verified".
fn boogie_3(answer: &str, closing: &str) -> Setup {
    let mut setup = Setup::new(Boogie);
    setup.fake(&format!(
        r#"[ $1 = /version ] && exec echo 'Boogie program verifier version 3.5.1.0, Copyright (c) 2003-2014, Microsoft.'
echo "$@" > arguments
exec awk '
function verdict(word) {{ printf "\nVerifying %s ...\n  [0,012 s, solver resource count: 804, 1 proof obligation]  %s\n", name, word }}
function pass() {{ verdict("verified"); verified++ }}
function fail() {{ verdict("error"); printf "stdin.bpl(%d,5): Error: this assertion could not be proved\n", NR }}
function finish(count) {{ printf "\nBoogie program verifier finished with %d verified, 1 error\n", count }}
BEGIN {{ print "Parsing stdin.bpl"; print "Coalescing blocks..."; print "Inlining..."; print "Linearising   [0.51 s]"; print "[TRACE] Using prover: z3" }}
/^procedure/ {{ sub(/[{{]:rlimit [0-9]+[}}] /, ""); name = $2; sub(/[(].*/, "", name); marked = 0 }}
/4242/ {{ marked = 1; seen = 1 }}
/assert/ {{ if (name == "canary") fail(); else if (marked) {{ {answer} }} else pass() }}
END {{ if (seen) {{ {closing} }} else finish(verified) }}'"#
    ));
    setup
}

#[test]
fn boogie_3_is_understood() {
    let model = r#"print "*** MODEL\nx_0 -> (- 17)\nControlFlow -> {\n  0 0 -> 2\n  else -> (- 1)\n}\n*** STATE <initial>\n  x_0 -> 5\n*** END_STATE\n*** END_MODEL""#;
    let mut setup = boogie_3(&format!("fail(); {model}"), "finish(verified)");
    setup.settings.z3 = Some("/bin/sh".into());
    let outcomes = setup.prove(&[positive_above(0), marked()]);
    assert_eq!(outcomes.iter().map(verdict).collect::<Vec<_>>(), ["proved", "0"]);
    assert_eq!(outcomes[1].failures[0].model[0].1, Value::Int(-17));
    let arguments = std::fs::read_to_string(setup.path("arguments")).unwrap();
    assert!(arguments.contains("/proverOpt:PROVER_PATH=/bin/sh "), "{arguments}");
    assert!(["/noinfer", "/z3exe", "/useArrayTheory"].iter().all(|gone| !arguments.contains(gone)), "{arguments}");
}

#[test]
fn only_a_clean_report_of_a_unit_proves_it() {
    let finish = "finish(verified)";
    let cases = [
        ("verdict(\"out of resource\")", finish, "used up"),
        ("verdict(\"timed out\")", finish, "used up"),
        ("verdict(\"inconclusive\")", finish, "inconclusive"),
        ("verdict(\"error\")", finish, "used up"),
        ("NR = 1; fail()", finish, "belongs to no assertion"),
        ("print \"Prover error: line 9: unknown constant\"; pass()", finish, "unknown constant"),
        ("pass(); print \"stdin.bpl(1,1): Error: this assertion could not be proved\"", finish, "unexpected"),
        ("printf \"Verifying %s ...\\n  [45.0 s, 1 proof obligation]  error\\n\", name", finish, "ran out of time"),
        ("", "finish(verified + 1)", "without a complete report"),
        ("name = \"other\"; pass()", finish, "without a complete report"),
        ("exit", "", "without a complete report"),
        ("pass()", "", "without a complete report"),
        ("pass()", "finish(verified - 1)", "without a complete report"),
        ("pass()", "finish(verified); print \"Unhandled exception\"", "Unhandled exception"),
        ("for (;;) pass()", "", "without a complete report"),
    ];
    for (answer, closing, reason) in cases {
        let outcomes = boogie_3(answer, closing).prove(&[positive_above(0), marked(), positive_above(1)]);
        assert_eq!(
            outcomes.iter().map(verdict).collect::<Vec<_>>(),
            ["proved", "undecided", "proved"],
            "{answer} {closing}"
        );
        assert!(outcomes[1].undecided.as_ref().unwrap().contains(reason), "{answer} {closing}: {outcomes:?}");
    }
    assert_eq!(boogie_3("pass()", finish).verdicts(&[marked()]), ["proved"]);
}

#[test]
fn a_boogie_that_hangs_is_killed_with_its_children() {
    let mut setup = faulty(Boogie, &format!("real \"$@\" | sed '/Verifying u1/,$d'; {HANG}"));
    setup.settings.timeout = Duration::from_millis(100);
    costs_only_the_marked_unit(&setup, "ran out of time");
    eventually("the solver is gone", || !is_alive(&setup.path("pid")));
}

#[test]
fn a_boogie_that_lingers_after_its_report_is_believed_and_not_waited_for() {
    let mut setup = faulty(Boogie, &format!("real \"$@\"; {HANG}"));
    setup.settings.timeout = Duration::from_secs(600);
    assert_eq!(setup.verdicts(&[marked()]), ["proved"]);
}

#[test]
fn a_program_that_never_works_stops_the_run() {
    let version = "[ $1 = /version ] && exec echo Boogie program verifier version 2.4.1.0";
    let credulous =
        "for p in canary 'u0$test'; do echo \"Verifying $p ...\"; echo '  [0.1 s, 1 proof obligation]  verified'; done
                     echo Boogie program verifier finished with 2 verified, 0 errors";
    let cases = [
        (Builtin, "echo wrong glibc; exit 1".to_string(), "wrong glibc"),
        (Builtin, "echo unsat; echo done; cat > /dev/null".into(), "unsat"),
        (Boogie, "echo mono is missing".into(), "mono is missing"),
        (Boogie, version.into(), "without a complete report"),
        (
            Boogie,
            format!("{version}\necho Boogie program verifier finished with 1 verified, 0 errors"),
            "complete report",
        ),
        (Boogie, format!("{version}\necho Fatal Error: cannot find z3"), "cannot find z3"),
        (Boogie, format!("{version}\n{credulous}"), "did not refute"),
    ];
    for (engine, script, cause) in cases {
        let mut setup = Setup::new(engine);
        setup.fake(&script);
        let error = setup.try_prove(&[positive_above(0)]).unwrap_err().0;
        assert!(error.contains(cause) && error.contains("/fake`"), "{script}: {error}");
    }
}

#[test]
fn a_missing_program_or_library_is_named() {
    for (engine, option) in [(Builtin, "--z3"), (Boogie, "--boogie"), (Auto, "--boogie")] {
        let mut setup = Setup::new(engine);
        (setup.settings.z3, setup.settings.boogie) = (Some(setup.path("absent")), Some(setup.path("absent")));
        let error = setup.try_prove(&[]).unwrap_err().0;
        assert!(error.contains("absent`") && error.contains(option), "{error}");
    }
    let setup = Setup::new(Builtin);
    let library = setup.path("lib").join(LIBRARY.file_name().unwrap());
    std::fs::remove_file(&library).unwrap();
    std::fs::write(&library, "damaged").unwrap();
    // Boogie's package brings a `z3` to the PATH.
    let engine = start(&setup.settings, &Cancellation::default()).unwrap();
    engine.prove(&[&marked()]).unwrap();
    assert!(engine.warning().unwrap().contains(library.to_str().unwrap()));
    std::fs::remove_file(&library).unwrap();
    assert_eq!(setup.verdicts(&[marked(), positive_above(-1)]), ["proved", "0"]);
}

#[test]
fn cancelling_stops_the_solver() {
    for engine in ENGINES {
        let mut setup = faulty(engine, HANG);
        setup.settings.timeout = Duration::from_secs(600);
        let cancellation = Cancellation::default();
        let started = start(&setup.settings, &cancellation).unwrap();
        std::thread::scope(|scope| {
            let proof = scope.spawn(|| started.prove(&[&marked()]));
            eventually("the solver hangs", || setup.path("pid").exists());
            cancellation.cancel();
            assert!(proof.join().unwrap().unwrap_err().0.contains("cancelled"));
        });
        eventually("the solver is gone", || !is_alive(&setup.path("pid")));
    }
}

/// Runs itself again as the parent that is to be killed.
#[test]
fn no_solver_outlives_a_killed_run() {
    const FAKE: &str = "BYTEBACK_TEST_FAKE_Z3";
    let mut setup = faulty(Builtin, HANG);
    if let Some(fake) = std::env::var_os(FAKE) {
        setup.settings.z3 = Some(fake.into());
        let engine = start(&setup.settings, &Cancellation::default()).unwrap();
        drop(setup);
        panic!("not killed: {:?}", engine.prove(&[&marked()]));
    }
    let mut run = Command::new(std::env::current_exe().unwrap());
    run.arg("no_solver_outlives_a_killed_run").env(FAKE, setup.path("fake"));
    let mut run = run.stdout(Stdio::null()).spawn().unwrap();
    eventually("the solver hangs", || setup.path("pid").exists());
    assert!(is_alive(&setup.path("pid")));
    run.kill().unwrap();
    run.wait().unwrap();
    eventually("the solver is gone", || !is_alive(&setup.path("pid")));
}
