// flags: --termination
package inplace;

import static byteback.Spec.*;

import byteback.annotations.Contract.Arithmetic;
import byteback.annotations.Contract.Pure;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** Loops and recursions that state no measure, in a run that demands one. */
public class GuessedMeasures {

    static void okUp(int n) {
        requires(true);
        for (int i = 0; i < n; i++) {}
    }

    // last = MAX_VALUE never ends.
    static void badUpToLast(int last) {
        requires(true);
        for (int i = 0; i <= last; i++) {} // finding: termination
    }

    static void okUpToLast(int last) {
        requires(last < 1000);
        for (int i = 0; i <= last; i++) {}
    }

    // n = MAX_VALUE never ends.
    static void badByTwos(int n) {
        requires(true);
        for (int i = 0; i < n; i += 2) {} // finding: termination
    }

    static void okDown(long n, int step) {
        requires(step > 0);
        while (n > 0) n -= step;
    }

    // step = 0 never ends.
    static void badDown(long n, int step) {
        requires(step >= 0);
        while (n > 0) n -= step; // finding: termination
    }

    static void okUntilEqual(int n) {
        requires(n >= 0);
        for (int i = 0; i != n; i++) {}
    }

    static void withoutContract(int n) {
        while (n > 0) {}
    }

    static int okSearch(int[] a, int x) {
        requires(a != null);
        int low = 0, high = a.length - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            if (a[middle] < x) low = middle + 1;
            else if (a[middle] > x) high = middle - 1;
            else return middle;
        }
        return -1;
    }

    static int okLowerBound(int[] a, int x) {
        requires(a != null);
        int low = 0, high = a.length;
        while (low < high) {
            int middle = low + (high - low) / 2;
            if (a[middle] < x) low = middle + 1;
            else high = middle;
        }
        return low;
    }

    // a = {0}, x = 1 never ends.
    static int badLowerBound(int[] a, int x) {
        requires(a != null);
        int low = 0, high = a.length;
        while (low < high) { // finding: termination
            int middle = low + (high - low) / 2;
            if (a[middle] < x) low = middle;
            else high = middle;
        }
        return low;
    }

    static int okDigits(long n) {
        requires(true);
        int digits = 0;
        for (; n != 0; n /= 10) digits++;
        return digits;
    }

    static int okBits(int n) {
        requires(true);
        int bits = 0;
        for (; n != 0; n >>>= 1) bits++;
        return bits;
    }

    // n = -1 never ends.
    static int badBits(int n) {
        requires(true);
        int bits = 0;
        for (; n != 0; n >>= 1) bits++; // finding: termination
        return bits;
    }

    static int okGcd(int a, int b) {
        requires(true);
        while (b != 0) {
            int rest = a % b;
            a = b;
            b = rest;
        }
        return a;
    }

    static void okDoubles(int n) {
        requires(n < 1000);
        for (int i = 1; i < n; i *= 2) {}
    }

    // n = 2 never ends.
    static void badDoubles(int n) {
        requires(n < 1000);
        for (int i = 0; i < n; i *= 2) {} // finding: termination
    }

    static void okMerges(int[] a, int[] b) {
        requires(a != null && b != null);
        int i = 0, j = 0;
        while (i < a.length && j < b.length) {
            if (a[i] < b[j]) i++;
            else j++;
        }
    }

    // Each counter moves on while the other moves back, and i = 0, j = 1 never ends.
    static void badSeesaws(int i, int j) {
        requires(true);
        while (i >= 0 && j >= 0 && i < 9 && j < 9) { // finding: termination
            if (i < j) {
                i++;
                j--;
            } else {
                i--;
                j++;
            }
        }
    }

    static boolean okWithFlag(String text) {
        requires(text != null);
        boolean found = false;
        int i = 0;
        while (i < text.length() && !found) {
            if (text.charAt(i) == ' ') found = true;
            else i++;
        }
        return found;
    }

    static void okNested(int[] a) {
        requires(a != null);
        for (int i = 1; i < a.length; i++) {
            for (int j = i; j > 0 && a[j - 1] > a[j]; j--) a[j] = a[j - 1];
        }
    }

    // a = {0, 0} never ends.
    static void badInner(int[] a) {
        requires(a != null);
        for (int i = 1; i < a.length; i++) {
            while (a[i] == 0) a[0] = 1; // finding: termination
        }
    }

    // Its first rounds are run one by one, and it never ends.
    static void badAfterSomeRounds() {
        requires(true);
        for (int i = 0; i < 4; i++) { // finding: termination
            if (i == 2) i--;
        }
    }

    static long okOverArray(int[] a) {
        requires(a != null);
        long total = 0;
        for (int each : a) total += each;
        return total;
    }

    static int okOverList(List<String> names) {
        requires(names != null);
        int count = 0;
        for (String name : names) count++;
        return count;
    }

    static int okOverMap(Map<String, String> table) {
        requires(table != null);
        int count = 0;
        for (Map.Entry<String, String> entry : table.entrySet()) count++;
        return count;
    }

    static List<String> okCopies(List<String> names) {
        requires(names != null);
        List<String> copy = new ArrayList<>();
        for (String name : names) copy.add(name);
        return copy;
    }

    // An iterator may have no end.
    static void badOverIterator(Iterator<String> names) {
        mayRaise(Throwable.class);
        while (names.hasNext()) names.next(); // finding: termination
    }

    // It never moves on.
    static void badNeverAdvances(List<String> names) {
        requires(names != null);
        for (Iterator<String> each = names.iterator(); each.hasNext();) {} // finding: termination
    }

    static void okDrains(ArrayDeque<String> queue) {
        requires(queue != null);
        while (!queue.isEmpty()) queue.poll();
    }

    // One element goes round for ever.
    static void badRotates(ArrayDeque<String> queue) {
        mayRaise(Throwable.class);
        while (!queue.isEmpty()) queue.add(queue.poll()); // finding: termination
    }

    static long okStream(List<String> names) {
        requires(names != null);
        return names.stream().filter(name -> name != null).count();
    }

    // One name makes it go on for ever.
    static void badWithinStream(ArrayList<String> names) {
        requires(names != null);
        names.forEach(name -> {
            while (name != null) {} // finding: termination
        });
    }

    static IntUnaryOperator okLambda() {
        requires(true);
        return n -> {
            while (n > 0) n--;
            return n;
        };
    }

    // n = 1 never ends.
    static IntUnaryOperator badLambda() {
        requires(true);
        return n -> {
            while (n > 0) n |= 1; // finding: termination
            return n;
        };
    }

    GuessedMeasures next;
    int left;

    // next = this never ends.
    void badFollowsLinks() {
        requires(true);
        for (GuessedMeasures each = this; each != null; each = each.next) {} // finding: termination
    }

    void okField() {
        requires(true);
        while (left > 0) left--;
    }

    static long okFactorial(int n) {
        requires(true);
        return n <= 1 ? 1 : n * okFactorial(n - 1);
    }

    // n = -1 goes down to MIN_VALUE, and wraps around.
    static long badFactorial(int n) {
        requires(true);
        return n == 0 ? 1 : n * badFactorial(n - 2); // finding: termination
    }

    static long okSumFrom(int[] a, int i) {
        requires(a != null && i >= 0);
        return i >= a.length ? 0 : a[i] + okSumFrom(a, i + 1);
    }

    static void okSplits(int low, int high) {
        requires(0 <= low && low <= high);
        if (high - low < 2) return;
        int middle = low + (high - low) / 2;
        okSplits(low, middle);
        okSplits(middle, high);
    }

    // low = 0, high = 1 never ends.
    static void badSplits(int low, int high) {
        requires(0 <= low && low <= high);
        if (high - low < 1) return;
        int middle = low + (high - low) / 2;
        badSplits(low, middle);
        badSplits(middle, high); // finding: termination
    }

    static int okShortens(String text) {
        requires(text != null);
        return text.isEmpty() ? 0 : 1 + okShortens(text.substring(1));
    }

    static boolean okEven(int n) {
        requires(n >= 0);
        return n == 0 || okOdd(n - 1);
    }

    static boolean okOdd(int n) {
        requires(n >= 0);
        return n != 0 && okEven(n - 1);
    }

    // Each of the two moves its number one way, and n = 1 never ends.
    static void badRises(int n) {
        requires(true);
        if (n > 0 && n < 9) okFalls(n + 1); // finding: termination
    }

    static void okFalls(int n) {
        requires(true);
        if (n > 0) badRises(n - 1);
    }

    // n = 1 never ends.
    static void badThroughHelper(int n) {
        requires(true);
        if (n > 0) same(n); // finding: termination
    }

    static void same(int n) {
        badThroughHelper(n);
    }

    @Pure
    static int okPure(int n) {
        requires(n >= 0);
        return n == 0 ? 0 : 1 + okPure(n - 1);
    }

    // n = 1 never ends, which its definition allows.
    @Pure
    static int badPure(int n) {
        requires(n >= 0);
        return n == 0 ? 0 : badPure(n); // finding: termination
    }

    @Arithmetic(Arithmetic.Mode.UNBOUNDED)
    static void okUnbounded(int last, List<String> names) {
        requires(names != null);
        for (int i = 0; i <= last; i++) {}
        for (String name : names) {}
    }

    // Nothing stops a number that has no bound.
    @Arithmetic(Arithmetic.Mode.UNBOUNDED)
    static void badUnbounded(int last) {
        requires(true);
        for (int i = 0; i != last; i++) {} // finding: termination
    }
}
