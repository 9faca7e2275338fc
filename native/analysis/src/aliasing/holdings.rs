//! What the variables and the new containers hold at one point of a body.

use super::Reach;
use super::origins::{Origin, Origins, Part, Site, as_parameter, only};
use crate::Program;
use byteback_vimp::{Expr, Op, Region, Sort, Var};
use std::collections::BTreeMap;

#[derive(Clone, Default, PartialEq)]
pub struct Holdings {
    pub variables: BTreeMap<Var, Origins>,
    pub contents: BTreeMap<Site, Origins>,
    pub has_kept_receiver: bool,
}

impl Holdings {
    /// Takes in another way to the same point, as far as the variables there are concerned.
    pub fn include(&mut self, other: &Holdings, is_defined: impl Fn(Var) -> bool) {
        for (var, origins) in other.variables.iter().filter(|(var, _)| is_defined(**var)) {
            self.variables.entry(*var).or_default().extend(origins.iter().cloned());
        }
        other.contents.iter().for_each(|(site, held)| self.put(*site, held));
        self.has_kept_receiver |= other.has_kept_receiver;
    }

    pub fn put(&mut self, site: Site, values: &Origins) {
        self.contents.entry(site).or_default().extend(values.iter().cloned());
    }

    /// From now on, whatever may have been `old` counts as `new`. The caller answers, on every run, for what it held.
    pub fn relabel(&mut self, old: &Origin, new: &Origin) {
        if let Origin::New(site) = old {
            self.contents.remove(site);
        }
        for origins in self.variables.values_mut().chain(self.contents.values_mut()) {
            if origins.remove(old) {
                origins.insert(new.clone());
            }
        }
    }

    /// From now on, whatever may be `old` may also be `new`.
    pub fn widen(&mut self, old: &Origin, new: &Origin) {
        let all = self.variables.values_mut().chain(self.contents.values_mut());
        all.filter(|origins| origins.contains(old)).for_each(|origins| origins.extend([new.clone()]));
    }

    pub fn of(&self, program: &Program, expr: &Expr) -> Origins {
        match (&expr.op, expr.args.as_slice()) {
            _ if expr.sort != Sort::Ref => Origins::new(),
            (Op::Null, _) => Origins::new(),
            (Op::Var(var), _) => self.variables.get(var).cloned().unwrap_or_default(),
            (Op::IfThenElse, [_, then, otherwise]) => &self.of(program, then) | &self.of(program, otherwise),
            (Op::Read(Region::Elements(_)), [array, _]) => self.elements(program, &self.of(program, array)),
            (Op::Read(Region::Field(field)), [object]) if program.ownership(field).is_some() => {
                let owner = as_parameter(&self.of(program, object));
                only(Origin::Owned(Part { field: field.clone(), level: 0, owner }))
            }
            (Op::Read(_) | Op::Text(_) | Op::ClassLiteral(_) | Op::ClassOf, _) => only(Origin::Other),
            // It may give anything that it has been given.
            (_, operands) => {
                let given = operands.iter().flat_map(|operand| self.of(program, operand)).collect();
                &self.closure(program, &given) | &only(Origin::Other)
            }
        }
    }

    pub fn elements(&self, program: &Program, containers: &Origins) -> Origins {
        let of_one = |container: &Origin| match container {
            Origin::Argument(argument) => only(Origin::Argument(argument.elements())),
            Origin::New(site) => self.contents.get(site).cloned().unwrap_or_default(),
            Origin::Owned(part) => only(program.rows_of(part).map_or(Origin::Other, Origin::Owned)),
            Origin::Other => only(Origin::Other),
        };
        containers.iter().flat_map(of_one).collect()
    }

    /// The values, and all that they hold.
    pub fn closure(&self, program: &Program, values: &Origins) -> Origins {
        let mut all = values.clone();
        loop {
            let more = &all | &self.elements(program, &all);
            if more.len() == all.len() {
                return all;
            }
            all = more;
        }
    }

    pub fn reach(&self, program: &Program, values: &Origins) -> Reach {
        let mut reach = Reach::default();
        for origin in self.closure(program, values) {
            match origin {
                Origin::Argument(argument) => drop(reach.parameters.insert(argument.index)),
                Origin::Owned(part) => drop(reach.parts.insert(part)),
                Origin::New(_) | Origin::Other => {}
            }
        }
        reach
    }
}
