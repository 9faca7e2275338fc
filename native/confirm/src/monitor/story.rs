//! Tells a run in the source's terms: the way that it takes, and why it throws.

use byteback_analysis::is_generated;
use byteback_classfile::Type;
use byteback_hierarchy::{position, type_name};
use byteback_interpreter::{Event, Frame, Machine, Object, Value};
use byteback_model::{Check, Position};
use byteback_vimp::{Action, End, Expr, Op, Region, Sort};

/// The last ones say most.
const MAX_STEPS: usize = 10;

#[derive(Default)]
pub struct Story {
    /// Each with how often it was taken.
    steps: Vec<(Position, String, usize)>,
    causes: Vec<(Object, String)>,
    /// Why the JVM is about to throw.
    pending: Option<String>,
    depth: usize,
    /// The depth of the initialiser that is running, which is not part of the way.
    hidden: Option<usize>,
}

impl Story {
    pub fn follow(&mut self, machine: &mut Machine, frame: &Frame, event: &Event) {
        let (routine, block) = (frame.routine, &frame.routine.body.blocks[frame.block]);
        match event {
            Event::Entry => {
                self.hidden = self.hidden.or(routine.method.is_initialiser().then_some(self.depth));
                self.depth += 1;
            }
            Event::Exit(_) => {
                self.depth = self.depth.saturating_sub(1);
                self.hidden.take_if(|hidden| *hidden == self.depth);
            }
            Event::Implicit(check, holds) => self.pending = Some(why(machine, frame, *check, holds)),
            _ => {}
        }
        let words = match event {
            Event::Edge(target) if frame.statement < block.statements.len() || matches!(block.end, End::Throw(_)) => {
                let handler = block.handlers.iter().find(|it| it.target == *target && !it.passes_on);
                handler.map(|_| format!("goes to the handler at line {}", first_line(frame, *target)))
            }
            Event::Edge(target) if matches!(*routine.body.end_of(frame.block), End::If(..) | End::Switch(..)) => {
                Some(first_line(frame, *target))
                    .filter(|line| *line != frame.line)
                    .map(|line| format!("goes on at line {line}"))
            }
            Event::Call(callee, _) => {
                let is_users =
                    machine.program.hierarchy.is_subject(&callee.method.class.name) && !is_generated(&callee.method);
                is_users.then(|| format!("calls `{}`", callee.method.qualified_name()))
            }
            Event::Raise(exception, callee) if self.causes.iter().all(|(known, _)| known != exception) => {
                let class = type_name(machine.type_of(*exception));
                let thrown = match callee.filter(|_| self.pending.is_none()) {
                    Some(callee) => format!("`{}` throws `{class}`", callee.qualified_name()),
                    None => format!("throws `{class}`"),
                };
                let place = format!("`{}` {thrown} at line {}", routine.method.short_name(), frame.line);
                let cause =
                    self.pending.take().unwrap_or_else(|| if callee.is_some() { thrown.clone() } else { place });
                self.causes.push((*exception, cause));
                Some(thrown)
            }
            _ => None,
        };
        let Some(words) = words.filter(|_| self.hidden.is_none() && routine.lambda.is_none()) else { return };
        let place = position(&routine.method.class, frame.line);
        match self.steps.iter_mut().rfind(|(at, known, _)| *at == place && *known == words) {
            Some((.., count)) => *count += 1,
            None => self.steps.push((place, words, 1)),
        }
    }

    pub fn path(&self) -> Vec<(Position, String)> {
        let last = &self.steps[self.steps.len().saturating_sub(MAX_STEPS)..];
        let told = |(at, words, count): &(Position, String, usize)| match count {
            1 => (at.clone(), words.clone()),
            _ => (at.clone(), format!("{words} ({count} times)")),
        };
        last.iter().map(told).collect()
    }

    pub fn cause_of(&self, exception: Object) -> Option<String> {
        self.causes.iter().find(|(known, _)| *known == exception).map(|(_, cause)| cause.clone())
    }
}

fn first_line(frame: &Frame, block: usize) -> u32 {
    let block = &frame.routine.body.blocks[block];
    block.statements.first().map_or(block.line, |first| first.line)
}

/// The name that the source has for a variable at the frame's statement.
fn local_name(frame: &Frame, term: &Expr) -> Option<String> {
    let (body, method, var) = (&frame.routine.body, &frame.routine.method, term.as_var()?.0 as usize);
    let (slot, code) = (body.variables[var].slot?, method.code().ok()??);
    let statements = &body.blocks[frame.block].statements;
    let at = statements.get(frame.statement).or(statements.last()).map(|it| it.instruction);
    let named = code.local_names.iter().filter(|it| it.slot == slot);
    let local = named
        .min_by_key(|it| at.map_or(0, |at| it.range.start.saturating_sub(at) + (at + 1).saturating_sub(it.range.end)));
    local.map(|it| it.name.to_string()).or((slot == 0 && method.has_receiver()).then(|| "this".to_owned()))
}

/// An expression of the source for a term, as it is before a statement of the frame's block.
fn source_of(frame: &Frame, term: &Expr, before: usize) -> Option<String> {
    if let Some(value) = term.as_integer() {
        return Some(value.to_string());
    }
    let part = |index: usize, before| source_of(frame, &term.args[index], before);
    let statements = &frame.routine.body.blocks[frame.block].statements[..before];
    match &term.op {
        Op::Var(_) if let Some(name) = local_name(frame, term) => Some(name),
        Op::Var(var) => {
            let at = statements.iter().rposition(|it| it.action.assigned() == Some(*var))?;
            match &statements[at].action {
                Action::Assign(_, value) => source_of(frame, value, at),
                Action::Call(_, callee, args) => {
                    let receiver =
                        args.first().filter(|_| callee.method.has_receiver()).and_then(|it| source_of(frame, it, at));
                    let rest = if callee.method.signature.parameters.is_empty() { "" } else { "..." };
                    Some(format!(
                        "{}{}({rest})",
                        receiver.map_or(String::new(), |it| it + "."),
                        callee.method.short_name()
                    ))
                }
                _ => None,
            }
        }
        Op::Read(Region::Static(field)) => Some(format!("{field:?}")),
        Op::Read(Region::Field(field)) => {
            Some(part(0, before).map_or(field.name.to_string(), |it| format!("{it}.{}", field.name)))
        }
        Op::Read(Region::Elements(_)) => {
            Some(format!("{}[{}]", part(0, before)?, part(1, before).unwrap_or("...".to_owned())))
        }
        _ => None,
    }
}

/// Why a check of the JVM fails.
pub fn why(machine: &mut Machine, frame: &Frame, check: Check, holds: &Expr) -> String {
    let first = |test: &dyn Fn(&Expr) -> bool| {
        let mut found = None;
        holds.visit(&mut |part| found = found.take().or(test(part).then(|| part.clone())));
        found
    };
    let named = |term: Option<&Expr>, otherwise: &str| {
        term.and_then(|it| source_of(frame, it, frame.statement)).map_or(otherwise.to_owned(), |it| format!("`{it}`"))
    };
    let mut value = |term: &Expr| machine.specified(term, &frame.scope()).ok();
    let compared = first(&|part| part.op == Op::Same).map(|it| it.args[0].clone());
    match check {
        Check::Null => format!("{} is null", named(compared.as_ref(), "a reference")),
        Check::Divide => format!("{} is 0", named(compared.as_ref(), "the divisor")),
        Check::Bounds if let Some(limit) = first(&|part| part.op == Op::Less && part.args[1].op == Op::Length) => {
            let [index, length] = [0, 1].map(|at| value(&limit.args[at]).and_then(Value::integer).unwrap_or(0));
            format!("the index is {index}, and {} has length {length}", named(limit.args[1].args.first(), "the array"))
        }
        Check::Bounds => "the index is negative".to_owned(),
        Check::Cast
            if let Some(test) = first(&|part| matches!(part.op, Op::InstanceOf(_)))
                && let (Op::InstanceOf(ty), Some(object)) =
                    (&test.op, value(&test.args[0]).and_then(Value::object)) =>
        {
            format!("an instance of `{}` is cast to `{}`", type_name(machine.type_of(object)), type_name(ty))
        }
        Check::Cast => "a cast fails".to_owned(),
        Check::NegativeSize => "a length is negative".to_owned(),
        Check::ArrayStore => "the array cannot hold an instance of that class".to_owned(),
    }
}

/// The source's numbers that a condition reads.
pub fn locals_in(frame: &Frame, condition: &Expr) -> Vec<(String, Type, Value)> {
    let mut shown: Vec<(String, Type, Value)> = Vec::new();
    condition.visit(&mut |part| {
        let Some((var, name)) = part.as_var().filter(|_| part.sort != Sort::Ref).zip(local_name(frame, part)) else {
            return;
        };
        if shown.iter().all(|(known, ..)| *known != name) {
            shown.push((name, part.sort.widest(), frame.variables[var.0 as usize]));
        }
    });
    shown
}
