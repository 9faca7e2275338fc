//! Writes a unit as Boogie text.

mod names;
mod terms;

use crate::graph::{Graph, Scoped, Step, WHOLE_UNIT};
use crate::{AssertionId, Meaning, Type, Unit, VariableId};
use terms::Terms;

/// One procedure and its functions.
#[derive(Clone, Debug, Default)]
pub struct Printed {
    pub text: String,
    pub procedure: String,
    /// The line of `text`, counted from 1, on which each assertion stands alone. Sorted.
    pub assertions: Vec<(usize, AssertionId)>,
    /// The names of the observed variables.
    pub observed: Vec<(VariableId, String)>,
}

/// Which question the procedure asks.
#[derive(Clone, Copy, Debug, Default)]
pub struct Variant<'a> {
    /// The assertions to prove, if not all. The others are assumed.
    pub only: Option<&'a [AssertionId]>,
    /// Each `Cover` becomes `assert false`.
    pub cover: bool,
    /// The index of a preference to assume.
    pub preference: Option<usize>,
    /// Attributes of the procedure, such as `{:rlimit 5} `.
    pub attributes: &'a str,
}

/// Every global name starts with the prefix, so texts with different prefixes can be joined into one file.
pub fn print(unit: &Unit, prefix: &str) -> Printed {
    print_variant(unit, prefix, Variant::default())
}

pub fn print_variant(unit: &Unit, prefix: &str, variant: Variant) -> Printed {
    let graph = Graph::new(unit);
    let terms = Terms::new(unit, &graph, prefix);
    let printed = Printed {
        procedure: format!("{}{}", terms.prefix, names::hint(&unit.name)),
        observed: unit.observed.iter().map(|id| (*id, names::variable(unit, *id))).collect(),
        ..Printed::default()
    };
    let mut printer = Printer { unit, terms: &terms, variant, printed, lines: 0 };
    printer.functions();
    printer.procedure();
    printer.printed
}

struct Printer<'a> {
    unit: &'a Unit,
    terms: &'a Terms<'a>,
    variant: Variant<'a>,
    printed: Printed,
    lines: usize,
}

impl Printer<'_> {
    fn line(&mut self, text: &str) {
        self.printed.text += text;
        self.printed.text += "\n";
        self.lines += 1;
    }

    fn statement(&mut self, start: &str, expr: Scoped, operand: bool) {
        self.printed.text += "    ";
        self.printed.text += start;
        self.terms.scoped(&mut self.printed.text, expr, operand);
        self.line(";");
    }

    fn functions(&mut self) {
        let terms = self.terms;
        for ty in [Type::Float32, Type::Float64].iter().filter(|ty| terms.types.contains(ty)) {
            if let Some(name) = terms.identity_on(ty) {
                self.line(&format!("function {{:builtin \"=\"}} {name}({0}, {0}): bool;", names::ty(ty)));
            }
        }
        for ((function, name), body) in self.unit.functions.iter().zip(&terms.functions).zip(&terms.graph.bodies) {
            let result = names::ty(&function.result);
            if let Some(body) = body {
                let mut text = format!("function {{:inline}} {name}({}): {result} {{ ", terms.binders(body.scope));
                terms.scoped(&mut text, *body, false);
                self.line(&(text + " }"));
            } else {
                let builtin = match &function.meaning {
                    Meaning::Builtin(head) => format!("{{:builtin \"{head}\"}} "),
                    _ => String::new(),
                };
                let parameters: Vec<_> = function.parameters.iter().map(names::ty).collect();
                self.line(&format!("function {builtin}{name}({}): {result};", parameters.join(", ")));
            }
        }
    }

    fn procedure(&mut self) {
        let (terms, graph) = (self.terms, self.terms.graph);
        self.line(&format!("procedure {}{}()", self.variant.attributes, self.printed.procedure));
        self.line("{");
        for (id, variable) in self.unit.variables.iter().enumerate().filter(|(id, _)| graph.mentioned[*id]) {
            self.line(&format!("  var {}: {};", terms.variables[id], names::ty(&variable.ty)));
        }
        for node in terms.named_in(WHOLE_UNIT) {
            self.line(&format!("  var $t{}: {};", node.0, names::ty(&terms.types[node.0])));
        }
        for node in terms.named_in(WHOLE_UNIT) {
            self.printed.text += &format!("    $t{} := ", node.0);
            terms.spell(&mut self.printed.text, node, false, None);
            self.line(";");
        }
        if let Some(preference) = self.variant.preference {
            self.statement("assume ", graph.preferences[preference], false);
        }
        for (block, steps) in &graph.blocks {
            self.line(&format!("  b{}:", block.0));
            steps.iter().for_each(|step| self.step(*step));
            let successors = &self.unit.blocks[block.0 as usize].successors;
            let labels: Vec<_> = successors.iter().map(|block| format!("b{}", block.0)).collect();
            self.line(&if labels.is_empty() {
                "    return;".into()
            } else {
                format!("    goto {};", labels.join(", "))
            });
        }
        self.line("}");
        self.line("");
    }

    fn step(&mut self, step: Step) {
        match step {
            Step::Assign(variable, value) => self.assignment(variable.0 as usize, value),
            Step::Assert(id, condition) if self.variant.only.is_none_or(|only| only.contains(&id)) => {
                self.statement("assert ", condition, false);
                self.printed.assertions.push((self.lines, id));
            }
            Step::Assume(condition) | Step::Assert(_, condition) => self.statement("assume ", condition, false),
            Step::Cover if self.variant.cover => self.line("    assert false;"),
            Step::Cover => {}
        }
    }

    /// Assumed where that means the same. Boogie would give the variable a new name on each branch, which hides from Z3
    /// what the branches have in common; and the terms that are named on entry must see its value.
    fn assignment(&mut self, variable: usize, value: Scoped) {
        let name = &self.terms.variables[variable];
        if self.terms.graph.changing[variable] {
            return self.statement(&format!("{name} := "), value, false);
        }
        match self.terms.identity_on(&self.unit.variables[variable].ty) {
            Some(same) => {
                self.printed.text += &format!("    assume {same}({name}, ");
                self.terms.scoped(&mut self.printed.text, value, false);
                self.line(");");
            }
            None => self.statement(&format!("assume {name} == "), value, true),
        }
    }
}
