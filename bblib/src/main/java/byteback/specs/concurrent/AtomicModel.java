package byteback.specs.concurrent;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.specs.Model;
import byteback.specs.lang.Results;

/** The parts of a {@link Model#state}, for the classes of this package. */
abstract class AtomicModel extends Results {
    @Pure static Object stateOf(Object owner) { return ((Model) owner).state; }

    @Pure @Reads({}) static native int intHeldIn(Object state);
    @Pure @Reads({}) static native long longHeldIn(Object state);
    @Pure @Reads({}) static native boolean flagIn(Object state);
    @Pure @Reads({}) static native Object referentIn(Object state);

    /** How often the thread holds a lock. */
    @Pure @Reads({}) @Ensure("counted") static native int holdsIn(Object state);
    @Predicate static boolean counted(Object state, int result) { return result >= 0; }
}
