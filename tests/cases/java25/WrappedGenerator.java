// flags: --include java25.WrappedGenerator*
package java25;

import static byteback.annotations.Contract.*;

import java.util.Random;

/** What {@code Random.from} gives passes its calls on. */
public class WrappedGenerator {
    static int draws;

    static void badWrapped() {
        Random random = Random.from(() -> draws++);
        draws = 0;
        random.nextInt();
        assertion(draws == 0); // finding: assertion
    }

    static void okPlain() {
        Random random = new Random(1);
        draws = 0;
        random.nextInt();
        assertion(draws == 0);
    }
}
