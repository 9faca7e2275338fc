//! Holds the users' writes to the frames that are stated.

use super::Monitor;
use super::clauses::{Invocation, both};
use crate::{Check, IfThrown, Operand};
use byteback_contracts::{Contract, promise};
use byteback_hierarchy::MethodId;
use byteback_interpreter::{Frame, Machine, NULL, Run, Scope, Value};
use byteback_model::FindingKind;
use byteback_vimp::{Expr, Op, Region, Sort, Var};

pub struct StatedFrame {
    source: MethodId,
    places: Vec<Allowed>,
}

/// With the object and the range of indices, as far as the entry of the frame has them.
type Allowed = (Region, Option<Value>, Option<(Value, Value)>);

pub struct Overwritten {
    finding: usize,
    region: Region,
    keys: Vec<Value>,
}

/// Those that are known to apply.
pub fn stated(machine: &mut Machine, invocation: &Invocation, contract: &Contract) -> Run<Vec<StatedFrame>> {
    let mut frames = Vec::new();
    for case in &contract.cases {
        let Some(modifies) = &case.declaration.modifies else { continue };
        let binds = invocation.is_on(machine, case.subclass.as_ref())?;
        if both(binds, invocation.condition(machine, modifies.when.as_ref())?) != Some(true) {
            continue;
        }
        let (scope, mut places) = (Scope::new(&invocation.args, invocation.entry), Vec::new());
        for place in &machine.program.stated_frame(&case.declaration)?.places {
            let mut value = |term: &Expr| machine.specified(term, &scope);
            let range = place.range.as_ref().map(|(from, to)| Run::Ok((value(from)?, value(to)?))).transpose()?;
            places.push((place.region.clone(), place.object.as_ref().map(value).transpose()?, range));
        }
        frames.push(StatedFrame { source: case.declaration.source.clone(), places });
    }
    Ok(frames)
}

impl StatedFrame {
    fn may_allow(&self, region: &Region, keys: &[Value]) -> bool {
        self.places.iter().any(|(own, object, range)| {
            let index = keys.get(1).and_then(|index| index.integer());
            let bounds = range.and_then(|(from, to)| Some(from.integer()?..to.integer()?));
            own == region
                && object.is_none_or(|it| it == Value::Unknown || Some(&it) == keys.first())
                && bounds.zip(index).is_none_or(|(bounds, index)| bounds.contains(&index))
        })
    }
}

impl Monitor {
    pub(super) fn check_frames(&self, frame: &Frame, region: &Region, keys: &[Value]) -> Run<()> {
        // What an initialiser writes of its own class is no method's business.
        if !self.has_findings(&[FindingKind::Frame]) || self.state.borrow().stack.iter().any(|it| it.is_initialiser) {
            return Ok(());
        }
        let (duties, place) = {
            let state = self.state.borrow();
            let caller =
                state.stack.iter().rfind(|it| it.is_own).map(|it| it.call_site.clone().unwrap_or(it.place.clone()));
            (state.stack.iter().find_map(|it| it.duties.clone()), caller)
        };
        let Some((duties, place)) = duties.zip(self.own_place(frame).or(place)) else { return Ok(()) };
        let (invocation, object) = (&duties.invocation, keys.first().and_then(|it| it.object()));
        if object.is_some_and(|it| {
            !invocation.entry.knows(it) || invocation.method.is_constructor() && keys[0] == invocation.args[0]
        }) {
            return Ok(());
        }
        for stated in duties.frames.iter().filter(|stated| !stated.may_allow(region, keys)) {
            let (promised, what) =
                (Some(promise(&stated.source, "Modifies", None)), region.to_string().replace('`', ""));
            let about = |subject: &str| {
                self.find(FindingKind::Frame, &place, |it| it.promise == promised && it.subject == subject)
            };
            let Some(finding) = about(&what) else { continue };
            self.hit(Some(finding), None, |_| {});
            self.state.borrow_mut().overwritten.push(Overwritten {
                finding,
                region: region.clone(),
                keys: keys.to_vec(),
            });
        }
        Ok(())
    }

    /// At the exit of the call under test. A test can see a write if it has changed a part of the input.
    pub(super) fn show_frames(&self, machine: &mut Machine, frame: &Frame) -> Run<()> {
        let overwritten = std::mem::take(&mut self.state.borrow_mut().overwritten);
        for Overwritten { finding, region, keys } in overwritten {
            let owner = keys.first().map(|object| self.input_for(*object).map(Operand::Input));
            let index = keys.get(1).and_then(|index| index.integer()).map(|index| Expr::int(index as i32));
            let read =
                Expr::read(region, owner.map(|_| Expr::var(Var(0), Sort::Ref)).into_iter().chain(index).collect());
            let is_kept = read.same(&Expr::new(Op::Old, vec![read.clone()], read.sort));
            let object = [keys.first().copied().unwrap_or(NULL)];
            if owner != Some(None)
                && machine.specified(&is_kept, &Scope::new(&object, frame.entry))?.truth() == Some(false)
            {
                let mut state = self.state.borrow_mut();
                let check = Check::Holds(is_kept, Vec::from_iter(owner.flatten()), IfThrown::Due);
                state
                    .hits
                    .iter_mut()
                    .filter(|hit| hit.finding == finding)
                    .for_each(|hit| hit.check = Some(check.clone()));
            }
        }
        Ok(())
    }
}
