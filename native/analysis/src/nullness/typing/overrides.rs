//! Holds a method to the declarations of those that it overrides.

use super::Typing;
use crate::nullness::places::Place;
use crate::nullness::qualifiers::{CLEAN, Carrier, IGNORED};
use crate::nullness::shapes::Ty;
use byteback_hierarchy::{MethodId, Result};
use byteback_nullness::{Behaviour, Declared, Header, Mark, Parent};

impl Typing<'_> {
    /// Adds the result of each overridden method to `results`: the code may keep a promise that its declaration drops.
    pub(super) fn check_overrides(
        &mut self,
        method: &MethodId,
        own: &Header,
        parameters: &mut [Ty],
        results: &mut Vec<Ty>,
    ) -> Result<()> {
        for parent in self.declarations.parents(method)? {
            self.check_parameters(&parent, method, own)?;
            for (index, (above, ty)) in parent.header.parameters.iter().zip(parameters.iter_mut()).enumerate() {
                // Verified callers of that method prove nothing of what they pass.
                if above.mark == Mark::Unspecified && own.parameters[index].mark.is_stated() {
                    let unspecified = self.unspecified(Place::Parameter(parent.method.clone(), index)).qualifier;
                    ty.qualifier = self.graph.either(ty.qualifier, unspecified, Carrier::Value);
                }
            }
            // What a library's method may give because of its arguments, only its own code is known to keep to.
            if let Some(above) = &parent.header.result {
                let is_lenient = parent.header.behaviour == Behaviour::PassesOn;
                let above = Declared { mark: if is_lenient { Mark::Nullable } else { above.mark }, ..above.clone() };
                let is_same = own.result.as_ref().is_some_and(|own| own.mark == above.mark);
                let mut sink = self.graph.sink(&above, &[], Place::Result(parent.method.clone()))?;
                sink.qualifier = if is_same { IGNORED } else { sink.qualifier };
                results.push(sink);
            }
        }
        if method.is_constructor() {
            self.check_adopted(method)?;
        }
        Ok(())
    }

    fn check_parameters(&mut self, parent: &Parent, method: &MethodId, own: &Header) -> Result<()> {
        for (index, (above, own)) in parent.header.parameters.iter().zip(&own.parameters).enumerate() {
            self.graph.site.parameter = Some(index);
            let mut given = self.graph.source(above, &[], Place::Parameter(parent.method.clone(), index))?;
            if above.mark == Mark::Unspecified {
                given.qualifier = CLEAN;
            }
            let taken = self.graph.sink(own, &[], Place::Parameter(method.clone(), index))?;
            self.graph.pass(given, taken)?;
        }
        self.graph.site.parameter = None;
        Ok(())
    }

    /// A class may implement an interface by a method that it inherits. Its constructors answer for that.
    fn check_adopted(&mut self, constructor: &MethodId) -> Result<()> {
        let class = &constructor.class;
        for (promised, inherited) in self.program.adopted_for_nullness(class)? {
            let above = self.declarations.seen_from(class, &promised, &inherited)?;
            let own = self.declarations.seen_from(class, &inherited, &inherited)?;
            if let Some((given, taken)) = own.result.as_ref().zip(above.result.as_ref()) {
                let given = self.graph.source(given, &[], Place::Result(inherited.clone()))?;
                let taken = self.graph.sink(taken, &[], Place::Result(promised.clone()))?;
                self.graph.pass(given, taken)?;
            }
            for (index, (given, taken)) in above.parameters.iter().zip(&own.parameters).enumerate() {
                let given = self.graph.source(given, &[], Place::Parameter(promised.clone(), index))?;
                let taken = self.graph.sink(taken, &[], Place::Parameter(inherited.clone(), index))?;
                self.graph.pass(given, taken)?;
            }
        }
        Ok(())
    }
}
