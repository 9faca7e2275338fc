//! Follows the strings and values that a specification makes through pure methods, to any `==` on them.
//!
//! Equal calls give one object in a proof, and may give two in a run.

use crate::Program;
use byteback_classfile::Type;
use byteback_hierarchy::{MethodId, Obstacle, Result, STRING};
use byteback_vimp::{Callee, Expr, LogicCall, Op, Sort};
use rustc_hash::{FxHashMap, FxHashSet};

/// A method, and for each argument whether it may be made.
type Call = (MethodId, Vec<bool>);

struct Search<'a> {
    program: &'a Program,
    entered: FxHashSet<Call>,
    giving_made: FxHashSet<Call>,
}

fn refusal() -> Obstacle {
    Obstacle::invalid("a specification uses `==` on a string or a value that it makes")
        .help("use `equals`, also in the pure methods that it calls")
}

impl Program {
    /// Fails if the expression, or a pure method that it calls, tests the identity of what it may have made.
    pub fn check_identities(&self, value: &Expr) -> Result<()> {
        self.may_give_made(value).map(drop)
    }

    /// The same for a call and the comparisons that follow it, which may have been simplified away.
    pub fn check_comparison(&self, call: &LogicCall) -> Result<()> {
        if call.args.iter().any(|arg| arg.sort == Sort::Ref && !arg.args.is_empty()) {
            self.check_identities(&Expr::new(Op::Call(call.callee.clone()), call.args.clone(), Sort::Bool))?;
        }
        call.compared.iter().try_for_each(|operand| if self.may_give_made(operand)? { Err(refusal()) } else { Ok(()) })
    }

    fn may_give_made(&self, value: &Expr) -> Result<bool> {
        let mut search = Search { program: self, entered: FxHashSet::default(), giving_made: FxHashSet::default() };
        // A recursive call is read before its result is known.
        loop {
            let known = search.giving_made.len();
            let is_made = search.may_be_made(value, &[], &mut FxHashMap::default())?;
            if search.giving_made.len() == known {
                return Ok(is_made);
            }
            search.entered.clear();
        }
    }
}

impl Search<'_> {
    fn may_be_made(&mut self, value: &Expr, parameters: &[bool], seen: &mut FxHashMap<Expr, bool>) -> Result<bool> {
        if let Some(is_made) = seen.get(value) {
            return Ok(*is_made);
        }
        let operands = value.args.iter().map(|operand| self.may_be_made(operand, parameters, seen));
        let made = operands.collect::<Result<Vec<_>>>()?;
        let is_made = match &value.op {
            Op::Same if made.contains(&true) && value.args.iter().all(|operand| operand.op != Op::Null) => {
                return Err(refusal());
            }
            Op::Var(var) => parameters.get(var.0 as usize) == Some(&true),
            Op::Call(callee) => self.gives_made(callee, made)?,
            Op::Read(_) | Op::ClassOf => false,
            _ => made.contains(&true),
        } && value.sort == Sort::Ref;
        seen.insert(value.clone(), is_made);
        Ok(is_made)
    }

    fn gives_made(&mut self, callee: &Callee, made: Vec<bool>) -> Result<bool> {
        let program = self.program;
        // What is no logic is reported for itself.
        let Ok(meaning) = program.meaning(callee) else { return Ok(false) };
        // The library goes by values, but for one method.
        let may_look = |method: &MethodId| {
            !program.hierarchy.is_system(&method.class.name) && !method.is_shipped()
                || method.is("java/lang/System", "identityHashCode")
        };
        if let Some(unseen) = meaning.opaque().find(|each| made.contains(&true) && may_look(&each.method)) {
            let name = unseen.method.short_name();
            return Err(Obstacle::invalid(format!(
                "a specification passes a string or a value that it makes to `{name}`, which may use `==` on it"
            ))
            .help("its code cannot be seen, so pass it only objects that exist, or give it a body"));
        }
        let is_unseen = meaning.opaque().next().is_some() || meaning.defined().any(MethodId::is_shipped);
        let mut gives = is_unseen && (program.makes_value(callee) || self.may_give_back(callee, &made));
        for method in meaning.defined().filter(|method| !method.is_shipped()) {
            let call = (method.clone(), made.clone());
            if self.entered.insert(call.clone())
                && let Ok(logic) = program.logic(method)
                && self.may_be_made(&logic.value, &made, &mut FxHashMap::default())?
            {
                self.giving_made.insert(call.clone());
            }
            gives |= self.giving_made.contains(&call);
        }
        Ok(gives)
    }

    /// Whether a method without a body may give an argument that is made, or a part of one.
    fn may_give_back(&self, callee: &Callee, made: &[bool]) -> bool {
        let (program, method) = (self.program, &callee.method);
        let is_unique = |name: &str| {
            name == "java/lang/Class" || program.hierarchy.class(name).is_ok_and(|class| class.access.is_enum())
        };
        made.contains(&true)
            && !method.is(STRING, "intern")
            && !matches!(&method.signature.result, Some(Type::Class(name)) if is_unique(name))
            && (!program.is_declared(callee, |each| each.is_lookup) || made.iter().skip(2).any(|each| *each))
    }
}
