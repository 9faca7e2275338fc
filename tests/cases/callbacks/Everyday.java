package callbacks;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Require;
import byteback.annotations.Contract.Return;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;

/** A sample of tests/slow/callbacks, with twins that are quick to refute. */
class Everyday {
    @Predicate static boolean given(List<String> names) { return names != null; }
    @Predicate static boolean atMostAll(List<String> names, long result) { return 0 <= result && result <= names.size(); }
    @Predicate static boolean all(List<String> names, long result) { return result == names.size(); }

    @Require("given") @Return @Ensure("atMostAll")
    static long okPresent(List<String> names) { return names.stream().filter(name -> name != null).count(); }

    @Require("given") @Ensure("all")
    static long badPresent(List<String> names) { return names.stream().filter(name -> name != null).count(); }

    @Require("given") @Return
    static List<String> okCopied(List<String> names) {
        List<String> copy = new ArrayList<>();
        names.forEach(copy::add);
        return copy;
    }

    @Require("given") @Return
    static void badTrimmed(List<String> names) { names.forEach(String::trim); }

    @Require("given") @Return
    static void okSorted(List<String> names) {
        new ArrayList<>(names).sort(Comparator.comparingInt(name -> name == null ? 0 : name.length()));
    }

    @Return
    static int okMerged(String word) { return new HashMap<String, Integer>().merge(word, 1, Integer::sum); }

    @Return
    static int badComputed(String word) { return new HashMap<String, Integer>().compute(word, (key, n) -> n + 1); }
}
