//! The ways in which an instance of a class can come to be.

use super::run::{self, Outcome};
use super::writers::names;
use crate::Program;
use crate::mentions::methods_named;
use byteback_classfile::{Class, Instruction, Type};
use byteback_hierarchy::MethodId;
use byteback_languages::instructions;
use byteback_vimp::Action;
use std::collections::BTreeSet;
use std::sync::Arc;

/// With more places that call its private constructors, a class is known by the constructors alone.
const MAX_FACTORIES: usize = 6;

impl Program {
    /// Runs that between them cover every instance.
    pub(super) fn run_makers(&self, class: &Arc<Class>) -> Option<Vec<Outcome>> {
        let (nest, mut outcomes) = (self.nest(class), Vec::new());
        let (mut hidden, mut factories) = (Vec::new(), BTreeSet::new());
        for constructor in MethodId::all(class).filter(MethodId::is_constructor) {
            match nest.as_ref().and_then(|nest| self.factories(&constructor, nest)) {
                // It only serves `this(...)`.
                Some(own) if own.is_empty() => {}
                Some(own) => {
                    factories.extend(own);
                    hidden.push(constructor);
                }
                None => outcomes.push(run::constructor(self, &constructor)?),
            }
        }
        let by_constructors = || hidden.iter().map(|constructor| run::constructor(self, constructor)).collect();
        outcomes.extend(self.run_factories(class, &factories).or_else(by_constructors)?);
        Some(outcomes)
    }

    /// All that call a private constructor, but for `this(...)`. `None` unless there are calls, and nothing but calls.
    fn factories(&self, constructor: &MethodId, nest: &[MethodId]) -> Option<Vec<MethodId>> {
        let names_it = |instruction: &&Instruction| {
            let named = methods_named(instruction);
            named.iter().any(|callee| callee.class == constructor.class.name && names(callee, constructor))
        };
        let mut users: Vec<MethodId> =
            nest.iter().filter(|user| instructions(user).iter().any(|each| names_it(&each))).cloned().collect();
        let mut mentions = users.iter().flat_map(|user| instructions(user)).filter(names_it);
        let is_only_called = !users.is_empty() && mentions.all(|each| matches!(each, Instruction::Invoke(..)));
        users.retain(|user| {
            !(user.is_constructor()
                && user.class.name == constructor.class.name
                && self.calls_on_itself(user, constructor))
        });
        // In another constructor, the call may be `super(...)`.
        (constructor.access.is_private() && is_only_called && !users.iter().any(MethodId::is_constructor))
            .then_some(users)
    }

    fn run_factories(&self, class: &Arc<Class>, factories: &BTreeSet<MethodId>) -> Option<Vec<Outcome>> {
        let mut sites = BTreeSet::new();
        for factory in factories {
            let body = self.unspliced(factory).ok()?;
            for block in body.order.iter().map(|block| &body.blocks[*block]) {
                for statement in &block.statements {
                    // A subroutine's statements stand in several blocks.
                    if matches!(&statement.action, Action::New(_, Type::Class(made), _) if *made == class.name)
                        && (block.innermost_loop.is_some() || !sites.insert((factory, statement.instruction)))
                    {
                        return None;
                    }
                }
            }
        }
        // An enum's constants have facts of their own.
        (sites.len() <= MAX_FACTORIES && !class.access.is_enum()).then_some(())?;
        sites.into_iter().map(|(factory, instruction)| run::factory(self, class, factory, instruction)).collect()
    }
}
