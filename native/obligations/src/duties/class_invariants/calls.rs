//! What a call may count on, and what it may leave broken.

use super::{Exempt, Watched, is_helper};
use crate::Builder;
use crate::specs::as_parameters;
use crate::state::Cell;
use byteback_analysis::{Effects, is_collection};
use byteback_classfile::Type;
use byteback_hierarchy::{MethodId, Result};
use byteback_model::Position;
use byteback_vimp::{Expr, Region, Sort};

impl Builder<'_> {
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
            for place in self.places(&effects.frame, &as_parameters(args))?.iter().filter(|_| !is_helper(callee)) {
                for index in self.invariants_where(|each| each.reads_field(&place.region)) {
                    place.object.iter().try_for_each(|object| self.open(index, object, &Expr::bool(true)))?;
                }
            }
        }
        Ok(())
    }

    /// Whether one of the arguments may be, or be a view of, an array or collection that the instance owns.
    pub(super) fn may_be_owned(&mut self, watched: &Watched, args: &[Expr], types: &[Type]) -> Expr {
        let invariant = &self.program.invariants()[watched.invariant];
        let owns_collections = invariant.owned.iter().any(|region| matches!(region, Region::Field(_)));
        let owns_rows = invariant.owned.contains(&Region::Elements(Sort::Ref.widest()));
        let mut is_owned = Expr::bool(false);
        for (arg, ty) in args.iter().zip(types).filter(|(arg, _)| arg.sort == Sort::Ref) {
            if owns_collections && is_collection(ty) || owns_rows && matches!(ty, Type::Array(_)) {
                return Expr::bool(true);
            }
            for field in invariant.fields.iter().filter(|field| Sort::of(&field.ty) == Sort::Ref) {
                let held = self.region_in(self.heap, &Region::Field(field.clone())).select(&watched.object);
                is_owned = is_owned.or(&Expr::all([arg.non_null(), held.same(arg), held.instance_of(&field.ty)]));
            }
        }
        is_owned
    }

    /// A constructor that returns has established its class's invariants. If it threw, its object is not used.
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
}
