//! What a call may run, and which contract it is held to.

use crate::{Program, SwitchTable, is_compiler_helper, predicate_callee};
use byteback_classfile::{Class, Name};
use byteback_contracts::{Case, Contract, Declaration, Precondition, Predicate};
use byteback_hierarchy::{Cause, Memo, MethodId, Obstacle, Result};
use byteback_vimp::{Action, Body, Callee, End, Expr, Op, Var};
use std::sync::Arc;

/// The most statements that a callee may have to be inlined.
const SMALL: usize = 80;

pub enum Targets {
    One(MethodId),
    Several(Vec<MethodId>),
    Unknown,
}

impl Targets {
    pub fn known(&self) -> Option<&[MethodId]> {
        match self {
            Targets::One(method) => Some(std::slice::from_ref(method)),
            Targets::Several(methods) => Some(methods),
            Targets::Unknown => None,
        }
    }
}

pub struct CallPlan {
    pub callee: Callee,
    pub targets: Targets,
    /// What the caller proves: the precondition of the method that it names.
    pub precondition: Precondition,
    /// What the caller learns: the contract of the method that runs, as far as that is known.
    pub contract: Arc<Contract>,
    /// The callee's contract is ill-formed, which is reported for the callee.
    pub is_ill_formed: bool,
    /// Classes that override library methods. A shipped contract says nothing of their instances.
    pub overriders: Arc<[Name]>,
    pub switch_table: Option<Arc<SwitchTable>>,
}

impl CallPlan {
    pub fn method(&self) -> &MethodId {
        if let Targets::One(method) = &self.targets { method } else { &self.callee.method }
    }
}

#[derive(Default)]
pub(crate) struct Tables {
    plans: Memo<(Callee, Option<Name>), Result<Arc<CallPlan>>>,
    receivers: Memo<Name, Result<Arc<[Name]>>>,
}

impl Program {
    /// `exact` is the receiver's class, where the caller knows it.
    pub fn plan(&self, callee: &Callee, exact: Option<&Name>) -> Result<Arc<CallPlan>> {
        self.calls.plans.get_or(&(callee.clone(), exact.cloned()), || self.make_plan(callee, exact).map(Arc::new))
    }

    /// The classes that a call's receiver may have, of those whose code can be seen.
    pub fn visible_receivers(&self, callee: &Callee) -> Result<Arc<[Name]>> {
        self.calls.receivers.get_or(&callee.class, || {
            let hierarchy = &self.hierarchy;
            let below = hierarchy.subtypes(&hierarchy.class(&callee.class)?)?;
            let visible = below.iter().filter(|class| !class.access.is_abstract() && !hierarchy.is_system(&class.name));
            Ok(visible.map(|class| class.name.clone()).collect())
        })
    }

    /// What the call runs for a receiver of just that class, if its code can be seen.
    pub fn visible_target(&self, callee: &Callee, class: &Name) -> Option<MethodId> {
        Some(self.plan(callee, Some(class)).ok()?.method().clone()).filter(|target| self.has_visible_body(target))
    }

    fn make_plan(&self, callee: &Callee, exact: Option<&Name>) -> Result<CallPlan> {
        let named = self.hierarchy.class(&callee.class)?;
        let receiver = exact.map_or(Ok(named.clone()), |exact| self.hierarchy.class(exact))?;
        let targets = self.targets(callee, &receiver, exact.is_some())?;
        if exact.is_some() && self.would_hide_hand_over(callee, &targets)? {
            return self.make_plan(callee, None);
        }
        let mut is_ill_formed = false;
        let mut contract_of = |method: &MethodId, class: &Arc<Class>| match self.usable_contract(method, class) {
            Err(obstacle) if obstacle.cause == Cause::Invalid && self.hierarchy.is_subject(&method.class.name) => {
                is_ill_formed = true;
                Ok(self.well_formed_part(method, class).unwrap_or_default())
            }
            Err(obstacle) if obstacle.cause == Cause::Invalid => {
                Err(Obstacle { message: format!("in the contract of `{method:?}`, {}", obstacle.message), ..obstacle })
            }
            other => other,
        };
        let mut contract = contract_of(&callee.method, &named)?;
        let precondition = contract.precondition.clone();
        if let Targets::One(target) = &targets
            && (*target != callee.method || receiver.name != named.name)
        {
            let mut refined = (*contract_of(target, &receiver)?).clone();
            // A user's override is not held to shipped contracts, but it is to all others.
            let is_new = |case: &&Case| {
                refined.cases.iter().all(|known| known.declaration.source != case.declaration.source)
                    && (!case.declaration.is_shipped() || self.hierarchy.is_system(&target.class.name))
            };
            let missing: Vec<_> = contract.cases.iter().filter(is_new).cloned().collect();
            refined.cases.extend(missing);
            contract = Arc::new(refined);
        }
        let may_escape = self.fills_through_overrides(&callee.method)
            || callee.method.is_overridable() && !exact.is_some_and(|class| self.is_plain_library_class(class));
        let overriders = if may_escape && contract.declarations().any(Declaration::is_shipped) {
            self.overriders(&receiver)?
        } else {
            Arc::default()
        };
        let switch_table = self.switch_table_of_method(&callee.method);
        Ok(CallPlan {
            callee: callee.clone(),
            targets,
            precondition,
            contract,
            is_ill_formed,
            overriders,
            switch_table,
        })
    }

    fn usable_contract(&self, method: &MethodId, receiver: &Arc<Class>) -> Result<Arc<Contract>> {
        let contract = self.contracts.at_call(method, receiver)?;
        if self.validate(&contract).is_ok() {
            return Ok(contract);
        }
        let contract = contract.with_usable_shipped(|predicate| self.is_usable(predicate));
        self.validate(&contract)?;
        Ok(Arc::new(contract))
    }

    /// False of a shipped predicate that calls a method whose pure contract was replaced or set aside.
    pub fn is_usable(&self, predicate: &Predicate) -> bool {
        !predicate.method.is_shipped() || self.definitions_behind(&predicate_callee(predicate)).is_ok()
    }

    /// What callers keep of an ill-formed contract. A pure method's is all or nothing, since logic reads it too.
    fn well_formed_part(&self, method: &MethodId, receiver: &Arc<Class>) -> Option<Arc<Contract>> {
        let is_logic = |predicate: &_| self.definitions_behind(&predicate_callee(predicate)).is_ok();
        let contract = self.contracts.well_formed_at_call(method, receiver, is_logic).ok()?;
        (!contract.is_pure() && self.validate(&contract).is_ok()).then(|| Arc::new(contract))
    }

    /// Checks that a contract's predicates are logic, and that its frames name locations.
    pub fn validate(&self, contract: &Contract) -> Result<()> {
        for declaration in contract.declarations() {
            for predicate in declaration.predicates() {
                self.definitions_behind(&predicate_callee(predicate))?;
            }
            if declaration.source.is_constructor() {
                declaration.ensures.iter().try_for_each(|condition| self.check_no_earlier_self(condition))?;
            }
            if declaration.modifies.is_some() {
                self.stated_frame(declaration)?;
            }
        }
        Ok(())
    }

    /// A property that is a parameter too would be 0 or null under `old`, where a reader expects the argument.
    fn check_no_earlier_self(&self, condition: &Predicate) -> Result<()> {
        let looks_back = |part: &Expr| match &part.op {
            Op::Call(callee) => self.definition(&callee.method).is_ok_and(|definition| definition.uses_entry_state),
            op => *op == Op::Old,
        };
        let is_of_self = |part: &Expr| looks_back(part) && part.any(|inner| inner.as_var() == Some(Var(0)));
        if condition.is_from_header() && self.definition(&condition.method)?.logic.value.any(is_of_self) {
            let obstacle = Obstacle::invalid("`old` reads the object that is being made");
            return Err(obstacle
                .help("speak of a parameter that is not kept in a field")
                .at(condition.method.position()));
        }
        Ok(())
    }

    pub(crate) fn targets(&self, callee: &Callee, receiver: &Arc<Class>, is_exact: bool) -> Result<Targets> {
        let hierarchy = &self.hierarchy;
        if !callee.dispatched || callee.method.access.is_final() {
            return Ok(Targets::One(callee.method.clone()));
        }
        let classes = match (is_exact, hierarchy.is_closed(receiver)) {
            (true, _) => Arc::from([receiver.clone()]),
            (false, true) => hierarchy.subtypes(receiver)?,
            (false, false) => return Ok(Targets::Unknown),
        };
        let mut methods = Vec::new();
        for class in classes.iter().filter(|class| !class.access.is_abstract()) {
            let selected = match hierarchy.select(class, &callee.method) {
                Err(obstacle) if obstacle.cause == Cause::Unreadable => return Err(obstacle),
                selected => selected.ok().flatten(),
            };
            let Some(mut selected) = selected else { return Ok(Targets::Unknown) };
            if let Some(target) = hierarchy.plain_bridge_target(&selected)? {
                selected = hierarchy.select(class, &target)?.unwrap_or(selected);
            }
            methods.push(selected);
        }
        methods.sort();
        methods.dedup();
        Ok(match methods.len() {
            0 => Targets::Unknown,
            1 => Targets::One(methods.remove(0)),
            _ => Targets::Several(methods),
        })
    }

    /// Whether a call runs a body that is ignored, since it is a user's stub. Every class has a constructor, so one
    /// without a contract is ordinary code.
    pub fn is_stub_with_body(&self, method: &MethodId) -> bool {
        let is_plain = || method.is_constructor() && self.contracts.of(method).is_ok_and(|each| each.cases.is_empty());
        method.has_body()
            && !method.is_shipped()
            && self.contracts.stub_target(method).is_ok_and(|target| target.is_some())
            && !is_plain()
    }

    /// Whether a method may call such stubs: it never runs, or it belongs with them and lists them as assumed.
    pub fn may_call_stubs(&self, caller: &MethodId) -> bool {
        let is_attaching = self.contracts.attached_class(&caller.class).is_some();
        self.is_only_logic(caller) || is_attaching && self.contracts.of(caller).is_ok_and(|each| !each.is_pure())
    }

    /// The body of a call's certain target, if that has no contract to stand for it.
    pub fn body_in_place(&self, plan: &CallPlan) -> Option<Arc<Body>> {
        let Targets::One(target) = &plan.targets else { return None };
        if !self.has_visible_body(target) || plan.contract.has_clauses() || plan.is_ill_formed {
            return None;
        }
        self.body(target).ok().filter(|body| body.logic_only.is_none())
    }

    /// Whether the callee is a library's, and has no contract.
    pub fn is_unspecified(&self, plan: &CallPlan) -> bool {
        let is_followed = plan.targets.known().is_some() && self.has_visible_body(plan.method());
        self.hierarchy.is_system(&plan.method().class.name)
            && !is_followed
            && !plan.contract.has_clauses()
            && !plan.contract.is_pure()
    }

    /// Whether the body calls a library without a contract, other than to throw. Looking into it then tells little.
    pub fn runs_unknown_code(&self, body: &Body) -> bool {
        let blocks =
            body.order.iter().map(|block| &body.blocks[*block]).filter(|block| !matches!(block.end, End::Throw(_)));
        blocks.flat_map(|block| &block.statements).any(|statement| match &statement.action {
            // A caller may know which implementation of an interface it passes.
            Action::Call(_, callee, _) if !callee.method.class.access.is_interface() => {
                self.plan(callee, None).is_ok_and(|plan| self.is_unspecified(&plan) && self.model_for(callee).is_none())
            }
            _ => false,
        })
    }

    /// The same as [`Self::body_in_place`], if every proof can afford it: it is small, and has no loop and no call of itself.
    pub fn inlinable(&self, plan: &CallPlan) -> Option<Arc<Body>> {
        let Targets::One(target) = &plan.targets else { return None };
        let is_helper = is_compiler_helper(target);
        if !self.has_visible_body(target) || !is_helper && target.code().ok()??.instructions.len() > 8 * SMALL {
            return None;
        }
        let body = self.body_in_place(plan)?;
        let is_small = is_helper || self.unspliced(target).ok()?.statements().count() <= SMALL;
        let calls_itself = |action: &Action| matches!(action, Action::Call(_, callee, _) if callee.method == *target);
        let is_recursive = body.statements().any(|statement| calls_itself(&statement.action));
        (is_small && !is_recursive && body.loops.is_empty()).then_some(body)
    }
}
