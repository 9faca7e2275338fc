//! The functions of `byteback.specs.Views` that the verifier defines.

use crate::{Logic, Scope, Variables};
use byteback_analysis::{COLLECTION, Family, LIST, MAP};
use byteback_classfile::Type;
use byteback_hierarchy::{MethodId, Result};
use byteback_state::Cell;
use byteback_vimp::{Callee, Expr, Region, Sort};

pub(crate) const VIEWS: &str = "byteback/specs/Views";
const FAMILIES: [Family; 2] = [Family::Lists, Family::Others];

/// For each family, whether the proof has come to code that may have a suspect in hand. Until then, nothing that it
/// names is one.
#[derive(Default)]
pub(crate) struct Exposure {
    is_exposed: [bool; 2],
    /// The methods that it has run since the question was last asked.
    pending: Vec<MethodId>,
    /// The collections and maps that the method under proof is given.
    pub arguments: Vec<Expr>,
}

impl Logic<'_> {
    pub(crate) fn view_function(&mut self, name: &str, object: &Expr, scope: &Scope) -> Result<Option<Expr>> {
        Ok(Some(match name {
            "isSuspect" => self.is_suspect_container(object)?,
            "isOverridden" => {
                let mut overriders = Vec::new();
                for root in [COLLECTION, MAP, "java/util/Map$Entry", "java/util/Iterator"] {
                    overriders.push(self.program.overriders(&self.program.hierarchy.class(root)?)?);
                }
                let each = overriders.iter().map(|classes| self.is_none_of(object, classes));
                Expr::all(each.collect::<Result<Vec<_>>>()?).not()
            }
            "wasChanged" if let Some(contents) = self.program.contents() => {
                let now = self.state.region_in(scope.heap, &contents);
                let handed = self.state.value_in(scope.heap, &Cell::Handed(contents));
                if now == handed { Expr::bool(false) } else { now.select(object).same(&handed.select(object)).not() }
            }
            _ => return Ok(None),
        }))
    }

    /// That the object is a suspect of the family.
    fn is_suspect_of(&mut self, family: Family, object: &Expr) -> Result<Expr> {
        let mut is = |class: &str| self.instance_of(object, &Type::class(class));
        let is_other = if family == Family::Lists { is(MAP)?.or(&is("java/util/Set")?) } else { is(LIST)? };
        let key = if family == Family::Lists { "isSuspectList" } else { "isSuspect" };
        Ok(is_other.not().and(&self.state.apply_to(key, object, Sort::Bool)))
    }

    fn is_suspect_container(&mut self, object: &Expr) -> Result<Expr> {
        let methods = [std::mem::take(&mut self.exposure.pending), vec![self.state.root().clone()]].concat();
        for family in FAMILIES {
            let suspects = self.program.suspects(family);
            self.exposure.is_exposed[family as usize] |= methods.iter().any(|method| suspects.are_met_by(method));
        }
        let mut either = Expr::bool(false);
        for family in FAMILIES.into_iter().filter(|family| self.program.suspects(*family).exist()) {
            let is_one = self.is_suspect_of(family, object)?;
            // A fact for all objects would also cover those that the proof meets later.
            if self.exposure.is_exposed[family as usize] || !object.is_closed() {
                either = either.or(&is_one);
            } else {
                self.state.assume(is_one.not());
            }
        }
        if self.program.has_fragile_entries() {
            let mut is = |class: &str| self.instance_of(object, &Type::class(class));
            let is_entry = is("java/util/Map$Entry")?.and(&is(COLLECTION)?.or(&is(MAP)?).not());
            either = either.or(&is_entry);
        }
        Ok(either)
    }

    /// The proof runs the method's code, or evaluates it.
    pub fn note_running(&mut self, method: &MethodId) {
        if !method.is_shipped() && !self.exposure.pending.contains(method) {
            self.exposure.pending.push(method.clone());
        }
    }

    fn rule_out_suspects(&mut self, value: &Expr, ty: &Type, may_be: impl Fn(Family) -> bool) -> Result<()> {
        let program = self.program;
        if !program.contracts.library.is_in_use() || value.sort != Sort::Ref || !program.is_container_type(ty) {
            return Ok(());
        }
        for family in FAMILIES.into_iter().filter(|family| program.suspects(*family).exist()) {
            if may_be(family) {
                self.exposure.is_exposed[family as usize] = true;
            } else if value.is_closed() {
                let is_one = self.is_suspect_of(family, value)?;
                self.state.assume(is_one.not());
            }
        }
        Ok(())
    }

    /// For the arguments of the method under proof.
    pub fn describe_arguments(&mut self, method: &MethodId, args: &[Expr]) -> Result<()> {
        let program = self.program;
        for (index, (arg, ty)) in args.iter().zip(method.argument_types()).enumerate() {
            self.exposure.arguments.extend(program.is_container_type(&ty).then(|| arg.clone()));
            self.rule_out_suspects(arg, &ty, |family| program.suspects(family).may_be_argument(method, index))?;
        }
        Ok(())
    }

    pub(crate) fn describe_stored(&mut self, region: &Region, value: &Expr) -> Result<()> {
        let program = self.program;
        self.meet(region.ty());
        self.rule_out_suspects(value, region.ty(), |family| program.suspects(family).may_be_in(region))
    }

    /// A pure method of `Model` about a collection, if the type is one's and the proof may have changed any.
    pub fn after_changes(&mut self, question: &str, value: &Expr, ty: &Type) -> Result<Expr> {
        let (program, heap) = (self.program, self.state.heap());
        let is_container = value.sort == Sort::Ref && program.is_container_type(ty);
        let asked = program.contents().zip(program.contracts.library.model_method(question)).filter(|_| is_container);
        let Some((contents, method)) = asked else { return Ok(Expr::bool(true)) };
        if self.state.region_in(heap, &contents) == self.state.value_in(heap, &Cell::Handed(contents)) {
            return Ok(Expr::bool(true));
        }
        self.call_logic(&Callee::direct(&method), vec![value.clone()], &Scope::new(&Variables::default(), heap, heap))
    }
}
