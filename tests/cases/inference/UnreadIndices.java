package inference;

import static byteback.annotations.Contract.*;
import static byteback.annotations.Special.*;

/** A recursive pure method keeps its value across writes to indices that it does not read. */
public class UnreadIndices {
    @Pure static int prefix(int[] a, int n) { return n <= 0 ? 0 : prefix(a, n - 1) + a[n - 1]; }
    @Pure static int through(int[] a, int n) { return n < 0 ? 0 : through(a, n - 1) + a[n]; }
    @Pure static int range(int[] a, int from, int to) { return from >= to ? 0 : a[from] + range(a, from + 1, to); }
    @Pure static boolean zeros(int[] a, int i) { return i >= a.length || a[i] == 0 && zeros(a, i + 1); }
    @Pure static boolean ones(int[] a, int n) { return n == 0 || a[n - 1] == 1 && ones(a, n - 1); }
    @Pure static int mirror(int[] a, int n) { return n <= 0 ? 0 : a[a.length - n] + mirror(a, n - 1); }
    @Pure static int hops(int[] a, int i, int n) { return n <= 0 ? i : hops(a, a[i], n - 1); }
    @Pure static int last(int[] a) { return a[a.length - 1]; }
    @Pure static int lasts(int[] a, int n) { return n <= 0 ? 0 : a[n - 1] + last(a) + lasts(a, n - 1); }

    static void okBeyondThePrefix(int[] a, int n) {
        a[n]++;
        assertion(prefix(a, n) == old(prefix(a, n)) && through(a, n - 1) == old(through(a, n - 1)));
    }

    // a == {0, 0, 0, 0, 0}, n == 5.
    static void badDeepInThePrefix(int[] a, int n) {
        a[n - 5]++;
        assertion(prefix(a, n) == old(prefix(a, n)));
    }

    // a == {0}, n == 0.
    static void badLastThatIsRead(int[] a, int n) {
        a[n]++;
        assertion(through(a, n) == old(through(a, n)));
    }

    static void okBothSides(int[] a, int from, int to) {
        a[from - 1]++;
        a[to]++;
        assertion(range(a, from, to) == old(range(a, from, to)));
    }

    // from == 0, to == 5.
    static void badInsideTheRange(int[] a, int from, int to) {
        a[to - 1]++;
        assertion(range(a, from, to) == old(range(a, from, to)));
    }

    static void okFillsUpwards(int[] a) {
        for (int i = 0; i < a.length; i++) {
            invariant(0 <= i && i <= a.length && ones(a, i) && prefix(a, i) == i);
            a[i] = 1;
        }
        assertion(ones(a, a.length));
    }

    static void okFillsDownwards(int[] a) {
        for (int i = a.length; i > 0; i--) {
            invariant(0 <= i && i <= a.length && zeros(a, i));
            a[i - 1] = 0;
        }
        assertion(zeros(a, 0));
    }

    // a has 9 elements, n == 4.
    static void badIndexMovesTheOtherWay(int[] a, int n) {
        a[n + 4]++;
        assertion(mirror(a, n) == old(mirror(a, n)));
    }

    // a == {1, 2, 3, 4, 0}, i == 0, n == 5.
    static void badIndexComesFromTheArray(int[] a, int i, int n) {
        assumption(i == 0);
        a[i + 4]++;
        assertion(hops(a, i, n) == old(hops(a, i, n)));
    }

    // a has 6 elements, n == 5.
    static void badCalleeReadsBeyond(int[] a, int n) {
        a[n]++;
        assertion(lasts(a, n) == old(lasts(a, n)));
    }
}
