package byteback.specs.lang;

import static byteback.annotations.Operator.implies;
import static byteback.annotations.Operator.isVoid;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Detail;

@Attach(Enum.class)
abstract class EnumSpec {
    @Return @Modifies({}) EnumSpec(String name, int ordinal) {}

    @Pure @Reads({}) @Return @Ensure("natural") abstract int ordinal();
    @Predicate boolean natural(int result) { return result >= 0; }

    @Pure @Reads({}) @Return @Ensure("present") abstract String name();
    @Predicate boolean present(String result) { return result != null; }

    @Override @Pure @Reads({}) @Return public abstract int hashCode();

    @Override @Pure @Reads({}) @Return @Ensure("identity") public abstract boolean equals(Object other);
    @Predicate boolean identity(Object other, boolean result) { return result == (this == other); }

    @Pure @Reads({}) @Return(when = "sibling") @Ensure("distance") abstract int compareTo(Enum<?> other);
    @Predicate boolean sibling(Enum<?> other) { return other != null && (Object) other.getClass() == getClass(); }
    @Predicate boolean distance(Enum<?> other, int result) {
        return implies(other != null, result == ((Enum<?>) (Object) this).ordinal() - other.ordinal());
    }

    /** The verifier itself knows that the result has the type. */
    @Modifies({}) @Ensure("constant") @Ensure("unknownName") @Ensure("named")
    static native Enum<?> valueOf(Class<?> type, String name);
    @Predicate static boolean constant(Class<?> type, String name, Enum<?> result) { return result != null; }
    @Predicate static boolean unknownName(Class<?> type, String name, Throwable thrown) {
        return name == null ? !isVoid(thrown)
            : type == null | isVoid(thrown) | thrown instanceof IllegalArgumentException;
    }
    @Detail @Predicate static boolean named(Class<?> type, String name, Enum<?> result, Throwable thrown) {
        return implies(isVoid(thrown), result.name().equals(name));
    }

    @Pure @Reads({}) @Return @Ensure("declared") abstract Class<?> getDeclaringClass();
    @Predicate boolean declared(Class<?> result) { return result != null; }
}
