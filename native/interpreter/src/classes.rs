//! The classes of objects: their layout, their supertypes, and the objects that stand for them.

use crate::heap::STATICS;
use crate::value::Known;
use crate::{Machine, Mark, Object, Run, Stop, Value};
use byteback_classfile::{Class, Field, Name, Type};
use byteback_hierarchy::{FieldId, MethodId, OBJECT};
use byteback_vimp::Lambda;
use rustc_hash::FxHashMap;
use std::rc::Rc;
use std::sync::Arc;

pub(crate) type ClassId = usize;

/// A longer array might not fit a JVM's memory, and would take most of a run's fuel.
const MAX_LENGTH: usize = 70_000;
const SERIALIZABLE: &str = "java/io/Serializable";
const CLASS: &str = "java/lang/Class";

pub(crate) enum Nature {
    /// A class, an array or a primitive type.
    Plain,
    /// With the method that makes it, and the line. Its slots are what it captures.
    Lambda(Arc<Lambda>, MethodId, u32),
    /// An implementation of an interface, for which the watcher answers. Its one slot is the watcher's number for it.
    StandIn,
    /// A logger or a standard stream, which takes text and keeps nothing.
    Sink,
}

pub(crate) struct RuntimeClass {
    /// For any but a plain one, the type that it implements.
    pub ty: Type,
    pub nature: Nature,
    defaults: Vec<Value>,
    /// From `Object` down to itself.
    lineage: Vec<ClassId>,
}

#[derive(Clone, Copy)]
struct Slot {
    index: usize,
    owner: ClassId,
    /// Where the owner is in a lineage.
    depth: usize,
}

#[derive(Default)]
pub(crate) struct Classes {
    all: Vec<Rc<RuntimeClass>>,
    plain: FxHashMap<Type, ClassId>,
    stand_ins: FxHashMap<Type, ClassId>,
    sinks: FxHashMap<Type, ClassId>,
    lambdas: FxHashMap<*const Lambda, ClassId>,
    /// By address, which is quicker than by name. The field is kept so that its address stays its own.
    slots: FxHashMap<*const Field, (Slot, FieldId)>,
    statics: FxHashMap<FieldId, usize>,
    subtypes: FxHashMap<(ClassId, ClassId), Option<bool>>,
    mirrors: Vec<(ClassId, Object)>,
}

impl Classes {
    fn add(&mut self, ty: Type, nature: Nature, defaults: Vec<Value>, mut lineage: Vec<ClassId>) -> ClassId {
        lineage.push(self.all.len());
        self.all.push(Rc::new(RuntimeClass { ty, nature, defaults, lineage }));
        self.all.len() - 1
    }

    pub fn forget_mirrors_from(&mut self, mark: Mark) {
        self.mirrors.retain(|(_, mirror)| mark.knows(*mirror));
    }
}

fn instance_fields(class: &Arc<Class>) -> impl Iterator<Item = FieldId> {
    FieldId::all(class).filter(|field| !field.access.is_static())
}

impl Machine<'_> {
    pub(crate) fn class_id(&mut self, ty: &Type) -> Run<ClassId> {
        if let Some(id) = self.classes.plain.get(ty) {
            return Ok(*id);
        }
        let (mut defaults, mut lineage) = (Vec::new(), Vec::new());
        if let Type::Class(name) = ty {
            let class = self.program.hierarchy.class(name)?;
            self.program.hierarchy.supertypes(&class)?;
            if let Some(superclass) = &class.superclass {
                let above = self.class_id(&Type::Class(superclass.clone()))?;
                (defaults, lineage) =
                    (self.classes.all[above].defaults.clone(), self.classes.all[above].lineage.clone());
            }
            defaults.extend(instance_fields(&class).map(|field| Value::default_of(&field.ty)));
        }
        let id = self.classes.add(ty.clone(), Nature::Plain, defaults, lineage);
        self.classes.plain.insert(ty.clone(), id);
        Ok(id)
    }

    pub(crate) fn runtime_class(&self, object: Object) -> &Rc<RuntimeClass> {
        &self.classes.all[self.heap.class_of(object)]
    }

    /// Its class or, for a lambda or a stand-in, its interface.
    pub fn type_of(&self, object: Object) -> &Type {
        &self.runtime_class(object).ty
    }

    /// Whether `type_of` gives its very class.
    pub fn is_plain(&self, object: Object) -> bool {
        matches!(self.runtime_class(object).nature, Nature::Plain)
    }

    pub fn is_stand_in(&self, object: Object) -> bool {
        matches!(self.runtime_class(object).nature, Nature::StandIn)
    }

    /// An instance on which no constructor has run.
    pub(crate) fn allocate(&mut self, ty: &Type) -> Run<Object> {
        let class = self.class_id(ty)?;
        Ok(self.heap.allocate(class, self.classes.all[class].defaults.clone()))
    }

    /// An instance of which only the class is known.
    pub(crate) fn opaque(&mut self, class: &str) -> Run<Value> {
        let class = self.class_id(&Type::class(class))?;
        Ok(Value::Ref(self.heap.allocate(class, vec![Value::Unknown; self.classes.all[class].defaults.len()])))
    }

    pub fn array_of(&mut self, ty: &Type, elements: Vec<Value>) -> Run<Value> {
        self.spend(elements.len() / 8)?;
        let class = self.class_id(ty)?;
        Ok(Value::Ref(self.heap.allocate(class, elements)))
    }

    pub(crate) fn new_array(&mut self, ty: &Type, lengths: &[Value]) -> Run<Value> {
        let (Type::Array(element), [length, inner @ ..]) = (ty, lengths) else { return Err(Stop::Unknown) };
        let length = length.integer().and_then(|it| usize::try_from(it).ok()).filter(|it| *it <= MAX_LENGTH).known()?;
        let mut elements = vec![Value::default_of(element); length];
        for row in elements.iter_mut().filter(|_| !inner.is_empty()) {
            self.spend(1)?;
            *row = self.new_array(element, inner)?;
        }
        self.array_of(ty, elements)
    }

    /// `None` unless it is an array.
    pub fn elements(&self, array: Value) -> Option<&[Value]> {
        array.object().filter(|array| matches!(self.type_of(*array), Type::Array(_))).map(|it| self.heap.slots(it))
    }

    pub(crate) fn new_lambda(
        &mut self,
        lambda: &Arc<Lambda>,
        maker: &MethodId,
        line: u32,
        captured: Vec<Value>,
    ) -> Value {
        let class = self.classes.lambdas.get(&Arc::as_ptr(lambda)).copied().unwrap_or_else(|| {
            let (ty, nature) =
                (Type::Class(lambda.interfaces[0].clone()), Nature::Lambda(lambda.clone(), maker.clone(), line));
            self.classes.add(ty, nature, Vec::new(), Vec::new())
        });
        self.classes.lambdas.insert(Arc::as_ptr(lambda), class);
        Value::Ref(self.heap.allocate(class, captured))
    }

    /// An implementation of the interface, whose calls go to the watcher with this number.
    pub fn new_stand_in(&mut self, interface: &Name, number: usize) -> Value {
        let (ty, classes) = (Type::Class(interface.clone()), &mut self.classes);
        let class = classes.stand_ins.get(&ty).copied();
        let class = class.unwrap_or_else(|| classes.add(ty.clone(), Nature::StandIn, Vec::new(), Vec::new()));
        classes.stand_ins.insert(ty, class);
        Value::Ref(self.heap.allocate(class, vec![Value::Int(number as i32)]))
    }

    pub(crate) fn new_sink(&mut self, ty: &Type) -> Value {
        let class = self.classes.sinks.get(ty).copied();
        let class = class.unwrap_or_else(|| self.classes.add(ty.clone(), Nature::Sink, Vec::new(), Vec::new()));
        self.classes.sinks.insert(ty.clone(), class);
        Value::Ref(self.heap.allocate(class, Vec::new()))
    }

    fn slot(&mut self, field: &FieldId) -> Run<Slot> {
        if let Some((slot, _)) = self.classes.slots.get(&std::ptr::from_ref::<Field>(field)) {
            return Ok(*slot);
        }
        let owner = self.class_id(&Type::Class(field.class.name.clone()))?;
        let index = if field.access.is_static() {
            *self
                .classes
                .statics
                .entry(field.clone())
                .or_insert_with(|| self.heap.add_static(Value::default_of(&field.ty)))
        } else {
            self.classes.all[owner].defaults.len() - instance_fields(&field.class).skip_while(|it| it != field).count()
        };
        let slot = Slot { index, owner, depth: self.classes.all[owner].lineage.len() - 1 };
        self.classes.slots.insert(std::ptr::from_ref::<Field>(field), (slot, field.clone()));
        Ok(slot)
    }

    /// Where a field is kept, unless the value has no such field. A static one is found from any value.
    pub(crate) fn locate(&mut self, owner: Value, field: &FieldId) -> Run<Option<(Object, usize)>> {
        let slot = self.slot(field)?;
        if field.access.is_static() {
            return Ok(Some((STATICS, slot.index)));
        }
        let has_it = |object: &Object| self.runtime_class(*object).lineage.get(slot.depth) == Some(&slot.owner);
        Ok(owner.object().filter(has_it).map(|object| (object, slot.index)))
    }

    pub(crate) fn field_named(&self, class: &str, name: &str) -> Run<FieldId> {
        FieldId::find(&self.program.hierarchy.class(class)?, |field| &*field.name == name).known()
    }

    /// As `instanceof`. `None` if that is not known.
    pub fn is_instance(&mut self, value: Value, ty: &Type) -> Run<Option<bool>> {
        let Some(object) = value.object() else { return Ok(value.bits().map(|_| false)) };
        let key = (self.heap.class_of(object), self.class_id(ty)?);
        if let Some(known) = self.classes.subtypes.get(&key) {
            return Ok(*known);
        }
        let (class, hierarchy) = (self.runtime_class(object), &self.program.hierarchy);
        let mut is_one = *ty == Type::class(OBJECT) || hierarchy.is_subtype(&class.ty, ty)?;
        if let Nature::Lambda(lambda, ..) = &class.nature {
            is_one |= lambda.is_serializable && *ty == Type::class(SERIALIZABLE);
            for marker in &lambda.interfaces[1..] {
                is_one |= hierarchy.is_subtype(&Type::Class(marker.clone()), ty)?;
            }
        }
        let is_open = match class.nature {
            Nature::Plain => false,
            Nature::Sink => true,
            Nature::Lambda(..) | Nature::StandIn => *ty == Type::class(SERIALIZABLE),
        };
        let answer = (is_one || !is_open).then_some(is_one);
        self.classes.subtypes.insert(key, answer);
        Ok(answer)
    }

    /// The `Class` object for a type.
    pub(crate) fn mirror(&mut self, ty: &Type) -> Run<Value> {
        let class = self.class_id(ty)?;
        if let Some((_, mirror)) = self.classes.mirrors.iter().find(|(known, _)| *known == class) {
            return Ok(Value::Ref(*mirror));
        }
        let mirror = self.opaque(CLASS)?;
        self.classes.mirrors.extend(mirror.object().map(|mirror| (class, mirror)));
        Ok(mirror)
    }

    pub(crate) fn mirrored(&self, mirror: Value) -> Run<Type> {
        let found = self.classes.mirrors.iter().find(|(_, known)| Value::Ref(*known) == mirror);
        found.map(|(class, _)| self.classes.all[*class].ty.clone()).known()
    }
}
