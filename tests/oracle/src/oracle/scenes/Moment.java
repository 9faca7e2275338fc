package oracle.scenes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.stream.Stream;

/**
 * The variables of one call of a generated routine. The generator runs its routines itself, only to find claims that
 * are true or nearly so. Whether a claim holds is for the JVM to say.
 */
final class Moment {
    /** Half of what the monitor allows. */
    static final int MOST_STEPS = 300;

    /** Ends a run that takes too long. No generated handler catches it. */
    static final class Exhausted extends Error {
        private static final long serialVersionUID = 1;

        Exhausted() {
            super(null, null, false, false);
        }
    }

    /** What all calls of one run share. */
    static final class Run {
        final Map<String, Integer> fields = new HashMap<>(Map.of("count", 0, Host.LEVEL, 1));
        /** The states in which the run passed the place of the claim. */
        final List<Moment> seen = new ArrayList<>();
        List<String> list;
        int place;
        int steps;

        void step() {
            if (++steps > MOST_STEPS) {
                throw new Exhausted();
            }
        }
    }

    final Run run;
    private final Map<String, Integer> locals = new HashMap<>();
    private final Map<String, int[]> arrays = new HashMap<>();

    Moment(Run run, int[] a, int[] b, int n) {
        this.run = run;
        arrays.putAll(Map.of("a", a, "b", b, "old a", a.clone(), "old b", b.clone()));
        locals.put("n", n);
    }

    int get(String name) {
        return run.fields.getOrDefault(name, locals.getOrDefault(name, 0));
    }

    void set(String name, int value) {
        (run.fields.containsKey(name) ? run.fields : locals).put(name, value);
    }

    int[] array(String name) {
        return arrays.get(name);
    }

    /** Keeps a copy of this state, if it is at the place that the run watches. */
    void pass(int place) {
        if (place == run.place) {
            run.seen.add(copy());
        }
    }

    /** The same but for the values of these variables, and those of the elements. */
    Moment scrambled(List<Term> variables, IntSupplier values) {
        Moment copy = copy();
        variables.forEach(variable -> copy.set(variable.text(), values.getAsInt()));
        Stream.of("a", "b").forEach(name -> Arrays.setAll(copy.array(name), index -> values.getAsInt()));
        copy.run.list.replaceAll(item -> values.getAsInt() > 0 ? item : null);
        copy.run.list.addAll(Collections.nCopies(Math.floorMod(values.getAsInt(), 3), "s"));
        return copy;
    }

    private Moment copy() {
        Moment copy = new Moment(new Run(), array("a"), array("b"), 0);
        copy.run.fields.putAll(run.fields);
        copy.run.list = new ArrayList<>(run.list);
        copy.locals.putAll(locals);
        arrays.forEach((name, array) -> copy.arrays.put(name, array.clone()));
        return copy;
    }
}
