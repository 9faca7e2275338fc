// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

import java.util.Arrays;
import java.util.List;

/** An inlined callee writes an owned array through a view, outside the library's frame, and nobody opens the owner. */
public class InlinedDisturbance {
    @Invariant("isFull")
    static final class Box {
        private final String[] items = {"a"};

        @Predicate boolean isFull() { return items != null && items.length == 1 && items[0] != null; }
        @Predicate boolean present(String result) { return result != null; }

        // Breaks after badClear, where it returns null.
        @Return @Ensure("present")
        String first() { return items[0]; }

        void badClear() { clear(Arrays.asList(items)); }
    }

    static void clear(List<String> list) { list.set(0, null); }

    public static void main(String[] args) {
        Box box = new Box();
        box.badClear();
        System.out.println(box.first());
    }
}
