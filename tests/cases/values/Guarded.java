package values;

import static byteback.annotations.Contract.*;

import com.google.common.base.Preconditions;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;

// needs: com.google.guava:guava:33.4.0-jre
class Guarded {
    private final String name;
    private final int size;

    Guarded(String name, int size) {
        Preconditions.checkArgument(size > 0, "size %s", size);
        this.name = Preconditions.checkNotNull(name, "name");
        this.size = size;
    }

    @Return int okEstablished() { return name.length() / size; }
    @Return int badEstablished() { return name.length() / (size - 1); }

    @Predicate static boolean positive(int n, String what) { return n > 0; }
    @Predicate static boolean notPositive(int n, String what) { return n <= 0; }

    @Return(when = "positive") @Raise(exception = IllegalArgumentException.class, when = "notPositive") @Modifies({})
    static int okArgument(int n, String what) {
        Preconditions.checkArgument(n > 0, "%s is %s", what, n);
        return 100 / n;
    }

    @Return(when = "positive") @Raise(exception = IllegalArgumentException.class, when = "notPositive")
    static int badState(int n, String what) {
        Preconditions.checkState(n > 0, "%s is %s", what, n);
        return 100 / n;
    }

    @Predicate static boolean within(int[] values, int i) { return values != null && 0 <= i && i < values.length; }
    @Predicate static boolean outside(int[] values, int i) { return values != null && (i < 0 || i >= values.length); }

    @Return(when = "within") @Raise(exception = IndexOutOfBoundsException.class, when = "outside") @Modifies({})
    static int okIndex(int[] values, int i) { return Preconditions.checkElementIndex(i, values.length); }

    // The length is a position.
    @Raise(exception = IndexOutOfBoundsException.class, when = "outside")
    static int badIndex(int[] values, int i) { return Preconditions.checkPositionIndex(i, values.length); }

    // It runs toString.
    @Modifies({}) static void badShown(Object any) { Preconditions.checkArgument(false, "%s", any); }

    // These have no shipped contract, in classes that have some.
    @Return @Modifies({}) static Object okFollowed() { return ImmutableList.builder().add("a").build(); }
    @Return static Object badFollowed() { return ImmutableList.builderWithExpectedSize(-1); }

    @Return static Object okOneEntry(Object any) { return any == null ? null : ImmutableMap.of(any, any); }
    @Return static Object badTwoEntries(Object any) { return any == null ? null : ImmutableMap.of(any, any, "", ""); }

    @Return static char okFirst(String text) { return Strings.isNullOrEmpty(text) ? ' ' : text.charAt(0); }
    @Return static char badFirst(String text) { return Strings.nullToEmpty(text).charAt(0); }

    static final class Touchy {
        @Override
        public boolean equals(Object other) {
            throw new IllegalStateException();
        }

        @Override
        public int hashCode() {
            return 0;
        }
    }

    /** A map of one entry asks its own value. */
    @Return
    static boolean badContainsValue() {
        java.util.Map<String, Object> one = ImmutableMap.of("k", new Touchy());
        return one.containsValue("v");
    }
}
