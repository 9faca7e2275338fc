package byteback.specs.kotlin;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.forall;
import static byteback.annotations.Special.isFresh;
import static byteback.specs.Containers.elementOf;
import static byteback.specs.Containers.frozenList;
import static byteback.specs.Containers.isIntact;
import static byteback.specs.Containers.sizeOf;
import static byteback.specs.Facts.Kept.ELEMENTS;
import static byteback.specs.Facts.Kept.VIEW;
import static byteback.specs.Values.keepsContracts;

import byteback.annotations.Contract.AttachLabel;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Keeps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** {@code require}, {@code check} and {@code error} are inlined, and need only the constructors of exceptions. */
final class RuntimeSpecs {
    private RuntimeSpecs() {}

    @AttachLabel("kotlin.NoWhenBranchMatchedException")
    abstract static class NoBranchSpec {
        @Return @Modifies({}) NoBranchSpec() {}
    }

    @AttachLabel("kotlin.KotlinNothingValueException")
    abstract static class NothingSpec {
        @Return @Modifies({}) NothingSpec() {}
    }

    @AttachLabel("kotlin.NotImplementedError")
    abstract static class NotImplementedSpec {
        @Return(when = "present") @Modifies({}) NotImplementedSpec(String message) {}
        @Predicate static boolean present(String message) { return message != null; }
    }

    @AttachLabel("kotlin.collections.CollectionsKt")
    abstract static class CollectionsSpec {
        @Return @Modifies({}) @Ensure("empty") static native List<?> emptyList();
        @Predicate static boolean empty(List<?> result) { return frozenList(result, 0); }

        @Keeps(ELEMENTS) @Return @Modifies({}) @Ensure("single") static native List<?> listOf(Object item);
        @Predicate static boolean single(Object item, List<?> result) {
            return frozenList(result, 1) & elementOf(result, 0) == item;
        }

        @Keeps(ELEMENTS) static native List<?> toList(Iterable<?> items);
        @Keeps(ELEMENTS) static native List<?> toMutableList(Collection<?> items);

        @Keeps(VIEW) @Return(when = "given") @Modifies({}) @Ensure("listed")
        static native List<?> listOf(Object[] items);

        @Keeps(ELEMENTS) @Return(when = "given") @Modifies({}) @Ensure("listed") @Ensure("growable")
        static native List<?> mutableListOf(Object[] items);
        @Predicate static boolean given(Object[] items) { return items != null; }
        @Predicate static boolean growable(Object[] items, List<?> result) {
            return isFresh(result) & result instanceof ArrayList;
        }
        @Predicate static boolean listed(Object[] items, List<?> result) {
            int k = integer();
            return implies(items != null, result != null & sizeOf(result) == items.length
                & forall(k, implies(0 <= k & k < items.length, elementOf(result, k) == items[k])));
        }

        @Pure @Return(when = "intact") @Modifies(value = {}, when = "stock") @Ensure("last")
        static native int getLastIndex(List<?> list);
        @Predicate static boolean stock(List<?> list) { return keepsContracts(list); }
        @Predicate static boolean intact(List<?> list) { return keepsContracts(list) & isIntact(list); }
        @Predicate static boolean last(List<?> list, int result) {
            return implies(list != null & keepsContracts(list), result == sizeOf(list) - 1);
        }
    }
}
