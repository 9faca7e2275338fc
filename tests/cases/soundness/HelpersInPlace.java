package soundness;

import static byteback.annotations.Contract.*;

/**
 * A private method's proof takes its receiver to be closed after a call of unknown code. A caller that runs the method in
 * place knows that the call runs `Idle.run`, which counts on nothing.
 */
public class HelpersInPlace {
    static Object kept;

    static final class Idle implements Runnable {
        @Override public void run() {}
    }

    @Invariant("isPositive")
    static final class Counter {
        int count = 1;

        @Predicate boolean isPositive() { return count > 0; }

        private void checkAfterLoop(Runnable task, int rounds) {
            for (int i = 0; i < rounds; i++) task.run();
            task.run();
            assertion(count > 0);
        }

        private void checkAtBottom(Runnable task, int depth) {
            if (depth > 0) {
                checkAtBottom(task, depth - 1);
            } else {
                task.run();
                assertion(count > 0);
            }
        }

        private void repeat(Runnable task, int rounds) {
            for (int i = 0; i < rounds; i++) task.run();
        }

        void okClosed(Runnable task) {
            checkAfterLoop(task, 1);
            checkAtBottom(task, 1);
        }

        // This private method has nothing to prove, so the instance may stay open.
        void okOpenWithoutObligations() {
            count = 0;
            repeat(new Idle(), 2);
            count = 1;
        }

        // Always breaks.
        void badOpenForLoop() {
            count = 0;
            checkAfterLoop(new Idle(), 1); // finding: class-invariant
            count = 1;
        }

        // Always breaks.
        void badOpenForRecursion() {
            count = 0;
            checkAtBottom(new Idle(), 1); // finding: class-invariant
            count = 1;
        }

        // Breaks in `okOpenAbove`. The annotation makes `relay` the caller that it is proved under.
        private void badChecks() { assertion(count > 0); } // finding: assertion

        @Deprecated private void relay(Runnable task) {
            task.run();
            badChecks();
        }

        void okOpenAbove() {
            count = 0;
            relay(new Idle());
            count = 1;
        }
    }

    @Invariant("isNatural")
    static final class Cell implements Cloneable {
        final int[] slot = new int[1];

        @Predicate boolean isNatural() { return slot != null && slot.length == 1 && slot[0] >= 0; }

        private void showIfBroken(Runnable task, int rounds) {
            for (int i = 0; i < rounds; i++) task.run();
            task.run();
            if (slot[0] < 0) kept = slot;
        }

        // Always lets the array out.
        void badOpenForLeak() {
            slot[0] = -1;
            showIfBroken(new Idle(), 1); // finding: class-invariant
            slot[0] = 0;
        }

        // In `okOpenForClone` it makes a clone that shares the array.
        private void badClonesIfBroken(Runnable task) throws CloneNotSupportedException {
            task.run();
            if (slot[0] < 0) {
                slot[0] = 0;
                kept = super.clone(); // finding: class-invariant
            }
        }

        void okOpenForClone() throws CloneNotSupportedException {
            slot[0] = -1;
            badClonesIfBroken(new Idle());
        }
    }
}
