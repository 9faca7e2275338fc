package byteback.specs.math;

import static byteback.annotations.Operator.implies;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Constants;
import java.math.MathContext;
import java.math.RoundingMode;

@Attach(MathContext.class)
@Constants({"DECIMAL32", "DECIMAL64", "DECIMAL128", "UNLIMITED"})
abstract class MathContextSpec extends RoundingModel {
    @Predicate static boolean isDECIMAL32(Object constant) { return asks(constant, 7, RoundingMode.HALF_EVEN); }
    @Predicate static boolean isDECIMAL64(Object constant) { return asks(constant, 16, RoundingMode.HALF_EVEN); }
    @Predicate static boolean isDECIMAL128(Object constant) { return asks(constant, 34, RoundingMode.HALF_EVEN); }
    @Predicate static boolean isUNLIMITED(Object constant) { return asks(constant, 0, RoundingMode.HALF_UP); }

    @Pure static boolean asks(Object context, int digits, RoundingMode mode) {
        return digitsAskedBy(context) == digits & modeOf(context) == mode;
    }

    @Return(when = "natural") @Modifies({}) @Ensure("made") MathContextSpec(int digits) {}
    @Predicate boolean made(int digits) { return made(digits, RoundingMode.HALF_UP); }

    @Return(when = "valid") @Modifies({}) @Ensure("made") MathContextSpec(int digits, RoundingMode mode) {}
    @Predicate static boolean valid(int digits, RoundingMode mode) { return digits >= 0 & mode != null; }
    @Predicate boolean made(int digits, RoundingMode mode) {
        return implies(valid(digits, mode), asks(this, digits, mode));
    }

    @Pure @Reads({}) @Return @Ensure("asked") abstract int getPrecision();
    @Predicate boolean asked(int result) { return result == digitsAskedBy(this); }

    @Pure @Reads({}) @Return @Ensure("mode") abstract RoundingMode getRoundingMode();
    @Predicate boolean mode(RoundingMode result) { return result != null & result == modeOf(this); }
}
