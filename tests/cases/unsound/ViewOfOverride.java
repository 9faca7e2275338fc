// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A library's view shows a user's list, whose size follows a field. */
public class ViewOfOverride {
    static int count = 1;

    static final class Counted extends AbstractList<String> {
        @Override public int size() { return count; }

        @Override public String get(int index) { return "a"; }
    }

    @Predicate static boolean other(List<String> list) { return list != null && !(list instanceof Counted); }
    @Predicate static boolean stock(List<String> list) { return list instanceof ArrayList; }

    // Breaks for the list that `view` gives.
    @Require("other")
    static void badKeepsSize(List<String> list) {
        int before = list.size();
        count++;
        assertion(list.size() == before);
    }

    @Require("stock")
    static void okKeepsSize(List<String> list) {
        int before = list.size();
        count++;
        assertion(list.size() == before);
    }

    static List<String> view() { return Collections.unmodifiableList(new Counted()); }
}
