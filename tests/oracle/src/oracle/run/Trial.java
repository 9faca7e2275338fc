package oracle.run;

import byteback.annotations.Contract;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Runs a method on the JVM, and holds it to the contract that it declares. */
public final class Trial {
    public enum Result { KEPT, BROKEN, NOT_ADMITTED, UNDECIDED }

    private final Call call;
    private final Method method;

    private Trial(Call call) {
        this.call = call;
        method = call.method();
    }

    public static Result of(Call call) {
        try {
            return new Trial(call).run();
        } catch (Undecided e) {
            return Result.UNDECIDED;
        }
    }

    private Result run() {
        Heap entry = call.enter();
        if (!Arrays.stream(method.getAnnotationsByType(Contract.Require.class)).allMatch(each -> held(each.value()))
                || !invariantsHold(entry)) {
            return Result.NOT_ADMITTED;
        }
        boolean mustReturn =
                Arrays.stream(method.getAnnotationsByType(Contract.Return.class)).anyMatch(each -> held(each.when()));
        List<Contract.Raise> raises =
                Arrays.stream(method.getAnnotationsByType(Contract.Raise.class)).filter(each -> held(each.when()))
                        .toList();
        Contract.Modifies modifies = method.getAnnotation(Contract.Modifies.class);
        Predicate<Location> frame =
                modifies != null && held(modifies.when()) ? new Frame(call).of(modifies.value()) : location -> true;

        Call.Ending ending = call.run();
        boolean kept = !Probe.brokeAssertion()
                && (!mustReturn || ending.thrown() == null)
                && raises.stream().allMatch(raise -> raise.exception().isInstance(ending.thrown()))
                && ending.writes().stream().allMatch(frame)
                && Arrays.stream(method.getAnnotationsByType(Contract.Ensure.class))
                        .allMatch(each -> ensured(each.value(), ending))
                && (Modifier.isPrivate(method.getModifiers()) || invariantsHold(entry));
        return kept ? Result.KEPT : Result.BROKEN;
    }

    private boolean held(String name) {
        List<Class<?>> parameters = List.of(method.getParameterTypes());
        return name.isEmpty()
                || holds(find(method.getDeclaringClass(), name, parameters::equals), call.receiver(), call.arguments());
    }

    private boolean ensured(String name, Call.Ending ending) {
        int count = method.getParameterCount();
        Class<?> result = method.getReturnType();
        Method predicate = find(method.getDeclaringClass(), name, types -> types.size() >= count
                && types.subList(0, count).equals(List.of(method.getParameterTypes()))
                && List.of(List.of(), List.of(result), List.of(Throwable.class), List.of(result, Throwable.class))
                        .contains(types.subList(count, types.size())));
        List<Object> arguments = new ArrayList<>(Arrays.asList(call.arguments()));
        if (predicate.getParameterCount() > count && predicate.getParameterTypes()[count] == result) {
            if (ending.thrown() != null) {
                Probe.useUnspecified();
            }
            arguments.add(ending.thrown() == null ? ending.result() : zero(result));
        }
        if (predicate.getParameterCount() > arguments.size()) {
            arguments.add(ending.thrown());
        }
        return holds(predicate, call.receiver(), arguments.toArray());
    }

    public static Object zero(Class<?> type) {
        return Array.get(Array.newInstance(type, 1), 0);
    }

    /** A private method may be called while its receiver's invariant is broken. */
    private boolean invariantsHold(Heap entry) {
        boolean isPrivate = Modifier.isPrivate(method.getModifiers());
        Stream<Object> bound = entry.objects().stream().filter(object -> !isPrivate || object != call.receiver());
        return bound.allMatch(object -> supertypes(object.getClass()).stream().allMatch(type ->
                Arrays.stream(type.getDeclaredAnnotationsByType(Contract.Invariant.class))
                        .allMatch(each -> holds(find(type, each.value(), List::isEmpty), object, new Object[0]))));
    }

    private static List<Class<?>> supertypes(Class<?> type) {
        List<Class<?>> all = new ArrayList<>(List.of(type));
        if (type.getSuperclass() != null) {
            all.addAll(supertypes(type.getSuperclass()));
        }
        Arrays.stream(type.getInterfaces()).forEach(parent -> all.addAll(supertypes(parent)));
        return all;
    }

    private static Method find(Class<?> owner, String name, Predicate<List<Class<?>>> fits) {
        return supertypes(owner).stream().flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                .filter(each -> each.getName().equals(name) && fits.test(List.of(each.getParameterTypes())))
                .findFirst().orElseThrow(Undecided::new);
    }

    private static boolean holds(Method predicate, Object receiver, Object[] arguments) {
        Probe.enterLogic();
        try {
            predicate.setAccessible(true);
            return (boolean) predicate.invoke(receiver, arguments);
        } catch (InvocationTargetException | IllegalAccessException e) {
            throw new Undecided();
        } finally {
            Probe.leaveLogic();
        }
    }
}
