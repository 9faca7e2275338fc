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

    /** The scale of a BigDecimal. */
    @Pure @Reads({}) public static native int decimalScaleOf(Object number);

    /** The one box that {@code valueOf} gives for a small value. */
    @Pure @Reads({}) public static native Object cachedBox(Object type, int value);

    /** Whether the object is a boxed primitive. */
    @Pure public static boolean isBox(Object o) { return isNarrowBox(o) | isWideBox(o); }

    /** Whether its class keeps the {@code equals} and {@code hashCode} of Object. The verifier defines it. */
    @Pure @Reads({}) public static native boolean hasIdentity(Object o);

    /**
     * Whether it is a record or the like, whose {@code equals} and {@code hashCode} are harmless, agree, and never change
     * their answer. The verifier defines it.
     */
    @Pure @Reads({}) public static native boolean isValue(Object o);

    /** Whether it is a {@link #isValue value} whose {@code compareTo} is as good. The verifier defines it. */
    @Pure @Reads({}) public static native boolean isOrderedValue(Object o);

    /** Whether the {@code toString} of its class is shown to be harmless. The verifier defines it. */
    @Pure @Reads({}) public static native boolean printsHarmlessly(Object o);

    /** Whether it is the Class of an enum whose constants can be had harmlessly. The verifier defines it. */
    @Pure @Reads({}) public static native boolean isEnumType(Object type);

    /** The one object that stands for all that equal a {@link #isValue value}. The verifier defines it. */
    @Pure @Reads({}) public static native Object canonical(Object value);

    /** Whether {@code equals} and {@code hashCode} are known. */
    @Pure public static boolean isPlain(Object o) {
        return o == null | o instanceof String | o instanceof Enum | isBox(o) | isBare(o) | hasIdentity(o) | isValue(o);
    }

    /** Whether it is plain, and its natural order is harmless and agrees with {@code equals}. */
    @Pure public static boolean isOrdered(Object o) {
        return o instanceof String | o instanceof Enum | isBox(o) | isOrderedValue(o);
    }

    /** Whether {@code toString} is known. An enum may override it. */
    @Pure public static boolean printsPlainly(Object o) {
        return o == null | o instanceof String | Texts.isBuilder(o) | isBox(o) | isBare(o)
            | o instanceof Enum & keepsContracts(o) | printsHarmlessly(o) | Declared.printsItems(o);
    }

    /** Whether {@link #printsPlainly} holds of each element. */
    @Pure public static boolean allPrintPlainly(Object[] items) {
        int k = integer();
        return items == null | forall(k, implies(0 <= k & k < items.length, printsPlainly(items[k])));
    }

    /** Whether a format string runs no code on these that is not known to be harmless. */
    @Pure public static boolean allFormatPlainly(Object[] items) {
        int k = integer();
        return items == null | forall(k, implies(0 <= k & k < items.length, formatsPlainly(items[k])));
    }

    /** A format may ask for a hash code, and some classes for more than their text. */
    @Pure static boolean formatsPlainly(Object o) {
        return printsPlainly(o) & (isPlain(o) | Texts.isBuilder(o))
            & (isBare(o) | !(o instanceof Formattable) & (!(o instanceof TemporalAccessor) | isOrderedValue(o)));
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
        return o instanceof String ? ((String) o).intern() : isBox(o) ? o.getClass()
            : !(o instanceof Enum) & !isBare(o) & isValue(o) ? canonical(o) : o;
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
