//! The resources that Boogie lets Z3 spend.

use crate::agreement::diamonds;
use crate::build::*;
use crate::setup::*;
use byteback_boogie::Unit;
use byteback_model::EngineChoice::Boogie;

fn within(limit: u32, unit: Unit) -> Unit {
    Unit { limit: Some(limit), ..unit }
}

#[test]
fn boogie_keeps_each_unit_to_its_own_limit() {
    let units = [
        within(9000, hard()),
        within(3000, diamonds(20, 21)),
        diamonds(20, 21),
        within(0, positive_above(0)),
        within(30_000, positive_above(0)),
    ];
    let outcomes = Setup::new(Boogie).prove(&units);
    let verdicts: Vec<_> = outcomes.iter().map(verdict).collect();
    assert_eq!(verdicts, ["undecided", "undecided", "proved", "undecided", "proved"], "{outcomes:?}");
    assert!(outcomes.iter().flat_map(|it| &it.undecided).all(|reason| reason.contains("used up")), "{outcomes:?}");
    assert_eq!([0, 1, 3].map(|index| outcomes[index].spent), [9000, 3000, 0]);
    assert!((1..10_000).contains(&outcomes[4].spent), "{outcomes:?}");
}

#[test]
fn a_boogie_that_multiplies_limits_is_asked_for_a_thousandth() {
    for (version, option, attribute) in
        [("3.0.5.0", "/rlimit:300 ", "{:rlimit 40}"), ("3.0.6.0", "/rlimit:300000 ", "{:rlimit 40000}")]
    {
        let mut setup = Setup::new(Boogie);
        setup.fake(&format!(
            "[ $1 = /version ] && exec echo Boogie program verifier version {version}\n{{ echo \"$@\"; cat; }} >> asked"
        ));
        setup.try_prove(&[within(60_000, positive_above(0))]).unwrap_err();
        let asked = std::fs::read_to_string(setup.path("asked")).unwrap();
        assert!(asked.contains(option) && asked.contains(attribute), "{asked}");
    }
}
