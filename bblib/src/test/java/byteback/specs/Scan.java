package byteback.specs;

import java.lang.reflect.Field;
import java.util.List;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The real meaning of {@link Model#subject} and {@link Model#match}. */
record Scan(Object subject, Object match) {
    record Subject(Pattern pattern, String input) {}

    /** The bounds are the start and the end of each group. There are none without a match. */
    record Match(String input, List<Integer> bounds) {}

    /** Null for an object that scans nothing. */
    static Scan of(Object object) {
        if (object instanceof StringTokenizer tokenizer) {
            Object delimiters = read(tokenizer, "delimiters");
            return new Scan(delimiters, delimiters == null ? 0 : tokenizer.countTokens());
        }
        if (!(object instanceof Matcher matcher)) {
            return null;
        }
        String input = read(matcher, "text") instanceof String text && matcher.regionStart() == 0
            && matcher.regionEnd() == text.length() ? text : null;
        List<Integer> bounds = (int) read(matcher, "first") < 0 ? List.of()
            : IntStream.rangeClosed(0, matcher.groupCount())
                .flatMap(group -> IntStream.of(matcher.start(group), matcher.end(group))).boxed().toList();
        return new Scan(new Subject(matcher.pattern(), input), new Match(input, bounds));
    }

    private static Object read(Object owner, String name) {
        try {
            Field field = owner.getClass().getDeclaredField(name);
            field.setAccessible(true);
            return field.get(owner);
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }
}
