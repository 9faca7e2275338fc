//! Puts the model of a method that takes a function in the place of its call, with the caller's lambdas in the model.
//!
//! What comes out is ordinary code, so no other analysis knows of models. The lambdas and the objects that models make
//! exist only here: their fields become variables. Where one of them is needed as a real object, the body is spliced
//! again, with that lambda made as usual or that call left alone.

mod any;
mod calls;
mod constants;
mod copy;
mod objects;
mod statements;

use crate::Program;
use byteback_hierarchy::{Memo, MethodId, Result};
use byteback_vimp::{Action, Block, BlockId, Body, Callee, End, Expr, Op, Sort, Statement, rebuild};
use objects::Object;
use rustc_hash::FxHashSet;
use std::sync::Arc;

#[derive(Default)]
pub(crate) struct Tables {
    models: Memo<Callee, Option<MethodId>>,
}

/// An instruction of the method that is being spliced.
type Site = usize;

struct Splicer<'a> {
    program: &'a Program,
    /// The calls that are left alone, and the lambdas that are made as usual.
    real: &'a FxHashSet<Site>,
    /// Those that turn out to belong there too. The result is of no use if there are any.
    needed: FxHashSet<Site>,
    body: Body,
    /// The one that statements go to.
    block: BlockId,
    objects: Vec<Object>,
    /// The model code that is being copied, outermost first.
    active: Vec<MethodId>,
    guesses: Vec<(BlockId, Expr)>,
    statements: usize,
}

impl Program {
    /// The model that stands for a call, if there is one.
    pub fn model_for(&self, callee: &Callee) -> Option<MethodId> {
        self.splicing.models.get_or(callee, || {
            let (hierarchy, method) = (&self.hierarchy, &callee.method);
            let named = hierarchy.class(&callee.class).ok()?;
            let model = self.contracts.model_of(method, &named).ok()??;
            // Shipped models test their receivers. No verified class is held to a user's.
            let may_be_verified = || {
                method.access.is_abstract() && !self.lambdas_behind(callee).is_empty()
                    || hierarchy
                        .subtypes(&named)
                        .map_or(true, |all| all.iter().any(|each| hierarchy.is_subject(&each.name)))
            };
            let is_super_call = method.is_virtual() && !callee.dispatched;
            let is_barred = is_super_call || callee.dispatched && !model.is_shipped() && may_be_verified();
            (!is_barred).then_some(model)
        })
    }

    /// `plain` is the method's body with its calls as they are.
    pub(crate) fn spliced(&self, method: &MethodId, plain: Arc<Body>) -> Result<Arc<Body>> {
        let has_model =
            |each: &Statement| matches!(&each.action, Action::Call(_, callee, _) if self.model_for(callee).is_some());
        let mut real = FxHashSet::default();
        while plain.statements().any(|each| !real.contains(&each.instruction) && has_model(each)) {
            let mut splicer = Splicer::new(self, &plain, &real);
            splicer.copy_host(method, &plain)?;
            splicer.need_unused_lambdas();
            if splicer.needed.is_empty() {
                return splicer.finish(method).map(Arc::new);
            }
            let needed = splicer.needed;
            real.extend(needed);
        }
        Ok(plain)
    }
}

impl<'a> Splicer<'a> {
    fn new(program: &'a Program, plain: &Body, real: &'a FxHashSet<Site>) -> Splicer<'a> {
        let (blocks, order, loops) = (vec![Block::new(Vec::new(), End::Return(None), 0)], Vec::new(), Vec::new());
        let mut body = Body { blocks, order, loops, ..plain.clone() };
        // The variable in which a body finds its exception also holds its operands.
        body.caught = body.add_variable(Sort::Ref);
        let (needed, objects, active, guesses) = Default::default();
        Splicer { program, real, needed, body, block: 0, objects, active, guesses, statements: 0 }
    }

    fn finish(mut self, method: &MethodId) -> Result<Body> {
        rebuild(&method.class, &mut self.body, &self.guesses)?;
        // A model notes in a flag what it has come across, and most loops come across nothing.
        let flags: Vec<Expr> = self.objects.iter().flat_map(Object::flags).collect();
        for each in &mut self.body.loops {
            let raised = flags.iter().filter(|flag| flag.as_var().is_some_and(|var| each.assigned.contains(&var)));
            each.guesses.extend(raised.map(|flag| flag.same(&Expr::new(Op::Old, vec![flag.clone()], Sort::Bool))));
        }
        Ok(self.body)
    }
}
