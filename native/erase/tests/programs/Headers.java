import static byteback.Spec.*;

import byteback.annotations.Contract.Pure;
import java.util.List;
import java.util.function.IntPredicate;

public class Headers {
    interface Sized {
        default int size() {
            ensures((int r) -> r >= 0);
            return 3;
        }
    }

    static final class Counter implements Sized {
        private final int limit;
        private int count = 1;

        Counter(int limit) {
            requires(limit > 0);
            this.limit = limit;
            ensures(() -> this.limit == limit);
        }

        boolean step() {
            modifies(count);
            ensures((boolean r) -> implies(r, count == old(count) + 1));
            return count < limit && ++count > 0;
        }
    }

    @Pure
    static boolean isSorted(int[] a) {
        return a.length < 2 || forall(1, a.length, k -> old(a[k - 1]) <= a[k]);
    }

    static void isNatural(int n) {
        System.out.println("a lemma has run");
    }

    static long total(int[] a, List<String> names) {
        requires(forall(0, a.length, i -> exists(i, a.length, j -> a[j] > 0)) && forall(names, name -> name != null));
        raises(IllegalStateException.class, a.length > 5 ? true : a[99] == 0);
        mayRaise(ArithmeticException.class);
        ensures((long r) -> r == sum(0, a.length, k -> a[k]));
        IntPredicate isKept = k -> a[k] > 0;
        long total = 0;
        for (int i = 0; i < a.length; i++) {
            invariant(forall(0, i, k -> a[k] > 0));
            decreases(a.length - i, 0L);
            lemma(() -> isNatural(a.length));
            if (isKept.test(i)) total += a[i];
        }
        return total;
    }

    public static void main(String[] args) {
        Counter counter = new Counter(2);
        System.out.println(counter.step() + " " + counter.step() + " " + counter.size());
        System.out.println(total(new int[] {1, -2, 3}, null) + " " + isSorted(new int[] {2, 1}));
        System.out.println(Headers.class.getDeclaredMethods().length > Headers.class.getDeclaredClasses().length);
    }
}
