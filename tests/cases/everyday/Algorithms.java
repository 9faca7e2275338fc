package everyday;

import static byteback.annotations.Binding.*;
import static byteback.annotations.Contract.*;
import static byteback.annotations.Operator.*;
import static byteback.annotations.Quantifier.*;
import static byteback.annotations.Special.*;

/** Proofs that people write first, with quantifiers whose terms do not match at sight. */
public class Algorithms {
    @Pure static boolean sorted(int[] a, int from, int to) {
        int p = integer();
        int q = integer();
        return forall(p, forall(q, !(from <= p && p < q && q < to) || a[p] <= a[q]));
    }

    @Predicate static boolean present(int[] a) { return a != null; }
    @Predicate static boolean allSorted(int[] a) { return sorted(a, 0, a.length); }

    @Require("present") @Return @Ensure("allSorted")
    static void okInsertionSort(int[] a) {
        int p = integer();
        int q = integer();
        for (int i = 0; i < a.length; i++) {
            invariant(sorted(a, 0, i));
            for (int j = i; j > 0 && a[j - 1] > a[j]; j--) {
                invariant(forall(p, forall(q, !(0 <= p && p < q && q <= i && q != j) || a[p] <= a[q])));
                int saved = a[j];
                a[j] = a[j - 1];
                a[j - 1] = saved;
            }
        }
    }

    @Predicate static boolean tellsIfAscending(int[] a, boolean result) {
        int k = integer();
        return result == forall(k, !(0 <= k && k < a.length - 1) || a[k] <= a[k + 1]);
    }

    @Require("present") @Return @Ensure("tellsIfAscending")
    static boolean okAscending(int[] a) {
        int k = integer();
        for (int i = 0; i + 1 < a.length; i++) {
            invariant(forall(k, !(0 <= k && k < i) || a[k] <= a[k + 1]));
            if (a[i] > a[i + 1]) {
                return false;
            }
        }
        return true;
    }

    // Breaks for a = {1, 0}.
    @Require("present") @Return @Ensure("tellsIfAscending")
    static boolean badAscending(int[] a) {
        int k = integer();
        for (int i = 0; i + 2 < a.length; i++) {
            invariant(forall(k, !(0 <= k && k < i) || a[k] <= a[k + 1]));
            if (a[i] > a[i + 1]) {
                return false;
            }
        }
        return true;
    }

    @Predicate static boolean isCopy(int[] a, int[] result) {
        int k = integer();
        return result != a && result.length == a.length && forall(k, k < 0 || k >= a.length || result[k] == old(a[k]));
    }

    @Require("present") @Return @Ensure("isCopy")
    static int[] okCopy(int[] a) {
        int k = integer();
        int[] copy = new int[a.length];
        for (int i = 0; i < a.length; i++) {
            invariant(forall(k, k < 0 || k >= i || copy[k] == a[k]));
            copy[i] = a[i];
        }
        return copy;
    }

    @Predicate static boolean hasOne(int[] a) { return a != null && a.length > 0; }
    @Predicate static boolean isMaximum(int[] a, int result) {
        int k = integer();
        return forall(k, k < 0 || k >= a.length || a[k] <= result) && exists(k, 0 <= k && k < a.length && a[k] == result);
    }

    @Require("hasOne") @Return @Ensure("isMaximum")
    static int okMaximum(int[] a) {
        int k = integer();
        int best = a[0];
        for (int i = 1; i < a.length; i++) {
            invariant(forall(k, k < 0 || k >= i || a[k] <= best) && exists(k, 0 <= k && k < i && a[k] == best));
            best = Math.max(best, a[i]);
        }
        return best;
    }

    @Predicate static boolean isPalindrome(int[] a, boolean result) {
        int k = integer();
        return result == forall(k, k < 0 || k >= a.length || a[k] == a[a.length - 1 - k]);
    }

    @Require("present") @Return @Ensure("isPalindrome")
    static boolean okPalindrome(int[] a) {
        int k = integer();
        for (int i = 0; i < a.length / 2; i++) {
            invariant(forall(k, k < 0 || k >= i || a[k] == a[a.length - 1 - k]));
            if (a[i] != a[a.length - 1 - i]) {
                return false;
            }
        }
        return true;
    }

    @Predicate static boolean small(int n) { return 0 <= n && n <= 40_000; }
    @Predicate static boolean isRoot(int n, int result) { return result * result <= n && n < (result + 1) * (result + 1); }
    @Predicate static boolean isGauss(int n, int result) { return result == n * (n + 1) / 2; }

    @Require("small") @Ensure("isRoot")
    static int okRoot(int n) {
        int root = 0;
        while ((root + 1) * (root + 1) <= n) {
            invariant(0 <= root && root <= 200 && root * root <= n);
            root++;
        }
        return root;
    }

    @Require("small") @Ensure("isGauss")
    static int okGauss(int n) {
        int total = 0;
        for (int i = 0; i < n; i++) {
            invariant(2 * total == i * (i + 1) && total >= 0 && total <= 800_020_000);
            total += i + 1;
        }
        return total;
    }

    @Predicate static boolean divisible(int a, int b) { return a >= 0 && b > 0; }
    @Predicate static boolean isQuotient(int a, int b, int result) { return result == a / b; }

    @Require("divisible") @Ensure("isQuotient")
    static int okQuotient(int a, int b) {
        int quotient = 0;
        int rest = a;
        while (rest >= b) {
            invariant(rest >= 0 && quotient >= 0 && (long) quotient * b + rest == a);
            rest -= b;
            quotient++;
        }
        return quotient;
    }

    @Pure static int factorial(int n) { return n <= 1 ? 1 : n * factorial(n - 1); }
    @Pure static int fibonacci(int n) { return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2); }
    @Predicate static boolean isFactorial(int n, int result) { return result == factorial(n); }
    @Predicate static boolean isFibonacci(int n, int result) { return result == fibonacci(n); }

    @Require("small") @Ensure("isFactorial")
    static int okFactorial(int n) {
        int product = 1;
        for (int i = 1; i <= n; i++) {
            invariant(product == factorial(i - 1));
            product *= i;
        }
        return product;
    }

    @Require("small") @Return @Ensure("isFactorial")
    static int okRecursiveFactorial(int n) {
        return n == 0 ? 1 : okRecursiveFactorial(n - 1) * n;
    }

    @Require("small") @Ensure("isFibonacci")
    static int okFibonacci(int n) {
        int current = 0;
        int next = 1;
        for (int i = 0; i < n; i++) {
            invariant(current == fibonacci(i) && next == fibonacci(i + 1));
            int sum = current + next;
            current = next;
            next = sum;
        }
        return current;
    }

    @Predicate static boolean isFour(int n) { return n == 4; }

    @Require("isFour")
    static void okUnfoldsFromPrecondition(int n) {
        assertion(factorial(n) == 24 && fibonacci(6) == 8);
    }

    @Pure static int count(int[] a, int key, int to) {
        return to <= 0 ? 0 : count(a, key, to - 1) + (a[to - 1] == key ? 1 : 0);
    }

    @Predicate static boolean present(int[] a, int key) { return a != null; }
    @Predicate static boolean isCount(int[] a, int key, int result) { return result == count(a, key, a.length); }

    @Require("present") @Return @Ensure("isCount")
    static int okCount(int[] a, int key) {
        int found = 0;
        for (int i = 0; i < a.length; i++) {
            invariant(found == count(a, key, i));
            if (a[i] == key) {
                found++;
            }
        }
        return found;
    }

    @Predicate static boolean isEven(int x, int result) {
        int k = integer();
        return exists(k, result == 2 * k);
    }

    @Ensure("isEven")
    static int okWitness(int x) {
        return x + x;
    }

    static void okNoGreatest(int x) {
        int k = integer();
        assertion(x == Integer.MAX_VALUE || exists(k, k > x));
    }

    @Predicate static boolean belowAllNaturals(int x) {
        int k = integer();
        return forall(k, k < 0 || x < k);
    }

    @Require("belowAllNaturals")
    static void okInstanceWithoutTerm(int x) {
        assertion(x < 0);
    }

    @Predicate static boolean isPowerOfTwo(int[] table, int hash) {
        return table != null && table.length > 0 && (table.length & table.length - 1) == 0;
    }

    @Require("isPowerOfTwo") @Return
    static int okProbe(int[] table, int hash) {
        for (int i = 0; i < table.length; i++) {
            int slot = (hash ^ hash >>> 16) + i & table.length - 1;
            if (table[slot] == 0) {
                return slot;
            }
        }
        return -1;
    }

    @Require("present") @Return
    static int okMidpoints(int[] a) {
        int low = 0;
        int high = a.length - 1;
        while (low <= high) {
            invariant(0 <= low && high < a.length && high >= -1);
            int middle = low + high >>> 1;
            if (a[middle] < 0) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    @Require("present") @Return
    static int okCounterForms(int[] a) {
        int total = 0;
        for (int i = 0, n = a.length; i < n; i += 1) {
            total += a[i];
        }
        for (int i = a.length; --i >= 0; ) {
            total += a[i];
        }
        for (int i = 0; i < a.length; ) {
            total += a[i++];
        }
        for (int i = 0; i < a.length - 1; i += 2) {
            total += a[i] + a[i + 1];
        }
        for (int i = 0; ; i++) {
            if (i >= a.length) {
                break;
            }
            total += a[i];
        }
        for (byte i = 0; i < 100 && i < a.length; i++) {
            total += a[i];
        }
        int[] letters = new int[26];
        for (char c = 'a'; c <= 'z'; c++) {
            letters[c - 'a'] = 1;
        }
        return total;
    }

    int[] data;
    int size;

    int size() {
        return size;
    }

    @Predicate boolean fits() { return data != null && size <= data.length && size >= 0; }
    @Predicate boolean givesSize(int result) { return result == size; }

    @Require("fits") @Return @Ensure("givesSize")
    int okLimitFromGetter() {
        int i = 0;
        for (; i < size(); i++) {
            data[i] = 0;
        }
        return i;
    }
}
