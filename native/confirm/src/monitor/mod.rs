//! Holds a run to the contracts, and notes which findings it bears out. Only what is certainly false counts.

pub mod clauses;
mod exits;
mod frames;
pub mod invariants;
mod loops;
mod matching;
mod stand_ins;
mod statements;
mod story;

use crate::{Call, Check, InputId, Operand, Reply};
use byteback_analysis::{Program, is_generated, is_lambda_body};
use byteback_classfile::{Class, Name};
use byteback_contracts::implicit_checks;
use byteback_hierarchy::{MethodId, position};
use byteback_interpreter::{Event, Frame, Machine, Object, Run, Value, Watcher};
use byteback_model::{Finding, Position};
use clauses::Duties;
use rustc_hash::FxHashMap;
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::sync::Arc;

pub struct Monitor {
    subject: MethodId,
    lambdas: Arc<[MethodId]>,
    findings: Vec<Finding>,
    /// The implicit exceptions that are not assumed away.
    implicit: Vec<byteback_model::Check>,
    /// Whether hits get their paths and causes.
    pub is_telling: Cell<bool>,
    /// Of each interface that has had a stand-in.
    laws: RefCell<FxHashMap<Name, Rc<[stand_ins::Law]>>>,
    state: RefCell<State>,
}

/// A finding that a run has borne out.
#[derive(Clone, Default)]
pub struct Hit {
    pub finding: usize,
    pub check: Option<Check>,
    pub path: Vec<(Position, String)>,
    pub cause: Option<String>,
    /// The result or the locals that matter.
    pub values: Vec<(String, byteback_classfile::Type, Value)>,
}

#[derive(Clone)]
struct Place {
    class: Arc<Class>,
    line: u32,
}

impl Place {
    fn position(&self) -> Position {
        position(&self.class, self.line)
    }
}

/// What the monitor keeps of a call of the users' code.
struct Activation {
    /// Whether its findings are the subject's.
    is_own: bool,
    is_initialiser: bool,
    /// Whether a compiler wrote it, perhaps to pass a plan's call on.
    is_generated: bool,
    /// Where they go, for a compiler's helper.
    call_site: Option<Place>,
    /// Where it last made a call.
    place: Place,
    duties: Option<Rc<Duties>>,
    /// The measure of each loop, at the start of its present round.
    measures: FxHashMap<usize, Vec<Value>>,
    /// The nullness finding that it last bore out in this round, with the instruction that got the null.
    null_use: Option<(usize, usize)>,
}

#[derive(Default)]
struct State {
    inputs: FxHashMap<InputId, Value>,
    stand_ins: Vec<Vec<(MethodId, Reply<Value>)>>,
    stood_in: Vec<MethodId>,
    /// The stand-ins whose laws are being checked.
    on_trial: Vec<usize>,
    /// The call under test and its arguments, once the input is built.
    call: Option<(MethodId, Vec<Operand>)>,
    /// The objects whose class invariants held then.
    guarded: Vec<Object>,
    stack: Vec<Activation>,
    /// The places in the subject's own code that each exception has come through.
    raised: Vec<matching::Raised>,
    /// The finding of the check or the `assert` that is about to throw.
    thrower: Option<usize>,
    /// The writes beyond a frame, each with its finding and what was there before.
    overwritten: Vec<frames::Overwritten>,
    /// Where a lambda's body last returned.
    returned: Option<Place>,
    hits: Vec<Hit>,
    /// What a test could see to be broken, whether or not it has a finding.
    checks: Vec<Check>,
    story: story::Story,
}

impl Monitor {
    pub fn new(program: &Program, subject: &MethodId, findings: &[Finding]) -> Monitor {
        Monitor {
            subject: subject.clone(),
            lambdas: program.lambdas_within(subject),
            findings: findings.to_vec(),
            implicit: implicit_checks(subject, &program.semantics.implicit),
            is_telling: Cell::new(false),
            laws: RefCell::default(),
            state: RefCell::default(),
        }
    }

    pub fn reset(&self) {
        self.state.take();
    }

    pub fn name(&self, input: InputId, value: Value) {
        self.state.borrow_mut().inputs.insert(input, value);
    }

    pub fn value_of(&self, input: InputId) -> Option<Value> {
        self.state.borrow().inputs.get(&input).copied()
    }

    pub fn input_for(&self, value: Value) -> Option<InputId> {
        self.state.borrow().inputs.iter().filter(|(_, own)| **own == value).map(|(id, _)| *id).min()
    }

    pub fn add_stand_in(&self, replies: Vec<(MethodId, Reply<Value>)>) -> usize {
        let stand_ins = &mut self.state.borrow_mut().stand_ins;
        stand_ins.push(replies);
        stand_ins.len() - 1
    }

    /// From here on, what is broken counts.
    pub fn start(&self, call: &Call, guarded: Vec<Object>) {
        let made = call.method.is_constructor().then_some(Operand::Result);
        let operands = made.into_iter().chain(call.args.iter().map(|arg| Operand::Input(arg.id)));
        let mut state = self.state.borrow_mut();
        (state.call, state.guarded) = (Some((call.method.clone(), operands.collect())), guarded);
    }

    /// One that a test cannot see gets what else the run shows to be broken.
    pub fn hits(&self) -> Vec<Hit> {
        let state = self.state.borrow();
        state
            .hits
            .iter()
            .map(|hit| Hit { check: hit.check.clone().or(state.checks.first().cloned()), ..hit.clone() })
            .collect()
    }

    pub fn stood_in(&self) -> Vec<MethodId> {
        self.state.borrow().stood_in.clone()
    }

    fn has_started(&self) -> bool {
        self.state.borrow().call.is_some()
    }

    /// Where the frame's findings go, if they are the subject's.
    fn own_place(&self, frame: &Frame) -> Option<Place> {
        let state = self.state.borrow();
        let activation = state.stack.last().filter(|it| it.is_own)?;
        Some(
            activation
                .call_site
                .clone()
                .unwrap_or_else(|| Place { class: activation.place.class.clone(), line: frame.line }),
        )
    }

    fn enter(&self, machine: &mut Machine, frame: &Frame) -> Run<()> {
        let (routine, has_started) = (frame.routine, self.has_started());
        let code = routine.lambda.as_ref().map_or(&routine.method, |(maker, _)| maker);
        let (is_outermost, caller) = {
            let state = self.state.borrow();
            let caller = state.stack.last().filter(|it| it.is_own);
            (
                state.stack.iter().all(|it| it.is_generated),
                caller.map(|it| it.call_site.clone().unwrap_or_else(|| it.place.clone())),
            )
        };
        let is_written_here = *code == self.subject || is_lambda_body(code) && self.lambdas.contains(code);
        let call_site = caller.filter(|_| !is_written_here && is_generated(code));
        let is_own = has_started && (is_written_here || call_site.is_some());
        let is_held = is_own && (routine.lambda.is_some() || routine.method == self.subject);
        let duties = if is_held || is_outermost || routine.method == self.subject {
            self.admit(machine, frame, is_held)?
        } else {
            None
        };
        let place = Place { class: code.class.clone(), line: 0 };
        self.state.borrow_mut().stack.push(Activation {
            is_own,
            is_initialiser: code.is_initialiser(),
            is_generated: is_generated(code) || code.access.is_bridge(),
            call_site,
            place,
            duties,
            measures: FxHashMap::default(),
            null_use: None,
        });
        Ok(())
    }
}

impl Watcher for Monitor {
    fn observe(&self, machine: &mut Machine, frame: &Frame, event: Event) -> Run<()> {
        if self.is_telling.get() && self.has_started() {
            self.state.borrow_mut().story.follow(machine, frame, &event);
        }
        match event {
            Event::Entry => self.enter(machine, frame),
            Event::Edge(target) => {
                if frame.routine.body.loops.iter().any(|it| it.head == target) {
                    self.note_null_use(None);
                }
                self.follow_edge(machine, frame, Some(target))
            }
            Event::Exit(outcome) => {
                if outcome.is_err() {
                    self.follow_edge(machine, frame, None)?;
                }
                self.leave(machine, frame, outcome)?;
                self.state.borrow_mut().stack.pop();
                Ok(())
            }
            Event::Write(region, keys) => self.check_frames(frame, region, keys),
            event => self.check_statement(machine, frame, event),
        }
    }

    fn answer(&self, machine: &mut Machine, stand_in: usize, method: &MethodId, args: &[Value]) -> Run<Value> {
        self.answer_for(machine, stand_in, method, args)
    }
}
