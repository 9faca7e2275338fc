//! Holds writes to the frames that `@Modifies` states.

use crate::method::Debtor;
use byteback_analysis::{Place, is_model_field};
use byteback_contracts::promise;
use byteback_execution::{Duty, Event, Execution};
use byteback_hierarchy::{FieldId, MethodId, Result};
use byteback_logic::{Logic, as_parameters};
use byteback_model::{Finding, FindingKind, Position};
use byteback_vimp::{Expr, Region, Sort};
use std::rc::Rc;

pub struct Frames {
    debtor: Rc<Debtor>,
    stated: Vec<StatedFrame>,
}

struct StatedFrame {
    source: MethodId,
    applies: Expr,
    places: Vec<Place>,
}

/// Where something is written, and by which callee if not by the code itself.
struct Writer<'a> {
    at: &'a Position,
    callee: Option<&'a str>,
    within: Vec<String>,
}

impl Duty for Frames {
    fn observe(&mut self, execution: &mut Execution, event: &Event) -> Result<()> {
        if self.stated.is_empty() && !matches!(event, Event::Entry) {
            return Ok(());
        }
        let (within, logic) = (execution.library_calls(), &mut execution.logic);
        match event {
            Event::Entry => self.state_frames(logic)?,
            Event::Write(place, at) => self.check(logic, place, &Writer { at, callee: None, within }),
            Event::Call(call) => {
                let writer = &Writer { at: call.at, callee: Some(call.name), within };
                if call.effects.frame.everything {
                    self.stated
                        .iter()
                        .for_each(|each| self.assert(logic, each, &Expr::bool(false), "anything", writer));
                } else {
                    call.places.iter().for_each(|place| self.check(logic, place, writer));
                }
            }
            _ => {}
        }
        Ok(())
    }
}

impl Frames {
    pub fn new(debtor: Rc<Debtor>) -> Frames {
        Frames { debtor, stated: Vec::new() }
    }

    fn state_frames(&mut self, logic: &mut Logic) -> Result<()> {
        let (program, Debtor { method, contract, invocation, .. }) = (logic.program, &*self.debtor);
        for case in &contract.cases {
            let (declaration, Some(modifies)) = (&case.declaration, &case.declaration.modifies) else { continue };
            let binds = logic.is_instance(invocation, case.subclass.as_ref())?;
            let applies = binds.and(&logic.condition(modifies.when.as_ref(), invocation)?);
            let mut places = logic.places(&*program.stated_frame(declaration)?, &as_parameters(&invocation.args))?;
            if declaration.source.is_constructor() {
                let own = program.hierarchy.supertypes(&method.class)?;
                let own = own.iter().flat_map(FieldId::all).filter(|field| !field.access.is_static());
                let object = Some(invocation.args[0].clone());
                places.extend(own.map(|field| Place {
                    region: Region::Field(field),
                    object: object.clone(),
                    range: None,
                }));
            }
            let applies = logic.state.named("framed", applies);
            self.stated.push(StatedFrame { source: declaration.source.clone(), applies, places });
        }
        Ok(())
    }

    fn check(&self, logic: &mut Logic, written: &Place, writer: &Writer) {
        for frame in &self.stated {
            let (index, is_written) = any_index_in(logic, written).unzip();
            let listed = frame.places.iter().map(|place| covers(place, written, index.as_ref()));
            let permitted = Expr::either(listed).or(&self.is_always_writable(logic, written));
            let permitted = is_written.map_or(permitted.clone(), |is_written| is_written.implies(&permitted));
            self.assert(logic, frame, &permitted, &written.region.to_string(), writer);
        }
    }

    fn is_always_writable(&self, logic: &mut Logic, written: &Place) -> Expr {
        let Debtor { method, invocation, .. } = &*self.debtor;
        let Some(object) = &written.object else { return Expr::bool(false) };
        let is_new = logic.state.newest(invocation.entry).less(object);
        // A model field of the object under construction is the library's share of that object.
        let is_model = match &written.region {
            Region::Field(field) => logic.program.hierarchy.is_system(&field.class.name) || is_model_field(field),
            _ => false,
        };
        let is_constructed = (is_model && method.is_constructor()).then(|| invocation.args[0].same(object));
        Expr::either([is_new, object.is_null()].into_iter().chain(is_constructed))
    }

    fn assert(&self, logic: &mut Logic, frame: &StatedFrame, permitted: &Expr, what: &str, writer: &Writer) {
        let is_in_header = frame.source.header.as_ref().is_some_and(|header| header.modifies.is_some());
        let clause = if is_in_header { "modifies" } else { "@Modifies" };
        let message = || format!("{} may write {what}, beyond what `{clause}` allows", self.debtor.name);
        logic.state.assert_aside(&frame.applies.implies(permitted), Vec::new(), || Finding {
            subject: what.replace('`', ""),
            within: writer.within.clone(),
            label: writer.callee.map_or("written here".to_owned(), |callee| format!("{callee} may write it")),
            promise: Some(promise(&frame.source, "Modifies", None)),
            ..Finding::new(FindingKind::Frame, writer.at.clone(), message())
        });
    }
}

/// An arbitrary index, and that it is written. Several entries of a frame may then share one range between them.
fn any_index_in(logic: &mut Logic, written: &Place) -> Option<(Expr, Expr)> {
    let array = written.object.as_ref().filter(|_| matches!(written.region, Region::Elements(_)))?;
    let (from, to) = written.range.clone().unwrap_or_else(|| (Expr::int(0), array.length()));
    if to == from.plus(1) {
        return Some((from, Expr::bool(true)));
    }
    let index = logic.state.scalar("index", Sort::Int);
    let is_written = index.within(&from, &to);
    Some((index, is_written))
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
