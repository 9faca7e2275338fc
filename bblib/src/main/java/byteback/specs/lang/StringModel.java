package byteback.specs.lang;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.forall;

import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;

/** Strings are equal just if they are interned to the same object. */
abstract class StringModel {
    @Pure static String text(Object string) { return (String) string; }
    @Pure static int lengthOf(Object string) { return ((String) string).length(); }

    /** Whether {@code part} is found in {@code whole} at the offset. */
    @Pure static boolean occursAt(Object whole, int offset, String part) {
        int k = integer();
        return 0 <= offset & offset <= lengthOf(whole) - part.length()
            & forall(k, implies(0 <= k & k < part.length(), part.charAt(k) == text(whole).charAt(offset + k)));
    }

    @Predicate boolean rangeInside(int from, int to) { return 0 <= from & from <= to & to <= lengthOf(this); }
    @Predicate static boolean present(String other) { return other != null; }
    @Predicate static boolean missing(String other) { return other == null; }
}
