package oracle.run;

import byteback.annotations.Contract.Attach;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import oracle.tools.Verdict;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Loads classes under test, instrumented for {@link Probe}. The JVM verifies each. */
public sealed class Loader extends ClassLoader permits MonitoredLoader {
    private final Map<String, byte[]> classes;
    private final Set<String> unproved;
    private List<Class<?>> attachments;

    /** Proofs are modular, so a run that enters a method which has not passed its own shows nothing. */
    public Loader(Map<String, byte[]> classes, List<Verdict> report) {
        super(Loader.class.getClassLoader());
        this.classes = classes;
        // The verifier allows for either setting, and only this one lets an `assert` matter.
        setDefaultAssertionStatus(true);
        unproved = report.stream().filter(method -> !method.passes()).map(Verdict::key).collect(Collectors.toSet());
    }

    public Class<?> type(String name) {
        try {
            return loadClass(name);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    public Executable method(Verdict verdict) {
        Class<?> owner = type(verdict.owner());
        if (verdict.name().equals("<init>")) {
            return Arrays.stream(owner.getDeclaredConstructors())
                    .filter(each -> Type.getConstructorDescriptor(each).equals(verdict.descriptor()))
                    .findFirst().orElseThrow();
        }
        return Arrays.stream(owner.getDeclaredMethods())
                .filter(method -> method.getName().equals(verdict.name()))
                .filter(method -> Type.getMethodDescriptor(method).equals(verdict.descriptor()))
                .findFirst().orElseThrow();
    }

    /** The attached stubs. An instance's cannot be evaluated, since their {@code this} is of another class. */
    Stream<Method> stubsOf(Executable target) {
        if (attachments == null) {
            attachments = classes.keySet().stream().filter(name -> Code.mentions(classes.get(name), "Contract$Attach;"))
                    .<Class<?>>map(this::type).filter(type -> type.isAnnotationPresent(Attach.class)).toList();
        }
        return attachments.stream()
                .filter(type -> type.getAnnotation(Attach.class).value() == target.getDeclaringClass())
                .flatMap(type -> {
                    Probe.assumption(Modifier.isStatic(target.getModifiers()));
                    return Arrays.stream(type.getDeclaredMethods());
                })
                .filter(stub -> stub.getName().equals(target.getName())
                        && Arrays.equals(stub.getParameterTypes(), target.getParameterTypes()));
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (!classes.containsKey(name)) {
            throw new ClassNotFoundException(name);
        }
        byte[] bytes = instrumented(name);
        return defineClass(name, bytes, 0, bytes.length);
    }

    byte[] instrumented(String name) {
        ClassNode node = Code.read(classes.get(name));
        instrument(node);
        return write(node, classes);
    }

    void instrument(ClassNode node) {
        for (MethodNode method : node.methods) {
            if (method.instructions.size() > 0 && !method.name.equals("<clinit>")) {
                new Logic(node.name, method).apply();
                Tracing.apply(method);
                if (unproved.contains(node.name.replace('/', '.') + "." + method.name + method.desc)) {
                    method.instructions.insert(Code.probe("abandon", "()V"));
                }
            }
        }
    }

    /** A class file with new stack maps. It may refer to the given classes and to the JDK's. */
    public static byte[] write(ClassNode node, Map<String, byte[]> classes) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
            @Override
            protected String getCommonSuperClass(String first, String second) {
                byte[] ofFirst = classes.get(first.replace('/', '.'));
                byte[] ofSecond = classes.get(second.replace('/', '.'));
                if (ofFirst == null && ofSecond == null) {
                    return super.getCommonSuperClass(first, second);
                }
                if (ofFirst == null) {
                    return getCommonSuperClass(first, new ClassReader(ofSecond).getSuperName());
                }
                boolean isAncestor = first.equals(second) || ofSecond != null
                        && getCommonSuperClass(first, new ClassReader(ofSecond).getSuperName()).equals(first);
                return isAncestor ? first : getCommonSuperClass(new ClassReader(ofFirst).getSuperName(), second);
            }
        };
        node.accept(writer);
        return writer.toByteArray();
    }
}
