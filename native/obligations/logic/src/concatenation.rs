//! The string that `+` makes of its operands.

use crate::Logic;
use crate::details::Topic;
use byteback_classfile::Operator::{Add, Subtract};
use byteback_classfile::Type;
use byteback_hierarchy::{Result, STRING};
use byteback_text::{Text, Value, evaluate};
use byteback_vimp::{Expr, Op, Sort};

/// Of a longer constant, the later characters are left to a quantifier.
const MAX_SPELT: usize = 32;
const CONCAT: &str = "(Ljava/lang/String;)Ljava/lang/String;";

/// The descriptor of the `String.valueOf` that takes the primitive type.
fn value_of(ty: &Type) -> &'static str {
    match ty {
        Type::Boolean => "(Z)Ljava/lang/String;",
        Type::Char => "(C)Ljava/lang/String;",
        Type::Long => "(J)Ljava/lang/String;",
        Type::Float => "(F)Ljava/lang/String;",
        Type::Double => "(D)Ljava/lang/String;",
        _ => "(I)Ljava/lang/String;",
    }
}

impl Logic<'_> {
    /// `operands` are strings, which may be null, or primitive values.
    pub fn assume_concatenation(&mut self, result: &Expr, operands: &[Expr], types: &[Type]) -> Result<()> {
        if !self.program.contracts.library.is_in_use() {
            return Ok(());
        }
        let texts: Option<Vec<Text>> = operands.iter().zip(types).map(|(each, ty)| self.printed(each, ty)).collect();
        let joined = texts.and_then(|texts| {
            let join = |text, next| evaluate(STRING, "concat", CONCAT, &[text, Value::Text(next)]);
            texts.into_iter().try_fold(Value::text(""), join)
        });
        if let Some(Value::Text(text)) = joined {
            return self.assume_text(result, &text);
        }
        let mut parts = Vec::new();
        self.tell(Topic::Lengths, |this| {
            for (operand, ty) in operands.iter().zip(types) {
                let Some(part) = this.as_string(operand, ty)? else { return Ok(()) };
                let Some(length) = this.length_of(&part)? else { return Ok(()) };
                parts.push((part, length));
            }
            let Some(length) = this.length_of(result)? else { return Ok(()) };
            // Subtracting cannot wrap around, since no length is negative.
            let mut rest = length;
            for (_, length) in &parts {
                this.state.assume(length.at_most(&rest));
                rest = this.state.named("rest", rest.arithmetic(Subtract, length));
            }
            this.state.assume(rest.same(&Expr::int(0)));
            Ok(())
        })?;
        if parts.len() < operands.len() || parts.is_empty() {
            return Ok(());
        }
        self.tell(Topic::Texts, |this| this.assume_joined(result, &parts))?;
        self.tell(Topic::Characters, |this| this.assume_characters(result, &parts))
    }

    fn printed(&mut self, operand: &Expr, ty: &Type) -> Option<Text> {
        let value = match self.state.pinned(operand.clone()).op {
            Op::Null => return Some("null".encode_utf16().collect()),
            Op::Bool(value) => Value::Bool(value),
            Op::Integer(value) if Expr::integer(value, operand.sort).in_range(ty).is_true() => Value::Integer(value),
            _ => return self.text_of(operand),
        };
        if let Value::Text(text) = evaluate(STRING, "valueOf", value_of(ty), &[value])? { Some(text) } else { None }
    }

    fn as_string(&mut self, operand: &Expr, ty: &Type) -> Result<Option<Expr>> {
        if let Some(text) = self.printed(operand, ty) {
            return Ok(Some(self.literal(&text)));
        }
        if operand.sort != Sort::Ref {
            let text = self.call_on_text("valueOf", value_of(ty), &[operand])?;
            return Ok(text.map(|text| self.state.named("part", text)));
        }
        let is_null = self.state.simplified(&operand.is_null());
        if is_null.is_false() {
            return Ok(Some(operand.clone()));
        }
        let word = self.literal(&"null".encode_utf16().collect());
        Ok(Some(self.state.named("part", is_null.choose(&word, operand))))
    }

    fn length_of(&mut self, string: &Expr) -> Result<Option<Expr>> {
        if let Some(text) = self.text_of(string) {
            return Ok(Some(Expr::int(text.len() as i32)));
        }
        let length = self.observe("length", &[string])?;
        self.state.assume(Expr::all(
            length.iter().map(|length| Expr::int(0).at_most(length).and(&length.in_range(&Type::Int))),
        ));
        Ok(length)
    }

    /// That it has the text which a chain of `concat` gives, so that equal operands give equal results.
    fn assume_joined(&mut self, result: &Expr, parts: &[(Expr, Expr)]) -> Result<()> {
        let mut joined = self.canonical(&parts[0].0)?;
        for (part, _) in &parts[1..] {
            let args = vec![joined, self.canonical(part)?];
            joined = self.by_text(STRING, "concat", (CONCAT, Sort::Ref), args);
        }
        let fact = self.canonical(result)?.same(&joined);
        self.state.assume(fact);
        Ok(())
    }

    /// They are stated of the interned string, to which the contract of `charAt` leads from every equal one.
    fn assume_characters(&mut self, result: &Expr, parts: &[(Expr, Expr)]) -> Result<()> {
        let (whole, index, mut start) = (self.canonical(result)?, Expr::leaf(Op::Bound(0), Sort::Int), Expr::int(0));
        for (part, length) in parts {
            let end = self.state.named("offset", start.arithmetic(Add, length));
            if let Some(text) = self.text_of(part).filter(|text| text.len() <= MAX_SPELT) {
                for (unit, offset) in text.iter().zip(0..) {
                    let own = self.observe("charAt", &[&whole, &start.plus(offset)])?;
                    self.state.assume(Expr::all(own.map(|own| own.same(&Expr::int((*unit).into())))));
                }
            } else if let Some(own) = self.observe("charAt", &[&whole, &index])?
                && let Some(given) =
                    self.call_on_text("charAt", "(I)C", &[part, &index.arithmetic(Subtract, &start)])?
            {
                let fact = index.within(&start, &end).implies(&own.same(&given));
                self.state.assume(fact.for_all(vec![(0, Sort::Int)], &own));
            }
            start = end;
        }
        Ok(())
    }
}
