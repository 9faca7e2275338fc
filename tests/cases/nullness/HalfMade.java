// flags: --nullness
// needs: org.jspecify:jspecify:1.0.0
package nullness;

import static byteback.annotations.Contract.*;

import java.util.function.Supplier;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** A non-null field holds null until a constructor or an initialiser has set it. */
@NullMarked
public class HalfMade {
    static @Nullable Object last;

    // verdict: ReadsEarly.<init> failed
    static final class ReadsEarly {
        private final int width;
        private final String name;

        ReadsEarly() {
            width = okWidth(); // finding: nullness
            name = "x";
        }

        @Return
        int okWidth() { return name.length(); }
    }

    // verdict: ReadsLate.<init> verified
    static final class ReadsLate {
        private final String name;
        private final String title;

        ReadsLate() {
            name = "x";
            title = upper();
        }

        private String upper() { return name.toUpperCase(); }
    }

    // verdict: ReadsOwn.<init> failed
    static final class ReadsOwn {
        private String name;

        ReadsOwn() { name = this.name.trim(); } // finding: nullness
    }

    // verdict: SetsInHelper.<init> verified
    static final class SetsInHelper {
        private String name;

        SetsInHelper() { this("x"); }

        SetsInHelper(String name) { rename(name); }

        private void rename(String other) { name = other; }
    }

    // verdict: Correlated.<init> verified
    static final class Correlated {
        private String name;

        Correlated(int kind) {
            if (kind > 0) name = "positive";
            if (kind <= 0) name = "other";
        }
    }

    // verdict: Catches.<init> failed
    static final class Catches {
        private String name;

        Catches(Supplier<String> source) {
            try {
                name = source.get();
            } catch (RuntimeException ignored) {
                last = ignored;
            }
        }
    }

    // verdict: LeaksEarly.<init> failed
    static final class LeaksEarly {
        private final String name;

        LeaksEarly() {
            last = this; // finding: nullness
            name = "x";
        }
    }

    // verdict: LeaksLate.<init> verified
    static final class LeaksLate {
        private final String name;

        LeaksLate() {
            name = "x";
            last = this;
        }
    }

    abstract static class Base {
        Base() { describe(); }

        abstract int describe();
    }

    // verdict: Overrides.<init> failed
    static final class Overrides extends Base {
        private final String name;

        Overrides(String name) { this.name = name; }

        @Override
        int describe() { return name.length(); }
    }

    // verdict: Harmless.<init> verified
    static final class Harmless extends Base {
        private final String name;

        Harmless(String name) { this.name = name; }

        @Override
        int describe() { return 0; }
    }

    // verdict: Registered.<init> failed
    static class Registered {
        Registered() { last = this; } // finding: nullness
    }

    static final class Member extends Registered {
        private String name = "x";
    }

    // verdict: KeepsLambda.<init> verified
    static final class KeepsLambda {
        private final Supplier<Integer> width = () -> this.name.length();
        private String name = "x";
    }

    // verdict: RunsLambda.<init> failed
    static final class RunsLambda {
        private final Supplier<Integer> width = () -> this.name.length();
        private final int first = width.get(); // finding: nullness
        private String name = "x";
    }

    // verdict: UnsetStatic.<clinit> failed
    static final class UnsetStatic {
        static String name;
        static String title = "x";
    }

    static final class NoInitialiser {
        static String name;

        static int badRead() { return name.length(); } // finding: nullness
    }

    static final class EarlyStatic {
        static final int WIDTH = badWidth();
        static final String NAME = "x".trim();

        static int badWidth() { return NAME.length(); } // finding: nullness

        static int okWidth() { return NAME.length(); }
    }
}
