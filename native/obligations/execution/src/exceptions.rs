//! Exceptional control flow: implicit exceptions, and the way through the handlers.

use crate::walk::{Ending, Exit, Walk};
use crate::{Execution, Way};
use byteback_classfile::{Name, Type};
use byteback_hierarchy::{Result, simple_name};
use byteback_model::{Check, Finding, FindingKind, Position};
use byteback_proof::BlockId;
use byteback_vimp::{Expr, Sort};
use rustc_hash::FxHashMap;
use std::collections::BTreeSet;

/// Where an exception was first thrown.
#[derive(Clone, PartialEq)]
pub struct Site {
    pub position: Position,
    /// Its class's simple name, if that is known.
    pub class: Option<String>,
    /// The callee that it came out of, as messages name it.
    pub callee: Option<String>,
}

/// The sites that an exception may be from, as indices into the proof's, and a term that tells which.
#[derive(Clone)]
pub struct Origins {
    which: Expr,
    sites: BTreeSet<usize>,
}

#[derive(Default)]
pub struct Sites {
    /// Each with the library's calls that it is in.
    all: Vec<(Site, Vec<Name>)>,
    /// The names of the library's methods whose calls are under way, outermost first.
    pub(crate) within: Vec<Name>,
    /// Where the exceptions come from that compiler-made handlers hold.
    passed_on: FxHashMap<Expr, Origins>,
}

impl Sites {
    pub fn add(&mut self, site: Site) -> Origins {
        match self.all.last_mut() {
            Some((last, within)) if *last == site => within.extend_from_slice(&self.within),
            _ => self.all.push((site, self.within.clone())),
        }
        Origins { which: Expr::int(self.all.len() as i32 - 1), sites: BTreeSet::from([self.all.len() - 1]) }
    }

    /// One for each site that the exception may be from.
    pub fn ways_of(&self, origins: &Origins) -> impl Iterator<Item = Way> {
        origins.sites.iter().map(|index| {
            let ((site, within), taken) = (self.all[*index].clone(), origins.which.same(&Expr::int(*index as i32)));
            Way { taken, position: site.position.clone(), thrown: Some(site), within }
        })
    }
}

fn label_of(check: Check) -> &'static str {
    match check {
        Check::Null => "a reference here may be null",
        Check::Bounds => "an index here may be out of bounds",
        Check::Divide => "a divisor here may be zero",
        Check::Cast => "a cast here may fail",
        Check::NegativeSize => "a length here may be negative",
        Check::ArrayStore => "the array may be of a subclass that cannot hold this",
    }
}

impl Execution<'_> {
    pub(crate) fn check(&mut self, walk: &mut Walk, check: Check, holds: &Expr) -> Result<bool> {
        let (class, label) = (check.exception(), label_of(check));
        let holds = self.logic.state.simplified(holds);
        if let Some(callee) = walk.modelled_name() {
            return self.raise_unless(walk, &holds, class, Some(&callee));
        }
        if !walk.activation.implicit.contains(&check) {
            self.logic.state.ledger.ignores_implicit |= !holds.is_true();
            self.logic.state.assume(holds);
            return Ok(true);
        }
        if self.program.semantics.strict && walk.activation.is_own {
            let name = simple_name(class);
            self.logic.state.assert(&holds, Vec::new(), || Finding {
                subject: name.to_owned(),
                label: label.to_owned(),
                ..Finding::new(FindingKind::ImplicitException, walk.position(), format!("`{name}` may be thrown"))
            });
            return Ok(true);
        }
        self.raise_unless(walk, &holds, class, None)
    }

    /// The JVM throws an exception of exactly this class unless the condition holds. False if it never holds.
    pub(crate) fn raise_unless(
        &mut self,
        walk: &mut Walk,
        holds: &Expr,
        class: &str,
        callee: Option<&str>,
    ) -> Result<bool> {
        if holds.is_true() {
            return Ok(true);
        }
        let from = self.logic.state.here();
        if self.logic.state.branch(from, &holds.not()) {
            self.logic.state.guard(holds.not(), true);
            // It need not be new: HotSpot throws one shared instance from hot code.
            self.logic.state.let_time_pass();
            let exception = self.logic.state.scalar("exception", Sort::Ref);
            self.logic.state.assume_class(&exception, &Type::class(class));
            self.logic.state.assume_exists(&exception);
            let class = Some(simple_name(class).to_owned());
            let origins = self.sites.add(Site { position: walk.position(), class, callee: callee.map(str::to_owned) });
            self.raise(walk, exception, origins)?;
        }
        Ok(self.logic.state.branch(from, holds))
    }

    pub(crate) fn throw(&mut self, walk: &mut Walk, exception: Expr) -> Result<()> {
        let origins = self.sites.passed_on.get(&exception).cloned().unwrap_or_else(|| {
            let class = self.class_name(&exception);
            self.sites.add(Site { position: walk.position(), class, callee: walk.modelled_name() })
        });
        self.raise(walk, exception, origins)
    }

    pub(crate) fn class_name(&self, exception: &Expr) -> Option<String> {
        if let Some(Type::Class(class)) = self.logic.state.exact_class(exception) {
            Some(simple_name(class).to_owned())
        } else {
            None
        }
    }

    /// Leads the current path to the first handler that takes the exception, or out of the body.
    pub(crate) fn raise(&mut self, walk: &mut Walk, exception: Expr, origins: Origins) -> Result<()> {
        for handler in &walk.activation.body.blocks[walk.block].handlers {
            let catches = match &handler.class {
                Some(class) => self.logic.instance_of(&exception, &Type::Class(class.clone()))?,
                None => Expr::bool(true),
            };
            let from = self.logic.state.here();
            if self.logic.state.branch(from, &catches) {
                // A name of its own, since the same exception may be thrown from elsewhere too.
                let caught = self.logic.state.phi("caught", vec![(self.logic.state.block(), exception.clone())]);
                self.logic.state.learn(&caught.non_null());
                if let Some(class) = self.logic.state.exact_class(&exception).cloned() {
                    self.logic.state.note_class(&caught, class);
                }
                self.sites.passed_on.extend(handler.passes_on.then(|| (caught.clone(), origins.clone())));
                self.follow(walk, handler.target, Some(caught))?;
            }
            if !self.logic.state.branch(from, &catches.not()) {
                return Ok(());
            }
        }
        self.leave_loops(walk, None)?;
        walk.exits.push(Exit { point: self.logic.state.here(), ending: Ending::Throw(exception, origins) });
        Ok(())
    }

    pub(crate) fn join_origins(&mut self, joined: &Expr, values: &[(BlockId, Expr)]) {
        let origins: Option<Vec<_>> =
            values.iter().map(|(block, value)| Some((*block, self.sites.passed_on.get(value)?.clone()))).collect();
        if let Some(origins) = origins {
            let which = origins.iter().map(|(block, origins)| (*block, origins.which.clone())).collect();
            let sites = origins.into_iter().flat_map(|(_, origins)| origins.sites).collect();
            self.sites.passed_on.insert(joined.clone(), Origins { which: self.logic.state.phi("site", which), sites });
        }
    }
}
