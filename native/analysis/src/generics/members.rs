//! Calls and field accesses: the flows between values and the declarations that they pass.

use super::declared::{Binding, Scope, Side};
use super::doubts::{Doubt, Slot, bounds_in, exposures};
use super::graph::{Blame, Consequences, FILLER, Graph, JUNK, NOBODY, NOTHING, Node, Range, Role, Ty};
use super::hidden_flows::has_erased_parameter;
use super::shapes::Header;
use byteback_classfile::{Class, Generic, Kind, Name, Type, TypeArgument, TypeParameter};
use byteback_hierarchy::{FieldId, MethodId, OBJECT, is_value_class};

/// A declared type, as one piece of code uses it.
pub(super) struct Port<'a> {
    pub slot: Option<Slot>,
    pub ty: &'a Generic,
    pub erased: &'a Type,
    pub scope: &'a Scope,
    /// For unverified code, in which no doubt can be followed: what it may do once the type is broken.
    pub fallout: &'a Fallout,
}

#[derive(Clone, Default)]
pub(super) struct Fallout {
    /// Becomes junk if it was given a wrong value.
    pub result: Option<Ty>,
    /// Are given up if what it gave is polluted.
    pub operands: Vec<Ty>,
    pub doubts: Vec<Doubt>,
}

/// Renames the first use of the variable as a whole argument of a parameter's type, where it may stand for a wildcard.
fn capture(parameters: &mut [Generic], variable: &Name) -> Option<Name> {
    let classes =
        parameters.iter_mut().filter_map(|ty| if let Generic::Class(class) = ty { Some(class) } else { None });
    let whole = TypeArgument::Exactly(Generic::Variable(variable.clone()));
    let first = classes.flat_map(|class| &mut class.arguments).find(|argument| **argument == whole)?;
    // No signature can have this name.
    let renamed: Name = format!("<{variable}>").into();
    *first = TypeArgument::Exactly(Generic::Variable(renamed.clone()));
    Some(renamed)
}

impl Graph<'_> {
    pub fn read(&mut self, port: &Port) -> Ty {
        if port.erased.kind() != Kind::Reference {
            return NOTHING;
        }
        let mut doubts = port.fallout.doubts.clone();
        if let Some(slot) = &port.slot {
            doubts.push(Doubt::Spoiling(slot.clone()));
            doubts.extend(exposures(port.ty).into_iter().map(|class| Doubt::Exposed(self.nest.clone(), class)));
        }
        doubts.extend(bounds_in(self.program, port.ty));
        doubts.extend(self.doubt_of_keepers(port));
        let mut flows: Vec<_> = port.fallout.operands.iter().map(|operand| (*operand, NOTHING)).collect();
        let stray = match (&port.slot, port.ty) {
            (Some(slot), _) => self.stray_in(slot),
            (None, Generic::Variable(_)) => None,
            // With no slot to doubt, the value itself must show that it is polluted.
            (None, _) => {
                let stray = self.unknown();
                flows.push((FILLER, stray));
                Some(stray)
            }
        };
        let blame = self.blame(doubts, flows);
        let mut value = self.declared(port.ty, port.scope, Side::Source, blame);
        if let Some(stray) = stray {
            value = self.union([value, stray]);
        }
        self.cast(value, port.erased)
    }

    pub fn supply(&mut self, value: Ty, port: &Port) {
        let value = self.cast(value, port.erased);
        if value == NOTHING {
            return;
        }
        let mut fallout = port.fallout.clone();
        fallout.doubts.extend(self.doubt_of_keepers(port));
        let blame = self.blame_for_supply(port.slot.clone(), &fallout);
        let sink = self.declared(port.ty, port.scope, Side::Sink, blame);
        self.flow(value, sink);
        if port.slot.as_ref().is_some_and(|slot| self.is_spoiling(slot)) {
            self.flow(value, NOTHING);
        }
    }

    fn blame_for_supply(&mut self, slot: Option<Slot>, fallout: &Fallout) -> Blame {
        let role = match &slot {
            Some(Slot::Argument(method, _)) if method.has_body() && !method.class.access.is_interface() => {
                Role::Supplied
            }
            Some(Slot::Result(_) | Slot::Field(_)) => Role::Supplied,
            _ => Role::Lent,
        };
        let doubts = slot.clone().map(Doubt::Polluted).into_iter().chain(fallout.doubts.iter().cloned()).collect();
        let flows = fallout.result.iter().map(|result| (JUNK, *result)).collect();
        self.blame_for(Consequences { role, slot, doubts, flows })
    }

    /// One slot stands for all the members of an unverified class that may keep objects under types of its own choice.
    pub fn slot_in(&mut self, class: &Class, is_static: bool, is_generic: bool, own: Slot) -> Option<Slot> {
        if self.program.hierarchy.is_subject(&class.name) {
            return Some(own);
        }
        let shape = self.shape(&class.name);
        let may_keep = if is_static {
            !shape.is_system
        } else {
            shape.own == 0 && &*class.name != OBJECT && !is_value_class(&class.name)
        };
        (may_keep && !is_generic).then(|| Slot::Members(class.name.clone()))
    }

    pub fn slot_of(&mut self, method: &MethodId, header: &Header, own: Slot) -> Option<Slot> {
        self.slot_in(&method.class, !method.has_receiver(), !header.variables.is_empty(), own)
    }

    /// A type that is not known, and lies between what may be put in and what may come out.
    fn captured(&mut self) -> Range {
        let range = Range { sink: self.unknown(), source: self.unknown() };
        self.flow(range.sink, range.source);
        range
    }

    /// The variables of a class, as a receiver binds them.
    pub fn open(&mut self, receiver: Ty, class: &Name) -> Vec<(Name, Binding)> {
        let shape = self.shape(class);
        if shape.parameters.is_empty() {
            return Vec::new();
        }
        let ranges: Vec<Range> = shape.parameters.iter().map(|_| self.captured()).collect();
        let sink = self.add(Node::Class(shape.clone(), ranges.clone().into(), NOBODY));
        let receiver = self.cast(receiver, &Type::Class(class.clone()));
        self.flow(receiver, sink);
        shape.parameters.iter().map(|each| each.name.clone()).zip(ranges.into_iter().map(Binding::Range)).collect()
    }

    /// Holds what the variables stand for, which end the scope, to their bounds.
    fn meet_bounds(&mut self, variables: &[TypeParameter], scope: &Scope, slot: Option<Slot>, fallout: &Fallout) {
        for (variable, (_, binding)) in variables.iter().zip(&scope[scope.len() - variables.len()..]) {
            let Binding::Range(range) = binding else { continue };
            for bound in variable.bounds.iter().filter(|bound| bound.erasure() != Some(Type::class(OBJECT))) {
                let blame = self.blame_for_supply(slot.clone(), fallout);
                let sink = self.declared(bound, scope, Side::Sink, blame);
                self.flow(range.source, sink);
            }
        }
    }

    pub fn new_object(&mut self, ty: &Type) -> Ty {
        match ty {
            Type::Class(name) => {
                let shape = self.shape(name);
                let ranges: Vec<Range> = shape.parameters.iter().map(|_| self.argument()).collect();
                let names = shape.parameters.iter().map(|each| each.name.clone());
                let scope: Vec<_> = names.zip(ranges.iter().copied().map(Binding::Range)).collect();
                let slot = Slot::ClassBounds(name.clone());
                self.meet_bounds(&shape.parameters, &scope, Some(slot), &Fallout::default());
                self.add(Node::Class(shape, ranges.into(), NOBODY))
            }
            Type::Array(element) => {
                let Range { sink, source } = self.argument();
                // The inner arrays of a grid are made with it.
                if let Type::Array(_) = **element {
                    let inner = self.new_object(element);
                    self.flow(inner, sink);
                }
                let range = Range { sink: self.add(Node::Cast((**element).clone(), sink)), source };
                self.add(Node::Array(ty.clone(), range, NOBODY))
            }
            _ => NOTHING,
        }
    }

    pub fn elements(&mut self, array: Ty) -> Range {
        let (range, ty) =
            (Range { sink: self.unknown(), source: self.unknown() }, Type::Array(Type::class(OBJECT).into()));
        let (array, sink) = (self.cast(array, &ty), self.add(Node::Array(ty, range, NOBODY)));
        self.flow(array, sink);
        range
    }

    pub fn copy_elements(&mut self, from: Ty, to: Ty) {
        let (from, to) = (self.elements(from), self.elements(to));
        self.flow(from.source, to.sink);
    }

    /// Writes the value if there is one, and else reads.
    pub fn access(&mut self, field: &FieldId, object: Option<Ty>, value: Option<Ty>) -> Ty {
        if field.ty.kind() != Kind::Reference {
            return NOTHING;
        }
        let has_variables = field.generic_signature.is_some() || field.access.is_synthetic();
        let scope = object.filter(|_| has_variables).map(|object| self.open(object, &field.class.name));
        let slot = self.slot_in(&field.class, object.is_none(), false, Slot::Field(field.clone()));
        let operands: Vec<Ty> = object.filter(|_| slot.is_none()).into_iter().collect();
        let escape = self.unknown();
        // A wrong value in a field of unverified code makes its object wrong.
        for operand in &operands {
            self.flow_if_any(escape, *operand);
        }
        let fallout = Fallout { result: Some(escape), operands, doubts: Vec::new() };
        let ty = self.program.field_type(field);
        if let Some(value) = value.filter(|_| !self.program.hierarchy.is_subject(&field.class.name)) {
            self.leave(value, &ty);
        }
        let port = Port { slot, ty: &ty, erased: &field.ty, scope: &scope.unwrap_or_default(), fallout: &fallout };
        value.map(|value| self.supply(value, &port)).map_or_else(|| self.read(&port), |()| NOTHING)
    }

    /// Gives up an object once the trigger has a value.
    fn flow_if_any(&mut self, trigger: Ty, object: Ty) {
        let blame = self.blame_for(Consequences {
            role: Role::Lent,
            flows: vec![(object, NOTHING)],
            ..Consequences::default()
        });
        let sink = self.add(Node::Bottom(blame));
        self.flow(trigger, sink);
    }

    pub fn call(&mut self, method: &MethodId, arguments: &[Ty]) -> Ty {
        let (header, is_subject) = (self.program.header(method), self.program.hierarchy.is_subject(&method.class.name));
        let (receiver, given) = arguments.split_at(usize::from(method.has_receiver()).min(arguments.len()));
        self.is_lost |= given.len() != header.parameters.len();
        self.writes |= is_subject && self.is_polluted(&Slot::Writes(method.clone()));
        if method.is_virtual() && !given.is_empty() && method.generic_signature.is_some() {
            self.is_irregular |= self.is_polluted(&Slot::Lambdas(method.class.name.clone()));
        }
        self.served.extend((is_subject && !header.variables.is_empty()).then(|| method.class.name.clone()));
        let mut scope = Vec::new();
        if let [receiver] = *receiver {
            if method.generic_signature.is_some()
                || method.is_constructor()
                || is_subject
                || has_erased_parameter(method, &header)
            {
                scope = self.open(receiver, &method.class.name);
            }
            if is_subject && self.is_spoiling(&Slot::Argument(method.clone(), 0)) {
                self.flow(receiver, NOTHING);
            }
        }
        let is_of_generic_class = !scope.is_empty();
        let (mut parameters, mut captures) = (header.parameters.clone(), Vec::new());
        for variable in &header.variables {
            let renamed = capture(&mut parameters, &variable.name);
            let range = if renamed.is_some() { self.captured() } else { self.argument() };
            scope.push((variable.name.clone(), Binding::Range(range)));
            // That argument says what the variable is, as a receiver does, where any other must fit it.
            captures
                .extend(renamed.map(|name| (name, Binding::Range(Range { sink: range.source, source: range.sink }))));
        }
        let extra = self.unknown();
        let mut fallout = Fallout::default();
        if !is_subject {
            fallout = Fallout { result: Some(extra), operands: arguments.to_vec(), doubts: Vec::new() };
            self.add_hidden_flows(method, &header, &scope, arguments);
            // The receiver may keep a wrong argument.
            if !given.is_empty() && is_of_generic_class {
                self.flow_if_any(extra, arguments[0]);
            }
        }
        self.meet_bounds(&header.variables, &scope, is_subject.then(|| Slot::MethodBounds(method.clone())), &fallout);
        scope.extend(captures);
        let types = parameters.iter().zip(&method.signature.parameters);
        for (index, (value, (ty, erased))) in given.iter().zip(types).enumerate() {
            let slot = self.slot_of(method, &header, Slot::Argument(method.clone(), index + receiver.len()));
            self.supply(*value, &Port { slot, ty, erased, scope: &scope, fallout: &fallout });
        }
        let (Some(ty), Some(erased)) = (&header.result, &method.signature.result) else { return NOTHING };
        let slot = self.slot_of(method, &header, Slot::Result(method.clone()));
        let mut result = self.read(&Port { slot, ty, erased, scope: &scope, fallout: &fallout });
        if method.is("java/lang/Class", "cast") {
            // The result is the argument, whose type arguments it does not show.
            let blame = self.blame(Vec::new(), given.iter().map(|operand| (*operand, NOTHING)).collect());
            let (typed, erased) = (result, self.unknown());
            let sink = self.add(Node::Erase(erased, blame));
            self.flow(typed, sink);
            result = erased;
        }
        if !is_subject && result != NOTHING {
            let junk = self.cast(extra, erased);
            result = self.union([result, junk]);
        }
        result
    }
}
