//! Puts questions about one verification condition after another to a long-lived solver.

use super::solver::{Fault, Solver};
use crate::limits::Tuning;

/// A context slows down as it ages.
const UNITS_PER_CONTEXT: usize = 500;

/// What a question costs besides what Z3 counts: the round trip, and making a model.
const ASKING: u32 = 1_000;

/// How a question is put, each with its limit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Strategy {
    /// In the context that earlier units have used, which costs next to nothing.
    Shared(u32),
    /// In a fresh context.
    Fresh(Tuning, u32),
    /// In a fresh context and not incrementally, so that Z3 picks a tactic for the goal's theories.
    Tactic(u32),
}

impl Strategy {
    fn limit(self) -> u32 {
        let (Strategy::Shared(limit) | Strategy::Fresh(_, limit) | Strategy::Tactic(limit)) = self;
        limit
    }

    pub fn within(mut self, most: u32) -> Strategy {
        let (Strategy::Shared(limit) | Strategy::Fresh(_, limit) | Strategy::Tactic(limit)) = &mut self;
        *limit = most.min(*limit);
        self
    }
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
    /// What the solver is to know of the current unit.
    script: String,
    /// The strategy for which the solver holds the script.
    loaded: Option<Strategy>,
    /// How many more units may share the context.
    room: usize,
    /// Z3's count of resources after the last answer.
    count: u64,
    /// What the current unit may cost, and has cost.
    whole: u32,
    spent: u32,
}

impl Session {
    pub fn new(solver: Solver) -> Self {
        Session { solver, script: String::new(), loaded: None, room: 0, count: 0, whole: 0, spent: 0 }
    }

    pub fn begin(&mut self, script: &str, whole: u32) {
        if self.loaded.take().is_some() && self.room > 0 {
            self.solver.tell("(pop)\n");
        }
        script.clone_into(&mut self.script);
        (self.whole, self.spent) = (whole, 0);
    }

    pub fn spent(&self) -> u32 {
        self.spent
    }

    /// Rules out the models in which these literals hold.
    pub fn exclude(&mut self, literals: &str) {
        let command = format!("(assert (not (and {literals})))\n");
        self.script += &command;
        if self.loaded.is_some() {
            self.solver.tell(&command);
        }
    }

    /// Is there a model in which these literals hold?
    pub fn check(&mut self, strategy: Strategy, literals: &str) -> Result<Answer, Fault> {
        if self.spent >= self.whole {
            return Ok(Answer::OutOfResources);
        }
        let strategy = strategy.within(self.whole - self.spent);
        let is_first = self.loaded.is_none();
        self.load(strategy);
        let question = match strategy {
            Strategy::Tactic(_) => format!("(assert (and {literals}))(check-sat)"),
            _ => format!("(check-sat-assuming ({literals}))"),
        };
        let said = self.solver.ask(&(question + "(get-info :rlimit)"))?;
        // Z3 carries on after an error, so an answer with anything else in it is void.
        let parsed = said
            .split_once("\n(:rlimit ")
            .and_then(|(verdict, count)| Some((verdict, count.strip_suffix(")\n")?.parse::<u64>().ok()?)));
        let before = std::mem::replace(&mut self.count, parsed.map_or(0, |(_, count)| count));
        let used = u32::try_from(self.count.saturating_sub(before)).unwrap_or(u32::MAX);
        let answer = match parsed {
            Some(("unsat", _)) => Answer::Unsat,
            Some(("sat", _)) => Answer::Sat,
            // A theory that the limit interrupts may call itself incomplete.
            Some(("unknown", _)) if used >= strategy.limit() => Answer::OutOfResources,
            Some(("unknown", _)) => self.why_unknown()?,
            _ if said.contains("resource limit") || said.contains("canceled") => Answer::OutOfResources,
            _ => return Err(Fault::Unexpected(said)),
        };
        let cost = match (answer, strategy) {
            (Answer::OutOfResources, _) => strategy.limit(),
            // What it took there depends on which units came before.
            (_, Strategy::Shared(_)) => self.script.len() as u32 / if is_first { 1 } else { 4 },
            _ => used,
        };
        self.spent = self.spent.saturating_add(cost).saturating_add(ASKING);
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

    fn load(&mut self, strategy: Strategy) {
        let (is_shared, is_incremental) =
            (matches!(strategy, Strategy::Shared(_)), !matches!(strategy, Strategy::Tactic(_)));
        let (before, limit) = (self.loaded.replace(strategy), strategy.limit());
        if is_incremental && before.is_some_and(|before| before.within(0) == strategy.within(0)) {
            if before != Some(strategy) {
                self.solver.tell(&format!("(set-option :rlimit {limit})\n"));
            }
            return;
        }
        if !is_shared || self.room == 0 {
            self.solver.reset(match strategy {
                Strategy::Shared(_) => Tuning::Paths,
                Strategy::Fresh(tuning, _) => tuning,
                Strategy::Tactic(_) => Tuning::Numbers,
            });
            (self.room, self.count) = (if is_shared { UNITS_PER_CONTEXT } else { 0 }, 0);
        }
        self.room = self.room.saturating_sub(1);
        // A limit that is in force at a `push` would hold for all questions together, until the `pop`.
        self.solver.tell(if is_incremental { "(set-option :rlimit 0)(push)" } else { "" });
        self.solver.tell(&format!("(set-option :rlimit {limit})\n"));
        self.solver.tell(&self.script);
    }
}
