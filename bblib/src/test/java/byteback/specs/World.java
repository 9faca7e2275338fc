package byteback.specs;

import byteback.specs.State.Cursor;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The objects of one trial, and what their history says about the model fields and functions. */
final class World {
    final Random random;
    final List<Object> objects = new ArrayList<>();
    final List<Object> keys = new ArrayList<>();
    final Set<Object> earlierResults;
    final Map<Object, MapView> mapViews = new IdentityHashMap<>();
    /** The list iterators that started at an index. */
    final Set<Object> placed = Collections.newSetFromMap(new IdentityHashMap<>());
    final Map<Object, Object> specimens = new IdentityHashMap<>();
    /** For each entry that iteration has given: the map that it is from, and the shape in which it can be written. */
    final Map<Object, Object> entryRoots = new IdentityHashMap<>();
    final Map<Object, Object> entryShapes = new IdentityHashMap<>();
    final Map<Object, String> messages = new IdentityHashMap<>();
    final Map<Object, Throwable> causes = new IdentityHashMap<>();

    /** How often the library has run a {@link Spy}'s code in the latest call. */
    int callbacks;

    private boolean callbacksThrow;
    private State state;

    /** The kind is the name of the method that gave the view. */
    record MapView(Object map, String kind) {}

    record Outcome(Object result, Throwable thrown, int callbacks, State after) {}

    World(Random random, Set<Object> earlierResults) {
        this.random = random;
        this.earlierResults = earlierResults;
    }

    <T> T add(T object) {
        if (object != null && objects.stream().noneMatch(known -> known == object)) {
            objects.add(object);
            add(ContainerMeanings.shownBy(object));
        }
        return object;
    }

    State observe() {
        state = new State(this, state);
        return state;
    }

    long keyOf(Object key) {
        for (int i = 0; i < keys.size(); i++) {
            if (Meanings.isPlain(key) ? Objects.equals(key, keys.get(i)) : key == keys.get(i)) {
                return i;
            }
        }
        keys.add(key);
        return keys.size() - 1;
    }

    void callback() {
        callbacks++;
        if (callbacksThrow) {
            throw new Spy.Refusal();
        }
    }

    /** Makes a real call. The result of a constructor is its object. */
    Outcome call(Executable target, Object receiver, Object... arguments) {
        Object result = null;
        Throwable thrown = null;
        callbacks = 0;
        callbacksThrow = random.nextBoolean();
        try {
            target.trySetAccessible();
            result = target instanceof Method method ? method.invoke(receiver, arguments)
                : ((Constructor<?>) target).newInstance(arguments);
        } catch (InvocationTargetException e) {
            thrown = e.getCause();
        } catch (IllegalArgumentException e) {
            // Kotlin trims the stack trace of its null checks, so that newer JDKs blame the reflective call.
            // They also take a failure of Class.cast for their own, and drop it.
            thrown = receiver instanceof Class && target.getName().equals("cast") ? new ClassCastException()
                : Objects.requireNonNull(e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
        callbacksThrow = false;
        if (target.getName().equals("nCopies") && result instanceof List<?> copies && copies.size() > 1000) {
            return new Outcome(null, new OutOfMemoryError("too many to look at"), callbacks, state);
        }
        int made = callbacks;
        State before = state;
        add(result);
        if (thrown == null && receiver instanceof Map && target.getName().matches("keySet|values|entrySet")) {
            mapViews.putIfAbsent(result, new MapView(receiver, target.getName()));
        }
        observe();
        noteEntries(before, Stream.concat(Stream.ofNullable(receiver), Stream.of(arguments)));
        if (thrown == null && target instanceof Constructor && result instanceof Throwable) {
            noteException(result, List.of(target.getParameterTypes()), arguments);
        } else if (thrown == null && result instanceof Iterator && receiver instanceof Collection) {
            placed.addAll(arguments.length > 0 ? List.of(result) : List.of());
            noteIterator(receiver, result, arguments.length > 0 ? (int) arguments[0] : 0);
        } else if (thrown == null && receiver instanceof Iterator && state.cursor(receiver).collection() != null) {
            noteStep(receiver, target.getName(), before, result);
        }
        return new Outcome(result, thrown, made, state);
    }

    private void noteException(Object exception, List<Class<?>> types, Object[] arguments) {
        if (types.isEmpty() || types.get(0) == String.class) {
            messages.put(exception, types.isEmpty() ? null : (String) arguments[0]);
        }
        if (types.contains(Throwable.class)) {
            causes.put(exception, (Throwable) arguments[types.indexOf(Throwable.class)]);
        }
    }

    /** Entries that have just turned up come from the view of a map among the operands. */
    private void noteEntries(State before, Stream<Object> operands) {
        ContainerMeanings meanings = new ContainerMeanings(state);
        operands.map(each -> each instanceof Iterator ? meanings.collectionOf(each) : each)
            .filter(meanings::viewsEntries).findFirst().ifPresent(view -> state.pairs.forEach((entry, pair) -> {
                if (before != null && !before.pairs.containsKey(entry)
                    || state.snapshotOf(view).items.stream().anyMatch(item -> item == entry)) {
                    entryRoots.putIfAbsent(entry, meanings.behind(view));
                    before.pairs.putIfAbsent(entry, pair);
                }
            }));
    }

    private void noteIterator(Object collection, Object iterator, int position) {
        boolean isKnown = collection instanceof List || ContainerMeanings.owns(collection)
            || !ContainerMeanings.isSuspect(collection);
        if (isKnown && !ContainerMeanings.isShared(iterator)) {
            Object root = new ContainerMeanings(state).behind(collection);
            state.cursors.put(iterator, new Cursor(collection, root, position, state.stampOf(root), false));
        }
    }

    private void noteStep(Object iterator, String method, State before, Object result) {
        Cursor c = state.cursor(iterator);
        boolean wasValid = c.expected() == before.stampOf(c.source());
        if (method.equals("next")) {
            state.cursors.put(iterator, c.moved(1, c.expected()));
            if (wasValid && new ContainerMeanings(state).followsTable(c.collection()) && result instanceof Map.Entry
                && !(c.source() instanceof ConcurrentHashMap)) {
                entryShapes.put(result, c.expected());
            }
        } else if (method.equals("previous")) {
            state.cursors.put(iterator, c.moved(-1, c.expected()));
        } else if (method.equals("remove")) {
            boolean isKnown = wasValid && new ContainerMeanings(state).removes(iterator);
            state.cursors.put(iterator, c.moved(-1, isKnown ? state.stampOf(c.source()) : new Object()));
        }
    }
}
