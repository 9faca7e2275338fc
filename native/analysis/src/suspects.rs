//! Follows the collections that verified code makes and that cannot be trusted, such as a sublist, which goes stale, or
//! a map with a comparator. Every other collection is assumed to keep its interface's contract.
//!
//! Methods are told apart only by name and descriptor, and the order of statements is ignored.

use crate::Program;
use crate::mentions::methods_named;
use byteback_classfile::{ArrayKind, Instruction, MethodRef, Name, Signature, Type};
use byteback_contracts::{Declaration, Keeps};
use byteback_hierarchy::{MethodId, OBJECT, Result};
use byteback_languages::instructions;
use byteback_vimp::{Action, Body, Callee, End, Expr, Lambda, Op, Region, Sort, Var};
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::OnceLock;

pub const COLLECTION: &str = "java/util/Collection";
pub const LIST: &str = "java/util/List";
pub const MAP: &str = "java/util/Map";

/// A view of a list is never a set or a map, so the two are followed apart.
#[derive(Clone, Copy, PartialEq)]
pub enum Family {
    Lists,
    Others,
}

#[derive(Clone, PartialEq, Eq, Hash)]
enum Holder {
    /// With the receiver as 0.
    Parameter(Name, Name, usize),
    Result(Name, Name),
    Field(Name),
    /// Arrays, collections, and all else that holds a plain `Object`. What comes out of those is cast first.
    Anywhere,
}

fn parameter(name: &Name, signature: &Signature, index: usize) -> Holder {
    Holder::Parameter(name.clone(), signature.descriptor.clone(), index)
}

fn result(name: &Name, signature: &Signature) -> Holder {
    Holder::Result(name.clone(), signature.descriptor.clone())
}

/// Where the suspects of one family may be.
#[derive(Default)]
pub struct Suspects {
    /// Verified code has a class of its own in the family, of which any other object may be a view.
    is_everywhere: bool,
    holders: FxHashSet<Holder>,
    methods: FxHashSet<MethodId>,
}

impl Suspects {
    pub fn exist(&self) -> bool {
        self.is_everywhere || !self.methods.is_empty() || !self.holders.is_empty()
    }

    pub fn are_met_by(&self, method: &MethodId) -> bool {
        self.is_everywhere || self.methods.contains(method)
    }

    fn may_hold(&self, holder: &Holder, ty: &Type) -> bool {
        self.is_everywhere || self.holders.contains(if *ty == Type::class(OBJECT) { &Holder::Anywhere } else { holder })
    }

    pub fn may_be_argument(&self, method: &MethodId, index: usize) -> bool {
        self.may_hold(&parameter(&method.name, &method.signature, index), &method.argument_types()[index])
    }

    pub fn may_be_in(&self, region: &Region) -> bool {
        match region {
            Region::Field(field) | Region::Static(field) => {
                self.may_hold(&Holder::Field(field.name.clone()), &field.ty)
            }
            Region::Elements(_) => self.may_hold(&Holder::Anywhere, &Type::class(OBJECT)),
        }
    }
}

#[derive(Default)]
pub(crate) struct Tables {
    families: [OnceLock<Suspects>; 2],
}

impl Program {
    pub fn suspects(&self, family: Family) -> &Suspects {
        self.suspects.families[family as usize].get_or_init(|| {
            let mut search =
                Search { program: self, family, found: Suspects::default(), sources: FxHashMap::default() };
            search.found.is_everywhere |= search.run().is_err();
            search.found
        })
    }

    /// Whether a variable of the type can be used as a collection or a map without a cast.
    pub fn is_container_type(&self, ty: &Type) -> bool {
        matches!(ty, Type::Class(name) if &**name == "java/lang/Iterable" || self.is_container(name))
    }

    pub(crate) fn is_container(&self, class: &str) -> bool {
        self.is_below(class, COLLECTION) || self.is_below(class, MAP)
    }

    pub(crate) fn is_below(&self, class: &str, ancestor: &str) -> bool {
        self.hierarchy.class(class).and_then(|class| self.hierarchy.is_subclass(&class, ancestor)).unwrap_or(false)
    }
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
            None if &*named.name == "<init>" && named.class.starts_with("java/util/") => &named.class,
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

    fn gives(&mut self, named: &MethodRef) -> bool {
        self.is_source(named) || !self.found.holders.is_empty() && self.holds(&result(&named.name, &named.signature))
    }

    /// Whether the instruction may turn a plain `Object` into a suspect.
    fn uncovers(&self, instruction: &Instruction) -> bool {
        self.holds(&Holder::Anywhere)
            && match instruction {
                Instruction::CheckCast(ty) => self.fits(ty),
                Instruction::ArrayLoad(kind) => *kind == ArrayKind::Reference,
                Instruction::InvokeDynamic(site) => {
                    Lambda::made_at(site).is_some_and(|it| it.instantiated.parameters.iter().any(|ty| self.fits(ty)))
                }
                _ => false,
            }
    }

    fn may_meet(&mut self, method: &MethodId) -> bool {
        let has_holders = !self.found.holders.is_empty();
        let is_given = |this: &Self, name: &Name, signature: &Signature| {
            has_holders && (0..=signature.parameters.len()).any(|index| this.holds(&parameter(name, signature, index)))
        };
        method.has_body() && is_given(self, &method.name, &method.signature)
            || instructions(method).iter().any(|instruction| match instruction {
                Instruction::GetField(field) | Instruction::GetStatic(field) => {
                    has_holders && self.holds(&Holder::Field(field.name.clone()))
                }
                Instruction::Invoke(_, named) => self.gives(named),
                Instruction::InvokeDynamic(site) => {
                    let is_called = |it: Lambda| it.signatures.iter().any(|each| is_given(self, &it.name, each));
                    has_holders && Lambda::made_at(site).is_some_and(is_called)
                        || self.uncovers(instruction)
                        || methods_named(instruction).into_iter().any(|named| self.gives(named))
                }
                _ => self.uncovers(instruction),
            })
    }

    fn store(&mut self, holder: Holder, ty: &Type) {
        if self.fits(ty) {
            self.found.holders.insert(holder);
        } else if *ty == Type::class(OBJECT) || matches!(ty, Type::Class(name) if self.is_unrelated_interface(name)) {
            self.found.holders.insert(Holder::Anywhere);
        }
    }

    /// Such as `Serializable`.
    fn is_unrelated_interface(&self, name: &str) -> bool {
        !self.program.is_container(name) && self.program.hierarchy.class(name).is_ok_and(|it| it.access.is_interface())
    }

    fn follow(&mut self, method: &MethodId, body: &Body) {
        self.found.methods.insert(method.clone());
        let is_given = |index: &usize| self.holds(&parameter(&method.name, &method.signature, *index));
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
            body.statements().for_each(|statement| self.step(method, &statement.action, &mut held));
        }
        for block in &body.blocks {
            if let (End::Return(Some(value)), Some(ty)) = (&block.end, &method.signature.result)
                && self.is_suspect(value, &held)
            {
                self.store(result(&method.name, &method.signature), ty);
            }
        }
    }

    fn is_suspect(&self, value: &Expr, held: &FxHashSet<Var>) -> bool {
        value.sort == Sort::Ref
            && match &value.op {
                Op::Var(var) => held.contains(var),
                Op::Read(region) => self.found.may_be_in(region),
                _ => value.args.iter().any(|arg| self.is_suspect(arg, held)),
            }
    }

    fn step(&mut self, method: &MethodId, action: &Action, held: &mut FxHashSet<Var>) {
        let is_handed = action.operands().into_iter().any(|operand| self.is_suspect(operand, held));
        match action {
            Action::Assign(var, _) if is_handed => _ = held.insert(*var),
            Action::Write(region, _, value) if self.is_suspect(value, held) => match region {
                Region::Field(field) | Region::Static(field) => {
                    self.store(Holder::Field(field.name.clone()), &field.ty)
                }
                Region::Elements(_) => _ = self.found.holders.insert(Holder::Anywhere),
            },
            Action::Call(var, callee, args) => {
                let called = &callee.method;
                let (name, signature) = (called.name.clone(), called.signature.clone());
                let is_made = self.gives(&MethodRef { class: callee.class.clone(), name, signature });
                if is_made && called.is_constructor() {
                    let made = args[0].as_var();
                    // A subclass's instances are not followed.
                    self.found.is_everywhere |= made.is_none_or(|made| made == Var(0) && method.has_receiver());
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
                self.store(parameter(&called.name, &called.signature, index), &ty);
            }
        }
        let may_show = keeps.is_none() && called.signature.result.as_ref().is_some_and(|ty| self.fits(ty));
        is_view || may_show && !program.hierarchy.is_subject(&called.class.name)
    }

    fn connect(&mut self, lambda: &Lambda, has_captured: bool) {
        let code = &lambda.implementation;
        let is_called = |each: &Signature| {
            (0..=each.parameters.len()).any(|index| self.holds(&parameter(&lambda.name, each, index)))
        };
        let is_given = has_captured
            || lambda.signatures.iter().any(|each| is_called(each))
            || self.holds(&Holder::Anywhere) && lambda.instantiated.parameters.iter().any(|ty| self.fits(ty));
        for (index, ty) in code.signature.parameters.iter().enumerate().filter(|_| is_given) {
            // The implementation may or may not have a receiver.
            (index..=index + 1).for_each(|index| self.store(parameter(&code.name, &code.signature, index), ty));
        }
        let may_show = is_given && !self.program.hierarchy.is_subject(&code.class);
        if self.gives(code) || may_show && code.signature.result.as_ref().is_some_and(|ty| self.fits(ty)) {
            self.found.holders.insert(Holder::Anywhere);
            self.found.holders.extend(lambda.signatures.iter().map(|each| result(&lambda.name, each)));
        }
    }
}

/// Whether the variable is a parameter or the result of a call, of a type that says too little.
fn is_untyped(body: &Body, var: Var) -> bool {
    let is_its_call = |action: &Action| match action {
        Action::Call(Some(result), callee, _) if *result == var => {
            !matches!(&callee.method.signature.result, Some(Type::Class(name)) if name.starts_with("java/util/"))
        }
        _ => false,
    };
    body.variables[var.0 as usize].sort == Sort::Ref
        && ((var.0 as usize) < body.parameters || body.statements().any(|statement| is_its_call(&statement.action)))
}
