//! Evaluates specifications. They throw nothing and leave no trace, and may look at the state on entry.

use crate::expressions::Binder;
use crate::ranges::{Range, range_of};
use crate::routines::Target;
use crate::{Grounds, Machine, Mark, NULL, Object, Run, Scope, Stop, Value, library};
use byteback_classfile::Type;
use byteback_vimp::{Callee, ELEMENTS, Expr, Fold, Op, Sort};

/// A quantifier over more values is tried on a few, and so can only be refuted, or have a witness found.
const MAX_VALUES: i128 = 5_000;
const SAMPLE: i128 = 12;

#[derive(Default)]
pub(crate) struct State {
    pub is_active: bool,
    /// When the outermost one that is being evaluated began.
    pub start: Mark,
    pub grounds: Grounds,
    /// Under `old`, the objects that did not exist yet.
    unborn: Option<std::ops::Range<Object>>,
    /// What the tokens of bags and identities stand for.
    tokens: Vec<Vec<i64>>,
    /// The greatest magnitude of a value that has decided a quantifier or ended its range.
    farthest: u64,
}

impl State {
    pub fn token(&mut self, meaning: Vec<i64>) -> Value {
        let known = self.tokens.iter().position(|each| *each == meaning);
        self.tokens.extend(known.is_none().then_some(meaning));
        Value::Long(known.unwrap_or(self.tokens.len() - 1) as i64)
    }
}

impl Machine<'_> {
    pub fn mark(&self) -> Mark {
        self.heap.mark()
    }

    /// How far from 0 the quantifiers of this run had to look.
    pub fn farthest_index(&self) -> u64 {
        self.specification.farthest
    }

    /// Does the work as a specification would: unwatched, and undone afterwards.
    pub fn aside(&mut self, work: impl FnOnce(&mut Self) -> Run<Value>) -> Run<Value> {
        let (start, was_active) = (self.heap.mark(), std::mem::replace(&mut self.specification.is_active, true));
        if !was_active {
            self.specification.start = start;
        }
        let outcome = work(self);
        self.heap.take_back(start);
        self.specification.is_active = was_active;
        match outcome {
            Err(Stop::Throw(_) | Stop::Unknown) => Ok(Value::Unknown),
            outcome => outcome,
        }
    }

    /// For what the JDK may do any number of times. It gives `Unknown` if the work has an effect, or throws.
    pub(crate) fn without_effects(&mut self, work: impl FnOnce(&mut Self) -> Run<Value>) -> Run<Value> {
        let start = self.heap.mark();
        self.aside(|machine| {
            work(machine).map(|value| if machine.heap.has_changed(start) { Value::Unknown } else { value })
        })
    }

    pub fn specified(&mut self, expr: &Expr, scope: &Scope) -> Run<Value> {
        if scope.is_blurred {
            return Ok(Value::Unknown);
        }
        self.aside(|machine| machine.evaluate(expr, scope))
    }

    /// The value of a predicate or a pure method. `old` in it refers to `entry`.
    pub fn apply(&mut self, callee: &Callee, args: Vec<Value>, entry: Option<Mark>) -> Run<Value> {
        self.aside(|machine| {
            // A specification has no casts, so anything may arrive here.
            let skipped = usize::from(callee.method.has_receiver());
            for (arg, ty) in args[skipped..].iter().zip(&callee.method.signature.parameters) {
                let is_object = Sort::of(ty) == Sort::Ref && arg.object().is_some();
                if is_object && machine.is_instance(*arg, ty)? != Some(true) {
                    return Err(Stop::Unknown);
                }
            }
            if callee.method.is_shipped() {
                return library::model_function(machine, &callee.method, &args);
            }
            let target = machine.target(callee, &args)?;
            match &target {
                Target::Code(routine)
                    if !routine.is_library
                        && routine.lambda.is_none()
                        && !routine.is_blurred
                        && let Ok(definition) = machine.program.definition(&routine.method) =>
                {
                    machine.deeper(|machine| machine.evaluate(&definition.logic.value, &Scope::new(&args, entry)))
                }
                _ => machine.call(callee, args),
            }
        })
    }

    /// Whether its state may be read.
    pub(crate) fn exists(&self, object: Object) -> bool {
        self.specification.unborn.as_ref().is_none_or(|unborn| !unborn.contains(&object) || self.is_shared(object))
    }

    pub(crate) fn evaluate_logic(&mut self, expr: &Expr, scope: &Scope) -> Run<Value> {
        let args = &expr.args;
        match &expr.op {
            Op::Call(callee) => {
                let bound =
                    args.get(1).filter(|_| callee.method.is(ELEMENTS, "element")).and_then(|it| scope.binder(it));
                if let Some(element) = bound.and_then(|binder| binder.element) {
                    return Ok(element);
                }
                let args: Vec<Value> = args.iter().map(|arg| self.evaluate(arg, scope)).collect::<Run<_>>()?;
                self.specification.grounds.skips_undefined |= args.contains(&Value::Unknown);
                self.apply(callee, args, scope.entry)
            }
            _ if !self.specification.is_active => Ok(Value::Unknown),
            Op::Old if self.specification.unborn.is_some() => self.evaluate(&args[0], scope),
            Op::Old => {
                let (now, Some(entry)) = (self.heap.mark(), scope.entry) else { return Ok(Value::Unknown) };
                let undone = self.heap.undo(entry, now);
                self.specification.unborn = Some(entry.objects_until(now));
                let value = self.specified(&args[0], scope);
                self.specification.unborn = None;
                self.heap.redo(entry, now);
                self.spend(undone / 4).and(value)
            }
            Op::Quantifier { universal } => self.quantify(*universal, &args[0], &args[1], scope).map(Value::from),
            Op::Fold(kind) => self.fold(*kind, args, scope),
            _ => Ok(Value::Unknown),
        }
    }

    /// The body's value for one value of its binder.
    fn instance(
        &mut self,
        binder: &Expr,
        value: Value,
        body: &Expr,
        element: Option<&Expr>,
        scope: &Scope,
    ) -> Run<Value> {
        let Op::Binder(id, _) = binder.op else { return Ok(Value::Unknown) };
        let mut binders = [scope.binders, &[Binder { id, value, element: None }]].concat();
        if let Some(element) = element {
            binders[scope.binders.len()].element =
                Some(self.evaluate(element, &Scope { binders: &binders, ..*scope })?);
        }
        self.evaluate(body, &Scope { binders: &binders, ..*scope })
    }

    fn quantify(&mut self, universal: bool, binder: &Expr, body: &Expr, scope: &Scope) -> Run<Option<bool>> {
        let Some(Range { least, greatest }) = range_of(self, binder, body, !universal, scope)? else { return Ok(None) };
        let is_whole = greatest - least < MAX_VALUES;
        let start = 0.clamp(least, greatest.max(least));
        let values: Vec<i128> = if is_whole {
            (least..=greatest).collect()
        } else {
            (start..=greatest.min(start + SAMPLE)).chain([least, greatest, least.max(start - 1)]).collect()
        };
        let mut element = None;
        body.visit(&mut |part| {
            let is_element = matches!(&part.op, Op::Call(callee) if callee.method.is(ELEMENTS, "element"));
            element = element.take().or((is_element && part.args[1] == *binder).then(|| part.clone()));
        });
        let mut is_known = is_whole;
        for value in values {
            self.specification.farthest = self.specification.farthest.max(value.unsigned_abs() as u64);
            let value = if binder.sort == Sort::Long { Value::Long(value as i64) } else { Value::Int(value as i32) };
            match self.instance(binder, value, body, element.as_ref(), scope)?.truth() {
                Some(holds) if holds != universal => return Ok(Some(holds)),
                Some(_) => {}
                None => (is_known, self.specification.grounds.skips_undefined) = (false, true),
            }
        }
        Ok(is_known.then_some(universal))
    }

    fn fold(&mut self, kind: Fold, args: &[Expr], scope: &Scope) -> Run<Value> {
        let (from, to) = (self.evaluate(&args[1], scope)?.integer(), self.evaluate(&args[2], scope)?.integer());
        let Some((from, to)) = from.zip(to).filter(|(from, to)| i128::from(to - from) < MAX_VALUES) else {
            return Ok(Value::Unknown);
        };
        let mut terms = Vec::new();
        for index in from..to {
            match self.instance(&args[0], Value::Int(index as i32), &args[3], None, scope)?.bits() {
                Some(term) => terms.push(term),
                None => return Ok(Value::Unknown),
            }
        }
        let sum = terms.iter().fold(0i64, |sum, term| sum.wrapping_add(*term));
        Ok(match kind {
            Fold::Sum if self.is_unbounded && terms.iter().map(|it| i128::from(*it)).sum::<i128>() != sum.into() => {
                Value::Unknown
            }
            Fold::Sum => Value::Long(sum),
            Fold::Count => Value::Int(sum as i32),
            Fold::Bag => {
                terms.sort_unstable();
                self.specification.token(terms)
            }
        })
    }

    /// What a collection of the JDK's interfaces holds, in the order of its iterator.
    pub fn contents(&mut self, collection: Value) -> Run<Option<Vec<Value>>> {
        if collection == NULL || self.is_instance(collection, &Type::class("java/util/Collection"))? != Some(true) {
            return Ok(None);
        }
        let copy =
            self.aside(|it| it.call_named("java/util/Collection", "toArray", "()[Ljava/lang/Object;", &[collection]))?;
        Ok(self.elements(copy).map(Vec::from))
    }
}
