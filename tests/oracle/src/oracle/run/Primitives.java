package oracle.run;

import java.util.List;
import java.util.random.RandomGenerator;

/** Random values of the primitive types, mostly small or at an edge, and their literals. */
public final class Primitives {
    public static final List<String> TYPES =
            List.of("boolean", "byte", "short", "char", "int", "long", "float", "double");

    private static final int[] EDGES = {5, 6, 7, 8, 15, 16, 24, 31, 32, 53, 63};
    private static final double[] FLOATING_EDGES = {
        Double.NaN, Double.NaN, -0.0, 0.0, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 0.1, -2.5, 0.5, 1e10,
        -1e19, Float.MIN_VALUE, Float.MAX_VALUE, Double.MIN_VALUE, Double.MAX_VALUE, 0x1p31, 0x1p63, 16_777_217,
    };

    private Primitives() {}

    public static Object any(String type, RandomGenerator random) {
        long whole = switch (random.nextInt(10)) {
            case 0 -> random.nextLong();
            case 1 -> (1L << EDGES[random.nextInt(EDGES.length)]) + random.nextInt(-1, 2);
            case 2 -> type.equals("long") ? Long.MIN_VALUE - random.nextInt(2) : Integer.MIN_VALUE - random.nextLong(2);
            case 3, 4 -> random.nextInt(-40, 40);
            default -> random.nextInt(-1, 4);
        };
        double real = random.nextBoolean() ? FLOATING_EDGES[random.nextInt(FLOATING_EDGES.length)] : whole / 2.0;
        return switch (type) {
            case "boolean" -> (Object) random.nextBoolean();
            case "byte" -> (Object) (byte) whole;
            case "short" -> (Object) (short) whole;
            case "char" -> (Object) (char) whole;
            case "int" -> (Object) (int) whole;
            case "long" -> (Object) whole;
            case "float" -> (Object) (float) real;
            default -> (Object) real;
        };
    }

    /** An operand of exactly the value's type. */
    public static String literal(Object value) {
        if (value instanceof Float || value instanceof Double) {
            double real = ((Number) value).doubleValue();
            if (!Double.isFinite(real)) {
                return value.getClass().getSimpleName()
                        + (Double.isNaN(real) ? ".NaN" : real > 0 ? ".POSITIVE_INFINITY" : ".NEGATIVE_INFINITY");
            }
        }
        String text = value instanceof Character character ? "(char) " + (int) character
                : value instanceof Byte ? "(byte) " + value
                : value instanceof Short ? "(short) " + value
                : value + (value instanceof Long ? "L" : value instanceof Float ? "f" : "");
        return text.startsWith("(") || text.startsWith("-") ? "(" + text + ")" : text;
    }
}
