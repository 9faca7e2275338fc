//! Class initialisers, and the fields that they set.
//!
//! The users' run when a JVM would run them. The library's are assumed to have no effects, so each runs once, before all
//! else, and only if one of its fields is used.

use crate::heap::STATICS;
use crate::value::Known;
use crate::{Machine, NULL, Run, Stop, Value, library};
use byteback_classfile::{Class, Constant, Name};
use byteback_hierarchy::{FieldId, MethodId};
use std::sync::Arc;

/// For one initialiser of the library, with those that it starts.
const LIBRARY_FUEL: usize = 1_500_000;

const BEGUN: Value = Value::Int(1);
/// Said of a library's class whose initialiser could not be followed to its end.
const OBSCURE: Value = Value::Int(2);

#[derive(Clone, Copy)]
pub(crate) struct Progress {
    /// The static slot that tells how far its initialisation is.
    slot: usize,
    is_library: bool,
}

fn initialiser(class: &Arc<Class>) -> Option<MethodId> {
    MethodId::find(class, |method| &*method.name == "<clinit>")
}

impl Machine<'_> {
    fn progress(&mut self, class: &Arc<Class>) -> Progress {
        if let Some(known) = self.library.progress.get(&class.name) {
            return *known;
        }
        let is_library = self.program.hierarchy.is_system(&class.name);
        let progress = Progress { slot: self.heap.add_static(Value::Int(0)), is_library };
        self.library.progress.insert(class.name.clone(), progress);
        progress
    }

    fn has_begun(&self, progress: Progress) -> bool {
        self.heap.slots(STATICS)[progress.slot] != Value::Int(0)
    }

    pub fn is_initialised(&mut self, class: &Arc<Class>) -> bool {
        let progress = self.progress(class);
        self.has_begun(progress)
    }

    /// Before an instance is made, or a static method is called.
    pub fn initialise(&mut self, class: &Arc<Class>) -> Run<()> {
        let progress = self.progress(class);
        if progress.is_library || self.has_begun(progress) {
            return Ok(());
        }
        if self.is_preparing_library {
            return Err(Stop::Unknown);
        }
        self.heap.write(STATICS, progress.slot, BEGUN);
        let hierarchy = &self.program.hierarchy;
        if !class.access.is_interface() {
            class.superclass.iter().try_for_each(|above| self.initialise(&hierarchy.class(above)?))?;
            self.initialise_interfaces(&class.interfaces)?;
        }
        let Some(initialiser) = initialiser(class) else { return Ok(()) };
        // A specification leaves no trace, and the objects that it compares must be those of the run.
        if self.specification.is_active {
            return Err(Stop::Wants(class.clone()));
        }
        let target = self.direct(&initialiser)?;
        match self.enter(&target, Vec::new()) {
            Err(Stop::Throw(_)) => Err(Stop::Unknown),
            outcome => outcome.map(drop),
        }
    }

    /// Those with default methods, each after its own.
    pub(crate) fn initialise_interfaces(&mut self, names: &[Name]) -> Run<()> {
        for name in names {
            let interface = self.program.hierarchy.class(name)?;
            self.initialise_interfaces(&interface.interfaces)?;
            if MethodId::all(&interface).any(|method| method.has_receiver() && method.has_body()) {
                self.initialise(&interface)?;
            }
        }
        Ok(())
    }

    /// Initialises a class that a run wants. Gives false for a user's, which each run has to `initialise` itself.
    pub fn prepare(&mut self, class: &Arc<Class>) -> bool {
        if !self.progress(class).is_library {
            return false;
        }
        self.reset();
        let fuel = std::mem::replace(&mut self.fuel, LIBRARY_FUEL);
        self.is_preparing_library = true;
        self.initialise_library(class);
        (self.fuel, self.is_preparing_library, self.base) = (fuel, false, self.heap.mark());
        true
    }

    fn initialise_library(&mut self, class: &Arc<Class>) {
        let slot = self.progress(class).slot;
        self.heap.write(STATICS, slot, BEGUN);
        let Some(initialiser) = initialiser(class) else { return };
        if self.direct(&initialiser).and_then(|target| self.enter(&target, Vec::new())).is_err() {
            self.heap.write(STATICS, slot, OBSCURE);
        }
    }

    /// Whether the class's static fields can be relied on.
    fn initialise_for_field(&mut self, class: &Arc<Class>) -> Run<bool> {
        let progress = self.progress(class);
        match self.heap.slots(STATICS)[progress.slot] {
            state if self.has_begun(progress) => return Ok(state == BEGUN),
            _ if !progress.is_library => self.initialise(class)?,
            _ if !library::may_run(&self.program.hierarchy, class) => return Ok(false),
            _ if self.is_preparing_library => self.initialise_library(class),
            _ => return Err(Stop::Wants(class.clone())),
        }
        Ok(self.heap.slots(STATICS)[progress.slot] == BEGUN)
    }

    /// `Unknown` if the owner has no such field. For a static field, the owner does not count.
    pub fn load_field(&mut self, owner: Value, field: &FieldId) -> Run<Value> {
        if field.access.is_static() {
            if let Some(value) = self.fixed_static(field)? {
                return Ok(value);
            }
            if !self.initialise_for_field(&field.class)? {
                return Ok(Value::Unknown);
            }
        }
        let place = self.locate(owner, field)?.filter(|(object, _)| self.exists(*object) && !field.is_shipped());
        Ok(place.map_or(Value::Unknown, |(object, slot)| self.heap.slots(object)[slot]))
    }

    fn fixed_static(&mut self, field: &FieldId) -> Run<Option<Value>> {
        Ok(Some(match &field.constant {
            None => return library::fixed_static(self, field),
            Some(_) if !field.access.is_final() => Value::Unknown,
            Some(Constant::Int(value)) => Value::Int(*value),
            Some(Constant::Long(value)) => Value::Long(*value),
            Some(Constant::Float(value)) => Value::Float(*value),
            Some(Constant::Double(value)) => Value::Double(*value),
            Some(Constant::String(text)) => self.literal(text)?,
            Some(_) => Value::Unknown,
        }))
    }

    pub fn store(&mut self, owner: Value, field: &FieldId, value: Value) -> Run<()> {
        if field.access.is_static() && !self.initialise_for_field(&field.class)? {
            return Err(Stop::Unknown);
        }
        let (object, slot) = self.locate(owner, field)?.known()?;
        self.heap.write(object, slot, value);
        Ok(())
    }

    pub fn load_static(&mut self, field: &FieldId) -> Run<Value> {
        self.load_field(NULL, field)
    }
}
