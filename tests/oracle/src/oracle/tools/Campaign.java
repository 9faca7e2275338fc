package oracle.tools;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/**
 * Which generated programs to try. Each batch takes one run of the compiler and one of the verifier.
 *
 * @param toShrink how many of the failing programs are shrunk
 * @param mostFailures no batch is started after this many failures
 */
public record Campaign(long firstSeed, int programs, int batch, int toShrink, int mostFailures) {
    public void forEachBatch(Tally tally, Consumer<List<Long>> action) {
        long end = firstSeed + programs;
        for (long start = firstSeed; start < end && tally.failed() < mostFailures; start += Math.max(batch, 1)) {
            action.accept(LongStream.range(start, Math.min(start + batch, end)).boxed().toList());
            if (start + batch < end) {
                System.err.println((start + batch - firstSeed) + " of " + programs + " programs done");
            }
        }
    }
}
