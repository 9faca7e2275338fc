// flags: --nullness --injected-by confirmed.UnfairNulls.Inject
// needs: org.jspecify:jspecify:1.0.0
package confirmed;

import java.util.Objects;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** As {@link Unfair}: an input's type arguments have the nullness that is declared. */
@NullMarked
public class UnfairNulls {
    /** The text, though no proof shows it. */
    static @Nullable String same(@Nullable String text) {
        return Integer.reverseBytes(1) == 1 << 24 ? text : null;
    }

    static class Box<T extends @Nullable Object> {
        T value;

        Box(T value) {
            this.value = value;
        }

        static <U> Box<@Nullable U> empty() {
            return new Box<@Nullable U>(null);
        }
    }

    static final class EmptyBox extends Box<@Nullable String> {
        EmptyBox() {
            super(null);
        }
    }

    // never broken: UnfairNulls.badFullBox
    static int badFullBox(Box<String> box) {
        return same(box.value).length();
    }

    // never broken: UnfairNulls.badSharedBox
    static int badSharedBox(EmptyBox empty, Box<String> box) {
        return same(box.value).length();
    }

    static int badAnyBox(Box<@Nullable String> box) {
        box.value = null;
        return box.value.length(); // confirmed: nullness
    }

    interface Sink<T extends @Nullable Object> {
        default void take(T value) {}
    }

    static final class Strict implements Sink<String> {
        @Override
        public void take(String value) {
            value.length();
        }
    }

    // never broken: UnfairNulls.badLenientSink
    static int badLenientSink(Sink<@Nullable String> sink) {
        return same(sink instanceof Strict ? null : "").length();
    }

    interface Maybe {
        @Nullable String get();
    }

    interface Always {
        String get();
    }

    interface Both extends Maybe, Always {}

    // never broken: UnfairNulls.badDiamond
    static int badDiamond(Both both) {
        Always always = both;
        return same(always.get()).length();
    }

    @interface Inject {}

    static final class Wired {
        @Inject String name;
        private boolean wasEarly;

        void look() {
            wasEarly |= Objects.isNull(name);
        }

        // never broken: Wired.badEarly
        int badEarly() {
            return same(wasEarly ? null : name).length();
        }
    }
}
