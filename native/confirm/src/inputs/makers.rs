//! The ways in which other code can come by an instance of a class, and change it.

use super::visibility::{is_hidden, is_open_field, is_open_method};
use byteback_analysis::{Program, is_generated};
use byteback_classfile::{Class, Instruction, Name, Type};
use byteback_contracts::{is_marked_pure, is_model_class};
use byteback_hierarchy::{FieldId, Hierarchy, MethodId, OBJECT, THROWABLE};
use byteback_languages::Dialect;
use std::sync::Arc;

const MAX_SUBCLASSES: usize = 24;

/// Each class of the library that a plan may make, with its makers and then its steps. More likely ones come first.
const LIBRARY: [(&str, &[&str], &[&str]); 32] = [
    ("java/util/ArrayList", &[NEW], &[ADD]),
    ("java/util/HashSet", &[NEW], &[ADD]),
    ("java/util/HashMap", &[NEW], &[PUT]),
    ("java/util/LinkedList", &[NEW], &[ADD]),
    ("java/util/ArrayDeque", &[NEW], &[ADD]),
    ("java/util/LinkedHashSet", &[NEW], &[ADD]),
    ("java/util/LinkedHashMap", &[NEW], &[PUT]),
    ("java/util/TreeSet", &[NEW], &[ADD]),
    ("java/util/TreeMap", &[NEW], &[PUT]),
    ("java/util/PriorityQueue", &[NEW], &[ADD]),
    ("java/util/concurrent/ConcurrentHashMap", &[NEW], &[PUT]),
    (
        "java/util/Collections",
        &["unmodifiableList(Ljava/util/List;)", "unmodifiableSet(Ljava/util/Set;)", "unmodifiableMap(Ljava/util/Map;)"],
        &[],
    ),
    ("java/util/Optional", &["ofNullable(Ljava/lang/Object;)"], &[]),
    ("java/util/OptionalInt", &["of(I)", "empty()"], &[]),
    ("java/lang/Integer", &["valueOf(I)"], &[]),
    ("java/lang/Long", &["valueOf(J)"], &[]),
    ("java/lang/Double", &["valueOf(D)"], &[]),
    ("java/lang/Float", &["valueOf(F)"], &[]),
    ("java/lang/Short", &["valueOf(S)"], &[]),
    ("java/lang/Byte", &["valueOf(B)"], &[]),
    ("java/lang/Character", &["valueOf(C)"], &[]),
    ("java/lang/Boolean", &["valueOf(Z)"], &[]),
    ("java/lang/StringBuilder", &["<init>(Ljava/lang/String;)"], &[]),
    ("java/math/BigDecimal", &["valueOf(J)", "valueOf(JI)"], &[]),
    ("java/math/BigInteger", &["valueOf(J)"], &[]),
    ("java/time/LocalDate", &["of(III)"], &[]),
    ("java/time/LocalTime", &["of(II)"], &[]),
    ("java/time/LocalDateTime", &["of(IIIII)"], &[]),
    ("java/time/Duration", &["ofSeconds(J)"], &[]),
    ("java/time/Instant", &["ofEpochSecond(J)"], &[]),
    ("java/util/concurrent/atomic/AtomicInteger", &["<init>(I)"], &[]),
    ("java/util/concurrent/atomic/AtomicLong", &["<init>(J)"], &[]),
];
const NEW: &str = "<init>()";
const ADD: &str = "add(Ljava/lang/Object;)";
const PUT: &str = "put(Ljava/lang/Object;Ljava/lang/Object;)";

/// The library's interfaces that ask nothing of an implementation, by the starts of their names.
const LAWLESS: [&str; 10] = [
    "java/util/function/",
    "java/lang/Runnable",
    "java/util/concurrent/Callable",
    "java/lang/AutoCloseable",
    "java/io/Closeable",
    "java/io/Serializable",
    "java/util/EventListener",
    "kotlin/Function",
    "kotlin/jvm/functions/Function",
    "scala/Function",
];

#[derive(Clone)]
pub enum Maker {
    /// A constructor, or a method that gives an instance.
    Method(MethodId),
    Constant(FieldId),
    /// With each declaration of its abstract methods.
    StandIn(Vec<MethodId>),
}

/// What can be done to an instance.
#[derive(Default)]
pub struct Changes {
    pub fields: Vec<FieldId>,
    pub methods: Vec<MethodId>,
}

fn listed<'a>(class: &'a Arc<Class>, members: &'a [&str]) -> impl Iterator<Item = MethodId> + 'a {
    let is_it = |method: &MethodId, member: &str| {
        let parameters = member.strip_prefix(&*method.name);
        !method.access.is_bridge() && parameters.is_some_and(|it| method.signature.descriptor.starts_with(it))
    };
    members.iter().filter_map(move |member| MethodId::all(class).find(|method| is_it(method, member)))
}

fn gives(hierarchy: &Hierarchy, maker: &MethodId, wanted: &Name) -> bool {
    let own = Type::Class(maker.class.name.clone());
    let given = if maker.is_constructor() { Some(&own) } else { maker.signature.result.as_ref() };
    given.is_some_and(|ty| hierarchy.is_subtype(ty, &Type::Class(wanted.clone())).unwrap_or(false))
}

pub fn makers_of(program: &Program, wanted: &Arc<Class>) -> Vec<Maker> {
    let (hierarchy, mut makers) = (&*program.hierarchy, Vec::new());
    if &*wanted.name == OBJECT
        || hierarchy.in_jdk(&wanted.name) && hierarchy.is_subclass(wanted, THROWABLE).unwrap_or(false)
    {
        let is_usable = |it: &MethodId| it.access.is_public() && !wanted.access.is_abstract();
        return listed(wanted, &[NEW]).filter(is_usable).map(Maker::Method).collect();
    }
    if wanted.access.is_enum() && wanted.superclass.as_deref() == Some("java/lang/Enum") {
        return FieldId::all(wanted).filter(|field| field.access.is_enum()).map(Maker::Constant).collect();
    }
    if hierarchy.in_jdk(&wanted.name) {
        // Loading them all would take longer than most searches.
        let is_likely = |name: &str| wanted.access.is_abstract() || name == &*wanted.name;
        let classes = LIBRARY.iter().filter(|(name, ..)| {
            is_likely(name) && (name.starts_with("java/util/") == is_of_collections(wanted) || name == &&*wanted.name)
        });
        for (class, members) in classes.filter_map(|(name, members, _)| Some((hierarchy.class(name).ok()?, members))) {
            makers.extend(listed(&class, members).filter(|it| gives(hierarchy, it, &wanted.name)).map(Maker::Method));
        }
    }
    let subtypes = hierarchy.subtypes(wanted).unwrap_or_default();
    let is_users = |class: &&Arc<Class>| !hierarchy.is_system(&class.name) && !is_model_class(class);
    for class in subtypes.iter().filter(is_users).take(MAX_SUBCLASSES) {
        add_own_makers(hierarchy, class, &mut makers);
    }
    makers.extend(abstract_methods(hierarchy, wanted).map(Maker::StandIn));
    makers
}

fn is_of_collections(class: &Class) -> bool {
    class.name.starts_with("java/util/") || &*class.name == "java/lang/Iterable"
}

/// Its constructors, and the factories and constants in it and in the classes around and inside it.
fn add_own_makers(hierarchy: &Hierarchy, class: &Arc<Class>, makers: &mut Vec<Maker>) {
    let own = Type::Class(class.name.clone());
    let outer = class.inner.iter().filter_map(|nesting| Some(&nesting.member.as_ref()?.0));
    let companion =
        (Dialect::of(class).companion)(class).map(|it| it.holder).filter(|it| !class.nest_members.contains(it));
    let near = outer.chain(&class.nest_members).chain(&companion).filter_map(|name| hierarchy.class(name).ok());
    let is_concrete = !class.access.is_abstract() && !class.access.is_enum();
    let constructors =
        MethodId::all(class).filter(|it| it.is_constructor() && is_concrete && is_open_method(hierarchy, it));
    let known = makers.len();
    makers.extend(constructors.map(Maker::Method));
    let has_constructor = makers.len() > known;
    for holder in [class.clone()].into_iter().chain(near.filter(|_| !has_constructor)) {
        let is_factory = |it: &MethodId| {
            it.signature.result.as_ref() == Some(&own) && (!it.has_receiver() || holder.name != class.name)
        };
        let factories =
            MethodId::all(&holder).filter(|it| is_factory(it) && it.has_body() && is_open_method(hierarchy, it));
        makers.extend(factories.filter(|_| !class.access.is_enum()).map(Maker::Method));
        let is_constant = |it: &FieldId| it.ty == own && it.access.is_static() && it.access.is_final();
        makers.extend(
            FieldId::all(&holder).filter(|it| is_constant(it) && is_open_field(hierarchy, it)).map(Maker::Constant),
        );
    }
}

/// `None` unless any code may implement the interface, in any way that its contracts allow.
fn abstract_methods(hierarchy: &Hierarchy, interface: &Arc<Class>) -> Option<Vec<MethodId>> {
    let supertypes = hierarchy.supertypes(interface).ok().filter(|_| interface.access.is_interface())?;
    let is_free = |class: &Arc<Class>| match hierarchy.is_system(&class.name) {
        true => &*class.name == OBJECT || LAWLESS.iter().any(|start| class.name.starts_with(start)),
        false => class.name != interface.name || !hierarchy.is_closed(class) && !hierarchy.is_declared_sealed(class),
    };
    // JVMs differ in when an implementation initialises them.
    let is_inert =
        |class: &Arc<Class>| hierarchy.is_system(&class.name) || !MethodId::all(class).any(|it| it.is_initialiser());
    supertypes.iter().all(|class| is_free(class) && is_inert(class)).then_some(())?;
    let mut methods: Vec<MethodId> = Vec::new();
    for method in supertypes.iter().flat_map(MethodId::all).filter(|it| it.access.is_abstract()) {
        // A Scala trait keeps its private state in whatever implements it.
        (!is_hidden(&method.name)).then_some(())?;
        if hierarchy.select(interface, &method).ok()?.is_none() {
            methods.push(method);
        }
    }
    Some(methods)
}

/// Whether a step may call it to some effect.
pub fn may_change(hierarchy: &Hierarchy, method: &MethodId) -> bool {
    use Instruction::{ArrayStore, Invoke, PutField, PutStatic};
    let acts = |it: &Instruction| matches!(it, ArrayStore(_) | Invoke(..) | PutField(_) | PutStatic(_));
    !method.name.starts_with('<')
        && is_open_method(hierarchy, method)
        && !is_marked_pure(method)
        && !is_generated(method)
        && !matches!(&*method.name, "equals" | "hashCode" | "toString" | "finalize" | "main")
        && method.code().is_ok_and(|code| code.is_some_and(|code| code.instructions.iter().any(acts)))
}

pub fn is_assignable_field(hierarchy: &Hierarchy, field: &FieldId) -> bool {
    !field.access.is_final() && is_open_field(hierarchy, field)
}

pub fn changes_of(hierarchy: &Hierarchy, class: &Arc<Class>) -> Changes {
    if let Some((.., steps)) = LIBRARY.iter().find(|(name, ..)| *name == &*class.name) {
        let resolved = hierarchy.supertypes(class).unwrap_or_default();
        let methods = resolved.iter().find_map(|each| listed(each, steps).next());
        return Changes { fields: Vec::new(), methods: Vec::from_iter(methods) };
    }
    let supertypes = hierarchy.supertypes(class).unwrap_or_default();
    let fields = supertypes
        .iter()
        .flat_map(FieldId::all)
        .filter(|it| !it.access.is_static() && is_assignable_field(hierarchy, it));
    let methods = supertypes.iter().flat_map(MethodId::all).filter(|it| it.has_receiver() && may_change(hierarchy, it));
    Changes { fields: fields.collect(), methods: methods.collect() }
}
