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
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAdjusters;

/** The coarser parts of the calendar. */
final class CalendarSpecs {
    private CalendarSpecs() {}

    @Attach(YearMonth.class)
    abstract static class YearMonthSpec extends FieldModel {
        @Return @Modifies({}) @Ensure("current") static native YearMonth now();

        @Anew @Pure @Reads({}) @Return(when = "valid") @Modifies({}) @Ensure("made")
        static native YearMonth of(int year, int month);
        @Predicate static boolean valid(int year, int month) { return isYear(year) & validMonth(month); }
        @Predicate static boolean made(int year, int month, YearMonth result) {
            return result != null & implies(valid(year, month), yearOf(result) == year & monthOf(result) == month);
        }

        @Anew @Pure @Reads({}) @Return(when = "dated") @Modifies(value = {}, when = "dated") @Ensure("taken")
        static native YearMonth from(TemporalAccessor date);
        @Predicate static boolean dated(TemporalAccessor date) {
            return date instanceof LocalDate | date instanceof LocalDateTime;
        }
        @Predicate static boolean taken(TemporalAccessor date, YearMonth result) {
            return result != null & implies(dated(date), monthsOf(result) == monthsOf(date));
        }

        @Pure @Reads({}) @Return @Ensure("year") abstract int getYear();
        @Pure @Reads({}) @Return @Ensure("monthValue") abstract int getMonthValue();
        @Pure @Reads({}) @Return @Ensure("month") abstract Month getMonth();
        @Pure @Reads({}) @Return @Ensure("monthLength") abstract int lengthOfMonth();
        @Pure @Reads({}) @Return @Ensure("leap") abstract boolean isLeapYear();

        @Anew @Pure @Reads({}) @Return(when = "inMonth") @Modifies({}) @Ensure("onDay")
        abstract LocalDate atDay(int day);

        @Anew @Pure @Reads({}) @Return @Modifies({}) @Ensure("onLastDay") abstract LocalDate atEndOfMonth();
        @Predicate boolean onLastDay(LocalDate result) { return onDay(daysInMonthOf(this), result); }

        @Anew @Pure @Reads({}) @Return(when = "monthsAfter") @Modifies({}) @Ensure("monthsLater")
        abstract YearMonth plusMonths(long n);

        @Anew @Pure @Reads({}) @Return(when = "monthsBefore") @Modifies({}) @Ensure("monthsEarlier")
        abstract YearMonth minusMonths(long n);

        @Anew @Pure @Reads({}) @Return(when = "yearsAfter") @Modifies({}) @Ensure("yearsLater")
        abstract YearMonth plusYears(long n);

        @Pure @Reads({}) @Return(when = "given") @Ensure("comparison") abstract int compareTo(YearMonth other);
        @Predicate boolean comparison(YearMonth other, int result) {
            return other == null | order(result, 0) == order(monthsOf(this), monthsOf(other));
        }

        @Pure @Reads({}) @Return(when = "given") @Ensure("earlier") abstract boolean isBefore(YearMonth other);
        @Predicate boolean earlier(YearMonth other, boolean result) {
            return other == null | result == monthsOf(this) < monthsOf(other);
        }

        @Pure @Reads({}) @Return(when = "given") @Ensure("later") abstract boolean isAfter(YearMonth other);
        @Predicate boolean later(YearMonth other, boolean result) {
            return other == null | result == monthsOf(this) > monthsOf(other);
        }

        @Override @Pure @Reads({}) @Return @Modifies({}) @Ensure("equality")
        public abstract boolean equals(Object other);
        @Predicate boolean equality(Object other, boolean result) {
            return result == (other instanceof YearMonth & monthsOf(this) == monthsOf(other));
        }

        @Override @Pure @Reads({}) @Return @Modifies({}) public abstract int hashCode();
        @Override @Return @Modifies({}) @Ensure("worded") public abstract String toString();
    }

    @Attach(Year.class)
    abstract static class YearSpec {
        @Pure @Reads({}) @Return @Ensure("leap") static native boolean isLeap(long year);
        @Predicate static boolean leap(long year, boolean result) {
            return result == (year % 4 == 0 & (year % 100 != 0 | year % 400 == 0));
        }
    }

    abstract static class CycleModel extends CalendarModel {
        @Predicate boolean number(int result) { return result == numberOf((Enum<?>) (Object) this); }

        @Predicate boolean turned(long steps, int length, Enum<?> result) {
            return result != null & result.ordinal() == floorMod(((Enum<?>) (Object) this).ordinal() + steps, length);
        }

        @Pure static boolean isNumbered(Enum<?> constant, int number, int length) {
            return constant != null & implies(1 <= number & number <= length, numberOf(constant) == number);
        }
    }

    @Attach(DayOfWeek.class)
    abstract static class DayOfWeekSpec extends CycleModel {
        @Pure @Reads({}) @Return @Ensure("number") @Ensure("inWeek") abstract int getValue();
        @Predicate static boolean inWeek(int result) { return 1 <= result & result <= 7; }

        @Pure @Reads({}) @Return(when = "inWeek") @Ensure("numbered") static native DayOfWeek of(int number);
        @Predicate static boolean numbered(int number, DayOfWeek result) { return isNumbered(result, number, 7); }

        @Pure @Reads({}) @Return @Ensure("later") abstract DayOfWeek plus(long days);
        @Predicate boolean later(long days, DayOfWeek result) { return turned(days % 7, 7, result); }

        @Pure @Reads({}) @Return @Ensure("earlier") abstract DayOfWeek minus(long days);
        @Predicate boolean earlier(long days, DayOfWeek result) { return turned(-(days % 7), 7, result); }
    }

    @Attach(Month.class)
    abstract static class MonthSpec extends CycleModel {
        @Pure @Reads({}) @Return @Ensure("number") @Ensure("inYear") abstract int getValue();
        @Predicate static boolean inYear(int result) { return 1 <= result & result <= 12; }

        @Pure @Reads({}) @Return(when = "inYear") @Ensure("numbered") static native Month of(int number);
        @Predicate static boolean numbered(int number, Month result) { return isNumbered(result, number, 12); }

        @Pure @Reads({}) @Return @Ensure("later") abstract Month plus(long months);
        @Predicate boolean later(long months, Month result) { return turned(months % 12, 12, result); }

        @Pure @Reads({}) @Return @Ensure("earlier") abstract Month minus(long months);
        @Predicate boolean earlier(long months, Month result) { return turned(-(months % 12), 12, result); }

        @Pure @Reads({}) @Return @Ensure("days") abstract int length(boolean isLeap);
        @Predicate boolean days(boolean isLeap, int result) {
            return result == daysIn(numberOf((Enum<?>) (Object) this), isLeap);
        }
    }

    @Attach(Period.class)
    @Constants("ZERO")
    abstract static class PeriodSpec extends CalendarModel {
        @Anew @Pure @Reads({}) @Return(when = "given") @Modifies({}) @Ensure("distance")
        static native Period between(LocalDate start, LocalDate end);
        @Predicate static boolean distance(LocalDate start, LocalDate end, Period result) {
            return result != null & implies(given(start, end), result.getYears() == monthsBetween(start, end) / 12
                & result.getMonths() == monthsBetween(start, end) % 12 & isWithin(result.getDays(), 31)
                & implies(dateOrder(start, end) <= 0, result.getDays() >= 0) & areInOrder(start, end));
        }

        @Return @Modifies({}) @Ensure("present") static native Period ofDays(int days);
        @Return @Modifies({}) @Ensure("present") static native Period ofMonths(int months);
        @Return @Modifies({}) @Ensure("present") static native Period ofYears(int years);
        @Pure @Reads({}) @Return abstract int getYears();
        @Pure @Reads({}) @Return abstract int getMonths();
        @Pure @Reads({}) @Return abstract int getDays();
        @Pure @Reads({}) @Return abstract long toTotalMonths();
        @Pure @Reads({}) @Return abstract boolean isNegative();
        @Pure @Reads({}) @Return abstract boolean isZero();
    }

    @Attach(TemporalAdjusters.class)
    abstract static class AdjustersSpec extends CalendarModel {
        @Return @Modifies({}) @Ensure("inMonth") static native TemporalAdjuster firstDayOfMonth();
        @Return @Modifies({}) @Ensure("inMonth") static native TemporalAdjuster lastDayOfMonth();
        @Predicate static boolean inMonth(TemporalAdjuster result) { return nearby(result) & adjustsInMonth(result); }

        @Return @Modifies({}) @Ensure("nearby") static native TemporalAdjuster firstDayOfNextMonth();
        @Return @Modifies({}) @Ensure("nearby") static native TemporalAdjuster firstDayOfYear();
        @Return @Modifies({}) @Ensure("nearby") static native TemporalAdjuster lastDayOfYear();
        @Predicate static boolean nearby(TemporalAdjuster result) { return result != null & adjustsNearby(result); }

        @Return(when = "given") @Modifies({}) @Ensure("nearby") static native TemporalAdjuster next(DayOfWeek day);
        @Return(when = "given") @Modifies({}) @Ensure("nearby")
        static native TemporalAdjuster nextOrSame(DayOfWeek day);
        @Return(when = "given") @Modifies({}) @Ensure("nearby") static native TemporalAdjuster previous(DayOfWeek day);
        @Return(when = "given") @Modifies({}) @Ensure("nearby")
        static native TemporalAdjuster previousOrSame(DayOfWeek day);
        @Predicate static boolean nearby(DayOfWeek day, TemporalAdjuster result) { return nearby(result); }
    }

    @Attach(ChronoUnit.class)
    abstract static class ChronoUnitSpec extends CalendarModel {
        @Pure @Reads({}) @Return(when = "measurable") @Modifies(value = {}, when = "alike") @Ensure("distance")
        abstract long between(Temporal start, Temporal end);

        @Predicate static boolean dates(Temporal start, Temporal end) {
            return start instanceof LocalDate & end instanceof LocalDate;
        }
        @Predicate static boolean alike(Temporal start, Temporal end) {
            return dates(start, end) | haveTimes(start, end);
        }
        @Predicate boolean is(ChronoUnit unit) { return (Object) this == unit; }

        @Predicate boolean measurable(Temporal start, Temporal end) {
            boolean isNear = isWithin(secondOn(end) - secondOn(start), Long.MAX_VALUE / 1_000 - 1)
                & isWithin(secondOn(start), Long.MAX_VALUE / 1_000) & isWithin(secondOn(end), Long.MAX_VALUE / 1_000);
            return dates(start, end)
                    & (is(ChronoUnit.DAYS) | is(ChronoUnit.WEEKS) | is(ChronoUnit.MONTHS) | is(ChronoUnit.YEARS))
                | haveTimes(start, end) & (is(ChronoUnit.SECONDS) | is(ChronoUnit.MINUTES) | is(ChronoUnit.HOURS)
                    | is(ChronoUnit.DAYS) & !(start instanceof LocalTime)
                    | is(ChronoUnit.MILLIS) & isNear & !(start instanceof LocalDateTime));
        }

        @Predicate boolean distance(Temporal start, Temporal end, long result) {
            long days = epochDayOf(end) - epochDayOf(start);
            long months = monthsBetween(start, end);
            long apart = secondOn(end) - secondOn(start);
            long seconds = apart > 0 & nanosOf(end) < nanosOf(start) ? apart - 1
                : apart < 0 & nanosOf(end) > nanosOf(start) ? apart + 1 : apart;
            return implies(measurable(start, end), dates(start, end)
                ? areInOrder(start, end) & result == (is(ChronoUnit.DAYS) ? days : is(ChronoUnit.WEEKS) ? days / 7
                    : is(ChronoUnit.MONTHS) ? months : months / 12)
                : is(ChronoUnit.MILLIS) ? isWithin(result - 1_000 * apart, 1_001)
                    & implies(apart == 0, nanosOf(end) >= nanosOf(start) ? result >= 0 : result <= 0)
                : result == (is(ChronoUnit.SECONDS) ? seconds : is(ChronoUnit.MINUTES) ? seconds / 60
                    : is(ChronoUnit.HOURS) ? seconds / 3_600 : seconds / 86_400));
        }
    }
}
