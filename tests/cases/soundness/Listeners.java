package soundness;

import static byteback.annotations.Contract.*;

import java.util.List;
import java.util.function.Consumer;

/** A generic class passes its `T` to a listener, whose bridge or lambda casts it. Each twin breaks after its `run`. */
public class Listeners {
    interface Listener<T> { @Return void on(T event); }

    static final class Printer implements Listener<String> { @Override public void on(String event) {} }

    static final class Bus<T> {
        Listener<T> listener;

        @Return void okFire(T event) { if (listener != null) listener.on(event); }
    }

    @Return static void okUse() {
        Bus<String> texts = new Bus<>();
        texts.listener = new Printer();
        texts.okFire("a");
        Bus<Integer> numbers = new Bus<>();
        numbers.listener = number -> {};
        numbers.okFire(1);
    }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class Listeners_RawCall {
    static final class Bus<T> {
        Listeners.Listener<T> listener;

        @Return void badFire(T event) { if (listener != null) listener.on(event); }
    }

    static void run(Bus<String> bus) { ((Bus) bus).badFire(7); }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class Listeners_RawListener {
    static final class Printer implements Listeners.Listener<String> { @Override public void on(String event) {} }

    static final class Bus<T> {
        Listeners.Listener<T> listener;

        @Return void badFire(T event) { if (listener != null) listener.on(event); }
    }

    static void run() {
        Bus<Integer> bus = new Bus<>();
        bus.listener = (Listeners.Listener) new Printer();
        bus.badFire(7);
    }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class Listeners_RawLambda {
    interface Listener<T> { @Return void on(T event); }

    static final class Bus<T> {
        Listener<T> listener;

        @Return void badFire(T event) { if (listener != null) listener.on(event); }
    }

    static void run() {
        Listener<String> listener = text -> {};
        Bus<Integer> bus = new Bus<>();
        bus.listener = (Listener) listener;
        bus.badFire(7);
    }
}

@SuppressWarnings({"unchecked", "rawtypes"})
class Listeners_Indirect {
    static final class Bus<T> {
        Listeners.Listener<T> listener;

        @Return void badFire(T event) { if (listener != null) listener.on(event); }
    }

    static final class Front<T> implements Consumer<T> {
        final Bus<T> bus = new Bus<>();

        @Override public void accept(T event) { bus.badFire(event); }
    }

    static void run(Front<String> front) { List.of(7).forEach((Consumer) front); }
}

// Each of these breaks for a listener that takes an array of strings.
@SuppressWarnings("unchecked")
class Listeners_Arrays {
    interface Batch<T> { @Return void on(T[] events); }

    static final class Texts implements Batch<String> { @Override public void on(String[] events) {} }

    @Return static <T> void badElements(Batch<T> batch) { if (batch != null) batch.on((T[]) new Object[0]); }

    @Return static <T> void badArgument(Listeners.Listener<T[]> listener) {
        if (listener != null) listener.on((T[]) new Object[0]);
    }
}
