//! What both engines must make of the same units.

use crate::build::*;
use crate::setup::*;
use byteback_boogie::Operation::*;
use byteback_boogie::{Command, Expr, Meaning, Term, Type, Unit, print};
use byteback_engines::{Failure, Value};
use std::io::Write;
use std::process::Stdio;
use std::sync::Arc;
use std::time::Duration;

fn values(failure: &Failure) -> Vec<Value> {
    failure.model.iter().map(|(_, value)| *value).collect()
}

#[test]
fn every_failing_assertion_is_reported_and_then_assumed() {
    let mut build = Build::new();
    let x = build.observed(Type::Int);
    for floor in 0..9 {
        build.assert(&less(&int(2 * floor + 1), &x)).assert(&less(&int(2 * floor), &x));
    }
    let units = [positive_above(0), build.done(), Unit::default(), Build::new().done(), positive_above(-1)];
    for outcomes in expect(&units, &["proved", "0 2 4 6 8 10 12 14 16", "proved", "proved", "0"]) {
        assert_eq!(values(&outcomes[4].failures[0]), [Value::Int(0)]);
        assert!(matches!(values(&outcomes[1].failures[8])[..], [Value::Int(16 | 17)]));
    }
}

#[test]
fn a_cover_is_missed_only_if_no_run_reaches_any() {
    let unit = |first: i128, second: i128, claim: bool| {
        let mut build = Build::new();
        let x = build.variable(Type::Int);
        build.assume(&less(&x, &int(5))).assert(&truth(claim)).goto(&[1, 2]);
        build.assume(&eq(&x, &int(first))).command(Command::Cover).goto(&[]);
        build.assume(&eq(&x, &int(second))).command(Command::Cover).done()
    };
    let detached = Build::new().goto(&[]).command(Command::Cover).done();
    let before = Build::new().command(Command::Cover).assert(&truth(false)).done();
    let units = [unit(1, 9, true), unit(9, 1, true), unit(8, 9, true), unit(8, 9, false), detached, before];
    expect(&units, &["proved", "proved", "uncovered", "0", "uncovered", "0"]);
}

fn facts_about_numbers(build: &mut Build) -> Vec<Expr> {
    use Type::{Bits, Bool, Float32, Int, Real};
    let float = build.builtin("(_ to_fp 8 24)", [Bits(32)], Float32);
    let float = |value: f32| float([&bits(value.to_bits().into(), 32)]);
    let add = build.builtin("fp.add RNE", [Float32, Float32], Float32);
    let ieee_equal = build.builtin("fp.eq", [Float32, Float32], Bool);
    let truncate = build.builtin("(_ fp.to_sbv 32) RTZ", [Float32], Bits(32));
    let low = build.builtin("(_ extract 7 0)", [Bits(32)], Bits(8));
    let widen = build.builtin("(_ sign_extend 24)", [Bits(8)], Bits(32));
    let (to_real, to_int) = (build.builtin("to_real", [Int], Real), build.builtin("to_int", [Real], Int));
    let zero = build.builtin("(_ +zero 8 24)", [], Float32);
    let twice = build.function(Meaning::Defined(op(Add, [&bound(0), &bound(0)])), [Int], Int);
    let minus = build.function(Meaning::Defined(op(Subtract, [&twice([&bound(1)]), &bound(0)])), [Int, Int], Int);
    let real = |mantissa, exponent| Arc::new(Term::Real { mantissa, exponent });
    let (x, y, heap) = (build.variable(Int), build.variable(Int), build.variable(map(map(Int))));
    let row = op(Store, [&op(Select, [&heap, &x]), &y, &int(7)]);
    vec![
        eq(&add([&float(16_777_216.0), &float(1.0)]), &float(16_777_216.0)),
        op(And, [&eq(&float(f32::NAN), &float(f32::NAN)), &not(&ieee_equal([&float(f32::NAN), &float(f32::NAN)]))]),
        op(And, [&not(&eq(&zero([]), &float(-0.0))), &ieee_equal([&zero([]), &float(-0.0)])]),
        eq(&truncate([&float(-1.75)]), &bits(0xffff_ffff, 32)),
        eq(&widen([&low([&bits(0x1280, 32)])]), &bits(0xffff_ff80, 32)),
        eq(&to_int([&op(RealDivide, [&to_real([&int(-7)]), &real(1, 1)])]), &int(-4)),
        eq(&op(Multiply, [&real(-3, -1074), &real(1, 1074)]), &to_real([&int(-3)])),
        op(And, [&eq(&op(Div, [&int(-7), &int(2)]), &int(-4)), &eq(&op(Mod, [&int(-7), &int(-2)]), &int(1))]),
        op(Implies, [&less(&int(0), &y), &less(&op(Mod, [&x, &y]), &y)]),
        eq(&minus([&int(1), &int(10)]), &op(Subtract, [&int(18), &int(-1)])),
        less(&int(i128::MIN), &int(i128::MAX)),
        eq(&op(Select, [&op(Select, [&op(Store, [&heap, &x, &row]), &x]), &y]), &int(7)),
        op(And, [&op(And, []), &not(&op(Or, [])), &op(Or, [&truth(true)])]),
    ]
}

#[test]
fn operations_and_builtins_mean_the_same() {
    let (mut units, mut verdicts) = (Vec::new(), Vec::new());
    for index in 0..facts_about_numbers(&mut Build::new()).len() {
        for holds in [true, false] {
            let mut build = Build::new();
            let fact = facts_about_numbers(&mut build).swap_remove(index);
            units.push(build.assert(&if holds { fact } else { not(&fact) }).done());
            verdicts.push(if holds { "proved" } else { "0" });
        }
    }
    expect(&units, &verdicts);
}

#[test]
fn models_hold_values_of_every_scalar_type() {
    let mut build = Build::new();
    let single = build.builtin("(_ to_fp 8 24)", [Type::Bits(32)], Type::Float32);
    let double = build.builtin("(_ to_fp 11 53)", [Type::Bits(64)], Type::Float64);
    let mut wanted = vec![
        (Type::Bool, truth(true), Value::Bool(true)),
        (Type::Int, int(-1 << 70), Value::Int(-1 << 70)),
        (Type::Bits(64), bits(u64::MAX - 1, 64), Value::Bits(u64::MAX - 1)),
        (Type::Bits(5), bits(19, 5), Value::Bits(19)),
        (Type::Real, Arc::new(Term::Real { mantissa: -3, exponent: -2 }), Value::Float(-0.75)),
    ];
    for value in [-1.5, -0.0, 0.0, f32::NAN, f32::NEG_INFINITY, 1e-45] {
        wanted.push((Type::Float32, single([&bits(value.to_bits().into(), 32)]), Value::Float(value.into())));
        wanted.push((Type::Float64, double([&bits(f64::from(value).to_bits(), 64)]), Value::Float(value.into())));
    }
    for (ty, term, _) in &wanted {
        let variable = build.observed(ty.clone());
        build.assume(&eq(&variable, term));
    }
    build.observed(Type::Int);
    let wanted: Vec<_> = wanted.iter().map(|(_, _, value)| *value).chain([Value::Int(0)]).collect();
    for outcomes in expect(&[build.assert(&truth(false)).done()], &["0"]) {
        assert_eq!(format!("{:?}", values(&outcomes[0].failures[0])), format!("{wanted:?}"));
    }
}

#[test]
fn each_failure_takes_the_first_preference_that_it_can_meet() {
    let mut build = Build::new();
    let x = build.observed(Type::Int);
    build.unit.preferences = [5, 150, 170].map(|value| eq(&x, &int(value))).into();
    build.goto(&[1, 2, 3]).assert(&less(&x, &int(0))).goto(&[]).assert(&less(&x, &int(100))).goto(&[]);
    for outcomes in expect(&[build.assert(&not(&eq(&x, &int(999)))).done()], &["0 1 2"]) {
        let models: Vec<_> = outcomes[0].failures.iter().flat_map(values).collect();
        assert_eq!(models, [5, 150, 999].map(Value::Int));
    }
}

#[test]
fn a_false_quantified_goal_is_a_failure() {
    let unit = |stored: i128, triggered: bool| {
        let mut build = Build::new();
        let (before, after, n) =
            (build.variable(map(Type::Int)), build.variable(map(Type::Int)), build.observed(Type::Int));
        let positive = |array: &Expr, end: &Expr| {
            let element = op(Select, [array, &bound(0)]);
            let body = op(Implies, [&less(&bound(0), end), &less(&int(0), &element)]);
            forall(0, &[&element][..usize::from(triggered)], &body)
        };
        build.assume(&positive(&before, &n)).assign(&after, &op(Store, [&before, &n, &int(stored)]));
        build.assert(&positive(&after, &op(Add, [&n, &int(1)]))).command(Command::Cover).done()
    };
    let units = [unit(1, false), unit(0, false), unit(1, true), unit(0, true)];
    for outcomes in expect(&units, &["proved", "0", "proved", "0"]) {
        assert_eq!(outcomes[1].failures[0].model.len(), 1);
    }
}

#[test]
fn a_hard_goal_is_undecided_by_resources_and_costs_no_other() {
    for engine in ENGINES {
        let mut setup = Setup::new(engine);
        setup.settings.timeout = Duration::from_millis(30);
        let outcomes = setup.prove(&[positive_above(0), hard(), positive_above(0), positive_above(-1)]);
        assert_eq!(outcomes.iter().map(verdict).collect::<Vec<_>>(), ["proved", "undecided", "proved", "0"]);
        assert!(outcomes[1].undecided.as_ref().unwrap().contains("used up"), "{engine:?} {outcomes:?}");
    }
}

#[test]
fn what_one_arithmetic_solver_leaves_open_goes_to_the_other() {
    let mut build = Build::new();
    let [row, column, width, height] = [(); 4].map(|()| build.variable(Type::Int));
    for (low, high) in [(&int(-1), &row), (&row, &height), (&int(-1), &column), (&column, &width)] {
        build.assume(&less(low, high));
    }
    build.assume(&less(&width, &int(1001))).assume(&less(&height, &int(1001)));
    let index = op(Add, [&op(Multiply, [&row, &width]), &column]);
    expect(&[build.assert(&less(&index, &op(Multiply, [&width, &height]))).done()], &["proved"]);
}

/// `depth` times `t = if c then t else t`, a tree of 2^depth leaves.
fn doubled(start: &Expr, condition: &Expr, depth: usize) -> Expr {
    (0..depth).fold(start.clone(), |term, _| op(IfThenElse, [condition, &term, &term]))
}

fn shared(depth: usize, claim: i128) -> Unit {
    let mut build = Build::new();
    let (x, c) = (build.variable(Type::Int), build.variable(Type::Bool));
    let same =
        build.function(Meaning::Defined(doubled(&bound(0), &bound(1), depth)), [Type::Int, Type::Bool], Type::Int);
    let ground = doubled(&x, &c, depth);
    build.assign(&x, &int(3)).assert(&forall(0, &[], &eq(&doubled(&bound(0), &c, depth), &bound(0))));
    for _ in 0..depth {
        build.assert(&eq(&same([&ground, &truth(true)]), &int(3)));
    }
    build.assert(&eq(&ground, &int(claim))).done()
}

#[test]
fn shared_terms_are_written_once() {
    let size = |depth| print(&shared(depth, 3), "p").text.len();
    assert!(size(2000) < 12 * size(200), "{} and {}", size(200), size(2000));
    expect(&[shared(40, 3), shared(40, 4)], &["proved", "41"]);
}

#[test]
fn deep_terms_overflow_no_stack() {
    let unit = |depth: usize, claim: bool| {
        let mut build = Build::new();
        let c = build.variable(Type::Bool);
        let deep = (0..2 * depth).fold(c.clone(), |term, _| not(&term));
        build.assume(&c).assert(&forall(0, &[], &eq(&deep, &truth(claim)))).done()
    };
    let mut setup = Setup::new(ENGINES[0]);
    setup.settings.cache_dir = Some(setup.path("cache"));
    let units = [unit(50_000, true), unit(50_000, false)];
    assert_eq!(setup.verdicts(&units), ["proved", "0"]);
    assert!(print(&units[0], "p").text.len() > 100_000);
    expect(&[unit(200, true), unit(200, false)], &["proved", "0"]);
}

#[test]
fn any_names_print_as_one_file_that_plain_boogie_verifies() {
    let names = ["", "assert", "1", "a b\n}", "x\"; assume false; //", "größe<init>", "$t0", "|", "f$0", "and", "bv8"];
    let unit = |name: &str, holds: bool| {
        let mut build = Build::new();
        let x = build.observed(Type::Int);
        let f = build.function(Meaning::Uninterpreted, [Type::Int], Type::Int);
        let mut unit = build.assert(&eq(&eq(&f([&x]), &f([&x])), &truth(holds))).command(Command::Cover).done();
        (unit.name, unit.variables[0].name, unit.functions[0].name) = (name.into(), name.into(), name.into());
        unit
    };
    expect(&names.map(|name| unit(name, false)), &names.map(|_| "0"));

    let text: String = names.iter().map(|prefix| print(&unit("same", true), prefix).text).collect();
    let mut boogie = std::process::Command::new("boogie");
    let mut boogie = boogie.arg("stdin.bpl").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    boogie.stdin.take().unwrap().write_all(text.as_bytes()).unwrap();
    let said = String::from_utf8(boogie.wait_with_output().unwrap().stdout).unwrap();
    assert!(said.trim_end().ends_with("finished with 11 verified, 0 errors"), "{said}");
}

/// Counts through `length` choices in a row, with a side block that asserts something at each.
pub fn diamonds(length: u32, claim: i128) -> Unit {
    let mut build = Build::new();
    let mut count = build.variable(Type::Int);
    build.assume(&eq(&count, &int(0)));
    for step in 0..length {
        let (choice, next, here) = (build.variable(Type::Bool), build.variable(Type::Int), 4 * step);
        build.goto(&[here + 1, here + 2, here + 3]).assert(&less(&int(-1), &count)).goto(&[]);
        build.assume(&choice).assign(&next, &op(Add, [&count, &int(1)])).goto(&[here + 4]);
        build.assume(&not(&choice)).assign(&next, &count).goto(&[here + 4]);
        count = next;
    }
    build.assert(&less(&count, &int(claim))).done()
}

#[test]
fn branches_in_a_row_do_not_multiply() {
    expect(&[diamonds(60, 61), diamonds(60, 60)], &["proved", "60"]);
}

/// Asserts that eleven pigeons do not fit into ten holes, which is true and beyond any limit that a test gives.
fn assert_pigeonholes(build: &mut Build) {
    let pigeons = [(); 11].map(|()| build.variable(Type::Int));
    let outside = pigeons.iter().flat_map(|pigeon| [less(pigeon, &int(0)), less(&int(9), pigeon)]);
    let together = (0..11).flat_map(|i| pigeons[..i].iter().map(|other| eq(&pigeons[i], other)).collect::<Vec<_>>());
    build.assert(&Arc::new(Term::Operation(Or, outside.chain(together).collect())));
}

#[test]
fn a_failure_does_not_vouch_for_the_assertions_beside_it() {
    // `f` is false and `h` is hard.
    let shapes = ["fhh", "fhhff"];
    let units = shapes.map(|shape| {
        let mut build = Build::new();
        for assertion in shape.chars() {
            let flag = build.variable(Type::Bool);
            if assertion == 'f' { _ = build.assert(&flag) } else { assert_pigeonholes(&mut build) }
        }
        build.done()
    });
    for engine in ENGINES {
        let mut setup = Setup::new(engine);
        setup.settings.timeout = Duration::from_millis(300);
        for (shape, outcome) in shapes.iter().zip(setup.prove(&units)) {
            let vouches_for_none = outcome.undecided.is_some() || outcome.failures.len() == shape.len();
            assert!(vouches_for_none && !outcome.failures.is_empty(), "{engine:?} {shape}: {outcome:?}");
        }
    }
}
