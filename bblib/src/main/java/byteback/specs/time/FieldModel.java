package byteback.specs.time;

import static byteback.annotations.Operator.implies;

import byteback.annotations.Contract.Predicate;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjuster;

/** The predicates for the methods that several classes of dates and times have. */
abstract class FieldModel extends CalendarModel {
    @Predicate boolean year(int result) { return result == yearOf(this); }
    @Predicate boolean monthValue(int result) { return result == monthOf(this); }
    @Predicate boolean month(Month result) { return result != null & numberOf(result) == monthOf(this); }
    @Predicate boolean dayOfMonth(int result) { return result == dayOf(this); }
    @Predicate boolean monthLength(int result) { return result == daysInMonthOf(this); }
    @Predicate boolean yearLength(int result) { return result == (isLeap(yearOf(this)) ? 366 : 365); }
    @Predicate boolean leap(boolean result) { return result == isLeap(yearOf(this)); }

    @Predicate boolean dayOfYear(int result) {
        return dayOf(this) <= result & result <= (isLeap(yearOf(this)) ? 366 : 365);
    }

    @Predicate boolean dayOfWeek(DayOfWeek result) {
        return result != null & result.ordinal() == floorMod(epochDayOf(this) + 3, 7);
    }

    @Predicate boolean hour(int result) { return result == secondOfDayOf(this) / 3_600; }
    @Predicate boolean minute(int result) { return result == secondOfDayOf(this) / 60 % 60; }
    @Predicate boolean second(int result) { return result == secondOfDayOf(this) % 60; }
    @Predicate boolean nano(int result) { return result == nanosOf(this); }

    @Predicate boolean itsDate(Object result) { return result != null & sameDate(result, this); }
    @Predicate boolean itsTime(Object result) { return result != null & sameTime(result, this); }

    @Predicate boolean keepsTime(Object result) {
        return result != null & implies((Object) this instanceof LocalDateTime, sameTime(result, this));
    }

    @Predicate boolean daysAfter(long n) {
        return isWithin(n, ROOM) & FIRST_DAY <= epochDayOf(this) + n & epochDayOf(this) + n <= LAST_DAY;
    }
    @Predicate boolean daysBefore(long n) { return daysAfter(-n); }
    @Predicate boolean daysEarlier(long n, Object result) { return daysLater(-n, result); }
    @Predicate boolean daysLater(long n, Object result) {
        return keepsTime(result)
            & implies(daysAfter(n), epochDayOf(result) == epochDayOf(this) + n & areInOrder(result, this));
    }

    @Predicate boolean weeksAfter(long n) { return isWithin(n, ROOM / 7) & daysAfter(7 * n); }
    @Predicate boolean weeksBefore(long n) { return weeksAfter(-n); }
    @Predicate boolean weeksEarlier(long n, Object result) { return weeksLater(-n, result); }
    @Predicate boolean weeksLater(long n, Object result) {
        return result != null & implies(weeksAfter(n), daysLater(7 * n, result));
    }

    @Predicate boolean monthsAfter(long n) {
        return isWithin(n, ROOM) & -12L * LAST_YEAR <= monthsOf(this) + n & monthsOf(this) + n < 12L * LAST_YEAR + 12;
    }
    @Predicate boolean monthsBefore(long n) { return monthsAfter(-n); }
    @Predicate boolean monthsEarlier(long n, Object result) { return monthsLater(-n, result); }
    @Predicate boolean monthsLater(long n, Object result) {
        return keepsTime(result) & implies(monthsAfter(n), monthsOf(result) == monthsOf(this) + n
            & ((Object) this instanceof YearMonth | areInOrder(result, this)
                & dayOf(result) == (dayOf(this) < daysInMonthOf(result) ? dayOf(this) : daysInMonthOf(result))));
    }

    @Predicate boolean yearsAfter(long n) { return isWithin(n, ROOM / 12) & monthsAfter(12 * n); }
    @Predicate boolean yearsBefore(long n) { return yearsAfter(-n); }
    @Predicate boolean yearsEarlier(long n, Object result) { return yearsLater(-n, result); }
    @Predicate boolean yearsLater(long n, Object result) {
        return result != null & implies(yearsAfter(n), monthsLater(12 * n, result));
    }

    @Predicate boolean inMonth(int day) { return 1 <= day & day <= daysInMonthOf(this); }
    @Predicate boolean outsideMonth(int day) { return !inMonth(day); }
    @Predicate boolean onDay(int day, Object result) {
        return keepsTime(result) & implies(inMonth(day), isOn(result, yearOf(this), monthOf(this), day)
            & ((Object) this instanceof YearMonth | areInOrder(result, this)));
    }

    @Predicate static boolean known(TemporalAdjuster adjuster) { return adjuster != null & adjustsNearby(adjuster); }
    @Predicate boolean adjustable(TemporalAdjuster adjuster) {
        return known(adjuster) & (adjustsInMonth(adjuster) | isWithin(yearOf(this), LAST_YEAR));
    }
    @Predicate boolean adjusted(TemporalAdjuster adjuster, Object result) {
        return implies(adjustable(adjuster), keepsTime(result) & isWithin(yearOf(result) - yearOf(this), 2)
            & implies(adjustsInMonth(adjuster), monthsOf(result) == monthsOf(this)) & areInOrder(result, this));
    }

    @Predicate static boolean forDates(Object formatter) { return formatter != null & printsDates(formatter); }
    @Predicate static boolean forTimes(Object formatter) { return formatter != null & printsTimes(formatter); }
    @Predicate static boolean forMoments(Object formatter) { return formatter != null & printsMoments(formatter); }

    @Predicate static boolean validMonth(int month) { return 1 <= month & month <= 12; }
    @Predicate boolean inOtherMonth(int month, Object result) {
        return result != null & implies(validMonth(month), monthsLater(month - monthOf(this), result));
    }

    @Predicate static boolean validYear(int year) { return isYear(year); }
    @Predicate boolean inOtherYear(int year, Object result) {
        return result != null & implies(isYear(year), monthsLater(12L * (year - yearOf(this)), result));
    }

    @Predicate static boolean validHour(int hour) { return isTime(hour, 0, 0); }
    @Predicate static boolean validMinute(int minute) { return isTime(0, minute, 0); }
    @Predicate static boolean validNano(int nano) { return 0 <= nano & nano < BILLION; }
    @Predicate boolean keepsDate(Object result) {
        return result != null & implies((Object) this instanceof LocalDateTime, sameDate(result, this));
    }
    @Predicate boolean onSameDate(int field, Object result) { return keepsDate(result); }

    @Predicate static boolean clockUnit(Object unit) { return isAtMostDays(unit); }
    @Predicate boolean truncated(Object unit, Object result) {
        return implies(clockUnit(unit), keepsDate(result) & timeOrder(result, this) <= 0);
    }
}
