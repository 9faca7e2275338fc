package byteback.specs.util;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;
import static byteback.annotations.Quantifier.forall;
import static byteback.annotations.Special.old;
import static byteback.specs.Containers.elementOf;
import static byteback.specs.Containers.insertionOrdered;
import static byteback.specs.Containers.isIntact;
import static byteback.specs.Containers.isSequence;
import static byteback.specs.Containers.ownsContents;
import static byteback.specs.Containers.sizeOf;
import static byteback.specs.Contents.at;
import static byteback.specs.Contents.count;
import static byteback.specs.Contents.has;
import static byteback.specs.Facts.Kept.ELEMENTS;
import static byteback.specs.Values.isPlain;
import static byteback.specs.Values.keepsContracts;
import static byteback.specs.Values.key;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Deviant;
import byteback.specs.Facts.Keeps;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;

/** Constructors, and frames without a condition, from which the frames of callers can be inferred. */
final class ImplementationSpecs {
    private ImplementationSpecs() {}

    abstract static class GrowableListModel extends ContainerModel {
        @Predicate static boolean copyable(Collection<?> other) {
            return keepsContracts(other) & (ownsContents(other) | other instanceof List) & isIntact(other);
        }

        @Predicate boolean copied(Collection<?> other) {
            int k = integer();
            return implies(old(copyable(other)), count(contents) == old(sizeOf(other)) & implies(isSequence(other),
                forall(k, implies(0 <= k & k < count(contents), at(contents, k) == old(elementOf(other, k))))));
        }
    }

    /** The deviants reject elements of the wrong class. */
    @Attach(ArrayList.class)
    @Deviant("javax.management.AttributeList")
    @Deviant("javax.management.relation.RoleList")
    @Deviant("javax.management.relation.RoleUnresolvedList")
    abstract static class ArrayListSpec extends GrowableListModel {
        @Return @Modifies("contents") @Ensure("startsEmpty") ArrayListSpec() {}

        @Return(when = "natural") @Modifies("contents") @Ensure("startsEmpty")
        @Raise(exception = IllegalArgumentException.class, when = "negative")
        ArrayListSpec(int capacity) {}

        @Keeps(ELEMENTS) @Return(when = "copyable") @Modifies(value = "contents", when = "copyable") @Ensure("copied")
        ArrayListSpec(Collection<?> other) {}

        @Pure @Reads("this.contents") abstract int size();
        @Pure @Reads("this.contents") abstract boolean isEmpty();
        @Modifies("contents") abstract void clear();
        @Pure @Reads("this.contents") Object get(int index) { return at(contents, index); }
        @Modifies("contents") abstract boolean add(Object item);
        @Modifies("contents") abstract void add(int index, Object item);
        @Modifies("contents") abstract Object set(int index, Object item);
        @Modifies("contents") abstract Object remove(int index);
    }

    /** The deviant, which exists from Java 21 on, is only a view of another list. */
    @Attach(LinkedList.class)
    @Deviant(value = "java.util.LinkedList$ReverseOrderLinkedListView",
        madeBy = "reversed", notIn = "java.util.Comparator")
    abstract static class LinkedListSpec extends GrowableListModel {
        @Return @Modifies("contents") @Ensure("startsEmpty") LinkedListSpec() {}

        /** It has no frame, because it calls {@code addAll}, which a subclass may override. */
        @Keeps(ELEMENTS) @Ensure("filled") LinkedListSpec(Collection<?> other) {}
        @Predicate boolean filled(Collection<?> other, Throwable thrown) {
            return implies(keepsContracts(this), implies(old(copyable(other)), isVoid(thrown)) & copied(other));
        }

        @Pure @Reads("this.contents") abstract int size();
        @Pure @Reads("this.contents") abstract boolean isEmpty();
        @Modifies("contents") abstract void clear();
        @Pure @Reads("this.contents") Object get(int index) { return at(contents, index); }
        @Modifies("contents") abstract boolean add(Object item);
        @Modifies("contents") abstract void add(int index, Object item);
        @Modifies("contents") abstract Object set(int index, Object item);
        @Modifies("contents") abstract Object remove(int index);
    }

    @Attach(ArrayDeque.class)
    abstract static class ArrayDequeSpec extends ContainerModel {
        @Return @Modifies("contents") @Ensure("startsEmpty") ArrayDequeSpec() {}
        @Return @Modifies("contents") @Ensure("startsEmpty") ArrayDequeSpec(int capacity) {}
        @Keeps(ELEMENTS) ArrayDequeSpec(Collection<?> other) {}

        @Pure @Reads("this.contents") abstract int size();
        @Pure @Reads("this.contents") abstract boolean isEmpty();
        @Modifies("contents") abstract void clear();
    }

    /** The deviant rejects null, and elements of the wrong class. */
    @Attach(HashSet.class)
    @Deviant("javax.print.attribute.standard.JobStateReasons")
    abstract static class HashSetSpec extends ContainerModel {
        @Return @Modifies("contents") @Ensure("startsEmpty") HashSetSpec() {}

        @Return(when = "natural") @Modifies("contents") @Ensure("startsEmpty")
        @Raise(exception = IllegalArgumentException.class, when = "negative")
        HashSetSpec(int capacity) {}

        /** It has no frame, because it calls {@code add}, which a subclass may override. */
        @Keeps(ELEMENTS) @Ensure("gathered") HashSetSpec(Collection<?> other) {}
        @Predicate static boolean hashable(Collection<?> other) {
            int k = integer();
            return isSequence(other) & keepsContracts(other) & isIntact(other)
                & forall(k, implies(0 <= k & k < sizeOf(other), isPlain(elementOf(other, k))));
        }
        @Predicate boolean gathered(Collection<?> other, Throwable thrown) {
            int k = integer();
            return implies(keepsContracts(this) & old(hashable(other)),
                isVoid(thrown) & count(contents) <= old(sizeOf(other))
                & forall(k, implies(0 <= k & k < old(sizeOf(other)), has(contents, key(old(elementOf(other, k)))))));
        }

        @Pure @Reads("this.contents") abstract int size();
        @Pure @Reads("this.contents") abstract boolean isEmpty();
        @Modifies("contents") abstract void clear();
    }

    @Attach(LinkedHashSet.class)
    abstract static class LinkedHashSetSpec extends ContainerModel {
        @Return @Modifies("contents") @Ensure("startsEmpty") LinkedHashSetSpec() {}

        @Return(when = "natural") @Modifies("contents") @Ensure("startsEmpty")
        @Raise(exception = IllegalArgumentException.class, when = "negative")
        LinkedHashSetSpec(int capacity) {}

        @Keeps(ELEMENTS) LinkedHashSetSpec(Collection<?> other) {}
    }

    /** The deviant rejects null, and keys and values of the wrong class. */
    @Attach(HashMap.class)
    @Deviant("javax.print.attribute.standard.PrinterStateReasons")
    abstract static class HashMapSpec extends ContainerModel {
        @Return @Modifies("contents") @Ensure("startsEmpty") HashMapSpec() {}

        @Return(when = "natural") @Modifies("contents") @Ensure("startsEmpty")
        @Raise(exception = IllegalArgumentException.class, when = "negative")
        HashMapSpec(int capacity) {}

        @Keeps(ELEMENTS) HashMapSpec(Map<?, ?> other) {}

        @Pure @Reads("this.contents") abstract int size();
        @Pure @Reads("this.contents") abstract boolean isEmpty();
        @Modifies("contents") abstract void clear();
    }

    @Attach(LinkedHashMap.class)
    abstract static class LinkedHashMapSpec extends ContainerModel {
        @Return @Modifies("contents") @Ensure("startsEmpty") @Ensure("ordered") LinkedHashMapSpec() {}
        @Predicate boolean ordered() { return insertionOrdered(this); }

        @Keeps(ELEMENTS) LinkedHashMapSpec(Map<?, ?> other) {}

        /** A subclass that overrides this evicts entries, and by overriding it loses the contracts of HashMap. */
        @Return @Modifies({}) abstract boolean removeEldestEntry(Map.Entry<?, ?> eldest);
    }
}
