package oracle.run;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import oracle.tools.Verdict;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/** Reading and making bytecode. */
public final class Code {
    private static final String BBLIB = "byteback/annotations/";
    private static final Set<String> GHOST_STATEMENTS = Set.of("assertion", "assumption", "invariant");

    /** A call of BBlib, after the instructions that compute its arguments. */
    public record Ghost(List<AbstractInsnNode> arguments, MethodInsnNode call) {
        public boolean isStatement() {
            return GHOST_STATEMENTS.contains(call.name);
        }
    }

    private Code() {}

    public static ClassNode read(byte[] bytes) {
        ClassNode node = new ClassNode();
        new ClassReader(bytes).accept(node, ClassReader.SKIP_FRAMES);
        return node;
    }

    /** Whether the text, in ASCII, is anywhere in the class file. */
    public static boolean mentions(byte[] classFile, String text) {
        return new String(classFile, StandardCharsets.ISO_8859_1).contains(text);
    }

    /** Empty for a method that the class inherits. */
    public static Optional<MethodNode> method(ClassNode owner, Verdict verdict) {
        return owner.methods.stream()
                .filter(each -> each.name.equals(verdict.name()) && each.desc.equals(verdict.descriptor())).findFirst();
    }

    public static boolean isBblib(AbstractInsnNode instruction) {
        return instruction instanceof MethodInsnNode call && call.owner.startsWith(BBLIB);
    }

    /** Whether the method has one of the annotations of {@code Contract}. */
    public static boolean has(MethodNode method, String... annotations) {
        return method.visibleAnnotations != null && method.visibleAnnotations.stream().anyMatch(found ->
                List.of(annotations).contains(found.desc.replace("L" + BBLIB + "Contract$", "").replace(";", "")));
    }

    public static boolean isLogic(MethodNode method) {
        return has(method, "Predicate", "Pure");
    }

    public static boolean jumpsBack(MethodNode method, AbstractInsnNode instruction) {
        return instruction instanceof JumpInsnNode jump
                && method.instructions.indexOf(jump.label) < method.instructions.indexOf(jump);
    }

    /** The ghost statements, quantifiers and uses of {@code old}, inner ones first. */
    public static List<Ghost> ghosts(String owner, MethodNode method) {
        return calls(owner, method, call ->
                isBblib(call) && (GHOST_STATEMENTS.contains(call.name) || call.name.matches("old|forall|exists")));
    }

    /** The static calls that pass the test, inner ones first. */
    static List<Ghost> calls(String owner, MethodNode method, Predicate<MethodInsnNode> isWanted) {
        List<Ghost> ghosts = new ArrayList<>();
        AbstractInsnNode[] code = method.instructions.toArray();
        Frame<BasicValue>[] frames = null;
        for (int end = 0; end < code.length; end++) {
            if (code[end] instanceof MethodInsnNode call && isWanted.test(call)) {
                frames = frames == null ? frames(owner, method) : frames;
                int start = startOfValues(method, frames, end, Type.getArgumentCount(call.desc));
                ghosts.add(new Ghost(List.of(code).subList(start, end), call));
            }
        }
        return ghosts;
    }

    /** The index of the first instruction that computes the last so many values before {@code end}. */
    static int startOfValues(MethodNode method, Frame<BasicValue>[] frames, int end, int count) {
        int depth = frames[end].getStackSize() - count;
        int start = count == 0 ? end : end - 1;
        while (method.instructions.get(start).getOpcode() < 0 || frames[start].getStackSize() != depth
                || isEnteredMidway(method, start, end)) {
            start--;
        }
        return start;
    }

    private static boolean isEnteredMidway(MethodNode method, int start, int end) {
        for (int i = 0; i < start; i++) {
            if (method.instructions.get(i) instanceof JumpInsnNode jump) {
                int target = method.instructions.indexOf(jump.label);
                if (start < target && target < end) {
                    return true;
                }
            }
        }
        return false;
    }

    static Frame<BasicValue>[] frames(String owner, MethodNode method) {
        try {
            return new Analyzer<>(new BasicInterpreter()).analyze(owner, method);
        } catch (AnalyzerException e) {
            throw new IllegalStateException(e);
        }
    }

    static MethodInsnNode probe(String name, String descriptor) {
        return new MethodInsnNode(Opcodes.INVOKESTATIC, Type.getInternalName(Probe.class), name, descriptor);
    }

    /** A copy with labels of its own, and without lines. */
    static InsnList copy(List<AbstractInsnNode> instructions) {
        Map<LabelNode, LabelNode> labels = new HashMap<>();
        instructions.stream().filter(LabelNode.class::isInstance)
                .forEach(label -> labels.put((LabelNode) label, new LabelNode()));
        return list(instructions.stream().filter(each -> !(each instanceof LineNumberNode))
                .map(each -> each.clone(labels)).toArray(AbstractInsnNode[]::new));
    }

    /** Its labels and lines stay, since they may be those of other code too. */
    static void remove(MethodNode method, Ghost ghost) {
        ghost.arguments().stream().filter(each -> each.getOpcode() >= 0).forEach(method.instructions::remove);
        method.instructions.set(ghost.call(), new InsnNode(Opcodes.NOP));
    }

    static int lineOf(AbstractInsnNode instruction) {
        AbstractInsnNode at = instruction;
        while (at != null && !(at instanceof LineNumberNode)) {
            at = at.getPrevious();
        }
        return at == null ? 0 : ((LineNumberNode) at).line;
    }

    public static InsnList list(AbstractInsnNode... instructions) {
        InsnList list = new InsnList();
        List.of(instructions).forEach(list::add);
        return list;
    }

    /** What an array load or store moves, by its distance from {@code IALOAD} or {@code IASTORE}. */
    public static Type elementType(int offset) {
        return offset == 4 ? Type.getType(Object.class) : Type.getType("IJFD_III".substring(offset, offset + 1));
    }
}
