//! Where paths meet.

use super::facts::{Held, Path};
use super::keys::join_keys;
use super::{Source, Tracer};
use byteback_vimp::{Action, BlockId, Expr, Loop, Region, Sort, Var};
use rustc_hash::FxHashSet;

fn common<'p>(mut paths: impl Iterator<Item = &'p Path>) -> Option<FxHashSet<Expr>> {
    let mut facts = paths.next()?.facts.clone();
    paths.for_each(|path| facts.retain(|fact| path.facts.contains(fact)));
    Some(facts)
}

pub(super) fn as_condition(value: &Expr) -> Option<Expr> {
    if value.sort == Sort::Bool { Some(value.clone()) } else { value.as_condition() }
}

impl Tracer<'_> {
    pub(super) fn arrive(&mut self, from: BlockId, target: BlockId, mut path: Path) {
        let body = self.body;
        if let Some(defined) = &body.blocks[target].defined {
            path.variables.retain(|var, _| (var.0 as usize) < body.parameters || defined.contains(var));
        }
        if !body.loops_around(from).any(|id| body.loops[id].head == target) {
            return self.arrivals[target].push(path);
        }
        for (var, at_head) in self.heads.get(&target).cloned().unwrap_or_default() {
            let next = self.evaluate(&path, &body.value(var));
            self.check_fill_guesses(&path, &at_head, &next);
            if let Some((id, next)) = at_head.as_var().zip(self.use_of(&path, &next))
                && let Source::Join(parts) = &mut self.values[id.0 as usize].source
            {
                parts.push(next);
            }
        }
    }

    /// The path at the start of a block, if any gets there.
    pub(super) fn enter(&mut self, id: BlockId) -> Option<Path> {
        let mut arrivals = std::mem::take(&mut self.arrivals[id]);
        let mut path = if arrivals.len() > 1 { self.join(arrivals) } else { arrivals.pop()? };
        let body = self.body;
        if let Some(headed) = body.blocks[id].innermost_loop.map(|it| &body.loops[it]).filter(|it| it.head == id) {
            self.enter_loop(&mut path, headed);
        }
        Some(path)
    }

    fn enter_loop(&mut self, path: &mut Path, this: &Loop) {
        let mut changing = Vec::new();
        for var in &this.assigned {
            let first = self.evaluate(path, &self.body.value(*var));
            let value = self.add(Source::Join(Vec::from_iter(self.use_of(path, &first))), first.sort);
            self.guess_fill(path, (this.head, *var), &first, &value);
            path.variables.insert(*var, value.clone());
            changing.push((*var, value));
        }
        self.heads.insert(this.head, changing);
        self.let_anything_happen(path);
        for statement in this.blocks.iter().flat_map(|block| &self.body.blocks[*block].statements) {
            if let Action::Write(Region::Field(written) | Region::Static(written), ..) = &statement.action {
                path.fields.retain(|(field, _), _| field != written);
            }
        }
    }

    fn join(&mut self, mut arrivals: Vec<Path>) -> Path {
        let (first, mut joined, mut flags) = (arrivals[0].clone(), Path::default(), Vec::new());
        for var in first.variables.keys() {
            let values: Option<Vec<Expr>> = arrivals.iter().map(|path| path.variables.get(var).cloned()).collect();
            joined.variables.extend(values.map(|values| (*var, self.join_values(&mut arrivals, values, &mut flags))));
        }
        for key in first.fields.keys() {
            let all: Option<Vec<Held>> = arrivals.iter().map(|path| path.fields.get(key).cloned()).collect();
            let Some(all) = all else { continue };
            let is_same = all.iter().all(|held| held.is_same);
            let value = self.join_values(&mut arrivals, all.into_iter().map(|held| held.value).collect(), &mut flags);
            joined.fields.insert(key.clone(), Held { value, is_same });
        }
        joined.filled = self.join_fills(&arrivals, &joined.variables);
        joined.keys = join_keys(&arrivals);
        joined.has_effects = arrivals.iter().any(|path| path.has_effects);
        joined.facts = common(arrivals.iter()).unwrap_or_default();
        for (flag, conditions) in flags {
            let implied = self.cases(arrivals.iter().zip(conditions).collect());
            let news = |facts: FxHashSet<Expr>| facts.difference(&joined.facts).cloned().collect();
            self.implied.insert(flag, implied.map(|facts| facts.map(news)));
        }
        joined
    }

    /// What holds on all the paths on which their condition is false, and on all on which it is true.
    pub(super) fn cases(&self, paths: Vec<(&Path, Expr)>) -> [Option<FxHashSet<Expr>>; 2] {
        [false, true].map(|holds| {
            let narrowed = paths.iter().filter_map(|(path, condition)| {
                let mut path = Path { facts: path.facts.clone(), ..Path::default() };
                self.learn(&mut path, &condition.same(&Expr::bool(holds))).then_some(path)
            });
            common(narrowed.collect::<Vec<_>>().iter())
        })
    }

    /// One value for those of the paths. If it is a condition, it is added to `flags` with what it is on each.
    fn join_values(&mut self, arrivals: &mut [Path], values: Vec<Expr>, flags: &mut Vec<(Var, Vec<Expr>)>) -> Expr {
        if values.iter().all(|value| *value == values[0]) {
            return values[0].clone();
        }
        if let Some(conditions) = values.iter().map(as_condition).collect::<Option<Vec<_>>>() {
            let flag = self.add(Source::Unknown, Sort::Bool);
            flags.extend(flag.as_var().map(|var| (var, conditions)));
            return if values[0].sort == Sort::Bool { flag } else { flag.to_int() };
        }
        let parts: Vec<_> = arrivals.iter().zip(&values).filter_map(|(path, value)| self.use_of(path, value)).collect();
        let joined = self.add(Source::Join(parts.clone()), values[0].sort);
        for (path, _) in arrivals.iter_mut().zip(parts).filter(|(_, part)| part.is_non_null) {
            path.facts.insert(joined.non_null());
        }
        joined
    }
}
