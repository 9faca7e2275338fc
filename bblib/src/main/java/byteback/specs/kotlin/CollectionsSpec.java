package byteback.specs.kotlin;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.forall;
import static byteback.annotations.Special.isFresh;
import static byteback.annotations.Special.old;
import static byteback.specs.Containers.elementOf;
import static byteback.specs.Containers.frozenList;
import static byteback.specs.Containers.holdsPlain;
import static byteback.specs.Containers.isIntact;
import static byteback.specs.Containers.isUsable;
import static byteback.specs.Containers.sizeOf;
import static byteback.specs.Contents.at;
import static byteback.specs.Contents.contentsOf;
import static byteback.specs.Contents.count;
import static byteback.specs.Declared.areOrdered;
import static byteback.specs.Entries.isReadable;
import static byteback.specs.Facts.Kept.ELEMENTS;
import static byteback.specs.Facts.Kept.VIEW;
import static byteback.specs.Texts.holdsTexts;
import static byteback.specs.Texts.isText;
import static byteback.specs.Values.keepsContracts;

import byteback.annotations.Contract.AttachLabel;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Keeps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;

/** The extensions of collections that are not inline, and the helpers that the inline ones call. */
@AttachLabel("kotlin.collections.CollectionsKt")
abstract class CollectionsSpec extends ListsModel {
    @Return @Modifies({}) @Ensure("empty") static native List<?> emptyList();
    @Predicate static boolean empty(List<?> result) { return frozenList(result, 0); }

    @Keeps(ELEMENTS) @Return @Modifies({}) @Ensure("lone") static native List<?> listOf(Object item);
    @Predicate static boolean lone(Object item, List<?> result) {
        return frozenList(result, 1) & elementOf(result, 0) == item;
    }

    @Modifies({}) @Raise(exception = ArithmeticException.class) static native void throwIndexOverflow();
    @Modifies({}) @Raise(exception = ArithmeticException.class) static native void throwCountOverflow();

    @Keeps(ELEMENTS) @Return(when = "readableOr") @Modifies(value = {}, when = "readableOr") @Ensure("sized")
    static native int collectionSizeOrDefault(Iterable<?> items, int otherwise);
    @Predicate static boolean readableOr(Iterable<?> items, int otherwise) { return isReadable(items); }
    @Predicate static boolean sized(Iterable<?> items, int otherwise, int result) {
        return implies(isReadable(items), result == sizeOf(items));
    }

    @Predicate static boolean readable(Iterable<?> items) { return isReadable(items); }
    @Predicate static boolean usable(Collection<?> items) { return isUsable(items); }
    @Predicate static boolean usableList(List<?> list) { return isUsable(list); }
    @Predicate static boolean filled(List<?> list) { return isUsable(list) & sizeOf(list) > 0; }
    @Predicate static boolean vacant(List<?> list) { return isUsable(list) & sizeOf(list) == 0; }

    @Keeps(ELEMENTS) @Pure @Return(when = "readable") @Modifies(value = {}, when = "readable") @Ensure("some")
    static native boolean any(Iterable<?> items);
    @Predicate static boolean some(Iterable<?> items, boolean result) {
        return implies(isReadable(items), result == sizeOf(items) > 0);
    }

    @Keeps(ELEMENTS) @Return(when = "usable") @Modifies(value = {}, when = "usable") @Ensure("spanning")
    static native Object getIndices(Collection<?> items);
    @Predicate static boolean spanning(Collection<?> items, Object result) {
        return result != null & implies(isUsable(items), RangeSpecs.runs(result, 0, sizeOf(items) - 1, 1));
    }

    @Keeps(ELEMENTS) @Return(when = "filled") @Modifies(value = {}, when = "usableList") @Ensure("front")
    @Raise(exception = NoSuchElementException.class, when = "vacant")
    static native Object first(List<?> list);
    @Keeps(ELEMENTS) @Return(when = "usableList") @Modifies(value = {}, when = "usableList") @Ensure("front")
    static native Object firstOrNull(List<?> list);
    @Predicate static boolean front(List<?> list, Object result) { return indexed(list, 0, result); }

    @Keeps(ELEMENTS) @Return(when = "filled") @Modifies(value = {}, when = "usableList") @Ensure("back")
    @Raise(exception = NoSuchElementException.class, when = "vacant")
    static native Object last(List<?> list);
    @Keeps(ELEMENTS) @Return(when = "usableList") @Modifies(value = {}, when = "usableList") @Ensure("back")
    static native Object lastOrNull(List<?> list);
    @Predicate static boolean back(List<?> list, Object result) { return indexed(list, sizeOf(list) - 1, result); }

    @Keeps(ELEMENTS) @Return(when = "alone") @Modifies(value = {}, when = "usableList") @Ensure("front")
    static native Object single(List<?> list);
    @Predicate static boolean alone(List<?> list) { return isUsable(list) & sizeOf(list) == 1; }

    @Keeps(ELEMENTS) @Return(when = "usableAt") @Modifies(value = {}, when = "usableAt") @Ensure("indexed")
    static native Object getOrNull(List<?> list, int index);
    @Predicate static boolean usableAt(List<?> list, int index) { return isUsable(list); }
    @Predicate static boolean indexed(List<?> list, int index, Object result) {
        return implies(isUsable(list), 0 <= index & index < sizeOf(list) ? result == elementOf(list, index)
            : result == null);
    }

    @Keeps(ELEMENTS) @Return(when = "readable") @Modifies(value = {}, when = "readable") @Ensure("copied")
    static native List<?> toList(Iterable<?> items);
    @Predicate static boolean copied(Iterable<?> items, List<?> result) {
        return result != null & implies(old(isReadable(items)), isSlice(result, items, 0, sizeOf(items)));
    }

    @Keeps(ELEMENTS) @Return(when = "usable") @Modifies(value = {}, when = "usable") @Ensure("growableCopy")
    static native List<?> toMutableList(Collection<?> items);
    @Predicate static boolean growableCopy(Collection<?> items, List<?> result) {
        return isFresh(result) & result instanceof ArrayList & copied(items, result);
    }

    @Predicate static boolean countable(Iterable<?> items, int count) { return isReadable(items) & count >= 0; }

    @Keeps(ELEMENTS) @Return(when = "countable") @Modifies(value = {}, when = "countable") @Ensure("taken")
    static native List<?> take(Iterable<?> items, int count);
    @Predicate static boolean taken(Iterable<?> items, int count, List<?> result) {
        return result != null & implies(old(countable(items, count)),
            isSlice(result, items, 0, count < sizeOf(items) ? count : sizeOf(items)));
    }

    @Keeps(ELEMENTS) @Return(when = "countable") @Modifies(value = {}, when = "countable") @Ensure("dropped")
    static native List<?> drop(Iterable<?> items, int count);
    @Predicate static boolean dropped(Iterable<?> items, int count, List<?> result) {
        return result != null & implies(old(countable(items, count)),
            isSlice(result, items, count < sizeOf(items) ? count : sizeOf(items), sizeOf(items)));
    }

    @Keeps(ELEMENTS) @Return(when = "extensible") @Modifies(value = {}, when = "extensible") @Ensure("extended")
    static native List<?> plus(Collection<?> items, Object item);
    @Predicate static boolean extensible(Collection<?> items, Object item) { return isUsable(items); }
    @Predicate static boolean extended(Collection<?> items, Object item, List<?> result) {
        return result != null & implies(old(isUsable(items)),
            isNew(result) & count(contentsOf(result)) - 1 == sizeOf(items)
            & startsWith(result, items, 0, sizeOf(items)) & at(contentsOf(result), sizeOf(items)) == item);
    }

    @Keeps(ELEMENTS) @Return(when = "readable") @Modifies(value = {}, when = "readable") @Ensure("asMany")
    static native List<?> reversed(Iterable<?> items);
    @Predicate static boolean asMany(Iterable<?> items, List<?> result) {
        return result != null & implies(old(isReadable(items)),
            isDrawn(result, items) & count(contentsOf(result)) == sizeOf(items));
    }

    @Keeps(ELEMENTS) @Return(when = "readable") @Modifies(value = {}, when = "readable") @Ensure("full")
    static native List<?> filterNotNull(Iterable<?> items);
    @Predicate static boolean full(Iterable<?> items, List<?> result) {
        return result != null & implies(old(isReadable(items)), isDrawn(result, items) & lacksNull(result));
    }

    @Keeps(ELEMENTS) @Return(when = "hashable") @Modifies(value = {}, when = "hashable") @Ensure("thinned")
    static native List<?> distinct(Iterable<?> items);
    @Predicate static boolean hashable(Iterable<?> items) { return isReadable(items) & holdsPlain(items); }
    @Predicate static boolean thinned(Iterable<?> items, List<?> result) {
        return result != null & implies(old(hashable(items)),
            isDrawn(result, items) & count(contentsOf(result)) > 0 == sizeOf(items) > 0);
    }

    @Keeps(ELEMENTS) @Return(when = "hashable") @Modifies(value = {}, when = "hashable") @Ensure("gathered")
    static native Set<?> toSet(Iterable<?> items);
    @Predicate static boolean gathered(Iterable<?> items, Set<?> result) {
        return result != null & implies(old(hashable(items)), isNewTable(result, sizeOf(items)));
    }

    @Predicate static boolean comparable(Iterable<?> items) {
        return isReadable(items) & areOrdered(items) & lacksNull(items);
    }

    @Keeps(ELEMENTS) @Return(when = "comparable") @Modifies(value = {}, when = "comparable") @Ensure("ordered")
    static native List<?> sorted(Iterable<?> items);
    @Predicate static boolean ordered(Iterable<?> items, List<?> result) {
        return result != null & implies(old(comparable(items)),
            isUsable(result) & sizeOf(result) == sizeOf(items) & lacksNull(result));
    }

    @Keeps(ELEMENTS) @Return(when = "numeric") @Modifies(value = {}, when = "numeric")
    static native int sumOfInt(Iterable<?> items);
    @Keeps(ELEMENTS) @Return(when = "numeric") @Modifies(value = {}, when = "numeric")
    static native long sumOfLong(Iterable<?> items);
    @Keeps(ELEMENTS) @Return(when = "numeric") @Modifies(value = {}, when = "numeric")
    static native double sumOfDouble(Iterable<?> items);
    @Keeps(ELEMENTS) @Return(when = "numeric") @Modifies(value = {}, when = "numeric")
    static native double averageOfInt(Iterable<?> items);
    @Predicate static boolean numeric(Iterable<?> items) {
        return isReadable(items) & areNumbers(items) & lacksNull(items);
    }

    /** A bit of the mask stands for each argument that is left out. */
    @Keeps(ELEMENTS) @Return(when = "joinable") @Modifies(value = {}, when = "joinable") @Ensure("joined")
    static native String joinToString$default(Iterable<?> items, CharSequence separator, CharSequence prefix,
        CharSequence postfix, int limit, CharSequence rest, Object transform, int mask, Object unused);
    @Predicate static boolean joinable(Iterable<?> items, CharSequence separator, CharSequence prefix,
        CharSequence postfix, int limit, CharSequence rest, Object transform, int mask, Object unused) {
        return isReadable(items) & (holdsTexts(items) | areNumbers(items)) & transform == null
            & (isText(separator) | (mask & 1) != 0) & (isText(prefix) | (mask & 2) != 0)
            & (isText(postfix) | (mask & 4) != 0) & (isText(rest) | (mask & 16) != 0);
    }
    @Predicate static boolean joined(Iterable<?> items, CharSequence separator, CharSequence prefix,
        CharSequence postfix, int limit, CharSequence rest, Object transform, int mask, Object unused, String result) {
        return result != null;
    }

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
