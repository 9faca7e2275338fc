package byteback.specs.time;

import static byteback.annotations.Operator.implies;
import static byteback.specs.Values.keepsContracts;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Anew;
import byteback.specs.Facts.Constants;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;

@Attach(Instant.class)
@Constants({"EPOCH", "MIN", "MAX"})
abstract class InstantSpec extends ShiftModel {
    @Predicate static boolean isEPOCH(Object constant) { return spans(constant, 0, 0); }
    @Predicate static boolean isMIN(Object constant) { return spans(constant, FIRST_SECOND, 0); }
    @Predicate static boolean isMAX(Object constant) { return spans(constant, LAST_SECOND, BILLION - 1); }

    @Return @Modifies({}) @Ensure("current") static native Instant now();
    @Predicate static boolean current(Instant result) {
        return result != null & isWithin(secondsOf(result), SYSTEM_SECONDS);
    }

    @Return(when = "system") @Modifies(value = {}, when = "ordinary") @Ensure("read")
    static native Instant now(Clock clock);
    @Predicate static boolean system(Clock clock) { return clock != null & showsSystemTime(clock); }
    @Predicate static boolean ordinary(Clock clock) { return keepsContracts(clock); }
    @Predicate static boolean read(Clock clock, Instant result) {
        return implies(ordinary(clock), result != null) & implies(system(clock), current(result));
    }

    @Anew @Pure @Reads({}) @Return @Modifies({}) @Ensure("fromMillis") static native Instant ofEpochMilli(long millis);

    @Anew @Pure @Reads({}) @Return(when = "inRange") @Modifies({}) @Ensure("fromSeconds")
    @Raise(exception = DateTimeException.class, when = "outOfRange")
    static native Instant ofEpochSecond(long second);
    @Predicate static boolean inRange(long second) { return isInstant(second); }
    @Predicate static boolean outOfRange(long second) { return !isInstant(second); }
    @Predicate static boolean fromSeconds(long second, Instant result) {
        return result != null & implies(isInstant(second), spans(result, second, 0));
    }

    @Modifies(value = {}, when = "string") @Ensure("present") @Ensure("refused")
    static native Instant parse(CharSequence text);

    @Pure @Reads({}) @Return @Ensure("wholeSeconds") abstract long getEpochSecond();
    @Pure @Reads({}) @Return @Ensure("nanoPart") abstract int getNano();

    @Pure @Reads({}) @Return(when = "fitsMillis") @Ensure("inMillis") abstract long toEpochMilli();
    @Predicate boolean inMillis(long result) {
        return implies(fitsMillis(), result == secondsOf(this) * 1_000 + nanosOf(this) / 1_000_000);
    }

    @Pure @Reads({}) @Return(when = "given") @Ensure("comparison") abstract int compareTo(Instant other);

    @Pure @Reads({}) @Return(when = "given") @Ensure("earlier") abstract boolean isBefore(Instant other);
    @Predicate boolean earlier(Instant other, boolean result) {
        return result == spanOrder(this, other) < 0 | other == null;
    }

    @Pure @Reads({}) @Return(when = "given") @Ensure("later") abstract boolean isAfter(Instant other);
    @Predicate boolean later(Instant other, boolean result) {
        return result == spanOrder(this, other) > 0 | other == null;
    }

    @Override @Pure @Reads({}) @Return @Modifies({}) @Ensure("equality") public abstract boolean equals(Object other);
    @Predicate boolean equality(Object other, boolean result) {
        return result == (other instanceof Instant & spanOrder(this, other) == 0);
    }

    @Override @Pure @Reads({}) @Return @Modifies({}) public abstract int hashCode();
    @Override @Return @Modifies({}) @Ensure("worded") public abstract String toString();

    @Anew @Pure @Reads({}) @Return(when = "roomToAdd") @Modifies(value = {}, when = "duration") @Ensure("added")
    abstract Instant plus(TemporalAmount amount);

    @Anew @Pure @Reads({}) @Return(when = "roomToSubtract") @Modifies(value = {}, when = "duration")
    @Ensure("subtracted")
    abstract Instant minus(TemporalAmount amount);
    @Predicate static boolean duration(TemporalAmount amount) { return amount == null | amount instanceof Duration; }

    @Anew @Pure @Reads({}) @Return(when = "unitsAfter") @Modifies(value = {}, when = "standard") @Ensure("unitsLater")
    abstract Instant plus(long amount, TemporalUnit unit);

    @Anew @Pure @Reads({}) @Return(when = "unitsBefore") @Modifies(value = {}, when = "standard")
    @Ensure("unitsEarlier")
    abstract Instant minus(long amount, TemporalUnit unit);
    @Predicate static boolean standard(long amount, TemporalUnit unit) { return unit instanceof ChronoUnit; }
    @Predicate boolean unitsBefore(long amount, TemporalUnit unit) {
        return amount != Long.MIN_VALUE & unitsAfter(-amount, unit);
    }
    @Predicate boolean unitsAfter(long amount, TemporalUnit unit) {
        return unit == ChronoUnit.DAYS & roomFor(amount, 86_400) | unit == ChronoUnit.HOURS & roomFor(amount, 3_600)
            | unit == ChronoUnit.MINUTES & roomFor(amount, 60) | unit == ChronoUnit.SECONDS & admits(amount)
            | unit == ChronoUnit.MILLIS & millisAfter(amount);
    }
    @Predicate boolean unitsEarlier(long amount, TemporalUnit unit, Instant result) {
        return amount == Long.MIN_VALUE | unitsLater(-amount, unit, result);
    }
    @Predicate boolean unitsLater(long amount, TemporalUnit unit, Instant result) {
        return implies(unit == ChronoUnit.DAYS, movedBy(amount, 86_400, result))
            & implies(unit == ChronoUnit.HOURS, movedBy(amount, 3_600, result))
            & implies(unit == ChronoUnit.MINUTES, movedBy(amount, 60, result))
            & implies(unit == ChronoUnit.SECONDS, movedBy(amount, 1, result))
            & implies(unit == ChronoUnit.MILLIS, millisLater(amount, result));
    }

    @Anew @Pure @Reads({}) @Return(when = "roomAfter") @Modifies({}) @Ensure("secondsLater")
    abstract Instant plusSeconds(long n);

    @Anew @Pure @Reads({}) @Return(when = "roomBefore") @Modifies({}) @Ensure("secondsEarlier")
    abstract Instant minusSeconds(long n);

    @Anew @Pure @Reads({}) @Return(when = "millisAfter") @Modifies({}) @Ensure("millisLater")
    abstract Instant plusMillis(long n);

    @Anew @Pure @Reads({}) @Return(when = "millisBefore") @Modifies({}) @Ensure("millisEarlier")
    abstract Instant minusMillis(long n);

    @Anew @Pure @Reads({}) @Return(when = "nanosAfter") @Modifies({}) @Ensure("nanosLater")
    abstract Instant plusNanos(long n);

    @Return(when = "clockUnit") @Modifies(value = {}, when = "clockUnit") @Ensure("truncated")
    abstract Instant truncatedTo(TemporalUnit unit);
    @Predicate static boolean clockUnit(TemporalUnit unit) { return CalendarModel.isAtMostDays(unit); }
    @Predicate boolean truncated(TemporalUnit unit, Instant result) {
        // Java 8 rounds an instant before 1970 up.
        return implies(clockUnit(unit), result != null & isWithin(secondsOf(this) - secondsOf(result), 86_400)
            & implies(secondsOf(this) >= 0, spanOrder(result, this) <= 0));
    }

    @Return(when = "placeable") @Modifies({}) @Ensure("present") abstract ZonedDateTime atZone(ZoneId zone);
    @Return(when = "placeable") @Modifies({}) @Ensure("present") abstract OffsetDateTime atOffset(ZoneOffset offset);
    @Predicate boolean placeable(ZoneId zone) { return zone != null & isWithin(secondsOf(this), DATED_SECONDS); }
    @Predicate boolean placeable(ZoneOffset offset) {
        return offset != null & isWithin(secondsOf(this), DATED_SECONDS);
    }
}
