package oracle.run;

import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Collections;
import java.util.Set;
import oracle.run.Inspection.Activation;

/** What the classes of an {@link Inspection} and its driver call. There is one at a time. */
public final class Inspector {
    /** The name of the static method that builds the input and makes the call. */
    public static final String DRIVER = "replay";
    /** The answer of a stand-in that throws. */
    public static final Object THROWS = new Object();
    private static final int STEPS = 200_000;

    private static Inspection run;
    private static int codeSteps;
    private static int logicSteps;
    private static boolean isInLemma;

    private Inspector() {}

    static void begin(Inspection inspection) {
        run = inspection;
        codeSteps = 0;
        isInLemma = false;
        beginLogic(null);
    }

    static void beginLogic(Heap entry) {
        Probe.reset(entry);
        logicSteps = 0;
    }

    static boolean isChecking() {
        return !Probe.isInLogic() && !run.isOver;
    }

    /** At the present line, if that is one of the subject's. */
    static void broke(String kind, String subject) {
        if (isChecking()) {
            run.own().ifPresent(top -> run.broke(kind, subject, Set.of(top.line), null));
        }
    }

    /** The input is built. */
    public static void start() {
        run.start();
    }

    /** Each answer follows its method's head, as a run has that. */
    public static <T> T standIn(Class<T> type, InvocationHandler defaults, Object... answers) {
        run.answers.addAll(Arrays.asList(answers));
        InvocationHandler handler = (proxy, method, arguments) -> {
            for (int i = 0; i < answers.length && !method.isDefault(); i += 2) {
                String blanks = String.join(", ", Collections.nCopies(method.getParameterCount(), "_"));
                if (answers[i].equals(method.getName() + "(" + blanks + ")")
                        || arguments != null && answers[i].equals(method.getName() + "(...)")) {
                    return answer(answers[i + 1]);
                }
            }
            return method.isDefault() ? defaults.invoke(proxy, method, arguments) : asObject(proxy, method, arguments);
        };
        return type.cast(Proxy.newProxyInstance(run.stack.getLast().owner.getClassLoader(), new Class<?>[] {type}, handler));
    }

    private static Object answer(Object answer) {
        if (isChecking()) {
            run.checkInvariantsAtCall(run.completed);
        }
        if (answer == THROWS) {
            throw new RuntimeException();
        }
        return answer;
    }

    private static Object asObject(Object proxy, Method method, Object[] arguments) {
        if (method.getDeclaringClass() != Object.class) {
            run.end("the stand-in has no answer for " + method.getName());
            throw new Undecided();
        }
        return switch (method.getName()) {
            case "equals" -> proxy == arguments[0];
            case "hashCode" -> System.identityHashCode(proxy);
            default -> "stand-in";
        };
    }

    public static void step() {
        if (!Probe.isInLogic() && ++codeSteps > STEPS) {
            run.end("it does not end");
        }
        if (run.isOver || Probe.isInLogic() && ++logicSteps > STEPS) {
            throw new Undecided();
        }
    }

    public static Object enter(Object receiver, Object[] arguments, Class<?> owner, String signature, boolean isBody) {
        step();
        // A condition may be the first to use a class, whose static fields have to be known all the same.
        if (!isChecking() && !signature.startsWith("<clinit>")) {
            return null;
        }
        Activation activation = run.enter(receiver, arguments, owner, signature, isBody);
        if (isInLemma && !signature.startsWith("lambda$")) {
            throw new Undecided();
        }
        return activation;
    }

    public static void leave(Object result, Throwable thrown, Object receiver, Object begun) {
        if (begun instanceof Activation activation && !run.isOver && !isInLemma) {
            run.leave(result, thrown, receiver, activation);
        }
    }

    /** A lemma is not run, but its precondition is checked. */
    public static void lemma(Runnable call) {
        if (isChecking()) {
            int depth = run.stack.size();
            isInLemma = true;
            try {
                call.run();
            } catch (Undecided entered) {
                Probe.unwind();
            } finally {
                isInLemma = false;
                while (run.stack.size() > depth) {
                    run.stack.pop();
                }
            }
        }
    }

    public static void caught(Throwable thrown, Object begun) {
        if (begun instanceof Activation activation && isChecking()) {
            run.passes(thrown, activation);
        }
    }

    public static void line(int line) {
        if (isChecking()) {
            run.own().ifPresent(top -> top.line = line);
        }
    }

    public static void made(Object lambda) {
        if (isChecking() && run.stack.peek().isSubject) {
            run.ownLambdas.add(lambda);
        }
    }

    public static void hands(Object value, String way) {
        if (isChecking()) {
            run.hands(value, way);
        }
    }

    public static void assertFails() {
        broke("assertion", "assert");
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

    public static void indexing(Object container, int index) {
        Monitor.indexing(container, index);
    }

    /** A quantifier that asks for a length ranges over those indices, also if it then reads none. */
    public static void measuring(Object container) {
        indexing(container, 0);
        if (Probe.isInLogic() && container != null && container.getClass().isArray()) {
            Probe.spanIndices(Array.getLength(container));
        }
    }

    public static boolean beginGhost() {
        boolean isWanted = isChecking();
        if (isWanted) {
            beginLogic(run.stack.peek().entry);
        }
        return isWanted;
    }

    /** The clause is a kind and a line, with a colon between them. */
    public static void endGhost(String clause, Class<?> owner, String method) {
        String kind = clause.split(":")[0];
        int line = Integer.parseInt(clause.split(":")[1]);
        if (kind.equals("assumption") && Probe.brokeAssertion()) {
            run.end("the assumption on line " + line + " is false");
        } else if (kind.startsWith("measure-")) {
            run.own().ifPresent(top -> measured(top, kind, line));
        } else if (Probe.brokeAssertion() && run.own().isPresent()) {
            run.broke(kind, "", Set.of(line), null);
        }
    }

    /** A measure that has not got smaller matters once the next round is under way. */
    private static void measured(Activation activation, String kind, int line) {
        if (activation.stalled.remove(line) && !kind.equals("measure-entry")) {
            run.broke("termination", "loop", Set.of(line), null);
        }
        if (!kind.equals("measure-reached")) {
            long[] earlier = activation.measures.put(line, Ranges.lastMeasure());
            if (kind.equals("measure-step") && earlier != null && !Ranges.isBelow(Ranges.lastMeasure(), earlier)) {
                activation.stalled.add(line);
            }
        }
    }

    public static void dropGhost() {
        Probe.unwind();
    }
}
