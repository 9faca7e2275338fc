package soundness;

import static byteback.annotations.Contract.*;

import byteback.specs.Containers;
import java.util.*;
import java.util.concurrent.TimeUnit;

/** Ways for a collection that cannot be trusted to reach a method. Each `bad` one breaks for what a `feed` passes it. */
public class HiddenSuspects {
    // The flag gives this file a run of its own, since a suspect in a list could come out of any list.
    // flags: --arithmetic jvm --timeout 37

    interface Source {
        List<String> get();
    }

    static RandomAccess marked;

    @Predicate static boolean given(List<?> list) { return list != null; }
    @Predicate static boolean given(Map<String, ?> map) { return map != null; }
    @Predicate static boolean given(Map.Entry<?, ?> entry) { return entry != null; }
    @Predicate static boolean usable(Object any) { return Containers.isUsable(any); }

    @Require("given") @Return static int okNeverGivenOne(List<?> list) { return list.size(); }
    @Require("given") @Return static Object okNeverGivenOne(Map<String, ?> map) { return map.get(""); }
    @Require("usable") @Return static int okAsksForNone(Object any) { return any instanceof List<?> l ? l.size() : 0; }

    @Require("given") @Return static int badFromMarker(List<?> list) { return list.size(); }
    @Require("given") @Return static int badFromReference(List<?> list) { return list.size(); }
    @Require("given") @Return static Object badMadeWithBranch(Map<String, ?> map) { return map.get(""); }
    @Require("given") @Return static Object badOutsideJavaUtil(Map<String, ?> map) { return map.get(""); }
    @Require("given") @Return static Object badRemovedEntry(Map.Entry<?, ?> entry) { return entry.getKey(); }

    @Return static int badNeverCast(Object any) { return any instanceof List ? okAsksForNone(any) : 0; }

    @Return
    static String badPrinted(ArrayList<List<String>> pages) {
        return pages == null || pages.isEmpty() ? "" : String.valueOf(pages.get(0));
    }

    // Once the map, which is in access order, has the key and a later one.
    @Return
    static void badCloned(Map<?, ?> map) {
        if (map instanceof HashMap && !map.isEmpty()) {
            Iterator<?> keys = map.keySet().iterator();
            map.get("key");
            keys.next();
        }
    }

    @Ignore
    static void feedLists() {
        List<String> names = new ArrayList<>();
        List<String> stale = names.subList(0, 0);
        names.add("late");
        marked = (RandomAccess) stale;
        feedMarked();
        feedFrom(Optional.of(stale)::get);
        badNeverCast(stale);
        badPrinted(new ArrayList<>(List.of(stale)));
    }

    @Ignore static void feedMarked() { badFromMarker((List<?>) marked); }
    @Ignore static void feedFrom(Source source) { badFromReference(source.get()); }

    @Ignore
    static void feedMaps(boolean isTouchy, Comparator<String> touchy) {
        badMadeWithBranch(new TreeMap<>(isTouchy ? touchy : null));
        badOutsideJavaUtil(new javax.script.SimpleBindings());
        Map<?, ?> copy = (Map<?, ?>) new LinkedHashMap<>(4, 0.75f, true).clone();
        badCloned(copy);
    }

    @Ignore
    static void feedEntry() {
        Iterator<Map.Entry<TimeUnit, String>> entries = new EnumMap<>(Map.of(TimeUnit.DAYS, "")).entrySet().iterator();
        Map.Entry<TimeUnit, String> entry = entries.next();
        entries.remove();
        badRemovedEntry(entry);
    }
}
