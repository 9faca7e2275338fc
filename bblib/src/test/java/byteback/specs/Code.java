package byteback.specs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds the bytecode of predicates, and the classes and methods that it names. */
final class Code {
    private static final Map<Method, MethodNode> BODIES = new HashMap<>();
    private static final Map<MethodInsnNode, Method> CALLEES = new HashMap<>();
    private static final Map<String, Class<?>> TYPES = new HashMap<>();

    private Code() {}

    static MethodNode body(Method method) {
        return BODIES.computeIfAbsent(method, Code::read);
    }

    static Class<?> type(String internalName) {
        return TYPES.computeIfAbsent(internalName, name -> Stub.load(name.replace('/', '.')).orElseThrow());
    }

    static Method callee(MethodInsnNode call) {
        return CALLEES.computeIfAbsent(call, Code::resolve);
    }

    private static Method resolve(MethodInsnNode call) {
        Class<?>[] parameters = MethodType.fromMethodDescriptorString(call.desc, Code.class.getClassLoader())
            .parameterArray();
        return Stream.<Class<?>>iterate(type(call.owner), owner -> owner != null, Class::getSuperclass)
            .flatMap(owner -> Stream.of(owner.getDeclaredMethods()))
            .filter(method -> method.getName().equals(call.name))
            .filter(method -> Arrays.equals(method.getParameterTypes(), parameters))
            .findFirst().orElseThrow();
    }

    private static MethodNode read(Method method) {
        ClassNode owner = new ClassNode();
        try {
            new ClassReader(method.getDeclaringClass().getName())
                .accept(owner, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return owner.methods.stream()
            .filter(node -> node.name.equals(method.getName()) && node.desc.equals(Type.getMethodDescriptor(method)))
            .findFirst().orElseThrow();
    }
}
