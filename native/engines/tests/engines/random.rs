//! Seeded random units over Booleans, judged by running them every way that they can run.
//! They reassign variables, read them early, share terms across commands and binders, and shadow bound variables.

use crate::build::*;
use crate::setup::*;
use byteback_boogie::Operation::*;
use byteback_boogie::*;
use byteback_engines::{Outcome, Value};
use byteback_model::EngineChoice;
use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;

const INPUTS: usize = 3;
const VARIABLES: usize = 6;

struct Generator {
    state: u64,
    build: Build,
    variables: Vec<Expr>,
    /// Terms to reuse, by whether they may mention the bound variables 0 and 1.
    pools: [Vec<Expr>; 2],
}

impl Generator {
    fn below(&mut self, limit: usize) -> usize {
        self.state = self.state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.state >> 33) as usize % limit
    }

    fn term(&mut self, depth: usize, open: bool) -> Expr {
        let pool = usize::from(open && self.below(3) > 0);
        if depth == 0 {
            let index = self.below(self.pools[pool].len());
            return self.pools[pool][index].clone();
        }
        let kind = self.below(7);
        let term = if kind == 0 {
            let ids = if open { vec![self.below(2) as u32] } else { vec![0, 1] };
            let bound = ids.into_iter().map(|id| (BoundId(id), Type::Bool)).collect();
            let (universal, body) = (self.below(2) == 0, self.term(depth - 1, true));
            Arc::new(Term::Quantified { universal, bound, triggers: Vec::new(), weight: 1, body })
        } else {
            let (operation, arity) = [(Not, 1), (And, 2), (Or, 2), (Implies, 2), (Equal, 2), (IfThenElse, 3)][kind - 1];
            Arc::new(Term::Operation(operation, (0..arity).map(|_| self.term(depth - 1, open)).collect()))
        };
        self.pools[usize::from(open)].push(term.clone());
        term
    }

    fn unit(seed: u64) -> Unit {
        let mut build = Build::new();
        let mut variables: Vec<_> = (0..INPUTS).map(|_| build.observed(Type::Bool)).collect();
        variables.extend((INPUTS..VARIABLES).map(|_| build.variable(Type::Bool)));
        let pools = [variables.clone(), vec![bound(0), bound(1)]];
        let mut this = Generator { state: seed, build, variables, pools };
        let blocks = 1 + this.below(7);
        for block in 0..blocks {
            for _ in 0..this.below(4) {
                let depth = this.below(4);
                let (term, target) = (this.term(depth, false), INPUTS + this.below(VARIABLES - INPUTS));
                match this.below(8) {
                    0..3 => this.build.assign(&this.variables[target], &term),
                    3..5 => this.build.assume(&term),
                    5..7 => this.build.assert(&term),
                    _ => this.build.command(Command::Cover),
                };
            }
            let successors: BTreeSet<_> = (0..2).map(|_| (block + 1 + this.below(blocks - block)) as u32).collect();
            this.build.goto(&Vec::from_iter(successors));
        }
        this.build.done()
    }
}

fn evaluate(term: &Expr, state: usize, bound: usize, known: &mut HashMap<(*const Term, usize), bool>) -> bool {
    if let Some(value) = known.get(&(Arc::as_ptr(term), bound)) {
        return *value;
    }
    let value = match &**term {
        Term::Variable(variable) => state >> variable.0 & 1 == 1,
        Term::Bound(id) => bound >> id.0 & 1 == 1,
        Term::Quantified { universal, bound: binders, body, .. } => {
            let mask: usize = binders.iter().map(|(id, _)| 1 << id.0).sum();
            let mut cases = (0..4).map(|choice| evaluate(body, state, bound & !mask | choice & mask, known));
            if *universal { cases.all(|holds| holds) } else { cases.any(|holds| holds) }
        }
        Term::Operation(operation, operands) => {
            match (operation, &operands.iter().map(|term| evaluate(term, state, bound, known)).collect::<Vec<_>>()[..])
            {
                (Not, [a]) => !a,
                (And, [a, b]) => a & b,
                (Or, [a, b]) => a | b,
                (Implies, [a, b]) => a <= b,
                (Equal, [a, b]) => a == b,
                (IfThenElse, [c, a, b]) => *if *c { a } else { b },
                _ => unreachable!(),
            }
        }
        _ => unreachable!(),
    };
    known.insert((Arc::as_ptr(term), bound), value);
    value
}

#[derive(Default)]
struct Truth {
    /// Each assertion with the inputs under which it can fail.
    failures: BTreeSet<(AssertionId, usize)>,
    covered: bool,
}

fn run(unit: &Unit, block: BlockId, mut state: usize, truth: &mut Truth) {
    let block = &unit.blocks[block.0 as usize];
    for command in &block.commands {
        let holds = |term| evaluate(term, state, 0, &mut HashMap::new());
        match command {
            Command::Assign(id, value) => state = state & !(1 << id.0) | usize::from(holds(value)) << id.0,
            Command::Assume(condition) if !holds(condition) => return,
            Command::Assert(id, condition) if !holds(condition) => {
                truth.failures.insert((*id, state % (1 << INPUTS)));
                return;
            }
            Command::Cover => truth.covered = true,
            Command::Assume(_) | Command::Assert(..) => {}
        }
    }
    block.successors.iter().for_each(|next| run(unit, *next, state, truth));
}

/// Says whether the outcome is exact. Only a quantifier excuses one that errs, and only on the safe side.
fn judge(seed: usize, unit: &Unit, outcome: &Outcome) -> bool {
    let mut truth = Truth::default();
    (0..1 << VARIABLES).for_each(|state| run(unit, BlockId(0), state, &mut truth));
    let text = print_variant(unit, "p", Variant { cover: true, ..Variant::default() }).text;
    let failing: BTreeSet<_> = truth.failures.iter().map(|(id, _)| *id).collect();
    let reported: BTreeSet<_> = outcome.failures.iter().map(|failure| failure.assertion).collect();
    let has_cover =
        unit.blocks.iter().flat_map(|block| &block.commands).any(|command| matches!(command, Command::Cover));
    let uncovered = has_cover && failing.is_empty() && !truth.covered;
    let real_models = outcome.failures.iter().all(|failure| {
        let inputs = failure.model.iter().map(|(id, value)| usize::from(*value == Value::Bool(true)) << id.0).sum();
        truth.failures.contains(&(failure.assertion, inputs))
    });
    let safe = outcome.undecided.is_none() && reported.is_superset(&failing) && outcome.uncovered <= uncovered;
    let exact = reported == failing && outcome.uncovered == uncovered && real_models;
    let quantified = text.contains("forall") || text.contains("exists");
    assert!(safe && (exact || quantified), "seed {seed}: {failing:?} fail, but\n{outcome:?}\n{text}");
    exact
}

fn check(engine: EngineChoice, count: usize) {
    let units: Vec<_> = (0..count as u64).map(Generator::unit).collect();
    let outcomes = Setup::new(engine).prove(&units);
    let exact = (0..count).filter(|seed| judge(*seed, &units[*seed], &outcomes[*seed])).count();
    let proved = outcomes.iter().filter(|outcome| verdict(outcome) == "proved").count();
    assert!(exact > count / 2 && proved > count / 10 && proved < count * 9 / 10, "{exact} exact, {proved} proved");
}

#[test]
fn the_builtin_engine_agrees_with_running_the_unit() {
    check(EngineChoice::Builtin, 600);
}

#[test]
fn boogie_agrees_with_running_the_unit() {
    check(EngineChoice::Boogie, 100);
}
