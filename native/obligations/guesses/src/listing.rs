//! Proved guesses as Java for the method's source. What holds only in one proof, or cannot be written, is a comment.

use crate::clauses::parameters_of;
use crate::java::{is_identifier, java, type_name};
use crate::sketch::{Sketch, sketch};
use crate::terms::{distinct, parts_where, reads_state};
use byteback_analysis::Program;
use byteback_classfile::LocalName;
use byteback_hierarchy::MethodId;
use byteback_proof::{About, Conjecture};
use byteback_vimp::{Body, Expr, LoopId, Op, Region, Sort};
use std::cell::RefCell;
use std::collections::BTreeMap;

/// A variable that a listing adds before a loop: for a binder, or for a term as it is there.
struct Addition {
    term: Expr,
    before: LoopId,
    name: String,
    declaration: String,
}

struct Lister<'a> {
    program: &'a Program,
    method: &'a MethodId,
    body: &'a Body,
    locals: &'a [LocalName],
    additions: RefCell<Vec<Addition>>,
}

/// Without what could end a line of Java source.
fn in_comment(text: &str) -> String {
    text.chars().filter(|each| !each.is_control() && *each != '\\').collect()
}

/// For the proof of `root`. Empty if there are no conjectures.
pub fn listing(program: &Program, root: &MethodId, conjectures: &[&Conjecture]) -> String {
    let mut text = String::new();
    for method in distinct(conjectures.iter().map(|each| &each.method)) {
        let Ok(body) = program.body(method) else { continue };
        let locals = method.code().ok().flatten().map_or(&[][..], |code| &code.local_names);
        let lister = Lister { program, method, body: &body, locals, additions: RefCell::default() };
        let mut sections: BTreeMap<About, Vec<(String, bool)>> = BTreeMap::new();
        for conjecture in conjectures.iter().filter(|each| each.method == *method) {
            sections.entry(conjecture.about).or_default().extend(lister.line(conjecture));
        }
        let mut sections = Vec::from_iter(sections);
        sections.sort_by_key(|(about, _)| match about {
            About::Loop(id) | About::Passage(id) => body.order.iter().position(|block| *block == body.loops[*id].head),
            About::Arguments | About::Outcome => None,
        });
        sections.into_iter().for_each(|(about, lines)| text += &lister.section(about, distinct(lines)));
    }
    if text.is_empty() { text } else { format!("// {}\n{text}\n", in_comment(&root.to_string())) }
}

impl Lister<'_> {
    fn section(&self, about: About, lines: Vec<(String, bool)>) -> String {
        let callee = in_comment(&self.method.qualified_name());
        let id = match about {
            About::Loop(id) | About::Passage(id) => id,
            About::Arguments | About::Outcome => {
                let moment = if about == About::Arguments { "starts" } else { "returns" };
                let lines: String = lines.iter().map(|(line, _)| format!("//   {line}\n")).collect();
                return format!("// Whenever a recursive call of {callee} {moment}:\n{lines}");
            }
        };
        let head = &self.body.blocks[self.body.loops[id].head];
        let line = head.statements.first().map_or(head.line, |first| first.line);
        // A loop with only some of its invariants may prove less than one with none.
        let is_source = about == About::Loop(id) && lines.iter().all(|(_, is_source)| *is_source);
        let (prefix, whose) = match about {
            _ if is_source => ("", String::new()),
            About::Loop(_) => ("//   ", ", in terms that the source has no names for".to_owned()),
            _ => ("//   ", format!(" of {callee}, as it runs here")),
        };
        let additions = self.additions.borrow();
        let declared: String = additions
            .iter()
            .filter(|each| each.before == id)
            .map(|each| format!("{prefix}{}\n", each.declaration))
            .collect();
        let before =
            if declared.is_empty() { declared } else { format!("// Before the loop at line {line}:\n{declared}") };
        let invariants: String = lines.iter().map(|(text, _)| format!("{prefix}invariant({text});\n")).collect();
        format!("{before}// In the loop at line {line}{whose}:\n{invariants}")
    }

    /// With whether it is valid source.
    fn line(&self, conjecture: &Conjecture) -> Option<(String, bool)> {
        let (About::Loop(id) | About::Passage(id)) = conjecture.about else {
            let (names, count) = (self.method.argument_names(), parameters_of(self.method).len());
            let name = |part: &Expr| {
                let index = part.as_var()?.0 as usize;
                let name = names.get(index % count.max(1)).filter(|name| index < 2 * count && is_identifier(name));
                Some(name.map_or("result".to_owned(), |name| {
                    if index < count { name.clone() } else { format!("first({name})") }
                }))
            };
            return Some((java(&conjecture.condition, &name)?, false));
        };
        let mut condition = conjecture.condition.clone();
        if let Some(since) = conjecture.since {
            let start = sketch(self.program, self.body, since);
            condition =
                condition.replace(&mut |part| self.at_start(part.args.first().filter(|_| part.op == Op::Old)?, &start));
        }
        let condition = self.with_booleans(&condition, id);
        let (head, is_source) = (sketch(self.program, self.body, id), std::cell::Cell::new(true));
        let name = |part: &Expr| match &part.op {
            Op::Var(_) => self.name(part, id, &head).or_else(|| {
                is_source.set(false);
                Some(format!("hidden{}", part.as_var()?.0))
            }),
            Op::Binder(_, None) if part.sort == Sort::Int => {
                Some(self.add(part, "k", self.outermost(id), |name| format!("int {name} = integer();")))
            }
            Op::Old => {
                let saved = self.saved(&part.args[0], conjecture.since?, &head);
                is_source.set(is_source.get() && saved.is_some());
                saved
            }
            _ => None,
        };
        let text = java(&with_saved_arrays(&condition, conjecture.since.is_some()), &name);
        Some(text.map_or_else(|| (in_comment(&condition.to_string()), false), |text| (text, is_source.get())))
    }

    /// What a variable is set to before the loop, if that stays as it is.
    fn at_start(&self, term: &Expr, start: &Sketch) -> Option<Expr> {
        let (_, origin) = start.origins.iter().find(|(var, _)| var == term)?;
        let is_named = |part: &Expr| part.as_var().is_none() || start.head.holder_of(part).is_some();
        (!reads_state(origin) && !origin.any(|part| !is_named(part))).then(|| origin.clone())
    }

    fn outermost(&self, id: LoopId) -> LoopId {
        self.body.loops_around(self.body.loops[id].head).last().unwrap_or(id)
    }

    fn local(&self, var: &Expr, id: LoopId) -> Option<&LocalName> {
        let slot = self.body.variables.get(var.as_var()?.0 as usize)?.slot?;
        let blocks = self.body.loops[id].blocks.iter().flat_map(|block| &self.body.blocks[*block].statements);
        let first = blocks.map(|statement| statement.instruction).min()?;
        self.locals
            .iter()
            .find(|local| local.slot == slot && local.range.contains(&first) && is_identifier(&local.name))
    }

    /// A parameter goes by the name of a local that still holds it.
    fn name(&self, var: &Expr, id: LoopId, at: &Sketch) -> Option<String> {
        let holder =
            at.head.holder_of(var).filter(|_| var.as_var().is_some_and(|var| (var.0 as usize) < self.body.parameters));
        let local = self.local(&holder.map_or(var.clone(), |holder| self.body.value(holder)), id)?;
        (!local.is_boolean || var.sort == Sort::Bool).then(|| local.name.to_string())
    }

    /// The JVM holds a `boolean` local as a number.
    fn with_booleans(&self, condition: &Expr, id: LoopId) -> Expr {
        condition.replace(&mut |part| {
            let var = if part.op == Op::Old { &part.args[0] } else { part };
            let flag = Expr::var(
                var.as_var()
                    .filter(|_| var.sort == Sort::Int && self.local(var, id).is_some_and(|local| local.is_boolean))?,
                Sort::Bool,
            );
            Some(if part.op == Op::Old { crate::terms::old(&flag) } else { flag }.to_int())
        })
    }

    /// A new variable that keeps what the term was at the loop's start.
    fn saved(&self, term: &Expr, id: LoopId, at: &Sketch) -> Option<String> {
        let is_copy = matches!(term.op, Op::Read(Region::Elements(_))) && term.args.len() == 1;
        let text = java(if is_copy { &term.args[0] } else { term }, &|part| self.name(part, id, at))?;
        let last =
            text.rsplit(|each: char| !each.is_alphanumeric()).find(|word| is_identifier(word)).unwrap_or("value");
        let ty = if term.sort == Sort::Ref { "var".to_owned() } else { type_name(&term.sort.widest())? };
        let copy = if is_copy { ".clone()" } else { "" };
        Some(self.add(term, &format!("{last}AtStart"), id, |name| format!("{ty} {name} = {text}{copy};")))
    }

    fn add(&self, term: &Expr, wanted: &str, id: LoopId, declare: impl Fn(&str) -> String) -> String {
        let all = &mut self.additions.borrow_mut();
        if let Some(known) = all.iter().find(|each| (&each.term, each.before) == (term, id)) {
            return known.name.clone();
        }
        let is_free = |name: &String| {
            self.locals.iter().all(|local| *local.name != **name) && all.iter().all(|each| each.name != *name)
        };
        let name = [wanted.to_owned()]
            .into_iter()
            .chain((2..).map(|number| format!("{wanted}{number}")))
            .find(is_free)
            .unwrap_or_default();
        all.push(Addition { term: term.clone(), before: id, declaration: declare(&name), name: name.clone() });
        name
    }
}

/// An element as it was at a loop's start is one of a copy of its array, which a read without an index stands for.
fn with_saved_arrays(condition: &Expr, is_since_loop: bool) -> Expr {
    let is_old_element = |part: &Expr| part.op == Op::Old && matches!(part.args[0].op, Op::Read(Region::Elements(_)));
    let elements = parts_where([condition], |part| is_since_loop && is_old_element(part));
    condition.replace(&mut |part| {
        let read = &elements.iter().find(|each| *each == part)?.args[0];
        let copy =
            Expr::new(Op::Old, vec![Expr::new(read.op.clone(), vec![read.args[0].clone()], Sort::Ref)], Sort::Ref);
        Some(read.with_args(vec![copy, read.args[1].clone()]))
    })
}
