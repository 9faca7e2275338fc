//! Bytecode to blocks, by running it on abstract values until their types settle.

mod arrays;
mod bblib;
mod calls;
mod casts;
mod concatenation;
mod control;
mod dynamic;
mod folds;
mod frame;
mod idioms;
mod instructions;
mod olds;
mod stack;

use crate::{Action, Block, BlockId, Body, End, Expr, Sort, Statement, Var, Variable, ghosts, loops};
use byteback_classfile::{Class, Code, GhostStatement, Index, Instruction, Kind, Type, ghost_statements};
use byteback_hierarchy::{Hierarchy, Obstacle, Result, position};
use frame::{Abstract, Frame, Value};
use rustc_hash::FxHashMap;
use std::collections::BTreeSet;
use std::sync::Arc;

pub use casts::{ArgumentCast, argument_casts};
pub use dynamic::enums_in_labels;
pub use folds::ELEMENTS;

/// Subroutines are copied for each caller, which nesting can make exponential.
const MAX_BLOCKS: usize = 100_000;

/// The code of a method, or code made up to stand for one.
pub struct Source<'a> {
    pub class: &'a Arc<Class>,
    pub code: &'a Code,
    /// The types of the receiver, if there is one, and of the parameters.
    pub arguments: Vec<Type>,
    pub has_receiver: bool,
    pub result: Option<Type>,
    /// Its [`argument_casts`] succeed, since each call answers for them.
    pub casts_succeed: bool,
    pub checked_arithmetic: bool,
    /// Whether it is made from an argument of `modifies`.
    pub is_location: bool,
}

pub fn lift(hierarchy: &Hierarchy, source: &Source) -> Result<Body> {
    let at = |index: Index| position(source.class, source.class.source_line(source.code.lines[index]));
    let ghosts = ghost_statements(source.code).map_err(|error| Obstacle::invalid(error.reason).at(at(error.call)))?;
    let mut lifter = Lifter::new(hierarchy, source, ghosts);
    lifter.run().map_err(|obstacle| obstacle.at(at(lifter.index)))?;
    let Lifter { mut body, ghost_entries, entry_values, .. } = lifter;
    for entry in ghost_entries {
        ghosts::aggregate(source.class, &mut body, entry, &entry_values)?;
    }
    loops::find(source.class, &mut body)?;
    Ok(body)
}

/// One copy of the code that starts at an instruction.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Key {
    start: Index,
    /// The return addresses of the subroutines that it is in.
    addresses: Vec<Index>,
    /// The case from which a pattern switch starts again after a guard has failed.
    restart: Option<i32>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Place {
    Local(u16),
    Stack(usize),
}

struct Lifter<'a> {
    hierarchy: &'a Hierarchy,
    source: &'a Source<'a>,
    code: &'a Code,
    ghosts: Vec<GhostStatement>,
    under_old: Vec<(Index, Kind, u16)>,
    leaders: Vec<bool>,
    first_line: u32,
    body: Body,
    blocks: FxHashMap<Key, BlockId>,
    entries: Vec<(Key, Frame)>,
    pending: BTreeSet<(Index, BlockId)>,
    places: FxHashMap<(Place, Sort), Var>,
    ghost_entries: BTreeSet<BlockId>,
    /// What each parameter's slot holds on entry.
    entry_values: FxHashMap<Var, Expr>,

    index: Index,
    block: Block,
    restart: Option<i32>,
    locals: Vec<Option<Abstract>>,
    locks: Vec<u16>,
    stack: Vec<Value>,
}

impl<'a> Lifter<'a> {
    fn new(hierarchy: &'a Hierarchy, source: &'a Source, ghosts: Vec<GhostStatement>) -> Lifter<'a> {
        let code = source.code;
        let mut leaders = vec![false; code.instructions.len() + 1];
        let jumps = code.instructions.iter().flat_map(Instruction::jump_targets);
        let handlers =
            code.handlers.iter().flat_map(|handler| [handler.range.start, handler.range.end, handler.target]);
        for leader in jumps.chain(handlers).chain(ghosts.iter().flat_map(|ghost| [ghost.start, ghost.call + 1])) {
            leaders[leader] = true;
        }
        let body = Body {
            variables: source.arguments.iter().map(|ty| Variable { sort: Sort::of(ty), slot: None }).collect(),
            parameters: source.arguments.len(),
            caught: Var(0),
            blocks: Vec::new(),
            order: Vec::new(),
            loops: Vec::new(),
            ghost_calls: Vec::new(),
            logic_only: None,
            has_checks: false,
            stray_invariants: Vec::new(),
            initialised: None,
        };
        Lifter {
            hierarchy,
            source,
            code,
            ghosts,
            under_old: olds::locals_under_old(code),
            leaders,
            first_line: code.lines.iter().copied().find(|line| *line != 0).unwrap_or(0),
            body,
            blocks: FxHashMap::default(),
            entries: Vec::new(),
            pending: BTreeSet::new(),
            places: FxHashMap::default(),
            ghost_entries: BTreeSet::new(),
            entry_values: FxHashMap::default(),
            index: 0,
            block: empty_block(),
            restart: None,
            locals: vec![None; code.max_locals.into()],
            locks: Vec::new(),
            stack: Vec::new(),
        }
    }

    fn run(&mut self) -> Result<()> {
        self.body.caught = self.variable(Place::Stack(0), Sort::Ref);
        self.bind_parameters()?;
        while let Some((_, id)) = self.pending.pop_first() {
            self.lift_block(id)?;
        }
        Ok(())
    }

    /// Makes the entry block, which no edge leads back to.
    fn bind_parameters(&mut self) -> Result<()> {
        self.body.blocks.push(empty_block());
        self.entries.push((Key { start: 0, addresses: Vec::new(), restart: None }, Frame::default()));
        let mut slot = 0;
        for (index, ty) in self.source.arguments.iter().enumerate() {
            let mut value = Value::typed(self.body.value(Var(index as u32)), ty);
            value.known.non_null = index == 0 && self.source.has_receiver;
            let local = self.variable(Place::Local(slot), value.expr.sort);
            self.entry_values.insert(local, value.expr.clone());
            self.store(slot, value)?;
            slot += ty.kind().slots();
        }
        self.block.end = End::Goto(self.edge(0)?);
        self.body.blocks[0] = std::mem::replace(&mut self.block, empty_block());
        Ok(())
    }

    fn lift_block(&mut self, id: BlockId) -> Result<()> {
        let (key, frame) = self.entries[id].clone();
        (self.index, self.restart, self.locals, self.locks) = (key.start, key.restart, frame.locals, frame.locks);
        let mut defined = Vec::new();
        for slot in 0..self.locals.len() {
            if let Some((sort, fits)) = self.locals[slot].as_ref().map(|known| (known.sort, known.fits)) {
                let var = self.variable(Place::Local(slot as u16), sort);
                defined.push(var);
                self.block.booleans.extend(fits.includes(&Type::Boolean).then_some(var));
            }
        }
        self.stack.clear();
        for (depth, known) in frame.stack.into_iter().enumerate() {
            let var = self.variable(Place::Stack(depth), known.sort);
            defined.push(var);
            self.stack.push(Value::held_in(var, known));
        }
        self.block.defined = Some(defined);
        if self.ghosts.iter().any(|ghost| ghost.start == key.start) {
            self.ghost_entries.insert(id);
        }
        self.block.end = loop {
            self.mark_locals_under_old();
            if let Some(end) = self.lift_instruction(&self.code.instructions[self.index])? {
                break end;
            }
            if self.leaders[self.index + 1] {
                break self.goto(self.index + 1)?;
            }
            self.index += 1;
        };
        self.block.line = self.line();
        self.body.blocks[id] = std::mem::replace(&mut self.block, empty_block());
        Ok(())
    }

    /// The block for `target` under `frame`, to be lifted again if the frame tells less than was thought.
    fn reach(&mut self, target: Index, mut frame: Frame, restart: Option<i32>) -> Result<BlockId> {
        // The compiler's own frames tell which locals have gone out of scope.
        if let Ok(found) = self.code.frames.binary_search_by_key(&target, |declared| declared.0) {
            frame.keep_locals(&self.code.frames[found].1);
        }
        let key = Key { start: target, addresses: frame.addresses(), restart };
        if let Some(&id) = self.blocks.get(&key) {
            if self.entries[id].1.join(&frame)? {
                self.pending.insert((target, id));
            }
            return Ok(id);
        }
        let id = self.body.blocks.len();
        if id > MAX_BLOCKS {
            return Err(Obstacle::unsupported(format!("its subroutines unfold into more than {MAX_BLOCKS} blocks")));
        }
        self.body.blocks.push(empty_block());
        self.entries.push((key.clone(), frame));
        self.blocks.insert(key, id);
        self.pending.insert((target, id));
        Ok(id)
    }

    fn variable(&mut self, place: Place, sort: Sort) -> Var {
        let variables = &mut self.body.variables;
        *self.places.entry((place, sort)).or_insert_with(|| {
            variables.push(Variable { sort, slot: if let Place::Local(slot) = place { Some(slot) } else { None } });
            Var(variables.len() as u32 - 1)
        })
    }

    fn line(&self) -> u32 {
        // Kotlin's checks of the parameters come before the first line.
        let line = Some(self.code.lines[self.index]).filter(|line| *line != 0).unwrap_or(self.first_line);
        self.source.class.source_line(line)
    }

    fn in_ghost(&self) -> bool {
        let next = self.ghosts.partition_point(|ghost| ghost.call < self.index);
        self.ghosts.get(next).is_some_and(|ghost| ghost.start <= self.index)
    }

    fn emit(&mut self, action: Action) {
        self.block.statements.push(Statement { action, line: self.line(), instruction: self.index });
    }

    fn emit_raising(&mut self, action: Action) -> Result<()> {
        self.emit(action);
        self.link_handlers()
    }
}

fn empty_block() -> Block {
    Block::new(Vec::new(), End::Return(None), 0)
}

/// For code that the JVM's own verifier would refuse.
fn malformed(what: &str) -> Obstacle {
    Obstacle::unsupported(format!("its bytecode is not valid: {what}")).help("compile the class again")
}
