//! Class invariants: which instances are open, that is, may be broken, and where they must be closed again.
//!
//! An instance that is not open is taken to hold its invariants whenever one of their fields is touched.

use super::exits::Way;
use crate::specs::{Budget, Invocation};
use crate::state::{Cell, Flag, HeapId};
use crate::{Builder, Command, GuessId};
use byteback_analysis::{Effects, Place};
use byteback_classfile::Type;
use byteback_hierarchy::{MethodId, Result, position, simple_name};
use byteback_model::{Finding, FindingKind, Position, Promise};
use byteback_vimp::{Expr, Region, Sort};

#[derive(Clone)]
struct Watched {
    invariant: usize,
    object: Expr,
    open: Flag,
    /// The code has had the instance in hand, so it may hold the arrays that the instance owns.
    seen: Flag,
}

/// The receiver of a constructor or private method, which may come and go with its invariants broken.
#[derive(Clone)]
struct Exempt {
    object: Expr,
    /// Set while nothing may be assumed of it, but for the invariants in `established`.
    doubted: Flag,
    /// For a constructor: the invariants that it proves, and whether other code may have got hold of the object.
    established: Vec<usize>,
    escaped: Option<Flag>,
}

#[derive(Default)]
pub struct Watch {
    watched: Vec<Watched>,
    exempt: Option<Exempt>,
    /// Set in inlined code that restores the invariants by its own proof, and while an invariant is evaluated.
    pub is_muted: bool,
    ever_opened: bool,
}

impl Watch {
    /// Whether every instance has held its invariants all along.
    pub fn is_quiet(&self) -> bool {
        !self.ever_opened && !self.is_muted
    }

    pub fn constructed(&self) -> Option<&Expr> {
        self.exempt.as_ref().filter(|exempt| exempt.escaped.is_some()).map(|exempt| &exempt.object)
    }
}

/// What may be open at a loop's head, each with the guess that it holds there all the same.
pub struct LoopWatch {
    open: Vec<(Watched, Expr, GuessId)>,
    not_escaped: Option<(Flag, GuessId)>,
}

fn is_helper(method: &MethodId) -> bool {
    method.has_receiver() && method.access.is_private() && !method.is_constructor()
}

impl Builder<'_> {
    fn is_watching(&self) -> bool {
        !self.duty.watch.is_muted && !self.program.invariants().is_empty()
    }

    fn watched(&mut self, invariant: usize, object: &Expr) -> Watched {
        let known =
            self.duty.watch.watched.iter().find(|each| each.invariant == invariant && each.object == *object).cloned();
        known.unwrap_or_else(|| {
            let watched =
                Watched { invariant, object: object.clone(), open: self.heaps.new_flag(), seen: self.heaps.new_flag() };
            self.duty.watch.watched.push(watched.clone());
            watched
        })
    }

    fn raise_flag(&mut self, flag: Flag, condition: &Expr) {
        let before = self.flag(flag);
        if before.or(condition) != before {
            self.set(Cell::Flag(flag), before.or(condition));
        }
    }

    fn open(&mut self, invariant: usize, object: &Expr, condition: &Expr) -> Result<()> {
        self.rely_on(invariant, object, self.heap)?;
        self.open_unseen(invariant, object, condition);
        Ok(())
    }

    fn open_unseen(&mut self, invariant: usize, object: &Expr, condition: &Expr) {
        let watched = self.watched(invariant, object);
        self.raise_flag(watched.open, condition);
        self.raise_flag(watched.seen, condition);
        self.duty.watch.ever_opened = true;
    }

    /// That an object holds the invariant, if it is an instance of the invariant's class.
    fn invariant_holds(&mut self, index: usize, object: &Expr, heap: HeapId) -> Result<Expr> {
        let invariant = &self.program.invariants()[index];
        let Ok(predicate) = &invariant.predicate else { return Ok(Expr::bool(true)) };
        let is_instance = self.instance_of(object, &Type::Class(invariant.class.name.clone()), heap)?;
        let invocation =
            Invocation { has_receiver: true, args: vec![object.clone()], entry: heap, budget: Budget::FULL };
        let was_muted = std::mem::replace(&mut self.duty.watch.is_muted, true);
        let holds = self.holds(predicate, &invocation, None);
        self.duty.watch.is_muted = was_muted;
        Ok(is_instance.implies(&holds?))
    }

    fn is_open(&mut self, invariant: usize, object: &Expr, heap: HeapId) -> Expr {
        let watched = self
            .duty
            .watch
            .watched
            .iter()
            .filter(|each| each.invariant == invariant)
            .map(|each| (each.open, each.object.clone()));
        let doubted = self.duty.watch.exempt.iter().filter(|exempt| !exempt.established.contains(&invariant));
        let flagged: Vec<(Flag, Expr)> =
            watched.chain(doubted.map(|exempt| (exempt.doubted, exempt.object.clone()))).collect();
        Expr::either(
            flagged.into_iter().map(|(flag, other)| self.value_in(heap, &Cell::Flag(flag)).and(&other.same(object))),
        )
    }

    fn rely_on(&mut self, invariant: usize, object: &Expr, heap: HeapId) -> Result<()> {
        let field = self.program.invariants()[invariant].fields.first().map(|field| Region::Field(field.clone()));
        self.note_about(std::slice::from_ref(object), |this, object| {
            let object = &object[0];
            let trigger = field.map_or(object.length(), |field| this.region_in(heap, &field).select(object));
            let is_closed = this.is_open(invariant, object, heap).not().and(&object.at_most(&this.newest(heap)));
            let holds =
                if is_closed.is_false() { Expr::bool(true) } else { this.invariant_holds(invariant, object, heap)? };
            Ok((trigger, is_closed.implies(&holds)))
        })
    }

    fn invariants_where(&self, test: impl Fn(&byteback_analysis::ClassInvariant) -> bool) -> Vec<usize> {
        self.program.invariants().iter().enumerate().filter(|(_, each)| test(each)).map(|(index, _)| index).collect()
    }

    /// Before a read of the object's field.
    pub(crate) fn rely_on_invariants(&mut self, region: &Region, object: &Expr, heap: HeapId) -> Result<()> {
        for invariant in self.invariants_where(|each| self.is_watching() && each.reads_field(region)) {
            self.rely_on(invariant, object, heap)?;
            if object.is_closed() && heap == self.heap {
                self.see(invariant, object);
            }
        }
        Ok(())
    }

    fn see(&mut self, invariant: usize, object: &Expr) {
        if !self.program.invariants()[invariant].owned.is_empty() {
            let seen = self.watched(invariant, object).seen;
            self.raise_flag(seen, &Expr::bool(true));
        }
    }

    pub(crate) fn before_write(&mut self, region: &Region, object: Option<&Expr>) -> Result<()> {
        if !self.is_watching() {
            return Ok(());
        }
        let exempt = self.duty.watch.exempt.as_ref().map(|exempt| exempt.object.clone());
        for invariant in self.invariants_where(|each| each.reads_field(region)) {
            if let Some(object) = object.or(exempt.as_ref()) {
                self.open(invariant, object, &Expr::bool(true))?;
            }
        }
        for watched in self.duty.watch.watched.clone() {
            if self.program.invariants()[watched.invariant].owned.contains(region) {
                let seen = self.flag(watched.seen);
                self.open(watched.invariant, &watched.object, &seen)?;
            }
        }
        Ok(())
    }

    pub(super) fn watch_own_instance(&mut self, method: &MethodId, args: &[Expr]) -> Result<()> {
        let Some(this) = args.first().filter(|_| method.has_receiver()) else { return Ok(()) };
        let own = self.program.invariants_of(&method.class)?;
        self.proof.has_obligations |= !own.is_empty() && !is_helper(method);
        if method.is_constructor() || is_helper(method) {
            let (doubted, escaped) = (self.heaps.new_flag(), method.is_constructor().then(|| self.heaps.new_flag()));
            let established = if method.is_constructor() { own.clone() } else { Vec::new() };
            self.duty.watch.exempt = Some(Exempt { object: this.clone(), doubted, established, escaped });
            self.duty.watch.ever_opened = !self.program.invariants().is_empty();
            self.raise_flag(doubted, &Expr::bool(true));
        }
        for invariant in own {
            self.see(invariant, this);
            if method.is_constructor() {
                self.open_unseen(invariant, this, &Expr::bool(true));
            } else {
                self.rely_on(invariant, this, self.heap)?;
            }
        }
        Ok(())
    }

    /// A value is stored, passed on or merged with another, so that it can no longer be followed.
    pub(crate) fn let_escape(&mut self, value: &Expr) {
        if let Some(Exempt { object, escaped: Some(escaped), .. }) = self.duty.watch.exempt.clone()
            && value.sort == Sort::Ref
            && value.any(|part| *part == object)
        {
            self.raise_flag(escaped, &Expr::bool(true));
        }
    }

    /// A new object does not hold its invariants yet, which matters to the constructor's own contract.
    pub(crate) fn before_construction(&mut self, callee: &MethodId, args: &[Expr]) -> Result<()> {
        if let Some(Type::Class(class)) = args.first().and_then(|object| self.exact_class(object))
            && callee.is_constructor()
            && self.is_watching()
        {
            for invariant in self.program.invariants_of(&self.program.hierarchy.class(class)?)? {
                self.open_unseen(invariant, &args[0], &Expr::bool(true));
            }
        }
        Ok(())
    }

    /// Closes the instances that the callee may count on, and opens those that it may leave broken.
    pub(crate) fn before_call(
        &mut self,
        callee: Option<&MethodId>,
        effects: &Effects,
        args: &[Expr],
        is_inlined: bool,
        at: &Position,
        name: &str,
    ) -> Result<()> {
        if !self.is_watching() {
            // A library's constructor that calls nothing back keeps its object to itself.
            args.iter().filter(|_| !is_inlined && !effects.relies_on.is_empty()).for_each(|arg| self.let_escape(arg));
            return Ok(());
        }
        let (is_constructor, is_private) =
            (callee.is_some_and(MethodId::is_constructor), callee.is_some_and(is_helper));
        let is_library = callee.is_some_and(|callee| self.program.hierarchy.is_system(&callee.class.name));
        let keeps_receiver = is_constructor && is_library && !effects.frame.everything;
        let passed = &args[usize::from(keeps_receiver)..];
        passed.iter().filter(|_| !is_inlined).for_each(|arg| self.let_escape(arg));
        for watched in
            self.duty.watch.watched.clone().into_iter().filter(|each| effects.relies_on.contains(&each.invariant))
        {
            let mut is_reachable = Expr::bool(true);
            if let Some(Exempt { object, escaped: Some(escaped), .. }) = self.duty.watch.exempt.clone() {
                is_reachable = Expr::either([
                    watched.object.same(&object).not(),
                    self.flag(escaped),
                    Expr::bool(passed.contains(&object)),
                ]);
            }
            let is_new = is_constructor && self.exact_class(&args[0]).is_some();
            let is_shielded = is_new
                || is_private && is_inlined
                || (is_constructor || is_private) && !effects.exposes.contains(&watched.invariant);
            if is_shielded && !args[1..].contains(&args[0]) {
                is_reachable = is_reachable.and(&watched.object.same(&args[0]).not());
            }
            let open = self.flag(watched.open);
            self.assert_closed(
                &watched,
                &open.and(&is_reachable),
                at,
                &format!("when {name} is called"),
                "this call may find it broken",
            )?;
            self.set(Cell::Flag(watched.open), self.graph.simplified(&open.and(&is_reachable.not())));
        }
        if let Some(Exempt { doubted, escaped: None, .. }) =
            self.duty.watch.exempt.clone().filter(|_| effects.frame.everything && !is_inlined)
        {
            self.set(Cell::Flag(doubted), Expr::bool(false));
        }
        if is_private && is_inlined {
            return Ok(());
        }
        self.open_for_callee(callee, effects, args)?;
        self.duty.watch.is_muted = is_inlined;
        Ok(())
    }

    fn open_for_callee(&mut self, callee: Option<&MethodId>, effects: &Effects, args: &[Expr]) -> Result<()> {
        let types = callee.map_or_else(|| args.iter().map(|arg| arg.sort.widest()).collect(), MethodId::argument_types);
        let is_library = callee.is_none_or(|callee| self.program.hierarchy.is_system(&callee.class.name));
        for &index in effects.relies_on.iter().filter(|_| !is_library) {
            let class = &self.program.invariants()[index].class;
            for (arg, ty) in args.iter().zip(&types) {
                let Type::Class(declared) = ty else { continue };
                let hierarchy = &self.program.hierarchy;
                if hierarchy.is_subclass(class, declared)? && !hierarchy.is_system(declared)
                    || hierarchy.is_subclass(&hierarchy.class(declared)?, &class.name)?
                {
                    self.rely_on(index, arg, self.heap)?;
                    self.see(index, arg);
                }
            }
        }
        for watched in self.duty.watch.watched.clone() {
            let invariant = &self.program.invariants()[watched.invariant];
            let writes = |region: &Region| {
                effects.frame.everything || effects.frame.places.iter().any(|place| place.region == *region)
            };
            if invariant.owned.iter().any(writes) {
                let is_passed = self.may_be_owned(&watched, args, &types).and(&self.flag(watched.seen));
                self.open(watched.invariant, &watched.object, &is_passed)?;
            }
        }
        // Code that has no proof of its own does not restore what it writes.
        if let Some(callee) = callee.filter(|callee| {
            is_library || is_helper(callee) || !self.program.has_visible_body(callee) && callee.access.is_native()
        }) {
            for index in self.invariants_where(|each| is_helper(callee) && self.program.may_leave_broken(callee, each))
            {
                self.open(index, &args[0], &Expr::bool(true))?;
            }
            for place in
                self.places(&effects.frame, &crate::specs::as_parameters(args))?.iter().filter(|_| !is_helper(callee))
            {
                for index in self.invariants_where(|each| each.reads_field(&place.region)) {
                    place.object.iter().try_for_each(|object| self.open(index, object, &Expr::bool(true)))?;
                }
            }
        }
        Ok(())
    }

    /// Whether one of the arguments may be, or be a view of, an array or collection that the instance owns.
    fn may_be_owned(&mut self, watched: &Watched, args: &[Expr], types: &[Type]) -> Expr {
        let invariant = &self.program.invariants()[watched.invariant];
        let owns_collections = invariant.owned.iter().any(|region| matches!(region, Region::Field(_)));
        let owns_rows = invariant.owned.contains(&Region::Elements(Sort::Ref.widest()));
        let mut is_owned = Expr::bool(false);
        for (arg, ty) in args.iter().zip(types).filter(|(arg, _)| arg.sort == Sort::Ref) {
            match ty {
                Type::Class(name)
                    if owns_collections
                        && name.starts_with("java/util/")
                        && !name.starts_with("java/util/function/") =>
                {
                    return Expr::bool(true);
                }
                Type::Array(_) if owns_rows => return Expr::bool(true),
                _ => {}
            }
            for field in invariant.fields.iter().filter(|field| Sort::of(&field.ty) == Sort::Ref) {
                let held = self.region_in(self.heap, &Region::Field(field.clone())).select(&watched.object);
                is_owned = is_owned.or(&Expr::all([arg.non_null(), held.same(arg), held.instance_of(&field.ty)]));
            }
        }
        is_owned
    }

    /// A constructor that returns has established its class's invariants. An object whose constructor threw is not used.
    pub(crate) fn after_call(&mut self, callee: &MethodId, args: &[Expr], has_returned: bool) -> Result<()> {
        if !callee.is_constructor() || !self.is_watching() || !has_returned && self.exact_class(&args[0]).is_none() {
            return Ok(());
        }
        for invariant in self.program.invariants_of(&callee.class)? {
            let open = self.watched(invariant, &args[0]).open;
            self.set(Cell::Flag(open), Expr::bool(false));
            if has_returned {
                self.rely_on(invariant, &args[0], self.heap)?;
            }
        }
        Ok(())
    }

    fn finding_for(&self, index: usize, at: &Position, moment: &str) -> Finding {
        let invariant = &self.program.invariants()[index];
        let class = simple_name(&invariant.class.name);
        let near =
            MethodId::all(&invariant.class).map(|method| method.position()).filter(|start| start.line.is_some()).min();
        let near = near.unwrap_or_else(|| position(&invariant.class, 0));
        Finding {
            subject: format!("{class} {}", invariant.name),
            promise: Some(Promise {
                near,
                member: class.to_owned(),
                annotation: "Invariant",
                predicate: Some(invariant.name.to_string()),
            }),
            ..Finding::new(
                FindingKind::ClassInvariant,
                at.clone(),
                format!("class invariant `{}` of `{class}` may not hold {moment}", invariant.name),
            )
        }
    }

    fn assert_closed(
        &mut self,
        watched: &Watched,
        is_owed: &Expr,
        at: &Position,
        moment: &str,
        label: &str,
    ) -> Result<()> {
        if !self.graph.simplified(is_owed).is_false() {
            let holds = is_owed.implies(&self.invariant_holds(watched.invariant, &watched.object, self.heap)?);
            let finding = Finding { label: label.to_owned(), ..self.finding_for(watched.invariant, at, moment) };
            self.assert(&holds, Vec::new(), || finding);
        }
        Ok(())
    }

    pub(super) fn restore_invariants(&mut self, ways: &[Way]) -> Result<()> {
        for watched in self.duty.watch.watched.clone() {
            let mut is_owed = self.flag(watched.open);
            if let Some(exempt) = &self.duty.watch.exempt
                && (ways[0].thrown.is_some() || !exempt.established.contains(&watched.invariant))
            {
                is_owed = is_owed.and(&watched.object.same(&exempt.object).not());
            }
            if !is_owed.is_false() {
                let holds = is_owed.implies(&self.invariant_holds(watched.invariant, &watched.object, self.heap)?);
                let findings: Vec<Finding> = ways
                    .iter()
                    .map(|way| {
                        self.finding_for(
                            watched.invariant,
                            &way.position,
                            &format!("when {} {}", self.duty.name, way.action()),
                        )
                    })
                    .collect();
                for (way, finding) in ways.iter().zip(findings) {
                    let label = way.finding(finding.kind, "", String::new()).label;
                    self.assert_aside(&way.taken.implies(&holds), Vec::new(), || Finding { label, ..finding })?;
                }
            }
        }
        Ok(())
    }

    /// Opens what the loop is known to write. Any other instance must be closed again by the end of each iteration.
    pub(crate) fn open_for_loop(&mut self, everything: bool, places: &[Place]) -> Result<LoopWatch> {
        let mut watch = LoopWatch { open: Vec::new(), not_escaped: None };
        if !self.is_watching() {
            return Ok(watch);
        }
        places.iter().try_for_each(|place| self.before_write(&place.region, place.object.as_ref()))?;
        if self.root.has_receiver() && (everything || places.iter().any(|place| place.object.is_none())) {
            for watched in self.duty.watch.watched.clone() {
                let seen = self.flag(watched.seen);
                self.open(watched.invariant, &watched.object, &seen)?;
            }
        }
        for watched in self.duty.watch.watched.clone() {
            let open = self.flag(watched.open);
            if !open.is_false() {
                let (guess, holds) =
                    (self.new_guess(), self.invariant_holds(watched.invariant, &watched.object, self.heap)?);
                self.check_guess(guess, &open.implies(&holds))?;
                watch.open.push((watched, open, guess));
            }
        }
        if let Some(escaped) = self.duty.watch.exempt.as_ref().and_then(|exempt| exempt.escaped) {
            let (guess, has_escaped) = (self.new_guess(), self.flag(escaped));
            self.check_guess(guess, &has_escaped.not())?;
            self.forget(Cell::Flag(escaped));
            watch.not_escaped = Some((escaped, guess));
        }
        Ok(watch)
    }

    fn loop_guesses(&mut self, watch: &LoopWatch) -> Result<Vec<(GuessId, Expr)>> {
        let mut guesses: Vec<_> =
            watch.not_escaped.iter().map(|(escaped, guess)| (*guess, self.flag(*escaped).not())).collect();
        for (watched, open, guess) in &watch.open {
            guesses.push((*guess, open.implies(&self.invariant_holds(watched.invariant, &watched.object, self.heap)?)));
        }
        Ok(guesses)
    }

    pub(crate) fn assume_for_loop(&mut self, watch: &LoopWatch) -> Result<()> {
        self.loop_guesses(watch)?
            .into_iter()
            .for_each(|(guess, holds)| self.graph.emit(Command::AssumeGuess(guess, holds)));
        Ok(())
    }

    pub(crate) fn close_for_loop(&mut self, watch: &LoopWatch, at: &Position) -> Result<()> {
        for (watched, ..) in &watch.open {
            self.rely_on(watched.invariant, &watched.object, self.heap)?;
        }
        self.loop_guesses(watch)?.iter().try_for_each(|(guess, holds)| self.check_guess(*guess, holds))?;
        for watched in self.duty.watch.watched.clone() {
            let same = watch.open.iter().filter(|(at_head, ..)| at_head.invariant == watched.invariant);
            let stays_open =
                Expr::either(same.map(|(at_head, open, _)| open.and(&at_head.object.same(&watched.object))));
            let is_owed = self.flag(watched.open).and(&stays_open.not());
            self.assert_closed(
                &watched,
                &is_owed,
                at,
                "at the end of an iteration",
                "each iteration must restore the instances that it changes",
            )?;
        }
        Ok(())
    }
}
