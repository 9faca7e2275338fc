//! Which methods may write the elements of a private array, or let it out.

use super::writers::names;
use crate::mentions::methods_named;
use crate::{Program, is_compiler_helper};
use byteback_classfile::{Instruction, Type};
use byteback_hierarchy::{FieldId, MethodId, STRING};
use byteback_languages::instructions;
use byteback_vimp::{Action, Body, Callee, End, Expr, Op, Region, Sort, Var};
use rustc_hash::FxHashMap;

/// The most dimensions of a table that are looked at.
pub(super) const MAX_DEPTH: u8 = 3;
/// How many calls deep a table is followed.
const MAX_CALLS: usize = 3;

/// Whether a library method neither writes nor keeps the array that is its argument of this index.
/// It may hand on the elements.
pub(super) fn only_reads(method: &MethodId, index: usize) -> bool {
    let types = method.argument_types();
    let Some(Type::Array(element)) = types.get(index) else { return false };
    match &*method.class.name {
        "java/util/Arrays" => {
            ["binarySearch", "copyOf", "copyOfRange", "equals", "hashCode", "toString"].contains(&&*method.name)
        }
        STRING => ["<init>", "valueOf"].contains(&&*method.name) && **element == Type::Char,
        _ => false,
    }
}

fn dimensions(ty: &Type) -> u8 {
    if let Type::Array(element) = ty { dimensions(element).saturating_add(1) } else { 0 }
}

/// For the variables that may hold the table or a row of it, how many dimensions below must stay as they are.
type Depths = FxHashMap<Var, u8>;

struct Table<'a> {
    program: &'a Program,
    field: &'a FieldId,
    depth: u8,
    /// The compiler's methods that give it to other classes. A call of one is like a read.
    accessors: &'a [MethodId],
}

impl Table<'_> {
    fn depth_of(&self, value: &Expr, depths: &Depths) -> u8 {
        match &value.op {
            _ if value.sort != Sort::Ref => 0,
            Op::Var(var) => depths.get(var).copied().unwrap_or(0),
            Op::Read(Region::Static(field) | Region::Field(field)) if field == self.field => self.depth,
            Op::Read(Region::Elements(_)) => self.depth_of(&value.args[0], depths).saturating_sub(1),
            Op::ClassOf | Op::Read(_) => 0,
            _ => value.args.iter().map(|arg| self.depth_of(arg, depths)).max().unwrap_or(0),
        }
    }

    fn spread(&self, body: &Body, depths: &mut Depths) {
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            for statement in body.statements() {
                let (var, depth) = match &statement.action {
                    Action::Assign(var, value) => (*var, self.depth_of(value, depths)),
                    Action::Call(Some(var), callee, _) if self.accessors.contains(&callee.method) => (*var, self.depth),
                    _ => continue,
                };
                if depth > depths.get(&var).copied().unwrap_or(0) {
                    depths.insert(var, depth);
                    has_grown = true;
                }
            }
        }
    }

    /// `depths` are those of the method's arguments.
    fn is_only_read_by(&self, method: &MethodId, mut depths: Depths, calls: usize) -> bool {
        let Ok(body) = self.program.unspliced(method) else { return false };
        // A ghost statement runs unless it is erased, and only one that is logic writes nothing.
        if body.ghost_calls.iter().any(|call| self.program.definitions_behind(&call.callee).is_err()) {
            return false;
        }
        self.spread(&body, &mut depths);
        let depth = |value: &Expr| self.depth_of(value, &depths);
        let is_harmless = |action: &Action| match action {
            Action::Assign(..)
            | Action::Check(..)
            | Action::Overflow(_)
            | Action::Owed(..)
            | Action::Known(_)
            | Action::Ghost(..) => true,
            Action::CloneArray(_, _, array) => depth(array) <= 1,
            Action::CopyArray(_, args) => depth(&args[0]) <= 1 && depth(&args[2]) == 0,
            Action::Call(_, callee, args) => self.is_only_read_in(callee, args.iter().map(depth).collect(), calls),
            other => other.operands().into_iter().all(|operand| depth(operand) == 0),
        };
        let keeps_it =
            |end: &End| self.accessors.contains(method) || end.operand().is_none_or(|value| depth(value) == 0);
        body.statements().all(|statement| is_harmless(&statement.action))
            && body.order.iter().all(|block| keeps_it(&body.blocks[*block].end))
    }

    fn is_only_read_in(&self, callee: &Callee, args: Vec<u8>, calls: usize) -> bool {
        let program = self.program;
        if program.is_null_test(&callee.method) && callee.method.signature.result.is_none() {
            return true;
        }
        if args.iter().enumerate().all(|(index, depth)| *depth == 0 || *depth == 1 && only_reads(&callee.method, index))
        {
            return true;
        }
        let depths: Depths = (0..).map(Var).zip(args).collect();
        let only_reads = |target: &MethodId| {
            program.has_visible_body(target)
                && !self.accessors.contains(target)
                && self.is_only_read_by(target, depths.clone(), calls - 1)
        };
        calls > 0
            && program
                .plan(callee, None)
                .is_ok_and(|plan| plan.targets.known().is_some_and(|all| all.iter().all(only_reads)))
    }
}

impl Program {
    /// For each number of dimensions, the most first: the methods that may change so many, or let others do so.
    pub(super) fn writers_by_depth(&self, field: &FieldId, nest: &[MethodId]) -> Vec<(u8, Vec<MethodId>)> {
        let reads = |each: &Instruction| matches!(each, Instruction::GetStatic(read) | Instruction::GetField(read) if self.may_name(read, field));
        if dimensions(&field.ty) == 0 {
            return Vec::new();
        }
        let mut readers: Vec<MethodId> =
            nest.iter().filter(|user| instructions(user).iter().any(reads)).cloned().collect();
        // The callers of an accessor are known if its class is verified together with those beside it.
        let is_accessor = |reader: &&MethodId| {
            is_compiler_helper(reader)
                && reader.access.is_static()
                && matches!(instructions(reader), [Instruction::GetStatic(_), Instruction::Return(_)])
                && self.hierarchy.is_subject(&reader.class.name)
                && !self.hierarchy.class_path.is_in_dependency(&reader.class.name)
                && self.users_of(&reader.name).iter().flat_map(|user| instructions(user)).all(|each| {
                    matches!(each, Instruction::Invoke(..))
                        || !methods_named(each).iter().any(|named| names(named, reader))
                })
        };
        let accessors: Vec<MethodId> = readers.iter().filter(is_accessor).cloned().collect();
        readers.extend(accessors.iter().flat_map(|accessor| self.users_of(&accessor.name).to_vec()));
        let writers = |depth: u8| {
            let table = Table { program: self, field, depth, accessors: &accessors };
            let may_write = |reader: &&MethodId| !table.is_only_read_by(reader, Depths::default(), MAX_CALLS);
            (depth, readers.iter().filter(may_write).cloned().collect())
        };
        (1..=dimensions(&field.ty).min(MAX_DEPTH)).rev().map(writers).collect()
    }

    pub(super) fn is_null_test(&self, method: &MethodId) -> bool {
        byteback_languages::in_any_language(|marks| (marks.is_null_test)(&method.class, method))
    }
}
