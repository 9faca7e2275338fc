package byteback.specs.models;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Contract.assumption;
import static byteback.annotations.Contract.invariant;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.exists;
import static byteback.annotations.Quantifier.forall;
import static byteback.specs.Containers.isSequence;
import static byteback.specs.Containers.isUsable;
import static byteback.specs.Containers.ownsContents;
import static byteback.specs.Containers.sizeOf;
import static byteback.specs.Contents.at;
import static byteback.specs.Contents.contentsOf;
import static byteback.specs.Views.rootOf;
import static byteback.specs.Views.writesThrough;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Inlined;
import byteback.annotations.Contract.Pure;
import byteback.specs.Any;
import byteback.specs.Iterators;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Outside the classes whose code is known, each model falls back on the call that it stands for. */
@Attach(Collection.class)
@Inlined
final class CollectionModels {
    private CollectionModels() {}

    static ObjectStream stream(Collection<Object> items) { return new ObjectStream(new Sources.OfCollection(items)); }

    static boolean removeIf(Collection<Object> items, Predicate<Object> test) {
        if (test == null || !isUsable(items) || !isArrayBacked(items) && !removesAsItGoes(items)) {
            return items.removeIf(test);
        }
        int size = items.size();
        Object before = contentsOf(items);
        Memory kept = new Memory(null);
        boolean hasRemoved = false;
        // Java 8's ArrayDeque removes as it goes.
        boolean waits = isArrayBacked(items) && (items instanceof ArrayList || Any.truth());
        for (Iterator<Object> each = items.iterator(); each.hasNext();) {
            invariant(Iterators.isValid(each));
            Object item = each.next();
            Watch watch = new Watch(items);
            boolean goes = test.test(item);
            if (!watch.isUnchanged()) {
                Any.code(items, test);
                return Any.truth();
            }
            hasRemoved |= goes;
            if (!goes) {
                kept.note(item);
            } else if (!waits) {
                each.remove();
            }
        }
        if (waits && hasRemoved) {
            Any.change(items);
        }
        int left = sizeOf(items);
        assumption(hasRemoved ? left < size : left == size);
        if (isSequence(items)) {
            kept.recallAll(items);
            assumption(isDrawnFrom(items, before, size));
        }
        return hasRemoved;
    }

    /** These may test every element before they remove any. */
    @Pure static boolean isArrayBacked(Object items) {
        return items instanceof ArrayList | items instanceof ArrayDeque;
    }

    @Pure static boolean removesAsItGoes(Object items) {
        Object holder = !ownsContents(items) & !writesThrough(items) ? null : rootOf(items);
        return holder instanceof LinkedList | holder instanceof HashSet | holder instanceof TreeSet
            | holder instanceof HashMap | holder instanceof TreeMap;
    }

    /** Whether each element of a sequence is one of those that it held before. */
    @Pure static boolean isDrawnFrom(Object sequence, Object before, int size) {
        int k = integer();
        int from = integer();
        return forall(k, implies(0 <= k & k < sizeOf(sequence),
            exists(from, 0 <= from & from < size & at(contentsOf(sequence), k) == at(before, from))));
    }

    @Attach(Iterable.class)
    @Inlined
    static final class OfIterable {
        private OfIterable() {}

        static void forEach(Iterable<Object> items, Consumer<Object> action) {
            if (action == null || !(items instanceof Collection) || !isUsable(items)) {
                items.forEach(action);
                return;
            }
            Watch watch = new Watch(items);
            for (Object item : items) {
                action.accept(item);
                if (!watch.keepsShape()) {
                    Any.code(items, action);
                    return;
                }
            }
        }
    }
}
