//! Follows what instances own, and the object under construction, through variables and calls.
//!
//! A reference is followed while it is in a variable, or in an array or collection that the code has just made.
//! Anywhere else it counts as kept, and may be used by any code from then on. `docs/class-invariants.md` has the rules.

mod calls;
mod flow;
mod holdings;
mod library;
mod moves;
mod origins;
mod summary;

pub use origins::Part;

use crate::Program;
use byteback_classfile::Class;
use byteback_hierarchy::{Memo, MethodId, Result};
use byteback_reads::capture;
use byteback_vimp::{BlockId, Body, Expr};
use origins::{Origin, Origins, only};
use rustc_hash::FxHashMap;
use std::cell::RefCell;
use std::collections::BTreeSet;
use std::sync::Arc;
use summary::{Summary, new_at};

/// A block, and the index of a statement in it. The block's end comes after its last statement.
pub type Spot = (BlockId, usize);

/// What the statements of one body do to the references that are followed.
#[derive(Default)]
pub struct Aliasing {
    steps: FxHashMap<Spot, Step>,
}

#[derive(Default)]
pub struct Step {
    pub concerns: Vec<Concern>,
    /// For a call, what each argument may be or hold.
    pub arguments: Vec<Reach>,
    /// Whether the first parameter may have been kept, here or on the way here.
    pub has_kept_receiver: bool,
}

/// The references that are followed, among those that a value may be or hold.
#[derive(Clone, Default)]
pub struct Reach {
    pub parameters: BTreeSet<usize>,
    pub parts: BTreeSet<Part>,
}

/// Each `Expr` is an operand of the statement.
pub enum Concern {
    /// The operand may be the part, or a view of it, or the array that has it as a row, and the part may be written.
    Written(Part, Expr),
    /// As `Written`, but only if the callee does not keep to a frame.
    Disturbed(Part, Expr),
    /// These may be given to unknown code, if the callee does not keep to a frame.
    HandedOn(Reach),
    /// The part goes where it cannot be followed.
    Lost(Part, Route),
    /// What becomes the part may be someone else's too. It is the operand, or else something that the operand holds.
    Shared(Part, Option<Expr>),
}

#[derive(Clone)]
pub enum Route {
    Stored,
    Captured,
    /// By a callee, as messages name it.
    Kept(String),
    /// A callee may put rows into it that are not known to be new.
    Filled(String),
    /// To code that is not verified.
    Returned,
}

impl Aliasing {
    pub fn at(&self, spot: Spot) -> Option<&Step> {
        self.steps.get(&spot)
    }

    pub fn concerns(&self) -> impl Iterator<Item = (Spot, &Concern)> {
        self.steps.iter().flat_map(|(spot, step)| step.concerns.iter().map(|concern| (*spot, concern)))
    }
}

#[derive(Default)]
pub(crate) struct Tables {
    of_methods: Memo<MethodId, Result<Arc<Aliasing>>>,
    summaries: Memo<MethodId, Arc<Summary>>,
}

/// A body to follow references through.
#[derive(Clone, Copy)]
pub struct Subject<'a> {
    pub class: &'a Arc<Class>,
    /// `None` for an adapter, which unknown code calls.
    pub method: Option<&'a MethodId>,
    pub body: &'a Body,
}

impl<'a> Subject<'a> {
    pub fn of(method: &'a MethodId, body: &'a Body) -> Subject<'a> {
        Subject { class: &method.class, method: Some(method), body }
    }
}

impl Program {
    pub fn aliasing(&self, subject: Subject) -> Result<Arc<Aliasing>> {
        let analyse = || {
            let (analysed, reads) = capture(|| {
                // Whoever gets the summary has not read the body, as the caller here has.
                drop(subject.method.map(|method| self.body(method)));
                flow::analyse(self, subject, &mut |callee| self.summary(callee))
            });
            reads.note();
            let (aliasing, summary) = analysed?;
            if let Some(method) = subject.method {
                self.aliasing.summaries.insert(method.clone(), Arc::new(summary), &reads);
            }
            Ok(Arc::new(aliasing))
        };
        subject.method.map_or_else(analyse, |method| self.aliasing.of_methods.get_or(method, analyse))
    }

    /// Those that a method with a visible body may give, or give a new container of.
    pub(crate) fn parts_returned_by(&self, method: &MethodId) -> BTreeSet<Part> {
        let part = |origin: &Origin| if let Origin::Owned(part) = origin { Some(part.clone()) } else { None };
        self.summary(method).result.iter().flatten().filter_map(part).collect()
    }

    /// What a method with a visible body does to its arguments: the least solution for it and all that it calls.
    fn summary(&self, method: &MethodId) -> Arc<Summary> {
        // Each method is analysed last with the final summaries of its callees, so that analysis is its aliasing.
        let latest = RefCell::new(FxHashMap::default());
        let solution = crate::fixpoint::solve(&self.aliasing.summaries, method, |method, so_far, lookup| {
            let analysed = self.body(method).and_then(|body| flow::analyse(self, Subject::of(method, &body), lookup));
            let (aliasing, mut found) = match analysed {
                Ok((aliasing, summary)) => (Ok(Arc::new(aliasing)), summary),
                Err(obstacle) => (Err(obstacle), self.summary_of_unreadable(method)),
            };
            if self.hierarchy.is_subject(&method.class.name) {
                latest.borrow_mut().insert(method.clone(), aliasing);
            }
            found.include(so_far);
            found
        });
        for (method, found) in latest.take() {
            let (_, reads) = capture(|| self.aliasing.summaries.get(&method));
            drop(self.aliasing.of_methods.insert(method, found, &reads));
        }
        solution
    }

    /// A verified method that cannot be analysed has a verdict that says so. A dependency's has none, and may give
    /// whatever the dependencies' instances own.
    fn summary_of_unreadable(&self, method: &MethodId) -> Summary {
        let mut summary = Summary::unknown(method);
        if !self.hierarchy.is_subject(&method.class.name) {
            let parts = self.all_parts().filter(|part| !self.hierarchy.is_subject(&part.field.class.name));
            let given: Origins = parts.map(Origin::Owned).chain([Origin::Other]).collect();
            summary.may_give(&[&given | &only(new_at(0)), given]);
        }
        summary
    }
}
