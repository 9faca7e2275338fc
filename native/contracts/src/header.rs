//! Adds what a method's header states to what its annotations do.

use crate::{Declaration, Modifies, Predicate};
use byteback_classfile::{Clauses, Condition, Name, Type};
use byteback_hierarchy::{Hierarchy, MethodId, Obstacle, Result, position};

impl Declaration {
    pub(crate) fn add_header(&mut self, hierarchy: &Hierarchy, header: &Clauses) -> Result<()> {
        let source = &self.source;
        if let Some(fault) = &header.fault {
            return Err(Obstacle::invalid(&fault.problem).help(&fault.remedy).at(position(&source.class, fault.line)));
        }
        let predicate = |condition: &Condition| {
            let (method, count) = (MethodId::at(&source.class, *condition), source.signature.parameters.len());
            let takes_result = method.signature.parameters.len() > count;
            Predicate { method, companion: None, parameters: 0..count, takes_result, takes_exception: false }
        };
        let class = |name: &Name| Type::Class(name.clone());
        self.requires.extend(header.requires.iter().map(predicate));
        for condition in header.ensures.iter().map(predicate) {
            match check_result(hierarchy, source, &condition) {
                Ok(()) => self.ensures.push(condition),
                Err(fault) => _ = self.fault.get_or_insert(fault),
            }
        }
        self.raises.extend(header.raises.iter().map(|(name, when)| (class(name), Some(predicate(when)))));
        let may_raise = header.may_raise.iter().map(|(name, when)| (class(name), when.as_ref().map(predicate)));
        self.may_raise = may_raise.collect();
        self.measure = header.measure.iter().map(predicate).collect();
        match (&header.modifies, &self.modifies) {
            (Some(_), Some(_)) => {
                return Err(Obstacle::invalid(format!(
                    "`{}` has both `modifies` and `@Modifies`",
                    source.short_name()
                ))
                .help("name all locations in one of them")
                .at(source.position()));
            }
            (Some(locations), None) => {
                let locations = locations.iter().map(|index| MethodId::at(&source.class, *index)).collect();
                self.modifies = Some(Modifies { entries: Vec::new(), locations, when: None });
            }
            (None, _) => {}
        }
        Ok(())
    }

    /// A method with a header throws only what that allows, or what a contract that it inherits speaks of.
    pub(crate) fn limit_exceptions<'a>(&mut self, inherited: impl Iterator<Item = &'a Declaration>) {
        let mut allowed: Vec<_> = self.raises.iter().chain(&self.may_raise).cloned().collect();
        let inherited: Vec<_> = inherited.filter(|other| !other.is_shipped()).collect();
        // A clause that had to be left out may have allowed an exception.
        if self.fault.is_some() || inherited.iter().any(|other| other.fault.is_some()) {
            return;
        }
        for other in inherited {
            // What a `throws` clause allows, an override allows again or not at all.
            let is_thrown = |class: &Type| other.source.throws.iter().any(|name| *class == Type::Class(name.clone()));
            allowed.extend(
                other.raises.iter().chain(other.may_raise.iter().filter(|(class, _)| !is_thrown(class))).cloned(),
            );
        }
        if allowed.is_empty() {
            self.returns.extend((!self.returns.contains(&None)).then_some(None));
        } else {
            self.throws_only = Some(allowed);
        }
    }
}

fn check_result(hierarchy: &Hierarchy, source: &MethodId, condition: &Predicate) -> Result<()> {
    match (&source.signature.result, condition.method.signature.parameters.last()) {
        (Some(result), Some(taken))
            if condition.takes_result && taken != result && !hierarchy.is_subtype(result, taken)? =>
        {
            Err(Obstacle::invalid(format!("`ensures` takes a `{taken}`, but the method returns a `{result}`"))
                .help(format!("write `ensures(({result} r) -> ...)`"))
                .at(condition.method.position()))
        }
        _ => Ok(()),
    }
}
