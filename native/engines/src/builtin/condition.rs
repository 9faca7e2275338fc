//! A unit's verification condition: one formula, linear in the unit's size, whose models are runs that go wrong.
//!
//! `bN` says that a run from block N goes wrong. A few Booleans choose the question, so that the solver reads the
//! formula once: `cover` asks for a run that reaches a `Cover` instead; the bits `wN` spell the number of the assertion
//! that fails; and `pN` demands a preference.

use super::smt::{Name, Sort, Terms, Versions, close};
use byteback_boogie::graph::{Graph, Step, WHOLE_UNIT};
use byteback_boogie::{AssertionId, BlockId, Term, Unit, VariableId};
use std::fmt::{self, Write};

#[derive(Default)]
pub struct Condition {
    /// Declarations and one `assert`.
    pub script: String,
    /// The reachable assertions, by their numbers.
    pub assertions: Vec<AssertionId>,
    pub quantified: bool,
}

impl Condition {
    pub fn new(unit: &Unit) -> Self {
        let graph = Graph::new(unit);
        let steps = graph.blocks.iter().flat_map(|(_, steps)| steps);
        let assertions = steps.filter_map(|step| if let Step::Assert(id, _) = step { Some(*id) } else { None });
        let quantified = graph.nodes.iter().any(|node| matches!(node.term, Term::Quantified { .. }));
        let mut writer = Writer {
            unit,
            terms: &Terms::new(unit, &graph),
            graph: &graph,
            condition: Condition { script: String::new(), assertions: assertions.collect(), quantified },
            assertions_written: 0,
            versions_made: 0,
        };
        writer.unit().expect("a string takes any text");
        writer.condition
    }

    /// How many of `wN` there are.
    pub fn bits(&self) -> u32 {
        self.assertions.len().next_power_of_two().ilog2()
    }

    /// The literals that say that this assertion is the one to fail.
    pub fn fails(&self, number: usize) -> String {
        let literal = |bit| if number >> bit & 1 == 1 { format!(" w{bit}") } else { format!(" (not w{bit})") };
        std::iter::once("(not cover)".into()).chain((0..self.bits()).map(literal)).collect()
    }
}

struct Writer<'a> {
    unit: &'a Unit,
    graph: &'a Graph<'a>,
    terms: &'a Terms<'a>,
    condition: Condition,
    assertions_written: usize,
    versions_made: usize,
}

/// A block in passive form, as far as the choice of its successor.
#[derive(Clone, Default)]
struct Passive {
    text: String,
    open: usize,
    on_entry: Versions,
    on_exit: Versions,
}

impl Writer<'_> {
    fn unit(&mut self) -> fmt::Result {
        self.declarations()?;
        let (unit, graph, first) = (self.unit, self.graph, &Versions::new());
        let mut blocks = vec![Passive::default(); unit.blocks.len()];
        let mut predecessors = vec![Vec::new(); unit.blocks.len()];
        for (block, steps) in &graph.blocks {
            let index = block.0 as usize;
            let incoming: Vec<_> = predecessors[index].iter().map(|from: &usize| &blocks[*from].on_exit).collect();
            let on_entry = self.join(&incoming)?;
            blocks[index] = self.block(steps, on_entry)?;
            unit.blocks[index].successors.iter().for_each(|next| predecessors[next.0 as usize].push(index));
        }

        let out = &mut self.condition.script;
        out.push_str("(assert ");
        let open = self.terms.open_lets(out, WHOLE_UNIT, first)?;
        for (BlockId(block), _) in graph.blocks.iter().rev() {
            let passive = &blocks[*block as usize];
            write!(out, "\n(let ((b{block} {} (or false", passive.text)?;
            for next in &unit.blocks[*block as usize].successors {
                edge(out, &passive.on_exit, &blocks[next.0 as usize].on_entry, *next)?;
            }
            close(out, passive.open + 3);
        }
        out.push_str(if graph.blocks.is_empty() { "\n(and false" } else { "\n(and b0" });
        for (index, preference) in graph.preferences.iter().enumerate() {
            write!(out, " (=> p{index} ")?;
            self.terms.scoped(out, *preference, first)?;
            out.push(')');
        }
        close(out, open + graph.blocks.len() + 2);
        writeln!(out)
    }

    fn declarations(&mut self) -> fmt::Result {
        let bits = self.condition.bits();
        let out = &mut self.condition.script;
        out.push_str("(declare-const cover Bool)");
        (0..bits).try_for_each(|bit| write!(out, "(declare-const w{bit} Bool)"))?;
        (0..self.unit.preferences.len()).try_for_each(|index| write!(out, "(declare-const p{index} Bool)"))?;
        let mut needed = self.graph.mentioned.clone();
        self.unit.observed.iter().for_each(|variable| needed[variable.0 as usize] = true);
        for (id, variable) in self.unit.variables.iter().enumerate().filter(|(id, _)| needed[*id]) {
            write!(out, "(declare-const v{id} {})", Sort(&variable.ty))?;
        }
        writeln!(out)?;
        self.terms.functions(out)
    }

    fn renew(&mut self, variable: VariableId, versions: &mut Versions) -> fmt::Result {
        self.versions_made += 1;
        versions.insert(variable, self.versions_made);
        let ty = &self.unit.variables[variable.0 as usize].ty;
        writeln!(self.condition.script, "(declare-const {} {})", Name(variable, versions), Sort(ty))
    }

    /// A variable that arrives in different versions gets a new one, which each edge defines.
    fn join(&mut self, incoming: &[&Versions]) -> Result<Versions, fmt::Error> {
        let mut joined = Versions::new();
        for (variable, version) in incoming.iter().copied().flatten() {
            if joined.insert(*variable, joined.get(variable).copied().unwrap_or(*version)).is_none()
                && incoming.iter().any(|versions| versions.get(variable) != Some(version))
            {
                self.renew(*variable, &mut joined)?;
            }
        }
        Ok(joined)
    }

    fn block(&mut self, steps: &[Step], on_entry: Versions) -> Result<Passive, fmt::Error> {
        let (mut text, mut open, mut versions) = (String::from("(and true"), 1, on_entry.clone());
        for step in steps {
            match *step {
                Step::Assume(condition) => {
                    text.push(' ');
                    self.terms.scoped(&mut text, condition, &versions)?;
                }
                Step::Assign(variable, value) => {
                    text.push_str(" (= ");
                    self.terms.scoped(&mut text, value, &versions)?;
                    if self.graph.changing[variable.0 as usize] {
                        self.renew(variable, &mut versions)?;
                    }
                    write!(text, " {})", Name(variable, &versions))?;
                }
                Step::Assert(_, condition) => {
                    text.push_str(" (let ((a ");
                    self.terms.scoped(&mut text, condition, &versions)?;
                    write!(text, ")) (or (and {} (not a)) (and a", self.condition.fails(self.assertions_written))?;
                    self.assertions_written += 1;
                    open += 3;
                }
                Step::Cover => {
                    text.push_str(" (or cover (and true");
                    open += 2;
                }
            }
        }
        Ok(Passive { text, open, on_entry, on_exit: versions })
    }
}

fn edge(out: &mut String, from: &Versions, to: &Versions, BlockId(target): BlockId) -> fmt::Result {
    if from == to {
        return write!(out, " b{target}");
    }
    out.push_str(" (and");
    for variable in to.keys().filter(|variable| from.get(variable) != to.get(variable)) {
        write!(out, " (= {} {})", Name(*variable, to), Name(*variable, from))?;
    }
    write!(out, " b{target})")
}
