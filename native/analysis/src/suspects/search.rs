//! Finds where suspects are made, and spreads them through the verified code until nothing changes.

use super::{COLLECTION, Family, Holder, LIST, MAP, Suspects, Target};
use crate::Program;
use crate::mentions::methods_named;
use byteback_classfile::{ArrayKind, Instruction, MethodRef, Name, Signature, Type};
use byteback_contracts::Declaration;
use byteback_hierarchy::{MethodId, OBJECT, Result};
use byteback_languages::instructions;
use byteback_vimp::Lambda;
use rustc_hash::FxHashMap;

pub(super) fn suspects(program: &Program, family: Family) -> Suspects {
    let mut search = Search { program, family, found: Suspects::default(), sources: FxHashMap::default() };
    search.found.is_everywhere |= search.run().is_err();
    search.found
}

pub(super) struct Search<'a> {
    pub program: &'a Program,
    family: Family,
    pub found: Suspects,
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
            for method in hierarchy.subjects().iter().flat_map(MethodId::all) {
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
    pub fn fits(&self, ty: &Type) -> bool {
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

    pub fn holds(&self, holder: &Holder) -> bool {
        self.found.holders.contains(holder)
    }

    /// `None` for a call that does not link, and so runs nothing.
    pub fn target(&self, named: &MethodRef) -> Option<Target> {
        let hierarchy = &self.program.hierarchy;
        Some(Target::of(&hierarchy.resolve_method(&hierarchy.class(&named.class).ok()?, named).ok()?))
    }

    pub fn gives(&mut self, named: &MethodRef) -> bool {
        let may_give = !self.found.holders.is_empty() && named.signature.result.is_some();
        self.is_source(named) || may_give && self.target(named).is_some_and(|it| self.holds(&Holder::Result(it)))
    }

    fn is_given(&self, target: &Target, parameters: usize) -> bool {
        !self.found.holders.is_empty()
            && (0..=parameters).any(|index| self.holds(&Holder::Parameter(target.clone(), index)))
    }

    pub fn is_called_with_one(&self, lambda: &Lambda) -> bool {
        Target::all_of(lambda).any(|each| self.is_given(&each, lambda.instantiated.parameters.len()))
    }

    /// Whether the instruction may turn a plain `Object` into a suspect.
    pub fn uncovers(&self, instruction: &Instruction) -> bool {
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
    pub fn casts_result(&self, lambda: &Lambda) -> bool {
        lambda.instantiated.result.as_ref().is_some_and(|ty| self.fits(ty))
            && lambda.implementation.signature.result.as_ref().is_some_and(|ty| self.hides(ty))
    }

    /// Whether a library's method may give a view of a suspect that it is handed, or a copy with the same faults.
    pub fn may_show(&self, class: &str, name: &str, signature: &Signature) -> bool {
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

    pub fn store(&mut self, holder: Holder, ty: &Type) {
        if self.fits(ty) {
            self.found.holders.insert(holder);
        } else if self.hides(ty) {
            self.found.holders.insert(Holder::Anywhere);
        }
    }

    /// Whether the type can hold a collection without saying so, as `Object` and `Serializable` can.
    pub fn hides(&self, ty: &Type) -> bool {
        let is_interface = |name| self.program.hierarchy.class(name).is_ok_and(|it| it.access.is_interface());
        matches!(ty, Type::Class(name) if &**name == OBJECT || is_interface(name))
            && !self.program.is_container_type(ty)
    }
}
