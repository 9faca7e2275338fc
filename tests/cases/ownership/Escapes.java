package ownership;

import static byteback.annotations.Contract.*;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** Where what an instance owns may go. Each `bad` method breaks the invariant, or lets other code do so unseen. */
public class Escapes {
    static Object kept;

    static final class Box {
        final Object held;

        Box(Object held) { this.held = held; }
    }

    @SuppressWarnings("serial")
    static final class Carrier extends RuntimeException {
        final transient int[] cargo;

        Carrier(int[] cargo) { this.cargo = cargo; }
    }

    interface Source { int[] take(); }

    interface Judge {
        @Return @Modifies({}) boolean accepts(int[] values);

        @Modifies({}) boolean mayThrow(int[] values);
    }

    @Invariant("isNatural")
    static final class Cell implements Source {
        final int[] slot = new int[1];

        @Predicate boolean isNatural() { return slot != null && slot.length == 1 && slot[0] >= 0; }

        @Override public int[] take() { return slot; }

        void badStatic() { kept = slot; } // finding: class-invariant
        void okStatic() { kept = slot.clone(); }

        @Predicate boolean badPredicate() { return (kept = slot) != null; }

        Box badBoxed() { return new Box(slot); }
        Box okBoxed() { return new Box(slot.clone()); }

        void badIntoArgument(Object[] out) { out[0] = slot; }
        void badIntoList(ArrayList<int[]> out) { out.add(slot); }
        void badInsideNewArray() { kept = new Object[] {slot}; }
        void badOptional() { kept = Optional.of(slot); }
        void badThrown() { throw new Carrier(slot); }

        Supplier<int[]> badSupplied() { return () -> slot; }
        Supplier<int[]> okSupplied() { return () -> slot.clone(); }

        Runnable badCaptured() {
            int[] alias = slot;
            return () -> alias[0] = -1;
        }

        Runnable okCapturesOwner() { return () -> slot[0] = 1; }
        Runnable badCapturesOwner() { return () -> slot[0] = -1; }

        Runnable badAnonymous() {
            int[] alias = slot;
            return new Runnable() {
                @Override public void run() { alias[0] = -1; }
            };
        }

        void badThroughNewArray() { new int[][] {slot}[0][0] = -1; }
        void okThroughNewArray() { new int[][] {slot}[0][0] = 1; }

        void badThroughNewList() { List.of(slot).get(0)[0] = -1; }
        void badThroughCheck() { Objects.requireNonNull(slot)[0] = -1; }
        void okThroughCheck() { Objects.requireNonNull(slot)[0] = 1; }

        boolean okJudgedCopy(Judge judge) { return judge.accepts(slot.clone()); }
        // No frame keeps it from being hidden among an exception's suppressed ones.
        boolean badJudgedInFrame(Judge judge) { return judge.accepts(slot); }
        boolean badJudged(Judge judge) { return judge.mayThrow(slot); }
    }

    static void badThroughInterface(Source source) { source.take()[0] = -1; }
    static void okThroughInterface(Source source) { source.take()[0] = 1; }

    static Source badReference(Cell cell) { return cell::take; }

    // verdict: Shown.get failed
    @Invariant("isNatural")
    static final class Shown implements Supplier<Object> {
        private final int[] slot = new int[1];

        @Predicate boolean isNatural() { return slot != null && slot.length == 1 && slot[0] >= 0; }

        @Pure @Override public int[] get() { return slot; } // finding: class-invariant
    }

    // verdict: Team.iterator failed
    @Invariant("isFilled")
    static final class Team implements Iterable<String> {
        private final List<String> names = new ArrayList<>();

        @Predicate boolean isFilled() { return names instanceof ArrayList && names.size() > 0; }

        Team() { names.add("a"); }

        @Override public Iterator<String> iterator() { return names.iterator(); }

        void okReadOnlyView() { kept = Collections.unmodifiableList(names); }
        void okCopy() { kept = new ArrayList<>(names); }
        void okFrozenCopy() { kept = List.copyOf(names); }
        void okElement() { kept = names.get(0); }
        void okAddedTo(ArrayList<String> out) { if (out != names) kept = out.size(); }
        void badSubList() { kept = names.subList(0, 1); }
        void badAddedTo(List<String> out) { out.addAll(names); }

        void okElements() {
            for (String name : names) kept = name;
        }

        void badRemovesThroughIterator() {
            Iterator<String> iterator = names.iterator();
            iterator.next();
            iterator.remove();
        }

        void okRemovesThroughIterator() {
            if (names.size() < 2) return;
            Iterator<String> iterator = names.iterator();
            iterator.next();
            iterator.remove();
        }

        void badClearsSubList() { names.subList(0, 1).clear(); }
    }

    @Invariant("hasNoRoot")
    static final class Users {
        private final Map<String, String> shells = new HashMap<>();

        @Predicate boolean hasNoRoot() {
            return shells instanceof HashMap && byteback.specs.Containers.lookUp(shells, "root", null) == null;
        }

        void badSetsThroughEntry() {
            for (Map.Entry<String, String> entry : shells.entrySet()) entry.setValue("sh");
        }

        void badKeepsEntry() {
            for (Map.Entry<String, String> entry : shells.entrySet()) kept = entry;
        }

        void badKeepsKeys() { kept = shells.keySet(); }
        void okKeepsValue() { kept = shells.get("guest"); }
    }

    static class Base implements Cloneable {
        Object badClone() throws CloneNotSupportedException { return clone(); }
    }

    @Invariant("isNatural")
    static final class Derived extends Base {
        private final int[] slot = new int[1];

        @Predicate boolean isNatural() { return slot != null && slot.length == 1 && slot[0] >= 0; }
    }

    // It owns nothing, so a clone is as good as the original.
    @Invariant("isNatural")
    static final class Count implements Cloneable {
        int count;

        @Predicate boolean isNatural() { return count >= 0; }

        Object okClone() throws CloneNotSupportedException { return super.clone(); }
    }

    // verdict: Dated.<init> invalid
    @Invariant("isNatural")
    @SuppressWarnings("serial")
    static final class Dated extends java.util.Date {
        private final int[] slot = new int[1];

        @Predicate boolean isNatural() { return slot != null && slot.length == 1 && slot[0] >= 0; }
    }
}
