//! Numbers for classes, by which subtyping needs no quantifiers.
//!
//! Each class that a unit mentions gets a number, and its subclasses the numbers that follow, so a test is a range.
//! A class that can be extended keeps spare numbers for the subclasses that go unmentioned; which interfaces those
//! implement is left open. An array's number is its element's plus [`DIMENSION`].

use crate::Survey;
use crate::terms::{any, equal, number};
use byteback_boogie::Expr;
use byteback_classfile::{Class, Name, Type as JavaType};
use byteback_hierarchy::{Hierarchy, OBJECT, Result};
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

pub(crate) const SPARE: i128 = 1_000_000;
pub(crate) const DIMENSION: i128 = 1_000_000_000_000;
pub(crate) const OBJECT_NUMBER: i128 = 10;
pub(crate) const PRIMITIVES: [JavaType; 8] = [
    JavaType::Boolean,
    JavaType::Byte,
    JavaType::Char,
    JavaType::Short,
    JavaType::Int,
    JavaType::Long,
    JavaType::Float,
    JavaType::Double,
];

pub(crate) struct Entry {
    pub permitted: Vec<Name>,
    pub class: Arc<Class>,
    /// The mentioned types above it, nearest first.
    pub above: Vec<Name>,
    pub number: i128,
    /// The last number of its subclasses.
    pub last: i128,
    /// All that may extend it are mentioned.
    pub is_closed: bool,
    /// No class on the class path extends it.
    pub is_leaf: bool,
}

pub struct Lattice {
    pub(crate) entries: BTreeMap<Name, Entry>,
    /// The element types of the array types that are mentioned.
    pub(crate) elements: BTreeSet<JavaType>,
}

impl Lattice {
    /// `witnesses` are types that the terms need not mention, and that a counterexample may choose from.
    pub(crate) fn new(hierarchy: &Hierarchy, survey: &Survey, witnesses: &[JavaType]) -> Result<Lattice> {
        let (mut types, mut elements) = (survey.types.clone(), BTreeSet::new());
        types.extend(witnesses.iter().cloned());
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
                    let is_leaf = survey.stores_references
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

    /// That the number is that of a class which can be written after `new`, unless none fits the declared type.
    pub(crate) fn is_nameable(&self, class: &Expr, declared: &JavaType) -> Option<Expr> {
        let concrete = self.entries.values().filter(|entry| !entry.class.access.is_abstract());
        if let JavaType::Class(name) = declared {
            concrete.clone().find(|entry| entry.class.name == *name || entry.above.contains(name))?;
        }
        let concrete = concrete.map(|entry| entry.number);
        let elements = self.elements.iter().map(|element| self.number_of(element) + DIMENSION);
        Some(any(concrete.chain(elements).map(|each| equal(class, &number(each)))))
    }
}

impl Entry {
    pub fn has_spare_numbers(&self) -> bool {
        !self.is_closed && !self.class.access.is_interface()
    }
}
