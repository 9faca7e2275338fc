package byteback.specs;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.chrono.JapaneseDate;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;

/** The model functions of {@code java.time}. */
final class TimeMeanings {
    private TimeMeanings() {}

    public static long secondsOf(Object span) {
        return span instanceof Duration duration ? duration.getSeconds() : ((Instant) span).getEpochSecond();
    }

    public static int nanosOf(Object span) {
        return span instanceof Duration duration ? duration.getNano() : (int) field(span, ChronoField.NANO_OF_SECOND);
    }

    public static boolean showsSystemTime(Object clock) { return clock.getClass() == Clock.systemUTC().getClass(); }
    public static int yearOf(Object date) { return (int) field(date, ChronoField.YEAR); }
    public static int monthOf(Object date) { return (int) field(date, ChronoField.MONTH_OF_YEAR); }
    public static int dayOf(Object date) { return (int) field(date, ChronoField.DAY_OF_MONTH); }
    public static long epochDayOf(Object date) { return field(date, ChronoField.EPOCH_DAY); }
    public static int secondOfDayOf(Object time) { return (int) field(time, ChronoField.SECOND_OF_DAY); }

    private static long field(Object temporal, ChronoField field) {
        if (temporal instanceof JapaneseDate date) {
            return LocalDate.from(date).getLong(field);
        }
        return ((TemporalAccessor) temporal).getLong(field);
    }
}
