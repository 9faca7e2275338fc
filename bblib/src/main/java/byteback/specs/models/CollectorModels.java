package byteback.specs.models;

import static byteback.annotations.Contract.assumption;

import byteback.annotations.Contract.Attach;
import byteback.annotations.Contract.Inlined;
import byteback.specs.Any;
import java.util.Collection;
import java.util.HashSet;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/** A collector that comes from anywhere else makes its stream unknown code. */
@Attach(Collectors.class)
@Inlined
final class CollectorModels {
    private CollectorModels() {}

    static Gathering.Recipe toList() { return () -> new Gatherings.InList(false); }

    static Gathering.Recipe toSet() { return () -> new Gatherings.InCollection(new HashSet<>(), true); }

    static Gathering.Recipe toCollection(Supplier<Collection<Object>> maker) {
        return new Gathering.Guarded(Any.isLibraryConstructor(maker),
            () -> new Gatherings.InCollection(maker.get(), false));
    }

    static Gathering.Recipe counting() { return Gatherings.Counting::new; }

    static Gathering.Recipe joining() { return joining("", "", ""); }

    static Gathering.Recipe joining(CharSequence between) { return joining(between, "", ""); }

    static Gathering.Recipe joining(CharSequence between, CharSequence prefix, CharSequence suffix) {
        boolean areStrings = between instanceof String & prefix instanceof String & suffix instanceof String;
        return new Gathering.Guarded(areStrings, () -> {
            if (!areStrings) {
                Any.code(between, prefix, suffix);
            }
            return new Gatherings.Digest(item -> {
                if (item.object != null && !(item.object instanceof String)) {
                    Any.code(item.object, null);
                }
            }, CollectorModels::someText);
        });
    }

    private static Object someText() {
        String text = Any.text();
        assumption(text != null);
        return text;
    }

    static Gathering.Recipe summingInt(ToIntFunction<Object> part) {
        return () -> new Gatherings.Digest(item -> part.applyAsInt(item.object), () -> Any.intValue());
    }

    static Gathering.Recipe summingLong(ToLongFunction<Object> part) {
        return () -> new Gatherings.Digest(item -> part.applyAsLong(item.object), () -> Any.longValue());
    }

    static Gathering.Recipe averagingInt(ToIntFunction<Object> part) {
        return () -> new Gatherings.Digest(item -> part.applyAsInt(item.object), () -> Any.doubleValue());
    }

    static Gathering.Recipe mapping(Function<Object, Object> change, java.util.stream.Collector<?, ?, ?> after) {
        Gathering.Recipe recipe = (Gathering.Recipe) after;
        return new Gathering.Guarded(recipe.startsQuietly(), () -> new Gatherings.Mapping(change, recipe.start()));
    }

    static Gathering.Recipe toMap(Function<Object, Object> key, Function<Object, Object> value) {
        return () -> new Gatherings.InMap((map, item) -> {
            Object itsKey = key.apply(item);
            Object itsValue = Required.present(value.apply(item));
            Object earlier = map.putIfAbsent(itsKey, itsValue);
            if (earlier != null) {
                // The message shows all three.
                Any.code(itsKey, itsValue, earlier);
                throw new IllegalStateException();
            }
        }, false);
    }

    static Gathering.Recipe toMap(Function<Object, Object> key, Function<Object, Object> value,
        BinaryOperator<Object> join) {
        return () -> new Gatherings.InMap((map, item) -> map.merge(key.apply(item), value.apply(item), join), true);
    }

    static Gathering.Recipe groupingBy(Function<Object, Object> key) { return grouped(key, toList()); }

    static Gathering.Recipe groupingBy(Function<Object, Object> key, java.util.stream.Collector<?, ?, ?> ofGroup) {
        return grouped(key, (Gathering.Recipe) ofGroup);
    }

    private static Gathering.Recipe grouped(Function<Object, Object> key, Gathering.Recipe ofGroup) {
        return () -> new Gatherings.InMap((map, item) -> {
            Object itsKey = Required.present(key.apply(item));
            map.containsKey(itsKey);
            // The library starts only a group that is new.
            if (!ofGroup.startsQuietly()) {
                Any.code(ofGroup, item);
            }
            Gathering group = ofGroup.start();
            group.accept(Item.of(item));
            map.put(itsKey, group.ofGroup());
        }, false);
    }
}
