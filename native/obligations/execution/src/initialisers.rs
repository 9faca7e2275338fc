//! The class initialisers that statements start.

use crate::walk::Walk;
use crate::{Call, Event, Execution};
use byteback_analysis::Effects;
use byteback_classfile::GhostKind;
use byteback_hierarchy::{MethodId, Obstacle, Result, simple_name};
use byteback_logic::Variables;
use byteback_proof::Blur;
use byteback_state::Mark;
use byteback_vimp::{Action, Callee, LoopId};

impl Execution<'_> {
    /// Before a statement, lets those initialisers take effect that it may start.
    pub(crate) fn initialise(&mut self, walk: &Walk, action: &Action) -> Result<()> {
        let program = self.program;
        let mut started = program.started_by(walk.activation.body, action)?;
        if started.is_empty() {
            return Ok(());
        }
        let (used, begun) = (program.used_class(action)?, self.logic.begun());
        started.retain(|initialiser| !begun.contains(initialiser));
        self.logic.state.ledger.initialisers.extend(started.iter().cloned());
        if let Some(last) = started.iter().rfind(|initialiser| program.reaches_out(initialiser)) {
            let effects = &program.initialiser_effects(started.iter().cloned(), &begun);
            let writer = effects.started.unframed.first().unwrap_or(last);
            let name = &format!("the initialiser of `{}`", simple_name(&writer.class.name));
            let (places, at) = (&self.logic.places(&effects.frame, &Variables::default())?, &walk.position());
            self.tell(&Event::Call(&Call {
                callee: Some(writer),
                name,
                args: &[],
                effects,
                places,
                at,
                is_lemma: false,
            }))?;
            let mark = self.logic.state.mark();
            self.logic.state.havoc_all(effects.frame.everything, places);
            self.logic.state.let_time_pass();
            self.account_for(effects, mark);
        }
        used.iter().for_each(|class| self.logic.begin(class));
        Ok(())
    }

    /// Notes whose stated frames the effects rest on, and which initialisers have a share in what was lost since the mark.
    pub(crate) fn account_for(&mut self, effects: &Effects, mark: Mark) {
        for method in &effects.framed_by {
            self.logic.record_use(method, &self.program.contracts.of(method).unwrap_or_default());
        }
        let state = &mut self.logic.state;
        state.ledger.contracts.extend(effects.framed_by.iter().cloned());
        effects
            .started
            .unframed
            .iter()
            .for_each(|writer| state.blur_since(mark, Blur::Initialiser(writer.clone()), None));
    }

    /// Whether running a pure callee may change what its definition reads.
    pub(crate) fn starts_writer(&mut self, callee: &Callee) -> bool {
        self.first_writer(self.program.started_behind(callee).to_vec()).is_some()
    }

    pub(crate) fn first_writer(&mut self, started: Vec<MethodId>) -> Option<MethodId> {
        let begun = (!started.is_empty()).then(|| self.logic.begun())?;
        self.program.initialiser_effects(started, &begun).started.unframed.pop_first()
    }

    /// An `invariant` or `decreases` is taken out of its place, so nothing that running it does can be put there.
    pub(crate) fn refuse_initialising_invariants(&mut self, walk: &Walk, id: LoopId) -> Result<()> {
        let body = walk.activation.body;
        for invariant in body.loops[id].stated() {
            if let Some(writer) = self.first_writer(self.program.started_by(body, &invariant.action)?) {
                let class = simple_name(&writer.class.name);
                let name = if matches!(invariant.action, Action::Ghost(GhostKind::Decreases, _)) {
                    "decreases"
                } else {
                    "invariant"
                };
                let message = format!("this `{name}` may start the initialiser of `{class}`, which has effects");
                let help = format!("use `{class}` before the loop, for example by reading one of its static fields");
                return Err(Obstacle::invalid(message).help(help).at(walk.position_of(invariant.line)));
            }
        }
        Ok(())
    }
}
