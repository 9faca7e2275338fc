// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

/** The contract of `String.compareTo` is applied to a call that fails in its bridge. */
@SuppressWarnings({"unchecked", "rawtypes"})
public class LibraryBridge {
    // Always throws ClassCastException.
    @Return static int badCompare() { Comparable text = "a"; return text.compareTo(1); }

    @Return static int okCompare() { Comparable text = "a"; return text.compareTo("b"); }
}
