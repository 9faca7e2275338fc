package byteback.specs;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.forall;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import java.time.temporal.TemporalAccessor;
import java.util.Formattable;

/** Strings, boxes and enum constants, whose {@code equals} and {@code hashCode} run no code of the user's. */
public final class Values {
    private Values() {}

    /**
     * False only of an instance of a verified class that overrides a method with a shipped contract. The verifier
     * defines it.
     */
    @Pure @Reads({}) public static native boolean keepsContracts(Object object);

    /** {@code instanceof}, for a class that BBlib is not compiled against. The verifier defines it. */
    @Pure @Reads({}) public static native boolean isA(Object object, String binaryName);

    /** The value of an Integer, Short, Byte or Character, or 0 or 1 for a Boolean. */
    @Pure @Reads({}) public static native int intOf(Object box);

    /** The value of a Long, or the bits by which a Float or a Double is compared. */
    @Pure @Reads({}) public static native long longOf(Object box);

    /** The value of a Float. */
    @Pure @Reads({}) public static native float floatOf(Object box);

    /** The value of a Double. */
    @Pure @Reads({}) public static native double doubleOf(Object box);

    /** The one box that {@code valueOf} gives for a small value. */
    @Pure @Reads({}) public static native Object cachedBox(Object type, int value);

    /** Whether the object is a boxed primitive. */
    @Pure public static boolean isBox(Object o) { return isNarrowBox(o) | isWideBox(o); }

    /** Whether {@code equals} and {@code hashCode} are known. */
    @Pure public static boolean isPlain(Object o) {
        return o == null | o instanceof String | o instanceof Enum | isBox(o) | isBare(o);
    }

    /** Whether {@code toString} is known. An enum may override it. */
    @Pure public static boolean printsPlainly(Object o) {
        return o == null | o instanceof String | Texts.isBuilder(o) | isBox(o) | isBare(o)
            | o instanceof Enum & keepsContracts(o);
    }

    /** Whether {@link #printsPlainly} holds of each element. */
    @Pure public static boolean allPrintPlainly(Object[] items) {
        int k = integer();
        return items == null | forall(k, implies(0 <= k & k < items.length, printsPlainly(items[k])));
    }

    /** Whether a format string runs no code of the user's on these. It asks some enums for more than their text. */
    @Pure public static boolean allFormatPlainly(Object[] items) {
        int k = integer();
        return items == null | forall(k, implies(0 <= k & k < items.length, printsPlainly(items[k])
            & !(items[k] instanceof Enum & (items[k] instanceof Formattable | items[k] instanceof TemporalAccessor))));
    }

    /** What {@code Objects.equals} gives for a {@link #isPlain plain} first argument. */
    @Pure public static boolean same(Object plain, Object other) {
        return isBox(plain) == isBox(other) & tag(plain) == tag(other) & number(plain) == number(other);
    }

    /** A number that plain objects share just if they are equal. Any other object has one of its own. */
    @Pure public static long key(Object o) { return encode(isBox(o), tag(o), number(o)); }

    @Pure static boolean isBare(Object o) { return o != null && (Object) o.getClass() == Object.class; }

    @Pure static boolean isNarrowBox(Object o) {
        return o instanceof Integer | o instanceof Character | o instanceof Boolean | o instanceof Short
            | o instanceof Byte;
    }

    @Pure static boolean isWideBox(Object o) { return o instanceof Long | o instanceof Double | o instanceof Float; }

    @Pure static Object tag(Object o) {
        return o instanceof String ? ((String) o).intern() : isBox(o) ? o.getClass() : o;
    }

    @Pure static long number(Object o) { return isNarrowBox(o) ? intOf(o) : isWideBox(o) ? longOf(o) : 0; }

    @Pure @Reads({}) @Ensure("injective") static native long encode(boolean boxed, Object tag, long number);
    @Pure @Reads({}) static native boolean boxedIn(long key);
    @Pure @Reads({}) static native Object tagIn(long key);
    @Pure @Reads({}) static native long numberIn(long key);
    @Predicate static boolean injective(boolean boxed, Object tag, long number, long result) {
        return boxedIn(result) == boxed & tagIn(result) == tag & numberIn(result) == number;
    }
}
