//! Where runs start: at a constructor, at a factory that calls a private one, or at a class initialiser.

use super::values::numbered;
use super::{Cell, Lessons, Path, Run};
use crate::Program;
use crate::established::{Established, Snapshot};
use byteback_classfile::Class;
use byteback_hierarchy::{FieldId, MethodId};
use byteback_vimp::{Expr, Sort};
use std::collections::BTreeSet;
use std::sync::Arc;

const MAX_RUNS: usize = 12;
const MAX_SNAPSHOTS: usize = 32;

pub struct Outcome {
    pub(in crate::established) snapshots: Vec<Snapshot>,
    pub contracts: BTreeSet<MethodId>,
    /// The methods that can see the object half made.
    pub early: BTreeSet<MethodId>,
}

pub fn constructor(program: &Program, method: &MethodId) -> Option<Outcome> {
    repeat(program, &method.class, |run| {
        let (mut path, this) = (Path::default(), run.choose_subject());
        run.clear_fields(&mut path, &this, &method.class);
        let args = run.arguments(&mut path, method, Some(this));
        if let Some((mut path, _)) = run.follow(method, path, args, false).returned {
            run.let_out(&mut path);
        }
    })
}

/// For the instances of the class that the method makes at one instruction, which is in no loop.
pub fn factory(program: &Program, class: &Arc<Class>, method: &MethodId, instruction: usize) -> Option<Outcome> {
    repeat(program, class, |run| {
        // Until the subject is made, there is nothing to take a snapshot of.
        let mut path = Path { is_out: true, ..Path::default() };
        run.choose_subject();
        run.birth = Some(instruction);
        let args = run.arguments(&mut path, method, None);
        // What the factory does next, and what it returns, may yet change an array that the subject holds.
        if let Some((_, Some(result))) = run.follow(method, path, args, false).returned {
            run.limit(&result, 0);
        }
    })
}

pub fn initialiser(program: &Program, class: &Arc<Class>) -> Option<Established> {
    let Outcome { snapshots, contracts, .. } = repeat(program, class, |run| {
        let mut path = Path::default();
        for field in FieldId::all(class).filter(|field| field.access.is_static() && run.tracks(field)) {
            path.cells.insert(Cell::Static(field.clone()), Expr::default_of(Sort::of(&field.ty)));
        }
        let end = match program.initialiser(class) {
            Some(method) => run.follow(&method, path, Vec::new(), false).returned.map(|(path, _)| path),
            None => Some(path),
        };
        end.into_iter().for_each(|mut path| run.let_out(&mut path));
    })?;
    Some(Established { snapshots, contracts, ..Established::default() })
}

/// Runs until a run learns nothing new.
fn repeat(program: &Program, class: &Arc<Class>, perform: impl Fn(&mut Run)) -> Option<Outcome> {
    let mut lessons = Lessons::default();
    for _ in 0..MAX_RUNS {
        let mut run = Run::new(program, class, lessons.clone());
        perform(&mut run);
        if run.lessons == lessons {
            return (!run.is_lost && run.moments.len() <= MAX_SNAPSHOTS).then(|| run.finish());
        }
        lessons = run.lessons;
    }
    None
}

impl Run<'_> {
    fn choose_subject(&mut self) -> Expr {
        let subject = self.symbol(Sort::Ref);
        self.subject = subject.as_var();
        self.carriers.extend(self.subject);
        subject
    }

    /// Any arguments that meet the method's precondition.
    fn arguments(&mut self, path: &mut Path, method: &MethodId, receiver: Option<Expr>) -> Vec<Expr> {
        let mut args = Vec::from_iter(receiver);
        for ty in &method.argument_types()[args.len()..] {
            let arg = self.any(path, ty);
            if arg.sort == Sort::Ref {
                self.assume(path, &numbered(&arg, 0));
            }
            args.push(arg);
        }
        self.assume_precondition(path, method, &args);
        self.early.insert(method.clone());
        args
    }

    pub(super) fn assume_precondition(&mut self, path: &mut Path, method: &MethodId, args: &[Expr]) {
        let program = self.program;
        let contract = program.contracts.of(method).ok().filter(|contract| program.validate(contract).is_ok());
        let required = contract.map(|own| program.required(&own.precondition, method, args));
        if let Some(required) = required.filter(|required| !required.is_true()) {
            self.contracts.insert(method.clone());
            self.assume(path, &required);
        }
    }
}
