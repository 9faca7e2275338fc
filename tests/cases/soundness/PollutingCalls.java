// flags: --strict --implicit cast
package soundness;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** More of {@link Polluters}, through generic helpers and the library. */
public class PollutingCalls {
    static String okElsewhere(List<String> names) { return names.get(0); }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class PollutingCalls_Wildcard {
    static void spoil(List<?> list) { ((List<Integer>) list).add(7); }

    static String badCast(List<String> names) {
        spoil(names);
        return names.get(0);
    }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class PollutingCalls_Capture {
    static <T> void move(List<T> from, List<T> to) { to.add(from.get(0)); }

    static void mix(List<?> from, List<?> to) { move((List) from, (List) to); }

    static String badCast() {
        List<String> names = new ArrayList<>();
        mix(List.of(7), names);
        return names.get(0);
    }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class PollutingCalls_Helper {
    static <T> T blindly(Object value) { return (T) value; }

    static String badCast() { return blindly(7); }

    static String badElement() {
        List<String> names = new ArrayList<>();
        List<Integer> numbers = blindly(names);
        numbers.add(7);
        return names.get(0);
    }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class PollutingCalls_GenericAdd {
    static <T> void add(List<T> list, Object value) { list.add((T) value); }

    static String badCast() {
        List<String> names = new ArrayList<>();
        add(names, 7);
        return names.get(0);
    }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class PollutingCalls_RoundTrip {
    static Object kept;

    static void keep(Object value) { kept = value; }

    static String badCast() {
        List<String> names = new ArrayList<>();
        keep(names);
        PollutingCalls_RoundTripEnd.spoil();
        return names.get(0);
    }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class PollutingCalls_RoundTripEnd {
    static void spoil() { if (PollutingCalls_RoundTrip.kept instanceof List list) list.add(7); }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class PollutingCalls_ThroughLibrary {
    static String badCast() {
        List<String> names = new ArrayList<>();
        if (new java.util.EventObject(names).getSource() instanceof List list) list.add(7);
        return names.get(0);
    }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class PollutingCalls_KeptByLibrary {
    static ProcessBuilder make() { return new ProcessBuilder((List) List.of("a")).command((List) List.of(7)); }

    static String badCast() { return make().command().get(0); }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class PollutingCalls_ClassCast {
    static String badCast() {
        List<String> names = new ArrayList<>();
        List.class.cast(names).add(7);
        return names.get(0);
    }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class PollutingCalls_AddAll {
    static String badCast() {
        List<String> names = new ArrayList<>();
        names.addAll((List) List.of(7));
        return names.get(0);
    }

    static String badByUtility() {
        List<String> names = new ArrayList<>();
        Collections.addAll((List) names, 7);
        return names.get(0);
    }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class PollutingCalls_View {
    static String badCast(Map<Integer, String> names) {
        for (Map.Entry entry : names.entrySet()) entry.setValue(7);
        return names.get(1);
    }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class PollutingCalls_Nested {
    static String badCast(Map<Integer, List<String>> names) {
        ((List) names.get(1)).add(0, 7);
        return names.get(1).get(0);
    }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class PollutingCalls_Merge {
    static String badCast(boolean first) {
        List<String> names = new ArrayList<>();
        List<Integer> numbers = new ArrayList<>();
        List either = first ? names : numbers;
        either.add(7);
        return names.get(0);
    }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class PollutingCalls_Handler {
    static String badCast(Runnable task) {
        List names = List.of("a");
        try {
            names = List.of(7);
            task.run();
            names = List.of("b");
        } catch (RuntimeException e) {
            return (String) names.get(0);
        }
        return null;
    }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class PollutingCalls_Thrown {
    static final class Carrier extends RuntimeException {
        private static final long serialVersionUID = 1;
        transient Object load;
    }

    static String badCast() {
        List<String> names = new ArrayList<>();
        try {
            Carrier carrier = new Carrier();
            carrier.load = names;
            throw carrier;
        } catch (Carrier carrier) {
            if (carrier.load instanceof List list) list.add(7);
        }
        return names.get(0);
    }
}
