//! Blocks under construction, with what is known to hold on every way to the current one.

use byteback_proof::{Block, BlockId, Command, Shape, Variable};
use byteback_vimp::{Expr, Op, Sort, Var};
use rustc_hash::FxHashMap;
use std::hash::Hash;

/// A block's place in the dominator tree. `skip` is a far ancestor, which makes searches logarithmic.
#[derive(Clone, Copy, Default)]
struct Ancestry {
    parent: BlockId,
    skip: BlockId,
    depth: usize,
}

/// Entries that count only in the blocks which the block that made them dominates.
pub struct Scoped<K, V>(FxHashMap<K, Vec<(BlockId, V)>>);

impl<K, V> Default for Scoped<K, V> {
    fn default() -> Self {
        Scoped(FxHashMap::default())
    }
}

impl<K: Hash + Eq, V> Scoped<K, V> {
    /// Only the latest entries are tried, so that many sibling branches do not take quadratic time.
    pub(crate) fn get(&self, graph: &Graph, key: &K) -> Option<&V> {
        let entries = self.0.get(key)?;
        let candidates = entries.iter().rev().take(8).chain(entries.first());
        candidates.into_iter().find(|(block, _)| graph.dominates(*block, graph.current)).map(|(_, value)| value)
    }

    pub fn insert(&mut self, block: BlockId, key: K, value: V) {
        self.0.entry(key).or_default().push((block, value));
    }
}

pub struct Graph {
    variables: Vec<Variable>,
    blocks: Vec<Block>,
    current: BlockId,
    ancestry: Vec<Ancestry>,
    facts: Scoped<Expr, ()>,
    names: Scoped<Expr, Expr>,
    constants: Scoped<Expr, Expr>,
    ceilings: Scoped<Expr, i64>,
}

impl Graph {
    /// Block 0 takes the facts that hold everywhere, whenever they are found.
    pub fn new() -> Graph {
        let (variables, facts, names, constants, ceilings) = Default::default();
        let mut graph = Graph {
            variables,
            blocks: vec![Block::default()],
            current: 0,
            ancestry: vec![Ancestry::default()],
            facts,
            names,
            constants,
            ceilings,
        };
        graph.fork();
        graph
    }

    pub fn into_parts(self) -> (Vec<Variable>, Vec<Block>) {
        (self.variables, self.blocks)
    }

    pub fn blocks(&self) -> &[Block] {
        &self.blocks
    }

    pub fn current(&self) -> BlockId {
        self.current
    }

    pub fn resume(&mut self, block: BlockId) {
        self.current = block;
    }

    fn add_block(&mut self, predecessors: &[BlockId], parent: BlockId) {
        self.current = self.blocks.len();
        predecessors.iter().for_each(|block| self.blocks[*block].successors.push(self.current));
        self.blocks.push(Block::default());
        let above = self.ancestry[parent];
        let far = self.ancestry[above.skip];
        let skip = if above.depth - far.depth == far.depth - self.ancestry[far.skip].depth { far.skip } else { parent };
        self.ancestry.push(Ancestry { parent, skip, depth: above.depth + 1 });
    }

    /// Starts a successor of the current block, which is then complete.
    pub fn fork(&mut self) {
        self.add_block(&[self.current], self.current);
    }

    /// Starts the only successor of the blocks.
    pub fn join(&mut self, blocks: &[BlockId]) {
        let mut common = blocks[0];
        for block in &blocks[1..] {
            while !self.dominates(common, *block) {
                let Ancestry { parent, skip, .. } = self.ancestry[common];
                common = if self.dominates(skip, *block) { parent } else { skip };
            }
        }
        self.add_block(blocks, common);
    }

    fn dominates(&self, upper: BlockId, mut lower: BlockId) -> bool {
        let depth = self.ancestry[upper].depth;
        while self.ancestry[lower].depth > depth {
            let Ancestry { parent, skip, .. } = self.ancestry[lower];
            lower = if self.ancestry[skip].depth >= depth { skip } else { parent };
        }
        lower == upper
    }

    pub fn commands(&mut self, block: BlockId) -> &mut [Command] {
        &mut self.blocks[block].commands
    }

    pub fn emit(&mut self, command: Command) {
        self.emit_in(self.current, command);
    }

    pub fn emit_in(&mut self, block: BlockId, command: Command) {
        self.blocks[block].commands.push(command);
    }

    pub fn variable(&mut self, name: &str, sort: Sort, shape: Shape) -> Expr {
        self.variables.push(Variable { name: name.to_owned(), sort, shape });
        Expr::var(Var(self.variables.len() as u32 - 1), sort)
    }

    pub fn shape(&self, term: &Expr) -> Shape {
        match term.op {
            Op::Var(var) => self.variables[var.0 as usize].shape,
            Op::Store => self.shape(&term.args[0]),
            Op::Select if self.shape(&term.args[0]) == Shape::PerElement => Shape::PerIndex,
            _ => Shape::Scalar,
        }
    }

    /// A new variable that holds the value.
    pub fn copy(&mut self, name: &str, value: Expr, shape: Shape) -> Expr {
        self.phi(name, vec![(self.current, value)], shape)
    }

    pub fn phi(&mut self, name: &str, values: Vec<(BlockId, Expr)>, shape: Shape) -> Expr {
        let (var, variable) = (Var(self.variables.len() as u32), self.variable(name, values[0].1.sort, shape));
        values.into_iter().for_each(|(block, value)| self.blocks[block].commands.push(Command::Assign(var, value)));
        variable
    }

    pub fn named(&mut self, name: &str, value: Expr) -> Expr {
        let is_small = value.args.is_empty() || value.sort == Sort::Bool && value.size() <= 8 && value.op != Op::Select;
        if is_small || !value.is_closed() {
            return value;
        }
        if let Some(condition) = value.as_condition() {
            return self.named(name, condition).to_int();
        }
        if let Some(known) = self.names.get(self, &value) {
            return known.clone();
        }
        let variable = self.copy(name, value.clone(), Shape::Scalar);
        self.names.insert(self.current, value, variable.clone());
        variable
    }

    pub fn pinned(&self, term: Expr) -> Expr {
        self.constants.get(self, &term).cloned().unwrap_or(term)
    }

    pub fn ceiling(&self, term: &Expr) -> Option<i64> {
        self.ceilings.get(self, term).copied()
    }

    pub fn assume(&mut self, fact: Expr) {
        let fact = self.simplified(&fact);
        if !fact.is_true() {
            self.learn(&fact);
            self.emit(Command::Assume(fact));
        }
    }

    /// Block 0 comes before all others.
    pub fn assume_everywhere(&mut self, fact: Expr) {
        let current = std::mem::replace(&mut self.current, 0);
        self.assume(fact);
        self.current = current;
    }

    pub fn learn(&mut self, fact: &Expr) {
        self.facts.insert(self.current, fact.clone(), ());
        match (&fact.op, fact.args.as_slice()) {
            _ if fact.size() > 400 => {}
            (Op::And, both) => both.iter().for_each(|part| self.learn(part)),
            (Op::Not, [either]) if either.op == Op::Or => either.args.iter().for_each(|part| self.learn(&part.not())),
            (Op::Same, [term, constant] | [constant, term]) if constant.as_integer().is_some() => {
                self.constants.insert(self.current, term.clone(), constant.clone());
            }
            (Op::Less | Op::LessOrEqual, [term, limit]) if let Some(limit) = limit.as_integer() => {
                let least = self.ceiling(term).map_or(limit, |known| known.min(limit));
                self.ceilings.insert(self.current, term.clone(), least);
            }
            (Op::InstanceOf(_), [object]) => self.learn(&object.non_null()),
            _ => {}
        }
    }

    /// The outcome of comparing terms whose values are known. An array's initialiser has one for each element.
    fn compared(&self, comparison: &Expr) -> Option<Expr> {
        let [left, right] = [0, 1].map(|side| self.pinned(comparison.args[side].clone()).as_integer());
        Some(Expr::bool(if comparison.op == Op::Less { left? < right? } else { left? <= right? }))
    }

    pub fn simplified(&self, condition: &Expr) -> Expr {
        match condition.op {
            Op::Bool(_) => condition.clone(),
            _ if self.facts.get(self, condition).is_some() => Expr::bool(true),
            Op::And | Op::Or | Op::Not if condition.size() <= 400 => {
                let simple = condition.with_args(condition.args.iter().map(|part| self.simplified(part)).collect());
                if self.facts.get(self, &simple).is_some() { Expr::bool(true) } else { simple }
            }
            Op::Less | Op::LessOrEqual if let Some(decided) = self.compared(condition) => decided,
            _ if self.facts.get(self, &condition.not()).is_some() => Expr::bool(false),
            _ => condition.clone(),
        }
    }
}
