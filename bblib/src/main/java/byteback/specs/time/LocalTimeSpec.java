package byteback.specs.time;

import static byteback.annotations.Operator.implies;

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
import byteback.specs.Facts.UnlessExtended;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.chrono.Chronology;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;

@Attach(LocalTime.class)
@Constants({"MIDNIGHT", "NOON", "MIN", "MAX"})
abstract class LocalTimeSpec extends FieldModel {
    @Predicate static boolean isMIDNIGHT(Object constant) { return isAt(constant, 0, 0, 0); }
    @Predicate static boolean isNOON(Object constant) { return isAt(constant, 12, 0, 0); }
    @Predicate static boolean isMIN(Object constant) { return isAt(constant, 0, 0, 0); }
    @Predicate static boolean isMAX(Object constant) {
        return secondOfDayOf(constant) == 86_399 & nanosOf(constant) == BILLION - 1;
    }

    @Return @Modifies({}) @Ensure("present") static native LocalTime now();
    @Return(when = "given") @Modifies({}) @Ensure("present") static native LocalTime now(ZoneId zone);
    @Return(when = "system") @Modifies(value = {}, when = "ordinary") @Ensure("present")
    static native LocalTime now(Clock clock);

    @Anew @Pure @Reads({}) @Return(when = "valid") @Modifies({}) @Ensure("made")
    @Raise(exception = DateTimeException.class, when = "notValid")
    static native LocalTime of(int hour, int minute);
    @Predicate static boolean valid(int hour, int minute) { return isTime(hour, minute, 0); }
    @Predicate static boolean notValid(int hour, int minute) { return !isTime(hour, minute, 0); }
    @Predicate static boolean made(int hour, int minute, LocalTime result) { return made(hour, minute, 0, result); }

    @Anew @Pure @Reads({}) @Return(when = "valid") @Modifies({}) @Ensure("made")
    static native LocalTime of(int hour, int minute, int second);
    @Predicate static boolean valid(int hour, int minute, int second) { return isTime(hour, minute, second); }
    @Predicate static boolean made(int hour, int minute, int second, LocalTime result) {
        return result != null & implies(isTime(hour, minute, second), isAt(result, hour, minute, second));
    }

    @Anew @Pure @Reads({}) @Return(when = "valid") @Modifies({}) @Ensure("made")
    static native LocalTime ofSecondOfDay(long second);
    @Predicate static boolean valid(long second) { return 0 <= second & second < 86_400; }
    @Predicate static boolean made(long second, LocalTime result) {
        return result != null & implies(valid(second), isAt(result, 0, 0, (int) second));
    }

    @Modifies(value = {}, when = "string") @Ensure("present") @Ensure("refused")
    static native LocalTime parse(CharSequence text);

    @Pure @Reads({}) @Return @Ensure("hour") abstract int getHour();
    @Pure @Reads({}) @Return @Ensure("minute") abstract int getMinute();
    @Pure @Reads({}) @Return @Ensure("second") abstract int getSecond();
    @Pure @Reads({}) @Return @Ensure("nano") abstract int getNano();

    @Pure @Reads({}) @Return @Ensure("secondOfDay") abstract int toSecondOfDay();
    @Predicate boolean secondOfDay(int result) { return result == secondOfDayOf(this); }

    @Pure @Reads({}) @Return(when = "given") @Ensure("comparison") abstract int compareTo(LocalTime other);
    @Predicate boolean comparison(LocalTime other, int result) {
        return other == null | order(result, 0) == timeOrder(this, other);
    }

    @Pure @Reads({}) @Return(when = "given") @Ensure("earlier") abstract boolean isBefore(LocalTime other);
    @Predicate boolean earlier(LocalTime other, boolean result) {
        return other == null | result == timeOrder(this, other) < 0;
    }

    @Pure @Reads({}) @Return(when = "given") @Ensure("later") abstract boolean isAfter(LocalTime other);
    @Predicate boolean later(LocalTime other, boolean result) {
        return other == null | result == timeOrder(this, other) > 0;
    }

    @Override @Pure @Reads({}) @Return @Modifies({}) @Ensure("equality") public abstract boolean equals(Object other);
    @Predicate boolean equality(Object other, boolean result) {
        return result == (other instanceof LocalTime & sameTime(this, other));
    }

    @Override @Pure @Reads({}) @Return @Modifies({}) public abstract int hashCode();
    @Override @Return @Modifies({}) @Ensure("worded") public abstract String toString();

    @Predicate boolean turned(long seconds, LocalTime result) {
        return result != null & nanosOf(result) == nanosOf(this)
            & secondOfDayOf(result) == floorMod(secondOfDayOf(this) + seconds, 86_400);
    }

    @Anew @Pure @Reads({}) @Return @Modifies({}) @Ensure("hoursLater") abstract LocalTime plusHours(long n);
    @Predicate boolean hoursLater(long n, LocalTime result) { return turned(n % 24 * 3_600, result); }

    @Anew @Pure @Reads({}) @Return @Modifies({}) @Ensure("hoursEarlier") abstract LocalTime minusHours(long n);
    @Predicate boolean hoursEarlier(long n, LocalTime result) { return turned(n % 24 * -3_600, result); }

    @Anew @Pure @Reads({}) @Return @Modifies({}) @Ensure("minutesLater") abstract LocalTime plusMinutes(long n);
    @Predicate boolean minutesLater(long n, LocalTime result) { return turned(n % 1_440 * 60, result); }

    @Anew @Pure @Reads({}) @Return @Modifies({}) @Ensure("minutesEarlier") abstract LocalTime minusMinutes(long n);
    @Predicate boolean minutesEarlier(long n, LocalTime result) { return turned(n % 1_440 * -60, result); }

    @Anew @Pure @Reads({}) @Return @Modifies({}) @Ensure("secondsLater") abstract LocalTime plusSeconds(long n);
    @Predicate boolean secondsLater(long n, LocalTime result) { return turned(n % 86_400, result); }

    @Return(when = "duration") @Modifies(value = {}, when = "duration") @Ensure("moved")
    abstract LocalTime plus(TemporalAmount amount);

    @Return(when = "duration") @Modifies(value = {}, when = "duration") @Ensure("moved")
    abstract LocalTime minus(TemporalAmount amount);
    @Predicate static boolean duration(TemporalAmount amount) { return amount instanceof Duration; }
    @Predicate static boolean moved(TemporalAmount amount, LocalTime result) {
        return !duration(amount) | result != null;
    }

    @Return(when = "validHour") @Modifies({}) @Ensure("present") abstract LocalTime withHour(int hour);
    @Return(when = "validMinute") @Modifies({}) @Ensure("present") abstract LocalTime withMinute(int minute);
    @Return(when = "validMinute") @Modifies({}) @Ensure("present") abstract LocalTime withSecond(int second);
    @Return(when = "validNano") @Modifies({}) @Ensure("present") abstract LocalTime withNano(int nano);

    @Return(when = "clockUnit") @Modifies(value = {}, when = "clockUnit") @Ensure("truncated")
    abstract LocalTime truncatedTo(TemporalUnit unit);

    @UnlessExtended({Chronology.class, TemporalField.class})
    @Return(when = "forTimes") @Modifies({}) @Ensure("present") abstract String format(DateTimeFormatter formatter);

    @Modifies(value = {}, when = "string") @Ensure("present") @Ensure("refused")
    static native LocalTime parse(CharSequence text, DateTimeFormatter formatter);
}
