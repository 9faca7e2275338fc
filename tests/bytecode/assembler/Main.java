package assembler;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Assembles the methods of the classes in a folder, and has the JVM confirm what their names claim. */
public final class Main {
    private static final int[] INPUTS = {0, 1, 2, 3, 4, 7, -1, -2, 127, 128, 255, 256, 40_000, 70_000, -70_000};

    private Main() {}

    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        Path classes = Path.of(arguments[0]);
        try (Stream<Path> files = Files.list(classes.resolve("assembled"));
                URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
            for (Path file : files.toList()) {
                ClassNode type = assemble(file);
                confirm(type, Class.forName(type.name.replace('/', '.'), true, loader));
            }
        }
    }

    private static ClassNode assemble(Path file) throws IOException, ReflectiveOperationException {
        ClassNode type = new ClassNode();
        new ClassReader(Files.readAllBytes(file)).accept(type, ClassReader.SKIP_FRAMES);
        type.version = (int) value("Version", type.invisibleAnnotations).orElse(type.version);
        for (MethodNode method : type.methods) {
            Optional<Object> code = value("Code", method.invisibleAnnotations);
            if (code.isPresent()) {
                Instructions.assemble(type, method, (String) code.get());
            }
        }
        boolean needsFrames = (type.version & 0xFFFF) > Opcodes.V1_6;
        ClassWriter writer = new ClassWriter(needsFrames ? ClassWriter.COMPUTE_FRAMES : ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        Files.write(file, writer.toByteArray());
        return type;
    }

    private static void confirm(ClassNode type, Class<?> loaded) throws ReflectiveOperationException {
        for (MethodNode method : type.methods) {
            if (method.name.matches("(ok|bad)[A-Z].*")) {
                boolean kept = true;
                for (int input : INPUTS) {
                    kept &= keepsContract(loaded, method, input);
                }
                if (kept != method.name.startsWith("ok")) {
                    throw new AssertionError(type.name + "." + method.name + " is misnamed: the JVM disagrees");
                }
            }
        }
    }

    private static boolean keepsContract(Class<?> loaded, MethodNode method, int input)
            throws ReflectiveOperationException {
        String postcondition = (String) value("Contract$Ensure", method.visibleAnnotations)
                .or(() -> value("Contract$Ensure", method.invisibleAnnotations))
                .orElseThrow();
        Object result;
        try {
            result = accessible(loaded, method.name, int.class).invoke(null, input);
        } catch (InvocationTargetException thrown) {
            if (thrown.getCause() instanceof LinkageError) {
                throw thrown;
            }
            return false;
        }
        return (boolean) accessible(loaded, postcondition, int.class, int.class).invoke(null, input, result);
    }

    private static Method accessible(Class<?> loaded, String name, Class<?>... parameters) throws NoSuchMethodException {
        Method method = loaded.getDeclaredMethod(name, parameters);
        method.setAccessible(true);
        return method;
    }

    private static Optional<Object> value(String name, List<AnnotationNode> annotations) {
        return Objects.requireNonNullElse(annotations, List.<AnnotationNode>of()).stream()
                .filter(annotation -> annotation.desc.endsWith("/" + name + ";"))
                .map(annotation -> annotation.values.get(1))
                .findAny();
    }
}
