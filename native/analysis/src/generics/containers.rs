//! What the contracts of collections want to know of the declared types of elements and keys.

use super::declared::Binding;
use super::facts::Question;
use super::graph::{Graph, Ty};
use crate::Program;
use byteback_classfile::Type;
use byteback_vimp::{Callee, Expr, Op, Sort};

const MAP: &str = "java/util/Map";
const CONTAINERS: [&str; 2] = [MAP, "java/lang/Iterable"];
/// Calls of these are replaced by models, which look their first argument up.
const KEYED_MODELS: [&str; 4] = ["merge", "compute", "computeIfAbsent", "computeIfPresent"];

impl Program {
    /// The operands of a library call that are collections, each with the interface whose first argument counts.
    pub(super) fn containers_in(&self, callee: &Callee) -> Vec<(usize, &'static str)> {
        let method = &callee.method;
        if !method.class.name.starts_with("java/") || matches!(&*method.name, "size" | "isEmpty") {
            return Vec::new();
        }
        let interface = |(index, ty): (usize, &Type)| {
            let Type::Class(name) = ty else { return None };
            let shape = self.shape(name)?;
            CONTAINERS.into_iter().find(|interface| shape.extends(interface)).map(|interface| (index, interface))
        };
        method.argument_types().iter().enumerate().filter_map(interface).collect()
    }

    fn about_containers(&self, name: &str, operands: &[&Expr], sort: Sort) -> Option<Expr> {
        let method = self.contracts.library.about_containers(&self.hierarchy, name)?;
        Some(Expr::new(Op::Call(Callee::direct(&method)), operands.iter().copied().cloned().collect(), sort))
    }

    pub(super) fn suits(&self, container: &Expr, key: &Expr) -> Option<Expr> {
        self.about_containers("suits", &[container, key], Sort::Bool)
    }

    /// Not of every collection: one empty list serves for all types.
    pub(super) fn holds(&self, container: &Expr, ty: &Type) -> Option<Expr> {
        let specimen = self.about_containers("specimenOf", &[container], Sort::Ref)?;
        Some(self.about_containers("hasOneType", &[container], Sort::Bool)?.implies(&specimen.instance_of(ty)))
    }
}

impl Graph<'_> {
    pub fn about_containers(&mut self, callee: &Callee, arguments: &[Ty]) -> Vec<Question> {
        let (mut questions, method) = (Vec::new(), &callee.method);
        for (index, interface) in self.program.containers_in(callee) {
            let scope = self.open(arguments[index], &interface.into());
            let Some((_, Binding::Range(elements))) = scope.first() else { continue };
            questions.push(Question::Elements(index, elements.source));
            if index == 0 && method.has_receiver() {
                let stated = || self.program.contracts.of(method).ok()?.declarations().find_map(|each| each.key);
                let key = (interface == MAP && KEYED_MODELS.contains(&&*method.name)).then_some(0).or_else(stated);
                let key = key.and_then(|parameter| Some((parameter + 1, *arguments.get(parameter + 1)?)));
                questions.extend(key.map(|(index, key)| Question::Key(index, key, elements.source)));
            }
        }
        questions
    }
}
