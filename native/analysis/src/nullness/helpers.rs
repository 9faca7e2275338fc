//! What a compiler's helper does for its caller, and which parameters a method only reads.

use super::trace::{Source, Trace, Use};
use crate::{Program, is_compiler_helper};
use byteback_classfile::Type;
use byteback_hierarchy::{FieldId, MethodId};
use byteback_vimp::{Action, Callee, Op, Region};
use std::sync::Arc;

/// How many calls a parameter is followed through.
const MAX_DEPTH: usize = 4;

/// The methods of the library's collections that put nothing in, and give no view through which anything could be.
const READING: [&str; 17] = [
    "contains",
    "containsAll",
    "containsKey",
    "containsValue",
    "equals",
    "forEach",
    "get",
    "getOrDefault",
    "hashCode",
    "indexOf",
    "isEmpty",
    "iterator",
    "keySet",
    "size",
    "stream",
    "toArray",
    "toString",
];

const READING_ARRAYS: [&str; 11] = [
    "binarySearch",
    "copyOf",
    "copyOfRange",
    "deepEquals",
    "deepHashCode",
    "deepToString",
    "equals",
    "hashCode",
    "sort",
    "stream",
    "toString",
];

pub(super) enum Target {
    Call(Callee),
    Read(FieldId),
    Write(FieldId),
}

pub(super) struct Behind {
    pub target: Target,
    /// For each of the target's operands, the helper's argument that it is, and whether a default may take its place.
    pub operands: Vec<Option<(usize, bool)>>,
}

impl Behind {
    pub fn has_object(&self) -> bool {
        match &self.target {
            Target::Call(callee) => callee.method.has_receiver(),
            Target::Read(field) | Target::Write(field) => !field.access.is_static(),
        }
    }
}

fn argument_in(trace: &Trace, used: Use) -> Option<(usize, bool)> {
    match &trace.values[used.value].source {
        Source::Parameter(index) => Some((*index, false)),
        Source::Join(parts) => parts.iter().find_map(|part| match trace.values[part.value].source {
            Source::Parameter(index) => Some((index, true)),
            _ => None,
        }),
        _ => None,
    }
}

impl Program {
    pub(super) fn behind(&self, helper: &MethodId) -> Option<Arc<Behind>> {
        if !helper.access.is_synthetic() && !helper.is_forwarder() || !is_compiler_helper(helper) {
            return None;
        }
        self.nullness.behind.get_or(helper, || {
            let trace = self.trace(self.lifted(helper).ok()?, &|_| false);
            let is_work =
                |step: &&super::trace::Step| trace.action(step).is_some_and(|it| !matches!(it, Action::Check(..)));
            let instruction =
                |step: &&super::trace::Step| trace.body.blocks[step.spot.0].statements[step.spot.1].instruction;
            let last = trace.steps.iter().filter(is_work).max_by_key(instruction)?;
            let target = match trace.action(last)? {
                // The stub of an inline function has that function's code.
                Action::Call(_, callee, _)
                    if helper.name.strip_suffix("$default").is_some_and(|it| it != &*callee.method.name) =>
                {
                    return None;
                }
                Action::Call(_, callee, _) => Target::Call(callee.clone()),
                Action::Assign(_, read) if let Op::Read(Region::Field(field) | Region::Static(field)) = &read.op => {
                    Target::Read(field.clone())
                }
                Action::Write(Region::Field(field) | Region::Static(field), ..) => Target::Write(field.clone()),
                _ => return None,
            };
            let operands = last.operands.iter().map(|used| argument_in(&trace, (*used)?)).collect();
            Some(Arc::new(Behind { target, operands }))
        })
    }

    /// Whether a call puts nothing into the array or collection that it is given, and keeps no hold on it.
    pub(super) fn only_reads(&self, callee: &Callee, argument: usize) -> bool {
        self.only_reads_within(callee, argument, MAX_DEPTH)
    }

    fn only_reads_within(&self, callee: &Callee, argument: usize, depth: usize) -> bool {
        let overrides = self.overrides_behind(callee);
        let is_harmless = |method: &MethodId| {
            let find = || depth > 0 && self.body_only_reads(method, argument, depth - 1);
            if method.class.name.starts_with("java/") || method.class.name.starts_with("kotlin/jvm/") {
                return only_copies(method, argument);
            }
            method.access.is_abstract() || self.nullness.only_read.get_or(&(method.clone(), argument, depth), find)
        };
        let lambdas = self.lambdas_behind(callee);
        let is_harmless_lambda = |lambda: &Arc<byteback_vimp::Lambda>| {
            let body = self.hierarchy.class(&lambda.implementation.class);
            let body = body.and_then(|class| self.hierarchy.resolve_method(&class, &lambda.implementation));
            let at = argument + lambda.captured.len() - usize::from(lambda.dispatch.is_some());
            depth > 0 && body.is_ok_and(|body| self.only_reads_within(&Callee::dispatched(&body), at, depth - 1))
        };
        overrides.iter().chain([&callee.method]).all(is_harmless)
            && (argument == 0 || lambdas.iter().all(is_harmless_lambda))
    }

    fn body_only_reads(&self, method: &MethodId, argument: usize, depth: usize) -> bool {
        let Ok(body) = self.lifted(method) else { return false };
        let trace = self.trace(body, &|_| false);
        let mut is_it: Vec<bool> = (0..trace.values.len()).map(|value| value == argument).collect();
        let joins_it = |is_it: &[bool], value: usize| match &trace.values[value].source {
            Source::Join(parts) => parts.iter().any(|part| is_it[part.value]),
            Source::Step(step) => {
                let step = &trace.steps[*step];
                matches!(trace.action(step), Some(Action::Call(_, callee, _)) if &*callee.method.name == "requireNonNull")
                    && step.operands.iter().flatten().any(|operand| is_it[operand.value])
            }
            _ => false,
        };
        while let Some(joined) = (0..is_it.len()).find(|value| !is_it[*value] && joins_it(&is_it, *value)) {
            is_it[joined] = true;
        }
        trace.steps.iter().all(|step| {
            let mut uses =
                (0..step.operands.len()).filter(|at| step.operands[*at].is_some_and(|used| is_it[used.value]));
            uses.all(|at| match trace.action(step) {
                Some(Action::Check(..) | Action::Assign(..) | Action::CloneArray(..)) => true,
                Some(Action::CopyArray(..)) => at == 0,
                Some(Action::Call(_, callee, _)) if at == 0 && callee.method.has_receiver() => {
                    callee.method.class.name.starts_with("java/") && READING.contains(&&*callee.method.name)
                }
                Some(Action::Call(_, callee, _)) => self.only_reads_within(callee, at, depth),
                _ => false,
            })
        })
    }
}

/// Whether a method of the platform neither writes to an array or collection that it is given, nor keeps it.
fn only_copies(method: &MethodId, argument: usize) -> bool {
    let (name, parameter) = (&*method.name, method.argument_types().into_iter().nth(argument));
    let is_collection = matches!(&parameter, Some(Type::Class(class)) if class.starts_with("java/util/"));
    let is_array = matches!(parameter, Some(Type::Array(_)));
    match &*method.class.name {
        "java/lang/String" | "java/lang/StringBuilder" | "java/io/PrintStream" | "java/text/MessageFormat" => true,
        "java/lang/reflect/Constructor" | "java/lang/reflect/Method" => is_array,
        "java/lang/reflect/Array" => ["get", "getLength"].contains(&name),
        "java/util/Objects" => ["equals", "hash", "isNull", "nonNull", "requireNonNull"].contains(&name),
        "java/util/Arrays" => READING_ARRAYS.contains(&name),
        "java/util/Collections" => ["max", "min", "sort"].contains(&name) || name.starts_with("unmodifiable"),
        "kotlin/jvm/internal/Intrinsics" => name.starts_with("check"),
        class if class.starts_with("java/util/") => {
            is_collection && ["<init>", "addAll", "containsAll", "copyOf", "putAll", "removeAll"].contains(&name)
                || is_array && name == "of"
        }
        _ => false,
    }
}
