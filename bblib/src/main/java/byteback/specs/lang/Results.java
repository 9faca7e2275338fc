package byteback.specs.lang;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.forall;

import byteback.annotations.Contract.Predicate;

/** Predicates that fit many stubs. One in a superclass may take supertypes of the stub's own types. */
public abstract class Results {
    protected Results() {}

    // The result is not null.
    @Predicate protected static boolean present(Object result) { return result != null; }
    @Predicate protected static boolean present(Object a, Object result) { return result != null; }
    @Predicate protected static boolean present(int a, Object result) { return result != null; }
    @Predicate protected static boolean present(long a, Object result) { return result != null; }
    @Predicate protected static boolean present(Object a, Object b, Object result) { return result != null; }
    @Predicate protected static boolean present(Object a, int b, Object result) { return result != null; }

    // No argument is null.
    @Predicate protected static boolean given(Object a) { return a != null; }
    @Predicate protected static boolean given(Object a, Object b) { return a != null & b != null; }

    @Predicate protected static boolean natural(int result) { return result >= 0; }

    @Predicate protected static boolean filled(Object[] result) {
        int k = integer();
        return result != null & forall(k, implies(0 <= k & k < result.length, result[k] != null));
    }

    @Predicate protected static boolean worded(String result) { return result != null && result.length() > 0; }
}
