package byteback.specs.util;

import static byteback.Spec.isPermutationOfOld;
import static byteback.annotations.Binding.integer;
import static byteback.annotations.Binding.longInteger;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.exists;
import static byteback.annotations.Quantifier.forall;
import static byteback.annotations.Special.old;
import static byteback.specs.Containers.elementOf;
import static byteback.specs.Containers.frozenList;
import static byteback.specs.Containers.holds;
import static byteback.specs.Containers.isGrowableList;
import static byteback.specs.Containers.isUsable;
import static byteback.specs.Containers.lacksNull;
import static byteback.specs.Containers.sizeOf;
import static byteback.specs.Contents.at;
import static byteback.specs.Contents.contentsOf;
import static byteback.specs.Contents.count;
import static byteback.specs.Contents.has;
import static byteback.specs.Contents.valueAt;
import static byteback.specs.Declared.areOrdered;
import static byteback.specs.Entries.gives;
import static byteback.specs.Facts.Kept.ELEMENTS;
import static byteback.specs.Values.intOf;
import static byteback.specs.Values.isPlain;
import static byteback.specs.Values.key;
import static byteback.specs.Values.longOf;
import static byteback.specs.Views.isOverridden;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Exact;
import byteback.specs.Facts.Keeps;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;

@Attach(Collections.class)
abstract class CollectionsSpec extends TableFactoryModel {
    @Return @Modifies({}) @Ensure("noElements") static native List<?> emptyList();
    @Predicate static boolean noElements(List<?> result) { return frozenList(result, 0); }

    @Return @Modifies({}) @Ensure("noMembers") static native Set<?> emptySet();
    @Predicate static boolean noMembers(Set<?> result) { return isFrozenTable(result, 0); }

    @Return @Modifies({}) @Ensure("noKeys") static native Map<?, ?> emptyMap();
    @Predicate static boolean noKeys(Map<?, ?> result) { return isFrozenTable(result, 0); }

    @Keeps(ELEMENTS) @Return @Modifies({}) @Ensure("single") static native List<?> singletonList(Object item);
    @Predicate static boolean single(Object item, List<?> result) {
        return frozenList(result, 1) & at(contentsOf(result), 0) == item;
    }

    @Keeps(ELEMENTS) @Return @Modifies({}) @Ensure("lone") static native Set<?> singleton(Object item);
    @Predicate static boolean lone(Object item, Set<?> result) {
        long k = longInteger();
        return result != null & implies(isPlain(item),
            isFrozenTable(result, 1) & forall(k, has(contentsOf(result), k) == (k == key(item))));
    }

    @Keeps(ELEMENTS) @Return @Modifies({}) @Ensure("paired") static native Map<?, ?> singletonMap(Object key,
        Object value);
    @Predicate static boolean paired(Object key, Object value, Map<?, ?> result) {
        long k = longInteger();
        return result != null & implies(isPlain(key), isFrozenTable(result, 1)
            & valueAt(contentsOf(result), key(key)) == value & forall(k, has(contentsOf(result),
                k) == (k == key(key))));
    }

    @Keeps(ELEMENTS) @Return(when = "natural") @Modifies({}) @Ensure("repeated")
    @Raise(exception = IllegalArgumentException.class, when = "negative")
    static native List<?> nCopies(int count, Object item);
    @Predicate static boolean natural(int count, Object item) { return count >= 0; }
    @Predicate static boolean negative(int count, Object item) { return count < 0; }
    @Predicate static boolean repeated(int count, Object item, List<?> result) {
        int k = integer();
        return implies(count >= 0,
            frozenList(result, count) & forall(k, implies(0 <= k & k < count, at(contentsOf(result), k) == item)));
    }

    @Keeps(ELEMENTS) @Return(when = "countable") @Modifies(value = {}, when = "countable") @Ensure("counted")
    static native int frequency(Collection<?> items, Object item);
    @Predicate static boolean countable(Collection<?> items, Object item) { return isUsable(items) & isPlain(item); }
    @Predicate static boolean counted(Collection<?> items, Object item, int result) {
        return implies(countable(items, item), 0 <= result & result <= sizeOf(items)
            & result > 0 == holds(items, item));
    }

    @Pure static boolean isComparable(Object c) { return isUsable(c) & areOrdered(c) & lacksNull(c); }

    /** Only the order of whole numbers is known. */
    @Pure static boolean isAtMost(Object a, Object b) {
        return implies(a instanceof Integer & b instanceof Integer, intOf(a) <= intOf(b))
            & implies(a instanceof Long & b instanceof Long, longOf(a) <= longOf(b));
    }

    @Pure static boolean isExtreme(Object c, Object item, boolean isGreatest) {
        int i = integer();
        int k = integer();
        Object other = elementOf(c, k);
        return implies(isComparable(c) & sizeOf(c) > 0,
            item != null & exists(i, 0 <= i & i < sizeOf(c) & gives(c, i, item))
                & forall(k, implies(0 <= k & k < sizeOf(c), isGreatest ? isAtMost(other, item) : isAtMost(item,
                    other))));
    }

    @Keeps(ELEMENTS) @Return(when = "ranked") @Modifies(value = {}, when = "comparable") @Ensure("greatest")
    @Raise(exception = NoSuchElementException.class, when = "vacant")
    static native Object max(Collection<?> items);

    @Keeps(ELEMENTS) @Return(when = "ranked") @Modifies(value = {}, when = "comparable") @Ensure("least")
    @Raise(exception = NoSuchElementException.class, when = "vacant")
    static native Object min(Collection<?> items);
    @Predicate static boolean comparable(Collection<?> items) { return isUsable(items) & areOrdered(items); }
    @Predicate static boolean ranked(Collection<?> items) { return isComparable(items) & sizeOf(items) > 0; }
    @Predicate static boolean vacant(Collection<?> items) { return isUsable(items) & sizeOf(items) == 0; }
    @Predicate static boolean greatest(Collection<?> items, Object result) { return isExtreme(items, result, true); }
    @Predicate static boolean least(Collection<?> items, Object result) { return isExtreme(items, result, false); }

    @Keeps(ELEMENTS) @Return(when = "sortable") @Modifies(value = "arg0.contents", when = "sortable") @Ensure("sorted")
    @Ensure("ordered")
    static native void sort(List<?> list);
    @Exact @Predicate static boolean ordered(List<?> list) {
        return implies(old(sortable(list)), isPermutationOfOld(list));
    }
    @Predicate static boolean sortable(List<?> list) { return isEditable(list) & isComparable(list); }
    @Predicate static boolean sorted(List<?> list) {
        int i = integer();
        int j = integer();
        Object now = contentsOf(list);
        return implies(old(sortable(list)), count(now) == old(sizeOf(list)) & isDrawnFrom(now, old(contentsOf(list)))
            & forall(i, forall(j, implies(0 <= i & i < j & j < count(now), isAtMost(at(now, i), at(now, j))))));
    }

    @Keeps(ELEMENTS) @Return(when = "editable") @Modifies(value = "arg0.contents", when = "editable") @Ensure("mixed")
    @Ensure("rearranged")
    static native void shuffle(List<?> list);
    @Exact @Predicate static boolean rearranged(List<?> list) {
        return implies(isEditable(list), isPermutationOfOld(list));
    }
    @Predicate static boolean mixed(List<?> list) {
        return implies(isEditable(list),
            sizeOf(list) == old(sizeOf(list)) & isDrawnFrom(contentsOf(list), old(contentsOf(list))));
    }

    @Keeps(ELEMENTS) @Return(when = "fillable") @Modifies(value = "arg0.contents", when = "fillable") @Ensure("filled")
    static native boolean addAll(Collection<?> target, Object[] items);
    @Predicate static boolean fillable(Collection<?> target, Object[] items) {
        int k = integer();
        return items != null & !isOverridden(target) & (isGrowableList(target)
            | target instanceof HashSet & forall(k, implies(0 <= k & k < items.length, isPlain(items[k]))));
    }
    @Predicate static boolean filled(Collection<?> target, Object[] items) {
        int k = integer();
        Object now = contentsOf(target);
        Object before = old(contentsOf(target));
        int start = count(before);
        return implies(fillable(target, items), start <= count(now) & count(now) - start <= items.length
            & implies(isGrowableList(target), count(now) - start == items.length
                & forall(k, implies(0 <= k & k < count(now), at(now, k) == (k < start ? at(before,
                    k) : items[k - start])))));
    }

    @Pure static boolean isEditable(Object list) { return isGrowableList(list) & !isOverridden(list); }

    @Return(when = "swappable") @Modifies(value = "arg0.contents", when = "swappable") @Ensure("swapped")
    @Ensure("exchanged")
    static native void swap(List<?> list, int i, int j);
    @Exact @Predicate static boolean exchanged(List<?> list, int i, int j) {
        return implies(old(swappable(list, i, j)), isPermutationOfOld(list));
    }
    @Predicate static boolean swappable(List<?> list, int i, int j) {
        return isEditable(list) & 0 <= i & i < sizeOf(list) & 0 <= j & j < sizeOf(list);
    }
    @Predicate static boolean swapped(List<?> list, int i, int j) {
        int k = integer();
        Object before = old(contentsOf(list));
        Object now = contentsOf(list);
        return implies(old(swappable(list, i, j)), count(now) == count(before)
            & at(now, i) == at(before, j) & at(now, j) == at(before, i)
            & forall(k, implies(0 <= k & k < count(now) & k != i & k != j, at(now, k) == at(before, k))));
    }

    @Return(when = "editable") @Modifies(value = "arg0.contents", when = "editable") @Ensure("reversed")
    @Ensure("rearranged")
    static native void reverse(List<?> list);
    @Predicate static boolean editable(List<?> list) { return isEditable(list); }
    @Predicate static boolean reversed(List<?> list) {
        int k = integer();
        Object before = old(contentsOf(list));
        Object now = contentsOf(list);
        return implies(isEditable(list), count(now) == count(before)
            & forall(k, implies(0 <= k & k < count(now), at(now, k) == at(before, count(now) - 1 - k))));
    }
}
