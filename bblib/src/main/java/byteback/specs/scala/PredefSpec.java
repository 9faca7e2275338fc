package byteback.specs.scala;

import static byteback.annotations.Operator.identical;
import static byteback.annotations.Operator.implies;
import static byteback.specs.Containers.holds;
import static byteback.specs.Facts.Kept.ELEMENTS;
import static byteback.specs.Values.doubleOf;
import static byteback.specs.Values.intOf;
import static byteback.specs.Values.longOf;
import static byteback.specs.Values.printsPlainly;

import byteback.annotations.Contract.AttachLabel;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Keeps;

/** Java reserves the word {@code assert}, so its stub ends in an underscore. */
@AttachLabel("scala.Predef$")
abstract class PredefSpec {
    @Predicate boolean holds(boolean condition) { return condition; }
    @Predicate boolean fails(boolean condition) { return !condition; }

    // A message is a function, which runs only on failure and may then do anything but let the call return.
    @Predicate boolean holds(boolean condition, Object message) { return condition; }
    @Predicate boolean fails(boolean condition, Object message) { return !condition; }

    @Return(when = "holds") @Modifies({}) @Raise(exception = IllegalArgumentException.class, when = "fails")
    abstract void require(boolean condition);

    @Return(when = "holds") @Modifies(value = {}, when = "holds") @Raise(exception = Throwable.class, when = "fails")
    abstract void require(boolean condition, Object message);

    @Return(when = "holds") @Modifies({}) @Raise(exception = AssertionError.class, when = "fails")
    abstract void assume(boolean condition);

    @Return(when = "holds") @Modifies(value = {}, when = "holds") @Raise(exception = Throwable.class, when = "fails")
    abstract void assume(boolean condition, Object message);

    @Return(when = "holds") @Modifies({}) @Raise(exception = AssertionError.class, when = "fails")
    abstract void assert_(boolean condition);

    @Return(when = "holds") @Modifies(value = {}, when = "holds") @Raise(exception = Throwable.class, when = "fails")
    abstract void assert_(boolean condition, Object message);

    @Modifies({}) @Raise(exception = Error.class) abstract Object $qmark$qmark$qmark();

    @Return @Modifies({}) abstract void println();
    @Keeps(ELEMENTS)
    @Return(when = "printable") @Modifies(value = {}, when = "printable") abstract void println(Object value);
    @Keeps(ELEMENTS)
    @Return(when = "printable") @Modifies(value = {}, when = "printable") abstract void print(Object value);
    @Predicate boolean printable(Object value) { return printsPlainly(value); }

    // The implicit conversions to value classes, which are erased to what they wrap.

    @Pure @Reads({}) @Return @Ensure("unchanged") abstract int intWrapper(int value);
    @Predicate boolean unchanged(int value, int result) { return result == value; }

    @Pure @Reads({}) @Return @Ensure("unchanged") abstract long longWrapper(long value);
    @Predicate boolean unchanged(long value, long result) { return result == value; }

    @Pure @Reads({}) @Return @Ensure("unchanged") abstract char charWrapper(char value);
    @Predicate boolean unchanged(char value, char result) { return result == value; }

    @Pure @Reads({}) @Return @Ensure("unchanged") abstract double doubleWrapper(double value);
    @Predicate boolean unchanged(double value, double result) { return identical(result, value); }

    @Pure @Reads({}) @Return @Ensure("unchanged") abstract String augmentString(String value);
    @Predicate boolean unchanged(String value, String result) { return result == value; }

    @Pure @Reads({}) @Return @Ensure("sameArray") abstract Object intArrayOps(int[] array);
    @Predicate boolean sameArray(int[] array, Object result) { return result == array; }

    @Pure @Reads({}) @Return @Ensure("sameArray") abstract Object longArrayOps(long[] array);
    @Predicate boolean sameArray(long[] array, Object result) { return result == array; }

    @Pure @Reads({}) @Return @Ensure("sameArray") abstract Object doubleArrayOps(double[] array);
    @Predicate boolean sameArray(double[] array, Object result) { return result == array; }

    @Pure @Reads({}) @Return @Ensure("sameArray") abstract Object charArrayOps(char[] array);
    @Predicate boolean sameArray(char[] array, Object result) { return result == array; }

    @Pure @Reads({}) @Return @Ensure("sameArray") abstract Object refArrayOps(Object[] array);
    @Predicate boolean sameArray(Object[] array, Object result) { return result == array; }

    @Pure @Return @Modifies({}) @Ensure("boxed") abstract Boolean boolean2Boolean(boolean value);
    @Predicate boolean boxed(boolean value, Boolean result) {
        return result != null & intOf(result) == (value ? 1 : 0);
    }

    @Pure @Reads({}) @Return @Ensure("unboxed") abstract boolean Boolean2boolean(Boolean box);
    @Predicate boolean unboxed(Boolean box, boolean result) {
        return box == null ? !result : implies(box instanceof Boolean, intOf(box) == (result ? 1 : 0));
    }

    @Pure @Return @Modifies({}) @Ensure("boxed") abstract Integer int2Integer(int value);
    @Predicate boolean boxed(int value, Integer result) { return result != null & intOf(result) == value; }

    @Pure @Reads({}) @Return @Ensure("unboxed") abstract int Integer2int(Integer box);
    @Predicate boolean unboxed(Integer box, int result) {
        return box == null ? result == 0 : implies(box instanceof Integer, intOf(box) == result);
    }

    @Pure @Return @Modifies({}) @Ensure("boxed") abstract Long long2Long(long value);
    @Predicate boolean boxed(long value, Long result) { return result != null & longOf(result) == value; }

    @Pure @Reads({}) @Return @Ensure("unboxed") abstract long Long2long(Long box);
    @Predicate boolean unboxed(Long box, long result) {
        return box == null ? result == 0 : implies(box instanceof Long, longOf(box) == result);
    }

    @Pure @Return @Modifies({}) @Ensure("boxed") abstract Double double2Double(double value);
    @Predicate boolean boxed(double value, Double result) {
        return result != null & identical(doubleOf(result), value);
    }

    @Pure @Reads({}) @Return @Ensure("unboxed") abstract double Double2double(Double box);
    @Predicate boolean unboxed(Double box, double result) {
        return box == null ? identical(result, 0d) : implies(box instanceof Double, identical(doubleOf(box), result));
    }
}
