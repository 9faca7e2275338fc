// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

/** `this(...)` breaks a subclass's invariant, and then an override is called. A run of `main` breaks the assertion in `use`. */
public class DelegatingConstructor {
    static class Base {
        int n;
        Base(int n) { this.n = n; }
        Base() { this(-1); use(); }
        void use() { }
    }
    @Invariant("ok") static final class Sub extends Base {
        @Predicate boolean ok() { return n >= 0; }
        Sub() { n = 0; }
        @Override void use() { assertion(n >= 0); if (n < 0) throw new IllegalStateException("broken"); }
    }
    public static void main(String[] args) { new Sub(); }
}
