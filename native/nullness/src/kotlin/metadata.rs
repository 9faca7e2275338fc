//! The declarations in a `@kotlin.Metadata`. The numbers are those of the fields in the compiler's `metadata.proto`.

use super::wire::{Message, delimited};
use crate::Variance;
use byteback_classfile::{Class, ElementValue, MAX_NESTING};
use rustc_hash::FxHashMap;

/// What the JVM has for each of the classes that the metadata names by a number.
#[rustfmt::skip]
const PREDEFINED: [&str; 44] = [
    "Ljava/lang/Object;", "Ljava/lang/Void;", "V", "Ljava/lang/Throwable;", "Ljava/lang/Number;",
    "B", "D", "F", "I", "J", "S", "Z", "C",
    "Ljava/lang/CharSequence;", "Ljava/lang/String;", "Ljava/lang/Comparable;", "Ljava/lang/Enum;", "[",
    "[B", "[D", "[F", "[I", "[J", "[S", "[Z", "[C", "Ljava/lang/Cloneable;", "Ljava/lang/annotation/Annotation;",
    "Ljava/lang/Iterable;", "Ljava/lang/Iterable;", "Ljava/util/Collection;", "Ljava/util/Collection;",
    "Ljava/util/List;", "Ljava/util/List;", "Ljava/util/Set;", "Ljava/util/Set;", "Ljava/util/Map;", "Ljava/util/Map;",
    "Ljava/util/Map$Entry;", "Ljava/util/Map$Entry;", "Ljava/util/Iterator;", "Ljava/util/Iterator;",
    "Ljava/util/ListIterator;", "Ljava/util/ListIterator;",
];
/// From here on, each read-only interface is followed by its mutable form.
const FIRST_COLLECTION: usize = 28;
const LATEINIT: u64 = 1 << 12;
const SUSPEND: u64 = 1 << 13;
const DEFINITELY_NON_NULL: u64 = 1 << 1;
/// The field that has a member's name and descriptor on the JVM, unless they follow from its types.
const ON_JVM: u64 = 100;

#[derive(Clone, Default)]
pub struct Type {
    pub is_nullable: bool,
    /// It was inferred from Java's.
    pub is_platform: bool,
    pub is_definite: bool,
    pub is_read_only: bool,
    /// Empty for a variable.
    pub descriptor: String,
    /// `None` for a star.
    pub arguments: Vec<Option<Type>>,
}

#[derive(Clone)]
pub struct TypeParameter {
    pub excludes_null: bool,
    pub variance: Variance,
}

#[derive(Default)]
pub struct Function {
    pub variables: Vec<TypeParameter>,
    /// With the receiver of an extension.
    pub parameters: Vec<Type>,
    pub result: Option<Type>,
    pub is_suspend: bool,
}

#[derive(Default)]
pub struct Metadata {
    pub variables: Vec<TypeParameter>,
    pub supertypes: Vec<Type>,
    pub companion: Option<String>,
    /// By name and descriptor.
    pub functions: FxHashMap<(String, String), Function>,
    /// By name, with whether it is `lateinit`.
    pub fields: FxHashMap<String, (Type, bool)>,
    /// For the field that holds a property's delegate, the name of the getter.
    pub delegates: FxHashMap<String, String>,
}

/// Each with its index among the predefined names, if it is one.
struct Strings(Vec<(String, Option<usize>)>);

fn texts(value: Option<&ElementValue>) -> Vec<&str> {
    let Some(ElementValue::Array(all)) = value else { return Vec::new() };
    all.iter().map(|each| if let ElementValue::String(text) = each { &**text } else { "" }).collect()
}

impl Metadata {
    /// `None` if the class declares nothing, or its metadata cannot be read. Its annotations then speak for it.
    pub fn of(class: &Class) -> Option<Metadata> {
        let annotation = class.annotations.iter().find(|each| &*each.class == "kotlin/Metadata")?;
        let data = texts(annotation.element("d1")).concat();
        let bytes = data.strip_prefix('\0')?.chars().map(|each| u8::try_from(each).ok()).collect::<Option<Vec<_>>>()?;
        let mut rest = &bytes[..];
        let strings = Strings::new(&Message::parse(delimited(&mut rest)?)?, texts(annotation.element("d2")));
        let (root, mut metadata) = (Message::parse(rest)?, Metadata::default());
        let (functions, properties) = match annotation.element("k") {
            None | Some(ElementValue::Int(1)) => {
                metadata.variables = strings.variables(&root, 5);
                metadata.supertypes = root.all(6).map(|each| strings.ty(&each, 0)).collect();
                metadata.companion = strings.at(&root, 4);
                root.all(8).for_each(|each| _ = metadata.add_constructor(&strings, &each));
                (9, 10)
            }
            Some(ElementValue::Int(2 | 5)) => (3, 4),
            _ => return None,
        };
        root.all(functions).for_each(|each| _ = metadata.add_function(&strings, &each));
        root.all(properties).for_each(|each| _ = metadata.add_property(&strings, &each));
        Some(metadata)
    }

    fn add(
        &mut self,
        strings: &Strings,
        on_jvm: Option<Message>,
        name: Option<String>,
        function: Function,
    ) -> Option<()> {
        let on_jvm = on_jvm.unwrap_or_default();
        let descriptor = strings.at(&on_jvm, 2).unwrap_or_else(|| {
            let parameters: String = function.parameters.iter().map(|each| &*each.descriptor).collect();
            format!("({parameters}){}", function.result.as_ref().map_or("V", |result| &result.descriptor))
        });
        self.functions.insert((strings.at(&on_jvm, 1).or(name)?, descriptor), function).map(drop)
    }

    fn add_constructor(&mut self, strings: &Strings, own: &Message) -> Option<()> {
        let parameters = own.all(2).map(|each| strings.one(&each, 3)).collect::<Option<_>>()?;
        self.add(strings, own.one(ON_JVM), Some("<init>".into()), Function { parameters, ..Function::default() })
    }

    fn add_function(&mut self, strings: &Strings, own: &Message) -> Option<()> {
        let values = own.all(6).map(|each| strings.one(&each, 3)).collect::<Option<Vec<_>>>()?;
        let function = Function {
            variables: strings.variables(own, 4),
            parameters: strings.one(own, 5).into_iter().chain(values).collect(),
            result: strings.one(own, 3),
            is_suspend: own.number(9).is_some_and(|flags| flags & SUSPEND != 0),
        };
        self.add(strings, own.one(ON_JVM), strings.at(own, 2), function)
    }

    fn add_property(&mut self, strings: &Strings, own: &Message) -> Option<()> {
        let (ty, on_jvm, receiver) = (strings.one(own, 3)?, own.one(ON_JVM)?, strings.one(own, 5));
        match on_jvm.one(1).and_then(|field| strings.at(&field, 1).or(strings.at(own, 2))) {
            Some(name) if name.contains("$delegate") => {
                self.delegates.extend(on_jvm.one(3).and_then(|getter| Some((name, strings.at(&getter, 1)?))));
            }
            Some(name) => {
                _ = self.fields.insert(name, (ty.clone(), own.number(11).is_some_and(|flags| flags & LATEINIT != 0)))
            }
            None => {}
        }
        for (accessor, value, result) in [(3, None, Some(ty.clone())), (4, Some(ty), None)] {
            let (variables, parameters) = (strings.variables(own, 4), receiver.iter().cloned().chain(value).collect());
            self.add(
                strings,
                on_jvm.one(accessor),
                None,
                Function { variables, parameters, result, is_suspend: false },
            );
        }
        Some(())
    }
}

impl Strings {
    fn new(table: &Message, texts: Vec<&str>) -> Strings {
        let count = texts.len() as u64;
        let records = table.all(1).flat_map(|record| {
            let predefined = record.number(2).map(|index| index as usize).filter(|index| *index < PREDEFINED.len());
            std::iter::repeat_n(predefined, record.number(1).unwrap_or(1).min(count) as usize)
        });
        Strings(texts.into_iter().map(str::to_owned).zip(records.chain(std::iter::repeat(None))).collect())
    }

    fn at(&self, message: &Message, field: u64) -> Option<String> {
        Some(self.0.get(message.number(field)? as usize)?.0.clone())
    }

    fn one(&self, message: &Message, field: u64) -> Option<Type> {
        Some(self.ty(&message.one(field)?, 0))
    }

    fn ty(&self, own: &Message, depth: usize) -> Type {
        let (text, predefined) =
            own.number(6).and_then(|index| self.0.get(index as usize)).cloned().unwrap_or_default();
        let is_function = text.strip_prefix("Lkotlin/Function").is_some_and(|rest| rest.starts_with(char::is_numeric));
        let descriptor = match predefined {
            Some(index) => PREDEFINED[index].to_owned(),
            None if is_function => text.replacen("Lkotlin/", "Lkotlin/jvm/functions/", 1),
            None => text,
        };
        let argument = |each: Message| each.one(2).filter(|_| depth < MAX_NESTING).map(|ty| self.ty(&ty, depth + 1));
        Type {
            is_nullable: own.number(3) == Some(1),
            is_platform: own.number(4).is_some(),
            is_definite: own.number(1).is_some_and(|flags| flags & DEFINITELY_NON_NULL != 0),
            is_read_only: predefined.is_some_and(|index| index >= FIRST_COLLECTION && index % 2 == 0),
            descriptor,
            arguments: own.all(2).map(argument).collect(),
        }
    }

    fn variables(&self, owner: &Message, field: u64) -> Vec<TypeParameter> {
        let variable = |own: Message| {
            let mut bounds = own.all(5).map(|bound| self.ty(&bound, 0));
            TypeParameter {
                excludes_null: bounds.any(|it| !it.is_nullable && !it.is_platform && !it.descriptor.is_empty()),
                variance: match own.number(4) {
                    Some(0) => Variance::In,
                    Some(1) => Variance::Out,
                    _ => Variance::Exact,
                },
            }
        };
        owner.all(field).map(variable).collect()
    }
}
