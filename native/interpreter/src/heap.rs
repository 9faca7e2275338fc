//! Objects, and a journal of the writes to them, by which earlier states come back.

use crate::classes::ClassId;
use crate::{Object, Value};
use std::ops::Range;

/// The static fields are the slots of the object whose number stands for null.
pub(crate) const STATICS: Object = 0;

/// A moment of a run.
#[derive(Clone, Copy, Debug, Default)]
pub struct Mark {
    objects: Object,
    writes: usize,
}

impl Mark {
    /// Whether the object was made before it.
    pub fn knows(self, object: Object) -> bool {
        object < self.objects
    }

    pub fn objects_until(self, later: Mark) -> Range<Object> {
        self.objects..later.objects
    }
}

struct Instance {
    class: ClassId,
    slots: Vec<Value>,
}

struct Write {
    object: Object,
    slot: usize,
    /// What the slot does not hold now: the earlier value or, while the write is undone, the later one.
    other: Value,
}

pub(crate) struct Heap {
    objects: Vec<Instance>,
    journal: Vec<Write>,
}

impl Heap {
    pub fn new() -> Heap {
        Heap { objects: vec![Instance { class: 0, slots: Vec::new() }], journal: Vec::new() }
    }

    pub fn mark(&self) -> Mark {
        Mark { objects: self.objects.len() as Object, writes: self.journal.len() }
    }

    pub fn allocate(&mut self, class: ClassId, slots: Vec<Value>) -> Object {
        self.objects.push(Instance { class, slots });
        self.objects.len() as Object - 1
    }

    pub fn add_static(&mut self, value: Value) -> usize {
        self.objects[0].slots.push(value);
        self.objects[0].slots.len() - 1
    }

    #[inline]
    pub fn class_of(&self, object: Object) -> ClassId {
        self.objects[object as usize].class
    }

    #[inline]
    pub fn slots(&self, object: Object) -> &[Value] {
        &self.objects[object as usize].slots
    }

    #[inline]
    pub fn write(&mut self, object: Object, slot: usize, value: Value) {
        let other = std::mem::replace(&mut self.objects[object as usize].slots[slot], value);
        self.journal.push(Write { object, slot, other });
    }

    /// As if the object had been made with that value.
    pub fn preset(&mut self, object: Object, slot: usize, value: Value) {
        self.objects[object as usize].slots[slot] = value;
    }

    /// Whether an object of that time has been written since.
    pub fn has_changed(&self, mark: Mark) -> bool {
        self.journal[mark.writes..].iter().any(|write| mark.knows(write.object))
    }

    fn toggle(&mut self, index: usize) {
        let Write { object, slot, other } = &mut self.journal[index];
        std::mem::swap(&mut self.objects[*object as usize].slots[*slot], other);
    }

    pub fn return_to(&mut self, mark: Mark) {
        self.take_back(mark);
        self.objects.truncate(mark.objects as usize);
    }

    /// Undoes for good what was written since to the objects of that time. Younger ones keep their state.
    pub fn take_back(&mut self, mark: Mark) {
        for index in (mark.writes..self.journal.len()).rev() {
            if mark.knows(self.journal[index].object) {
                self.toggle(index);
            }
        }
        self.journal.truncate(mark.writes);
    }

    /// Undoes the writes between two moments until `redo` is called. Gives their number.
    pub fn undo(&mut self, from: Mark, to: Mark) -> usize {
        (from.writes..to.writes).rev().for_each(|index| self.toggle(index));
        to.writes - from.writes
    }

    pub fn redo(&mut self, from: Mark, to: Mark) {
        (from.writes..to.writes).for_each(|index| self.toggle(index));
    }
}
