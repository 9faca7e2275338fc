package byteback.specs.scala;

import static byteback.annotations.Operator.identical;
import static byteback.annotations.Operator.implies;
import static byteback.specs.Values.doubleOf;
import static byteback.specs.Values.floatOf;
import static byteback.specs.Values.intOf;
import static byteback.specs.Values.isBox;
import static byteback.specs.Values.isPlain;
import static byteback.specs.Values.longOf;
import static byteback.specs.Values.same;

import byteback.annotations.Contract.AttachLabel;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;

/** Scala unboxes null to zero. */
@AttachLabel("scala.runtime.BoxesRunTime")
abstract class BoxesSpec {
    @Pure @Return @Modifies({}) @Ensure("boxed") static native Boolean boxToBoolean(boolean value);
    @Predicate static boolean boxed(boolean value, Boolean result) {
        return result != null & intOf(result) == (value ? 1 : 0);
    }

    @Pure @Reads({}) @Return(when = "isBoolean") @Ensure("unboxedBoolean")
    @Raise(exception = ClassCastException.class, when = "notBoolean")
    static native boolean unboxToBoolean(Object box);
    @Predicate static boolean isBoolean(Object box) { return box == null | box instanceof Boolean; }
    @Predicate static boolean notBoolean(Object box) { return !isBoolean(box); }
    @Predicate static boolean unboxedBoolean(Object box, boolean result) {
        return box == null ? !result : implies(box instanceof Boolean, intOf(box) == (result ? 1 : 0));
    }

    @Pure @Return @Modifies({}) @Ensure("boxed") static native Byte boxToByte(byte value);
    @Predicate static boolean boxed(byte value, Byte result) { return result != null & intOf(result) == value; }

    @Pure @Reads({}) @Return(when = "isByte") @Ensure("unboxedByte")
    @Raise(exception = ClassCastException.class, when = "notByte")
    static native byte unboxToByte(Object box);
    @Predicate static boolean isByte(Object box) { return box == null | box instanceof Byte; }
    @Predicate static boolean notByte(Object box) { return !isByte(box); }
    @Predicate static boolean unboxedByte(Object box, byte result) {
        return box == null ? result == 0 : implies(box instanceof Byte, intOf(box) == result);
    }

    @Pure @Return @Modifies({}) @Ensure("boxed") static native Short boxToShort(short value);
    @Predicate static boolean boxed(short value, Short result) { return result != null & intOf(result) == value; }

    @Pure @Reads({}) @Return(when = "isShort") @Ensure("unboxedShort")
    @Raise(exception = ClassCastException.class, when = "notShort")
    static native short unboxToShort(Object box);
    @Predicate static boolean isShort(Object box) { return box == null | box instanceof Short; }
    @Predicate static boolean notShort(Object box) { return !isShort(box); }
    @Predicate static boolean unboxedShort(Object box, short result) {
        return box == null ? result == 0 : implies(box instanceof Short, intOf(box) == result);
    }

    @Pure @Return @Modifies({}) @Ensure("boxed") static native Character boxToCharacter(char value);
    @Predicate static boolean boxed(char value, Character result) { return result != null & intOf(result) == value; }

    @Pure @Reads({}) @Return(when = "isCharacter") @Ensure("unboxedCharacter")
    @Raise(exception = ClassCastException.class, when = "notCharacter")
    static native char unboxToChar(Object box);
    @Predicate static boolean isCharacter(Object box) { return box == null | box instanceof Character; }
    @Predicate static boolean notCharacter(Object box) { return !isCharacter(box); }
    @Predicate static boolean unboxedCharacter(Object box, char result) {
        return box == null ? result == 0 : implies(box instanceof Character, intOf(box) == result);
    }

    @Pure @Return @Modifies({}) @Ensure("boxed") static native Integer boxToInteger(int value);
    @Predicate static boolean boxed(int value, Integer result) { return result != null & intOf(result) == value; }

    @Pure @Reads({}) @Return(when = "isInteger") @Ensure("unboxedInteger")
    @Raise(exception = ClassCastException.class, when = "notInteger")
    static native int unboxToInt(Object box);
    @Predicate static boolean isInteger(Object box) { return box == null | box instanceof Integer; }
    @Predicate static boolean notInteger(Object box) { return !isInteger(box); }
    @Predicate static boolean unboxedInteger(Object box, int result) {
        return box == null ? result == 0 : implies(box instanceof Integer, intOf(box) == result);
    }

    @Pure @Return @Modifies({}) @Ensure("boxed") static native Long boxToLong(long value);
    @Predicate static boolean boxed(long value, Long result) { return result != null & longOf(result) == value; }

    @Pure @Reads({}) @Return(when = "isLong") @Ensure("unboxedLong")
    @Raise(exception = ClassCastException.class, when = "notLong")
    static native long unboxToLong(Object box);
    @Predicate static boolean isLong(Object box) { return box == null | box instanceof Long; }
    @Predicate static boolean notLong(Object box) { return !isLong(box); }
    @Predicate static boolean unboxedLong(Object box, long result) {
        return box == null ? result == 0 : implies(box instanceof Long, longOf(box) == result);
    }

    @Pure @Return @Modifies({}) @Ensure("boxed") static native Float boxToFloat(float value);
    @Predicate static boolean boxed(float value, Float result) {
        return result != null & identical(floatOf(result), value);
    }

    @Pure @Reads({}) @Return(when = "isFloat") @Ensure("unboxedFloat")
    @Raise(exception = ClassCastException.class, when = "notFloat")
    static native float unboxToFloat(Object box);
    @Predicate static boolean isFloat(Object box) { return box == null | box instanceof Float; }
    @Predicate static boolean notFloat(Object box) { return !isFloat(box); }
    @Predicate static boolean unboxedFloat(Object box, float result) {
        return box == null ? identical(result, 0f) : implies(box instanceof Float, identical(floatOf(box), result));
    }

    @Pure @Return @Modifies({}) @Ensure("boxed") static native Double boxToDouble(double value);
    @Predicate static boolean boxed(double value, Double result) {
        return result != null & identical(doubleOf(result), value);
    }

    @Pure @Reads({}) @Return(when = "isDouble") @Ensure("unboxedDouble")
    @Raise(exception = ClassCastException.class, when = "notDouble")
    static native double unboxToDouble(Object box);
    @Predicate static boolean isDouble(Object box) { return box == null | box instanceof Double; }
    @Predicate static boolean notDouble(Object box) { return !isDouble(box); }
    @Predicate static boolean unboxedDouble(Object box, double result) {
        return box == null ? identical(result, 0d) : implies(box instanceof Double, identical(doubleOf(box), result));
    }

    /** Boxes of different types are compared as numbers, which is left open. */
    @Pure @Return(when = "simple") @Modifies(value = {}, when = "simple") @Ensure("equality")
    static native boolean equals(Object a, Object b);
    @Predicate static boolean simple(Object a, Object b) {
        return a == b | isPlain(a) & !isBox(a) | a instanceof Integer & b instanceof Integer
            | a instanceof Long & b instanceof Long;
    }
    @Predicate static boolean equality(Object a, Object b, boolean result) {
        return implies(simple(a, b), result == (a == b | same(a, b)));
    }
}
