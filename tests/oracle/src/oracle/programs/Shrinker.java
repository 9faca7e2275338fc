package oracle.programs;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Simplifies a failing program for as long as it keeps failing. */
public final class Shrinker {
    private static final int BATCH = 12;
    private static final int MOST_BATCHES = 60;

    private Shrinker() {}

    /** {@code firstFailure} tries a batch of programs, and gives the first that fails in the same way. */
    public static <F> F shrink(
            F failure, Function<F, Program> program, Function<List<Program>, Optional<F>> firstFailure) {
        F smallest = failure;
        List<Program> untried = program.apply(smallest).simplifications();
        for (int round = 0; round < MOST_BATCHES && !untried.isEmpty(); round++) {
            List<Program> batch = untried.subList(0, Math.min(BATCH, untried.size()));
            Optional<F> smaller = firstFailure.apply(batch);
            smallest = smaller.orElse(smallest);
            untried = smaller.isPresent() ? program.apply(smallest).simplifications()
                    : untried.subList(batch.size(), untried.size());
        }
        return smallest;
    }
}
