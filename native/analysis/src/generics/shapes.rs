//! The generic signatures of classes and methods, completed with what compilers leave out.

use crate::Program;
use byteback_classfile::{Class, ClassType, Generic, Language, Method, Name, Type, TypeArgument, TypeParameter};
use byteback_hierarchy::{FieldId, MethodId, OBJECT, Once};
use std::hash::{Hash, Hasher};
use std::sync::Arc;

/// Given a plain class, these only take values of it, and a bridge checks that.
const SELF_TYPED: [&str; 3] = ["java/lang/Comparable", "java/lang/Enum", "java/util/Comparator"];

/// How the fields start in which an anonymous class keeps the locals that it uses.
const CAPTURED: &str = "val$";

pub(super) struct Shape {
    pub class: Arc<Class>,
    /// Its own, then those that it uses of the classes and the method around it.
    pub parameters: Vec<TypeParameter>,
    pub own: usize,
    pub supertypes: Vec<ClassType>,
    /// With the class itself.
    pub ancestors: Arc<[Arc<Class>]>,
    pub is_system: bool,
    fixes_arguments: Once<bool>,
    hides_arguments: Once<bool>,
}

impl PartialEq for Shape {
    fn eq(&self, other: &Shape) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Eq for Shape {}

impl Hash for Shape {
    fn hash<H: Hasher>(&self, state: &mut H) {
        std::ptr::hash(self, state);
    }
}

impl Shape {
    pub fn name(&self) -> &Name {
        &self.class.name
    }

    pub fn extends(&self, name: &str) -> bool {
        self.ancestors.iter().any(|ancestor| &*ancestor.name == name)
    }

    /// Whether it chooses a type argument of a direct supertype itself, or leaves one raw.
    pub fn fixes_arguments(&self, program: &Program) -> bool {
        // Those of the library only hand out values, or name the type itself.
        let is_exempt = self.is_system && (self.own > 0 || self.class.access.is_interface());
        *self.fixes_arguments.get_or_init(|| !is_exempt && self.fixes_any(program))
    }

    fn fixes_any(&self, program: &Program) -> bool {
        let is_passed_on = |argument: &TypeArgument| matches!(argument, TypeArgument::Exactly(Generic::Variable(_)));
        let fixes = |parent: &ClassType| {
            let is_generic = || program.shape(&parent.name).is_none_or(|shape| !shape.parameters.is_empty());
            !is_self_typed(parent)
                && if parent.arguments.is_empty() { is_generic() } else { !parent.arguments.iter().all(is_passed_on) }
        };
        self.supertypes.iter().any(fixes)
    }

    /// Whether it uses a variable from around it. What an anonymous class captures only its own code can get at.
    fn is_inner_generic(&self) -> bool {
        self.parameters[self.own..].iter().any(|parameter| !parameter.name.starts_with(CAPTURED))
    }

    /// Whether it is `Object`, or a marker such as `Serializable`.
    pub fn fits_any_class(&self) -> bool {
        &**self.name() == OBJECT || self.is_system && self.class.access.is_interface() && self.class.methods.is_empty()
    }

    /// Whether one of its variables has a bound.
    pub fn has_bounds(&self) -> bool {
        let mut bounds = self.parameters.iter().flat_map(|parameter| &parameter.bounds);
        bounds.any(|bound| bound.erasure() != Some(Type::class(OBJECT)))
    }

    /// Whether an instance may have type arguments that this type does not show.
    pub fn hides_arguments(&self, program: &Program) -> bool {
        *self.hides_arguments.get_or_init(|| {
            let has_any = |class: &Arc<Class>| {
                let shape = program.shape(&class.name);
                shape.is_some_and(|shape| shape.own > 0 || shape.is_inner_generic() || shape.fixes_arguments(program))
            };
            let adds_any = |below: &Arc<Class>| {
                let mut added = program.shape(&below.name).into_iter().flat_map(|shape| shape.ancestors.to_vec());
                added.any(|class| !self.extends(&class.name) && !SELF_TYPED.contains(&&*class.name) && has_any(&class))
            };
            self.fits_any_class()
                || program.hierarchy.subtypes(&self.class).map_or(true, |below| below.iter().any(adds_any))
        })
    }
}

pub(super) fn is_self_typed(ty: &ClassType) -> bool {
    SELF_TYPED.contains(&&*ty.name)
        && matches!(&ty.arguments[..], [TypeArgument::Exactly(Generic::Class(plain))] if plain.arguments.is_empty())
}

/// A method's signature, with one type for each parameter of its descriptor.
pub(super) struct Header {
    pub variables: Vec<TypeParameter>,
    pub parameters: Vec<Generic>,
    pub result: Option<Generic>,
}

/// Adds each occurrence of a variable.
pub(super) fn variables_in(ty: &Generic, found: &mut Vec<Name>) {
    match ty {
        Generic::Variable(name) => found.push(name.clone()),
        Generic::Array(element) => variables_in(element, found),
        Generic::Class(class) => arguments_of(class).for_each(|argument| variables_in(argument, found)),
        Generic::Primitive(_) => {}
    }
}

/// With those of the classes around it, and the bounds of wildcards.
pub(super) fn arguments_of(class: &ClassType) -> impl Iterator<Item = &Generic> {
    let all = std::iter::successors(Some(class), |class| class.outer.as_deref()).flat_map(|class| &class.arguments);
    all.filter_map(|argument| match argument {
        TypeArgument::Exactly(ty) | TypeArgument::Extends(ty) | TypeArgument::Super(ty) => Some(ty),
        TypeArgument::Any => None,
    })
}

fn free_variables(class: &Class) -> Vec<Name> {
    let (mut found, generics) = (Vec::new(), class.generics());
    let bounds = generics.variables.into_iter().flat_map(|variable| variable.bounds);
    let fields =
        class.fields.iter().filter(|field| field.generic_signature.is_some()).map(|field| field.generic_type());
    for ty in generics.supertypes.into_iter().map(Generic::Class).chain(bounds).chain(fields) {
        variables_in(&ty, &mut found);
    }
    for method in class.methods.iter().filter(|method| method.generic_signature.is_some()) {
        let (mut used, generics) = (Vec::new(), method.generics());
        let bounds = generics.variables.iter().flat_map(|variable| &variable.bounds);
        generics.parameters.iter().chain(&generics.result).chain(bounds).for_each(|ty| variables_in(ty, &mut used));
        found.extend(used.into_iter().filter(|name| generics.variables.iter().all(|own| own.name != *name)));
    }
    found
}

impl Program {
    /// `None` if the class or one of its supertypes is missing.
    pub(super) fn shape(&self, name: &Name) -> Option<Arc<Shape>> {
        self.generics.shapes.get_or(name, || {
            let class = self.hierarchy.class(name).ok()?;
            let generics = class.generics();
            let (own, mut parameters) = (generics.variables.len(), generics.variables);
            if name.contains('$') {
                let outer = self.outer_shape(&class).into_iter().flat_map(|outer| outer.parameters.clone());
                let free = free_variables(&class).into_iter().chain(self.captured_in(&class));
                let free = free.map(|name| TypeParameter { name, bounds: Vec::new() });
                for parameter in outer.chain(free) {
                    if parameters.iter().all(|known| known.name != parameter.name) {
                        parameters.push(parameter);
                    }
                }
            }
            // The JVM does not hold a signature to the real supertypes.
            let declared = |name: &Name| generics.supertypes.iter().find(|each| each.name == *name).cloned();
            let parents = class.superclass.iter().chain(&class.interfaces);
            Some(Arc::new(Shape {
                supertypes: parents.map(|name| declared(name).unwrap_or_else(|| ClassType::raw(name))).collect(),
                ancestors: self.hierarchy.supertypes(&class).ok()?,
                is_system: self.hierarchy.is_system(name),
                fixes_arguments: Once::default(),
                hides_arguments: Once::default(),
                class,
                parameters,
                own,
            }))
        })
    }

    /// Whether all its instances are made at one `new`, from which its code takes its types.
    pub(super) fn is_anonymous(&self, class: &Class) -> bool {
        let is_numbered = class.name.rsplit_once('$').is_some_and(|(_, last)| last.parse::<u32>().is_ok());
        is_numbered
            && class.language == Language::Java
            && !class.access.is_public()
            && !class.access.is_synthetic()
            && self.hierarchy.is_subject(&class.name)
            && self.hierarchy.class_path.direct_subtypes(&class.name).is_empty()
    }

    /// Such a field has no signature, so its type is a variable of the same name.
    fn is_captured(&self, field: &FieldId) -> bool {
        field.name.starts_with(CAPTURED) && field.access.is_synthetic() && self.is_anonymous(&field.class)
    }

    fn captured_in(&self, class: &Arc<Class>) -> Vec<Name> {
        FieldId::all(class).filter(|field| self.is_captured(field)).map(|field| field.name.clone()).collect()
    }

    fn outer_shape(&self, class: &Arc<Class>) -> Option<Arc<Shape>> {
        match &FieldId::all(class).find(FieldId::is_outer_instance)?.ty {
            Type::Class(outer) if outer.len() < class.name.len() => self.shape(outer),
            _ => None,
        }
    }

    /// The type of `this` in a class.
    pub(super) fn own_type(&self, name: &Name) -> Generic {
        let parameters = self.shape(name).into_iter().flat_map(|shape| shape.parameters.clone());
        let arguments = parameters.map(|each| TypeArgument::Exactly(Generic::Variable(each.name))).collect();
        Generic::Class(ClassType { arguments, ..ClassType::raw(name) })
    }

    pub(super) fn field_type(&self, field: &FieldId) -> Generic {
        match &field.ty {
            Type::Class(outer) if field.is_outer_instance() => self.own_type(outer),
            _ if self.is_captured(field) => Generic::Variable(field.name.clone()),
            _ => field.generic_type(),
        }
    }

    /// What supplies the default arguments of a library's function has no signature, and takes that function's.
    fn declaration_behind(&self, method: &MethodId) -> MethodId {
        let is_door = method.access.is_synthetic() && self.hierarchy.is_system(&method.class.name);
        let name = method.name.strip_suffix("$default").filter(|_| is_door);
        let is_target = |each: &Method| {
            Some(&*each.name) == name
                && each.access.is_static()
                && method.signature.parameters.strip_prefix(&each.signature.parameters[..])
                    == Some(&[Type::Int, Type::class(OBJECT)])
        };
        name.and_then(|_| MethodId::find(&method.class, is_target)).unwrap_or_else(|| method.clone())
    }

    pub(super) fn header(&self, method: &MethodId) -> Arc<Header> {
        self.generics.headers.get_or(method, || {
            let (generics, erased) = (self.declaration_behind(method).generics(), &method.signature.parameters);
            let mut parameters: Vec<Generic> = erased.iter().map(Generic::raw).collect();
            // A signature leaves out an outer instance and an enum's name in front, and captured values behind.
            let agrees = |(declared, erased): (&Generic, &Type)| declared.erasure().is_none_or(|ty| ty == *erased);
            let outer = method.is_constructor().then(|| self.outer_shape(&method.class)).flatten();
            let outer = outer.filter(|outer| erased.first() == Some(&Type::Class(outer.name().clone())));
            let added = erased.len().checked_sub(generics.parameters.len());
            let in_front = if method.class.access.is_enum() { 2 } else { usize::from(outer.is_some()) };
            let start = added.map(|added| added.min(in_front));
            if let Some(start) = start.filter(|start| generics.parameters.iter().zip(&erased[*start..]).all(agrees)) {
                parameters.splice(start..start + generics.parameters.len(), generics.parameters);
            }
            if let Some(outer) = outer {
                parameters[0] = self.own_type(outer.name());
            }
            let result = method.signature.result.as_ref().map(|erased| {
                generics.result.filter(|result| agrees((result, erased))).unwrap_or_else(|| Generic::raw(erased))
            });
            Arc::new(Header { variables: generics.variables, parameters, result })
        })
    }
}
