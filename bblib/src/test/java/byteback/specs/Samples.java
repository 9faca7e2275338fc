package byteback.specs;

import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Array;
import java.lang.reflect.Executable;
import java.math.BigInteger;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.PatternSyntaxException;
import kotlin.ranges.IntProgression;
import kotlin.ranges.IntRange;

/** Random receivers and arguments, from small pools so that equal values and boundaries come up often. */
final class Samples {
    private static final List<Executable> EXCEPTION_CONSTRUCTORS = Stub.SHIPPED.stream().filter(Stub::isConstructor)
        .flatMap(stub -> stub.target().stream())
        .filter(target -> Throwable.class.isAssignableFrom(target.getDeclaringClass())).toList();

    final World world;
    final Random random;
    private final boolean largeNumbers;

    /** Without large numbers, an int is one that can be allocated at once or refused at once. */
    Samples(World world, boolean largeNumbers) {
        this.world = world;
        this.largeNumbers = largeNumbers;
        random = world.random;
    }

    Object receiver(Class<?> type) {
        Object receiver = nonNull(type);
        // A class of the user's that overrides the library's methods does not get their contracts.
        return type != Object.class && receiver instanceof Spy.Sequence ? receiver(type) : world.add(receiver);
    }

    Object argument(Stub stub, Class<?> type) {
        return Source.ALL.stream().map(source -> source.argument(stub, type, this)).filter(Objects::nonNull).findFirst()
            .map(chosen -> type.isPrimitive() ? chosen : world.add(chosen)).orElseGet(() -> argument(type));
    }

    Object argument(Class<?> type) {
        if (type.isPrimitive()) {
            return primitive(type.getName());
        }
        List<Object> known = world.objects.stream().filter(type::isInstance).toList();
        int dice = random.nextInt(8);
        return dice == 0 ? null : dice == 1 && !known.isEmpty() ? pick(known.toArray()) : world.add(nonNull(type));
    }

    Object pick(Object... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** Something to keep in a collection. */
    Object item() {
        return random.nextInt(8) == 0 ? new Spy.Item(world)
            : pick(null, "a", new String("a"), "b", 1, 1L, 1000, 'a', 0.0, -0.0, Double.NaN, true, TimeUnit.DAYS,
                new Object(), Spy.Formatted.CONSTANT.in(world), new Key.Point(1, "a"), new Key.Point(1, new String("a")),
                new Key.Thing(), new UUID(0, 1));
    }

    private Object primitive(String name) {
        return switch (name) {
            case "boolean", "Boolean" -> random.nextBoolean();
            case "byte", "Byte" -> (byte) (random.nextBoolean() ? integer() : random.nextInt());
            case "short", "Short" -> (short) (random.nextBoolean() ? integer() : random.nextInt());
            case "char", "Character" -> pick('a', 'b', (char) random.nextInt(130), (char) random.nextInt(130),
                (char) random.nextInt());
            case "int", "Integer" -> integer();
            case "long", "Long" -> pick((long) integer(), (long) integer(), Long.MIN_VALUE, Long.MAX_VALUE,
                random.nextLong() >> random.nextInt(64), 1L << random.nextInt(64));
            case "float", "Float" -> pick((float) real(), (float) real(), Float.MAX_VALUE, Math.nextDown(0.5f));
            case "double", "Double" -> real();
            default -> null;
        };
    }

    int integer() {
        if (random.nextInt(4) > 0) {
            return random.nextInt(7) - 1;
        }
        return (int) (largeNumbers
            ? pick(Integer.MIN_VALUE, Integer.MAX_VALUE, -128, -129, 127, 128, (int) 'a', 0x1F600, 0xD83D,
                random.nextInt() >> random.nextInt(32), random.nextInt())
            : pick(Integer.MIN_VALUE, Integer.MAX_VALUE, -2));
    }

    double real() {
        return (double) pick(0.0, -0.0, 0.5, -0.5, 1.0, 2.0, Math.nextDown(0.5), Double.NaN, Double.MIN_VALUE,
            -Double.MIN_VALUE, Double.MAX_VALUE, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY,
            random.nextGaussian() * 4, random.nextGaussian(), Double.longBitsToDouble(random.nextLong()));
    }

    String string() {
        if (random.nextInt(4) == 0) {
            return (String) pick("", "12", "-7", "1.5", "true", "%s", "DAYS", "\u00df", "\u0130", "a\ud83d\ude00");
        }
        StringBuilder text = new StringBuilder();
        random.ints(random.nextInt(4)).forEach(unused -> text.append(pick('a', 'a', 'b', 'A', ' ')));
        return text.toString();
    }

    Object nonNull(Class<?> type) {
        for (Source source : Source.ALL) {
            Object sample = source.sample(type, this);
            if (sample != null) {
                return sample;
            }
        }
        if (type.isArray()) {
            return array(type.getComponentType());
        }
        return switch (type.getSimpleName()) {
            case "Boolean", "Byte", "Short", "Character", "Integer", "Long", "Float", "Double" ->
                primitive(type.getSimpleName());
            case "Object" -> object();
            case "Number" -> nonNull((Class<?>) pick(Byte.class, Short.class, Integer.class, Long.class, Float.class,
                Double.class, BigInteger.class));
            case "String" -> string();
            case "StringBuilder" -> new StringBuilder(string());
            case "CharSequence" -> pick(string(), string(), new StringBuilder(string()), new Spy.Item(world));
            case "Enum" -> pick(TimeUnit.DAYS, TimeUnit.HOURS, ChronoUnit.DAYS);
            case "Class" -> TimeUnit.class;
            case "Throwable" -> throwable();
            case "IOException" -> pick(new IOException("failed"), new Spy.Failure(world));
            case "PrintStream" -> pick(System.out, System.err, new PrintStream(new Spy.Sink(world)));
            case "Optional" -> Optional.ofNullable(random.nextBoolean() ? item() : null);
            case "Consumer" -> (Consumer<Object>) value -> world.callback();
            case "Supplier", "Function", "Function0" -> new Spy.Item(world);
            case "IntRange" -> new IntRange(integer(), integer());
            case "IntProgression" -> IntProgression.Companion.fromClosedRange(integer(), integer(),
                (int) pick(1, -1, 2, -3, Integer.MAX_VALUE));
            case "Product" -> scala.Option.apply("a");
            default -> type.getName().endsWith("$") ? module(type) : new ContainerSamples(world, this).of(type);
        };
    }

    private Object object() {
        return switch (random.nextInt(8)) {
            case 0, 1 -> primitive((String) pick("boolean", "byte", "short", "char", "int", "long", "float", "double"));
            case 2 -> pick(new Object(), new StringBuilder("ab"), new Spy.Failure(world), new IOException(), string());
            default -> Optional.ofNullable(item()).orElse("a");
        };
    }

    private Object array(Class<?> element) {
        Class<?> actual = element == Object.class
            ? (Class<?>) pick(element, element, String.class, Integer.class) : element;
        Object array = Array.newInstance(actual, random.nextInt(5));
        for (int i = 0; i < Array.getLength(array); i++) {
            Array.set(array, i, actual == Object.class ? item() : argument(actual));
        }
        if (element.isPrimitive() && element != boolean.class && random.nextBoolean()) {
            Object[] sorted = new Object[Array.getLength(array)];
            Arrays.setAll(sorted, i -> Array.get(array, i));
            Arrays.sort(sorted);
            for (int i = 0; i < sorted.length; i++) {
                Array.set(array, i, sorted[i]);
            }
        }
        return array;
    }

    private Object throwable() {
        if (random.nextInt(3) == 0) {
            return pick(new Spy.Failure(world), new PatternSyntaxException("bad", "(", 0), new ArithmeticException());
        }
        Executable constructor = (Executable) pick(EXCEPTION_CONSTRUCTORS.toArray());
        Object[] arguments = Arrays.stream(constructor.getParameterTypes()).map(this::argument).toArray();
        Object made = world.call(constructor, null, arguments).result();
        // Only the JDK's classes with the usual constructors are known to keep their message.
        return made == null || !made.getClass().getName().startsWith("java.") ? throwable() : made;
    }

    private static Object module(Class<?> type) {
        try {
            return type.getField("MODULE$").get(null);
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }
}
