package callbacks;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Inlined;
import byteback.annotations.Contract.Return;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** A user's models of library methods. */
class OwnModels {
    @Attach(Arrays.class)
    @Inlined
    static final class Models {
        static void parallelSetAll(int[] array, IntUnaryOperator each) {
            for (int index = 0; index < array.length; index++) {
                array[index] = each.applyAsInt(index);
            }
        }

        static void illMisspelt(int[] array) {}
    }

    @Return
    static void okFilled() { Arrays.parallelSetAll(new int[4], index -> 12 / (index + 1)); }

    @Return
    static void badFilled() { Arrays.parallelSetAll(new int[4], index -> 12 / (index - 3)); }
}
