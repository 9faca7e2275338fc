// flags: --java-asserts
package inference;

/** A recursion's general run gets an object that an outer level is still making. */
public class HalfMadeInDescent {
    static final class Box {
        final int[] data;
        int seen;

        Box() { seen = probe(this, 0); data = new int[4]; }
    }

    static int probe(Box box, int n) {
        if (n <= 0) return box != null && box.data == null ? -1 : 0;
        if (n > 1) return probe(box, n - 1);
        return new Box().seen;
    }

    // n = 11.
    static void badHalfMade(int n) { if (n > 10) assert probe(null, n) >= 0; }
}
