package collections;

import static byteback.annotations.Contract.*;

import java.util.*;

/** Collections of unknown class, which unverified code hands in. */
public class Handed {
    @Predicate static boolean given(Set<String> names) { return names != null; }
    @Predicate static boolean full(Set<String> names) { return names != null && !names.contains(null); }

    @Require("full") @Return
    static List<String> okTrimmed(Set<String> names) {
        List<String> trimmed = new ArrayList<>();
        for (String name : names) {
            trimmed.add(name.trim());
        }
        return trimmed;
    }

    // Breaks for a HashSet that holds null.
    @Require("given") @Return
    static void badTrimmed(Set<String> names) {
        for (String name : names) {
            name.trim();
        }
    }

    @Require("given") @Return
    static boolean okContains(Set<String> names) { return names.contains("root"); }

    // Breaks for Set.of().
    @Require("given") @Return
    static boolean badContainsNull(Set<String> names) { return names.contains(null); }

    // Breaks for a TreeSet with an element.
    @Require("given") @Return
    static boolean badOtherType(Set<String> names) { return names.contains(1); }

    // Breaks for Set.of().
    @Require("given") @Return
    static void badAdd(Set<String> names) { names.add("root"); }

    @Predicate static boolean mixed(Map<Object, String> table) { return table != null; }

    // Breaks for a TreeMap whose keys are numbers.
    @Require("mixed") @Return
    static String badAnyKey(Map<Object, String> table) { return table.get("root"); }

    @Predicate static boolean valued(Map<String, Integer> stock) { return stock != null && !stock.containsValue(null); }
    @Predicate static boolean keyed(Map<String, Integer> stock) { return stock != null && !stock.containsKey(null); }

    @Require("valued") @Return
    static int okTotal(Map<String, Integer> stock) {
        int total = stock.getOrDefault("tea", 0);
        for (int count : stock.values()) {
            total += count;
        }
        for (Map.Entry<String, Integer> entry : stock.entrySet()) {
            total += entry.getValue();
        }
        return total;
    }

    // Breaks for a map with the value null.
    @Require("keyed") @Return
    static void badTotal(Map<String, Integer> stock) {
        for (int count : stock.values()) {
            count++;
        }
    }

    @Require("keyed") @Return
    static void okKeys(Map<String, Integer> stock) {
        for (String key : stock.keySet()) {
            stock.get(key.trim());
        }
        for (Map.Entry<String, Integer> entry : stock.entrySet()) {
            entry.getKey().length();
        }
    }

    // Breaks for a map with the key null.
    @Require("valued") @Return
    static void badKeys(Map<String, Integer> stock) {
        for (Map.Entry<String, Integer> entry : stock.entrySet()) {
            entry.getKey().length();
        }
    }

    // Breaks for a map that makes its entries anew, as an unmodifiable view does.
    static void badSameEntry(Set<Map.Entry<String, Integer>> entries) {
        Object first = entries.iterator().next();
        Object again = entries.iterator().next();
        assertion(first == again);
    }

    @Predicate static boolean both(HashMap<String, String> table, List<String> words, Set<String> keys) {
        return table != null && words != null && keys != null;
    }

    @Require("both") @Return
    static void okFillFromList(HashMap<String, String> table, List<String> words, Set<String> keys) {
        for (String word : words) {
            table.put(word, word);
        }
    }

    // Breaks where the set is the table's own, of two keys.
    @Require("both") @Return
    static void badFillFromSet(HashMap<String, String> table, List<String> words, Set<String> keys) {
        for (String key : keys) {
            table.put(key + "!", key);
        }
    }

    @Predicate static boolean open(Collection<String> names) { return byteback.specs.Containers.isModifiable(names); }

    @Require("open") @Return
    static void okModifiable(Collection<String> names) { names.add("root"); }

    // Breaks for an ArrayDeque.
    @Require("open") @Return
    static void badModifiable(Collection<String> names) { names.add(null); }

    @Invariant("filled")
    static final class Prices {
        final Map<String, Integer> prices = new HashMap<>();

        @Predicate boolean filled() { return prices instanceof HashMap && !prices.containsValue(null); }

        @Return
        int okPrice(String item) { return prices.getOrDefault(item, 0); }

        // Breaks for price = null.
        void badSet(String item, Integer price) { prices.put(item, price); }
    }
}
