// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

import java.util.Objects;

/** A callee writes what it was lent through a holder that is no longer followed, so its summary has no write. */
@Invariant("isNatural")
public final class ForgottenByCallee {
    private int[] items = new int[1];

    @Predicate boolean isNatural() { return items != null && items.length == 1 && items[0] >= 0; }
    @Predicate boolean natural(int result) { return result >= 0; }

    // Breaks after bad, where it returns -1.
    @Return @Ensure("natural")
    int first() { return items[0]; }

    static void write(int[] lent) {
        int[][] holder = {lent};
        Objects.equals(null, holder);
        holder[0][0] = -1;
    }

    void bad() { write(items); }

    public static void main(String[] args) {
        ForgottenByCallee box = new ForgottenByCallee();
        box.bad();
        System.out.println(box.first());
    }
}
