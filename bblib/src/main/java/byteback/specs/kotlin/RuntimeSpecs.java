package byteback.specs.kotlin;

import byteback.annotations.Contract.AttachLabel;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Return;

/** {@code require}, {@code check} and {@code error} are inlined, and need only the constructors of exceptions. */
final class RuntimeSpecs {
    private RuntimeSpecs() {}

    @AttachLabel("kotlin.NoWhenBranchMatchedException")
    abstract static class NoBranchSpec {
        @Return @Modifies({}) NoBranchSpec() {}
    }

    @AttachLabel("kotlin.KotlinNothingValueException")
    abstract static class NothingSpec {
        @Return @Modifies({}) NothingSpec() {}
    }

    @AttachLabel("kotlin.NotImplementedError")
    abstract static class NotImplementedSpec {
        @Return(when = "present") @Modifies({}) NotImplementedSpec(String message) {}
        @Predicate static boolean present(String message) { return message != null; }
    }
}
