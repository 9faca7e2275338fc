package soundness;

import static byteback.annotations.Binding.*;
import static byteback.annotations.Contract.*;
import static byteback.annotations.Operator.*;
import static byteback.annotations.Quantifier.*;
import static byteback.annotations.Special.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Attempts to leave a class invariant broken, or to be shown one that is. */
public class Openings {
    // verdict: Account.<init> verified
    @Invariant("isSolvent")
    static class Account {
        int balance;

        @Predicate boolean isSolvent() { return balance >= 0; }

        Account() {}

        int balance() {
            return balance;
        }

        @Return
        private void overdraw() {
            balance = -1;
        }

        @Return
        private void log() {}

        // Always breaks, through a helper that is not inlined.
        void badThroughHelper() {
            overdraw();
        }

        void okRepairsAfterHelper() {
            overdraw();
            log();
            balance = 0;
        }

        // Always breaks: the getter is entitled to the invariant.
        void badCallsGetterWhileBroken() {
            balance = -1;
            balance = balance() + 1; // finding: class-invariant
        }

        void okCallsLibraryWhileBroken(int amount) {
            balance = -1;
            balance = Math.max(0, amount);
        }

        // Breaks when badPrivateAssumes calls it.
        // verdict: Account.expectSolvent failed
        private void expectSolvent() {
            assertion(balance >= 0);
        }

        // Breaks for other == this.
        void badAssumesOfAlias(Account other) {
            balance = -1;
            int seen = other == null ? 0 : other.balance;
            balance = 0;
            assertion(seen >= 0);
        }

        void okAssumesOfOther(Account other) {
            balance = -1;
            int seen = other == null || other == this ? 0 : other.balance;
            balance = 0;
            assertion(seen >= 0);
        }

        void okLoopKeepsIt(int n) {
            for (int i = 0; i < n; i++) {
                if (balance > 0) {
                    balance--;
                }
            }
        }

        // Breaks for balance = 0, n = 1.
        void badLoopBreaksIt(int n) {
            for (int i = 0; i < n; i++) {
                balance--;
            }
        }

        void okLoopCallsOut(int n, Runnable task) {
            for (int i = 0; i < n; i++) {
                balance = i;
                task.run();
            }
        }

        // Breaks for n = 2: the second call finds what the first iteration left.
        void badLoopCallsOut(int n, Runnable task) {
            try {
                for (int i = 0; i < n; i++) {
                    task.run();
                    balance = -1;
                }
            } finally {
                balance = 0;
            }
        }

        // The lambda breaks it whenever it runs.
        Runnable badLambda() {
            return () -> balance = -1;
        }

        Runnable okLambda() {
            return () -> balance = 1;
        }

        // The method referred to leaves it broken.
        Runnable badReferenceToHelper() {
            return this::overdraw;
        }
    }

    // Always breaks, from outside the class.
    static void badFromOutside(Account account) {
        account.balance = -1;
    }

    static void okAllFromOutside(Account[] accounts) {
        for (Account account : accounts) {
            account.balance = 0;
        }
    }

    // Breaks for one account.
    static void badAllFromOutside(Account[] accounts) {
        for (Account account : accounts) {
            account.balance = -1;
        }
    }

    static void okClientCountsOnIt(Account account, Runnable task) {
        task.run();
        int balance = account.balance();
        assertion(balance >= 0);
    }

    static class Counter {
        int count = 1;

        // Breaks for an instance of the subclass.
        void badResetInSuperclass() {
            count = 0;
        }
    }

    // verdict: Positive.<init> verified
    @Invariant("isPositive")
    static final class Positive extends Counter {
        @Predicate boolean isPositive() { return count > 0; }
    }

    static class Hooked {
        Hooked() {
            hook();
        }

        void hook() {}
    }

    // Always breaks: the superclass's constructor runs hook before the field is set.
    // verdict: Late.<init> failed
    @Invariant("isSet")
    static final class Late extends Hooked {
        final int[] data = new int[1];

        @Predicate boolean isSet() { return data != null; }

        @Override
        void hook() {
            assertion(data != null);
        }
    }

    static Object leaked;

    // Breaks for a task that uses the leaked object.
    // verdict: Leaky.<init> failed
    @Invariant("isSet")
    static final class Leaky {
        int size;

        @Predicate boolean isSet() { return size == 1; }

        Leaky(Runnable task) {
            leaked = this;
            task.run();
            size = 1;
        }
    }

    // verdict: Tight.<init> verified
    @Invariant("isSet")
    static final class Tight {
        int size;

        @Predicate boolean isSet() { return size == 1; }

        Tight(Runnable task, int n) {
            for (int i = 0; i < n; i++) {
                task.run();
            }
            size = 1;
        }
    }

    // verdict: Naturals.<init> verified
    @Invariant("areNatural")
    static final class Naturals {
        private int[] data = new int[4];
        private int size;

        @Predicate boolean areNatural() {
            int k = integer();
            return data != null && 0 <= size && size <= data.length && data.length > 0
                    && forall(k, k < 0 || k >= size || data[k] >= 0);
        }

        @Return
        void okPush(int value) {
            if (value >= 0 && size < data.length) {
                data[size++] = value;
            }
        }

        @Return
        void okGrow() {
            if (data.length < 1000) {
                int[] larger = new int[2 * data.length];
                System.arraycopy(data, 0, larger, 0, size);
                data = larger;
            }
        }

        @Return
        void okPushTwice(int value) {
            okPush(value);
            okPush(value);
        }

        @Return
        void okClear() {
            for (int i = 0; i < size; i++) {
                data[i] = 0;
            }
        }

        // Breaks for size = 1.
        void badWritesElement() {
            int[] alias = data;
            alias[0] = -1;
        }

        // Breaks for size = 1.
        void badLibraryWritesElements() {
            Arrays.fill(data, -1);
        }

        // Breaks for size = 1.
        void badHelperWritesElements() {
            spoil(data);
        }

        // Breaks for size = 1 and a consumer that writes the array.
        void badUnknownCodeWritesElements(java.util.function.Consumer<int[]> consumer) {
            consumer.accept(data);
        }

        void okUnknownCode(Runnable task) {
            task.run();
        }

        int[] data() {
            return data;
        }
    }

    static void spoil(int[] array) {
        array[0] = -1;
    }

    // Breaks for size = 1.
    static void badWritesThroughGetter(Naturals naturals) {
        naturals.data()[0] = -1;
    }

    // verdict: Roster.<init> verified
    @Invariant("isSmall")
    static final class Roster {
        private final List<String> names = new ArrayList<>();

        @Predicate boolean isSmall() { return names instanceof ArrayList && names.size() <= 2; }

        void okAdd(String name) {
            if (names.size() < 2) {
                names.add(name);
            }
        }

        // Breaks on the third call.
        void badAdd(String name) {
            names.add(name);
        }
    }

    static int limit;

    // verdict: Global.<init> invalid
    @Invariant("isBelowLimit")
    static final class Global {
        int size;

        @Predicate boolean isBelowLimit() { return size <= limit; }
    }

    // verdict: Shared.<init> invalid
    @Invariant("isAhead")
    static final class Shared {
        Counter other;

        @Predicate boolean isAhead() { return other == null || other.count > 0; }
    }

    // Any caller of Point.translate could break it.
    // verdict: Corner.<init> invalid
    @Invariant("isRightOfAxis")
    @SuppressWarnings("serial")
    static final class Corner extends java.awt.Point {
        @Predicate boolean isRightOfAxis() { return x >= 0; }
    }
}
