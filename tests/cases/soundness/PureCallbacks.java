// flags: --include soundness.PureCallbacks*
package soundness;

import static byteback.annotations.Contract.*;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;

/** Pure methods that call a library method, which in turn runs a user's code. */
public class PureCallbacks {
    static int calls;

    static final class Key {
        @Override public int hashCode() { return calls++; }

        @Override public boolean equals(Object other) { return this == other; }
    }

    static final class Counting extends ArrayList<Object> {
        private static final long serialVersionUID = 1;

        @Override public int size() { return calls++; }
    }

    @Predicate static boolean present(HashMap<Object, Object> map, Object key) { return map != null; }

    @Pure @Require("present")
    static boolean has(HashMap<Object, Object> map, Object key) {
        return map.containsKey(key);
    }

    // Breaks for a Key.
    @Require("present")
    static void badLooksUp(HashMap<Object, Object> map, Object key) {
        int before = calls;
        has(map, key);
        assertion(calls == before); // finding: assertion
    }

    @Predicate static boolean byName(HashMap<Object, Object> map, Object key) {
        return map != null && key instanceof String;
    }

    @Require("byName")
    static void okLooksUp(HashMap<Object, Object> map, Object key) {
        int before = calls;
        has(map, key);
        assertion(calls == before);
    }

    @Pure static int sizeOf(List<Object> list) { return list.size(); }

    @Pure static int twice(int x) { return 2 * x; }

    // Breaks for a Counting.
    static void badMeasuresInLoop(List<Object> list) {
        int before = calls;
        for (int i = 0; i < 2; i++) {
            sizeOf(list);
        }
        assertion(calls == before); // finding: assertion
    }

    static void okComputesInLoop(int x) {
        int before = calls;
        for (int i = 0; i < 2; i++) {
            twice(x);
        }
        assertion(calls == before);
    }

    @Predicate static boolean given(List<Object> list) { return list != null; }

    @Pure @Require("given") static int checkedSizeOf(List<Object> list) { return list.size(); }

    // Breaks for a Counting.
    @Require("given")
    static void badSameSizeTwice(List<Object> list) {
        boolean isSame = checkedSizeOf(list) == checkedSizeOf(list);
        assertion(isSame); // finding: assertion
    }

    @Predicate static boolean isPlain(List<Object> list) {
        return list instanceof ArrayList && !(list instanceof Counting);
    }

    @Pure @Require("isPlain") @Modifies({}) static int okFramedSizeOf(List<Object> list) { return list.size(); }

    @Require("isPlain")
    static void okSameSizeTwice(List<Object> list) {
        boolean isSame = okFramedSizeOf(list) == okFramedSizeOf(list);
        assertion(isSame);
    }

    @Require("isPlain")
    static void okMeasuresInLoop(List<Object> list) {
        int before = calls;
        for (int i = 0; i < 2; i++) {
            sizeOf(list);
        }
        assertion(calls == before);
    }

    @Pure @Require("given") static boolean isEmpty(List<Object> list) { return checkedSizeOf(list) == 0; }

    @Require("isPlain")
    static void okAsksThroughTwo(List<Object> list) {
        int before = calls;
        boolean wasEmpty = isEmpty(list);
        assertion(calls == before && wasEmpty == (list.size() == 0));
    }

    // Breaks for a Counting.
    @Require("given")
    static void badAsksThroughTwo(List<Object> list) {
        int before = calls;
        isEmpty(list);
        assertion(calls == before); // finding: assertion
    }

    @Pure @Require("given")
    static int ignoresSize(List<Object> list) {
        int unused = list.size();
        return 0;
    }

    // Breaks for a Counting.
    @Require("given")
    static void badIgnoresSize(List<Object> list) {
        int before = calls;
        ignoresSize(list);
        assertion(calls == before); // finding: assertion
    }

    interface Measure {
        @Pure int of(List<Object> list);
    }

    interface FramedMeasure {
        @Pure @Modifies({}) int of(List<Object> list);
    }

    static Measure illLambda() {
        return list -> list.size();
    }

    static Measure illReference() {
        return PureCallbacks::sizeOf;
    }

    // Breaks for a Counting.
    static FramedMeasure badFramedLambda() {
        return list -> list.size(); // finding: frame
    }

    static FramedMeasure okFramedLambda() {
        return list -> list instanceof ArrayList && !(list instanceof Counting) ? list.size() : 0;
    }
}
