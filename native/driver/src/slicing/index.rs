//! A proof's commands, by the variables that they are about.

use super::{Place, conjuncts};
use byteback_proof::{BlockId, Command, GuessId, ObligationId, Proof, Shape};
use byteback_vimp::{Expr, Op, Sort, Var};
use rustc_hash::{FxHashMap, FxHashSet};

/// The last scalar and the last map among the unknowns that a term is made of. A fact is taken to be about those.
type Sources = [Option<Var>; 2];

#[derive(Clone, Copy)]
pub(super) struct Fact<'a> {
    pub place: Place,
    pub term: &'a Expr,
    pub guess: Option<GuessId>,
}

#[derive(Clone, Default)]
pub(super) struct Entry<'a> {
    pub definitions: Vec<(BlockId, &'a Expr)>,
    pub facts: Vec<Fact<'a>>,
    pub sources: Sources,
    /// The block that first mentions it.
    read_in: Option<BlockId>,
    is_detail: bool,
    /// Whether a call or a loop has brought it.
    is_result: bool,
    /// Whether it stands for the newest object at some point.
    is_mark: bool,
    /// Whether it only carries the outcome of a test to a later branch.
    is_flag: bool,
}

pub struct Index<'a> {
    pub(super) proof: &'a Proof,
    entries: Vec<Entry<'a>>,
    pub(super) goals: FxHashMap<ObligationId, (Place, &'a Expr)>,
    pub(super) checks: FxHashMap<GuessId, Vec<(Place, &'a Expr)>>,
    /// The nearest of each block.
    dominators: Vec<BlockId>,
    /// The blocks whose conditions set or test a flag.
    steering: Vec<bool>,
}

/// Visits the variables of a term, but for the marks that it compares objects with.
pub(super) fn variables(term: &Expr, visit: &mut impl FnMut(Var)) {
    fn walk<'a>(term: &'a Expr, seen: &mut FxHashSet<&'a Expr>, visit: &mut impl FnMut(Var)) {
        match (&term.op, term.args.as_slice()) {
            (Op::Var(var), _) => visit(*var),
            (Op::Next, _) => {}
            (Op::LessOrEqual, [object, _]) if object.sort == Sort::Ref => walk(object, seen, visit),
            (_, args) if term.size() < 64 || seen.insert(term) => {
                byteback_boogie::deeper(|| args.iter().for_each(|arg| walk(arg, seen, visit)))
            }
            _ => {}
        }
    }
    walk(term, &mut FxHashSet::default(), visit);
}

fn dominators(proof: &Proof) -> Vec<BlockId> {
    let mut nearest: Vec<Option<BlockId>> = vec![None; proof.blocks.len()];
    for (block, next) in
        proof.blocks.iter().enumerate().flat_map(|(at, it)| it.successors.iter().map(move |next| (at, *next)))
    {
        let (mut one, mut other) = (block, nearest[next].unwrap_or(block));
        while one != other {
            (one, other) = (one.min(other), nearest[one.max(other)].unwrap_or(0));
        }
        nearest[next] = Some(one);
    }
    nearest.into_iter().map(|each| each.unwrap_or(0)).collect()
}

impl<'a> Index<'a> {
    /// `None` if a variable is assigned after it was read. Without the assignment, facts about the earlier value would
    /// pass for facts about the later one.
    pub fn new(proof: &'a Proof) -> Option<Self> {
        let entry = |(var, shape): (Option<Var>, Shape)| Entry {
            sources: if shape == Shape::Scalar { [var, None] } else { [None, var] },
            ..Entry::default()
        };
        let entries =
            (0..).map(|index| Some(Var(index))).zip(proof.variables.iter().map(|it| it.shape)).map(entry).collect();
        let (goals, checks, steering) = (FxHashMap::default(), FxHashMap::default(), vec![false; proof.blocks.len()]);
        let mut index = Index { proof, entries, goals, checks, dominators: dominators(proof), steering };
        let unknowns = proof.losses.iter().flat_map(|loss| &loss.unknowns).map(|(var, _)| var.0 as usize);
        unknowns.for_each(|var| index.entries[var].is_result = proof.variables[var].shape == Shape::Scalar);
        for (number, block) in proof.blocks.iter().enumerate() {
            block.commands.iter().enumerate().try_for_each(|(at, command)| index.add((number, at), command))?;
        }
        index.find_marks();
        index.find_flags();
        Some(index)
    }

    pub(super) fn entry(&self, var: Var) -> &Entry<'a> {
        &self.entries[var.0 as usize]
    }

    fn add(&mut self, place: Place, command: &'a Command) -> Option<()> {
        if let Some(term) = command.term() {
            term.visit(&mut |part| match (&part.op, part.args.as_slice()) {
                (Op::Var(var), _) => _ = self.entries[var.0 as usize].read_in.get_or_insert(place.0),
                (Op::Next, [mark]) | (Op::LessOrEqual, [_, mark]) if mark.sort == Sort::Ref => {
                    mark.as_var().into_iter().for_each(|var| self.entries[var.0 as usize].is_mark = true)
                }
                _ => {}
            });
        }
        match command {
            Command::Assign(var, _) if self.entry(*var).read_in.is_some() => return None,
            Command::Assign(var, value) => self.define(*var, place.0, value),
            Command::Assert(id, goal) => {
                self.goals.insert(*id, (place, goal));
                self.add_facts(place, goal, None);
            }
            Command::Assume(fact) => self.add_facts(place, fact, None),
            Command::AssumeGuess(guess, fact) => self.add_facts(place, fact, Some(*guess)),
            Command::CheckGuess(guess, condition) => self.checks.entry(*guess).or_default().push((place, condition)),
            Command::IfDropped(_) | Command::Reach(_) => {}
        }
        Some(())
    }

    fn define(&mut self, var: Var, block: BlockId, value: &'a Expr) {
        let (sources, is_detail) = (self.sources_of(value), self.is_detail(value));
        let (entry, shape) = (&mut self.entries[var.0 as usize], self.proof.variables[var.0 as usize].shape);
        entry.definitions.push((block, value));
        entry.is_detail |= is_detail;
        entry.is_mark |= value.op == Op::Next;
        // What is read from the heap, or has several definitions, is as good as an unknown.
        entry.sources = match shape {
            _ if entry.definitions.len() == 1 && value.op != Op::Select && sources != [None, None] => sources,
            Shape::Scalar if value.op == Op::Select => [Some(var), sources[1]],
            Shape::Scalar => [Some(var), None],
            _ => [None, Some(var)],
        };
    }

    fn add_facts(&mut self, place: Place, fact: &'a Expr, guess: Option<GuessId>) {
        for term in conjuncts(fact) {
            let mut subjects = Vec::from_iter(self.sources_of(term).into_iter().flatten());
            // A postcondition is about all that its call gives, though it may read the heap after that.
            variables(term, &mut |var| {
                let is_result = self.entry(var).is_result && self.entry(var).read_in == Some(place.0);
                subjects.extend((is_result && !subjects.contains(&var)).then_some(var));
            });
            subjects.into_iter().for_each(|var| self.entries[var.0 as usize].facts.push(Fact { place, term, guess }));
        }
    }

    fn sources_of(&self, term: &Expr) -> Sources {
        let mut last = [None, None];
        variables(term, &mut |var| last = [0, 1].map(|kind| last[kind].max(self.entry(var).sources[kind])));
        last
    }

    /// What a mark is copied from is one too.
    fn find_marks(&mut self) {
        for index in (0..self.entries.len()).rev() {
            if self.entries[index].is_mark {
                let copied: Vec<Var> =
                    self.entries[index].definitions.iter().filter_map(|(_, value)| value.as_var()).collect();
                copied.into_iter().for_each(|var| self.entries[var.0 as usize].is_mark = true);
            }
        }
    }

    /// A test in a helper comes to its caller as a constant on each path, and nothing else ties it to what was tested.
    fn find_flags(&mut self) {
        for index in 0..self.entries.len() {
            let Entry { definitions, is_detail, .. } = &self.entries[index];
            let is_condition = |(_, value): &(BlockId, &Expr)| {
                value.sort == Sort::Bool
                    || value.as_condition().is_some()
                    || value.as_integer().is_some_and(|it| it == 0 || it == 1)
            };
            if !is_detail && definitions.len() > 1 && definitions.iter().all(is_condition) {
                self.choosers(Var(index as u32)).into_iter().for_each(|block| self.steering[block] = true);
                self.entries[index].is_flag = true;
            }
        }
        for block in 0..self.steering.len() {
            let tests_flag = self
                .condition_of(block)
                .is_some_and(|it| it.any(|part| part.as_var().is_some_and(|var| self.is_flag(var))));
            self.steering[block] |= tests_flag;
        }
    }

    /// What a block starts by assuming. For one that a branch enters, that is the branch's condition.
    pub(super) fn condition_of(&self, block: BlockId) -> Option<&'a Expr> {
        let is_entered_by_branch = self.proof.blocks[self.dominators[block]].successors.len() > 1;
        match self.proof.blocks[block].commands.first() {
            Some(Command::Assume(condition)) if is_entered_by_branch => Some(condition),
            _ => None,
        }
    }

    /// The blocks whose conditions choose among a variable's definitions.
    pub(super) fn choosers(&self, var: Var) -> Vec<BlockId> {
        let definitions = &self.entry(var).definitions;
        let join = definitions.first().and_then(|(block, _)| self.proof.blocks[*block].successors.first());
        let Some(fork) = join.filter(|_| definitions.len() > 1).map(|join| self.dominators[*join]) else {
            return Vec::new();
        };
        let upwards = |block| {
            std::iter::successors(Some(block), |block| Some(self.dominators[*block])).take_while(|block| *block > fork)
        };
        definitions.iter().flat_map(|(block, _)| upwards(*block)).collect()
    }

    pub(super) fn is_flag(&self, var: Var) -> bool {
        self.entry(var).is_flag
    }

    pub(super) fn is_plain_value(&self, var: Var) -> bool {
        let Entry { is_detail, is_mark, .. } = self.entry(var);
        !is_detail && !is_mark && self.proof.variables[var.0 as usize].shape == Shape::Scalar
    }

    pub(super) fn is_mark(&self, var: Var) -> bool {
        self.entry(var).is_mark
    }

    pub(super) fn orders_marks(&self, fact: &Expr) -> bool {
        fact.op == Op::LessOrEqual && fact.args[0].as_var().is_none_or(|var| self.is_mark(var))
    }

    pub(super) fn steers_flag(&self, (block, at): Place) -> bool {
        at == 0 && self.steering[block]
    }

    /// Whether it is quantified, or about collections, strings or pure methods. Those are most of a long proof.
    pub(super) fn is_detail(&self, term: &Expr) -> bool {
        term.any(|part| match part.op {
            Op::Apply(_) | Op::Quantified { .. } => true,
            Op::Var(var) => self.entry(var).is_detail,
            _ => false,
        })
    }
}
