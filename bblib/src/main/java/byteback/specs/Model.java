package byteback.specs;

import byteback.annotations.Contract.Pure;
import byteback.specs.Facts.Edition;
import byteback.specs.Facts.Models;
import byteback.specs.Facts.PlainValues;
import byteback.specs.Facts.SelfContained;
import byteback.specs.Facts.Stateful;

/** The state that the verifier keeps for library objects, in place of their private fields. */
@Edition("4")
@Models("java.util")
@PlainValues(value = {
    "java.lang.Class", "java.math.BigDecimal", "java.time.Period", "java.util.Currency", "java.util.Locale"
}, ordered = {
    "java.math.BigInteger", "java.time.Duration", "java.time.Instant", "java.time.LocalDate",
    "java.time.LocalDateTime", "java.time.LocalTime", "java.time.Year", "java.time.YearMonth", "java.util.UUID"
})
@SelfContained(value = {
    "java.io.PrintStream", "java.lang.AbstractStringBuilder", "java.lang.Boolean", "java.lang.Byte",
    "java.lang.CharSequence", "java.lang.Character", "java.lang.Comparable", "java.lang.Double", "java.lang.Enum",
    "java.lang.Float", "java.lang.Integer", "java.lang.Iterable", "java.lang.Long", "java.lang.Math",
    "java.lang.Number", "java.lang.Object", "java.lang.Runnable", "java.lang.Short", "java.lang.StrictMath",
    "java.lang.String", "java.lang.StringBuffer", "java.lang.StringBuilder", "java.lang.ThreadLocal", "java.math",
    "java.nio.charset", "java.text", "java.time", "java.util.AbstractCollection", "java.util.AbstractList",
    "java.util.AbstractMap", "java.util.AbstractSet", "java.util.ArrayDeque", "java.util.ArrayList", "java.util.Arrays",
    "java.util.BitSet", "java.util.Collection", "java.util.Collections", "java.util.Comparator", "java.util.Deque",
    "java.util.EnumMap", "java.util.EnumSet", "java.util.HashMap", "java.util.HashSet", "java.util.IdentityHashMap",
    "java.util.Iterator", "java.util.LinkedHashMap", "java.util.LinkedHashSet", "java.util.LinkedList",
    "java.util.List", "java.util.ListIterator", "java.util.Locale", "java.util.Map", "java.util.NavigableMap",
    "java.util.NavigableSet", "java.util.Objects", "java.util.Optional", "java.util.PriorityQueue", "java.util.Queue",
    "java.util.Random", "java.util.Set", "java.util.SortedMap", "java.util.SortedSet", "java.util.StringJoiner",
    "java.util.TreeMap", "java.util.TreeSet", "java.util.UUID", "java.util.WeakHashMap",
    "java.util.concurrent.ConcurrentHashMap", "java.util.concurrent.ConcurrentLinkedQueue",
    "java.util.concurrent.ConcurrentMap", "java.util.concurrent.CopyOnWriteArrayList", "java.util.concurrent.TimeUnit",
    "java.util.concurrent.atomic", "java.util.concurrent.locks", "java.util.function", "java.util.regex",
    "java.util.stream", "kotlin.LazyKt", "kotlin.LazyKt__LazyJVMKt", "kotlin.Pair", "kotlin.TuplesKt",
    "kotlin.collections", "kotlin.enums", "kotlin.jvm.functions", "kotlin.jvm.internal", "kotlin.ranges", "kotlin.text",
    "scala.Array", "scala.Option", "scala.Product", "scala.Some", "scala.Tuple2", "scala.collection",
    "scala.reflect.ClassTag", "scala.runtime"
}, methods = {
    "java.lang.Class.getName", "java.lang.Class.getSimpleName", "java.lang.System.getLogger",
    "java.lang.System.getProperty", "java.lang.System.getenv", "java.util.logging.Logger.getLogger",
    "org.apache.logging.log4j.LogManager.getLogger", "org.slf4j.LoggerFactory.getLogger"
}, forgetful = {
    "java.lang.AbstractStringBuilder", "java.lang.Boolean", "java.lang.CharSequence", "java.lang.Character",
    "java.lang.Class", "java.lang.Double", "java.lang.Enum", "java.lang.Integer", "java.lang.Long", "java.lang.Object",
    "java.lang.String", "java.lang.StringBuffer", "java.lang.StringBuilder", "java.math", "java.util.Arrays",
    "java.util.Objects", "java.util.StringJoiner", "java.util.UUID", "java.util.regex", "kotlin.jvm.internal",
    "kotlin.text", "scala.collection", "scala.runtime"
})
@Stateful({
    "java.lang.StringBuffer", "java.lang.System$Logger", "java.lang.Thread", "java.lang.ThreadLocal",
    "java.lang.ref.Reference", "java.nio.Buffer", "java.util.BitSet", "java.util.Calendar", "java.util.Date",
    "java.util.EnumMap", "java.util.EnumSet", "java.util.IdentityHashMap", "java.util.PriorityQueue",
    "java.util.Random", "java.util.SortedMap", "java.util.SortedSet", "java.util.StringJoiner",
    "java.util.StringTokenizer", "java.util.TimeZone", "java.util.Vector", "java.util.WeakHashMap",
    "java.util.concurrent.BlockingQueue", "java.util.concurrent.ConcurrentLinkedDeque",
    "java.util.concurrent.ConcurrentLinkedQueue", "java.util.concurrent.ConcurrentMap",
    "java.util.concurrent.CopyOnWriteArrayList", "java.util.concurrent.atomic.AtomicBoolean",
    "java.util.concurrent.atomic.AtomicInteger", "java.util.concurrent.atomic.AtomicLong",
    "java.util.concurrent.atomic.AtomicReference", "java.util.concurrent.atomic.LongAdder",
    "java.util.concurrent.locks.Lock", "java.util.logging.Logger", "java.util.regex.Matcher",
    "org.apache.logging.log4j.Logger", "org.slf4j.Logger"
})
public abstract class Model {
    /** All that a collection, a map or a string builder holds, as one value that {@link Contents} takes apart. */
    public Object contents;

    /** The {@link Views#rootOf root} of what an iterator walks, or the map that an entry can write. */
    public final Object source;

    /** How many elements an iterator has given, less those that it has removed. */
    public int position;

    /** The {@link Containers#stampOf stamp} that an iterator expects of its source. */
    public Object expected;

    /** Whether an iterator has given an element that it has not removed yet. */
    public boolean removable;

    /** What a matcher or a tokenizer scans, and for what. */
    public Object subject;

    /** How far a matcher or a tokenizer has come, and what it found last. */
    public Object match;

    /**
     * All that can change in an atomic, a lock, a bit set or a date, and in a buffer but for its position and bytes.
     */
    public Object state;

    /** The position of a buffer. */
    public int cursor;

    /** The array that has the bytes of a buffer, or null if they are outside the heap. */
    public final byte[] backing;

    /** Whether a collection can never change, so that several instances may share it under their invariants. */
    @Pure public static boolean neverChanges(Object collection) {
        return Containers.isFrozen(collection) & Containers.isForeign(collection);
    }

    /** Whether a verified method may count on reading the argument, as far as its caller has had a hand in that. */
    @Pure public static boolean mayBeHandedOn(Object c) {
        return c == null | Containers.ownsContents(c) | !Views.isSpoilt(c) | Containers.sizeOf(c) > 0;
    }

    /** What holds of a collection that a method has just given. */
    @Pure public static boolean isHandedIn(Object c) {
        return Views.isSuspect(c) | Views.isFit(c, Contents.contentsOf(Views.behind(c)));
    }

    protected Model() {
        source = null;
        backing = null;
    }
}
