package oracle.whole;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import oracle.run.Code;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * The names of the library's methods that some programs implement, and of those that they call. What one program
 * implements, the verifier must take for a possible target of another's call, so those two cannot share a run.
 */
record Footprint(Set<String> implemented, Set<String> called) {
    static Footprint of(Map<String, byte[]> classes) {
        Footprint footprint = new Footprint(new HashSet<>(), new HashSet<>());
        for (byte[] bytes : classes.values()) {
            ClassNode node = Code.read(bytes);
            Set<String> inherited = libraryMethods(node.name, classes).collect(Collectors.toSet());
            node.methods.forEach(method -> {
                if (inherited.contains(method.name)) {
                    footprint.implemented.add(method.name);
                }
                method.instructions.forEach(instruction -> footprint.note(instruction, classes));
            });
        }
        return footprint;
    }

    boolean meets(Footprint other) {
        return !Collections.disjoint(implemented, other.called) || !Collections.disjoint(called, other.implemented);
    }

    void add(Footprint other) {
        implemented.addAll(other.implemented);
        called.addAll(other.called);
    }

    private void note(AbstractInsnNode instruction, Map<String, byte[]> classes) {
        if (instruction instanceof MethodInsnNode call && !classes.containsKey(call.owner)) {
            called.add(call.name);
            // A view that is not trusted may come out of any other program's collections, so it counts as one's own.
            if (call.name.matches("subList|(synchronized|checked)(List|Collection|Map)")) {
                implemented.add("<init>");
            }
        } else if (instruction instanceof InvokeDynamicInsnNode site && site.bsm.getOwner().endsWith("Metafactory")) {
            libraryMethods(Type.getReturnType(site.desc).getInternalName(), classes).filter(site.name::equals)
                    .forEach(implemented::add);
        }
    }

    /** The names of the instance methods that the type has from the library. */
    private static Stream<String> libraryMethods(String type, Map<String, byte[]> classes) {
        if (classes.containsKey(type)) {
            ClassNode node = Code.read(classes.get(type));
            return Stream.concat(Stream.of(node.superName), node.interfaces.stream())
                    .flatMap(parent -> libraryMethods(parent, classes));
        }
        try {
            Class<?> library = Class.forName(type.replace('/', '.'));
            return Stream.concat(Arrays.stream(library.getMethods()), Arrays.stream(library.getDeclaredMethods()))
                    .filter(method -> !Modifier.isStatic(method.getModifiers())).map(Method::getName);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
