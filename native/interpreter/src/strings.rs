//! Strings, laid out as the JDK's own code expects them.

use crate::{Machine, Mark, NULL, Object, Run, Value};
use byteback_classfile::Type;
use byteback_hierarchy::STRING;
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

#[derive(Default)]
pub(crate) struct Literals {
    by_text: FxHashMap<Arc<[u16]>, Object>,
    /// The literals and their arrays.
    objects: FxHashSet<Object>,
    /// The strings that a JVM may or may not share with others.
    doubtful: FxHashSet<Object>,
}

impl Literals {
    pub fn forget_from(&mut self, mark: Mark) {
        self.by_text.retain(|_, literal| mark.knows(*literal));
        self.doubtful.retain(|string| mark.knows(*string));
        self.objects.retain(|object| mark.knows(*object));
    }
}

impl Machine<'_> {
    pub fn literal(&mut self, text: &Arc<[u16]>) -> Run<Value> {
        if let Some(known) = self.strings.by_text.get(text) {
            return Ok(Value::Ref(*known));
        }
        let start = self.mark();
        let string = self.new_string(text)?;
        self.strings.objects.extend(start.objects_until(self.mark()));
        self.strings.by_text.extend(string.object().map(|string| (text.clone(), string)));
        Ok(string)
    }

    /// Whether it is a literal or a `Class`, which are as good as made before all else.
    pub(crate) fn is_shared(&self, object: Object) -> bool {
        self.strings.objects.contains(&object) || self.mirrored(Value::Ref(object)).is_ok()
    }

    /// One that no other reference has.
    pub fn new_string(&mut self, text: &[u16]) -> Run<Value> {
        let (value, coder) = (self.field_named(STRING, "value")?, self.field_named(STRING, "coder").ok());
        let is_wide = text.iter().any(|unit| *unit > 0xff);
        let byte = |byte: u8| Value::Int((byte as i8).into());
        let units = match coder {
            None => text.iter().map(|unit| Value::Int((*unit).into())).collect(),
            Some(_) if is_wide => text.iter().flat_map(|unit| unit.to_le_bytes()).map(byte).collect(),
            Some(_) => text.iter().map(|unit| byte(*unit as u8)).collect(),
        };
        let (units, string) = (self.array_of(&value.ty, units)?, Value::Ref(self.allocate(&Type::class(STRING))?));
        // Going back to an earlier state must not empty a literal.
        for (field, value) in [(value, units)].into_iter().chain(coder.map(|coder| (coder, Value::from(is_wide)))) {
            self.locate(string, &field)?.into_iter().for_each(|(object, slot)| self.heap.preset(object, slot, value));
        }
        Ok(string)
    }

    /// `None` unless it is a string whose characters are known.
    pub fn text_of(&mut self, string: Value) -> Option<Vec<u16>> {
        let units = self.load_field(string, &self.field_named(STRING, "value").ok()?).ok()?;
        let coder = self.field_named(STRING, "coder").ok().map(|coder| self.load_field(string, &coder).ok());
        let units: Vec<u16> =
            self.elements(units)?.iter().map(|it| Some(it.integer()? as u16)).collect::<Option<_>>()?;
        Some(match coder {
            None => units,
            Some(coder) if coder?.truth()? => units.chunks_exact(2).map(|it| it[0] & 0xff | it[1] << 8).collect(),
            Some(_) => units.iter().map(|unit| unit & 0xff).collect(),
        })
    }

    /// JDKs differ in how they write a floating-point number, so a string with one has no known characters.
    pub(crate) fn concatenate(&mut self, parts: &[Value], types: &[Type]) -> Run<Value> {
        let mut whole = Vec::new();
        for (part, ty) in parts.iter().zip(types) {
            let units = |text: String| text.encode_utf16().collect::<Vec<_>>();
            let text = match ty {
                Type::Boolean => part.truth().map(|it| units(it.to_string())),
                Type::Char => part.integer().map(|unit| vec![unit as u16]),
                _ if *part == NULL => Some(units("null".to_owned())),
                Type::Class(_) => self.text_of(*part),
                _ => part.integer().map(|it| units(it.to_string())),
            };
            let Some(text) = text else { return self.some_text() };
            whole.extend(text);
        }
        let string = self.new_string(&whole)?;
        self.strings.doubtful.extend(string.object().filter(|_| parts.len() < 2 || whole.is_empty()));
        Ok(string)
    }

    /// A string of which nothing is known.
    pub(crate) fn some_text(&mut self) -> Run<Value> {
        let string = self.opaque(STRING)?;
        self.strings.doubtful.extend(string.object());
        Ok(string)
    }

    pub(crate) fn is_doubtful(&self, value: Value) -> bool {
        value.object().is_some_and(|string| self.strings.doubtful.contains(&string))
    }

    /// Whether two objects of the interpreter's may be one string in a JVM.
    pub(crate) fn may_be_one_string(&mut self, one: Value, other: Value) -> bool {
        let is_string = |value: Value| value.object().is_some_and(|it| *self.type_of(it) == Type::class(STRING));
        (self.is_doubtful(one) || self.is_doubtful(other))
            && is_string(one)
            && is_string(other)
            && self.text_of(one).zip(self.text_of(other)).is_none_or(|(one, other)| one == other)
    }
}
