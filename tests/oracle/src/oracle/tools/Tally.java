package oracle.tools;

import java.util.Map;
import java.util.TreeMap;

/** Counts outcomes under headings, and prints failures as they come. */
public final class Tally {
    private final Map<String, Integer> counts = new TreeMap<>();
    private int passed;
    private int failed;

    public void pass(String heading) {
        passed++;
        note(heading);
    }

    public void fail(String heading, String details) {
        failed++;
        note(heading);
        System.out.println("FAILED " + heading + ": " + details);
    }

    /** For what neither passes nor fails. */
    public void note(String heading) {
        counts.merge(heading, 1, Integer::sum);
    }

    /** For what shows a gap in the oracle itself. */
    public void note(String heading, String details) {
        note(heading);
        System.out.println("NOTE " + heading + ": " + details);
    }

    public int passed() {
        return passed;
    }

    public int failed() {
        return failed;
    }

    public void printCounts() {
        counts.forEach((heading, count) -> System.out.printf("%8d  %s%n", count, heading));
        counts.clear();
    }
}
