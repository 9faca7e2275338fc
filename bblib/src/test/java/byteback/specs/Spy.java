package byteback.specs;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Proxy;
import java.util.AbstractList;
import java.util.Formattable;
import java.util.Formatter;
import java.util.function.Function;
import java.util.function.Supplier;

/** Stands for the user's code: it tells the world whenever the library calls it, and may then throw. */
interface Spy {
    /** An instance of an interface, each of whose methods reports the call and then throws. */
    static Object of(Class<?> type, World world) {
        return Proxy.newProxyInstance(Spy.class.getClassLoader(), new Class<?>[] {type, Spy.class},
            (spy, method, with) -> {
            world.callback();
            throw new Refusal();
        });
    }

    final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    record Item(World world) implements Spy, CharSequence, Supplier<Object>,
        Function<Object, Object>, scala.Function0<Object> {
        private <T> T answer(T value) {
            world.callback();
            return value;
        }

        @Override public boolean equals(Object other) { return answer(this == other); }
        @Override public int hashCode() { return answer(1); }
        @Override public String toString() { return answer("spy"); }
        @Override public int length() { return answer(1); }
        @Override public char charAt(int index) { return answer('s'); }
        @Override public CharSequence subSequence(int from, int to) { return answer("s"); }
        @Override public Object get() { return answer(null); }
        @Override public Object apply(Object value) { return answer(value); }
        @Override public Object apply() { return answer("spy"); }
    }

    /** Not a Spy, since it overrides nothing that has a shipped contract. */
    enum Formatted implements Formattable {
        CONSTANT;

        private World world;

        Formatted in(World current) {
            world = current;
            return this;
        }

        @Override public void formatTo(Formatter out, int flags, int width, int precision) { world.callback(); }
    }

    final class Failure extends IOException implements Spy {
        private static final long serialVersionUID = 1;
        private final transient World world;

        Failure(World world) { this.world = world; }

        @Override
        public String getMessage() {
            world.callback();
            return "spy";
        }
    }

    final class Sequence extends AbstractList<Object> implements Spy {
        private final World world;

        Sequence(World world) { this.world = world; }

        @Override public Object get(int index) { throw new IndexOutOfBoundsException(); }

        @Override
        public int size() {
            world.callback();
            return 0;
        }
    }

    final class Sink extends OutputStream implements Spy {
        private final World world;

        Sink(World world) { this.world = world; }

        @Override public void write(int b) { world.callback(); }
        @Override public void flush() { world.callback(); }
    }
}
