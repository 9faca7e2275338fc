//! Holds writes to the frames that `@Modifies` states.

use super::promise;
use crate::Builder;
use crate::specs::{Invocation, as_parameters};
use byteback_analysis::{Place, is_model_field};
use byteback_contracts::Contract;
use byteback_hierarchy::{FieldId, MethodId, Result};
use byteback_model::{Finding, FindingKind, Position};
use byteback_vimp::{Expr, Region, Sort};

#[derive(Clone)]
pub struct StatedFrame {
    source: MethodId,
    applies: Expr,
    places: Vec<Place>,
}

/// That `permitted` includes `written` or, if that is in an array, its element at `index`.
fn covers(permitted: &Place, written: &Place, index: Option<&Expr>) -> Expr {
    match (&permitted.object, &written.object) {
        _ if permitted.region != written.region => Expr::bool(false),
        (None, _) => Expr::bool(true),
        (Some(_), None) => Expr::bool(false),
        (Some(permitted_object), Some(object)) => {
            let is_inside = permitted.range.as_ref().zip(index).map(|((from, to), index)| index.within(from, to));
            permitted_object.same(object).and(&is_inside.unwrap_or(Expr::bool(true)))
        }
    }
}

impl Builder<'_> {
    pub(super) fn state_frames(&mut self, contract: &Contract, invocation: &Invocation) -> Result<()> {
        for case in &contract.cases {
            let (declaration, Some(modifies)) = (&case.declaration, &case.declaration.modifies) else { continue };
            let applies = self
                .is_instance(invocation, case.subclass.as_ref())?
                .and(&self.condition(modifies.when.as_ref(), invocation)?);
            let mut places =
                self.places(&*self.program.stated_frame(declaration)?, &as_parameters(&invocation.args))?;
            if declaration.source.is_constructor() {
                let own = self.program.hierarchy.supertypes(&self.root.class)?;
                let own = own.iter().flat_map(FieldId::all).filter(|field| !field.access.is_static());
                places.extend(own.map(|field| Place {
                    region: Region::Field(field),
                    object: Some(invocation.args[0].clone()),
                    range: None,
                }));
            }
            self.duty.frames.push(StatedFrame {
                source: declaration.source.clone(),
                applies: self.graph.named("framed", applies),
                places,
            });
        }
        Ok(())
    }

    /// `callee` names the code that writes, if it is not this method's.
    pub(crate) fn check_frame(&mut self, written: &Place, position: Position, callee: Option<&str>) -> Result<()> {
        for frame in self.duty.frames.clone() {
            let (index, is_written) = self.any_index_in(written).unzip();
            let listed = frame.places.iter().map(|place| covers(place, written, index.as_ref()));
            let permitted = Expr::either(listed).or(&self.is_always_writable(written));
            let permitted = is_written.map_or(permitted.clone(), |is_written| is_written.implies(&permitted));
            self.assert_framed(&frame, &permitted, &position, &written.region.to_string(), callee)?;
        }
        Ok(())
    }

    /// An arbitrary index, and that it is written. Several entries of a frame may then share one range between them.
    fn any_index_in(&mut self, written: &Place) -> Option<(Expr, Expr)> {
        let array = written.object.as_ref().filter(|_| matches!(written.region, Region::Elements(_)))?;
        let (from, to) = written.range.clone().unwrap_or_else(|| (Expr::int(0), array.length()));
        if to == from.plus(1) {
            return Some((from, Expr::bool(true)));
        }
        let index = self.graph.scalar("index", Sort::Int);
        let is_written = index.within(&from, &to);
        Some((index, is_written))
    }

    fn is_always_writable(&mut self, written: &Place) -> Expr {
        let Some(object) = &written.object else { return Expr::bool(false) };
        let is_new = self.newest(self.duty.entry).less(object);
        // A model field of the object under construction is the library's share of that object.
        let is_model = match &written.region {
            Region::Field(field) => self.program.hierarchy.is_system(&field.class.name) || is_model_field(field),
            _ => false,
        };
        let constructed = self.duty.watch.constructed().filter(|_| is_model);
        Expr::either([is_new, object.is_null()].into_iter().chain(constructed.map(|this| this.same(object))))
    }

    pub(crate) fn check_unknown_writes(&mut self, position: Position, callee: &str) -> Result<()> {
        let frames = self.duty.frames.clone();
        frames
            .iter()
            .try_for_each(|frame| self.assert_framed(frame, &Expr::bool(false), &position, "anything", Some(callee)))
    }

    fn assert_framed(
        &mut self,
        frame: &StatedFrame,
        permitted: &Expr,
        position: &Position,
        what: &str,
        callee: Option<&str>,
    ) -> Result<()> {
        let name = self.duty.name.clone();
        self.assert_aside(&frame.applies.implies(permitted), Vec::new(), || Finding {
            subject: what.replace('`', ""),
            label: callee.map_or("written here".to_owned(), |callee| format!("{callee} may write it")),
            promise: Some(promise(&frame.source, "Modifies", None)),
            ..Finding::new(
                FindingKind::Frame,
                position.clone(),
                format!("{name} may write {what}, beyond what `@Modifies` allows"),
            )
        })
    }
}
