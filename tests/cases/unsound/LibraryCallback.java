// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

/** A library calls an override with what it was given through a raw type. */
@SuppressWarnings({"unchecked", "rawtypes"})
public class LibraryCallback {
    abstract static class Base<T> implements java.util.function.Consumer<T> {
        @Return abstract void put(T value);

        // Throws ClassCastException when `drive` runs.
        @Return public void accept(T value) { put(value); }
    }

    static class Text extends Base<String> {
        void put(String value) {}
    }

    static void drive() { java.util.Optional.of(1).ifPresent((java.util.function.Consumer) new Text()); }
}
