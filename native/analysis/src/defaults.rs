//! The stubs in which Kotlin computes default arguments. Their callers prove them, but a public one has unseen callers.

use crate::roles::{has_only_known_callers, offers_defaults};
use crate::{Frame, Program, is_compiler_helper};
use byteback_hierarchy::{MethodId, Result};
use byteback_vimp::{Action, Body, Statement};

impl Program {
    /// The call with which a public stub ends. That of an inline function has none, and no client runs it.
    pub fn call_after_defaults<'a>(&self, stub: &MethodId, body: &'a Body) -> Option<&'a Statement> {
        let calls = body.statements().filter(|each| matches!(each.action, Action::Call(..)));
        let last = calls.max_by_key(|each| each.instruction)?;
        let Action::Call(_, callee, _) = &last.action else { return None };
        let is_target = *callee.method.name == *stub.name.trim_end_matches("$default");
        (is_target && offers_defaults(stub) && !has_only_known_callers(stub)).then_some(last)
    }

    /// Whether it is a public stub whose default values assert something, or call a method with a precondition.
    pub fn has_defaults_to_prove(&self, stub: &MethodId) -> Result<bool> {
        if !offers_defaults(stub) || !is_compiler_helper(stub) {
            return Ok(false);
        }
        let body = self.unspliced(stub)?;
        let Some(last) = self.call_after_defaults(stub, &body) else { return Ok(false) };
        for statement in body.statements().filter(|each| !std::ptr::eq(*each, last)) {
            let owes = match &statement.action {
                Action::Ghost(..) => true,
                Action::AssertFails => self.semantics.java_asserts,
                Action::Call(_, callee, _) if is_compiler_helper(&callee.method) => {
                    self.has_obligations(&callee.method.class, &*self.unspliced(&callee.method)?)?
                }
                Action::Call(_, callee, _) => !self.plan(callee, None)?.precondition.is_trivial(),
                _ => false,
            };
            if owes {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Whether the stub's last call finds every older object as the stub did.
    pub fn are_defaults_still(&self, body: &Body, last: &Statement) -> Result<bool> {
        for Statement { action, .. } in body.statements().filter(|each| !std::ptr::eq(*each, last)) {
            let is_still = match action {
                Action::Assign(..) | Action::Check(..) | Action::Known(_) | Action::Overflow(_) | Action::Owed(..) => {
                    true
                }
                Action::New(..) | Action::Arbitrary(..) | Action::Ghost(..) | Action::AssertFails => true,
                Action::Call(_, callee, _) => {
                    // The stub of an open method makes one to refuse `super` calls.
                    callee.method.is("java/lang/UnsupportedOperationException", "<init>")
                        || self.call_effects(&*self.plan(callee, None)?, false)?.frame == Frame::default()
                }
                _ => false,
            };
            if !is_still || self.started_by(body, action)?.iter().any(|started| self.reaches_out(started)) {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
