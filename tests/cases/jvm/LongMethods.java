// flags: --strict
package jvm;

import static byteback.annotations.Contract.*;

import java.util.ArrayList;
import java.util.List;

/** A long proof is asked about in slices, each of which must keep what its goal depends on. */
public class LongMethods {
    static final class Node {
        String label;
    }

    // Four calls of this, run in place, make a proof long enough to be sliced.
    private static int ballast(int[] a, int i) {
        return pick(a, i) + pick(a, i + 1);
    }

    private static int pick(int[] a, int i) {
        if (a == null || i < 0 || i >= a.length) {
            return 0;
        }
        return a[i] > 0 ? a[i] : a[0] > i ? a[0] : i;
    }

    private static boolean isPresent(String text) {
        if (text == null) {
            return false;
        }
        return true;
    }

    static int okFlag(int[] a, int n, String s, String t) {
        int sum = ballast(a, n) + ballast(a, n + 2) + ballast(a, n + 4) + ballast(a, n + 6);
        boolean ready = isPresent(s);
        if (ready) {
            sum += s.length();
        }
        return sum;
    }

    // Throws for s = null, t = "".
    static int badFlag(int[] a, int n, String s, String t) {
        int sum = ballast(a, n) + ballast(a, n + 2) + ballast(a, n + 4) + ballast(a, n + 6);
        boolean ready = isPresent(t);
        if (ready) {
            sum += s.length(); // finding: implicit-exception
        }
        return sum;
    }

    static int okCounter(int[] a, int n) {
        int sum = ballast(a, n) + ballast(a, n + 2) + ballast(a, n + 4) + ballast(a, n + 6);
        int[] out = new int[5];
        int at = 0;
        while (at < 4 && at < n) {
            at++;
        }
        return sum + out[at];
    }

    // Throws for n = 5.
    static int badCounter(int[] a, int n) {
        int sum = ballast(a, n) + ballast(a, n + 2) + ballast(a, n + 4) + ballast(a, n + 6);
        int[] out = new int[5];
        int at = 0;
        while (at < 5 && at < n) {
            at++;
        }
        return sum + out[at]; // finding: implicit-exception
    }

    static int okFresh(int[] a, int n, Node given) {
        int sum = ballast(a, n) + ballast(a, n + 2) + ballast(a, n + 4) + ballast(a, n + 6);
        Node made = new Node();
        made.label = "x";
        if (given != null) {
            given.label = null;
        }
        return sum + made.label.length();
    }

    // Throws for n = 7 and any node.
    static int badFresh(int[] a, int n, Node given) {
        int sum = ballast(a, n) + ballast(a, n + 2) + ballast(a, n + 4) + ballast(a, n + 6);
        Node made = n == 7 && given != null ? given : new Node();
        made.label = "x";
        if (given != null) {
            given.label = null;
        }
        return sum + made.label.length(); // finding: implicit-exception
    }

    static int okForEach(int[] a, int n) {
        int sum = ballast(a, n) + ballast(a, n + 2) + ballast(a, n + 4) + ballast(a, n + 6);
        List<String> names = new ArrayList<>();
        names.add("a");
        for (String name : names) {
            sum += name == null ? 0 : 1;
        }
        return sum;
    }

    // Throws for n = 7.
    @SuppressWarnings("unchecked")
    static int badForEach(int[] a, int n) {
        int sum = ballast(a, n) + ballast(a, n + 2) + ballast(a, n + 4) + ballast(a, n + 6);
        List<String> names = new ArrayList<>();
        names.add("a");
        if (n == 7) {
            ((List<Object>) (List<?>) names).add(n);
        }
        for (String name : names) { // finding: implicit-exception
            sum += name == null ? 0 : 1;
        }
        return sum;
    }

    static int okBesideDivision(int[] a, int n, String s, double x, double y) {
        int sum = ballast(a, n) + ballast(a, n + 2) + ballast(a, n + 4) + ballast(a, n + 6);
        if (x / y > 1) {
            sum++;
        }
        boolean ready = isPresent(s);
        return ready ? s.length() : sum;
    }

    // Throws for s = null, n = 7.
    static int badBesideDivision(int[] a, int n, String s, double x, double y) {
        int sum = ballast(a, n) + ballast(a, n + 2) + ballast(a, n + 4) + ballast(a, n + 6);
        if (x / y > 1) {
            sum++;
        }
        boolean ready = isPresent(s);
        return ready || n == 7 ? s.length() : sum; // finding: implicit-exception
    }

    static int okIndexByDivision(int[] a, int n, float x, float y) {
        int sum = ballast(a, n) + ballast(a, n + 2) + ballast(a, n + 4) + ballast(a, n + 6);
        int[] bins = new int[3];
        int slot = (int) (x / y);
        return slot >= 0 && slot < 3 ? bins[slot] : sum;
    }

    // Throws for x = 3, y = 1.
    static int badIndexByDivision(int[] a, int n, float x, float y) {
        int sum = ballast(a, n) + ballast(a, n + 2) + ballast(a, n + 4) + ballast(a, n + 6);
        int[] bins = new int[3];
        int slot = (int) (x / y);
        return x / y >= 0 && x / y <= 3 ? bins[slot] : sum; // finding: implicit-exception
    }

    static int okTable(int[] a, int n) {
        int sum = ballast(a, n) + ballast(a, n + 2);
        int[] table = {
            0, 37, 74, 10, 47, 84, 20, 57, 94, 30, 67, 3, 40, 77, 13, 50, 87, 23, 60, 97, 33, 70, 6, 43, 80,
            16, 53, 90, 26, 63, 100, 36, 73, 9, 46, 83, 19, 56, 93, 29, 66, 2, 39, 76, 12, 49, 86, 22, 59, 96,
            32, 69, 5, 42, 79, 15, 52, 89, 25, 62, 99, 35, 72, 8, 45, 82, 18, 55, 92, 28, 65, 1, 38, 75, 11,
            48, 85, 21, 58, 95, 31, 68, 4, 41, 78, 14, 51, 88, 24, 61, 98, 34, 71, 7, 44, 81, 17, 54, 91, 27,
        };
        return sum + table[n > 0 ? 99 : 0];
    }

    // Throws for n = 1.
    static int badTable(int[] a, int n) {
        int sum = ballast(a, n) + ballast(a, n + 2);
        int[] table = {
            0, 37, 74, 10, 47, 84, 20, 57, 94, 30, 67, 3, 40, 77, 13, 50, 87, 23, 60, 97, 33, 70, 6, 43, 80,
            16, 53, 90, 26, 63, 100, 36, 73, 9, 46, 83, 19, 56, 93, 29, 66, 2, 39, 76, 12, 49, 86, 22, 59, 96,
            32, 69, 5, 42, 79, 15, 52, 89, 25, 62, 99, 35, 72, 8, 45, 82, 18, 55, 92, 28, 65, 1, 38, 75, 11,
            48, 85, 21, 58, 95, 31, 68, 4, 41, 78, 14, 51, 88, 24, 61, 98, 34, 71, 7, 44, 81, 17, 54, 91, 27,
        };
        return sum + table[n > 0 ? 100 : 0]; // finding: implicit-exception
    }

    @Predicate static boolean small(int result) { return result >= 0 & result < 3; }
    @Predicate static boolean impossible(int result) { return result >= 3 & result < 3; }

    @Return @Ensure("small")
    static native int index();

    @Return @Ensure("impossible")
    static native int noIndex();

    static int okPromised(int[] a, int n) {
        int sum = ballast(a, n) + ballast(a, n + 2) + ballast(a, n + 4) + ballast(a, n + 6);
        int[] bins = new int[3];
        return sum + bins[index()];
    }

    // No run gets past the call, by its contract.
    static int badVacuous(int[] a, int n) {
        int sum = ballast(a, n) + ballast(a, n + 2) + ballast(a, n + 4) + ballast(a, n + 6); // finding: vacuous
        int[] bins = new int[3];
        return sum + bins[noIndex()];
    }
}
