package callbacks;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Quantifier.forall;
import static byteback.annotations.Special.old;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Invariant;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Require;
import byteback.annotations.Contract.Return;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Methods of collections and maps that call a function for each element, or for one. */
class Walks {
    record User(String name, int age, long cents, List<String> tags) {}

    @Pure static boolean noNulls(List<?> list) {
        int k = integer();
        return list != null && forall(k, k < 0 || k >= list.size() || list.get(k) != null);
    }

    @Predicate static boolean given(List<User> users) { return noNulls(users); }

    @Predicate static boolean named(List<User> users) {
        int k = integer();
        return noNulls(users) && forall(k, k < 0 || k >= users.size() || users.get(k).name() != null);
    }

    @Require("given") @Return
    static List<String> okNames(List<User> users) {
        List<String> names = new ArrayList<>();
        users.forEach(user -> names.add(user.name()));
        return names;
    }

    @Require("given") @Return
    static void badNames(List<User> users) { users.forEach(user -> user.name().length()); }

    @Predicate static boolean growable(List<String> list) { return list instanceof ArrayList; }
    @Predicate static boolean noLonger(List<String> list) { return list.size() <= old(list.size()); }
    @Predicate static boolean shorter(List<String> list) { return list.size() < old(list.size()); }
    @Predicate static boolean sameSize(List<String> list) { return list.size() == old(list.size()); }
    @Predicate static boolean clean(List<String> list) { return noNulls(list); }

    @Require("growable") @Return
    static void badGrows(List<String> list) { list.forEach(each -> list.add(each)); }

    @Require("growable") @Return @Ensure("noLonger") @Ensure("clean") @Modifies("list.contents")
    static void okCleaned(List<String> list) { list.removeIf(each -> each == null || each.isEmpty()); }

    @Require("growable") @Ensure("shorter")
    static void badShorter(List<String> list) { list.removeIf(Objects::isNull); }

    @Require("growable") @Ensure("clean")
    static void badCleaned(List<String> list) { list.removeIf(Objects::nonNull); }

    @Require("growable") @Modifies({})
    static void badFramed(List<String> list) { list.removeIf(Objects::isNull); }

    @Return
    static void badReadOnly() { List.of("a").removeIf(String::isEmpty); }

    @Require("growable") @Return @Ensure("sameSize") @Ensure("clean")
    static void okReplaced(List<String> list) { list.replaceAll(each -> each == null ? "" : each); }

    @Require("growable") @Ensure("clean")
    static void badReplaced(List<String> list) { list.replaceAll(each -> each); }

    @Predicate static boolean hashed(Map<String, Integer> counts, String word) { return counts instanceof HashMap; }
    @Predicate static boolean counted(Map<String, Integer> counts, String word) { return counts.containsKey(word); }

    @Require("hashed") @Return @Ensure("counted")
    static void okMerged(Map<String, Integer> counts, String word) { counts.merge(word, 1, Integer::sum); }

    @Require("hashed") @Ensure("counted")
    static void badMerged(Map<String, Integer> counts, String word) { counts.merge(word, 1, (a, b) -> null); }

    @Require("hashed") @Return @Ensure("counted")
    static void okComputed(Map<String, Integer> counts, String word) {
        counts.compute(word, (key, count) -> count == null ? 1 : count + 1);
    }

    @Require("hashed") @Return
    static void badComputed(Map<String, Integer> counts, String word) { counts.compute(word, (key, n) -> n + 1); }

    @Require("hashed") @Return
    static int okDefaulted(Map<String, Integer> counts, String word) { return counts.computeIfAbsent(word, key -> 0); }

    @Require("hashed") @Return
    static void badNested(Map<String, Integer> counts, String word) {
        counts.computeIfAbsent(word, key -> counts.computeIfAbsent("other", other -> 0));
    }

    @Require("hashed") @Ensure("counted")
    static void badIfPresent(Map<String, Integer> counts, String word) { counts.computeIfPresent(word, (k, n) -> n); }

    @Require("given") @Return
    static Map<String, Long> okTotals(List<User> users) {
        Map<String, Long> totals = new HashMap<>();
        users.forEach(user -> totals.merge(user.name(), user.cents(), Long::sum));
        return totals;
    }

    @Require("hashed") @Return
    static List<String> okKeys(Map<String, Integer> counts, String word) {
        List<String> keys = new ArrayList<>();
        counts.forEach((key, count) -> keys.add(key));
        return keys;
    }

    @Require("hashed") @Return
    static void badValues(Map<String, Integer> counts, String word) { counts.forEach((key, n) -> n.intValue()); }

    @Invariant("full")
    static final class Roster {
        private final List<String> names = new ArrayList<>();

        Roster() { names.add("first"); }

        @Predicate boolean full() { return names instanceof ArrayList && names.size() > 0; }

        @Return long okCount() { return names.stream().filter(Objects::nonNull).count(); }

        void badPrune() { names.removeIf(Objects::nonNull); }
    }
}
