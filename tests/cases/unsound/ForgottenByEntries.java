// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

import java.util.HashMap;
import java.util.Map;

/** A new map holds an owned array, and is no longer followed once its entries are iterated over. */
@Invariant("isNatural")
public final class ForgottenByEntries {
    private int[] items = new int[1];

    @Predicate boolean isNatural() { return items != null && items.length == 1 && items[0] >= 0; }
    @Predicate boolean natural(int result) { return result >= 0; }

    // Breaks after bad, where it returns -1.
    @Return @Ensure("natural")
    int first() { return items[0]; }

    void bad() {
        Map<String, int[]> map = new HashMap<>();
        map.put("a", items);
        for (Map.Entry<String, int[]> entry : map.entrySet()) entry.getValue()[0] = -1;
    }

    public static void main(String[] args) {
        ForgottenByEntries box = new ForgottenByEntries();
        box.bad();
        System.out.println(box.first());
    }
}
