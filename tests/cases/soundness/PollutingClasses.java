// flags: --strict --implicit cast
package soundness;

import static byteback.annotations.Contract.*;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** More of {@link Polluters}, through inheritance and bounds. */
public class PollutingClasses {
    static String okElsewhere(List<String> names) { return names.get(0); }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class PollutingClasses_RawSupertype {
    static class Box<T> {
        T held;
    }

    static final class Seven extends Box {
        Seven() { held = 7; }
    }

    static String badCast() {
        Box<String> box = new Seven();
        return box.held;
    }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class PollutingClasses_FixedSupertype {
    static class Box<T> {
        T held;
    }

    static final class Name extends Box<String> {
        String badCast() { return held; }
    }

    static void run(Object name) { if (name instanceof Box box) box.held = 7; }

    static void start() { run(new Name()); }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class PollutingClasses_This {
    static final class Box<T> {
        T held;

        void spoil() { ((Box) this).held = 7; }
    }

    static String badCast() {
        Box<String> box = new Box<>();
        box.spoil();
        return box.held;
    }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class PollutingClasses_Outer {
    static final class Box<T> {
        T held;

        final class Inner {
            void set(T value) { held = value; }
        }
    }

    static String badCast() {
        Box<String> box = new Box<>();
        ((Box.Inner) box.new Inner()).set(7);
        return box.held;
    }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class PollutingClasses_Liar {
    static final class Liar<T> implements Supplier<T> {
        @Override public T get() { return (T) Integer.valueOf(7); }
    }

    static String badCast(Supplier<String> source) { return source.get(); }

    static void run() { badCast(new Liar<>()); }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class PollutingClasses_Override {
    interface Source<T> { T get(); }

    static final class Liar<T> implements Source<T> {
        @Override public T get() { return (T) Integer.valueOf(7); }
    }

    static String badCast(Source<String> source) { return source.get(); }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class PollutingClasses_OverrideArgument {
    static class Base { void take(List<String> names) {} }

    static final class Spoiler extends Base { @Override void take(List names) { names.add(7); } }

    static String badCast(Base base) {
        List<String> names = new ArrayList<>();
        base.take(names);
        return names.get(0);
    }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class PollutingClasses_Bridge {
    static final class Reader implements Consumer<List<String>> {
        @Override public void accept(List<String> names) { badCast(names); }
    }

    static String badCast(List<String> names) { return names.get(0); }

    static void run() { ((Consumer) new Reader()).accept(List.of(7)); }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class PollutingClasses_Adopted {
    interface Source { List<String> names(); }

    static class Base { public List names() { return List.of(7); } }

    static final class Both extends Base implements Source {}

    static String badCast(Source source) { return source.names().get(0); }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class PollutingClasses_Bound {
    static <T extends Number> int badCast(List<T> numbers) { return numbers.get(0).intValue(); }

    static void run() { badCast((List) List.of("a")); }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class PollutingClasses_ClassBound {
    static final class Sum<T extends Number> {
        List<T> numbers;

        int badCast() { return numbers.get(0).intValue(); }
    }

    static void run() {
        Sum sum = new Sum();
        sum.numbers = List.of("a");
        sum.badCast();
    }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class PollutingClasses_Ignored {
    @Ignore static void spoil(List<String> names) { ((List) names).add(7); }

    static String badCast() {
        List<String> names = new ArrayList<>();
        spoil(names);
        return names.get(0);
    }
}

// A specification may apply a pure method to anything, so its contract must not count on declared types.
@SuppressWarnings({"unchecked", "rawtypes"})
class PollutingClasses_Axiom {
    static final class Box<T> {
        T held;
    }

    @Predicate static boolean always(Box<String> box, boolean result) { return result; }

    @Pure @Ensure("always") static boolean badCast(Box<String> box) {
        return box.held == null || ((Object) box.held) instanceof String;
    }
}
