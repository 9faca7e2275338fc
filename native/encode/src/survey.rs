//! What the terms of a proof make use of, found in one walk for all its rounds.

use crate::Numbers;
use byteback_classfile::{Operator, Type};
use byteback_model::Arithmetic;
use byteback_proof::{Block, Command};
use byteback_vimp::{Expr, Op};
use std::collections::BTreeSet;

#[derive(Clone, Default)]
pub struct Survey {
    pub(crate) types: BTreeSet<Type>,
    pub(crate) stores_references: bool,
    mixes_bits: bool,
    quantifies: bool,
    ranges_over_floats: bool,
    pub computes_floats: bool,
}

impl Survey {
    pub fn of(blocks: &[Block]) -> Survey {
        let mut survey = Survey::default();
        blocks.iter().flat_map(|block| &block.commands).filter_map(Command::term).for_each(|term| survey.add(term));
        survey
    }

    pub(crate) fn add(&mut self, term: &Expr) {
        term.visit(&mut |part| {
            match &part.op {
                Op::InstanceOf(ty) | Op::NumberOf(ty) => drop(self.types.insert(ty.clone())),
                Op::Storable => self.stores_references = true,
                Op::Quantified { .. } => {
                    self.quantifies = true;
                    self.ranges_over_floats |= computes_floats(part);
                }
                _ => self.mixes_bits |= mixes_bits(part),
            }
            self.computes_floats |= computes_floats(part);
        });
    }

    /// The representation to try first.
    pub fn best_numbers(&self, arithmetic: Arithmetic) -> Numbers {
        let prefers_bits = self.mixes_bits && !self.quantifies && arithmetic != Arithmetic::Unbounded;
        if prefers_bits { Numbers::Bits } else { Numbers::Integers }
    }

    /// The representation that is the cheapest to ask in, and allows the most runs.
    pub fn cheapest_numbers(&self, arithmetic: Arithmetic) -> Numbers {
        let is_opaque = self.computes_floats && !self.ranges_over_floats && arithmetic != Arithmetic::Unbounded;
        if is_opaque { Numbers::Opaque } else { Numbers::Integers }
    }

    pub(crate) fn ranks_are_enough(&self) -> bool {
        self.quantifies && !self.computes_floats
    }
}

/// Whether the cheapest representation may not have all that the term means.
pub fn is_intricate(term: &Expr) -> bool {
    term.any(|part| mixes_bits(part) || computes_floats(part))
}

/// Whether integers are likely to be vague or slow for the operation.
fn mixes_bits(part: &Expr) -> bool {
    let is_low_mask = |operand: &Expr| operand.as_integer().is_some_and(|mask| mask & mask.wrapping_add(1) == 0);
    match &part.op {
        Op::Arithmetic(Operator::Or | Operator::Xor) => true,
        Op::Arithmetic(Operator::And) => !part.args.iter().any(is_low_mask),
        Op::Arithmetic(Operator::ShiftLeft | Operator::ShiftRight | Operator::ShiftRightUnsigned) => {
            part.args[1].as_integer().is_none()
        }
        Op::Convert(_) => {
            part.sort.is_integer() != part.args[0].sort.is_integer() && part.args[0].as_integer().is_none()
        }
        _ => false,
    }
}

/// Whether the operation does more with floating-point numbers than pass them on and compare them.
fn computes_floats(part: &Expr) -> bool {
    match &part.op {
        Op::Quantified { bound, .. } => bound.iter().any(|(_, sort)| sort.is_floating()),
        Op::Floating(_) | Op::Var(_) | Op::Select | Op::Store | Op::IfThenElse | Op::Apply(_) => false,
        Op::Less | Op::LessOrEqual | Op::NumericEqual | Op::ThreeWay(_) | Op::Same => false,
        _ => part.sort.is_floating() || part.args.iter().any(|arg| arg.sort.is_floating()),
    }
}
