//! Finds the calls that are a method's header. The verifier and the eraser must agree on them, so both ask here.

use crate::spec_call;
use byteback_classfile::{
    Class, Code, GhostKind, GhostStatement, Index, Instruction, Kind, Method, Operator, live_before, stack_depths,
    written_slots,
};
use byteback_languages::{Dialect, Preamble};

#[derive(Default)]
pub(crate) struct Placement {
    /// Each starts with the temporaries that its compiler stored for it.
    pub clauses: Vec<GhostStatement>,
    /// How many of them are at the start. The others end a constructor.
    pub leading: usize,
    /// The first call that belongs in a header and is not there.
    pub misplaced: Option<Index>,
    /// A measure that may be a header behind code of the compiler's, or a loop's behind code of the user's.
    pub ambiguous: Option<Index>,
    pub preamble: Preamble,
    /// Whether tail calls jump to the header.
    pub is_looped: bool,
}

pub(crate) fn find(class: &Class, method: &Method, code: &Code, ghosts: &[GhostStatement]) -> Placement {
    let (mut placement, dialect) = (Placement::default(), Dialect::of(class));
    let finder = Finder { class, method, code };
    // Nothing proves the contract of such a method by itself.
    if !method.access.is_synthetic() && !(dialect.has_lambda_name)(method) && &*method.name != "<clinit>" {
        placement.preamble = (dialect.preamble)(method, code);
        finder.leading(ghosts, &mut placement);
        finder.trailing(ghosts, &mut placement);
    }
    if placement.leading == 0 {
        let mut unguarded = ghosts.iter().take_while(|ghost| ghost.kind != GhostKind::Invariant);
        placement.ambiguous = unguarded.find(|ghost| finder.may_measure_tail_calls(ghost)).map(|ghost| ghost.call);
    }
    let is_placed = |ghost: &&GhostStatement| placement.clauses.iter().any(|clause| clause.call == ghost.call);
    let mut clauses = ghosts.iter().filter(|ghost| ghost.kind == GhostKind::Clause);
    placement.misplaced = clauses.find(|ghost| !is_placed(ghost)).map(|ghost| ghost.call);
    placement
}

enum Looping {
    Not,
    /// The loop starts where the header does, so each round is as good as a call.
    ByTailCalls,
    Otherwise,
}

struct Finder<'a> {
    class: &'a Class,
    method: &'a Method,
    code: &'a Code,
}

impl Finder<'_> {
    fn leading(&self, ghosts: &[GhostStatement], placement: &mut Placement) {
        let mut next = placement.preamble.length;
        for ghost in ghosts.iter().take_while(|ghost| matches!(ghost.kind, GhostKind::Clause | GhostKind::Decreases)) {
            let start = self.with_temporaries(ghost, next);
            let is_next = self.is_blank(next, start) || self.is_constructor() && self.only_sets_up(next, start);
            if !is_next || self.may_be_passed(0, start) || self.is_in_try(start) || self.is_inlined(ghost.call) {
                break;
            }
            let first = placement.clauses.first().map_or(start, |first| first.start);
            match self.looping(first, ghost) {
                Looping::Not => {}
                Looping::ByTailCalls => placement.is_looped = true,
                Looping::Otherwise => break,
            }
            placement.clauses.push(GhostStatement { start, ..*ghost });
            next = ghost.call + 1;
        }
        placement.leading = placement.clauses.len();
    }

    /// Whether a clause of the header that starts at `first` is in a loop.
    fn looping(&self, first: Index, clause: &GhostStatement) -> Looping {
        // A statement just before a `break` comes after all of its loop's code.
        let mut earlier = self.code.instructions[..clause.start].iter().enumerate();
        let has_loop_before = earlier.any(|(at, it)| it.jump_targets().iter().any(|target| *target <= at));
        let heads: Vec<Index> = self.jumps_after(clause.call).filter(|target| *target <= clause.call).collect();
        if has_loop_before && clause.kind == GhostKind::Decreases {
            Looping::Otherwise
        } else if heads.is_empty() {
            Looping::Not
        } else if self.has_tail_calls() && heads.iter().all(|head| self.is_blank(*head, first)) {
            Looping::ByTailCalls
        } else {
            Looping::Otherwise
        }
    }

    /// Whether a measure's loop may be the compiler's, so that real calls or the rest of a header would go unchecked.
    fn may_measure_tail_calls(&self, ghost: &GhostStatement) -> bool {
        let instructions = &self.code.instructions;
        let head = self.jumps_after(ghost.call).filter(|target| *target <= ghost.start).max();
        let Some(head) = head.filter(|_| ghost.kind == GhostKind::Decreases && self.has_tail_calls()) else {
            return false;
        };
        // The source cannot assign a parameter.
        let recurs = |it: &Instruction| match it {
            Instruction::Invoke(_, callee) => {
                callee.name == self.method.name && callee.signature == self.method.signature
            }
            other => written_slots(other).any(|slot| slot < self.parameter_slots()),
        };
        let declared = self.declared_at(ghost.call);
        let reads_one = |it: &Instruction| matches!(it, Instruction::Load(_, slot) if declared.contains(slot));
        let may_be_first =
            !self.may_be_passed(head, ghost.start) && !instructions[ghost.start..ghost.call].iter().any(reads_one);
        // The compiler's loop starts before all variables of the source.
        may_be_first || self.declared_at(head).is_empty() && instructions.iter().any(recurs)
    }

    /// The slots of the source's local variables that are in scope.
    fn declared_at(&self, at: Index) -> Vec<u16> {
        let names = &self.code.local_names;
        let is_parameter = |name: &str| names.iter().any(|it| it.slot < self.parameter_slots() && &*it.name == name);
        let declared =
            names.iter().filter(|it| it.range.contains(&at) && !it.name.contains('$') && !is_parameter(&it.name));
        declared.map(|local| local.slot).collect()
    }

    fn parameter_slots(&self) -> u16 {
        self.method.signature.parameter_slots() + u16::from(!self.method.access.is_static())
    }

    fn trailing(&self, ghosts: &[GhostStatement], placement: &mut Placement) {
        let instructions = &self.code.instructions;
        let last_return = instructions.iter().rposition(|it| *it == Instruction::Return(None));
        let Some(mut end) = last_return.filter(|_| self.is_constructor()) else { return };
        let last = end;
        let mut found = Vec::new();
        for ghost in ghosts[placement.leading..].iter().rev() {
            let is_ensures = spec_call(&instructions[ghost.call]).is_some_and(|call| &*call.name == "ensures");
            // The end of a branch also comes right before the return.
            let skips = |it: &Instruction| it.jump_targets().iter().any(|to| (ghost.start + 1..=last).contains(to));
            if !is_ensures
                || !self.is_blank(ghost.call + 1, end)
                || instructions.iter().any(skips)
                || self.is_in_try(ghost.start)
                || self.is_inlined(ghost.call)
            {
                break;
            }
            found.push(*ghost);
            end = ghost.start;
        }
        placement.clauses.extend(found.into_iter().rev());
    }

    /// Kotlin's `x in a..b` starts by storing `x`, which looks like a statement of its own. Only straight code is taken
    /// for that, all of whose values go into variables that have no name and that the clause alone reads.
    fn with_temporaries(&self, ghost: &GhostStatement, earliest: Index) -> Index {
        use Instruction::{ArrayStore, Invoke, MonitorEnter, MonitorExit, Pop, Pop2, PutField, PutStatic, Store};
        let instructions = &self.code.instructions;
        // The other clauses are not evaluated on entry.
        let is_on_entry =
            spec_call(&instructions[ghost.call]).is_some_and(|call| matches!(&*call.name, "requires" | "decreases"));
        if !is_on_entry || !Dialect::of(self.class).reshapes_loops {
            return ghost.start;
        }
        let is_temporary = |slot: u16, at: Index| {
            let is_live = live_before(self.code, slot);
            is_live[at + 1]
                && !is_live[ghost.call + 1]
                && !instructions[at + 1..ghost.start].iter().any(|it| written_slots(it).contains(&slot))
                && !self.code.local_names.iter().any(|local| local.slot == slot && local.range.contains(&ghost.start))
        };
        let only_computes = |at: &Index| match &instructions[*at] {
            PutField(_) | PutStatic(_) | ArrayStore(_) | Pop | Pop2 | MonitorEnter | MonitorExit => false,
            _ if self.jumps_after(0).any(|target| target == at + 1) => false,
            _ if !Dialect::of(self.class).names_what_is_read && !self.is_harmless(*at) => false,
            Invoke(_, callee) => callee.signature.result.is_some(),
            other => {
                other.falls_through()
                    && other.jump_targets().is_empty()
                    && written_slots(other).all(|slot| is_temporary(slot, *at))
            }
        };
        // In a constructor, what sets up the object may come first.
        let depths = stack_depths(self.code).unwrap_or_default();
        let starts = (earliest..ghost.start).rev().take_while(only_computes);
        let start = starts.filter(|at| depths.get(*at) == Some(&Some(0))).last().unwrap_or(ghost.start);
        let ends_in_store = matches!(instructions[start..ghost.start], [.., Store(..)]);
        if ends_in_store { start } else { ghost.start }
    }

    /// Whether the instruction cannot throw or have an effect, so that erasing it loses nothing if it is the user's.
    fn is_harmless(&self, at: Index) -> bool {
        use Instruction::{Arithmetic, Constant, Convert, GetField, Load, Negate, Nop, Store};
        match &self.code.instructions[..=at] {
            [.., Load(_, 0), GetField(_)] => !self.method.access.is_static(),
            [.., Arithmetic(operator, _)] => !matches!(operator, Operator::Divide | Operator::Remainder),
            [.., Constant(constant)] => constant.kind() != Kind::Reference,
            [.., last] => matches!(last, Load(..) | Store(..) | Convert(..) | Negate(_) | Nop),
            [] => false,
        }
    }

    /// Whether the code is no statement of the constructor, but `super(...)` or a field's initialiser.
    fn only_sets_up(&self, from: Index, to: Index) -> bool {
        let Code { instructions, lines, .. } = self.code;
        let is_own = |class| class == &self.class.name || Some(class) == self.class.superclass.as_ref();
        let mut unconstructed = 0;
        let chained = instructions.iter().position(|instruction| {
            unconstructed += match instruction {
                Instruction::New(class) => i32::from(is_own(class)),
                Instruction::Invoke(_, callee) => -i32::from(&*callee.name == "<init>" && is_own(&callee.class)),
                _ => 0,
            };
            unconstructed < 0
        });
        let Some(chained) = chained.filter(|chained| *chained < to) else { return false };
        // Only their lines tell the initialisers from the body.
        let body = lines[chained].max(1)..=lines[to];
        Dialect::of(self.class).mixes_initialisers
            || !lines[from.max(chained + 1)..to].iter().any(|line| body.contains(line))
    }

    fn may_be_passed(&self, from: Index, start: Index) -> bool {
        let leaves =
            |it: &Instruction| matches!(it, Instruction::Return(_)) || it.jump_targets().iter().any(|to| *to > start);
        self.code.instructions[from..start].iter().any(leaves)
    }

    fn jumps_after(&self, at: Index) -> impl Iterator<Item = Index> {
        self.code.instructions[at..].iter().flat_map(Instruction::jump_targets)
    }

    /// Whether the compiler says that it has copied the instruction from another function.
    fn is_inlined(&self, at: Index) -> bool {
        self.class.source_line(self.code.lines[at]) != self.code.lines[at]
    }

    fn is_in_try(&self, at: Index) -> bool {
        self.code.handlers.iter().any(|handler| handler.range.contains(&at))
    }

    fn is_blank(&self, from: Index, to: Index) -> bool {
        self.code.instructions.get(from..to).is_some_and(|between| between.iter().all(|it| *it == Instruction::Nop))
    }

    /// Whether a jump back may be a call in the source.
    fn has_tail_calls(&self) -> bool {
        Dialect::of(self.class).loops_on_tail_calls && !self.is_constructor()
    }

    fn is_constructor(&self) -> bool {
        &*self.method.name == "<init>"
    }
}
