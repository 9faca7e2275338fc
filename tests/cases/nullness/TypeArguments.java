// flags: --nullness
// needs: org.jspecify:jspecify:1.0.0
package nullness;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** Type arguments and bounds carry nullness, and those of locals are inferred. */
@NullMarked
public class TypeArguments {

    static final class Box<T extends @Nullable Object> {
        private T value;

        Box(T value) { this.value = value; }

        T okGet() { return value; }

        void okSet(T other) { value = other; }

        void badClear() { value = null; } // finding: nullness

        int badHash() { return value.hashCode(); } // finding: nullness

        int okHash() { return value == null ? 0 : value.hashCode(); }

        @NonNull T badForced() { return value; } // finding: nullness

        <S extends T> void okSetBelow(S other) { value = other; }

        final class View {
            T okShown() { return value; }
        }
    }

    static <T> int okPlainBound(T value) { return value.hashCode(); }

    static int badForPlainBound(@Nullable String text) { return okPlainBound(text); } // finding: nullness

    static <T extends @Nullable Object> T same(T value) { return value; }

    static int okThroughMethod(String text) { return same(text).length(); }

    static int badThroughMethod(@Nullable String text) { return same(text).length(); } // finding: nullness

    static int okOutOfBox(Box<String> box) { return box.okGet().length(); }

    static int badOutOfBox(Box<@Nullable String> box) { return box.okGet().length(); } // finding: nullness

    static int okThroughInner(Box<String> box) { return box.new View().okShown().length(); }

    static int badThroughInner(Box<@Nullable String>.View view) { return view.okShown().length(); } // finding: nullness

    static void okIntoBox(Box<@Nullable String> box) { box.okSet(null); }

    static void badIntoBox(Box<String> box) { box.okSet(null); } // finding: nullness

    static Box<@Nullable String> okInferred() { return new Box<>(null); }

    static Box<String> badInferred() { return new Box<>(null); } // finding: nullness

    static List<@Nullable String> badWidened(List<String> names) { return names; } // finding: nullness

    static List<? extends @Nullable String> okWidened(List<String> names) { return names; }

    static List<String> badNarrowed(List<@Nullable String> names) { return names; } // finding: nullness

    static void badIntoWildcard(List<? extends @Nullable String> names) { names.add(null); } // finding: nullness

    static int badOutOfWildcard(List<?> things) { return things.get(0).hashCode(); } // finding: nullness

    static int okOutOfWildcard(List<? extends Number> numbers) { return numbers.get(0).intValue(); }

    static void okIntoLowerBound(List<? super String> names) { names.add("x"); }

    static void badIntoLowerBound(List<? super String> names) { names.add(null); } // finding: nullness

    static int okNested(Map<String, List<String>> groups) {
        int letters = 0;
        for (Map.Entry<String, List<String>> group : groups.entrySet()) letters += group.getValue().get(0).length();
        return letters;
    }

    static int badNested(Map<String, List<@Nullable String>> groups) {
        int letters = 0;
        for (List<@Nullable String> group : groups.values()) letters += group.get(0).length(); // finding: nullness
        return letters;
    }

    static List<String> okFiltered(List<@Nullable String> names) {
        List<String> present = new ArrayList<>();
        for (String name : names) if (name != null) present.add(name);
        return present;
    }

    static List<String> badCopied(List<@Nullable String> names) { return new ArrayList<>(names); }

    static int badOutOfLocal(@Nullable String name) {
        List<@Nullable String> names = new ArrayList<>();
        names.add(name);
        return names.get(0).length(); // finding: nullness
    }

    static List<String> okDowncast(Collection<String> names) { return (List<String>) names; }

    @SuppressWarnings("unchecked")
    static List<String> badUnchecked(Object names) { return (List<String>) names; } // finding: nullness

    @SuppressWarnings({"unchecked", "rawtypes"})
    static void badRaw(List<String> names) { ((List) names).add(null); } // finding: nullness

    static final class Sparse implements Supplier<@Nullable String> {
        @Override
        public @Nullable String get() { return null; }
    }

    static Supplier<@Nullable String> okSupertype() { return new Sparse(); }

    static Supplier<String> badSupertype() { return new Sparse(); } // finding: nullness
}
