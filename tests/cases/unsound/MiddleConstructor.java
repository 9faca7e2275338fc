// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

/** `super()` breaks a subclass's invariant, and the constructor in between calls an override. A run of `main` breaks the assertion in `use`. */
public class MiddleConstructor {
    static class Top {
        int n;
        Top() { n = -1; }
        void use() { }
    }
    static class Middle extends Top { Middle() { use(); } }
    @Invariant("ok") static final class Bottom extends Middle {
        @Predicate boolean ok() { return n >= 0; }
        Bottom() { n = 0; }
        @Override void use() { assertion(n >= 0); if (n < 0) throw new IllegalStateException("broken"); }
    }
    public static void main(String[] args) { new Bottom(); }
}
