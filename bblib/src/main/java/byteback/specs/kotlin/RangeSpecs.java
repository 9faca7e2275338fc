package byteback.specs.kotlin;

import static byteback.annotations.Operator.implies;
import static byteback.specs.Facts.Kept.ELEMENTS;

import byteback.annotations.Contract.AttachLabel;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Keeps;

final class RangeSpecs {
    private RangeSpecs() {}

    @Pure @Reads({}) static native int firstOf(Object progression);
    @Pure @Reads({}) static native int lastOf(Object progression);
    @Pure @Reads({}) static native int stepOf(Object progression);

    @Pure static boolean runs(Object progression, int first, int last, int step) {
        return progression != null & firstOf(progression) == first & lastOf(progression) == last
            & stepOf(progression) == step;
    }

    /** Whether {@code last} is the final value of a progression from {@code first} that does not pass {@code end}. */
    @Pure static boolean isLast(int first, int end, int step, int last) {
        boolean aligned = ((long) last - first) % step == 0;
        return step > 0
            ? first >= end ? last == end : first <= last & last <= end & (long) end - last < step & aligned
            : first <= end ? last == end : end <= last & last <= first & (long) end - last > step & aligned;
    }

    @AttachLabel("kotlin.ranges.IntProgression")
    abstract static class ProgressionSpec {
        @Pure @Reads({}) @Return @Ensure("first") abstract int getFirst();
        @Predicate boolean first(int result) { return result == firstOf(this); }

        @Pure @Reads({}) @Return @Ensure("last") abstract int getLast();
        @Predicate boolean last(int result) { return result == lastOf(this); }

        @Pure @Reads({}) @Return @Ensure("step") abstract int getStep();
        @Predicate boolean step(int result) { return result == stepOf(this); }

        @Pure @Reads({}) @Return @Ensure("empty") abstract boolean isEmpty();
        @Predicate boolean empty(boolean result) {
            return result == (stepOf(this) > 0 ? firstOf(this) > lastOf(this) : firstOf(this) < lastOf(this));
        }
    }

    @AttachLabel("kotlin.ranges.IntRange")
    abstract static class RangeSpec {
        @Return @Modifies({}) @Ensure("bounded") RangeSpec(int first, int last) {}
        @Predicate boolean bounded(int first, int last) { return runs(this, first, last, 1); }

        @Pure @Reads({}) @Return @Ensure("within") abstract boolean contains(int value);
        @Predicate boolean within(int value, boolean result) {
            return result == (firstOf(this) <= value & value <= lastOf(this));
        }
    }

    @AttachLabel("kotlin.internal.ProgressionUtilKt")
    abstract static class LastElementSpec {
        @Pure @Reads({}) @Return(when = "moving") @Ensure("last")
        static native int getProgressionLastElement(int first, int end, int step);
        @Predicate static boolean moving(int first, int end, int step) { return step != 0; }
        @Predicate static boolean last(int first, int end, int step, int result) {
            return step == 0 || step == Integer.MIN_VALUE || isLast(first, end, step, result);
        }
    }

    @AttachLabel("kotlin.ranges.RangesKt")
    abstract static class RangesSpec {
        @Return @Modifies({}) @Ensure("halfOpen") static native Object until(int from, int to);
        @Predicate static boolean halfOpen(int from, int to, Object result) {
            return to == Integer.MIN_VALUE ? runs(result, 1, 0, 1) : runs(result, from, to - 1, 1);
        }

        @Return @Modifies({}) @Ensure("descending") static native Object downTo(int from, int to);
        @Predicate static boolean descending(int from, int to, Object result) { return runs(result, from, to, -1); }

        @Pure @Reads({}) @Return @Ensure("larger") static native int coerceAtLeast(int value, int min);
        @Predicate static boolean larger(int value, int min, int result) {
            return result == (value < min ? min : value);
        }

        @Pure @Reads({}) @Return @Ensure("smaller") static native int coerceAtMost(int value, int max);
        @Predicate static boolean smaller(int value, int max, int result) {
            return result == (value > max ? max : value);
        }

        @Pure @Reads({}) @Return(when = "ordered") @Ensure("clamped")
        @Raise(exception = IllegalArgumentException.class, when = "reversed")
        static native int coerceIn(int value, int min, int max);
        @Predicate static boolean ordered(int value, int min, int max) { return min <= max; }
        @Predicate static boolean reversed(int value, int min, int max) { return min > max; }
        @Predicate static boolean clamped(int value, int min, int max, int result) {
            return implies(min <= max, result == (value < min ? min : value > max ? max : value));
        }

        @Pure @Reads({}) @Return @Ensure("larger") static native long coerceAtLeast(long value, long min);
        @Predicate static boolean larger(long value, long min, long result) {
            return result == (value < min ? min : value);
        }

        @Pure @Reads({}) @Return @Ensure("smaller") static native long coerceAtMost(long value, long max);
        @Predicate static boolean smaller(long value, long max, long result) {
            return result == (value > max ? max : value);
        }

        @Pure @Reads({}) @Return(when = "ordered") @Ensure("clamped")
        @Raise(exception = IllegalArgumentException.class, when = "reversed")
        static native long coerceIn(long value, long min, long max);
        @Predicate static boolean ordered(long value, long min, long max) { return min <= max; }
        @Predicate static boolean reversed(long value, long min, long max) { return min > max; }
        @Predicate static boolean clamped(long value, long min, long max, long result) {
            return implies(min <= max, result == (value < min ? min : value > max ? max : value));
        }
    }

    @AttachLabel("kotlin.collections.ArraysKt")
    abstract static class IndicesSpec {
        @Pure @Reads({}) @Return(when = "present") @Ensure("lastIndex") static native int getLastIndex(int[] a);
        @Keeps(ELEMENTS)
        @Return(when = "present") @Modifies({}) @Ensure("indices") static native Object getIndices(int[] a);
        @Predicate static boolean present(int[] a) { return a != null; }
        @Predicate static boolean lastIndex(int[] a, int result) { return a == null || result == a.length - 1; }
        @Predicate static boolean indices(int[] a, Object result) {
            return a == null || runs(result, 0, a.length - 1, 1);
        }

        @Pure @Reads({}) @Return(when = "present") @Ensure("lastIndex") static native int getLastIndex(long[] a);
        @Keeps(ELEMENTS)
        @Return(when = "present") @Modifies({}) @Ensure("indices") static native Object getIndices(long[] a);
        @Predicate static boolean present(long[] a) { return a != null; }
        @Predicate static boolean lastIndex(long[] a, int result) { return a == null || result == a.length - 1; }
        @Predicate static boolean indices(long[] a, Object result) {
            return a == null || runs(result, 0, a.length - 1, 1);
        }

        @Pure @Reads({}) @Return(when = "present") @Ensure("lastIndex") static native int getLastIndex(double[] a);
        @Keeps(ELEMENTS)
        @Return(when = "present") @Modifies({}) @Ensure("indices") static native Object getIndices(double[] a);
        @Predicate static boolean present(double[] a) { return a != null; }
        @Predicate static boolean lastIndex(double[] a, int result) { return a == null || result == a.length - 1; }
        @Predicate static boolean indices(double[] a, Object result) {
            return a == null || runs(result, 0, a.length - 1, 1);
        }

        @Pure @Reads({}) @Return(when = "present") @Ensure("lastIndex") static native int getLastIndex(char[] a);
        @Keeps(ELEMENTS)
        @Return(when = "present") @Modifies({}) @Ensure("indices") static native Object getIndices(char[] a);
        @Predicate static boolean present(char[] a) { return a != null; }
        @Predicate static boolean lastIndex(char[] a, int result) { return a == null || result == a.length - 1; }
        @Predicate static boolean indices(char[] a, Object result) {
            return a == null || runs(result, 0, a.length - 1, 1);
        }

        @Pure @Reads({}) @Return(when = "present") @Ensure("lastIndex") static native int getLastIndex(byte[] a);
        @Keeps(ELEMENTS)
        @Return(when = "present") @Modifies({}) @Ensure("indices") static native Object getIndices(byte[] a);
        @Predicate static boolean present(byte[] a) { return a != null; }
        @Predicate static boolean lastIndex(byte[] a, int result) { return a == null || result == a.length - 1; }
        @Predicate static boolean indices(byte[] a, Object result) {
            return a == null || runs(result, 0, a.length - 1, 1);
        }

        @Pure @Reads({}) @Return(when = "present") @Ensure("lastIndex") static native int getLastIndex(Object[] a);
        @Keeps(ELEMENTS)
        @Return(when = "present") @Modifies({}) @Ensure("indices") static native Object getIndices(Object[] a);
        @Predicate static boolean present(Object[] a) { return a != null; }
        @Predicate static boolean lastIndex(Object[] a, int result) { return a == null || result == a.length - 1; }
        @Predicate static boolean indices(Object[] a, Object result) {
            return a == null || runs(result, 0, a.length - 1, 1);
        }
    }
}
