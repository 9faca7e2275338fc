package library;

import static byteback.annotations.Binding.integer;
import static byteback.annotations.Contract.*;
import static byteback.annotations.Operator.implies;
import static byteback.annotations.Quantifier.forall;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Class invariants about the collections that an object owns. */
public class Invariants {
    @Invariant("counted")
    static final class Names {
        private final List<String> names = new ArrayList<>();
        private int count;

        @Predicate boolean counted() {
            int k = integer();
            return names instanceof ArrayList && names.size() == count
                && forall(k, implies(0 <= k && k < count, names.get(k) instanceof String));
        }

        @Return
        void okAdd(String name) {
            if (name != null) {
                names.add(name);
                count++;
            }
        }

        // Breaks for name = null.
        void badAdd(String name) {
            names.add(name);
            count++;
        }

        @Return
        int okLetters() {
            int letters = 0;
            for (String name : names) {
                letters += name.length();
            }
            return letters;
        }
    }

    @Invariant("noRoot")
    static final class Users {
        private final Map<String, Integer> ids = new HashMap<>();

        @Predicate boolean noRoot() { return ids instanceof HashMap && !byteback.specs.Containers.holds(ids, "root"); }

        @Return
        void okRegister(String name, int id) {
            if (!"root".equals(name)) {
                ids.put(name, id);
            }
        }

        // Breaks for name = new String("root").
        void badRegister(String name, int id) {
            if (name != "root") {
                ids.put(name, id);
            }
        }
    }
}
