//! BBlib's class `Any`, by which a model leaves things open.

use super::Splicer;
use super::copy::Frame;
use super::objects::{Kind, Value};
use byteback_classfile::Type;
use byteback_hierarchy::{FieldId, MethodId, OBJECT, Obstacle, Result};
use byteback_vimp::{Action, Expr, Op, Region, Sort};

pub const ANY: &str = "byteback/specs/Any";
pub const ANY_LAMBDA: &str = "byteback/specs/Any$Lambda";

impl Splicer<'_> {
    /// For a call of one of its methods, in the model of `modelled`.
    pub(super) fn any(
        &mut self,
        frame: &Frame,
        modelled: &MethodId,
        method: &MethodId,
        args: &[Value],
    ) -> Result<Option<Value>> {
        let unknown = || Obstacle::unsupported(format!("`{method:?}` is not in this version of BBlib"));
        match (&*method.name, args, &method.signature.result) {
            ("code", ..) => self.run_unknown_code(frame, format!("`{}`", modelled.qualified_name()), args.to_vec()),
            ("change", [container], _) => {
                let model = self.program.contracts.library.model.as_ref();
                let field = model.and_then(|model| FieldId::find(model, |field| &*field.name == "contents"));
                let (container, contents) = (self.real(container), self.arbitrary(frame, &Type::class(OBJECT)));
                self.emit(frame, Action::Write(Region::Field(field.ok_or_else(unknown)?), vec![container], contents));
            }
            ("resultClass", [function], _) => return Ok(Some(Value::Real(self.result_class(function)))),
            ("isLibraryConstructor", [function], _) => {
                return Ok(Some(Value::Real(Expr::bool(self.is_library_constructor(function)))));
            }
            (_, [], Some(ty)) => return Ok(Some(Value::Real(self.arbitrary(frame, ty)))),
            _ => return Err(unknown()),
        }
        Ok(None)
    }

    /// Stands for a call that cannot be made, since it takes a model's object.
    pub(super) fn call_unknown_code(&mut self, frame: &Frame, method: &MethodId, args: &[Value]) -> Option<Value> {
        self.run_unknown_code(frame, format!("`{}`", method.qualified_name()), args.to_vec());
        method.signature.result.as_ref().map(|ty| Value::Real(self.arbitrary(frame, ty)))
    }

    fn arbitrary(&mut self, frame: &Frame, ty: &Type) -> Expr {
        let var = self.body.add_variable(Sort::of(ty));
        self.emit(frame, Action::Arbitrary(var, ty.clone()));
        self.body.value(var)
    }

    fn result_class(&self, function: &Value) -> Expr {
        match function {
            Value::Unmade(id)
                if let Kind::Lambda(lambda, _) = &self.objects[*id].kind
                    && let Some(ty @ Type::Class(_)) = &lambda.instantiated.result =>
            {
                Expr::leaf(Op::ClassLiteral(ty.clone()), Sort::Ref)
            }
            _ => Expr::null(),
        }
    }

    fn is_library_constructor(&self, function: &Value) -> bool {
        let Value::Unmade(id) = function else { return false };
        matches!(&self.objects[*id].kind, Kind::Lambda(lambda, _)
            if lambda.dispatch.is_none() && self.program.hierarchy.is_system(&lambda.implementation.class))
    }

    /// Hands the values, and all that they hold, to code of which nothing is known.
    fn run_unknown_code(&mut self, frame: &Frame, name: String, mut pending: Vec<Value>) {
        let (mut args, mut seen, mut changing) = (Vec::new(), Vec::new(), Vec::new());
        while let Some(value) = pending.pop() {
            match value {
                _ if seen.contains(&value) => continue,
                Value::Unmade(id) if !self.objects[id].is_users => {
                    pending.extend(self.objects[id].parts.iter().cloned());
                    let variables = self.objects[id].changing();
                    changing.extend(variables.filter_map(|(field, each)| Some((each.as_var()?, field.ty.clone()))));
                }
                _ => {
                    let arg = self.handed_on(frame, &value);
                    if arg.sort == Sort::Ref {
                        let saved = self.saved(frame, Value::Real(arg));
                        args.push(self.real(&saved));
                    }
                }
            }
            seen.push(value);
        }
        changing.into_iter().for_each(|(var, ty)| self.emit(frame, Action::Arbitrary(var, ty)));
        self.emit(frame, Action::Opaque { result: None, name, when: Expr::bool(true), args });
    }
}
