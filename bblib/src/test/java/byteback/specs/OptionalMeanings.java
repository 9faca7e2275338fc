package byteback.specs;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;

final class OptionalMeanings {
    private OptionalMeanings() {}

    public static boolean hasNumber(Object optional) {
        return optional instanceof OptionalInt narrow ? narrow.isPresent()
            : optional instanceof OptionalLong wide ? wide.isPresent() : ((OptionalDouble) optional).isPresent();
    }

    public static int intIn(Object optional) { return ((OptionalInt) optional).getAsInt(); }
    public static long longIn(Object optional) { return ((OptionalLong) optional).getAsLong(); }
    public static double doubleIn(Object optional) { return ((OptionalDouble) optional).getAsDouble(); }
}
