package byteback.specs.models;

import static byteback.Spec.isPermutationOfOld;
import static byteback.annotations.Special.old;
import static byteback.specs.Containers.sizeOf;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Exact;
import java.util.List;

/** The step of a model that only a contract can describe, since a model has no {@code old}. */
final class Rearranging {
    private Rearranging() {}

    /** Puts the elements of a growable list in any order. */
    @Return @Modifies("arg0.contents") @Ensure("asMany") @Ensure("kept") static native void rearrange(List<?> list);
    @Predicate static boolean asMany(List<?> list) { return sizeOf(list) == old(sizeOf(list)); }
    @Exact @Predicate static boolean kept(List<?> list) { return isPermutationOfOld(list); }
}
