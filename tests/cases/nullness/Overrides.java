// flags: --nullness
// needs: org.jspecify:jspecify:1.0.0
package nullness;

import static byteback.annotations.Contract.*;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.NullUnmarked;
import org.jspecify.annotations.Nullable;

/** Overrides, lambdas and local classes keep what their interfaces declare. */
@NullMarked
public class Overrides {

    interface Namer {
        String name(@Nullable Object thing);
    }

    interface Finder {
        @Nullable String find(String key);
    }

    // verdict: Weaker.name failed
    static final class Weaker implements Namer {
        @Override
        public @Nullable String name(@Nullable Object thing) { return null; } // finding: nullness
    }

    // verdict: Stronger.find verified
    static final class Stronger implements Finder {
        @Override
        public String find(@Nullable String key) { return "x"; }
    }

    // verdict: Silent.name failed
    // verdict: Silent.find verified
    @NullUnmarked
    static final class Silent implements Namer, Finder {
        @Override
        public String name(Object thing) { return thing.toString(); } // finding: nullness

        @Override
        @Return
        public String find(String key) { return key.isEmpty() ? null : key; }
    }

    // verdict: Generic.get failed
    static final class Generic implements Supplier<String> {
        @Override
        public @Nullable String get() { return null; } // finding: nullness
    }

    // verdict: Picky.accept failed
    static final class Picky implements Consumer<@Nullable String> {
        @Override
        public void accept(String text) {}
    }

    // verdict: Equal.equals failed
    static final class Equal {
        @Override
        public boolean equals(Object other) { return other.getClass() == getClass(); } // finding: nullness
    }

    static class Plain {
        public @Nullable String name(@Nullable Object thing) { return null; }
    }

    // verdict: Adopts.<init> failed
    static final class Adopts extends Plain implements Namer {}

    record Person(String name, @Nullable String email) {
        static int okName(Person person) { return person.name().length(); }

        static int okEmail(Person person) { return person.email() == null ? 0 : person.email().length(); }

        static int badEmail(Person person) { return person.email().length(); } // finding: nullness

        static Person badMade() { return new Person(null, null); } // finding: nullness
    }

    static Namer okLambda() { return thing -> thing == null ? "none" : thing.toString(); }

    static Namer badLambdaParameter() { return thing -> thing.toString(); } // finding: nullness

    static Namer badLambdaResult() { return thing -> null; } // finding: nullness

    static Namer okReference() { return String::valueOf; }

    static Namer badReference() { return Object::toString; } // finding: nullness

    static Finder okLookup(Map<String, String> names) { return names::get; }

    static Function<String, String> badLookup(Map<String, String> names) { return names::get; } // finding: nullness

    static Supplier<String> okBound(String text) { return text::trim; }

    static Supplier<String> badBound(@Nullable String text) { return text::trim; } // finding: nullness

    static Supplier<String> okCaptured(@Nullable String text) { return text == null ? () -> "" : () -> text.trim(); }

    static Supplier<String> badCaptured(@Nullable String text) { return () -> text.trim(); } // finding: nullness

    static Supplier<Integer> okCapturedFlag(@Nullable String text) {
        boolean isThere = text != null;
        return () -> isThere ? text.length() : 0;
    }

    static Supplier<String> anonymous(String text, @Nullable String other) {
        return new Supplier<String>() {
            @Override
            public String get() { return okOwn() + badOther(); }

            String okOwn() { return text; }

            String badOther() { return other; } // finding: nullness
        };
    }

    static void okEach(List<String> names) { names.forEach(name -> name.length()); }

    static void badEach(List<@Nullable String> names) { names.forEach(name -> name.length()); } // finding: nullness

    static List<String> okStream(List<@Nullable String> names) {
        return names.stream().filter(Objects::nonNull).map(String::trim).collect(Collectors.toList());
    }

    static List<String> okStreamTested(List<@Nullable String> names) {
        return names.stream().filter(name -> name != null && !name.isEmpty()).toList();
    }

    static List<String> badStream(List<@Nullable String> names) {
        return names.stream().filter(name -> name == null || !name.isEmpty()).toList();
    }

    static void okSorted(List<String> names) { names.sort(Comparator.nullsFirst(Comparator.comparing(String::length))); }
}
