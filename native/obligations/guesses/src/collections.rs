//! Guesses about the library's collections and iterators, in a loop that changes some collection.

use crate::round::Round;
use crate::terms::{distinct, old};
use byteback_analysis::{COLLECTION, MAP};
use byteback_classfile::Type;
use byteback_hierarchy::MethodId;
use byteback_vimp::{Action, Expr, Op, Sort, Var};

/// The classes of the collections that a map usually groups things in.
const GROUPS: [(&str, &str); 3] =
    [("java/util/List", "java/util/ArrayList"), ("java/util/Set", "java/util/HashSet"), (MAP, "java/util/HashMap")];

/// Whether the function has a quantifier in it.
pub(crate) fn is_about_all_items(function: &MethodId) -> bool {
    ["hasNoNull", "hasNoNullValue", "hasNewValuesOf"].iter().any(|name| function.is("byteback/specs/Holdings", name))
}

impl Round<'_> {
    pub(crate) fn of_collections(&self) -> Vec<Expr> {
        let program = self.program;
        let Some(contents) = program.contents().filter(|contents| self.writes(contents)) else { return Vec::new() };
        let is_any_changed = self.frame.places.iter().any(|place| place.region == contents && place.object.is_none());
        let statements = self.body.loops[self.id].blocks.iter().flat_map(|block| &self.body.blocks[*block].statements);
        let calls: Vec<_> = statements
            .filter_map(|each| {
                if let Action::Call(_, callee, args) = &each.action { Some((callee, args.first()?)) } else { None }
            })
            .filter(|(callee, _)| callee.method.has_receiver() && callee.class.starts_with("java/util/"))
            .collect();
        let ask = |name: &str, args: &[Expr]| program.holding(name, args);
        let mut guesses = Vec::new();
        for (callee, receiver) in &calls {
            let (receiver, is) = (self.at_head(receiver), |class| program.is_below(&callee.class, class));
            let (it, is_filled) = (
                std::slice::from_ref(&receiver),
                ["add", "offer", "push", "put"].iter().any(|name| callee.method.name.starts_with(name)),
            );
            if is("java/util/Iterator") {
                guesses.extend(ask("isValid", it));
                guesses.extend(ask("walked", it).map(|state| state.same(&old(&state))));
            } else if is(MAP) && is_filled {
                guesses.extend(ask("hasNoNullValue", it));
                let is_used = |(interface, _): &&(&str, &str)| {
                    calls.iter().any(|(other, on)| {
                        !self.is_at_head(&self.at_head(on)) && program.is_below(&other.class, interface)
                    })
                };
                for (_, class) in GROUPS.iter().filter(is_used) {
                    let class = Expr::leaf(Op::ClassLiteral(Type::class(class)), Sort::Ref);
                    guesses.extend(ask("hasNewValuesOf", &[receiver.clone(), class]));
                }
            } else if is(COLLECTION) && is_filled {
                guesses.extend(ask("hasNoNull", it));
            }
        }
        // A write to a collection that has no name here says nothing of the others.
        let types = self.method.as_ref().map(MethodId::argument_types).unwrap_or_default();
        for (index, _) in types.iter().enumerate().filter(|(_, ty)| is_any_changed && program.is_container_type(ty)) {
            let stamp = ask("stampOf", &[self.body.value(Var(index as u32))]);
            guesses.extend(stamp.map(|stamp| stamp.same(&old(&stamp))));
        }
        distinct(guesses)
    }

    /// A temporary as the variable or field that it was loaded from.
    fn at_head(&self, value: &Expr) -> Expr {
        let mut value = value.clone();
        for _ in 0..4 {
            value = value.replace(&mut |part| {
                let var = part.as_var().filter(|_| !self.is_at_head(part))?;
                let mut sources = self.body.statements().filter(|each| each.action.assigned() == Some(var));
                match (&sources.next()?.action, sources.next()) {
                    (Action::Assign(_, source), None) => Some(source.clone()),
                    _ => None,
                }
            });
        }
        value
    }
}
