// flags: --nullness --timeout 9
// needs: org.jspecify:jspecify:1.0.0
package nullness;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.Vector;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadFactory;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** Roundabout ways for a null to get into a type that forbids it. */
@NullMarked
public class Detours {
    static @Nullable Object last;

    // verdict: Wrapped.<init> failed
    static final class Wrapped {
        private final String name;

        final class Wrapper {
            Wrapper() { last = this; }
        }

        Wrapped() {
            new Wrapper(); // finding: nullness
            name = "x";
        }
    }

    // verdict: Delegates.<init> failed
    static class Delegates {
        private @Nullable Object self;

        Delegates() {
            this(0);
            last = self; // finding: nullness
        }

        // Each overload must fail for the verdict above to be stated.
        Delegates(int unused) {
            self = this;
            last = unused < 0 ? this : null;
        }
    }

    static final class Below extends Delegates {
        private String name = "x";
    }

    static void clearChecked(@Nullable Object[] things) { Objects.requireNonNull(things)[0] = null; }

    static void keep(List<Object> all, @Nullable Object[] things) { all.add(things); }

    static String show(@Nullable Object[] things) { return Arrays.toString(Objects.requireNonNull(things)); }

    static String okShown(String[] names) { return show(names); }

    static void badCleared(String[] names) { clearChecked(names); } // finding: nullness

    static void badKept(List<Object> all, String[] names) { keep(all, names); } // finding: nullness

    static void badCopiedInto(Vector<@Nullable String> all, String[] names) { all.copyInto(names); } // finding: nullness

    static String[] okGenerator(List<String> names) { return names.toArray(String[]::new); }

    static String[] badGenerator(List<String> names) { return names.toArray(count -> new String[count + 9]); }

    static void badOldArray(List<@Nullable String> all, String[] names) { all.toArray(count -> names); }

    static String[] badTypedCopy(String[] names) { return Arrays.copyOf(names, 9, String[].class); } // finding: nullness

    static String[] okAppended(String[] names) {
        String[] longer = Arrays.copyOf(names, names.length + 1);
        longer[names.length] = "x";
        return longer;
    }

    static String badReduced(List<@Nullable String> names) {
        return names.stream().filter(Objects::nonNull).reduce(null, (first, second) -> second); // finding: nullness
    }

    static int badIdentity() {
        Map<Integer, String> names = new IdentityHashMap<>();
        names.put(1000, "x");
        return names.get(1000).length(); // finding: nullness
    }

    static boolean badComparator(TreeSet<String> names) { return names.contains(null); } // finding: nullness

    static void badCompleted(CompletableFuture<String> task) {
        task.whenComplete((value, error) -> error.printStackTrace()); // finding: nullness
    }

    static void badFactory() {
        ThreadFactory factory = task -> null; // finding: nullness
        factory.newThread(() -> {}).start();
    }

    // verdict: Local.initialValue failed
    static final class Local extends ThreadLocal<String> {
        @Override
        protected String initialValue() { return super.initialValue(); } // finding: nullness
    }

    @SuppressWarnings("serial")
    static final class Defaults extends HashMap<String, String> {
        @Override
        public @Nullable String getOrDefault(Object key, @Nullable String otherwise) { return null; }
    }

    static int badOverridden(Map<String, String> names) { return names.getOrDefault("x", "y").length(); } // finding: nullness

    // verdict: Printed.toString failed
    static final class Printed {
        static final String FIRST = String.format("%s", new Printed());
        static final String SECOND = "x".trim();

        @Override
        public String toString() { return SECOND.trim(); } // finding: nullness
    }
}
