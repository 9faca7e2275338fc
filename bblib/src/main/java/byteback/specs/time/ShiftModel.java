package byteback.specs.time;

import static byteback.annotations.Operator.implies;

import byteback.annotations.Contract.Predicate;
import java.time.Duration;
import java.time.Instant;

/** The predicates that Duration and Instant share. */
abstract class ShiftModel extends SpanModel {
    /** Whether that many seconds, and one more or less, can be added. */
    @Predicate boolean admits(long seconds) {
        long sum = secondsOf(this) + seconds;
        return isWithin(seconds, ROOM) & isWithin(secondsOf(this), ROOM)
            & implies((Object) this instanceof Instant, FIRST_SECOND < sum & sum < LAST_SECOND);
    }

    @Predicate boolean shifted(long seconds, long nanos, Object result) {
        return spansCarried(result, secondsOf(this) + seconds, nanosOf(this) + nanos);
    }

    @Predicate boolean roomFor(long amount, long unit) { return isWithin(amount, ROOM / unit) & admits(amount * unit); }
    @Predicate boolean movedBy(long amount, long unit, Object result) {
        return result != null & implies(roomFor(amount, unit), shifted(amount * unit, 0, result));
    }

    @Predicate boolean roomAfter(long seconds) { return admits(seconds); }
    @Predicate boolean roomBefore(long seconds) { return admits(-seconds); }
    @Predicate boolean secondsLater(long seconds, Object result) { return movedBy(seconds, 1, result); }
    @Predicate boolean secondsEarlier(long seconds, Object result) { return movedBy(-seconds, 1, result); }

    @Predicate boolean millisAfter(long millis) { return admits(millis / 1_000); }
    @Predicate boolean millisBefore(long millis) { return admits(-(millis / 1_000)); }
    @Predicate boolean millisLater(long millis, Object result) {
        return result != null & implies(millisAfter(millis), shifted(millis / 1_000, millis % 1_000 * 1_000_000,
            result));
    }
    @Predicate boolean millisEarlier(long millis, Object result) {
        return result != null
            & implies(millisBefore(millis), shifted(-(millis / 1_000), -(millis % 1_000) * 1_000_000, result));
    }

    @Predicate boolean nanosAfter(long nanos) { return admits(nanos / BILLION); }
    @Predicate boolean nanosLater(long nanos, Object result) {
        return result != null & implies(nanosAfter(nanos), shifted(nanos / BILLION, nanos % BILLION, result));
    }

    @Predicate boolean roomToAdd(Object span) { return span instanceof Duration & admits(secondsOf(span)); }
    @Predicate boolean roomToSubtract(Object span) { return span instanceof Duration & admits(-secondsOf(span)); }
    @Predicate boolean added(Object span, Object result) {
        return implies(roomToAdd(span), result != null & shifted(secondsOf(span), nanosOf(span), result));
    }
    @Predicate boolean subtracted(Object span, Object result) {
        return implies(roomToSubtract(span), result != null & shifted(-secondsOf(span), -nanosOf(span), result));
    }

    @Predicate boolean wholeSeconds(long result) { return result == secondsOf(this); }
    @Predicate boolean nanoPart(int result) { return result == nanosOf(this); }
    @Predicate boolean fitsMillis() { return isWithin(secondsOf(this), Long.MAX_VALUE / 1_000); }

    @Predicate boolean comparison(Object other, int result) {
        return implies(other != null, order(result, 0) == spanOrder(this, other));
    }

    @Predicate static boolean fromMillis(long millis, Object result) {
        return result != null & spans(result, floorDiv(millis, 1_000), floorMod(millis, 1_000) * 1_000_000);
    }
}
