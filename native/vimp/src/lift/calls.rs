//! The `invoke` instructions, but for `invokedynamic`.

use super::Lifter;
use super::frame::Value;
use crate::{Action, Callee, Expr, Op, Sort};
use byteback_classfile::{Dispatch, Kind, MethodRef, Type};
use byteback_hierarchy::{OBJECT, Obstacle, Result, dotted};

/// For an instruction that the JVM would refuse to link.
pub fn changed_since_compiled(name: &str) -> Obstacle {
    Obstacle::unsupported(format!("`{}` is not what this code was compiled against", dotted(name)))
        .help("compile the code again, with the class path that it is verified with")
}

impl Lifter<'_> {
    pub(super) fn pop_arguments(&mut self, types: &[Type]) -> Result<Vec<Expr>> {
        let mut args = Vec::with_capacity(types.len() + 1);
        for ty in types.iter().rev() {
            let value = self.pop(ty.kind())?;
            // The JVM passes it on as it is, while the callee is verified for its declared type.
            if !value.known.fits.includes(ty) {
                return Err(Obstacle::unsupported(format!("it passes an `int` that may not fit a `{ty}` parameter")));
            }
            args.push(value.narrowed(ty));
        }
        args.reverse();
        Ok(args)
    }

    pub(super) fn invoke(&mut self, dispatch: Dispatch, method: &MethodRef) -> Result<()> {
        let is_static = dispatch == Dispatch::Static;
        if is_static && (self.fold_call(method)? || self.bblib_call(method)?) {
            return Ok(());
        }
        if is_static == (&*method.name == "arraycopy") && self.array_intrinsic(method)? {
            return Ok(());
        }
        if self.language_intrinsic(dispatch, method)? {
            return Ok(());
        }
        // A signature-polymorphic method does not resolve, which matters only further down.
        let callee = self.resolve_on_receiver(dispatch, method);
        let mut args = self.pop_arguments(&method.signature.parameters)?;
        if !is_static {
            let receiver = self.pop(Kind::Reference)?;
            self.check_not_null(&receiver)?;
            args.insert(0, receiver.expr);
        }
        let result = method.signature.result.as_ref();
        if self.is_signature_polymorphic(method)? {
            return self.opaque(format!("`{}.{}`", dotted(&method.class), method.name), args, result);
        }
        let callee = callee?;
        if callee.method.has_receiver() == is_static {
            return Err(changed_since_compiled(&callee.method.qualified_name()));
        }
        match (&*callee.method.class.name, &*method.name) {
            (OBJECT, "<init>") => {}
            (OBJECT, "getClass") => self.push(Value::of(Expr::new(Op::ClassOf, args, Sort::Ref)).non_null()),
            _ => {
                let result = result.map(|ty| self.push_result(ty));
                // No contract can say that a result belongs to the class that an argument stands for.
                let class = args.first().filter(|_| callee.method.is("java/lang/Enum", "valueOf")).cloned();
                self.emit_raising(Action::Call(result, callee, args))?;
                if let Some((var, Op::ClassLiteral(ty))) = result.zip(class.as_ref().map(|class| &class.op)) {
                    self.emit(Action::Known(self.body.value(var).instance_of(ty)));
                }
            }
        }
        Ok(())
    }

    fn is_signature_polymorphic(&self, method: &MethodRef) -> Result<bool> {
        if !matches!(&*method.class, "java/lang/invoke/MethodHandle" | "java/lang/invoke/VarHandle") {
            return Ok(false);
        }
        Ok(self.hierarchy.class(&method.class)?.methods.iter().any(|m| m.name == method.name && m.access.is_native()))
    }

    pub(super) fn resolve(&self, dispatch: Dispatch, method: &MethodRef) -> Result<Callee> {
        let class = if method.class.starts_with('[') { OBJECT } else { &method.class };
        let mut class = self.hierarchy.class(class)?;
        let own = self.source.class;
        // `super.m()` starts at the direct superclass, whichever ancestor the instruction names.
        if dispatch == Dispatch::Special
            && &*method.name != "<init>"
            && class.name != own.name
            && !class.access.is_interface()
            && let Some(superclass) = &own.superclass
            && self.hierarchy.is_subclass(own, &class.name)?
        {
            class = self.hierarchy.class(superclass)?;
        }
        let resolved = self.hierarchy.resolve_method(&class, method)?;
        let dispatched = matches!(dispatch, Dispatch::Virtual | Dispatch::Interface) && resolved.is_virtual();
        Ok(Callee { method: resolved, class: class.name.clone(), dispatched })
    }

    pub(super) fn opaque(&mut self, name: String, args: Vec<Expr>, result: Option<&Type>) -> Result<()> {
        let result = result.map(|ty| (self.push_result(ty), ty.clone()));
        self.emit_raising(Action::Opaque { result, name, when: Expr::bool(true), args })
    }
}
