package byteback.specs;

import java.time.Clock;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.chrono.JapaneseDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjusters;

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

    public static boolean printsDates(Object formatter) { return prints(formatter, LocalDate.EPOCH); }
    public static boolean printsTimes(Object formatter) { return prints(formatter, LocalTime.NOON); }
    public static boolean printsMoments(Object formatter) { return prints(formatter, LocalDate.EPOCH.atStartOfDay()); }

    private static boolean prints(Object formatter, TemporalAccessor sample) {
        try {
            return ((DateTimeFormatter) formatter).format(sample) != null;
        } catch (DateTimeException unsupported) {
            return false;
        }
    }

    public static int fieldsNamedBy(String pattern) {
        int fields = 0;
        for (String run : pattern.replace("'T'", " ").split("(?<=(.))(?!\\1)")) {
            if (run.matches("y{1,4}|u{1,4}|M{1,4}|d{1,2}|E{1,4}")) {
                fields |= 1;
            } else if (run.matches("H{1,2}|h{1,2}|m{1,2}|s{1,2}|S{1,9}|a")) {
                fields |= 2;
            } else if (!run.matches("[-/.,:_ ]+")) {
                return 0;
            }
        }
        return fields;
    }

    public static boolean adjustsNearby(Object adjuster) {
        return adjuster.getClass().getNestHost() == TemporalAdjusters.class;
    }

    public static boolean adjustsInMonth(Object adjuster) {
        return adjuster == TemporalAdjusters.firstDayOfMonth() || adjuster == TemporalAdjusters.lastDayOfMonth();
    }

    private static long field(Object temporal, ChronoField field) {
        if (temporal instanceof JapaneseDate date) {
            return LocalDate.from(date).getLong(field);
        }
        return ((TemporalAccessor) temporal).getLong(field);
    }
}
