// flags: --timeout 40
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
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** A sort calls its comparator on any two elements, and may throw if the answers fit no order. */
class Sorts {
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

    @Predicate static boolean alike(List<User> users, List<User> result) {
        return result.size() == users.size() && noNulls(result);
    }

    @Require("given") @Return @Ensure("alike")
    static List<User> okByAge(List<User> users) {
        List<User> copy = new ArrayList<>(users);
        copy.sort(Comparator.comparingInt(User::age).reversed().thenComparingLong(User::cents));
        return copy;
    }

    @Require("named") @Return
    static void okByName(List<User> users) { Collections.sort(new ArrayList<>(users), Comparator.comparing(User::name)); }

    @Require("given") @Return
    static void badByName(List<User> users) { new ArrayList<>(users).sort(Comparator.comparing(User::name)); }

    @Require("given") @Return
    static void okNullsLast(List<User> users) {
        new ArrayList<>(users).sort(Comparator.comparing(User::name, Comparator.nullsLast(Comparator.naturalOrder())));
    }

    @Require("given") @Return
    static void okCompared(List<User> users) { new ArrayList<>(users).sort((a, b) -> Long.compare(a.cents(), b.cents())); }

    @Require("named") @Return
    static void okComparedTo(List<User> users) { new ArrayList<>(users).sort((a, b) -> a.name().compareTo(b.name())); }

    @Require("given") @Return
    static void badOverflowing(List<User> users) { new ArrayList<>(users).sort((a, b) -> a.age() - b.age()); }

    @Require("given") @Return
    static void badNeverEqual(List<User> users) { new ArrayList<>(users).sort((a, b) -> a.age() < b.age() ? -1 : 1); }

    @Require("given") @Return
    static void badRestless(List<User> users) {
        int[] calls = {0};
        new ArrayList<>(users).sort(Comparator.comparingInt(user -> calls[0]++ % 3));
    }

    @Require("given") @Return
    static void badGrowing(List<User> users) {
        List<User> copy = new ArrayList<>(users);
        copy.sort(Comparator.comparingInt(user -> copy.add(user) ? 0 : 1));
    }

    @Require("given")
    static void badInPlace(List<User> users) {
        List<User> copy = new ArrayList<>(users);
        copy.sort(Comparator.comparingInt(User::age));
        assertion(users.isEmpty() || copy.get(0) == users.get(0));
    }

    @Return
    static void badIterated() {
        List<String> none = new ArrayList<>();
        none.add("a");
        Iterator<String> each = none.iterator();
        none.sort(Comparator.naturalOrder());
        each.next();
    }

    @Require("given") @Return
    static int okOldest(List<User> users) {
        return users.isEmpty() ? 0 : Collections.max(users, Comparator.comparingInt(User::age)).age();
    }

    @Require("given") @Return
    static User badOldest(List<User> users) { return Collections.max(users, Comparator.comparingInt(User::age)); }

    record Version(int number) implements Comparable<Version> {
        @Override public int compareTo(Version other) { return Integer.compare(number, other.number); }
    }

    @Require("given") @Return
    static Optional<Version> okOwnOrder(List<User> users) {
        return users.stream().map(user -> new Version(user.age())).max(Comparator.naturalOrder());
    }

    private static final Comparator<User> BY_AGE = Comparator.comparingInt(User::age);

    @Require("given") @Return
    static void okConstant(List<User> users) { new ArrayList<>(users).sort(BY_AGE); }
}
