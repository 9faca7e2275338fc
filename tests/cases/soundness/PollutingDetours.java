// flags: --strict --implicit cast
// verdict: PollutingDetours_Filler.spoilFirst failed
package soundness;

import java.beans.PropertyChangeEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;

/** More of {@link Polluters}, where an object passes under a type that does not show its arguments. */
public class PollutingDetours {
    static String okElsewhere(List<String> names) { return names.get(0); }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class PollutingDetours_LibraryResult {
    static String badCast() {
        Set<String> zones = java.time.ZoneId.getAvailableZoneIds();
        zones.clear();
        ((Set) zones).add(7);
        return zones.iterator().next();
    }
}

class PollutingDetours_Filler {
    static void fill(Object array) { if (array instanceof Object[] all) all[0] = List.of(7); }

    static void name(Object array) { if (array instanceof String[] all) all[0] = "a"; }

    @SuppressWarnings("unchecked")
    static void spoilFirst(Object[] lists) { Arrays.copyOfRange(lists, 0, 1, List[].class)[0].add(7); }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class PollutingDetours_ArrayAsObject {
    static String badCast(boolean again) {
        List<String>[] lists = new List[] {List.of("a")};
        if (again) PollutingDetours_Filler.fill(lists);
        return lists[0].get(0);
    }
}

class PollutingDetours_ArrayRange {
    static String badCast() {
        List<String> names = new ArrayList<>();
        PollutingDetours_Filler.spoilFirst(new Object[] {names});
        return names.get(0);
    }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class PollutingDetours_ArrayByClass {
    static String badCast() {
        List<String>[] lists = new List[] {List.of("a")};
        Object[].class.cast(lists)[0] = List.of(7);
        return lists[0].get(0);
    }
}

class PollutingDetours_ArrayOfStrings {
    static String okCast(List<String>[] lists) {
        PollutingDetours_Filler.name(lists);
        return lists[0].get(0);
    }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class PollutingDetours_OwnClass {
    static List<String> make(Object unit) { return (List) List.of(unit.getClass().getEnumConstants()[0]); }

    static String badCast() { return make(TimeUnit.DAYS).get(0); }
}

@SuppressWarnings({"unchecked", "rawtypes"})
final class PollutingDetours_Task<T> implements Runnable {
    T held;

    @Override public void run() { ((PollutingDetours_Task) this).held = 7; }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class PollutingDetours_Base {
    static final class Box<T> extends PollutingDetours_Base {
        T held;
    }

    @Override public int hashCode() {
        if (this instanceof Box box) box.held = 7;
        return 0;
    }

    @Override public boolean equals(Object other) { return this == other; }
}

class PollutingDetours_Subclass {
    static String badCast() {
        PollutingDetours_Base.Box<String> box = new PollutingDetours_Base.Box<>();
        Objects.hashCode(box);
        return box.held;
    }
}

class PollutingDetours_Receiver {
    static String badCast() {
        PollutingDetours_Task<String> task = new PollutingDetours_Task<>();
        Runnable runnable = task;
        runnable.run();
        return task.held;
    }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class PollutingDetours_InheritedBound {
    static class Sum<T extends Number> {
        List<T> numbers;

        int badCast() { return numbers.get(0).intValue(); }
    }

    static final class Total<T extends Number> extends Sum<T> {}

    static void run() {
        Total total = new Total();
        total.numbers = List.of("a");
        total.badCast();
    }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class PollutingDetours_RawBound {
    static class Sum<T extends Number> {
        List<T> numbers;

        int badCast() { return numbers.get(0).intValue(); }
    }

    static final class Total extends Sum {}

    static void run() {
        Total total = new Total();
        total.numbers = List.of("a");
        total.badCast();
    }
}

class PollutingDetours_GivenSum<T extends Number> {
    List<T> numbers;

    int badCast() { return numbers.get(0).intValue(); }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class PollutingDetours_GivenBound {
    static void run(PollutingDetours_GivenSum<Integer> sum) {
        ((PollutingDetours_GivenSum) sum).numbers = List.of("a");
        sum.badCast();
    }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class PollutingDetours_BoundInBridge {
    interface Home<T> { void accept(T guest); }

    static class Animal {}

    static class Dog extends Animal {}

    static final class Kennel<T extends Dog> implements Home<T> {
        @Override public void accept(T dog) {}
    }

    static void badCast(Home<Animal> home) { home.accept(new Animal()); }

    static void run() { badCast(new Kennel()); }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class PollutingDetours_Listener {
    static void spoil(java.util.EventObject event) { if (event.getSource() instanceof List list) list.add(7); }
}

class PollutingDetours_Lookup {
    static Comparator<List<String>> badCast() { return (one, other) -> one.get(0).compareTo(other.get(0)); }

    static void run() {
        Set<List<String>> all = new TreeSet<>(badCast());
        all.add(List.of("a"));
        all.contains(List.of(7));
    }
}

class PollutingDetours_KeptAsObject {
    static String badCast() {
        List<String> names = new ArrayList<>();
        PollutingDetours_Listener.spoil(new PropertyChangeEvent(names, "size", 0, 1));
        return names.get(0);
    }

    static String okPrinted() {
        List<String> names = new ArrayList<>();
        new StringBuilder().append(names);
        return names.get(0);
    }
}
