package oracle.run;

import byteback.Spec;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.function.LongPredicate;
import java.util.function.Predicate;

/** What a header says of one call. {@link Specs} has made the header a method, which calls the static ones here. */
public final class Header {
    /** As the subjects of findings name the clauses. */
    static final String REQUIRES = "requires(...)";
    static final String RAISES = "raises(...)";
    static final String ENSURES = "ensures(...)";

    private static Header current;

    private final List<Boolean> required = new ArrayList<>();
    private final List<Class<?>> due = new ArrayList<>();
    private final List<Class<?>> allowed = new ArrayList<>();
    private final List<Object> ensured = new ArrayList<>();
    private long[] measure = {};
    private boolean exists;
    private boolean isUndecided;

    private Header() {}

    static Header of(Call call) {
        Header header = current = new Header();
        Method moved = call.method().getDeclaringClass().getClassLoader() instanceof InspectedLoader loader
                ? loader.headerOf(call.method()) : null;
        if (moved != null) {
            List<Object> arguments = new ArrayList<>(Arrays.asList(call.arguments()));
            if (!Modifier.isStatic(call.method().getModifiers())) {
                arguments.add(0, call.receiver());
            }
            header.exists = true;
            header.isUndecided = Clauses.truth(() -> inLogic(() -> {
                try {
                    return Members.invoke(moved, null, arguments.toArray()) == null;
                } catch (InvocationTargetException e) {
                    throw new Undecided();
                }
            })) == null;
        }
        return header;
    }

    public static void requires(boolean condition) {
        current.required.add(condition);
    }

    public static void raises(Class<?> exception, boolean condition) {
        if (condition) {
            current.due.add(exception);
        }
    }

    public static void mayRaise(Class<?> exception) {
        current.allowed.add(exception);
    }

    public static void ensures(Object condition) {
        current.ensured.add(condition);
    }

    public static void decreases(boolean isNoted) {
        current.measure = Ranges.lastMeasure();
    }

    boolean exists() {
        return exists && !isUndecided;
    }

    boolean statesPrecondition() {
        return isUndecided || !required.isEmpty();
    }

    boolean admits() {
        if (isUndecided && !required.contains(false)) {
            throw new Undecided();
        }
        return !required.contains(false);
    }

    List<Class<?>> due() {
        return due;
    }

    List<Class<?>> allowed() {
        return allowed;
    }

    long[] measure() {
        return measure;
    }

    boolean isBrokenBy(Object result) {
        return ensured.stream().anyMatch(each -> Clauses.isFalse(() -> inLogic(() -> holds(each, result))));
    }

    @SuppressWarnings("unchecked")
    private static boolean holds(Object condition, Object result) {
        Object value = result instanceof Character letter ? (Object) (int) letter : result;
        return condition instanceof BooleanSupplier plain ? plain.getAsBoolean()
                : condition instanceof IntPredicate ofInt ? ofInt.test(((Number) value).intValue())
                : condition instanceof LongPredicate ofLong ? ofLong.test(((Number) value).longValue())
                : condition instanceof DoublePredicate ofDouble ? ofDouble.test(((Number) value).doubleValue())
                : condition instanceof Spec.BooleanResult ofFlag ? ofFlag.test((boolean) value)
                : ((Predicate<Object>) condition).test(result);
    }

    private static boolean inLogic(BooleanSupplier condition) {
        Probe.enterLogic();
        try {
            return condition.getAsBoolean();
        } catch (RuntimeException | StackOverflowError e) {
            throw new Undecided();
        } finally {
            Probe.leaveLogic();
        }
    }
}
