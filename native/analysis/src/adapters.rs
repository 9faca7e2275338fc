//! Code that the JVM makes or implies, written out so that it can be held to a contract.

use crate::{Casts, Program};
use byteback_classfile::{Class, Code, Dispatch, Instruction, Kind, MethodRef, Signature, Type};
use byteback_contracts::Contract;
use byteback_hierarchy::{MethodId, Obstacle, Result};
use byteback_vimp::{Body, Lambda, Source, argument_casts, lift};
use std::sync::Arc;

/// Implements `method` by one call. It takes the method's receiver and parameters, then any captured values.
pub struct Adapter {
    pub method: MethodId,
    pub contract: Contract,
    pub body: Body,
}

const NUMBER: &str = "java/lang/Number";

const BOXES: [(Type, &str, char); 8] = [
    (Type::Boolean, "Boolean", 'Z'),
    (Type::Byte, "Byte", 'B'),
    (Type::Char, "Character", 'C'),
    (Type::Short, "Short", 'S'),
    (Type::Int, "Integer", 'I'),
    (Type::Long, "Long", 'J'),
    (Type::Float, "Float", 'F'),
    (Type::Double, "Double", 'D'),
];

fn box_of(primitive: &Type) -> Option<(String, char)> {
    BOXES.iter().find(|(ty, ..)| ty == primitive).map(|(_, name, letter)| (format!("java/lang/{name}"), *letter))
}

pub(crate) fn boxed(primitive: &Type) -> Option<Type> {
    box_of(primitive).map(|(class, _)| Type::class(&class))
}

fn invoke(dispatch: Dispatch, class: &str, name: &str, descriptor: &str) -> Option<Instruction> {
    let method = MethodRef { class: class.into(), name: name.into(), signature: Signature::parse(descriptor).ok()? };
    Some(Instruction::Invoke(dispatch, Arc::new(method)))
}

/// The casts, boxing and widening that `LambdaMetafactory` applies.
fn convert(code: &mut Vec<Instruction>, from: &Type, to: &Type) -> Option<()> {
    match (box_of(from), box_of(to)) {
        (None, None) => code.push(Instruction::CheckCast(to.clone())),
        (Some(_), Some(_)) if from.kind() == to.kind() => {}
        (Some(_), Some(_)) => code.push(Instruction::Convert(from.kind(), to.clone())),
        (Some((class, letter)), None) => {
            code.push(invoke(Dispatch::Static, &class, "valueOf", &format!("({letter})L{class};"))?)
        }
        (None, Some(_)) => {
            let is_its_box = |ty: &&Type| box_of(ty).is_some_and(|(class, _)| *from == Type::class(&class));
            let boxed = BOXES.iter().map(|(ty, ..)| ty).find(is_its_box);
            let primitive = boxed.unwrap_or(to);
            let (class, letter) = box_of(primitive)?;
            // Where the type does not name the box, any number will do.
            let is_any_number = boxed.is_none() && !matches!(to, Type::Boolean | Type::Char);
            let class = if is_any_number { NUMBER.to_owned() } else { class };
            code.push(Instruction::CheckCast(Type::class(&class)));
            code.push(invoke(Dispatch::Virtual, &class, &format!("{primitive}Value"), &format!("(){letter}"))?);
            convert(code, primitive, to)?;
        }
    }
    Some(())
}

fn loads(types: &[Type]) -> Vec<Instruction> {
    let mut slot = 0u16;
    let mut load = |kind: Kind| {
        let load = Instruction::Load(kind, slot);
        slot = slot.saturating_add(kind.slots());
        load
    };
    types.iter().map(|ty| load(ty.kind())).collect()
}

fn forwarding_code(arguments: &[Type], dispatch: Dispatch, target: &MethodId) -> Vec<Instruction> {
    let (class, name, signature) = (target.class.name.clone(), target.name.clone(), target.signature.clone());
    let mut code = loads(arguments);
    code.push(Instruction::Invoke(dispatch, Arc::new(MethodRef { class, name, signature })));
    code.push(Instruction::Return(target.signature.result.as_ref().map(Type::kind)));
    code
}

fn lambda_code(lambda: &Lambda, erased: &Signature, arguments: &[Type]) -> Option<Vec<Instruction>> {
    let implementation = &lambda.implementation;
    let owner = if implementation.class.starts_with('[') {
        Signature::parse(&format!("(){}", implementation.class)).ok()?.result.clone()?
    } else {
        Type::Class(implementation.class.clone())
    };
    let has_receiver = !matches!(lambda.dispatch, None | Some(Dispatch::Static));
    let wanted: Vec<&Type> =
        has_receiver.then_some(&owner).into_iter().chain(&implementation.signature.parameters).collect();
    let loads = loads(arguments);
    let (given, captured) = loads[1..].split_at(erased.parameters.len());
    let mut code = if lambda.dispatch.is_none() {
        vec![Instruction::New(implementation.class.clone()), Instruction::Dup]
    } else {
        Vec::new()
    };
    code.extend_from_slice(captured);
    let wanted = wanted.get(captured.len()..).filter(|rest| rest.len() == given.len())?;
    for ((load, instantiated), wanted) in given.iter().zip(&lambda.instantiated.parameters).zip(wanted) {
        code.push(load.clone());
        convert(&mut code, instantiated, instantiated)?;
        convert(&mut code, instantiated, wanted)?;
    }
    code.push(Instruction::Invoke(lambda.dispatch.unwrap_or(Dispatch::Special), implementation.clone()));
    if let Some(result) = &erased.result {
        let produced = if lambda.dispatch.is_none() { &owner } else { implementation.signature.result.as_ref()? };
        convert(&mut code, produced, result)?;
    }
    code.push(Instruction::Return(erased.result.as_ref().map(Type::kind)));
    Some(code)
}

fn main_code(lambda: &Lambda) -> (Vec<Type>, Vec<Instruction>) {
    let erased = &lambda.signatures[0];
    let arguments = [&[Type::Class(lambda.interfaces[0].clone())], &erased.parameters[..], &lambda.captured].concat();
    let code = lambda_code(lambda, erased, &arguments).unwrap_or_default();
    (arguments, code)
}

/// The methods of `Number` that a lambda's object calls to convert a value.
pub(crate) fn number_methods_in(lambda: &Lambda) -> Vec<Arc<MethodRef>> {
    let of_number = |instruction| match instruction {
        Instruction::Invoke(Dispatch::Virtual, method) if &*method.class == NUMBER => Some(method),
        _ => None,
    };
    main_code(lambda).1.into_iter().filter_map(of_number).collect()
}

/// What a lambda casts the arguments of its method to.
pub(crate) fn lambda_casts(lambda: &Lambda) -> Casts {
    let (arguments, code) = main_code(lambda);
    argument_casts(&code, &arguments).into_iter().map(|cast| (cast.argument, cast.ty)).collect()
}

impl Program {
    fn adapter(
        &self,
        class: &Arc<Class>,
        line: u32,
        method: MethodId,
        arguments: Vec<Type>,
        instructions: Vec<Instruction>,
    ) -> Result<Adapter> {
        let code = Code {
            max_locals: arguments.iter().map(|ty| ty.kind().slots()).fold(0, u16::saturating_add),
            offsets: vec![0; instructions.len()],
            lines: vec![line; instructions.len()],
            instructions,
            handlers: Vec::new(),
            frames: Vec::new(),
            local_names: Vec::new(),
            names_all_variables: false,
        };
        let result = method.signature.result.clone();
        let source = Source {
            class,
            code: &code,
            arguments,
            has_receiver: true,
            result,
            is_location: false,
            casts_succeed: true,
            checked_arithmetic: false,
        };
        let contract = self.contracts.of(&method)?.without_shipped();
        self.validate(&contract)?;
        Ok(Adapter { body: lift(&self.hierarchy, &source)?, contract, method })
    }

    /// The adapter for the method that a lambda made in `class` implements, under its first signature.
    pub(crate) fn main_adapter(&self, class: &Arc<Class>, line: u32, lambda: &Lambda) -> Result<Adapter> {
        Ok(self.own_adapters(class, line, lambda)?.remove(0))
    }

    /// One adapter for each interface method that a lambda made in `class` implements, or leaves to `Object`.
    pub fn lambda_adapters(&self, class: &Arc<Class>, line: u32, lambda: &Lambda) -> Result<Vec<Adapter>> {
        let mut adapters = self.own_adapters(class, line, lambda)?;
        adapters.extend(self.inherited_by_lambda(class, line, lambda)?);
        Ok(adapters)
    }

    fn own_adapters(&self, class: &Arc<Class>, line: u32, lambda: &Lambda) -> Result<Vec<Adapter>> {
        let mut methods = Vec::new();
        for interface in &lambda.interfaces {
            for ancestor in self.hierarchy.supertypes(&self.hierarchy.class(interface)?)?.iter() {
                let same = MethodId::all(ancestor).filter(|method| method.name == lambda.name && method.is_virtual());
                methods.extend(same.filter(|method| lambda.signatures.contains(&method.signature)));
            }
        }
        methods.sort();
        methods.dedup();
        let malformed = || Obstacle::unsupported("a lambda does not fit its interface").help("compile the class again");
        let mut adapters = Vec::new();
        for signature in &lambda.signatures {
            let same = methods.iter().filter(|method| method.signature == *signature).cloned().collect();
            for method in self.hierarchy.most_specific(same)? {
                let arguments = [method.argument_types(), lambda.captured.clone()].concat();
                let code = lambda_code(lambda, signature, &arguments).ok_or_else(malformed)?;
                adapters.push(self.adapter(class, line, method, arguments, code)?);
            }
        }
        if adapters.is_empty() { Err(malformed()) } else { Ok(adapters) }
    }

    /// Implements `promised` by a call of `target`, with no captured values.
    pub(crate) fn forwarding_adapter(
        &self,
        class: &Arc<Class>,
        line: u32,
        promised: MethodId,
        target: &MethodId,
    ) -> Result<Adapter> {
        let arguments = promised.argument_types();
        let code = forwarding_code(&arguments, Dispatch::Virtual, target);
        self.adapter(class, line, promised, arguments, code)
    }

    /// The interface methods with contracts that `class` implements by inheriting from a class that is not verified.
    pub fn adopted_methods(&self, class: &Arc<Class>) -> Result<Vec<(MethodId, MethodId)>> {
        let hierarchy = &self.hierarchy;
        let mut adopted = Vec::new();
        if class.access.is_interface() || class.interfaces.is_empty() {
            return Ok(adopted);
        }
        for interface in hierarchy.supertypes(class)?.iter().filter(|ancestor| ancestor.access.is_interface()) {
            for promised in MethodId::all(interface).filter(MethodId::is_virtual) {
                if MethodId::find(class, |own| own.name == promised.name && own.signature == promised.signature)
                    .is_none()
                    && let Some(inherited) = hierarchy.select(class, &promised)?
                    && !self.contracts.answers_for_subclasses(&inherited)
                    && self.contracts.implemented_only_in(class, &inherited)?.contains(&promised)
                    && (self.contracts.of(&promised).map_or(true, |contract| contract.without_shipped().has_clauses())
                        || self.contracts.of(&inherited).is_ok_and(|contract| !contract.precondition.is_trivial())
                        || self.check_adopts_purely(&promised, &inherited).is_err())
                {
                    adopted.push((promised, inherited));
                }
            }
        }
        Ok(adopted)
    }

    pub fn adoption_adapter(&self, class: &Arc<Class>, promised: &MethodId, inherited: &MethodId) -> Result<Adapter> {
        let mut arguments = promised.argument_types();
        arguments[0] = Type::Class(class.name.clone());
        let code = forwarding_code(&arguments, Dispatch::Special, inherited);
        // Lifted in the method's own class, so that the call cannot see the contract that it is to prove.
        self.adapter(&inherited.class, 0, promised.clone(), arguments, code)
    }
}
