//! The library's methods that move elements into arrays, which their signatures do not show.

use super::fields::Giver;
use super::{Given, Typing};
use crate::nullness::shapes::{NOTHING, Ty};
use byteback_classfile::{Instruction, Type};
use byteback_hierarchy::{MethodId, Result};
use byteback_languages::instructions;
use byteback_nullness::{Behaviour, Declared, Header};
use byteback_vimp::Expr;

impl Typing<'_> {
    /// `None` if the call is none of those.
    pub(super) fn call_on_arrays(
        &mut self,
        method: &MethodId,
        header: &Header,
        args: &[Option<Given>],
        giver: Giver,
    ) -> Result<Option<Ty>> {
        let arg = |index: usize| args.get(index).and_then(Option::as_ref);
        let Some(first) = arg(0) else { return Ok(None) };
        let is_snug = giver.is_some_and(|(_, step)| step.is_snug);
        let result = match (header.behaviour, arg(args.len() - 1)) {
            // Kotlin casts so.
            _ if &*method.class.name == "kotlin/jvm/internal/TypeIntrinsics"
                && header.result.iter().any(Declared::is_reference) =>
            {
                self.release(first).map(|()| first.ty)?
            }
            _ if method.is("java/lang/System", "arraycopy") => self.copy_elements(arg(0), arg(2)).map(|()| NOTHING)?,
            (_, Some(value)) if method.is("java/util/Arrays", "fill") => self.store(first, value).map(|()| NOTHING)?,
            (_, Some(function)) if method.is("java/util/Arrays", "setAll") => {
                let made = self.made_by(function)?;
                self.store(first, &Given::of(made)).map(|()| NOTHING)?
            }
            (Behaviour::Pads, _) if header.result.iter().flat_map(Declared::parts).any(Declared::is_reference) => {
                // What a snug copy takes of a new array has been filled.
                let copy = self.copy_of(&Given { used: first.used.filter(|_| !is_snug), ..first.clone() })?;
                let written = giver.map(|(trace, step)| trace.written(step)).filter(|all| all.len() == args.len());
                let end = if &*method.name == "copyOf" { 1 } else { 2 };
                if !is_snug {
                    let elements = self.graph.elements(copy.shape)?;
                    self.pad(elements, written.map(|all| all[end].at_most(&all[0].length())));
                }
                copy
            }
            (Behaviour::Lists, _) => self.list(method, first, arg(1), giver)?,
            _ => return Ok(None),
        };
        Ok(Some(result))
    }

    fn made_by(&mut self, function: &Given) -> Result<Ty> {
        let ranges = self.graph.view(function.ty.shape, &"java/util/function/IntFunction".into())?;
        Ok(ranges.first().map_or(NOTHING, |range| range.source))
    }

    /// `toArray`, which may be given an array or a function that makes one.
    fn list(&mut self, method: &MethodId, holder: &Given, room: Option<&Given>, giver: Giver) -> Result<Ty> {
        let is_stream = method.class.name.starts_with("java/util/stream/");
        let class = if is_stream { "java/util/stream/Stream" } else { "java/util/Collection" };
        let (held, elements) = (self.graph.view(holder.ty.shape, &class.into())?, self.graph.open());
        held.iter().try_for_each(|held| self.graph.pass(held.source, elements.sink))?;
        let is_plain = |body: MethodId| {
            matches!(instructions(&body), [Instruction::Load(_, 0), Instruction::NewArray(..), Instruction::Return(_)])
        };
        let (array, is_snug, unless) = match (room, method.signature.parameters.first()) {
            (Some(array), Some(Type::Array(_))) => {
                let is_empty = array.written.as_ref().map(|it| it.length().same(&Expr::int(0)));
                (array.ty, giver.is_some_and(|(_, step)| step.is_snug), is_empty)
            }
            (Some(function), _) if !self.made_in_place(function, giver).is_some_and(|it| is_plain(it.method)) => {
                (self.made_by(function)?, false, None)
            }
            _ => return Ok(self.array_of(elements)),
        };
        let given = self.graph.elements(array.shape)?;
        // A longer array gets a null after the last element.
        [given, elements].into_iter().filter(|_| !is_snug).for_each(|each| self.pad(each, unless.clone()));
        self.graph.pass(elements.source, given.sink)?;
        Ok(self.array_of(elements))
    }
}
