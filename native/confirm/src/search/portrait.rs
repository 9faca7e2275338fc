//! Runs a plan once more, to say what its input is.

use super::{FUEL_OF_RUN, Runner};
use crate::has_namesake;
use crate::monitor::Monitor;
use crate::{Form, Plan, Shown, Witness};
use byteback_classfile::Type;
use byteback_hierarchy::{FieldId, STRING, is_value_class, simple_name};
use byteback_interpreter::{Machine, NULL, Object, Run, Stop, Value};
use byteback_vimp::Sort;
use std::collections::VecDeque;

const MAX_VALUES: usize = 24;
const MAP: &str = "java/util/Map";

pub fn witness(runner: &mut Runner, mut plan: Plan, finding: usize) -> Option<Witness> {
    let (monitor, mut values, mut statics) = (runner.monitor.clone(), Vec::new(), Vec::new());
    (runner.fuel, runner.fuel_of_run) = (usize::MAX, 4 * FUEL_OF_RUN.1);
    runner.machine.feedback.fields.clear();
    runner.run(&mut plan, &mut |_, _| Ok(()))?;
    let read = runner.machine.feedback.fields.clone();
    monitor.is_telling.set(true);
    let shown = plan.clone();
    let mut painter =
        Painter { monitor: &monitor, plan: &shown, read: &read, names: Vec::new(), pending: VecDeque::new() };
    let hits = runner.run(&mut plan, &mut |machine, args| {
        values = painter.input(machine, args)?;
        Ok(())
    });
    monitor.is_telling.set(false);
    let hit = hits?.into_iter().find(|hit| hit.finding == finding)?;
    let (machine, stood_in) = (&mut runner.machine, monitor.stood_in());
    let farthest_index = machine.farthest_index();
    machine.fuel = FUEL_OF_RUN.1;
    for (name, ty, value) in hit.values {
        let Ok(shown) = painter.value(machine, &name, &ty, value) else { continue };
        match values.iter().find(|(known, _)| *known == name) {
            Some((_, Shown::Primitive(_, known))) if known.bits() == value.bits() => {}
            Some(_) => values.push((format!("{name} (now)"), shown)),
            None => values.push((name, shown)),
        }
    }
    // Another test may have changed them.
    machine.reset();
    for field in read
        .iter()
        .filter(|it| {
            it.access.is_static() && !it.access.is_final() && machine.program.hierarchy.is_subject(&it.class.name)
        })
        .cloned()
        .collect::<Vec<_>>()
    {
        let value = machine.load_static(&field).ok().filter(|it| it.bits().is_some() && it.object().is_none());
        statics.extend(value.map(|value| (field, value)));
    }
    Some(Witness {
        plan,
        values,
        path: hit.path,
        cause: hit.cause,
        stood_in,
        check: hit.check,
        statics,
        farthest_index,
    })
}

struct Painter<'a> {
    monitor: &'a Monitor,
    plan: &'a Plan,
    read: &'a [FieldId],
    names: Vec<(Object, String)>,
    /// The objects whose fields are still to be shown.
    pending: VecDeque<(Object, String)>,
}

impl Painter<'_> {
    fn input(&mut self, machine: &mut Machine, args: &[Value]) -> Run<Vec<(String, Shown)>> {
        (self.names, self.pending) = Default::default();
        let (method, mut values) = (&self.plan.call.method, Vec::new());
        let skipped = usize::from(method.is_constructor());
        let parameters = method.argument_names().into_iter().zip(method.argument_types()).skip(skipped);
        let mut roots: Vec<_> = parameters.zip(args).map(|((name, ty), value)| (name, ty, *value)).collect();
        for field in self.read.iter().filter(|it| it.access.is_static() && !it.access.is_final()) {
            if machine.is_initialised(&field.class) {
                roots.push((format!("{field:?}"), field.ty.clone(), machine.load_static(field)?));
            }
        }
        loop {
            for (name, ty, value) in roots.drain(..) {
                match self.value(machine, &name, &ty, value) {
                    Ok(Shown::Object(own, true)) if name == "this" && own == ty => {}
                    Ok(shown) => values.push((name, shown)),
                    Err(Stop::Wants(class)) => return Err(Stop::Wants(class)),
                    Err(_) => {}
                }
            }
            let Some((object, name)) = self.pending.pop_front().filter(|_| values.len() < MAX_VALUES) else {
                return Ok(values);
            };
            for field in self.read.iter().filter(|it| !it.access.is_static()) {
                let value = machine.load_field(Value::Ref(object), field)?;
                let path = || match machine.type_of(object) {
                    Type::Class(own) if has_namesake(machine.program, own, field) => {
                        format!("(({}) {name}).{}", simple_name(&field.class.name), field.name)
                    }
                    _ => format!("{name}.{}", field.name),
                };
                roots.extend(value.bits().map(|_| (path(), field.ty.clone(), value)));
            }
        }
    }

    fn value(&mut self, machine: &mut Machine, name: &str, ty: &Type, value: Value) -> Run<Shown> {
        value.bits().ok_or(Stop::Unknown)?;
        let Some(object) = value.object() else {
            return Ok(if value == NULL && Sort::of(ty) == Sort::Ref {
                Shown::Null
            } else {
                Shown::Primitive(ty.clone(), value)
            });
        };
        let (own, hierarchy) = (machine.type_of(object).clone(), &machine.program.hierarchy);
        if let Some(shown) = self.plain_value(machine, &own, value)? {
            return Ok(shown);
        }
        if let Some((_, known)) = self.names.iter().find(|(known, _)| *known == object) {
            return Ok(Shown::Named(known.clone()));
        }
        self.names.push((object, name.to_owned()));
        let parts =
            |painter: &mut Self, machine: &mut Machine, ty: &Type, all: Vec<Value>, name: &dyn Fn(usize) -> String| {
                all.into_iter()
                    .enumerate()
                    .map(|(at, each)| painter.value(machine, &name(at), ty, each))
                    .collect::<Run<Vec<_>>>()
            };
        match &own {
            Type::Array(element) => {
                let elements = machine.elements(value).unwrap_or_default().to_vec();
                Ok(Shown::Array(own.clone(), parts(self, machine, element, elements, &|at| format!("{name}[{at}]"))?))
            }
            Type::Class(class) if hierarchy.is_system(class) && machine.is_plain(object) => {
                if let Some((held, is_map)) = held_by(machine, value)? {
                    let part = |at: usize| if is_map { format!("{name}[{}]", at / 2) } else { format!("{name}[{at}]") };
                    let shown = if is_map { Shown::Map } else { Shown::Collection };
                    return Ok(shown(own.clone(), parts(self, machine, &own, held, &part)?));
                }
                let is_whole = |id: &u32| {
                    self.plan.inputs().iter().any(|it| it.id == *id && matches!(&it.form, Form::Made(made) if made.call.args.iter().all(|arg| matches!(arg.form, Form::Primitive(_) | Form::Text(_) | Form::Null))))
                };
                Ok(self.monitor.input_for(value).filter(is_whole).map_or(Shown::Object(own, true), Shown::Input))
            }
            _ => {
                self.pending.push_back((object, name.to_owned()));
                Ok(Shown::Object(own, machine.is_plain(object)))
            }
        }
    }

    /// A string, a box or an enum's constant.
    fn plain_value(&self, machine: &mut Machine, own: &Type, value: Value) -> Run<Option<Shown>> {
        let Type::Class(name) = own else { return Ok(None) };
        let hierarchy = &machine.program.hierarchy;
        let field = |class: &str, name: &str| FieldId::find(&hierarchy.class(class).ok()?, |it| &*it.name == name);
        let class = hierarchy.class(name)?;
        Ok(if &**name == STRING {
            Some(Shown::Text(machine.text_of(value).ok_or(Stop::Unknown)?))
        } else if let Some(field) = field(name, "value").filter(|_| is_value_class(name)) {
            Some(Shown::Primitive(field.ty.clone(), machine.load_field(value, &field)?))
        } else if let Some(field) = field("java/lang/Enum", "name").filter(|_| class.access.is_enum()) {
            let declaring = class.superclass.as_ref().filter(|it| &***it != "java/lang/Enum").unwrap_or(name);
            let text = machine.load_field(value, &field).ok().and_then(|it| machine.text_of(it)).unwrap_or_default();
            Some(Shown::Named(format!("{}.{}", simple_name(declaring), String::from_utf16_lossy(&text))))
        } else {
            None
        })
    }
}

/// The elements of a collection, or the keys and values of a map.
fn held_by(machine: &mut Machine, holder: Value) -> Run<Option<(Vec<Value>, bool)>> {
    if machine.is_instance(holder, &Type::class(MAP))? != Some(true) {
        return Ok(machine.contents(holder)?.map(|all| (all, false)));
    }
    let mut view = |name, descriptor| {
        let view = machine.call_named(MAP, name, descriptor, &[holder])?;
        machine.contents(view)
    };
    let both = view("keySet", "()Ljava/util/Set;")?.zip(view("values", "()Ljava/util/Collection;")?);
    Ok(both.map(|(keys, values)| (keys.into_iter().zip(values).flat_map(<[Value; 2]>::from).collect(), true)))
}
