package inplace;

import static byteback.Spec.*;

/** What is known of counts without induction. */
public class Counts {

    static void okBounds(int[] a, int from, int to) {
        requires(a != null && 0 <= from && from <= to && to <= a.length);
        assertion(0 <= count(from, to, k -> a[k] > 0) && count(from, to, k -> a[k] > 0) <= to - from);
        assertion(count(from, to, k -> a[k] > 0) <= count(0, a.length, k -> a[k] > 0));
    }

    // More than 2^31 terms wrap.
    static void badBounds(int from, int to) {
        assertion(count(from, to, k -> k != 0) >= 0);
    }

    static void okNoneAndAll(int[] a) {
        requires(a != null);
        assertion(count(0, a.length, k -> a[k] > 0) == 0 == forall(0, a.length, k -> a[k] <= 0));
        assertion(count(0, a.length, k -> a[k] > 0) == a.length == forall(0, a.length, k -> a[k] > 0));
    }

    static void badNone(int[] a) {
        requires(a != null && count(0, a.length, k -> a[k] > 0) == 0);
        assertion(forall(0, a.length, k -> a[k] < 0));
    }

    static void okTwo(boolean[] on, int i, int j) {
        requires(on != null && 0 <= i && i < on.length && 0 <= j && j < on.length);
        requires(count(0, on.length, k -> on[k]) == 1 && on[i] && on[j]);
        assertion(i == j);
    }

    static void badTwo(boolean[] on, int i, int j) {
        requires(on != null && 0 <= i && i < on.length && 0 <= j && j < on.length && on[i] && on[j]);
        assertion(count(0, on.length, k -> on[k]) >= 2);
    }

    static void okOpposites(int[] a) {
        requires(a != null);
        assertion(count(0, a.length, k -> a[k] > 0) + count(0, a.length, k -> a[k] <= 0) == a.length);
        assertion(count(0, a.length, k -> a[k] > 0) <= count(0, a.length, k -> a[k] >= 0));
    }

    static void badOpposites(int[] a) {
        requires(a != null);
        assertion(count(0, a.length, k -> a[k] > 0) + count(0, a.length, k -> a[k] < 0) == a.length);
    }

    static void okTake(boolean[] taken, int i) {
        requires(taken != null && 0 <= i && i < taken.length && !taken[i]);
        ensures(() -> count(0, taken.length, k -> taken[k]) == old(count(0, taken.length, k -> taken[k])) + 1);
        taken[i] = true;
    }

    static void badTake(boolean[] taken, int i) {
        requires(taken != null && 0 <= i && i < taken.length);
        ensures(() -> count(0, taken.length, k -> taken[k]) == old(count(0, taken.length, k -> taken[k])) + 1);
        taken[i] = true;
    }

    static void okEveryValue(int[] a, int i, int j) {
        requires(a != null && 0 <= i && i < a.length && 0 <= j && j < a.length);
        ensures(() -> forall(0, 100, v -> count(0, a.length, k -> a[k] == v)
            == old(count(0, a.length, k -> a[k] == v))));
        int held = a[i];
        a[i] = a[j];
        a[j] = held;
    }

    static void badEveryValue(int[] a, int i, int j) {
        requires(a != null && 0 <= i && i < a.length && 0 <= j && j < a.length);
        ensures(() -> forall(0, 100, v -> count(0, a.length, k -> a[k] == v)
            == old(count(0, a.length, k -> a[k] == v))));
        a[i] = a[j];
    }

    static int[] okPositives(int[] a, int size) {
        requires(a != null && size == count(0, a.length, k -> a[k] > 0));
        int[] kept = new int[size];
        int next = 0;
        for (int i = 0; i < a.length; i++) {
            invariant(next == count(0, i, k -> a[k] > 0) && size == count(0, a.length, k -> a[k] > 0));
            if (a[i] > 0) kept[next++] = a[i];
        }
        return kept;
    }

    static int okDescents(int[] a) {
        requires(a != null && a.length > 0);
        ensures((int r) -> r == count(1, a.length, k -> a[k - 1] > a[k]));
        int descents = 0;
        for (int i = 1; i < a.length; i++) {
            if (a[i - 1] > a[i]) descents++;
        }
        return descents;
    }

    static int okSpaces(String text) {
        requires(text != null);
        ensures((int r) -> r == count(0, text.length(), k -> text.charAt(k) == ' '));
        int spaces = 0;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == ' ') spaces++;
        }
        return spaces;
    }

    static int badOccurrences(int[] a, int key) {
        requires(a != null);
        ensures((int r) -> r == count(0, a.length, k -> a[k] == key));
        int found = 0;
        for (int each : a) {
            if (each >= key) found++;
        }
        return found;
    }

    static int illRun(int[] a) {
        requires(a != null);
        return count(0, a.length, k -> a[k] == 0);
    }
}
