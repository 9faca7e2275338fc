package byteback.specs.lang;

import static byteback.annotations.Operator.identical;
import static byteback.annotations.Operator.implies;
import static byteback.specs.Values.doubleOf;
import static byteback.specs.Values.floatOf;
import static byteback.specs.Values.intOf;
import static byteback.specs.Values.isBox;
import static byteback.specs.Values.longOf;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Return;

/** Kotlin unboxes through this class. */
@Attach(Number.class)
abstract class NumberSpec {
    @Return @Modifies({}) NumberSpec() {}

    @Predicate boolean box() { return isBox(this); }

    @Pure @Return(when = "box") @Modifies(value = {}, when = "box") @Ensure("asByte") abstract byte byteValue();
    @Predicate boolean asByte(byte result) { return implies((Object) this instanceof Byte, result == intOf(this)); }

    @Pure @Return(when = "box") @Modifies(value = {}, when = "box") @Ensure("asShort") abstract short shortValue();
    @Predicate boolean asShort(short result) { return implies((Object) this instanceof Short, result == intOf(this)); }

    @Pure @Return(when = "box") @Modifies(value = {}, when = "box") @Ensure("asInt") abstract int intValue();
    @Predicate boolean asInt(int result) { return implies((Object) this instanceof Integer, result == intOf(this)); }

    @Pure @Return(when = "box") @Modifies(value = {}, when = "box") @Ensure("asLong") abstract long longValue();
    @Predicate boolean asLong(long result) { return implies((Object) this instanceof Long, result == longOf(this)); }

    @Pure @Return(when = "box") @Modifies(value = {}, when = "box") @Ensure("asFloat") abstract float floatValue();
    @Predicate boolean asFloat(float result) {
        return implies((Object) this instanceof Float, identical(result, floatOf(this)));
    }

    @Pure @Return(when = "box") @Modifies(value = {}, when = "box") @Ensure("asDouble") abstract double doubleValue();
    @Predicate boolean asDouble(double result) {
        return implies((Object) this instanceof Double, identical(result, doubleOf(this)));
    }
}
