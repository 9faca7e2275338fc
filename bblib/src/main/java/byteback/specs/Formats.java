package byteback.specs;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.forall;
import static byteback.specs.Values.allFormatPlainly;

import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.specs.Facts.ByText;

/**
 * Format strings. The verifier works these functions out for a literal, unless it has a conversion of dates,
 * {@code %h}, {@code %g}, {@code %a} or the flag {@code <}.
 */
public final class Formats {
    private static final int ANYTHING = 0;
    private static final int INTEGER = 1;
    private static final int FLOATING = 2;
    private static final int CHARACTER = 3;

    private Formats() {}

    /** How many arguments the format takes, or -1 if it is not known to be well-formed. */
    @Pure @Reads({}) @ByText public static native int arityOf(String format);

    /** What the format takes as its argument of this index. */
    @Pure @Reads({}) @ByText static native int demandOf(String format, int index);

    /** A length that the result is certain to have. */
    @Pure @Reads({}) @ByText public static native int leastLengthOf(String format);

    @Pure static boolean meets(Object argument, int demand) {
        return argument == null | demand == ANYTHING
            | demand == INTEGER & (argument instanceof Integer | argument instanceof Long | argument instanceof Short
                | argument instanceof Byte)
            | demand == FLOATING & (argument instanceof Double | argument instanceof Float)
            | demand == CHARACTER & argument instanceof Character;
    }

    /** Whether formatting neither throws nor runs code of the user's. */
    @Pure public static boolean canFormat(String format, Object[] arguments) {
        int k = integer();
        return format != null & arguments != null & allFormatPlainly(arguments)
            & 0 <= arityOf(format) & arityOf(format) <= arguments.length
            & forall(k, implies(0 <= k & k < arityOf(format), meets(arguments[k], demandOf(format, k))));
    }

    /** What is true of every string that the format gives. */
    @Pure public static boolean isFormatted(String format, String result) {
        return result != null & implies(arityOf(format) >= 0, result.length() >= leastLengthOf(format));
    }
}
