package byteback.specs.time;

import static byteback.annotations.Operator.implies;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Anew;
import byteback.specs.Facts.Constants;
import byteback.specs.Facts.Exact;
import java.time.Duration;
import java.time.temporal.Temporal;

@Attach(Duration.class)
@Constants("ZERO")
abstract class DurationSpec extends ShiftModel {
    @Predicate static boolean isZERO(Object constant) { return spans(constant, 0, 0); }

    @Pure static boolean counts(Object duration, long amount, long unit) {
        return duration != null & implies(isWithin(amount, Long.MAX_VALUE / unit), spans(duration, amount * unit, 0));
    }

    @Anew @Pure @Reads({}) @Return(when = "fewDays") @Modifies({}) @Ensure("days")
    static native Duration ofDays(long n);
    @Predicate static boolean fewDays(long n) { return isWithin(n, Long.MAX_VALUE / 86_400); }
    @Predicate static boolean days(long n, Duration result) { return counts(result, n, 86_400); }

    @Anew @Pure @Reads({}) @Return(when = "fewHours") @Modifies({}) @Ensure("hours")
    static native Duration ofHours(long n);
    @Predicate static boolean fewHours(long n) { return isWithin(n, Long.MAX_VALUE / 3_600); }
    @Predicate static boolean hours(long n, Duration result) { return counts(result, n, 3_600); }

    @Anew @Pure @Reads({}) @Return(when = "fewMinutes") @Modifies({}) @Ensure("minutes")
    static native Duration ofMinutes(long n);
    @Predicate static boolean fewMinutes(long n) { return isWithin(n, Long.MAX_VALUE / 60); }
    @Predicate static boolean minutes(long n, Duration result) { return counts(result, n, 60); }

    @Anew @Pure @Reads({}) @Return @Modifies({}) @Ensure("seconds") static native Duration ofSeconds(long n);
    @Predicate static boolean seconds(long n, Duration result) { return result != null & spans(result, n, 0); }

    @Anew @Pure @Reads({}) @Return @Modifies({}) @Ensure("fromMillis") static native Duration ofMillis(long n);

    @Anew @Pure @Reads({}) @Return @Modifies({}) @Ensure("nanos") static native Duration ofNanos(long n);
    @Predicate static boolean nanos(long n, Duration result) {
        return result != null & spans(result, floorDiv(n, BILLION), floorMod(n, BILLION));
    }

    @Modifies(value = {}, when = "string") @Ensure("present") @Ensure("refused")
    static native Duration parse(CharSequence text);

    @Anew @Pure @Reads({}) @Return(when = "alike") @Modifies(value = {}, when = "alike") @Ensure("distance")
    static native Duration between(Temporal start, Temporal end);
    @Predicate static boolean alike(Temporal start, Temporal end) { return CalendarModel.haveTimes(start, end); }
    @Predicate static boolean distance(Temporal start, Temporal end, Duration result) {
        return result != null & implies(alike(start, end), spansCarried(result,
            CalendarModel.secondOn(end) - CalendarModel.secondOn(start), nanosOf(end) - nanosOf(start)));
    }

    @Pure @Reads({}) @Return @Ensure("wholeSeconds") abstract long getSeconds();
    @Pure @Reads({}) @Return @Ensure("wholeSeconds") abstract long toSeconds();
    @Pure @Reads({}) @Return @Ensure("nanoPart") abstract int getNano();
    @Pure @Reads({}) @Return @Ensure("nanoPart") abstract int toNanosPart();

    @Pure @Reads({}) @Return @Ensure("inDays") abstract long toDays();
    @Pure @Reads({}) @Return @Ensure("inDays") abstract long toDaysPart();
    @Predicate boolean inDays(long result) { return result == secondsOf(this) / 86_400; }

    @Pure @Reads({}) @Return @Ensure("inHours") abstract long toHours();
    @Predicate boolean inHours(long result) { return result == secondsOf(this) / 3_600; }

    @Pure @Reads({}) @Return @Ensure("inMinutes") abstract long toMinutes();
    @Predicate boolean inMinutes(long result) { return result == secondsOf(this) / 60; }

    @Pure @Reads({}) @Return(when = "fitsMillis") @Ensure("inMillis") abstract long toMillis();
    @Predicate boolean inMillis(long result) {
        // A negative duration is rounded down up to Java 10, and towards zero since.
        long floor = secondsOf(this) * 1_000 + nanosOf(this) / 1_000_000;
        return implies(fitsMillis(),
            result == floor | result == floor + 1 & secondsOf(this) < 0 & nanosOf(this) % 1_000_000 != 0);
    }

    @Pure @Reads({}) @Return(when = "fitsNanos") @Ensure("inNanos") abstract long toNanos();
    @Predicate boolean fitsNanos() { return isWithin(secondsOf(this), Long.MAX_VALUE / BILLION); }
    @Predicate boolean inNanos(long result) {
        return implies(fitsNanos(), result == secondsOf(this) * BILLION + nanosOf(this));
    }

    @Pure @Reads({}) @Return @Ensure("hoursPart") abstract int toHoursPart();
    @Predicate boolean hoursPart(int result) { return result == secondsOf(this) / 3_600 % 24; }

    @Pure @Reads({}) @Return @Ensure("minutesPart") abstract int toMinutesPart();
    @Predicate boolean minutesPart(int result) { return result == secondsOf(this) / 60 % 60; }

    @Pure @Reads({}) @Return @Ensure("secondsPart") abstract int toSecondsPart();
    @Predicate boolean secondsPart(int result) { return result == secondsOf(this) % 60; }

    @Pure @Reads({}) @Return @Ensure("millisPart") abstract int toMillisPart();
    @Predicate boolean millisPart(int result) { return result == nanosOf(this) / 1_000_000; }

    @Pure @Reads({}) @Return @Ensure("zero") abstract boolean isZero();
    @Predicate boolean zero(boolean result) { return result == spans(this, 0, 0); }

    @Pure @Reads({}) @Return @Ensure("negative") abstract boolean isNegative();
    @Predicate boolean negative(boolean result) { return result == secondsOf(this) < 0; }

    @Pure @Reads({}) @Return(when = "given") @Ensure("comparison") abstract int compareTo(Duration other);

    @Override @Pure @Reads({}) @Return @Modifies({}) @Ensure("equality") public abstract boolean equals(Object other);
    @Predicate boolean equality(Object other, boolean result) {
        return result == (other instanceof Duration & spanOrder(this, other) == 0);
    }

    @Override @Pure @Reads({}) @Return @Modifies({}) public abstract int hashCode();
    @Override @Return @Modifies({}) @Ensure("worded") public abstract String toString();

    @Anew @Pure @Reads({}) @Return(when = "roomToAdd") @Modifies({}) @Ensure("added") @Ensure("present")
    abstract Duration plus(Duration other);

    @Anew @Pure @Reads({}) @Return(when = "roomToSubtract") @Modifies({}) @Ensure("subtracted") @Ensure("present")
    abstract Duration minus(Duration other);

    @Anew @Pure @Reads({}) @Return(when = "daysAfter") @Modifies({}) @Ensure("daysLater")
    abstract Duration plusDays(long n);
    @Predicate boolean daysAfter(long n) { return roomFor(n, 86_400); }
    @Predicate boolean daysLater(long n, Duration result) { return movedBy(n, 86_400, result); }

    @Anew @Pure @Reads({}) @Return(when = "hoursAfter") @Modifies({}) @Ensure("hoursLater")
    abstract Duration plusHours(long n);
    @Predicate boolean hoursAfter(long n) { return roomFor(n, 3_600); }
    @Predicate boolean hoursLater(long n, Duration result) { return movedBy(n, 3_600, result); }

    @Anew @Pure @Reads({}) @Return(when = "hoursAfter") @Modifies({}) @Ensure("hoursEarlier")
    abstract Duration minusHours(long n);
    @Predicate boolean hoursEarlier(long n, Duration result) { return movedBy(-n, 3_600, result); }

    @Anew @Pure @Reads({}) @Return(when = "minutesAfter") @Modifies({}) @Ensure("minutesLater")
    abstract Duration plusMinutes(long n);
    @Predicate boolean minutesAfter(long n) { return roomFor(n, 60); }
    @Predicate boolean minutesLater(long n, Duration result) { return movedBy(n, 60, result); }

    @Anew @Pure @Reads({}) @Return(when = "minutesAfter") @Modifies({}) @Ensure("minutesEarlier")
    abstract Duration minusMinutes(long n);
    @Predicate boolean minutesEarlier(long n, Duration result) { return movedBy(-n, 60, result); }

    @Anew @Pure @Reads({}) @Return(when = "roomAfter") @Modifies({}) @Ensure("secondsLater")
    abstract Duration plusSeconds(long n);

    @Anew @Pure @Reads({}) @Return(when = "roomBefore") @Modifies({}) @Ensure("secondsEarlier")
    abstract Duration minusSeconds(long n);

    @Anew @Pure @Reads({}) @Return(when = "millisAfter") @Modifies({}) @Ensure("millisLater")
    abstract Duration plusMillis(long n);

    @Anew @Pure @Reads({}) @Return(when = "millisBefore") @Modifies({}) @Ensure("millisEarlier")
    abstract Duration minusMillis(long n);

    @Anew @Pure @Reads({}) @Return(when = "nanosAfter") @Modifies({}) @Ensure("nanosLater")
    abstract Duration plusNanos(long n);

    @Anew @Pure @Reads({}) @Return(when = "negatable") @Modifies({}) @Ensure("opposite") abstract Duration negated();
    @Anew @Pure @Reads({}) @Return(when = "negatable") @Modifies({}) @Ensure("absolute") abstract Duration abs();
    @Predicate boolean negatable() { return secondsOf(this) != Long.MIN_VALUE; }
    @Predicate boolean opposite(Duration result) {
        return result != null & implies(negatable(), spansCarried(result, -secondsOf(this), -nanosOf(this)));
    }
    @Predicate boolean absolute(Duration result) {
        return secondsOf(this) < 0 ? opposite(result) : result == (Object) this;
    }

    @Anew @Pure @Reads({}) @Return(when = "multipliable") @Modifies({}) @Ensure("multiple") @Ensure("exactMultiple")
    abstract Duration multipliedBy(long factor);
    @Predicate boolean multipliable(long factor) {
        return isWithin(secondsOf(this), 1L << 31) & isWithin(factor, (1L << 31) + 1)
            | isWithin(secondsOf(this), 1L << 52) & isWithin(factor, 1_025);
    }
    @Predicate boolean multiple(long factor, Duration result) {
        return result != null & implies(secondsOf(this) >= 0 & factor > 0, spanOrder(result, this) >= 0)
            & implies(factor == 0, spans(result, 0, 0));
    }
    @Exact @Predicate boolean exactMultiple(long factor, Duration result) {
        long nanos = nanosOf(this) * factor;
        return implies(multipliable(factor),
            spans(result, secondsOf(this) * factor + floorDiv(nanos, BILLION), floorMod(nanos, BILLION)));
    }

    @Anew @Pure @Reads({}) @Return(when = "divisible") @Modifies({}) @Ensure("part")
    abstract Duration dividedBy(long divisor);
    @Predicate boolean divisible(long divisor) { return divisor > 0 | divisor < 0 & negatable(); }
    @Predicate boolean part(long divisor, Duration result) {
        return result != null & implies(secondsOf(this) >= 0 & divisor > 0,
            secondsOf(result) == secondsOf(this) / divisor & spanOrder(result, this) <= 0);
    }
}
