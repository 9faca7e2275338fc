//! The tables behind a `switch` on an enum.

use crate::{Constant, Program};
use byteback_classfile::{ArrayKind, Class, Constant as Literal, Instruction};
use byteback_hierarchy::{FieldId, MethodId};
use byteback_languages::in_any_language;
use std::sync::Arc;

/// The array by which a compiler turns an enum's ordinals into the cases of a `switch`.
pub struct SwitchTable {
    pub enumeration: Arc<Class>,
    /// By ordinal.
    pub cases: Vec<i32>,
}

pub(crate) fn holds_switch_table(field: &FieldId) -> bool {
    field.access.is_synthetic()
        && field.class.access.is_synthetic()
        && in_any_language(|marks| marks.switch_table_prefixes.iter().any(|prefix| field.name.starts_with(prefix)))
}

impl Program {
    /// The table that a compiler keeps in a class of its own.
    pub(crate) fn switch_table_in_field(&self, field: &FieldId) -> Option<Arc<SwitchTable>> {
        let initialiser = MethodId::all(&field.class).find(MethodId::is_initialiser)?;
        self.switch_table(&initialiser, &field.name)
    }

    /// The table that one of the Eclipse compiler's `$SWITCH_TABLE$` methods returns.
    pub(crate) fn switch_table_of_method(&self, method: &MethodId) -> Option<Arc<SwitchTable>> {
        let is_table = method.access.is_synthetic() && method.name.starts_with("$SWITCH_TABLE$");
        is_table.then(|| self.switch_table(method, &method.name)).flatten()
    }

    /// Each entry is `table[CONSTANT.ordinal()] = case`, on the field itself or on a local that is then stored in it.
    fn switch_table(&self, filler: &MethodId, table: &str) -> Option<Arc<SwitchTable>> {
        use Instruction::{ArrayStore, GetStatic, Invoke, Load, PutStatic};
        let instructions = &filler.code().ok()??.instructions;
        let (mut entries, mut in_local) = (Vec::new(), Vec::new());
        for index in 0..instructions.len() {
            match &instructions[index..] {
                [
                    array,
                    GetStatic(constant),
                    Invoke(_, ordinal),
                    Instruction::Constant(Literal::Int(case)),
                    ArrayStore(ArrayKind::Int),
                    ..,
                ] if &*ordinal.name == "ordinal" => match array {
                    GetStatic(field) if &*field.name == table => entries.push((constant, *case)),
                    Load(..) => in_local.push((constant, *case)),
                    _ => {}
                },
                [PutStatic(field), ..] if &*field.name == table => entries.append(&mut in_local),
                [PutStatic(_), ..] => in_local.clear(),
                _ => {}
            }
        }
        let enumeration = self.hierarchy.class(&entries.first()?.0.class).ok()?;
        let constants = self.enum_constants(&enumeration)?;
        let mut cases = vec![0; constants.len()];
        for constant in &constants {
            let Some(Constant::Made { enum_entry: Some((_, ordinal)), .. }) = self.constant(constant) else {
                return None;
            };
            let case = entries.iter().rfind(|(named, _)| named.name == constant.name).map_or(0, |(_, case)| *case);
            *cases.get_mut(usize::try_from(ordinal.as_integer()?).ok()?)? = case;
        }
        Some(Arc::new(SwitchTable { enumeration, cases }))
    }
}
