//! Which uses of a value that may be null are safe, as far as no solver is needed. `docs/nullness.md` has the argument.
//!
//! What stays open goes into the body as an obligation, with all that is known, for a proof to settle.

mod declared;
mod half_made;
mod helpers;
mod notes;
mod places;
mod qualifiers;
mod relations;
mod shapes;
mod trace;
mod typing;

use crate::mentions::methods_named;
use crate::{Program, is_boilerplate, is_compiler_helper, is_lambda_body};
use byteback_classfile::{Class, Instruction, Name};
use byteback_contracts::{is_marked, is_model_class};
use byteback_hierarchy::{FieldId, Hierarchy, Memo, MethodId, Once, Result};
use byteback_languages::instructions;
use byteback_model::{Finding, Semantics};
use byteback_nullness::{Declarations, Mark};
use byteback_vimp::{Body, Callee};
use notes::Record;
use rustc_hash::FxHashMap;
use std::collections::BTreeSet;
use std::sync::Arc;

/// A deep analysis asks what shallow ones have found in other methods. Those ask nothing, so there is no circle.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Depth {
    Shallow,
    Deep,
}

/// What makes a class if it is local, and by their names, what makes the lambdas whose bodies it has.
type Makers = FxHashMap<Option<Name>, Vec<MethodId>>;

#[derive(Default)]
pub(crate) struct Tables {
    /// `None` without `--nullness`.
    declarations: Option<Declarations>,
    units: Memo<(MethodId, Depth), Result<Arc<[Record]>>>,
    makers: Once<FxHashMap<Name, Makers>>,
    makers_by_class: Memo<Name, Arc<Makers>>,
    summaries: Memo<(MethodId, usize), Option<Arc<trace::Summary>>>,
    targets: Memo<Callee, Option<MethodId>>,
    overrides: Memo<Callee, Arc<[MethodId]>>,
    behind: Memo<MethodId, Option<Arc<helpers::Behind>>>,
    only_read: Memo<(MethodId, usize, usize), bool>,
    never_cleared: Memo<FieldId, bool>,
    has_unusual_map: Once<bool>,
}

impl Tables {
    pub fn new(hierarchy: &Arc<Hierarchy>, semantics: &Semantics) -> Tables {
        Tables {
            declarations: semantics.nullness.then(|| Declarations::new(hierarchy.clone(), semantics)),
            ..Tables::default()
        }
    }
}

/// What is found of a method and its lambdas without a proof.
#[derive(Default)]
pub struct Nullness {
    /// Whether any nullness is declared of it or of what it uses.
    pub is_concerned: bool,
    pub findings: Vec<Finding>,
    /// The findings that stand unless a proof rules them out.
    pub open: Vec<Finding>,
    pub assumed_non_null: BTreeSet<String>,
    pub assumed_set: BTreeSet<String>,
    pub reliance: notes::Reliance,
}

impl Program {
    /// `None` without `--nullness`.
    pub fn declared_nullness(&self) -> Option<&Declarations> {
        self.nullness.declarations.as_ref()
    }

    pub fn nullness(&self, method: &MethodId) -> Result<Nullness> {
        let mut all = Nullness::default();
        for record in
            self.units_with(method, Depth::Deep)?.iter().flat_map(|it| it.iter()).filter(|it| it.owner == *method)
        {
            all.is_concerned |= record.is_concerned;
            all.findings.extend(record.findings.iter().cloned());
            all.open.extend(record.owed.iter().map(|(.., finding)| finding.clone()));
            all.assumed_non_null.extend(record.assumed_non_null.iter().cloned());
            all.assumed_set.extend(record.assumed_set.iter().cloned());
            all.reliance.parameters.extend(record.reliance.parameters.iter().cloned());
            all.reliance.results.extend(record.reliance.results.iter().cloned());
            all.reliance.fields.extend(record.reliance.fields.iter().cloned());
        }
        Ok(all)
    }

    /// About options that have no effect.
    pub fn nullness_warnings(&self) -> Vec<String> {
        let Semantics { nullness, null_marked, injected_by, .. } = &self.semantics;
        if !nullness && null_marked.len() + injected_by.len() > 0 {
            return vec!["`--null-marked` and `--injected-by` have no effect without `--nullness`".to_owned()];
        }
        let has_class = |package: &str| {
            let start = package.replace('.', "/") + "/";
            self.hierarchy.subjects().iter().any(|class| class.name.starts_with(&start))
        };
        let unmatched = null_marked.iter().filter(|package| !has_class(package));
        unmatched.map(|package| format!("no verified class is in `{package}`, which `--null-marked` names")).collect()
    }

    /// The body with every call as the code has it, and with what it owes and may count on under `--nullness`.
    pub fn with_nullness(&self, method: &MethodId) -> Result<Arc<Body>> {
        let plain = self.unspliced(method)?;
        // A method that cannot be typed is reported for that, and its callers go by its code.
        let units = self.units_with(method, Depth::Deep).unwrap_or_default();
        let records: Vec<&Record> =
            units.iter().flat_map(|unit| unit.iter()).filter(|it| it.method == *method).collect();
        Ok(if records.is_empty() { plain } else { self.with_notes(&*self.lifted(method)?, plain, &records) })
    }

    /// Whether it is the user's, and may be run.
    fn owes_nullness(&self, method: &MethodId) -> bool {
        let is_logic = || {
            is_marked(method, "Predicate") && self.is_only_logic(method)
                || method.has_body() && self.lifted(method).is_ok_and(|body| body.logic_only.is_some())
        };
        self.hierarchy.is_subject(&method.class.name)
            && !is_model_class(&method.class)
            && self.contracts.attached_class(&method.class).is_none_or(|_| !self.is_stub_with_body(method))
            && method.clause().is_none()
            && !method.access.is_bridge()
            && (!is_boilerplate(method) || is_compiler_helper(method))
            && !self.contracts.of(method).is_ok_and(|contract| contract.trusted)
            && !is_logic()
    }

    /// The units in which the method is typed.
    fn units_with(&self, method: &MethodId, depth: Depth) -> Result<Vec<Arc<[Record]>>> {
        let declarations = self.nullness.declarations.as_ref();
        let Some(declarations) = declarations.filter(|_| self.hierarchy.is_subject(&method.class.name)) else {
            return Ok(Vec::new());
        };
        let unit = |root: &MethodId| {
            let typed = || typing::Typing::unit(self, declarations, root, depth).map(Arc::from);
            self.nullness.units.get_or(&(root.clone(), depth), typed)
        };
        let is_in = |unit: &Arc<[Record]>| unit.iter().any(|record| record.method == *method);
        match self.roots_of(method).iter().map(unit).collect::<Result<Vec<_>>>() {
            Ok(units) if units.iter().any(is_in) => Ok(units),
            // What it captures then has the types of its declarations, which say nothing.
            _ => Ok(vec![unit(method)?]),
        }
    }

    fn is_local_subject(&self, class: &Class) -> bool {
        let is_local = |declarations: &Declarations| declarations.is_local(class).unwrap_or(false);
        self.hierarchy.is_subject(&class.name) && self.nullness.declarations.as_ref().is_some_and(is_local)
    }

    /// The methods that are neither lambdas nor in local classes, and from which this one is made.
    fn roots_of(&self, method: &MethodId) -> Vec<MethodId> {
        let (mut roots, mut all, mut next) = (Vec::new(), vec![method.clone()], 0);
        while let Some(each) = all.get(next).cloned() {
            let is_lambda = is_lambda_body(&each);
            if is_lambda || self.is_local_subject(&each.class) {
                let makers = self.makers_in(&each.class.name);
                let makers = makers.get(&is_lambda.then(|| each.name.clone()));
                all.extend(makers.into_iter().flatten().filter(|it| !all.contains(it)).cloned().collect::<Vec<_>>());
            } else {
                roots.push(each);
            }
            next += 1;
        }
        roots
    }

    pub(crate) fn makers_in(&self, class: &str) -> Arc<Makers> {
        self.nullness
            .makers_by_class
            .ask("makers", self, class, |this, class| Arc::new(this.makers().get(class).cloned().unwrap_or_default()))
    }

    fn makers(&self) -> &FxHashMap<Name, Makers> {
        self.nullness.makers.get_or_init(|| {
            let mut makers: FxHashMap<Name, Makers> = FxHashMap::default();
            for maker in self.hierarchy.subjects().iter().flat_map(MethodId::all) {
                for instruction in instructions(&maker) {
                    for named in methods_named(instruction) {
                        let name = match instruction {
                            _ if &*named.name == "<init>" && named.class.contains('$') => None,
                            Instruction::InvokeDynamic(_) => Some(named.name.clone()),
                            _ => continue,
                        };
                        let known = makers.entry(named.class.clone()).or_default().entry(name).or_default();
                        known.extend((known.last() != Some(&maker)).then(|| maker.clone()));
                    }
                }
            }
            makers
        })
    }

    /// Whether a shallow analysis shows that of each time that the method is typed.
    fn holds_of(&self, method: &MethodId, test: impl Fn(&Record) -> bool) -> bool {
        let units = self.units_with(method, Depth::Shallow).unwrap_or_default();
        let mut own = units.iter().flat_map(|unit| unit.iter()).filter(|record| record.method == *method).peekable();
        own.peek().is_some() && own.all(test)
    }

    fn gives_no_null(&self, method: &MethodId) -> bool {
        self.holds_of(method, |record| record.gives_no_null)
    }

    /// The subjects' methods that write the field.
    pub fn writers_of_field(&self, field: &FieldId) -> Vec<MethodId> {
        let writes = |each: &Instruction| {
            matches!(each, Instruction::PutField(to) | Instruction::PutStatic(to)
                if to.name == field.name && self.hierarchy.resolve_field(to).map_or(true, |to| to == *field))
        };
        self.users_of(&field.name).iter().filter(|user| instructions(user).iter().any(writes)).cloned().collect()
    }

    /// Whether the field is given null only while its object or class is made, so that a test of it stays true.
    fn is_never_cleared(&self, field: &FieldId) -> bool {
        self.nullness.never_cleared.get_or(field, || {
            let declared = self.nullness.declarations.as_ref().and_then(|it| it.field(field).ok());
            // A volatile field may have an updater.
            !(field.access.is_public() || field.access.is_protected() || field.access.is_volatile())
                && self.hierarchy.is_subject(&field.class.name)
                && !self.may_have_handle(field)
                && declared.is_some_and(|declared| declared.mark != Mark::NonNull)
                && self
                    .writers_of_field(field)
                    .iter()
                    .all(|writer| self.holds_of(writer, |record| !record.clears.contains(field)))
        })
    }
}
