package collections;

import static byteback.annotations.Contract.*;

import java.util.*;
import java.util.concurrent.*;

/** Sorted and concurrent collections, copies and bulk operations. */
public class Kinds {
    @Return
    static String okFirst(String name) {
        TreeMap<String, Integer> ranks = new TreeMap<>();
        ranks.put(name == null ? "" : name, 1);
        return ranks.firstKey().trim() + ranks.lastEntry().getValue().intValue();
    }

    // Breaks for name = null.
    @Return static void badSortedNull(String name) { new TreeMap<String, Integer>().put(name, 1); }

    // Always breaks.
    @Return static String badFirst() { return new TreeSet<String>().first(); }

    @Return
    static int okHeap(int a, int b) {
        Queue<Integer> queue = new PriorityQueue<>();
        queue.add(a);
        queue.offer(b);
        return queue.poll() + queue.peek();
    }

    // Always breaks: the queue is empty.
    @Return
    static int badHeap(int a) {
        Queue<Integer> queue = new PriorityQueue<>();
        queue.add(a);
        return queue.poll() + queue.poll();
    }

    @Return static void okConcurrent() { new ConcurrentHashMap<String, String>().put("a", "b"); }

    // Breaks for value = null.
    @Return static void badConcurrent(String value) { new ConcurrentHashMap<String, String>().put("a", value); }

    @Return
    static char okStack(char c) {
        Stack<Character> open = new Stack<>();
        open.push(c);
        return open.pop();
    }

    // Always breaks.
    @Return static char badStack() { return new Stack<Character>().pop(); }

    @Predicate static boolean given(Collection<String> names) { return names != null; }
    @Predicate static boolean full(Collection<String> names) { return names != null && !names.contains(null); }

    @Require("full") @Return
    static String okCopies(Collection<String> names) {
        List<String> sorted = new ArrayList<>(names);
        Collections.sort(sorted);
        return sorted.isEmpty() ? "" : sorted.get(0).trim();
    }

    @Require("full") @Return
    static int okFrozen(Collection<String> names) { return List.copyOf(names).size() + Set.copyOf(names).size(); }

    // These break for a list that holds null and more.
    @Require("given") @Return
    static List<String> badFrozen(Collection<String> names) { return List.copyOf(names); }

    @Require("given") @Return
    static void badSort(Collection<String> names) { Collections.sort(new ArrayList<>(names)); }

    @Require("given") @Return
    static String[] okBulk(Collection<String> names) {
        Set<String> all = new HashSet<>(names);
        all.addAll(List.of("a", "b"));
        all.removeAll(new HashSet<>(names));
        return all.toArray(new String[0]);
    }

    // Breaks for a collection with an element.
    @Require("full") @Return
    static Integer[] badArray(Collection<String> names) { return names.toArray(new Integer[0]); }

    // Breaks for List.of("a"), which is asked whether it holds null.
    @Require("given") @Return
    static void badRemoveAll(Collection<String> names) {
        List<String> gaps = new ArrayList<>();
        gaps.add(null);
        gaps.removeAll(names);
    }

    @Require("full") @Return
    static String okMax(Collection<String> names) { return names.isEmpty() ? "" : Collections.max(names).trim(); }

    // Breaks for an empty collection.
    @Require("full") @Return
    static String badMax(Collection<String> names) { return Collections.max(names); }

    @Return
    static void okViewFollows() {
        Map<String, Integer> stock = new HashMap<>();
        Map<String, Integer> view = Collections.unmodifiableMap(stock);
        stock.put("tea", 2);
        int count = view.get("tea");
        assertion(count == 2);
    }

    // Always breaks.
    static void badViewStandsStill() {
        Set<String> names = new HashSet<>();
        Set<String> view = Collections.unmodifiableSet(names);
        names.add("a");
        assertion(view.isEmpty());
    }

    @Return
    static void okMany() {
        int last = Map.of("a", 1, "b", 2, "c", 3, "d", 4).get("d");
        int size = List.of(1, 2, 3, 4, 5, 6, 7).size();
        assertion(last == 4 && size == 7);
    }

    // Always breaks: a key comes twice.
    @Return static Object badMany() { return Map.of("a", 1, "b", 2, "c", 3, "a", 4); }
}
