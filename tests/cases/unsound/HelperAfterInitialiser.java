// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

/** A private method takes `this` to be closed after an initialiser, which its caller knows to have run already. */
public class HelperAfterInitialiser {
    static Runnable hook = () -> {};

    static class Plugin {
        static { hook.run(); }

        @Return static void touch() {}
    }

    @Invariant("isNatural")
    static class Account {
        int balance;

        @Predicate boolean isNatural() { return balance >= 0; }
        @Predicate boolean natural(int result) { return result >= 0; }

        // Breaks when dip calls it: it returns -1.
        @Return @Ensure("natural")
        private int badPeek() { Plugin.touch(); return balance; }

        @Return @Ensure("natural")
        int dip() {
            Plugin.touch();
            balance = -1;
            int seen = badPeek();
            balance = 0;
            return seen;
        }
    }

    public static void main(String[] args) { System.out.println(new Account().dip()); }
}
