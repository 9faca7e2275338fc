//! A body as steps on values that are each assigned once, with what its tests have shown at each use. Knows no types.
//!
//! One pass is enough: what is known of such a value stays true, so a loop only makes it forget fields.

mod arrays;
mod facts;
mod joins;
mod keys;
mod statements;
mod summaries;

pub(super) use summaries::Summary;

use crate::Program;
use byteback_hierarchy::FieldId;
use byteback_vimp::{Action, BlockId, Body, End, Expr, Op, Sort, Var};
use facts::Path;
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

pub(super) type ValueId = usize;

/// A statement by its block and its index there. The index past the last is the block's end.
pub(super) type Spot = (BlockId, usize);

pub(super) enum Source {
    Parameter(usize),
    Step(usize),
    Join(Vec<Use>),
    Null,
    /// A constant, or an exception that is caught.
    Object,
    Unknown,
}

pub(super) struct Value {
    pub source: Source,
    /// Whether the code branches on its being null.
    pub is_tested: bool,
    /// The earliest value that is surely the same reference.
    same_as: ValueId,
}

/// A reference, as it is at one place.
#[derive(Clone, Copy)]
pub(super) struct Use {
    pub value: ValueId,
    pub is_non_null: bool,
    /// Whether it is a new array that is not known to be filled.
    pub has_holes: bool,
}

pub(super) struct Step {
    pub spot: Spot,
    /// One for each of [`operands_of`], or for what is returned or thrown. `None` is no reference.
    pub operands: Vec<Option<Use>>,
    pub result: Option<ValueId>,
    /// For a read of a field: the field holds this value, or else something that is not null.
    pub recalled: Option<Use>,
    /// For a call that is given an array and a length or a collection: the result has no room to spare.
    pub is_snug: bool,
    /// For a call on a map: it holds the key.
    pub finds_key: bool,
}

pub(super) struct Trace {
    pub body: Arc<Body>,
    /// The parameters come first.
    pub values: Vec<Value>,
    /// In the order of the blocks. Those that no run gets to are left out.
    pub steps: Vec<Step>,
}

/// Whether no call can put null into the field.
pub(super) type Keeps<'a> = &'a dyn Fn(&FieldId) -> bool;

struct Tracer<'a> {
    program: &'a Program,
    keeps: Keeps<'a>,
    /// How deep it looks into callees.
    depth: usize,
    body: &'a Body,
    values: Vec<Value>,
    steps: Vec<Step>,
    arrivals: Vec<Vec<Path>>,
    /// What follows from a condition's being false, and from its being true. `None` if it cannot be.
    implied: FxHashMap<Var, [Option<Vec<Expr>>; 2]>,
    /// For each loop's head, its variables with their values there.
    heads: FxHashMap<BlockId, Vec<(Var, Expr)>>,
    arrays: arrays::Arrays,
    /// For a string literal or a box, what makes it equal to others.
    equal_to: FxHashMap<ValueId, Expr>,
    returns: Vec<(Path, Option<Expr>)>,
}

/// The values that a statement works on: for a read, its object and index, and for a null check, its subject.
pub(super) fn operands_of(action: &Action) -> Vec<Expr> {
    match action {
        Action::Assign(_, read) if matches!(read.op, Op::Read(_)) => read.args.clone(),
        Action::Check(byteback_model::Check::Null, holds) => {
            vec![facts::said_non_null(holds).cloned().unwrap_or_else(Expr::null)]
        }
        other => other.operands().into_iter().cloned().collect(),
    }
}

impl Trace {
    pub fn action(&self, step: &Step) -> Option<&Action> {
        self.body.blocks[step.spot.0].statements.get(step.spot.1).map(|statement| &statement.action)
    }

    pub fn is_return(&self, step: &Step) -> bool {
        self.action(step).is_none() && matches!(self.body.blocks[step.spot.0].end, End::Return(_))
    }

    pub fn line(&self, (block, index): Spot) -> u32 {
        let block = &self.body.blocks[block];
        block.statements.get(index).map_or(block.line, |statement| statement.line)
    }

    /// A step's operands, as the body has them.
    pub fn written(&self, step: &Step) -> Vec<Expr> {
        self.action(step)
            .map_or_else(|| Vec::from_iter(self.body.blocks[step.spot.0].end.operand().cloned()), operands_of)
    }
}

impl Program {
    pub(super) fn trace(&self, body: Arc<Body>, keeps: Keeps) -> Trace {
        let Tracer { mut values, steps, .. } = Tracer::run(self, &body, keeps, summaries::MAX_DEPTH);
        let mut pending: Vec<ValueId> = (0..values.len()).filter(|id| values[*id].is_tested).collect();
        while let Some(id) = pending.pop() {
            let Source::Join(parts) = &values[id].source else { continue };
            let untested: Vec<_> = parts.iter().map(|part| part.value).filter(|it| !values[*it].is_tested).collect();
            untested.iter().for_each(|part| values[*part].is_tested = true);
            pending.extend(untested);
        }
        Trace { body, values, steps }
    }
}

impl<'a> Tracer<'a> {
    fn run(program: &'a Program, body: &'a Body, keeps: Keeps<'a>, depth: usize) -> Tracer<'a> {
        let mut refuted = FxHashSet::default();
        loop {
            let (values, steps, implied, heads, equal_to, returns) = Default::default();
            let (arrivals, arrays) = (vec![Vec::new(); body.blocks.len()], arrays::Arrays::new(refuted));
            let mut tracer = Tracer {
                program,
                keeps,
                depth,
                body,
                values,
                steps,
                arrivals,
                implied,
                heads,
                arrays,
                equal_to,
                returns,
            };
            let mut start = Path::default();
            for var in (0..body.parameters as u32).map(Var) {
                start.variables.insert(var, tracer.add(Source::Parameter(var.0 as usize), body.value(var).sort));
            }
            tracer.arrivals[0].push(start);
            body.order.iter().for_each(|block| tracer.block(*block));
            match tracer.arrays.newly_refuted() {
                Some(all) => refuted = all,
                None => return tracer,
            }
        }
    }

    fn add(&mut self, source: Source, sort: Sort) -> Expr {
        self.values.push(Value { source, is_tested: false, same_as: self.values.len() });
        Expr::var(Var(self.values.len() as u32 - 1), sort)
    }

    /// An expression of the body in terms of values. A reference is always one value.
    fn evaluate(&mut self, path: &Path, expr: &Expr) -> Expr {
        let value = expr.replace(&mut |part| match &part.op {
            Op::Var(var) => {
                Some(path.variables.get(var).cloned().unwrap_or_else(|| self.add(Source::Unknown, part.sort)))
            }
            Op::Read(_) | Op::Call(_) | Op::Old => Some(self.add(Source::Unknown, part.sort)),
            _ => None,
        });
        match &value.op {
            Op::Var(_) => value,
            Op::Null => self.add(Source::Null, Sort::Ref),
            Op::Text(_) | Op::ClassLiteral(_) | Op::ClassOf => {
                self.equal_to.insert(self.values.len(), value.clone());
                self.add(Source::Object, Sort::Ref)
            }
            _ if value.sort == Sort::Ref || value.size() > facts::MAX_SIZE => self.add(Source::Unknown, value.sort),
            _ => value,
        }
    }

    fn use_of(&self, path: &Path, value: &Expr) -> Option<Use> {
        let id = value.as_var().filter(|_| value.sort == Sort::Ref)?.0 as usize;
        Some(Use { value: id, is_non_null: self.is_non_null(path, id), has_holes: self.has_holes(path, id) })
    }

    fn block(&mut self, id: BlockId) {
        let Some(mut path) = self.enter(id) else { return };
        let block = &self.body.blocks[id];
        // A handler needs to hear again only of what changes its variables or a field.
        let mut has_news = true;
        for (index, statement) in block.statements.iter().enumerate() {
            if statement.action.may_raise() && std::mem::take(&mut has_news) {
                self.raise(id, &path);
            }
            if !self.statement(&mut path, (id, index), &statement.action) {
                return;
            }
            let is_passed = |var: Var| self.body.variables[var.0 as usize].slot.is_some();
            has_news |=
                matches!(statement.action, Action::Write(..)) || statement.action.assigned().is_some_and(is_passed);
        }
        let operand = block.end.operand().map(|operand| self.evaluate(&path, operand));
        let operands = operand.iter().map(|value| self.use_of(&path, value)).collect();
        self.steps.push(Step {
            spot: (id, block.statements.len()),
            operands,
            result: None,
            recalled: None,
            is_snug: false,
            finds_key: false,
        });
        match (&block.end, operand) {
            (End::If(_, then, otherwise), Some(condition)) => {
                if ![then, otherwise].iter().any(|target| statements::reports_lateinit(&self.body.blocks[**target])) {
                    self.note_tested(&condition);
                }
                for (target, condition) in [(*then, condition.clone()), (*otherwise, condition.not())] {
                    let mut taken = path.clone();
                    if self.learn(&mut taken, &condition) {
                        self.arrive(id, target, taken);
                    }
                }
            }
            (End::Return(_), result) => self.returns.push((path, result)),
            (End::Throw(_), _) => self.raise(id, &path),
            (end, _) => end.targets().into_iter().for_each(|target| self.arrive(id, target, path.clone())),
        }
    }

    fn raise(&mut self, from: BlockId, path: &Path) {
        for handler in &self.body.blocks[from].handlers {
            let mut path = path.clone();
            self.let_anything_happen(&mut path);
            path.variables.insert(self.body.caught, self.add(Source::Object, Sort::Ref));
            self.arrive(from, handler.target, path);
        }
    }
}
