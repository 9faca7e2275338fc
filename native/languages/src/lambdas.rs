//! Lambdas, which all compilers leave to `LambdaMetafactory`.

use crate::Dialect;
use crate::code::{instructions, names};
use byteback_classfile::{CallSite, Class, Constant, Handle, Instruction, Method, MethodRef};

pub fn makes_lambda(site: &CallSite) -> bool {
    let (Handle::Invoke(_, factory) | Handle::New(factory)) = &site.bootstrap.method else { return false };
    &*factory.class == "java/lang/invoke/LambdaMetafactory"
}

pub(crate) fn body_of(site: &CallSite) -> Option<&MethodRef> {
    match site.bootstrap.arguments.get(1)? {
        Constant::MethodHandle(Handle::Invoke(_, body)) if makes_lambda(site) => Some(body),
        _ => None,
    }
}

/// Whether the method is only the body of a lambda that its class makes.
pub fn is_lambda_body(class: &Class, method: &Method) -> bool {
    let names_it = |instruction: &Instruction| {
        let Instruction::InvokeDynamic(site) = instruction else { return false };
        body_of(site).is_some_and(|body| body.class == class.name && names(body, method))
    };
    let makes_it = |maker: &Method| &*maker.name != "$deserializeLambda$" && instructions(maker).iter().any(names_it);
    let has_body = !method.access.is_abstract() && !method.access.is_native();
    (Dialect::of(class).has_lambda_name)(method) && has_body && class.methods.iter().any(makes_it)
}
