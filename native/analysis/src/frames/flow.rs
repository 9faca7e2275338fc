//! Follows references through a method or a loop, to tell which objects its writes reach.

use super::origins::Origins;
use super::{Effects, Lookup, Place};
use crate::{Program, is_compiler_helper, is_helper, predicate_callee};
use byteback_contracts::{Contract, Declaration};
use byteback_hierarchy::{MethodId, Result};
use byteback_vimp::{Action, BlockId, Body, Callee, End, Expr, Loop, LoopId, Op, Region, Sort, Var};
use rustc_hash::FxHashMap;

type Variables = FxHashMap<Var, Origins>;

struct Flow<'a, 'b> {
    program: &'a Program,
    body: &'a Body,
    lookup: Lookup<'b>,
    effects: Effects,
    /// A method's analysis can stop at unknown code. A loop's must still find its own writes to final fields.
    stops_early: bool,
    framed: bool,
    entries: FxHashMap<BlockId, Variables>,
    changed: bool,
}

pub(super) fn in_method(
    program: &Program,
    method: &MethodId,
    body: &Body,
    framed: bool,
    lookup: Lookup,
) -> Result<Effects> {
    let mut flow = Flow { framed, ..Flow::new(program, body, lookup, true) };
    flow.run(&body.order, Variables::default())?;
    if !program.invariants().is_empty() {
        flow.note_contract(&*program.contracts.of(method)?);
        body.ghost_calls.iter().for_each(|call| flow.note_logic(&call.callee));
        let stated = body.loops.iter().flat_map(Loop::stated);
        stated.flat_map(|statement| statement.action.operands()).for_each(|operand| flow.note_reads(operand));
        if method.has_receiver() && !method.is_constructor() {
            let own = program.invariants_of(&method.class)?;
            flow.effects.relies_on.extend(own.into_iter().filter(|_| !method.access.is_private()));
        }
    }
    let mut effects = flow.finish();
    if method.is_constructor() {
        // The new object's fields start as null, so what is reached through them, if not rebound, is new too.
        let is_reached = |object: &Expr| {
            object.any(|part| {
                matches!(&part.op, Op::Read(Region::Field(field)) if field.class.name == method.class.name)
                    && part.args[0].as_var() == Some(Var(0))
            })
        };
        effects.frame.places.retain(|place| {
            !place.object.as_ref().is_some_and(is_reached) || !program.starts_with_defaults(&method.class)
        });
    }
    Ok(effects)
}

pub(super) fn in_loop(program: &Program, body: &Body, id: LoopId, framed: bool, lookup: Lookup) -> Result<Effects> {
    let this = &body.loops[id];
    let defined = body.blocks[this.head].defined.iter().flatten().map(|var| (*var, body.value(*var)));
    let start = defined.filter(|(_, value)| value.sort == Sort::Ref).map(|(var, value)| (var, Origins::path(value)));
    let mut flow = Flow { framed, ..Flow::new(program, body, lookup, false) };
    flow.run(&this.blocks, start.collect())?;
    Ok(flow.finish())
}

impl<'a, 'b> Flow<'a, 'b> {
    fn new(program: &'a Program, body: &'a Body, lookup: Lookup<'b>, stops_early: bool) -> Self {
        Flow {
            program,
            body,
            lookup,
            effects: Effects::default(),
            stops_early,
            framed: false,
            entries: FxHashMap::default(),
            changed: true,
        }
    }

    /// `blocks` are in order, and the first is entered with `start`.
    fn run(&mut self, blocks: &[BlockId], start: Variables) -> Result<()> {
        self.entries.insert(blocks[0], start);
        while std::mem::take(&mut self.changed) {
            for &id in blocks {
                let block = &self.body.blocks[id];
                let mut variables = self.entries.get(&id).cloned().unwrap_or_default();
                for statement in &block.statements {
                    if statement.action.may_raise() {
                        self.enter_handlers(id, &variables);
                    }
                    if block.is_shadow {
                        self.note_reliance(&statement.action)?;
                    } else {
                        self.step(&statement.action, block.modelled.is_some(), &mut variables)?;
                    }
                    if self.stops_early && self.effects.frame.everything {
                        return Ok(());
                    }
                }
                match &block.end {
                    End::Return(Some(result)) if result.sort == Sort::Ref => {
                        let result = self.origins(result, &variables);
                        self.effects.result.include(&result);
                    }
                    End::Throw(_) => self.enter_handlers(id, &variables),
                    end => end.targets().into_iter().for_each(|target| self.enter(target, &variables)),
                }
            }
            self.changed &= !self.body.loops.is_empty();
        }
        Ok(())
    }

    fn enter(&mut self, block: BlockId, variables: &Variables) {
        let defined = self.body.blocks[block].defined.as_ref();
        let entry = self.entries.entry(block).or_default();
        for (var, origins) in variables.iter().filter(|(var, _)| defined.is_none_or(|defined| defined.contains(var))) {
            let known = entry.entry(*var).or_default();
            let before = known.clone();
            known.include(origins);
            self.changed |= before != *known;
        }
    }

    fn enter_handlers(&mut self, block: BlockId, variables: &Variables) {
        for handler in &self.body.blocks[block].handlers {
            self.enter(handler.target, variables);
            self.enter(handler.target, &Variables::from_iter([(self.body.caught, Origins::any())]));
        }
    }

    fn origins(&self, expr: &Expr, variables: &Variables) -> Origins {
        if expr.sort != Sort::Ref {
            return Origins::default();
        }
        Origins::of(expr, &|var| match variables.get(&var) {
            None if (var.0 as usize) < self.body.parameters => Origins::path(self.body.value(var)),
            known => known.cloned().unwrap_or_default(),
        })
    }

    fn write(&mut self, region: &Region, objects: &Origins) {
        let place = |object| Place { region: region.clone(), object, range: None };
        if objects.any {
            self.effects.frame.add(place(None));
        }
        objects.paths.iter().for_each(|path| self.effects.frame.add(place(Some(path.clone()))));
    }

    fn step(&mut self, action: &Action, is_in_model: bool, variables: &mut Variables) -> Result<()> {
        if !self.program.invariants().is_empty() {
            action.operands().into_iter().for_each(|operand| self.note_reads(operand));
        }
        self.effects.started.add(self.program, self.program.started_by(self.body, action)?);
        let result = match action {
            Action::Assign(_, value) => self.origins(value, variables),
            Action::New(..) | Action::CloneArray(..) => Origins::fresh(),
            Action::Write(region, keys, value) => {
                self.note_access(region);
                self.write(region, &keys.first().map_or_else(Origins::any, |object| self.origins(object, variables)));
                if self.origins(value, variables).may_be_old() {
                    self.effects.rebinds.insert(region.clone());
                }
                return Ok(());
            }
            Action::CopyArray(element, args) => {
                self.write(&Region::elements(element), &self.origins(&args[2], variables));
                return Ok(());
            }
            Action::Call(_, callee, args) => {
                let args: Vec<Origins> = args.iter().map(|arg| self.origins(arg, variables)).collect();
                self.call(callee, &args, is_in_model)?
            }
            Action::Opaque { .. } if !self.framed => {
                self.effects.include(&Effects::unknown(self.program));
                Origins::any()
            }
            _ => Origins::any(),
        };
        variables
            .extend(action.assigned().filter(|var| self.body.value(*var).sort == Sort::Ref).map(|var| (var, result)));
        Ok(())
    }

    fn call(&mut self, callee: &Callee, args: &[Origins], is_in_model: bool) -> Result<Origins> {
        let plan = self.program.plan(callee, None)?;
        let likely = if self.framed && is_in_model { self.program.likely_targets(&plan)? } else { None };
        let called = match likely {
            Some(targets) => targets.iter().map(&mut *self.lookup).fold(
                Effects { result: Origins::any(), ..Effects::default() },
                |mut all, target| {
                    all.include(&target);
                    all
                },
            ),
            None => self.program.effects_by(&plan, self.framed || self.program.is_always_framed(&plan), self.lookup)?,
        };
        self.effects.frame.everything |= called.frame.everything;
        for place in &called.frame.places {
            let objects =
                place.object.clone().map_or_else(Origins::any, |object| Origins::path(object).substituted(args));
            self.write(&place.region, &objects);
        }
        let method = plan.method();
        let on_this = args.first().is_some_and(|receiver| *receiver == Origins::path(Expr::var(Var(0), Sort::Ref)));
        let is_internal = on_this && (method.is_constructor() || is_helper(method) || is_compiler_helper(method));
        if !self.program.invariants().is_empty() && !self.program.has_visible_body(method) {
            self.note_contract(&plan.contract);
        }
        self.effects.exposes.extend(if is_internal { &called.exposes } else { &called.relies_on });
        self.effects.relies_on.extend(called.relies_on);
        self.effects.rebinds.extend(called.rebinds);
        self.effects.started.include(&called.started);
        self.effects.framed_by.extend(called.framed_by);
        Ok(called.result.substituted(args))
    }

    /// A lemma writes nothing, since it is never run. Its proof may count on class invariants all the same.
    fn note_reliance(&mut self, action: &Action) -> Result<()> {
        if let (Action::Call(_, callee, _), false) = (action, self.program.invariants().is_empty()) {
            let called = self.program.effects_by(&*self.program.plan(callee, None)?, true, self.lookup)?;
            self.effects.exposes.extend(&called.relies_on);
            self.effects.relies_on.extend(called.relies_on);
        }
        Ok(())
    }

    fn note_access(&mut self, region: &Region) {
        let invariants = self.program.invariants().iter().enumerate();
        self.effects.relies_on.extend(invariants.filter(|(_, each)| each.reads_field(region)).map(|(index, _)| index));
    }

    fn note_reads(&mut self, expr: &Expr) {
        expr.visit(&mut |part| {
            if let Op::Read(region) = &part.op {
                self.note_access(region);
            }
        });
    }

    /// A specification counts on what it reads, and on what the contracts that it uses were proved with.
    fn note_logic(&mut self, callee: &Callee) {
        let reliance = self.program.reliance_of(callee);
        self.effects.relies_on.extend(&reliance.invariants);
        for method in &reliance.contracts {
            self.effects.relies_on.extend(&(self.lookup)(method).relies_on);
        }
    }

    fn note_contract(&mut self, contract: &Contract) {
        let declarations = contract.declarations().filter(|declaration| !declaration.is_shipped());
        declarations.flat_map(Declaration::predicates).for_each(|each| self.note_logic(&predicate_callee(each)));
    }

    fn finish(self) -> Effects {
        stabilised(self.program, self.effects)
    }
}

/// A path through a field that may come to hold another old object could lead anywhere.
pub(super) fn stabilised(program: &Program, mut effects: Effects) -> Effects {
    let is_rebound = |region: &Region| {
        let is_fixed = matches!(region, Region::Field(field) | Region::Static(field) if program.is_fixed(field));
        effects.rebinds.contains(region) || effects.frame.everything && !is_fixed
    };
    let is_unstable = |path: &Expr| path.any(|part| matches!(&part.op, Op::Read(region) if is_rebound(region)));
    let mut frame = super::Frame { everything: effects.frame.everything, places: Vec::new() };
    for place in &effects.frame.places {
        frame.add(Place { object: place.object.clone().filter(|object| !is_unstable(object)), ..place.clone() });
    }
    if effects.result.paths.iter().any(is_unstable) {
        effects.result = Origins::any();
    }
    Effects { frame, ..effects }
}
