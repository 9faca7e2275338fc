//! What the proof cache keeps, and what it must not.

use crate::build::*;
use crate::setup::*;
use byteback_boogie::{AssertionId, BlockId, Command, Meaning, Type, Unit};
use byteback_engines::{Outcome, start};
use byteback_model::EngineChoice::{self, Boogie, Builtin};
use std::path::PathBuf;
use std::time::Duration;

fn cached(engine: EngineChoice) -> Setup {
    let mut setup = Setup::new(engine);
    setup.settings.cache_dir = Some(setup.path("cache"));
    setup
}

fn hits(setup: &Setup, units: &[Unit]) -> Vec<bool> {
    setup.prove(units).iter().map(|outcome| outcome.cached).collect()
}

fn files(setup: &Setup) -> Vec<PathBuf> {
    std::fs::read_dir(setup.path("cache")).unwrap().map(|entry| entry.unwrap().path()).collect()
}

#[test]
fn a_warm_run_gives_the_same_outcomes_and_starts_no_solver() {
    for (engine, real) in [(Builtin, "worker"), (Boogie, "boogie \"$@\"")] {
        let mut setup = cached(engine);
        setup.settings.timeout = Duration::from_millis(30);
        setup.fake(&format!("touch started; {real}"));
        let uncovered = Build::new().assume(&truth(false)).command(Command::Cover).done();
        let units = [positive_above(0), positive_above(-1), uncovered, hard()];
        let cold = setup.prove(&units);
        assert_eq!(cold.iter().map(verdict).collect::<Vec<_>>(), ["proved", "0", "uncovered", "undecided"]);
        std::fs::remove_file(setup.path("started")).unwrap();
        for (warm, cold) in setup.prove(&units).into_iter().zip(cold) {
            assert!(warm.cached && !cold.cached);
            assert_eq!(Outcome { cached: false, time: cold.time, ..warm }, cold);
        }
        assert!(!setup.path("started").exists());
    }
}

#[test]
fn the_key_is_all_of_a_unit_but_its_names() {
    let mut build = Build::new();
    let (x, _) = (build.observed(Type::Int), build.variable(Type::Int));
    let f = build.builtin("abs", [Type::Int], Type::Int);
    let claim = less(&int(-1), &f([&x]));
    let original = build.goto(&[1]).assert(&claim).done();
    let changed = |change: &dyn Fn(&mut Unit)| {
        let mut unit = original.clone();
        change(&mut unit);
        unit
    };
    let setup = cached(Builtin);
    assert_eq!(hits(&setup, std::slice::from_ref(&original)), [false]);
    let renamed = changed(&|unit| (unit.name, unit.variables[0].name, unit.functions[0].name) = Default::default());
    assert_eq!(hits(&setup, &[renamed]), [true]);
    let asserting =
        |id, claim| changed(&|unit| unit.blocks[1].commands[0] = Command::Assert(AssertionId(id), Clone::clone(claim)));
    let (other, huge) = (less(&int(1), &f([&x])), less(&int(-1 - (1 << 64)), &f([&x])));
    let others = [
        changed(&|unit| unit.functions[0].meaning = Meaning::Builtin("-".into())),
        changed(&|unit| unit.functions[0].meaning = Meaning::Uninterpreted),
        changed(&|unit| unit.functions[0].meaning = Meaning::Defined(bound(0))),
        changed(&|unit| unit.variables[1].ty = Type::Real),
        changed(&|unit| unit.blocks[0].successors.push(BlockId(1))),
        changed(&|unit| unit.blocks[1].commands[0] = Command::Assume(claim.clone())),
        changed(&|unit| unit.observed.clear()),
        changed(&|unit| unit.preferences.push(truth(true))),
        asserting(1, &claim),
        asserting(0, &other),
        asserting(0, &huge),
    ];
    for unit in others {
        assert_eq!(hits(&setup, std::slice::from_ref(&unit)), [false], "{unit:?}");
    }
}

#[test]
fn another_engine_timeout_or_solver_version_misses() {
    let (mut setup, units) = (cached(Builtin), [positive_above(0)]);
    assert_eq!(hits(&setup, &units), [false]);
    // The same version in another file, as on another machine.
    setup.fake("worker");
    assert_eq!(hits(&setup, &units), [true]);
    setup.fake("read -r _; read -r _; echo '(:version \"9\")'; echo done; worker");
    assert_eq!(hits(&setup, &units), [false]);
    setup.settings.timeout *= 2;
    assert_eq!(hits(&setup, &units), [false]);
    assert_eq!(hits(&setup, &units), [true]);
    (setup.settings.choice, setup.settings.z3) = (Boogie, None);
    assert_eq!(hits(&setup, &units), [false]);
}

#[test]
fn another_z3_under_boogie_misses() {
    let (mut setup, units) = (cached(Boogie), [positive_above(0)]);
    setup.fake("echo \"$@\" > arguments; exec boogie \"$@\"");
    let z3 = |setup: &Setup| std::fs::read_to_string(setup.path("arguments")).unwrap();
    assert_eq!([hits(&setup, &units), hits(&setup, &units)], [[false], [true]]);
    assert!(z3(&setup).ends_with("/bin/byteback stdin.bpl\n"), "{}", z3(&setup));
    setup.settings.z3 = Some("z3".into());
    assert_eq!(hits(&setup, &units), [false]);
    assert!(z3(&setup).ends_with("/z3 stdin.bpl\n"), "{}", z3(&setup));
}

#[test]
fn a_crash_or_the_wall_clock_is_not_remembered() {
    for fault in ["exit", "sleep 600"] {
        let (mut setup, units) = (cached(Builtin), [positive_above(0)]);
        setup.settings.timeout = Duration::from_millis(100);
        setup.fake(&format!("[ -e mended ] && worker\nread -r _; echo '(:version \"9\")'; echo done; {fault}"));
        assert_eq!(setup.verdicts(&units), ["undecided"]);
        std::fs::write(setup.path("mended"), "").unwrap();
        assert_eq!(setup.verdicts(&units), ["proved"]);
    }
}

#[test]
fn damage_is_a_miss() {
    let (setup, units) = (cached(Builtin), [positive_above(-1)]);
    let damages: [fn(&mut Vec<u8>); 3] =
        [Vec::clear, |bytes| bytes.truncate(bytes.len() - 1), |bytes| *bytes.last_mut().unwrap() ^= 1];
    let model = setup.prove(&units).remove(0).failures;
    for damage in damages {
        assert_eq!(hits(&setup, &units), [true]);
        for file in files(&setup) {
            let mut bytes = std::fs::read(&file).unwrap();
            damage(&mut bytes);
            std::fs::write(file, bytes).unwrap();
        }
        let outcome = setup.prove(&units).remove(0);
        assert!(!outcome.cached && outcome.failures == model);
    }
}

#[test]
fn builds_share_a_folder_and_leave_other_files_alone() {
    let setup = cached(Builtin);
    std::fs::create_dir(setup.path("cache")).unwrap();
    std::fs::write(setup.path("cache/notes.txt"), "mine").unwrap();
    let units: Vec<_> = (-21..21).map(positive_above).collect();
    std::thread::scope(|scope| {
        for share in units.chunks(14) {
            scope.spawn(|| share.chunks(1).for_each(|unit| assert_eq!(hits(&setup, unit), [false])));
        }
    });
    for (floor, outcome) in (-21..21).zip(setup.prove(&units)) {
        assert_eq!((outcome.cached, outcome.failures.is_empty()), (true, floor >= 0));
    }
    assert!(files(&setup).len() < 32 && setup.path("cache/notes.txt").exists());
}

#[test]
fn a_folder_that_cannot_be_written_is_named() {
    let setup = cached(Builtin);
    let engine = start(&setup.settings, &Default::default()).unwrap();
    std::fs::remove_dir(setup.path("cache")).unwrap();
    std::fs::write(setup.path("cache"), "a file").unwrap();
    for error in [engine.prove(&[&positive_above(0)]).unwrap_err().0, setup.try_prove(&[]).unwrap_err().0] {
        assert!(error.contains("/cache`") && error.contains("--no-cache"), "{error}");
    }
}
