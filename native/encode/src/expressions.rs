//! Vimp's expressions as Boogie's.

use crate::terms::{add, all, any, at_most, choose, equal, less, literal, not, number, operation, truth, width};
use crate::{Encoder, Numbers};
use byteback_boogie::{self as boogie, BoundId, Operation, Term, Type, VariableId};
use byteback_model::Arithmetic;
use byteback_proof::Shape;
use byteback_vimp::{Expr, Op, Sort};
use std::sync::Arc;

impl Encoder<'_> {
    pub(crate) fn is_unbounded(&self) -> bool {
        self.proof.arithmetic == Arithmetic::Unbounded
    }

    fn in_bits(&self, sort: Sort) -> bool {
        sort.is_integer() && self.query.numbers == Numbers::Bits
    }

    pub(crate) fn scalar_type(&self, sort: Sort) -> Type {
        match sort {
            Sort::Bool => Type::Bool,
            Sort::Int | Sort::Long if self.in_bits(sort) => Type::Bits(width(sort)),
            Sort::Int | Sort::Long | Sort::Ref => Type::Int,
            Sort::Float | Sort::Double if self.is_unbounded() => Type::Real,
            Sort::Float | Sort::Double if self.in_ranks => Type::Int,
            Sort::Float => Type::Float32,
            Sort::Double => Type::Float64,
        }
    }

    pub(crate) fn map_type(&self, sort: Sort, shape: Shape) -> Type {
        let map = |key: Sort, value: Type| Type::Map(Arc::new(self.scalar_type(key)), Arc::new(value));
        match shape {
            Shape::Scalar => self.scalar_type(sort),
            Shape::PerObject => map(Sort::Ref, self.scalar_type(sort)),
            Shape::PerIndex => map(Sort::Int, self.scalar_type(sort)),
            Shape::PerElement => map(Sort::Ref, self.map_type(sort, Shape::PerIndex)),
        }
    }

    pub(crate) fn integer(&self, value: i64, sort: Sort) -> boogie::Expr {
        if self.in_bits(sort) { literal(value, width(sort)) } else { number(value) }
    }

    pub(crate) fn expr(&mut self, expr: &Expr) -> boogie::Expr {
        if let Some(known) = self.done.get(expr) {
            return known.clone();
        }
        let args: Vec<boogie::Expr> = expr.args.iter().map(|arg| self.expr(arg)).collect();
        let encoded = self.operation(expr, &args);
        self.done.insert(expr.clone(), encoded.clone());
        encoded
    }

    fn operation(&mut self, expr: &Expr, args: &[boogie::Expr]) -> boogie::Expr {
        let operand_sort = expr.args.first().map_or(expr.sort, |first| first.sort);
        match (&expr.op, args) {
            (Op::Bool(value), _) => truth(*value),
            (Op::Integer(value), _) => self.integer(*value, expr.sort),
            (Op::Floating(bits), _) => self.floating(f64::from_bits(*bits), expr.sort),
            (Op::Null, _) => number(0),
            (Op::Var(var), _) => Arc::new(Term::Variable(VariableId(var.0))),
            (Op::Bound(level), _) => Arc::new(Term::Bound(BoundId((*level).into()))),
            (Op::Not, [operand]) => not(operand),
            (Op::And, _) => all(args.to_vec()),
            (Op::Or, _) => any(args.to_vec()),
            (Op::IfThenElse, [condition, then, otherwise]) => choose(condition, then, otherwise),
            (Op::Same, [left, right]) => equal(left, right),
            (Op::FromBool, [condition]) => choose(condition, &self.integer(1, Sort::Int), &self.integer(0, Sort::Int)),
            (Op::Select, [map, key]) => operation(Operation::Select, &[map, key]),
            (Op::Store, [map, key, value]) => operation(Operation::Store, &[map, key, value]),
            (Op::Quantified { universal, bound, weight }, [body, triggers @ ..]) => {
                let bound =
                    bound.iter().map(|(level, sort)| (BoundId((*level).into()), self.scalar_type(*sort))).collect();
                let triggers = triggers.iter().map(|trigger| vec![trigger.clone()]).collect();
                Arc::new(Term::Quantified {
                    universal: *universal,
                    bound,
                    triggers,
                    weight: *weight,
                    body: body.clone(),
                })
            }
            (Op::Apply(index), _) => {
                let function = &self.proof.functions[*index];
                let types: Vec<Type> =
                    function.parameters.iter().map(|(sort, shape)| self.map_type(*sort, *shape)).collect();
                let args: Vec<_> = args.iter().zip(&types).collect();
                self.uninterpreted(&format!("{}#{index}", function.name), &args, &self.scalar_type(function.result))
            }
            (Op::Length, [array]) => self.uninterpreted("length", &[(array, &Type::Int)], &self.scalar_type(Sort::Int)),
            (Op::IsExact, _) => truth(self.query.numbers != Numbers::Bits),
            (Op::Next, [object]) => add(object, &number(1)),
            (Op::ClassNumber, [object]) => self.class_of(object),
            (Op::NumberOf(ty), _) => number(self.result.lattice.number_of(ty)),
            (Op::InstanceOf(ty), [object]) => self.instance_of(object, ty),
            (Op::Storable, [array, value]) => self.storable(array, value),
            (Op::ElementOf, [array, value]) => self.element_of(array, value),
            (Op::Less | Op::LessOrEqual | Op::NumericEqual, [left, right]) => {
                self.compare(&expr.op, operand_sort, left, right)
            }
            (Op::ThreeWay(unordered), [left, right]) => {
                let outcomes =
                    [(Op::Less, left, right, -1), (Op::Less, right, left, 1), (Op::NumericEqual, left, right, 0)];
                outcomes.iter().rfold(self.integer((*unordered).into(), Sort::Int), |rest, (op, left, right, value)| {
                    choose(&self.compare(op, operand_sort, left, right), &self.integer(*value, Sort::Int), &rest)
                })
            }
            _ if operand_sort.is_floating() || expr.sort.is_floating() => self.floating_operation(expr, args),
            _ if self.in_bits(operand_sort) => self.bit_operation(expr, args),
            _ => self.integer_operation(expr, args),
        }
    }

    pub(crate) fn compare(&mut self, op: &Op, sort: Sort, left: &boogie::Expr, right: &boogie::Expr) -> boogie::Expr {
        if self.in_ranks && sort.is_floating() {
            return self.compare_ranks(op, sort, left, right);
        }
        let ty = self.scalar_type(sort);
        let head = match (op, &ty) {
            (Op::Less, Type::Int | Type::Real) => return less(left, right),
            (Op::LessOrEqual, Type::Int | Type::Real) => return at_most(left, right),
            (Op::Less, Type::Bits(_)) => "bvslt",
            (Op::LessOrEqual, Type::Bits(_)) => "bvsle",
            (_, Type::Int | Type::Real | Type::Bits(_)) => return equal(left, right),
            (Op::Less, _) => "fp.lt",
            (Op::LessOrEqual, _) => "fp.leq",
            _ => "fp.eq",
        };
        self.builtin(head, &[(left, &ty), (right, &ty)], &Type::Bool)
    }
}
