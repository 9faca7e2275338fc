//! What unverified code does with values, although its signatures do not say so.

use super::declared::{Binding, Scope};
use super::doubts::Slot;
use super::graph::{FILLER, Graph, JUNK, NOTHING, Node, Range, STRANGER, Ty};
use super::shapes::{Header, variables_in};
use super::untyped::handed_to;
use super::variance::may_hide_lower_bounds;
use byteback_classfile::{Generic, Kind, Language, Type};
use byteback_hierarchy::{MethodId, OBJECT};

const COMPARATOR: &str = "java/util/Comparator";

fn ranges(scope: &Scope) -> Vec<Range> {
    scope.iter().filter_map(|(_, to)| if let Binding::Range(range) = to { Some(*range) } else { None }).collect()
}

/// Whether it takes an `Object` that may be of a generic type, as Scala's arrays and Kotlin's value classes are.
pub(super) fn has_erased_parameter(method: &MethodId, header: &Header) -> bool {
    let has_variables = match method.class.language {
        Language::Java => false,
        Language::Kotlin => !header.variables.is_empty() || method.is_constructor(),
        Language::Scala => !matches!(&*method.name, "equals" | "canEqual"),
    };
    // What supplies default arguments ends in a marker, which is always null.
    let has_marker = method.access.is_synthetic() && method.name.ends_with("$default") && !header.variables.is_empty();
    let parameters = &header.parameters[..header.parameters.len().saturating_sub(usize::from(has_marker))];
    has_variables && parameters.contains(&Generic::raw(&Type::class(OBJECT)))
}

impl Graph<'_> {
    /// The scope has the variables of the receiver's class, and then the method's own.
    pub fn add_hidden_flows(&mut self, method: &MethodId, header: &Header, scope: &Scope, arguments: &[Ty]) {
        self.hand_over(&Slot::Handed, arguments);
        self.hand_over(&handed_to(method), arguments.get(1..).unwrap_or_default());
        if self.program.may_keep_objects(&method.class.name) {
            let given = arguments.iter().rev().zip(header.parameters.iter().rev());
            given.for_each(|(value, ty)| self.leave(*value, ty));
        }
        self.add_lookups(method, arguments);
        let own = &scope[scope.len() - header.variables.len()..];
        if !scope.is_empty() && has_erased_parameter(method, header) {
            return self.guess(&ranges(scope), arguments);
        }
        let mut supplied = Vec::new();
        header.parameters.iter().for_each(|ty| variables_in(ty, &mut supplied));
        let given = header.variables.iter().filter(|variable| supplied.contains(&variable.name)).collect::<Vec<_>>();
        given.iter().flat_map(|variable| &variable.bounds).for_each(|bound| variables_in(bound, &mut supplied));
        let is_factory = self.program.hierarchy.is_system(&method.class.name)
            || method.argument_types().iter().all(|ty| ty.kind() != Kind::Reference);
        for (variable, range) in header.variables.iter().zip(ranges(own)) {
            // Nothing tells it which type to give, so it gives an empty container, or casts blindly.
            if !supplied.contains(&variable.name) {
                if header.result.as_ref().is_some_and(|result| result.erasure().is_none()) {
                    self.guess(&[range], arguments);
                } else if !is_factory {
                    self.flow(STRANGER, range.source);
                }
            }
            let is_copy = &*method.name == "toArray"
                || ["copyOf", "copyOfRange"].iter().any(|name| method.is("java/util/Arrays", name));
            if is_copy || may_hide_lower_bounds(method) {
                ranges(scope).iter().for_each(|other| self.flow(other.source, range.sink));
            }
        }
        if let ([from, _, to, _, _], true) = (arguments, method.is("java/lang/System", "arraycopy")) {
            self.copy_elements(*from, *to);
        }
    }

    /// A sorted collection passes to its comparator whatever is looked up, which may be any object.
    fn add_lookups(&mut self, method: &MethodId, arguments: &[Ty]) {
        let is_sorted = |name: &&str| self.program.is_below(&method.class.name, name);
        if !method.is_constructor() || !["java/util/SortedMap", "java/util/SortedSet"].iter().any(is_sorted) {
            return;
        }
        for (argument, ty) in arguments.iter().zip(method.argument_types()) {
            if ty == Type::class(COMPARATOR) {
                for compared in ranges(&self.open(*argument, &COMPARATOR.into())) {
                    self.flow(FILLER, compared.sink);
                }
            }
        }
    }

    /// The library passes any element to any other's `compareTo`, where no cast tells `Box<A>` from `Box<B>`.
    pub fn blindly_compared(&mut self, declared: Ty) -> Ty {
        let given = self.unknown();
        let confused = self.add(Node::Confuse(given));
        [given, confused].into_iter().for_each(|sink| self.flow(declared, sink));
        given
    }

    pub fn may_be_generic(&self, source: Ty) -> bool {
        match self.node(source) {
            Node::Class(shape, arguments, _) => !arguments.is_empty() || shape.fits_any_class(),
            Node::Array(Type::Array(element), ..) => element.kind() == Kind::Reference,
            _ => true,
        }
    }

    /// The variables may stand for anything that can be reached from the arguments.
    fn guess(&mut self, variables: &[Range], arguments: &[Ty]) {
        arguments.iter().for_each(|argument| self.flow(*argument, NOTHING));
        variables.iter().for_each(|range| self.flow(JUNK, range.sink));
    }
}
