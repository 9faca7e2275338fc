//! What each class invariant reads, so that every writer can be held to it.

mod writers;

use crate::{Dependency, Leaf, Program, is_model_field, predicate_callee};
use byteback_classfile::{Class, Name};
use byteback_contracts::Predicate;
use byteback_hierarchy::{FieldId, MethodId, Obstacle, Result};
use byteback_vimp::{Callee, Expr, Op, Region, Sort};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeSet;
use std::sync::{Arc, OnceLock};

pub struct ClassInvariant {
    pub class: Arc<Class>,
    pub name: Name,
    pub predicate: Result<Predicate>,
    /// The instance's own fields that it reads.
    pub fields: BTreeSet<FieldId>,
    /// The regions of the arrays and collections that it reads through them.
    pub owned: BTreeSet<Region>,
}

impl ClassInvariant {
    pub fn reads_field(&self, region: &Region) -> bool {
        matches!(region, Region::Field(field) if self.fields.contains(field))
    }
}

/// How an object is related to the instance that the invariant is about.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Relation {
    This,
    Owned,
    Other,
}

struct Reader<'a> {
    program: &'a Program,
    class: &'a Class,
    name: &'a str,
    fields: BTreeSet<FieldId>,
    owned: BTreeSet<Region>,
    entered: FxHashSet<(MethodId, Vec<Relation>)>,
    results: FxHashMap<(Vec<Relation>, Expr), Relation>,
}

#[derive(Default)]
pub(crate) struct Tables {
    analysed: OnceLock<Vec<ClassInvariant>>,
}

impl Program {
    pub fn invariants(&self) -> &[ClassInvariant] {
        self.class_invariants.analysed.get_or_init(|| {
            let analyse = |declared: &byteback_contracts::ClassInvariant| {
                let (fields, owned, entered, results) = Default::default();
                let mut reader = Reader {
                    program: self,
                    class: &declared.class,
                    name: &declared.name,
                    fields,
                    owned,
                    entered,
                    results,
                };
                let predicate = declared.predicate.clone().and_then(|predicate| {
                    let callee = predicate_callee(&predicate);
                    self.definitions_behind(&callee)?;
                    reader
                        .call(&callee, &[Relation::This])
                        .map_err(|obstacle| obstacle.at(predicate.method.position()))?;
                    Ok(predicate)
                });
                let (fields, owned) =
                    if predicate.is_ok() { (reader.fields, reader.owned) } else { Default::default() };
                ClassInvariant { class: declared.class.clone(), name: declared.name.clone(), predicate, fields, owned }
            };
            self.contracts.invariants.iter().map(analyse).collect()
        })
    }

    /// The indices of the invariants that all instances of a class have.
    pub fn invariants_of(&self, class: &Arc<Class>) -> Result<Vec<usize>> {
        let mut found = Vec::new();
        for (index, invariant) in self.invariants().iter().enumerate() {
            if self.hierarchy.is_subclass(class, &invariant.class.name)? {
                found.push(index);
            }
        }
        Ok(found)
    }
}

impl Reader<'_> {
    fn refuse(&self, what: &str) -> Obstacle {
        Obstacle::invalid(format!("class invariant `{}` {what}", self.name))
            .help("an invariant may read its instance's fields, the arrays and collections in them, and final fields")
    }

    /// A dependency was verified together with its own invariants, but not with those of the classes built on it.
    fn has_known_writers(&self, field: &FieldId) -> bool {
        let (hierarchy, owner) = (&self.program.hierarchy, &field.class.name);
        hierarchy.is_subject(owner)
            || !hierarchy.is_subject(&self.class.name) && !hierarchy.is_system(owner) && !is_model_field(field)
    }

    fn call(&mut self, callee: &Callee, args: &[Relation]) -> Result<Relation> {
        let mut results = Vec::new();
        for leaf in self.program.meaning(callee)?.leaves() {
            match leaf {
                Leaf::Defined(method) if self.entered.insert((method.clone(), args.to_vec())) => {
                    results.push(self.read(&self.program.logic(method)?.value, args)?);
                    self.entered.remove(&(method.clone(), args.to_vec()));
                }
                Leaf::Defined(_) => results.push(Relation::Other),
                // An owned collection of a user's class is taken to depend on itself alone.
                Leaf::Opaque(opaque) if opaque.is_override() && args.first() == Some(&Relation::Owned) => {}
                Leaf::Opaque(opaque) => {
                    for dependency in &opaque.reads {
                        match dependency {
                            Dependency::At(region, index) => self.locate(region, args.get(*index).copied(), true)?,
                            Dependency::Whole(region) if args.first() == Some(&Relation::Owned) => {
                                self.locate(region, Some(Relation::Owned), true)?
                            }
                            _ => {
                                return Err(
                                    self.refuse(&format!("calls `{:?}`, which may read anything", opaque.method))
                                );
                            }
                        };
                    }
                    results.push(Relation::Other);
                }
            }
        }
        Ok(common(&results))
    }

    fn locate(&mut self, region: &Region, object: Option<Relation>, is_library_state: bool) -> Result<Relation> {
        match (region, object) {
            (Region::Field(field), Some(Relation::This))
                if !self.program.is_fixed(field) && !self.has_known_writers(field) =>
            {
                Err(self.refuse(&format!("reads {region}, which a superclass that is not verified may write")))
            }
            (Region::Field(field), Some(Relation::This)) => {
                self.fields.insert(field.clone());
                Ok(Relation::Owned)
            }
            (Region::Field(field) | Region::Static(field), _) if self.program.is_fixed(field) => Ok(Relation::Other),
            (_, Some(Relation::Owned)) if is_library_state || matches!(region, Region::Elements(_)) => {
                self.owned.insert(region.clone());
                Ok(Relation::Owned)
            }
            (Region::Static(_), _) => Err(self.refuse(&format!("reads the mutable static field {region}"))),
            (Region::Field(_), _) => {
                Err(self.refuse(&format!("reads {region} of another object, which any code may write")))
            }
            (Region::Elements(_), _) => Err(self.refuse("reads an array that is not its instance's own")),
        }
    }

    fn read(&mut self, expr: &Expr, parameters: &[Relation]) -> Result<Relation> {
        let key = (parameters.to_vec(), expr.clone());
        if let Some(known) = self.results.get(&key) {
            return Ok(*known);
        }
        let args = expr.args.iter().map(|arg| self.read(arg, parameters)).collect::<Result<Vec<_>>>()?;
        let relation = match &expr.op {
            Op::Var(var) => parameters.get(var.0 as usize).copied().unwrap_or(Relation::Other),
            Op::Read(region) => {
                let is_model = matches!(region, Region::Field(field) if is_model_field(field));
                self.locate(region, args.first().copied(), is_model)?
            }
            Op::Call(callee) => self.call(callee, &args)?,
            Op::IfThenElse => common(&args[1..]),
            Op::Old | Op::IsFresh => return Err(self.refuse("uses `old` or `isFresh`, but has no earlier state")),
            Op::Binder(..) if expr.sort == Sort::Ref => return Err(self.refuse("ranges over all objects")),
            _ => Relation::Other,
        };
        self.results.insert(key, relation);
        Ok(relation)
    }
}

fn common(relations: &[Relation]) -> Relation {
    relations.first().copied().filter(|first| relations.iter().all(|other| other == first)).unwrap_or(Relation::Other)
}
