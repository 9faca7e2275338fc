// flags: --nullness
// needs: org.jspecify:jspecify:1.0.0
package nullness;

import static byteback.annotations.Contract.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** What a type checker cannot follow. */
@NullMarked
public class Reasoning {
    private @Nullable String name;
    private @Nullable String cached;
    private int calls;

    private static void check(boolean holds) {
        if (!holds) throw new IllegalStateException();
    }

    private static void log(boolean holds) {}

    static int okChecked(@Nullable String text) {
        check(text != null);
        return text.length();
    }

    static int badLogged(@Nullable String text) {
        log(text != null);
        return text.length(); // finding: nullness
    }

    static int okRequired(@Nullable String text) { return Objects.requireNonNull(text).length() + text.length(); }

    static int okFlag(@Nullable String text, boolean wanted) {
        boolean isUsable = wanted && text != null;
        return isUsable ? text.length() : 0;
    }

    static int badFlag(@Nullable String text, boolean wanted) {
        boolean isUsable = wanted || text != null;
        return isUsable ? text.length() : 0; // finding: nullness
    }

    static int okFound(String[] names) {
        String best = null;
        int count = 0;
        for (String each : names) {
            best = each;
            count++;
        }
        return count > 0 ? best.length() : 0;
    }

    static int badFound(String[] names) {
        String best = null;
        for (String each : names) best = each;
        return best.length(); // finding: nullness
    }

    static int badStale(@Nullable String text, int rounds) {
        if (text == null) return 0;
        int letters = 0;
        for (int i = 0; i < rounds; i++) {
            letters += text.length(); // finding: nullness
            text = null;
        }
        return letters;
    }

    static int badInHandler(Runnable task) {
        String text = "x";
        try {
            task.run();
            text = null;
            task.run();
            return 0;
        } catch (RuntimeException e) {
            return text.length(); // finding: nullness
        }
    }

    void forget() { name = null; }

    void count() { calls++; }

    boolean hasName() { return name != null; }

    int okHelperTestsField() { return hasName() ? name.length() : 0; }

    int okHarmlessCall() {
        if (name == null) return 0;
        count();
        return name.length();
    }

    int badUnknownCall(Runnable task) {
        if (name == null) return 0;
        task.run();
        return name.length(); // finding: nullness
    }

    int badAlias(Reasoning other) {
        if (name == null) return 0;
        other.name = null;
        return name.length(); // finding: nullness
    }

    /** Nothing ever puts null into that field. */
    String okNeverCleared(Runnable task) {
        if (cached == null) cached = "x";
        task.run();
        return cached;
    }

    static int okKey(Map<String, String> names, String key) { return names.containsKey(key) ? names.get(key).length() : 0; }

    static int badOtherKey(Map<String, String> names, String key) {
        return names.containsKey(key) ? names.get("x").length() : 0; // finding: nullness
    }

    static int badNullableValue(Map<String, @Nullable String> names, String key) {
        return names.containsKey(key) ? names.get(key).length() : 0; // finding: nullness
    }

    static int badRemoved(Map<String, String> names, String key) {
        if (!names.containsKey(key)) return 0;
        names.remove(key);
        return names.get(key).length(); // finding: nullness
    }

    static int okPut(Map<String, List<String>> groups, String key) {
        if (!groups.containsKey(key)) groups.put(key, new ArrayList<>());
        return groups.get(key).size();
    }

    static int badPutElsewhere(Map<String, String> names, Map<String, String> others, String key) {
        if (!names.containsKey(key)) others.put(key, "x");
        return names.get(key).length(); // finding: nullness
    }

    // Its `hashCode` may change from one call to the next.
    static int badAnyKey(Map<Object, String> names, Object key) { return names.containsKey(key) ? names.get(key).length() : 0; }

    static int badChangedKey(Map<List<String>, String> names, List<String> key) {
        if (!names.containsKey(key)) return 0;
        key.clear();
        return names.get(key).length(); // finding: nullness
    }

    static int okOwnKeys(Map<String, Integer> stock) {
        int total = 0;
        for (String key : stock.keySet()) total += stock.get(key);
        return total;
    }

    static int okQueue(Queue<String> waiting) { return waiting.isEmpty() ? 0 : waiting.poll().length(); }

    static int badQueue(Queue<String> waiting) { return waiting.poll().length(); } // finding: nullness

    @Predicate
    static boolean given(@Nullable String text) { return text != null; }

    @Require("given")
    static int okByPrecondition(@Nullable String text) { return text.length(); }

    static int okMeetsPrecondition(String text) { return okByPrecondition(text); }

    @Predicate
    static boolean natural(String text, int result) { return result >= 0; }

    // A specification may apply this contract to null.
    @Pure
    @Ensure("natural")
    static int badPure(String text) { return text == null ? -1 : 0; }
}
