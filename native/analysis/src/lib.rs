//! What the whole program says about a method: call targets, frames, definitions and constants.
//!
//! Every answer is computed on demand, kept, and the same whichever thread asks first.

mod adapters;
mod aliasing;
mod arithmetic;
mod bodies;
mod callers;
mod calls;
mod casts;
mod class_invariants;
mod constants;
mod defaults;
mod dependencies;
mod ending;
mod established;
mod fixpoint;
mod frames;
mod generics;
mod initialisers;
mod keys;
mod lambda_objects;
mod logic;
mod mentions;
mod nullness;
mod overriders;
mod questions;
mod roles;
mod singletons;
mod splicing;
mod survey;
mod suspects;
mod switch_tables;

pub use adapters::Adapter;
pub use aliasing::{Aliasing, Concern, Part, Reach, Route, Spot, Subject};
pub use callers::Callers;
pub use calls::{CallPlan, Targets};
pub use casts::{Casts, Demand, HiddenCasts, bridge_casts};
pub use class_invariants::{ClassInvariant, Closing};
pub use constants::Constant;
pub use ending::{Lemma, Link, Measure, Reliance};
pub use established::{Confined, Content, Established, Fact, OWNER};
pub use frames::{Begun, Effects, Frame, Place};
pub use keys::Equality;
pub use logic::{
    Definition, Dependency, Footprint, Guarded, Leaf, Meaning, Opaque, Origin, Recursion, RecursiveCall, Subscripts,
    check_binders, constrains_outcome, predicate_call, predicate_callee,
};
pub use nullness::Nullness;
pub use roles::{is_boilerplate, is_compiler_helper, is_generated, is_helper, is_lambda_body};
pub use suspects::{COLLECTION, Family, LIST, MAP, Suspects};
pub use switch_tables::SwitchTable;

use byteback_classfile::Type;
use byteback_contracts::Contracts;
use byteback_hierarchy::{FieldId, Hierarchy, MethodId, Result, is_value_class};
use byteback_model::Semantics;
use byteback_vimp::{Callee, Expr, Op, Region, Sort};
use std::sync::Arc;

/// Expressions are walked recursively. Only the part of a stack that is used takes memory.
pub const STACK_BYTES: usize = 128 << 20;

/// The one place to ask. Each analysis adds its questions in its own module, and keeps its answers in `Tables` whose
/// fields no other analysis can see.
pub struct Program {
    pub hierarchy: Arc<Hierarchy>,
    pub contracts: Contracts,
    pub semantics: Semantics,
    aliasing: aliasing::Tables,
    bodies: bodies::Tables,
    calls: calls::Tables,
    casts: casts::Tables,
    class_invariants: class_invariants::Tables,
    constants: constants::Tables,
    ending: ending::Tables,
    established: established::Tables,
    frames: frames::Tables,
    generics: generics::Tables,
    initialisers: initialisers::Tables,
    keys: keys::Tables,
    logic: logic::Tables,
    mentions: mentions::Tables,
    nullness: nullness::Tables,
    overriders: overriders::Tables,
    splicing: splicing::Tables,
    suspects: suspects::Tables,
}

impl Program {
    pub fn new(hierarchy: Hierarchy, semantics: Semantics) -> Result<Program> {
        let hierarchy = Arc::new(hierarchy);
        Ok(Program {
            contracts: Contracts::new(hierarchy.clone())?,
            nullness: nullness::Tables::new(&hierarchy, &semantics),
            hierarchy,
            semantics,
            aliasing: Default::default(),
            bodies: Default::default(),
            calls: Default::default(),
            casts: Default::default(),
            class_invariants: Default::default(),
            constants: Default::default(),
            ending: Default::default(),
            established: Default::default(),
            frames: Default::default(),
            generics: Default::default(),
            initialisers: Default::default(),
            keys: Default::default(),
            logic: Default::default(),
            mentions: Default::default(),
            overriders: Default::default(),
            splicing: Default::default(),
            suspects: Default::default(),
        })
    }

    /// A call of a function of `byteback.specs.Holdings`.
    pub fn holding(&self, name: &str, args: &[Expr]) -> Option<Expr> {
        let class =
            self.hierarchy.class("byteback/specs/Holdings").ok().filter(|_| self.contracts.library.is_in_use())?;
        let method = MethodId::find(&class, |method| &*method.name == name)?;
        let sort = Sort::of(method.signature.result.as_ref()?);
        Some(Expr::new(Op::Call(Callee::direct(&method)), args.to_vec(), sort))
    }

    /// The model field that stands for all that a library's collection holds.
    pub fn contents(&self) -> Option<Region> {
        let library = &self.contracts.library;
        let model = library.model.as_ref().filter(|_| library.is_in_use())?;
        FieldId::find(model, |field| &*field.name == "contents").map(Region::Field)
    }
}

/// Whether shipped contracts declare the field, to speak of a library object's state.
pub fn is_model_field(field: &FieldId) -> bool {
    field.is_shipped()
}

/// Whether no object of a user's class can be reached from a value of the type.
pub fn holds_no_objects(ty: &Type) -> bool {
    match ty {
        Type::Class(name) => is_value_class(name),
        Type::Array(element) => holds_no_objects(element),
        _ => true,
    }
}
