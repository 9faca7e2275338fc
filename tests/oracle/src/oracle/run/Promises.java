package oracle.run;

import byteback.annotations.Contract;
import java.lang.annotation.Annotation;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Evaluates the contract that stands on {@code call}'s method: the one that runs, one that it overrides, or a stub. */
record Promises(Call call) {
    /** The nearest preconditions count, so an override can weaken them. */
    boolean admits() {
        List<Contract.Require> own = all(Contract.Require.class).toList();
        return own.isEmpty() ? inherited(call.method().getDeclaringClass()).allMatch(Promises::admits)
                : own.stream().allMatch(each -> held(each.value()));
    }

    /** The contracts that are attached to the method, and those that it inherits in the receiver's class. */
    Stream<Promises> inherited(Class<?> receiver) {
        Stream<Method> attached = call.method().getDeclaringClass().getClassLoader() instanceof Loader loader
                ? loader.stubsOf(call.method()) : Stream.empty();
        return Stream.concat(attached, Members.overridden(call.method(), receiver).stream())
                .map(method -> new Promises(new Call(method, call.receiver(), call.arguments())));
    }

    /** Evaluates the conditions on entry, and gives the test of the ending, which names a clause that it breaks. */
    Function<Call.Ending, Optional<String>> onEntry() {
        boolean mustReturn = all(Contract.Return.class).anyMatch(each -> held(each.when()));
        List<Contract.Raise> raises = all(Contract.Raise.class).filter(each -> held(each.when())).toList();
        List<Predicate<Location>> frames = all(Contract.Modifies.class).filter(each -> held(each.when()))
                .map(each -> new Frame(call).of(each.value())).toList();
        return ending -> {
            if (mustReturn && ending.thrown() != null) {
                return Optional.of("@Return");
            }
            if (!raises.stream().allMatch(raise -> raise.exception().isInstance(ending.thrown()))) {
                return Optional.of("@Raise");
            }
            if (!frames.stream().allMatch(frame -> ending.writes().stream().allMatch(frame))) {
                return Optional.of("@Modifies");
            }
            return all(Contract.Ensure.class).filter(each -> !ensured(each.value(), ending)).findFirst()
                    .map(each -> "@Ensure");
        };
    }

    boolean states(Class<? extends Annotation> kind) {
        return all(kind).findAny().isPresent();
    }

    static boolean invariantHolds(Object object) {
        return invariantHolds(object, object.getClass());
    }

    /** Whether the invariants hold that {@code level} declares or inherits. */
    static boolean invariantHolds(Object object, Class<?> level) {
        return !(level.getClassLoader() instanceof Loader)
                || Members.supertypes(level).allMatch(type ->
                        Arrays.stream(type.getDeclaredAnnotationsByType(Contract.Invariant.class))
                                .allMatch(each -> invariantHolds(object, type, each.value())));
    }

    static boolean invariantHolds(Object object, Class<?> type, String name) {
        return holds(find(type, name, List::isEmpty), object);
    }

    <A extends Annotation> Stream<A> all(Class<A> kind) {
        Stream<Annotation> listed = Arrays.stream(call.method().getAnnotations()).flatMap(Promises::listedIn);
        return Stream.concat(Arrays.stream(call.method().getAnnotationsByType(kind)),
                listed.filter(kind::isInstance).map(kind::cast));
    }

    /** The clauses in a container that reflection does not know to be one. */
    private static Stream<Annotation> listedIn(Annotation container) {
        return Arrays.stream(container instanceof Contract.Requires all ? all.value()
                : container instanceof Contract.Ensures all ? all.value()
                : container instanceof Contract.Raises all ? all.value()
                : container instanceof Contract.Returns all ? all.value() : new Annotation[0]);
    }

    boolean held(String name) {
        List<Class<?>> parameters = List.of(call.method().getParameterTypes());
        return name.isEmpty() || holds(
                find(call.method().getDeclaringClass(), name, parameters::equals), call.receiver(), call.arguments());
    }

    boolean ensured(String name, Call.Ending ending) {
        Executable method = call.method();
        if (call.constructs() && ending.result() == null) {
            // The half-made object is out of reach.
            Probe.useUnspecified();
            return true;
        }
        int count = method.getParameterCount();
        Class<?> result = call.resultType();
        Method predicate = find(method.getDeclaringClass(), name, types -> types.size() >= count
                && types.subList(0, count).equals(List.of(method.getParameterTypes()))
                && List.of(List.of(), List.of(result), List.of(Throwable.class), List.of(result, Throwable.class))
                        .contains(types.subList(count, types.size())));
        List<Object> arguments = new ArrayList<>(Arrays.asList(call.arguments()));
        if (predicate.getParameterCount() > count && predicate.getParameterTypes()[count] == result) {
            if (ending.thrown() != null) {
                Probe.useUnspecified();
            }
            arguments.add(ending.thrown() == null ? ending.result() : Members.zero(result));
        }
        if (predicate.getParameterCount() > arguments.size()) {
            arguments.add(ending.thrown());
        }
        return holds(predicate, call.constructs() ? ending.result() : call.receiver(), arguments.toArray());
    }

    private static Method find(Class<?> owner, String name, Predicate<List<Class<?>>> fits) {
        return Members.supertypes(owner).flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                .filter(each -> each.getName().equals(name) && fits.test(List.of(each.getParameterTypes())))
                .findFirst().orElseThrow(Undecided::new);
    }

    private static boolean holds(Method predicate, Object receiver, Object... arguments) {
        Probe.enterLogic();
        try {
            return (boolean) Members.invoke(predicate, receiver, arguments);
        } catch (InvocationTargetException e) {
            throw new Undecided();
        } finally {
            Probe.leaveLogic();
        }
    }
}
