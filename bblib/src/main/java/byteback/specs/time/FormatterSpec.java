package byteback.specs.time;

import static byteback.annotations.Operator.implies;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Constants;
import byteback.specs.Facts.UnlessExtended;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.chrono.Chronology;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;

@Attach(DateTimeFormatter.class)
@Constants({"ISO_DATE", "ISO_LOCAL_DATE", "ISO_LOCAL_TIME", "ISO_LOCAL_DATE_TIME", "ISO_DATE_TIME", "ISO_INSTANT"})
abstract class FormatterSpec extends CalendarModel {
    static final int DATE = 1;
    static final int TIME = 2;

    /** The sum of {@link #DATE} and {@link #TIME}, if the pattern is known to be valid. The verifier defines it. */
    @Pure @Reads({}) static native int fieldsNamedBy(String pattern);

    @Pure static boolean needs(Object formatter, int fields) {
        return implies(fields > 0, printsMoments(formatter)) & implies(fields == DATE, printsDates(formatter))
            & implies(fields == TIME, printsTimes(formatter));
    }

    @Predicate static boolean isISO_DATE(Object constant) { return needs(constant, DATE); }
    @Predicate static boolean isISO_LOCAL_DATE(Object constant) { return needs(constant, DATE); }
    @Predicate static boolean isISO_LOCAL_TIME(Object constant) { return needs(constant, TIME); }
    @Predicate static boolean isISO_LOCAL_DATE_TIME(Object constant) { return needs(constant, DATE + TIME); }
    @Predicate static boolean isISO_DATE_TIME(Object constant) { return needs(constant, DATE + TIME); }

    @Return(when = "usual") @Modifies({}) @Ensure("made") static native DateTimeFormatter ofPattern(String pattern);
    @Predicate static boolean usual(String pattern) { return pattern != null & fieldsNamedBy(pattern) > 0; }
    @Predicate static boolean made(String pattern, DateTimeFormatter result) {
        return result != null & needs(result, fieldsNamedBy(pattern));
    }

    @UnlessExtended({Chronology.class, TemporalField.class})
    @Return(when = "printable") @Modifies(value = {}, when = "local") @Ensure("present")
    abstract String format(TemporalAccessor value);
    @Predicate static boolean local(TemporalAccessor value) {
        return value instanceof LocalDate | value instanceof LocalTime | value instanceof LocalDateTime;
    }
    @Predicate boolean printable(TemporalAccessor value) {
        return value instanceof LocalDate & printsDates(this) | value instanceof LocalTime & printsTimes(this)
            | value instanceof LocalDateTime & printsMoments(this);
    }
}
