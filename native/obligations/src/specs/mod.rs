//! Evaluates expressions, of code and of specifications alike, in a symbolic state.

mod constants;
mod contracts;
mod functions;
mod reads;

pub use contracts::{Invocation, Outcome};

use crate::state::{HeapId, class_number};
use crate::{Builder, Function, Shape};
use byteback_classfile::Name;
use byteback_hierarchy::{Obstacle, Result};
use byteback_vimp::{Expr, Op, Sort, Var};
use rustc_hash::FxHashMap;
use std::sync::Arc;

/// Levels from here on are for the variables of facts that are stated for all arguments.
const FIRST_GENERAL_LEVEL: u8 = 24;

pub type Variables = FxHashMap<Var, Expr>;

#[derive(Clone)]
pub struct Scope<'a> {
    pub variables: &'a Variables,
    pub heap: HeapId,
    /// What `old` refers to.
    pub entry: HeapId,
    pub in_old: bool,
    /// The values of the `Binding`s that are bound here, and how many quantifiers are around.
    pub binders: Vec<(usize, Expr)>,
    pub depth: u8,
    pub budget: Budget,
}

/// How far facts about the functions in an expression may lead to facts about further ones.
#[derive(Clone, Copy)]
pub struct Budget {
    pub unfoldings: u8,
    pub contracts: u8,
}

impl Budget {
    pub const FULL: Budget = Budget { unfoldings: 2, contracts: 2 };
    pub const NONE: Budget = Budget { unfoldings: 0, contracts: 0 };
}

impl<'a> Scope<'a> {
    pub fn new(variables: &'a Variables, heap: HeapId, entry: HeapId) -> Scope<'a> {
        Scope { variables, heap, entry, in_old: false, binders: Vec::new(), depth: 0, budget: Budget::FULL }
    }
}

pub fn as_parameters(args: &[Expr]) -> Variables {
    args.iter().enumerate().map(|(index, arg)| (Var(index as u32), arg.clone())).collect()
}

/// A body of plain arithmetic has no term by which a solver would instantiate it, so it gets the numbers that it
/// mentions, and their neighbours.
fn likely_instances(body: &Expr, level: u8, sort: Sort) -> Vec<Expr> {
    const MAX_NUMBERS: usize = 4;
    let may_match =
        |part: &Expr| !part.is_closed() && matches!(part.op, Op::Select | Op::Apply(_) | Op::Quantified { .. });
    if !sort.is_integer() || body.any(may_match) {
        return Vec::new();
    }
    let mut numbers = vec![Expr::default_of(sort)];
    body.visit(&mut |part| {
        for operand in
            part.args.iter().filter(|operand| !part.is_closed() && operand.is_closed() && operand.sort == sort)
        {
            numbers.extend((numbers.len() < MAX_NUMBERS && !numbers.contains(operand)).then(|| operand.clone()));
        }
    });
    let instance = |value: Expr| {
        body.replace(&mut |part| {
            if part.op == Op::Bound(level) { Some(value.clone()) } else { part.is_closed().then(|| part.clone()) }
        })
    };
    numbers.iter().flat_map(|number| [-1, 0, 1].map(|offset| number.plus(offset))).map(instance).collect()
}

#[derive(Default)]
pub struct Symbols {
    functions: FxHashMap<String, usize>,
    literals: Vec<(Arc<[u16]>, Expr)>,
    /// The objects that class initialisers made, each numbered by its place here.
    identities: Vec<(Name, Var)>,
    /// How often a recursion on constants was unfolded beyond the budget.
    computed: usize,
}

impl Builder<'_> {
    pub(crate) fn evaluate(&mut self, expr: &Expr, scope: &Scope) -> Result<Expr> {
        self.evaluate_once(expr, scope, &mut FxHashMap::default())
    }

    fn evaluate_once(&mut self, expr: &Expr, scope: &Scope, done: &mut FxHashMap<Expr, Expr>) -> Result<Expr> {
        self.spend()?;
        match &expr.op {
            // Only an irreducible loop can lead to a variable that has no value, and then on no real path.
            Op::Var(var) => {
                return Ok(scope.variables.get(var).cloned().unwrap_or_else(|| self.graph.scalar("unset", expr.sort)));
            }
            Op::Binder(id, _) => {
                let bound = scope.binders.iter().rfind(|(bound, _)| bound == id);
                return Ok(bound.map_or_else(|| Expr::default_of(expr.sort), |(_, value)| value.clone()));
            }
            Op::Text(text) => return Ok(self.literal(text)),
            Op::ClassLiteral(ty) => return self.class_object(Expr::leaf(Op::NumberOf(ty.clone()), Sort::Ref)),
            _ if expr.args.is_empty() && !matches!(expr.op, Op::Read(_) | Op::Call(_)) => return Ok(expr.clone()),
            _ => {}
        }
        if let Some(known) = done.get(expr) {
            return Ok(known.clone());
        }
        let value = match &expr.op {
            Op::Old => self.evaluate(&expr.args[0], &Scope { heap: scope.entry, in_old: true, ..scope.clone() })?,
            Op::Quantifier { universal } => self.quantify(*universal, &expr.args[0], &expr.args[1], scope)?,
            _ => self.operate(expr, scope, done)?,
        };
        // A conditional inside a trigger would make the solver reject the trigger.
        let value = if scope.depth > 0 && value.sort != Sort::Bool { self.graph.named("value", value) } else { value };
        if expr.size() > 3 {
            done.insert(expr.clone(), value.clone());
        }
        Ok(value)
    }

    fn operate(&mut self, expr: &Expr, scope: &Scope, done: &mut FxHashMap<Expr, Expr>) -> Result<Expr> {
        let mut args = Vec::with_capacity(expr.args.len());
        for arg in &expr.args {
            args.push(self.evaluate_once(arg, scope, done)?);
            // What is not needed is not evaluated, which is what ends a recursion on constants.
            match (&expr.op, args.as_slice()) {
                (Op::And, [first]) if first.is_false() => return Ok(first.clone()),
                (Op::Or, [first]) if first.is_true() => return Ok(first.clone()),
                (Op::IfThenElse, [first]) if let Some(holds) = first.as_bool() => {
                    return self.evaluate_once(&expr.args[if holds { 1 } else { 2 }], scope, done);
                }
                _ => {}
            }
        }
        match &expr.op {
            Op::Read(region) => self.read(region, args, scope),
            Op::Call(callee) => self.call_logic(callee, args, scope),
            Op::InstanceOf(ty) => self.instance_of(&args[0], ty, scope.heap),
            Op::Length => self.length(&args[0]),
            Op::ClassOf => self.class_object(class_number(&args[0])),
            Op::IsFresh => Ok(self.newest(scope.entry).less(&args[0])),
            _ => Ok(expr.with_args(args)),
        }
    }

    fn quantify(&mut self, universal: bool, binder: &Expr, body: &Expr, scope: &Scope) -> Result<Expr> {
        let Op::Binder(id, class) = &binder.op else {
            return Err(Obstacle::invalid("a quantifier binds no `Binding`"));
        };
        if scope.depth >= FIRST_GENERAL_LEVEL {
            return Err(Obstacle::unsupported(format!("quantifiers nest more than {FIRST_GENERAL_LEVEL} deep")));
        }
        let variable = Expr::leaf(Op::Bound(scope.depth), binder.sort);
        let mut range = self.typed(&variable, &class.clone().unwrap_or(binder.sort.widest()), scope.heap)?;
        if binder.sort == Sort::Ref {
            range = range.and(&variable.at_most(&self.newest(scope.heap)));
        }
        let mut inner = Scope { depth: scope.depth + 1, ..scope.clone() };
        inner.binders.push((*id, variable));
        let mut body = self.evaluate(body, &inner)?;
        if binder.sort == Sort::Bool {
            let with = |value: bool| {
                body.replace(&mut |part| match &part.op {
                    _ if part.is_closed() => Some(part.clone()),
                    Op::Bound(level) if *level == scope.depth && part.sort == Sort::Bool => Some(Expr::bool(value)),
                    _ => None,
                })
            };
            return Ok(if universal { with(false).and(&with(true)) } else { with(false).or(&with(true)) });
        }
        let mut bound = vec![(scope.depth, binder.sort)];
        // One quantifier over several variables lets the solver find a trigger for all of them.
        if let Op::Quantified { universal: same, bound: more } = &body.op
            && *same == universal
            && more.iter().all(|(level, _)| *level > scope.depth)
        {
            bound.extend(more);
            body = body.args[0].clone();
        }
        // Every type has a value, so a body that does not mention the variable stands for itself.
        if body.is_closed() {
            return Ok(body);
        }
        let body = if universal { range.implies(&body) } else { range.and(&body) };
        let instances = if bound.len() == 1 { likely_instances(&body, scope.depth, binder.sort) } else { Vec::new() };
        let quantified = Expr::test(Op::Quantified { universal, bound }, &[&body]);
        let parts = instances.into_iter().chain([quantified]);
        Ok(if universal { Expr::all(parts) } else { Expr::either(parts) })
    }

    /// Assumes a fact about some terms. Terms with bound variables give way to variables of the fact's own.
    ///
    /// `state` gives, for the terms, the trigger and the fact.
    pub(crate) fn note_about(
        &mut self,
        terms: &[Expr],
        state: impl FnOnce(&mut Self, &[Expr]) -> Result<(Expr, Expr)>,
    ) -> Result<()> {
        let mut bound = Vec::new();
        let mut general = Vec::new();
        for term in terms {
            let level = FIRST_GENERAL_LEVEL + bound.len() as u8;
            if term.is_closed() {
                general.push(term.clone());
            } else if level < 64 {
                bound.push((level, term.sort));
                general.push(Expr::leaf(Op::Bound(level), term.sort));
            } else {
                return Ok(());
            }
        }
        if !bound.is_empty() {
            general = general.into_iter().map(|term| self.graph.named("value", term)).collect();
        }
        let (trigger, fact) = state(self, &general)?;
        self.graph.assume(fact.for_all(bound, &trigger));
        Ok(())
    }

    /// Applies the uninterpreted function that `key` names.
    pub(crate) fn apply(&mut self, key: &str, args: Vec<(Expr, Shape)>, result: Sort) -> Expr {
        let functions = &mut self.proof.functions;
        let index = *self.symbols.functions.entry(key.to_owned()).or_insert_with(|| {
            let parameters = args.iter().map(|(arg, shape)| (arg.sort, *shape)).collect();
            functions.push(Function {
                name: key.split(['(', ' ']).next().unwrap_or(key).to_owned(),
                parameters,
                result,
            });
            functions.len() - 1
        });
        Expr::new(Op::Apply(index), args.into_iter().map(|(arg, _)| arg).collect(), result)
    }

    pub(crate) fn apply_to(&mut self, key: &str, arg: &Expr, result: Sort) -> Expr {
        self.apply(key, vec![(arg.clone(), Shape::Scalar)], result)
    }
}
