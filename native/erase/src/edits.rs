//! Decides what becomes of each instruction of a method.

use crate::pool::Result;
use byteback_classfile::stand_in::default_value;
use byteback_classfile::{Class, Code, Dispatch, FormatError, GhostStatement, Instruction, Method, MethodRef};
use byteback_inplace::Erasure;

const NOP: u8 = 0;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Edit {
    Keep,
    /// By an instruction of one byte.
    Replace(u8),
    Remove,
}

pub(crate) struct Edits {
    pub ghosts: Vec<GhostStatement>,
    /// One for each instruction.
    pub edits: Vec<Edit>,
}

impl Edits {
    pub fn plan(class: &Class, method: &Method, code: &Code, erasure: &Erasure) -> Result<Edits> {
        let ghosts = erasure.ghosts.clone().map_err(|tangle| {
            let line = match class.source_line(code.lines[tangle.call]) {
                0 => String::new(),
                line => format!(", line {line}"),
            };
            FormatError(format!("cannot erase `{}`{line}: {tangle}", method.name))
        })?;
        let mut edits = vec![Edit::Keep; code.instructions.len()];
        for ghost in &ghosts {
            edits[ghost.start..=ghost.call].fill(Edit::Remove);
            // The `nop` keeps the frames before and after apart, and gives a debugger the line to stop at.
            edits[ghost.start] = Edit::Replace(NOP);
        }

        // What a specification may still read, such as an override of a pure method, must keep its bound variables.
        let mut kept = code.instructions.iter().zip(&edits).filter(|&(_, &edit)| edit == Edit::Keep);
        let quantifies = kept.any(|(instruction, _)| call_to("byteback/annotations/Quantifier", instruction).is_some());
        let is_logic = method.annotations.iter().any(|annotation| {
            matches!(
                &*annotation.class,
                "byteback/annotations/Contract$Predicate" | "byteback/annotations/Contract$Pure"
            )
        });
        for (instruction, edit) in code.instructions.iter().zip(&mut edits).filter(|_| !quantifies && !is_logic) {
            if let Some(binding) = call_to("byteback/annotations/Binding", instruction)
                && let (Edit::Keep, [], Some(ty)) =
                    (*edit, &binding.signature.parameters[..], &binding.signature.result)
            {
                *edit = Edit::Replace(default_value(ty.kind()));
            }
        }
        Ok(Edits { ghosts, edits })
    }

    pub fn is_empty(&self) -> bool {
        self.edits.iter().all(|&edit| edit == Edit::Keep)
    }
}

fn call_to<'a>(class: &str, instruction: &'a Instruction) -> Option<&'a MethodRef> {
    match instruction {
        Instruction::Invoke(Dispatch::Static, method) if &*method.class == class => Some(method),
        _ => None,
    }
}
