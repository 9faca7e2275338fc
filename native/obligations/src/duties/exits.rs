//! The obligations at each exit: `@Return`, `@Raise` and `@Ensure`.

use super::promise;
use crate::code::{Ending, Exit, Site};
use crate::specs::{Invocation, Outcome};
use crate::state::Shown;
use crate::{Builder, Command, Milestone};
use byteback_classfile::Type;
use byteback_contracts::{Case, Declaration, Predicate};
use byteback_hierarchy::{MethodId, Result, simple_name};
use byteback_model::{Finding, FindingKind, Position};
use byteback_vimp::{Expr, Sort};
use std::sync::Arc;

const NO_RESULT: &str = "`@Ensure` also holds when a method throws, and then the result is unspecified: rule the \
                         exception out, or give the predicate a last parameter `Throwable e` and test `isVoid(e)`";

/// A case of the contract, with its conditions as they were on entry.
pub struct OwedCase {
    declaration: Arc<Declaration>,
    applies: Expr,
    must_return: Vec<Expr>,
    must_raise: Vec<Expr>,
}

/// One way to come to an exit.
pub struct Way {
    pub taken: Expr,
    pub position: Position,
    /// `None` for a `return`.
    pub thrown: Option<Site>,
}

impl Way {
    /// "`NullPointerException`", or "an exception from `read`".
    fn exception(&self) -> String {
        let Some(Site { class, callee, .. }) = &self.thrown else { return String::new() };
        let class = class.as_ref().map_or("an exception".to_owned(), |class| format!("`{class}`"));
        callee.as_ref().map_or(class.clone(), |callee| format!("{class} from {callee}"))
    }

    /// "returns", or "throws `NullPointerException` at line 7".
    pub fn action(&self) -> String {
        let line = self.position.line.map_or(String::new(), |line| format!(" at line {line}"));
        if self.thrown.is_some() { format!("throws {}{line}", self.exception()) } else { "returns".to_owned() }
    }

    pub fn finding(&self, kind: FindingKind, subject: &str, message: String) -> Finding {
        let label = if self.thrown.is_some() {
            format!("{} may be thrown here", self.exception())
        } else {
            "this exit breaks it".to_owned()
        };
        let subject = format!("{subject} {}", self.exception().replace('`', "")).trim().to_owned();
        Finding { subject, label, ..Finding::new(kind, self.position.clone(), message) }
    }
}

fn name_of(when: Option<&Predicate>) -> &str {
    when.map_or("", |predicate| &predicate.method.name)
}

fn on_condition(when: Option<&Predicate>) -> String {
    when.map_or(String::new(), |predicate| format!(" when `{}` holds", predicate.method.name))
}

impl Builder<'_> {
    pub(super) fn owed_case(&mut self, case: &Case, invocation: &Invocation) -> Result<OwedCase> {
        let declaration = case.declaration.clone();
        let applies = self.case_applies(case, invocation)?;
        let mut on_entry = |when: &Option<Predicate>| {
            let holds = applies.and(&self.condition(when.as_ref(), invocation)?);
            Ok(self.graph.named("when", holds))
        };
        let must_return = declaration.returns.iter().map(&mut on_entry).collect::<Result<_>>()?;
        let must_raise = declaration.raises.iter().map(|(_, when)| on_entry(when)).collect::<Result<_>>()?;
        Ok(OwedCase { applies: self.graph.named("applies", applies), declaration, must_return, must_raise })
    }

    pub(super) fn check_exits(
        &mut self,
        method: &MethodId,
        cases: &[OwedCase],
        invocation: &Invocation,
        exits: Vec<Exit>,
        is_root: bool,
    ) -> Result<()> {
        let result_type = method.signature.result.as_ref();
        let reads_result =
            cases.iter().flat_map(|case| &case.declaration.ensures).any(|predicate| predicate.takes_result);
        for Exit { point, ending } in exits {
            self.resume(point);
            if is_root {
                self.graph.emit(Command::Reach(Milestone::Exit));
            }
            let mut shown = Shown::new();
            let (result, exception, ways) = match ending {
                Ending::Return(result, position) => {
                    let result = result.map(|result| self.graph.named("result", result));
                    shown.extend(
                        result_type
                            .zip(result.as_ref())
                            .map(|(ty, result)| ("result".to_owned(), ty.clone(), result.clone())),
                    );
                    (result, Expr::null(), vec![Way { taken: Expr::bool(true), position, thrown: None }])
                }
                Ending::Throw(exception, origins) => {
                    let site = |index: &usize| (origins.is_from(*index), self.calls.sites[*index].clone());
                    let ways = origins
                        .sites
                        .iter()
                        .map(site)
                        .map(|(taken, site)| Way { taken, position: site.position.clone(), thrown: Some(site) })
                        .collect();
                    let unspecified =
                        result_type.filter(|_| reads_result).map(|ty| self.graph.scalar("unspecified", Sort::of(ty)));
                    if let Some((value, ty)) = unspecified.as_ref().zip(result_type) {
                        let fact = self.typed(value, ty, self.heap)?;
                        self.graph.assume(fact);
                    }
                    (unspecified, exception, ways)
                }
            };
            let outcome = Outcome { heap: self.heap, result, exception };
            self.restore_invariants(&ways)?;
            for case in cases {
                self.check_outcome(case, &outcome, &ways, &shown)?;
            }
            for case in cases {
                self.check_postconditions(case, cases, invocation, &outcome, &ways, &shown)?;
            }
        }
        Ok(())
    }

    pub(super) fn assert_each_way(
        &mut self,
        holds: Expr,
        ways: &[Way],
        shown: &Shown,
        finding: impl Fn(&Way) -> Finding,
    ) -> Result<()> {
        let holds = if ways.len() > 1 { self.graph.named("holds", self.graph.simplified(&holds)) } else { holds };
        ways.iter().try_for_each(|way| self.assert_aside(&way.taken.implies(&holds), shown.clone(), || finding(way)))
    }

    fn check_outcome(&mut self, case: &OwedCase, outcome: &Outcome, ways: &[Way], shown: &Shown) -> Result<()> {
        let (declaration, name) = (&case.declaration, self.duty.name.clone());
        let has_returned = Expr::bool(ways[0].thrown.is_none());
        for (when, must_return) in declaration.returns.iter().map(Option::as_ref).zip(&case.must_return) {
            self.assert_each_way(must_return.implies(&has_returned), ways, shown, |way| {
                let message = format!("{name} must return{}, but may throw {}", on_condition(when), way.exception());
                Finding {
                    promise: Some(promise(&declaration.source, "Return", when)),
                    ..way.finding(FindingKind::Return, name_of(when), message)
                }
            })?;
        }
        for ((class, when), must_raise) in declaration.raises.iter().zip(&case.must_raise) {
            let is_promised = self.instance_of(&outcome.exception, class, self.heap)?;
            let (class, when) = (if let Type::Class(class) = class { simple_name(class) } else { "" }, when.as_ref());
            self.assert_each_way(must_raise.implies(&is_promised), ways, shown, |way| {
                let instead =
                    if way.thrown.is_some() { format!("throw {}", way.exception()) } else { "return".to_owned() };
                let message = format!("{name} must throw `{class}`{}, but may {instead}", on_condition(when));
                let subject = format!("{class} {}", name_of(when));
                Finding {
                    promise: Some(promise(&declaration.source, "Raise", when)),
                    ..way.finding(FindingKind::Raise, subject.trim(), message)
                }
            })?;
        }
        Ok(())
    }

    fn check_postconditions(
        &mut self,
        case: &OwedCase,
        all: &[OwedCase],
        invocation: &Invocation,
        outcome: &Outcome,
        ways: &[Way],
        shown: &Shown,
    ) -> Result<()> {
        let name = self.duty.name.clone();
        for predicate in &case.declaration.ensures {
            let lacks_result = ways[0].thrown.is_some() && predicate.takes_result;
            let mut applies = case.applies.clone();
            if lacks_result {
                // An exception that `@Return` forbids has its own finding; that it leaves no result is no news.
                applies =
                    applies.and(&Expr::either(all.iter().flat_map(|case| case.must_return.iter().cloned())).not());
            }
            if self.graph.simplified(&applies).is_false() {
                continue;
            }
            let holds = applies.implies(&self.holds(predicate, invocation, Some(outcome))?);
            self.assert_each_way(holds, ways, shown, |way| {
                let message =
                    format!("postcondition `{}` may not hold when {name} {}", predicate.method.name, way.action());
                let mut finding = way.finding(FindingKind::Postcondition, &predicate.method.name, message);
                finding.promise = Some(promise(&case.declaration.source, "Ensure", Some(predicate)));
                if lacks_result && !predicate.takes_exception {
                    finding.help.push(NO_RESULT.to_owned());
                }
                finding
            })?;
        }
        Ok(())
    }
}
