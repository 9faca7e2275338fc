package inplace;

import static byteback.Spec.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;

/** What keeps the elements of an array or a list, and what follows from that. */
public class Permutations {

    static void okRotate(char[] a) {
        requires(a != null && a.length > 2);
        ensures(() -> isPermutationOfOld(a));
        char first = a[0];
        a[0] = a[1];
        a[1] = a[2];
        a[2] = first;
    }

    // {1, 1, 2} becomes {1, 2, 2}, which has the same values but not as often.
    static void badRotate(char[] a) {
        requires(a != null && a.length > 2 && a[0] == a[1]);
        ensures(() -> isPermutationOfOld(a));
        a[1] = a[2];
    }

    static void okObjects(String[] a, int i) {
        requires(a != null && 0 <= i && i < a.length);
        ensures(() -> isPermutationOfOld(a));
        String held = a[i];
        a[i] = a[0];
        a[0] = held;
    }

    static void okDoubles(double[] a, int i) {
        requires(a != null && 0 <= i && i < a.length);
        ensures(() -> isPermutationOfOld(a));
        double held = a[i];
        a[i] = a[0];
        a[0] = held;
    }

    // -0.0 is not 0.0.
    static void badZero(double[] a) {
        requires(a != null && a.length > 0 && a[0] == 0);
        ensures(() -> isPermutationOfOld(a));
        a[0] = 0.0;
    }

    static void badChanged(boolean[] a) {
        requires(a != null && a.length > 0);
        ensures(() -> isPermutationOfOld(a));
        a[0] = !a[0];
    }

    static void okReverse(long[] a) {
        requires(a != null);
        ensures(() -> isPermutationOfOld(a));
        for (int i = 0, j = a.length - 1; i < j; i++, j--) {
            long held = a[i];
            a[i] = a[j];
            a[j] = held;
        }
    }

    static void okLibrarySort(int[] a, double[] b) {
        requires(a != null && b != null && a.length > 3);
        ensures(() -> isPermutationOfOld(a) && isPermutationOfOld(b));
        Arrays.sort(a, 1, 3);
        Arrays.sort(a);
        Arrays.sort(b);
    }

    static void badLibrarySort(int[] a) {
        requires(a != null && a.length > 0);
        ensures(() -> isPermutationOfOld(a));
        a[0] = 0;
        Arrays.sort(a);
    }

    static void okSortStrings(String[] a) {
        requires(a != null && forall(0, a.length, k -> a[k] != null));
        ensures(() -> isPermutationOfOld(a) && forall(0, a.length, k -> a[k] != null));
        Arrays.sort(a);
    }

    // A null throws.
    static void badSortStrings(String[] a) {
        requires(a != null);
        ensures(() -> isPermutationOfOld(a));
        Arrays.sort(a);
    }

    static void okMix(int[] a) {
        requires(a != null);
        ensures(() -> isPermutationOfOld(a));
        Arrays.sort(a);
    }

    static void okProperties(int[] a, int key) {
        requires(a != null && forall(0, a.length, k -> a[k] > 0) && exists(0, a.length, k -> a[k] == key));
        ensures(() -> forall(0, a.length, k -> a[k] > 0) && exists(0, a.length, k -> a[k] == key));
        okMix(a);
    }

    static void okTotals(int[] a, int key) {
        requires(a != null);
        ensures(() -> sum(0, a.length, k -> a[k]) == old(sum(0, a.length, k -> a[k])));
        ensures(() -> count(0, a.length, k -> a[k] == key) == old(count(0, a.length, k -> a[k] == key)));
        okMix(a);
    }

    // The term depends on the index too.
    static void badTotals(int[] a) {
        requires(a != null);
        ensures(() -> count(0, a.length, k -> a[k] == k) == old(count(0, a.length, k -> a[k] == k)));
        okMix(a);
    }

    static void badPlace(int[] a) {
        requires(a != null && a.length > 1 && a[0] > 0);
        ensures(() -> a[0] > 0);
        okMix(a);
    }

    static void okSet(ArrayList<String> list, int i, int j) {
        requires(list != null && 0 <= i && i < list.size() && 0 <= j && j < list.size());
        ensures(() -> isPermutationOfOld(list));
        list.set(i, list.set(j, list.get(i)));
    }

    static void okBoxedAnew(ArrayList<Integer> list, int i) {
        requires(list != null && 0 <= i && i < list.size() && forall(list, x -> x != null));
        ensures(() -> isPermutationOfOld(list));
        int held = list.get(i);
        list.set(i, list.get(0));
        list.set(0, held);
    }

    static void badSet(ArrayList<String> list, int i, int j) {
        requires(list != null && 0 <= i && i < list.size() && 0 <= j && j < list.size());
        ensures(() -> isPermutationOfOld(list));
        list.set(i, list.get(j));
    }

    static void badAdd(ArrayList<String> list) {
        requires(list != null);
        ensures(() -> isPermutationOfOld(list));
        list.add("");
    }

    static void okShuffle(ArrayList<String> list) {
        requires(list != null);
        ensures(() -> isPermutationOfOld(list));
        Collections.shuffle(list);
    }
}
