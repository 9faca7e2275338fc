package soundness;

import static byteback.annotations.Binding.*;
import static byteback.annotations.Contract.*;
import static byteback.annotations.Operator.*;
import static byteback.annotations.Quantifier.*;
import static byteback.annotations.Special.*;

/** Attempts on handlers, loops and the types of arrays. */
public class Control {
    @Return
    static int badExitStartsAtThrow(int[] a) {
        int result = 0;
        try {
            result = a[0]; // finding: return
        } finally {
            result++;
        }
        return result;
    }

    @Raise(exception = IllegalStateException.class)
    static void okThrowsThroughMonitor() {
        synchronized (Control.class) {
            throw new IllegalStateException();
        }
    }

    // Breaks for a = null: the handler sees the local as it was when the exception was thrown.
    static void badLocalInHandler(int[] a) {
        int stage = 0;
        try {
            stage = 1;
            a[0] = 0;
            stage = 0;
        } catch (RuntimeException e) {
            assertion(stage == 0); // finding: assertion
        }
    }

    // Breaks for n = 2: the flag is 0 or 1 only until the loop has run twice.
    static void badCounterTakenForBoolean(int n) {
        int flag = 0;
        for (int i = 0; i < n; i++) {
            flag += 1;
        }
        assertion(flag <= 1);
    }

    @Predicate static boolean tellsIfPositive(int n, boolean result) { return result == n > 0; }

    @Ensure("tellsIfPositive")
    static boolean okBooleanInLoop(int n) {
        boolean ran = false;
        for (int i = 0; i < n; i++) {
            invariant(ran == i > 0);
            ran |= true;
        }
        return ran;
    }

    // At the head of the loop the variable may be negative; where the invariant stands it is not.
    static void illInvariantAfterConstant(int state, int n) {
        for (int i = 0; i < n; i++) {
            state = 1;
            invariant(state >= 0);
        }
    }

    static void illInvariantOfLoopLocal(int n) {
        for (int i = 0; i < n; i++) {
            int twice = 2 * i;
            invariant(twice >= 0);
        }
    }

    // Breaks for n = Integer.MAX_VALUE: the counter wraps around, so the guess i >= 0 is wrong.
    static void badInclusiveLimit(int n) {
        for (int i = 0; i <= n; i++) {
            assertion(i >= 0);
        }
    }

    @Predicate static boolean isPresent(int[] a) { return a != null; }

    @Require("isPresent") @Return
    static void okCounterShapes(int[] a) {
        for (int i = a.length - 1; i >= 0; i--) {
            a[i] = 0;
        }
        for (int i = 0, j = a.length - 1; i < j; i++, j--) {
            a[i] = a[j];
        }
        for (int i = 0; i != a.length; i++) {
            a[i] = 0;
        }
        for (int i = 1; i <= a.length - 1; i++) {
            for (int j = i; j > 0; j--) {
                a[j] = a[j - 1];
            }
        }
        for (long i = 0; i < a.length; i++) {
            a[(int) i] = 0;
        }
        int i = 0;
        if (a.length > 0) {
            do {
                a[i++] = 0;
            } while (i < a.length);
        }
        int left = a.length;
        while (left-- > 0) {
            a[left] = 0;
        }
    }

    @Predicate static boolean isRectangle(int[][] grid) {
        int k = integer();
        return grid != null && forall(k, k < 0 || k >= grid.length || grid[k] != null);
    }

    @Require("isRectangle") @Return
    static void okNestedRows(int[][] grid) {
        for (int row = 0; row < grid.length; row++) {
            for (int column = 0; column < grid[row].length; column++) {
                grid[row][column] = 0;
            }
        }
    }

    // Breaks for n = 1: the labelled jump leaves the inner loop and goes round the outer one.
    static void badLabelledContinue(int n) {
        int done = 0;
        outer:
        for (int i = 0; i < n; i++) {
            invariant(done == i); // finding: invariant-step
            for (int j = 0; j < 2; j++) {
                if (j == 1) {
                    continue outer;
                }
            }
            done++;
        }
    }

    static class Animal {}

    static final class Cat extends Animal {}

    static class Leaf {}

    // Breaks for pen = new Cat[1].
    @Return
    static void badStoreInSubclassArray(Animal[] pen) {
        if (pen != null && pen.length > 0) {
            pen[0] = new Animal(); // finding: return
        }
    }

    @Return
    static void okStoreInLeafArray(Leaf[] leaves) {
        if (leaves != null && leaves.length > 0) {
            leaves[0] = new Leaf();
        }
    }

    // Always breaks: the copy stops at the element that does not fit.
    @Return
    static void badCopyIntoSubclassArray() {
        System.arraycopy(new Animal[] {new Animal()}, 0, new Cat[1], 0, 1);
    }

    @Return
    static void okCopyIntoSuperclassArray() {
        Animal[] pen = new Animal[1];
        System.arraycopy(new Cat[] {new Cat()}, 0, pen, 0, 1);
        assertion(pen[0] instanceof Cat);
    }

    static void okBytesAndBooleansDiffer(byte[] bytes, boolean[] flags) {
        bytes[0] = 2;
        flags[0] = true;
        assertion(bytes[0] == 2 && flags[0]);
    }

    static void okClasses(Object first, Cat second) {
        if (first != null && second != null && first.getClass() == second.getClass()) {
            assertion(first instanceof Cat && first.getClass() == Cat.class);
        }
    }

    // Breaks for two subclasses of Exception.
    static void badSameBoundSameClass(Exception first, Exception second) {
        assertion(first == null || second == null || first.getClass() == second.getClass());
    }

    record Pair(int left, double right) {}

    @Return
    static void okRecordEquals(int left, double right) {
        boolean equal = new Pair(left, right).equals(new Pair(left, right));
        assertion(equal);
    }

    // Breaks for right = 0.0: a record tells the two zeros apart.
    static void badRecordEquals(double right) {
        boolean equal = new Pair(0, right).equals(new Pair(0, -right));
        assertion(right != 0.0 || equal);
    }

    record Holder(Object content) {}

    // Breaks for content whose hashCode throws.
    @Return
    static int badRecordHash(Object content) {
        return new Holder(content).hashCode();
    }

    static void okLengthMinusOneDoesNotWrap(int[] a, boolean more) {
        int last = a.length - (more ? 0 : 1);
        assertion(last >= -1 && last <= a.length);
    }

    // Breaks for more = true: one of the two values that meet makes the sum wrap.
    static void badJoinedValueDoesNotWrap(boolean more) {
        int base = more ? Integer.MAX_VALUE : 2;
        assertion(base + 1 > base);
    }
}
