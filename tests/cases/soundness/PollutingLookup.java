// flags: --include soundness.PollutingLookup*
package soundness;

import static byteback.annotations.Contract.*;

import java.util.*;

/** A sorted set hands its comparator whatever is looked up. */
public class PollutingLookup {
    static final class Recorder<T> implements Comparator<T> {
        T last;

        @Override public int compare(T sought, T held) {
            last = sought;
            return 0;
        }
    }

    static Recorder<String> looked() {
        Recorder<String> recorder = new Recorder<>();
        Set<String> names = new TreeSet<>(recorder);
        names.add("a");
        names.contains(7);
        return recorder;
    }

    static String use() { return badLast(looked()); }

    // Breaks in use().
    @Return static String badLast(Recorder<String> recorder) { return recorder == null ? null : recorder.last; }

    @Return static String okNeverLookedUp(Recorder<String> recorder) { return recorder == null ? null : recorder.last; }
}
