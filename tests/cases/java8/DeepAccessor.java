// expect: rejected
package java8;

import static byteback.annotations.Contract.*;

import java.util.*;

/** Past the limit on inlining, a compiler's accessor writes a field and nothing opens the instance. */
public class DeepAccessor {
    @Invariant("isNatural")
    static class Base {
        private int x;

        @Predicate boolean natural(int result) { return result >= 0; }
        @Return @Ensure("natural") int get() { return x; }
        @Predicate boolean isNatural() { return x >= 0; }
    }

    static class Sub extends Base {
        // With `--release 8`, the write goes through `access$002`. Breaks `get`, which gives -1 afterwards.
        void bad() { h1(); }

        private void h1() { h2(); }
        private void h2() { h3(); }
        private void h3() { h4(); }
        private void h4() { h5(); }
        private void h5() { h6(); }
        private void h6() { h7(); }
        private void h7() { h8(); }
        private void h8() { ((Base) this).x = -1; }
    }

    public static void main(String[] args) { Sub sub = new Sub(); sub.bad(); System.out.println(sub.get()); }
}
