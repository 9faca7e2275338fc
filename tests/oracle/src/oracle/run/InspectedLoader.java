package oracle.run;

import static oracle.run.Code.list;
import static org.objectweb.asm.Opcodes.*;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import oracle.run.Code.Ghost;
import org.objectweb.asm.tree.*;

/** Loads the classes for one run, instrumented for {@link Inspector}. */
final class InspectedLoader extends MonitoredLoader {
    private final Stage stage;

    InspectedLoader(Stage stage, boolean hasAsserts) {
        super(stage.classes, stage.namesWithContracts);
        this.stage = stage;
        setDefaultAssertionStatus(hasAsserts);
    }

    @Override
    byte[] instrumented(String name) {
        return stage.instrumented.computeIfAbsent(name, super::instrumented);
    }

    @Override
    Stream<Method> stubsOf(Executable target) {
        return stage.hasAttachments ? super.stubsOf(target) : Stream.empty();
    }

    /** Null if it has none. */
    Method headerOf(Executable method) {
        List<Class<?>> parameters = new ArrayList<>(List.of(method.getParameterTypes()));
        if (!Modifier.isStatic(method.getModifiers())) {
            parameters.add(0, method.getDeclaringClass());
        }
        String name = Specs.headerName(method instanceof Method ? method.getName() : "<init>");
        return Arrays.stream(method.getDeclaringClass().getDeclaredMethods())
                .filter(each -> each.getName().equals(name) && List.of(each.getParameterTypes()).equals(parameters))
                .findAny().orElse(null);
    }

    @Override
    void instrument(ClassNode node) {
        ensureInitialiser(node);
        boolean usesSpec = Code.mentions(stage.classes.get(node.name.replace('/', '.')), Specs.SPEC);
        for (MethodNode method : List.copyOf(node.methods)) {
            if (method.instructions.size() == 0 || (method.access & ACC_BRIDGE) != 0) {
                continue;
            }
            if (usesSpec && method.name.startsWith("lambda$")) {
                Specs.markAsLogic(method, "Pure");
            }
            method.maxStack += 4;
            Specs.redirect(method);
            Map<AbstractInsnNode, String> clauses = LoopEdges.apply(node.name, method);
            Specs.moveHeader(node, method);
            instrument(node, method, clauses);
        }
        node.methods.stream().filter(method -> method.name.startsWith(Specs.headerName("")))
                .forEach(header -> new Logic(node.name, header).apply());
    }

    private void instrument(ClassNode node, MethodNode method, Map<AbstractInsnNode, String> clauses) {
        Hooks hooks = new Hooks(Inspector.class, node.name, method);
        Laziness.apply(node.name, method);
        List<LabelNode> handlers = method.tryCatchBlocks.stream().map(block -> block.handler).distinct().toList();
        for (Ghost ghost : Code.ghosts(node.name, method).stream().filter(Ghost::isStatement).toList()) {
            String kind = ghost.call().name.equals("assumption") ? "assumption" : "assertion";
            ghost.call().name = "assertion";
            hooks.guard(ghost, clauses.getOrDefault(ghost.call(), kind + ":" + Code.lineOf(ghost.call())));
        }
        new Logic(node.name, method).apply();
        hooks.watchInstructions();
        for (AbstractInsnNode each : method.instructions.toArray()) {
            if (each.getOpcode() == ARRAYLENGTH || each instanceof MethodInsnNode call
                    && call.getOpcode() != INVOKESTATIC && (call.name + call.desc).matches("(size|length)\\(\\)I")) {
                method.instructions.insertBefore(each, list(new InsnNode(DUP), hooks.hook("measuring")));
            }
        }
        if (!Code.has(method, "Predicate")) {
            Tracing.watchWrites(method);
            if (stage.hasNullness) {
                NullFlows.watch(method);
            }
            method.maxLocals += 2;
            watchPlaces(hooks, method);
            // The slot is the one in which `watchCall` keeps the activation.
            handlers.forEach(handler -> method.instructions.insert(handler,
                    list(new InsnNode(DUP), new VarInsnNode(ALOAD, method.maxLocals), hooks.hook("caught"))));
            hooks.watchCall(node.name, method.name + method.desc, true);
        }
        watchCallSites(Inspector.class, node, method);
    }

    /** Reports lines, lambdas, the failures of {@code assert}, and arithmetic. */
    private static void watchPlaces(Hooks hooks, MethodNode method) {
        InsnList code = method.instructions;
        boolean isInAssert = false;
        int line = 0;
        for (AbstractInsnNode each : code.toArray()) {
            line = each instanceof LineNumberNode number ? number.line : line;
            isInAssert |= each instanceof FieldInsnNode field && field.name.equals("$assertionsDisabled");
            if (each.getOpcode() < 0 && !(each.getNext() instanceof LineNumberNode) && each.getNext() != null) {
                code.insert(each, list(new LdcInsnNode(line), hooks.hook("line")));
            } else if (each instanceof InvokeDynamicInsnNode made && made.bsm.getOwner().endsWith("LambdaMetafactory")) {
                code.insert(each, list(new InsnNode(DUP), hooks.hook("made")));
            } else if (isInAssert && each instanceof TypeInsnNode made && made.desc.equals("java/lang/AssertionError")) {
                code.insertBefore(each, hooks.hook("assertFails"));
                isInAssert = false;
            } else {
                Overflows.watch(code, each);
            }
        }
    }
}
