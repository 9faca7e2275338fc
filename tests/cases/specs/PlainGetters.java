package specs;

import static byteback.annotations.Contract.*;

/** A specification may call a method that only returns a field, if no override does more. */
public class PlainGetters {
    static class Account {
        private static int opened;
        private int balance;

        int getBalance() { return balance; }

        static int getOpened() { return opened; }

        @Predicate boolean isEmpty() { return getBalance() == 0; }

        @Return @Ensure("isEmpty") void okClear() { balance = 0; }

        // Breaks for any account.
        @Return @Ensure("isEmpty") void badClear() { balance = 1; }
    }

    @Predicate static boolean funded(Account account) { return account != null && account.getBalance() > 0; }

    @Require("funded") @Return static int okShare(Account account) { return 100 / account.getBalance(); }

    // Breaks for a balance of 1.
    @Require("funded") @Return static int badShare(Account account) { return 100 / (account.getBalance() - 1); }

    static void okStatic() {
        Account.opened = 2;
        assertion(Account.getOpened() == 2);
    }

    static class Shape {
        int sides;

        int getSides() { return sides; }
    }

    static final class Star extends Shape {
        int points;

        @Override int getSides() { return points; }
    }

    static void okOverridden(Shape shape) {
        if (shape != null && !(shape instanceof Star)) assertion(shape.getSides() == shape.sides);
    }

    // Breaks for a star with other points than sides.
    static void badOverridden(Shape shape) {
        if (shape != null) assertion(shape.getSides() == shape.sides);
    }

    static class Meter {
        int level;

        int getLevel() { return level; }

        int getDouble() { return 2 * level; }
    }

    static final class Counting extends Meter {
        @Override int getLevel() { return level++; }
    }

    static final class Plain extends Meter {}

    static void illOverriddenWithMore(Meter meter) { assertion(meter == null || meter.getLevel() == meter.getLevel()); }

    static void okBesideTheOverride(Plain meter) { assertion(meter == null || meter.getLevel() == meter.level); }

    static void illMoreThanAGetter(Plain meter) { assertion(meter == null || meter.getDouble() % 2 == 0); }

    // It is still code with a contract of its own, which breaks for a negative level.
    static final class Gauge {
        int level;

        @Predicate boolean natural(int result) { return result >= 0; }

        @Ensure("natural") int badLevel() { return level; }
    }

    // Breaks for a negative level: the contract of a method that is not pure is no axiom.
    static void badByContract(Gauge gauge) { assertion(gauge == null || gauge.badLevel() >= 0); }
}
