package soundness;

import static byteback.annotations.Contract.*;

/** Each way to start an initialiser that writes. Every `bad` method breaks if it is the first to run. */
public class InitialiserTriggers {
    static int count;

    static class Loud {
        static int own;

        static { count++; }

        static void touch() {}

        @Pure static int nought() { return 0; }
    }

    static class Child extends Loud {
        static void poke() {}
    }

    static class Indirect {
        static { Loud.touch(); }

        static void touch() {}
    }

    interface WithDefault {
        int MARK = count++;

        default void help() {}

        void run();
    }

    interface Bare {
        int MARK = count++;
    }

    static class Helped implements WithDefault {
        public void run() {}
    }

    static class Plain implements Bare {}

    enum Mode {
        ON;

        Mode() { count++; }
    }

    interface Still {
        @Modifies({}) void run();
    }

    interface Source {
        @Pure int get();
    }

    @Predicate static boolean zero(int result) { return result == 0; }

    @Predicate static boolean none(int n, int result) { return result == 0; }

    @Return @Ensure("zero")
    static int badNew() { count = 0; new Loud(); return count; }

    @Return @Ensure("zero")
    static int badRead() { count = 0; int unused = Loud.own; return count; }

    @Return @Ensure("zero")
    static int badWrite() { count = 0; Loud.own = 1; return count; }

    @Return @Ensure("zero")
    static int okSecondUse() { Loud.own = 1; count = 0; new Loud(); Loud.touch(); return count; }

    @Return @Ensure("none")
    static int badOnOnePath(int n) { if (n > 0) Loud.touch(); count = 0; Loud.touch(); return count; }

    @Return @Ensure("none")
    static int okOnBothPaths(int n) { if (n > 0) new Loud(); else Loud.touch(); count = 0; Loud.touch(); return count; }

    @Return @Ensure("zero")
    static int badSuperclass() { count = 0; Child.poke(); return count; }

    @Return @Ensure("zero")
    static int okSuperclassCameAlong() { Child.poke(); count = 0; Loud.touch(); return count; }

    @Return @Ensure("zero")
    static int badThroughAnother() { count = 0; Indirect.touch(); return count; }

    @Return @Ensure("zero")
    static int okThroughAnother() { Loud.touch(); count = 0; Indirect.touch(); return count; }

    @Return @Ensure("zero")
    static int badDefaultMethod() { count = 0; new Helped(); return count; }

    @Return @Ensure("zero")
    static int okNoDefaultMethod() { count = 0; new Plain(); return count; }

    @Return @Ensure("zero")
    static int badLambdaOfInterface() { count = 0; WithDefault unused = () -> {}; return count; }

    @Return @Ensure("zero")
    static int badValues() { count = 0; Mode.values(); return count; }

    @Ensure("untouched")
    static void badValueOf() { Enum.valueOf(Mode.class, "ON"); }

    @Predicate static boolean untouched() { return count == byteback.annotations.Special.old(count); }

    @Predicate static boolean given(Mode mode) { return mode != null; }

    @Require("given")
    static void okInstanceInHand(Mode mode) { count = 0; Mode.values(); assertion(count == 0); }

    static void badNullInHand(Mode mode) { count = 0; Mode.values(); assertion(count == 0); }

    @Return static void viaContract() { Loud.touch(); }

    @Return @Ensure("zero")
    static int badInferredFrame() { count = 0; viaContract(); return count; }

    @Return @Ensure("zero")
    static int okInferredFrame() { Loud.touch(); count = 0; viaContract(); return count; }

    @Modifies({})
    static void badStatedFrame() { Loud.touch(); } // finding: frame

    @Modifies("count")
    static void okStatedFrame() { Loud.touch(); }

    @Return @Ensure("none")
    static int badLoop(int n) { count = 0; for (int i = 0; i < n; i++) Loud.touch(); return count; }

    @Return @Ensure("none")
    static int okLoop(int n) { Loud.touch(); count = 0; for (int i = 0; i < n; i++) Loud.touch(); return count; }

    @Pure static int sum(int n) { return n <= 0 ? Loud.nought() + count : sum(n - 1); }

    @Predicate static boolean kept(int result) { return count == 0; }

    @Ensure("kept")
    static int badPure() { count = 0; return sum(0); }

    @Ensure("kept")
    static int okPure() { Loud.touch(); count = 0; return sum(0); }

    static Source source() { return Loud::nought; }

    static void badPureLambda(Source source) { count = 0; source.get(); assertion(count == 0); }

    @Return @Ensure("zero")
    static int badGhost() { count = 0; assertion(Loud.nought() == 0); return count; }

    static void illInvariant(int n) { for (int i = 0; i < n; i++) invariant(Loud.nought() == 0); }

    static void okInvariant(int n) { Loud.touch(); for (int i = 0; i < n; i++) invariant(Loud.nought() == 0); }

    interface Task extends WithDefault {
        void run();
    }

    interface BareTask extends Bare {
        void run();
    }

    static class MakesTask {
        static Task task = () -> {};

        static void touch() {}
    }

    static class MakesBareTask {
        static BareTask task = () -> {};

        static void touch() {}
    }

    static void badLambdaInInitialiser() { count = 0; MakesTask.touch(); assertion(count == 0); }

    static void okLambdaInInitialiser() { count = 0; MakesBareTask.touch(); assertion(count == 0); }

    /** Named like a compiler's table. */
    static int $SwitchMap$own;

    static class Mimic {
        static { $SwitchMap$own = 1; }

        static void touch() {}
    }

    static void badLookalike() { $SwitchMap$own = 0; Mimic.touch(); assertion($SwitchMap$own == 0); }

    static Still badReference() { return Loud::touch; }

    static Still okReference() { Loud.touch(); return Loud::touch; }
}
