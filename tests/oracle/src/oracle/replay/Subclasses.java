package oracle.replay;

import java.lang.invoke.MethodHandles;
import java.util.stream.Stream;
import oracle.run.Loader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The classes that a counterexample writes as {@code new T() {}}. */
final class Subclasses {
    private static int count;

    private Subclasses() {}

    /** An empty class below both types. Its methods stay abstract, which code without calls cannot tell. */
    static Class<?> of(Class<?> named, Class<?> declared) {
        Class<?> parent = !named.isInterface() ? named : declared.isInterface() ? Object.class : declared;
        String[] interfaces = Stream.of(named, declared).filter(Class::isInterface).distinct()
                .map(Type::getInternalName).toArray(String[]::new);
        Class<?> neighbour = Stream.of(named, declared).filter(type -> type.getClassLoader() instanceof Loader)
                .findFirst().orElse(Subclasses.class);
        ClassWriter writer = new ClassWriter(0);
        String name = Type.getInternalName(neighbour) + "$Unnamed" + count++;
        writer.visit(Opcodes.V17, Opcodes.ACC_SUPER, name, null, Type.getInternalName(parent), interfaces);
        try {
            return MethodHandles.privateLookupIn(neighbour, MethodHandles.lookup()).defineClass(writer.toByteArray());
        } catch (IllegalAccessException | LinkageError e) {
            throw new IllegalArgumentException("no subclass of " + named, e);
        }
    }
}
