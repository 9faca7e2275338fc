// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

import java.util.AbstractList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/** A method reference makes a library's view of a user's list, whose size follows a field. */
public class ViewByReference {
    static int count = 1;

    static final class Counted extends AbstractList<String> {
        @Override public int size() { return count; }

        @Override public String get(int index) { return "a"; }
    }

    // Breaks for the list that `view` gives.
    static void badKeepsSize(List<String> list) {
        if (list == null || list instanceof Counted) return;
        int before = list.size();
        count++;
        assertion(list.size() == before);
    }

    static List<String> view() {
        UnaryOperator<List<String>> wrap = Collections::unmodifiableList;
        return wrap.apply(new Counted());
    }
}
