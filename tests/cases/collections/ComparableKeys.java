package collections;

import static byteback.annotations.Contract.*;

import java.util.*;

/** A hash table calls compareTo where many keys collide. Each bad one may throw there, or lose a key. */
public class ComparableKeys {
    record Version(int major, long build) implements Comparable<Version> {
        @Override public int compareTo(Version other) {
            return major != other.major() ? Integer.compare(major, other.major) : Long.compare(other.build, build);
        }
    }

    static final class Task implements Comparable<Task> {
        final String name;
        final long due;

        Task(String name, long due) {
            this.name = Objects.requireNonNull(name);
            this.due = due;
        }

        @Override public int compareTo(Task other) {
            int order = name.compareTo(other.name);
            return order != 0 ? order : due < other.due ? -1 : due > other.due ? 1 : 0;
        }
    }

    record Refusing(int number) implements Comparable<Refusing> {
        @Override public int compareTo(Refusing other) { throw new IllegalStateException(); }
    }

    record Named(String name) implements Comparable<Named> {
        @Override public int compareTo(Named other) { return name.compareTo(other.name); }
    }

    record Overflowing(int number) implements Comparable<Overflowing> {
        @Override public int compareTo(Overflowing other) { return number - other.number; }
    }

    record Partial(int a, int b) implements Comparable<Partial> {
        @Override public int compareTo(Partial other) {
            return a < other.a && b < other.b ? -1 : a > other.a && b > other.b ? 1 : 0;
        }
    }

    record Floating(double size) implements Comparable<Floating> {
        @Override public int compareTo(Floating other) { return size < other.size ? -1 : size > other.size ? 1 : 0; }
    }

    static final class Moving implements Comparable<Moving> {
        int place;

        @Override public int compareTo(Moving other) { return Integer.compare(place, other.place); }
    }

    @Return static void okRecord(HashSet<Version> set, Version key) { if (set != null) set.add(key); }
    @Return static void okIdentity(HashSet<Task> set, Task key) { if (set != null) set.add(key); }
    @Return static void badThrows(HashSet<Refusing> set, Refusing key) { if (set != null) set.add(key); }
    @Return static void badNullPart(HashSet<Named> set, Named key) { if (set != null) set.add(key); }
    @Return static void badOverflow(HashSet<Overflowing> set, Overflowing key) { if (set != null) set.add(key); }
    @Return static void badPartial(HashSet<Partial> set, Partial key) { if (set != null) set.add(key); }
    @Return static void badNotANumber(HashSet<Floating> set, Floating key) { if (set != null) set.add(key); }
    @Return static void badChanges(HashSet<Moving> set, Moving key) { if (set != null) set.add(key); }
}
