//! Shorthand for Boogie terms, and functions that are declared when first used.

use crate::Encoder;
use byteback_boogie::{BoundId, Expr, Function, FunctionId, Meaning, Operation, Term, Type};
use byteback_vimp::Sort;

pub fn truth(value: bool) -> Expr {
    Expr::new(Term::Bool(value))
}

pub fn number(value: impl Into<i128>) -> Expr {
    Expr::new(Term::Int(value.into()))
}

/// A bit-vector.
pub fn literal(value: i64, width: u32) -> Expr {
    Expr::new(Term::Bits { value: value as u64 & u64::MAX >> (64 - width), width })
}

/// How many bits a number of the sort has.
pub fn width(sort: Sort) -> u32 {
    if matches!(sort, Sort::Long | Sort::Double) { 64 } else { 32 }
}

pub fn operation(operation: Operation, operands: &[&Expr]) -> Expr {
    Expr::new(Term::Operation(operation, operands.iter().map(|operand| (*operand).clone()).collect()))
}

macro_rules! binary {
    ($($name:ident = $operation:ident),*) => {
        $(pub fn $name(left: &Expr, right: &Expr) -> Expr { operation(Operation::$operation, &[left, right]) })*
    };
}
binary!(
    equal = Equal,
    less = Less,
    at_most = LessOrEqual,
    add = Add,
    subtract = Subtract,
    multiply = Multiply,
    div = Div,
    modulo = Mod,
    implies = Implies
);

pub fn not(operand: &Expr) -> Expr {
    operation(Operation::Not, &[operand])
}

pub fn choose(condition: &Expr, then: &Expr, otherwise: &Expr) -> Expr {
    operation(Operation::IfThenElse, &[condition, then, otherwise])
}

fn junction(operation: Operation, mut operands: Vec<Expr>) -> Expr {
    match operands.len() {
        0 => truth(operation == Operation::And),
        1 => operands.remove(0),
        _ => Expr::new(Term::Operation(operation, operands)),
    }
}

pub fn all(operands: impl IntoIterator<Item = Expr>) -> Expr {
    junction(Operation::And, operands.into_iter().collect())
}

pub fn any(operands: impl IntoIterator<Item = Expr>) -> Expr {
    junction(Operation::Or, operands.into_iter().collect())
}

/// `least <= value <= greatest`
pub fn between(value: &Expr, least: impl Into<i128>, greatest: impl Into<i128>) -> Expr {
    all([at_most(&number(least), value), at_most(value, &number(greatest))])
}

/// An argument with its type.
pub type Typed<'a> = (&'a Expr, &'a Type);

impl Encoder<'_> {
    fn function(
        &mut self,
        key: String,
        name: &str,
        args: &[Typed],
        result: &Type,
        meaning: impl FnOnce(&mut Self) -> Meaning,
    ) -> Expr {
        let id = self.functions.get(&key).copied().unwrap_or_else(|| {
            let meaning = meaning(self);
            let parameters = args.iter().map(|(_, ty)| (*ty).clone()).collect();
            let functions = &mut self.result.unit.functions;
            functions.push(Function { name: name.to_owned(), parameters, result: result.clone(), meaning });
            let id = FunctionId(functions.len() as u32 - 1);
            self.functions.insert(key, id);
            id
        });
        Expr::new(Term::Apply(id, args.iter().map(|(arg, _)| (*arg).clone()).collect()))
    }

    /// `name` must tell it from every other function of the unit.
    pub(crate) fn uninterpreted(&mut self, name: &str, args: &[Typed], result: &Type) -> Expr {
        self.function(name.to_owned(), name, args, result, |_| Meaning::Uninterpreted)
    }

    /// A macro, whose body `define` gives for its parameters. `name` must tell it from every other function.
    pub(crate) fn defined(
        &mut self,
        name: &str,
        args: &[Typed],
        result: &Type,
        define: impl FnOnce(&mut Self, &[Expr]) -> Expr,
    ) -> Expr {
        self.function(name.to_owned(), name, args, result, |this| {
            let parameters: Vec<Expr> =
                (0..args.len()).map(|index| Expr::new(Term::Bound(BoundId(index as u32)))).collect();
            Meaning::Defined(define(this, &parameters))
        })
    }

    pub(crate) fn builtin(&mut self, head: &str, args: &[Typed], result: &Type) -> Expr {
        let name = head.trim_start_matches("(_ ").split(' ').next().unwrap_or(head);
        self.function(format!("{head} {:?}", args[0].1), name, args, result, |_| Meaning::Builtin(head.to_owned()))
    }
}
