//! The contract that a method's header states, once each condition has become a method of its own.

use crate::{HeaderLine, Method, Name};

/// The class whose methods state contracts in the body.
pub const SPEC: &str = "byteback/Spec";
/// Ends the name of each condition's method. No class file may have such a name.
pub const CONDITION_MARK: &str = "(...)";

/// An index into the class's methods. That method takes the parameters of the one whose header it is from.
pub type Condition = usize;

#[derive(Clone, Debug, Default, Hash)]
pub struct Clauses {
    /// Where the header starts.
    pub line: HeaderLine,
    pub requires: Vec<Condition>,
    /// Each may also take the result.
    pub ensures: Vec<Condition>,
    pub raises: Vec<(Name, Condition)>,
    /// What may be thrown besides, perhaps only on a condition.
    pub may_raise: Vec<(Name, Option<Condition>)>,
    /// Each reads one location.
    pub modifies: Option<Vec<Condition>>,
    /// The parts of `decreases`. Each gives a `long`.
    pub measure: Vec<Condition>,
    pub fault: Option<Fault>,
}

/// Why a header cannot be read.
#[derive(Clone, Debug, Hash)]
pub struct Fault {
    pub line: u32,
    pub problem: String,
    pub remedy: String,
}

impl Clauses {
    pub fn conditions_mut(&mut self) -> impl Iterator<Item = &mut Condition> {
        let raises = self.raises.iter_mut().map(|(_, when)| when);
        let may_raise = self.may_raise.iter_mut().flat_map(|(_, when)| when);
        let listed = [&mut self.requires, &mut self.ensures, &mut self.measure].into_iter().chain(&mut self.modifies);
        listed.flatten().chain(raises).chain(may_raise)
    }
}

impl Method {
    /// The call in a header that this method was made from, such as `requires`.
    pub fn clause(&self) -> Option<&str> {
        self.name.split_once(CONDITION_MARK).map(|(clause, _)| clause)
    }
}
