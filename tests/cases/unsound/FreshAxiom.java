// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;
import static byteback.annotations.Special.*;

/** A contract that is proved where no object is fresh is used of a fresh one. */
public class FreshAxiom {
    @Predicate static boolean never(Object object, boolean result) { return !result; }
    @Pure @Ensure("never") static boolean isNew(Object object) { return isFresh(object); }

    static void badMake() {
        Object made = new Object();
        assertion(!isNew(made));
    }

    static void okMake() {
        Object made = new Object();
        assertion(isNew(made));
    }
}
