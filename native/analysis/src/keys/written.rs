//! Runs a hand-written `equals` and `hashCode` on every way in which two instances can relate.
//!
//! They pass if nothing can throw or be written, `equals` holds just where some final fields are all equal, and
//! `hashCode` looks only at those. Whatever is not understood fails them.

use crate::Program;
use byteback_classfile::Type;
use byteback_hierarchy::{FieldId, MethodId, OBJECT, is_value_class};
use byteback_vimp::{Action, BlockId, Body, Callee, End, Expr, Op, Region, Sort, Var};
use rustc_hash::FxHashMap;
use std::collections::BTreeSet;

const MAX_RUNS: usize = 8000;
/// Each branch on the value of a field is followed both ways.
const MAX_BLOCKS: usize = 400;

/// How a field of the receiver relates to that of the other instance.
#[derive(Clone, Copy, PartialEq)]
enum Pair {
    Same,
    Differ,
    Equal,
    BothNull,
    MineNull,
    TheirsNull,
}

#[derive(Clone, Copy, PartialEq)]
enum Value {
    Null,
    This,
    /// Another instance of the class.
    Twin,
    Stranger,
    /// The class of the receiver, or another.
    Class(bool),
    /// A field's value that is not null, of the receiver or of the twin.
    Part(usize, bool),
    Number(i64),
    NotZero,
    /// Something that depends only on what the receiver's fields equal.
    Digest,
    /// A new array of objects, which gets only what has a harmless hash code.
    Array(i64),
}

struct Run<'a> {
    method: &'a MethodId,
    body: &'a Body,
    fields: &'a [FieldId],
    pairs: &'a [Pair],
    blocks: usize,
}

type Values = FxHashMap<Var, Value>;

fn truth(holds: bool) -> Value {
    Value::Number(holds.into())
}

impl Run<'_> {
    fn part(&self, index: usize, is_mine: bool) -> Value {
        match (self.pairs[index], is_mine) {
            (Pair::BothNull, _) | (Pair::MineNull, true) | (Pair::TheirsNull, false) => Value::Null,
            _ => Value::Part(index, is_mine),
        }
    }

    /// As `==` has it, or `equals`.
    fn agree(&self, left: Value, right: Value, by_equals: bool) -> Option<Value> {
        use Value::*;
        Some(match (left, right) {
            (Part(one, mine), Part(other, theirs)) if one == other => {
                truth(mine == theirs || self.pairs[one] == Pair::Same || by_equals && self.pairs[one] == Pair::Equal)
            }
            (Null, Null | This | Twin | Stranger | Part(..)) | (This | Twin | Stranger | Part(..), Null) => {
                truth(left == right)
            }
            _ if by_equals => return None,
            (This, This | Twin | Stranger) | (Twin | Stranger, This) | (Number(_), Number(_)) => truth(left == right),
            (Class(true), Class(_)) | (Class(_), Class(true)) => truth(left == right),
            (NotZero, Number(0)) | (Number(0), NotZero) => truth(false),
            _ => return None,
        })
    }

    fn is_digest(&self, value: Value) -> bool {
        matches!(value, Value::Number(_) | Value::Digest)
            || matches!(value, Value::Part(index, true) if Sort::of(&self.fields[index].ty) != Sort::Ref)
    }

    fn value(&self, expr: &Expr, values: &Values) -> Option<Value> {
        use Value::*;
        let args = expr.args.iter().map(|arg| self.value(arg, values)).collect::<Option<Vec<_>>>()?;
        let own = Type::Class(self.method.class.name.clone());
        let known = match (&expr.op, &args[..]) {
            (Op::Var(var), _) => values.get(var).copied(),
            (Op::Null, _) => Some(Null),
            (Op::Bool(holds), _) => Some(truth(*holds)),
            (Op::Integer(number), _) => Some(Number(*number)),
            (Op::ClassLiteral(ty), _) if *ty == own => Some(Class(true)),
            (Op::ClassOf, [object @ (This | Twin | Stranger)]) => Some(Class(*object != Stranger)),
            (Op::InstanceOf(ty), [object @ (Null | This | Twin | Stranger)]) if *ty == own => {
                Some(truth(matches!(object, This | Twin)))
            }
            (Op::Read(Region::Field(field)), [object @ (This | Twin)]) => {
                self.fields.iter().position(|each| each == field).map(|index| self.part(index, *object == This))
            }
            (Op::Same, [left, right]) => self.agree(*left, *right, false),
            (Op::Not, [Number(bit)]) => Some(truth(*bit == 0)),
            (Op::And, [Number(left), Number(right)]) => Some(truth(*left != 0 && *right != 0)),
            (Op::Or, [Number(left), Number(right)]) => Some(truth(*left != 0 || *right != 0)),
            (Op::Less, [Number(left), Number(right)]) => Some(truth(left < right)),
            (Op::FromBool, [bit]) => Some(*bit),
            (Op::IfThenElse, [Number(bit), then, otherwise]) => Some(if *bit != 0 { *then } else { *otherwise }),
            (Op::Length, [Array(length)]) => Some(Number(*length)),
            (Op::Storable, [Array(_), _]) => Some(truth(true)),
            _ => None,
        };
        let is_digest = !args.is_empty() && expr.sort != Sort::Ref && args.iter().all(|arg| self.is_digest(*arg));
        known.or(is_digest.then_some(Digest))
    }

    fn call(&self, callee: &Callee, args: &[Value]) -> Option<Value> {
        use Value::*;
        let (class, name) = (&*callee.method.class.name, &*callee.method.name);
        let (is_objects, is_box) = (class == "java/util/Objects", is_value_class(class));
        match (name, args) {
            ("equals", [part @ Part(..), other]) if callee.method.has_receiver() => {
                let is_object_method = callee.dispatched && callee.method.signature.parameters == [Type::class(OBJECT)];
                self.agree(*part, *other, true).filter(|_| is_object_method)
            }
            ("equals" | "areEqual", [left @ (Null | Part(..)), right]) if !callee.method.has_receiver() => {
                self.agree(*left, *right, true).filter(|_| is_objects || class == "kotlin/jvm/internal/Intrinsics")
            }
            ("compare", [left @ Part(..), right]) if is_box => {
                Some(if self.agree(*left, *right, false)? == truth(true) { Number(0) } else { NotZero })
            }
            ("hashCode", [Part(_, true)]) if callee.dispatched || is_objects || is_box => Some(Digest),
            ("hashCode", [Null]) | ("hash", [Array(_)]) if is_objects => Some(Digest),
            ("valueOf" | "hashCode" | "doubleToLongBits" | "floatToIntBits", [number]) => {
                (is_box && self.is_digest(*number) && Sort::of(&callee.method.argument_types()[0]) != Sort::Ref)
                    .then_some(Digest)
            }
            _ => None,
        }
    }

    fn from(&mut self, id: BlockId, mut values: Values) -> Option<Value> {
        self.blocks = self.blocks.checked_sub(1)?;
        let block = &self.body.blocks[id];
        for statement in &block.statements {
            let operands = statement.action.operands().into_iter().map(|operand| self.value(operand, &values));
            let operands = operands.collect::<Option<Vec<_>>>()?;
            let result = match (&statement.action, &operands[..]) {
                (Action::Assign(..), [value]) => *value,
                (Action::Check(..), [Value::Number(1)]) | (Action::Overflow(_), _) => continue,
                (Action::New(_, Type::Array(element), _), [Value::Number(length @ 0..)])
                    if **element == Type::class(OBJECT) =>
                {
                    Value::Array(*length)
                }
                (Action::Write(..), [Value::Array(_), _, Value::Null | Value::Part(_, true) | Value::Digest]) => {
                    continue;
                }
                (Action::Call(_, callee, _), args) => self.call(callee, args)?,
                _ => return None,
            };
            values.extend(statement.action.assigned().map(|var| (var, result)));
        }
        match (&block.end, block.end.operand().map(|operand| self.value(operand, &values))) {
            (End::Goto(next), _) => self.from(*next, values),
            (End::Return(_), result) => result?,
            (End::If(_, then, otherwise), Some(Some(Value::Number(bit)))) => {
                self.from(if bit != 0 { *then } else { *otherwise }, values)
            }
            (End::If(_, then, otherwise), Some(Some(test))) if self.is_digest(test) => {
                let both = [self.from(*then, values.clone())?, self.from(*otherwise, values)?];
                both.into_iter().all(|each| self.is_digest(each)).then_some(Value::Digest)
            }
            _ => None,
        }
    }
}

fn fields_read(body: &Body) -> BTreeSet<FieldId> {
    let mut fields = BTreeSet::new();
    let ends = body.order.iter().filter_map(|block| body.blocks[*block].end.operand());
    for operand in body.statements().flat_map(|each| each.action.operands()).chain(ends) {
        operand.visit(&mut |part| {
            if let Op::Read(Region::Field(field)) = &part.op {
                fields.insert(field.clone());
            }
        });
    }
    fields
}

impl Program {
    /// The fields by which the methods of a class without subclasses compare, provided that those fields' own do well.
    pub(super) fn compared_fields(&self, equals: &MethodId, hash: &MethodId) -> Option<Vec<FieldId>> {
        let visible = |method: &MethodId| self.has_visible_body(method).then(|| self.lifted(method).ok())?;
        let (comparing, hashing) = (visible(equals)?, visible(hash)?);
        let fields = Vec::from_iter(fields_read(&comparing));
        let mut all: Vec<Vec<Pair>> = vec![Vec::new()];
        for field in &fields {
            (field.access.is_final() && field.class.name == equals.class.name).then_some(())?;
            let pairs = [Pair::Same, Pair::Differ, Pair::Equal, Pair::BothNull, Pair::MineNull, Pair::TheirsNull];
            let count = match Sort::of(&field.ty) {
                Sort::Ref if self.is_always_present(field) => 3,
                Sort::Ref => 6,
                _ => 2,
            };
            // No two such objects are equal.
            let is_unique = matches!(&field.ty, Type::Class(name) if self.is_below(name, super::ENUM));
            let pairs = pairs[..count].iter().filter(|pair| !is_unique || **pair != Pair::Equal);
            all = pairs.flat_map(|pair| all.iter().map(|earlier| [&earlier[..], &[*pair]].concat())).collect();
            (all.len() <= MAX_RUNS).then_some(())?;
        }
        let passes = |pairs: &Vec<Pair>| {
            let run = |method, body| Run { method, body, fields: &fields, pairs, blocks: MAX_BLOCKS };
            let are_equal = pairs.iter().all(|pair| matches!(pair, Pair::Same | Pair::Equal | Pair::BothNull));
            let others =
                [(Value::Twin, are_equal), (Value::This, true), (Value::Null, false), (Value::Stranger, false)];
            let answers = |(other, answer): (Value, bool)| {
                let values = Values::from_iter([(Var(0), Value::This), (Var(1), other)]);
                run(equals, &comparing).from(0, values) == Some(truth(answer))
            };
            let mut hasher = run(hash, &hashing);
            let digest = hasher.from(0, Values::from_iter([(Var(0), Value::This)]));
            others.into_iter().all(answers) && digest.is_some_and(|digest| hasher.is_digest(digest))
        };
        (equals.class.name == hash.class.name && all.iter().all(passes)).then_some(fields)
    }
}
