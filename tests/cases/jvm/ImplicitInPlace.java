// flags: --implicit none
package jvm;

import static byteback.annotations.Contract.*;

import byteback.annotations.Check;
import java.util.function.Consumer;

/** A method keeps its own checks where its body is run for the proof of another. */
public class ImplicitInPlace {
    @Implicit({Check.NULL}) static int listed(int[] a) { return a.length; }

    @ModelNPE static int demanded(int[] a) { return a.length; }

    @Return static int okPassesArrays() { return listed(new int[1]) + demanded(new int[1]); }

    // a = null
    @Return static int badCallsListed(int[] a) { return listed(a); }

    // a = null
    @Return static int badCallsDemanded(int[] a) { return demanded(a); }

    private static void okBehindHandlerThatIsNotModelled(int value) { assertion(value > 0); }

    // Each of these breaks for a = null in its caller.
    private static void badBehindDemanded(int value) { assertion(value > 0); }

    private static void badBehindListed(int value) { assertion(value > 0); }

    private static void badBehindLambda(int value) { assertion(value > 0); }

    static void callsWithout(int[] a) {
        try {
            okBehindHandlerThatIsNotModelled(a.length >= 0 ? 1 : 2);
        } catch (NullPointerException e) {
            okBehindHandlerThatIsNotModelled(-1);
        }
    }

    @ModelNPE
    static void callsWithDemanded(int[] a) {
        try {
            badBehindDemanded(a.length >= 0 ? 1 : 2);
        } catch (NullPointerException e) {
            badBehindDemanded(-1);
        }
    }

    @Implicit({Check.NULL})
    static void callsWithListed(int[] a) {
        try {
            badBehindListed(a.length >= 0 ? 1 : 2);
        } catch (NullPointerException e) {
            badBehindListed(-1);
        }
    }

    @ModelNPE
    static Consumer<int[]> callsInLambda() {
        return a -> {
            try {
                badBehindLambda(a.length >= 0 ? 1 : 2);
            } catch (NullPointerException e) {
                badBehindLambda(-1);
            }
        };
    }
}
