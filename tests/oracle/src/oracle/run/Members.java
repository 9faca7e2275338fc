package oracle.run;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What reflection lacks. */
public final class Members {
    private Members() {}

    /** The type itself comes first. */
    static Stream<Class<?>> supertypes(Class<?> type) {
        Stream<Class<?>> parents =
                Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()));
        return Stream.concat(Stream.of(type), parents.flatMap(Members::supertypes)).distinct();
    }

    /** The methods that this one overrides or implements for instances of {@code receiver}, directly or not. */
    static List<Method> overridden(Executable method, Class<?> receiver) {
        Class<?> owner = method.getDeclaringClass();
        List<Method> namesakes = supertypes(receiver).flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                .filter(other -> isVirtual(method) && isVirtual(other))
                .filter(other -> other.getDeclaringClass() != owner && overrides(method, other, receiver)).toList();
        // A subclass that has its own method answers for the interfaces that it adds.
        boolean isSelected = namesakes.stream().map(Method::getDeclaringClass).noneMatch(owner::isAssignableFrom);
        return isSelected ? namesakes : overridden(method, owner);
    }

    private static boolean isVirtual(Executable method) {
        return method instanceof Method && !method.isSynthetic()
                && (method.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE)) == 0;
    }

    private static boolean overrides(Executable method, Method other, Class<?> receiver) {
        Class<?>[] own = method.getParameterTypes();
        Class<?>[] erased = other.getParameterTypes();
        if (!method.getName().equals(other.getName()) || own.length != erased.length) {
            return false;
        }
        boolean hasBridge = supertypes(receiver).flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                .anyMatch(each -> each.isBridge() && each.getName().equals(other.getName())
                        && Arrays.equals(each.getParameterTypes(), erased));
        return Arrays.equals(own, erased)
                || hasBridge && IntStream.range(0, own.length).allMatch(i -> erased[i].isAssignableFrom(own[i]));
    }

    /** Runs this very method, even if the receiver overrides it. An abstract one is dispatched. */
    static Object invoke(Executable method, Object receiver, Object[] arguments) throws InvocationTargetException {
        method.setAccessible(true);
        try {
            if (method instanceof Constructor<?> constructor) {
                return constructor.newInstance(arguments);
            }
            if (!isVirtual(method) || Modifier.isAbstract(method.getModifiers())
                    || receiver.getClass() == method.getDeclaringClass()) {
                return ((Method) method).invoke(receiver, arguments);
            }
            Class<?> owner = method.getDeclaringClass();
            return invoke(MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
                    .unreflectSpecial((Method) method, owner).asFixedArity().bindTo(receiver), arguments);
        } catch (InstantiationException abstractClass) {
            throw new Undecided();
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Object invoke(MethodHandle handle, Object[] arguments) throws InvocationTargetException {
        try {
            return handle.invokeWithArguments(arguments);
        } catch (Throwable thrown) {
            throw new InvocationTargetException(thrown);
        }
    }

    /** An instance with default fields, on which no constructor has run. */
    public static Object blank(Class<?> type) {
        try {
            Field unsafe = Class.forName("sun.misc.Unsafe").getDeclaredField("theUnsafe");
            unsafe.setAccessible(true);
            return unsafe.getType().getMethod("allocateInstance", Class.class).invoke(unsafe.get(null), type);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException("no instance of " + type, e);
        }
    }

    public static Object zero(Class<?> type) {
        return Array.get(Array.newInstance(type, 1), 0);
    }
}
