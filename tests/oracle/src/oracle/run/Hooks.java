package oracle.run;

import static oracle.run.Code.list;
import static org.objectweb.asm.Opcodes.*;

import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import oracle.run.Code.Ghost;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.*;

/** Puts the calls of {@link Monitor}, or those of {@link Inspector}, into one method. */
final class Hooks {
    private static final Map<Class<?>, Map<String, String>> DESCRIPTORS =
            Map.of(Monitor.class, descriptors(Monitor.class), Inspector.class, descriptors(Inspector.class));
    private static final List<Class<?>> PRIMITIVES = List.of(
            void.class, boolean.class, char.class, byte.class, short.class, int.class, float.class, long.class,
            double.class);

    private final Class<?> watcher;
    private final String owner;
    private final MethodNode method;
    private final InsnList code;

    Hooks(Class<?> watcher, String owner, MethodNode method) {
        this.watcher = watcher;
        this.owner = owner;
        this.method = method;
        code = method.instructions;
    }

    /** Makes each ghost statement an assertion that cannot disturb the code. A loop invariant moves to its head. */
    void guardGhosts() {
        for (Ghost ghost : Code.ghosts(owner, method).stream().filter(Ghost::isStatement).toList()) {
            MethodInsnNode call = ghost.call();
            String clause = call.name.equals("invariant") ? "loop invariant" : call.name;
            if (call.name.equals("invariant")) {
                moveToLoopHead(ghost);
                call.name = "assertion";
            }
            guard(ghost, clause);
        }
    }

    void guard(Ghost ghost, String clause) {
        LabelNode start = new LabelNode();
        LabelNode handler = new LabelNode();
        LabelNode done = new LabelNode();
        code.insertBefore(ghost.arguments().get(0), list(hook("beginGhost"), new JumpInsnNode(IFEQ, done), start));
        code.insert(ghost.call(), list(new LdcInsnNode(clause), type(owner), new LdcInsnNode(method.name),
                hook("endGhost"), new JumpInsnNode(GOTO, done), handler, new InsnNode(POP), hook("dropGhost"), done));
        method.tryCatchBlocks.add(0, new TryCatchBlockNode(start, handler, handler, null));
        method.maxStack = Math.max(method.maxStack, 3);
    }

    private void moveToLoopHead(Ghost invariant) {
        int place = code.indexOf(invariant.call());
        Arrays.stream(code.toArray()).filter(each -> Code.jumpsBack(method, each) && code.indexOf(each) > place)
                .map(jump -> ((JumpInsnNode) jump).label).filter(head -> code.indexOf(head) < place)
                .max(Comparator.comparingInt(code::indexOf)).ifPresent(head -> {
                    InsnList moved = new InsnList();
                    invariant.arguments().forEach(code::remove);
                    invariant.arguments().forEach(moved::add);
                    code.remove(invariant.call());
                    moved.add(invariant.call());
                    code.insert(head, moved);
                });
    }

    void watchInstructions() {
        List<AbstractInsnNode> original = List.of(code.toArray());
        // A quantifier's loop has a limit of its own.
        original.stream().filter(each -> Code.jumpsBack(method, each)).toList().stream()
                .filter(jump -> !(jump.getPrevious() instanceof MethodInsnNode call && call.name.equals("continues")))
                .forEach(jump -> code.insertBefore(jump, hook("step")));
        for (AbstractInsnNode instruction : original) {
            if (instruction instanceof LineNumberNode line && watcher == Monitor.class
                    && method.name.equals(Monitor.DRIVER)) {
                InsnList check = array(method.localVariables.stream().filter(local -> isInScope(local, line))
                        .map(local -> boxed(Type.getType(local.desc), local.index)).toList());
                check.add(list(type(owner), hook("betweenStatements")));
                code.insert(line, check);
            } else if (instruction instanceof MethodInsnNode call) {
                if (call.name.equals("clone") && call.owner.equals("java/lang/Object")) {
                    code.insertBefore(call, new InsnNode(DUP));
                    code.insert(call, hook("cloned"));
                } else if (call.getOpcode() != INVOKESTATIC && call.desc.startsWith("(I)")
                        && (call.name.equals("get") || call.name.equals("charAt"))) {
                    code.insertBefore(call, list(new InsnNode(DUP2), hook("indexing")));
                }
            }
        }
    }

    private boolean isInScope(LocalVariableNode local, LineNumberNode line) {
        return code.indexOf(local.start) <= code.indexOf(line) && code.indexOf(line) < code.indexOf(local.end);
    }

    void watchInitialiser() {
        LabelNode start = new LabelNode();
        code.insert(list(type(owner), hook("initialising"), start));
        onThrow(start, list(hook("initialiserFailed")));
    }

    /** Reports entry and every exit as those of {@code signature} in {@code target}. */
    void watchCall(String target, String signature, boolean isBody) {
        boolean constructs = method.name.equals("<init>");
        boolean hasReceiver = !isBody || (method.access & ACC_STATIC) == 0;
        int activation = method.maxLocals;
        int result = activation + 1;
        LabelNode start = new LabelNode();
        Type returned = Type.getReturnType(method.desc);
        for (AbstractInsnNode exit : code.toArray()) {
            if (IRETURN <= exit.getOpcode() && exit.getOpcode() <= RETURN) {
                InsnList report = list(receiver(constructs));
                if (exit.getOpcode() != RETURN) {
                    report = list(new InsnNode(returned.getSize() == 2 ? DUP2 : DUP),
                            new VarInsnNode(returned.getOpcode(ISTORE), result));
                    report.add(boxed(returned, result));
                }
                report.add(list(new InsnNode(ACONST_NULL), receiver(hasReceiver), new VarInsnNode(ALOAD, activation),
                        hook("leave")));
                code.insertBefore(exit, report);
            }
        }
        if (constructs) {
            // The JVM allows no handler around the call of the other constructor.
            MethodInsnNode first = firstConstructorCall();
            code.insert(first, start);
            if (first.owner.equals(owner)) {
                code.insert(first, list(receiver(true), hook("reopen")));
            }
        } else {
            code.insert(start);
        }
        InsnList entry = list(receiver(hasReceiver && !constructs));
        entry.add(arguments(signature, hasReceiver));
        entry.add(list(type(target), new LdcInsnNode(signature), new InsnNode(isBody ? ICONST_1 : ICONST_0),
                hook("enter"), new VarInsnNode(ASTORE, activation)));
        code.insert(entry);
        onThrow(start, list(new InsnNode(DUP), new InsnNode(ACONST_NULL), new InsnNode(SWAP), receiver(hasReceiver),
                new VarInsnNode(ALOAD, activation), hook("leave")));
    }

    private MethodInsnNode firstConstructorCall() {
        int unfinished = 0;
        for (AbstractInsnNode instruction : code) {
            if (instruction.getOpcode() == NEW) {
                unfinished++;
            } else if (instruction instanceof MethodInsnNode call && call.name.equals("<init>") && unfinished-- == 0) {
                return call;
            }
        }
        throw new IllegalStateException(owner + " has a constructor that calls no other");
    }

    private void onThrow(LabelNode start, InsnList action) {
        LabelNode handler = new LabelNode();
        code.add(handler);
        code.add(action);
        code.add(new InsnNode(ATHROW));
        method.tryCatchBlocks.add(new TryCatchBlockNode(start, handler, handler, null));
    }

    private static InsnList arguments(String signature, boolean hasReceiver) {
        Type[] types = Type.getArgumentTypes(signature.substring(signature.indexOf('(')));
        InsnList[] values = new InsnList[types.length];
        for (int i = 0, slot = hasReceiver ? 1 : 0; i < types.length; slot += types[i++].getSize()) {
            values[i] = boxed(types[i], slot);
        }
        return array(List.of(values));
    }

    private static InsnList array(List<InsnList> values) {
        InsnList array = list(new LdcInsnNode(values.size()), new TypeInsnNode(ANEWARRAY, "java/lang/Object"));
        for (int i = 0; i < values.size(); i++) {
            array.add(list(new InsnNode(DUP), new LdcInsnNode(i)));
            array.add(values.get(i));
            array.add(new InsnNode(AASTORE));
        }
        return array;
    }

    private static InsnList boxed(Type type, int slot) {
        InsnList load = list(new VarInsnNode(type.getOpcode(ILOAD), slot));
        if (type.getSort() < Type.ARRAY) {
            Type box = Type.getType(MethodType.methodType(PRIMITIVES.get(type.getSort())).wrap().returnType());
            load.add(new MethodInsnNode(
                    INVOKESTATIC, box.getInternalName(), "valueOf", Type.getMethodDescriptor(box, type)));
        }
        return load;
    }

    private static AbstractInsnNode receiver(boolean exists) {
        return exists ? new VarInsnNode(ALOAD, 0) : new InsnNode(ACONST_NULL);
    }

    private static LdcInsnNode type(String name) {
        return new LdcInsnNode(Type.getObjectType(name));
    }

    MethodInsnNode hook(String name) {
        return new MethodInsnNode(
                INVOKESTATIC, Type.getInternalName(watcher), name, DESCRIPTORS.get(watcher).get(name));
    }

    private static Map<String, String> descriptors(Class<?> watcher) {
        return Arrays.stream(watcher.getMethods()).filter(hook -> hook.getDeclaringClass() == watcher)
                .collect(Collectors.toMap(hook -> hook.getName(), Type::getMethodDescriptor));
    }
}
