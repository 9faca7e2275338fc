//! A rough symbolic run of a body, which tells what one round of a loop does in terms of the state at its head.
//!
//! It knows nothing of aliases or of what callees write.

use crate::clauses::{measure_of, spelt_out, value_of};
use crate::terms::{conjuncts, reads_state};
use byteback_analysis::Program;
use byteback_classfile::GhostKind;
use byteback_vimp::{Action, BlockId, Body, End, Expr, LoopId, Op, Region, Sort, Var};
use std::collections::BTreeMap;

/// A larger value is as good as unknown.
const MAX_VALUE_SIZE: u32 = 120;

#[derive(Clone, Default)]
pub struct Path {
    variables: BTreeMap<Var, Expr>,
    /// The fields that were written since the head, each as the read that would give it.
    fields: Vec<(Expr, Expr)>,
    /// The branches that were taken since the head.
    pub conditions: Vec<Expr>,
}

pub struct Write {
    /// The read that would give what is written.
    pub place: Expr,
    pub value: Expr,
    pub conditions: Vec<Expr>,
}

#[derive(Default)]
pub struct Sketch {
    pub head: Path,
    /// Variables at the head, each with what it was set to before the loop.
    pub origins: Vec<(Expr, Expr)>,
    /// All the ways back to the head, as one.
    pub back: Path,
    pub writes: Vec<Write>,
    /// What is checked, tested and computed in the loop.
    pub terms: Vec<Expr>,
    /// The sizes of the objects on which it calls methods.
    pub measures: Vec<Expr>,
    /// What is known of the objects that it makes.
    pub traits: Vec<Expr>,
    /// The loops just inside it, each with the state in which it starts.
    pub inner: Vec<(LoopId, Path)>,
    /// What the code in and after the loop asserts, or else throws.
    pub claims: Vec<Expr>,
    pub results: Vec<Expr>,
}

impl Path {
    pub fn value(&self, expr: &Expr) -> Expr {
        let value = expr.replace(&mut |part| self.variables.get(&part.as_var()?).cloned());
        // Variables hold what they read earlier.
        let written = self.fields.iter().find(|(place, _)| *place == value && matches!(expr.op, Op::Read(_)));
        written.map_or(value.clone(), |(_, stored)| stored.clone())
    }

    /// The first variable that has just this value.
    pub fn holder_of(&self, value: &Expr) -> Option<Var> {
        let is_it = |held: &Expr| held == value || held.op == Op::FromBool && held.args[0] == *value;
        self.variables.iter().find(|(_, held)| is_it(held)).map(|(var, _)| *var)
    }

    /// The paths were the same up to some branch.
    fn joined(self, other: Path) -> Path {
        let shared = self.shared_with(&other);
        let [taken, untaken] = [&self, &other].map(|path| Expr::all(path.conditions[shared..].iter().cloned()));
        let mut conditions = self.conditions[..shared].to_vec();
        let either = taken.or(&untaken);
        conditions
            .extend((taken != untaken.not() && !either.is_true() && either.size() <= MAX_VALUE_SIZE).then_some(either));
        let choose = |mine: &Expr, theirs: &Expr| {
            if taken.is_true() { untaken.choose(theirs, mine) } else { taken.choose(mine, theirs) }
        };
        let both =
            self.variables.iter().filter_map(|(var, mine)| Some((*var, choose(mine, other.variables.get(var)?))));
        let stored = |path: &Path, place: &Expr| {
            path.fields.iter().find(|(each, _)| each == place).map_or(place, |(_, value)| value).clone()
        };
        let places = crate::terms::distinct(self.fields.iter().chain(&other.fields).map(|(place, _)| place));
        let fields =
            places.into_iter().map(|place| (place.clone(), choose(&stored(&self, place), &stored(&other, place))));
        Path { variables: both.collect(), fields: fields.collect(), conditions }
    }

    fn shared_with(&self, other: &Path) -> usize {
        self.conditions.iter().zip(&other.conditions).take_while(|(mine, theirs)| mine == theirs).count()
    }
}

/// Neighbours that parted last are joined first, so that their conditions cancel.
fn join(mut paths: Vec<Path>) -> Option<Path> {
    while let Some(index) = (1..paths.len()).max_by_key(|index| paths[index - 1].shared_with(&paths[*index])) {
        let other = paths.remove(index);
        paths[index - 1] = std::mem::take(&mut paths[index - 1]).joined(other);
    }
    paths.pop()
}

fn is_assert_switch(value: &Expr) -> bool {
    matches!(&value.op, Op::Read(Region::Static(field)) if &*field.name == "$assertionsDisabled")
}

struct Sketcher<'a> {
    program: &'a Program,
    body: &'a Body,
    id: LoopId,
    sketch: Sketch,
    unknowns: u32,
}

pub fn sketch(program: &Program, body: &Body, id: LoopId) -> Sketch {
    let mut sketcher = Sketcher { program, body, id, sketch: Sketch::default(), unknowns: body.variables.len() as u32 };
    let mut arrivals = vec![Vec::new(); body.blocks.len()];
    let (mut is_past_head, mut back) = (false, Vec::new());
    arrivals[0].push(Path::default());
    for &block in &body.order {
        let Some(mut path) = join(std::mem::take(&mut arrivals[block])) else { continue };
        match body.blocks[block].innermost_loop.filter(|each| body.loops[*each].head == block) {
            Some(this) if this == id => {
                path = sketcher.start_round(&path);
                arrivals.iter_mut().for_each(Vec::clear);
                is_past_head = true;
            }
            // What a later loop leaves is still worth guessing about.
            Some(other) if !is_past_head || sketcher.is_inside(block) => sketcher.pass_over(other, &mut path),
            _ => {}
        }
        for (target, path) in sketcher.run(block, path, is_past_head) {
            let is_back = target == body.loops[id].head && sketcher.is_inside(block);
            if is_back { back.push(path) } else { arrivals[target].push(path) }
        }
    }
    Sketch { back: join(back).unwrap_or_default(), ..sketcher.sketch }
}

impl Sketcher<'_> {
    fn is_inside(&self, block: BlockId) -> bool {
        self.body.loops_around(block).any(|each| each == self.id)
    }

    fn unknown(&mut self, sort: Sort) -> Expr {
        self.unknowns += 1;
        Expr::var(Var(self.unknowns), sort)
    }

    fn pass_over(&mut self, other: LoopId, path: &mut Path) {
        let other_loop = &self.body.loops[other];
        self.sketch.inner.extend((other_loop.parent == Some(self.id)).then(|| (other, path.clone())));
        for var in &other_loop.assigned {
            path.variables.insert(*var, self.unknown(self.body.value(*var).sort));
        }
    }

    /// A variable stands for itself from here on, unless it keeps a value that others can spell too.
    fn start_round(&mut self, before: &Path) -> Path {
        let (body, this) = (self.body, &self.body.loops[self.id]);
        let defined = body.blocks[this.head].defined.iter().flatten().copied();
        let fixed: Vec<Var> = defined.clone().filter(|var| !this.assigned.contains(var)).collect();
        let is_unknown = |part: &Expr| part.as_var().is_some_and(|var| var.0 as usize >= body.variables.len());
        let holder = |part: &Expr| {
            let var = fixed.iter().find(|var| is_unknown(part) && before.variables.get(var) == Some(part))?;
            Some(body.value(*var))
        };
        for var in defined {
            let (own, origin) = (body.value(var), before.value(&body.value(var)).replace(&mut { holder }));
            let is_kept = fixed.contains(&var) && !reads_state(&origin) && !origin.any(is_unknown) && origin.size() < 8;
            self.sketch.head.variables.insert(var, if is_kept { origin.clone() } else { own.clone() });
            self.sketch.origins.extend((!is_kept).then_some((own, origin)));
        }
        self.sketch.head.clone()
    }

    /// Gives the ways on from the block.
    fn run(&mut self, id: BlockId, mut path: Path, is_past_head: bool) -> Vec<(BlockId, Path)> {
        let (block, is_inside) = (&self.body.blocks[id], self.is_inside(id));
        let mut ways = Vec::new();
        for handler in &block.handlers {
            let mut caught = path.clone();
            caught.conditions.push(self.unknown(Sort::Bool));
            ways.push((handler.target, caught));
        }
        let is_lemma = |action: &Action| matches!(action, Action::Ghost(GhostKind::Lemma, _));
        for statement in block.statements.iter().filter(|statement| !is_lemma(&statement.action)) {
            if is_inside {
                self.note(&statement.action, &path);
            }
            if let (Action::Ghost(_, claim), true) = (&statement.action, is_past_head) {
                self.claim(&spelt_out(self.program, &path.value(claim), 1), &path);
            }
            self.step(&statement.action, &mut path);
        }
        let end = self.body.end_of(id);
        let operand = end.operand().map(|operand| path.value(operand));
        self.sketch.terms.extend(operand.clone().filter(|_| is_inside));
        match (&block.end, path.conditions.split_last()) {
            (End::Return(_), _) if is_past_head => self.sketch.results.extend(operand.clone()),
            (End::Throw(_), Some((last, earlier))) if is_past_head => {
                self.claim(&last.not(), &Path { conditions: earlier.to_vec(), ..Path::default() });
            }
            _ => {}
        }
        for (target, condition) in end.edges(operand.as_ref()).into_iter().filter(|(_, taken)| !taken.is_false()) {
            let mut taken = path.clone();
            taken.conditions.extend(conjuncts(&condition).into_iter().filter(|each| !each.is_true()));
            ways.push((target, taken));
        }
        ways
    }

    /// By itself, and as following from the last branches that led to it.
    fn claim(&mut self, claim: &Expr, path: &Path) {
        let mut guarded = claim.clone();
        self.sketch.claims.extend(conjuncts(claim));
        for condition in path.conditions.iter().rev().take(3) {
            guarded = condition.implies(&guarded);
            self.sketch.claims.push(guarded.clone());
        }
    }

    fn note(&mut self, action: &Action, path: &Path) {
        let operands: Vec<Expr> = action.operands().into_iter().map(|operand| path.value(operand)).collect();
        match (action, operands.split_last()) {
            (Action::Write(region, ..), Some((value, keys))) => {
                let place = Expr::read(region.clone(), keys.to_vec());
                self.sketch.writes.push(Write { place, value: value.clone(), conditions: path.conditions.clone() });
            }
            (Action::Call(_, callee, _), Some(_)) => {
                self.sketch.measures.extend(measure_of(self.program, callee, &operands[0]));
            }
            _ => {}
        }
        self.sketch.terms.extend(operands);
    }

    fn step(&mut self, action: &Action, path: &mut Path) {
        let values = |all: &[Expr]| all.iter().map(|each| path.value(each)).collect::<Vec<_>>();
        if let Action::Write(region @ (Region::Field(_) | Region::Static(_)), keys, value) = action {
            let (place, value) = (Expr::read(region.clone(), values(keys)), path.value(value));
            path.fields.retain(|(each, _)| *each != place);
            return path.fields.push((place, value));
        }
        let Some(var) = action.assigned() else { return };
        let sort = self.body.value(var).sort;
        let value = match action {
            // Only a run that has its `assert`s on says what they claim.
            Action::Assign(_, value) if is_assert_switch(value) => Some(Expr::default_of(sort)),
            Action::Assign(_, value) => Some(path.value(value)),
            Action::Call(_, callee, args) => value_of(self.program, callee, values(args)),
            Action::New(_, _, lengths) => {
                let object = self.unknown(sort);
                self.sketch.traits.push(object.non_null());
                self.sketch.traits.extend(values(lengths).first().map(|length| object.length().same(length)));
                Some(object)
            }
            _ => None,
        };
        let value = value.filter(|value| value.size() <= MAX_VALUE_SIZE && value.sort == sort);
        path.variables.insert(var, value.unwrap_or_else(|| self.unknown(sort)));
    }
}
