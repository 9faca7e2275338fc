package oracle.run;

import static org.objectweb.asm.Opcodes.*;

import java.util.List;
import oracle.run.Code.Ghost;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.*;

/** Gives the calls of {@code Spec} in one method their meaning. A header's {@code modifies} is left out. */
final class Specs {
    static final String SPEC = "byteback/Spec";
    private static final String CONTRACT = "byteback/annotations/Contract";

    private Specs() {}

    static String headerName(String method) {
        return "header$" + method.replace("<init>", "new");
    }

    /** Points each call at what evaluates it, but for those of a header and {@code decreases}. */
    static void redirect(MethodNode method) {
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof MethodInsnNode call && call.owner.equals(SPEC)) {
                call.owner = switch (call.name) {
                    case "invariant", "assertion", "assumption" -> CONTRACT;
                    case "old", "isFresh" -> "byteback/annotations/Special";
                    case "forall", "exists", "sum", "count", "isPermutationOfOld" -> Type.getInternalName(Ranges.class);
                    case "lemma" -> Type.getInternalName(Inspector.class);
                    default -> SPEC;
                };
                call.desc = call.name.equals("isPermutationOfOld") ? "(Ljava/lang/Object;)Z" : call.desc;
            }
        }
    }

    /** The call that notes the parts of a measure, in the place of one of {@code decreases}. */
    static MethodInsnNode noting(MethodInsnNode decreases) {
        return new MethodInsnNode(
                INVOKESTATIC, Type.getInternalName(Ranges.class), decreases.name, decreases.desc.replace(")V", ")Z"));
    }

    static MethodInsnNode assertion() {
        return new MethodInsnNode(INVOKESTATIC, CONTRACT, "assertion", "(Z)V");
    }

    /** Moves the header into a static method, which takes the receiver first. Loops have lost their measures by now. */
    static void moveHeader(ClassNode owner, MethodNode method) {
        List<Ghost> clauses =
                Code.calls(owner.name, method, call -> call.owner.equals(SPEC) && call.desc.endsWith(")V"));
        if (clauses.isEmpty()) {
            return;
        }
        String receiver = (method.access & ACC_STATIC) == 0 ? "L" + owner.name + ";" : "";
        MethodNode header = new MethodNode(ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC, headerName(method.name),
                "(" + receiver + method.desc.substring(1, method.desc.indexOf(')')) + ")V", null, null);
        markAsLogic(header, "Predicate");
        for (Ghost clause : clauses) {
            MethodInsnNode call = clause.call();
            if (!call.name.equals("modifies")) {
                header.instructions.add(Code.copy(clause.arguments()));
                String descriptor = call.name.equals("ensures") ? "(Ljava/lang/Object;)V" : call.desc;
                if (call.name.equals("decreases")) {
                    header.instructions.add(noting(call));
                    descriptor = "(Z)V";
                }
                header.instructions.add(
                        new MethodInsnNode(INVOKESTATIC, Type.getInternalName(Header.class), call.name, descriptor));
            }
            Code.remove(method, clause);
        }
        header.instructions.add(new InsnNode(RETURN));
        header.maxLocals = method.maxLocals;
        header.maxStack = method.maxStack;
        owner.methods.add(header);
    }

    /** So that its reads and divisions throw nothing when a condition calls it. */
    static void markAsLogic(MethodNode method, String annotation) {
        method.visitAnnotation("L" + CONTRACT + "$" + annotation + ";", true);
    }
}
