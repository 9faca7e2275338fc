package inference;

import static byteback.annotations.Binding.*;
import static byteback.annotations.Contract.*;
import static byteback.annotations.Quantifier.*;
import static byteback.annotations.Special.*;

import java.util.ArrayList;

/** Quantifiers whose indices are computed from their variable, as goals and as hypotheses. */
public class ComputedIndices {
    @Predicate static boolean zeroFrom(int[] a, int off, int n) {
        int k = integer();
        return forall(k, !(0 <= k && k < n) || a[off + k] == 0);
    }
    @Predicate static boolean window(int[] a, int off, int n) {
        return a != null && off >= 0 && n > 0 && n <= a.length - off;
    }

    @Require("window") @Require("zeroFrom")
    static void okInstances(int[] a, int off, int n) { assertion(a[off] == 0 && a[off + n - 1] == 0); }

    // a == {0, 1}, off == 0, n == 1.
    @Require("window") @Require("zeroFrom")
    static void badInstancePastTheEnd(int[] a, int off, int n) { assertion(a[off + n] == 0); }

    @Require("window") @Require("zeroFrom")
    static void okAsAbsoluteIndices(int[] a, int off, int n) {
        int k = integer();
        assertion(forall(k, !(off <= k && k < off + n) || a[k] == 0));
    }

    @Require("window") @Return @Ensure("zeroFrom")
    static void okLibraryFill(int[] a, int off, int n) { java.util.Arrays.fill(a, off, off + n, 0); }

    @Require("window") @Return @Ensure("zeroFrom")
    static void okFill(int[] a, int off, int n) {
        for (int i = 0; i < n; i++) {
            invariant(0 <= i && i <= n && zeroFrom(a, off, i));
            a[off + i] = 0;
        }
    }

    // a == {1}, off == 0, n == 1.
    @Require("window") @Return @Ensure("zeroFrom")
    static void badFillMissesTheLast(int[] a, int off, int n) {
        for (int i = 0; i < n - 1; i++) {
            invariant(0 <= i && i <= n && zeroFrom(a, off, i));
            a[off + i] = 0;
        }
    }

    static void okIndexWrapsAround(int[] a, int off) {
        int k = integer();
        assumption(a != null && a.length > 0 && off == Integer.MIN_VALUE);
        assumption(forall(k, k >= 0 || a[off + k] == 7));
        assertion(a[0] == 7);
    }

    // a == {0}: only a negative k wraps around to 0.
    static void badIndexWrapsAround(int[] a, int off) {
        int k = integer();
        assumption(a != null && a.length > 0 && off == Integer.MIN_VALUE);
        assumption(forall(k, k < 0 || a[off + k] == 7));
        assertion(a[0] == 7);
    }

    @Predicate static boolean present(int[] a) { return a != null && a.length > 0; }
    @Pure static boolean shifted(int[] a, int n) {
        int k = integer();
        return forall(k, !(1 <= k && k <= n) || a[k - 1] == old(a[k]));
    }
    @Predicate static boolean movedLeft(int[] a) { return shifted(a, a.length - 1); }

    @Require("present") @Return @Ensure("movedLeft")
    static void okShiftLeft(int[] a) {
        int k = integer();
        for (int i = 0; i < a.length - 1; i++) {
            invariant(0 <= i && i < a.length && shifted(a, i));
            invariant(forall(k, !(i <= k && k < a.length) || a[k] == old(a[k])));
            a[i] = a[i + 1];
        }
    }

    @Require("present") @Return @Ensure("movedLeft")
    static void okLibraryShiftLeft(int[] a) { System.arraycopy(a, 1, a, 0, a.length - 1); }

    // a == {1, 2}.
    @Require("present") @Return @Ensure("movedLeft")
    static void badShiftRight(int[] a) { System.arraycopy(a, 0, a, 1, a.length - 1); }

    @Predicate static boolean ascending(int[] a) {
        int k = integer();
        return forall(k, !(0 <= k && k < a.length - 1) || a[k] <= a[k + 1]);
    }

    @Require("present") @Require("ascending")
    static void okNeighbours(int[] a) {
        int k = integer();
        assertion(forall(k, !(2 <= k && k < a.length) || a[k - 2] <= a[k]));
    }

    // a == {0, 0}.
    @Require("present") @Require("ascending")
    static void badNeighbours(int[] a) {
        int k = integer();
        assertion(forall(k, !(1 <= k && k < a.length) || a[k - 1] < a[k]));
    }

    @Pure static boolean mirrored(int[] a, int n) {
        int k = integer();
        return forall(k, !(0 <= k && k < n) || a[k] == old(a[a.length - 1 - k]) && a[a.length - 1 - k] == old(a[k]));
    }
    @Predicate static boolean reversed(int[] a) {
        int k = integer();
        return forall(k, !(0 <= k && k < a.length) || a[a.length - 1 - k] == old(a[k]));
    }

    @Require("present") @Return @Ensure("reversed")
    static void okReverse(int[] a) {
        int k = integer();
        for (int i = 0; i < a.length / 2; i++) {
            invariant(0 <= i && i <= a.length / 2 && mirrored(a, i));
            invariant(forall(k, !(i <= k && k < a.length - i) || a[k] == old(a[k])));
            int kept = a[i];
            a[i] = a[a.length - 1 - i];
            a[a.length - 1 - i] = kept;
        }
    }

    // a == {1, 2}.
    @Require("present") @Return @Ensure("reversed")
    static void badReverseOverwrites(int[] a) {
        int k = integer();
        for (int i = 0; i < a.length; i++) {
            invariant(0 <= i && forall(k, !(0 <= k && k < i) || a[a.length - 1 - k] == old(a[k])));
            a[a.length - 1 - i] = a[i];
        }
    }

    @Pure static boolean alike(int[] a, int p, int[] b, int q, int n) {
        int k = integer();
        return forall(k, !(0 <= k && k < n) || a[p + k] == b[k + q]);
    }

    static void okThreeArrays(int[] a, int p, int[] b, int q, int[] c, int r, int n) {
        assumption(alike(a, p, b, q, n) && alike(c, r, b, q, n));
        assertion(alike(c, r, a, p, n));
        assertion(n < 2 || a[p + 1] == c[r + 1]);
    }

    // a == b == c == {0, 1}, p == q == r == 0, n == 1.
    static void badThreeArrays(int[] a, int p, int[] b, int q, int[] c, int r, int n) {
        assumption(alike(a, p, b, q, n) && alike(c, r, b, q, n));
        assertion(alike(c, r + 1, a, p, n));
    }

    @Pure static boolean occurs(int[] a, int off, int n, int x) {
        int k = integer();
        return exists(k, 0 <= k && k < n && a[off + k] == x);
    }
    @Predicate static boolean says(int[] a, int off, int n, boolean result) { return result == occurs(a, off, n, 7); }

    @Require("window") @Return @Ensure("says")
    static boolean okSearch(int[] a, int off, int n) {
        for (int i = off; i < off + n; i++) {
            invariant(off <= i && i <= off + n && !occurs(a, off, i - off, 7));
            if (a[i] == 7) return true;
        }
        return false;
    }

    // a == {7, 0}, off == 1, n == 1.
    @Require("window") @Return @Ensure("says")
    static boolean badSearchLooksBefore(int[] a, int off, int n) {
        return a[0] == 7 || okSearch(a, off, n);
    }

    @Predicate static boolean sorted(int[] a, int off, int n) {
        int i = integer();
        int j = integer();
        return forall(i, forall(j, !(0 <= i && i <= j && j < n) || a[off + i] <= a[off + j]));
    }

    @Require("window") @Require("sorted")
    static void okTwoVariables(int[] a, int off, int n) { assertion(a[off] <= a[off + n - 1]); }

    // a == {0, 1}, off == 0, n == 2.
    @Require("window") @Require("sorted")
    static void badTwoVariables(int[] a, int off, int n) { assertion(a[off] >= a[off + n - 1]); }

    @Pure static boolean among(int[] a, int p, int[] b, int q, int n) {
        int k = integer();
        return forall(k, !(0 <= k && k < n) || occurs(b, q, n, a[p + k]));
    }

    static void okAlternation(int[] a, int p, int[] b, int q, int n) {
        assumption(n > 0 && among(a, p, b, q, n) && zeroFrom(b, q, n));
        assertion(a[p] == 0);
    }

    static void okAlternationAsGoal(int[] a, int p, int[] b, int q, int n) {
        assumption(alike(a, p, b, q, n));
        assertion(among(a, p, b, q, n));
    }

    // a == {0, 0}, b == {1, 0}, p == q == 0, n == 2.
    static void badAlternation(int[] a, int p, int[] b, int q, int n) {
        assumption(n > 0 && among(a, p, b, q, n) && zeroFrom(a, p, n));
        assertion(b[q] == 0);
    }

    @Pure static boolean startsAt(String text, int off, String part, int n) {
        int k = integer();
        return forall(k, !(0 <= k && k < n) || text.charAt(off + k) == part.charAt(k));
    }

    static void okCharacters(String text, int off, String part) {
        assumption(text != null && part != null && off >= 0 && part.length() <= text.length() - off);
        int k = integer();
        assumption(startsAt(text, off, part, part.length()) && forall(k, text.charAt(off + k) != 'x'));
        assertion(part.length() == 0 || text.charAt(off) != 'x' && part.charAt(0) != 'x');
    }

    // text == "xa", off == 1, part == "a".
    static void badCharacters(String text, int off, String part) {
        assumption(text != null && part != null && off >= 0 && part.length() <= text.length() - off);
        assumption(part.length() > 0 && startsAt(text, off, part, part.length()));
        assertion(text.charAt(0) == part.charAt(0));
    }

    @Pure static boolean filled(ArrayList<Object> list, int off, int n) {
        int k = integer();
        return forall(k, !(0 <= k && k < n) || list.get(off + k) != null);
    }

    static void okList(ArrayList<Object> list, int off, int n) {
        assumption(list != null && off >= 0 && n > 0 && n <= list.size() - off);
        for (int i = 0; i < n; i++) {
            invariant(0 <= i && i <= n && filled(list, off, i) && n <= list.size() - off);
            list.set(off + i, "set");
        }
        assertion(list.get(off) != null);
    }

    // list == [null, "a"], off == 1, n == 1.
    static void badList(ArrayList<Object> list, int off, int n) {
        assumption(list != null && off >= 0 && n > 0 && n <= list.size() - off && filled(list, off, n));
        assertion(list.get(0) != null);
    }

    static void okEveryOther(int[] a, int n) {
        int k = integer();
        assumption(a != null && 1 < n && n <= a.length / 2);
        for (int i = 0; i < n; i++) {
            invariant(0 <= i && i <= n && forall(k, !(0 <= k && k < i) || a[2 * k + 1] == k));
            a[2 * i + 1] = i;
        }
        assertion(a[3] == 1);
    }

    // a == {0, 0, 5, 1}, n == 2.
    static void badEveryOther(int[] a, int n) {
        int k = integer();
        assumption(a != null && 1 < n && n <= a.length / 2 && forall(k, !(0 <= k && k < n) || a[2 * k + 1] == k));
        assertion(a[2] == 0 || a[2] == 1);
    }

    static void okRing(int[] a, int head) {
        int k = integer();
        assumption(a != null && a.length == 8 && head == 7 && forall(k, !(0 <= k && k < 3) || a[(head + k) % 8] > 0));
        assertion(a[7] > 0 && a[1] > 0);
    }

    // a == {1, 1, 0, 0, 0, 0, 0, 1}.
    static void badRing(int[] a, int head) {
        int k = integer();
        assumption(a != null && a.length == 8 && head == 7 && forall(k, !(0 <= k && k < 3) || a[(head + k) % 8] > 0));
        assertion(a[2] > 0);
    }

    static void okUnsolvedIndex(int[] a, int n) {
        int k = integer();
        assumption(forall(k, !(0 <= k && k < n) || a[k + k] > 1));
        assertion(forall(k, !(1 <= k && k < n) || a[k + k] > 0));
    }

    // a == {2, 0, 0}, n == 1.
    static void badUnsolvedIndex(int[] a, int n) {
        int k = integer();
        assumption(forall(k, !(0 <= k && k < n) || a[k + k] > 1));
        assertion(forall(k, !(1 <= k && k <= n) || a[k + k] > 0));
    }

    @Require("window") @Require("zeroFrom")
    static void okWithBits(int[] a, int off, int n, int x) { assertion((a[off] ^ x ^ n) == (n ^ x)); }
    @Predicate static boolean window(int[] a, int off, int n, int x) { return window(a, off, n); }
    @Predicate static boolean zeroFrom(int[] a, int off, int n, int x) { return zeroFrom(a, off, n); }
}
