package byteback.specs.kotlin;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.forall;
import static byteback.annotations.Special.old;
import static byteback.specs.Contents.at;
import static byteback.specs.Contents.contentsOf;
import static byteback.specs.Contents.count;
import static byteback.specs.Facts.Kept.ELEMENTS;

import byteback.annotations.Contract.AttachLabel;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Keeps;
import java.util.List;

/** The extensions that cut a string into a list, for calls that leave arguments out. See {@link StringSearchSpec}. */
@AttachLabel("kotlin.text.StringsKt")
abstract class SplitSpec extends ListsModel {
    @Pure static boolean arePieces(List<?> list) {
        int k = integer();
        Object items = contentsOf(list);
        return isNew(list) & count(items) > 0
            & forall(k, implies(0 <= k & k < count(items), at(items, k) instanceof String));
    }

    @Return(when = "readable") @Modifies(value = {}, when = "readable") @Ensure("lined")
    static native List<?> lines(CharSequence text);
    @Predicate static boolean readable(CharSequence text) { return text instanceof String; }
    @Predicate static boolean lined(CharSequence text, List<?> result) {
        return result != null & implies(text instanceof String, arePieces(result));
    }

    @Keeps(ELEMENTS) @Return(when = "splittable") @Modifies(value = {}, when = "splittable") @Ensure("pieces")
    static native List<?> split$default(CharSequence text, char[] marks, boolean anyCase, int limit, int mask,
        Object unused);
    @Predicate static boolean splittable(CharSequence text, char[] marks, boolean anyCase, int limit, int mask,
        Object unused) {
        return text instanceof String & limit >= 0 & marks != null;
    }
    @Predicate static boolean pieces(CharSequence text, char[] marks, boolean anyCase, int limit, int mask,
        Object unused, List<?> result) {
        return result != null & implies(old(splittable(text, marks, anyCase, limit, mask, unused)), arePieces(result)
            & implies(limit > 0 & (mask & 4) == 0, count(contentsOf(result)) <= limit));
    }

    @Keeps(ELEMENTS) @Return(when = "splittable") @Modifies(value = {}, when = "splittable") @Ensure("pieces")
    static native List<?> split$default(CharSequence text, String[] marks, boolean anyCase, int limit, int mask,
        Object unused);
    @Predicate static boolean splittable(CharSequence text, String[] marks, boolean anyCase, int limit, int mask,
        Object unused) {
        int k = integer();
        return text instanceof String & limit >= 0 & marks != null
            & forall(k, implies(0 <= k & k < marks.length, marks[k] != null));
    }
    @Predicate static boolean pieces(CharSequence text, String[] marks, boolean anyCase, int limit, int mask,
        Object unused, List<?> result) {
        return result != null & implies(old(splittable(text, marks, anyCase, limit, mask, unused)), arePieces(result)
            & implies(limit > 0 & (mask & 4) == 0, count(contentsOf(result)) <= limit));
    }
}
