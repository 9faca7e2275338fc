package byteback.specs;

import kotlin.Pair;
import kotlin.text.StringsKt;

/** The functions about Kotlin's and Scala's values. */
final class LanguageMeanings {
    private LanguageMeanings() {}

    public static boolean isA(Object object, String type) { return Stub.load(type).orElseThrow().isInstance(object); }
    public static boolean isAllSpace(String text) { return StringsKt.isBlank(text); }
    public static Object firstIn(Object pair) { return ((Pair<?, ?>) pair).getFirst(); }
    public static Object secondIn(Object pair) { return ((Pair<?, ?>) pair).getSecond(); }
    public static Object heldBy(Object some) { return ((scala.Some<?>) some).value(); }
}
