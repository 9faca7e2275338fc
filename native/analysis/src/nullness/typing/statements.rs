//! The flows that each statement makes.

use super::{Given, Typing};
use crate::nullness::declared::USED;
use crate::nullness::places::Place;
use crate::nullness::qualifiers::{CLEAN, Carrier, NULL};
use crate::nullness::shapes::{NOTHING, Node, OPAQUE, Range, Ty};
use crate::nullness::trace::{Step, Trace};
use byteback_classfile::{Instruction, Kind, Name, Type};
use byteback_hierarchy::Result;
use byteback_languages::instructions;
use byteback_vimp::{Action, Expr, Op, Region, Sort};
use std::rc::Rc;

/// That no element of the array is null.
fn is_filled(array: &Expr) -> Expr {
    // No instruction has this index.
    let index = Expr::leaf(Op::Binder(usize::MAX, None), Sort::Int);
    let element = Expr::read(Region::elements(&Sort::Ref.widest()), vec![array.clone(), index.clone()]);
    let holds = index.within(&Expr::int(0), &array.length()).implies(&element.non_null());
    Expr::test(Op::Quantifier { universal: true }, &[&index, &holds])
}

impl Typing<'_> {
    /// Gives the type of the step's result. `is_early` says that it reads a field which may not be set yet.
    pub(super) fn step(&mut self, trace: &Trace, step: &Step, is_early: bool, results: &[Ty]) -> Result<Ty> {
        let operands = step.operands.iter().zip(trace.written(step));
        let operands: Vec<Option<Given>> =
            operands.map(|(used, written)| Some(self.given((*used)?, Some(written)))).collect();
        let operand = |index: usize| operands.get(index).and_then(Option::as_ref);
        match (trace.action(step), operand(0)) {
            (None, Some(result)) if trace.is_return(step) => {
                results.iter().try_for_each(|sink| self.give(result, *sink))?;
            }
            (Some(Action::Check(..)), Some(subject)) => self.dereference(subject),
            (Some(Action::Assign(_, read)), object) => match (&read.op, object) {
                (Op::Read(Region::Field(field) | Region::Static(field)), _) if step.result.is_some() => {
                    return self.read_field(field, object, Some((trace, step)), is_early);
                }
                (Op::Read(Region::Elements(_)), Some(array)) if step.result.is_some() => {
                    return self.read_element(array);
                }
                _ => {}
            },
            (Some(Action::Write(region, keys, _)), object) => match (region, operand(keys.len()), object) {
                // Kotlin clears the object in which a lambda shares a local, and assigns that before any use.
                (Region::Field(_), ..) if matches!(self.instruction(trace, step, 0), Some(Instruction::Invoke(..))) => {
                }
                (Region::Field(field), Some(value), _) => self.write_field(field, object, value)?,
                (Region::Static(field), Some(value), _) => self.write_field(field, None, value)?,
                (Region::Elements(_), Some(value), Some(array)) => self.store(array, value)?,
                _ => {}
            },
            (Some(Action::New(_, Type::Class(class), _)), _) => return self.new_object(class),
            (Some(Action::New(_, ty, lengths)), _) => return self.new_array(ty, lengths.len()),
            (Some(Action::CloneArray(..)), Some(array)) => return self.copy_of(array),
            (Some(Action::CopyArray(..)), _) => self.copy_elements(operand(0), operand(2))?,
            (Some(Action::Call(_, callee, _)), first) => {
                // A compiler checks the receiver of a method reference so, and the selector of a switch.
                if let Some(subject) = first.filter(|_| callee.method.is("java/util/Objects", "requireNonNull"))
                    && matches!(
                        [-1, 1].map(|it| self.instruction(trace, step, it)),
                        [Some(Instruction::Dup), Some(Instruction::Pop)]
                    )
                {
                    self.dereference(subject);
                }
                return self.call(callee, &operands, Some((trace, step)));
            }
            (Some(Action::Lambda(_, lambda, _)), _) => return self.lambda(lambda, &operands),
            (Some(Action::Opaque { name, .. }), _) => {
                operands.iter().flatten().try_for_each(|operand| self.release(operand))?;
                // A method of a handle is the library's like any other.
                let mut result = OPAQUE;
                if name.starts_with("`java.lang.invoke.") && step.result.is_some() {
                    let is_assumed = self.assume(&mut result, Some((trace, step)), Place::Unknown);
                    self.current().record.assumed_non_null.extend(is_assumed.then(|| name.replace('`', "")));
                    return Ok(result);
                }
                return Ok(self.unspecified(Place::Unknown));
            }
            (Some(Action::Arbitrary(..)), _) => return Ok(self.unspecified(Place::Unknown)),
            _ => {}
        }
        Ok(NOTHING)
    }

    /// The instruction of a step, or one beside it.
    fn instruction(&mut self, trace: &Trace, step: &Step, offset: isize) -> Option<Instruction> {
        let own = trace.body.blocks[step.spot.0].statements.get(step.spot.1)?.instruction;
        instructions(&self.current().record.method).get(own.checked_add_signed(offset)?).cloned()
    }

    pub(super) fn dereference(&mut self, subject: &Given) {
        if subject.ty.qualifier != CLEAN {
            let sink = self.graph.qualifiers.sink(USED, &Rc::new(Place::Dereference));
            self.demand(subject, sink);
        }
    }

    /// A new array that is handed on still holds null wherever it has not been filled.
    pub(super) fn release(&mut self, given: &Given) -> Result<()> {
        if given.used.is_some_and(|used| used.has_holes) {
            let elements = self.graph.elements(given.ty.shape)?;
            self.pad(elements, given.written.as_ref().map(is_filled));
        }
        Ok(())
    }

    pub(super) fn pad(&mut self, elements: Range, unless: Option<Expr>) {
        let null = self.graph.nullable(NULL, Place::NewArray);
        self.graph.link(null, elements.sink.qualifier, Carrier::Value, unless);
    }

    fn read_element(&mut self, array: &Given) -> Result<Ty> {
        let element = self.graph.elements(array.ty.shape)?.source;
        if !array.used.is_some_and(|used| used.has_holes) {
            return Ok(element);
        }
        let null = self.graph.nullable(NULL, Place::NewArray);
        Ok(Ty { qualifier: self.graph.either(null, element.qualifier, Carrier::Value), ..element })
    }

    pub(super) fn store(&mut self, array: &Given, value: &Given) -> Result<()> {
        let elements = self.graph.elements(array.ty.shape)?;
        self.give(value, elements.sink)
    }

    pub(super) fn copy_elements(&mut self, from: Option<&Given>, to: Option<&Given>) -> Result<()> {
        let Some((from, to)) = from.zip(to) else { return Ok(()) };
        [from, to].into_iter().for_each(|array| self.dereference(array));
        self.release(from)?;
        let (from, to) = (self.graph.elements(from.ty.shape)?, self.graph.elements(to.ty.shape)?);
        self.graph.pass(from.source, to.sink)
    }

    pub(super) fn array_of(&mut self, elements: Range) -> Ty {
        Ty { shape: self.graph.add(Node::Array(elements)), qualifier: CLEAN }
    }

    pub(super) fn copy_of(&mut self, array: &Given) -> Result<Ty> {
        let elements = self.graph.open();
        let copy = self.array_of(elements);
        self.copy_elements(Some(array), Some(&Given::of(copy))).map(|()| copy)
    }

    pub(super) fn new_object(&mut self, class: &Name) -> Result<Ty> {
        let ranges = self.declarations.shape(class)?.variables.iter().map(|_| self.graph.open()).collect();
        Ok(Ty { shape: self.graph.add(Node::Class(class.clone(), ranges)), qualifier: CLEAN })
    }

    /// The holes of an array with one length are the trace's business.
    fn new_array(&mut self, ty: &Type, lengths: usize) -> Result<Ty> {
        let (mut levels, mut rest) = (Vec::<Range>::new(), ty);
        while let Type::Array(element) = rest
            && element.kind() == Kind::Reference
            && levels.len() < lengths
        {
            levels.push(self.graph.open());
            rest = element;
        }
        if let Some(innermost) = levels.last().filter(|_| levels.len() == lengths && lengths > 1) {
            self.pad(*innermost, None);
        }
        // The elements of an array of a primitive type are never null.
        let primitives = Range { source: NOTHING, sink: NOTHING };
        let mut made =
            if levels.len() < lengths { self.array_of(primitives) } else { Ty { shape: NOTHING.shape, ..OPAQUE } };
        for level in levels.into_iter().rev() {
            self.graph.pass(made, level.sink)?;
            made = self.array_of(level);
        }
        Ok(made)
    }
}
