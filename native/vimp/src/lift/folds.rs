//! The members of `Spec` that range over terms or elements, once their lambdas have been applied to a binder.

use super::Lifter;
use super::frame::Value;
use crate::{Action, Callee, Expr, Fold, Op, Region, Sort};
use byteback_classfile::{MethodRef, SPEC, Type};
use byteback_hierarchy::{MethodId, Obstacle, Result};

pub const ELEMENTS: &str = "byteback/specs/Elements";

impl Lifter<'_> {
    /// Says whether the call was one of these.
    pub(super) fn fold_call(&mut self, method: &MethodRef) -> Result<bool> {
        let is_ours = matches!(
            (&*method.name, &*method.signature.descriptor),
            ("sum", "(IIIJ)J")
                | ("count", "(IIIZ)I")
                | ("forall" | "exists", "(Ljava/util/Collection;IZ)Z")
                | ("element", "(Ljava/util/Collection;I)Ljava/lang/Object;")
        ) || &*method.name == "isPermutationOfOld" && method.signature.parameters.len() == 1;
        let Some(ty) = method.signature.result.as_ref().filter(|_| is_ours && &*method.class == SPEC) else {
            return Ok(false);
        };
        // A set's elements take more to describe.
        let first = self.stack.len().checked_sub(3).and_then(|depth| self.stack[depth].known.class.as_ref());
        let is_list = first.is_some_and(|class| {
            self.hierarchy
                .class(class)
                .and_then(|class| self.hierarchy.is_subclass(&class, "java/util/List"))
                .unwrap_or(false)
        });
        let result = match (&*method.name, self.pop_arguments(&method.signature.parameters)?.as_slice()) {
            ("sum", [from, to, binder, term]) => Expr::fold(Fold::Sum, binder, from, to, term),
            ("count", [from, to, binder, term]) => Expr::fold(Fold::Count, binder, from, to, term),
            ("element", args) => self.ask_model("element", args)?,
            (name @ ("forall" | "exists"), [collection, binder, body]) => {
                let size = self.ask_model(if is_list { "size" } else { "extent" }, std::slice::from_ref(collection))?;
                let (inside, universal) = (binder.within(&Expr::int(0), &size), name == "forall");
                let body = if universal { inside.implies(body) } else { inside.and(body) };
                Expr::test(Op::Quantifier { universal }, &[binder, &body])
            }
            (_, args) => self.is_permutation(&args[0], &method.signature.parameters[0])?,
        };
        if !self.in_ghost() {
            self.body.logic_only = self.body.logic_only.or(Some(self.line()));
        }
        self.push(Value::typed(result, ty));
        Ok(true)
    }

    fn is_permutation(&mut self, whole: &Expr, ty: &Type) -> Result<Expr> {
        let binder = Expr::leaf(Op::Binder(self.index, None), Sort::Int);
        let keys = vec![whole.clone(), binder.clone()];
        let (size, mut element) = match ty {
            Type::Array(element) => (whole.length(), Expr::read(Region::elements(element), keys)),
            _ => (self.ask_model("size", &keys[..1])?, self.ask_model("element", &keys)?),
        };
        if element.sort == Sort::Ref {
            element = self.ask_model("identity", &[element])?;
        }
        let is_unchanged = |value: &Expr| value.same(&Expr::new(Op::Old, vec![value.clone()], value.sort));
        Ok(is_unchanged(&size).and(&is_unchanged(&Expr::fold(Fold::Bag, &binder, &Expr::int(0), &size, &element))))
    }

    fn ask_model(&mut self, name: &str, args: &[Expr]) -> Result<Expr> {
        let found =
            self.hierarchy.class(ELEMENTS).ok().and_then(|class| MethodId::find(&class, |it| &*it.name == name));
        let Some((ty, method)) = found.and_then(|method| Some((method.signature.result.clone()?, method))) else {
            return Err(Obstacle::unsupported("a specification over elements needs the contracts that BBlib ships")
                .help("put BBlib's whole jar, in the version of the verifier, on the class path"));
        };
        let result = self.body.add_variable(Sort::of(&ty));
        self.emit_raising(Action::Call(Some(result), Callee::direct(&method), args.to_vec()))?;
        Ok(self.body.value(result))
    }
}
