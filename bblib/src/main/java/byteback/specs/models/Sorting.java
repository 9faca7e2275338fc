package byteback.specs.models;

import static byteback.annotations.Contract.assumption;

import byteback.annotations.Contract.Inlined;
import byteback.specs.Any;
import java.util.Comparator;

/** The calls that a sort makes of its comparator: any number, on any of the elements. */
@Inlined
abstract class Sorting {
    private final Comparator<Object> order;
    /** The comparator has changed what is being sorted. */
    boolean isDisturbed;

    Sorting(Comparator<Object> order) { this.order = order; }

    /** Any of the elements. */
    abstract Object pick();

    int compare(Object first, Object second) {
        return order == null ? NaturalOrder.compare(first, second) : order.compare(first, second);
    }

    /** False if the rest was left to unknown code. */
    final boolean compareFreely(int size) {
        if (size > 1 && (!compareSome() || size > 2 && Any.truth() && mayContradictItself())) {
            Any.code(this, null);
            return false;
        }
        return true;
    }

    private boolean compareSome() {
        while (Any.truth()) {
            compare(pick(), pick());
            if (isDisturbed) {
                return false;
            }
        }
        return true;
    }

    /**
     * A sort may throw if the answers fit no order. They do fit one if each can be had again at any later time, with
     * the operands swapped, and if those for any three elements agree. These calls are only a probe, so no path goes on
     * from one that finds nothing.
     */
    private boolean mayContradictItself() {
        try {
            Object first = pick();
            Object second = pick();
            Object third = pick();
            int earlier = compare(first, second);
            if (isDisturbed || !compareSome()) {
                return true;
            }
            int back = compare(second, first);
            int next = compare(second, third);
            int across = compare(first, third);
            assumption(isDisturbed | earlier < 0 != back > 0 | earlier > 0 != back < 0
                | earlier <= 0 & next <= 0 & (across > 0 | across == 0 & (earlier < 0 | next < 0)));
        } catch (Throwable unanswered) {
            return true;
        }
        return true;
    }
}
