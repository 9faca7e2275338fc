package byteback.specs.time;

import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;
import static byteback.specs.Values.keepsContracts;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;

/** The fields of dates and times of day, in the ISO calendar. A date and time has both sets. */
abstract class CalendarModel extends SpanModel {
    static final int LAST_YEAR = 999_999_999;
    static final long FIRST_DAY = -365_243_219_162L;
    static final long LAST_DAY = 365_241_780_471L;
    /** {@link #SYSTEM_SECONDS} in years, rounded up. */
    static final int SYSTEM_YEARS = 100_000;

    @Pure @Reads({}) @Ensure("aYear") static native int yearOf(Object date);
    @Predicate static boolean aYear(Object date, int result) { return isYear(result); }

    @Pure @Reads({}) @Ensure("aMonth") static native int monthOf(Object date);
    @Predicate static boolean aMonth(Object date, int result) { return 1 <= result & result <= 12; }

    @Pure @Reads({}) @Ensure("aDay") static native int dayOf(Object date);
    @Predicate static boolean aDay(Object date, int result) { return 1 <= result & result <= daysInMonthOf(date); }

    /** The days since 1970. Its tie to the year and month is loose, since the exact one takes many divisions. */
    @Pure @Reads({}) @Ensure("inItsYear") static native long epochDayOf(Object date);
    @Predicate static boolean inItsYear(Object date, long result) {
        long estimate = 146_097L * (12L * (yearOf(date) - 1970) + monthOf(date) - 1) + 4_800L * dayOf(date);
        return FIRST_DAY <= result & result <= LAST_DAY & isWithin(4_800 * result - estimate, 4_800 * 5);
    }

    /** The whole seconds since midnight. {@link #nanosOf} has the rest. */
    @Pure @Reads({}) @Ensure("inADay") static native int secondOfDayOf(Object time);
    @Predicate static boolean inADay(Object time, int result) { return 0 <= result & result < 86_400; }

    // Whether a formatter can print every LocalDate, every LocalTime, and every LocalDateTime.
    @Pure @Reads({}) static native boolean printsDates(Object formatter);
    @Pure @Reads({}) static native boolean printsTimes(Object formatter);
    @Pure @Reads({}) static native boolean printsMoments(Object formatter);

    /** Whether it is one of the library's adjusters that move a date by at most a year. */
    @Pure @Reads({}) static native boolean adjustsNearby(Object adjuster);

    /** Whether it is one of those that stay in the month. */
    @Pure @Reads({}) static native boolean adjustsInMonth(Object adjuster);

    @Pure static boolean isYear(long year) { return -LAST_YEAR <= year & year <= LAST_YEAR; }
    @Pure static boolean isLeap(int year) { return year % 4 == 0 & (year % 100 != 0 | year % 400 == 0); }
    @Pure static int daysInMonthOf(Object date) { return daysIn(monthOf(date), isLeap(yearOf(date))); }
    @Pure static long monthsOf(Object date) { return 12L * yearOf(date) + monthOf(date) - 1; }
    @Pure static int numberOf(Enum<?> monthOrDay) { return monthOrDay.ordinal() + 1; }

    @Pure static int daysIn(int month, boolean isLeap) {
        return month == 2 ? isLeap ? 29 : 28 : month == 4 | month == 6 | month == 9 | month == 11 ? 30 : 31;
    }

    @Pure static boolean isDate(int year, int month, int day) {
        return isYear(year) & 1 <= month & month <= 12 & 1 <= day & day <= daysIn(month, isLeap(year));
    }

    @Pure static boolean isTime(int hour, int minute, int second) {
        return 0 <= hour & hour < 24 & 0 <= minute & minute < 60 & 0 <= second & second < 60;
    }

    @Pure static boolean isOn(Object date, int year, int month, int day) {
        return yearOf(date) == year & monthOf(date) == month & dayOf(date) == day;
    }

    @Pure static boolean isAt(Object time, int hour, int minute, int second) {
        return secondOfDayOf(time) == 3_600 * hour + 60 * minute + second & nanosOf(time) == 0;
    }

    @Pure static boolean sameDate(Object a, Object b) {
        return isOn(a, yearOf(b), monthOf(b), dayOf(b)) & epochDayOf(a) == epochDayOf(b);
    }

    @Pure static boolean sameTime(Object a, Object b) {
        return secondOfDayOf(a) == secondOfDayOf(b) & nanosOf(a) == nanosOf(b);
    }

    @Pure static int dateOrder(Object a, Object b) { return order(epochDayOf(a), epochDayOf(b)); }

    /** That days and fields give the same order. It is true of any two dates. */
    @Pure static boolean areInOrder(Object a, Object b) {
        return monthsOf(a) == monthsOf(b) ? epochDayOf(a) - epochDayOf(b) == dayOf(a) - dayOf(b)
            : dateOrder(a, b) == order(monthsOf(a), monthsOf(b));
    }

    @Pure static int timeOrder(Object a, Object b) {
        return secondOfDayOf(a) != secondOfDayOf(b) ? order(secondOfDayOf(a), secondOfDayOf(b))
            : order(nanosOf(a), nanosOf(b));
    }

    /** Whether both are of one class that has times of day. */
    @Pure static boolean haveTimes(Object a, Object b) {
        return a instanceof Instant & b instanceof Instant | a instanceof LocalTime & b instanceof LocalTime
            | a instanceof LocalDateTime & b instanceof LocalDateTime;
    }

    /** The second of an Instant, a LocalTime or a LocalDateTime, on the line of its class. */
    @Pure static long secondOn(Object time) {
        return time instanceof Instant ? secondsOf(time)
            : secondOfDayOf(time) + (time instanceof LocalTime ? 0 : 86_400 * epochDayOf(time));
    }

    @Pure static boolean isAtMostDays(Object unit) {
        return unit instanceof ChronoUnit & ((Enum<?>) unit).ordinal() <= ChronoUnit.DAYS.ordinal();
    }

    /** The months from one date to another, not counting one that is incomplete. */
    @Pure static long monthsBetween(Object start, Object end) {
        long months = monthsOf(end) - monthsOf(start);
        return months > 0 & dayOf(end) < dayOf(start) ? months - 1
            : months < 0 & dayOf(end) > dayOf(start) ? months + 1 : months;
    }

    @Predicate static boolean invalid(Throwable thrown) { return isVoid(thrown) | thrown instanceof DateTimeException; }

    @Predicate static boolean current(Object result) { return result != null & isWithin(yearOf(result), SYSTEM_YEARS); }
    @Predicate static boolean current(Object zone, Object result) { return current(result); }
    @Predicate static boolean system(Clock clock) { return clock != null & showsSystemTime(clock); }
    @Predicate static boolean ordinary(Clock clock) { return keepsContracts(clock); }
    @Predicate static boolean read(Clock clock, Object result) {
        return result != null & implies(system(clock), current(result));
    }
}
