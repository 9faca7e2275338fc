package acme;

import static byteback.annotations.Contract.*;
import static byteback.annotations.Operator.*;
import static byteback.annotations.Special.old;

import byteback.annotations.Check;

/**
 * A library with each kind of contract. {@code vault-0.1.0.jar} is this file, compiled by {@code javac -g} and erased
 * by ByteBack 0.1.0, which kept contracts as annotations. That jar must never be made again.
 */
@Invariant("isSolvent")
public final class Vault {
    public int coins;

    @Predicate public boolean isSolvent() { return coins >= 0; }
    @Predicate boolean negative(int n) { return n < 0; }
    @Predicate boolean natural(int n) { return n >= 0; }
    @Predicate boolean covered(int n) { return n <= coins; }
    @Predicate boolean fewer(int n) { return implies(n >= 0, eq(coins, old(coins) - n)); }

    @Deprecated
    @Require("covered")
    @Return(when = "natural")
    @Raise(exception = IllegalArgumentException.class, when = "negative")
    @Ensure("fewer")
    @Ensure("stillSolvent")
    @Modifies({"coins"})
    @Implicit({Check.NULL})
    public void take(int n) {
        if (n < 0) throw new IllegalArgumentException();
        assertion(coins - n >= 0);
        coins -= n;
    }

    @Predicate boolean stillSolvent(int n) { return isSolvent(); }

    @Attach(java.time.Year.class)
    static final class YearSpec {
        @Predicate static boolean onlyEven(long year, boolean result) { return !result || year % 2 == 0; }
        @Return @Ensure("onlyEven") static native boolean isLeap(long year);
    }
}
