// flags: --nullness
// needs: org.jspecify:jspecify:1.0.0
package nullness;

import static byteback.annotations.Contract.*;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** A new array holds null until it is filled, whatever its type says. */
@NullMarked
public class NewArrays {

    @Return
    static int okElement(String[] names) { return names.length == 0 ? 0 : names[0].length(); }

    static int badElement(@Nullable String[] names) { return names[0].length(); } // finding: nullness

    static int okTestedElement(@Nullable String[] names) { return names[0] == null ? 0 : names[0].length(); }

    static int badArray(String @Nullable [] names) { return names.length; } // finding: nullness

    static void okStore(@Nullable String[] names) { names[0] = null; }

    static void badStore(String[] names) { names[0] = null; } // finding: nullness

    static int badFresh() {
        String[] names = new String[2];
        return names[0].length(); // finding: nullness
    }

    static int okSetFirst() {
        String[] names = new String[2];
        names[0] = "x";
        return names[0].length();
    }

    static String[] okLiteral(String name) { return new String[] {name, "x"}; }

    static String[] badLiteral(@Nullable String name) { return new String[] {name, "x"}; } // finding: nullness

    static String[] okEmpty() { return new String[0]; }

    static String[] badUnfilled(int count) { return new String[count]; } // finding: nullness

    static @Nullable String[] okUnfilled(int count) { return new String[count]; }

    static String[] okLoop(List<Object> things) {
        String[] names = new String[things.size()];
        for (int i = 0; i < names.length; i++) names[i] = things.get(i).toString();
        return names;
    }

    static String[] okBackwards(int count) {
        String[] names = new String[count];
        for (int i = count - 1; i >= 0; i--) names[i] = "x";
        return names;
    }

    static String[] badSkipsFirst(int count) {
        String[] names = new String[count];
        for (int i = 1; i < count; i++) names[i] = "x";
        return names; // finding: nullness
    }

    static String[] badSkipsSome(int count) {
        String[] names = new String[count];
        for (int i = 0; i < count; i++) if (i != 3) names[i] = "x";
        return names; // finding: nullness
    }

    static String[] badStopsEarly(int count) {
        String[] names = new String[count];
        for (int i = 0; i < count; i++) {
            if (i == 3) break;
            names[i] = "x";
        }
        return names; // finding: nullness
    }

    static String[] okFill(int count) {
        String[] names = new String[count];
        Arrays.fill(names, "x");
        return names;
    }

    static void badFill(String[] names) { Arrays.fill(names, null); } // finding: nullness

    static String[] okAppended(String[] names) {
        String[] longer = new String[names.length + 1];
        System.arraycopy(names, 0, longer, 0, names.length);
        longer[names.length] = "x";
        return longer;
    }

    static String[] okCopy(String[] names) { return Arrays.copyOf(names, names.length); }

    static String[] badCopy(String[] names) { return Arrays.copyOf(names, names.length + 1); } // finding: nullness

    static String[] okListed(List<String> names) { return names.toArray(new String[0]); }

    static String[] badListed(List<String> names) { return names.toArray(new String[3]); } // finding: nullness

    static String[] okStreamed(List<String> names) { return names.stream().toArray(String[]::new); }

    static String[] badStreamed(List<@Nullable String> names) { return names.stream().toArray(String[]::new); }

    static String[] okTrimmed(@Nullable String[] names) {
        String[] present = new String[names.length];
        int count = 0;
        for (String name : names) if (name != null) present[count++] = name;
        return Arrays.copyOf(present, count);
    }

    static String[] badTrimmed(@Nullable String[] names) {
        String[] present = new String[names.length];
        int count = 0;
        for (String name : names) {
            if (name != null) present[count] = name;
            count++;
        }
        return Arrays.copyOf(present, count); // finding: nullness
    }

    static int okRows() { return (new int[2][3])[0].length; }

    static int badRows() { return (new int[2][])[0].length; } // finding: nullness

    static String[][] badGrid() { return new String[2][3]; } // finding: nullness

    static int count(@Nullable Object... things) { return things.length; }

    static int okLentToReader(String[] names) { return count((Object[]) names) + count("x", null); }

    static void badLentToWriter(String[] names) { okStore(names); } // finding: nullness
}
