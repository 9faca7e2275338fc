package java8;

import static byteback.annotations.Contract.*;

/** Try-with-resources, as it is compiled for Java 8. */
public class Closing {
    static final class Door implements AutoCloseable {
        boolean closed;
        boolean stuck;

        void pass(boolean trips) {
            if (trips) {
                throw new IllegalArgumentException();
            }
        }

        @Override
        public void close() {
            closed = true;
            if (stuck) {
                throw new IllegalStateException();
            }
        }
    }

    @Predicate static boolean present(Door door, boolean trips) { return door != null; }
    @Predicate static boolean closed(Door door, boolean trips) { return door.closed; }
    @Predicate static boolean tripping(Door door, boolean trips) { return trips; }
    @Predicate static boolean stuck(Door door, boolean trips) { return door.stuck; }

    @Require("present") @Ensure("closed") @Raise(exception = IllegalArgumentException.class, when = "tripping")
    static void okCloses(Door door, boolean trips) {
        try (Door open = door) {
            open.pass(trips);
        }
    }

    // Breaks for trips = true.
    @Require("present") @Ensure("closed")
    static void badCloses(Door door, boolean trips) {
        door.pass(trips);
        try (Door open = door) {
            open.pass(false);
        }
    }

    // Breaks for a stuck door and trips = true: the exception of `close` is suppressed.
    @Require("present") @Raise(exception = IllegalStateException.class, when = "stuck")
    static void badSuppressed(Door door, boolean trips) {
        try (Door open = door) {
            open.pass(trips);
        }
    }

    @Return
    static void okNullResource() {
        try (Door open = null) {
            assertion(open == null);
        }
    }
}
