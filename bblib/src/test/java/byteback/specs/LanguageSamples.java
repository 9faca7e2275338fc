package byteback.specs;

import java.util.regex.Pattern;
import kotlin.Pair;
import kotlin.jvm.functions.Function1;
import kotlin.text.Regex;

/** Kotlin's and Scala's values. */
final class LanguageSamples implements Source {
    @Override
    public Object sample(Class<?> type, Samples samples) {
        return switch (type.getName()) {
            case "kotlin.Pair" -> new Pair<>(samples.item(), samples.item());
            case "kotlin.text.Regex" -> new Regex((Pattern) samples.nonNull(Pattern.class));
            case "kotlin.jvm.functions.Function1" -> (Function1<Object, String>) item -> {
                samples.world.callback();
                return "spy";
            };
            case "scala.Some" -> new scala.Some<>(samples.item());
            case "scala.Option" -> samples.pick(new scala.Some<>(samples.item()), scala.Option.empty());
            default -> null;
        };
    }
}
