package oracle.run;

import static oracle.run.Code.list;
import static org.objectweb.asm.Opcodes.*;

import java.util.Arrays;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.*;

/** In logic, {@code conditional} and {@code implies} skip the operand that does not count, which may recur for ever. */
public final class Laziness {
    /** Stores a condition, which is no variable of the program's. */
    static final class Keep extends VarInsnNode {
        Keep(int slot) {
            super(ISTORE, slot);
        }
    }

    private Laziness() {}

    static void apply(String owner, MethodNode method) {
        InsnList code = method.instructions;
        for (AbstractInsnNode instruction : code.toArray()) {
            if (instruction instanceof MethodInsnNode call && call.owner.startsWith("byteback/")
                    && call.name.matches("conditional|implies")) {
                method.maxStack += 4;
                Type[] operands = Type.getArgumentTypes(call.desc);
                var frames = Code.frames(owner, method);
                AbstractInsnNode[] starts = new AbstractInsnNode[operands.length + 1];
                Arrays.fill(starts, call);
                for (int i = operands.length - 1; i > 0; i--) {
                    starts[i] = code.get(Code.startOfValues(method, frames, code.indexOf(starts[i + 1]), 1));
                }
                int condition = method.maxLocals++;
                code.insertBefore(starts[1], list(new InsnNode(DUP), new Keep(condition)));
                for (int i = 1; i < operands.length; i++) {
                    LabelNode run = new LabelNode();
                    LabelNode done = new LabelNode();
                    code.insertBefore(starts[i], list(new VarInsnNode(ILOAD, condition),
                            new InsnNode(i == 1 ? ICONST_1 : ICONST_0),
                            new MethodInsnNode(INVOKESTATIC, Type.getInternalName(Laziness.class), "needs", "(ZZ)Z"),
                            new JumpInsnNode(IFNE, run), Logic.zero(operands[i]), new JumpInsnNode(GOTO, done), run));
                    code.insertBefore(starts[i + 1], done);
                }
            }
        }
    }

    public static boolean needs(boolean condition, boolean side) {
        return condition == side || !Probe.isInLogic();
    }
}
