package values;

import static byteback.annotations.Contract.*;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.concurrent.TimeUnit;

class Dates {
    private static final Duration GRACE = Duration.ofDays(3);
    private static final LocalDate LAUNCH = LocalDate.of(2024, Month.FEBRUARY, 29);
    private static final long TIMEOUT = TimeUnit.MINUTES.toMillis(2);

    @Predicate static boolean yes(boolean result) { return result; }

    @Return @Ensure("yes") static boolean okConstants() { return GRACE.toHours() == 72 && LAUNCH.isLeapYear(); }
    @Return @Ensure("yes") static boolean badConstants() { return GRACE.toHours() == 73; }
    @Return @Ensure("yes") static boolean okUnits() { return TIMEOUT == 120_000 && TimeUnit.HOURS.toDays(47) == 1; }
    @Return @Ensure("yes") static boolean badSaturates() { return TimeUnit.DAYS.toNanos(200_000) < 0; }
    @Return @Ensure("yes") static boolean okClamped() { return LAUNCH.plusYears(1).getDayOfMonth() == 28; }
    @Return @Ensure("yes") static boolean badClamped() { return LAUNCH.plusYears(4).getDayOfMonth() == 28; }
    @Return @Ensure("yes") static boolean okWraps() { return LocalTime.NOON.plusHours(13).isBefore(LocalTime.NOON); }
    @Return @Ensure("yes") static boolean badWraps() { return LocalTime.NOON.plusHours(13).isAfter(LocalTime.NOON); }

    @Return static LocalDate okNextMonth() { return LocalDate.now().plusDays(30); }
    @Return static Instant okDeadline() { return Instant.now().plus(GRACE).plus(5, ChronoUnit.MINUTES); }
    @Return static Instant badMonths() { return Instant.now().plus(1, ChronoUnit.MONTHS); }
    @Return static LocalDateTime okLater(int hours) { return LocalDateTime.now().plusHours(hours); }
    @Return static Instant okSystemClock() { return Instant.now(Clock.systemUTC()); }

    @Predicate static boolean given(LocalDate date) { return date != null; }

    // LocalDate.MAX has no next day.
    @Require("given") @Return static LocalDate badTomorrow(LocalDate date) { return date.plusDays(1); }
    @Require("given") @Return static LocalDate okMonthEnd(LocalDate date) {
        return YearMonth.from(date).atEndOfMonth();
    }

    private static final DateTimeFormatter GERMAN = DateTimeFormatter.ofPattern("dd.MM.yyyy");
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm");

    @Require("given") @Return static String okFormat(LocalDate date) { return date.format(GERMAN); }
    @Require("given") @Return static String okIso(LocalDate date) { return DateTimeFormatter.ISO_DATE.format(date); }
    @Require("given") @Return static String okStamp(LocalDate date) { return date.atStartOfDay().format(STAMP); }
    @Require("given") @Return static String badStamp(LocalDate date) { return date.format(STAMP); }
    @Return static DateTimeFormatter badPattern() { return DateTimeFormatter.ofPattern("ddd.MM.yyyy"); }

    @Require("given") @Return
    static LocalDate okAdjusted(LocalDate date) { return date.with(TemporalAdjusters.lastDayOfMonth()); }

    @Require("given") @Return
    static LocalDate badAdjusted(LocalDate date) { return date.with(TemporalAdjusters.firstDayOfNextMonth()); }

    @Return static long okElapsed() { return Duration.between(Instant.now(), Instant.now()).toMillis(); }

    @Predicate static boolean recent(LocalDate date) { return date != null && Math.abs(date.getYear()) < 10_000; }
    @Predicate static boolean later(LocalDate date, LocalDate result) { return result.isAfter(date); }
    @Predicate static boolean inAWeek(LocalDate date, LocalDate result) { return result.equals(date.plusDays(7)); }

    @Require("recent") @Return @Ensure("later") @Ensure("inAWeek")
    static LocalDate okNextWeek(LocalDate date) { return date.plusWeeks(1); }

    // The 31st is its own month's end.
    @Require("recent") @Return @Ensure("later")
    static LocalDate badLater(LocalDate date) { return date.withDayOfMonth(date.lengthOfMonth()); }

    @Predicate static boolean ordered(Instant start, Instant end) {
        return start != null && end != null && !end.isBefore(start);
    }
    @Predicate static boolean natural(Instant start, Instant end, long result) { return result >= 0; }

    @Require("ordered") @Return @Ensure("natural")
    static long okMinutes(Instant start, Instant end) { return Duration.between(start, end).toMinutes(); }

    @Require("ordered") @Return @Ensure("natural")
    static long okHours(Instant start, Instant end) { return ChronoUnit.HOURS.between(start, end); }

    // From Instant.MIN to Instant.MAX overflows.
    @Require("ordered") @Return
    static long badMillis(Instant start, Instant end) { return Duration.between(start, end).toMillis(); }

    @Predicate static boolean dates(LocalDate start, LocalDate end) { return start != null && end != null; }

    // A date has no seconds.
    @Require("dates") @Return static Duration badBetween(LocalDate start, LocalDate end) {
        return Duration.between(start, end);
    }
}
