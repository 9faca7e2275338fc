package byteback.specs;

import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** Comparators with their keys, and the optional numbers that streams give. */
final class FunctionSamples implements Source {
    @Override
    public Object sample(Class<?> type, Samples samples) {
        return switch (type.getSimpleName()) {
            case "OptionalInt" ->
                samples.pick(OptionalInt.empty(), OptionalInt.of((int) samples.nonNull(Integer.class)));
            case "OptionalLong" ->
                samples.pick(OptionalLong.empty(), OptionalLong.of((long) samples.nonNull(Long.class)));
            case "OptionalDouble" ->
                samples.pick(OptionalDouble.empty(), OptionalDouble.of((double) samples.nonNull(Double.class)));
            case "ToIntFunction" -> (ToIntFunction<?>) item -> 0;
            case "ToLongFunction" -> (ToLongFunction<?>) item -> 0;
            case "ToDoubleFunction" -> (ToDoubleFunction<?>) item -> 0;
            case "Comparator" -> samples.pick(Comparator.naturalOrder(), Comparator.reverseOrder(),
                Comparator.nullsLast(null), String.CASE_INSENSITIVE_ORDER, Comparator.comparing(String::valueOf));
            default -> null;
        };
    }
}
