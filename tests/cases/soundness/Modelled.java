package soundness;

import static byteback.annotations.Contract.*;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the library does, and a plain loop would not. */
public class Modelled {
    static int last;

    /** Breaks for a map that `merge` has filled past its threshold, whose table is then enlarged. */
    static void badRehashed(HashMap<Integer, Integer> map) {
        if (map == null || map.get(0) == null) return;
        Object first = map.keySet().iterator().next();
        map.computeIfAbsent(0, key -> 1);
        Object again = map.keySet().iterator().next();
        assertion(first == again);
    }

    static void okRehashed() {
        HashMap<Integer, Integer> map = new HashMap<>();
        map.put(0, 7);
        map.computeIfAbsent(0, key -> 1);
        assertion(map.size() == 1 && map.get(0) == 7);
    }

    static void badSuppliedFirst() {
        Stream.of("a").peek(text -> last = 1).sorted().collect(Collectors.toCollection(() -> {
            last = 2;
            return new ArrayList<>();
        }));
        assertion(last == 1);
    }

    static void okConstructed() {
        Stream.of("a").peek(text -> last = 1).sorted().collect(Collectors.toCollection(ArrayList::new));
        assertion(last == 1);
    }

    static void badSuppliedForEach() {
        IntStream.range(0, 2).boxed().collect(Collectors.groupingBy(number -> last = 0, Collectors.mapping(number -> {
            assertion(last == 1);
            return number;
        }, Collectors.toCollection(() -> {
            last = 1;
            return new ArrayList<>();
        }))));
    }

    static void badInTurn() {
        Stream.of("a").flatMap(text -> Stream.of("b", "c").sorted().peek(inner -> last = 1)).anyMatch(text -> {
            assertion(last == 1);
            last = 2;
            return false;
        });
    }

    @Return static void badSkippedNothing() {
        IntStream all = IntStream.range(0, 1);
        IntStream rest = all.skip(0);
        try {
            all.count();
        } catch (Throwable used) {
            // Either outcome will do.
        }
        rest.count();
    }

    static void badTwoEmptyLists() {
        Object first = Stream.empty().toList();
        Object second = Stream.empty().toList();
        assertion(first != second);
    }
}

/** A loop's frame may not count on a conditional frame that a callee's callee states. */
class Modelled_Initialiser {
    static int level;

    static final class Late {
        static { level = 5; }

        static void touch() {}
    }

    @Predicate static boolean calm(boolean starts) { return !starts; }

    @Return @Modifies(value = {}, when = "calm") static void okInner(boolean starts) { if (starts) Late.touch(); }

    @Return static void okOuter(boolean starts) { okInner(starts); }

    static void badKept(int rounds) {
        level = 0;
        for (int round = 0; round < rounds; round++) okOuter(true);
        assertion(level == 0);
    }
}
