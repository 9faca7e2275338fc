package oracle.mutants;

import static oracle.run.Code.list;
import static org.objectweb.asm.Opcodes.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import oracle.run.Code;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Small changes to a method's code that keep it well typed and leave its ghost statements alone. */
public final class Mutations {
    /** Each opcode is replaced by the next in its group. */
    private static final int[][] GROUPS = {
        {IADD, ISUB}, {LADD, LSUB}, {FADD, FSUB}, {DADD, DSUB}, {IMUL, IDIV, IREM}, {LMUL, LDIV, LREM}, {FMUL, FDIV},
        {DMUL, DDIV}, {ISHL, ISHR, IUSHR}, {LSHL, LSHR, LUSHR}, {IAND, IOR, IXOR}, {LAND, LOR, LXOR}, {I2B, I2C, I2S},
        {FCMPL, FCMPG}, {DCMPL, DCMPG}, {LCONST_0, LCONST_1}, {FCONST_0, FCONST_1}, {DCONST_0, DCONST_1},
        {IFEQ, IFNE}, {IFLT, IFGE}, {IFGT, IFLE}, {IFLT, IFLE}, {IFGT, IFGE}, {IF_ICMPEQ, IF_ICMPNE},
        {IF_ICMPLT, IF_ICMPGE}, {IF_ICMPGT, IF_ICMPLE}, {IF_ICMPLT, IF_ICMPLE}, {IF_ICMPGT, IF_ICMPGE},
        {IF_ACMPEQ, IF_ACMPNE}, {IFNULL, IFNONNULL},
    };

    /** {@code change} applies to a copy of the method. */
    public record Mutation(String description, Consumer<MethodNode> change) {}

    private final List<Mutation> mutations = new ArrayList<>();

    private Mutations() {}

    public static List<Mutation> of(String owner, MethodNode method) {
        Set<AbstractInsnNode> ghost =
                Code.ghosts(owner, method).stream().flatMap(each -> each.arguments().stream())
                        .collect(Collectors.toSet());
        Mutations found = new Mutations();
        for (int index = 0; index < method.instructions.size(); index++) {
            AbstractInsnNode instruction = method.instructions.get(index);
            if (!ghost.contains(instruction) && !Code.isBblib(instruction)) {
                found.addReplacements(index, instruction);
                found.addRemoval(index, instruction);
            }
        }
        for (int i = 0; i < method.tryCatchBlocks.size(); i++) {
            int entry = i;
            found.mutations.add(new Mutation("handler " + i + " removed", copy -> copy.tryCatchBlocks.remove(entry)));
        }
        return found.mutations;
    }

    private void addReplacements(int index, AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        for (int[] group : GROUPS) {
            for (int i = 0; i < group.length; i++) {
                int other = group[(i + 1) % group.length];
                if (group[i] == opcode) {
                    replace(index, "becomes opcode " + other, old -> list(
                            old instanceof JumpInsnNode jump ? new JumpInsnNode(other, jump.label)
                                    : new InsnNode(other)));
                }
            }
        }
        if (ICONST_M1 <= opcode && opcode <= ICONST_5 || opcode == BIPUSH || opcode == SIPUSH || opcode == ILOAD) {
            // Flipping the lowest bit keeps a value within its type, be that boolean or byte.
            replace(index, "has its lowest bit flipped",
                    old -> list(old.clone(null), new InsnNode(ICONST_1), new InsnNode(IXOR)));
        } else if (instruction instanceof IincInsnNode increment) {
            replace(index, "steps twice as far", old -> list(new IincInsnNode(increment.var, 2 * increment.incr)));
        } else if (opcode == ARETURN) {
            replace(index, "returns null",
                    old -> list(new InsnNode(POP), new InsnNode(ACONST_NULL), new InsnNode(ARETURN)));
        }
    }

    private void addRemoval(int index, AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        List<Type> operands = new ArrayList<>();
        if (instruction instanceof FieldInsnNode field && (opcode == PUTFIELD || opcode == PUTSTATIC)) {
            operands.add(Type.getType(field.desc));
        } else if (IASTORE <= opcode && opcode <= SASTORE) {
            operands.addAll(List.of(Type.INT_TYPE, Type.INT_TYPE, Code.elementType(opcode - IASTORE)));
        } else if (instruction instanceof MethodInsnNode call && call.desc.endsWith(")V")
                && !call.name.equals("<init>")) {
            operands.addAll(List.of(Type.getArgumentTypes(call.desc)));
        } else if (!(INEG <= opcode && opcode <= DNEG) && opcode != IINC) {
            return;
        }
        if (opcode == PUTFIELD || instruction instanceof MethodInsnNode && opcode != INVOKESTATIC) {
            operands.add(0, Type.getType(Object.class));
        }
        replace(index, "is removed", old -> {
            InsnList drops = list(new InsnNode(NOP));
            operands.forEach(operand -> drops.insert(new InsnNode(operand.getSize() == 2 ? POP2 : POP)));
            return drops;
        });
    }

    private void replace(int index, String description, Function<AbstractInsnNode, InsnList> replacement) {
        mutations.add(new Mutation("instruction " + index + " " + description, copy -> {
            AbstractInsnNode old = copy.instructions.get(index);
            copy.instructions.insert(old, replacement.apply(old));
            copy.instructions.remove(old);
        }));
    }
}
