//! What generic types say of all the elements of a library's collection: the functions of `byteback.specs.Declared`.

use super::graph::{Graph, Node, Ty};
use crate::Program;
use byteback_classfile::Type;
use byteback_hierarchy::{MethodId, OBJECT, STRING};
use byteback_vimp::{Callee, Expr, Op, Sort};

/// Beside those that take an object or a collection, these may compare or hash what their receiver holds, or lead to that.
const TOUCHING: [&str; 7] = ["entrySet", "keySet", "poll", "remove", "toArray", "toString", "values"];

impl Graph<'_> {
    /// For each type argument of a collection or a map, a class that all its instances have.
    pub(super) fn held_by(&mut self, container: Ty) -> Option<Vec<Option<Type>>> {
        let mut arguments: Vec<Vec<Ty>> = Vec::new();
        for source in self.sources(container) {
            let Node::Class(shape, ranges, _) = self.node(source) else { return None };
            let is_known = shape.name().starts_with("java/util/") && self.program.is_container(shape.name());
            if !is_known || !arguments.is_empty() && arguments.len() != ranges.len() {
                return None;
            }
            arguments.resize(ranges.len(), Vec::new());
            arguments.iter_mut().zip(ranges.iter()).for_each(|(all, range)| all.push(range.source));
        }
        let class_of = |all: Vec<Ty>| {
            let held: Vec<Ty> = all.iter().flat_map(|each| self.sources(*each)).collect();
            let classes: Vec<Type> = held.into_iter().filter_map(|each| self.erasure(each)).collect();
            classes.into_iter().find(|class| all.iter().all(|each| self.all_are(*each, class)))
        };
        Some(arguments.into_iter().map(class_of).collect::<Vec<_>>()).filter(|types| matches!(types[..], [Some(_), ..]))
    }
}

impl Program {
    pub(super) fn may_touch_items(&self, callee: &Callee) -> bool {
        let method = &callee.method;
        let is_given = |ty: &Type| *ty == Type::class(OBJECT) || self.is_container_type(ty);
        self.hierarchy.is_system(&method.class.name)
            && (method.signature.parameters.iter().any(is_given)
                || TOUCHING.contains(&&*method.name)
                || self.model_for(callee).is_some())
    }

    /// `types` are those of [`Graph::held_by`].
    pub(super) fn declared_items(&self, callee: &Callee, container: &Expr, types: &[Option<Type>]) -> Option<Expr> {
        let declared =
            self.hierarchy.class("byteback/specs/Declared").ok().filter(|_| self.contracts.library.is_in_use())?;
        let state = |name: &str, more: Option<Expr>| {
            let method = MethodId::find(&declared, |method| &*method.name == name)?;
            Some(Expr::new(
                Op::Call(Callee::direct(&method)),
                [container.clone()].into_iter().chain(more).collect(),
                Sort::Bool,
            ))
        };
        let Some(item @ Type::Class(class)) = types.first()? else { return None };
        let (equality, is_ordered) = (self.equality_of(class), self.is_ordered_class(class));
        let prints = |ty: &Option<Type>| matches!(ty, Some(Type::Class(class)) if self.prints_harmlessly(class));
        let may_print = !self.is_container(&callee.method.class.name) || &*callee.method.name == "toString";
        let array = || Expr::leaf(Op::ClassLiteral(Type::Array(item.clone().into())), Sort::Ref);
        let facts = [
            (is_ordered || equality.is_some()).then(|| state("arePlain", None)),
            is_ordered.then(|| state("areOrdered", None)),
            (&**class == STRING).then(|| state("areStrings", None)),
            (&*callee.method.name == "toArray" || callee.method.class.name.starts_with("kotlin/"))
                .then(|| state("fitInto", Some(array()))),
            (may_print && types.iter().all(prints)).then(|| state("arePrintable", None)),
        ];
        Some(Expr::all(facts.into_iter().flatten().flatten())).filter(|all| !all.is_true())
    }
}
