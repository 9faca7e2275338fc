// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

import java.util.*;

/** A constructor lets `this` out through a library method that states what it keeps. */
public class AppendedReceiver {
    static Text last;

    @Invariant("isNatural")
    static class Text implements CharSequence {
        int x;

        @Predicate boolean natural(int result) { return result >= 0; }
        @Return @Ensure("natural") int get() { return x; }
        @Predicate boolean isNatural() { return x >= 0; }

        Text() {
            new StringBuilder().append(this);
            x = -1;
            throw new IllegalStateException();
        }

        public int length() { last = this; return 0; }
        public char charAt(int index) { return 0; }
        public CharSequence subSequence(int from, int to) { return null; }
    }

    // Breaks `Text.get`, which gives -1.
    public static void main(String[] args) {
        try { new Text(); } catch (IllegalStateException e) { System.out.println(last.get()); }
    }
}
