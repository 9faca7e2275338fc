package library;

import static byteback.annotations.Contract.*;
import static byteback.annotations.Special.old;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Maps and sets, whose keys are compared with equals. */
public class Tables {
    int count;

    @Return
    static void okTwoKeys(int a, int b) {
        Map<Integer, String> names = new HashMap<>();
        names.put(a, "first");
        names.put(b, "second");
        String name = names.get(a);
        assertion(a == b ? name == "second" && names.size() == 1 : name == "first" && names.size() == 2);
    }

    // Breaks for a = "k", b = new String("k").
    static void badDistinctObjects(String a, String b) {
        Map<String, String> names = new HashMap<>();
        names.put(a, "first");
        names.put(b, "second");
        assertion(a == b || names.size() == 2);
    }

    // Always breaks: an Integer is no Long.
    static void badOtherBox() {
        Map<Long, String> names = new HashMap<>();
        names.put(1L, "one");
        boolean found = names.containsKey(1);
        assertion(found);
    }

    @Return
    static void okCount(String word) {
        Map<String, Integer> counts = new HashMap<>();
        counts.put(word, counts.getOrDefault(word, 0) + 1);
        int seen = counts.remove(word);
        assertion(seen == 1 && counts.isEmpty() && !counts.containsKey(word));
    }

    @Predicate static boolean target(HashMap<Integer, String> names, int id) { return names != null; }
    @Predicate static boolean known(HashMap<Integer, String> names, int id) { return names.containsKey(id); }

    @Require("target") @Return @Ensure("known")
    static void okRegister(HashMap<Integer, String> names, int id) {
        names.putIfAbsent(id, "new");
    }

    // Breaks for an empty map.
    @Require("target") @Return @Ensure("known")
    static void badRegister(HashMap<Integer, String> names, int id) {
        names.put(id + 1, "new");
    }

    @Predicate static boolean keepsNeighbour(HashMap<Integer, String> names, int id) {
        return names.get(id + 1) == old(names.get(id + 1));
    }

    @Require("target") @Return @Ensure("keepsNeighbour")
    static void okOtherKeysStay(HashMap<Integer, String> names, int id) {
        names.put(id, "new");
    }

    // Breaks for a map with the key 0, and id = -1.
    @Require("target") @Return @Ensure("keepsNeighbour")
    static void badOtherKeysStay(HashMap<Integer, String> names, int id) {
        names.remove(0);
    }

    // Breaks for a key whose hashCode writes count.
    void badCallback(HashMap<Object, Object> table, Object key) {
        count = 1;
        table.get(key);
        assertion(count == 1);
    }

    // Breaks for a key whose hashCode changes from call to call.
    static void badUnsteadyKey(HashMap<Object, Object> table, Object key) {
        boolean first = table.containsKey(key);
        boolean second = table.containsKey(key);
        assertion(first == second);
    }

    @Predicate static boolean present(Map<String, String> table) { return table != null; }

    // Breaks for Map.of() and for a TreeMap, which reject null.
    @Require("present") @Return
    static String badNullKey(Map<String, String> table) {
        return table.get(null);
    }

    @Return
    static void okKeys(String word) {
        Map<String, String> table = new HashMap<>();
        table.put(word, "value");
        for (String key : table.keySet()) {
            boolean found = table.containsKey(key);
            assertion(found);
        }
    }

    @Return
    static void okEntries() {
        Map<String, Integer> prices = new HashMap<>();
        prices.put("tea", 2);
        prices.put("cake", 3);
        for (Map.Entry<String, Integer> entry : prices.entrySet()) {
            int price = entry.getValue();
            assertion(price >= 2);
        }
        for (int price : prices.values()) {
            assertion(price <= 3);
        }
    }

    // Always breaks, at the cake.
    static void badValues() {
        Map<String, Integer> prices = new HashMap<>();
        prices.put("tea", 2);
        prices.put("cake", 3);
        for (int price : prices.values()) {
            assertion(price == 2);
        }
    }

    @Predicate static boolean given(HashMap<String, Object> table) { return table != null; }

    @Require("given") @Return
    static void okReadWhileWalking(HashMap<String, Object> table) {
        for (String key : table.keySet()) {
            table.get(key);
        }
    }

    @Return
    static void okSet(String word) {
        Set<String> seen = new HashSet<>();
        boolean first = seen.add(word);
        boolean second = seen.add(word);
        assertion(first && !second && seen.size() == 1 && seen.contains(word));
    }

    // Breaks for word = "a".
    static void badSet(String word) {
        Set<String> seen = new HashSet<>();
        seen.add("a");
        boolean added = seen.add(word);
        assertion(added);
    }

    @Return
    static void okConstants() {
        int two = Map.of("one", 1, "two", 2).get("two");
        boolean vowel = Set.of('a', 'e').contains('b');
        assertion(two == 2 && !vowel);
    }

    // Breaks for word = "a": Set.of rejects duplicates.
    @Return
    static Set<String> badConstants(String word) {
        return word == null ? null : Set.of("a", word);
    }
}
