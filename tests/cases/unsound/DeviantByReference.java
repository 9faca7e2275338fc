// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

import java.util.HashSet;
import java.util.function.Supplier;
import javax.print.attribute.standard.JobStateReasons;

/** A constructor reference makes a library's set that rejects what a `HashSet` takes. */
public class DeviantByReference {
    // Breaks for the set that `make` gives.
    static void badAdds(HashSet<?> set) {
        if (set == null) return;
        try {
            set.add(null);
        } catch (NullPointerException e) {
            assertion(false);
        }
    }

    static HashSet<?> make() {
        Supplier<HashSet<?>> maker = JobStateReasons::new;
        return maker.get();
    }
}
