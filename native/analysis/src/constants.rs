//! What class initialisers leave in `static final` fields.

use crate::roles::is_enum_member;
use crate::switch_tables::holds_switch_table;
use crate::{Program, SwitchTable};
use byteback_classfile::{Class, Constant as Literal, Instruction, Name, Type};
use byteback_hierarchy::{FieldId, Memo, MethodId};
use byteback_languages::instructions;
use byteback_vimp::{Action, BlockId, Body, End, Expr, Op, Region, Sort, Var};
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

const SYSTEM: &str = "java/lang/System";

#[derive(Clone)]
pub enum Constant {
    Value(Expr),
    NonNull,
    /// An object that the initialiser made. No two of one class's differ in `identity` and are the same.
    Made {
        identity: Var,
        ty: Option<Type>,
        length: Option<i64>,
        enum_entry: Option<(Expr, Expr)>,
    },
    SwitchTable(Arc<SwitchTable>),
}

type Constants = FxHashMap<Name, Constant>;

#[derive(Default)]
pub(crate) struct Tables {
    by_class: Memo<Name, Arc<Constants>>,
    fixed: Memo<FieldId, bool>,
}

impl Program {
    /// Whether nothing but its class's constructors or initialiser writes the field.
    pub fn is_fixed(&self, field: &FieldId) -> bool {
        // Old class files may write a final field in any method of its class.
        let writes_late = |method: MethodId| {
            let is_in_time = if field.access.is_static() { method.is_initialiser() } else { method.is_constructor() };
            let writes = |instruction: &Instruction| match instruction {
                Instruction::PutField(to) | Instruction::PutStatic(to) => to.name == field.name,
                _ => false,
            };
            !is_in_time
                && method.code().map_or(true, |code| code.is_some_and(|code| code.instructions.iter().any(writes)))
        };
        // `System.setIn` writes it natively. That `out` and `err` stay is a stated assumption.
        let is_replaceable = &*field.name == "in" && &*field.class.name == SYSTEM;
        field.access.is_final()
            && !is_replaceable
            && (field.class.major_version >= 53
                || self.constants.fixed.get_or(field, || !MethodId::all(&field.class).any(writes_late)))
    }

    pub fn constant(&self, field: &FieldId) -> Option<Constant> {
        if !field.access.is_static() || !self.is_fixed(field) {
            return None;
        }
        if &*field.class.name == SYSTEM {
            return matches!(&*field.name, "out" | "err").then_some(Constant::NonNull);
        }
        if self.contracts.is_never_null(field) {
            return Some(Constant::NonNull);
        }
        if holds_switch_table(field) {
            return self.switch_table_in_field(field).map(Constant::SwitchTable);
        }
        self.constants
            .by_class
            .get_or(&field.class.name, || Arc::new(self.initialised(&field.class)))
            .get(&field.name)
            .cloned()
    }

    /// An enum's constants, if its initialiser makes each.
    pub fn enum_constants(&self, class: &Arc<Class>) -> Option<Vec<FieldId>> {
        let constants: Vec<FieldId> = FieldId::all(class).filter(|field| field.access.is_enum()).collect();
        let is_made =
            |field: &FieldId| matches!(self.constant(field), Some(Constant::Made { enum_entry: Some(_), .. }));
        let is_enum = class.access.is_enum() && class.superclass.as_deref() == Some("java/lang/Enum");
        (is_enum && constants.iter().all(is_made)).then_some(constants)
    }

    /// The constants in the order of their ordinals, if the method is an enum's `values()`.
    pub fn listed_by(&self, method: &MethodId) -> Option<Vec<FieldId>> {
        let is_values = is_enum_member(method) && &*method.name == "values";
        let mut constants = is_values.then(|| self.enum_constants(&method.class))??;
        constants.sort_by_key(|field| match self.constant(field) {
            Some(Constant::Made { enum_entry: Some((_, ordinal)), .. }) => ordinal.as_integer(),
            _ => None,
        });
        Some(constants)
    }

    /// An enum's constants, and the array of them that its `values()` copies.
    pub fn fields_behind_values(&self, class: &Arc<Class>) -> Vec<FieldId> {
        let values = MethodId::all(class).find(|method| is_enum_member(method) && &*method.name == "values");
        let is_read = |field: &FieldId| {
            let mut code = values.iter().flat_map(|values| instructions(values));
            code.any(|each| matches!(each, Instruction::GetStatic(read) if read.name == field.name))
        };
        FieldId::all(class).filter(|field| field.access.is_enum() || is_read(field)).collect()
    }

    fn initialised(&self, class: &Arc<Class>) -> Constants {
        let literal = |field: FieldId| {
            let value = match field.constant.as_ref()? {
                Literal::Int(value) if field.ty == Type::Boolean => Expr::bool(value & 1 != 0),
                Literal::Int(value) => Some(Expr::int(*value)).filter(|value| value.in_range(&field.ty).is_true())?,
                Literal::Long(value) => Expr::integer(*value, Sort::Long),
                Literal::Float(value) => Expr::floating((*value).into(), Sort::Float),
                Literal::Double(value) => Expr::floating(*value, Sort::Double),
                Literal::String(text) => Expr::leaf(Op::Text(text.clone()), Sort::Ref),
                _ => return None,
            };
            (value.sort == Sort::of(&field.ty)).then(|| (field.name.clone(), Constant::Value(value)))
        };
        let mut constants: Constants = FieldId::all(class).filter_map(literal).collect();
        let Some(initialiser) = MethodId::all(class).find(MethodId::is_initialiser) else { return constants };
        let Ok(body) = self.lift(&initialiser) else { return Constants::default() };
        let mut written = FxHashSet::default();
        for &block in &body.order {
            let stored = stored_in(&body, block, self.hierarchy.is_system(&class.name));
            let is_certain = !stored.is_empty() && always_completes(&body, block);
            for (field, constant) in stored.into_iter().filter(|(field, _)| field.class.name == class.name) {
                let is_first = written.insert(field.name.clone());
                constants.remove(&field.name);
                constants
                    .extend(constant.filter(|_| is_first && is_certain).map(|constant| (field.name.clone(), constant)));
            }
        }
        constants
    }
}

/// The static fields that a block writes, with what it writes if that is plain.
fn stored_in(body: &Body, block: BlockId, is_system: bool) -> Vec<(FieldId, Option<Constant>)> {
    let mut held: FxHashMap<Var, Expr> = FxHashMap::default();
    let mut made: FxHashMap<Var, Constant> = FxHashMap::default();
    let mut stored = Vec::new();
    // Kotlin does not mark the class of a constant that has a body.
    let is_constant = |class: &Class| {
        let is_parent = |own: &Arc<Class>| own.access.is_enum() && class.superclass.as_ref() == Some(&own.name);
        class.access.is_enum() || body.initialised.as_ref().is_some_and(is_parent)
    };
    for statement in &body.blocks[block].statements {
        let known = |expr: &Expr| expr.as_var().and_then(|var| held.get(&var)).unwrap_or(expr).clone();
        match &statement.action {
            Action::Assign(var, value) => {
                let value = known(value);
                let is_stable = value.as_var().map_or(matches!(value.op, Op::Text(_)), |var| made.contains_key(&var));
                if is_stable {
                    held.insert(*var, value)
                } else {
                    held.remove(var)
                };
            }
            Action::New(var, ty, lengths) => {
                // How a library makes its constants may change with its next version.
                let (ty, length) = if is_system {
                    (None, None)
                } else {
                    (Some(ty.clone()), lengths.first().and_then(Expr::as_integer))
                };
                made.insert(*var, Constant::Made { identity: *var, ty, length, enum_entry: None });
            }
            Action::Call(_, callee, args) if callee.method.is_constructor() && is_constant(&callee.method.class) => {
                if let [object, name, ordinal, ..] = args.as_slice()
                    && let (name, Some(_)) = (known(name), ordinal.as_integer())
                    && let Some(Constant::Made { enum_entry, .. }) =
                        known(object).as_var().and_then(|var| made.get_mut(&var))
                {
                    *enum_entry = matches!(name.op, Op::Text(_)).then(|| (name, ordinal.clone()));
                }
            }
            Action::Write(Region::Static(field), _, value) => {
                let value = known(value);
                let constant = match value.op {
                    Op::Var(var) => made.get(&var).cloned(),
                    Op::Bool(_) | Op::Integer(_) | Op::Floating(_) | Op::Text(_) if !is_system => {
                        Some(Constant::Value(value))
                    }
                    _ => None,
                };
                stored.push((field.clone(), constant));
            }
            _ => {}
        }
    }
    stored
}

/// Whether the initialiser cannot return without having run all of the block.
fn always_completes(body: &Body, block: BlockId) -> bool {
    let mut seen = FxHashSet::default();
    let mut pending = vec![0];
    while let Some(next) = pending.pop() {
        if next != block && seen.insert(next) {
            if matches!(body.blocks[next].end, End::Return(_)) {
                return false;
            }
            pending.extend(body.blocks[next].successors());
        }
    }
    body.blocks[block].handlers.is_empty() && body.blocks[block].innermost_loop.is_none()
}
