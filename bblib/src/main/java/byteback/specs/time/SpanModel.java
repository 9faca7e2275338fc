package byteback.specs.time;

import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.specs.lang.Results;
import java.time.Instant;
import java.time.format.DateTimeParseException;

/** Durations and instants, each a number of seconds and the nanoseconds after those. */
abstract class SpanModel extends Results {
    static final int BILLION = 1_000_000_000;
    static final long FIRST_SECOND = -31_557_014_167_219_200L;
    static final long LAST_SECOND = 31_556_889_864_403_199L;
    /** No system's clock can show a second this far from 1970, which is some 70,000 years. */
    static final long SYSTEM_SECONDS = 1L << 41;
    /** An instant that is nearer to 1970 has a date in every zone. */
    static final long DATED_SECONDS = 1L << 54;
    /** Three numbers below this can be added without overflow. */
    static final long ROOM = 1L << 61;

    /** The whole seconds of a duration, or of an instant since 1970. */
    @Pure @Reads({}) @Ensure("onTimeLine") static native long secondsOf(Object span);
    @Predicate static boolean onTimeLine(Object span, long result) {
        return implies(span instanceof Instant, isInstant(result));
    }

    @Pure @Reads({}) @Ensure("fraction") static native int nanosOf(Object span);
    @Predicate static boolean fraction(Object span, int result) { return 0 <= result & result < BILLION; }

    /** Whether the clock reads the system's time. */
    @Pure @Reads({}) static native boolean showsSystemTime(Object clock);

    @Pure static boolean isInstant(long second) { return FIRST_SECOND <= second & second <= LAST_SECOND; }
    @Pure static boolean isWithin(long value, long bound) { return -bound < value & value < bound; }
    @Pure static int order(long a, long b) { return a < b ? -1 : a == b ? 0 : 1; }
    @Pure static long floorDiv(long a, long positive) { return a / positive - (a % positive < 0 ? 1 : 0); }
    @Pure static long floorMod(long a, long positive) { return a % positive + (a % positive < 0 ? positive : 0); }

    @Pure static boolean spans(Object span, long seconds, long nanos) {
        return secondsOf(span) == seconds & nanosOf(span) == nanos;
    }

    /** As {@link #spans}, where the nanoseconds may be up to a second too many or too few. */
    @Pure static boolean spansCarried(Object span, long seconds, long nanos) {
        return nanos < 0 ? spans(span, seconds - 1, nanos + BILLION)
            : nanos < BILLION ? spans(span, seconds, nanos) : spans(span, seconds + 1, nanos - BILLION);
    }

    @Pure static int spanOrder(Object a, Object b) {
        return secondsOf(a) != secondsOf(b) ? order(secondsOf(a), secondsOf(b)) : order(nanosOf(a), nanosOf(b));
    }

    @Predicate static boolean refused(Object text, Throwable thrown) {
        return !(text instanceof String) | isVoid(thrown) | thrown instanceof DateTimeParseException;
    }

    @Predicate static boolean refused(Object text, Object formatter, Throwable thrown) {
        return formatter == null | refused(text, thrown);
    }

    @Predicate static boolean string(Object text, Object formatter) { return string(text); }

    /** Any other character sequence may be a user's. */
    @Predicate static boolean string(Object text) { return text == null | text instanceof String; }
}
