package oracle.run;

import static oracle.run.Code.list;
import static org.objectweb.asm.Opcodes.*;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import oracle.run.Code.Ghost;
import org.objectweb.asm.tree.*;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;

/** Turns the invariants and measures of one method's loops into assertions on the ways into, round and out of them. */
final class LoopEdges {
    private record Edge(AbstractInsnNode from, AbstractInsnNode to) {}

    /** {@code body} is what leads back to the head, and {@code last} the last jump there. */
    private record Loop(LabelNode head, AbstractInsnNode last, Set<AbstractInsnNode> body) {}

    private final MethodNode method;
    private final InsnList code;
    private final Set<Edge> edges = new HashSet<>();
    private final Map<AbstractInsnNode, List<AbstractInsnNode>> sources = new HashMap<>();
    private final Map<Edge, InsnList> checks = new LinkedHashMap<>();
    /** For each assertion that is made here, the kind and the line of its finding. */
    private final Map<AbstractInsnNode, String> clauses = new HashMap<>();

    private LoopEdges(MethodNode method) {
        this.method = method;
        code = method.instructions;
    }

    static Map<AbstractInsnNode, String> apply(String owner, MethodNode method) {
        List<Ghost> ghosts = Code.calls(owner, method, call -> Code.isBblib(call) && call.name.equals("invariant")
                || call.owner.equals(Specs.SPEC) && call.name.equals("decreases"));
        LoopEdges loops = new LoopEdges(method);
        if (!ghosts.isEmpty()) {
            loops.findEdges(owner);
            loops.move(ghosts);
        }
        return loops.clauses;
    }

    private void findEdges(String owner) {
        try {
            new Analyzer<BasicValue>(new BasicInterpreter()) {
                @Override
                protected void newControlFlowEdge(int from, int to) {
                    edges.add(new Edge(code.get(from), code.get(to)));
                    newControlFlowExceptionEdge(from, to);
                }

                @Override
                protected boolean newControlFlowExceptionEdge(int from, int to) {
                    return sources.computeIfAbsent(code.get(to), key -> new ArrayList<>()).add(code.get(from));
                }
            }.analyze(owner, method);
        } catch (AnalyzerException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The innermost, or null. */
    private Loop around(AbstractInsnNode instruction) {
        Map<LabelNode, List<AbstractInsnNode>> jumps = new HashMap<>();
        edges.stream().filter(edge -> code.indexOf(edge.to) < code.indexOf(edge.from))
                .forEach(edge -> jumps.computeIfAbsent((LabelNode) edge.to, key -> new ArrayList<>()).add(edge.from));
        return jumps.keySet().stream().map(head -> loop(head, jumps.get(head)))
                .filter(loop -> loop.body.contains(instruction))
                .min(Comparator.comparingInt(loop -> loop.body.size())).orElse(null);
    }

    private Loop loop(LabelNode head, List<AbstractInsnNode> jumps) {
        Set<AbstractInsnNode> body = new HashSet<>(List.of(head));
        for (Deque<AbstractInsnNode> pending = new ArrayDeque<>(jumps); !pending.isEmpty();) {
            AbstractInsnNode next = pending.pop();
            if (body.add(next)) {
                pending.addAll(sources.getOrDefault(next, List.of()));
            }
        }
        return new Loop(head, jumps.stream().max(Comparator.comparingInt(code::indexOf)).orElseThrow(), body);
    }

    private void move(List<Ghost> ghosts) {
        List<Runnable> changes = new ArrayList<>();
        for (Ghost ghost : ghosts) {
            Loop loop = around(ghost.call());
            boolean isMeasure = ghost.call().name.equals("decreases");
            if (loop == null) {
                continue;
            }
            int line = Code.lineOf(ghost.call());
            Function<String, InsnList> check = way -> {
                InsnList copy = Code.copy(ghost.arguments());
                if (isMeasure) {
                    copy.add(Specs.noting(ghost.call()));
                }
                return asserted(copy, (isMeasure ? "measure-" : "invariant-") + way + ":" + line);
            };
            for (Edge edge : edges) {
                boolean isInside = loop.body.contains(edge.from);
                if (edge.to == loop.head || isInside && !loop.body.contains(edge.to) && !isMeasure) {
                    checks.computeIfAbsent(edge, key -> new InsnList())
                            .add(check.apply(edge.to != loop.head ? "exit" : isInside ? "step" : "entry"));
                }
            }
            if (loop.head == code.getFirst()) {
                InsnList first = check.apply("entry");
                changes.add(() -> code.insert(first));
            }
            changes.add(isMeasure ? () -> code.insert(ghost.call(),
                    asserted(list(new InsnNode(ICONST_1)), "measure-reached:" + line)) : onThrow(loop, check));
            changes.add(() -> Code.remove(method, ghost));
        }
        checks.forEach(this::insert);
        changes.forEach(Runnable::run);
    }

    private InsnList asserted(InsnList condition, String clause) {
        condition.add(Specs.assertion());
        clauses.put(condition.getLast(), clause);
        return condition;
    }

    /** An exception leaves the loop for a handler inside its text that does not go on, or for one outside. */
    private Runnable onThrow(Loop loop, Function<String, InsnList> check) {
        int slot = method.maxLocals++;
        Function<LabelNode, InsnList> keeping = label -> {
            InsnList all = list(label, new VarInsnNode(ASTORE, slot));
            all.add(check.apply("exit"));
            all.add(new VarInsnNode(ALOAD, slot));
            return all;
        };
        List<TryCatchBlockNode> inner = method.tryCatchBlocks.stream().filter(block ->
                loop.body.contains(block.start) && code.indexOf(block.handler) < code.indexOf(loop.last)).toList();
        Map<LabelNode, InsnList> leaving = new HashMap<>();
        inner.stream().filter(block -> !loop.body.contains(block.handler))
                .forEach(block -> leaving.put(block.handler, keeping.apply(new LabelNode())));
        LabelNode handler = new LabelNode();
        InsnList rethrow = keeping.apply(handler);
        return () -> {
            leaving.forEach(code::insert);
            LabelNode done = new LabelNode();
            rethrow.insert(new JumpInsnNode(GOTO, done));
            rethrow.add(list(new InsnNode(ATHROW), done));
            code.insert(loop.last, rethrow);
            int place = inner.stream().mapToInt(method.tryCatchBlocks::indexOf).max().orElse(-1) + 1;
            method.tryCatchBlocks.add(place, new TryCatchBlockNode(loop.head, handler, handler, null));
        };
    }

    private void insert(Edge edge, InsnList check) {
        AbstractInsnNode from = edge.from;
        LabelNode detour = new LabelNode();
        Function<LabelNode, LabelNode> turned = label -> label == edge.to ? detour : label;
        if (from instanceof JumpInsnNode jump && jump.label == edge.to) {
            jump.label = detour;
        } else if (from instanceof TableSwitchInsnNode table) {
            table.labels.replaceAll(turned::apply);
            table.dflt = turned.apply(table.dflt);
        } else if (from instanceof LookupSwitchInsnNode lookup) {
            lookup.labels.replaceAll(turned::apply);
            lookup.dflt = turned.apply(lookup.dflt);
        } else {
            code.insert(from, check);
            return;
        }
        LabelNode next = new LabelNode();
        check.insert(list(new JumpInsnNode(GOTO, next), detour));
        check.add(list(new JumpInsnNode(GOTO, (LabelNode) edge.to), next));
        code.insert(from, check);
    }
}
