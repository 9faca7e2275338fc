//! What the whole program says about a method: call targets, frames, definitions and constants.
//!
//! Every answer is computed on demand, kept, and the same whichever thread asks first.

mod adapters;
mod calls;
mod class_invariants;
mod constants;
mod dependencies;
mod desugar;
mod frames;
mod logic;
mod overriders;
mod roles;
mod singletons;
mod survey;
mod switch_tables;

pub use adapters::Adapter;
pub use calls::{CallPlan, Targets};
pub use class_invariants::{ClassInvariant, is_collection};
pub use constants::Constant;
pub use frames::{Effects, Frame, Place};
pub use logic::{Definition, Dependency, Leaf, Meaning, Opaque, Recursion, check_binders, predicate_callee};
pub use roles::{is_boilerplate, is_compiler_helper, is_lambda_body};
pub use switch_tables::SwitchTable;

use byteback_classfile::{Name, Type};
use byteback_contracts::Contracts;
use byteback_hierarchy::{FieldId, Hierarchy, Memo, MethodId, Obstacle, Result, SHIPPED, is_value_class};
use byteback_model::{Arithmetic, Semantics};
use byteback_vimp::{Body, Callee, Logic, Source, lift};
use rustc_hash::FxHashSet;
use std::collections::BTreeSet;
use std::sync::{Arc, OnceLock};

pub struct Program {
    pub hierarchy: Arc<Hierarchy>,
    pub contracts: Contracts,
    pub semantics: Semantics,
    bodies: Memo<MethodId, Result<Arc<Body>>>,
    plans: Memo<(Callee, Option<Name>), Result<Arc<CallPlan>>>,
    overriders: Memo<Name, Result<Arc<[Name]>>>,
    effects: Memo<MethodId, Arc<Effects>>,
    stated_frames: Memo<MethodId, Result<Arc<Frame>>>,
    logic: Memo<MethodId, Result<Arc<Logic>>>,
    meanings: Memo<Callee, Result<Arc<Meaning>>>,
    boxing: Memo<Callee, bool>,
    callbacks: Memo<Callee, bool>,
    definitions: Memo<MethodId, Result<Arc<Definition>>>,
    constants: Memo<Name, Arc<constants::Constants>>,
    fixed_fields: Memo<FieldId, bool>,
    deviants_in_use: OnceLock<BTreeSet<&'static str>>,
    invariants: OnceLock<Vec<ClassInvariant>>,
    called_from_code: OnceLock<FxHashSet<MethodId>>,
}

impl Program {
    pub fn new(hierarchy: Hierarchy, semantics: Semantics) -> Result<Program> {
        let hierarchy = Arc::new(hierarchy);
        Ok(Program {
            contracts: Contracts::new(hierarchy.clone())?,
            hierarchy,
            semantics,
            bodies: Memo::default(),
            plans: Memo::default(),
            overriders: Memo::default(),
            effects: Memo::default(),
            stated_frames: Memo::default(),
            logic: Memo::default(),
            meanings: Memo::default(),
            boxing: Memo::default(),
            callbacks: Memo::default(),
            definitions: Memo::default(),
            constants: Memo::default(),
            fixed_fields: Memo::default(),
            deviants_in_use: OnceLock::new(),
            invariants: OnceLock::new(),
            called_from_code: OnceLock::new(),
        })
    }

    /// A method's Vimp, which is kept for those who ask next.
    pub fn body(&self, method: &MethodId) -> Result<Arc<Body>> {
        self.bodies.get_or(method, || self.lift(method).map(Arc::new))
    }

    pub fn lift(&self, method: &MethodId) -> Result<Body> {
        let code = method.bytecode()?.ok_or_else(|| Obstacle::unsupported(format!("`{method:?}` has no code")))?;
        let source = Source {
            class: &method.class,
            code: &desugar::desugared(method, code),
            arguments: method.argument_types(),
            has_receiver: method.has_receiver(),
            result: method.signature.result.clone(),
            casts_succeed: method.access.is_bridge(),
            checked_arithmetic: self.semantics.arithmetic == Arithmetic::Checked,
        };
        lift(&self.hierarchy, &source)
    }

    /// Whether a method's code may be looked at.
    pub fn has_visible_body(&self, method: &MethodId) -> bool {
        method.has_body() && !self.hierarchy.is_system(&method.class.name)
    }
}

/// Whether shipped contracts declare the field, to speak of a library object's state.
pub fn is_model_field(field: &FieldId) -> bool {
    field.class.name.starts_with(SHIPPED)
}

/// Whether no object of a user's class can be reached from a value of the type.
pub fn holds_no_objects(ty: &Type) -> bool {
    match ty {
        Type::Class(name) => is_value_class(name),
        Type::Array(element) => holds_no_objects(element),
        _ => true,
    }
}
