//! Finds all that an initialiser may run. It goes by instructions, so it also covers code that cannot be lifted.
//!
//! An initialiser has no arguments. So until it reads another class's static field it has only the objects that it
//! made, and a call can dispatch only to their classes.

mod calls;
mod promises;

use super::Extent;
use crate::roles::is_enum_member;
use crate::switch_tables::holds_switch_table;
use crate::{Program, is_boilerplate, predicate_callee};
use byteback_classfile::{CallSite, Class, Constant, FieldRef, Instruction, Type};
use byteback_hierarchy::{FieldId, MethodId, Result};
use byteback_vimp::{Callee, Sort};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeSet;
use std::sync::Arc;

/// 0 before the initialiser's first instruction, and `n + 1` from that of index `n` on.
pub(super) type Moment = usize;

#[derive(Default)]
pub(super) struct Reach {
    /// Each with the first moment at which it may run.
    pub methods: FxHashMap<MethodId, Moment>,
    /// The other initialisers that it may start.
    pub started: BTreeSet<MethodId>,
    /// The statics of other classes that it may write.
    pub writes: BTreeSet<FieldId>,
    pub is_open: bool,
    /// Whether a library may give it an immutable object that other code has made.
    pub recalls: bool,
    /// From when on unknown code may have run.
    pub unknown_from: Option<Moment>,
}

pub(super) struct Scan<'a> {
    program: &'a Program,
    /// The initialiser.
    root: Option<&'a MethodId>,
    /// Whether it takes in the initialisers that are started, and what the contracts on the way call.
    is_whole: bool,
    pub now: Moment,
    pub reach: Reach,
    scanned: FxHashSet<MethodId>,
    pending: Vec<MethodId>,
    made: Vec<Arc<Class>>,
    lambdas: Vec<Arc<CallSite>>,
    dispatched: FxHashSet<Callee>,
    /// A library method was called that may call back what it is handed.
    calls_back: bool,
}

impl<'a> Scan<'a> {
    /// Without a root it is for code that may have any object.
    pub fn new(program: &'a Program, root: Option<&'a MethodId>, is_whole: bool) -> Scan<'a> {
        let (scanned, pending, made, lambdas, dispatched) = Default::default();
        let reach = Reach { is_open: root.is_none(), ..Reach::default() };
        let mut scan = Scan {
            program,
            root,
            is_whole,
            now: 0,
            reach,
            scanned,
            pending,
            made,
            lambdas,
            dispatched,
            calls_back: false,
        };
        if let Some(root) = root {
            scan.mark(root);
            program.initialisers_of(&root.class).iter().for_each(|first| scan.start(first));
        }
        scan
    }

    pub fn alone(program: &Program, initialiser: &MethodId) -> Reach {
        let mut scan = Scan::new(program, Some(initialiser), false);
        scan.run(initialiser);
        scan.settle();
        scan.reach
    }

    /// Goes through the methods that were found so far, and those that they call.
    pub fn settle(&mut self) {
        while let Some(method) = self.pending.pop().filter(|_| self.is_whole || !self.reach.is_open) {
            match method.code() {
                Ok(Some(code)) => code.instructions.iter().for_each(|each| self.step(&method.class, each)),
                _ => self.run_unknown(),
            }
        }
    }

    pub fn step(&mut self, class: &Arc<Class>, instruction: &Instruction) {
        let outcome = match instruction {
            Instruction::New(made) => self.program.hierarchy.class(made).map(|made| self.construct(&made)),
            Instruction::GetStatic(field) => self.access(field, false),
            Instruction::PutStatic(field) => self.access(field, true),
            Instruction::Invoke(dispatch, callee) => self.invoke(Some(class), *dispatch, callee),
            Instruction::InvokeDynamic(site) => self.link(site),
            // Libraries get at an enum's constants through its class.
            Instruction::Constant(Constant::Class(Type::Class(named))) => {
                self.program.hierarchy.class(named).map(|named| {
                    MethodId::all(&named).filter(is_values).for_each(|values| self.run_static(&values));
                })
            }
            Instruction::Constant(Constant::Dynamic(_)) => return self.run_unknown(),
            _ => Ok(()),
        };
        outcome.unwrap_or_else(|_| self.run_unknown());
    }

    fn is_own(&self, class: &Class) -> bool {
        self.root.is_some_and(|root| root.class.name == class.name)
    }

    fn mark(&mut self, method: &MethodId) {
        if self.reach.methods.contains_key(method) {
            return;
        }
        self.reach.methods.insert(method.clone(), self.now);
        if self.is_whole {
            // The contract of a pure method is an axiom wherever a specification calls it.
            let (program, contracts) = (self.program, &self.program.contracts);
            let contract = contracts.of(method).unwrap_or_default();
            let own = contract.declarations().filter(|each| !each.is_shipped()).flat_map(|each| each.predicates());
            let invariants = contracts.invariants.iter().filter(|each| each.class.name == method.class.name);
            for predicate in own.chain(invariants.flat_map(|each| &each.predicate)) {
                let predicate = &predicate_callee(predicate);
                program.bodies_behind(predicate).iter().for_each(|body| self.mark(body));
                for callee in program.callees_behind(predicate).iter() {
                    self.mark(&callee.method);
                    // An override without a body stands in by its own contract.
                    let meaning = program.meaning(callee);
                    meaning.iter().flat_map(|each| each.opaque()).for_each(|opaque| self.mark(&opaque.method));
                }
            }
        }
    }

    /// The method's own body runs.
    pub fn run(&mut self, method: &MethodId) {
        self.mark(method);
        if self.program.hierarchy.is_system(&method.class.name) {
            return self.call_library(&Callee::direct(method));
        }
        if !method.access.is_abstract() && self.scanned.insert(method.clone()) {
            self.pending.push(method.clone());
        }
    }

    fn run_static(&mut self, method: &MethodId) {
        self.trigger(&method.class);
        if is_values(method) && !self.is_own(&method.class) {
            self.mark(method);
            self.obtain(&Type::Class(method.class.name.clone()));
        } else {
            self.run(method);
        }
    }

    fn run_unknown(&mut self) {
        self.reach.unknown_from.get_or_insert(self.now);
        self.open();
    }

    fn open(&mut self) {
        if !std::mem::replace(&mut self.reach.is_open, true) && self.is_whole {
            if self.calls_back {
                self.run_unknown();
            }
            self.dispatched.clone().iter().for_each(|callee| self.dispatch_to_any(callee));
            self.mark_adopted(|_| true);
        }
    }

    pub fn trigger(&mut self, class: &Arc<Class>) {
        if !self.is_own(class) {
            self.program.initialisers_of(class).iter().for_each(|initialiser| self.start(initialiser));
        }
    }

    fn start(&mut self, initialiser: &MethodId) {
        if self.is_own(&initialiser.class) || !self.reach.started.insert(initialiser.clone()) || !self.is_whole {
            return;
        }
        if self.program.extent(initialiser) == Extent::Open {
            self.open();
            self.run(initialiser);
        } else {
            let reach = self.program.reach_of(initialiser);
            reach.methods.keys().for_each(|method| self.mark(method));
            reach.started.iter().for_each(|next| self.start(next));
        }
    }

    fn access(&mut self, field: &FieldRef, is_write: bool) -> Result<()> {
        let field = self.program.hierarchy.resolve_field(field)?;
        self.trigger(&field.class);
        if self.is_own(&field.class) || holds_switch_table(&field) || self.program.is_inert_constant(&field) {
            return Ok(());
        }
        match (is_write, Sort::of(&field.ty)) {
            (true, Sort::Ref) => self.open(),
            (true, _) => drop(self.reach.writes.insert(field)),
            // Such a field may hold a string or the like that has only just been made.
            (false, Sort::Ref) if !self.program.is_fixed(&field) => self.open(),
            (false, _) => self.obtain(&field.ty),
        }
        Ok(())
    }

    /// A value that the initialiser did not make.
    fn obtain(&mut self, ty: &Type) {
        match self.program.immutable_classes(ty) {
            Some(classes) => classes.iter().for_each(|class| self.make(class)),
            // What fills a switch table only asks for ordinals.
            None if self.root.is_some_and(is_boilerplate) => {}
            None => self.open(),
        }
    }

    fn construct(&mut self, class: &Arc<Class>) {
        self.trigger(class);
        self.make(class);
    }
}

fn is_values(method: &MethodId) -> bool {
    is_enum_member(method) && &*method.name == "values"
}
