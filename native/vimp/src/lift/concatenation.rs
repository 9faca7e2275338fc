//! The `invokedynamic` that compilers make of `+` on strings.

use super::Lifter;
use super::dynamic::calls_back;
use crate::{Action, Expr, Op, Sort};
use byteback_classfile::{CallSite, Constant, Dispatch, MethodRef, Signature, Type};
use byteback_hierarchy::{OBJECT, Result, STRING};
use std::sync::Arc;

/// In a recipe, these stand for the next operand and the next constant.
const OPERAND: u16 = 1;
const CONSTANT: u16 = 2;

type Part = (Expr, Type);

fn text(units: &[u16]) -> Part {
    (Expr::leaf(Op::Text(units.into()), Sort::Ref), Type::class(STRING))
}

/// The operands among the recipe's own text. `None` for a recipe that no compiler writes.
fn follow_recipe(site: &CallSite, operands: Vec<Part>) -> Option<Vec<Part>> {
    let Some((recipe, constants)) = site.bootstrap.arguments.split_first() else { return Some(operands) };
    let Constant::String(recipe) = recipe else { return None };
    let (mut operands, mut constants, mut parts) = (operands.into_iter(), constants.iter(), Vec::new());
    for piece in recipe.split_inclusive(|unit| matches!(*unit, OPERAND | CONSTANT)) {
        let (plain, next) = match piece {
            [plain @ .., OPERAND] => (plain, Some(operands.next()?)),
            [plain @ .., CONSTANT] => {
                let Constant::String(constant) = constants.next()? else { return None };
                (plain, Some(text(constant)))
            }
            plain => (plain, None),
        };
        parts.extend((!plain.is_empty()).then(|| text(plain)).into_iter().chain(next));
    }
    operands.next().is_none().then_some(parts)
}

impl Lifter<'_> {
    pub(super) fn concatenate(&mut self, site: &CallSite, args: &[Expr]) -> Result<()> {
        let (types, string) = (&site.signature.parameters, Type::class(STRING));
        // JDKs differ in the order in which they ask objects for their text, and one may change another.
        let is_ordered = types.iter().filter(|ty| calls_back(ty)).count() <= 1;
        let mut operands = Vec::new();
        for (ty, arg) in types.iter().zip(args) {
            let printed = if calls_back(ty) { Some(self.print(arg)?) } else { None };
            operands.push(match printed.filter(|_| is_ordered) {
                Some(printed) => (printed, string.clone()),
                None if arg.sort != Sort::Ref || *ty == string => (arg.clone(), ty.clone()),
                None => {
                    let unknown = self.body.add_variable(Sort::Ref);
                    self.emit(Action::Arbitrary(unknown, string.clone()));
                    (self.body.value(unknown), string.clone())
                }
            });
        }
        let var = self.push_non_null(&string);
        let result = self.body.value(var);
        self.emit(Action::Arbitrary(var, string));
        self.emit(Action::Known(result.non_null()));
        if let Some(parts) = follow_recipe(site, operands) {
            let (parts, types): (Vec<Expr>, Vec<Type>) = parts.into_iter().unzip();
            let args = [result].into_iter().chain(parts).collect();
            self.emit(Action::Known(Expr::new(Op::Concatenation(types.into()), args, Sort::Bool)));
        }
        Ok(())
    }

    fn print(&mut self, object: &Expr) -> Result<Expr> {
        let signature = Signature {
            descriptor: "(Ljava/lang/Object;)Ljava/lang/String;".into(),
            parameters: vec![Type::class(OBJECT)],
            result: Some(Type::class(STRING)),
        };
        let value_of = MethodRef { class: STRING.into(), name: "valueOf".into(), signature: Arc::new(signature) };
        let (callee, text) = (self.resolve(Dispatch::Static, &value_of)?, self.body.add_variable(Sort::Ref));
        self.emit_raising(Action::Call(Some(text), callee, vec![object.clone()]))?;
        Ok(self.body.value(text))
    }
}
