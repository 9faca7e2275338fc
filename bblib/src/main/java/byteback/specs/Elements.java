package byteback.specs;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Binding.longInteger;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.forall;
import static byteback.specs.Containers.elementOf;
import static byteback.specs.Containers.isKeyed;
import static byteback.specs.Containers.ownsContents;
import static byteback.specs.Containers.sizeOf;
import static byteback.specs.Contents.at;
import static byteback.specs.Contents.count;
import static byteback.specs.Contents.has;
import static byteback.specs.Values.isBox;
import static byteback.specs.Values.key;
import static byteback.specs.Views.isOverridden;
import static byteback.specs.Views.isSuspect;
import static byteback.specs.Views.stateOf;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import java.util.List;

/** What {@code forall}, {@code exists} and {@code isPermutationOfOld} range over. The verifier calls these by name. */
public final class Elements {
    private Elements() {}

    /** True. The verifier takes it for false until a proof ranges over elements, and so leaves out what it guards. */
    @Pure @Reads({}) public static native boolean areAsked();

    @Pure static boolean isModelled(Object c) {
        return !isOverridden(c) & (ownsContents(c) | c instanceof List | !isSuspect(c));
    }

    /** What any other collection holds, as a value that {@link Contents} takes apart. It may depend on anything. */
    @Pure static native Object unmodelled(Object c);

    @Pure static int size(Object c) { return isModelled(c) ? sizeOf(c) : count(unmodelled(c)); }

    @Pure static Object element(Object c, int index) {
        return isModelled(c) ? elementOf(c, index) : at(unmodelled(c), index);
    }

    /** The size, which brings with it how the elements of a set go with its keys. */
    @Pure static int extent(Object c) {
        return isModelled(c) ? listed(stateOf(c), isKeyed(c) & !Views.showsArray(c)) : count(unmodelled(c));
    }

    @Pure @Reads({}) @Ensure("complete") static native int listed(Object contents, boolean isKeyed);
    @Predicate static boolean complete(Object contents, boolean isKeyed, int result) {
        int k = integer();
        long key = longInteger();
        int place = placeOf(contents, key);
        return result == count(contents) & implies(isKeyed,
            forall(k, implies(0 <= k & k < result, has(contents, key(at(contents, k)))))
                & forall(key, implies(has(contents, key),
                    0 <= place & place < result & key(at(contents, place)) == key)));
    }

    /** Where iteration gives an element with this key. */
    @Pure @Reads({}) static native int placeOf(Object contents, long key);

    /** A number that each object has to itself, except that equal boxes share one. */
    @Pure static long identity(Object o) {
        return Values.encode(isBox(o), isBox(o) ? o.getClass() : o, Values.number(o));
    }
}
