package byteback.specs;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.forall;
import static byteback.specs.Values.allFormatPlainly;
import static byteback.specs.Values.printsPlainly;

import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.specs.Facts.ByText;
import java.math.BigDecimal;
import java.util.Formattable;

/**
 * Format strings. The verifier works these functions out for a literal, unless it has a conversion of dates,
 * {@code %h}, {@code %g}, {@code %a} or the flag {@code <}.
 */
public final class Formats {
    private static final int ANYTHING = 0;
    private static final int INTEGER = 1;
    private static final int FLOATING = 2;
    private static final int CHARACTER = 3;
    private static final int MAX_SCALE = 100_000_000;

    private Formats() {}

    /** How many arguments the format takes, or -1 if it is not known to be well-formed. */
    @Pure @Reads({}) @ByText public static native int arityOf(String format);

    /** What all conversions of the argument with this index take. */
    @Pure @Reads({}) @ByText static native int demandOf(String format, int index);

    /** A length that the result is certain to have. */
    @Pure @Reads({}) @ByText public static native int leastLengthOf(String format);

    /** Rounding a decimal of an extreme scale throws. It is no value if a verified class extends its class. */
    @Pure static boolean isModest(Object argument) {
        int scale = Values.decimalScaleOf(argument);
        return argument instanceof BigDecimal & Values.isValue(argument) & -MAX_SCALE < scale & scale < MAX_SCALE;
    }

    @Pure static boolean meets(Object argument, int demand) {
        return argument == null
            | demand == ANYTHING & printsPlainly(argument)
                & (Values.isBare(argument) | !(argument instanceof Formattable))
            | demand == INTEGER & (argument instanceof Integer | argument instanceof Long | argument instanceof Short
                | argument instanceof Byte)
            | demand == FLOATING & (argument instanceof Double | argument instanceof Float | isModest(argument))
            | demand == CHARACTER & argument instanceof Character;
    }

    /** Whether formatting neither throws nor runs code of the user's. */
    @Pure public static boolean canFormat(String format, Object[] arguments) {
        int k = integer();
        return format != null & arguments != null & 0 <= arityOf(format) & arityOf(format) <= arguments.length
            & forall(k, implies(0 <= k & k < arityOf(format), meets(arguments[k], demandOf(format, k))));
    }

    /** Whether formatting runs no code of the user's, although it may throw. */
    @Pure public static boolean formatsQuietly(String format, Object[] arguments) {
        return canFormat(format, arguments) | allFormatPlainly(arguments);
    }

    /** What is true of every string that the format gives. */
    @Pure public static boolean isFormatted(String format, String result) {
        return result != null & implies(arityOf(format) >= 0, result.length() >= leastLengthOf(format));
    }
}
