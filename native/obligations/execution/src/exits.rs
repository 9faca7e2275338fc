//! The exits of the code under proof.

use crate::walk::{Ending, Exit};
use crate::{Code, Event, Execution, Run, Site};
use byteback_classfile::Name;
use byteback_hierarchy::Result;
use byteback_logic::Outcome;
use byteback_model::{Finding, FindingKind, Position};
use byteback_proof::{Milestone, Shown};
use byteback_vimp::{Expr, Sort};

pub struct Departure {
    pub outcome: Outcome,
    /// One `return`, or the sites from which one exception may be.
    pub ways: Vec<Way>,
    pub shown: Shown,
    /// The names of the methods whose models are part of the body.
    pub modelled: Vec<String>,
}

impl Departure {
    pub fn is_exceptional(&self) -> bool {
        self.ways[0].thrown.is_some()
    }
}

/// One way to come to an exit.
pub struct Way {
    pub taken: Expr,
    pub position: Position,
    /// `None` for a `return`.
    pub thrown: Option<Site>,
    /// The library's calls that the exception is from.
    pub(crate) within: Vec<Name>,
}

impl Way {
    /// "`NullPointerException`", or "an exception from `read`".
    pub fn exception(&self) -> String {
        let Some(Site { class, callee, .. }) = &self.thrown else { return String::new() };
        let class = class.as_ref().map_or("an exception".to_owned(), |class| format!("`{class}`"));
        callee.as_ref().map_or(class.clone(), |callee| format!("{class} from {callee}"))
    }

    /// "returns", or "throws `NullPointerException` at line 7".
    pub fn action(&self) -> String {
        let line = self.position.line.map_or(String::new(), |line| format!(" at line {line}"));
        if self.thrown.is_some() { format!("throws {}{line}", self.exception()) } else { "returns".to_owned() }
    }

    /// What a finding says at the position.
    pub fn label(&self) -> String {
        match self.thrown {
            Some(_) => format!("{} may be thrown here", self.exception()),
            None => "this exit breaks it".to_owned(),
        }
    }

    pub fn finding(&self, kind: FindingKind, subject: &str, message: String) -> Finding {
        let subject = format!("{subject} {}", self.exception().replace('`', "")).trim().to_owned();
        let within = self.within.iter().map(Name::to_string).collect();
        Finding { subject, within, label: self.label(), ..Finding::new(kind, self.position.clone(), message) }
    }
}

impl Execution<'_> {
    pub(crate) fn depart(&mut self, run: &Run, exit: Exit) -> Result<()> {
        let state = &mut self.logic.state;
        state.resume(exit.point);
        if run.is_root {
            state.reach(Milestone::Exit);
        }
        let (heap, mut shown) = (state.heap(), Shown::new());
        let (result, exception, ways) = match exit.ending {
            Ending::Return(result, position) => {
                let result = result.map(|result| state.named("result", result));
                let typed = run.method.signature.result.clone().zip(result.clone());
                shown.extend(typed.map(|(ty, result)| ("result".to_owned(), ty, result)));
                (
                    result,
                    Expr::null(),
                    vec![Way { taken: Expr::bool(true), position, thrown: None, within: Vec::new() }],
                )
            }
            Ending::Throw(exception, origins) => {
                (self.unspecified_result(run)?, exception, self.sites.ways_of(&origins).collect())
            }
        };
        let blocks = if let Code::Body(activation, _) = run.code { &activation.body.blocks[..] } else { &[] };
        let mut names: Vec<&Name> =
            blocks.iter().filter_map(|each| Some(&each.modelled.as_ref()?.method.name)).collect();
        names.dedup();
        let modelled = names.into_iter().map(Name::to_string).collect();
        self.tell(&Event::Exit(&Departure { outcome: Outcome { heap, result, exception }, ways, shown, modelled }))
    }

    /// What a postcondition sees for the result when there is none.
    fn unspecified_result(&mut self, run: &Run) -> Result<Option<Expr>> {
        let is_read = run.contract.declarations().flat_map(|each| &each.ensures).any(|each| each.takes_result);
        let Some(ty) = run.method.signature.result.as_ref().filter(|_| is_read) else { return Ok(None) };
        let value = self.logic.state.scalar("unspecified", Sort::of(ty));
        let fact = self.logic.typed(&value, ty, self.logic.state.heap())?;
        self.logic.state.assume(fact);
        Ok(Some(value))
    }
}
