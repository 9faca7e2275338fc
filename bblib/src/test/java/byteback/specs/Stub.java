package byteback.specs;

import byteback.annotations.Contract;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A method or constructor of an attaching class, which carries a contract for one of the library's. */
record Stub(Executable declaration) {
    static final List<Stub> SHIPPED = shippedClasses().stream().flatMap(type -> of(type).stream()).toList();

    static List<Stub> of(Class<?> type) {
        if (targetName(type) == null) {
            return List.of();
        }
        return Stream.<Executable[]>of(type.getDeclaredConstructors(), type.getDeclaredMethods()).flatMap(Stream::of)
            .filter(Stub::carriesContract).map(Stub::new).sorted(Comparator.comparing(Stub::toString)).toList();
    }

    static List<Class<?>> shippedClasses() {
        return classesBeside(Model.class);
    }

    /** The classes under {@code byteback.specs} in the folder that this one was compiled to. */
    static List<Class<?>> classesBeside(Class<?> type) {
        try {
            Path root = Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
            try (Stream<Path> files = Files.walk(root.resolve("byteback/specs"))) {
                return files.map(file -> root.relativize(file).toString()).filter(name -> name.endsWith(".class"))
                    .sorted().<Class<?>>map(name -> load(name.replaceAll("\\.class$", "").replaceAll("[/\\\\]", "."))
                        .orElseThrow())
                    .toList();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    static Optional<Class<?>> load(String name) {
        try {
            return Optional.of(Class.forName(name, false, Stub.class.getClassLoader()));
        } catch (ClassNotFoundException e) {
            return Optional.empty();
        }
    }

    static String targetName(Class<?> type) {
        Contract.Attach attach = type.getAnnotation(Contract.Attach.class);
        Contract.AttachLabel label = type.getAnnotation(Contract.AttachLabel.class);
        return attach != null ? attach.value().getName() : label != null ? label.value() : null;
    }

    private static boolean carriesContract(Executable member) {
        if (member instanceof Constructor) {
            return member.getAnnotations().length > 0;
        }
        Stub stub = new Stub(member);
        boolean isHelper = Modifier.isStatic(member.getModifiers())
            || member.isAnnotationPresent(Contract.Predicate.class);
        return stub.isDefinition() ? !isHelper : !Meanings.defines(member.getName());
    }

    /** The body of a pure stub says what its target returns. */
    boolean isDefinition() {
        return !isConstructor() && (declaration.getModifiers() & (Modifier.ABSTRACT | Modifier.NATIVE)) == 0;
    }

    boolean isConstructor() {
        return declaration instanceof Constructor;
    }

    boolean hasReceiver() {
        return !isConstructor() && !Modifier.isStatic(declaration.getModifiers());
    }

    Class<?> resultType() {
        return declaration instanceof Method method ? method.getReturnType() : void.class;
    }

    String name() {
        return isConstructor() ? "<init>" : declaration.getName().replaceAll("_$", "");
    }

    Optional<Class<?>> targetClass() {
        return load(targetName(declaration.getDeclaringClass()));
    }

    /** The library's member, if this JDK has it. */
    Optional<Executable> target() {
        List<Executable> named = targetClass().stream().<Executable>flatMap(this::members)
            .filter(member -> member.getParameterCount() == declaration.getParameterCount())
            .filter(member -> Modifier.isStatic(member.getModifiers()) == Modifier.isStatic(declaration.getModifiers()))
            .distinct().sorted(Comparator.comparing(Executable::isSynthetic)).toList();
        Optional<Executable> exact = named.stream()
            .filter(member -> Arrays.equals(member.getParameterTypes(), declaration.getParameterTypes())).findFirst();
        return exact.or(() -> looseMatch(named));
    }

    private Optional<Executable> looseMatch(List<Executable> named) {
        Class<?>[] wanted = declaration.getParameterTypes();
        List<Executable> loose = named.stream().filter(member -> IntStream.range(0, wanted.length)
            .allMatch(i -> standsForParameter(wanted[i], member.getParameterTypes()[i]))).toList();
        return loose.size() == 1 ? Optional.of(loose.get(0)) : Optional.empty();
    }

    private static boolean standsForParameter(Class<?> declared, Class<?> real) {
        return real.isArray() ? declared.isArray() && standsFor(declared.getComponentType(), real.getComponentType())
            : standsFor(declared, real);
    }

    static boolean standsFor(Class<?> declared, Class<?> real) {
        return declared == real || declared == Object.class && !real.isPrimitive();
    }

    private Stream<? extends Executable> members(Class<?> type) {
        return isConstructor() ? Stream.of(type.getDeclaredConstructors())
            : Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
                .filter(method -> method.getName().equals(name()));
    }

    /** The one predicate of that name which takes the parameters and, in a postcondition, perhaps the outcome. */
    Method predicate(String name, boolean postcondition) {
        List<List<Class<?>>> tails = new ArrayList<>(List.of(List.of()));
        if (postcondition) {
            tails.add(List.of(resultType()));
            tails.add(List.of(Throwable.class));
            tails.add(List.of(resultType(), Throwable.class));
        }
        List<Method> named = Stream.<Class<?>>iterate(declaration.getDeclaringClass(), Objects::nonNull,
            Class::getSuperclass)
            .flatMap(type -> Stream.of(type.getDeclaredMethods()))
            .filter(method -> method.getName().equals(name) && method.isAnnotationPresent(Contract.Predicate.class))
            .toList();
        List<Method> found = fitting(named, tails, Object::equals);
        if (found.isEmpty()) {
            // As in the verifier, one in a superclass may take supertypes.
            found = fitting(named.stream()
                .filter(method -> method.getDeclaringClass() != declaration.getDeclaringClass())
                .toList(), tails, Class::isAssignableFrom);
        }
        if (found.size() != 1) {
            throw new AssertionError(this + ": " + found.size() + " predicates match " + name);
        }
        boolean hasThis = hasReceiver() || isConstructor() && postcondition;
        if (!hasThis && !Modifier.isStatic(found.get(0).getModifiers())) {
            throw new AssertionError(this + ": " + name + " must be static");
        }
        return found.get(0);
    }

    /** Whether a postcondition's parameter of that type, after the stub's own, is the result. */
    boolean fitsResult(Class<?> type) {
        return type.isAssignableFrom(resultType());
    }

    /** Those that take the result come before the others. */
    private List<Method> fitting(List<Method> named, List<List<Class<?>>> tails, BiPredicate<Class<?>,
        Class<?>> accepts) {
        int count = declaration.getParameterCount();
        List<Method> found = named.stream().filter(method -> tails.stream().anyMatch(tail -> {
            Class<?>[] taken = method.getParameterTypes();
            return taken.length == count + tail.size() && IntStream.range(0, taken.length).allMatch(i -> i < count
                ? accepts.test(taken[i], declaration.getParameterTypes()[i])
                : taken[i] == tail.get(i - count) || i == count && tail.get(0) == resultType() && accepts.test(taken[i],
                    resultType()));
        })).toList();
        List<Method> withResult = found.stream()
            .filter(method -> method.getParameterCount() > count && fitsResult(method.getParameterTypes()[count]))
            .toList();
        return withResult.isEmpty() ? found : withResult;
    }

    @Override
    public String toString() {
        return targetName(declaration.getDeclaringClass()) + "." + name()
            + Stream.of(declaration.getParameterTypes()).map(Class::getSimpleName).toList();
    }
}
