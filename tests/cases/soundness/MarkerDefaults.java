package soundness;

import static byteback.annotations.Contract.*;

// flags: --include soundness.MarkerDefaults*
// verdict: MarkerDefaults.replaced unsupported
// verdict: MarkerDefaults.madeAbstract unsupported
// verdict: MarkerDefaults.filledIn unsupported
/** Lambdas with two interfaces, of which one changes what a call through the other runs. */
public class MarkerDefaults {
    interface Ranked {
        @Pure default int rank() { return 1; }
    }

    interface Task extends Ranked { void run(); }

    interface Plain extends Ranked {}

    interface Urgent extends Ranked {
        @Override default int rank() { return 2; }
    }

    interface Custom extends Ranked {
        @Override int rank();
    }

    interface Named { String name(); }

    interface Unnamed extends Named {}

    interface Anonymous extends Named {
        @Override default String name() { return ""; }
    }

    interface UrgentTask extends Task, Urgent {}

    // Its rank is 2, while `Task` alone has the rank 1.
    static Task replaced() { return (Task & Urgent) () -> {}; }

    static Plain madeAbstract() { return (Custom & Plain) () -> 2; }

    static Unnamed filledIn() { return (Task & Anonymous & Unnamed) () -> {}; }

    static Task agreeing() { return (Task & Plain) () -> {}; }

    static Task declared() { return (UrgentTask) () -> {}; }
}
