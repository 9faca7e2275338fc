package oracle.measures;

import java.util.List;

/**
 * Loops, recursions and lemmas with alternatives, of which some are slips.
 *
 * <p>{@code [x # y]} is one of its alternatives, drawn anew at each place. {@code $T} is the type of the variables
 * {@code a}, {@code b} and {@code c}, which are all the state.
 * A {@link Draft} reads the lines that start with an at sign.
 */
final class Patterns {
    private static final String TERM = "[a # b # c # a - b # b - a # (long) b - a # a + b # -a # 100 - a # c + 1]";
    private static final String TEST = "[a # b # c] [< # <= # > # >= # !=] [0 # 0 # 1 # 100 # a # b]";
    private static final String STEP = "[a # a # b # c] [+= 1 # -= 1 # += 2 # -= 2 # /= 2 # *= 2 # >>= 1 # = 0 # = 5];";
    private static final String ASIDE = "[ # # # # if (c == 3) continue; # if (c == 3) break; # c = 1; # c++;]";

    static final List<String> LOOPS = List.of("""
            requires([true # a >= 0 # a >= 0 && b < 100]);
            @loop
            while ([a < b # a < b # a <= b # a != b]) {
                @round [(long) b - a # b - a # b - a + 1 # b - a - 2 # b]
                %s
                [a++ # a++ # b-- # a += 2 # a += c > 0 ? 1 : 0 # if (c > a) a++; else b--];
            }""".formatted(ASIDE), """
            requires([0 <= a && b < 60 # 0 <= a && b < 60 # 0 <= a # true]);
            @loop
            while ([a < b # a < b # a <= b]) {
                @round [b - a # b - a # b - a + 1 # b]
                $T middle = ($T) ([a + (b - a) / 2 # (a + b) / 2 # (a + b + 1) / 2 # a + b >>> 1]);
                if (middle < c) a = ($T) [(middle + 1) # (middle + 1) # middle];
                else b = ($T) [middle # (middle - 1)];
            }""", """
            requires([true # a >= 0]);
            @loop
            while ([a > 0 # a != 0 # a > 1 # a >= 0]) {
                @round [a # a # a < 0 ? -a : a # a - 2]
                a = ($T) ([a / 2 # a / 10 # a >> 1 # a >>> 1 # (a + 1) / 2 # a - 1 # a - 2 # a / 2 + c %% 2]);
                %s
            }""".formatted(ASIDE), """
            requires([a >= 0 && b >= 0 # a > 0 && b > 0 # true]);
            @loop
            while ([b != 0 # b > 0 # a != b && b > 0]) {
                @round [b # b # a # (long) a + b # b, a]
                [c = ($T) (a % b); a = b; b = c; # if (a > b) a -= b; else b -= a; # c = a; a = b; b = c;]
            }""", """
            requires(true);
            @loop
            while ([a > 0 # a > 0 # a >= 0 # a > -2]) {
                @round [a, b # a, b # a, b, c # a, b, c # b, a # a # a, c, b]
                if (c [> 0 # > 0 # != 0] && [true # false]) c--;
                else if (b [> 0 # > 0 # >= 0 # != 0]) { b--; [c = 4; # # a++;] }
                else { [a-- # a-- # a -= c # c--]; b = [3 # c]; }
            }""", """
            requires([true # a >= 0]);
            @loop
            while ([a < b && c == 0 # c == 0 && a < b # a < b || c == 0 # a < b && c <= 1]) {
                @round [(long) b - a # b - a # (long) b - a, 1 - c]
                if (a == [2 # 5]) c = [1 # 1 # 0 # 2];
                else a++;
            }""", """
            requires(true);
            @loop
            while (a > 0) {
                @round [a # a # a, b]
                try {
                    [a--; c = ($T) (9 / b); # c = ($T) (9 / b); a--;]
                } catch (ArithmeticException e) {
                    [b = 1; # a--; # a++; # ]
                }
            }""", """
            requires([true # a >= 0]);
            @loop
            for (; a < [b # 4 # 9]; a++) {
                @round [(long) b - a # 9L - a # 4 - a]
                @loop
                for (c = a; c [> 0 # > 0 # >= 0 # != 0]; c--) {
                    @round [c # c # a # c - 2]
                    [ # # if (c == 2) a--; # if (c == 2) c++; # b--;]
                }
            }""", """
            requires([true # a > 0]);
            @loop
            do {
                @round [a # a # a - 1 # a + 1]
                [a-- # a /= 2 # a -= b # a -= a > 0 ? 1 : 0];
            } while ([a > 0 # a >= 0 # a != 0]);""", """
            requires([true # a >= 0 && b >= 0 && c >= 0]);
            @loop
            while (%2$s[ # && %2$s]) {
                @round %1$s[ # , %1$s]
                [%3$s # if (%2$s) %3$s else %3$s # %3$s %3$s]
            }""".formatted(TERM, TEST, STEP));

    private static final String NEXT = "($T) [(a - 1) # (a - 1) # (a - 1) # (a / 2) # (a - 2) # a # (a + 1) # (a - c)]";

    static final List<String> RECURSIONS = List.of("""
            static void run($T a, $T b, $T c) {
                requires([true # a >= 0]);
                @enter [a # a # a # a + 1 # a - 2 # b]
                [ # # # a++; # a--;]
                if ([a > 0 # a > 0 # a > 1 # a != 0 # a >= 0]) {
                    [run(%1$s, b, c); # run(%1$s, b, c); run(%1$s, c, b); # pass(%1$s, b, c); # repeat(a, b, c);]
                }
                @leave
            }
            static void pass($T a, $T b, $T c) {
                run(($T) [a # a # (a + 1) # (a - 1)], b, c);
            }
            static void repeat($T a, $T b, $T c) {
                for (int i = [1 # 1 # 0]; i < [3 # 3 # a && i < 5]; i++) run(($T) (a - [i # i # 2 + i]), b, c);
            }""".formatted(NEXT), """
            static void run($T a, $T b, $T c) {
                requires([0 <= a && b < 60 # 0 <= a && b < 60 # true]);
                @enter [b - a # b - a # (long) b - a # b]
                if ([a + 1 < b # a + 1 < b # a < b]) {
                    $T middle = ($T) ([a + (b - a) / 2 # (a + b) / 2]);
                    run(a, middle, c);
                    run(($T) [middle # (middle + 1)], b, c);
                }
                @leave
            }""", """
            static void run($T a, $T b, $T c) {
                requires(true);
                @enter [a # a # a, b # a, 1]
                if (a > 0) other(($T) [a # (a - 1) # (a - 1) # (a + 1)], [b # ($T) 2], c);
                @leave
            }
            static void other($T a, $T b, $T c) {
                requires(true);
                @enter [a # a, b # a, b # a, 0 # b]
                [if (b > 0 && b < 4) other(a, ($T) [(b - 1) # (b - 1) # b], c); else # ]
                if (a > [0 # 0 # -3]) run(%s, b, c);
                @leave
            }""".formatted(NEXT), """
            static void run($T a, $T b, $T c) {
                requires(true);
                @enter [a, b # a, b # b, a # a]
                if (a > 0 && b [> 0 # > 0 # != 0]) run(a, ($T) [(b - 1) # (b / 2) # b], c);
                else if (a > 0) run(($T) [(a - 1) # (a - 1) # a], [c # ($T) 3], c);
                @leave
            }""", """
            static class Base {
                void take($T a, $T b, $T c) { [ # run(($T) (a - 1), b, c);] }
            }
            static class Derived extends Base {
                @Override void take($T a, $T b, $T c) { run(%1$s, b, c); }
            }
            interface Step {
                void take($T a, $T b, $T c);
            }
            static void run($T a, $T b, $T c) {
                requires(true);
                mayRaise(Throwable.class);
                @enter a
                if (a > 0) {
                    [new Derived().take(a, b, c);
                    # (c > 0 ? new Derived() : new Base()).take(a, b, c);
                    # Step step = (x, y, z) -> run(($T) [x # (x - 1)], y, z); step.take(a, b, c);
                    # java.util.Optional.of("").ifPresent(it -> run(%1$s, b, c));]
                }
                @leave
            }""".formatted(NEXT));

    private static final String CLAIM = "[f(n) == 2L * n # n <= f(n) && f(n) <= 2L * n # f(n) == 2L * n && n < [4 # 9]"
            + " # f(n) == 2L * n && n >= 0 # [f(n) < 20 # state == 1]]";
    private static final String INDUCTION = "decreases([n # n # (long) n + 1 # n, 0 # 0]); if (n > 0) ";
    private static final String MEASURE = "[decreases(n); # decreases(n); # decreases(n); # decreases(0); # ]";

    /** Each goes on from the header of {@code fact}: honest proofs, and ways to keep a contract without returning. */
    private static final List<String> PROOFS = List.of(
            INDUCTION + "fact(n - 1); }",
            INDUCTION + "lemma(() -> fact(n - 1)); }",
            MEASURE + " if (n > 0) [fact(n - 1); # lemma(() -> fact(n - 1));] }",
            "for (int i = 0; i < n; i++) { invariant(0 <= i && i <= n && holds(i)); [decreases(n - i); # ] } }",
            INDUCTION + "relay(n - 1); }\nstatic void relay(int n) { if (n >= 0) fact(n); }",
            MEASURE + " [fact(n); # lemma(() -> fact(n));] }",
            MEASURE + " relay(n); }\nstatic void relay(int n) { requires(n >= 0); ensures(() -> holds(n)); "
                    + MEASURE + " [fact(n); # lemma(() -> fact(n));] }",
            MEASURE + " await(n); }\nstatic void await(int n) { if (n < 0) return; lemma(() -> fact(n)); "
                    + "while (!holds(n)) { decreases(0); } }",
            MEASURE + " [await(n); # spin(n);] }\nstatic void await(int n) { while (!holds(n)) {} }\n"
                    + "static void spin(int n) { ensures(() -> holds(n)); if (!holds(n)) spin(n); }",
            "while (!holds(n)) { " + MEASURE + " } }",
            "[assumption(holds(n)); # state = 1; # lemma(() -> set());] }\n"
                    + "static void set() { ensures(() -> state == 1); state = 1; }",
            "[mayRaise(Error.class); # raises(Error.class, !holds(n)); # ] if (!holds(n)) throw new Error(); }");

    /** Only {@code run} is ever run. */
    static final List<String> LEMMAS = PROOFS.stream().map(proof -> """
            static int state;
            @Pure static long f(int n) { return n <= 0 ? 0 : 2 + f(n - 1); }
            @Pure static boolean holds(int n) { return %s; }
            static void run(int a, int b, int c) {
                requires([a >= 0 # a >= 0 # a >= 0 # a >= 0 # true] && a < 50);
                [ # # # # if (b > 0)] lemma(() -> fact(a));
                assertion(holds(a));
            }
            static void fact(int n) { requires(n >= 0); ensures(() -> holds(n)); %s
            """.formatted(CLAIM, proof)).toList();

    private Patterns() {}
}
