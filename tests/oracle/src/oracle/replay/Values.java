package oracle.replay;

import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import oracle.run.Members;
import oracle.run.Undecided;

/**
 * Reads the Java values of a counterexample.
 *
 * @param host a class of the program, near which other classes are looked for
 * @param named gives the value of a name
 */
record Values(Class<?> host, Function<String, Object> named) {
    private static final Pattern OBJECT = Pattern.compile("new ([\\w.$]+)\\(\\)( \\{})?");
    private static final Pattern HELD = Pattern.compile("(new String|Integer\\.valueOf|Long\\.valueOf)\\((.+)\\)");
    private static final Pattern SIZED = Pattern.compile("new ([\\w.$]+)\\[(\\d+)]((?:\\[])*)");
    private static final Pattern LISTED = Pattern.compile("new ([\\w.$]+)\\[] \\{(.*)}");
    private static final Pattern ELEMENT = Pattern.compile("'(?:\\\\.[^']*|.)'|[^, ]+");
    private static final int LONGEST_ARRAY = 100_000;
    private static final List<Class<?>> PRIMITIVES =
            List.of(boolean.class, byte.class, short.class, char.class, int.class, long.class, float.class,
                    double.class);

    Object read(String text, Class<?> type) {
        if (type.isPrimitive()) {
            return primitive(text, type);
        }
        Matcher held = HELD.matcher(text);
        if (held.matches()) {
            return held.group(1).equals("new String") ? new String((String) read(held.group(2), type))
                    : primitive(held.group(2), held.group(1).startsWith("Long") ? long.class : int.class);
        }
        Matcher object = OBJECT.matcher(text);
        Matcher sized = SIZED.matcher(text);
        Matcher listed = LISTED.matcher(text);
        if (object.matches()) {
            Class<?> chosen = type(object.group(1), type);
            if (object.group(2) == null && Modifier.isAbstract(chosen.getModifiers())) {
                throw new IllegalArgumentException(text + " makes an instance of an abstract type");
            }
            return allocate(object.group(2) == null ? chosen : Subclasses.of(chosen, type));
        }
        if (sized.matches()) {
            Class<?> element = type(sized.group(1), type);
            for (int i = 0; i < sized.group(3).length(); i += 2) {
                element = element.arrayType();
            }
            if (Integer.parseInt(sized.group(2)) > LONGEST_ARRAY) {
                throw new Undecided();
            }
            return Array.newInstance(element, Integer.parseInt(sized.group(2)));
        }
        if (listed.matches()) {
            Class<?> element = type(listed.group(1), type);
            List<String> items = ELEMENT.matcher(listed.group(2)).results().map(MatchResult::group).toList();
            Object array = Array.newInstance(element, items.size());
            for (int i = 0; i < items.size(); i++) {
                Array.set(array, i, read(items.get(i), element));
            }
            return array;
        }
        return text.equals("null") ? null : text.startsWith("\"") ? text.substring(1, text.length() - 1).intern()
                : named.apply(text);
    }

    private static Object primitive(String text, Class<?> type) {
        String real = text.replaceFirst("(Float|Double)\\.", "").replace("POSITIVE_INFINITY", "Infinity")
                .replace("NEGATIVE_INFINITY", "-Infinity");
        return switch (type.getName()) {
            case "boolean" -> (Object) List.of(false, true).get(List.of("false", "true").indexOf(text));
            case "byte" -> (Object) Byte.valueOf(text);
            case "short" -> (Object) Short.valueOf(text);
            case "int" -> (Object) Integer.valueOf(text);
            case "long" -> (Object) Long.valueOf(text.substring(0, text.lastIndexOf('L')));
            case "float" -> (Object) Float.valueOf(real);
            case "double" -> (Object) Double.valueOf(real);
            default -> (Object) (text.startsWith("'\\u") ? (char) Integer.parseInt(text.substring(3, 7), 16)
                    : text.substring(1, text.length() - 1).translateEscapes().charAt(0));
        };
    }

    /** The class with this simple name, if it is one of the program's or a common one. */
    Optional<Class<?>> find(String name, Class<?> expected) {
        Class<?> element = expected;
        while (element.isArray()) {
            element = element.getComponentType();
        }
        Stream<Class<?>> near =
                Stream.of(List.<Class<?>>of(element), List.of(host.getNestMembers()), PRIMITIVES).flatMap(List::stream);
        Stream<Class<?>> common =
                Stream.of("java.lang.", "java.util.", "java.io.").flatMap(prefix -> load(prefix + name));
        return Stream.concat(near.filter(type -> type.getSimpleName().equals(name.replaceFirst(".*[.$]", ""))), common)
                .findFirst();
    }

    private static Stream<Class<?>> load(String name) {
        try {
            return Stream.of(Class.forName(name));
        } catch (ClassNotFoundException e) {
            return Stream.of();
        }
    }

    private Class<?> type(String name, Class<?> expected) {
        return find(name, expected).orElseThrow(() -> new IllegalArgumentException("no class " + name));
    }

    /** An instance with default fields: a counterexample lists the state, not the constructor that led to it. */
    static Object allocate(Class<?> type) {
        if (type == String.class) {
            return new String();
        }
        return Members.blank(Modifier.isAbstract(type.getModifiers()) ? Subclasses.of(type, type) : type);
    }
}
