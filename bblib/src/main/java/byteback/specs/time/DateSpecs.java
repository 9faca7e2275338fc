package byteback.specs.time;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.UnlessExtended;
import byteback.specs.lang.Results;
import java.util.Calendar;
import java.util.Date;
import java.util.TimeZone;

/** The dates of {@code java.util}, whose values are not described. A calendar that is not lenient may throw. */
final class DateSpecs {
    private DateSpecs() {}

    @Attach(Date.class)
    @UnlessExtended({Date.class, TimeZone.class})
    abstract static class DateSpec extends Results {
        @Return @Modifies("state") DateSpec() {}
        @Return @Modifies("state") DateSpec(long millis) {}
        @Return @Modifies("state") abstract void setTime(long millis);
        @Pure @Reads("state") @Return abstract long getTime();
        @Return(when = "given") @Modifies({}) abstract boolean before(Date other);
        @Return(when = "given") @Modifies({}) abstract boolean after(Date other);
    }

    @Attach(Calendar.class)
    @UnlessExtended({Calendar.class, Date.class, TimeZone.class})
    abstract static class CalendarSpec extends Results {
        @Return @Modifies({}) @Ensure("present") static native Calendar getInstance();
        @Return(when = "given") @Modifies({}) @Ensure("present") static native Calendar getInstance(TimeZone zone);
        @Modifies({}) abstract int get(int field);
        @Modifies({}) abstract long getTimeInMillis();
        @Modifies({}) @Ensure("present") abstract Date getTime();
        @Modifies("state") abstract void add(int field, int amount);
        @Modifies("state") abstract void setTime(Date date);
        @Modifies("state") abstract void setTimeInMillis(long millis);
        @Return @Modifies("state") abstract void setLenient(boolean isLenient);

        @Return(when = "aField") @Modifies("state") abstract void set(int field, int value);
        @Predicate static boolean aField(int field, int value) { return 0 <= field & field < Calendar.FIELD_COUNT; }
    }

    @Attach(TimeZone.class)
    @UnlessExtended(TimeZone.class)
    abstract static class TimeZoneSpec extends Results {
        @Return @Modifies({}) @Ensure("present") static native TimeZone getDefault();
        @Return(when = "given") @Modifies({}) @Ensure("present") static native TimeZone getTimeZone(String id);
        @Return @Modifies({}) abstract String getID();
    }
}
