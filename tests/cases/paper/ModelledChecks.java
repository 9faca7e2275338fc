package paper;

import static byteback.annotations.Contract.*;

import byteback.annotations.Check;

// flags: --implicit none
public class ModelledChecks {
    @Predicate static boolean absent(int[] a) { return a == null; }
    @Predicate static boolean empty(int[] a) { return a != null && a.length == 0; }

    @Return static int okNothingIsModelled(int[] a) { return a[0]; }

    // a = null
    @ModelNPE @Return static int badNull(int[] a) { return a.length; }

    @ModelNPE @Raise(exception = NullPointerException.class, when = "absent") @Return(when = "empty")
    static int okOnlyNull(int[] a) { return a[0]; }

    // a = {}
    @ModelIOBE @Return static int badBounds(int[] a) { return a[0]; }

    @ModelIOBE @Raise(exception = IndexOutOfBoundsException.class, when = "empty")
    static int okBounds(int[] a) { return a[0]; }

    // a = null: the annotation adds to the list.
    @ModelNPE @Implicit({Check.DIVIDE}) @Return static int badBesideAList(int[] a) { return a.length; }

    @ModelNPE static int length(int[] a) { return a.length; }

    // a = null
    @Return static int badCallsASmallMethod(int[] a) { return length(a); }

    @ModelNPE
    static final class Whole {
        // a = null
        @Return static int badInAClass(int[] a) { return a.length; }
    }
}
