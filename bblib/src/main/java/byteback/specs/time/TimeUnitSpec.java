package byteback.specs.time;

import static byteback.annotations.Operator.implies;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import java.util.concurrent.TimeUnit;

@Attach(TimeUnit.class)
abstract class TimeUnitSpec {
    static final long MILLISECOND = 1_000_000;
    static final long SECOND = 1_000 * MILLISECOND;
    static final long MINUTE = 60 * SECOND;
    static final long HOUR = 60 * MINUTE;
    static final long DAY = 24 * HOUR;

    @Pure static long saturated(long amount, long factor) {
        return amount > Long.MAX_VALUE / factor ? Long.MAX_VALUE
            : amount < -(Long.MAX_VALUE / factor) ? Long.MIN_VALUE : amount * factor;
    }

    /** Both units are in nanoseconds. */
    @Pure static long scaled(long amount, long from, long to) {
        return from > to ? saturated(amount, from / to) : amount / (to / from);
    }

    /** A case for each unit keeps the factors constant. */
    @Pure static long converted(Object unit, long amount, long to) {
        return unit == TimeUnit.NANOSECONDS ? scaled(amount, 1, to)
            : unit == TimeUnit.MICROSECONDS ? scaled(amount, 1_000, to)
            : unit == TimeUnit.MILLISECONDS ? scaled(amount, MILLISECOND, to)
            : unit == TimeUnit.SECONDS ? scaled(amount, SECOND, to)
            : unit == TimeUnit.MINUTES ? scaled(amount, MINUTE, to)
            : unit == TimeUnit.HOURS ? scaled(amount, HOUR, to) : scaled(amount, DAY, to);
    }

    @Pure @Reads({}) @Return @Ensure("nanos") abstract long toNanos(long amount);
    @Predicate boolean nanos(long amount, long result) { return result == converted(this, amount, 1); }

    @Pure @Reads({}) @Return @Ensure("micros") abstract long toMicros(long amount);
    @Predicate boolean micros(long amount, long result) { return result == converted(this, amount, 1_000); }

    @Pure @Reads({}) @Return @Ensure("millis") abstract long toMillis(long amount);
    @Predicate boolean millis(long amount, long result) { return result == converted(this, amount, MILLISECOND); }

    @Pure @Reads({}) @Return @Ensure("seconds") abstract long toSeconds(long amount);
    @Predicate boolean seconds(long amount, long result) { return result == converted(this, amount, SECOND); }

    @Pure @Reads({}) @Return @Ensure("minutes") abstract long toMinutes(long amount);
    @Predicate boolean minutes(long amount, long result) { return result == converted(this, amount, MINUTE); }

    @Pure @Reads({}) @Return @Ensure("hours") abstract long toHours(long amount);
    @Predicate boolean hours(long amount, long result) { return result == converted(this, amount, HOUR); }

    @Pure @Reads({}) @Return @Ensure("days") abstract long toDays(long amount);
    @Predicate boolean days(long amount, long result) { return result == converted(this, amount, DAY); }

    @Pure @Reads({}) @Return(when = "given") @Ensure("sameSign") abstract long convert(long amount, TimeUnit unit);
    @Predicate static boolean given(long amount, TimeUnit unit) { return unit != null; }
    @Predicate boolean sameSign(long amount, TimeUnit unit, long result) {
        return (amount >= 0 ? result >= 0 : result <= 0) & implies(unit == (Object) this, result == amount)
            & implies(unit != null & (Object) this == TimeUnit.MILLISECONDS, result == converted(unit, amount,
                MILLISECOND));
    }
}
