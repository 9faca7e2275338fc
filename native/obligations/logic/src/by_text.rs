//! Library methods and functions of BBlib that depend on the text of their strings, and not on which objects those are.

use crate::Logic;
use crate::texts::MAX_SPELT;
use byteback_classfile::{Signature, Type};
use byteback_contracts::{Contract, is_by_text};
use byteback_hierarchy::{MethodId, Result, STRING};
use byteback_proof::Shape;
use byteback_text::{Value, evaluate, knows};
use byteback_vimp::{Expr, Sort};

const CHAR_SEQUENCE: &str = "java/lang/CharSequence";

impl Logic<'_> {
    /// The one object that stands for all strings with this one's text.
    pub(crate) fn canonical(&mut self, string: &Expr) -> Result<Expr> {
        if let Some(text) = self.text_of(string) {
            return Ok(self.literal(&text));
        }
        let interned = self.observe("intern", &[string])?.unwrap_or(string.clone());
        let is_null = self.state.simplified(&string.is_null());
        Ok(self.state.named("text", is_null.choose(string, &interned)))
    }

    /// What a `@ByText` method gives for canonical arguments, in canonical form.
    pub(crate) fn by_text(&mut self, class: &str, name: &str, signature: (&str, Sort), args: Vec<Expr>) -> Expr {
        let key = format!("{name}OfText {class} {}", signature.0);
        self.state.apply(&key, args.into_iter().map(|arg| (arg, Shape::Scalar)).collect(), signature.1)
    }

    /// That the result is a function of the arguments' texts, if the contract says so.
    pub(crate) fn depends_on_text(
        &mut self,
        method: &MethodId,
        contract: &Contract,
        args: &[Expr],
        result: &Expr,
    ) -> Result<Expr> {
        let Signature { descriptor, result: Some(result_type), .. } = &*method.signature else {
            return Ok(Expr::bool(true));
        };
        if !contract.declarations().any(|declaration| is_by_text(&declaration.source)) {
            return Ok(Expr::bool(true));
        }
        let (string, mut are_strings, mut canonical) = (Type::class(STRING), Expr::bool(true), Vec::new());
        let is_text = |ty: &Type| *ty == string || *ty == Type::class(CHAR_SEQUENCE);
        for (arg, ty) in args.iter().zip(method.argument_types()) {
            if is_text(&ty) && ty != string {
                are_strings = are_strings.and(&self.instance_of(arg, &string)?);
            }
            canonical.push(if is_text(&ty) { self.canonical(arg)? } else { arg.clone() });
        }
        let value = self.by_text(&method.class.name, &method.name, (descriptor, result.sort), canonical);
        if method.is_shipped() && knows(&method.class.name) && !self.texts.open.contains(method) {
            self.texts.open.push(method.clone());
        }
        if !is_text(result_type) {
            self.note_question();
            return Ok(are_strings.implies(&result.same(&value)));
        }
        // The contract of `intern` passes on the length.
        if result.is_closed() {
            self.unasked(|this| this.call_on_text("intern", "()Ljava/lang/String;", &[result]))?;
        }
        Ok(are_strings.implies(&self.canonical(result)?.same(&value)))
    }

    /// States BBlib's functions for each literal, and for each index or other literal that they take besides.
    pub(crate) fn tabulate_literals(&mut self) {
        let literals: Vec<Value> = self.constants.texts().into_iter().map(Value::Text).collect();
        for method in std::mem::take(&mut self.texts.open) {
            for text in &literals {
                match method.signature.parameters.get(1) {
                    None => _ = self.tabulate(&method, std::slice::from_ref(text)),
                    Some(Type::Int) => {
                        (0..MAX_SPELT as i64).find(|at| !self.tabulate(&method, &[text.clone(), Value::Integer(*at)]));
                    }
                    Some(_) => {
                        literals.iter().for_each(|other| _ = self.tabulate(&method, &[text.clone(), other.clone()]))
                    }
                }
            }
        }
    }

    /// False if the function's value is not known.
    fn tabulate(&mut self, method: &MethodId, values: &[Value]) -> bool {
        let (class, descriptor) = (&method.class.name, &method.signature.descriptor);
        let value = evaluate(class, &method.name, descriptor, values).and_then(|value| self.term_for(&value, method));
        let Some(value) = value else { return false };
        let term = |value: &Value| match value {
            Value::Integer(index) => Some(Expr::integer(*index, Sort::Int)),
            text => self.term_for(text, method),
        };
        let args = values.iter().filter_map(term).collect();
        let fact = self.by_text(class, &method.name, (descriptor, value.sort), args).same(&value);
        self.state.assume_everywhere(fact);
        true
    }
}
