// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

/** A method reference with an empty frame starts an initialiser that writes. */
public class InitialiserByReference {
    static int level;

    static class Lazy {
        static { level = -1; }

        static void touch() {}
    }

    interface Quiet { @Modifies({}) void run(); }

    static Quiet badQuiet() { return Lazy::touch; }
}
