package library;

import static byteback.annotations.Contract.*;
import static byteback.annotations.Special.old;

import java.util.Arrays;

/** Math on longs and doubles, the boxes, and sorting. */
public class Numbers {
    @Return
    static void okCompare(long a, long b) {
        int order = Long.compare(a, b);
        assertion(order < 0 == a < b && Math.max(a, b) >= a);
    }

    @Return
    static int okNarrow(long a) {
        return a < 0 || a > 1000 ? 0 : Math.toIntExact(a);
    }

    // Breaks for a = 1L << 31.
    @Return
    static int badNarrow(long a) {
        return a < 0 ? 0 : Math.toIntExact(a);
    }

    @Return
    static void okFloorDiv() {
        int quotient = Math.floorDiv(-7, 2);
        assertion(quotient == -4);
    }

    // Breaks for b = 0.
    @Return
    static int badFloorMod(int a, int b) {
        return Math.floorMod(a, b);
    }

    @Return
    static void okMagnitude(double x) {
        double magnitude = Math.abs(x);
        assertion(Double.isNaN(x) || magnitude >= 0);
    }

    // Breaks for x = NaN.
    static void badMagnitude(double x) {
        double magnitude = Math.abs(x);
        assertion(magnitude >= 0);
    }

    @Return
    static void okRoundTrips(long a, char c, boolean b) {
        Long boxedLong = a;
        Character boxedChar = c;
        Boolean boxedBoolean = b;
        Number number = boxedLong;
        long back = number.longValue();
        assertion(back == a && boxedChar == c && boxedBoolean == b);
    }

    // Breaks for x = 0.0, y = -0.0.
    static void badEqualDoubles(double x, double y) {
        boolean equal = Double.valueOf(x).equals(y);
        assertion(equal == (x == y));
    }

    // Breaks for o = 1000: casts to other boxes say nothing of it.
    static void badGuardedCast(Object o) {
        assertion(o instanceof Boolean && (Boolean) o || o instanceof Byte && (Byte) o == 0
            || !(o instanceof Integer) || (Integer) o < 128);
    }

    @Predicate static boolean hasTwo(int[] a) { return a != null && a.length >= 2; }

    @Require("hasTwo") @Return
    static void okSort(int[] a) {
        Arrays.sort(a);
        int index = Arrays.binarySearch(a, a[1]);
        assertion(a[0] <= a[a.length - 1] && index >= 0 && a[index] == a[1]);
    }

    // Breaks for a = {5, 1, 0}, which is not sorted.
    @Require("hasTwo")
    static void badSearch(int[] a) {
        int index = Arrays.binarySearch(a, a[0]);
        assertion(index >= 0);
    }

    @Require("hasTwo") @Return
    static void okSlice(int[] a) {
        int[] tail = Arrays.copyOfRange(a, 1, a.length);
        boolean equal = Arrays.equals(a, Arrays.copyOf(a, a.length));
        assertion(tail[0] == a[1] && equal);
    }

    @Require("hasTwo") @Return
    static void okFillPart(int[] a) {
        Arrays.fill(a, 1, a.length, 7);
        assertion(a[0] == old(a[0]) && a[1] == 7);
    }

    // Breaks for a = new String[1]: the store is checked.
    @Return
    static void badFillObjects(Object[] a) {
        if (a != null) {
            Arrays.fill(a, 1);
        }
    }
}
