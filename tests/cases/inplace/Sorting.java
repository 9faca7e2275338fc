package inplace;

import static byteback.Spec.*;

import byteback.annotations.Contract.Pure;

/** Sorts that are proved to order their elements, and to keep them. */
public class Sorting {

    @Pure static boolean isSorted(int[] a, int from, int to) {
        return forall(from, to, p -> forall(p, to, q -> a[p] <= a[q]));
    }

    static void okSwap(int[] a, int i, int j) {
        requires(a != null && 0 <= i && i < a.length && 0 <= j && j < a.length);
        ensures(() -> isPermutationOfOld(a) && a[i] == old(a[j]) && a[j] == old(a[i]));
        ensures(() -> forall(0, a.length, k -> k == i || k == j || a[k] == old(a[k])));
        int held = a[i];
        a[i] = a[j];
        a[j] = held;
    }

    static void okBubble(int[] a) {
        requires(a != null);
        ensures(() -> isPermutationOfOld(a) && isSorted(a, 0, a.length));
        for (int end = a.length; end > 1; end--) {
            int done = end;
            invariant(isPermutationOfOld(a) && forall(end, a.length, q -> forall(0, q, p -> a[p] <= a[q])));
            for (int j = 0; j < end - 1; j++) {
                int at = j;
                invariant(isPermutationOfOld(a) && forall(done, a.length, q -> forall(0, q, p -> a[p] <= a[q])));
                invariant(j < end && forall(0, j, k -> a[k] <= a[at]));
                if (a[j] > a[j + 1]) okSwap(a, j, j + 1);
            }
        }
    }

    static void okInsertionBySwaps(int[] a) {
        requires(a != null);
        ensures(() -> isPermutationOfOld(a) && isSorted(a, 0, a.length));
        for (int i = 0; i < a.length; i++) {
            int end = i + 1;
            invariant(isPermutationOfOld(a) && isSorted(a, 0, i));
            for (int j = i; j > 0 && a[j - 1] > a[j]; j--) {
                int at = j;
                invariant(0 <= j && j <= i && isPermutationOfOld(a));
                invariant(forall(0, end, p -> forall(p, end, q -> q == at || a[p] <= a[q])));
                int held = a[j];
                a[j] = a[j - 1];
                a[j - 1] = held;
            }
        }
    }

    /** While an element is held, the array is no permutation. That it would be with the element put back is guessed. */
    static void okInsertionByShifts(int[] a) {
        requires(a != null);
        ensures(() -> isPermutationOfOld(a) && isSorted(a, 0, a.length));
        for (int i = 0; i < a.length; i++) {
            invariant(isPermutationOfOld(a) && isSorted(a, 0, i));
            int end = i + 1;
            int held = a[i];
            int j = i;
            while (j > 0 && a[j - 1] > held) {
                int hole = j;
                invariant(0 <= j && j <= i && forall(j + 1, end, k -> held < a[k]));
                invariant(forall(0, end, p -> forall(p, end, q -> p == hole || q == hole || a[p] <= a[q])));
                a[j] = a[j - 1];
                j--;
            }
            a[j] = held;
        }
    }

    static int okPartition(int[] a, int from, int to) {
        requires(a != null && 0 <= from && from < to && to <= a.length);
        ensures((int r) -> from <= r && r < to && isPermutationOfOld(a));
        ensures((int r) -> forall(from, r, k -> a[k] <= a[r]) && forall(r, to, k -> a[r] <= a[k]));
        ensures(() -> forall(0, a.length, k -> from <= k && k < to || a[k] == old(a[k])));
        int pivot = a[to - 1];
        int next = from;
        for (int i = from; i < to - 1; i++) {
            invariant(from <= next && next <= i && i < to && a[to - 1] == pivot && isPermutationOfOld(a));
            invariant(forall(from, next, k -> a[k] <= pivot) && forall(next, i, k -> pivot <= a[k]));
            invariant(forall(0, a.length, k -> from <= k && k < to || a[k] == old(a[k])));
            if (a[i] < pivot) okSwap(a, next++, i);
        }
        okSwap(a, next, to - 1);
        return next;
    }

    static void okQuick(int[] a, int from, int to) {
        requires(a != null && 0 <= from && from <= to && to <= a.length);
        ensures(() -> isPermutationOfOld(a) && isSorted(a, from, to));
        ensures(() -> forall(0, a.length, k -> from <= k && k < to || a[k] == old(a[k])));
        if (to - from > 1) {
            int middle = okPartition(a, from, to);
            okQuick(a, from, middle);
            okQuick(a, middle + 1, to);
        }
    }

    // Zeros are in order too.
    static void badFill(int[] a) {
        requires(a != null);
        ensures(() -> isPermutationOfOld(a) && isSorted(a, 0, a.length));
        java.util.Arrays.fill(a, 0);
    }
}
