package collections;

import static byteback.annotations.Contract.*;

import java.util.*;
import java.util.function.Supplier;

/** Collections that verified code makes and that cannot be trusted, wherever they get to. */
public class Suspects {
    // The flag gives this file a run of its own, since a suspect in a list could come out of any list.
    // flags: --arithmetic jvm --timeout 21

    List<String> window = new ArrayList<>();

    @Predicate static boolean given(List<String> names) { return names != null; }
    @Predicate static boolean given(Map<String, String> table) { return table != null; }
    @Predicate static boolean given(Set<String> keys) { return keys != null; }
    @Predicate static boolean given(Collection<String> items) { return items != null; }

    @Require("given") @Return
    static int okNeverGivenOne(List<String> names) { return names.size(); }

    @Require("given") @Return
    static String okNeverGivenOne(Map<String, String> table) { return table.get("key"); }

    @Require("given") @Return
    static List<String> okPage(List<String> names) { return names.subList(0, Math.min(10, names.size())); }

    @Require("given") @Return
    static List<String> okCopyOfPage(List<String> names) { return new ArrayList<>(names.subList(0, names.size() / 2)); }

    static List<String> stale() {
        List<String> names = new ArrayList<>();
        List<String> view = names.subList(0, 0);
        names.add("late");
        return view;
    }

    // Each of these breaks for what `feed` passes it.
    @Require("given") @Return
    static int badArgument(List<String> names) { return names.size(); }

    @Require("given") @Return
    static int badWrapped(Collection<String> items) { return items.size(); }

    @Return
    int badField() { return window == null ? 0 : window.size(); }

    @Return
    static int badResult() { return stale().size(); }

    @Return
    static int badElement(ArrayList<List<String>> pages) {
        return pages == null || pages.isEmpty() || pages.get(0) == null ? 0 : pages.get(0).size();
    }

    @Return
    static int badArray(List<?>[] pages) {
        return pages == null || pages.length == 0 || pages[0] == null ? 0 : pages[0].size();
    }

    @Return
    static int badObject(Object any) { return any instanceof List<?> list ? list.size() : 0; }

    @Require("given") @Return
    static int badCaptured(List<String> names) { return names.size(); }

    @Require("given") @Return
    static String badComparator(Map<String, String> table) { return table.get("key"); }

    @Require("given") @Return
    static boolean badKeysOfComparator(Set<String> keys) { return keys.contains("key"); }

    @Require("given") @Return
    static void badAccessOrder(Map<String, String> table) {
        for (String key : table.keySet()) {
            table.get(key == null ? "" : key);
        }
    }

    @Require("given")
    static void badIdentity(Map<String, String> table) {
        boolean found = table.containsKey("a");
        boolean copyFound = table.containsKey(new String("a"));
        assertion(found == copyFound);
    }

    @Ignore
    static void run(Supplier<Integer> work) { work.get(); }

    void feed(ArrayList<List<String>> pages, List<?>[] array) {
        List<String> view = stale();
        if (view != null) {
            badArgument(view);
            badWrapped(Collections.unmodifiableCollection(view));
            run(() -> view == null ? 0 : badCaptured(view));
        }
        window = view;
        pages.add(view);
        array[0] = view;
    }

    static void feedMaps() {
        Map<String, String> touchy = new TreeMap<>((a, b) -> 1 / (a.length() - 3));
        touchy.put("a", "a");
        badComparator(touchy);
        Set<String> keys = touchy.keySet();
        if (keys != null) {
            badKeysOfComparator(keys);
        }
        Map<String, String> recent = new LinkedHashMap<>(4, 0.75f, true);
        recent.put("a", "a");
        recent.put("b", "b");
        badAccessOrder(recent);
        Map<String, String> identities = new IdentityHashMap<>();
        identities.put("a", "a");
        badIdentity(identities);
    }

    // Always breaks: the comparator takes the two for one.
    static void badIgnoringCase() {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        names.clear();
        names.add("a");
        names.add("A");
        assertion(names.size() == 2);
    }

    @Return
    static void okNaturalOrder() {
        Set<String> names = new TreeSet<>();
        names.add("a");
        names.add("A");
        assertion(names.size() == 2);
    }
}
