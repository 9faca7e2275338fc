//! Strings whose text is known, and the calls on them that can be worked out.

use crate::{Budget, Invocation, Logic, Scope, Variables};
use byteback_classfile::Type;
use byteback_hierarchy::{FieldId, MethodId, Result, STRING};
use byteback_state::{HeapId, Scoped};
use byteback_text::{Text, Value, evaluate, knows};
use byteback_vimp::{Callee, Expr, Op, Region, Sort};
use rustc_hash::FxHashMap;

/// How many elements of an array, or values of a function for one literal, are spelt out.
pub(crate) const MAX_SPELT: usize = 128;

#[derive(Default)]
pub struct Texts {
    /// Strings that need not be literals. Each is known not to be null.
    known: Scoped<Expr, Text>,
    /// The library's static fields, by the terms for them.
    constants: FxHashMap<Expr, String>,
    /// BBlib's functions that were asked about a string of unknown text, which may turn out to be a literal.
    pub(crate) open: Vec<MethodId>,
}

impl Logic<'_> {
    pub(crate) fn note_library_constant(&mut self, field: &FieldId, value: &Expr) {
        self.texts.constants.insert(value.clone(), format!("{}.{}", field.class.name, field.name));
    }

    pub fn text_of(&self, string: &Expr) -> Option<Text> {
        self.constants.text_of(string).or_else(|| self.state.recall(&self.texts.known, string)).cloned()
    }

    fn remember_text(&mut self, string: &Expr, text: &Text) {
        for term in [string.clone(), self.state.named("text", string.clone())] {
            self.texts.known.insert(self.state.block(), term, text.clone());
        }
    }

    /// The equations among facts that hold here.
    fn equations_in(&self, facts: Vec<Expr>) -> Vec<Expr> {
        let (mut pending, mut equations) = (facts, Vec::new());
        while let Some(fact) = pending.pop() {
            match (&fact.op, fact.args.as_slice()) {
                (Op::Or, [excuse, rest]) if self.state.simplified(excuse).is_false() => pending.push(rest.clone()),
                (Op::And, both) => pending.extend_from_slice(both),
                (Op::Same, _) => equations.push(fact.clone()),
                _ => {}
            }
        }
        equations
    }

    /// Takes note of an equation that holds here, if its right side has a known text.
    fn learn_text(&mut self, equation: &Expr) -> Result<()> {
        let (term, known) = (&equation.args[0], &equation.args[1]);
        let Some(text) = self.text_of(known) else { return Ok(()) };
        self.remember_text(term, &text);
        if let [string] = term.args.as_slice()
            && self.state.simplified(&string.non_null()).is_true()
            && self.observe("intern", &[string])?.as_ref() == Some(term)
        {
            self.remember_text(string, &text);
        }
        Ok(())
    }

    /// A method of `String` as a bare function, without what its contract says.
    pub(crate) fn observe(&mut self, name: &str, args: &[&Expr]) -> Result<Option<Expr>> {
        self.observer(STRING, name, args.iter().map(|arg| (*arg).clone()).collect(), false)
    }

    /// The value of a method of `String`, with what its contract says, if that makes it pure.
    pub(crate) fn call_on_text(&mut self, name: &str, descriptor: &str, args: &[&Expr]) -> Result<Option<Expr>> {
        let class = self.program.hierarchy.class(STRING)?;
        let method = MethodId::find(&class, |each| &*each.name == name && &*each.signature.descriptor == descriptor);
        let callee = method.map(|method| Callee::direct(&method));
        let Some(callee) = callee.filter(|callee| self.program.meaning(callee).is_ok()) else { return Ok(None) };
        let variables = Variables::default();
        let budget = Budget { unfoldings: 0, contracts: 1 };
        let scope = Scope { budget, ..Scope::new(&variables, self.state.heap(), self.state.heap()) };
        self.call_logic(&callee, args.iter().map(|arg| (*arg).clone()).collect(), &scope).map(Some)
    }

    fn characters_in(&mut self, array: &Expr, heap: HeapId) -> Option<Text> {
        let length = self.state.pinned(array.length()).as_integer().filter(|length| *length <= MAX_SPELT as i64)?;
        let map = self.state.region_in(heap, &Region::Elements(Type::Char));
        let unit = |index| self.state.stored_at(&map, &[array.clone(), Expr::int(index as i32)])?.as_integer();
        (0..length).map(unit).map(|unit| u16::try_from(unit?).ok()).collect()
    }

    fn known_value(&mut self, term: &Expr, ty: &Type, heap: HeapId) -> Value {
        let value = match self.state.pinned(term.clone()).op {
            Op::Bool(value) => Some(Value::Bool(value)),
            // Unbounded arithmetic gives numbers that no JVM holds.
            Op::Integer(value) => {
                Expr::integer(value, term.sort).in_range(ty).is_true().then_some(Value::Integer(value))
            }
            _ if matches!(ty, Type::Array(element) if **element == Type::Char) => {
                self.characters_in(term, heap).map(Value::Characters)
            }
            _ => self.text_of(term).map(Value::Text).or(self.texts.constants.get(term).cloned().map(Value::Constant)),
        };
        value.unwrap_or(Value::Unknown)
    }

    /// What a call gives, if its arguments are known well enough. A constructor gives its receiver's text.
    fn work_out(&mut self, method: &MethodId, args: &[Expr], heap: HeapId) -> Option<Value> {
        knows(&method.class.name).then_some(())?;
        let types = method.argument_types();
        let given = args.iter().zip(&types).skip(usize::from(method.is_constructor()));
        let values: Vec<Value> = given.map(|(arg, ty)| self.known_value(arg, ty, heap)).collect();
        let value = evaluate(&method.class.name, &method.name, &method.signature.descriptor, &values)?;
        let is_derived = |arg: &Expr| self.state.recall(&self.texts.known, arg).is_some();
        if args.iter().any(is_derived) || values.iter().any(|value| matches!(value, Value::Characters(_))) {
            self.note_question();
        }
        Some(value)
    }

    /// The term for a value, if it has just one. Of the strings with a text, the literal is the interned one.
    pub(crate) fn term_for(&mut self, value: &Value, method: &MethodId) -> Option<Expr> {
        match value {
            Value::Bool(value) => Some(Expr::bool(*value)),
            Value::Integer(value) => Some(Expr::integer(*value, Sort::of(method.signature.result.as_ref()?))),
            Value::Text(text) if method.is(STRING, "intern") || method.is_shipped() => Some(self.literal(text)),
            _ => None,
        }
    }

    /// The value of a pure method in a specification. `apply` gives it where the arguments do not.
    pub(crate) fn with_known_texts(
        &mut self,
        method: &MethodId,
        args: &[Expr],
        heap: HeapId,
        apply: impl FnOnce(&mut Self) -> Result<Expr>,
    ) -> Result<Expr> {
        let known = self.work_out(method, args, heap);
        if let Some(term) = known.as_ref().and_then(|value| self.term_for(value, method)) {
            return Ok(term);
        }
        self.note_asked(method);
        let value = apply(self)?;
        if let Some(Value::Text(text)) = known.filter(|_| value.is_closed()) {
            self.assume_text(&value, &text)?;
        }
        Ok(value)
    }

    pub(crate) fn assume_text(&mut self, string: &Expr, text: &Text) -> Result<()> {
        let literal = self.literal(text);
        let interned = self.observe("intern", &[string])?.map(|interned| interned.same(&literal));
        let length = self.observe("length", &[string])?.map(|length| length.same(&Expr::int(text.len() as i32)));
        self.state
            .assume(Expr::all([string.instance_of(&Type::class(STRING))].into_iter().chain(interned).chain(length)));
        self.remember_text(string, text);
        Ok(())
    }

    /// For a call that has returned, with what its contract has `ensured`. Gives the best term for its result.
    pub fn note_returned(
        &mut self,
        method: &MethodId,
        call: &Invocation,
        result: Option<Expr>,
        ensured: Vec<Expr>,
    ) -> Result<Option<Expr>> {
        let equations = self.equations_in(ensured);
        equations.iter().try_for_each(|equation| self.learn_text(equation))?;
        self.assume_result(method, &call.args, result.as_ref(), call.entry)?;
        // A chain of calls on a builder then reads what it holds by the same terms.
        let is_result = |this: &&Expr| {
            call.has_receiver
                && result.iter().any(|value| value.sort == Sort::Ref && equations.contains(&value.same(this)))
        };
        Ok(call.args.first().filter(is_result).cloned().or(result))
    }

    /// Assumes what a call's arguments tell of its result. `entry` is the heap before it.
    fn assume_result(&mut self, method: &MethodId, args: &[Expr], result: Option<&Expr>, entry: HeapId) -> Result<()> {
        let Some(result) = result.or(args.first().filter(|_| method.is_constructor())) else { return Ok(()) };
        let Some(value) = self.work_out(method, args, entry) else {
            let fact = self.depends_on_text(method, &*self.program.contracts.of(method)?, args, result)?;
            self.state.assume(fact);
            return Ok(());
        };
        let elements = |this: &mut Self, ty: Type, count: usize| {
            this.state.assume(result.length().same(&Expr::int(count as i32)));
            let row = this.state.region_in(this.state.heap(), &Region::elements(&ty)).select(result);
            (0..MAX_SPELT as i32).map(move |index| row.select(&Expr::int(index)))
        };
        match &value {
            Value::Text(text) => self.assume_text(result, text)?,
            Value::Texts(texts) => {
                for (element, text) in elements(self, Type::class(STRING), texts.len()).zip(texts) {
                    self.assume_text(&element, text)?;
                }
            }
            Value::Characters(text) => {
                for (element, unit) in elements(self, Type::Char, text.len()).zip(&**text) {
                    self.state.assume(element.same(&Expr::int((*unit).into())));
                }
            }
            _ => {
                let fact = Expr::all(self.term_for(&value, method).map(|term| result.same(&term)));
                self.state.assume(fact);
            }
        }
        Ok(())
    }
}
