//! Exceptional control flow: implicit exceptions, and the way through the handlers.

use super::{Ending, Exit, Walk};
use crate::{BlockId, Builder, Shape};
use byteback_classfile::Type;
use byteback_hierarchy::{Result, simple_name};
use byteback_model::{Check, Finding, FindingKind, Position};
use byteback_vimp::{Expr, Sort};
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
    pub which: Expr,
    pub sites: BTreeSet<usize>,
}

impl Origins {
    pub fn is_from(&self, site: usize) -> Expr {
        self.which.same(&Expr::int(site as i32))
    }
}

fn exception_of(check: Check) -> (&'static str, &'static str) {
    match check {
        Check::Null => ("java/lang/NullPointerException", "a reference here may be null"),
        Check::Bounds => ("java/lang/ArrayIndexOutOfBoundsException", "an index here may be out of bounds"),
        Check::Divide => ("java/lang/ArithmeticException", "a divisor here may be zero"),
        Check::Cast => ("java/lang/ClassCastException", "a cast here may fail"),
        Check::NegativeSize => ("java/lang/NegativeArraySizeException", "a length here may be negative"),
        Check::ArrayStore => ("java/lang/ArrayStoreException", "the array may be of a subclass that cannot hold this"),
    }
}

impl Builder<'_> {
    pub(super) fn origin(&mut self, site: Site) -> Origins {
        let sites = &mut self.calls.sites;
        if sites.last() != Some(&site) {
            sites.push(site);
        }
        Origins { which: Expr::int(sites.len() as i32 - 1), sites: BTreeSet::from([sites.len() - 1]) }
    }

    pub(super) fn check(&mut self, walk: &mut Walk, check: Check, holds: &Expr) -> Result<bool> {
        let (class, label) = exception_of(check);
        let holds = self.graph.simplified(holds);
        if !walk.activation.implicit.contains(&check) {
            self.proof.ignores_implicit |= !holds.is_true();
            self.graph.assume(holds);
            return Ok(true);
        }
        if self.program.semantics.strict && walk.activation.is_own {
            let name = simple_name(class);
            self.assert(&holds, Vec::new(), || Finding {
                subject: name.to_owned(),
                label: label.to_owned(),
                ..Finding::new(FindingKind::ImplicitException, walk.position(), format!("`{name}` may be thrown"))
            });
            return Ok(true);
        }
        self.raise_unless(walk, &holds, class, None)
    }

    /// The JVM throws an exception of exactly this class unless the condition holds. False if it never holds.
    pub(super) fn raise_unless(
        &mut self,
        walk: &mut Walk,
        holds: &Expr,
        class: &str,
        callee: Option<&str>,
    ) -> Result<bool> {
        if holds.is_true() {
            return Ok(true);
        }
        let from = self.here();
        if self.branch(from, &holds.not()) {
            // It need not be new: HotSpot throws one shared instance from hot code.
            self.let_time_pass();
            let exception = self.graph.scalar("exception", Sort::Ref);
            self.assume_class(&exception, &Type::class(class));
            self.assume_exists(&exception);
            let class = Some(simple_name(class).to_owned());
            let origins = self.origin(Site { position: walk.position(), class, callee: callee.map(str::to_owned) });
            self.raise(walk, exception, origins)?;
        }
        Ok(self.branch(from, holds))
    }

    pub(super) fn throw(&mut self, walk: &mut Walk, exception: Expr) -> Result<()> {
        let origins = self.calls.passed_on.get(&exception).cloned().unwrap_or_else(|| {
            let class = self.class_name(&exception);
            self.origin(Site { position: walk.position(), class, callee: None })
        });
        self.raise(walk, exception, origins)
    }

    pub(super) fn class_name(&self, exception: &Expr) -> Option<String> {
        if let Some(Type::Class(class)) = self.exact_class(exception) {
            Some(simple_name(class).to_owned())
        } else {
            None
        }
    }

    /// Leads the current path to the first handler that takes the exception, or out of the body.
    pub(super) fn raise(&mut self, walk: &mut Walk, exception: Expr, origins: Origins) -> Result<()> {
        for handler in &walk.activation.body.blocks[walk.block].handlers {
            let catches = match &handler.class {
                Some(class) => self.instance_of(&exception, &Type::Class(class.clone()), self.heap)?,
                None => Expr::bool(true),
            };
            let from = self.here();
            if self.branch(from, &catches) {
                // A name of its own, since the same exception may be thrown from elsewhere too.
                let caught = self.graph.copy("caught", exception.clone(), Shape::Scalar);
                self.graph.learn(&caught.non_null());
                self.exact.extend(caught.as_var().zip(self.exact_class(&exception).cloned()));
                self.calls.passed_on.extend(handler.passes_on.then(|| (caught.clone(), origins.clone())));
                self.follow(walk, handler.target, Some(caught))?;
            }
            if !self.branch(from, &catches.not()) {
                return Ok(());
            }
        }
        self.leave_loops(walk, None)?;
        walk.exits.push(Exit { point: self.here(), ending: Ending::Throw(exception, origins) });
        Ok(())
    }

    pub(super) fn join_origins(&mut self, joined: &Expr, values: &[(BlockId, Expr)]) {
        let origins: Option<Vec<_>> =
            values.iter().map(|(block, value)| Some((*block, self.calls.passed_on.get(value)?.clone()))).collect();
        if let Some(origins) = origins {
            let which = origins.iter().map(|(block, origins)| (*block, origins.which.clone())).collect();
            let sites = origins.into_iter().flat_map(|(_, origins)| origins.sites).collect();
            self.calls
                .passed_on
                .insert(joined.clone(), Origins { which: self.graph.phi("site", which, Shape::Scalar), sites });
        }
    }
}
