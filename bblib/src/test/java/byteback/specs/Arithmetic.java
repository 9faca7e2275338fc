package byteback.specs;

import static org.objectweb.asm.Opcodes.*;

/** The JVM's instructions on numbers. Every type narrower than int is an Integer here. */
final class Arithmetic {
    private Arithmetic() {}

    static boolean isUnary(int opcode) {
        return INEG <= opcode && opcode <= DNEG || I2L <= opcode && opcode <= I2S;
    }

    static Object unary(int opcode, Number a) {
        return switch (opcode) {
            case INEG -> -a.intValue();
            case LNEG -> -a.longValue();
            case FNEG -> -a.floatValue();
            case DNEG -> -a.doubleValue();
            case L2I, F2I, D2I -> a.intValue();
            case I2L, F2L, D2L -> a.longValue();
            case I2F, L2F, D2F -> a.floatValue();
            case I2D, L2D, F2D -> a.doubleValue();
            case I2B -> (int) a.byteValue();
            case I2S -> (int) a.shortValue();
            case I2C -> (int) (char) a.intValue();
            default -> throw unsupported(opcode);
        };
    }

    static Object binary(int opcode, Number a, Number b, int unspecified) {
        return switch (opcode) {
            case IADD -> a.intValue() + b.intValue();
            case LADD -> a.longValue() + b.longValue();
            case DADD -> a.doubleValue() + b.doubleValue();
            case ISUB -> a.intValue() - b.intValue();
            case LSUB -> a.longValue() - b.longValue();
            case FSUB -> a.floatValue() - b.floatValue();
            case DSUB -> a.doubleValue() - b.doubleValue();
            case IMUL -> a.intValue() * b.intValue();
            case LMUL -> a.longValue() * b.longValue();
            case IDIV -> b.intValue() == 0 ? unspecified : a.intValue() / b.intValue();
            case LDIV -> b.longValue() == 0 ? unspecified : a.longValue() / b.longValue();
            case IREM -> b.intValue() == 0 ? unspecified : a.intValue() % b.intValue();
            case LREM -> b.longValue() == 0 ? unspecified : a.longValue() % b.longValue();
            case LSHL -> a.longValue() << b.intValue();
            case IAND -> a.intValue() & b.intValue();
            case IOR -> a.intValue() | b.intValue();
            case LCMP -> Long.compare(a.longValue(), b.longValue());
            case FCMPL, DCMPL -> compare(a.doubleValue(), b.doubleValue(), -1);
            case FCMPG, DCMPG -> compare(a.doubleValue(), b.doubleValue(), 1);
            default -> throw unsupported(opcode);
        };
    }

    static boolean jumps(int opcode, int a, int b) {
        return switch (opcode) {
            case IFEQ, IF_ICMPEQ -> a == b;
            case IFNE, IF_ICMPNE -> a != b;
            case IFLT, IF_ICMPLT -> a < b;
            case IFGE, IF_ICMPGE -> a >= b;
            case IFGT, IF_ICMPGT -> a > b;
            case IFLE, IF_ICMPLE -> a <= b;
            default -> throw unsupported(opcode);
        };
    }

    /** A value from reflection, as the operand stack holds it. */
    static Object widen(Object value, Class<?> type) {
        return type == boolean.class ? (Boolean) value ? 1 : 0
            : type == char.class ? Integer.valueOf((Character) value)
            : type == byte.class || type == short.class ? Integer.valueOf(((Number) value).intValue())
            : value;
    }

    /** A value from the operand stack, as reflection wants it. */
    static Object narrow(Object value, Class<?> type) {
        return type == boolean.class ? (Object) ((Integer) value != 0)
            : type == char.class ? (Object) (char) (int) value
            : type == byte.class ? (Object) (byte) (int) value
            : type == short.class ? (Object) (short) (int) value
            : value;
    }

    static AssertionError unsupported(int opcode) {
        return new AssertionError("a predicate uses opcode " + opcode + ", which the tests cannot evaluate yet");
    }

    private static int compare(double a, double b, int unordered) {
        return a < b ? -1 : a > b ? 1 : a == b ? 0 : unordered;
    }
}
