//! Names what a proof takes from other proofs, for reports and so that a later run finds it again.

use byteback_analysis::{ClassInvariant, Program};
use byteback_classfile::Name;
use byteback_hierarchy::{FieldId, MethodId, dotted};

/// No class has it in its name.
const SEPARATOR: char = ';';

pub struct Claim {
    class: Name,
    /// Narrows the search for what it is about.
    member: Name,
    pub wording: String,
}

pub enum About {
    Contract(MethodId),
    Precondition(MethodId),
    Calls(MethodId),
    End(MethodId),
    Invariant(usize),
    Nullness(FieldId),
}

impl Claim {
    pub fn contract(method: &MethodId) -> Claim {
        Claim::of_method("contract", method)
    }

    pub fn precondition(method: &MethodId) -> Claim {
        Claim::of_method("precondition", method)
    }

    pub fn calls(method: &MethodId) -> Claim {
        Claim::of_method("calls", method)
    }

    pub fn end(method: &MethodId) -> Claim {
        Claim::of_method("end", method)
    }

    pub fn invariant(ClassInvariant { class, name, .. }: &ClassInvariant) -> Claim {
        let wording = format!("the invariant {name} of {}", dotted(&class.name));
        Claim { class: class.name.clone(), member: name.clone(), wording }
    }

    pub fn nullness(field: &FieldId) -> Claim {
        let wording = format!("the nullness of {}.{}", dotted(&field.class.name), field.name);
        Claim { class: field.class.name.clone(), member: field.name.clone(), wording }
    }

    fn of_method(part: &str, method: &MethodId) -> Claim {
        Claim {
            class: method.class.name.clone(),
            member: method.name.clone(),
            wording: format!("the {part} of {method}"),
        }
    }

    pub fn key(&self) -> String {
        format!("{}{SEPARATOR}{}{SEPARATOR}{}", self.class, stem(&self.member), self.wording)
    }

    pub fn wording_in(key: &str) -> &str {
        key.splitn(3, SEPARATOR).last().unwrap_or(key)
    }

    /// All that has a claim with this key.
    pub fn about(program: &Program, key: &str) -> Vec<About> {
        let [class, member, _] = key.splitn(3, SEPARATOR).collect::<Vec<_>>()[..] else { return Vec::new() };
        let mut all = Vec::new();
        for (index, invariant) in program.invariants().iter().enumerate().filter(|(_, it)| stem(&it.name) == member) {
            all.push((Claim::invariant(invariant), About::Invariant(index)));
        }
        if let Ok(class) = program.hierarchy.class(class) {
            for method in MethodId::all(&class).filter(|method| stem(&method.name) == member) {
                all.push((Claim::contract(&method), About::Contract(method.clone())));
                all.push((Claim::precondition(&method), About::Precondition(method.clone())));
                all.push((Claim::calls(&method), About::Calls(method.clone())));
                all.push((Claim::end(&method), About::End(method)));
            }
            let fields = FieldId::all(&class).filter(|field| stem(&field.name) == member);
            all.extend(fields.map(|field| (Claim::nullness(&field), About::Nullness(field))));
        }
        all.into_iter().filter(|(claim, _)| claim.key() == key).map(|(_, about)| about).collect()
    }
}

fn stem(member: &str) -> &str {
    member.split(SEPARATOR).next().unwrap_or(member)
}
