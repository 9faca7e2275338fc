//! Methods that a compiler wrote, whose findings belong to the user's code.

use crate::Program;
use byteback_classfile::{Constant, Handle, Instruction, Language};
use byteback_contracts::is_marked;
use byteback_hierarchy::MethodId;

fn has_lambda_name(method: &MethodId) -> bool {
    let name = &method.name;
    match method.class.language {
        Language::Java => method.access.is_synthetic() && name.starts_with("lambda$"),
        Language::Kotlin => name.contains("$lambda"),
        Language::Scala => name.contains("$anonfun$"),
    }
}

fn instructions(method: &MethodId) -> &[Instruction] {
    method.code().ok().flatten().map_or(&[], |code| &code.instructions)
}

/// Whether the method is only the body of a lambda, and so is verified where the lambda is made.
pub fn is_lambda_body(method: &MethodId) -> bool {
    let names_it = |instruction: &Instruction| match instruction {
        Instruction::InvokeDynamic(site) => match (&site.bootstrap.method, site.bootstrap.arguments.get(1)) {
            (Handle::Invoke(_, factory), Some(Constant::MethodHandle(Handle::Invoke(_, body)))) => {
                &*factory.class == "java/lang/invoke/LambdaMetafactory"
                    && (&body.class, &body.name, &body.signature)
                        == (&method.class.name, &method.name, &method.signature)
            }
            _ => false,
        },
        _ => false,
    };
    let makes_it = |maker: MethodId| &*maker.name != "$deserializeLambda$" && instructions(&maker).iter().any(names_it);
    has_lambda_name(method) && method.has_body() && MethodId::all(&method.class).any(makes_it)
}

/// Accessors, default-argument stubs and the like. Each is verified as part of its callers, in which it is inlined.
pub fn is_compiler_helper(method: &MethodId) -> bool {
    let is_helper = method.name.starts_with("access$") || method.name.ends_with("$default") || method.is_constructor();
    let is_straight = || {
        instructions(method).iter().enumerate().all(|(index, instruction)| {
            !matches!(instruction, Instruction::InvokeDynamic(_))
                && instruction.jump_targets().iter().all(|to| *to > index)
        })
    };
    method.access.is_synthetic() && is_helper && method.has_body() && method.annotations.is_empty() && is_straight()
        || method.is_forwarder()
}

/// One of the static methods that every enum is given.
pub(crate) fn is_enum_member(method: &MethodId) -> bool {
    let takes = |parameters: &str| method.signature.descriptor.starts_with(parameters);
    method.class.access.is_enum()
        && method.access.is_static()
        && match &*method.name {
            "values" | "$values" => takes("()"),
            "valueOf" => takes("(Ljava/lang/String;)"),
            _ => false,
        }
}

/// The `hashCode` of a data class, which overflows on purpose. Unlike the rest of its class it has no lines.
fn is_generated_hash(method: &MethodId) -> bool {
    let has_lines = |method: MethodId| method.position().line.is_some();
    method.class.language == Language::Kotlin
        && matches!(&*method.name, "hashCode" | "hashCode-impl")
        && !has_lines(method.clone())
        && MethodId::all(&method.class).any(has_lines)
}

/// Code that has no source, and so nothing that a user could prove or mend.
pub fn is_boilerplate(method: &MethodId) -> bool {
    let fills_switch_table = method.class.access.is_synthetic() && method.is_initialiser();
    let is_plumbing = &*method.name == "$deserializeLambda$" || method.name.starts_with("$SWITCH_TABLE$");
    is_enum_member(method)
        || is_compiler_helper(method)
        || is_generated_hash(method)
        || fills_switch_table
        || method.access.is_synthetic() && is_plumbing
}

/// A getter that the compiler wrote for a property or a record component.
pub(crate) fn is_generated_getter(method: &MethodId) -> bool {
    let generates =
        method.class.language != Language::Java || method.class.superclass.as_deref() == Some("java/lang/Record");
    // Scala 3 takes a case class apart with `unapply`, which gives its argument, and `_1`, `_2` and so on.
    let is_scala = method.class.language == Language::Scala;
    match instructions(method) {
        [Instruction::Load(_, 0), Instruction::GetField(_), Instruction::Return(_)]
        | [Instruction::GetStatic(_), Instruction::Return(_)] => generates,
        [Instruction::Load(_, 1), Instruction::Return(_)] => is_scala && &*method.name == "unapply",
        [Instruction::Load(_, 0), Instruction::Invoke(..), Instruction::Return(_)] => {
            is_scala && method.name.strip_prefix('_').is_some_and(|number| number.parse::<u8>().is_ok())
        }
        _ => false,
    }
}

impl Program {
    /// Whether a pure method is logic and nothing else, so that what its code could throw or overflow is of no account.
    pub fn is_only_logic(&self, method: &MethodId) -> bool {
        if !is_marked(method, "Predicate") && !is_marked(method, "Pure") {
            return false;
        }
        let called = self.called_from_code.get_or_init(|| self.pure_methods_in_code());
        !called.contains(method)
    }

    /// The pure methods that ordinary code among the subjects may run.
    fn pure_methods_in_code(&self) -> rustc_hash::FxHashSet<MethodId> {
        let is_pure = |method: &MethodId| is_marked(method, "Predicate") || is_marked(method, "Pure");
        let methods = || self.hierarchy.subjects.iter().flat_map(MethodId::all);
        let names: rustc_hash::FxHashSet<_> = methods().filter(is_pure).map(|method| method.name.clone()).collect();
        let mentions_one = |method: &MethodId| {
            instructions(method)
                .iter()
                .any(|each| matches!(each, Instruction::Invoke(_, to) if names.contains(&to.name)))
        };
        let mut pending: Vec<MethodId> =
            methods().filter(|method| !is_pure(method) && !method.access.is_bridge()).collect();
        let mut called = rustc_hash::FxHashSet::default();
        while let Some(caller) = pending.pop() {
            let Some(Ok(body)) = mentions_one(&caller).then(|| self.body(&caller)) else { continue };
            for statement in body.statements() {
                let byteback_vimp::Action::Call(_, callee, _) = &statement.action else { continue };
                let Some(Ok(meaning)) = names.contains(&callee.method.name).then(|| self.meaning(callee)) else {
                    continue;
                };
                pending.extend(meaning.defined().filter(|target| called.insert((*target).clone())).cloned());
            }
        }
        called
    }
}
