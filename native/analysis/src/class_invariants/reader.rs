//! Works out an invariant's footprint, and refuses one whose writers could not all be held to it.

use super::Footprint;
use crate::{Dependency, Leaf, Opaque, Program, is_model_field, predicate_callee};
use byteback_contracts::{ClassInvariant, Predicate};
use byteback_hierarchy::{FieldId, MethodId, OBJECT, Obstacle, Result};
use byteback_vimp::{Callee, Expr, Op, Region, Sort};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeSet;

/// A recursion over nested arrays would have no end.
const MAX_LEVELS: u8 = 8;

/// How an object is related to the instance that the invariant is about.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Relation {
    This,
    /// It is in one of these fields, as many rows deep as given with each.
    Held(BTreeSet<(FieldId, u8)>),
    Null,
    Other,
}

struct Reader<'a> {
    program: &'a Program,
    invariant: &'a ClassInvariant,
    found: Footprint,
    /// The library method whose shipped definition is being read, which is the one that the user knows.
    asked: Option<MethodId>,
    entered: FxHashSet<(MethodId, Vec<Relation>)>,
    results: FxHashMap<(Vec<Relation>, Expr), Relation>,
}

pub fn footprint(program: &Program, invariant: &ClassInvariant, predicate: &Predicate) -> Result<Footprint> {
    let (callee, (found, entered, results)) = (predicate_callee(predicate), Default::default());
    program.definitions_behind(&callee)?;
    let mut reader = Reader { program, invariant, found, asked: None, entered, results };
    reader.call(&callee, &[Relation::This])?;
    if !reader.found.survives_cloning() {
        reader.check_cloning()?;
    }
    Ok(reader.found)
}

impl Reader<'_> {
    fn refuse(&self, what: &str) -> Obstacle {
        Obstacle::invalid(format!("class invariant `{}` {what}", self.invariant.name))
            .help("an invariant may read its instance's fields, the arrays and collections in them, and final fields")
    }

    /// A dependency was verified together with its own invariants, but not with those of the classes built on it.
    fn is_verified_with(&self, class: &str) -> bool {
        let hierarchy = &self.program.hierarchy;
        hierarchy.is_subject(class) || !hierarchy.is_subject(&self.invariant.class.name) && !hierarchy.is_system(class)
    }

    fn has_known_writers(&self, field: &FieldId) -> bool {
        self.is_verified_with(&field.class.name) && !is_model_field(field)
    }

    /// Where verified code calls `Object.clone`, that is a finding.
    fn check_cloning(&self) -> Result<()> {
        let hierarchy = &self.program.hierarchy;
        for class in hierarchy.subtypes(&self.invariant.class)?.iter() {
            let supertypes = hierarchy.supertypes(class)?;
            let mut superclasses =
                supertypes.iter().filter(|each| !each.access.is_interface() && &*each.name != OBJECT);
            if hierarchy.is_subclass(class, "java/lang/Cloneable")?
                && superclasses.any(|each| !self.is_verified_with(&each.name))
            {
                let refusal =
                    self.refuse("would not hold of the clones that a superclass which is not verified may make");
                return Err(refusal.help("hold an instance of that superclass in a field, instead of extending it"));
            }
        }
        Ok(())
    }

    fn call(&mut self, callee: &Callee, args: &[Relation]) -> Result<Relation> {
        // An owned view shows only what is owned.
        if let (true, [held @ Relation::Held(_)]) = (callee.method.is("byteback/specs/Views", "behind"), args) {
            return Ok(held.clone());
        }
        // What an instance owns is of a library class, which the model covers.
        if let (true, [Relation::Held(places)]) = (callee.method.is("byteback/specs/Elements", "unmodelled"), args) {
            return self.own(places).map(|()| Relation::Other);
        }
        let mut results = Vec::new();
        let outer = self.asked.clone();
        self.asked = outer.clone().or(self
            .program
            .hierarchy
            .is_system(&callee.method.class.name)
            .then(|| callee.method.clone()));
        for leaf in self.program.meaning(callee)?.leaves() {
            match leaf {
                Leaf::Defined(method) if self.entered.insert((method.clone(), args.to_vec())) => {
                    results.push(self.read(&self.program.logic(method)?.value, args)?);
                    self.entered.remove(&(method.clone(), args.to_vec()));
                }
                Leaf::Defined(_) => results.push(Relation::Other),
                // What an instance owns is of a library class, so no user's override applies.
                Leaf::Opaque(opaque)
                    if opaque.is_override()
                        && let Some(Relation::Held(places)) = args.first() =>
                {
                    self.own(places)?;
                }
                Leaf::Opaque(opaque) => {
                    self.call_opaque(opaque, args)?;
                    results.push(Relation::Other);
                }
            }
        }
        self.asked = outer;
        self.found.has_identity |= is_mixed(&results);
        Ok(common(&results))
    }

    fn call_opaque(&mut self, opaque: &Opaque, args: &[Relation]) -> Result<()> {
        let is_shipped = opaque.contract.is_shipped() || opaque.method.is_shipped();
        self.found.has_identity |= args.contains(&Relation::This);
        for dependency in &opaque.reads {
            match (dependency, args.first()) {
                (Dependency::At(region, index), _) => self.locate(region, args.get(*index))?,
                // It reads whatever its first argument may be a view of, and an owned view shows only what is owned.
                (Dependency::Whole(region), held @ Some(Relation::Held(_))) if is_shipped => {
                    self.locate(region, held)?
                }
                _ => {
                    return Err(self.refuse(&format!(
                        "calls `{:?}`, which may read anything",
                        self.asked.as_ref().unwrap_or(&opaque.method)
                    )));
                }
            };
        }
        Ok(())
    }

    fn locate(&mut self, region: &Region, object: Option<&Relation>) -> Result<Relation> {
        let is_library_state = matches!(region, Region::Field(field) if is_model_field(field));
        match (region, object) {
            (Region::Field(field), Some(Relation::This)) => {
                if !self.program.is_fixed(field) && !self.has_known_writers(field) {
                    return Err(
                        self.refuse(&format!("reads {region}, which a superclass that is not verified may write"))
                    );
                }
                self.found.fields.insert(field.clone());
                Ok(Relation::Held(BTreeSet::from([(field.clone(), 0)])))
            }
            (Region::Field(field) | Region::Static(field), _) if self.program.is_fixed(field) => {
                if matches!(region, Region::Field(_)) && self.program.hierarchy.is_system(&field.class.name) {
                    return Err(self.refuse(&format!("reads {region} of a library's object, which may not be set yet")));
                }
                self.found.finals.insert(field.clone());
                Ok(Relation::Other)
            }
            (_, Some(Relation::Held(places))) if is_library_state || matches!(region, Region::Elements(_)) => {
                self.own(places)?;
                self.found.owned.insert(region.clone());
                let rows = places.iter().map(|(field, level)| (field.clone(), level + 1));
                Ok(if is_library_state { Relation::Other } else { Relation::Held(rows.collect()) })
            }
            (Region::Static(_), _) => Err(self.refuse(&format!("reads the mutable static field {region}"))),
            (Region::Field(_), _) => {
                Err(self.refuse(&format!("reads {region} of another object, which any code may write")))
            }
            (Region::Elements(_), _) => Err(self.refuse("reads an array that is not its instance's own")),
        }
    }

    fn own(&mut self, places: &BTreeSet<(FieldId, u8)>) -> Result<()> {
        for (field, level) in places {
            if !self.has_known_writers(field) {
                return Err(self
                    .refuse(&format!("reads inside `{field:?}`, which a superclass that is not verified may write")));
            }
            if *level >= MAX_LEVELS {
                return Err(self.refuse(&format!("reads arrays that are nested more than {MAX_LEVELS} deep")));
            }
            let levels = self.found.owning.entry(field.clone()).or_default();
            *levels = (level + 1).max(*levels);
        }
        Ok(())
    }

    fn read(&mut self, expr: &Expr, parameters: &[Relation]) -> Result<Relation> {
        let key = (parameters.to_vec(), expr.clone());
        if let Some(known) = self.results.get(&key) {
            return Ok(known.clone());
        }
        // A library's search for null runs no `equals`.
        if let (Op::IfThenElse, [test, then, otherwise]) = (&expr.op, expr.args.as_slice())
            && let Some(holds) = is_null(test, parameters)
        {
            return self.read(if holds { then } else { otherwise }, parameters);
        }
        let args = expr.args.iter().map(|arg| self.read(arg, parameters)).collect::<Result<Vec<_>>>()?;
        let is_null_test = expr.op == Op::Same && expr.args[1].op == Op::Null;
        let relation = match &expr.op {
            // Once `this` is mixed with another object, its uses are no longer seen.
            Op::Same | Op::IfThenElse if is_mixed(&args[args.len() - 2..]) && !is_null_test => {
                self.found.has_identity = true;
                Relation::Other
            }
            Op::Null => Relation::Null,
            Op::Var(var) => parameters.get(var.0 as usize).cloned().unwrap_or(Relation::Other),
            Op::Read(region) => self.locate(region, args.first())?,
            Op::Call(callee) => self.call(callee, &args)?,
            Op::IfThenElse => common(&args[1..]),
            Op::Old | Op::IsFresh => return Err(self.refuse("uses `old` or `isFresh`, but has no earlier state")),
            Op::Binder(..) if expr.sort == Sort::Ref => return Err(self.refuse("ranges over all objects")),
            _ => Relation::Other,
        };
        let relation = if expr.sort == Sort::Ref { relation } else { Relation::Other };
        self.results.insert(key, relation.clone());
        Ok(relation)
    }
}

/// The value of a test that compares a null parameter with null.
fn is_null(test: &Expr, parameters: &[Relation]) -> Option<bool> {
    match (&test.op, test.args.as_slice()) {
        (Op::Not, [inner]) => is_null(inner, parameters).map(|holds| !holds),
        (Op::Same, [left, right]) if right.op == Op::Null => {
            (parameters.get(left.as_var()?.0 as usize) == Some(&Relation::Null)).then_some(true)
        }
        _ => None,
    }
}

fn is_mixed(relations: &[Relation]) -> bool {
    relations.contains(&Relation::This) && common(relations) != Relation::This
}

/// What is true of a value that is one of these.
fn common(relations: &[Relation]) -> Relation {
    let either = |one: Relation, other: Relation| match (one, other) {
        (Relation::This, Relation::This) => Relation::This,
        (Relation::Held(one), Relation::Held(other)) => Relation::Held(&one | &other),
        _ => Relation::Other,
    };
    relations.iter().cloned().reduce(either).unwrap_or(Relation::Other)
}
