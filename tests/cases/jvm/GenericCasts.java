// flags: --strict --implicit cast
package jvm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The casts that a compiler adds for generic types. The twins that pollute are in `soundness/Polluters`. */
public class GenericCasts {
    record User(String name, int age, List<String> tags) {}

    static String okElement(List<String> names) { return names.get(0); }

    static int okLoop(Collection<User> users) {
        int sum = 0;
        for (User user : users) sum += user.age();
        return sum;
    }

    static int okEntries(Map<String, List<Integer>> scores) {
        int sum = 0;
        for (Map.Entry<String, List<Integer>> entry : scores.entrySet()) {
            sum += entry.getKey().length() + entry.getValue().get(0);
        }
        return sum;
    }

    static String okComponent(Optional<User> user) { return user.get().tags().get(0); }

    static Number okUpperBound(List<? extends Number> numbers) { return numbers.get(0); }

    static String okNestedWildcard(Map<String, ? extends List<? extends User>> teams) {
        return teams.get("a").get(0).name();
    }

    static <T extends Number> int okBound(List<T> numbers) { return numbers.get(0).intValue(); }

    static <T extends Comparable<T>> T okGreatest(List<T> all) {
        T best = all.get(0);
        for (T each : all) if (each.compareTo(best) > 0) best = each;
        return best;
    }

    static String okLocal(String name) {
        List<String> names = new ArrayList<>();
        names.add(name);
        names.addAll(List.of("a", "b"));
        return names.get(0);
    }

    static Number okMixed(boolean whole) {
        List<Number> numbers = new ArrayList<>();
        numbers.add(whole ? (Number) 1 : (Number) 2.0);
        return numbers.get(0);
    }

    static String okGrouped(List<User> users) {
        Map<Integer, List<String>> byAge = new HashMap<>();
        for (User user : users) byAge.computeIfAbsent(user.age(), age -> new ArrayList<>()).add(user.name());
        return byAge.get(3).get(0);
    }

    static String okCollected(List<User> users) {
        return users.stream().filter(user -> user.age() > 1).map(User::name).collect(Collectors.toList()).get(0);
    }

    static User okGroupingBy(List<User> users) {
        return users.stream().collect(Collectors.groupingBy(User::name)).get("a").get(0);
    }

    static long okCounting(List<User> users) {
        return users.stream().collect(Collectors.groupingBy(User::age, Collectors.counting())).get(1);
    }

    static int okToMap(List<User> users) {
        return users.stream().collect(Collectors.toMap(User::name, User::age, Integer::sum)).get("a");
    }

    static String okToCollection(List<User> users) {
        return users.stream().map(User::name).collect(Collectors.toCollection(TreeSet::new)).first();
    }

    static String okJoined(Set<String> names) { return names.stream().sorted().collect(Collectors.joining(", ")); }

    static String okFirst(List<User> users) {
        return users.stream().flatMap(user -> user.tags().stream()).findFirst().orElse("none");
    }

    static User okSorted(List<User> users) {
        List<User> copy = new ArrayList<>(users);
        copy.sort(Comparator.comparing(User::name).thenComparingInt(User::age).reversed());
        return Collections.unmodifiableList(copy).get(0);
    }

    static String okVarargs(String first, String second) { return Arrays.asList(first, second).get(1); }

    static String okFiltered(List<Object> things) {
        List<String> texts = new ArrayList<>();
        for (Object thing : things) if (thing instanceof String text) texts.add(text);
        return texts.get(0);
    }

    static String okTested(Object thing) {
        List<Object> texts = new ArrayList<>();
        if (thing instanceof String) texts.add(thing);
        return (String) texts.get(0);
    }

    static String badTested(Object thing) {
        List<Object> others = new ArrayList<>();
        if (!(thing instanceof String)) others.add(thing);
        return (String) others.get(0);
    }

    static String okDowncast(Collection<String> names) { return names instanceof List<String> list ? list.get(0) : ""; }

    static String okInHandler(List<String> names, Supplier<String> other) {
        try {
            return other.get();
        } catch (IllegalStateException e) {
            return names.get(0);
        }
    }

    static Function<List<String>, Integer> okInLambda(Map<String, Integer> ages) {
        return names -> ages.get(names.get(0)) + 1;
    }

    static String okAnonymous(List<String> names) {
        List<String> seen = new ArrayList<>();
        new Runnable() { @Override public void run() { seen.add(names.get(0)); } }.run();
        return seen.get(0);
    }

    enum Size { SMALL, LARGE }

    static int okMerged(Map<Size, Integer> counts) { return counts.merge(Size.SMALL, 1, Integer::sum); }

    static Size okEnum(String name) { return Enum.valueOf(Size.class, name); }

    static String okNaturalOrder(List<String> names) { return Collections.max(names, Comparator.naturalOrder()); }

    static User okByClass(List<Object> things) {
        return things.stream().filter(User.class::isInstance).map(User.class::cast).findFirst().get();
    }

    static final class Box<T> implements Supplier<T> {
        T held;

        Box(T held) { this.held = held; }

        @Override public T get() { return held; }

        <R> Box<R> okMapped(Function<? super T, ? extends R> how, List<Box<R>> spare) {
            return held == null ? spare.get(0) : new Box<>(how.apply(held));
        }

        final class View {
            T seen() { return held; }
        }
    }

    static int okOwnClass() { return new Box<>("a").okMapped(String::length, List.of()).get(); }

    static String okOwnField(Box<List<String>> box) { return box.held.get(0); }

    static String okInner(Box<String> box) { return box.new View().seen(); }

    static <T> T same(T value) { return value; }

    static int okOwnMethod() { return same("a").length() + same(1); }

    static final class Names implements Iterable<String> {
        private final List<String> names = new ArrayList<>();

        @Override public Iterator<String> iterator() { return names.iterator(); }

        String okField() { return names.get(0); }
    }

    static String okOwnIterable(Names names) { return names.iterator().next(); }

    // Each of these breaks for some argument that has its declared type.
    static String badObject(List<Object> things) { return (String) things.get(0); }

    static String badWildcard(List<?> things) { return (String) things.get(0); }

    static String badLowerBound(List<? super String> things) { return (String) things.get(0); }

    static Integer badNarrower(List<Number> numbers) { return (Integer) numbers.get(0); }

    static <T> String badVariable(List<T> things) { return (String) things.get(0); }

    static String badValue(Map<String, Object> things) { return (String) things.get("a"); }

    static Integer badMixed(boolean whole) {
        List<Number> numbers = new ArrayList<>();
        numbers.add(whole ? (Number) 1 : (Number) 2.0);
        return (Integer) numbers.get(0);
    }

    static String badFilled(java.util.function.Consumer<List<? super Integer>> filler) {
        List<Object> things = new ArrayList<>(List.of("a"));
        filler.accept(things);
        return (String) things.get(0);
    }
}
