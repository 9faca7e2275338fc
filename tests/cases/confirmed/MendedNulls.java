// flags: --nullness
// needs: org.jspecify:jspecify:1.0.0
package confirmed;

import java.util.Map;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** As {@link Mended}, for declared nullness. */
@NullMarked
public class MendedNulls {
    static int badUse(@Nullable String name) {
        return name.length(); // mended: name => String.valueOf(name)
    }

    static String badResult(@Nullable String name) {
        return name; // mended: name => name == null ? "" : name
    }

    static int badUnboxes(Map<String, Integer> stock, String name) {
        return stock.get(name); // mended: get(name) => getOrDefault(name, 0)
    }

    static String last = "";

    // The exception is not the null's doing. A test for it would not pass on the mended class.
    static void badStoresThenThrows(@Nullable String name) {
        byteback.Spec.mayRaise(IllegalStateException.class);
        last = name; // confirmed: nullness
        throw new IllegalStateException();
    }

    static int badUsesTwo(@Nullable String first, @Nullable String second) {
        int length = first.length(); // mended: first => String.valueOf(first)
        return length + second.length(); // mended: second => String.valueOf(second)
    }
}
