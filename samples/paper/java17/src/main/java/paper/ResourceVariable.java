package paper;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Return;

/** Try-with-resources on a variable, which may be {@code null}. */
public class ResourceVariable {
    public static final class Door implements AutoCloseable {
        boolean open = true;
        boolean jammed;

        @Predicate boolean shut() { return !open; }
        @Predicate boolean stuck() { return jammed; }
        @Predicate boolean free() { return !jammed; }

        @Raise(exception = IllegalStateException.class, when = "stuck")
        @Return(when = "free")
        void pass() {
            if (jammed) {
                throw new IllegalStateException("jammed");
            }
        }

        @Return @Ensure("shut")
        @Override
        public void close() {
            open = false;
        }
    }

    @Predicate static boolean blocked(Door door) { return door != null && door.jammed; }
    @Predicate static boolean passable(Door door) { return !blocked(door); }
    @Predicate static boolean leftShut(Door door) { return door == null || !door.open; }

    @Raise(exception = IllegalStateException.class, when = "blocked")
    @Return(when = "passable")
    @Ensure("leftShut")
    public static void leave(Door door) {
        try (door) {
            if (door != null) {
                door.pass();
            }
        }
    }
}
