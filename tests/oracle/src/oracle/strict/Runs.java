package oracle.strict;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Runs a draft on random inputs, and notes the first implicit exception of each run, caught or not. */
public final class Runs {
    record Place(int line, String exception) {}

    /** {@code raised} has the number of a run for each place. A run is clean if it raises no implicit exception. */
    record Outcome(Map<Place, Integer> raised, boolean hasCleanRun) {}

    private static final int INPUTS = 2000;
    /** The drafts throw none of these themselves. */
    private static final Set<Class<?>> IMPLICIT = Set.of(NullPointerException.class, ArithmeticException.class,
            ArrayIndexOutOfBoundsException.class, ClassCastException.class, NegativeArraySizeException.class,
            ArrayStoreException.class);

    private static Throwable first;

    private final ClassLoader loader;
    private SplittableRandom random;

    Runs(Map<String, byte[]> classes) {
        loader = new ClassLoader(Runs.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                byte[] bytes = watched(
                        Optional.ofNullable(classes.get(name)).orElseThrow(() -> new ClassNotFoundException(name)));
                return defineClass(name, bytes, 0, bytes.length);
            }
        };
    }

    /** Every handler of a draft starts by calling this. */
    public static void see(Throwable thrown) {
        if (first == null && IMPLICIT.contains(thrown.getClass())) {
            first = thrown;
        }
    }

    private static byte[] watched(byte[] bytes) {
        ClassNode node = new ClassNode();
        new ClassReader(bytes).accept(node, 0);
        for (MethodNode method : node.methods) {
            method.tryCatchBlocks.stream().map(block -> block.handler).distinct().forEach(handler -> {
                AbstractInsnNode start = handler;
                while (start.getOpcode() < 0) {
                    start = start.getNext();
                }
                method.instructions.insertBefore(start, new InsnNode(Opcodes.DUP));
                method.instructions.insertBefore(start, new MethodInsnNode(
                        Opcodes.INVOKESTATIC, Type.getInternalName(Runs.class), "see", "(Ljava/lang/Throwable;)V"));
            });
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        node.accept(writer);
        return writer.toByteArray();
    }

    Outcome of(Draft draft) {
        try {
            return of(loader.loadClass(draft.name()), loader.loadClass(draft.name() + "$Node"));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private Outcome of(Class<?> program, Class<?> node) throws ReflectiveOperationException {
        Method run = Stream.of(program.getMethods()).filter(it -> it.getName().equals("run")).findAny().orElseThrow();
        Map<Place, Integer> raised = new HashMap<>();
        boolean hasCleanRun = false;
        random = new SplittableRandom(0);
        for (int input = 0; input < INPUTS; input++) {
            Object[] arguments = arguments(node);
            first = null;
            try {
                run.invoke(program.getConstructor().newInstance(), arguments);
            } catch (InvocationTargetException e) {
                see(e.getCause());
            }
            hasCleanRun |= first == null;
            StackTraceElement top = first == null ? null : first.getStackTrace()[0];
            if (top != null && top.getClassName().equals(program.getName()) && top.getMethodName().equals("run")) {
                raised.putIfAbsent(new Place(top.getLineNumber(), first.getClass().getSimpleName()), input);
            }
        }
        return new Outcome(raised, hasCleanRun);
    }

    private Object[] arguments(Class<?> node) throws ReflectiveOperationException {
        int[] array = array();
        Object one = chain(node, null);
        Object other = chain(node, one);
        Object thing = one(null, "s", 7, new StringBuilder(), one);
        List<Object> names = new ArrayList<>(Arrays.asList(text(), text()).subList(0, random.nextInt(3)));
        Map<Object, Object> counts = new HashMap<>();
        names.forEach(name -> counts.put(text(), one(null, 0, 1)));
        return new Object[] {number(), number(), text(), text(), array, one(array, array(), array()), one,
            one(one, other, other), thing, real(), real(), one(null, names, names), one(null, counts, counts)};
    }

    private Object one(Object... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private Object number() {
        return random.nextInt(8) > 0 ? random.nextInt(-1, 5) : one(Integer.MIN_VALUE, Integer.MAX_VALUE, 8, -3);
    }

    private Object real() {
        return one(0.0, -0.0, 0.5, 1.0, 1.0, 2.0, 3.0, 4.0, -1.0, 1e300, Double.NaN, Double.POSITIVE_INFINITY);
    }

    private Object text() {
        return one(null, "", "a", "abc");
    }

    private int[] array() {
        return random.nextInt(5) == 0 ? null : random.ints(random.nextInt(5), -1, 3).toArray();
    }

    /** Up to three new nodes, of which the last may lead to {@code end}. */
    private Object chain(Class<?> node, Object end) throws ReflectiveOperationException {
        Object head = one(null, end);
        for (int left = random.nextInt(4); left > 0; left--) {
            head = node.getConstructor(node).newInstance(head);
        }
        return head;
    }
}
