//! Handles on resolved members.

use crate::{Cause, Obstacle, Result, SHIPPED, dotted, simple_name};
use byteback_classfile::{Class, Code, Field, Method, Type};
use byteback_languages::{Dialect, in_any_language};
use byteback_model::{Position, Promise};
use std::borrow::Cow;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

macro_rules! member_id {
    ($id:ident, $member:ty, $list:ident) => {
        #[derive(Clone)]
        pub struct $id {
            pub class: Arc<Class>,
            index: usize,
        }

        impl $id {
            /// Those that the class declares.
            pub fn all(class: &Arc<Class>) -> impl Iterator<Item = $id> + '_ {
                (0..class.$list.len()).map(|index| $id { class: class.clone(), index })
            }

            pub fn at(class: &Arc<Class>, index: usize) -> $id {
                $id { class: class.clone(), index }
            }

            pub fn find(class: &Arc<Class>, test: impl FnMut(&$member) -> bool) -> Option<$id> {
                class.$list.iter().position(test).map(|index| $id { class: class.clone(), index })
            }

            /// Whether it is part of the contracts that BBlib ships.
            pub fn is_shipped(&self) -> bool {
                self.class.name.starts_with(SHIPPED)
            }
        }

        impl std::ops::Deref for $id {
            type Target = $member;

            #[inline]
            fn deref(&self) -> &$member {
                &self.class.$list[self.index]
            }
        }

        impl PartialEq for $id {
            #[inline]
            fn eq(&self, other: &Self) -> bool {
                self.index == other.index
                    && (Arc::ptr_eq(&self.class, &other.class) || self.class.name == other.class.name)
            }
        }

        impl Eq for $id {}

        impl Hash for $id {
            fn hash<H: Hasher>(&self, state: &mut H) {
                (&self.class.name, self.index).hash(state);
            }
        }

        byteback_reads::digestible!($id { class, index });

        impl Ord for $id {
            fn cmp(&self, other: &Self) -> std::cmp::Ordering {
                (&self.class.name, self.index).cmp(&(&other.class.name, other.index))
            }
        }

        impl PartialOrd for $id {
            fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
                Some(self.cmp(other))
            }
        }

        impl fmt::Debug for $id {
            fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
                write!(f, "{}.{}", simple_name(&self.class.name), self.name)
            }
        }
    };
}

member_id!(MethodId, Method, methods);
member_id!(FieldId, Field, fields);

impl FieldId {
    /// Whether it holds an inner class's outer instance, which compilers never let be null.
    pub fn is_outer_instance(&self) -> bool {
        self.access.is_synthetic()
            && self.access.is_final()
            && in_any_language(|marks| (marks.is_outer_field)(&self.name))
    }
}

impl MethodId {
    pub fn is_constructor(&self) -> bool {
        &*self.name == "<init>"
    }

    pub fn is_initialiser(&self) -> bool {
        &*self.name == "<clinit>"
    }

    /// The class whose initialisation has begun whenever the method runs. An instance can exist before its interfaces
    /// are initialised.
    pub fn initialised_class(&self) -> Option<&Arc<Class>> {
        (!self.has_receiver() || !self.class.access.is_interface()).then_some(&self.class)
    }

    pub fn has_receiver(&self) -> bool {
        !self.access.is_static()
    }

    pub fn has_body(&self) -> bool {
        !self.access.is_abstract() && !self.access.is_native()
    }

    /// Whether it takes part in overriding.
    pub fn is_virtual(&self) -> bool {
        self.has_receiver() && !self.access.is_private() && !self.is_constructor()
    }

    pub fn is_overridable(&self) -> bool {
        self.is_virtual() && !self.access.is_final()
    }

    /// Whether its compiler added it to pass a call on, with a copy of the target's annotations.
    pub fn is_forwarder(&self) -> bool {
        (Dialect::of(&self.class).is_forwarder)(&self.class, self)
    }

    pub fn is(&self, class: &str, name: &str) -> bool {
        &*self.name == name && &*self.class.name == class
    }

    /// The types of the receiver, if there is one, and of the parameters.
    pub fn argument_types(&self) -> Vec<Type> {
        let receiver = self.has_receiver().then(|| Type::Class(self.class.name.clone()));
        receiver.into_iter().chain(self.signature.parameters.iter().cloned()).collect()
    }

    /// Names to go with [`Self::argument_types`].
    pub fn argument_names(&self) -> Vec<String> {
        let parameters = (0..self.signature.parameters.len()).map(|index| {
            self.parameter_names.get(index).cloned().flatten().map_or_else(|| format!("arg{index}"), |n| n.to_string())
        });
        self.has_receiver().then(|| "this".to_owned()).into_iter().chain(parameters).collect()
    }

    pub fn bytecode(&self) -> Result<Option<&Code>> {
        self.code().map_err(|error| Obstacle::new(Cause::Unreadable, error.0))
    }

    /// Its name without the encoding that its compiler gave it.
    pub fn source_name(&self) -> Cow<'_, str> {
        (Dialect::of(&self.class).source_name)(&self.name)
    }

    /// How messages name it.
    pub fn short_name(&self) -> String {
        if self.is_constructor() { simple_name(&self.class.name).to_owned() } else { self.source_name().into_owned() }
    }

    /// `Class.method`, or `new Class`.
    pub fn qualified_name(&self) -> String {
        if self.is_constructor() { format!("new {}", self.short_name()) } else { format!("{self:?}") }
    }

    /// One of its annotations, or else its header, for a report to point at.
    pub fn promise(&self, annotation: &'static str, predicate: Option<&str>) -> Promise {
        let is_written = self.annotations.iter().any(|it| it.class.contains(&format!("Contract${annotation}")));
        if let Some(line) = self.header_line().filter(|_| !is_written) {
            return Promise::in_header(position(&self.class, line), annotation);
        }
        Promise {
            near: self.position(),
            member: self.short_name(),
            annotation,
            predicate: predicate.map(str::to_owned),
            is_in_header: false,
        }
    }

    /// Where its code starts.
    pub fn position(&self) -> Position {
        if let Some(line) = self.header_line().filter(|line| *line != 0 && !self.is_constructor()) {
            return position(&self.class, line);
        }
        let line = self.code().ok().flatten().and_then(|code| code.lines.iter().copied().find(|line| *line != 0));
        position(&self.class, line.map_or(0, |line| self.class.source_line(line)))
    }
}

/// `java.lang.Math.abs(int)`
impl fmt::Display for MethodId {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let parameters: Vec<String> = self.signature.parameters.iter().map(Type::to_string).collect();
        write!(f, "{}.{}({})", dotted(&self.class.name), self.name, parameters.join(", "))
    }
}

/// A line of a class's source, where 0 stands for an unknown one.
pub fn position(class: &Class, line: u32) -> Position {
    let (folder, name) = class.name.split_at(class.name.rfind('/').map_or(0, |slash| slash + 1));
    let file = match &class.source_file {
        Some(file) => format!("{folder}{file}"),
        None => {
            let extension = Dialect::of(class).file_extension;
            format!("{folder}{}.{extension}", name.split('$').find(|part| !part.is_empty()).unwrap_or(name))
        }
    };
    Position { file, line: (line != 0).then_some(line) }
}
