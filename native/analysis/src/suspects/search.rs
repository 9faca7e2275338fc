//! Finds where suspects are made, and spreads them through the verified code until nothing changes.

use super::{COLLECTION, Family, Holder, LIST, MAP, Suspects, Target};
use crate::Program;
use crate::mentions::methods_named;
use byteback_classfile::{ArrayKind, Instruction, MethodRef, Name, Signature, Type};
use byteback_contracts::{Declaration, Keeps};
use byteback_hierarchy::{MethodId, OBJECT, Result};
use byteback_languages::instructions;
use byteback_vimp::{Action, Body, Callee, End, Expr, Lambda, Op, Region, Sort, Var};
use rustc_hash::{FxHashMap, FxHashSet};

pub(super) fn suspects(program: &Program, family: Family) -> Suspects {
    let mut search = Search { program, family, found: Suspects::default(), sources: FxHashMap::default() };
    search.found.is_everywhere |= search.run().is_err();
    search.found
}

struct Search<'a> {
    program: &'a Program,
    family: Family,
    found: Suspects,
    sources: FxHashMap<(Name, Name, Name), bool>,
}

impl Search<'_> {
    fn run(&mut self) -> Result<()> {
        let (program, hierarchy) = (self.program, &self.program.hierarchy);
        for root in [COLLECTION, MAP] {
            let overriders = program.overriders(&hierarchy.class(root)?)?;
            let is_own = |name: &Name| self.is_in_family(name) && !hierarchy.is_system(name);
            self.found.is_everywhere |= overriders.iter().any(is_own);
        }
        let mut size = None;
        while !self.found.is_everywhere && size.replace(self.found.holders.len()) != Some(self.found.holders.len()) {
            for method in hierarchy.subjects.iter().flat_map(MethodId::all) {
                if self.may_meet(&method) {
                    self.follow(&method, &*program.lifted(&method)?);
                }
            }
        }
        Ok(())
    }

    fn is_in_family(&self, class: &str) -> bool {
        self.program.is_below(class, LIST) == (self.family == Family::Lists)
    }

    /// Whether a suspect of the family, or a view of one, can have the type.
    fn fits(&self, ty: &Type) -> bool {
        let is = |ancestor| matches!(ty, Type::Class(name) if self.program.is_below(name, ancestor));
        let is_other = if self.family == Family::Lists { is(MAP) || is("java/util/Set") } else { is(LIST) };
        self.program.is_container_type(ty) && !is_other
    }

    fn is_source(&mut self, named: &MethodRef) -> bool {
        let made = match &named.signature.result {
            None if &*named.name == "<init>" && self.program.hierarchy.is_system(&named.class) => &named.class,
            Some(Type::Class(class)) if class.starts_with("java/util/") => class,
            _ => return false,
        };
        let key = (named.class.clone(), named.name.clone(), named.signature.descriptor.clone());
        if let Some(known) = self.sources.get(&key) {
            return *known;
        }
        let (program, hierarchy) = (self.program, &self.program.hierarchy);
        let is_doubtful = || {
            let class = hierarchy.class(&named.class)?;
            let method = hierarchy.resolve_method(&class, named)?;
            let owner = &method.class.name;
            if !hierarchy.is_system(owner) || &**owner != "java/util/Collections" && !program.is_container(owner) {
                return Ok(false);
            }
            let contract = program.contracts.at_call(&method, &class)?;
            let mut shipped = contract.declarations().filter(|each| each.is_shipped()).peekable();
            Result::Ok(shipped.peek().is_none() || shipped.any(Declaration::makes_suspect))
        };
        let answer = program.is_container(made) && self.is_in_family(made) && is_doubtful().unwrap_or(true);
        self.sources.insert(key, answer);
        answer
    }

    fn holds(&self, holder: &Holder) -> bool {
        self.found.holders.contains(holder)
    }

    /// `None` for a call that does not link, and so runs nothing.
    fn target(&self, named: &MethodRef) -> Option<Target> {
        let hierarchy = &self.program.hierarchy;
        Some(Target::of(&hierarchy.resolve_method(&hierarchy.class(&named.class).ok()?, named).ok()?))
    }

    fn gives(&mut self, named: &MethodRef) -> bool {
        let may_give = !self.found.holders.is_empty() && named.signature.result.is_some();
        self.is_source(named) || may_give && self.target(named).is_some_and(|it| self.holds(&Holder::Result(it)))
    }

    fn is_given(&self, target: &Target, parameters: usize) -> bool {
        !self.found.holders.is_empty()
            && (0..=parameters).any(|index| self.holds(&Holder::Parameter(target.clone(), index)))
    }

    fn is_called_with_one(&self, lambda: &Lambda) -> bool {
        Target::all_of(lambda).any(|each| self.is_given(&each, lambda.instantiated.parameters.len()))
    }

    /// Whether the instruction may turn a plain `Object` into a suspect.
    fn uncovers(&self, instruction: &Instruction) -> bool {
        self.holds(&Holder::Anywhere)
            && match instruction {
                Instruction::CheckCast(ty) => self.fits(ty),
                Instruction::ArrayLoad(kind) => *kind == ArrayKind::Reference,
                Instruction::InvokeDynamic(site) => Lambda::made_at(site).is_some_and(|it| {
                    it.instantiated.parameters.iter().any(|ty| self.fits(ty)) || self.casts_result(&it)
                }),
                // Kotlin casts to a mutable collection by a call.
                Instruction::Invoke(_, named) => {
                    &*named.class == "kotlin/jvm/internal/TypeIntrinsics"
                        && named.signature.result.as_ref().is_some_and(|ty| self.fits(ty))
                }
                _ => false,
            }
    }

    /// Whether the lambda gives as a collection what its code gives as a plain `Object`, with no instruction for that.
    fn casts_result(&self, lambda: &Lambda) -> bool {
        lambda.instantiated.result.as_ref().is_some_and(|ty| self.fits(ty))
            && lambda.implementation.signature.result.as_ref().is_some_and(|ty| self.hides(ty))
    }

    /// Whether a library's method may give a view of a suspect that it is handed, or a copy with the same faults.
    fn may_show(&self, class: &str, name: &str, signature: &Signature) -> bool {
        !self.program.hierarchy.is_subject(class)
            && (name == "clone" || signature.result.as_ref().is_some_and(|ty| self.fits(ty)))
    }

    /// Whether the method may ask about a plain `Object` as a collection, as printing one does, without casting it.
    fn may_use_uncast(&self, method: &MethodId) -> bool {
        instructions(method).windows(2).any(|two| {
            let given = match &two[0] {
                Instruction::Invoke(_, named) if named.class.starts_with("byteback/specs/") => return true,
                Instruction::Invoke(_, named) => named.signature.result.as_ref(),
                Instruction::GetField(field) | Instruction::GetStatic(field) => Some(&field.ty),
                _ => None,
            };
            given == Some(&Type::class(OBJECT)) && !matches!(two[1], Instruction::CheckCast(_) | Instruction::Pop)
        })
    }

    fn may_meet(&mut self, method: &MethodId) -> bool {
        let (hierarchy, has_holders) = (&self.program.hierarchy, !self.found.holders.is_empty());
        method.has_body() && self.is_given(&Target::of(method), method.signature.parameters.len())
            || self.holds(&Holder::Anywhere) && self.may_use_uncast(method)
            || instructions(method).iter().any(|instruction| match instruction {
                Instruction::GetField(field) | Instruction::GetStatic(field) => {
                    has_holders && hierarchy.resolve_field(field).is_ok_and(|field| self.holds(&Holder::Field(field)))
                }
                Instruction::Invoke(_, named) => self.gives(named) || self.uncovers(instruction),
                Instruction::InvokeDynamic(site) => {
                    has_holders && Lambda::made_at(site).is_some_and(|lambda| self.is_called_with_one(&lambda))
                        || self.uncovers(instruction)
                        || methods_named(instruction).into_iter().any(|named| self.gives(named))
                }
                _ => self.uncovers(instruction),
            })
    }

    fn store(&mut self, holder: Holder, ty: &Type) {
        if self.fits(ty) {
            self.found.holders.insert(holder);
        } else if self.hides(ty) {
            self.found.holders.insert(Holder::Anywhere);
        }
    }

    /// Whether the type can hold a collection without saying so, as `Object` and `Serializable` can.
    fn hides(&self, ty: &Type) -> bool {
        let is_interface = |name| self.program.hierarchy.class(name).is_ok_and(|it| it.access.is_interface());
        matches!(ty, Type::Class(name) if &**name == OBJECT || is_interface(name))
            && !self.program.is_container_type(ty)
    }

    fn follow(&mut self, method: &MethodId, body: &Body) {
        self.found.methods.insert(method.clone());
        let is_given = |index: &usize| self.holds(&Holder::Parameter(Target::of(method), *index));
        let mut held: FxHashSet<Var> = (0..body.parameters).filter(is_given).map(|index| Var(index as u32)).collect();
        if instructions(method).iter().any(|instruction| self.uncovers(instruction)) {
            // Which variable is cast is not looked into, so only the parameters of collection types are spared.
            let types = method.argument_types();
            let is_open = |index: &usize| types.get(*index).is_none_or(|ty| !self.program.is_container_type(ty));
            let cast = (0..body.variables.len()).filter(is_open).map(|index| Var(index as u32));
            let uncovered: Vec<Var> = cast.filter(|var| is_untyped(body, *var)).collect();
            held.extend(uncovered);
        }
        let mut size = None;
        while size.replace(held.len()) != Some(held.len()) {
            body.statements().for_each(|statement| self.step(method, body, &statement.action, &mut held));
        }
        for block in &body.blocks {
            if let (End::Return(Some(value)), Some(ty)) = (&block.end, &method.signature.result)
                && self.is_suspect(value, &held)
            {
                self.store(Holder::Result(Target::of(method)), ty);
            }
        }
    }

    fn is_suspect(&self, value: &Expr, held: &FxHashSet<Var>) -> bool {
        value.sort == Sort::Ref
            && match &value.op {
                Op::Var(var) => held.contains(var),
                Op::Read(region) => {
                    self.found.may_be_in(region) || self.holds(&Holder::Anywhere) && self.hides(region.ty())
                }
                _ => value.args.iter().any(|arg| self.is_suspect(arg, held)),
            }
    }

    fn step(&mut self, method: &MethodId, body: &Body, action: &Action, held: &mut FxHashSet<Var>) {
        let is_handed = action.operands().into_iter().any(|operand| self.is_suspect(operand, held));
        match action {
            Action::Assign(var, _) if is_handed => _ = held.insert(*var),
            Action::Write(region, _, value) if self.is_suspect(value, held) => match region {
                Region::Field(field) | Region::Static(field) => self.store(Holder::Field(field.clone()), &field.ty),
                Region::Elements(_) => _ = self.found.holders.insert(Holder::Anywhere),
            },
            Action::Call(var, callee, args) => {
                let called = &callee.method;
                let (name, signature) = (called.name.clone(), called.signature.clone());
                let is_made = self.gives(&MethodRef { class: callee.class.clone(), name, signature });
                if is_made && called.is_constructor() {
                    let made = origins(body, &args[0]);
                    let may_be_own = method.is_constructor() && method.class.superclass.as_ref() == Some(&callee.class);
                    // A subclass's instances are not followed.
                    self.found.is_everywhere |= made.is_empty() || may_be_own && made.contains(&Var(0));
                    held.extend(made);
                }
                let is_shown = is_handed && self.hand_over(callee, args, held);
                held.extend(var.filter(|_| is_made || is_shown));
            }
            Action::Lambda(_, lambda, _) => self.connect(lambda, is_handed),
            Action::Opaque { result, .. } if is_handed => held.extend(result.as_ref().map(|result| result.0)),
            _ => {}
        }
    }

    /// Gives whether the result may be a view of the suspects among the arguments.
    fn hand_over(&mut self, callee: &Callee, args: &[Expr], held: &FxHashSet<Var>) -> bool {
        let (program, called) = (self.program, &callee.method);
        let plan = program.plan(callee, None).ok();
        let keeps = plan.and_then(|plan| plan.contract.declarations().find_map(|each| each.keeps));
        let is_view = keeps.is_some_and(|keeps| keeps != Keeps::Elements);
        for (index, (arg, ty)) in args.iter().zip(called.argument_types()).enumerate() {
            let is_kept = index >= usize::from(called.has_receiver() || is_view);
            if is_kept && self.is_suspect(arg, held) {
                self.store(Holder::Parameter(Target::of(called), index), &ty);
            }
        }
        is_view || keeps.is_none() && self.may_show(&called.class.name, &called.name, &called.signature)
    }

    fn connect(&mut self, lambda: &Lambda, has_captured: bool) {
        let code = &lambda.implementation;
        let is_given = has_captured
            || self.is_called_with_one(lambda)
            || self.holds(&Holder::Anywhere) && lambda.instantiated.parameters.iter().any(|ty| self.fits(ty));
        let Some(target) = self.target(code) else { return };
        for (index, ty) in code.signature.parameters.iter().enumerate().filter(|_| is_given) {
            // The implementation may or may not have a receiver.
            (index..=index + 1).for_each(|index| self.store(Holder::Parameter(target.clone(), index), ty));
        }
        let is_shown = is_given && self.may_show(&code.class, &code.name, &code.signature);
        if self.gives(code) || is_shown || self.holds(&Holder::Anywhere) && self.casts_result(lambda) {
            self.found.holders.insert(Holder::Anywhere);
            self.found.holders.extend(Target::all_of(lambda).map(Holder::Result));
        }
    }
}

/// The variable and all that it may be a copy of. A branch among a constructor's arguments copies the new object.
fn origins(body: &Body, value: &Expr) -> FxHashSet<Var> {
    let (mut found, mut size) = (FxHashSet::from_iter(value.as_var()), None);
    while size.replace(found.len()) != Some(found.len()) {
        for statement in body.statements() {
            if let Action::Assign(copy, from) = &statement.action
                && found.contains(copy)
            {
                found.extend(from.as_var());
            }
        }
    }
    found
}

/// Whether the variable is a parameter or the result of a call, of a type that says too little.
fn is_untyped(body: &Body, var: Var) -> bool {
    let is_its_call = |action: &Action| match action {
        Action::Call(Some(result), callee, _) if *result == var => {
            let says_enough = |name: &str| name.starts_with("java/util/") && name != "java/util/RandomAccess";
            !matches!(&callee.method.signature.result, Some(Type::Class(name)) if says_enough(name))
        }
        _ => false,
    };
    body.variables[var.0 as usize].sort == Sort::Ref
        && ((var.0 as usize) < body.parameters || body.statements().any(|statement| is_its_call(&statement.action)))
}
