package oracle.run;

import static oracle.run.Code.list;
import static oracle.run.Code.probe;
import static org.objectweb.asm.Opcodes.*;

import java.util.List;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Makes a method report its writes, and stop when it runs too long or allocates too much. */
final class Tracing {
    private Tracing() {}

    static void apply(MethodNode method) {
        InsnList code = method.instructions;
        List<AbstractInsnNode> original = List.of(code.toArray());
        for (AbstractInsnNode jump : original.stream().filter(each -> Code.jumpsBack(method, each)).toList()) {
            code.insertBefore(jump, probe("step", "()V"));
        }
        watchWrites(method);
        code.insert(probe("step", "()V"));
    }

    /** It takes the two slots beyond the method's locals. */
    static void watchWrites(MethodNode method) {
        InsnList code = method.instructions;
        for (AbstractInsnNode instruction : code.toArray()) {
            int opcode = instruction.getOpcode();
            // Synthetic fields are written before the superclass's constructor, when `this` cannot be passed on.
            if (instruction instanceof FieldInsnNode field && (opcode == PUTFIELD || opcode == PUTSTATIC)
                    && !field.name.contains("$")) {
                trace(method, field, Type.getType(field.desc), list(
                        new InsnNode(opcode == PUTFIELD ? DUP : ACONST_NULL),
                        new LdcInsnNode(Type.getObjectType(field.owner)), new LdcInsnNode(field.name),
                        probe("aimAtField", "(Ljava/lang/Object;Ljava/lang/Class;Ljava/lang/String;)V")));
            } else if (IASTORE <= opcode && opcode <= SASTORE) {
                trace(method, instruction, Code.elementType(opcode - IASTORE),
                        list(new InsnNode(DUP2), probe("aimAtElement", "(Ljava/lang/Object;I)V")));
            } else if (opcode == NEWARRAY || opcode == ANEWARRAY || opcode == MULTIANEWARRAY) {
                code.insertBefore(instruction, probe("allocate", "(I)I"));
            } else if (instruction instanceof MethodInsnNode call && call.owner.equals("java/lang/System")
                    && call.name.equals("arraycopy")) {
                code.set(call, probe(call.name, call.desc));
            }
        }
    }

    private static void trace(MethodNode method, AbstractInsnNode store, Type value, InsnList aim) {
        aim.insert(new VarInsnNode(value.getOpcode(ISTORE), method.maxLocals));
        aim.add(new VarInsnNode(value.getOpcode(ILOAD), method.maxLocals));
        method.instructions.insertBefore(store, aim);
        method.instructions.insert(store, probe("wrote", "()V"));
    }
}
