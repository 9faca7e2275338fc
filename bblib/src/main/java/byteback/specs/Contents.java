package byteback.specs;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.forall;
import static byteback.specs.Values.same;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;

/** The parts of a {@link Model#contents} value. Such a value never changes: its owner gets another. */
public final class Contents {
    private Contents() {}

    /** The present contents of a collection, a map or a string builder. */
    @Pure public static Object contentsOf(Object owner) { return ((Model) owner).contents; }

    /** The number of elements, keys or characters. */
    @Pure @Reads({}) @Ensure("natural") public static native int count(Object contents);
    @Predicate static boolean natural(Object contents, int result) { return result >= 0; }

    /** What a change must leave as it is for iterators to stay valid. */
    @Pure @Reads({}) public static native Object shapeOf(Object contents);

    /** An element of a sequence, or what iteration gives at the index. */
    @Pure @Reads({}) public static native Object at(Object contents, int index);

    /** A character of a string builder. */
    @Pure @Reads({}) public static native char charIn(Object contents, int index);

    /** Where a {@link Values#isPlain plain} object first occurs in a sequence, or -1. */
    @Pure @Reads({}) @Ensure("first") public static native int indexIn(Object contents, Object plain);
    @Predicate static boolean first(Object contents, Object plain, int result) {
        int k = integer();
        int end = result < 0 ? count(contents) : result;
        return (result == -1 | 0 <= result & result < count(contents) & same(plain, at(contents, result)))
            & forall(k, implies(0 <= k & k < end, !same(plain, at(contents, k))));
    }

    /** Whether a set or a map has the {@link Values#key key}. */
    @Pure @Reads({}) @Ensure("counted") public static native boolean has(Object contents, long key);
    @Predicate static boolean counted(Object contents, long key, boolean result) {
        return implies(result, count(contents) > 0);
    }

    /** The value of a key that a map has. */
    @Pure @Reads({}) public static native Object valueAt(Object contents, long key);
}
