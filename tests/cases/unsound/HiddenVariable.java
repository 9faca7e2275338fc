// expect: rejected
package unsound;

import static byteback.annotations.Contract.*;

/** A method's type variable is taken for the one of its class that has the same name. */
@SuppressWarnings({"unchecked", "rawtypes"})
public class HiddenVariable {
    public interface Sink<T> {
        @Return void put(T value);

        // `new Text().badGive(1)` is well typed, and throws ClassCastException.
        @Return default <T> void badGive(T value) { ((Sink<T>) this).put(value); }

        @Return default void okGive(T value) { put(value); }
    }

    public static class Text implements Sink<String> {
        public void put(String value) {}
    }
}
