package soundness;

import static byteback.annotations.Contract.*;

import java.util.*;
import java.util.concurrent.CopyOnWriteArrayList;

/** Maps that hold one key twice, and a private list that starts with a null in it. */
public class TwinKeys {
    record Unruly(int number) implements Comparable<Unruly> {
        @Override public int compareTo(Unruly other) { return 1; }
    }

    private final List<String> names = new CopyOnWriteArrayList<>(new String[1]);

    // Always breaks.
    void badFilledFromArray() { assertion(names == null || !names.contains(null)); }

    // Breaks for a TreeMap into which one key was put twice.
    static void badCopy(Map<Unruly, String> map) {
        if (map != null) {
            int size = map.size();
            int copied = new HashMap<>(map).size();
            assertion(copied == size);
        }
    }

    // Breaks for the same, with two values.
    static void badEnds(TreeMap<Unruly, String> map) {
        if (map != null && !map.isEmpty()) {
            Map.Entry<Unruly, String> first = map.firstEntry();
            Map.Entry<Unruly, String> last = map.lastEntry();
            boolean agree = first.getKey() != last.getKey() || first.getValue() == last.getValue();
            assertion(agree);
        }
    }

    static void okCopy(Map<String, String> map) {
        if (map != null) {
            int size = map.size();
            int copied = new HashMap<>(map).size();
            assertion(copied == size);
        }
    }

    // Breaks for a HashMap into which a list was put, then changed, then put again.
    static void badChangedKey(HashMap<Object, String> map) {
        if (map != null && map.size() > 1) {
            Iterator<Map.Entry<Object, String>> entries = map.entrySet().iterator();
            Map.Entry<Object, String> first = entries.next();
            Map.Entry<Object, String> second = entries.next();
            boolean agree = first.getKey() != second.getKey() || first.getValue() == second.getValue();
            assertion(agree);
        }
    }

    // Breaks for the same map, which is left with a null.
    static void badReplaced(HashMap<Object, String> map) {
        assumption(map != null && map.size() == 2 && !map.containsValue(null));
        Iterator<Map.Entry<Object, String>> entries = map.entrySet().iterator();
        Map.Entry<Object, String> first = entries.next();
        Map.Entry<Object, String> second = entries.next();
        if (first.getKey() == second.getKey()) {
            first.setValue(null);
            second.setValue("");
            assertion(!map.containsValue(null));
        }
    }

    static void okReplaced(HashMap<Object, String> map) {
        assumption(map != null && map.size() == 2 && !map.containsValue(null));
        map.entrySet().iterator().next().setValue("");
        assertion(!map.containsValue(null));
    }

    static void okEntryIsLookedUp(HashMap<String, String> map) {
        if (map != null && !map.isEmpty()) {
            Map.Entry<String, String> first = map.entrySet().iterator().next();
            String key = first.getKey();
            boolean agree = map.get(key) == first.getValue();
            assertion(agree);
        }
    }
}
