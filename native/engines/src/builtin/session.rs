//! Puts questions about one verification condition after another to a long-lived solver.

use super::solver::{Fault, Solver};
use crate::limits::Tuning;

/// A context slows down as it ages.
const UNITS_PER_CONTEXT: usize = 500;

/// How a question is put.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Strategy {
    /// In the context that earlier units have used, which costs next to nothing, under the quick limit.
    Shared,
    /// In a fresh context, under this limit.
    Fresh(Tuning, u32),
    /// In a fresh context and not incrementally, so that Z3 picks a tactic for the goal's theories.
    Tactic(u32),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Answer {
    Unsat,
    Sat,
    /// The solver ran out of things to try.
    Incomplete,
    OutOfResources,
}

pub struct Session {
    pub solver: Solver,
    quick: u32,
    /// What the solver is to know of the current unit.
    script: String,
    /// The strategy for which the solver holds the script.
    loaded: Option<Strategy>,
    /// How many more units may share the context.
    room: usize,
    /// Z3's count of resources after the last answer.
    spent: u64,
}

impl Session {
    pub fn new(solver: Solver, quick: u32) -> Self {
        Session { solver, quick, script: String::new(), loaded: None, room: 0, spent: 0 }
    }

    pub fn begin(&mut self, script: &str) {
        if self.loaded.take().is_some() && self.room > 0 {
            self.solver.tell("(pop)\n");
        }
        script.clone_into(&mut self.script);
    }

    pub fn assert(&mut self, formula: &str) {
        let command = format!("(assert {formula})\n");
        self.script += &command;
        if self.loaded.is_some() {
            self.solver.tell(&command);
        }
    }

    /// Is there a model in which these literals hold?
    pub fn check(&mut self, strategy: Strategy, literals: &str) -> Result<Answer, Fault> {
        let limit = self.load(strategy);
        let question = match strategy {
            Strategy::Tactic(_) => format!("(assert (and {literals}))(check-sat)"),
            _ => format!("(check-sat-assuming ({literals}))"),
        };
        let said = self.solver.ask(&(question + "(get-info :rlimit)"))?;
        // Z3 carries on after an error, so an answer with anything else in it is void.
        let parsed = said
            .split_once("\n(:rlimit ")
            .and_then(|(verdict, count)| Some((verdict, count.strip_suffix(")\n")?.parse::<u64>().ok()?)));
        let before = std::mem::replace(&mut self.spent, parsed.map_or(0, |(_, spent)| spent));
        let answer = match parsed {
            Some(("unsat", _)) => Answer::Unsat,
            Some(("sat", _)) => Answer::Sat,
            // A theory that the limit interrupts may call itself incomplete.
            Some(("unknown", spent)) if spent.saturating_sub(before) >= limit.into() => Answer::OutOfResources,
            Some(("unknown", _)) => self.why_unknown()?,
            _ if said.contains("resource limit") || said.contains("canceled") => Answer::OutOfResources,
            _ => return Err(Fault::Unexpected(said)),
        };
        if answer == Answer::OutOfResources {
            // An interrupted context is not trusted again.
            (self.loaded, self.room) = (None, 0);
        }
        Ok(answer)
    }

    fn why_unknown(&mut self) -> Result<Answer, Fault> {
        let reason = self.solver.ask("(get-info :reason-unknown)")?;
        if reason.contains("incomplete") {
            Ok(Answer::Incomplete)
        } else if reason.starts_with("(:reason-unknown") && !reason.contains("mem") && !reason.contains("keyboard") {
            Ok(Answer::OutOfResources)
        } else {
            Err(Fault::Unexpected(reason))
        }
    }

    /// Gives the strategy's limit.
    fn load(&mut self, strategy: Strategy) -> u32 {
        let (tuning, limit, incremental) = match strategy {
            Strategy::Shared => (Tuning::Paths, self.quick, true),
            Strategy::Fresh(tuning, limit) => (tuning, limit, true),
            Strategy::Tactic(limit) => (Tuning::Numbers, limit, false),
        };
        if self.loaded == Some(strategy) && incremental {
            return limit;
        }
        if strategy != Strategy::Shared || self.room == 0 {
            self.solver.reset(tuning);
            self.room = if strategy == Strategy::Shared { UNITS_PER_CONTEXT } else { 0 };
            self.spent = 0;
        }
        self.room = self.room.saturating_sub(1);
        // A limit that is in force at a `push` would hold for all questions together, until the `pop`.
        self.solver.tell(if incremental { "(set-option :rlimit 0)(push)" } else { "" });
        self.solver.tell(&format!("(set-option :rlimit {limit})\n"));
        self.solver.tell(&self.script);
        self.loaded = Some(strategy);
        limit
    }
}
