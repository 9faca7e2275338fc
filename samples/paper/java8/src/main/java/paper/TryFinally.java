package paper;

import static byteback.annotations.Special.old;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Return;

/** A {@code finally} block runs on every way out, from the inside outwards. */
public class TryFinally {
    private int depth;
    private int trace;

    @Predicate boolean failing(boolean fails) { return fails; }
    @Predicate boolean succeeding(boolean fails) { return !fails; }
    @Predicate boolean balanced(boolean fails) { return depth == old(depth); }

    @Raise(exception = IllegalStateException.class, when = "failing")
    @Return(when = "succeeding")
    @Ensure("balanced")
    public int guarded(boolean fails) {
        depth++;
        try {
            if (fails) {
                throw new IllegalStateException();
            }
            return depth;
        } finally {
            depth--;
        }
    }

    @Predicate boolean inOrder(boolean fails) { return trace == (fails ? 123 : 13); }

    @Return @Ensure("inOrder")
    public void nested(boolean fails) {
        trace = 0;
        try {
            try {
                if (fails) {
                    throw new IllegalStateException();
                }
            } finally {
                trace = 10 * trace + 1;
            }
        } catch (IllegalStateException e) {
            trace = 10 * trace + 2;
        } finally {
            trace = 10 * trace + 3;
        }
    }
}
