package inplace;

import static byteback.Spec.*;

import byteback.annotations.Contract.Invariant;
import byteback.annotations.Contract.Predicate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Quantifiers over the elements of a collection. */
public class Elements {

    static int okGet(List<Integer> list, int i) {
        requires(list != null && 0 <= i && i < list.size() && forall(list, x -> x != null && x > 0));
        ensures((int r) -> r > 0);
        return list.get(i);
    }

    static int badGet(List<Integer> list, int i) {
        requires(list != null && 0 <= i && i < list.size() && exists(list, x -> x != null && x > 0));
        return list.get(i);
    }

    static void okNotEmpty(Collection<String> names) {
        requires(names != null && exists(names, name -> name != null));
        assertion(!names.isEmpty());
    }

    static void badNotEmpty(Collection<String> names) {
        requires(names != null && forall(names, name -> name != null));
        assertion(!names.isEmpty());
    }

    static int okWalkSet(Set<Integer> numbers) {
        requires(numbers != null && forall(numbers, x -> x != null && x > 0));
        int last = 1;
        for (int each : numbers) last = 100 / each;
        return last;
    }

    static void okListContains(ArrayList<Integer> numbers, int x) {
        requires(numbers != null && forall(numbers, n -> n != null && n > 0));
        if (numbers.contains(x)) assertion(x > 0);
    }

    static void okSetContains(HashSet<Integer> numbers, int x) {
        requires(numbers != null && forall(numbers, n -> n != null && n > 0));
        if (numbers.contains(x)) assertion(x > 0);
    }

    static void badSetContains(HashSet<Integer> numbers, int x) {
        requires(numbers != null && forall(numbers, n -> n != null && n > 0));
        if (!numbers.contains(x)) assertion(x <= 0);
    }

    static void okNoNull(Set<String> names) {
        requires(names != null && !names.contains(null));
        assertion(forall(names, name -> name != null));
    }

    static void okListAdd(ArrayList<String> names, String name) {
        requires(names != null && forall(names, n -> n != null && !n.isEmpty()) && name != null && !name.isEmpty());
        ensures(() -> forall(names, n -> n != null && !n.isEmpty()) && exists(names, n -> n == name));
        names.add(name);
    }

    static void okSetAdd(HashSet<String> names, String name) {
        requires(names != null && forall(names, n -> n != null && !n.isEmpty()) && name != null && !name.isEmpty());
        ensures(() -> forall(names, n -> n != null && !n.isEmpty()));
        names.add(name);
    }

    static void okSetRemove(HashSet<Integer> numbers, int x) {
        requires(numbers != null && forall(numbers, n -> n != null && n > 0));
        ensures(() -> forall(numbers, n -> n != null && n > 0));
        numbers.remove(x);
    }

    static void badSetAdd(HashSet<Integer> numbers, int x) {
        requires(numbers != null && forall(numbers, n -> n != null && n > 0) && x >= 0);
        ensures(() -> forall(numbers, n -> n != null && n > 0));
        numbers.add(x);
    }

    // The set may keep an equal string that it had.
    static void badSetAddItself(HashSet<String> names, String name) {
        requires(names != null);
        ensures(() -> exists(names, n -> n == name));
        names.add(name);
    }

    static List<Integer> okFilter(int[] a) {
        requires(a != null);
        ensures((List<Integer> r) -> forall(r, x -> x != null && x > 0));
        List<Integer> kept = new ArrayList<>();
        for (int each : a) {
            invariant(forall(kept, x -> x != null && x > 0));
            if (each > 0) kept.add(each);
        }
        return kept;
    }

    static List<Integer> okFilterGuessed(int[] a) {
        requires(a != null);
        ensures((List<Integer> r) -> forall(r, x -> x != null && x > 0));
        List<Integer> kept = new ArrayList<>();
        for (int each : a) {
            if (each > 0) kept.add(each);
        }
        return kept;
    }

    static int okStream(Set<String> names) {
        requires(names != null && forall(names, name -> name != null));
        return names.stream().mapToInt(String::length).sum();
    }

    @Invariant("positive")
    static final class Prices {
        private final List<Integer> prices = new ArrayList<>();

        @Predicate boolean positive() { return prices instanceof ArrayList && forall(prices, p -> p != null && p > 0); }

        void okAdd(int price) {
            requires(price > 0);
            prices.add(price);
        }

        void badAdd(int price) {
            requires(price >= 0);
            prices.add(price);
        }
    }
}
