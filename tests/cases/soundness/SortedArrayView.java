package soundness;

import static byteback.annotations.Contract.*;

import java.util.Arrays;
import java.util.Collections;

// expect: rejected
/** No invariant here reads a collection, and a write to one still reaches the array behind it. */
public class SortedArrayView {
    @Invariant("startsWithB")
    static final class Names {
        final String[] names = {"b", "a"};

        @Predicate
        boolean startsWithB() {
            return names != null && names.length == 2 && names[0] == "b";
        }

        // verdict: Names.badSort failed
        void badSort() {
            Collections.sort(Arrays.asList(names));
        }

        // verdict: Names.badShuffle failed
        void badShuffle() {
            Collections.shuffle(Arrays.asList(names));
        }
    }
}
