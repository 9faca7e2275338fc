//! The operators and calls of a specification, on operands that are Java already.

use super::{Conditions, Scope};
use crate::helpers::Helper;
use crate::members::{Term, list};
use byteback_classfile::{Operator, Type};
use byteback_hierarchy::OBJECT;
use byteback_vimp::{Callee, ELEMENTS, Expr, Fold, Op, Region, Sort};

fn symbol(operator: Operator) -> &'static str {
    match operator {
        Operator::Add => "+",
        Operator::Subtract => "-",
        Operator::Multiply => "*",
        Operator::Divide => "/",
        Operator::Remainder => "%",
        Operator::ShiftLeft => "<<",
        Operator::ShiftRight => ">>",
        Operator::ShiftRightUnsigned => ">>>",
        Operator::And => "&",
        Operator::Or => "|",
        Operator::Xor => "^",
    }
}

impl Conditions<'_, '_> {
    pub(super) fn operation(&mut self, expr: &Expr, mut operands: Vec<Term>) -> Option<Term> {
        let (ty, texts) = (&expr.sort.widest(), operands.iter().map(Term::operand).collect::<Vec<_>>());
        let (infix, object) = (|symbol: &str| Term::loose(texts.join(&format!(" {symbol} ")), ty), Type::class(OBJECT));
        Some(match &expr.op {
            Op::Not => Term::tight(format!("!{}", texts[0]), ty),
            Op::And => infix("&&"),
            Op::Or => infix("||"),
            Op::IfThenElse if expr.sort == Sort::Ref => {
                let [then, otherwise] = [1, 2].map(|at| self.java.cast(operands[at].clone(), &object).operand());
                Term::loose(format!("{} ? {then} : {otherwise}", texts[0]), ty)
            }
            Op::IfThenElse => Term::loose(format!("{} ? {} : {}", texts[0], texts[1], texts[2]), ty),
            Op::Same if expr.args[0].op == Op::Fold(Fold::Bag) => {
                Term::tight(format!("{}.equals({})", texts[0], operands[1].text), ty)
            }
            Op::Same if expr.args[0].sort.is_floating() => Term::loose(
                format!("{}.compare({}) == 0", self.java.names.of_class("java/lang/Double"), list(&operands)),
                ty,
            ),
            Op::Same if expr.args[0].sort == Sort::Ref && operands.iter().all(|it| it.ty.is_some()) => {
                Term::loose(format!("{} == {}", self.java.cast(operands.remove(0), &object).operand(), texts[1]), ty)
            }
            Op::Same | Op::NumericEqual => infix("=="),
            Op::Less => infix("<"),
            Op::LessOrEqual => infix("<="),
            Op::ThreeWay(unordered) => Term::loose(
                format!("{0} < {1} ? -1 : {0} > {1} ? 1 : {0} == {1} ? 0 : {unordered}", texts[0], texts[1]),
                ty,
            ),
            Op::FromBool => Term::loose(format!("{} ? 1 : 0", texts[0]), ty),
            Op::Arithmetic(operator) => infix(symbol(*operator)),
            Op::Negate => Term::loose(format!("-{}", texts[0]), ty),
            Op::Convert(to) => Term::loose(format!("({to}) {}", texts[0]), to),
            Op::Length => Term::tight(
                match &operands[0].ty {
                    Some(Type::Array(_)) => format!("{}.length", texts[0]),
                    _ => format!(
                        "{}.getLength({})",
                        self.java.names.of_class("java/lang/reflect/Array"),
                        operands[0].text
                    ),
                },
                ty,
            ),
            Op::InstanceOf(class) => {
                Term::tight(format!("{}.isInstance({})", self.java.class_of(class), operands[0].text), ty)
            }
            Op::ClassOf => Term::tight(format!("{}.getClass()", texts[0]), &object),
            Op::IsFresh => {
                self.uses_snapshot = true;
                Term::tight(format!("before.lacks({})", operands[0].text), ty)
            }
            Op::Read(Region::Field(field) | Region::Static(field))
                if !field.is_shipped() && !self.is_attaching(&field.class) =>
            {
                self.statics.extend(operands.is_empty().then(|| field.clone()));
                self.java.read(operands.pop(), field)
            }
            Op::Read(Region::Elements(element)) => {
                let array = self.java.assignable(operands.remove(0), &Type::Array(element.clone().into()));
                let Some(Type::Array(element)) = &array.ty else { return None };
                Term { is_tight: true, ..Term::tight(format!("{}[{}]", array.operand(), operands[0].text), element) }
            }
            Op::Call(callee) => self.call(callee, operands)?,
            _ => return None,
        })
    }

    fn call(&mut self, callee: &Callee, args: Vec<Term>) -> Option<Term> {
        let method = &callee.method;
        if &*method.class.name == ELEMENTS {
            let all = self.java.assignable(args[0].clone(), &Type::class("java/util/Collection")).operand();
            return Some(match &*method.name {
                "identity" => Term::tight(
                    format!("{}({})", self.java.helper(Helper::Identity), args[0].text),
                    &Type::class(OBJECT),
                ),
                "element" => Term::tight(format!("{all}.toArray()[{}]", args[1].text), &Type::class(OBJECT)),
                _ => Term::tight(format!("{all}.size()"), &Type::Int),
            });
        }
        let args: Vec<Term> = args
            .into_iter()
            .zip(method.argument_types())
            .map(|(arg, ty)| if Sort::of(&ty) == Sort::Ref { arg } else { self.java.cast(arg, &ty) })
            .collect();
        let Some(value) = self.definition(callee) else {
            let can_be_called = !method.is_shipped()
                && !self.is_attaching(&method.class)
                && method.clause().is_none()
                && !self.is_overridden(callee);
            return can_be_called.then(|| self.java.invocation(method, args));
        };
        let mut types: Vec<Type> = method.argument_types().iter().map(|ty| self.java.names.nameable(ty)).collect();
        if method.has_receiver() && self.is_attaching(&method.class) {
            types[0] = Type::class(OBJECT);
        }
        let result = self.java.names.nameable(method.signature.result.as_ref()?);
        if self.functions.iter().all(|(known, _)| known != method) {
            let name = self.java.names.variable(&format!("{}Spec", method.name));
            self.functions.push((method.clone(), name.clone()));
            let variables: Vec<Term> = method
                .argument_names()
                .iter()
                .zip(&types)
                .map(|(it, ty)| Term::tight(self.java.names.variable(it), ty))
                .collect();
            let parameters: Vec<String> = variables
                .iter()
                .zip(&types)
                .map(|(it, ty)| format!("{} {}", self.java.names.of(ty), it.text))
                .collect();
            let body = self.term(&value, &Scope { variables, ..Scope::default() })?;
            let (body, result) = (self.java.cast(body, &result).text, self.java.names.of(&result));
            self.methods.push(format!("private {result} {name}({}) {{\n    return {body};\n}}", parameters.join(", ")));
        }
        let args: Vec<Term> = args.into_iter().zip(&types).map(|(arg, ty)| self.java.assignable(arg, ty)).collect();
        let (_, name) = self.functions.iter().find(|(known, _)| known == method)?;
        Some(Term::tight(format!("{name}({})", list(&args)), &result))
    }
}
