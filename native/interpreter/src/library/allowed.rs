//! The classes of the JDK whose code depends on its arguments alone, and not on how a JVM has set itself up.

use byteback_classfile::Class;
use byteback_hierarchy::{Hierarchy, SHIPPED, THROWABLE};
use std::sync::Arc;

const PACKAGES: [&str; 8] = [
    "java/math",
    "java/time",
    "java/time/chrono",
    "java/time/temporal",
    "java/util/concurrent/atomic",
    "java/util/function",
    "java/util/regex",
    "java/util/stream",
];

/// Each with the classes that are nested in it.
const CLASSES: [(&str, &str); 5] = [
    (
        "java/lang",
        "AbstractStringBuilder Boolean Byte CharSequence Character CharacterData CharacterData00 CharacterDataLatin1 \
         Double Enum Float Integer Iterable Long Math Number Object Record Short StrictMath String StringBuffer \
         StringBuilder StringCoding StringConcatHelper StringLatin1 StringUTF16 Void",
    ),
    (
        "java/util",
        "AbstractCollection AbstractList AbstractMap AbstractQueue AbstractSequentialList AbstractSet ArrayDeque \
         ArrayList Arrays BitSet Collection Collections ComparableTimSort Comparator Comparators Deque \
         DoubleSummaryStatistics DualPivotQuicksort EnumMap EnumSet HashMap HashSet ImmutableCollections \
         IntSummaryStatistics Iterator KeyValueHolder LinkedHashMap LinkedHashSet LinkedList List LongSummaryStatistics \
         Map NavigableMap NavigableSet Objects Optional OptionalDouble OptionalInt OptionalLong PrimitiveIterator \
         PriorityQueue RegularEnumSet Set SortedMap SortedSet Spliterator Spliterators Stack StringJoiner \
         StringTokenizer TimSort TreeMap TreeSet Vector",
    ),
    ("java/util/concurrent", "ConcurrentHashMap ConcurrentMap CopyOnWriteArrayList TimeUnit"),
    ("java/io", "ObjectStreamField"),
    ("jdk/internal/util", "ArraysSupport DecimalDigits Preconditions"),
];

/// Code outside the JDK may always run, since it can only get at the JVM through the JDK or a native method.
pub(crate) fn may_run(hierarchy: &Hierarchy, class: &Arc<Class>) -> bool {
    if !hierarchy.in_jdk(&class.name) {
        return !class.name.starts_with(SHIPPED);
    }
    let (package, name) = class.name.rsplit_once('/').unwrap_or_default();
    let outermost = name.split('$').next().unwrap_or(name);
    PACKAGES.contains(&package)
        || CLASSES.iter().any(|(each, names)| *each == package && names.split(' ').any(|it| it == outermost))
        || class.name.starts_with("java/lang/System$")
        || class.name.starts_with("java/") && hierarchy.is_subclass(class, THROWABLE).unwrap_or(false)
        || &*class.name == super::memory::UNSAFE
}
