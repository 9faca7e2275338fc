//! What the `PATH` and other variables decide. Each test runs itself again with the variables that it needs.

use crate::build::*;
use crate::setup::*;
use byteback_engines::start;
use byteback_model::EngineChoice::{Auto, Boogie, Builtin};
use std::ffi::OsStr;
use std::process::Command;

const INNER: &str = "BYTEBACK_TEST_INNER";

/// Does not return in the inner run.
fn with_variables(variables: &[(&str, &OsStr)], test: impl FnOnce()) {
    if std::env::var_os(INNER).is_some() {
        test();
        std::process::exit(0);
    }
    let mut again = Command::new(std::env::current_exe().unwrap());
    again.args(["--exact", "--nocapture", std::thread::current().name().unwrap()]);
    let done = again.env(INNER, "1").envs(variables.iter().copied()).output().unwrap();
    let started = String::from_utf8_lossy(&done.stdout).contains("running 1 test");
    assert!(started && done.status.success(), "{}", String::from_utf8_lossy(&done.stderr));
}

fn chosen_by_auto() -> &'static str {
    start(&Setup::new(Auto).settings, &Default::default()).unwrap().name()
}

#[test]
fn auto_is_boogie_only_where_that_is_installed() {
    with_variables(&[("PATH", "".as_ref())], || {
        assert_eq!(chosen_by_auto(), "builtin");
        let setup = Setup::new(Auto);
        assert_eq!(setup.verdicts(&[positive_above(0), positive_above(-1)]), ["proved", "0"]);
        assert!(Setup::new(Boogie).try_prove(&[]).unwrap_err().0.contains("apt install boogie"));
        std::fs::remove_dir_all(setup.path("lib")).unwrap();
        let error = setup.try_prove(&[]).unwrap_err().0;
        assert!(error.contains("apt install z3") && error.contains("/lib/libz3."), "{error}");
    });
    assert_eq!(chosen_by_auto(), "boogie");
}

#[test]
fn z3_alone_replays_the_log_of_a_library_that_a_variable_names() {
    let logs = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("logs-{}", std::process::id()));
    let variables =
        [("PATH", "".as_ref()), ("BYTEBACK_Z3_LIBRARY", LIBRARY.as_ref()), ("BYTEBACK_SMT_LOG", logs.as_ref())];
    with_variables(&variables, || {
        let setup = Setup::new(Builtin);
        std::fs::remove_dir_all(setup.path("lib")).unwrap();
        assert_eq!(setup.verdicts(&[positive_above(0), positive_above(-1)]), ["proved", "0"]);
    });
    let log = std::fs::read_dir(&logs).unwrap().next().unwrap().unwrap().path();
    let said = String::from_utf8(Command::new("z3").arg(log).output().unwrap().stdout).unwrap();
    std::fs::remove_dir_all(logs).unwrap();
    let answers: Vec<_> = said.lines().filter(|line| line.ends_with("sat") || line.contains("error")).collect();
    assert_eq!(answers, ["unsat", "sat"]);
}

/// A distribution whose Z3 asks for a C++ runtime that no system has.
#[cfg(target_os = "linux")]
fn with_unloadable_z3() -> Setup {
    let (setup, mut bytes) = (Setup::new(Builtin), std::fs::read(&*LIBRARY).unwrap());
    let needed = b"GLIBCXX_3.4.30";
    let places = bytes.windows(needed.len()).enumerate().filter(|(_, window)| window[0] == b'G' && window == needed);
    for at in places.map(|(at, _)| at).collect::<Vec<_>>() {
        bytes[at..at + needed.len()].copy_from_slice(b"GLIBCXX_9.9.99");
    }
    std::fs::remove_file(setup.path("lib/libz3.so")).unwrap();
    std::fs::write(setup.path("lib/libz3.so"), bytes).unwrap();
    setup
}

#[cfg(target_os = "linux")]
#[test]
fn the_z3_on_the_path_stands_in_for_a_shipped_one_that_does_not_load() {
    let names_cause = |text: &str| text.contains("newer C++ runtime") && text.contains("GLIBCXX_9.9.99");
    with_variables(&[("PATH", "".as_ref())], || {
        let error = with_unloadable_z3().try_prove(&[positive_above(0)]).unwrap_err().0;
        assert!(names_cause(&error) && error.contains("`z3` is on the PATH"), "{error}");
    });
    let run = |setup: &Setup| {
        let engine = start(&setup.settings, &Default::default()).unwrap();
        let outcomes = engine.prove(&[&positive_above(0), &positive_above(-1)]).unwrap();
        assert_eq!(outcomes.iter().map(verdict).collect::<Vec<_>>(), ["proved", "0"]);
        engine.warning()
    };
    let mut setup = with_unloadable_z3();
    setup.settings.cache_dir = Some(setup.path("cache"));
    let warning = run(&setup).unwrap();
    assert!(names_cause(&warning) && warning.contains("z3` was used instead"), "{warning}");
    assert_eq!(run(&Setup::new(Builtin)), None);
    setup.settings.choice = Boogie;
    assert_eq!(run(&setup), Some(warning));
}
