package byteback.specs;

import byteback.specs.State.Cursor;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;

/** The objects of one trial, and what their history says about the model fields and functions. */
final class World {
    final Random random;
    final List<Object> objects = new ArrayList<>();
    final List<Object> keys = new ArrayList<>();
    final Set<Object> earlierResults;
    final Set<Object> accessOrdered = Collections.newSetFromMap(new IdentityHashMap<>());
    final Map<Object, String> messages = new IdentityHashMap<>();
    final Map<Object, Throwable> causes = new IdentityHashMap<>();

    /** How often the library has run a {@link Spy}'s code in the latest call. */
    int callbacks;

    private boolean callbacksThrow;
    private State state;

    record Outcome(Object result, Throwable thrown, int callbacks, State after) {}

    World(Random random, Set<Object> earlierResults) {
        this.random = random;
        this.earlierResults = earlierResults;
    }

    <T> T add(T object) {
        if (object != null && objects.stream().noneMatch(known -> known == object)) {
            objects.add(object);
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
            thrown = Objects.requireNonNull(e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
        callbacksThrow = false;
        int made = callbacks;
        State before = state;
        add(result);
        observe();
        if (thrown == null && target instanceof Constructor && result instanceof Throwable) {
            noteException(result, List.of(target.getParameterTypes()), arguments);
        } else if (thrown == null && target.getName().equals("iterator")) {
            noteIterator(receiver, result);
        } else if (thrown == null && receiver instanceof Iterator && state.cursor(receiver).source() != null) {
            noteStep(receiver, target.getName(), before);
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

    private void noteIterator(Object iterable, Object iterator) {
        Meanings meanings = new Meanings(state);
        boolean sequence = iterable instanceof List || iterable instanceof ArrayDeque;
        boolean direct = sequence || Meanings.owns(iterable);
        Object holder = direct ? iterable : meanings.mapOf(iterable);
        if (holder != null && !Meanings.isShared(iterator)) {
            boolean overKeys = direct ? !sequence : meanings.viewsKeys(iterable);
            state.cursors.put(iterator,
                new Cursor(holder, 0, state.stampOf(holder), false, overKeys, meanings.viewsEntries(iterable)));
        }
    }

    private void noteStep(Object iterator, String method, State before) {
        Cursor c = state.cursor(iterator);
        if (method.equals("next")) {
            state.cursors.put(iterator, c.moved(1, c.expected()));
        } else if (method.equals("remove")) {
            boolean wasValid = c.expected() == before.stampOf(c.source());
            state.cursors.put(iterator, c.moved(-1, wasValid ? state.stampOf(c.source()) : new Object()));
        }
    }
}
