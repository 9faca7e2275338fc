package inplace;

import static byteback.Spec.*;

import byteback.annotations.Contract.Invariant;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import java.util.ArrayList;
import java.util.List;

/** What is known of sums without induction. */
public class Sums {

    static void okEmpty(int[] a, int from, int to) {
        requires(a != null && to <= from);
        assertion(sum(from, to, k -> a[k]) == 0);
    }

    static void badEmpty(int[] a, int from, int to) {
        requires(a != null && 0 <= from && from < a.length && to <= from + 1);
        assertion(sum(from, to, k -> a[k]) == 0);
    }

    static void okSplit(int[] a, int at) {
        requires(a != null && 0 <= at && at < a.length);
        assertion(sum(0, a.length, k -> a[k]) == sum(0, at, k -> a[k]) + sum(at, a.length, k -> a[k]));
        assertion(sum(0, a.length, k -> a[k]) == sum(0, at, k -> a[k]) + a[at] + sum(at + 1, a.length, k -> a[k]));
    }

    // at = 2 lies beyond the end of the first range.
    static void badSplit(int[] a, int at) {
        requires(a != null && a.length > 2 && 0 <= at && at < a.length);
        assertion(sum(0, 1, k -> a[k]) == sum(0, at, k -> a[k]) + sum(at, 1, k -> a[k]));
    }

    static void okSpeltOut(int[] a, int n) {
        requires(a != null && a.length == 5 && n >= 0);
        assertion(sum(0, a.length, k -> a[k]) == (long) a[0] + a[1] + a[2] + a[3] + a[4]);
        assertion(sum(1, 11, k -> k) == 55 && sum(0, n, k -> 3) == 3L * n);
    }

    static void badSpeltOut() {
        assertion(sum(1, 10, k -> k) == 55);
    }

    static long okBackwards(int[] a) {
        requires(a != null);
        ensures((long r) -> r == sum(0, a.length, k -> a[k]));
        long total = 0;
        for (int i = a.length; i > 0; i--) {
            invariant(total == sum(i, a.length, k -> a[k]));
            total += a[i - 1];
        }
        return total;
    }

    static long okLongs(long[] a) {
        requires(a != null);
        ensures((long r) -> r == sum(0, a.length, k -> a[k]));
        long total = 0;
        for (int i = 0; i < a.length; i++) {
            invariant(total == sum(0, i, k -> a[k]));
            total += a[i];
        }
        return total;
    }

    static void okNotNegative(int[] a) {
        requires(a != null && forall(0, a.length, k -> a[k] >= 0));
        assertion(sum(0, a.length, k -> a[k]) >= 0);
    }

    // a = {Long.MAX_VALUE, 1} wraps.
    static void badNotNegative(long[] a) {
        requires(a != null && forall(0, a.length, k -> a[k] >= 0));
        assertion(sum(0, a.length, k -> a[k]) >= 0);
    }

    static void okBoundedLongs(long[] a) {
        requires(a != null && a.length <= 1000 && forall(0, a.length, k -> 0 <= a[k] && a[k] < 1_000_000_000_000L));
        assertion(0 <= sum(0, a.length, k -> a[k]) && sum(0, a.length, k -> a[k]) < 1_000_000_000_000_000L);
    }

    static void okBounded(int[] a) {
        requires(a != null && forall(0, a.length, k -> 0 < a[k] && a[k] <= 100));
        assertion(a.length <= sum(0, a.length, k -> a[k]) && sum(0, a.length, k -> a[k]) <= 100L * a.length);
    }

    static void badBounded(int[] a) {
        requires(a != null && forall(0, a.length, k -> 0 < a[k] && a[k] <= 100));
        assertion(sum(0, a.length, k -> a[k]) <= 99L * a.length);
    }

    static void okBoundedByArgument(int[] a, int most) {
        requires(a != null && forall(0, a.length, k -> a[k] <= most));
        assertion(sum(0, a.length, k -> a[k]) <= (long) most * a.length);
    }

    static int okFitsAnInt(int[] a) {
        requires(a != null && forall(0, a.length, k -> a[k] >= 0) && sum(0, a.length, k -> a[k]) <= Integer.MAX_VALUE);
        ensures((int r) -> r == sum(0, a.length, k -> a[k]));
        int total = 0;
        for (int i = 0; i < a.length; i++) {
            invariant(total == sum(0, i, k -> a[k]));
            total += a[i];
        }
        return total;
    }

    static void okElementWithin(int[] a, int i, int j) {
        requires(a != null && 0 <= i && i < j && j < a.length && forall(0, a.length, k -> a[k] >= 0));
        assertion(a[i] <= sum(0, a.length, k -> a[k]));
        assertion((long) a[i] + a[j] <= sum(0, a.length, k -> a[k]));
    }

    // i == j counts an element twice.
    static void badElementWithin(int[] a, int i, int j) {
        requires(a != null && 0 <= i && i <= j && j < a.length && forall(0, a.length, k -> a[k] >= 0));
        assertion((long) a[i] + a[j] <= sum(0, a.length, k -> a[k]));
    }

    static void okWrite(int[] a, int i, int value) {
        requires(a != null && 0 <= i && i < a.length);
        ensures(() -> sum(0, a.length, k -> a[k]) == old(sum(0, a.length, k -> a[k])) - old(a[i]) + value);
        ensures(() -> sum(0, i, k -> a[k]) == old(sum(0, i, k -> a[k])));
        a[i] = value;
    }

    static void badWrite(int[] a, int i, int value) {
        requires(a != null && 0 <= i && i < a.length);
        ensures(() -> sum(0, i + 1, k -> a[k]) == old(sum(0, i + 1, k -> a[k])));
        a[i] = value;
    }

    static void okThreeWrites(int[] a, int i, int j) {
        requires(a != null && 0 <= i && i < a.length && 0 <= j && j < a.length);
        requires(forall(0, a.length, k -> 0 <= a[k] && a[k] <= 1000));
        ensures(() -> sum(0, a.length, k -> a[k]) == old(sum(0, a.length, k -> a[k])));
        a[i] -= 10;
        a[j] += 9;
        a[0] += 1;
    }

    // The sum wraps as the elements do.
    static void okTransferLongs(long[] a, int i, int j, long amount) {
        requires(a != null && 0 <= i && i < a.length && 0 <= j && j < a.length);
        ensures(() -> sum(0, a.length, k -> a[k]) == old(sum(0, a.length, k -> a[k])));
        a[i] -= amount;
        a[j] += amount;
    }

    static void okOtherArray(int[] a, int[] b) {
        requires(a != null && b != null && a != b && b.length > 0);
        ensures(() -> sum(0, a.length, k -> a[k]) == old(sum(0, a.length, k -> a[k])));
        b[0] = 1;
    }

    static void badOtherArray(int[] a, int[] b) {
        requires(a != null && b != null && b.length > 0);
        ensures(() -> sum(0, a.length, k -> a[k]) == old(sum(0, a.length, k -> a[k])));
        b[0] = 1;
    }

    static void okEqualTerms(int[] a, int[] b) {
        requires(a != null && b != null && a.length == b.length && forall(0, a.length, k -> a[k] == b[k]));
        assertion(sum(0, a.length, k -> a[k]) == sum(0, b.length, j -> b[j]));
    }

    static void okLesserTerms(int[] a, long[] b) {
        requires(a != null && b != null && a.length == b.length);
        requires(forall(0, a.length, k -> a[k] <= b[k] && b[k] <= 1000));
        assertion(sum(0, a.length, k -> a[k]) <= sum(0, b.length, k -> b[k]));
    }

    static void badLesserTerms(int[] a, int[] b) {
        requires(a != null && b != null && a.length <= b.length && forall(0, a.length, k -> a[k] <= b[k]));
        assertion(sum(0, a.length, k -> a[k]) <= sum(0, b.length, k -> b[k]));
    }

    static long okDrain(int[] a) {
        requires(a != null);
        ensures((long r) -> r == old(sum(0, a.length, k -> a[k])) && sum(0, a.length, k -> a[k]) == 0);
        long taken = 0;
        for (int i = 0; i < a.length; i++) {
            invariant(taken + sum(i, a.length, k -> a[k]) == old(sum(0, a.length, k -> a[k])));
            invariant(forall(0, i, k -> a[k] == 0));
            taken += a[i];
            a[i] = 0;
        }
        return taken;
    }

    static long[] okPrefixes(int[] a) {
        requires(a != null);
        ensures((long[] r) -> r.length == a.length && forall(0, a.length, p -> r[p] == sum(0, p + 1, k -> a[k])));
        long[] sums = new long[a.length];
        long total = 0;
        for (int i = 0; i < a.length; i++) {
            invariant(total == sum(0, i, k -> a[k]) && forall(0, i, p -> sums[p] == sum(0, p + 1, k -> a[k])));
            total += a[i];
            sums[i] = total;
        }
        return sums;
    }

    @Pure static long total(int[] a) { return sum(0, a.length, k -> a[k]); }

    static void okAdd(int[] a, int i, int amount) {
        requires(a != null && 0 <= i && i < a.length && 0 <= amount && a[i] <= Integer.MAX_VALUE - amount);
        ensures(() -> total(a) == old(total(a)) + amount);
        a[i] += amount;
    }

    static void okCalls(int[] a, boolean twice) {
        requires(a != null && a.length > 1 && a[0] == 0);
        ensures(() -> sum(0, a.length, k -> a[k]) >= old(sum(0, a.length, k -> a[k])) + 5);
        okAdd(a, 0, 5);
        if (twice && a[1] < 10) {
            okAdd(a, 1, 1);
            a[0] = Math.max(a[0], 0);
        }
    }

    // Only bit-vectors know that the result is the element.
    static long okBits(int[] a, int mask) {
        requires(a != null && a.length == 1);
        ensures((long r) -> r == sum(0, a.length, k -> a[k]));
        return a[0] & mask | a[0] & ~mask;
    }

    static long badBits(long[] a, int x, int y) {
        requires(a != null && a.length == 2 && forall(0, a.length, k -> a[k] >= 0));
        ensures((long r) -> r <= sum(0, a.length, k -> a[k]));
        return x ^ y ^ x ^ y;
    }

    static final class Account {
        int balance;
    }

    static void okFields(Account[] accounts, int from, int to) {
        requires(accounts != null && 0 <= from && from < accounts.length && 0 <= to && to < accounts.length);
        requires(forall(0, accounts.length, k -> accounts[k] != null));
        requires(forall(0, accounts.length, p -> forall(0, p, q -> accounts[p] != accounts[q])));
        requires(accounts[from].balance > 0 && accounts[to].balance < 1000);
        ensures(() -> sum(0, accounts.length, k -> accounts[k].balance)
            == old(sum(0, accounts.length, k -> accounts[k].balance)));
        accounts[from].balance--;
        accounts[to].balance++;
    }

    // One account may be in the array twice.
    static void badFields(Account[] accounts, int from, int to) {
        requires(accounts != null && 0 <= from && from < accounts.length && 0 <= to && to < accounts.length);
        requires(forall(0, accounts.length, k -> accounts[k] != null));
        requires(accounts[from].balance > 0 && accounts[to].balance < 1000);
        ensures(() -> sum(0, accounts.length, k -> accounts[k].balance)
            == old(sum(0, accounts.length, k -> accounts[k].balance)));
        accounts[from].balance--;
        accounts[to].balance++;
    }

    static long okList(List<Integer> list) {
        requires(list != null && forall(list, x -> x != null));
        ensures((long r) -> r == sum(0, list.size(), k -> list.get(k)));
        long total = 0;
        for (int i = 0; i < list.size(); i++) {
            invariant(total == sum(0, i, k -> list.get(k)));
            total += list.get(i);
        }
        return total;
    }

    static void okListAdd(ArrayList<Integer> list, int value) {
        requires(list != null);
        ensures(() -> sum(0, list.size(), k -> list.get(k)) == old(sum(0, list.size(), k -> list.get(k))) + value);
        list.add(value);
    }

    @Invariant("balanced")
    static final class Bank {
        private final int[] balances;
        private long total;

        @Predicate boolean balanced() {
            return balances != null && forall(0, balances.length, k -> balances[k] >= 0)
                && total == sum(0, balances.length, k -> balances[k]);
        }

        Bank(int size) {
            requires(size >= 0);
            balances = new int[size];
        }

        void okWithdraw(int i, int amount) {
            requires(0 <= i && i < balances.length && 0 <= amount && amount <= balances[i]);
            ensures(() -> total >= 0);
            balances[i] -= amount;
            total -= amount;
        }

        void badClear(int i) {
            requires(0 <= i && i < balances.length);
            balances[i] = 0;
        }
    }

    static long okGuessed(int[] a) {
        requires(a != null);
        ensures((long r) -> r == sum(0, a.length, k -> a[k]));
        long total = 0;
        for (int each : a) total += each;
        return total;
    }

    static long okGuessedBackwards(int[] a) {
        requires(a != null);
        ensures((long r) -> r == sum(0, a.length, k -> a[k]));
        long total = 0;
        for (int i = a.length - 1; i >= 0; i--) total += a[i];
        return total;
    }

    static long badGuessed(int[] a) {
        requires(a != null);
        ensures((long r) -> r == sum(0, a.length, k -> a[k]));
        long total = 0;
        for (int i = 1; i < a.length; i++) total += a[i];
        return total;
    }
}
