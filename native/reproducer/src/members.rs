//! Uses of fields, methods and constructors: as Java writes them where it may, and by reflection elsewhere.

use crate::helpers::Helper;
use crate::literals::quoted;
use crate::statements::Java;
use byteback_classfile::Type;
use byteback_confirm::has_namesake;
use byteback_hierarchy::{FieldId, MethodId, OBJECT};
use byteback_vimp::Sort;

/// An expression, with its type as `javac` is certain to see it. That of `null` is `None`.
#[derive(Clone)]
pub struct Term {
    pub text: String,
    pub ty: Option<Type>,
    /// Whether it needs no parentheses as an operand.
    pub is_tight: bool,
}

impl Term {
    pub fn tight(text: String, ty: &Type) -> Term {
        Term { is_tight: !text.starts_with(['-', '(']), text, ty: Some(ty.clone()) }
    }

    pub fn loose(text: String, ty: &Type) -> Term {
        Term { is_tight: false, ..Term::tight(text, ty) }
    }

    pub fn null() -> Term {
        Term { text: "null".to_owned(), ty: None, is_tight: true }
    }

    pub fn operand(&self) -> String {
        if self.is_tight { self.text.clone() } else { format!("({})", self.text) }
    }
}

pub fn list(terms: &[Term]) -> String {
    terms.iter().map(|term| term.text.as_str()).collect::<Vec<_>>().join(", ")
}

impl Java<'_> {
    fn is_below(&self, term: &Term, ty: &Type) -> bool {
        let is_subtype = |own: &Type| own == ty || self.names.program.hierarchy.is_subtype(own, ty).unwrap_or(false);
        term.ty.as_ref().is_none_or(is_subtype)
    }

    /// The term with just that type, as far as it can be named.
    pub fn cast(&mut self, term: Term, ty: &Type) -> Term {
        let ty = &self.names.nameable(ty);
        if term.ty.as_ref() == Some(ty) {
            return term;
        }
        let object = Type::class(OBJECT);
        let is_sideways = Sort::of(ty) == Sort::Ref
            && *ty != object
            && !self.is_below(&term, ty)
            && term.ty.as_ref() != Some(&object);
        let term = if is_sideways { self.cast(term, &object) } else { term };
        Term::loose(format!("({}) {}", self.names.of(ty), term.operand()), ty)
    }

    pub fn assignable(&mut self, term: Term, ty: &Type) -> Term {
        if self.is_below(&term, ty) { term } else { self.cast(term, ty) }
    }

    /// The object whose member is used. As a raw type, a generic class has the members that its class file shows.
    fn owner(&mut self, object: Term, class: &byteback_classfile::Class, is_exact: bool) -> String {
        let ty = Type::Class(class.name.clone());
        let needs_cast =
            is_exact || !self.names.is_for_reader && !class.generics().variables.is_empty() || object.ty.is_none();
        if needs_cast { self.cast(object, &ty) } else { self.assignable(object, &ty) }.operand()
    }

    /// A `Class` object.
    pub fn class_of(&mut self, ty: &Type) -> String {
        match ty {
            _ if self.names.can_name(ty) => format!("{}.class", self.names.of(ty)),
            Type::Class(name) => format!("{}({})", self.helper(Helper::Type), quoted(&name.replace('/', "."))),
            _ => format!("{}({})", self.helper(Helper::Type), quoted(&ty.descriptor().replace('/', "."))),
        }
    }

    fn reflected(&mut self, text: String, ty: Option<&Type>) -> Term {
        let object = Term::tight(text, &Type::class(OBJECT));
        ty.map_or(object.clone(), |ty| self.cast(object, ty))
    }

    fn direct_field(&mut self, object: &Option<Term>, field: &FieldId) -> Option<String> {
        (self.names.can_use(&field.class, field.access, &field.name) && self.names.can_name(&field.ty)).then_some(())?;
        let owner = match object {
            Some(object) => {
                let is_exact = !self.names.is_for_reader
                    || matches!(&object.ty, Some(Type::Class(own)) if has_namesake(self.names.program, own, field));
                self.owner(object.clone(), &field.class, is_exact)
            }
            None => self.names.of_class(&field.class.name),
        };
        Some(format!("{owner}.{}", field.name))
    }

    pub fn field_handle(&mut self, field: &FieldId) -> String {
        let class = self.class_of(&Type::Class(field.class.name.clone()));
        format!("{}({class}, {})", self.helper(Helper::Field), quoted(&field.name))
    }

    pub fn read(&mut self, object: Option<Term>, field: &FieldId) -> Term {
        if let Some(text) = self.direct_field(&object, field) {
            return Term { is_tight: true, ..Term::tight(text, &field.ty) };
        }
        let (handle, object) = (self.field_handle(field), object.unwrap_or(Term::null()));
        let text = format!("{}({handle}, {})", self.helper(Helper::Get), object.text);
        self.reflected(text, Some(&field.ty))
    }

    pub fn assignment(&mut self, object: Option<Term>, field: &FieldId, value: Term) -> String {
        match self.direct_field(&object, field) {
            Some(place) => format!("{place} = {};", self.assignable(value, &field.ty).text),
            None => format!("{}.set({});", self.field_handle(field), list(&[object.unwrap_or(Term::null()), value])),
        }
    }

    fn is_overloaded(&self, method: &MethodId, receiver: Option<&Term>) -> bool {
        let hierarchy = &self.names.program.hierarchy;
        let own = receiver
            .and_then(|it| if let Some(Type::Class(name)) = &it.ty { hierarchy.class(name).ok() } else { None });
        let classes = own
            .iter()
            .chain([&method.class])
            .flat_map(|class| hierarchy.supertypes(class).unwrap_or_default().to_vec());
        classes.filter(|class| !method.is_constructor() || class.name == method.class.name).any(|class| {
            let (name, parameters) = (&method.name, &method.signature.parameters);
            let is_rival = |it: &MethodId| {
                it.name == *name
                    && it.signature.parameters != *parameters
                    && it.signature.parameters.len() == parameters.len()
            };
            MethodId::all(&class).any(|it| is_rival(&it) && !it.access.is_synthetic())
        })
    }

    /// `args` start with the receiver, unless it is a constructor's.
    pub fn invocation(&mut self, method: &MethodId, mut args: Vec<Term>) -> Term {
        let (class, parameters) = (Type::Class(method.class.name.clone()), &method.signature.parameters);
        let result = if method.is_constructor() { Some(&class) } else { method.signature.result.as_ref() };
        let receiver = (method.has_receiver() && !method.is_constructor()).then(|| args.remove(0));
        let is_inner = method.is_constructor() && method.class.inner.as_ref().is_some_and(|it| !it.access.is_static());
        let is_direct = self.names.can_use(&method.class, method.access, &method.name)
            && parameters.iter().chain(result).all(|ty| self.names.can_name(ty))
            && (!is_inner || self.names.is_for_reader);
        if !is_direct {
            let types: Vec<String> = parameters.iter().map(|ty| self.class_of(ty)).collect();
            let (name, owner) = (quoted(&method.name), self.class_of(&class));
            let (of_class, of_object) = (self.names.of_class("java/lang/Class"), self.names.of_class(OBJECT));
            let text = format!(
                "{}({owner}, {name}, new {of_class}[] {{{}}}, {}, new {of_object}[] {{{}}})",
                self.helper(Helper::Call),
                types.join(", "),
                receiver.unwrap_or(Term::null()).text,
                list(&args)
            );
            return self.reflected(text, result);
        }
        let is_overloaded = self.is_overloaded(method, receiver.as_ref());
        let fitted = args.into_iter().zip(parameters).map(|(arg, ty)| {
            let is_open =
                is_overloaded && (arg.ty.is_none() || !self.names.program.hierarchy.in_jdk(&method.class.name));
            if is_open || arg.ty.is_none() && matches!(ty, Type::Array(_)) {
                self.cast(arg, ty)
            } else {
                self.assignable(arg, ty)
            }
        });
        let args: Vec<Term> = fitted.collect();
        let text = match receiver {
            _ if is_inner => format!(
                "{}.new {}({})",
                args[0].operand(),
                byteback_hierarchy::simple_name(&method.class.name),
                list(&args[1..])
            ),
            _ if method.is_constructor() => format!("new {}({})", self.names.of(&class), list(&args)),
            Some(receiver) => {
                format!("{}.{}({})", self.owner(receiver, &method.class, false), method.name, list(&args))
            }
            None => format!("{}.{}({})", self.names.of(&class), method.name, list(&args)),
        };
        Term { is_tight: true, ..Term::tight(text, result.unwrap_or(&Type::class(OBJECT))) }
    }

    /// The call as a statement, which no cast may start.
    pub fn statement(call: &Term) -> String {
        let bare =
            if call.is_tight { &call.text } else { call.text.split_once(") ").map_or(&*call.text, |(_, rest)| rest) };
        format!("{bare};")
    }
}
