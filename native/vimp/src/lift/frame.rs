//! What is known of locals and the stack without running the code. This is where expected types are recovered.

use super::malformed;
use crate::{Expr, Sort, Var, range};
use byteback_classfile::{Index, Kind, Name, Operator, Type};
use byteback_hierarchy::{OBJECT, Obstacle, Result};
use std::sync::Arc;

/// The set of narrow types that an `int` surely fits.
#[derive(Clone, Copy, PartialEq, Default)]
pub struct Fits(u8);

const NARROW: [Type; 4] = [Type::Boolean, Type::Byte, Type::Char, Type::Short];

impl Fits {
    fn between(least: i64, greatest: i64) -> Fits {
        let holds = |ty: &Type| range(ty).or(Some((0, 1))).is_some_and(|(min, max)| min <= least && greatest <= max);
        Fits(NARROW.iter().enumerate().map(|(bit, ty)| u8::from(holds(ty)) << bit).sum())
    }

    /// True of every type that is not narrow.
    pub fn includes(self, ty: &Type) -> bool {
        NARROW.iter().position(|narrow| narrow == ty).is_none_or(|bit| self.0 & 1 << bit != 0)
    }

    pub fn and(self, other: Fits) -> Fits {
        Fits(self.0 & other.0)
    }
}

#[derive(Clone, PartialEq)]
pub struct Abstract {
    pub sort: Sort,
    pub fits: Fits,
    /// The element type, for a reference that is null or an array.
    pub element: Option<Arc<Type>>,
    /// The declared class, for a reference whose every source has the same.
    pub class: Option<Name>,
    pub null: bool,
    pub non_null: bool,
    /// The value, if it comes straight from `Binding`.
    pub binder: Option<Expr>,
    /// Where `ret` goes, for what `jsr` pushed.
    pub address: Option<Index>,
}

impl Abstract {
    pub fn of_sort(sort: Sort) -> Abstract {
        Abstract {
            sort,
            fits: Fits::default(),
            element: None,
            class: None,
            null: false,
            non_null: false,
            binder: None,
            address: None,
        }
    }

    fn join(&self, other: &Abstract) -> Option<Abstract> {
        let element = match (&self.element, &other.element) {
            (left, right) if left == right || other.null => left.clone(),
            (_, right) if self.null => right.clone(),
            (Some(left), Some(right)) if left.kind() == Kind::Reference && right.kind() == Kind::Reference => {
                Some(Arc::new(Type::class(OBJECT)))
            }
            _ => None,
        };
        (self.sort == other.sort && self.address == other.address).then(|| Abstract {
            sort: self.sort,
            fits: self.fits.and(other.fits),
            element,
            class: self.class.clone().filter(|_| self.class == other.class),
            null: self.null && other.null,
            non_null: self.non_null && other.non_null,
            binder: self.binder.clone().filter(|_| self.binder == other.binder),
            address: self.address,
        })
    }
}

#[derive(Clone)]
pub struct Value {
    /// Never of sort `Bool`: the JVM computes with `int`s.
    pub expr: Expr,
    pub known: Abstract,
}

impl Value {
    pub fn of(expr: Expr) -> Value {
        let expr = expr.to_int();
        let mut known = Abstract::of_sort(expr.sort);
        if let Some(value) = expr.as_integer().filter(|_| expr.sort == Sort::Int) {
            known.fits = Fits::between(value, value);
        } else if expr.as_condition().is_some() {
            known.fits = Fits::between(0, 1);
        }
        Value { expr, known }
    }

    pub fn typed(expr: Expr, ty: &Type) -> Value {
        let mut value = Value::of(expr);
        match (ty, range(ty)) {
            (Type::Array(element), _) => value.known.element = Some(element.clone()),
            (Type::Class(name), _) => value.known.class = Some(name.clone()),
            (_, Some((least, greatest))) => value.known.fits = Fits::between(least, greatest),
            _ => {}
        }
        value
    }

    pub fn non_null(mut self) -> Value {
        self.known.non_null = true;
        self
    }

    pub fn held_in(var: Var, known: Abstract) -> Value {
        let stored = Expr::var(var, known.sort);
        let expr = match &known.binder {
            Some(binder) => binder.clone(),
            None if known.fits.includes(&Type::Boolean) => stored.same(&Expr::int(0)).not().to_int(),
            None => stored,
        };
        Value { expr, known }
    }

    /// What a field, element or result of the type holds after the JVM has narrowed this value.
    pub fn narrowed(&self, ty: &Type) -> Expr {
        let truth = |expr: &Expr| expr.same(&Expr::int(0)).not();
        match (ty, self.known.fits.includes(ty)) {
            (Type::Boolean, true) => truth(&self.expr),
            (Type::Boolean, false) => truth(&self.expr.arithmetic(Operator::And, &Expr::int(1))),
            (_, true) => self.expr.clone(),
            (_, false) => self.expr.convert(ty),
        }
    }
}

#[derive(Clone, Default)]
pub struct Frame {
    pub locals: Vec<Option<Abstract>>,
    pub stack: Vec<Abstract>,
    /// The locals whose monitors are held.
    pub locks: Vec<u16>,
}

impl Frame {
    pub fn keep_locals(&mut self, usable: &[bool]) {
        for (slot, local) in self.locals.iter_mut().enumerate() {
            if usable.get(slot) != Some(&true) {
                *local = None;
            }
        }
    }

    pub fn addresses(&self) -> Vec<Index> {
        self.locals.iter().flatten().chain(&self.stack).filter_map(|known| known.address).collect()
    }

    /// Keeps what also holds in `other`, and says whether anything was lost.
    pub fn join(&mut self, other: &Frame) -> Result<bool> {
        if self.locks != other.locks {
            return Err(unbalanced_monitors());
        }
        let stack: Option<Vec<Abstract>> = self.stack.iter().zip(&other.stack).map(|(a, b)| a.join(b)).collect();
        let stack = stack.filter(|_| self.stack.len() == other.stack.len());
        let stack = stack.ok_or_else(|| malformed("two paths meet with different stacks"))?;
        let mut changed = std::mem::replace(&mut self.stack, stack) != self.stack;
        for (mine, theirs) in self.locals.iter_mut().zip(&other.locals).filter(|(mine, theirs)| *mine != *theirs) {
            let joined = mine.as_ref().zip(theirs.as_ref()).and_then(|(mine, theirs)| mine.join(theirs));
            changed |= std::mem::replace(mine, joined) != *mine;
        }
        Ok(changed)
    }
}

pub fn unbalanced_monitors() -> Obstacle {
    Obstacle::unsupported("it takes and releases monitors in a way that `synchronized` does not")
}
