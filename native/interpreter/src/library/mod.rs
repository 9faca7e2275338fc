//! The JDK. Its plain classes run from their own bytecode, a few methods have functions here, and all else stops a run.

mod allowed;
mod arrays;
mod memory;
mod mirrors;
mod models;
mod numbers;
mod objects;
mod output;

pub(crate) use allowed::may_run;
pub(crate) use arrays::copy_elements;
pub(crate) use models::model_function;
pub(crate) use objects::copy_of;
pub(crate) use output::sink;

use crate::initialisers::Progress;
use crate::{Machine, NULL, Run, Value};
use byteback_classfile::Name;
use byteback_hierarchy::{FieldId, Hierarchy, MethodId};
use rustc_hash::FxHashMap;

pub(crate) type Native = fn(&mut Machine, &MethodId, &[Value]) -> Run<Value>;

#[derive(Default)]
pub(crate) struct State {
    pub progress: FxHashMap<Name, Progress>,
    /// What the offsets that `Unsafe` has given out stand for.
    offsets: Vec<FieldId>,
}

/// Returns, and has no effect that a program can see. Its result, if it has one, differs between runs.
const UNKNOWN: Native = |_, _, _| Ok(Value::Unknown);
const SOME_TEXT: Native = |machine, _, _| machine.some_text();
const FIRST_ARGUMENT: Native = |_, _, args| Ok(args[0]);

pub(crate) fn native_for(hierarchy: &Hierarchy, method: &MethodId) -> Option<Native> {
    if hierarchy.is_subject(&method.class.name) || !hierarchy.is_system(&method.class.name) {
        return objects::record_method(method).or_else(|| output::logger_factory(method));
    }
    let finders = [objects::find, arrays::find, mirrors::find, numbers::find, memory::find, output::find];
    finders.iter().find_map(|find| find(method)).or_else(|| find(method))
}

/// Where the JDK asks how its JVM was started, the answer is that of one without options.
fn find(method: &MethodId) -> Option<Native> {
    Some(match (&*method.class.name, &*method.name) {
        (_, "registerNatives") | ("jdk/internal/misc/CDS" | "jdk/internal/misc/VM", "initializeFromArchive") => UNKNOWN,
        ("java/lang/System", "nanoTime" | "currentTimeMillis") => UNKNOWN,
        ("java/lang/Runtime", "getRuntime") => |machine, _, _| machine.opaque("java/lang/Runtime"),
        ("java/lang/Runtime", "availableProcessors") => UNKNOWN,
        ("jdk/internal/misc/VM" | "sun/misc/VM", "getSavedProperty") => |_, _, _| Ok(NULL),
        // The salt that is made from it is never read: see `fixed_static`.
        ("jdk/internal/misc/CDS", "getRandomSeedForDumping") => |_, _, _| Ok(Value::Long(1)),
        ("jdk/internal/misc/CDS", "isUsingArchive" | "isDumpingArchive" | "isDumpingHeap") => {
            |_, _, _| Ok(false.into())
        }
        ("jdk/internal/access/SharedSecrets", "getJavaLangAccess") => {
            |machine, getter, _| secret(machine, getter, "java/lang/System")
        }
        ("jdk/internal/access/SharedSecrets", "getJavaUtilCollectionAccess") => {
            |machine, getter, _| secret(machine, getter, "java/util/ImmutableCollections")
        }
        ("jdk/internal/access/SharedSecrets", "setJavaUtilCollectionAccess") => UNKNOWN,
        ("java/util/concurrent/atomic/AtomicLong", "VMSupportsCS8") => |_, _, _| Ok(true.into()),
        ("jdk/internal/util/Preconditions", "outOfBoundsMessage") => SOME_TEXT,
        ("kotlin/jvm/internal/Intrinsics", "sanitizeStackTrace") => FIRST_ARGUMENT,
        ("kotlin/jvm/internal/Intrinsics", "createParameterIsNullExceptionMessage") => SOME_TEXT,
        _ => return None,
    })
}

/// The anonymous class through which one package of the JDK lends its insides to the others.
fn secret(machine: &mut Machine, getter: &MethodId, lender: &str) -> Run<Value> {
    let lends = |name: &String| {
        let class = machine.program.hierarchy.class(name);
        class.is_ok_and(|class| {
            class
                .interfaces
                .iter()
                .any(|it| getter.signature.result == Some(byteback_classfile::Type::Class(it.clone())))
        })
    };
    let class = (1..4).map(|number| format!("{lender}${number}")).find(lends).ok_or(crate::Stop::Unknown)?;
    machine.opaque(&class)
}

/// The value of a static field that its initialiser does not give.
pub(crate) fn fixed_static(machine: &mut Machine, field: &FieldId) -> Run<Option<Value>> {
    Ok(Some(match (&*field.class.name, &*field.name) {
        ("java/lang/System", "out" | "err") => machine.new_sink(&field.ty),
        ("java/util/Tripwire" | "java/util/stream/Tripwire", "ENABLED") => false.into(),
        ("java/util/Arrays$LegacyMergeSort", "userRequested") => false.into(),
        ("jdk/internal/misc/UnsafeConstants", "BIG_ENDIAN") => false.into(),
        // These shuffle the order of `Set.of` and `Map.of` anew in each run.
        ("java/util/ImmutableCollections", "SALT32L" | "REVERSE" | "SALT") if !machine.is_preparing_library => {
            Value::Unknown
        }
        _ => return Ok(None),
    }))
}
