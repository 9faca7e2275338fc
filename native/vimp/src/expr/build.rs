//! Constructors of constants, conditions and references, which simplify as they go.

use super::{Expr, Fold, Op, Region, Sort};
use byteback_classfile::Type;
use byteback_hierarchy::OBJECT;

impl Expr {
    pub fn bool(value: bool) -> Expr {
        Expr::leaf(Op::Bool(value), Sort::Bool)
    }

    pub fn int(value: i32) -> Expr {
        Expr::integer(value.into(), Sort::Int)
    }

    pub fn integer(value: i64, sort: Sort) -> Expr {
        Expr::leaf(Op::Integer(value), sort)
    }

    pub fn floating(value: f64, sort: Sort) -> Expr {
        Expr::leaf(Op::Floating(if value.is_nan() { f64::NAN } else { value }.to_bits()), sort)
    }

    pub fn null() -> Expr {
        Expr::leaf(Op::Null, Sort::Ref)
    }

    /// What a new field or element holds.
    pub fn default_of(sort: Sort) -> Expr {
        match sort {
            Sort::Bool => Expr::bool(false),
            Sort::Int | Sort::Long => Expr::integer(0, sort),
            Sort::Float | Sort::Double => Expr::floating(0.0, sort),
            Sort::Ref => Expr::null(),
        }
    }

    pub fn read(region: Region, keys: Vec<Expr>) -> Expr {
        let sort = region.sort();
        Expr::new(Op::Read(region), keys, sort)
    }

    pub fn as_bool(&self) -> Option<bool> {
        if let Op::Bool(value) = self.op { Some(value) } else { None }
    }

    pub fn is_true(&self) -> bool {
        self.as_bool() == Some(true)
    }

    pub fn is_false(&self) -> bool {
        self.as_bool() == Some(false)
    }

    pub fn as_integer(&self) -> Option<i64> {
        if let Op::Integer(value) = self.op { Some(value) } else { None }
    }

    /// The condition that an `int` stands for, if it is plainly 0 or 1.
    pub fn as_condition(&self) -> Option<Expr> {
        match self.op {
            Op::FromBool => Some(self.args[0].clone()),
            Op::Integer(value @ (0 | 1)) if self.sort == Sort::Int => Some(Expr::bool(value == 1)),
            _ => None,
        }
    }

    /// A test with no rules of its own.
    pub fn test(op: Op, args: &[&Expr]) -> Expr {
        Expr::new(op, args.iter().map(|arg| (*arg).clone()).collect(), Sort::Bool)
    }

    pub fn not(&self) -> Expr {
        match &self.op {
            Op::Bool(value) => Expr::bool(!value),
            Op::Not => self.args[0].clone(),
            Op::Less if self.args[0].sort.is_integer() => self.args[1].at_most(&self.args[0]),
            Op::LessOrEqual if self.args[0].sort.is_integer() => self.args[1].less(&self.args[0]),
            _ => Expr::test(Op::Not, &[self]),
        }
    }

    fn junction(&self, other: &Expr, op: Op, neutral: bool) -> Expr {
        match (self.as_bool(), other.as_bool()) {
            (Some(value), _) => if value == neutral { other } else { self }.clone(),
            (_, Some(value)) => if value == neutral { self } else { other }.clone(),
            _ if self == other => self.clone(),
            _ => Expr::test(op, &[self, other]),
        }
    }

    pub fn and(&self, other: &Expr) -> Expr {
        self.junction(other, Op::And, true)
    }

    pub fn or(&self, other: &Expr) -> Expr {
        self.junction(other, Op::Or, false)
    }

    pub fn implies(&self, other: &Expr) -> Expr {
        if self == other { Expr::bool(true) } else { self.not().or(other) }
    }

    pub fn all(conditions: impl IntoIterator<Item = Expr>) -> Expr {
        conditions.into_iter().fold(Expr::bool(true), |all, next| all.and(&next))
    }

    pub fn either(conditions: impl IntoIterator<Item = Expr>) -> Expr {
        conditions.into_iter().fold(Expr::bool(false), |any, next| any.or(&next))
    }

    pub fn choose(&self, then: &Expr, otherwise: &Expr) -> Expr {
        if let Some(value) = self.as_bool().or((then == otherwise).then_some(true)) {
            return if value { then } else { otherwise }.clone();
        }
        if let Some((then, otherwise)) = then.as_condition().zip(otherwise.as_condition()) {
            return self.choose(&then, &otherwise).to_int();
        }
        match (then.as_bool(), otherwise.as_bool()) {
            (Some(true), _) => self.or(otherwise),
            (Some(false), _) => self.not().and(otherwise),
            (_, Some(true)) => self.not().or(then),
            (_, Some(false)) => self.and(then),
            _ => Expr::new(Op::IfThenElse, vec![self.clone(), then.clone(), otherwise.clone()], then.sort),
        }
    }

    /// A boolean as the JVM holds it. Other sorts stay as they are.
    pub fn to_int(&self) -> Expr {
        match self.as_bool() {
            Some(value) => Expr::int(value.into()),
            None if self.sort == Sort::Bool => Expr::new(Op::FromBool, vec![self.clone()], Sort::Int),
            None => self.clone(),
        }
    }

    pub fn same(&self, other: &Expr) -> Expr {
        if let Some((left, right)) = self.as_condition().zip(other.as_condition()) {
            return left.same(&right);
        }
        match (&self.op, &other.op) {
            _ if self == other => Expr::bool(true),
            (Op::Integer(_), Op::Integer(_)) | (Op::Text(_), Op::Text(_) | Op::Null) => Expr::bool(false),
            (Op::Bool(value), _) => {
                if *value {
                    other.clone()
                } else {
                    other.not()
                }
            }
            (_, Op::Bool(_)) | (Op::Null, _) => other.same(self),
            _ => Expr::test(Op::Same, &[self, other]),
        }
    }

    pub fn is_null(&self) -> Expr {
        self.same(&Expr::null())
    }

    pub fn non_null(&self) -> Expr {
        self.is_null().not()
    }

    pub fn length(&self) -> Expr {
        Expr::new(Op::Length, vec![self.clone()], Sort::Int)
    }

    pub fn instance_of(&self, ty: &Type) -> Expr {
        match ty {
            _ if self.op == Op::Null => Expr::bool(false),
            Type::Class(name) if &**name == OBJECT => self.non_null(),
            _ => Expr::test(Op::InstanceOf(ty.clone()), &[self]),
        }
    }

    /// Whether a cast to the type succeeds.
    pub fn null_or(&self, ty: &Type) -> Expr {
        self.non_null().implies(&self.instance_of(ty))
    }

    pub fn select(&self, key: &Expr) -> Expr {
        Expr::new(Op::Select, vec![self.clone(), key.clone()], self.sort)
    }

    pub fn store(&self, key: &Expr, value: &Expr) -> Expr {
        Expr::new(Op::Store, vec![self.clone(), key.clone(), value.clone()], self.sort)
    }

    /// This condition for all values of the bound variables, to be used wherever `trigger` matches.
    pub fn for_all(&self, bound: Vec<(u8, Sort)>, trigger: &Expr) -> Expr {
        if self.is_closed() {
            return self.clone();
        }
        Expr::test(Op::Quantified { universal: true, bound, weight: 1 }, &[self, trigger])
    }

    pub fn fold(kind: Fold, binder: &Expr, from: &Expr, to: &Expr, term: &Expr) -> Expr {
        let sort = if kind == Fold::Count { Sort::Int } else { Sort::Long };
        Expr::new(Op::Fold(kind), [binder, from, to, term].map(Expr::clone).into(), sort)
    }

    /// The same operation on other operands.
    pub fn with_args(&self, args: Vec<Expr>) -> Expr {
        match (&self.op, args.as_slice()) {
            _ if args == self.args => self.clone(),
            (Op::Not, [a]) => a.not(),
            (Op::And, [a, b]) => a.and(b),
            (Op::Or, [a, b]) => a.or(b),
            (Op::IfThenElse, [a, b, c]) => a.choose(b, c),
            (Op::Same, [a, b]) => a.same(b),
            (Op::Less, [a, b]) => a.less(b),
            (Op::LessOrEqual, [a, b]) => a.at_most(b),
            (Op::FromBool, [a]) => a.to_int(),
            (Op::Arithmetic(operator), [a, b]) => a.arithmetic(*operator, b),
            (Op::Convert(ty), [a]) => a.convert(ty),
            (Op::InRange(ty), [a]) => a.in_range(ty),
            (Op::InstanceOf(ty), [a]) => a.instance_of(ty),
            _ => Expr::new(self.op.clone(), args, self.sort),
        }
    }
}
