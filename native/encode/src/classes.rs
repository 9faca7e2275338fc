//! Tests of an object's class, as ranges in the [`Lattice`](crate::Lattice).

use crate::Encoder;
use crate::lattice::{DIMENSION, OBJECT_NUMBER, PRIMITIVES, SPARE};
use crate::terms::{all, any, at_most, between, equal, implies, not, number, subtract};
use byteback_boogie::{Expr, Type};
use byteback_classfile::{Name, Type as JavaType};
use byteback_hierarchy::OBJECT;

const INT: &Type = &Type::Int;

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
