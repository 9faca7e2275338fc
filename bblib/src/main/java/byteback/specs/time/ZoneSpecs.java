package byteback.specs.time;

import static byteback.annotations.Operator.implies;
import static byteback.specs.Values.keepsContracts;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Constants;
import byteback.specs.Facts.Deviant;
import byteback.specs.Facts.Interwoven;
import byteback.specs.Facts.UnlessExtended;
import byteback.specs.lang.Results;
import java.time.Clock;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.chrono.Chronology;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;

/** Clocks and zones. What a zone does to a date is not described. */
final class ZoneSpecs {
    private ZoneSpecs() {}

    /** A clock that is not the system's may throw. One that passes calls on may run a user's code. */
    @Attach(Clock.class)
    @Interwoven
    @Deviant(value = "java.time.Clock$OffsetClock", madeBy = "offset", giving = "java.time.Clock")
    @Deviant(value = "java.time.Clock$TickClock", madeBy = "tick", giving = "java.time.Clock")
    @Deviant(value = "java.time.Clock$SourceClock", madeBy = "withZone", giving = "java.time.Clock")
    abstract static class ClockSpec extends SpanModel {
        @Return @Modifies({}) @Ensure("ticking") static native Clock systemUTC();
        @Return @Modifies({}) @Ensure("ticking") static native Clock systemDefaultZone();
        @Predicate static boolean ticking(Clock result) {
            return result != null & showsSystemTime(result) & keepsContracts(result);
        }

        @Return(when = "given") @Modifies({}) @Ensure("present")
        static native Clock fixed(Instant instant, ZoneId zone);

        @Return(when = "system") @Modifies({}) @Ensure("read") abstract Instant instant();
        @Return(when = "system") @Modifies({}) abstract long millis();
        @Return @Modifies({}) @Ensure("present") abstract ZoneId getZone();
        @Predicate boolean system() { return showsSystemTime(this); }
        @Predicate boolean read(Instant result) {
            return result != null & implies(system(), isWithin(secondsOf(result), SYSTEM_SECONDS));
        }
    }

    @Attach(ZoneId.class)
    abstract static class ZoneIdSpec extends Results {
        @Return @Modifies({}) @Ensure("present") static native ZoneId systemDefault();
        @Modifies({}) @Ensure("present") static native ZoneId of(String id);
        @Return @Modifies({}) @Ensure("present") abstract String getId();
    }

    @Attach(ZoneOffset.class)
    @Constants("UTC")
    abstract static class ZoneOffsetSpec extends SpanModel {
        @Return(when = "valid") @Modifies({}) @Ensure("present") static native ZoneOffset ofHours(int hours);
        @Predicate static boolean valid(int hours) { return isWithin(hours, 19); }

        @Pure @Reads({}) @Return @Ensure("bounded") abstract int getTotalSeconds();
        @Predicate static boolean bounded(int result) { return isWithin(result, 18 * 3_600 + 1); }
    }

    @Attach(ZonedDateTime.class)
    abstract static class ZonedDateTimeSpec extends FieldModel {
        @Return @Modifies({}) @Ensure("current") static native ZonedDateTime now();
        @Return(when = "given") @Modifies({}) @Ensure("current") static native ZonedDateTime now(ZoneId zone);

        @Pure @Reads({}) @Return @Ensure("year") abstract int getYear();
        @Pure @Reads({}) @Return @Ensure("monthValue") abstract int getMonthValue();
        @Pure @Reads({}) @Return @Ensure("month") abstract Month getMonth();
        @Pure @Reads({}) @Return @Ensure("dayOfMonth") abstract int getDayOfMonth();
        @Pure @Reads({}) @Return @Ensure("dayOfWeek") abstract DayOfWeek getDayOfWeek();
        @Pure @Reads({}) @Return @Ensure("hour") abstract int getHour();
        @Pure @Reads({}) @Return @Ensure("minute") abstract int getMinute();
        @Pure @Reads({}) @Return @Ensure("second") abstract int getSecond();
        @Pure @Reads({}) @Return @Ensure("itsDate") abstract LocalDate toLocalDate();
        @Pure @Reads({}) @Return @Ensure("itsTime") abstract LocalTime toLocalTime();
        @Pure @Reads({}) @Return @Ensure("itsDate") @Ensure("itsTime") abstract LocalDateTime toLocalDateTime();
        @Pure @Reads({}) @Return @Ensure("present") abstract ZoneId getZone();
        @Return @Modifies({}) @Ensure("present") abstract Instant toInstant();
        @Return @Modifies({}) abstract long toEpochSecond();

        @Predicate boolean inner() { return isWithin(yearOf(this), LAST_YEAR); }
        @Return(when = "movable") @Modifies({}) @Ensure("present")
        abstract ZonedDateTime withZoneSameInstant(ZoneId zone);
        @Predicate boolean movable(ZoneId zone) { return zone != null & inner(); }

        @Return(when = "truncatable") @Modifies(value = {}, when = "clockUnit") @Ensure("present")
        abstract ZonedDateTime truncatedTo(TemporalUnit unit);
        @Predicate boolean truncatable(TemporalUnit unit) { return clockUnit(unit) & inner(); }

        @Return(when = "few") @Modifies({}) @Ensure("present") abstract ZonedDateTime plusDays(long n);
        @Return(when = "few") @Modifies({}) @Ensure("present") abstract ZonedDateTime minusDays(long n);
        @Return(when = "few") @Modifies({}) @Ensure("present") abstract ZonedDateTime plusHours(long n);
        @Return(when = "few") @Modifies({}) @Ensure("present") abstract ZonedDateTime plusMinutes(long n);
        @Return(when = "few") @Modifies({}) @Ensure("present") abstract ZonedDateTime plusSeconds(long n);
        @Predicate boolean few(long n) { return isWithin(n, 1L << 32) & isWithin(yearOf(this), SYSTEM_YEARS); }

        @UnlessExtended({Chronology.class, TemporalField.class})
        @Modifies({}) @Ensure("present") abstract String format(DateTimeFormatter formatter);
    }
}
