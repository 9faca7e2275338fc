package byteback.specs.lang;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Reads;
import byteback.annotations.Contract.Return;

/** The verifier itself knows {@code arraycopy}. */
@Attach(System.class)
abstract class SystemSpec {
    @Return @Modifies({}) static native long currentTimeMillis();
    @Return @Modifies({}) static native long nanoTime();
    @Pure @Reads({}) @Return static native int identityHashCode(Object object);

    @Return @Modifies({}) @Ensure("present") static native String lineSeparator();
    @Predicate static boolean present(String result) { return result != null; }
}
