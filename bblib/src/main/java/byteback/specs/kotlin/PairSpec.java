package byteback.specs.kotlin;

import static byteback.annotations.Special.isFresh;

import byteback.annotations.Contract.AttachLabel;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;

@AttachLabel("kotlin.Pair")
abstract class PairSpec {
    @Pure @Reads({}) static native Object firstIn(Object pair);
    @Pure @Reads({}) static native Object secondIn(Object pair);

    @Return @Modifies({}) @Ensure("made") PairSpec(Object first, Object second) {}
    @Predicate boolean made(Object first, Object second) { return firstIn(this) == first & secondIn(this) == second; }

    @Pure @Reads({}) @Return @Ensure("left") abstract Object getFirst();
    @Pure @Reads({}) @Return @Ensure("left") abstract Object component1();
    @Predicate boolean left(Object result) { return result == firstIn(this); }

    @Pure @Reads({}) @Return @Ensure("right") abstract Object getSecond();
    @Pure @Reads({}) @Return @Ensure("right") abstract Object component2();
    @Predicate boolean right(Object result) { return result == secondIn(this); }

    @AttachLabel("kotlin.TuplesKt")
    abstract static class TuplesSpec {
        @Return @Modifies({}) @Ensure("paired") static native Object to(Object first, Object second);
        @Predicate static boolean paired(Object first, Object second, Object result) {
            return isFresh(result) & firstIn(result) == first & secondIn(result) == second;
        }
    }
}
