package library;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Contract.*;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.forall;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

/** Lists of unknown class, which may be unmodifiable, or views of something else. */
public class ListViews {
    int total;

    @Predicate static boolean inside(List<Object> items, int i) { return items != null && 0 <= i && i < items.size(); }

    @Require("inside") @Return
    static Object okGet(List<Object> items, int i) {
        return items.get(i);
    }

    // Breaks for List.of(1), i = 0.
    @Require("inside") @Return
    static void badSet(List<Object> items, int i) {
        items.set(i, "item");
    }

    @Predicate static boolean noGaps(List<Object> items) {
        int k = integer();
        return items != null && forall(k, implies(0 <= k && k < items.size(), items.get(k) != null));
    }

    @Require("noGaps")
    void okForEach(List<Object> items) {
        for (Object item : items) {
            total++;
            assertion(item != null);
        }
    }

    // Breaks for a list that holds null.
    void badForEach(List<Object> items) {
        for (Object item : items) {
            assertion(item != null);
        }
    }

    @Predicate static boolean present(List<Object> items) { return items != null; }

    @Require("present") @Return
    static int okSize(List<Object> items) {
        return items.size();
    }

    // Breaks where part is a sublist of whole.
    @Require("both") @Return
    static int badSize(ArrayList<Object> whole, List<Object> part) {
        whole.add("item");
        return part.size();
    }

    // Breaks in the same way.
    @Require("both") @Return
    static int badHandOn(ArrayList<Object> whole, List<Object> part) {
        whole.add("item");
        return okSize(part);
    }

    @Predicate static boolean both(ArrayList<Object> whole, List<Object> part) { return whole != null && part != null; }

    static void okAdd(List<Object> items, Object item) {
        int size = items.size();
        items.add(item);
        assertion(items.size() == size + 1 && items.get(size) == item);
    }

    // Always breaks: the view follows its list.
    static void badViewStandsStill() {
        List<Object> items = new ArrayList<>();
        List<Object> view = Collections.unmodifiableList(items);
        items.add("item");
        assertion(view.isEmpty());
    }

    @Raise(exception = UnsupportedOperationException.class)
    static void okViewRejects() {
        Collections.unmodifiableList(new ArrayList<Object>()).add("item");
    }

    @Return
    static void okAsList() {
        String[] letters = {"a", "b"};
        List<String> view = Arrays.asList(letters);
        String second = view.get(1);
        assertion(second == "b" && view.size() == 2);
    }

    // Always breaks: the view follows its array.
    static void badAsList() {
        String[] letters = {"a", "b"};
        List<String> view = Arrays.asList(letters);
        letters[1] = "c";
        assertion(view.get(1) == "b");
    }

    @Return
    static void okOf() {
        List<String> letters = List.of("a", "b");
        for (String letter : letters) {
            assertion(letter != null);
        }
        assertion(letters.size() == 2 && letters.get(1) == "b");
    }

    // Breaks for item = null.
    @Return
    static List<Object> badOf(Object item) {
        return List.of(item);
    }

    @Return
    static void okEmpty() {
        for (Object item : Collections.emptyList()) {
            assertion(item == null && item != null);
        }
    }

    // Always breaks: the empty list has one iterator.
    static void badIteratorsDiffer() {
        Iterator<Object> first = Collections.emptyList().iterator();
        Iterator<Object> second = Collections.emptyList().iterator();
        assertion(first != second);
    }
}
