//! The statements that carry out a plan, in the order in which the interpreter did.

use crate::helpers::Helper;
use crate::literals::{primitive, quoted, string};
use crate::members::{Term, list};
use crate::names::Names;
use byteback_classfile::{Class, Instruction, Name, Type};
use byteback_confirm::{Answer, Call, Form, Input, InputId, Plan, Reply, Step};
use byteback_hierarchy::{Hierarchy, MethodId, OBJECT, STRING, simple_name};
use byteback_interpreter::Value;
use byteback_languages::instructions;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

/// A longer array gets only the elements that are not 0 or null.
const MAX_LISTED: usize = 12;

pub struct Java<'a> {
    pub names: Names<'a>,
    pub lines: Vec<String>,
    pub helpers: BTreeSet<Helper>,
    pub inputs: BTreeMap<InputId, Term>,
    /// The inputs that are used twice, and so need a variable.
    pub shared: BTreeSet<InputId>,
}

impl<'a> Java<'a> {
    pub fn new(names: Names<'a>) -> Java<'a> {
        Java { names, lines: Vec::new(), helpers: BTreeSet::new(), inputs: BTreeMap::new(), shared: BTreeSet::new() }
    }

    pub fn helper(&mut self, helper: Helper) -> &'static str {
        self.helpers.insert(helper);
        self.helpers.extend(helper.needs());
        helper.name()
    }

    pub fn literal(&mut self, ty: &Type, value: Value) -> Term {
        if matches!(value, Value::Ref(_)) {
            Term::null()
        } else {
            Term::tight(primitive(ty, value, &mut |it| self.names.of_class(it)), ty)
        }
    }

    pub fn declare(&mut self, name: &str, value: Term) -> Term {
        let (ty, name) = (self.names.nameable(&value.ty.unwrap_or(Type::class(OBJECT))), self.names.variable(name));
        let declared = self.names.of(&ty);
        self.lines.push(format!("{declared} {name} = {};", value.text));
        Term::tight(name, &ty)
    }

    /// What comes before the arguments of the call under test.
    pub fn prepare(&mut self, plan: &Plan) {
        self.shared
            .extend(plan.inputs().iter().filter_map(|it| if let Form::Same(id) = it.form { Some(id) } else { None }));
        let (hierarchy, is_for_reader) = (&self.names.program.hierarchy, self.names.is_for_reader);
        self.lines.extend((is_for_reader && !plan.has_asserts).then(|| "// with assertions disabled".to_owned()));
        for class in &plan.initialised {
            if !is_for_reader && !class.access.is_enum() || initialiser_looks_out(hierarchy, class) {
                let (name, loader) = (quoted(&class.name.replace('/', ".")), self.names.of_class("java/lang/Class"));
                self.lines.push(format!("{loader}.forName({name});"));
            }
        }
        plan.steps.iter().for_each(|step| self.step(None, step));
    }

    pub fn call_under_test(&mut self, call: &Call) -> Term {
        let args = self.arguments(call);
        self.invocation(&call.method, args)
    }

    fn arguments(&mut self, call: &Call) -> Vec<Term> {
        let names = call.method.argument_names();
        let names = &names[names.len() - call.args.len()..];
        call.args.iter().zip(names).map(|(arg, name)| self.input(arg, name)).collect()
    }

    fn step(&mut self, object: Option<&Term>, step: &Step) {
        let line = match step {
            Step::Set(field, value) => {
                let value = self.input(value, &field.name);
                self.assignment(object.cloned(), field, value)
            }
            Step::Call(call) => {
                let args = object.cloned().into_iter().chain(self.arguments(call)).collect();
                Java::statement(&self.invocation(&call.method, args))
            }
        };
        self.lines.push(line);
    }

    /// What has effects or an identity gets a variable, so that it is made once, and in its turn.
    pub fn input(&mut self, input: &Input, name: &str) -> Term {
        let is_telling = name != "this" && name.strip_prefix("arg").is_none_or(|rest| rest.parse::<u8>().is_err());
        let name = |ty: &str| if is_telling && name.len() > 1 { name.to_owned() } else { simple_name(ty).to_owned() };
        let term = match &input.form {
            Form::Null => Term::null(),
            Form::Primitive(value) => self.literal(&input.ty.erasure().unwrap_or(Type::Int), *value),
            Form::Text(text) => Term::tight(string(text), &Type::class(STRING)),
            Form::CopyOfText(text) => {
                let made = format!("new {}({})", self.names.of_class(STRING), string(text));
                self.declare(&name("text"), Term::tight(made, &Type::class(STRING)))
            }
            Form::Array(ty, elements) => self.array(ty, elements, &name("array")),
            Form::Same(earlier) => self.inputs.get(earlier).cloned().unwrap_or(Term::null()),
            Form::Constant(field) if field.access.is_enum() => self.read(None, field),
            Form::Constant(field) => {
                let constant = self.read(None, field);
                self.declare(&name(&field.class.name), constant)
            }
            Form::Made(made) => {
                let maker = &made.call.method;
                let object = self.call_under_test(&made.call);
                let is_value = !maker.is_constructor() && self.names.program.hierarchy.in_jdk(&maker.class.name);
                if is_value && !self.shared.contains(&input.id) {
                    object
                } else {
                    let object = self.declare(&name(&made.ty.name), object);
                    self.inputs.insert(input.id, object.clone());
                    made.steps.iter().for_each(|step| self.step(Some(&object), step));
                    object
                }
            }
            Form::StandIn(interface, answers) => {
                let object = self.stand_in(interface, answers);
                self.declare(&name(interface), object)
            }
        };
        self.inputs.insert(input.id, term.clone());
        term
    }

    fn array(&mut self, ty: &Type, elements: &[Input], name: &str) -> Term {
        let Type::Array(element) = ty else { return Term::null() };
        let values: Vec<Term> = elements.iter().map(|each| self.input(each, "this")).collect();
        if self.names.can_name(ty) && values.len() <= MAX_LISTED {
            let values: Vec<Term> = values.into_iter().map(|each| self.assignable(each, element)).collect();
            return self.declare(name, Term::tight(format!("{{{}}}", list(&values)), ty));
        }
        let made = if self.names.can_name(ty) {
            Term::tight(format!("new {}", self.names.of(ty).replacen("[]", &format!("[{}]", values.len()), 1)), ty)
        } else {
            let (class, objects) = (self.class_of(element), Type::Array(Type::class(OBJECT).into()));
            let made = Term::tight(
                format!("{}.newInstance({class}, {})", self.names.of_class("java/lang/reflect/Array"), values.len()),
                &Type::class(OBJECT),
            );
            self.cast(made, &objects)
        };
        let (array, blank) = (self.declare(name, made), self.literal(element, Value::default_of(element)));
        for (index, value) in values.into_iter().enumerate().filter(|(_, value)| value.text != blank.text) {
            let value = self.assignable(value, element);
            self.lines.push(format!("{}[{index}] = {};", array.text, value.text));
        }
        array
    }

    fn stand_in(&mut self, interface: &Name, answers: &[Answer]) -> Term {
        let (ty, mut parts) = (Type::Class(interface.clone()), Vec::new());
        for Answer { method, reply } in answers {
            let reply = match reply {
                Reply::Throws => None,
                Reply::Returns(None) => Some(Term::null()),
                Reply::Returns(Some(input)) => {
                    self.shared.insert(input.id);
                    Some(self.input(input, &method.name))
                }
            };
            parts.push((method, reply));
        }
        if self.names.is_for_reader {
            let each: Vec<String> = parts.iter().map(|(method, reply)| told(method, reply.as_ref(), answers)).collect();
            return Term::tight(format!("new {}() {{ {} }}", self.names.of(&ty), each.join(" ")), &ty);
        }
        let mut args = vec![self.class_of(&ty)];
        for (method, reply) in parts {
            let throws = format!("{}.class", self.names.of_class("java/lang/RuntimeException"));
            args.extend([
                quoted(&format!("{}/{}", method.name, method.signature.parameters.len())),
                reply.map_or(throws, |it| it.text),
            ]);
        }
        let proxy = Term::tight(format!("{}({})", self.helper(Helper::StandIn), args.join(", ")), &Type::class(OBJECT));
        self.cast(proxy, &ty)
    }
}

/// Whether it names another class of the users', so that the moment at which it runs may matter.
fn initialiser_looks_out(hierarchy: &Hierarchy, class: &Arc<Class>) -> bool {
    let is_other = |name: &Name| *name != class.name && !hierarchy.is_system(name);
    let looks_out = |instruction: &Instruction| match instruction {
        Instruction::GetStatic(field) | Instruction::PutStatic(field) => is_other(&field.class),
        Instruction::Invoke(_, callee) => is_other(&callee.class),
        _ => false,
    };
    MethodId::all(class).filter(|it| it.is_initialiser()).any(|it| instructions(&it).iter().any(looks_out))
}

/// A method of a stand-in, in short. Overloads differ in their numbers of parameters.
fn told(method: &MethodId, reply: Option<&Term>, all: &[Answer]) -> String {
    let count = method.signature.parameters.len();
    let is_overloaded = all.iter().any(|it| it.method.name == method.name && it.method != *method);
    let parameters = if is_overloaded || count == 0 { vec!["_"; count].join(", ") } else { "...".to_owned() };
    let head = format!("{}({parameters})", method.name);
    match reply {
        None => format!("{head} {{ throw new RuntimeException(); }}"),
        Some(_) if method.signature.result.is_none() => format!("{head} {{}}"),
        Some(value) => format!("{head} {{ return {}; }}", value.text),
    }
}
