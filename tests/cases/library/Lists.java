package library;

import static byteback.annotations.Contract.*;
import static byteback.annotations.Special.old;

import byteback.specs.Iterators;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Queue;

/** Lists that own their elements. */
public class Lists {
    int count;

    @Return
    static void okEdit(Object a, Object b, Object c) {
        List<Object> items = new ArrayList<>();
        items.add(a);
        items.add(0, b);
        Object replaced = items.set(1, c);
        Object removed = items.remove(0);
        assertion(replaced == a && removed == b && items.size() == 1 && items.get(0) == c);
    }

    // Breaks for a != b: the insertion moves a along.
    static void badEdit(Object a, Object b) {
        List<Object> items = new ArrayList<>();
        items.add(a);
        items.add(0, b);
        assertion(items.get(0) == a);
    }

    @Return
    static void okSeparateLists(Object item) {
        List<Object> first = new ArrayList<>();
        List<Object> second = new LinkedList<>();
        first.add(item);
        assertion(second.isEmpty() && first.size() == 1);
    }

    // Breaks for first == second.
    static void badSeparateLists(ArrayList<Object> first, ArrayList<Object> second) {
        int size = second.size();
        first.add("item");
        assertion(second.size() == size);
    }

    @Return
    void okSearch(String word) {
        count = 1;
        List<String> words = new ArrayList<>();
        words.add("a");
        words.add(word);
        boolean found = words.contains(word);
        int index = words.indexOf("a");
        assertion(found && index == 0 && count == 1);
    }

    // Breaks for an item whose equals writes count.
    void badSearch(ArrayList<Object> items, Object item) {
        count = 1;
        items.contains(item);
        assertion(count == 1);
    }

    @Predicate static boolean natural(int n) { return n >= 0; }
    @Predicate static boolean sized(int n, ArrayList<Integer> result) { return result.size() == n; }

    @Require("natural") @Return @Ensure("sized")
    static ArrayList<Integer> okFill(int n) {
        ArrayList<Integer> numbers = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            invariant(numbers.size() == i && i <= n);
            numbers.add(i);
        }
        return numbers;
    }

    @Return
    static void okRearrange(Object a, Object b) {
        List<Object> items = new ArrayList<>(Arrays.asList(a, b, null));
        Collections.swap(items, 0, 1);
        Collections.reverse(items);
        assertion(items.get(1) == a && items.get(2) == b);
    }

    // Breaks for a != b.
    static void badRearrange(Object a, Object b) {
        List<Object> items = new ArrayList<>(Arrays.asList(a, b));
        Collections.reverse(items);
        assertion(items.get(0) == a);
    }

    @Predicate static boolean present(ArrayList<Object> items) { return items != null; }

    @Require("present") @Return
    static void okCopy(ArrayList<Object> items) {
        List<Object> copy = new ArrayList<>(items);
        items.clear();
        assertion(items.isEmpty() && copy.size() == old(items.size()));
    }

    @Require("present") @Return
    static List<Object> okFilter(ArrayList<Object> items) {
        List<Object> kept = new ArrayList<>();
        for (Object item : items) {
            if (item != null) {
                kept.add(item);
            }
        }
        return kept;
    }

    @Require("present") @Return
    static void okRemoveThroughIterator(ArrayList<Object> items) {
        Iterator<Object> walk = items.iterator();
        while (walk.hasNext()) {
            invariant(Iterators.isValid(walk));
            if (walk.next() == null) {
                walk.remove();
            }
        }
    }

    // Breaks for items = [null, 1, 2].
    @Require("present") @Return
    static void badRemoveBehindIterator(ArrayList<Object> items) {
        for (Object item : items) {
            if (item == null) {
                items.remove(item);
            }
        }
    }

    // Breaks for an empty list.
    @Require("present") @Return
    static Object badFirst(ArrayList<Object> items) {
        return items.iterator().next();
    }

    @Predicate static boolean vacant(ArrayList<Object> items) { return items != null && items.isEmpty(); }

    @Raise(exception = NoSuchElementException.class, when = "vacant")
    static Object okFirstOfNone(ArrayList<Object> items) {
        return items.iterator().next();
    }

    @Predicate static boolean target(ArrayList<Object> items, Object item) { return items != null; }
    @Predicate static boolean grown(ArrayList<Object> items, Object item) {
        return items.size() == old(items.size()) + 1;
    }

    // verdict without names: Lists.okStatedFrame invalid
    @Require("target") @Return @Ensure("grown") @Modifies("items.contents")
    static void okStatedFrame(ArrayList<Object> items, Object item) {
        items.add(item);
    }

    // Always breaks: the list changes.
    @Require("target") @Modifies({})
    static void badStatedFrame(ArrayList<Object> items, Object item) {
        items.add(item); // finding: frame
    }

    @Return
    static void okStackAndQueue(String a, String b) {
        Deque<String> stack = new LinkedList<>();
        stack.push(a);
        stack.push(b);
        Queue<String> queue = new ArrayDeque<>();
        queue.offer("first");
        queue.add("second");
        String top = stack.pop();
        String head = queue.poll();
        assertion(top == b && head == "first" && stack.size() == 1);
    }

    // Breaks for item = null, which an ArrayDeque rejects.
    @Return
    static void badQueue(String item) {
        new ArrayDeque<String>().add(item);
    }
}
