package soundness;

import static byteback.annotations.Contract.*;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** What an initialiser can get at. One that keeps to its own class costs nothing. */
public class InitialiserReach {
    // The flag gives this file a run of its own: any object from elsewhere could be the one that overrides `toString`.
    // flags: --include soundness.InitialiserReach*
    static int count;
    static int[] shared;
    static Runnable hook;
    static Gauge gauge;
    static final List<String> NAMES = new ArrayList<>();

    static class Tables {
        static final int[][] GRID = new int[3][3];
        static final TreeMap<String, BigDecimal> RATES = new TreeMap<>();
        static final Pattern WORD = Pattern.compile("\\w+");
        static int filled;

        static {
            for (int i = 0; i < 3; i++) GRID[i][i] = ++filled;
            RATES.put("full", new BigDecimal("1.5"));
            System.out.println("filled");
        }

        static void touch() {}
    }

    static class Scribbler {
        static final int[] ALIAS = shared;

        static { if (ALIAS != null && ALIAS.length > 0) ALIAS[0] = 7; }

        static void touch() {}
    }

    static class Keeper {
        static final int[] KEPT = shared;
        static final int[] OWN = {1};
    }

    static class Hooked {
        static { if (hook != null) hook.run(); }

        static void touch() {}
    }

    static class Registered {
        static { NAMES.add("registered"); }

        static void touch() {}
    }

    static class Printer {
        static final String TEXT = String.valueOf(new Object() {
            @Override public String toString() { count++; return ""; }
        });

        static void touch() {}
    }

    @Invariant("isLevel")
    static final class Gauge {
        int left, right;

        @Predicate boolean isLevel() { return left == right; }

        void badStep() { left++; Reader.touch(); right++; }

        void okStep() { left++; Tables.touch(); right++; }
    }

    static class Reader {
        static final int GAP = gauge == null ? 0 : gauge.left - gauge.right;

        static void touch() {}
    }

    @Modifies({})
    static void okOwnTables() { Tables.touch(); }

    @Predicate static boolean isEmpty() { return Tables.filled == 0; }

    @Require("isEmpty")
    static void okOwnStatics() { Tables.touch(); assertion(Tables.filled == 0); }

    static void okOtherArrays(int[] a) { a[0] = 1; count = 0; Tables.touch(); assertion(a[0] == 1 && count == 0); }

    static void badElement() { int[] a = {1}; shared = a; Scribbler.touch(); assertion(a[0] == 1); }

    static void okBesideElement() { count = 0; Scribbler.touch(); assertion(count == 0); }

    static void badYounger() { int[] a = {1}; shared = a; int[] kept = Keeper.KEPT; assertion(kept != a); }

    static void okYounger() { int[] kept = Keeper.KEPT, a = {1}; shared = a; assertion(kept != a && Keeper.KEPT == kept); }

    static void okMade() { int[] a = {1}; shared = a; int[] own = Keeper.OWN; assertion(own != a); }

    static void badHook() { count = 0; Hooked.touch(); assertion(count == 0); }

    static void badCollection() { int size = NAMES.size(); Registered.touch(); assertion(NAMES.size() == size); }

    static void badCallback() { count = 0; Printer.touch(); assertion(count == 0); }

    static void okBesideCallback(int[] a) { a[0] = 1; Printer.touch(); assertion(a[0] == 1); }
}
