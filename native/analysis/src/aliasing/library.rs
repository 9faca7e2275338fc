//! What a callee whose code is not seen may do to its arguments, going by its contract.

use super::origins::{Argument, Origin, Origins, only};
use super::summary::{Summary, Use, new_at};
use crate::{CallPlan, Frame, Place, Program, Targets, holds_no_objects};
use byteback_classfile::Type;
use byteback_contracts::{Declaration, Keeps};
use byteback_hierarchy::{OBJECT, Result, is_value_class};
use byteback_vimp::{Callee, Expr, Region, Sort};

/// The parameter from which the place is reached.
fn root_of(place: &Place) -> Option<usize> {
    let mut path: &Expr = place.object.as_ref()?;
    while let Some(owner) = path.args.first() {
        path = owner;
    }
    path.as_var().map(|var| var.0 as usize)
}

/// Whether a value of the type may be, or lead to, a reference that is followed.
fn may_lead_on(ty: &Type) -> bool {
    Sort::of(ty) == Sort::Ref && !matches!(ty, Type::Class(name) if is_value_class(name))
}

/// A call of a library method with a shipped contract, or of one that is logic in every implementation.
struct Unseen<'a> {
    plan: &'a CallPlan,
    frame: &'a Frame,
    types: Vec<Type>,
    /// The indices of the arguments that may be followed.
    followed: Vec<usize>,
    /// The frame holds only for some arguments.
    is_conditional: bool,
}

impl Program {
    /// Whether a call must go by the library's contract although its target is known. What a library method is given
    /// outside its contract is reported as the call's unknown effects are, and a visible override has none.
    pub(crate) fn would_hide_hand_over(&self, callee: &Callee, targets: &Targets) -> Result<bool> {
        Ok(matches!(targets, Targets::One(target) if self.has_visible_body(target))
            && self.has_owners()
            && callee.method.signature.parameters.iter().any(may_lead_on)
            && self.plan(callee, None)?.contract.declarations().any(Declaration::is_shipped))
    }

    /// With `is_on_new`, the receiver is known to be of a library class.
    pub(super) fn summary_by_contract(&self, plan: &CallPlan, is_on_new: bool) -> Result<Summary> {
        let (method, stated) = (plan.method(), self.framing(plan));
        let keeps = plan.contract.declarations().find_map(|declaration| declaration.keeps);
        let is_logic = self.is_logic(plan);
        let is_framed = stated.is_some() || is_logic;
        let is_conditional = !is_framed || !self.is_always_framed(plan);
        // A user's frame does not bound what is kept: code can throw an argument, or hide it in state that no frame
        // names. Logic can do neither.
        let is_understood = match stated {
            _ if plan.contract.is_shipped() => is_framed || keeps.is_some(),
            _ if is_conditional => false,
            Some(stated) => stated.is_shipped() && keeps.is_some() || stated.writes_nothing() && is_logic,
            None => is_logic,
        };
        if !is_understood {
            return Ok(Summary::unknown(method));
        }
        let frame = &*stated.map(|declaration| self.stated_frame(declaration)).transpose()?.unwrap_or_default();
        let types = method.argument_types();
        let followed = (0..types.len()).filter(|index| may_lead_on(&types[*index])).collect();
        let callee = Unseen { plan, frame, types, followed, is_conditional };
        let mut summary = keeps.map_or_else(|| callee.by_frame(), |keeps| callee.as_stated(keeps));
        // A list may be a view of an array.
        let shows_owned = |region: &Region| {
            Some(region) == self.contents().as_ref() && self.is_owned(&Region::elements(&Type::class(OBJECT)))
        };
        for place in frame.places.iter().filter(|place| self.is_owned(&place.region) || shows_owned(&place.region)) {
            let written = root_of(place).map_or_else(|| callee.followed.clone(), |root| vec![root]);
            summary.uses.extend(written.into_iter().map(|index| (Argument::itself(index), Use::Written)));
        }
        if callee.is_conditional {
            callee.add_risks(&mut summary, keeps.is_some(), is_on_new);
        }
        Ok(summary)
    }
}

impl Unseen<'_> {
    /// A callee that stays within a frame can keep an argument only there, in what it makes and gives back, or in
    /// state that no frame names.
    fn by_frame(&self) -> Summary {
        let (method, contract) = (self.plan.method(), &self.plan.contract);
        let may_give_back = method.signature.result.as_ref().is_some_and(may_lead_on);
        let mut summary = Summary { result: vec![only(Origin::Other)], ..Summary::default() };
        let holders = self.frame.places.iter().filter(|place| place.region.sort() == Sort::Ref).map(root_of);
        let is_made = method.is_constructor() && !holds_no_objects(&self.types[0]);
        let holders: Vec<Option<usize>> = holders.chain(is_made.then_some(Some(0))).collect();
        // A library's object may have state of which no frame speaks, as an exception has its suppressed ones.
        let has_hidden_state = method.has_receiver() && !contract.is_pure();
        for &index in &self.followed {
            let argument = Argument::itself(index);
            if may_give_back || has_hidden_state && index > 0 || holders.iter().any(|holder| *holder != Some(index)) {
                summary.uses.insert((argument, Use::Kept));
            } else if !holders.is_empty() {
                summary.uses.insert((argument, Use::Filled));
            }
        }
        summary
    }

    fn as_stated(&self, keeps: Keeps) -> Summary {
        let method = self.plan.method();
        let is_item = |index: usize| self.types[index] == Type::class(OBJECT);
        // Arguments that are declared as `Object`, and the elements of the others.
        let given = |except: Option<usize>| -> Origins {
            let holds_references = |index: &&usize| match &self.types[**index] {
                Type::Array(element) => Sort::of(element) == Sort::Ref,
                _ => true,
            };
            let each = self.followed.iter().filter(|index| Some(**index) != except).filter(holds_references);
            let each = each.map(|index| Argument::itself(*index));
            each.map(|each| Origin::Argument(if is_item(each.index) { each } else { each.elements() })).collect()
        };
        let mut summary = Summary { is_read_only: keeps == Keeps::ReadOnlyView, ..Summary::default() };
        let holders = self.frame.places.iter().filter(|place| place.region.sort() == Sort::Ref).filter_map(root_of);
        for holder in holders.chain(method.is_constructor().then_some(0)) {
            summary.stores.insert(holder, given(Some(holder)));
        }
        let (first, other) = (Origin::Argument(Argument::itself(0)), only(Origin::Other));
        summary.result = match (keeps, &method.signature.result) {
            // A view is an object of its own, and so is never taken for the parameter that it shows.
            (Keeps::View | Keeps::ReadOnlyView, _) => vec![Origins::from([first, new_at(0)])],
            (Keeps::EntryView, _) => vec![Origins::from([first.clone(), new_at(0)]), only(first)],
            (Keeps::Elements, Some(ty)) if *ty == Type::class(OBJECT) => vec![&given(None) | &other],
            (Keeps::Elements, Some(ty)) if may_lead_on(ty) && !(self.is_conditional && self.plan.callee.dispatched) => {
                vec![only(new_at(0)), given(None)]
            }
            // A user's override may give anything of its own.
            (Keeps::Elements, Some(ty)) if may_lead_on(ty) => vec![&only(new_at(0)) | &other, &given(None) | &other],
            (Keeps::Elements, _) => vec![other],
        };
        summary
    }

    /// Outside its frame, a library method may run the code of the objects that it is given, and show them one
    /// another. Only `equals` shows them its receiver. One that states what it keeps writes no other argument.
    fn add_risks(&self, summary: &mut Summary, is_stated: bool, is_on_new: bool) {
        let may_be_users = |index: usize| !holds_no_objects(&self.types[index]) && (index > 0 || !is_on_new);
        for &index in &self.followed {
            let (argument, is_receiver) = (Argument::itself(index), index == 0 && self.plan.method().has_receiver());
            let is_item = self.types[index] == Type::class(OBJECT) && self.followed.len() > 1;
            let has_company = is_item || self.followed.iter().any(|other| *other != index && may_be_users(*other));
            if has_company && (!is_receiver || &*self.plan.method().name == "equals") {
                summary.uses.insert((argument, Use::HandedOn));
            }
            if !has_company || is_receiver {
                let usage = if is_receiver || !is_stated { Use::Disturbed } else { Use::Asked };
                summary.uses.extend([(argument, usage), (argument.elements(), Use::HandedOn)]);
            }
        }
    }
}
