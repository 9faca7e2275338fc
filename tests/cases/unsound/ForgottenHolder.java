// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

import java.util.Objects;

/** A new array holds an owned one, and is no longer followed once a call that keeps to its frame has seen it. */
@Invariant("isNatural")
public final class ForgottenHolder {
    private int[] items = new int[1];

    @Predicate boolean isNatural() { return items != null && items.length == 1 && items[0] >= 0; }
    @Predicate boolean natural(int result) { return result >= 0; }

    // Breaks after bad, where it returns -1.
    @Return @Ensure("natural")
    int first() { return items[0]; }

    void bad() {
        int[][] holder = {items};
        Objects.equals(null, holder);
        holder[0][0] = -1;
    }

    public static void main(String[] args) {
        ForgottenHolder box = new ForgottenHolder();
        box.bad();
        System.out.println(box.first());
    }
}
