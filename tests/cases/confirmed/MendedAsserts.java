// flags: --java-asserts
package confirmed;

/** As {@link Mended}, for Java's {@code assert}. */
public class MendedAsserts {
    static int badMagnitude(int n) {
        int magnitude = n < 0 ? -n : n; // mended: -n => -Math.max(n, -Integer.MAX_VALUE)
        assert magnitude >= 0;
        return magnitude;
    }

    static final class Counter {
        private byte count = 126;

        void badStep() {
            count++; // mended: count++ => count = (byte) Math.max(0, Math.min(count + 1, 127))
            assert count >= 0 : "wrapped";
        }
    }
}
