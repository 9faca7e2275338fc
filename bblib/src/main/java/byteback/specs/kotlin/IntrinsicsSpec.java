package byteback.specs.kotlin;

import static byteback.annotations.Operator.implies;
import static byteback.specs.Texts.differSomewhere;
import static byteback.specs.Values.isPlain;
import static byteback.specs.Values.printsPlainly;
import static byteback.specs.Values.same;

import byteback.annotations.Contract.AttachLabel;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Detail;

@AttachLabel("kotlin.jvm.internal.Intrinsics")
abstract class IntrinsicsSpec {
    @Predicate static boolean present(Object value) { return value != null; }
    @Predicate static boolean missing(Object value) { return value == null; }
    @Predicate static boolean present(Object value, String name) { return value != null; }
    @Predicate static boolean missing(Object value, String name) { return value == null; }

    @Return(when = "present") @Modifies({}) @Raise(exception = NullPointerException.class, when = "missing")
    static native void checkNotNull(Object value);

    @Return(when = "present") @Modifies({}) @Raise(exception = NullPointerException.class, when = "missing")
    static native void checkNotNull(Object value, String name);

    @Return(when = "present") @Modifies({}) @Raise(exception = NullPointerException.class, when = "missing")
    static native void checkNotNullParameter(Object value, String name);

    @Return(when = "present") @Modifies({}) @Raise(exception = NullPointerException.class, when = "missing")
    static native void checkNotNullExpressionValue(Object value, String name);

    @Return(when = "present") @Modifies({}) @Raise(exception = IllegalArgumentException.class, when = "missing")
    static native void checkParameterIsNotNull(Object value, String name);

    @Return(when = "present") @Modifies({}) @Raise(exception = IllegalStateException.class, when = "missing")
    static native void checkExpressionValueIsNotNull(Object value, String name);

    @Modifies({}) @Raise(exception = NullPointerException.class) static native void throwNpe();

    @Modifies({}) @Raise(exception = RuntimeException.class)
    static native void throwUninitializedPropertyAccessException(String name);

    /** Unlike {@code Objects.equals}, it asks an object whether it equals itself. */
    @Pure @Return(when = "plain") @Modifies(value = {}, when = "plain") @Ensure("equality") @Ensure("differing")
    static native boolean areEqual(Object a, Object b);
    @Detail @Predicate static boolean differing(Object a, Object b) { return differSomewhere(a, b); }
    @Predicate static boolean plain(Object a, Object b) { return isPlain(a); }
    @Predicate static boolean equality(Object a, Object b, boolean result) {
        return implies(isPlain(a), result == same(a, b));
    }

    @Return(when = "printable") @Modifies(value = {}, when = "printable") @Ensure("text")
    static native String stringPlus(String a, Object b);
    @Predicate static boolean printable(String a, Object b) { return printsPlainly(b); }
    @Predicate static boolean text(String a, Object b, String result) { return result != null; }

    @Pure @Reads({}) @Return @Ensure("order") static native int compare(int a, int b);
    @Predicate static boolean order(int a, int b, int result) { return result == (a < b ? -1 : a == b ? 0 : 1); }

    @Pure @Reads({}) @Return @Ensure("order") static native int compare(long a, long b);
    @Predicate static boolean order(long a, long b, int result) { return result == (a < b ? -1 : a == b ? 0 : 1); }
}
