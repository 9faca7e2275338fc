//! A unit's content as bytes, for hashing.

use crate::{Command, Expr, Function, Meaning, Term, Type, Unit, deeper};
use rustc_hash::FxHashMap;
use std::sync::Arc;

/// Everything in a unit but its names. Units with the same bytes mean the same. Linear in the size of shared terms.
pub fn content(unit: &Unit) -> Vec<u8> {
    let Unit { name: _, functions, variables, blocks, observed, preferences, is_tentative, limit } = unit;
    let mut writer = Writer { bytes: Vec::with_capacity(4096), seen: FxHashMap::default() };
    writer.list(functions, Writer::function);
    writer.list(variables, |writer, variable| writer.ty(&variable.ty));
    writer.list(blocks, |writer, block| {
        writer.list(&block.commands, Writer::command);
        writer.list(&block.successors, |writer, block| writer.number(block.0));
    });
    writer.list(observed, |writer, variable| writer.number(variable.0));
    writer.list(preferences, Writer::expr);
    writer.number(*is_tentative);
    writer.number(limit.map_or(u64::MAX, u64::from));
    writer.bytes
}

struct Writer {
    bytes: Vec<u8>,
    /// Where each shared term was first written.
    seen: FxHashMap<*const Term, u64>,
}

impl Writer {
    fn number(&mut self, number: impl Into<u64>) {
        let mut rest = number.into();
        while rest >= 0x80 {
            self.bytes.push(rest as u8 | 0x80);
            rest >>= 7;
        }
        self.bytes.push(rest as u8);
    }

    fn tagged(&mut self, tag: u8, number: impl Into<u64>) {
        self.bytes.push(tag);
        self.number(number);
    }

    fn list<T>(&mut self, items: &[T], mut write: impl FnMut(&mut Self, &T)) {
        self.number(items.len() as u64);
        items.iter().for_each(|item| write(self, item));
    }

    fn ty(&mut self, ty: &Type) {
        match ty {
            Type::Bool => self.bytes.push(b'b'),
            Type::Int => self.bytes.push(b'i'),
            Type::Real => self.bytes.push(b'r'),
            Type::Bits(width) => self.tagged(b'v', *width),
            Type::Float32 => self.bytes.push(b'f'),
            Type::Float64 => self.bytes.push(b'd'),
            Type::Map(key, value) => {
                self.bytes.push(b'm');
                self.ty(key);
                self.ty(value);
            }
        }
    }

    fn function(&mut self, Function { name: _, parameters, result, meaning }: &Function) {
        self.list(parameters, Self::ty);
        self.ty(result);
        match meaning {
            Meaning::Uninterpreted => self.bytes.push(b'u'),
            Meaning::Builtin(head) => {
                self.tagged(b'b', head.len() as u64);
                self.bytes.extend(head.as_bytes());
            }
            Meaning::Defined(body) => {
                self.bytes.push(b'd');
                self.expr(body);
            }
        }
    }

    fn command(&mut self, command: &Command) {
        let (tag, number, expr) = match command {
            Command::Assign(variable, value) => (b'=', variable.0, value),
            Command::Assume(condition) => (b'u', 0, condition),
            Command::Assert(id, condition) => (b'a', id.0, condition),
            Command::Cover => return self.bytes.push(b'c'),
        };
        self.tagged(tag, number);
        self.expr(expr);
    }

    fn expr(&mut self, expr: &Expr) {
        match &**expr {
            Term::Bool(value) => self.tagged(b'b', *value),
            Term::Int(value) => {
                self.tagged(if *value < 0 { b'-' } else { b'+' }, value.unsigned_abs() as u64);
                self.number((value.unsigned_abs() >> 64) as u64);
            }
            Term::Real { mantissa, exponent } => {
                self.tagged(b'r', mantissa.cast_unsigned());
                self.number(exponent.cast_unsigned());
            }
            Term::Bits { value, width } => {
                self.tagged(b'v', *value);
                self.number(*width);
            }
            Term::Variable(variable) => self.tagged(b'x', variable.0),
            Term::Bound(id) => self.tagged(b'k', id.0),
            Term::Operation(operation, operands) => self.once(expr, |writer| {
                writer.tagged(b'o', *operation as u8);
                writer.list(operands, Self::expr);
            }),
            Term::Apply(function, arguments) => self.once(expr, |writer| {
                writer.tagged(b'f', function.0);
                writer.list(arguments, Self::expr);
            }),
            Term::Quantified { universal, bound, triggers, weight, body } => self.once(expr, |writer| {
                writer.tagged(b'q', *universal);
                writer.number(*weight);
                writer.list(bound, |writer, (id, ty)| {
                    writer.number(id.0);
                    writer.ty(ty);
                });
                writer.list(triggers, |writer, terms| writer.list(terms, Self::expr));
                writer.expr(body);
            }),
        }
    }

    /// Writes a compound term the first time that it is met, and after that where to find it.
    fn once(&mut self, expr: &Expr, write: impl FnOnce(&mut Self)) {
        if Arc::strong_count(expr) > 1 {
            let here = self.bytes.len() as u64;
            let first = *self.seen.entry(Arc::as_ptr(expr)).or_insert(here);
            if first != here {
                return self.tagged(b'@', first);
            }
        }
        deeper(|| write(self));
    }
}
