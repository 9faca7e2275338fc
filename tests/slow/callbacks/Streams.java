package callbacks;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Contract.assertion;
import static byteback.annotations.Quantifier.forall;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Predicate;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Require;
import byteback.annotations.Contract.Return;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sequential streams: lazy, used once, and with each lambda given what the stages before it let through. */
class Streams {
    record User(String name, int age, long cents, List<String> tags) {}

    @Pure static boolean noNulls(List<?> list) {
        int k = integer();
        return list != null && forall(k, k < 0 || k >= list.size() || list.get(k) != null);
    }

    @Predicate static boolean given(List<User> users) { return noNulls(users); }

    @Predicate static boolean named(List<User> users) {
        int k = integer();
        return noNulls(users) && forall(k, k < 0 || k >= users.size() || users.get(k).name() != null);
    }

    @Predicate static boolean atMostAll(List<User> users, long result) { return 0 <= result && result <= users.size(); }
    @Predicate static boolean all(List<User> users, long result) { return result == users.size(); }
    @Predicate static boolean natural(List<User> users, long result) { return result >= 0; }
    @Predicate static boolean few(List<User> users, List<String> result) { return result.size() <= 3 && noNulls(result); }
    @Predicate static boolean each(List<User> users, List<String> result) { return result.size() == users.size(); }
    @Predicate static boolean adult(List<User> users, User result) { return result == null || result.age() >= 18; }

    @Require("given") @Return @Ensure("atMostAll")
    static long okAdults(List<User> users) { return users.stream().filter(user -> user.age() >= 18).count(); }

    @Require("given") @Ensure("all")
    static long badAdults(List<User> users) { return users.stream().filter(user -> user.age() >= 18).count(); }

    @Require("given") @Return @Ensure("each")
    static List<String> okNames(List<User> users) { return users.stream().map(User::name).toList(); }

    @Require("given") @Ensure("each")
    static List<String> badDistinct(List<User> users) { return users.stream().map(User::name).distinct().toList(); }

    @Require("given") @Return @Ensure("few")
    static List<String> okFew(List<User> users) {
        return users.stream().map(User::name).filter(Objects::nonNull).distinct().sorted().map(String::trim).limit(3)
            .collect(Collectors.toList());
    }

    @Require("given") @Return
    static List<String> badSorted(List<User> users) { return users.stream().map(User::name).sorted().toList(); }

    @Require("named") @Return
    static List<String> okSortedByName(List<User> users) {
        return users.stream().sorted(Comparator.comparing(User::name)).map(user -> user.name().trim()).toList();
    }

    @Require("given") @Return @Ensure("adult")
    static User okFirst(List<User> users) { return users.stream().filter(u -> u.age() >= 18).findFirst().orElse(null); }

    @Require("given") @Return
    static Optional<String> badFirstName(List<User> users) { return users.stream().map(User::name).findFirst(); }

    @Require("named") @Return @Ensure("natural")
    static long okLongest(List<User> users) { return users.stream().mapToInt(u -> u.name().length()).max().orElse(0); }

    @Require("named") @Return @Ensure("natural")
    static long okLetters(List<User> users) { return users.stream().mapToLong(u -> u.name().length()).sum(); }

    @Require("named") @Ensure("natural")
    static long badLetters(List<User> users) { return users.stream().mapToInt(u -> u.name().length()).sum(); }

    @Require("given") @Return
    static int badOldest(List<User> users) { return users.stream().mapToInt(User::age).max().getAsInt(); }

    @Require("named") @Return
    static int okLastByName(List<User> users) {
        return users.isEmpty() ? 0 : users.stream().max(Comparator.comparing(User::name)).get().name().length();
    }

    @Require("given") @Return
    static long okReduced(List<User> users) { return users.stream().map(User::cents).reduce(0L, Long::sum); }

    @Require("given") @Return
    static long okTags(List<User> users) {
        return users.stream().filter(user -> user.tags() != null).flatMap(user -> user.tags().stream()).count();
    }

    @Require("given") @Return
    static long badTags(List<User> users) { return users.stream().flatMap(user -> user.tags().stream()).count(); }

    @Require("given") @Return
    static String okJoined(List<User> users) { return users.stream().map(User::name).collect(Collectors.joining(", ")); }

    @Require("named") @Return
    static Map<String, Long> okGrouped(List<User> users) {
        return users.stream().collect(Collectors.groupingBy(User::name, Collectors.counting()));
    }

    @Require("given") @Return
    static Map<String, List<User>> badGrouped(List<User> users) {
        return users.stream().collect(Collectors.groupingBy(User::name));
    }

    @Require("given") @Return
    static Map<Integer, User> okIndexed(List<User> users) {
        return users.stream().collect(Collectors.toMap(User::age, Function.identity(), (first, second) -> first));
    }

    @Require("given") @Return
    static Map<Integer, User> badIndexed(List<User> users) {
        return users.stream().collect(Collectors.toMap(User::age, Function.identity()));
    }

    @Require("given") @Return
    static Set<Integer> okAges(List<User> users) { return users.stream().map(User::age).collect(Collectors.toSet()); }

    @Return
    static boolean okIndices(int[] values) {
        return values != null && IntStream.range(1, values.length).allMatch(i -> values[i - 1] <= values[i]);
    }

    @Return
    static boolean badIndices(int[] values) {
        return values != null && IntStream.rangeClosed(1, values.length).allMatch(i -> values[i - 1] <= values[i]);
    }

    @Require("given") @Return
    static void okLazy(List<User> users) { users.stream().map(user -> user.name().trim()); }

    /** A stream that knows its size does not run its stages to count. */
    static void badCounted() {
        int[] calls = {0};
        Stream.of("a").peek(each -> calls[0] = 1).count();
        assertion(calls[0] == 1);
    }

    @Require("given") @Return
    static long badTwice(List<User> users) {
        Stream<User> all = users.stream();
        return all.count() + all.count();
    }

    static void badChangedMeanwhile() {
        List<String> names = new ArrayList<>();
        Stream<String> all = names.stream();
        names.add("late");
        long count = all.count();
        assertion(count == 0);
    }

    @Return
    static void badToListIsReadOnly() { Stream.of("a").toList().add("b"); }

    @Require("given") @Return
    static long badParallel(List<User> users) { return users.stream().parallel().count(); }

    @Require("given") @Return
    static long badLimit(List<User> users) { return users.stream().limit(users.size() - 1).count(); }
}
