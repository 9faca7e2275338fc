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
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.chrono.ChronoLocalDate;
import java.time.chrono.Chronology;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;

@Attach(LocalDate.class)
@Constants({"EPOCH", "MIN", "MAX"})
abstract class LocalDateSpec extends FieldModel {
    @Predicate static boolean isEPOCH(Object constant) {
        return isOn(constant, 1970, 1, 1) & epochDayOf(constant) == 0;
    }
    @Predicate static boolean isMIN(Object constant) {
        return isOn(constant, -LAST_YEAR, 1, 1) & epochDayOf(constant) == FIRST_DAY;
    }
    @Predicate static boolean isMAX(Object constant) {
        return isOn(constant, LAST_YEAR, 12, 31) & epochDayOf(constant) == LAST_DAY;
    }

    @Return @Modifies({}) @Ensure("current") static native LocalDate now();
    @Return(when = "given") @Modifies({}) @Ensure("current") static native LocalDate now(ZoneId zone);
    @Return(when = "system") @Modifies(value = {}, when = "ordinary") @Ensure("read")
    static native LocalDate now(Clock clock);

    @Anew @Pure @Reads({}) @Return(when = "valid") @Modifies({}) @Ensure("made")
    @Raise(exception = DateTimeException.class, when = "notValid")
    static native LocalDate of(int year, int month, int day);
    @Predicate static boolean valid(int year, int month, int day) { return isDate(year, month, day); }
    @Predicate static boolean notValid(int year, int month, int day) { return !isDate(year, month, day); }
    @Predicate static boolean made(int year, int month, int day, LocalDate result) {
        return result != null & implies(isDate(year, month, day), isOn(result, year, month, day));
    }

    @Anew @Pure @Reads({}) @Return(when = "valid") @Modifies({}) @Ensure("made")
    static native LocalDate of(int year, Month month, int day);
    @Predicate static boolean valid(int year, Month month, int day) {
        return month != null & isDate(year, numberOf(month), day);
    }
    @Predicate static boolean made(int year, Month month, int day, LocalDate result) {
        return month == null | made(year, numberOf(month), day, result);
    }

    @Anew @Pure @Reads({}) @Return(when = "valid") @Modifies({}) @Ensure("made")
    static native LocalDate ofEpochDay(long day);
    @Predicate static boolean valid(long day) { return FIRST_DAY <= day & day <= LAST_DAY; }
    @Predicate static boolean made(long day, LocalDate result) {
        return result != null & implies(valid(day), epochDayOf(result) == day);
    }

    @Modifies(value = {}, when = "string") @Ensure("present") @Ensure("refused")
    static native LocalDate parse(CharSequence text);

    @Pure @Reads({}) @Return @Ensure("year") abstract int getYear();
    @Pure @Reads({}) @Return @Ensure("monthValue") abstract int getMonthValue();
    @Pure @Reads({}) @Return @Ensure("month") abstract Month getMonth();
    @Pure @Reads({}) @Return @Ensure("dayOfMonth") abstract int getDayOfMonth();
    @Pure @Reads({}) @Return @Ensure("dayOfYear") abstract int getDayOfYear();
    @Pure @Reads({}) @Return @Ensure("dayOfWeek") abstract DayOfWeek getDayOfWeek();
    @Pure @Reads({}) @Return @Ensure("monthLength") abstract int lengthOfMonth();
    @Pure @Reads({}) @Return @Ensure("yearLength") abstract int lengthOfYear();
    @Pure @Reads({}) @Return @Ensure("leap") abstract boolean isLeapYear();

    @Pure @Reads({}) @Return @Ensure("epochDay") abstract long toEpochDay();
    @Predicate boolean epochDay(long result) { return result == epochDayOf(this); }

    @Predicate static boolean iso(ChronoLocalDate other) { return other instanceof LocalDate; }

    @Pure @Reads({}) @Return(when = "iso") @Modifies(value = {}, when = "iso") @Ensure("comparison")
    abstract int compareTo(ChronoLocalDate other);
    @Predicate boolean comparison(ChronoLocalDate other, int result) {
        return implies(iso(other), order(result, 0) == dateOrder(this, other) & areInOrder(this, other));
    }

    @Pure @Reads({}) @Return(when = "iso") @Modifies(value = {}, when = "iso") @Ensure("earlier")
    abstract boolean isBefore(ChronoLocalDate other);
    @Predicate boolean earlier(ChronoLocalDate other, boolean result) {
        return implies(iso(other), result == dateOrder(this, other) < 0 & areInOrder(this, other));
    }

    @Pure @Reads({}) @Return(when = "iso") @Modifies(value = {}, when = "iso") @Ensure("later")
    abstract boolean isAfter(ChronoLocalDate other);
    @Predicate boolean later(ChronoLocalDate other, boolean result) {
        return implies(iso(other), result == dateOrder(this, other) > 0 & areInOrder(this, other));
    }

    @Pure @Reads({}) @Return(when = "iso") @Modifies(value = {}, when = "iso") @Ensure("simultaneous")
    abstract boolean isEqual(ChronoLocalDate other);
    @Predicate boolean simultaneous(ChronoLocalDate other, boolean result) {
        return !iso(other) | equality(other, result);
    }

    @Override @Pure @Reads({}) @Return @Modifies({}) @Ensure("equality") public abstract boolean equals(Object other);
    @Predicate boolean equality(Object other, boolean result) {
        return other instanceof LocalDate ? result == (dateOrder(this, other) == 0) & areInOrder(this, other) : !result;
    }

    @Override @Pure @Reads({}) @Return @Modifies({}) public abstract int hashCode();
    @Override @Return @Modifies({}) @Ensure("worded") public abstract String toString();

    @Anew @Pure @Reads({}) @Return(when = "daysAfter") @Modifies({}) @Ensure("daysLater")
    abstract LocalDate plusDays(long n);

    @Anew @Pure @Reads({}) @Return(when = "daysBefore") @Modifies({}) @Ensure("daysEarlier")
    abstract LocalDate minusDays(long n);

    @Anew @Pure @Reads({}) @Return(when = "weeksAfter") @Modifies({}) @Ensure("weeksLater")
    abstract LocalDate plusWeeks(long n);

    @Anew @Pure @Reads({}) @Return(when = "weeksBefore") @Modifies({}) @Ensure("weeksEarlier")
    abstract LocalDate minusWeeks(long n);

    @Anew @Pure @Reads({}) @Return(when = "monthsAfter") @Modifies({}) @Ensure("monthsLater")
    abstract LocalDate plusMonths(long n);

    @Anew @Pure @Reads({}) @Return(when = "monthsBefore") @Modifies({}) @Ensure("monthsEarlier")
    abstract LocalDate minusMonths(long n);

    @Anew @Pure @Reads({}) @Return(when = "yearsAfter") @Modifies({}) @Ensure("yearsLater")
    abstract LocalDate plusYears(long n);

    @Anew @Pure @Reads({}) @Return(when = "yearsBefore") @Modifies({}) @Ensure("yearsEarlier")
    abstract LocalDate minusYears(long n);

    @Anew @Pure @Reads({}) @Return(when = "inMonth") @Modifies({}) @Ensure("onDay")
    @Raise(exception = DateTimeException.class, when = "outsideMonth")
    abstract LocalDate withDayOfMonth(int day);

    @Anew @Pure @Reads({}) @Return(when = "validMonth") @Modifies({}) @Ensure("inOtherMonth")
    abstract LocalDate withMonth(int month);

    @Anew @Pure @Reads({}) @Return(when = "validYear") @Modifies({}) @Ensure("inOtherYear")
    abstract LocalDate withYear(int year);

    @Anew @Pure @Reads({}) @Return(when = "inYear") @Modifies({}) @Ensure("inSameYear")
    abstract LocalDate withDayOfYear(int day);
    @Predicate boolean inYear(int day) { return 1 <= day & day <= (isLeap(yearOf(this)) ? 366 : 365); }
    @Predicate boolean inSameYear(int day, LocalDate result) {
        return result != null & yearOf(result) == yearOf(this) & implies(day == 1, isOn(result, yearOf(this), 1, 1));
    }

    @Anew @Pure @Reads({}) @Return @Modifies({}) @Ensure("atMidnight") abstract LocalDateTime atStartOfDay();
    @Predicate boolean atMidnight(LocalDateTime result) { return itsDate(result) & isAt(result, 0, 0, 0); }

    @Anew @Pure @Reads({}) @Return(when = "valid") @Modifies({}) @Ensure("timed")
    abstract LocalDateTime atTime(int hour, int minute);
    @Predicate static boolean valid(int hour, int minute) { return isTime(hour, minute, 0); }
    @Predicate boolean timed(int hour, int minute, LocalDateTime result) {
        return itsDate(result) & implies(isTime(hour, minute, 0), isAt(result, hour, minute, 0));
    }

    @Anew @Pure @Reads({}) @Return(when = "given") @Modifies({}) @Ensure("timed")
    abstract LocalDateTime atTime(LocalTime time);
    @Predicate boolean timed(LocalTime time, LocalDateTime result) {
        return itsDate(result) & implies(time != null, sameTime(result, time));
    }

    @Return(when = "placeable") @Modifies({}) @Ensure("present") abstract ZonedDateTime atStartOfDay(ZoneId zone);
    @Predicate boolean placeable(ZoneId zone) {
        return zone instanceof ZoneOffset | zone != null & isWithin(yearOf(this), LAST_YEAR);
    }

    @Return(when = "iso") @Modifies(value = {}, when = "iso") @Ensure("period")
    abstract Period until(ChronoLocalDate end);
    @Predicate boolean period(ChronoLocalDate end, Period result) {
        return result != null & implies(iso(end), result.getYears() == monthsBetween(this, end) / 12
            & areInOrder(this, end));
    }

    @Return(when = "inDays") @Modifies(value = {}, when = "inDays") @Ensure("days")
    abstract long until(Temporal end, TemporalUnit unit);
    @Predicate static boolean inDays(Temporal end, TemporalUnit unit) {
        return end instanceof LocalDate & unit == ChronoUnit.DAYS;
    }
    @Predicate boolean days(Temporal end, TemporalUnit unit, long result) {
        return implies(inDays(end, unit), result == epochDayOf(end) - epochDayOf(this));
    }

    @Return(when = "adjustable") @Modifies(value = {}, when = "known") @Ensure("adjusted")
    abstract LocalDate with(TemporalAdjuster adjuster);

    @UnlessExtended({Chronology.class, TemporalField.class})
    @Return(when = "forDates") @Modifies({}) @Ensure("present") abstract String format(DateTimeFormatter formatter);

    @Modifies(value = {}, when = "string") @Ensure("present") @Ensure("refused")
    static native LocalDate parse(CharSequence text, DateTimeFormatter formatter);
}
