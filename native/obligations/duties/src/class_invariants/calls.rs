//! What a call may count on, and what it may leave broken.

use super::{ClassInvariants, Exempt, invariants_where, is_helper};
use byteback_analysis::Effects;
use byteback_classfile::Type;
use byteback_execution::Call;
use byteback_hierarchy::{MethodId, Result};
use byteback_logic::{Logic, Watched, as_parameters};
use byteback_state::Cell;
use byteback_vimp::{Expr, Region, Sort};

impl ClassInvariants {
    /// A value is stored, passed on or merged with another, so that it can no longer be followed.
    pub(super) fn let_escape(&self, logic: &mut Logic, value: &Expr) {
        if let Some(Exempt { object, escaped: Some(escaped), .. }) = self.exempt.clone()
            && value.sort == Sort::Ref
            && value.any(|part| *part == object)
        {
            logic.state.raise_flag(escaped, &Expr::bool(true));
        }
    }

    /// A new object does not hold its invariants yet, which matters to the constructor's own contract.
    pub(super) fn before_construction(&self, logic: &mut Logic, callee: &MethodId, args: &[Expr]) -> Result<()> {
        if let Some(Type::Class(class)) = args.first().and_then(|object| logic.state.exact_class(object))
            && callee.is_constructor()
            && logic.is_watching()
        {
            for invariant in logic.program.invariants_of(&logic.program.hierarchy.class(class)?)? {
                logic.open_unseen(invariant, &args[0], &Expr::bool(true));
            }
        }
        Ok(())
    }

    /// Closes the instances that the callee may count on, and opens those that it may leave broken.
    pub(super) fn before_call(&self, logic: &mut Logic, call: &Call, is_inlined: bool) -> Result<()> {
        let Call { callee, name, args, effects, at, .. } = *call;
        if !logic.is_watching() {
            // A library's constructor that calls nothing back keeps its object to itself.
            args.iter()
                .filter(|_| !is_inlined && !effects.relies_on.is_empty())
                .for_each(|arg| self.let_escape(logic, arg));
            return Ok(());
        }
        let (is_constructor, is_private) =
            (callee.is_some_and(MethodId::is_constructor), callee.is_some_and(is_helper));
        let is_library = callee.is_some_and(|callee| logic.program.hierarchy.is_system(&callee.class.name));
        let keeps_receiver = is_constructor && is_library && !effects.frame.everything;
        let passed = &args[usize::from(keeps_receiver)..];
        passed.iter().filter(|_| !is_inlined).for_each(|arg| self.let_escape(logic, arg));
        for watched in logic.all_watched().into_iter().filter(|each| effects.relies_on.contains(&each.invariant)) {
            let mut is_reachable = Expr::bool(true);
            if let Some(Exempt { object, escaped: Some(escaped), .. }) = self.exempt.clone() {
                is_reachable = Expr::either([
                    watched.object.same(&object).not(),
                    logic.state.flag(escaped),
                    Expr::bool(passed.contains(&object)),
                ]);
            }
            let is_new = is_constructor && logic.state.exact_class(&args[0]).is_some();
            let is_shielded = is_new
                || is_private && is_inlined
                || (is_constructor || is_private) && !effects.exposes.contains(&watched.invariant);
            if is_shielded && !args[1..].contains(&args[0]) {
                is_reachable = is_reachable.and(&watched.object.same(&args[0]).not());
            }
            let open = logic.state.flag(watched.open);
            self.assert_closed(
                logic,
                &watched,
                &open.and(&is_reachable),
                at,
                &format!("when {name} is called"),
                "this call may find it broken",
            )?;
            logic.state.set(Cell::Flag(watched.open), logic.state.simplified(&open.and(&is_reachable.not())));
        }
        if let Some(Exempt { doubted, escaped: None, .. }) =
            self.exempt.clone().filter(|_| effects.frame.everything && !is_inlined)
        {
            logic.state.set(Cell::Flag(doubted), Expr::bool(false));
        }
        if is_private && is_inlined {
            return Ok(());
        }
        self.open_for_callee(logic, callee, effects, args)?;
        logic.mute(is_inlined);
        Ok(())
    }

    fn open_for_callee(
        &self,
        logic: &mut Logic,
        callee: Option<&MethodId>,
        effects: &Effects,
        args: &[Expr],
    ) -> Result<()> {
        let types = callee.map_or_else(|| args.iter().map(|arg| arg.sort.widest()).collect(), MethodId::argument_types);
        let is_library = callee.is_none_or(|callee| logic.program.hierarchy.is_system(&callee.class.name));
        for &index in effects.relies_on.iter().filter(|_| !is_library) {
            let class = &logic.program.invariants()[index].class;
            for (arg, ty) in args.iter().zip(&types) {
                let Type::Class(declared) = ty else { continue };
                let hierarchy = &logic.program.hierarchy;
                if hierarchy.is_subclass(class, declared)? && !hierarchy.is_system(declared)
                    || hierarchy.is_subclass(&hierarchy.class(declared)?, &class.name)?
                {
                    logic.rely_on(index, arg, logic.state.heap())?;
                    logic.see(index, arg);
                }
            }
        }
        for watched in logic.all_watched() {
            let invariant = &logic.program.invariants()[watched.invariant];
            let writes = |region: &Region| {
                effects.frame.everything || effects.frame.places.iter().any(|place| place.region == *region)
            };
            if invariant.owned.iter().any(writes) {
                let is_passed = self.may_be_owned(logic, &watched, args, &types).and(&logic.state.flag(watched.seen));
                logic.open(watched.invariant, &watched.object, &is_passed)?;
            }
        }
        // Code that has no proof of its own does not restore what it writes.
        if let Some(callee) = callee.filter(|callee| {
            is_library || is_helper(callee) || !logic.program.has_visible_body(callee) && callee.access.is_native()
        }) {
            for index in invariants_where(logic.program, |each| {
                is_helper(callee) && logic.program.may_leave_broken(callee, each)
            }) {
                logic.open(index, &args[0], &Expr::bool(true))?;
            }
            for place in logic.places(&effects.frame, &as_parameters(args))?.iter().filter(|_| !is_helper(callee)) {
                for index in invariants_where(logic.program, |each| each.reads_field(&place.region)) {
                    place.object.iter().try_for_each(|object| logic.open(index, object, &Expr::bool(true)))?;
                }
            }
        }
        Ok(())
    }

    /// Whether one of the arguments may be, or be a view of, an array or collection that the instance owns.
    pub(super) fn may_be_owned(&self, logic: &mut Logic, watched: &Watched, args: &[Expr], types: &[Type]) -> Expr {
        let invariant = &logic.program.invariants()[watched.invariant];
        let owns_collections = invariant.owned.iter().any(|region| matches!(region, Region::Field(_)));
        let owns_rows = invariant.owned.contains(&Region::Elements(Sort::Ref.widest()));
        let mut is_owned = Expr::bool(false);
        for (arg, ty) in args.iter().zip(types).filter(|(arg, _)| arg.sort == Sort::Ref) {
            if owns_collections && logic.program.is_collection(ty) || owns_rows && matches!(ty, Type::Array(_)) {
                return Expr::bool(true);
            }
            for field in invariant.fields.iter().filter(|field| Sort::of(&field.ty) == Sort::Ref) {
                let held =
                    logic.state.region_in(logic.state.heap(), &Region::Field(field.clone())).select(&watched.object);
                is_owned = is_owned.or(&Expr::all([arg.non_null(), held.same(arg), held.instance_of(&field.ty)]));
            }
        }
        is_owned
    }

    /// A constructor that returns has established its class's invariants. If it threw, its object is not used.
    pub(super) fn after_call(
        &self,
        logic: &mut Logic,
        callee: &MethodId,
        args: &[Expr],
        has_returned: bool,
    ) -> Result<()> {
        if !callee.is_constructor()
            || !logic.is_watching()
            || !has_returned && logic.state.exact_class(&args[0]).is_none()
        {
            return Ok(());
        }
        for invariant in logic.program.invariants_of(&callee.class)? {
            let open = logic.watched(invariant, &args[0]).open;
            logic.state.set(Cell::Flag(open), Expr::bool(false));
            if has_returned {
                logic.rely_on(invariant, &args[0], logic.state.heap())?;
            }
        }
        Ok(())
    }
}
