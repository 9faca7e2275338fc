package byteback.specs.models;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Contract.assumption;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.exists;
import static byteback.annotations.Quantifier.forall;
import static byteback.specs.Containers.elementOf;
import static byteback.specs.Containers.isSequence;
import static byteback.specs.Containers.isUsable;
import static byteback.specs.Containers.sizeOf;
import static byteback.specs.Views.itemsOf;
import static byteback.specs.Views.showsArray;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Inlined;
import byteback.annotations.Contract.Pure;
import byteback.specs.Any;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where streams start. */
@Inlined
final class Sources {
    private Sources() {}

    @Inlined
    static final class OfCollection extends Flow {
        private final Collection<Object> items;
        private final Watch watch;
        private final Object elements;
        private final int size;

        /** Collections differ in whether a stream sees a change before it is drained, so none is allowed. */
        OfCollection(Collection<Object> items) {
            this.items = items;
            watch = new Watch(items);
            elements = itemsOf(items);
            size = sizeOf(items);
            assumption(size < 1 << 30);
            if (!isUsable(items)) {
                Any.code(items, null);
                isUnknown = true;
            }
        }

        @Override
        boolean drain(Sink sink) {
            if (!isSettled()) {
                return giveUp(sink);
            }
            if (sink.wantsMore()) {
                for (Object item : items) {
                    NaturalOrder.recallType(items, item);
                    sink.accept(Item.of(item));
                    if (!isSettled()) {
                        return giveUp(sink);
                    }
                    if (!sink.wantsMore()) {
                        break;
                    }
                }
            }
            return true;
        }

        @Override long least() { return size; }
        @Override long most() { return size; }
        @Override boolean isSettled() { return watch.isUnchanged() && itemsOf(items) == elements; }
        @Override Object likelyClass() { return null; }
        @Override boolean mayBeSorted() { return !(items instanceof List); }

        @Override
        void recall(Object element) {
            NaturalOrder.recallType(items, element);
            boolean isUnchanged = isSettled();
            assumption(!isUnchanged | mayHold(items, element));
        }

        @Override
        void recallAll(Object list) {
            int k = integer();
            boolean isUnchanged = isSettled();
            assumption(!isUnchanged
                | forall(k, implies(0 <= k & k < sizeOf(list), mayHold(items, elementOf(list, k)))));
        }

        /** A list that shows an array of numbers gives new boxes, and changes unnoticed. */
        @Pure static boolean mayHold(Object items, Object element) {
            int from = integer();
            return !isSequence(items) | showsArray(items) & element instanceof Comparable & !(element instanceof String)
                | exists(from, 0 <= from & from < sizeOf(items) & elementOf(items, from) == element);
        }
    }

    @Inlined
    static final class OfOne extends Flow {
        private final Object item;
        private final boolean isPresent;

        OfOne(Object item, boolean isPresent) {
            this.item = item;
            this.isPresent = isPresent;
        }

        @Override
        boolean drain(Sink sink) {
            if (isPresent && sink.wantsMore()) {
                sink.accept(Item.of(item));
            }
            return true;
        }

        @Override long least() { return isPresent ? 1 : 0; }
        @Override long most() { return least(); }
    }

    /** A drained stream, of which only the bounds of its size are left. */
    @Inlined
    static final class Spent extends Flow {
        private final long least;
        private final long most;

        Spent(long least, long most) {
            this.least = least;
            this.most = most;
        }

        @Override boolean drain(Sink sink) { return giveUp(sink); }
        @Override long least() { return least; }
        @Override long most() { return most; }
    }

    @Inlined
    interface Lookup {
        Item get(int index);
    }

    /** One element for each index from {@code from} up to {@code to}, looked up only when its turn comes. */
    @Inlined
    static final class OfIndices extends Flow {
        private final int from;
        private final long to;
        private final Lookup lookup;

        OfIndices(int from, long to, Lookup lookup) {
            this.from = from;
            this.to = to;
            this.lookup = lookup;
        }

        @Override
        boolean drain(Sink sink) {
            if (sink.wantsMore()) {
                for (long index = from; index < to; index++) {
                    assumption(from <= index);
                    sink.accept(lookup.get((int) index));
                    if (!sink.wantsMore()) {
                        break;
                    }
                }
            }
            return true;
        }

        @Override long least() { return from < to ? to - from : 0; }
        @Override long most() { return least(); }
        @Override boolean mayBeSorted() { return true; }
    }

    @Attach(Arrays.class)
    @Inlined
    static final class OfArrays {
        private OfArrays() {}

        static ObjectStream stream(Object[] array) {
            return new ObjectStream(new OfIndices(0, array.length, index -> Item.of(array[index])));
        }

        static Ints stream(int[] array) {
            return new Ints(new OfIndices(0, array.length, index -> Item.ofInt(array[index])));
        }

        static Longs stream(long[] array) {
            return new Longs(new OfIndices(0, array.length, index -> Item.ofLong(array[index])));
        }

        static Doubles stream(double[] array) {
            return new Doubles(new OfIndices(0, array.length, index -> Item.ofDouble(array[index])));
        }
    }

    @Attach(Stream.class)
    @Inlined
    static final class OfObjects {
        private OfObjects() {}

        static ObjectStream empty() { return new ObjectStream(new OfOne(null, false)); }
        static ObjectStream of(Object item) { return new ObjectStream(new OfOne(item, true)); }
        static ObjectStream of(Object[] items) { return OfArrays.stream(items); }
        static ObjectStream ofNullable(Object item) { return new ObjectStream(new OfOne(item, item != null)); }
    }

    @Attach(IntStream.class)
    @Inlined
    static final class OfInts {
        private OfInts() {}

        static Ints of(int[] values) { return OfArrays.stream(values); }
        static Ints range(int from, int to) { return new Ints(new OfIndices(from, to, Item::ofInt)); }
        static Ints rangeClosed(int from, int last) { return new Ints(new OfIndices(from, last + 1L, Item::ofInt)); }
    }

    @Attach(String.class)
    @Inlined
    static final class OfText {
        private OfText() {}

        static Ints chars(String text) {
            return new Ints(new OfIndices(0, text.length(), index -> Item.ofInt(text.charAt(index))));
        }
    }
}
