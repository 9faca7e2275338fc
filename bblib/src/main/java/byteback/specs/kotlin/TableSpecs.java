package byteback.specs.kotlin;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.forall;
import static byteback.annotations.Special.isFresh;
import static byteback.annotations.Special.old;
import static byteback.specs.Contents.contentsOf;
import static byteback.specs.Contents.has;
import static byteback.specs.Contents.valueAt;
import static byteback.specs.Facts.Kept.ELEMENTS;
import static byteback.specs.Values.isPlain;
import static byteback.specs.Values.key;

import byteback.annotations.Contract.AttachLabel;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Keeps;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

final class TableSpecs {
    private TableSpecs() {}

    @AttachLabel("kotlin.collections.SetsKt")
    abstract static class SetsSpec extends ListsModel {
        @Return @Modifies({}) @Ensure("empty") static native Set<?> emptySet();
        @Predicate static boolean empty(Set<?> result) { return isNewTable(result, 0); }

        @Keeps(ELEMENTS) @Return @Modifies({}) @Ensure("lone") static native Set<?> setOf(Object item);
        @Predicate static boolean lone(Object item, Set<?> result) {
            return result != null & implies(isPlain(item), isNewTable(result, 1) & has(contentsOf(result), key(item)));
        }

        @Keeps(ELEMENTS) @Return(when = "plain") @Modifies(value = {}, when = "plain") @Ensure("gathered")
        static native Set<?> setOf(Object[] items);

        @Keeps(ELEMENTS) @Return(when = "plain") @Modifies(value = {}, when = "plain")
        @Ensure("gathered") @Ensure("growable")
        static native Set<?> mutableSetOf(Object[] items);
        @Predicate static boolean plain(Object[] items) {
            int k = integer();
            return items != null & forall(k, implies(0 <= k & k < items.length, isPlain(items[k])));
        }
        @Predicate static boolean gathered(Object[] items, Set<?> result) {
            int k = integer();
            return result != null & implies(old(plain(items)), isNewTable(result, items.length)
                & forall(k, implies(0 <= k & k < items.length, has(contentsOf(result), key(items[k])))));
        }
        @Predicate static boolean growable(Object[] items, Set<?> result) {
            return isFresh(result) & result instanceof HashSet;
        }
    }

    @AttachLabel("kotlin.collections.MapsKt")
    abstract static class MapsSpec extends ListsModel {
        @Pure @Reads({}) @Return static native int mapCapacity(int expected);

        @Return @Modifies({}) @Ensure("empty") static native Map<?, ?> emptyMap();
        @Predicate static boolean empty(Map<?, ?> result) { return isNewTable(result, 0); }

        @Pure static boolean hasPlainKey(Object pair) { return pair != null & isPlain(PairSpec.firstIn(pair)); }
        @Pure static long keyIn(Object pair) { return key(PairSpec.firstIn(pair)); }

        @Return(when = "plain") @Modifies(value = {}, when = "plain") @Ensure("lone")
        static native Map<?, ?> mapOf(Object pair);
        @Predicate static boolean plain(Object pair) { return hasPlainKey(pair); }
        @Predicate static boolean lone(Object pair, Map<?, ?> result) {
            return result != null & implies(hasPlainKey(pair),
                isNewTable(result, 1) & has(contentsOf(result), keyIn(pair))
                & valueAt(contentsOf(result), keyIn(pair)) == PairSpec.secondIn(pair));
        }

        @Keeps(ELEMENTS) @Return(when = "allPlain") @Modifies(value = {}, when = "allPlain") @Ensure("gathered")
        static native Map<?, ?> mapOf(Object[] pairs);

        @Keeps(ELEMENTS) @Return(when = "allPlain") @Modifies(value = {}, when = "allPlain")
        @Ensure("gathered") @Ensure("growable")
        static native Map<?, ?> mutableMapOf(Object[] pairs);
        @Predicate static boolean allPlain(Object[] pairs) {
            int k = integer();
            return pairs != null & forall(k, implies(0 <= k & k < pairs.length, hasPlainKey(pairs[k])));
        }
        @Predicate static boolean gathered(Object[] pairs, Map<?, ?> result) {
            int k = integer();
            return result != null & implies(old(allPlain(pairs)), isNewTable(result, pairs.length)
                & forall(k, implies(0 <= k & k < pairs.length, has(contentsOf(result), keyIn(pairs[k])))));
        }
        @Predicate static boolean growable(Object[] pairs, Map<?, ?> result) {
            return isFresh(result) & result instanceof HashMap;
        }
    }
}
