package collections;

import static byteback.annotations.Contract.*;

import java.util.*;

/** Loops that change a collection, with no invariant written. */
public class Walking {
    @Predicate static boolean given(List<String> words) { return words != null; }

    @Require("given") @Return
    static Map<String, Integer> okCount(List<String> words) {
        Map<String, Integer> counts = new HashMap<>();
        for (String word : words) {
            counts.put(word, counts.getOrDefault(word, 0) + 1);
        }
        return counts;
    }

    // Breaks for a word that comes twice.
    @Require("given") @Return
    static void badCount(List<String> words) {
        Map<String, Integer> counts = new HashMap<>();
        for (String word : words) {
            int seen = counts.getOrDefault(word, 0);
            counts.put(word, null);
        }
    }

    @Require("given") @Return
    static void okGroup(List<String> words) {
        Map<String, List<String>> groups = new HashMap<>();
        for (String word : words) {
            groups.computeIfAbsent(word, unused -> new ArrayList<>()).add(word);
        }
    }

    // Breaks for List.of("a").
    @Require("given") @Return
    static void badGroup(List<String> words) {
        Map<String, List<String>> groups = new HashMap<>();
        for (String word : words) {
            groups.computeIfAbsent(word, unused -> words).add(word);
        }
    }

    @Predicate static boolean table(HashMap<String, String> table) { return table != null; }

    @Require("table") @Return
    static void okRemove(HashMap<String, String> table) {
        for (Iterator<Map.Entry<String, String>> each = table.entrySet().iterator(); each.hasNext();) {
            if (each.next().getValue() == null) {
                each.remove();
            }
        }
    }

    // Breaks for a map with two keys.
    @Require("table") @Return
    static void badRemove(HashMap<String, String> table) {
        for (String key : table.keySet()) {
            table.remove(key);
        }
    }

    @Require("table") @Return
    static void okReplace(HashMap<String, String> table) {
        for (String key : table.keySet()) {
            table.put(key, "");
        }
        for (Map.Entry<String, String> entry : table.entrySet()) {
            entry.setValue(entry.getKey());
        }
    }

    @Predicate static boolean any(Map<String, String> table) { return table != null; }

    // Breaks for Map.of("a", "b").
    @Require("any") @Return
    static void badReplace(Map<String, String> table) {
        for (Map.Entry<String, String> entry : table.entrySet()) {
            entry.setValue("");
        }
    }

    @Require("given") @Return
    static void okListIterators(List<String> words) {
        List<String> copy = new ArrayList<>(words);
        for (ListIterator<String> back = words.listIterator(words.size()); back.hasPrevious();) {
            back.previous();
        }
        for (ListIterator<String> each = copy.listIterator(); each.hasNext();) {
            each.set(each.next() + "!");
        }
    }

    // Breaks for List.of("a").
    @Require("given") @Return
    static void badListIterator(List<String> words) {
        for (ListIterator<String> each = words.listIterator(); each.hasNext();) {
            each.set(each.next() + "!");
        }
    }
}
