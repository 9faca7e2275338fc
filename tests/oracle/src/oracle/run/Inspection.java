package oracle.run;

import byteback.annotations.Contract;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import oracle.tools.Verdict;

/** One run that is said to bear a finding out: its input has to be fair, and it has to break just that clause there. */
final class Inspection {
    /** A call that has begun, or an initialiser. {@code isBody} is false for a call site. */
    static final class Activation {
        Class<?> owner;
        /** Null for an initialiser. */
        Executable method;
        boolean isBody;
        /** Whether it is the finding's method, or a lambda of that. It is own too once the input is built. */
        boolean isSubject;
        boolean isOwn;
        boolean isOfStandIn;
        int line;
        Heap entry;
        /** Null unless it is held to them. */
        Clauses clauses;
        /** By the lines of the loops' measures: their last values, and those that have not got smaller. */
        final Map<Integer, long[]> measures = new HashMap<>();
        final Set<Integer> stalled = new HashSet<>();
    }

    /** In the place of lines, where the run cannot tell which. */
    private static final Set<Integer> ANY_LINE = Set.of();

    final Deque<Activation> stack = new ArrayDeque<>();
    final Set<Object> completed = identitySet();
    final Set<Object> ownLambdas = identitySet();
    /** What stand-ins answer, which no field leads to. */
    final List<Object> answers = new ArrayList<>();
    boolean hasStarted;
    boolean isOver;
    private final InspectedLoader loader;
    private final Verdict subject;
    private final Verdict.Finding finding;
    private final List<Location> statics = new ArrayList<>();
    /** The lines of the subject that each exception has come through. */
    private final Map<Throwable, Set<Integer>> passed = new IdentityHashMap<>();
    private final Set<String> broken = new TreeSet<>();
    private String objection;

    private Inspection(InspectedLoader loader, Verdict subject, Verdict.Finding finding) {
        this.loader = loader;
        this.subject = subject;
        this.finding = finding;
    }

    /** Empty if the driver's run bears the finding out. */
    static Optional<String> of(InspectedLoader loader, String driver, Verdict subject, Verdict.Finding finding) {
        Inspection run = new Inspection(loader, subject, finding);
        Inspector.begin(run);
        Probe.reportingWrites(run::wrote, () -> {
            try {
                Members.invoke(loader.resolve(loader.type(driver), Inspector.DRIVER + "()V"), null, new Object[0]);
                run.end("it returns");
            } catch (InvocationTargetException e) {
                run.end((run.hasStarted ? "it throws " : "building the input throws ") + e.getCause());
            } catch (LinkageError e) {
                run.end("it does not link: " + e);
            }
        });
        return Optional.ofNullable(run.objection).map(why -> why + ", and has broken " + run.broken);
    }

    private static Set<Object> identitySet() {
        return Collections.newSetFromMap(new IdentityHashMap<>());
    }

    /** The first end counts. It is null if the finding is borne out. */
    void end(String why) {
        objection = isOver ? objection : why;
        isOver = true;
    }

    void start() {
        brokenInvariants(completed, true).forEach(name -> end("the input breaks the invariant " + name));
        hasStarted = true;
    }

    /** The activation on top, if what it breaks counts. */
    Optional<Activation> own() {
        return Optional.ofNullable(stack.peek()).filter(top -> top.isOwn);
    }

    /** {@code start} is how the subject of its finding starts. */
    void broke(String kind, String start, Set<Integer> lines, Throwable thrown) {
        String rest = finding.subject().substring(Math.min(start.length(), finding.subject().length())).strip();
        boolean fitsEnding = !kind.matches("return|raise|postcondition") || (thrown == null ? rest.isEmpty()
                : rest.startsWith("an exception") || rest.split(" ")[0].equals(thrown.getClass().getSimpleName()));
        broken.add(kind + " " + start + (thrown == null ? "" : " by " + thrown.getClass().getName()) + " at " + lines);
        if (kind.equals(finding.kind()) && finding.subject().startsWith(start) && fitsEnding
                && (lines == ANY_LINE || lines.contains(finding.line()))) {
            end(null);
        }
    }

    Activation enter(Object receiver, Object[] arguments, Class<?> owner, String signature, boolean isBody) {
        Activation activation = new Activation();
        activation.owner = owner;
        activation.isBody = isBody;
        if (!signature.startsWith("<clinit>")) {
            activation.method = loader.resolve(owner, signature);
            if (activation.method == null || !isBody && receiver == null) {
                return null;
            }
            activation.isOfStandIn = !isBody && Proxy.isProxyClass(receiver.getClass());
            activation.isSubject = isBody ? isSubject(owner, signature) : ownLambdas.contains(receiver);
            activation.isOwn = hasStarted && activation.isSubject;
            admit(activation, receiver, arguments);
        }
        stack.push(activation);
        return activation;
    }

    private boolean isSubject(Class<?> owner, String signature) {
        return owner.getName().equals(subject.owner()) && (signature.equals(subject.name() + subject.descriptor())
                || signature.startsWith("lambda$" + subject.name().replace("<init>", "new") + "$"));
    }

    private void admit(Activation callee, Object receiver, Object[] arguments) {
        Executable method = callee.method;
        // The driver is at the bottom.
        boolean isDriven = stack.size() == 1 && !method.isSynthetic();
        Optional<Activation> caller = own().filter(it -> it.isBody);
        if (!isDriven && caller.isEmpty() && !callee.isOwn && !callee.isOfStandIn) {
            return;
        }
        hands(receiver, "receiver");
        boolean constructs = method instanceof Constructor;
        Object self = constructs && !Modifier.isAbstract(callee.owner.getModifiers()) ? Members.blank(callee.owner)
                : receiver;
        List<Object> roots = new ArrayList<>(Arrays.asList(arguments));
        roots.add(receiver);
        caller.ifPresent(it -> checkInvariantsAtCall(callee.isOfStandIn ? completed : roots));
        roots.addAll(answers);
        roots.add(constructs ? self : null);
        callee.entry = new Heap(roots, statics);
        Inspector.beginLogic(callee.entry);
        Clauses clauses = new Clauses(new Call(method, self, arguments),
                callee.isBody && receiver != null ? receiver.getClass() : callee.owner);
        String name = constructs ? callee.owner.getSimpleName() : method.getName();
        caller.ifPresent(it -> {
            clauses.unmet().forEach(clause -> broke("precondition", name + " " + clause, Set.of(it.line), null));
            if (method.equals(it.method) && clauses.measure().length > 0
                    && !Ranges.isBelow(clauses.measure(), it.clauses.measure())) {
                broke("termination", name, Set.of(it.line), null);
            }
        });
        if ((isDriven || callee.isOwn && callee.isBody) && !clauses.isAdmitted()) {
            if (callee.isOwn && !clauses.unmet().isEmpty() && clauses.isAdmittedByInherited()
                    && finding.subject().endsWith("." + name)) {
                broke("precondition", "", ANY_LINE, null);
            }
            // The body may yet be an override that allows more, and is asked in its turn.
            if (callee.isBody) {
                end("the precondition of " + name + " is not met");
            }
        }
        if (callee.isOwn || callee.isOfStandIn) {
            clauses.begin();
            callee.clauses = clauses;
        }
    }

    void checkInvariantsAtCall(Collection<Object> visible) {
        if (finding.message().endsWith("is called")) {
            own().ifPresent(caller -> brokenInvariants(visible, false)
                    .forEach(name -> broke("class-invariant", name, Set.of(caller.line), null)));
        }
    }

    /** Of completed objects. With {@code unlessTrue}, also those that have no value. */
    private List<String> brokenInvariants(Collection<Object> objects, boolean unlessTrue) {
        List<String> names = new ArrayList<>();
        for (Object object : objects.stream().filter(completed::contains).toList()) {
            for (Class<?> type : Members.supertypes(object.getClass()).toList()) {
                for (Contract.Invariant each : type.getDeclaredAnnotationsByType(Contract.Invariant.class)) {
                    Inspector.beginLogic(null);
                    Boolean holds = Clauses.truth(() -> Promises.invariantHolds(object, type, each.value()));
                    if (holds == null ? unlessTrue : !holds) {
                        names.add(type.getSimpleName() + " " + each.value());
                    }
                }
            }
        }
        return names;
    }

    /** The exception is in the activation. Those above it are constructors, which cannot see {@code super(...)} throw. */
    void passes(Throwable thrown, Activation activation) {
        while (stack.contains(activation) && stack.peek() != activation) {
            leave(null, thrown, null, stack.peek());
        }
        if (activation.isOwn && activation.isBody && thrown != null) {
            StackTraceElement[] trace = thrown.getStackTrace();
            if (!passed.containsKey(thrown) && trace.length > 0 && trace[0].getClassName().equals(subject.owner())) {
                broke("implicit-exception", thrown.getClass().getSimpleName(), Set.of(activation.line), null);
            }
            if (thrown instanceof NullPointerException && !passed.containsKey(thrown)) {
                hands(null, "use");
            }
            passed.computeIfAbsent(thrown, key -> new HashSet<>()).add(activation.line);
        }
    }

    /** The subject hands the reference on, in one of the ways that {@link NullFlows} names. */
    void hands(Object value, String way) {
        own().filter(any -> finding.kind().equals("nullness") && NullFlows.bearsOut(finding, value, way))
                .ifPresent(top -> broke("nullness", "", Set.of(top.line), null));
    }

    /** For a constructor, the result is the new object. */
    void leave(Object result, Throwable thrown, Object receiver, Activation activation) {
        passes(thrown, activation);
        if (activation.method instanceof Constructor && thrown == null) {
            hands(receiver, "made");
        }
        stack.pop();
        if (activation.method == null) {
            initialised(activation.owner, thrown);
            return;
        }
        boolean constructs = activation.method instanceof Constructor;
        boolean completes = constructs && thrown == null;
        if (completes && (activation.isOwn || receiver.getClass() == activation.owner)) {
            completed.add(receiver);
        }
        if (activation.clauses == null || thrown instanceof Undecided) {
            return;
        }
        Set<Integer> lines = !activation.isBody ? ANY_LINE : thrown == null ? Set.of(activation.line) : passed.get(thrown);
        Inspector.beginLogic(activation.entry);
        activation.clauses.judge(new Call.Ending(constructs ? receiver : result, thrown, List.of()), (kind, start) -> {
            if (activation.isOfStandIn) {
                end("a stand-in breaks its contract: " + kind + " " + start);
            } else {
                broke(kind, start, lines, thrown);
            }
        });
        if (activation.isOwn && finding.message().endsWith("returns") == (thrown == null)
                && !finding.message().endsWith("is called")) {
            brokenInvariants(completed, false).forEach(name -> broke("class-invariant", name, lines, thrown));
        }
    }

    /** Its static fields count as if it had run before the calls that are under way. */
    private void initialised(Class<?> type, Throwable thrown) {
        if (thrown != null) {
            end("the initialiser of " + type.getName() + " throws " + thrown);
            return;
        }
        for (Location field : Location.ownStatics(type)) {
            statics.add(field);
            stack.stream().filter(each -> each.entry != null).forEach(each -> each.entry.keep(field));
        }
    }

    private void wrote(Location location) {
        if (!Inspector.isChecking() || stack.stream().anyMatch(each -> each.method == null)) {
            return;
        }
        String what = location.field() == null ? "an array of "
                : location.field().getDeclaringClass().getSimpleName() + "." + location.field().getName();
        stack.stream().filter(each -> each.isOwn && each.isBody).findFirst().ifPresent(nearest -> stack.stream()
                .filter(each -> each.isOwn && each.entry.has(location) && !each.clauses.allows(location))
                .forEach(each -> broke("frame", what, Set.of(nearest.line), null)));
    }
}
