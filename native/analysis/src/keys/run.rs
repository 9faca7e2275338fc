//! Runs a method of a key on one way in which two instances can relate. Whatever is not understood gives no result.

use byteback_classfile::{Instruction, Type};
use byteback_hierarchy::{FieldId, MethodId, OBJECT, is_value_class};
use byteback_languages::{instructions, only_reads_field};
use byteback_vimp::{Action, BlockId, Body, Callee, End, Expr, Op, Region, Sort, Var};
use rustc_hash::FxHashMap;
use std::collections::BTreeSet;

const INTRINSICS: &str = "kotlin/jvm/internal/Intrinsics";
const MAX_RUNS: usize = 8000;
/// Each branch on the value of a field is followed both ways.
const MAX_BLOCKS: usize = 400;

/// How a field of the receiver relates to that of the other instance.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Pair {
    Same,
    Differ,
    Less,
    Greater,
    Equal,
    BothNull,
    MineNull,
    TheirsNull,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Value {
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
    /// A number of which only the sign is known, which is -1 or 1.
    Signed(i64),
    /// Something that depends only on what the receiver's fields equal.
    Digest,
    /// A new array of objects, which gets only what has a harmless hash code.
    Array(i64),
}

pub(super) struct Run<'a> {
    method: &'a MethodId,
    body: &'a Body,
    fields: &'a [FieldId],
    pairs: &'a [Pair],
    blocks: usize,
}

type Values = FxHashMap<Var, Value>;

pub(super) fn truth(holds: bool) -> Value {
    Value::Number(holds.into())
}

/// The field that the call reads, if it can do nothing else.
fn field_behind(callee: &Callee) -> Option<FieldId> {
    let method = &callee.method;
    let may_be_overridden = callee.dispatched && method.is_overridable() && !method.class.access.is_final();
    let is_certain = only_reads_field(method) && !may_be_overridden;
    let [_, Instruction::GetField(named), _] = instructions(method) else { return None };
    FieldId::find(&method.class, |field| is_certain && named.class == method.class.name && field.name == named.name)
}

/// Each way to choose one pair for each field, unless they are too many.
pub(super) fn combinations(choices: impl IntoIterator<Item = Vec<Pair>>) -> Option<Vec<Vec<Pair>>> {
    choices.into_iter().try_fold(vec![Vec::new()], |all: Vec<Vec<Pair>>, pairs| {
        let longer = pairs.iter().flat_map(|pair| all.iter().map(|earlier| [&earlier[..], &[*pair]].concat()));
        (all.len() * pairs.len() <= MAX_RUNS).then(|| longer.collect())
    })
}

impl<'a> Run<'a> {
    pub fn new(method: &'a MethodId, body: &'a Body, fields: &'a [FieldId], pairs: &'a [Pair]) -> Run<'a> {
        Run { method, body, fields, pairs, blocks: MAX_BLOCKS }
    }

    /// What the method gives for these arguments, with the receiver first.
    pub fn result(&mut self, arguments: &[Value]) -> Option<Value> {
        self.from(0, (0..).map(Var).zip(arguments.iter().copied()).collect())
    }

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
            (NotZero | Signed(_), Number(0)) | (Number(0), NotZero | Signed(_)) => truth(false),
            _ => return None,
        })
    }

    /// -1, 0 or 1, as the first is less than, equal to or greater than the second.
    fn order(&self, left: Value, right: Value) -> Option<i64> {
        use Value::*;
        match (left, right) {
            (Number(left), Number(right)) => Some(left.cmp(&right) as i64),
            (Signed(sign), Number(0)) => Some(sign),
            (Number(0), Signed(sign)) => Some(-sign),
            (Part(one, mine), Part(other, theirs)) if one == other => match self.pairs[one] {
                Pair::Same | Pair::Equal => Some(0),
                Pair::Less => Some(i64::from(theirs) - i64::from(mine)),
                Pair::Greater => Some(i64::from(mine) - i64::from(theirs)),
                _ => None,
            },
            _ => None,
        }
    }

    pub fn is_digest(&self, value: Value) -> bool {
        matches!(value, Value::Number(_) | Value::Digest)
            || matches!(value, Value::Part(index, true) if Sort::of(&self.fields[index].ty) != Sort::Ref)
    }

    fn value(&self, expr: &Expr, values: &Values) -> Option<Value> {
        use Value::*;
        let args = expr.args.iter().map(|arg| self.value(arg, values)).collect::<Option<Vec<_>>>()?;
        let own = Type::Class(self.method.class.name.clone());
        let is_integral = || expr.args[0].sort.is_integer();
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
            (Op::Less, [left, right]) if is_integral() => self.order(*left, *right).map(|sign| truth(sign < 0)),
            (Op::LessOrEqual, [left, right]) if is_integral() => self.order(*left, *right).map(|sign| truth(sign <= 0)),
            (Op::ThreeWay(_), [left, right]) if is_integral() => self.order(*left, *right).map(Number),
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
        let compared =
            |left, right| self.order(left, right).map(|sign| if sign == 0 { Number(0) } else { Signed(sign) });
        if let (Some(field), [object @ (This | Twin)]) = (field_behind(callee), args) {
            return self.fields.iter().position(|each| *each == field).map(|index| self.part(index, *object == This));
        }
        match (name, args) {
            ("equals", [part @ Part(..), other]) if callee.method.has_receiver() => {
                let is_object_method = callee.dispatched && callee.method.signature.parameters == [Type::class(OBJECT)];
                self.agree(*part, *other, true).filter(|_| is_object_method)
            }
            ("equals" | "areEqual", [left @ (Null | Part(..)), right]) if !callee.method.has_receiver() => {
                self.agree(*left, *right, true).filter(|_| is_objects || class == INTRINSICS)
            }
            ("compare", [left @ Part(..), right]) if is_box || class == INTRINSICS => compared(*left, *right)
                .or_else(|| Some(if self.agree(*left, *right, false)? == truth(true) { Number(0) } else { NotZero })),
            // All the fields that a `compareTo` reads are checked to be ordered, which those of `equals` are not.
            ("compareTo", [left @ Part(..), right]) if &*self.method.name == name && class.starts_with("java/") => {
                compared(*left, *right)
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

pub(super) fn fields_read(body: &Body) -> Vec<FieldId> {
    let getter = |action: &Action| if let Action::Call(_, callee, _) = action { field_behind(callee) } else { None };
    let mut fields: BTreeSet<FieldId> = body.statements().filter_map(|each| getter(&each.action)).collect();
    let ends = body.order.iter().filter_map(|block| body.blocks[*block].end.operand());
    for operand in body.statements().flat_map(|each| each.action.operands()).chain(ends) {
        operand.visit(&mut |part| {
            if let Op::Read(Region::Field(field)) = &part.op {
                fields.insert(field.clone());
            }
        });
    }
    fields.into_iter().collect()
}
