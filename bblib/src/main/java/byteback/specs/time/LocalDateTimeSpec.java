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
import byteback.specs.Facts.UnlessExtended;
import java.time.Clock;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.chrono.ChronoLocalDateTime;
import java.time.chrono.Chronology;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;

@Attach(LocalDateTime.class)
@Constants({"MIN", "MAX"})
abstract class LocalDateTimeSpec extends FieldModel {
    @Return @Modifies({}) @Ensure("current") static native LocalDateTime now();
    @Return(when = "given") @Modifies({}) @Ensure("current") static native LocalDateTime now(ZoneId zone);
    @Return(when = "system") @Modifies(value = {}, when = "ordinary") @Ensure("read")
    static native LocalDateTime now(Clock clock);

    @Anew @Pure @Reads({}) @Return(when = "given") @Modifies({}) @Ensure("joined")
    static native LocalDateTime of(LocalDate date, LocalTime time);
    @Predicate static boolean joined(LocalDate date, LocalTime time, LocalDateTime result) {
        return result != null & implies(given(date, time), sameDate(result, date) & sameTime(result, time));
    }

    @Anew @Pure @Reads({}) @Return(when = "valid") @Modifies({}) @Ensure("made")
    static native LocalDateTime of(int year, int month, int day, int hour, int minute);
    @Predicate static boolean valid(int year, int month, int day, int hour, int minute) {
        return valid(year, month, day, hour, minute, 0);
    }
    @Predicate static boolean made(int year, int month, int day, int hour, int minute, LocalDateTime result) {
        return made(year, month, day, hour, minute, 0, result);
    }

    @Anew @Pure @Reads({}) @Return(when = "valid") @Modifies({}) @Ensure("made")
    static native LocalDateTime of(int year, int month, int day, int hour, int minute, int second);
    @Predicate static boolean valid(int year, int month, int day, int hour, int minute, int second) {
        return isDate(year, month, day) & isTime(hour, minute, second);
    }
    @Predicate static boolean made(int year, int month, int day, int hour, int minute, int second,
        LocalDateTime result) {
        return result != null & implies(valid(year, month, day, hour, minute, second),
            isOn(result, year, month, day) & isAt(result, hour, minute, second));
    }

    @Return(when = "placeable") @Modifies({}) @Ensure("present")
    static native LocalDateTime ofInstant(Instant instant, ZoneId zone);
    @Predicate static boolean placeable(Instant instant, ZoneId zone) {
        return given(instant, zone) & isWithin(secondsOf(instant), DATED_SECONDS);
    }

    @Modifies(value = {}, when = "string") @Ensure("present") @Ensure("refused")
    static native LocalDateTime parse(CharSequence text);

    @Pure @Reads({}) @Return @Ensure("year") abstract int getYear();
    @Pure @Reads({}) @Return @Ensure("monthValue") abstract int getMonthValue();
    @Pure @Reads({}) @Return @Ensure("month") abstract Month getMonth();
    @Pure @Reads({}) @Return @Ensure("dayOfMonth") abstract int getDayOfMonth();
    @Pure @Reads({}) @Return @Ensure("dayOfYear") abstract int getDayOfYear();
    @Pure @Reads({}) @Return @Ensure("dayOfWeek") abstract DayOfWeek getDayOfWeek();
    @Pure @Reads({}) @Return @Ensure("hour") abstract int getHour();
    @Pure @Reads({}) @Return @Ensure("minute") abstract int getMinute();
    @Pure @Reads({}) @Return @Ensure("second") abstract int getSecond();
    @Pure @Reads({}) @Return @Ensure("nano") abstract int getNano();
    @Pure @Reads({}) @Return @Ensure("itsDate") abstract LocalDate toLocalDate();
    @Pure @Reads({}) @Return @Ensure("itsTime") abstract LocalTime toLocalTime();

    @Predicate static boolean iso(ChronoLocalDateTime<?> other) { return other instanceof LocalDateTime; }
    @Pure static int momentOrder(Object a, Object b) {
        return dateOrder(a, b) != 0 ? dateOrder(a, b) : timeOrder(a, b);
    }

    @Pure @Reads({}) @Return(when = "iso") @Modifies(value = {}, when = "iso") @Ensure("comparison")
    abstract int compareTo(ChronoLocalDateTime<?> other);
    @Predicate boolean comparison(ChronoLocalDateTime<?> other, int result) {
        return implies(iso(other), order(result, 0) == momentOrder(this, other) & areInOrder(this, other));
    }

    @Pure @Reads({}) @Return(when = "iso") @Modifies(value = {}, when = "iso") @Ensure("earlier")
    abstract boolean isBefore(ChronoLocalDateTime<?> other);
    @Predicate boolean earlier(ChronoLocalDateTime<?> other, boolean result) {
        return implies(iso(other), result == momentOrder(this, other) < 0 & areInOrder(this, other));
    }

    @Pure @Reads({}) @Return(when = "iso") @Modifies(value = {}, when = "iso") @Ensure("later")
    abstract boolean isAfter(ChronoLocalDateTime<?> other);
    @Predicate boolean later(ChronoLocalDateTime<?> other, boolean result) {
        return implies(iso(other), result == momentOrder(this, other) > 0 & areInOrder(this, other));
    }

    @Pure @Reads({}) @Return(when = "iso") @Modifies(value = {}, when = "iso") @Ensure("simultaneous")
    abstract boolean isEqual(ChronoLocalDateTime<?> other);
    @Predicate boolean simultaneous(ChronoLocalDateTime<?> other, boolean result) {
        return !iso(other) | equality(other, result);
    }

    @Override @Pure @Reads({}) @Return @Modifies({}) @Ensure("equality") public abstract boolean equals(Object other);
    @Predicate boolean equality(Object other, boolean result) {
        return other instanceof LocalDateTime ? result == (momentOrder(this, other) == 0) & areInOrder(this, other)
            : !result;
    }

    @Override @Pure @Reads({}) @Return @Modifies({}) public abstract int hashCode();
    @Override @Return @Modifies({}) @Ensure("worded") public abstract String toString();

    @Anew @Pure @Reads({}) @Return(when = "daysAfter") @Modifies({}) @Ensure("daysLater")
    abstract LocalDateTime plusDays(long n);

    @Anew @Pure @Reads({}) @Return(when = "daysBefore") @Modifies({}) @Ensure("daysEarlier")
    abstract LocalDateTime minusDays(long n);

    @Anew @Pure @Reads({}) @Return(when = "weeksAfter") @Modifies({}) @Ensure("weeksLater")
    abstract LocalDateTime plusWeeks(long n);

    @Anew @Pure @Reads({}) @Return(when = "monthsAfter") @Modifies({}) @Ensure("monthsLater")
    abstract LocalDateTime plusMonths(long n);

    @Anew @Pure @Reads({}) @Return(when = "monthsBefore") @Modifies({}) @Ensure("monthsEarlier")
    abstract LocalDateTime minusMonths(long n);

    @Anew @Pure @Reads({}) @Return(when = "yearsAfter") @Modifies({}) @Ensure("yearsLater")
    abstract LocalDateTime plusYears(long n);

    @Predicate boolean roomFor(long amount, long unit) {
        long second = secondOn(this) + amount * unit;
        return isWithin(amount, ROOM / unit) & 86_400 * FIRST_DAY < second & second < 86_400 * LAST_DAY;
    }
    @Predicate boolean movedBy(long amount, long unit, LocalDateTime result) {
        return result != null & implies(roomFor(amount, unit), secondOn(result) == secondOn(this) + amount * unit
            & nanosOf(result) == nanosOf(this) & areInOrder(result, this));
    }

    @Anew @Pure @Reads({}) @Return(when = "hoursAfter") @Modifies({}) @Ensure("hoursLater")
    abstract LocalDateTime plusHours(long n);
    @Predicate boolean hoursAfter(long n) { return roomFor(n, 3_600); }
    @Predicate boolean hoursLater(long n, LocalDateTime result) { return movedBy(n, 3_600, result); }

    @Anew @Pure @Reads({}) @Return(when = "hoursBefore") @Modifies({}) @Ensure("hoursEarlier")
    abstract LocalDateTime minusHours(long n);
    @Predicate boolean hoursBefore(long n) { return roomFor(-n, 3_600); }
    @Predicate boolean hoursEarlier(long n, LocalDateTime result) { return movedBy(-n, 3_600, result); }

    @Anew @Pure @Reads({}) @Return(when = "minutesAfter") @Modifies({}) @Ensure("minutesLater")
    abstract LocalDateTime plusMinutes(long n);
    @Predicate boolean minutesAfter(long n) { return roomFor(n, 60); }
    @Predicate boolean minutesLater(long n, LocalDateTime result) { return movedBy(n, 60, result); }

    @Anew @Pure @Reads({}) @Return(when = "minutesBefore") @Modifies({}) @Ensure("minutesEarlier")
    abstract LocalDateTime minusMinutes(long n);
    @Predicate boolean minutesBefore(long n) { return roomFor(-n, 60); }
    @Predicate boolean minutesEarlier(long n, LocalDateTime result) { return movedBy(-n, 60, result); }

    @Anew @Pure @Reads({}) @Return(when = "secondsAfter") @Modifies({}) @Ensure("secondsLater")
    abstract LocalDateTime plusSeconds(long n);
    @Predicate boolean secondsAfter(long n) { return roomFor(n, 1); }
    @Predicate boolean secondsLater(long n, LocalDateTime result) { return movedBy(n, 1, result); }

    @Anew @Pure @Reads({}) @Return(when = "roomToAdd") @Modifies(value = {}, when = "duration") @Ensure("added")
    abstract LocalDateTime plus(TemporalAmount amount);
    @Predicate static boolean duration(TemporalAmount amount) { return amount instanceof Duration; }
    @Predicate boolean roomToAdd(TemporalAmount amount) { return duration(amount) & roomFor(secondsOf(amount), 1); }
    @Predicate boolean added(TemporalAmount amount, LocalDateTime result) {
        return implies(roomToAdd(amount), isMoved(secondsOf(amount), nanosOf(amount), result));
    }

    @Anew @Pure @Reads({}) @Return(when = "roomToSubtract") @Modifies(value = {}, when = "duration")
    @Ensure("subtracted")
    abstract LocalDateTime minus(TemporalAmount amount);
    @Predicate boolean roomToSubtract(TemporalAmount amount) {
        return duration(amount) & roomFor(-secondsOf(amount), 1);
    }
    @Predicate boolean subtracted(TemporalAmount amount, LocalDateTime result) {
        return implies(roomToSubtract(amount), isMoved(-secondsOf(amount), -nanosOf(amount), result));
    }
    @Predicate boolean isMoved(long seconds, int nanos, LocalDateTime result) {
        int sum = nanosOf(this) + nanos;
        int carry = sum < 0 ? -1 : sum < BILLION ? 0 : 1;
        return result != null & secondOn(result) == secondOn(this) + seconds + carry
            & nanosOf(result) == sum - carry * BILLION & areInOrder(result, this);
    }

    @Anew @Pure @Reads({}) @Return(when = "inMonth") @Modifies({}) @Ensure("onDay")
    abstract LocalDateTime withDayOfMonth(int day);

    @Return(when = "validHour") @Modifies({}) @Ensure("onSameDate") abstract LocalDateTime withHour(int hour);
    @Return(when = "validMinute") @Modifies({}) @Ensure("onSameDate") abstract LocalDateTime withMinute(int minute);
    @Return(when = "validMinute") @Modifies({}) @Ensure("onSameDate") abstract LocalDateTime withSecond(int second);
    @Return(when = "validNano") @Modifies({}) @Ensure("onSameDate") abstract LocalDateTime withNano(int nano);

    @Return(when = "clockUnit") @Modifies(value = {}, when = "clockUnit") @Ensure("truncated")
    abstract LocalDateTime truncatedTo(TemporalUnit unit);

    @Return(when = "placeable") @Modifies({}) @Ensure("present") abstract ZonedDateTime atZone(ZoneId zone);
    @Predicate boolean placeable(ZoneId zone) { return zone != null & isWithin(yearOf(this), LAST_YEAR); }

    @Return(when = "adjustable") @Modifies(value = {}, when = "known") @Ensure("adjusted")
    abstract LocalDateTime with(TemporalAdjuster adjuster);

    @UnlessExtended({Chronology.class, TemporalField.class})
    @Return(when = "forMoments") @Modifies({}) @Ensure("present") abstract String format(DateTimeFormatter formatter);

    @Modifies(value = {}, when = "string") @Ensure("present") @Ensure("refused")
    static native LocalDateTime parse(CharSequence text, DateTimeFormatter formatter);
}
