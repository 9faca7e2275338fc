package ownership;

import static byteback.annotations.Contract.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** What may be put into an owning field. Each `bad` method leaves other code with a way to write it. */
public class Adoption {
    static final int[] NONE = {};
    static final int[] ZERO = {0};
    static int[] spare;

    // verdict: Cell.<init> verified
    @Invariant("isNatural")
    static final class Cell {
        private int[] slot = NONE;
        private int[] other = NONE;

        @Predicate boolean isNatural() {
            return slot != null && other != null && (slot.length == 0 || slot[0] >= 0) && (other.length == 0 || other[0] >= 0);
        }

        Cell() {}

        private Cell(int[] values) {
            if (values.length > 0 && values[0] < 0) throw new IllegalArgumentException();
            slot = values;
        }

        static Cell okFromCopy(int[] values) { return new Cell(values.clone()); }

        static Cell badFromArgument(int[] values) { return new Cell(values); } // finding: class-invariant

        static Cell badFromConstant() { return new Cell(ZERO); }

        static Cell okWritesAfterwards() {
            int[] values = {1};
            Cell cell = new Cell(values);
            values[0] = 2;
            return cell;
        }

        static Cell badWritesAfterwards() {
            int[] values = {1};
            Cell cell = new Cell(values);
            values[0] = -2;
            return cell;
        }

        static Cell[] okTwo() { return new Cell[] {new Cell(new int[1]), new Cell(new int[1])}; }

        static Cell[] badTwo() {
            int[] values = {1};
            return new Cell[] {new Cell(values), new Cell(values)};
        }

        void okSetCopy(int[] values) {
            if (values.length > 0 && values[0] >= 0) slot = Arrays.copyOf(values, 1);
        }

        void badSet(int[] values) {
            if (values.length > 0 && values[0] >= 0) slot = values; // finding: class-invariant
        }

        void okSetEmpty(int[] values) {
            if (values.length == 0) slot = values;
        }

        void badKeptBefore() {
            int[] made = new int[1];
            spare = made;
            slot = made;
        }

        void badKeptAfter() {
            int[] made = new int[1];
            slot = made;
            spare = made;
        }

        void badKeptOnOnePath(boolean keeps) {
            int[] made = new int[1];
            if (keeps) spare = made;
            slot = made;
        }

        void okKeptOnAnotherPath(boolean keeps) {
            int[] made = new int[1];
            if (keeps) spare = made; else slot = made;
        }

        private static int[] make() { return new int[1]; }

        private static int[] makeAndKeep() { return spare = new int[1]; }

        void okFromFactory() { slot = make(); }

        void badFromFactory() { slot = makeAndKeep(); }

        void okSwap() {
            int[] first = slot;
            slot = other;
            other = first;
        }

        void badTakeFrom(Cell cell) { slot = cell.slot; }

        static void okEach(Cell[] cells) {
            for (Cell cell : cells) cell.slot = new int[1];
        }

        static void badEach(Cell[] cells) {
            int[] made = new int[1];
            for (Cell cell : cells) cell.slot = made;
        }

        void badKeptByHandler() {
            int[] made = new int[1];
            try {
                keepAndThrow(made);
            } catch (IllegalStateException e) {
                slot = made;
            }
        }

        private static void keepAndThrow(int[] values) {
            spare = values;
            throw new IllegalStateException();
        }
    }

    // verdict: Team.<init> verified
    @Invariant("isFilled")
    static final class Team {
        private List<String> names = List.of("a");

        @Predicate boolean isFilled() { return names != null && names.size() > 0; }

        void okCopy(ArrayList<String> given) {
            if (given.size() > 0) names = new ArrayList<>(given);
        }

        void okGuardedCopy(ArrayList<String> given) {
            if (given.size() > 0) names = Collections.unmodifiableList(new ArrayList<>(given));
        }

        void badGuardedOriginal(ArrayList<String> given) {
            if (given.size() > 0) names = Collections.unmodifiableList(given);
        }

        void okFrozenCopy(List<String> given) {
            List<String> copy = List.copyOf(given);
            if (copy.size() > 0) names = copy;
        }

        void okFilledByHelper() {
            List<String> made = new ArrayList<>();
            fill(made);
            names = made;
        }

        private static void fill(List<String> list) { list.add("a"); }

        void badShownToOtherList(List<String> foreign) {
            List<String> made = new ArrayList<>();
            foreign.addAll(made);
            if (made.size() > 0) names = made;
        }

        void badViewOfArgument(String[] given) {
            if (given.length > 0) names = Arrays.asList(given);
        }

        void badWritesBehindTheView() {
            ArrayList<String> made = new ArrayList<>();
            made.add("a");
            names = Collections.unmodifiableList(made);
            made.clear();
        }
    }
}
