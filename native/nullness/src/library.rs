//! What the library's methods do with null, where their signatures do not show it.
//!
//! Each method whose shipped contract lets it give null must be listed here.

use crate::{Declared, Form, Header, Mark};
use byteback_hierarchy::{Hierarchy, MethodId};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Behaviour {
    Plain,
    /// Its result is null only if there is nothing to give.
    Finds(Presence),
    /// Its result may be its last argument.
    PassesOn,
    /// It leaves null in the place of its class's first type argument.
    StartsEmpty,
    /// It gives its receiver's elements in an array, which may be its argument.
    Lists,
    /// It gives a copy of an array, and fills it up with null.
    Pads,
    /// It keeps the elements for which its predicate holds.
    Filters,
}

/// The test of the receiver that rules a null result out.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Presence {
    ContainsKey,
    NotEmpty,
    IsArray,
}

/// The class, the names of its methods, and the parts of their types that may be null.
///
/// `r` is the result, `0` the first parameter, and `1.2` the third type argument of the second parameter. A `!` in
/// front
/// says that the library refuses null there, and a `~` that it takes anything and gives nothing. An entry also covers
/// the overrides in unverified code.
type Entry = (&'static str, &'static str, &'static str, Behaviour);

const BY_KEY: Behaviour = Behaviour::Finds(Presence::ContainsKey);
const BY_SIZE: Behaviour = Behaviour::Finds(Presence::NotEmpty);
const PLAIN: Behaviour = Behaviour::Plain;

#[rustfmt::skip]
const ENTRIES: &[Entry] = &[
    ("com/google/common/base/Strings", "emptyToNull", "r", PLAIN),
    ("java/lang/Class", "cast", "0", Behaviour::PassesOn),
    ("java/lang/Class", "getComponentType", "r", Behaviour::Finds(Presence::IsArray)),
    ("java/lang/Class", "getCanonicalName getClassLoader getEnclosingClass getSuperclass", "r", PLAIN),
    ("java/lang/System", "getProperty/1 getenv/1", "r", PLAIN),
    ("java/lang/System", "getProperty/2", "1", Behaviour::PassesOn),
    ("java/lang/Thread", "getContextClassLoader", "r", PLAIN),
    ("java/lang/ThreadLocal", "<init>/0", "", Behaviour::StartsEmpty),
    ("java/lang/Throwable", "getCause getLocalizedMessage getMessage", "r", PLAIN),
    ("java/lang/ref/Reference", "get", "r", PLAIN),
    ("java/lang/ref/Reference", "<init> refersTo", "0", PLAIN),
    ("java/util/Arrays", "copyOf copyOfRange", "", Behaviour::Pads),
    ("java/util/Collection", "toArray", "", Behaviour::Lists),
    ("java/util/Comparator", "nullsFirst nullsLast", "~r.0", PLAIN),
    ("java/util/Deque", "peekFirst peekLast pollFirst/0 pollLast/0", "r", BY_SIZE),
    ("java/util/List", "of", "!0 !1 !2 !3 !4 !5 !6 !7 !8 !9", PLAIN),
    ("java/util/Map", "get put remove/1 replace/2", "r", BY_KEY),
    ("java/util/Map", "getOrDefault", "1", Behaviour::PassesOn),
    ("java/util/Map", "putIfAbsent", "r", PLAIN),
    ("java/util/Map", "compute", "1.1 1.2", Behaviour::PassesOn),
    ("java/util/Map", "computeIfPresent", "r 1.2", PLAIN),
    ("java/util/Map", "computeIfAbsent", "1.1", Behaviour::PassesOn),
    ("java/util/Map", "merge", "2.2", Behaviour::PassesOn),
    ("java/util/Map", "of entry", "!0 !1 !2 !3 !4 !5 !6 !7 !8 !9", PLAIN),
    ("java/util/NavigableMap", "firstEntry lastEntry", "r", BY_SIZE),
    ("java/util/NavigableMap", "ceilingEntry ceilingKey floorEntry floorKey", "r", PLAIN),
    ("java/util/NavigableMap", "higherEntry higherKey lowerEntry lowerKey", "r", PLAIN),
    ("java/util/NavigableSet", "ceiling floor higher lower", "r", PLAIN),
    ("java/util/Objects", "requireNonNull", "0 !r", PLAIN),
    ("java/util/Objects", "requireNonNullElse", "0 !1 !r", PLAIN),
    ("java/util/Objects", "requireNonNullElseGet", "0 !1.0 !r", PLAIN),
    ("java/util/Objects", "toString/2", "1", Behaviour::PassesOn),
    ("java/util/Optional", "map", "0.1", PLAIN),
    ("java/util/Optional", "of", "!0", PLAIN),
    ("java/util/Optional", "ofNullable", "0", PLAIN),
    ("java/util/Optional", "orElse", "0", Behaviour::PassesOn),
    ("java/util/Optional", "orElseGet", "0.0", Behaviour::PassesOn),
    ("java/util/Queue", "peek poll/0", "r", BY_SIZE),
    ("java/util/Set", "of", "!0 !1 !2 !3 !4 !5 !6 !7 !8 !9", PLAIN),
    ("java/util/Vector", "copyInto", "0.0", PLAIN),
    ("java/util/Vector", "setSize", "", Behaviour::StartsEmpty),
    ("java/util/concurrent/CompletionStage", "handle handleAsync whenComplete whenCompleteAsync", "0.1", PLAIN),
    ("java/util/concurrent/atomic/AtomicReferenceArray", "<init>", "", Behaviour::StartsEmpty),
    ("java/util/concurrent/atomic/AtomicReference", "<init>/0", "", Behaviour::StartsEmpty),
    ("java/util/concurrent/atomic/AtomicReference", "compareAndSet", "0", PLAIN),
    ("java/util/logging/Logger", "getName", "r", PLAIN),
    ("java/util/regex/Matcher", "group/1", "r", PLAIN),
    ("java/util/stream/Stream", "filter", "", Behaviour::Filters),
    ("java/util/stream/Stream", "flatMap", "0.1", PLAIN),
    ("java/util/stream/Stream", "toArray", "", Behaviour::Lists),
    ("java/util/stream/Stream", "ofNullable", "0", PLAIN),
];

/// The generic classes that never hold null, or whose argument only names a class.
const REFUSING: [&str; 22] = [
    "java/lang/Class",
    "java/lang/Enum",
    "java/lang/reflect/Constructor",
    "java/util/ArrayDeque",
    "java/util/EnumSet",
    "java/util/Hashtable",
    "java/util/Optional",
    "java/util/PriorityQueue",
    "java/util/concurrent/ArrayBlockingQueue",
    "java/util/concurrent/BlockingDeque",
    "java/util/concurrent/BlockingQueue",
    "java/util/concurrent/ConcurrentHashMap",
    "java/util/concurrent/ConcurrentLinkedDeque",
    "java/util/concurrent/ConcurrentLinkedQueue",
    "java/util/concurrent/ConcurrentSkipListMap",
    "java/util/concurrent/ConcurrentSkipListSet",
    "java/util/concurrent/DelayQueue",
    "java/util/concurrent/LinkedBlockingDeque",
    "java/util/concurrent/LinkedBlockingQueue",
    "java/util/concurrent/LinkedTransferQueue",
    "java/util/concurrent/PriorityBlockingQueue",
    "java/util/concurrent/SynchronousQueue",
];

pub(crate) fn refuses_null(class: &str) -> bool {
    REFUSING.contains(&class)
}

fn part<'a>(header: &'a mut Header, path: &str) -> Option<&'a mut Declared> {
    let mut steps = path.split('.');
    let start = match steps.next()? {
        "r" => header.result.as_mut()?,
        index => header.parameters.get_mut(index.parse::<usize>().ok()?)?,
    };
    let found = steps.try_fold(start, |ty, step| ty.parts_mut().into_iter().nth(step.parse().ok()?));
    found.filter(|ty| ty.is_reference())
}

pub(crate) fn amend(hierarchy: &Hierarchy, method: &MethodId, header: &mut Header) {
    // A sorted collection hands what is looked for to its comparator.
    let is_sorted = |class: &&str| hierarchy.is_subclass(&method.class, class).unwrap_or(false);
    if ["contains", "containsKey", "get", "getOrDefault", "remove"].contains(&&*method.name)
        && ["java/util/SortedMap", "java/util/SortedSet"].iter().any(is_sorted)
        && let Some(key) = header.parameters.first_mut().filter(|key| key.mark == Mark::Assumed)
    {
        key.mark = Mark::Refused;
    }
    // Kotlin's compiler hands it a coroutine's last result, which may be null whatever its annotation says.
    if method.is("kotlin/ResultKt", "throwOnFailure") {
        header.parameters.iter_mut().for_each(|result| result.mark = Mark::Nullable);
    }
    let is_named = |name: &str| match name.split_once('/') {
        Some((name, count)) => name == &*method.name && count.parse() == Ok(header.parameters.len()),
        None => name == &*method.name,
    };
    let is_below = |class: &str| {
        *method.class.name == *class
            || method.has_receiver() && hierarchy.is_subclass(&method.class, class).unwrap_or(false)
    };
    let Some((_, _, paths, behaviour)) =
        ENTRIES.iter().find(|(class, names, ..)| names.split(' ').any(is_named) && is_below(class))
    else {
        return;
    };
    // A dependency that is annotated speaks for itself.
    let is_annotated = header.parameters.iter().chain(&header.result).any(Declared::states_anything);
    if !is_annotated || matches!(behaviour, Behaviour::Finds(_)) {
        header.behaviour = *behaviour;
    }
    for path in paths.split(' ').filter(|_| !is_annotated) {
        if let Some(ty) = path.strip_prefix('~').and_then(|path| part(header, path)) {
            *ty = Declared::object(Mark::Assumed);
        }
        let (path, mark) = path.strip_prefix('!').map_or((path, Mark::Nullable), |path| (path, Mark::Refused));
        if let Some(ty) = part(header, path) {
            ty.mark = mark;
            // The elements of `List.of(E...)`.
            if let (Mark::Refused, Form::Array(element)) = (mark, &mut ty.form) {
                element.mark = mark;
            }
        }
    }
}
