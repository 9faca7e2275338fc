//! The limits and options under which both engines run Z3.

use byteback_boogie::Unit;
use std::time::Duration;

/// A way for Z3 to search. Each decides goals that the other leaves open.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tuning {
    /// Follows the program's paths in order, with the older arithmetic solver. The faster on ordinary methods.
    Paths,
    /// Follows conflicts, with the newer arithmetic solver. The stronger on products, remainders and bits.
    Numbers,
}

impl Tuning {
    /// Spelt as Boogie 2.4.1 spells them, since only then do they replace its own.
    pub fn options(self) -> [(&'static str, &'static str); 7] {
        let (case_split, arithmetic) = if self == Tuning::Paths { ("3", "2") } else { ("1", "6") };
        [
            ("AUTO_CONFIG", "false"),
            // E-matching gives up quickly on a false quantified goal; model-based instantiation runs into the limit.
            ("smt.MBQI", "false"),
            ("smt.QI.EAGER_THRESHOLD", "10"),
            ("smt.DELAY_UNITS", "true"),
            // Counterexamples stay near zero.
            ("smt.ARITH.RANDOM_INITIAL_VALUE", "false"),
            ("smt.CASE_SPLIT", case_split),
            ("smt.arith.solver", arithmetic),
        ]
    }
}

/// Z3 spends between one and five million in a second on a current core.
const RESOURCES_PER_SECOND: f64 = 4e6 / 3.0;
const QUICK_RESOURCES: u32 = 300_000;
/// Boogie multiplies its time limit by 1000 in 32 bits.
const LONGEST: Duration = Duration::from_secs(7 * 24 * 3600);

/// The solver's work that a timeout allows.
pub fn resources(timeout: Duration) -> u32 {
    (timeout.min(LONGEST).as_secs_f64() * RESOURCES_PER_SECOND).clamp(1e3, f64::from(i32::MAX)) as u32
}

pub fn out_of_resources(timeout: Duration) -> String {
    format!("the solver used up the work that a timeout of {} s allows", timeout.as_secs_f64())
}

#[derive(Clone, Copy, Debug)]
pub struct Limits {
    timeout: Duration,
    /// For all tries together, in the units of Z3's `rlimit`.
    pub whole: u32,
    /// For each of up to three long tries.
    pub long: u32,
    /// For a first try, and for questions that can go unanswered: covers and preferences.
    pub quick: u32,
    /// For one unit. Generous, so that on a busy machine the resource limit still comes first.
    pub wall_clock: Duration,
}

impl Limits {
    pub fn new(timeout: Duration) -> Self {
        let (timeout, whole) = (timeout.min(LONGEST), resources(timeout));
        let wall_clock = 2 * timeout + Duration::from_secs(5);
        Limits { timeout, whole, long: whole / 4, quick: QUICK_RESOURCES.min(whole / 4), wall_clock }
    }

    /// Under a unit's own limit, one try may get most of it. None is 0, which Z3 takes for no limit.
    pub fn of(self, unit: &Unit) -> Self {
        let whole = unit.limit.map_or(self.whole, |limit| limit.clamp(3, self.whole));
        let most = whole - whole / 3;
        Limits { whole, long: self.long.min(most), quick: self.quick.min(most), ..self }
    }

    /// All that bears on an outcome, for the cache's key.
    pub fn describe(&self) -> String {
        format!("{self:?} {:?} {:?}", Tuning::Paths.options(), Tuning::Numbers.options())
    }

    pub fn out_of_resources(&self) -> String {
        out_of_resources(self.timeout)
    }

    pub fn out_of_time(&self) -> String {
        format!("the solver ran out of time (the timeout is {} s)", self.timeout.as_secs_f64())
    }
}
