//! Vimp as text, for `emit --vimp`.

use crate::{Action, Body, End, Expr, Op, Region, Sort, Var};
use byteback_classfile::{GhostKind, Operator};
use byteback_hierarchy::dotted;
use std::fmt::{Display, Formatter, Result};

/// Shared subterms are printed each time, so huge expressions are cut short.
const MAX_PRINTED_SIZE: u32 = 10_000;

impl Display for Var {
    fn fmt(&self, f: &mut Formatter) -> Result {
        write!(f, "v{}", self.0)
    }
}

/// As messages name it.
impl Display for Region {
    fn fmt(&self, f: &mut Formatter) -> Result {
        match self {
            Region::Static(field) | Region::Field(field) => write!(f, "`{field:?}`"),
            Region::Elements(_) if self.sort() == Sort::Ref => f.write_str("an array of references"),
            Region::Elements(ty) => write!(f, "an array of `{ty}`"),
        }
    }
}

struct List<'a>(&'a [Expr]);

impl Display for List<'_> {
    fn fmt(&self, f: &mut Formatter) -> Result {
        self.0
            .iter()
            .enumerate()
            .try_for_each(|(index, expr)| write!(f, "{}{expr}", if index == 0 { "" } else { ", " }))
    }
}

fn location(f: &mut Formatter, region: &Region, keys: &[Expr]) -> Result {
    match (region, keys) {
        (Region::Field(field), [object]) => write!(f, "{object}.{}", field.name),
        (Region::Elements(_), [array, index]) => write!(f, "{array}[{index}]"),
        (Region::Static(field), _) => write!(f, "{field:?}"),
        _ => write!(f, "{region}({})", List(keys)),
    }
}

fn infix(op: &Op) -> Option<&'static str> {
    Some(match op {
        Op::And => "&&",
        Op::Or => "||",
        Op::Same | Op::NumericEqual => "==",
        Op::Less => "<",
        Op::LessOrEqual => "<=",
        Op::Arithmetic(Operator::Add) => "+",
        Op::Arithmetic(Operator::Subtract) => "-",
        Op::Arithmetic(Operator::Multiply) => "*",
        Op::Arithmetic(Operator::Divide) => "/",
        Op::Arithmetic(Operator::Remainder) => "%",
        Op::Arithmetic(Operator::ShiftLeft) => "<<",
        Op::Arithmetic(Operator::ShiftRight) => ">>",
        Op::Arithmetic(Operator::ShiftRightUnsigned) => ">>>",
        Op::Arithmetic(Operator::And) => "&",
        Op::Arithmetic(Operator::Or) => "|",
        Op::Arithmetic(Operator::Xor) => "^",
        _ => return None,
    })
}

impl Display for Expr {
    fn fmt(&self, f: &mut Formatter) -> Result {
        match (&self.op, self.args.as_slice()) {
            _ if self.size() > MAX_PRINTED_SIZE => write!(f, "<{} operations>", self.size()),
            (op, [left, right]) if let Some(symbol) = infix(op) => write!(f, "({left} {symbol} {right})"),
            (Op::Bool(value), _) => write!(f, "{value}"),
            (Op::Integer(value), _) => write!(f, "{value}{}", if self.sort == Sort::Long { "L" } else { "" }),
            (Op::Floating(bits), _) => {
                write!(f, "{:?}{}", f64::from_bits(*bits), if self.sort == Sort::Float { "f" } else { "" })
            }
            (Op::Null, _) => f.write_str("null"),
            (Op::Text(text), _) => write!(f, "{:?}", String::from_utf16_lossy(text)),
            (Op::ClassLiteral(ty), _) => write!(f, "{ty}.class"),
            (Op::Var(var), _) => var.fmt(f),
            (Op::Binder(id, _), _) => write!(f, "bound{id}"),
            (Op::Not, [operand]) => write!(f, "!{operand}"),
            (Op::Negate, [operand]) => write!(f, "-{operand}"),
            (Op::IfThenElse, [condition, then, otherwise]) => write!(f, "({condition} ? {then} : {otherwise})"),
            (Op::FromBool, [operand]) => write!(f, "(int) {operand}"),
            (Op::Convert(ty), [operand]) => write!(f, "({ty}) {operand}"),
            (Op::Length, [array]) => write!(f, "{array}.length"),
            (Op::InstanceOf(ty), [object]) => write!(f, "({object} instanceof {ty})"),
            (Op::Read(region), keys) => location(f, region, keys),
            (Op::Call(callee), args) => write!(f, "{:?}({})", callee.method, List(args)),
            (Op::Concatenation(_), [whole, parts @ ..]) => write!(f, "{whole} joins {}", List(parts)),
            (Op::Measure, [starts, parts @ ..]) => write!(f, "{} while {starts}", List(parts)),
            (Op::Old, args) => write!(f, "old({})", List(args)),
            (Op::Fold(fold), args) => write!(f, "{}({})", format!("{fold:?}").to_lowercase(), List(args)),
            (Op::Quantifier { universal }, args) => {
                write!(f, "{}({})", if *universal { "forall" } else { "exists" }, List(args))
            }
            (op, args) => write!(f, "{op:?}({})", List(args)),
        }
    }
}

impl Display for Action {
    fn fmt(&self, f: &mut Formatter) -> Result {
        if let Some(var) = self.assigned() {
            write!(f, "{var} = ")?;
        }
        match self {
            Action::Assign(_, value) => value.fmt(f),
            Action::Check(check, holds) => write!(f, "check {check:?} {holds}"),
            Action::Overflow(wraps) => write!(f, "assert !{wraps}"),
            Action::Owed(holds, _) => write!(f, "assert {holds}"),
            Action::Known(fact) => write!(f, "known {fact}"),
            Action::Write(region, keys, value) => location(f, region, keys).and_then(|()| write!(f, " = {value}")),
            Action::New(_, ty, lengths) => write!(f, "new {ty}({})", List(lengths)),
            Action::CloneArray(_, _, array) => write!(f, "clone {array}"),
            Action::CopyArray(_, args) => write!(f, "arraycopy({})", List(args)),
            Action::Call(_, callee, args) => {
                write!(f, "{} {:?}({})", if callee.dispatched { "dispatch" } else { "call" }, callee.method, List(args))
            }
            Action::Opaque { name, when, args, .. } => write!(f, "if {when} run {name}({})", List(args)),
            Action::Arbitrary(_, ty) => write!(f, "any {ty}"),
            Action::Lambda(_, lambda, captured) => {
                write!(f, "lambda {}({})", lambda.implementation.name, List(captured))
            }
            Action::Ghost(GhostKind::Assertion, condition) => write!(f, "assert {condition}"),
            Action::Ghost(GhostKind::Assumption, condition) => write!(f, "assume {condition}"),
            Action::Ghost(kind, operand) => write!(f, "{} {operand}", format!("{kind:?}").to_lowercase()),
            Action::AssertFails => f.write_str("assert statement fails"),
        }
    }
}

impl Display for End {
    fn fmt(&self, f: &mut Formatter) -> Result {
        match self {
            End::Goto(target) => write!(f, "goto b{target}"),
            End::If(condition, then, otherwise) => write!(f, "if {condition} goto b{then} else b{otherwise}"),
            End::Switch(key, cases, default) => {
                write!(f, "switch {key}")?;
                cases.iter().try_for_each(|(value, target)| write!(f, " {value}: b{target},"))?;
                write!(f, " default: b{default}")
            }
            End::Return(Some(result)) => write!(f, "return {result}"),
            End::Return(None) => f.write_str("return"),
            End::Throw(exception) => write!(f, "throw {exception}"),
        }
    }
}

impl Display for Body {
    fn fmt(&self, f: &mut Formatter) -> Result {
        for &id in &self.order {
            let block = &self.blocks[id];
            writeln!(f, "  b{id}:{}", if block.is_shadow { " never run" } else { "" })?;
            if let Some(headed) = block.innermost_loop.map(|id| &self.loops[id]).filter(|inner| inner.head == id) {
                writeln!(f, "    loop")?;
                headed.stated().try_for_each(|statement| writeln!(f, "    {}", statement.action))?;
                headed.guesses.iter().try_for_each(|guess| writeln!(f, "    guess {guess}"))?;
            }
            block.statements.iter().try_for_each(|statement| writeln!(f, "    {}", statement.action))?;
            writeln!(f, "    {}", block.end)?;
            for handler in &block.handlers {
                let class = handler.class.as_deref().map_or_else(|| "any".to_owned(), dotted);
                writeln!(f, "    catch {class} in {} goto b{}", self.caught, handler.target)?;
            }
        }
        Ok(())
    }
}
