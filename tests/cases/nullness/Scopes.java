// flags: --nullness
// needs: org.jspecify:jspecify:1.0.0
package nullness;

import static byteback.annotations.Contract.*;

import java.util.List;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.NullUnmarked;

/** The innermost scope that says anything decides. */
public class Scopes {

    @NullMarked
    @Return
    static int okMarkedMethod(String text) { return text.length(); }

    @Return
    static int badOutside(String text) { return text.length(); } // finding: return

    @Return
    static int okAnnotated(@NonNull String text) { return text.length(); }

    @NullMarked
    static String badUnspecifiedResult() { return Marked.anything(true); } // finding: nullness

    @NullMarked
    static String okResultThatIsSeen() { return Marked.something(); }

    static int badUnspecifiedArgument(String text) { return okMarkedMethod(text); } // finding: nullness

    static int okTestedArgument(String text) { return text == null ? 0 : okMarkedMethod(text); }

    static int badLiteralAnywhere(boolean named) {
        String name = null;
        if (named) name = "x";
        return name.length(); // finding: nullness
    }

    @NullMarked
    static class Marked {
        static class Nested {
            @Return
            static int okNested(String text) { return text.length(); }
        }

        @NullUnmarked
        @Return
        static int badUnmarkedMethod(String text) { return text.length(); } // finding: return

        @NullUnmarked
        static String anything(boolean isNull) { return isNull ? null : "x"; }

        @NullUnmarked
        static String something() { return "x".trim(); }

        @NullUnmarked
        static int count(List<String> names) { return names.size(); }

        @NullUnmarked
        static void spoil(List<String> names) { names.add(null); }

        static int okLentToReader(List<String> names) { return count(names); }

        static void badLentToWriter(List<String> names) { spoil(names); } // finding: nullness

        @NullUnmarked
        static class Unmarked {
            String name;

            @NullMarked
            static String badMarkedAgain() { return null; } // finding: nullness

            @NullMarked
            static Object local() {
                return new Object() {
                    String badInLocalClass() { return null; } // finding: nullness
                };
            }
        }
    }
}
