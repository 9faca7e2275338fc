// flags: --arithmetic checked
package jvm;

import static byteback.annotations.Contract.Arithmetic.Mode.JVM;
import static byteback.annotations.Contract.assertion;

import byteback.annotations.Contract.Arithmetic;
import java.util.function.IntUnaryOperator;

/** Methods that mean to wrap around, in a run that reports it. */
public class ChosenWrapping {

    @Arithmetic(JVM)
    static int okHash(int seed, int x) {
        int hash = 31 * seed + x;
        assertion(seed != 0 || hash == x);
        return hash;
    }

    // seed = MAX_VALUE wraps around.
    static int badHash(int seed, int x) {
        return 31 * seed + x; // finding: overflow
    }

    @Arithmetic(JVM)
    static IntUnaryOperator mixer() {
        return x -> 31 * x;
    }

    // x = MAX_VALUE wraps around.
    static IntUnaryOperator badMixer() {
        return x -> 33 * x; // finding: overflow
    }
}
