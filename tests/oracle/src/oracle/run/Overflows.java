package oracle.run;

import static oracle.run.Code.list;
import static org.objectweb.asm.Opcodes.*;

import java.math.BigInteger;
import java.util.List;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.*;

/** Tells {@link Inspector} of integer arithmetic that wraps around. */
public final class Overflows {
    /** The opcodes for {@code int}. That for {@code long} is the next. */
    private static final List<Integer> OPCODES = List.of(IADD, ISUB, IMUL, IDIV, INEG);
    private static final List<String> NAMES = List.of("addition", "subtraction", "multiplication", "division", "negation");

    private Overflows() {}

    /** The instruction stays, so that the JVM computes the result. */
    static void watch(InsnList code, AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        if (instruction instanceof IincInsnNode step) {
            code.insertBefore(step, list(new VarInsnNode(ILOAD, step.var), new LdcInsnNode(step.incr),
                    new LdcInsnNode(0), call("ofInts", "(III)V")));
        } else if (opcode == INEG) {
            code.insertBefore(instruction, list(new InsnNode(DUP), new InsnNode(DUP), new LdcInsnNode(4),
                    call("ofInts", "(III)V")));
        } else if (OPCODES.contains(opcode)) {
            code.insertBefore(instruction,
                    list(new InsnNode(DUP2), new LdcInsnNode(OPCODES.indexOf(opcode)), call("ofInts", "(III)V")));
        } else if (opcode == LNEG) {
            code.insertBefore(instruction, list(new InsnNode(DUP2), new InsnNode(DUP2), new LdcInsnNode(4),
                    call("ofLongs", "(JJI)J"), new InsnNode(POP2)));
        } else if (OPCODES.contains(opcode - 1)) {
            code.insertBefore(instruction, list(new InsnNode(DUP2_X2), new LdcInsnNode(OPCODES.indexOf(opcode - 1)),
                    call("ofLongs", "(JJI)J"), new InsnNode(DUP2_X2), new InsnNode(POP2)));
        }
    }

    private static MethodInsnNode call(String name, String descriptor) {
        return new MethodInsnNode(INVOKESTATIC, Type.getInternalName(Overflows.class), name, descriptor);
    }

    public static void ofInts(int left, int right, int operation) {
        check(left, right, operation, "int", Integer.SIZE);
    }

    /** Gives the left operand back, since the JVM cannot copy two longs. */
    public static long ofLongs(long left, long right, int operation) {
        check(left, right, operation, "long", Long.SIZE);
        return left;
    }

    private static void check(long left, long right, int operation, String type, int bits) {
        BigInteger first = BigInteger.valueOf(left);
        BigInteger second = BigInteger.valueOf(right);
        BigInteger exact = switch (OPCODES.get(operation)) {
            case IADD -> first.add(second);
            case ISUB -> first.subtract(second);
            case IMUL -> first.multiply(second);
            case IDIV -> right == 0 ? second : first.divide(second);
            default -> first.negate();
        };
        if (exact.bitLength() >= bits) {
            Inspector.broke("overflow", type + " " + NAMES.get(operation));
        }
    }
}
