package java25;

import static byteback.annotations.Contract.*;

/** Pattern switches whose labels are enum constants, strings and boxed numbers. */
public class ConstantLabels {
    sealed interface Signal permits Light, Horn {}

    enum Light implements Signal { RED, AMBER, GREEN }

    record Horn() implements Signal {}

    @Predicate
    static boolean goes(Light light, boolean hurried, boolean result) {
        return result == (light == Light.GREEN || light == Light.AMBER && hurried);
    }

    @Return @Ensure("goes")
    static boolean okEnum(Light light, boolean hurried) {
        return switch (light) {
            case null -> false;
            case RED -> false;
            case GREEN -> true;
            case Light _ when hurried -> true;
            case Light _ -> false;
        };
    }

    // Breaks for RED in a hurry.
    @Return @Ensure("goes")
    static boolean badEnum(Light light, boolean hurried) {
        return switch (light) {
            case null -> false;
            case GREEN -> true;
            case Light _ when hurried -> true;
            case Light _ -> false;
        };
    }

    @Predicate static boolean present(Signal signal) { return signal != null; }
    @Predicate static boolean onlyGreen(Signal signal, boolean result) { return result == (signal == Light.GREEN); }

    @Require("present") @Return @Ensure("onlyGreen")
    static boolean okQualifiedEnum(Signal signal) {
        return switch (signal) {
            case Light.GREEN -> true;
            case Light.RED, Light.AMBER -> false;
            case Horn _ -> false;
        };
    }

    // Breaks for AMBER.
    @Require("present") @Return @Ensure("onlyGreen")
    static boolean badQualifiedEnum(Signal signal) {
        return switch (signal) {
            case Light.GREEN, Light.AMBER -> true;
            case Light.RED -> false;
            case Horn _ -> false;
        };
    }

    @Predicate static boolean negativeForNull(String word, int result) { return result < 0 == (word == null); }

    @Return @Ensure("negativeForNull")
    static int okString(String word) {
        return switch (word) {
            case null -> -1;
            case "none" -> 0;
            case String other -> other.length();
        };
    }

    // Breaks for "none".
    @Return @Ensure("negativeForNull")
    static int badString(String word) {
        return switch (word) {
            case null -> -1;
            case "none" -> -2;
            case String other -> other.length();
        };
    }

    // Breaks for new String("none"), which matches the label without being the same object.
    static void badStringIdentity(String word) {
        switch (word) {
            case "none" -> assertion(word == "none"); // finding: assertion
            case String _ -> {}
        }
    }

    @Predicate static boolean isSign(int x, int result) { return result == (x == 0 ? 0 : x > 0 ? 1 : -1); }

    @Return @Ensure("isSign")
    static int okBoxed(int x) {
        return switch (Integer.valueOf(x)) {
            case 0 -> 0;
            case Integer boxed when boxed > 0 -> 1;
            case Integer _ -> -1;
        };
    }

    // Breaks for x = 0.
    @Return @Ensure("isSign")
    static int badBoxed(int x) {
        return switch (Integer.valueOf(x)) {
            case 1 -> 1;
            case Integer boxed when boxed > 0 -> 1;
            case Integer _ -> -1;
        };
    }
}
