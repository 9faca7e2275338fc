package inference;

import static byteback.annotations.Binding.*;
import static byteback.annotations.Contract.*;
import static byteback.annotations.Quantifier.*;
import static byteback.annotations.Special.*;

import java.util.ArrayList;
import java.util.List;

/** Loops over arrays and lists whose invariant is that the part that is done has some property. */
public class DonePart {
    @Predicate static boolean some(int[] a) { return a != null && a.length > 0; }
    @Predicate static boolean given(int[] a) { return a != null; }
    @Predicate static boolean given(int[] a, int x) { return a != null; }

    @Predicate static boolean greatest(int[] a, int result) {
        int k = integer();
        return forall(k, k < 0 || k >= a.length || a[k] <= result) && exists(k, 0 <= k && k < a.length && a[k] == result);
    }

    @Require("some") @Return @Ensure("greatest")
    static int okMax(int[] a) {
        int max = a[0];
        for (int i = 1; i < a.length; i++) if (a[i] > max) max = a[i];
        return max;
    }

    @Require("some") @Return @Ensure("greatest")
    static int okMaxOfEach(int[] a) {
        int max = a[0];
        for (int value : a) max = Math.max(max, value);
        return max;
    }

    // a = {-1}.
    @Require("some") @Return @Ensure("greatest")
    static int badMax(int[] a) {
        int max = 0;
        for (int value : a) if (value > max) max = value;
        return max;
    }

    @Predicate static boolean firstAt(int[] a, int x, int result) {
        int k = integer();
        return result == -1 ? forall(k, k < 0 || k >= a.length || a[k] != x)
            : a[result] == x && forall(k, k < 0 || k >= result || a[k] != x);
    }

    @Require("given") @Return @Ensure("firstAt")
    static int okIndexOf(int[] a, int x) {
        for (int i = 0; i < a.length; i++) if (a[i] == x) return i;
        return -1;
    }

    @Require("given") @Return @Ensure("firstAt")
    static int okIndexFromTheEnd(int[] a, int x) {
        int at = -1;
        for (int i = a.length - 1; i >= 0; i--) if (a[i] == x) at = i;
        return at;
    }

    // a = {0, 0}, x = 0.
    @Require("given") @Return @Ensure("firstAt")
    static int badIndexOf(int[] a, int x) {
        int at = -1;
        for (int i = 0; i < a.length; i++) if (a[i] == x) at = i;
        return at;
    }

    @Predicate static boolean tells(int[] a, int x, boolean result) {
        int k = integer();
        return result == exists(k, 0 <= k && k < a.length && a[k] == x);
    }

    @Require("given") @Return @Ensure("tells")
    static boolean okContains(int[] a, int x) {
        boolean found = false;
        for (int value : a) found |= value == x;
        return found;
    }

    @Require("given") @Return @Ensure("tells")
    static boolean okContainsByHelper(int[] a, int x) { return count(a, x) > 0; }

    private static int count(int[] a, int x) {
        int count = 0;
        for (int value : a) if (value == x) count++;
        return count;
    }

    @Predicate static boolean ascending(int[] a) {
        int k = integer();
        return a != null && forall(k, k < 1 || k >= a.length || a[k - 1] <= a[k]);
    }
    @Predicate static boolean tellsOrder(int[] a, boolean result) { return result == ascending(a); }

    @Require("given") @Return @Ensure("tellsOrder")
    static boolean okIsSorted(int[] a) {
        for (int i = 1; i < a.length; i++) if (a[i - 1] > a[i]) return false;
        return true;
    }

    @Predicate static boolean sorted(int[] a, int x) {
        int i = integer(), j = integer();
        return a != null && forall(i, forall(j, i < 0 || i > j || j >= a.length || a[i] <= a[j]));
    }

    @Require("sorted") @Return @Ensure("tells")
    static boolean okBinarySearch(int[] a, int x) {
        int low = 0, high = a.length;
        while (low < high) {
            int middle = low + (high - low) / 2;
            if (a[middle] == x) return true;
            if (a[middle] < x) low = middle + 1; else high = middle;
        }
        return false;
    }

    @Predicate static boolean doubled(int[] a) {
        int k = integer();
        return forall(k, k < 0 || k >= a.length || a[k] == 2 * old(a[k]));
    }

    @Require("given") @Return @Ensure("doubled")
    static void okDoubleEach(int[] a) { for (int i = 0; i < a.length; i++) a[i] *= 2; }

    // a = {0, 1}.
    @Require("given") @Return @Ensure("doubled")
    static void badDoubleEach(int[] a) { for (int i = 0; i < a.length - 1; i++) a[i] *= 2; }

    @Predicate static boolean natural(int[] a) {
        int k = integer();
        return forall(k, k < 0 || k >= a.length || a[k] >= 0);
    }

    @Require("given") @Return @Ensure("natural")
    static void okClampByHelper(int[] a) { clamp(a); }

    private static void clamp(int[] a) { for (int i = 0; i < a.length; i++) if (a[i] < 0) a[i] = 0; }

    static void okCopyThenRead(int[] a, int k) {
        int[] copy = new int[a.length];
        for (int i = 0; i < a.length; i++) copy[i] = a[i];
        if (0 <= k && k < a.length) assertion(copy[k] == a[k]);
    }

    static void okReversedCopy(int[] a, int k) {
        int[] copy = new int[a.length];
        for (int i = 0, j = a.length - 1; i < a.length; i++, j--) copy[i] = a[j];
        if (0 <= k && k < a.length) assertion(copy[k] == a[a.length - 1 - k]);
    }

    // to == a == {1, 2}, k = 1.
    static void badReversedCopy(int[] a, int[] to, int k) {
        int last = a[0];
        for (int i = 0, j = a.length - 1; i < a.length; i++, j--) to[i] = a[j];
        if (k == a.length - 1) assertion(to[k] == last);
    }

    static void okReverseInPlace(int[] a, int k) {
        if (k < 0 || k >= a.length) return;
        int was = a[k];
        for (int i = 0, j = a.length - 1; i < j; i++, j--) { int held = a[i]; a[i] = a[j]; a[j] = held; }
        assertion(a[a.length - 1 - k] == was);
    }

    static void okEveryOther(int n, int k) {
        if (k < 0 || k >= n || n > 1000) return;
        int[] marks = new int[n];
        for (int i = 0; i < n; i += 2) marks[i] = 1;
        assertion(marks[k] == 1 - k % 2);
    }

    // n = 2, k = 1.
    static void badEveryOther(int n, int k) {
        if (k < 0 || k >= n || n > 1000) return;
        int[] marks = new int[n];
        for (int i = 0; i < n; i += 2) marks[i] = 1;
        assertion(marks[k] == 1);
    }

    static void okFillThenSum(int n) {
        int[] ones = new int[n];
        for (int i = 0; i < n; i++) ones[i] = 1;
        int sum = 0;
        for (int one : ones) sum += one;
        assertion(sum == n);
    }

    static void okFilter(int[] a) {
        int[] kept = new int[a.length];
        int count = 0;
        for (int value : a) if (value > 10) kept[count++] = value;
        for (int i = 0; i < count; i++) assertion(kept[i] > 10);
    }

    @Predicate static boolean small(int rows, int columns) { return rows >= 0 && columns >= 0; }

    @Require("small") @Return
    static int[][] okRows(int rows, int columns) {
        int[][] grid = new int[rows][];
        for (int r = 0; r < rows; r++) grid[r] = new int[columns];
        for (int r = 0; r < rows; r++) for (int c = 0; c < columns; c++) grid[r][c] = r;
        return grid;
    }

    static void okFilledGrid(int rows, int columns, int r0, int c0) {
        int[][] grid = new int[rows][columns];
        for (int r = 0; r < rows; r++) for (int c = 0; c < columns; c++) grid[r][c] = 7;
        if (0 <= r0 && r0 < rows && 0 <= c0 && c0 < columns) assertion(grid[r0][c0] == 7);
    }

    static void okTally(int[] digits, int k) {
        int[] counts = new int[10];
        for (int digit : digits) counts[digit]++;
        assertion(k < 0 || k > 9 || counts[k] >= 0 && counts[k] <= digits.length);
    }

    @Pure static int sum(int[] a, int n) { return n <= 0 ? 0 : sum(a, n - 1) + a[n - 1]; }
    @Predicate static boolean total(int[] a, int result) { return result == sum(a, a.length); }

    @Require("given") @Return @Ensure("total")
    static int okSum(int[] a) {
        int total = 0;
        for (int value : a) total += value;
        return total;
    }

    @Predicate static boolean totalIfAny(int[] a, int result) { return a.length == 0 || result == sum(a, a.length); }

    @Require("given") @Return @Ensure("totalIfAny")
    static int okSumIfAny(int[] a) {
        int total = 0;
        for (int i = 0; i < a.length; i++) total += a[i];
        return total;
    }

    // a = {1}.
    @Require("given") @Return @Ensure("totalIfAny")
    static int badSumIfAny(int[] a) {
        int total = 0;
        for (int i = 1; i < a.length; i++) total += a[i];
        return total;
    }

    @Predicate static boolean count(int n) { return n >= 0 && n < 1000; }
    @Predicate static boolean sized(int n, List<Object> result) { return result.size() == n; }

    @Require("count") @Return @Ensure("sized")
    static List<Object> okListOfSize(int n) {
        List<Object> list = new ArrayList<>();
        for (int i = 0; i < n; i++) list.add("x");
        return list;
    }

    @Predicate static boolean given(ArrayList<Object> list) { return list != null; }
    @Predicate static boolean tellsNoNull(ArrayList<Object> list, boolean result, Throwable thrown) {
        int k = integer();
        return thrown != null || result == forall(k, k < 0 || k >= list.size() || list.get(k) != null);
    }

    @Require("given") @Ensure("tellsNoNull")
    static boolean okNoNullByIndex(ArrayList<Object> list) {
        for (int i = 0; i < list.size(); i++) if (list.get(i) == null) return false;
        return true;
    }

    static void okNoNullByIterator(Object first, Object second, int k) {
        List<Object> list = new ArrayList<>();
        for (int i = 0; i < k; i++) list.add(i % 2 == 0 ? first : second);
        int count = 0;
        for (Object each : list) if (each == null) return; else count++;
        assertion(count == list.size());
        assertion(k < 1 || list.get(k - 1) != null);
    }

    static void okStars(int n) {
        if (n < 0 || n > 1000) return;
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < n; i++) text.append('*');
        String stars = text.toString();
        assertion(stars.length() == n);
    }

    @Predicate static boolean ordered(int[] a) {
        int i = integer(), j = integer();
        return forall(i, forall(j, i < 0 || i > j || j >= a.length || a[i] <= a[j]));
    }

    @Require("given") @Return @Ensure("ordered")
    static void okSelectionSort(int[] a) {
        for (int i = 0; i < a.length; i++) {
            int least = i;
            for (int j = i + 1; j < a.length; j++) if (a[j] < a[least]) least = j;
            int held = a[i];
            a[i] = a[least];
            a[least] = held;
        }
    }
}
