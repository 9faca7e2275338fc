// flags: --strict --implicit cast
package soundness;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Ways to get a number to a cast to `String`. Each `bad` method breaks, by itself or after `run`. Each way has a top-level
 * class of its own, since doubts spread within one.
 */
public class Polluters {
    static String okElsewhere(List<String> names) { return names.get(0); }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class Polluters_Parameter {
    static String badCast(List<String> names) { return names.get(0); }

    static String okOther(List<String> names) { return names.get(0); }

    static void run() {
        List<String> names = new ArrayList<>();
        ((List) names).add(7);
        badCast(names);
        okOther(List.of("a"));
    }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class Polluters_Callee {
    static void spoil(List list) { list.add(7); }

    static String badCast() {
        List<String> names = new ArrayList<>();
        spoil(names);
        return names.get(0);
    }

    static String okBeside(List<String> names) { return names.get(0); }
}

// Breaks if both are the same list.
@SuppressWarnings({"unchecked", "rawtypes"})
class Polluters_Alias {
    static String badCast(List<String> some, Collection<String> others) {
        ((List) some).add(0, 7);
        return others.iterator().next();
    }

    static Integer okOtherType(List<Integer> numbers) { return numbers.get(0); }
}

// Breaks if both are the same list.
@SuppressWarnings({"unchecked", "rawtypes"})
class Polluters_AliasInCallee {
    static String badCast(List<String> some, List<String> others) {
        Polluters_Callee.spoil(some);
        return others.get(0);
    }
}

// Breaks if both are the same list, in which `add` puts a number.
@SuppressWarnings({"unchecked", "rawtypes"})
class Polluters_AliasByType {
    static String badCast(List<String> some, List<String> others) {
        Polluters_HonestWriter.add((List) some);
        return others.get(0);
    }
}

class Polluters_HonestWriter {
    static void add(List<Object> things) { things.add(0, 7); }
}

// An unchecked cast that nothing writes through leaves the other objects of its class alone.
@SuppressWarnings("unchecked")
class Polluters_OnlyCasts {
    private final Map<String, Object> settings = new HashMap<>();

    void put(String key, Object value) { settings.put(key, value); }

    <T> T get(String key) { return (T) settings.get(key); }

    String badCast() { return this.<List<String>>get("names").get(0); }

    static String okBeside(List<String> names) { return names.get(0); }
}

// Breaks if the callback passes the list to `spoil`.
@SuppressWarnings({"unchecked", "rawtypes"})
class Polluters_Lent {
    static void spoil(List<String> names) { ((List) names).add(7); }

    static String badCast(Consumer<List<String>> callback) {
        List<String> names = new ArrayList<>();
        callback.accept(names);
        return names.get(0);
    }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class Polluters_Field {
    static List<String> names;

    static void run() { names = (List) List.of(7); }

    static String badCast() { return names.get(0); }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class Polluters_Getter {
    private final List<String> names = new ArrayList<>();

    List<String> names() { return names; }

    String badCast() { return names.get(0); }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class Polluters_GetterClient {
    static void run(Polluters_Getter owner) { ((List) owner.names()).add(7); }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class Polluters_Array {
    static String badCast() {
        List<String>[] lists = new List[1];
        Object[] objects = lists;
        objects[0] = List.of(7);
        return lists[0].get(0);
    }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class Polluters_ArrayParameter {
    static void fill(Object[] objects) { objects[0] = List.of(7); }

    static String badCast(List<String>[] lists) {
        fill(lists);
        return lists[0].get(0);
    }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class Polluters_ArrayCopy {
    static String badCast(List<String>[] lists) {
        System.arraycopy(new Object[] {List.of(7)}, 0, lists, 0, 1);
        return lists[0].get(0);
    }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class Polluters_ToArray {
    static String badCast() {
        List<String>[] lists = List.of(List.of(7)).toArray(new List[0]);
        return lists[0].get(0);
    }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class Polluters_OutOfArray {
    static String badCast() {
        List<String> names = new ArrayList<>();
        ((List) List.of(names).toArray()[0]).add(7);
        return names.get(0);
    }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class Polluters_VariableArray {
    static <T> T[] pair(T first, T second) { return (T[]) new Object[] {first, second}; }

    static String[] badCast() { return pair("a", "b"); }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class Polluters_Result {
    static List<String> make() { return (List) List.of(7); }

    static String badCast() { return make().get(0); }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class Polluters_Lambda {
    static String badCast() {
        List<String> names = new ArrayList<>();
        Runnable spoil = () -> ((List) names).add(7);
        spoil.run();
        return names.get(0);
    }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class Polluters_LambdaArgument {
    static String badCast() {
        List<String> names = new ArrayList<>();
        List.of(names).forEach(each -> ((List) each).add(7));
        return names.get(0);
    }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class Polluters_LambdaResult {
    static String badCast() { return Optional.of(1).map(one -> (List<String>) (List) List.of(one)).get().get(0); }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class Polluters_LambdaBody {
    static Function<List<String>, String> badCast() { return names -> names.get(0); }

    static void run() { ((Function) badCast()).apply(List.of(7)); }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class Polluters_OwnInterface {
    interface Source { List<String> names(); }

    static Source make() { return () -> (List) List.of(7); }

    static String badCast(Source source) { return source.names().get(0); }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class Polluters_Reference {
    static String badCast() {
        List<String> names = new ArrayList<>();
        Consumer<Object> add = ((List) names)::add;
        add.accept(7);
        return names.get(0);
    }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class Polluters_Anonymous {
    static String badCast() {
        List<String> names = new ArrayList<>();
        new Runnable() { @Override public void run() { ((List) names).add(7); } }.run();
        return names.get(0);
    }
}
