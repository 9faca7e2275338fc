package java25;

import static byteback.annotations.Contract.*;

/** Switches over types: the first label that matches wins, and a false guard resumes the search. */
public class TypeSwitches {
    static class Animal {
        int legs;
    }

    static class Dog extends Animal {}

    @Predicate static boolean present(Object value) { return value != null; }

    @Predicate
    static boolean ranked(Object value, int result) {
        return result == (value instanceof Dog ? 1 : value instanceof Animal ? 2 : value instanceof int[] ? 3 : 0);
    }

    @Require("present") @Return @Ensure("ranked")
    static int okFirstMatch(Object value) {
        return switch (value) {
            case Dog _ -> 1;
            case Animal _ -> 2;
            case int[] _ -> 3;
            default -> 0;
        };
    }

    // Breaks for a Dog.
    @Require("present") @Return @Ensure("ranked")
    static int badFirstMatch(Object value) {
        return switch (value) {
            case Animal _ -> 2;
            case int[] _ -> 3;
            default -> 0;
        };
    }

    @Predicate static boolean absent(Object value) { return value == null; }

    @Raise(exception = NullPointerException.class, when = "absent") @Return(when = "present")
    static int okNullThrows(Object value) {
        return switch (value) {
            case Dog _ -> 1;
            default -> 0;
        };
    }

    // Breaks for null, which `default` does not match.
    @Return
    static int badNullThrows(Object value) {
        return switch (value) {
            case Dog _ -> 1;
            default -> 0;
        };
    }

    @Predicate static boolean negativeForNull(Object value, int result) { return result < 0 == (value == null); }

    @Return @Ensure("negativeForNull")
    static int okNullLabel(Object value) {
        return switch (value) {
            case null -> -1;
            case Dog _ -> 1;
            default -> 0;
        };
    }

    // Breaks for a String.
    @Return @Ensure("negativeForNull")
    static int badNullLabel(Object value) {
        return switch (value) {
            case Dog _ -> 1;
            case null, default -> -1;
        };
    }

    @Predicate
    static boolean byLegs(Object value, int result) {
        return result == (!(value instanceof Animal) ? 0 : ((Animal) value).legs > 4 ? 1 : ((Animal) value).legs > 2 ? 2 : 3);
    }

    @Require("present") @Return @Ensure("byLegs")
    static int okGuards(Object value) {
        return switch (value) {
            case Animal animal when animal.legs > 4 -> 1;
            case Animal animal when animal.legs > 2 -> 2;
            case Animal _ -> 3;
            default -> 0;
        };
    }

    // Breaks for five legs.
    @Require("present") @Return @Ensure("byLegs")
    static int badGuards(Object value) {
        return switch (value) {
            case Animal animal when animal.legs > 2 -> 2;
            case Animal animal when animal.legs > 4 -> 1;
            case Animal _ -> 3;
            default -> 0;
        };
    }

    // Breaks for an animal with no legs.
    @Require("present") @Return
    static int badThrowingGuard(Object value) {
        return switch (value) {
            case Animal animal when 8 / animal.legs > 1 -> 1;
            default -> 0;
        };
    }

    @Predicate static boolean natural(Object[] values, int result) { return result >= 0; }
    @Predicate static boolean given(Object[] values) { return values != null; }

    @Require("given") @Return @Ensure("natural")
    static int okGuardInLoop(Object[] values) {
        int most = 0;
        for (Object value : values) {
            invariant(most >= 0);
            most = switch (value) {
                case Animal animal when animal.legs > 0 -> animal.legs;
                case null, default -> most;
            };
        }
        return most;
    }

    // Breaks for an animal with -1 legs.
    @Require("given") @Return @Ensure("natural")
    static int badGuardInLoop(Object[] values) {
        int most = 0;
        for (Object value : values) {
            invariant(most >= 0);
            most = switch (value) {
                case Animal animal when animal.legs != 0 -> animal.legs;
                case null, default -> most;
            };
        }
        return most;
    }
}
