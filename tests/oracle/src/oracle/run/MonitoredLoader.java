package oracle.run;

import static org.objectweb.asm.Opcodes.*;

import java.lang.reflect.Executable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Loads one whole program, instrumented for {@link Monitor}. */
sealed class MonitoredLoader extends Loader permits InspectedLoader {
    private final Map<String, byte[]> classes;
    private final Set<String> namesWithContracts;
    private final Map<String, Executable> resolved = new HashMap<>();

    MonitoredLoader(Map<String, byte[]> classes) {
        this(classes, classes.values().stream().flatMap(bytes -> Code.read(bytes).methods.stream())
                .filter(method -> method.visibleAnnotations != null && !Code.has(method, "Predicate"))
                .map(method -> method.name).collect(Collectors.toSet()));
    }

    MonitoredLoader(Map<String, byte[]> classes, Set<String> namesWithContracts) {
        super(classes, List.of());
        this.classes = classes;
        this.namesWithContracts = namesWithContracts;
    }

    /** The method or constructor that a name and descriptor mean in a class, or null if it is not the program's. */
    Executable resolve(Class<?> owner, String signature) {
        return resolved.computeIfAbsent(owner.getName() + "." + signature, key -> signature.startsWith("<init>")
                ? Arrays.stream(owner.getDeclaredConstructors())
                        .filter(each -> signature.endsWith(Type.getConstructorDescriptor(each))).findAny().orElseThrow()
                : Members.supertypes(owner).filter(type -> type.getClassLoader() == this)
                        .flatMap(type -> Arrays.stream(type.getDeclaredMethods())).filter(each -> !each.isBridge())
                        .filter(each -> signature.equals(each.getName() + Type.getMethodDescriptor(each)))
                        .findFirst().orElse(null));
    }

    static void ensureInitialiser(ClassNode node) {
        if (node.fields.stream().anyMatch(field -> (field.access & ACC_STATIC) != 0)
                && node.methods.stream().noneMatch(method -> method.name.equals("<clinit>"))) {
            MethodNode initialiser = new MethodNode(ACC_STATIC, "<clinit>", "()V", null, null);
            initialiser.instructions.add(new InsnNode(RETURN));
            node.methods.add(initialiser);
        }
    }

    @Override
    void instrument(ClassNode node) {
        ensureInitialiser(node);
        for (MethodNode method : List.copyOf(node.methods)) {
            if (method.instructions.size() == 0 || (method.access & ACC_BRIDGE) != 0) {
                continue;
            }
            Hooks hooks = new Hooks(Monitor.class, node.name, method);
            hooks.guardGhosts();
            new Logic(node.name, method).apply();
            hooks.watchInstructions();
            if (method.name.equals("<clinit>")) {
                hooks.watchInitialiser();
            } else if (!Code.has(method, "Predicate")) {
                hooks.watchCall(node.name, method.name + method.desc, true);
            }
            watchCallSites(Monitor.class, node, method);
        }
    }

    void watchCallSites(Class<?> watcher, ClassNode node, MethodNode method) {
        for (AbstractInsnNode instruction : method.instructions.toArray()) {
            if (instruction instanceof MethodInsnNode call && isDispatchedWithContract(call)) {
                method.instructions.set(call, checkedCall(watcher, node, call));
            }
        }
    }

    private boolean isDispatchedWithContract(MethodInsnNode call) {
        return (call.getOpcode() == INVOKEVIRTUAL || call.getOpcode() == INVOKEINTERFACE)
                && classes.containsKey(call.owner.replace('/', '.')) && namesWithContracts.contains(call.name);
    }

    /** What runs may be a lambda, a bridge or the JDK's code, so the static target's contract is checked outside. */
    private static MethodInsnNode checkedCall(Class<?> watcher, ClassNode caller, MethodInsnNode call) {
        String descriptor = "(L" + call.owner + ";" + call.desc.substring(1);
        MethodNode wrapper = new MethodNode(
                ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC, "call$" + caller.methods.size(), descriptor, null, null);
        for (Type parameter : Type.getArgumentTypes(descriptor)) {
            wrapper.instructions.add(new VarInsnNode(parameter.getOpcode(ILOAD), wrapper.maxLocals));
            wrapper.maxLocals += parameter.getSize();
        }
        wrapper.instructions.add(call.clone(Map.of()));
        wrapper.instructions.add(new InsnNode(Type.getReturnType(descriptor).getOpcode(IRETURN)));
        new Hooks(watcher, caller.name, wrapper).watchCall(call.owner, call.name + call.desc, false);
        caller.methods.add(wrapper);
        return new MethodInsnNode(
                INVOKESTATIC, caller.name, wrapper.name, descriptor, (caller.access & ACC_INTERFACE) != 0);
    }
}
