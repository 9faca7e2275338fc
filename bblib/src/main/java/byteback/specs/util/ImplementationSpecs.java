package byteback.specs.util;

import static byteback.annotations.Operator.implies;
import static byteback.annotations.Special.old;
import static byteback.specs.Containers.hasDistinctKeys;
import static byteback.specs.Containers.holdsPlain;
import static byteback.specs.Containers.isUsable;
import static byteback.specs.Containers.sizeOf;
import static byteback.specs.Contents.at;
import static byteback.specs.Contents.count;
import static byteback.specs.Facts.Kept.ELEMENTS;
import static byteback.specs.Views.isSuspect;
import static byteback.specs.Views.stateOf;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.CallsWhenMade;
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
import java.util.Map;

/** Constructors, and frames without a condition, from which the frames of callers can be inferred. */
final class ImplementationSpecs {
    private ImplementationSpecs() {}

    abstract static class GrowableListModel extends ContainerModel {
        @Predicate static boolean copyable(Collection<?> other) { return isUsable(other); }

        @Predicate boolean copied(Collection<?> other) {
            return implies(old(isUsable(other)), count(contents) == old(sizeOf(other)) & wasCopied(contents, 0, other));
        }
    }

    abstract static class HashSetModel extends ContainerModel {
        @Predicate static boolean hashable(Collection<?> other) { return isUsable(other) & holdsPlain(other); }

        @Predicate boolean gathered(Collection<?> other) {
            return implies(old(hashable(other)), wasGathered(contents, other));
        }
    }

    abstract static class HashMapModel extends ContainerModel {
        @Predicate static boolean copyable(Map<?, ?> other) { return isUsable(other) & holdsPlain(other); }

        @Predicate boolean copied(Map<?, ?> other) {
            return implies(old(copyable(other)), isSameMap(contents, old(stateOf(other)), hasDistinctKeys(other)));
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
    @CallsWhenMade("addAll")
    @Deviant(value = "java.util.LinkedList$ReverseOrderLinkedListView",
        madeBy = "reversed", notIn = "java.util.Comparator")
    abstract static class LinkedListSpec extends GrowableListModel {
        @Return @Modifies("contents") @Ensure("startsEmpty") LinkedListSpec() {}

        @Keeps(ELEMENTS) @Return(when = "copyable") @Modifies(value = "contents", when = "copyable") @Ensure("copied")
        LinkedListSpec(Collection<?> other) {}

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
    @CallsWhenMade({"addAll", "addLast"})
    abstract static class ArrayDequeSpec extends GrowableListModel {
        @Return @Modifies("contents") @Ensure("startsEmpty") ArrayDequeSpec() {}
        @Return @Modifies("contents") @Ensure("startsEmpty") ArrayDequeSpec(int capacity) {}

        @Keeps(ELEMENTS) @Return(when = "full") @Modifies(value = "contents", when = "full") @Ensure("copied")
        ArrayDequeSpec(Collection<?> other) {}
        @Predicate static boolean full(Collection<?> other) { return FactoryModel.full(other); }

        @Pure @Reads("this.contents") abstract int size();
        @Pure @Reads("this.contents") abstract boolean isEmpty();
        @Modifies("contents") abstract void clear();
    }

    /** The deviant rejects null, and elements of the wrong class. */
    @Attach(HashSet.class)
    @CallsWhenMade({"add", "addAll"})
    @Deviant("javax.print.attribute.standard.JobStateReasons")
    abstract static class HashSetSpec extends HashSetModel {
        @Return @Modifies("contents") @Ensure("startsEmpty") HashSetSpec() {}

        @Return(when = "natural") @Modifies("contents") @Ensure("startsEmpty")
        @Raise(exception = IllegalArgumentException.class, when = "negative")
        HashSetSpec(int capacity) {}

        @Keeps(ELEMENTS) @Return(when = "hashable") @Modifies(value = "contents", when = "hashable") @Ensure("gathered")
        HashSetSpec(Collection<?> other) {}

        @Pure @Reads("this.contents") abstract int size();
        @Pure @Reads("this.contents") abstract boolean isEmpty();
        @Modifies("contents") abstract void clear();
    }

    @Attach(LinkedHashSet.class)
    @CallsWhenMade({"add", "addAll"})
    abstract static class LinkedHashSetSpec extends HashSetModel {
        @Return @Modifies("contents") @Ensure("startsEmpty") LinkedHashSetSpec() {}

        @Return(when = "natural") @Modifies("contents") @Ensure("startsEmpty")
        @Raise(exception = IllegalArgumentException.class, when = "negative")
        LinkedHashSetSpec(int capacity) {}

        @Keeps(ELEMENTS) @Return(when = "hashable") @Modifies(value = "contents", when = "hashable") @Ensure("gathered")
        LinkedHashSetSpec(Collection<?> other) {}
    }

    /** The deviant rejects null, and keys and values of the wrong class. */
    @Attach(HashMap.class)
    @Deviant("javax.print.attribute.standard.PrinterStateReasons")
    abstract static class HashMapSpec extends HashMapModel {
        @Return @Modifies("contents") @Ensure("startsEmpty") HashMapSpec() {}

        @Return(when = "natural") @Modifies("contents") @Ensure("startsEmpty")
        @Raise(exception = IllegalArgumentException.class, when = "negative")
        HashMapSpec(int capacity) {}

        @Keeps(ELEMENTS) @Return(when = "copyable") @Modifies(value = "contents", when = "copyable") @Ensure("copied")
        HashMapSpec(Map<?, ?> other) {}

        @Pure @Reads("this.contents") abstract int size();
        @Pure @Reads("this.contents") abstract boolean isEmpty();
        @Modifies("contents") abstract void clear();
    }

    @Attach(LinkedHashMap.class)
    abstract static class LinkedHashMapSpec extends HashMapModel {
        @Return @Modifies("contents") @Ensure("startsEmpty") @Ensure("ordered") LinkedHashMapSpec() {}
        @Predicate boolean ordered() { return !isSuspect(this); }
        @Predicate boolean ordered(int capacity) { return !isSuspect(this); }
        @Predicate boolean ordered(Map<?, ?> other) { return !isSuspect(this); }

        @Return(when = "natural") @Modifies("contents") @Ensure("startsEmpty") @Ensure("ordered")
        @Raise(exception = IllegalArgumentException.class, when = "negative")
        LinkedHashMapSpec(int capacity) {}

        @Keeps(ELEMENTS) @Return(when = "copyable") @Modifies(value = "contents", when = "copyable")
        @Ensure("copied") @Ensure("ordered")
        LinkedHashMapSpec(Map<?, ?> other) {}

        /** A subclass that overrides this evicts entries, and by overriding it loses the contracts of HashMap. */
        @Return @Modifies({}) abstract boolean removeEldestEntry(Map.Entry<?, ?> eldest);
    }
}
