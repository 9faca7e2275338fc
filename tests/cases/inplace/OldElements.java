package inplace;

import static byteback.Spec.*;

import byteback.annotations.Contract.Pure;
import java.util.ArrayList;

/** Under `old`, the element that a quantifier names stays the object that it is. */
public class OldElements {

    static void okNoNewElement(ArrayList<String> names) {
        requires(names != null && names.size() == 2);
        ensures(() -> forall(names, name -> old(exists(names, other -> other == name))));
        names.set(0, names.get(1));
    }

    static void badNoNewElement(ArrayList<String> names, String added) {
        requires(names != null && names.size() == 1 && names.get(0) != added);
        ensures(() -> forall(names, name -> old(exists(names, other -> other == name))));
        names.set(0, added);
    }

    static void badDiffersFromItself(ArrayList<String> names, String added) {
        requires(names != null && names.size() == 1 && names.get(0) != added);
        ensures(() -> exists(names, name -> old(name) != name));
        names.set(0, added);
    }

    @Pure
    static long prefix(int[] a, int end) {
        return sum(0, end, k -> a[k]);
    }

    static void okFoldOfFolds(int[] a, int end) {
        requires(a != null && 0 <= end && end < a.length && prefix(a, end) > 0);
        assertion(count(0, a.length, k -> prefix(a, k) > 0) > 0);
    }
}
