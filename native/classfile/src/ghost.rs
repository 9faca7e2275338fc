//! Finds ghost statements. The verifier and the eraser must agree on them, so both ask here.

use crate::flow::{self, live_before};
use crate::{Code, Dispatch, Index, Instruction, Name, SPEC};
use std::collections::BTreeSet;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum GhostKind {
    Assertion,
    Assumption,
    Invariant,
    Decreases,
    Lemma,
    /// A call that belongs in a header, other than `decreases`.
    Clause,
}

impl GhostKind {
    /// The kind of ghost statement that `instruction` ends, if any.
    pub fn of(instruction: &Instruction) -> Option<GhostKind> {
        let Instruction::Invoke(Dispatch::Static, method) = instruction else { return None };
        let is_spec = &*method.class == SPEC && method.signature.result.is_none();
        if !is_spec && (&*method.class != "byteback/annotations/Contract" || &*method.signature.descriptor != "(Z)V") {
            return None;
        }
        match &*method.name {
            "assertion" => Some(Self::Assertion),
            "assumption" => Some(Self::Assumption),
            "invariant" => Some(Self::Invariant),
            "decreases" if is_spec => Some(Self::Decreases),
            "lemma" if is_spec => Some(Self::Lemma),
            "requires" | "ensures" | "raises" | "mayRaise" | "modifies" if is_spec => Some(Self::Clause),
            _ => None,
        }
    }
}

/// A call of BBlib that is only for proofs, such as `assertion`, with the instructions that compute its arguments.
///
/// Control enters only at `start` and leaves only after `call`, with the stack as it was at `start`.
/// The range may hold a `throw`, such as the one that compilers add to an exhaustive `switch`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GhostStatement {
    pub kind: GhostKind,
    pub start: Index,
    pub call: Index,
}

/// A ghost statement that cannot be taken out without changing what the code around it does.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{reason}")]
pub struct EntangledGhost {
    pub call: Index,
    /// Says what to change.
    pub reason: String,
}

/// The reachable ghost statements of a method, ascending and disjoint.
pub fn ghost_statements(code: &Code) -> Result<Vec<GhostStatement>, EntangledGhost> {
    let instructions = code.instructions.iter().enumerate();
    let calls: Vec<_> = instructions.filter_map(|(at, instruction)| Some((at, GhostKind::of(instruction)?))).collect();
    let Some(&(first, _)) = calls.first() else { return Ok(Vec::new()) };
    let depths = flow::stack_depths(code).ok_or_else(|| EntangledGhost {
        call: first,
        reason: "the JVM would reject this method, because its operand stack is inconsistent; compile it again".into(),
    })?;
    let finder = Finder { sources: sources(code, &depths), code, depths };

    let mut statements = Vec::new();
    for (call, kind) in calls.into_iter().filter(|&(call, _)| finder.depths[call].is_some()) {
        let start = finder.start(call, call).map_err(|tangle| tangle.explain(code, call))?;
        let smallest = GhostStatement { kind, start, call };
        statements.push(finder.with_temporaries(smallest).unwrap_or(smallest));
    }
    finder.check_stores(&statements)?;
    Ok(statements)
}

/// Where the code for the arguments of a call starts, if it stands by itself.
pub fn arguments_start(code: &Code, call: Index) -> Option<Index> {
    let depths = flow::stack_depths(code)?;
    Finder { sources: sources(code, &depths), code, depths }.start(call, call).ok()
}

enum Tangle {
    Nested,
    Entered,
    JumpsOut,
    SharesValue,
    Assigns(Option<Name>),
}

impl Tangle {
    fn explain(self, code: &Code, call: Index) -> EntangledGhost {
        let problem = match self {
            Self::Nested => "contains another ghost statement; write them one after the other".into(),
            Self::Entered | Self::SharesValue => {
                "is computed together with the code around it; make the call a statement of its own".into()
            }
            Self::JumpsOut => "returns or jumps out of the call; make it a plain condition".into(),
            Self::Assigns(name) => {
                let variable = name.map_or_else(|| "a local variable".into(), |name| format!("`{name}`"));
                format!("assigns to {variable}, which is read afterwards; move the assignment out of the call")
            }
        };
        let name = if let Instruction::Invoke(_, method) = &code.instructions[call] { &method.name } else { "" };
        EntangledGhost { call, reason: format!("the argument of `{name}` {problem}") }
    }
}

/// For each instruction, the first and last of itself and the instructions that jump or throw to it.
fn sources(code: &Code, depths: &[Option<u32>]) -> Vec<(Index, Index)> {
    let mut sources: Vec<_> = (0..depths.len()).map(|at| (at, at)).collect();
    let mut add = |from: Index, to: Index| sources[to] = (sources[to].0.min(from), sources[to].1.max(from));
    for (at, instruction) in code.instructions.iter().enumerate().filter(|&(at, _)| depths[at].is_some()) {
        instruction.jump_targets().into_iter().for_each(|target| add(at, target));
    }
    for handler in &code.handlers {
        add(handler.range.start, handler.target);
        add(handler.range.end - 1, handler.target);
    }
    sources
}

struct Finder<'a> {
    code: &'a Code,
    depths: Vec<Option<u32>>,
    sources: Vec<(Index, Index)>,
}

impl Finder<'_> {
    /// Walks back past `latest` until the stack is as the call leaves it and nothing enters the range but at its start.
    /// The depth alone does not tell, since the stack is also that low in the middle of `a && b`.
    fn start(&self, call: Index, latest: Index) -> Result<Index, Tangle> {
        let base = self.depths[call].map_or(0, |depth| depth - flow::stack_effect(&self.code.instructions[call]).0);
        let (mut first_source, mut first_target) = (call, call);
        for at in (0..=call).rev() {
            let Some(depth) = self.depths[at] else { continue };
            let instruction = &self.code.instructions[at];
            let targets = instruction.jump_targets();
            if at < call && GhostKind::of(instruction).is_some() {
                return Err(Tangle::Nested);
            }
            if matches!(instruction, Instruction::Return(_) | Instruction::Jsr(_) | Instruction::Ret(_))
                || targets.iter().any(|&target| target > call)
            {
                return Err(Tangle::JumpsOut);
            }
            if depth < base + flow::stack_effect(instruction).0 {
                return Err(Tangle::SharesValue);
            }
            first_target = targets.into_iter().fold(first_target, Index::min);
            if at <= latest && depth == base && first_source >= at {
                return if first_target >= at { Ok(at) } else { Err(Tangle::JumpsOut) };
            }
            let (first, last) = self.sources[at];
            if last > call {
                return Err(Tangle::Entered);
            }
            first_source = first_source.min(first);
        }
        Err(Tangle::Entered)
    }

    /// An argument such as `a[i] instanceof T t` or `switch (a[i])` starts by storing a value in a local, which looks
    /// like a statement of its own. Only debug information tells the two apart.
    fn with_temporaries(&self, smallest: GhostStatement) -> Option<GhostStatement> {
        let mut ghost = Some(smallest).filter(|_| self.code.names_all_variables)?;
        while let Some(slot) = self.temporary_read_by(ghost) {
            let before = &self.code.instructions[..ghost.start];
            let store = before.iter().rposition(|instruction| flow::written_slots(instruction).contains(&slot))?;
            ghost.start = self.start(ghost.call, store).ok()?;
        }
        let added = ghost.start + 1..=smallest.start;
        let declares =
            self.code.local_names.iter().any(|it| added.contains(&it.range.start) && it.range.end > ghost.call);
        (ghost != smallest && !declares && self.check_stores(&[ghost]).is_ok()).then_some(ghost)
    }

    /// An unnamed local that the statement reads before it writes it.
    fn temporary_read_by(&self, ghost: GhostStatement) -> Option<u16> {
        let mut written = BTreeSet::new();
        (ghost.start..ghost.call).find_map(|at| {
            let instruction = &self.code.instructions[at];
            let read = flow::read_slots(instruction).next().filter(|slot| !written.contains(slot));
            written.extend(flow::written_slots(instruction));
            read.filter(|&slot| self.name(slot, at).is_none())
        })
    }

    fn check_stores(&self, statements: &[GhostStatement]) -> Result<(), EntangledGhost> {
        let stores = statements.iter().enumerate();
        let stores: BTreeSet<_> =
            stores.flat_map(|(n, ghost)| ghost.stored_slots(self.code).map(move |slot| (slot, n))).collect();
        let stores: Vec<_> = stores.into_iter().collect();
        for stores in stores.chunk_by(|a, b| a.0 == b.0) {
            let slot = stores[0].0;
            let live = live_before(self.code, slot);
            for ghost in stores.iter().map(|&(_, n)| statements[n]) {
                if self.exits(ghost).any(|exit| live[exit]) {
                    return Err(Tangle::Assigns(self.name(slot, ghost.call).cloned()).explain(self.code, ghost.call));
                }
            }
        }
        Ok(())
    }

    /// Where control goes on after the statement, normally or with an exception.
    fn exits(&self, GhostStatement { start, call, .. }: GhostStatement) -> impl Iterator<Item = Index> {
        let around = self.code.handlers.iter().filter(move |it| it.range.start <= call && start < it.range.end);
        around.map(|it| it.target).filter(move |&target| target <= start || call < target).chain([call + 1])
    }

    fn name(&self, slot: u16, at: Index) -> Option<&Name> {
        self.code.local_names.iter().find(|it| it.slot == slot && it.range.contains(&at)).map(|local| &local.name)
    }
}

impl GhostStatement {
    /// The local slots that the argument writes. No later code reads what it leaves there.
    pub fn stored_slots(self, code: &Code) -> impl Iterator<Item = u16> {
        code.instructions[self.start..self.call].iter().flat_map(flow::written_slots)
    }
}
