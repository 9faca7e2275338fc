package inplace;

import static byteback.Spec.*;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Sums, permutations and elements over which the solver takes seconds. */
public class Folds {

    static long okMatrix(int[][] m) {
        requires(m != null && forall(0, m.length, r -> m[r] != null));
        ensures((long t) -> t == sum(0, m.length, r -> sum(0, m[r].length, c -> m[r][c])));
        long total = 0;
        for (int i = 0; i < m.length; i++) {
            invariant(total == sum(0, i, r -> sum(0, m[r].length, c -> m[r][c])));
            int[] row = m[i];
            for (int j = 0; j < row.length; j++) {
                invariant(total == sum(0, i, r -> sum(0, m[r].length, c -> m[r][c])) + sum(0, j, c -> row[c]));
                total += row[j];
            }
        }
        return total;
    }

    static long okGuessedMatrix(int[][] m) {
        requires(m != null && forall(0, m.length, r -> m[r] != null));
        ensures((long t) -> t == sum(0, m.length, r -> sum(0, m[r].length, c -> m[r][c])));
        long total = 0;
        for (int i = 0; i < m.length; i++) {
            for (int j = 0; j < m[i].length; j++) total += m[i][j];
        }
        return total;
    }

    // It leaves out the first column.
    static long badMatrix(int[][] m) {
        requires(m != null && forall(0, m.length, r -> m[r] != null));
        ensures((long t) -> t == sum(0, m.length, r -> sum(0, m[r].length, c -> m[r][c])));
        long total = 0;
        for (int i = 0; i < m.length; i++) {
            invariant(total == sum(0, i, r -> sum(0, m[r].length, c -> m[r][c])));
            int[] row = m[i];
            for (int j = 1; j < row.length; j++) {
                invariant(total == sum(0, i, r -> sum(0, m[r].length, c -> m[r][c])) + sum(1, j, c -> row[c]));
                total += row[j];
            }
        }
        return total;
    }

    static int okListRemove(ArrayList<Integer> list, int i) {
        requires(list != null && 0 <= i && i < list.size() && list.get(i) != null);
        ensures((int r) -> sum(0, list.size(), k -> list.get(k)) == old(sum(0, list.size(), k -> list.get(k))) - r);
        return list.remove(i);
    }

    static int badListRemove(ArrayList<Integer> list, int i) {
        requires(list != null && 0 <= i && i < list.size() && list.get(0) != null);
        ensures((int r) -> sum(0, list.size(), k -> list.get(k)) == old(sum(0, list.size(), k -> list.get(k))) - r);
        int first = list.get(0);
        list.remove(i);
        return first;
    }

    static long okGuessedOfList(List<Integer> list) {
        requires(list != null && forall(list, x -> x != null));
        ensures((long r) -> r == sum(0, list.size(), k -> list.get(k)));
        long total = 0;
        for (int each : list) total += each;
        return total;
    }

    static boolean okSearch(List<Integer> numbers) {
        requires(numbers != null && forall(numbers, x -> x != null));
        ensures((boolean r) -> r == exists(numbers, x -> x < 0));
        for (int each : numbers) {
            if (each < 0) return true;
        }
        return false;
    }

    static void okCollections(ArrayList<String> list) {
        requires(list != null && list.size() > 1 && forall(list, x -> x != null));
        ensures(() -> isPermutationOfOld(list));
        Collections.sort(list);
        Collections.swap(list, 0, 1);
        Collections.reverse(list);
        Collections.shuffle(list);
    }

    static void okListSort(List<String> list) {
        requires(list instanceof ArrayList && forall(list, x -> x != null));
        ensures(() -> isPermutationOfOld(list));
        list.sort(Comparator.comparingInt(String::length));
    }

    static void badListSort(List<String> list) {
        requires(list instanceof ArrayList && list.size() > 1 && forall(list, x -> x != null));
        ensures(() -> list.get(0) == old(list.get(0)));
        list.sort(Comparator.comparingInt(String::length));
    }

    // The held element is never put back.
    static void badInsertionByShifts(int[] a) {
        requires(a != null);
        ensures(() -> isPermutationOfOld(a));
        for (int i = 0; i < a.length; i++) {
            int held = a[i];
            for (int j = i; j > 0 && a[j - 1] > held; j--) {
                a[j] = a[j - 1];
            }
        }
    }
}
