//! What the value of a specification rests on, beyond what the same condition in Java would.

use crate::{Machine, Mark, Object, Run, Value};
use byteback_classfile::Type;
use rustc_hash::FxHashSet;

#[derive(Default)]
pub struct Grounds {
    /// Whether it went on past a part that has no value, where Java would throw.
    pub skips_undefined: bool,
    /// The objects that `isFresh` was false of.
    pub stale: Vec<Object>,
}

impl Machine<'_> {
    /// Those of the specifications that the work evaluates.
    pub fn grounds_of(&mut self, work: impl FnOnce(&mut Self) -> Run<Value>) -> Run<Grounds> {
        self.specification.grounds = Grounds::default();
        work(self)?;
        Ok(std::mem::take(&mut self.specification.grounds))
    }

    /// What the roots led to at that moment, through arrays, the JDK's collections and the fields of other classes.
    pub fn reached_from(&mut self, roots: &[Value], moment: Mark) -> Run<FxHashSet<Object>> {
        let (now, mut reached, mut pending) = (self.mark(), FxHashSet::default(), roots.to_vec());
        self.heap.undo(moment, now);
        let outcome = self.aside(|machine| {
            while let Some(value) = pending.pop() {
                if let Some(object) = value.object().filter(|it| reached.insert(*it) && machine.is_plain(*it)) {
                    pending.extend(machine.held_by(object)?);
                }
            }
            Ok(Value::Unknown)
        });
        self.heap.redo(moment, now);
        outcome.map(|_| reached)
    }

    fn held_by(&mut self, object: Object) -> Run<Vec<Value>> {
        let (program, value) = (self.program, Value::Ref(object));
        match self.type_of(object).clone() {
            Type::Class(class) if program.hierarchy.in_jdk(&class) => Ok(self.contents(value)?.unwrap_or_default()),
            Type::Class(class) => {
                let fields = program.instance_fields(&program.hierarchy.class(&class)?)?.into_iter();
                fields
                    .filter(|it| !program.hierarchy.in_jdk(&it.class.name))
                    .map(|it| self.load_field(value, &it))
                    .collect()
            }
            _ => Ok(self.heap.slots(object).to_vec()),
        }
    }
}
