//! Subtyping without quantifiers.
//!
//! Each class that a unit mentions gets a number, and its subclasses the numbers that follow, so a test is a range.
//! A class that can be extended keeps spare numbers for the subclasses that go unmentioned; which interfaces those
//! implement is left open. An array's number is its element's plus [`DIMENSION`].

use crate::Encoder;
use crate::terms::{all, any, at_most, between, equal, implies, not, number, subtract};
use byteback_boogie::{Expr, Type};
use byteback_classfile::{Class, Name, Type as JavaType};
use byteback_hierarchy::{Hierarchy, OBJECT, Result};
use byteback_vimp::{self as vimp, Op};
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

const SPARE: i128 = 1_000_000;
const DIMENSION: i128 = 1_000_000_000_000;
const OBJECT_NUMBER: i128 = 10;
const PRIMITIVES: [JavaType; 8] = [
    JavaType::Boolean,
    JavaType::Byte,
    JavaType::Char,
    JavaType::Short,
    JavaType::Int,
    JavaType::Long,
    JavaType::Float,
    JavaType::Double,
];
const INT: &Type = &Type::Int;

struct Entry {
    permitted: Vec<Name>,
    class: Arc<Class>,
    /// The mentioned types above it, nearest first.
    above: Vec<Name>,
    number: i128,
    /// The last number of its subclasses.
    last: i128,
    /// All that may extend it are mentioned.
    is_closed: bool,
    /// No class on the class path extends it.
    is_leaf: bool,
}

pub struct Lattice {
    entries: BTreeMap<Name, Entry>,
    /// The element types of the array types that are mentioned.
    elements: BTreeSet<JavaType>,
}

impl Lattice {
    /// `witnesses` are types that the terms need not mention, and that a counterexample may choose from.
    pub(crate) fn new<'a>(
        hierarchy: &Hierarchy,
        terms: impl Iterator<Item = &'a vimp::Expr>,
        witnesses: &[JavaType],
    ) -> Result<Lattice> {
        let (mut types, mut elements, mut has_stores) =
            (BTreeSet::from_iter(witnesses.iter().cloned()), BTreeSet::new(), false);
        terms.for_each(|term| {
            term.visit(&mut |part| match &part.op {
                Op::InstanceOf(ty) | Op::NumberOf(ty) => drop(types.insert(ty.clone())),
                Op::Storable => has_stores = true,
                _ => {}
            })
        });
        types.insert(JavaType::class(OBJECT));
        let mut entries = BTreeMap::new();
        while let Some(ty) = types.pop_first() {
            match ty {
                JavaType::Array(element) => {
                    elements.insert((*element).clone());
                    types.insert((*element).clone());
                }
                JavaType::Class(name) if !entries.contains_key(&name) => {
                    let class = hierarchy.class(&name)?;
                    let permitted = hierarchy.permitted_subclasses(&class);
                    let is_sealed = !permitted.is_empty() && permitted.iter().all(|sub| hierarchy.class(sub).is_ok());
                    types.extend(permitted.iter().filter(|_| is_sealed).cloned().map(JavaType::Class));
                    let is_leaf = has_stores
                        && !class.access.is_abstract()
                        && hierarchy.is_closed(&class)
                        && hierarchy.subtypes(&class)?.len() == 1;
                    let above =
                        hierarchy.supertypes(&class)?.iter().skip(1).map(|ancestor| ancestor.name.clone()).collect();
                    entries.insert(
                        name,
                        Entry {
                            is_closed: is_sealed || class.access.is_final(),
                            class,
                            permitted,
                            above,
                            number: 0,
                            last: 0,
                            is_leaf,
                        },
                    );
                }
                _ => {}
            }
        }
        if !witnesses.is_empty() {
            elements.extend(entries.keys().cloned().map(JavaType::Class));
        }
        let names: BTreeSet<Name> = entries.keys().cloned().collect();
        entries.values_mut().for_each(|entry| entry.above.retain(|ancestor| names.contains(ancestor)));
        let mut lattice = Lattice { entries, elements };
        lattice.assign_numbers(&OBJECT.into(), OBJECT_NUMBER);
        Ok(lattice)
    }

    /// Gives the last number used. Interfaces stand right below `Object`, as the elements of arrays.
    fn assign_numbers(&mut self, name: &Name, number: i128) -> i128 {
        let is_child = |(_, entry): &(&Name, &Entry)| entry.above.first() == Some(name);
        let children: Vec<Name> = self.entries.iter().filter(is_child).map(|(child, _)| child.clone()).collect();
        let own = number + if self.entries[name].has_spare_numbers() { SPARE } else { 0 };
        let last = children.iter().fold(own, |last, child| self.assign_numbers(child, last + 1));
        self.entries.entry(name.clone()).and_modify(|entry| (entry.number, entry.last) = (number, last));
        last
    }

    pub(crate) fn number_of(&self, ty: &JavaType) -> i128 {
        match ty {
            JavaType::Class(name) => self.entries[name].number,
            JavaType::Array(element) => self.number_of(element) + DIMENSION,
            primitive => PRIMITIVES.iter().take_while(|other| *other != primitive).count() as i128,
        }
    }

    /// The class of an object, and whether it is that very class rather than an unmentioned subclass.
    pub fn class_with(&self, number: i128) -> Option<(JavaType, bool)> {
        match self.type_of(number)? {
            (JavaType::Class(name), is_exact) => {
                let is_concrete = !self.entries[&name].class.access.is_abstract();
                Some((JavaType::Class(name), is_exact && is_concrete))
            }
            (array @ JavaType::Array(_), is_exact) => Some((array, is_exact)),
            _ => None,
        }
    }

    fn type_of(&self, number: i128) -> Option<(JavaType, bool)> {
        if (DIMENSION..256 * DIMENSION).contains(&number) {
            return self
                .type_of(number - DIMENSION)
                .map(|(element, is_exact)| (JavaType::Array(Arc::new(element)), is_exact));
        }
        let around = self
            .entries
            .values()
            .filter(|entry| (entry.number..=entry.last).contains(&number))
            .max_by_key(|entry| entry.number);
        let class = around.map(|entry| (JavaType::Class(entry.class.name.clone()), entry.number == number));
        class.or_else(|| Some((PRIMITIVES.get(usize::try_from(number).ok()?)?.clone(), true)))
    }

    /// That the number is that of a class which can be written after `new`.
    pub(crate) fn is_nameable(&self, class: &Expr) -> Expr {
        let concrete =
            self.entries.values().filter(|entry| !entry.class.access.is_abstract()).map(|entry| entry.number);
        let elements = self.elements.iter().map(|element| self.number_of(element) + DIMENSION);
        any(concrete.chain(elements).map(|each| equal(class, &number(each))))
    }
}

impl Entry {
    fn has_spare_numbers(&self) -> bool {
        !self.is_closed && !self.class.access.is_interface()
    }
}

impl Encoder<'_> {
    pub(crate) fn class_of(&mut self, object: &Expr) -> Expr {
        self.uninterpreted("class", &[(object, INT)], INT)
    }

    /// That the type with this number is a subtype of `ty`.
    fn is_subtype(&mut self, sub: &Expr, ty: &JavaType) -> Expr {
        let lattice = &self.result.lattice;
        let entry = match ty {
            JavaType::Array(element) => return self.is_subtype(&subtract(sub, &number(DIMENSION)), element),
            JavaType::Class(name) if &**name == OBJECT => return at_most(&number(OBJECT_NUMBER), sub),
            JavaType::Class(name) => &lattice.entries[name],
            primitive => return equal(sub, &number(lattice.number_of(primitive))),
        };
        if !entry.class.access.is_interface() {
            return if entry.number == entry.last {
                equal(sub, &number(entry.number))
            } else {
                between(sub, entry.number, entry.last)
            };
        }
        let (name, own, is_closed) = (entry.class.name.clone(), entry.number, entry.is_closed);
        self.defined(&format!("is {ty}"), &[(sub, INT)], &Type::Bool, |this, sub| {
            let (sub, entries) = (&sub[0], &this.result.lattice.entries);
            let below: Vec<Name> = entries
                .values()
                .filter(|entry| entry.above.contains(&name))
                .map(|entry| entry.class.name.clone())
                .collect();
            let mut cases: Vec<Expr> =
                below.into_iter().map(|below| this.is_subtype(sub, &JavaType::Class(below))).collect();
            cases.push(equal(sub, &number(own)));
            if !is_closed {
                cases.push(all([
                    this.is_unmentioned(sub),
                    this.uninterpreted(&format!("may be {ty}"), &[(sub, INT)], &Type::Bool),
                ]));
            }
            if matches!(&*name, "java/lang/Cloneable" | "java/io/Serializable") {
                cases.push(at_most(&number(DIMENSION), sub));
            }
            any(cases)
        })
    }

    fn is_unmentioned(&mut self, class: &Expr) -> Expr {
        self.defined("unmentioned", &[(class, INT)], &Type::Bool, |this, class| {
            let spare = this.result.lattice.entries.values().filter(|entry| entry.has_spare_numbers());
            any(spare.map(|entry| between(&class[0], entry.number + 1, entry.number + SPARE)))
        })
    }

    /// Subtyping for the class of an object, which a sealed abstract type never is.
    fn is_class_below(&mut self, class: &Expr, ty: &JavaType) -> Expr {
        let JavaType::Class(name) = ty else { return self.is_subtype(class, ty) };
        let entry = &self.result.lattice.entries[name];
        if !entry.is_closed || entry.class.access.is_final() {
            return self.is_subtype(class, ty);
        }
        let own = (!entry.class.access.is_abstract()).then(|| equal(class, &number(entry.number)));
        let permitted = entry.permitted.iter().filter(|sub| self.result.lattice.entries[*sub].above.contains(name));
        let permitted: Vec<JavaType> = permitted.cloned().map(JavaType::Class).collect();
        any(permitted.iter().map(|sub| self.is_class_below(class, sub)).chain(own))
    }

    pub(crate) fn instance_of(&mut self, object: &Expr, ty: &JavaType) -> Expr {
        self.defined(&format!("instanceof {ty}"), &[(object, INT)], &Type::Bool, |this, object| {
            let class = this.class_of(&object[0]);
            all([not(&equal(&object[0], &number(0))), this.is_class_below(&class, ty)])
        })
    }

    pub(crate) fn storable(&mut self, array: &Expr, value: &Expr) -> Expr {
        self.defined("storable", &[(array, INT), (value, INT)], &Type::Bool, |this, args| {
            let (element, class) = (subtract(&this.class_of(&args[0]), &number(DIMENSION)), this.class_of(&args[1]));
            let mut cases =
                vec![equal(&args[1], &number(0)), equal(&class, &element), equal(&element, &number(OBJECT_NUMBER))];
            let mut is_other =
                vec![this.uninterpreted("may be subtype", &[(&class, INT), (&element, INT)], &Type::Bool)];
            for ty in this.result.lattice.elements.clone() {
                let lattice = &this.result.lattice;
                let is_exactly = equal(&element, &number(lattice.number_of(&ty)));
                // An array of a class that nothing extends cannot be an array of a subclass.
                let is_leaf = matches!(&ty, JavaType::Class(name) if lattice.entries[name].is_leaf);
                let holds_them = if is_leaf { this.is_subtype(&element, &ty) } else { is_exactly.clone() };
                cases.push(all([holds_them, this.is_subtype(&class, &ty)]));
                is_other.push(not(&is_exactly));
            }
            any(cases.into_iter().chain([all(is_other)]))
        })
    }

    pub(crate) fn element_of(&mut self, array: &Expr, value: &Expr) -> Expr {
        self.defined("element of", &[(array, INT), (value, INT)], &Type::Bool, |this, args| {
            let element = subtract(&this.class_of(&args[0]), &number(DIMENSION));
            let mut facts = vec![this.storable(&args[0], &args[1])];
            for ty in this.result.lattice.elements.clone().iter().filter(|ty| !PRIMITIVES.contains(ty)) {
                let is_one = any([equal(&args[1], &number(0)), this.instance_of(&args[1], ty)]);
                facts.push(implies(&this.is_subtype(&element, ty), &is_one));
            }
            all(facts)
        })
    }
}
