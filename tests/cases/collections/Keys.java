package collections;

import static byteback.annotations.Contract.*;

import java.util.*;

/** Which classes are harmless as keys, and to print. */
public class Keys {
    record Cell(int row, String sheet) {}
    record Range(Cell from, Cell to) {}
    record Tagged(List<String> tags) {}
    record Touchy(int n) {
        @Override public int hashCode() { return 1 / n; }
    }

    static final Set<Object> EARLY = new HashSet<>();

    record Eager(int n) {
        Eager(int n) {
            EARLY.add(this);
            this.n = n;
        }
    }

    static class Node {}
    static class Shape {}
    static final class Odd extends Shape {
        @Override public int hashCode() { throw new IllegalStateException(); }
    }

    @Return
    static void okEqualRecords(int row) {
        Set<Cell> seen = new HashSet<>();
        seen.add(new Cell(row, "a"));
        boolean same = seen.contains(new Cell(row, "a"));
        boolean other = seen.contains(new Cell(row, "b"));
        assertion(same && !other);
    }

    // Always breaks: the two are equal.
    static void badEqualRecords(int row) {
        Set<Cell> seen = new HashSet<>();
        seen.add(new Cell(row, "a"));
        seen.add(new Cell(row, "a"));
        assertion(seen.size() == 2);
    }

    @Return static boolean okNested(Range range) { return new HashSet<Range>().add(range); }
    @Return static boolean okLibraryValue(UUID id) { return new HashSet<UUID>().add(id); }

    // Breaks for a list whose hashCode throws.
    @Return static boolean badMutablePart(Tagged key) { return new HashSet<Tagged>().add(key); }

    // Breaks for n = 0.
    @Return static boolean badOwnHash(Touchy key) { return new HashSet<Touchy>().add(key); }

    // Nothing is known of a record that is hashed before it is complete.
    @Return static boolean badEager(Eager key) { return new HashSet<Eager>().add(key); }

    @Return
    static void okIdentity(Node a, Node b) {
        Set<Node> seen = new HashSet<>();
        seen.add(a);
        boolean found = seen.contains(b);
        assertion(found == (a == b));
    }

    // Breaks for an Odd.
    @Return static boolean badSubclass(Shape key) { return new HashSet<Shape>().add(key); }

    // Always breaks: a Cell is not comparable.
    @Return static boolean badUnordered() { return new TreeSet<Cell>().add(new Cell(1, "a")); }

    @Return static int okHash(Cell cell, Node node) { return Objects.hash(cell, node, 1); }

    static final class Named {
        String name;
        Cell cell;

        @Override public String toString() { return name + " at " + cell; }
    }

    static final class Loud {
        String name;

        @Override public String toString() { return name.trim(); }
    }

    @Return static String okPrint(Range range, Node node) { return range + " " + node; }
    @Return static String okPrintAll(List<Cell> cells, Map<String, Integer> counts) { return cells + " " + counts; }

    // These break for a Loud without a name.
    @Return static String badPrint(Loud loud) { return "" + loud; }
    @Return static String badPrintAll(Map<String, Loud> all) { return "" + all; }
}
