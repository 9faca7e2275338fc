// flags: --java-asserts --implicit none
package inference;

import static byteback.annotations.Contract.*;

import byteback.annotations.Check;

/** A method asks for a check that the run leaves out, and is then run without it. */
public class ImplicitInCaller {
    // length(null).
    private static void badAfterImplicit(int n) { assert n > 0; }

    @Implicit({Check.NULL})
    static int length(int[] a) {
        try { return a.length; } catch (NullPointerException e) { badAfterImplicit(0); return 0; }
    }

    // at(1).
    private static void badAfterModel(int n) { assert n > 0; }

    @ModelIOBE
    static int at(int i) {
        int[] a = new int[1];
        try { return a[i]; } catch (IndexOutOfBoundsException e) { badAfterModel(0); return 0; }
    }

    @Implicit({Check.NULL})
    static int lengthOrNone(int[] a) {
        try { return a.length; } catch (NullPointerException e) { return -1; }
    }

    // a = null.
    static void badInlined(int[] a) { assert lengthOrNone(a) >= 0; }
}
