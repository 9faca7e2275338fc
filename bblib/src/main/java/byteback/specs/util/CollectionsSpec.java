package byteback.specs.util;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.forall;
import static byteback.annotations.Special.old;
import static byteback.specs.Containers.elementOf;
import static byteback.specs.Containers.frozenList;
import static byteback.specs.Containers.isForeign;
import static byteback.specs.Containers.isGrowableList;
import static byteback.specs.Containers.isReadOnly;
import static byteback.specs.Containers.sizeOf;
import static byteback.specs.Contents.at;
import static byteback.specs.Contents.contentsOf;
import static byteback.specs.Contents.count;
import static byteback.specs.Facts.Kept.ELEMENTS;
import static byteback.specs.Facts.Kept.READ_ONLY_VIEW;
import static byteback.specs.Values.keepsContracts;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Keeps;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;

@Attach(Collections.class)
abstract class CollectionsSpec {
    @Return @Modifies({}) @Ensure("noElements") static native List<?> emptyList();
    @Predicate static boolean noElements(List<?> result) { return frozenList(result, 0); }

    @Return @Modifies({}) @Ensure("noMembers") static native Set<?> emptySet();
    @Predicate static boolean noMembers(Set<?> result) { return TableFactorySpecs.isFrozenTable(result, 0); }

    @Return @Modifies({}) @Ensure("noKeys") static native Map<?, ?> emptyMap();
    @Predicate static boolean noKeys(Map<?, ?> result) { return TableFactorySpecs.isFrozenTable(result, 0); }

    @Keeps(ELEMENTS) @Return @Modifies({}) @Ensure("single") static native List<?> singletonList(Object item);
    @Predicate static boolean single(Object item, List<?> result) {
        return frozenList(result, 1) & at(contentsOf(result), 0) == item;
    }

    @Pure static boolean isEditable(Object list) { return isGrowableList(list) & keepsContracts(list); }

    @Return(when = "swappable") @Modifies(value = "arg0.contents", when = "swappable") @Ensure("swapped")
    static native void swap(List<?> list, int i, int j);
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
    static native void reverse(List<?> list);
    @Predicate static boolean editable(List<?> list) { return isEditable(list); }
    @Predicate static boolean reversed(List<?> list) {
        int k = integer();
        Object before = old(contentsOf(list));
        Object now = contentsOf(list);
        return implies(isEditable(list), count(now) == count(before)
            & forall(k, implies(0 <= k & k < count(now), at(now, k) == at(before, count(now) - 1 - k))));
    }

    @Keeps(READ_ONLY_VIEW) @Return(when = "present") @Modifies({}) @Ensure("guarded")
    @Raise(exception = NullPointerException.class, when = "missing")
    static native List<?> unmodifiableList(List<?> list);
    @Predicate static boolean present(List<?> list) { return list != null; }
    @Predicate static boolean missing(List<?> list) { return list == null; }
    @Predicate static boolean guarded(List<?> list, List<?> result) {
        int k = integer();
        return implies(list != null, result != null & isReadOnly(result) & isForeign(result)
            & implies(keepsContracts(list), sizeOf(result) == sizeOf(list)
                & forall(k, implies(0 <= k & k < sizeOf(list), elementOf(result, k) == elementOf(list, k)))));
    }
}
