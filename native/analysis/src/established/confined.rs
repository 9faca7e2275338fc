//! What holds of a collection that a private field keeps to itself, going by all that its nest does with it.

use super::stored::{Site, new_class, sites};
use crate::{CallPlan, MAP, Program, holds_no_objects};
use byteback_classfile::{Instruction, Name, Type};
use byteback_contracts::Keeps;
use byteback_hierarchy::{FieldId, MethodId};
use byteback_languages::instructions;
use byteback_vimp::{Action, Body, Callee, End, Expr, Op, Region, Sort, Var};
use rustc_hash::FxHashMap;

/// The methods of a collection, an iterator or an entry that put nothing in, and give no way to.
const PASSIVE: &str = "ceiling ceilingKey clear contains containsAll containsKey containsValue element empty first \
    firstKey floor floorKey forEach get getFirst getKey getLast getOrDefault getValue hasNext hashCode higher higherKey \
    indexOf isEmpty last lastIndexOf lastKey lower lowerKey next peek peekFirst peekLast poll pollFirst pollLast pop \
    remove removeAll removeFirst removeIf removeLast retainAll size sort stream toArray toString";
/// These put in their last argument.
const STORING: &str = "add addFirst addLast offer offerFirst offerLast push put putIfAbsent replace set";
/// These put in what a function gives, unless that is null.
const COMPUTING: &str = "compute computeIfAbsent computeIfPresent merge";
/// These move elements about between calls of a comparator or of `equals`.
const REARRANGING: &str = "removeAll retainAll sort";
/// The static methods that only read, or rearrange, their first argument.
const READING: &str = "copyOf frequency max min reverse shuffle sort swap";

fn is_among(names: &str, method: &MethodId) -> bool {
    names.split_whitespace().any(|name| name == &*method.name)
}

/// It speaks of the values of a map, and of the elements of any other collection.
#[derive(Clone, Debug)]
pub struct Confined {
    pub is_map: bool,
    pub has_no_null: bool,
    /// The one class that those have which are not null.
    pub class: Option<Name>,
    /// Not even a view of it gets out.
    pub is_unseen: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Itself,
    /// Of the keys or the values, or an iterator. Nothing can be put in through one.
    View,
    Entries,
    Entry,
}

struct Survey<'a> {
    program: &'a Program,
    field: &'a FieldId,
    found: Confined,
    /// Of each value that is put in.
    classes: Vec<Option<Name>>,
    is_concurrent: bool,
    /// Whether the method at hand is ever run.
    is_run: bool,
    /// The methods that take elements out.
    removers: Vec<MethodId>,
    /// Whether it is rearranged in a way that calls back, and whether a parameter may be what is called.
    rearranging: Option<bool>,
}

impl Program {
    pub fn confined(&self, field: &FieldId) -> Option<Confined> {
        self.established.confined.get_or(field, || {
            let is_candidate = field.access.is_private() && self.is_container_type(&field.ty);
            let nest = self.nest(&field.class).filter(|_| is_candidate && self.is_hidden(field))?;
            let found = Confined { is_map: false, has_no_null: true, class: None, is_unseen: true };
            let mut survey = Survey {
                program: self,
                field,
                found,
                classes: Vec::new(),
                is_concurrent: false,
                is_run: true,
                removers: Vec::new(),
                rearranging: None,
            };
            let names_it = |instruction: &Instruction| match instruction {
                Instruction::GetField(named)
                | Instruction::PutField(named)
                | Instruction::GetStatic(named)
                | Instruction::PutStatic(named) => self.may_name(named, field),
                _ => false,
            };
            for user in nest.iter().filter(|user| instructions(user).iter().any(names_it)) {
                survey.look_at(user, &*self.lifted(user).ok()?)?;
            }
            // A concurrent set hands itself to the argument of `equals`, also from behind a read-only view.
            (survey.found.is_unseen || !survey.is_concurrent).then_some(())?;
            (survey.found.is_unseen || !survey.found.is_map || !self.may_unwrap_entries()).then_some(())?;
            // A callback that empties an `ArrayList` while it is rearranged leaves null among the elements.
            if let Some(is_by_parameter) = survey.rearranging
                && survey.removers.iter().any(|remover| is_by_parameter || self.may_be_called_back(remover))
            {
                survey.found.has_no_null = false;
            }
            let class = survey.classes.first().cloned().flatten();
            Some(Confined {
                class: class.filter(|_| survey.classes.windows(2).all(|two| two[0] == two[1])),
                ..survey.found
            })
        })
    }
}

type Roles = FxHashMap<Var, Role>;

impl Survey<'_> {
    fn is_field(&self, region: &Region) -> bool {
        matches!(region, Region::Field(field) | Region::Static(field) if field == self.field)
    }

    fn role(&self, value: &Expr, roles: &Roles) -> Option<Role> {
        match &value.op {
            _ if value.sort != Sort::Ref => None,
            Op::Var(var) => roles.get(var).copied(),
            Op::Read(region) => self.is_field(region).then_some(Role::Itself),
            Op::ClassOf => None,
            _ => value.args.iter().find_map(|arg| self.role(arg, roles)),
        }
    }

    /// `None` if a variable has two.
    fn roles(&self, body: &Body) -> Option<Roles> {
        let (mut roles, mut size) = (Roles::default(), None);
        while size.replace(roles.len()) != Some(roles.len()) {
            for statement in body.statements() {
                let given = match &statement.action {
                    Action::Write(region, _, value) if self.is_field(region) => value.as_var().zip(Some(Role::Itself)),
                    // What is stored in the field was in other variables before.
                    Action::Assign(var, value) if roles.get(var) == Some(&Role::Itself) && value.as_var().is_some() => {
                        value.as_var().zip(Some(Role::Itself))
                    }
                    Action::Assign(var, value) => Some(*var).zip(self.role(value, &roles)),
                    Action::Call(Some(var), callee, args) if callee.method.has_receiver() => {
                        Some(*var).zip(match (self.role(&args[0], &roles), &*callee.method.name) {
                            (Some(Role::Itself), "entrySet") | (Some(Role::Entries), "iterator") => Some(Role::Entries),
                            (Some(Role::Entries), "next") => Some(Role::Entry),
                            (Some(_), "iterator" | "keySet" | "values") => Some(Role::View),
                            _ => None,
                        })
                    }
                    _ => None,
                };
                if let Some((var, role)) = given {
                    (*roles.entry(var).or_insert(role) == role).then_some(())?;
                }
            }
        }
        Some(roles)
    }

    /// `None` if the collection may get to code that can change it.
    fn look_at(&mut self, method: &MethodId, body: &Body) -> Option<()> {
        let (program, roles) = (self.program, &self.roles(body)?);
        self.is_run = !program.is_only_logic(method);
        for (site, action) in sites(body) {
            match action {
                Action::Assign(..) | Action::Check(..) | Action::Known(_) | Action::Overflow(_) | Action::Owed(..) => {}
                // It runs unless it is erased, and only logic has no effects.
                Action::Ghost(..)
                    if body.ghost_calls.iter().all(|it| program.definitions_behind(&it.callee).is_ok()) => {}
                Action::Write(region, _, value) if self.is_field(region) => {
                    let class = new_class(body, site, value).filter(|class| class.starts_with("java/util/"))?;
                    self.is_concurrent |= class.starts_with("java/util/concurrent/");
                    self.found.is_map = program.is_below(&class, MAP);
                }
                Action::Call(_, callee, args) => {
                    let is_on_this = method.has_receiver()
                        && callee.method.is_constructor()
                        && new_class(body, site, &args[0]).is_none();
                    self.call(body, site, callee, args, roles, is_on_this)?;
                    if args.first().is_some_and(|first| self.role(first, roles).is_some()) {
                        self.note_moves(method, &callee.method);
                    }
                }
                other => {
                    other.operands().into_iter().all(|operand| self.role(operand, roles).is_none()).then_some(())?
                }
            }
        }
        let stays = |end: &End| end.operand().is_none_or(|value| self.role(value, roles).is_none());
        body.order.iter().all(|block| stays(&body.blocks[*block].end)).then_some(())
    }

    fn note_moves(&mut self, caller: &MethodId, callee: &MethodId) {
        if ["clear", "poll", "pop", "remove", "retain"].iter().any(|verb| callee.name.starts_with(verb)) {
            self.removers.push(caller.clone());
        }
        if is_among(REARRANGING, callee) && !self.program.is_below(&callee.class.name, "java/util/Set") {
            let is_by_parameter = !caller.signature.parameters.iter().all(holds_no_objects);
            *self.rearranging.get_or_insert(false) |= is_by_parameter;
        }
    }

    fn call(
        &mut self,
        body: &Body,
        site: Site,
        callee: &Callee,
        args: &[Expr],
        roles: &Roles,
        is_on_this: bool,
    ) -> Option<()> {
        let (program, method) = (self.program, &callee.method);
        let held: Vec<Option<Role>> = args.iter().map(|arg| self.role(arg, roles)).collect();
        let is_library = method.class.name.starts_with("java/util/") || method.class.name.starts_with("java/lang/");
        let gives_object = method.signature.result.as_ref().is_some_and(|ty| Sort::of(ty) == Sort::Ref);
        let is_alone = held.iter().flatten().count() == 1;
        // Running logic may still call back, and so show the collection to a user's `equals`.
        let is_harmless = |plan: &CallPlan| program.is_logic(plan) && (!self.is_run || program.is_always_framed(plan));
        let is_logic = || program.plan(callee, None).is_ok_and(|plan| is_harmless(&plan));
        match held[..] {
            _ if held.iter().all(Option::is_none) => {}
            _ if !is_library => (!gives_object && is_logic()).then_some(())?,
            _ if !is_alone => return None,
            [Some(Role::Itself), ..] if method.is_constructor() => {
                let is_setting = |ty: &Type| {
                    Sort::of(ty) != Sort::Ref
                        || ["java/util/Comparator", "java/lang/Class"].map(Type::class).contains(ty)
                };
                if !method.signature.parameters.iter().all(is_setting) {
                    self.store_anything();
                }
            }
            [Some(Role::Entries), ..] if method.has_receiver() => {
                is_among("hasNext isEmpty iterator next remove size", method).then_some(())?;
            }
            [Some(_), ..] if method.has_receiver() => match args.last() {
                _ if is_among(PASSIVE, method) => {}
                // A ConcurrentHashMap's `keySet` with an argument can put that in.
                _ if is_among("entrySet iterator keySet values", method) && args.len() == 1 => {}
                Some(value) if is_among(STORING, method) => {
                    self.found.has_no_null &= program.is_plainly_present(body, site, value);
                    self.classes.push(new_class(body, site, value));
                }
                Some(function) if is_among(COMPUTING, method) => {
                    self.classes.push(self.made_by(body, function).filter(|_| &*method.name != "merge"));
                }
                _ if is_among("addAll putAll replaceAll setValue", method) => self.store_anything(),
                _ => return None,
            },
            [None, Some(Role::Itself | Role::View)] if method.is_constructor() => {
                let contract = program.contracts.of(method).ok()?;
                let copies = contract.declarations().any(|each| each.keeps == Some(Keeps::Elements));
                (!is_on_this && copies).then_some(())?;
            }
            [Some(Role::Itself | Role::View), ..] if is_among(READING, method) => {}
            [Some(Role::Itself | Role::View)] if method.name.starts_with("unmodifiable") => {
                self.found.is_unseen = false
            }
            _ => return None,
        }
        Some(())
    }

    fn store_anything(&mut self) {
        self.found.has_no_null = false;
        self.classes.push(None);
    }

    /// The class of the new object that a lambda always gives.
    fn made_by(&self, body: &Body, function: &Expr) -> Option<Name> {
        let mut makers = body
            .statements()
            .filter(|each| each.action.assigned().is_some() && each.action.assigned() == function.as_var());
        let (Action::Lambda(_, lambda, _), None) = (&makers.next()?.action, makers.next()) else { return None };
        let (hierarchy, code) = (&self.program.hierarchy, &lambda.implementation);
        let method = hierarchy.resolve_method(&hierarchy.class(&code.class).ok()?, code).ok()?;
        if lambda.dispatch.is_none() {
            return Some(code.class.clone());
        }
        let is_certain = self.program.has_visible_body(&method) && !method.is_overridable();
        let body = is_certain.then(|| self.program.lifted(&method).ok())??;
        let mut classes = body.order.iter().filter_map(|id| match &body.blocks[*id].end {
            End::Return(Some(value)) => Some(new_class(&body, (*id, body.blocks[*id].statements.len()), value)),
            _ => None,
        });
        let first = classes.next()??;
        classes.all(|other| other.as_ref() == Some(&first)).then_some(first)
    }
}
