package soundness;

import static byteback.annotations.Contract.*;

import java.util.HashMap;

/** In specifications equal numbers give the same box. In a run they need not. */
public class PureBoxing {
    @Pure @Return static Integer okBoxed(int x) { return x; }

    // Breaks for x = 1000.
    static void badSameBox(int x) {
        boolean isSame = okBoxed(x) == okBoxed(x);
        assertion(isSame); // finding: assertion
    }

    @Pure static boolean identical(Object a, Object b) { return a == b; }

    @Pure @Return static boolean okComparesBoxes(int x) { return identical(x, x); }

    // Breaks for x = 1000.
    static void badComparedInside(int x) {
        boolean isSame = okComparesBoxes(x);
        assertion(isSame); // finding: assertion
    }

    @Pure @Return static int okRoundTrip(int x) { return Integer.valueOf(x).intValue(); }

    static void okSameNumber(int x) {
        boolean isSame = okRoundTrip(x) == okRoundTrip(x);
        assertion(isSame);
    }

    @Predicate static boolean present(HashMap<Integer, Integer> map, int key) { return map != null; }

    @Pure @Require("present")
    static boolean okHas(HashMap<Integer, Integer> map, int key) { return map.containsKey(key); }

    @Require("present")
    static void okBoxesOnlyTheKey(HashMap<Integer, Integer> map, int key) {
        boolean isThere = okHas(map, key);
        assertion(isThere == map.containsKey(key));
    }

    @Pure @Require("present")
    static Integer okLooksUp(HashMap<Integer, Integer> map, int key) { return map.get(key); }

    @Require("present")
    static void okKeyStaysHidden(HashMap<Integer, Integer> map, int key) {
        Integer found = okLooksUp(map, key);
        assertion(found == okLooksUp(map, key));
    }

    @Pure @Require("present")
    static Integer okFallsBack(HashMap<Integer, Integer> map, int key) { return map.getOrDefault(key, key); }

    // Breaks for an empty map and key = 1000.
    @Require("present")
    static void badDefaultShows(HashMap<Integer, Integer> map, int key) {
        boolean isSame = okFallsBack(map, key) == okFallsBack(map, key);
        assertion(isSame); // finding: assertion
    }

    interface Source<T> {
        @Pure T value();
    }

    static Source<Integer> illBoxingLambda(int x) {
        return () -> x;
    }

    static Source<Integer> keepsItsBox(Integer x) {
        return () -> x;
    }
}
