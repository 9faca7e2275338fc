package application;

import static byteback.annotations.Contract.*;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Period;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

// java.time.
class Schedules {
    private static final LocalTime OPENS = LocalTime.of(9, 0);
    private static final LocalTime CLOSES = LocalTime.of(17, 30);

    @Predicate static boolean aMoment(LocalDateTime moment) { return moment != null; }

    @Require("aMoment") @Return
    static boolean okIsOpen(LocalDateTime moment) {
        LocalTime time = moment.toLocalTime();
        return moment.getDayOfWeek() != DayOfWeek.SUNDAY && !time.isBefore(OPENS) && time.isBefore(CLOSES);
    }

    @Predicate static boolean aTime(LocalTime time) { return time != null; }
    @Predicate static boolean aSlot(LocalTime time, int result) { return 0 <= result && result < 96; }

    @Require("aTime") @Return @Ensure("aSlot")
    static int okQuarterHour(LocalTime time) {
        return time.getHour() * 4 + time.getMinute() / 15;
    }

    @Predicate static boolean twoDates(LocalDate due, LocalDate today) { return due != null && today != null; }
    @Predicate static boolean notNegative(LocalDate due, LocalDate today, long result) { return result >= 0; }

    @Require("twoDates") @Return @Ensure("notNegative")
    static long okDaysOverdue(LocalDate due, LocalDate today) {
        return today.isAfter(due) ? ChronoUnit.DAYS.between(due, today) : 0;
    }

    @Require("twoDates") @Return
    static boolean okIsAdult(LocalDate born, LocalDate today) {
        return Period.between(born, today).getYears() >= 18;
    }

    @Predicate static boolean terms(LocalDate issued, int days) {
        return issued != null && 2000 <= issued.getYear() && issued.getYear() <= 2100 && 0 <= days && days <= 365;
    }
    @Predicate static boolean someDate(LocalDate issued, int days, LocalDate result) { return result != null; }

    @Require("terms") @Return @Ensure("someDate")
    static LocalDate okDueDate(LocalDate issued, int days) {
        LocalDate due = issued.plusDays(days);
        return due.getDayOfWeek() == DayOfWeek.SUNDAY ? due.plusDays(1) : due;
    }

    @Predicate static boolean aBillingDay(LocalDate date, int day) { return date != null && 1 <= day && day <= 31; }

    @Require("aBillingDay") @Return
    static LocalDate okOnBillingDay(LocalDate date, int day) {
        return date.withDayOfMonth(Math.min(day, date.lengthOfMonth()));
    }

    @Require("aBillingDay") @Return
    static LocalDate badOnBillingDay(LocalDate date, int day) {
        return date.withDayOfMonth(Math.min(day, 30)); // there is no 30 February
    }

    @Predicate static boolean someSeconds(int seconds) { return seconds >= 0; }

    @Require("someSeconds") @Return
    static String okElapsed(int seconds) {
        Duration elapsed = Duration.ofSeconds(seconds);
        return elapsed.toHours() + "h " + elapsed.toMinutesPart() + "m";
    }

    @Predicate static boolean aLifetime(long issuedMillis, int minutes) { return 0 < minutes && minutes <= 1440; }
    @Predicate static boolean someInstant(long issuedMillis, int minutes, Instant result) { return result != null; }

    @Require("aLifetime") @Return @Ensure("someInstant")
    static Instant okTokenExpiry(long issuedMillis, int minutes) {
        return Instant.ofEpochMilli(issuedMillis).plus(Duration.ofMinutes(minutes));
    }

    @Require("aLifetime") @Return @Ensure("someInstant")
    static Instant badTokenExpiry(long issuedMillis, int minutes) {
        return Instant.ofEpochSecond(issuedMillis).plus(Duration.ofMinutes(minutes)); // Long.MAX_VALUE seconds are out of range
    }

    @Predicate static boolean answered(String text, Optional<LocalDate> result) { return result != null; }

    @Return @Ensure("answered")
    static Optional<LocalDate> okParseDate(String text) {
        if (text == null) {
            return Optional.empty();
        }
        try {
            return Optional.of(LocalDate.parse(text.trim()));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    @Return @Ensure("answered")
    static Optional<LocalDate> badParseDate(String text) {
        if (text == null) {
            return Optional.empty();
        }
        try {
            return Optional.of(LocalDate.parse(text.trim()));
        } catch (IllegalArgumentException e) { // "soon" throws DateTimeParseException, which is not one
            return Optional.empty();
        }
    }
}
