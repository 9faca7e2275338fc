package inference;

import static byteback.annotations.Contract.*;

import java.util.function.IntConsumer;

/** Two failures that read alike stay two: callers excuse the method's own, and not its lambda's. */
public class FindingsAlike {
    private static IntConsumer badOnOneLine(int n, int[] values) {
        int best = 0;
        for (int i = 0; i < values.length; i++) if (values[i] > values[best]) best = i;
        assertion(n > 0); return m -> assertion(m > 0);
    }

    // The consumer is given 0.
    static IntConsumer make(int[] values) { return badOnOneLine(1, values); }
}
