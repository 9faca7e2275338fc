//! What a method overrides, and the marks that it takes from there.

use crate::{Declarations, Declared, Form, Header, Mark, Owner, Variable};
use byteback_classfile::Class;
use byteback_hierarchy::{MethodId, Result};
use std::sync::Arc;

/// An overridden method, with its types as the overriding one sees them.
pub struct Parent {
    pub method: MethodId,
    pub header: Header,
}

/// Gives the parts that say nothing the marks of the same parts of another type.
fn fill(own: &mut Declared, from: &Declared) {
    let is_alike = match (&own.form, &from.form) {
        (Form::Class(own, _), Form::Class(other, _)) => own == other,
        (Form::Array(_), Form::Array(_)) => true,
        _ => false,
    };
    let fits = from.mark != Mark::Parametric || matches!(own.form, Form::Variable(_));
    if own.is_reference() && !own.mark.is_stated() && from.mark.is_stated() && fits {
        own.mark = from.mark;
    }
    if is_alike {
        own.parts_mut().into_iter().zip(from.parts()).for_each(|(own, from)| fill(own, from));
    }
}

impl Declarations {
    /// What its callers prove and may count on. Where it says nothing itself, that is what it overrides.
    pub fn header(&self, method: &MethodId) -> Result<Arc<Header>> {
        self.headers.get_or(method, || {
            let written = self.as_written(method)?;
            let is_open = |ty: &Declared| ty.is_reference() && !ty.mark.is_stated() || ty.parts().next().is_some();
            if method.class.name.starts_with("java/") || !written.parameters.iter().chain(&written.result).any(is_open)
            {
                return Ok(written);
            }
            let (mut header, parents) = (Header::clone(&written), self.parents(method)?);
            for (index, own) in header.parameters.iter_mut().enumerate() {
                let mut above: Vec<_> = parents.iter().map(|parent| &parent.header.parameters[index]).collect();
                above.sort_by_key(|each| each.mark != Mark::Nullable);
                above.into_iter().for_each(|each| fill(own, each));
            }
            if let Some(own) = &mut header.result {
                let mut above: Vec<_> = parents.iter().filter_map(|parent| parent.header.result.as_ref()).collect();
                above.sort_by_key(|each| each.mark == Mark::Nullable);
                above.into_iter().for_each(|each| fill(own, each));
            }
            Ok(Arc::new(header))
        })
    }

    /// All that the method overrides, also through bridges.
    pub fn parents(&self, method: &MethodId) -> Result<Vec<Parent>> {
        let (hierarchy, mut found) = (&self.hierarchy, Vec::new());
        if !method.is_virtual() {
            return Ok(Vec::new());
        }
        let count = method.signature.parameters.len();
        for ancestor in hierarchy.supertypes(&method.class)?.iter().skip(1) {
            let is_alike = |each: &MethodId| each.name == method.name && each.signature.parameters.len() == count;
            for other in MethodId::all(ancestor).filter(|each| is_alike(each) && each.is_virtual()) {
                if !other.access.is_bridge() && self.overrides(method, &other)? {
                    found.push(Parent { header: self.seen_from(&method.class, &other, method)?, method: other });
                }
            }
        }
        Ok(found)
    }

    fn overrides(&self, method: &MethodId, other: &MethodId) -> Result<bool> {
        let hierarchy = &self.hierarchy;
        if other.signature == method.signature {
            return Ok(hierarchy.overridden(method)?.contains(other));
        }
        // The bridge may be in a superclass, and lead to a method that this one overrides. An interface may have none.
        for class in hierarchy.supertypes(&method.class)?.iter() {
            let is_face =
                |each: &byteback_classfile::Method| each.name == other.name && each.signature == other.signature;
            if let Some(bridge) = MethodId::find(class, is_face).filter(|each| each.access.is_bridge()) {
                return Ok(hierarchy
                    .bridge_target(&bridge)?
                    .is_some_and(|target| target.signature == method.signature));
            }
        }
        Ok(other.signature.parameters == method.signature.parameters)
    }

    /// The types of a method of an ancestor, in the variables of a class and of the method `like`.
    pub fn seen_from(&self, class: &Arc<Class>, method: &MethodId, like: &MethodId) -> Result<Header> {
        let (variables, own) = (&self.shape(&method.class.name)?.variables, self.as_written(like)?);
        let arguments = self.arguments_for(&class.name, &method.class.name)?.unwrap_or_default();
        // Nothing says that an unannotated library calls its generic method with a nullable argument.
        let is_stated = |ty: &Declared| ty.has(&|mark| mark == Mark::Parametric);
        let mut header = Header::clone(&*self.header(method)?);
        let mark = if header.parameters.iter().chain(&header.result).any(is_stated) {
            Mark::Parametric
        } else {
            Mark::Assumed
        };
        let given = |variable: &Variable| match &variable.owner {
            Owner::Method(owner) if owner == method => Some(match own.variables.get(variable.index) {
                Some(own) => Declared { mark, form: Form::Variable(own.clone()) },
                None => Declared::object(Mark::Unspecified),
            }),
            _ => arguments.get(variables.iter().position(|each| each == variable)?).cloned(),
        };
        header.parameters.iter_mut().chain(&mut header.result).for_each(|ty| *ty = ty.substituted(&given));
        Ok(header)
    }
}
