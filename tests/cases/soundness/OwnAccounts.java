// flags: --include soundness.OwnAccounts*
package soundness;

import static byteback.annotations.Contract.*;
import static byteback.annotations.Special.old;

import byteback.specs.Model;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** A user's contracts for some methods of a class, whose other methods have shipped ones. */
public class OwnAccounts {
    @Attach(AtomicInteger.class)
    abstract static class CounterSpec {
        int value;

        @Predicate boolean raised(int result) { return value == old(value) + 1 & result == value; }
        @Return @Modifies("value") @Ensure("raised") abstract int incrementAndGet();
    }

    static void badShippedReader() {
        AtomicInteger counter = new AtomicInteger(0);
        counter.incrementAndGet();
        int value = counter.get();
        assertion(value == 0); // finding: assertion
    }

    static void okOwnTerms(AtomicInteger counter) {
        int first = counter.incrementAndGet();
        int second = counter.incrementAndGet();
        assertion(second == first + 1);
    }

    @Attach(AtomicLong.class)
    abstract static class TotalSpec {
        long value;

        @Pure @Reads("this.value") abstract long get();
    }

    static void badShippedWriter(AtomicLong total) {
        long before = total.get();
        total.incrementAndGet();
        assertion(total.get() == before); // finding: assertion
    }

    @Attach(StringTokenizer.class)
    abstract static class TokenizerSpec { @Modifies({}) abstract String nextToken(); }

    static void badEmptyFrame() {
        StringTokenizer tokens = new StringTokenizer("a");
        if (tokens.hasMoreTokens()) {
            tokens.nextToken();
            boolean more = tokens.hasMoreTokens();
            assertion(more); // finding: assertion
        }
    }

    @Attach(TreeMap.class)
    abstract static class TreeSpec {
        int entries;

        @Pure @Reads("this.entries") abstract int size();
    }

    static void badThroughAnInterface(TreeMap<String, String> tree) {
        int before = tree.size();
        Map<String, String> map = tree;
        map.clear();
        assertion(tree.size() == before); // finding: assertion
    }

    @Attach(AtomicBoolean.class)
    abstract static class FlagSpec extends Model { @Return @Modifies("state") abstract void lazySet(boolean value); }

    static void okSharedTerms(AtomicBoolean other) {
        AtomicBoolean flag = new AtomicBoolean(true);
        other.lazySet(false);
        assertion(flag.get());
    }
}
