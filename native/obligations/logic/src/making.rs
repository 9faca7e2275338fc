//! The objects that the code under proof is making, of which nothing is established yet.

use crate::Logic;
use byteback_classfile::Class;
use byteback_hierarchy::{MethodId, Result};
use byteback_state::{Cell, Flag, HeapId};
use byteback_vimp::Expr;
use std::sync::Arc;

pub struct Making {
    object: Expr,
    class: Arc<Class>,
    /// Set from `new` until the constructor is called, or from then until it returns.
    flag: Flag,
    /// The same for the superclasses' part of it, which is done once `super(...)` returns.
    above: Flag,
    awaits_constructor: bool,
}

impl Logic<'_> {
    pub fn note_allocation(&mut self, object: &Expr, class: &Arc<Class>) {
        self.begin_making(object, class, true);
    }

    /// For any call. A constructor's gives flags, to be cleared where it has returned.
    pub fn begin_constructor(&mut self, method: &MethodId, args: &[Expr]) -> Vec<Flag> {
        let Some(object) = args.first().filter(|_| method.is_constructor()) else { return Vec::new() };
        let (name, mut flags) = (&method.class.name, Vec::new());
        for making in self.making.iter().filter(|each| each.object == *object) {
            if making.awaits_constructor {
                self.state.clear_flag(making.flag);
                self.state.clear_flag(making.above);
            } else if making.class.name == *name || making.class.superclass.as_ref() == Some(name) {
                flags.push(making.above);
            }
        }
        flags.extend(self.begin_making(object, &method.class, false));
        flags
    }

    fn begin_making(&mut self, object: &Expr, class: &Arc<Class>, awaits_constructor: bool) -> Vec<Flag> {
        if !self.state.infers() || self.program.hierarchy.is_system(&class.name) {
            return Vec::new();
        }
        let [flag, above] = [(); 2].map(|()| self.state.new_flag(false));
        self.state.raise_flag(flag, &Expr::bool(true));
        self.state.raise_flag(above, &Expr::bool(true));
        self.making.push(Making { object: object.clone(), class: class.clone(), flag, above, awaits_constructor });
        vec![flag, above]
    }

    /// The objects that may be half-made instances of the class, each with the condition that it is half made.
    pub(crate) fn half_made(&mut self, class: &Arc<Class>, heap: HeapId) -> Result<Vec<(Expr, Expr)>> {
        let (hierarchy, mut found) = (&self.program.hierarchy, Vec::new());
        for making in &self.making {
            let flag = if hierarchy.is_subclass(class, &making.class.name)? {
                making.flag
            } else if hierarchy.is_subclass(&making.class, &class.name)? {
                making.above
            } else {
                continue;
            };
            let is_half_made = self.state.value_in(heap, &Cell::Flag(flag));
            found.extend((!is_half_made.is_false()).then(|| (making.object.clone(), is_half_made)));
        }
        Ok(found)
    }
}
