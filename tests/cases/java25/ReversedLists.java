// flags: --include java25.ReversedLists*
package java25;

import static byteback.annotations.Contract.*;

import java.util.ArrayList;
import java.util.LinkedList;

/** The reverse of a LinkedList is a LinkedList too, but only a view. */
public class ReversedLists {
    @Predicate static boolean apart(LinkedList<String> first, LinkedList<String> second) {
        return first != null && second != null && first != second;
    }

    // Breaks when one is the reverse of the other.
    @Require("apart")
    static void badOtherStays(LinkedList<String> first, LinkedList<String> second) {
        int before = first.size();
        second.add("x");
        assertion(first.size() == before); // finding: assertion
    }

    static void callWithReverse(LinkedList<String> list) {
        LinkedList<String> reverse = list.reversed();
        if (reverse != null && reverse != list) {
            badOtherStays(list, reverse);
        }
    }

    @Predicate static boolean apart(ArrayList<String> first, ArrayList<String> second) {
        return first != null && second != null && first != second;
    }

    @Require("apart")
    static void okOtherStays(ArrayList<String> first, ArrayList<String> second) {
        int before = first.size();
        second.add("x");
        assertion(first.size() == before);
    }
}
