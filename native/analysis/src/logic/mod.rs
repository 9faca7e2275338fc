//! What pure methods mean in specifications.

mod boxes;
mod callbacks;
mod dispatch;
mod footprint;
mod identities;
mod recursion;
mod returning;
mod subscripts;
mod uses;

pub use dispatch::{Leaf, Meaning, Opaque};
pub use footprint::{Footprint, Origin};
pub(crate) use recursion::cycles;
pub use recursion::{Recursion, RecursiveCall};
pub use returning::constrains_outcome;
pub use subscripts::{Guarded, Subscripts};

use crate::Program;
use byteback_contracts::{Contract, Predicate};
use byteback_hierarchy::{Memo, MethodId, Obstacle, Once, Result, position};
use byteback_vimp::{Callee, Expr, Logic, LogicCall, Op, Region, Sort, aggregate};
use rustc_hash::FxHashMap;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

/// A part of the state that a function's value depends on.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Dependency {
    Whole(Region),
    /// The region only at the object that is the argument of this index.
    At(Region, usize),
    /// Which objects exist.
    Objects,
    Everything,
}

impl Dependency {
    pub fn region(&self) -> Option<&Region> {
        match self {
            Dependency::Whole(region) | Dependency::At(region, _) => Some(region),
            Dependency::Objects | Dependency::Everything => None,
        }
    }
}

/// A pure method whose body, like all that it calls, is logic.
pub struct Definition {
    pub logic: Arc<Logic>,
    pub reads: BTreeSet<Dependency>,
    pub recursion: Option<Arc<Recursion>>,
    /// Every recursion that evaluating it may enter.
    pub recursions: Vec<Arc<Recursion>>,
    /// Whether it uses `old`, `isFresh` or a quantifier, so that running it gives nothing of meaning.
    pub is_logic_only: bool,
    /// Whether it uses `old` or `isFresh`, so that its value depends on where it is asked.
    pub uses_entry_state: bool,
    /// The users' methods without a definition that it calls, and so takes to be functions.
    pub undefined: Vec<(MethodId, Arc<Contract>)>,
    /// The method itself, and every other body that evaluating it may enter.
    reached: Vec<MethodId>,
    /// Found only when asked, since that takes the plans of calls, which are made from definitions.
    depends_on_boxing: Once<bool>,
    returns: Once<Result<()>>,
}

impl Definition {
    /// Whether evaluating it may enter the method's body.
    pub fn reaches(&self, method: &MethodId) -> bool {
        self.reached.contains(method)
    }
}

pub(crate) type CallGraph = BTreeMap<MethodId, Vec<MethodId>>;

#[derive(Default)]
pub(crate) struct Tables {
    values: Memo<MethodId, Result<Arc<Logic>>>,
    definitions: Memo<MethodId, Result<Arc<Definition>>>,
    callbacks: callbacks::Tables,
    dispatch: dispatch::Tables,
    uses: uses::Tables,
}

impl Program {
    pub(crate) fn logic(&self, method: &MethodId) -> Result<Arc<Logic>> {
        self.logic.values.get_or(method, || {
            let logic = aggregate(&method.class, &*self.lifted(method)?, &format!("`{}`", method.name))?;
            check_binders(&logic.value).map_err(|obstacle| obstacle.at(method.position()))?;
            Ok(Arc::new(logic))
        })
    }

    /// The definitions that a call in a specification may stand for. Fails unless all of them are logic.
    pub fn definitions_behind(&self, callee: &Callee) -> Result<Vec<Arc<Definition>>> {
        self.meaning(callee)?.defined().map(|method| self.definition(method)).collect()
    }

    pub fn definition(&self, method: &MethodId) -> Result<Arc<Definition>> {
        self.logic.definitions.get_or(method, || self.define(method).map(Arc::new))
    }

    /// What a call gives, if it is certain to run a body that only reads, marked as pure or not.
    pub fn getter_value(&self, call: &Expr) -> Option<Expr> {
        let Op::Call(callee) = &call.op else { return None };
        let plan = self.plan(callee, None).ok()?;
        let logic = self
            .inlinable(&plan)
            .and_then(|_| self.logic(plan.method()).ok())
            .filter(|logic| logic.calls.is_empty())?;
        let argument =
            |index: u32| call.args.get(index as usize).map(|arg| arg.replace(&mut |inner| self.getter_value(inner)));
        Some(logic.value.replace(&mut |part| argument(part.as_var()?.0)))
    }

    fn meanings_in(&self, method: &MethodId) -> Result<Vec<Arc<Meaning>>> {
        let at = |call: &LogicCall| position(&method.class, call.line);
        self.logic(method)?
            .calls
            .iter()
            .map(|call| {
                let checked = if method.is_shipped() { Ok(()) } else { self.check_comparison(call) };
                checked.and(self.meaning(&call.callee)).map_err(|obstacle| obstacle.at(at(call)))
            })
            .collect()
    }

    fn call_graph(&self, root: &MethodId) -> Result<CallGraph> {
        let mut graph = CallGraph::new();
        let mut pending = vec![root.clone()];
        while let Some(method) = pending.pop() {
            if let std::collections::btree_map::Entry::Vacant(entry) = graph.entry(method) {
                let callees: Vec<_> =
                    self.meanings_in(entry.key())?.iter().flat_map(|each| each.defined().cloned()).collect();
                pending.extend(entry.insert(callees).iter().cloned());
            }
        }
        Ok(graph)
    }

    fn define(&self, method: &MethodId) -> Result<Definition> {
        let graph = self.call_graph(method)?;
        if !method.is_shipped() {
            self.check_identities(&self.logic(method)?.value).map_err(|obstacle| obstacle.at(method.position()))?;
        }
        let recursions = self.recursions(&graph)?;
        let recursion = recursions.iter().find(|recursion| recursion.members.contains(method)).cloned();
        let (mut reads, mut uses_entry_state, mut quantifies) = (BTreeSet::new(), false, false);
        let mut undefined = Vec::new();
        for member in graph.keys() {
            self.logic(member)?.value.visit(&mut |part| match &part.op {
                Op::Read(region) => reads.extend([self.narrowest(method, member, recursion.as_deref(), region, part)]),
                Op::Old | Op::IsFresh => uses_entry_state = true,
                Op::Binder(..) if part.sort == Sort::Ref => reads.extend([Dependency::Objects]),
                Op::Quantifier { .. } | Op::Fold(_) => quantifies = true,
                _ => {}
            });
            for opaque in self.meanings_in(member)?.iter().flat_map(|meaning| meaning.opaque()) {
                if !opaque.contract.is_shipped() && undefined.iter().all(|(known, _)| *known != opaque.method) {
                    undefined.push((opaque.method.clone(), opaque.contract.clone()));
                }
                reads.extend(opaque.reads.iter().map(|read| match read {
                    Dependency::At(region, _) => Dependency::Whole(region.clone()),
                    other => other.clone(),
                }));
            }
        }
        if recursion.is_some() && uses_entry_state {
            return Err(Obstacle::invalid(format!("`{}` is recursive and uses `old` or `isFresh`", method.name))
                .help("write `old` around the call instead")
                .at(method.position()));
        }
        Ok(Definition {
            logic: self.logic(method)?,
            reads,
            recursion,
            recursions,
            is_logic_only: uses_entry_state || quantifies,
            uses_entry_state,
            undefined,
            reached: graph.into_keys().collect(),
            depends_on_boxing: Once::default(),
            returns: Once::default(),
        })
    }

    /// A recursion that reads only the object it keeps passing on is untouched by writes to other objects.
    fn narrowest(
        &self,
        method: &MethodId,
        reader: &MethodId,
        recursion: Option<&Recursion>,
        region: &Region,
        read: &Expr,
    ) -> Dependency {
        match (recursion, read.args.first().and_then(Expr::as_var)) {
            (Some(recursion), Some(object)) if reader == method && recursion.keeps(object) => {
                Dependency::At(region.clone(), object.0 as usize)
            }
            _ => Dependency::Whole(region.clone()),
        }
    }
}

/// A contract means the predicate that it names and not an override of it, unless that predicate is abstract.
pub fn predicate_callee(predicate: &Predicate) -> Callee {
    if predicate.method.has_body() { Callee::direct(&predicate.method) } else { Callee::dispatched(&predicate.method) }
}

/// A predicate of a method's contract, applied to the arguments and the result of a call that throws nothing.
pub fn predicate_call(predicate: &Predicate, method: &MethodId, args: &[Expr], result: Option<&Expr>) -> Expr {
    let companion = predicate.companion.clone().map(|field| Expr::read(Region::Static(field), Vec::new()));
    let args = predicate.arguments(companion, method.has_receiver(), args, result, &Expr::null());
    Expr::new(Op::Call(predicate_callee(predicate)), args, Sort::Bool)
}

/// Each quantifier must bind a `Binding`, and each `Binding` must be bound.
pub fn check_binders(expr: &Expr) -> Result<()> {
    let is_binder = |part: &Expr| matches!(part.op, Op::Binder(..));
    if expr.any(|part| part.op.binds() && !is_binder(&part.args[0])) {
        return Err(Obstacle::invalid("the first argument of a quantifier does not come from `Binding`")
            .help("write `int k = Binding.integer();`, then `forall(k, ...)`"));
    }
    if !free_binders(expr, &mut FxHashMap::default()).is_empty() {
        return Err(Obstacle::invalid("a variable from `Binding` is used outside `forall` and `exists`")
            .help("quantify over it"));
    }
    Ok(())
}

fn free_binders(expr: &Expr, known: &mut FxHashMap<Expr, BTreeSet<usize>>) -> BTreeSet<usize> {
    if let Op::Binder(id, _) = expr.op {
        return BTreeSet::from([id]);
    }
    if let Some(free) = known.get(expr) {
        return free.clone();
    }
    let mut free: BTreeSet<usize> = expr.args.iter().flat_map(|arg| free_binders(arg, known)).collect();
    if let (true, Some(Op::Binder(id, _))) = (expr.op.binds(), expr.args.first().map(|binder| &binder.op)) {
        free.remove(id);
    }
    known.insert(expr.clone(), free.clone());
    free
}
