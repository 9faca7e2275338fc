package java25;

import static byteback.annotations.Contract.*;

/** Record patterns, nested ones, and switches that are exhaustive because a type is sealed. */
public class RecordPatterns {
    sealed interface Figure permits Circle, Box {}

    record Circle(int radius) implements Figure {}

    record Box(int width, int height) implements Figure {}

    record Framed(Figure figure, int margin) {}

    @Predicate static boolean present(Figure figure) { return figure != null; }

    @Predicate
    static boolean isHeight(Figure figure, int result) {
        return result == (figure instanceof Box ? ((Box) figure).height : 2 * ((Circle) figure).radius);
    }

    @Require("present") @Return @Ensure("isHeight")
    static int okComponents(Figure figure) {
        return switch (figure) {
            case Circle(int radius) -> 2 * radius;
            case Box(_, int height) -> height;
        };
    }

    // Breaks for Box(1, 2).
    @Require("present") @Return @Ensure("isHeight")
    static int badComponents(Figure figure) {
        return switch (figure) {
            case Circle(int radius) -> 2 * radius;
            case Box(int height, _) -> height;
        };
    }

    @Return
    static void okInstanceof(int width, int height) {
        Object box = new Box(width, height);
        int read = box instanceof Box(int first, _) ? first : height;
        assertion(read == width);
    }

    // Breaks for width = 0, height = 1.
    @Return
    static void badInstanceof(int width, int height) {
        Object box = new Box(width, height);
        int read = box instanceof Circle(int first) ? first : height;
        assertion(read == width); // finding: assertion
    }

    @Predicate static boolean present(Framed framed) { return framed != null; }
    @Predicate static boolean filled(Framed framed) { return framed != null && framed.figure != null; }
    @Predicate static boolean empty(Framed framed) { return framed != null && framed.figure == null; }

    @Return(when = "filled") @Raise(exception = MatchException.class, when = "empty")
    static int okNested(Framed framed) {
        return switch (framed) {
            case Framed(Circle(int radius), int margin) -> radius + margin;
            case Framed(Box(int width, _), int margin) -> width + margin;
        };
    }

    // Breaks for Framed(null, 0), which matches neither pattern.
    @Return(when = "present")
    static int badNested(Framed framed) {
        return switch (framed) {
            case Framed(Circle(int radius), int margin) -> radius + margin;
            case Framed(Box(int width, _), int margin) -> width + margin;
        };
    }

    @Predicate static boolean natural(Framed framed, int result) { return result >= 0; }

    @Require("present") @Return @Ensure("natural")
    static int okNestedGuard(Framed framed) {
        return switch (framed) {
            case Framed(Circle(int radius), _) when radius > 0 -> radius;
            case Framed(_, int margin) when margin > 0 -> margin;
            default -> 0;
        };
    }

    // Breaks for Framed(Circle(-1), 1).
    @Require("present") @Return @Ensure("natural")
    static int badNestedGuard(Framed framed) {
        return switch (framed) {
            case Framed(Circle(int radius), int margin) when margin > 0 -> radius;
            default -> 0;
        };
    }

    record Share(int parts) {
        @Override
        public int parts() {
            return 100 / parts;
        }
    }

    @Raise(exception = Throwable.class)
    static int okThrowingAccessor() {
        Object share = new Share(0);
        return share instanceof Share(int parts) ? parts : 0;
    }

    // Always breaks: the accessor's exception is wrapped.
    @Raise(exception = ArithmeticException.class)
    static int badThrowingAccessor() {
        Object share = new Share(0);
        return share instanceof Share(int parts) ? parts : 0;
    }
}
