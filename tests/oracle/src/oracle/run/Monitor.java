package oracle.run;

import byteback.annotations.Contract;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Checks every contract while a whole program runs. Its classes call this one, and there is one run at a time. */
public final class Monitor {
    /** The name of the static method that a program starts from. */
    public static final String DRIVER = "drive";
    private static final int CODE_STEPS = 600;
    private static final int LOGIC_STEPS = 200;
    /** Maps make their views when first asked, which no program can tell. */
    private static final Set<String> CACHES = Set.of("keySet", "values", "entrySet");

    /** The first clause that a run broke, the class and method where that showed, and what the driver had called. */
    public record Breach(String clause, String owner, String method, String during) {
        @Override
        public String toString() {
            return clause + " at " + owner.substring(owner.lastIndexOf('$') + 1) + "." + method;
        }
    }

    /**
     * @param breach null if nothing was broken
     * @param isComplete false if the run took too many steps, or left the assumptions by a failed initialiser
     */
    public record Outcome(Breach breach, boolean isComplete) {}

    /** A call that has begun. {@code isBody} is false for a call site, which knows only the static target. */
    private static final class Activation {
        Executable method;
        boolean isBody;
        Heap entry;
        List<Function<Call.Ending, Optional<String>>> tests = List.of();
    }

    private static Monitor run;

    private final MonitoredLoader loader;
    private final Set<Object> completed = Collections.newSetFromMap(new IdentityHashMap<>());
    /** Only of classes whose initialiser has begun, since reading the others would start it. */
    private final List<Location> statics = new ArrayList<>();
    private Breach breach;
    /** The first method that the driver's present statement called, or null. */
    private String during;
    private boolean isStopped;
    private boolean isVoid;
    private int codeSteps;
    private int logicSteps;

    private Monitor(MonitoredLoader loader) {
        this.loader = loader;
    }

    /** Runs the driver of the class {@code main}, in a loader of its own. */
    public static Outcome run(Map<String, byte[]> classes, String main) {
        run = new Monitor(new MonitoredLoader(classes));
        Probe.reset(null);
        try {
            Members.invoke(run.loader.resolve(run.loader.type(main), DRIVER + "()V"), null, new Object[0]);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof LinkageError && !run.isVoid) {
                throw new IllegalStateException(main + " does not link", e);
            }
            run.isStopped |= e.getCause() instanceof Error;
        } catch (ExceptionInInitializerError | Undecided e) {
            run.isVoid = true;
        }
        return new Outcome(run.isVoid ? null : run.breach, !run.isVoid && !run.isStopped);
    }

    public static void step() {
        if (Probe.isInLogic() ? ++run.logicSteps > LOGIC_STEPS : ++run.codeSteps > CODE_STEPS) {
            run.isStopped |= !Probe.isInLogic();
            throw new Undecided();
        }
    }

    /** Gives what {@link #leave} needs. The receiver is null for a constructor. */
    public static Object enter(Object receiver, Object[] arguments, Class<?> owner, String signature, boolean isBody) {
        step();
        Executable method = isChecking() ? run.loader.resolve(owner, signature) : null;
        if (method == null) {
            return null;
        }
        run.during = run.during == null ? signature.substring(0, signature.indexOf('(')) : run.during;
        Activation activation = new Activation();
        activation.method = method;
        activation.isBody = isBody;
        if (isBody && run.isBound(method, receiver)) {
            run.checkInvariant(receiver, method, "class invariant on entry");
        }
        Promises own = new Promises(new Call(method, receiver, arguments));
        Class<?> level = isBody && receiver != null ? receiver.getClass() : owner;
        List<Promises> all = Stream.concat(Stream.of(own), own.inherited(level)).toList();
        if (all.stream().anyMatch(each -> each.states(Contract.Ensure.class) || each.states(Contract.Modifies.class))) {
            List<Object> roots = new ArrayList<>(Arrays.asList(arguments));
            roots.add(receiver);
            activation.entry = new Heap(roots, run.statics);
        }
        run.evaluate(activation.entry, () -> {
            List<Promises> admitting = all.stream().filter(Promises::admits).toList();
            if (admitting.isEmpty() || own.states(Contract.Require.class) && admitting.get(0) != own) {
                run.report("@Require", method);
            }
            activation.tests = admitting.stream().map(Promises::onEntry).toList();
        });
        return activation;
    }

    /** For a constructor, the result is the new object. */
    public static void leave(Object result, Throwable thrown, Object receiver, Object begun) {
        if (!(begun instanceof Activation activation) || !isChecking()) {
            return;
        }
        Executable method = activation.method;
        if (!activation.tests.isEmpty()) {
            List<Location> writes = activation.entry == null ? List.of() : activation.entry.changes().stream()
                    .filter(at -> at.field() == null || !CACHES.contains(at.field().getName())).toList();
            Call.Ending ending = new Call.Ending(result, thrown, writes);
            activation.tests.forEach(test -> run.evaluate(
                    activation.entry, () -> test.apply(ending).ifPresent(clause -> run.report(clause, method))));
        }
        if (method instanceof Constructor && thrown == null) {
            run.checkInvariant(receiver, method, "class invariant at exit");
            if (receiver.getClass() == method.getDeclaringClass()) {
                run.completed.add(receiver);
            }
        } else if (activation.isBody && run.isBound(method, receiver)) {
            run.checkInvariant(receiver, method, "class invariant at exit");
        }
    }

    /** A constructor goes on after {@code this(...)}. */
    public static void reopen(Object object) {
        run.completed.remove(object);
    }

    public static Object cloned(Object original, Object copy) {
        if (run.completed.contains(original)) {
            run.completed.add(copy);
        }
        return copy;
    }

    public static void betweenStatements(Object[] locals, Class<?> owner) {
        run.during = null;
        if (isChecking() && !run.completed.isEmpty()) {
            new Heap(Arrays.asList(locals), run.statics).objects().stream().filter(run.completed::contains)
                    .forEach(object -> run.evaluate(null, () -> {
                        if (!Promises.invariantHolds(object)) {
                            run.breach = new Breach("class invariant", owner.getName(), DRIVER, "");
                        }
                    }));
        }
    }

    /** An initialiser that a check starts would not have run here without the checks. */
    public static void initialising(Class<?> type) {
        run.isVoid |= Probe.isInLogic() && run.breach == null;
        run.statics.addAll(Location.ownStatics(type));
    }

    public static void initialiserFailed() {
        run.isVoid = true;
    }

    /** Whether the ghost statement is to be evaluated. */
    public static boolean beginGhost() {
        boolean isWanted = isChecking();
        if (isWanted) {
            run.startLogic(null);
        }
        return isWanted;
    }

    public static void endGhost(String clause, Class<?> owner, String method) {
        if (Probe.brokeAssertion()) {
            run.breach = new Breach(clause, owner.getName(), method, run.during);
        }
    }

    /** Logic that throws or does not end has no value that a run could refute. */
    public static void dropGhost() {
        Probe.unwind();
    }

    /** Lets a quantifier range over the indices of a list or a text. */
    public static void indexing(Object container, int index) {
        if (Probe.isInLogic() && container instanceof CharSequence text) {
            Probe.spanIndices(text.length());
        } else if (Probe.isInLogic() && container instanceof List<?> list) {
            Probe.spanIndices(list.size());
        }
    }

    /** After a breach the run goes on unchecked, to see whether an initialiser fails. */
    private static boolean isChecking() {
        return !Probe.isInLogic() && run.breach == null && !run.isStopped;
    }

    private boolean isBound(Executable method, Object receiver) {
        return completed.contains(receiver) && !Modifier.isPrivate(method.getModifiers());
    }

    private void checkInvariant(Object object, Executable method, String clause) {
        evaluate(null, () -> {
            if (!Promises.invariantHolds(object, method.getDeclaringClass())) {
                report(clause, method);
            }
        });
    }

    private void startLogic(Heap entry) {
        Probe.reset(entry);
        logicSteps = 0;
    }

    private void evaluate(Heap entry, Runnable check) {
        startLogic(entry);
        try {
            check.run();
        } catch (Undecided e) {
            dropGhost();
        }
    }

    private void report(String clause, Executable method) {
        if (breach == null) {
            String name = method instanceof Constructor ? "<init>" : method.getName();
            breach = new Breach(clause, method.getDeclaringClass().getName(), name, during);
        }
    }
}
