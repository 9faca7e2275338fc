package oracle.run;

import static oracle.run.Code.list;
import static oracle.run.Code.probe;
import static org.objectweb.asm.Opcodes.*;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import oracle.run.Code.Ghost;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Rewrites specifications so that the JVM computes their meaning: {@code old} puts the entry state back for a moment,
 * a quantifier becomes a loop, and reads and divisions throw nothing.
 */
final class Logic {
    private static final String ONE_REFERENCE = "(Ljava/lang/Object;)Z";

    private final MethodNode method;
    private final InsnList code;
    private final List<Ghost> ghosts;
    /** The local variables that bindings initialise, and the others that are assigned. */
    private final Set<Integer> bound = new HashSet<>();
    private final Set<Integer> assigned = new HashSet<>();

    Logic(String owner, MethodNode method) {
        this.method = method;
        code = method.instructions;
        Code.ghosts(owner, method).stream().filter(ghost -> ghost.call().name.equals("invariant")).forEach(this::drop);
        ghosts = Code.ghosts(owner, method);
        for (AbstractInsnNode instruction : code) {
            if (instruction instanceof VarInsnNode store && store.getOpcode() >= ISTORE
                    && !(store instanceof Laziness.Keep)) {
                boolean isBinding = store.getPrevious() instanceof MethodInsnNode call
                        && call.owner.endsWith("/Binding");
                (isBinding ? bound : assigned).add(store.var);
            } else if (instruction instanceof IincInsnNode increment) {
                assigned.add(increment.var);
            }
        }
    }

    /** A loop invariant is not checked, since it speaks of the loop's head and not of the place where it stands. */
    private void drop(Ghost invariant) {
        invariant.arguments().stream().filter(each -> each.getOpcode() >= 0).forEach(code::remove);
        code.remove(invariant.call());
    }

    void apply() {
        if (!ghosts.stream().allMatch(this::canEvaluate)) {
            code.insert(probe("abandon", "()V"));
            return;
        }
        List<AbstractInsnNode> logic = Code.isLogic(method) ? List.of(code.toArray())
                : ghosts.stream().flatMap(ghost -> ghost.arguments().stream()).distinct().toList();
        // Outer ones first, since an inner one may start at the same instruction.
        for (int i = ghosts.size() - 1; i >= 0; i--) {
            rewrite(ghosts.get(i));
        }
        logic.forEach(this::makeTotal);
    }

    /** A local variable holds what was computed earlier, in another state or for another value of the variable. */
    private boolean canEvaluate(Ghost ghost) {
        boolean readsLocal = ghost.arguments().stream()
                .anyMatch(each -> each instanceof VarInsnNode load && assigned.contains(load.var));
        if (ghost.isStatement() || ghost.call().name.equals("old")) {
            return ghost.isStatement() || !readsLocal;
        }
        return ghost.arguments().get(0) instanceof VarInsnNode load && bound.contains(load.var)
                && ghost.call().desc.equals("(IZ)Z") && !(readsLocal && Code.isLogic(method));
    }

    private void rewrite(Ghost ghost) {
        AbstractInsnNode start = ghost.arguments().get(0);
        MethodInsnNode call = ghost.call();
        if (ghost.isStatement()) {
            code.insertBefore(start, probe("enterLogic", "()V"));
            code.insert(call, list(probe("leaveLogic", "()V"), probe(call.name, call.desc)));
            code.remove(call);
        } else if (call.name.equals("old")) {
            code.insertBefore(start, probe("enterOld", "()V"));
            code.insert(call, probe("leaveOld", "()V"));
        } else {
            LabelNode again = new LabelNode();
            boolean isUniversal = call.name.equals("forall");
            code.insertBefore(start, list(probe("openRange", "()V"), again, probe("nextValue", "()I"),
                    new VarInsnNode(ISTORE, ((VarInsnNode) start).var)));
            code.insert(call, list(new LdcInsnNode(isUniversal), probe("continues", "(IZZ)Z"),
                    new JumpInsnNode(IFNE, again), new LdcInsnNode(isUniversal), probe("closeRange", "(Z)Z")));
            code.remove(call);
        }
    }

    private void makeTotal(AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        if (opcode == GETFIELD || opcode == ARRAYLENGTH) {
            Type type = instruction instanceof FieldInsnNode field ? Type.getType(field.desc) : Type.INT_TYPE;
            guard(instruction, DUP, probe("canRead", ONE_REFERENCE), type, POP);
        } else if (IALOAD <= opcode && opcode <= SALOAD) {
            guard(instruction, DUP2, probe("canRead", "(Ljava/lang/Object;I)Z"), Code.elementType(opcode - IALOAD),
                    POP2);
        } else if (opcode == IDIV || opcode == IREM) {
            guard(instruction, DUP, probe("canDivide", "(I)Z"), Type.INT_TYPE, POP2);
        } else if (opcode == LDIV || opcode == LREM) {
            guard(instruction, DUP2, probe("canDivide", "(J)Z"), Type.LONG_TYPE, POP2, POP2);
        } else if (instruction instanceof MethodInsnNode call && Code.isBblib(call) && call.name.equals("isFresh")) {
            code.set(call, probe("isFresh", ONE_REFERENCE));
        }
    }

    /** Skips the operation, drops its operands and pushes a zero, unless the test passes. */
    private void guard(AbstractInsnNode operation, int copy, MethodInsnNode test, Type result, int... drops) {
        LabelNode run = new LabelNode();
        LabelNode done = new LabelNode();
        InsnList before = list(new InsnNode(copy), test, new JumpInsnNode(IFNE, run));
        for (int drop : drops) {
            before.add(new InsnNode(drop));
        }
        before.add(list(zero(result), new JumpInsnNode(GOTO, done), run));
        code.insertBefore(operation, before);
        code.insert(operation, done);
    }

    static InsnNode zero(Type type) {
        return new InsnNode(switch (type.getSort()) {
            case Type.LONG -> LCONST_0;
            case Type.FLOAT -> FCONST_0;
            case Type.DOUBLE -> DCONST_0;
            case Type.OBJECT, Type.ARRAY -> ACONST_NULL;
            default -> ICONST_0;
        });
    }
}
