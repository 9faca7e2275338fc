package acme;

import static byteback.Spec.*;

import byteback.annotations.Contract.Pure;

public class Purse {
    public int coins;

    public Purse(int coins) {
        requires(coins >= 0);
        this.coins = coins;
        ensures(() -> this.coins == coins);
    }

    public void take(int amount) {
        requires(amount <= coins);
        raises(IllegalArgumentException.class, amount < 0);
        modifies(coins);
        ensures(() -> coins == old(coins) - amount);
        if (amount < 0) throw new IllegalArgumentException();
        coins -= amount;
    }

    @Pure
    public static boolean isSorted(int[] a) {
        return forall(0, a.length, i -> forall(i, a.length, j -> a[i] <= a[j]));
    }

    public static int least(int[] a) {
        requires(a != null && a.length > 0 && isSorted(a));
        ensures((int r) -> forall(0, a.length, k -> r <= a[k]));
        return a[0];
    }
}
