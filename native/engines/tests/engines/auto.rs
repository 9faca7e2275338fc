//! `auto` with a Boogie, which may make no run fail.

use crate::build::*;
use crate::setup::*;
use byteback_boogie::Unit;
use byteback_engines::{Value, start, start_for};
use byteback_model::EngineChoice::{Auto, Boogie};

const VERSION: &str = "[ $1 = /version ] && exec echo Boogie program verifier version 2.4.1.0";

fn named(name: &str, unit: Unit) -> Unit {
    Unit { name: name.into(), ..unit }
}

/// That a number above the floor is positive, with no counterexample wanted.
fn claim(name: &str, floor: i128) -> Unit {
    Unit { observed: Vec::new(), ..named(name, positive_above(floor)) }
}

#[test]
fn a_large_run_gets_boogie_only_if_that_is_asked_for() {
    let engine = |methods, setup: &Setup| start_for(methods, &setup.settings, &Default::default()).unwrap().name();
    let mut setup = Setup::new(Auto);
    assert_eq!([engine(100, &setup), engine(101, &setup)], ["boogie", "builtin"]);
    setup.settings.boogie = Some("boogie".into());
    assert_eq!([engine(101, &setup), engine(101, &Setup::new(Boogie))], ["boogie", "boogie"]);
}

#[test]
fn boogie_gets_only_the_first_plain_question_of_a_method() {
    let mut setup = Setup::new(Auto);
    setup.fake(&format!("{VERSION}\ntee -a asked | boogie \"$@\""));
    let engine = start(&setup.settings, &Default::default()).unwrap();
    let guess = Unit { is_tentative: true, ..claim("guess", 1) };
    let first = [claim("holds", 0), claim("fails", -1), guess, named("explained", positive_above(-1))];
    let outcomes = engine.prove(&first.each_ref()).unwrap();
    assert_eq!(outcomes.iter().map(verdict).collect::<Vec<_>>(), ["proved", "0", "proved", "0"]);
    assert_eq!(outcomes[3].failures[0].model[0].1, Value::Int(0));
    assert_eq!(verdict(&engine.prove(&[&claim("holds", -2)]).unwrap()[0]), "0");
    assert_eq!(verdict(&engine.prove_one(&claim("alone", 2)).unwrap()), "proved");
    let asked = std::fs::read_to_string(setup.path("asked")).unwrap();
    let procedures = asked.lines().filter_map(|line| line.strip_prefix("procedure ")?.split('(').next());
    assert_eq!(procedures.collect::<Vec<_>>(), ["canary", "u0$holds", "u1$fails"]);
    assert_eq!((engine.name(), engine.warning()), ("boogie", None));
}

#[test]
fn builtin_decides_what_boogie_does_not_prove() {
    let canary = "echo 'Verifying canary ...'; echo '  [0.1 s, 1 proof obligation]  error'";
    let saying = |word: &str| {
        format!(
            "for p in 'u0$holds' 'u1$fails'; do echo \"Verifying $p ...\"; echo '  [0.1 s, 1 proof obligation]  {word}'; done
             echo Boogie program verifier finished with 0 verified, 1 error"
        )
    };
    for rest in [saying("timed out"), saying("error"), saying("inconclusive"), "echo Segmentation fault".into()] {
        let mut setup = Setup::new(Auto);
        setup.fake(&format!("{VERSION}\n{canary}\n{rest}"));
        assert_eq!(setup.verdicts(&[claim("holds", 0), claim("fails", -1)]), ["proved", "0"], "{rest}");
    }
}

#[test]
fn a_boogie_that_does_not_work_is_named_in_every_run_and_replaced() {
    let credulous = "for p in canary 'u0$holds' 'u1$fails'; do echo \"Verifying $p ...\"
                     echo '  [0.1 s, 1 proof obligation]  verified'; done
                     echo Boogie program verifier finished with 3 verified, 0 errors";
    for (script, cause) in [
        ("echo mono is missing".to_owned(), "mono is missing"),
        (format!("{VERSION}\necho Fatal Error: cannot find z3"), "cannot find z3"),
        (format!("{VERSION}\n{credulous}"), "does not work"),
    ] {
        let mut setup = Setup::new(Auto);
        setup.settings.cache_dir = Some(setup.path("cache"));
        setup.fake(&script);
        for is_warm in [false, true] {
            let engine = start(&setup.settings, &Default::default()).unwrap();
            assert_eq!(engine.recall(&[7; 32]), None);
            let outcomes = engine.prove(&[&claim("holds", 0), &claim("fails", -1)]).unwrap();
            assert_eq!(outcomes.iter().map(verdict).collect::<Vec<_>>(), ["proved", "0"]);
            assert_eq!((engine.name(), outcomes[0].cached), ("builtin", is_warm));
            let warning = engine.warning().unwrap();
            assert!(warning.contains(cause) && warning.contains("/fake`"), "{warning}");
            engine.remember(&[7; 32], b"passed");
        }
    }
}
