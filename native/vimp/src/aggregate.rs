//! Aggregation: code without loops or effects, branches and locals included, becomes one expression.

use crate::ghosts::without_shadows;
use crate::loops::{depth_first_order, predecessors};
use crate::{Action, Block, BlockId, Body, Callee, ELEMENTS, End, Expr, Op, Sort, Statement, Var};
use byteback_classfile::{Class, Type};
use byteback_hierarchy::{Obstacle, Result, THROWABLE, position};
use byteback_languages::in_any_language;
use rustc_hash::{FxHashMap, FxHashSet};

/// Bounds the depth of the result, which later passes walk recursively.
const MAX_STATEMENTS: usize = 5_000;

#[derive(Clone, Debug)]
pub struct LogicCall {
    pub callee: Callee,
    pub args: Vec<Expr>,
    pub line: u32,
    /// Operands of `==` that are made by this call, or by earlier ones.
    pub compared: Vec<Expr>,
}

/// A method's result in terms of its parameters.
#[derive(Debug)]
pub struct Logic {
    pub value: Expr,
    /// All that it makes, also those whose results go unused. Whether they are pure is for contracts to say.
    pub calls: Vec<LogicCall>,
    /// The calls that running it may make.
    pub executed: Vec<Executed>,
}

#[derive(Debug)]
pub struct Executed {
    /// With its arguments.
    pub call: Expr,
    /// Holds on every run that makes the call.
    pub when: Expr,
}

/// `subject` names the method in messages.
pub fn aggregate(class: &Class, body: &Body, subject: &str) -> Result<Logic> {
    let (body, calls) = (&*without_shadows(body), body.ghost_calls.clone());
    let mut aggregator = Aggregator { class, body, subject, is_ghost: false, calls, executed: Vec::new() };
    let (value, _) = aggregator.run(0)?;
    Ok(Logic { value, calls: aggregator.calls, executed: aggregator.executed })
}

/// The operand of the ghost statement that starts at `entry`, the block that ends it, and the calls that it makes.
pub(crate) fn ghost_operand(class: &Class, body: &Body, entry: BlockId) -> Result<(Expr, BlockId, Vec<LogicCall>)> {
    let (calls, executed) = Default::default();
    let mut aggregator = Aggregator { class, body, subject: "a ghost statement", is_ghost: true, calls, executed };
    let (operand, last) = aggregator.run(entry)?;
    Ok((operand, last, aggregator.calls))
}

type Values = FxHashMap<Var, Expr>;

fn substitute(expr: &Expr, values: &Values) -> Expr {
    expr.replace(&mut |part| values.get(&part.as_var()?).cloned())
}

struct Aggregator<'a> {
    class: &'a Class,
    body: &'a Body,
    subject: &'a str,
    is_ghost: bool,
    calls: Vec<LogicCall>,
    executed: Vec<Executed>,
}

impl Aggregator<'_> {
    fn refuse(&self, what: &str, line: u32, help: &str) -> Obstacle {
        Obstacle::invalid(format!("{} {what}", self.subject)).help(help).at(position(self.class, line))
    }

    /// The expression with which a block ends the aggregated code, if it does.
    fn result<'b>(&self, block: &'b Block) -> Option<&'b Expr> {
        match &block.end {
            _ if self.is_ghost => block.statements.iter().find_map(|statement| match &statement.action {
                Action::Ghost(_, condition) => Some(condition),
                _ => None,
            }),
            End::Return(result) => result.as_ref(),
            _ => None,
        }
    }

    fn targets(&self, id: BlockId) -> Vec<BlockId> {
        let block = &self.body.blocks[id];
        if self.result(block).is_some() { Vec::new() } else { block.end.targets() }
    }

    /// Gives the value, and a block that ends with it.
    fn run(&mut self, entry: BlockId) -> Result<(Expr, BlockId)> {
        let blocks = &self.body.blocks;
        let order = self.useful_blocks(entry)?;
        let predecessors = predecessors(&order, |id| self.targets(id));
        let mut values_after: FxHashMap<BlockId, Values> = FxHashMap::default();
        let mut decisions: FxHashMap<BlockId, Expr> = FxHashMap::default();
        let mut results: FxHashMap<BlockId, Expr> = FxHashMap::default();
        let mut reached = FxHashMap::from_iter([(entry, Expr::bool(true))]);
        for (position, &id) in order.iter().enumerate() {
            let sources = predecessors.get(&id).map_or(&[][..], Vec::as_slice);
            let mut values = sources.first().map(|source| values_after[source].clone()).unwrap_or_default();
            for &var in blocks[id].defined.iter().flatten().filter(|_| sources.len() > 1) {
                let value_after = |source: BlockId| substitute(&self.body.value(var), &values_after[&source]);
                if sources.iter().any(|source| value_after(*source) != value_after(sources[0])) {
                    let merged = self
                        .decide(&order[..position], &decisions, |from, to| (to == Some(id)).then(|| value_after(from)));
                    values.extend(merged.map(|merged| (var, merged)));
                }
            }
            for statement in &blocks[id].statements {
                self.step(statement, &mut values, &reached[&id])?;
            }
            let operands = blocks[id].statements.iter().flat_map(|statement| statement.action.operands());
            operands.chain(blocks[id].end.operand()).for_each(|operand| self.note_comparisons(operand, &values));
            match self.result(&blocks[id]) {
                Some(result) => results.extend([(id, substitute(result, &values))]),
                None => decisions.extend(blocks[id].end.operand().map(|operand| (id, substitute(operand, &values)))),
            }
            for (target, taken) in blocks[id].end.edges(decisions.get(&id)) {
                let this_way = reached[&id].and(&taken);
                reached.entry(target).and_modify(|other| *other = other.or(&this_way)).or_insert(this_way);
            }
            values_after.insert(id, values);
        }
        if !self.is_ghost {
            self.check_dead_ends(&order)?;
        }
        let value = self.decide(&order, &decisions, |from, _| results.get(&from).cloned());
        value.zip(order.last().copied()).ok_or_else(|| self.refuse("gives no value", blocks[entry].line, "return one"))
    }

    /// The value will not show a comparison of two equal calls, which is simplified away.
    fn note_comparisons(&mut self, expr: &Expr, values: &Values) {
        expr.visit(&mut |part| {
            let compares_objects = part.op == Op::Same && part.args[0].sort == Sort::Ref && part.args[1].op != Op::Null;
            for operand in part.args.iter().filter(|_| compares_objects) {
                let operand = substitute(operand, values);
                if let Some(last) = self.calls.last_mut().filter(|_| operand.any(|it| matches!(it.op, Op::Call(_)))) {
                    last.compared.push(operand);
                }
            }
        });
    }

    /// The code that leads only to the error for a missing case gives no value, but it can still be run.
    fn check_dead_ends(&mut self, useful: &[BlockId]) -> Result<()> {
        let (body, useful) = (self.body, FxHashSet::from_iter(useful));
        for block in body.order.iter().filter(|id| !useful.contains(id)).map(|id| &body.blocks[*id]) {
            let mut values = Values::default();
            for statement in &block.statements {
                let is_about_error = match &statement.action {
                    Action::New(_, Type::Class(class), _) => is_no_case_error(class),
                    Action::Call(_, callee, args) if callee.method.is(THROWABLE, "toString") => {
                        substitute(&args[0], &values).as_var() == Some(body.caught)
                    }
                    Action::Call(_, callee, _) => {
                        callee.method.is_constructor() && is_no_case_error(&callee.method.class.name)
                    }
                    _ => false,
                };
                if !is_about_error {
                    self.step(statement, &mut values, &Expr::bool(true))?;
                }
            }
        }
        Ok(())
    }

    /// The blocks on the way to a result, in order.
    fn useful_blocks(&self, entry: BlockId) -> Result<Vec<BlockId>> {
        let blocks = &self.body.blocks;
        let (order, back_edge) = depth_first_order(entry, |id| self.targets(id));
        if let Some(head) = back_edge {
            return Err(self.refuse(
                "has a loop",
                blocks[head].line,
                "use `forall`, `exists` or a recursive `@Pure` method",
            ));
        }
        if order.iter().map(|id| blocks[*id].statements.len() + 1).sum::<usize>() > MAX_STATEMENTS {
            return Err(self.refuse("is too long for a specification", blocks[entry].line, "split it"));
        }
        let mut useful = FxHashSet::default();
        for &id in order.iter().rev() {
            let block = &blocks[id];
            if self.result(block).is_some() || block.end.targets().iter().any(|target| useful.contains(target)) {
                useful.insert(id);
            } else if matches!(block.end, End::Throw(_)) && !is_no_case(block) {
                return Err(self.refuse("throws an exception", block.line, "give a value on every path"));
            }
            if block.handlers.iter().any(|handler| !is_no_case(&blocks[handler.target])) {
                return Err(self.refuse(
                    "catches exceptions",
                    block.line,
                    "remove the `try`: specifications throw nothing",
                ));
            }
        }
        Ok(order.into_iter().filter(|id| useful.contains(id)).collect())
    }

    /// One expression in which the branches choose among what `value` gives on edges or, with no target, at blocks.
    fn decide(
        &self,
        order: &[BlockId],
        decisions: &FxHashMap<BlockId, Expr>,
        value: impl Fn(BlockId, Option<BlockId>) -> Option<Expr>,
    ) -> Option<Expr> {
        let mut from_here: FxHashMap<BlockId, Expr> = FxHashMap::default();
        for &id in order.iter().rev() {
            let via = |target: &BlockId| value(id, Some(*target)).or_else(|| from_here.get(target).cloned());
            let choose = |condition: Expr, then: Option<Expr>, otherwise: Option<Expr>| match (then, otherwise) {
                (Some(then), Some(otherwise)) => Some(condition.choose(&then, &otherwise)),
                (then, otherwise) => then.or(otherwise),
            };
            let block = &self.body.blocks[id];
            let decided = match &block.end {
                _ if self.result(block).is_some() => value(id, None),
                End::Goto(target) => via(target),
                End::If(_, then, otherwise) => choose(decisions[&id].clone(), via(then), via(otherwise)),
                End::Switch(_, cases, default) => cases.iter().rfold(via(default), |rest, (key, target)| {
                    choose(decisions[&id].same(&Expr::int(*key)), via(target), rest)
                }),
                End::Return(_) | End::Throw(_) => None,
            };
            from_here.extend(decided.map(|decided| (id, decided)));
        }
        from_here.remove(order.first()?)
    }

    fn step(&mut self, statement: &Statement, values: &mut Values, when: &Expr) -> Result<()> {
        let effect = match &statement.action {
            Action::Assign(var, value) => {
                values.insert(*var, substitute(value, values));
                return Ok(());
            }
            Action::Call(result, callee, args) => {
                let args: Vec<Expr> = args.iter().map(|arg| substitute(arg, values)).collect();
                // Compilers add these to test for null, and specifications throw nothing.
                if in_any_language(|marks| (marks.is_null_test)(&callee.method.class, &callee.method)) {
                    values.extend(result.zip(args.into_iter().next()));
                } else {
                    self.calls.push(LogicCall {
                        callee: callee.clone(),
                        args: args.clone(),
                        line: statement.line,
                        compared: Vec::new(),
                    });
                    let call = |var: Var| (var, Expr::new(Op::Call(callee.clone()), args, self.body.value(var).sort));
                    if let Some((var, call)) = result.map(call) {
                        self.executed.push(Executed { call: call.clone(), when: when.clone() });
                        values.insert(var, call);
                    }
                }
                return Ok(());
            }
            Action::Known(mark) if mark.op == Op::UnderOld && reads_state(&substitute(&mark.args[0], values)) => {
                return Err(self.refuse(
                    "uses a local variable under `old`, whose value it has read from the present state",
                    statement.line,
                    "move the variable out of `old(...)`, or write its expression there to mean the earlier value",
                ));
            }
            Action::Check(..) | Action::Overflow(_) | Action::Owed(..) | Action::Known(_) | Action::Ghost(..) => {
                return Ok(());
            }
            Action::Write(region, ..) => format!("writes {region}"),
            Action::CopyArray(..) => "writes an array".to_owned(),
            Action::Opaque { name, .. } => format!("calls {name}"),
            Action::New(_, ty, _) | Action::Arbitrary(_, ty) => format!("makes a new `{ty}`"),
            Action::CloneArray(..) | Action::Lambda(..) | Action::AssertFails => "makes a new object".to_owned(),
        };
        Err(self.refuse(&effect, statement.line, "a specification may only read; move the effect into ordinary code"))
    }
}

/// Whether `old` may change the value. The `x` of `forall(c, x -> ...)` is the same object there.
fn reads_state(value: &Expr) -> bool {
    let is_fixed = |part: &Expr| match &part.op {
        Op::Call(callee) => callee.method.is(ELEMENTS, "element") && matches!(part.args[1].op, Op::Binder(..)),
        op => *op == Op::Old,
    };
    let rest = value.replace(&mut |part| is_fixed(part).then(|| Expr::leaf(Op::UnderOld, part.sort)));
    rest.any(|part| matches!(part.op, Op::Read(_) | Op::Call(_) | Op::IsFresh))
}

fn is_no_case_error(class: &str) -> bool {
    in_any_language(|marks| marks.no_case_errors.contains(&class))
}

fn is_no_case(block: &Block) -> bool {
    let makes_error =
        |action: &Action| matches!(action, Action::New(_, Type::Class(class), _) if is_no_case_error(class));
    matches!(block.end, End::Throw(_)) && block.statements.iter().any(|statement| makes_error(&statement.action))
}
