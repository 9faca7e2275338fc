package byteback.specs;

import byteback.annotations.Contract.Ensure;
import byteback.annotations.Contract.Modifies;
import byteback.annotations.Contract.Pure;
import byteback.annotations.Contract.Raise;
import byteback.annotations.Contract.Return;
import byteback.specs.Facts.Anew;
import byteback.specs.World.Outcome;
import byteback.specs.Facts.ByText;
import byteback.specs.Facts.Keeps;
import java.lang.annotation.Annotation;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Holds one contract against the real library, in random calls. */
final class Checker {
    private final Stub stub;
    private final Executable target;
    private final Set<Object> earlierResults = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<String, Method> conditions = new HashMap<>();
    private final Map<String, Method> postconditions = new HashMap<>();
    private final Set<Annotation> unexercised = new LinkedHashSet<>();

    Checker(Stub stub) {
        this.stub = stub;
        target = Subclasses.callable(stub.target().orElseThrow());
        Stream.of(Return.class, Raise.class, Ensure.class, Modifies.class)
            .forEach(kind -> unexercised.addAll(all(kind)));
    }

    /** Fails if a call breaks the contract, or if no call meets the condition of one of its clauses. */
    void check(long seed, int trials) {
        Random random = new Random(seed + stub.toString().hashCode());
        for (int trial = 0; trial < trials || !unexercised.isEmpty() && trial < 20 * trials; trial++) {
            new Trial(new World(random, earlierResults), trial % 2).run();
        }
        if (!unexercised.isEmpty()) {
            throw new AssertionError(stub + ": no call exercised " + unexercised);
        }
    }

    private <A extends Annotation> List<A> all(Class<A> kind) {
        return List.of(stub.declaration().getAnnotationsByType(kind));
    }

    private final class Trial {
        private final World world;
        private final Object receiver;
        private final Object[] arguments;
        private final State before;
        private final Evaluator evaluator;
        private Outcome outcome;

        Trial(World world, int arbitrary) {
            this.world = world;
            Samples samples = new Samples(world, !all(Pure.class).isEmpty() && all(Anew.class).isEmpty());
            receiver = stub.hasReceiver() ? samples.receiver(stub.targetClass().orElseThrow()) : null;
            arguments = Stream.of(target.getParameterTypes()).map(type -> samples.argument(stub, type)).toArray();
            before = world.observe();
            evaluator = new Evaluator(before, arbitrary);
        }

        void run() {
            List<Holding> holdings = all(Keeps.class).stream().map(this::holding).toList();
            outcome = world.call(target, receiver, arguments);
            if (outcome.thrown() instanceof VirtualMachineError) {
                return;
            }
            for (Return clause : all(Return.class)) {
                expect(!applies(clause, clause.when()) || outcome.thrown() == null, clause);
            }
            for (Raise clause : all(Raise.class)) {
                expect(!applies(clause, clause.when()) || clause.exception().isInstance(outcome.thrown()), clause);
            }
            all(Ensure.class).forEach(this::checkPostcondition);
            for (Modifies clause : all(Modifies.class)) {
                expect(!applies(clause, clause.when()) || staysWithin(List.of(clause.value())), clause);
            }
            if (!all(Pure.class).isEmpty() && all(Modifies.class).isEmpty()) {
                expect(staysWithin(List.of()) && repeats(), all(Pure.class).get(0));
            }
            if (stub.isDefinition() && outcome.thrown() == null) {
                Method body = (Method) stub.declaration();
                expect(isResult(evaluator.evaluate(body, before, receiver, Arrays.asList(arguments))),
                    all(Pure.class).get(0));
            }
            all(ByText.class).forEach(clause -> expect(isAlikeOnCopies(), clause));
            holdings.forEach(holding -> expect(holding.allows(outcome.result()), all(Keeps.class).get(0)));
            earlierResults.add(outcome.result());
        }

        private Holding holding(Keeps clause) {
            List<Object> operands = new ArrayList<>(Arrays.asList(arguments));
            List<Class<?>> types = new ArrayList<>(List.of(target.getParameterTypes()));
            if (stub.hasReceiver()) {
                operands.add(0, receiver);
                types.add(0, stub.targetClass().orElseThrow());
            }
            return new Holding(clause.value(), operands, types);
        }

        private boolean applies(Annotation clause, String condition) {
            boolean applies = condition.isEmpty() || evaluator.holds(
                conditions.computeIfAbsent(condition, name -> stub.predicate(name, false)),
                before, receiver, Arrays.asList(arguments));
            if (applies) {
                unexercised.remove(clause);
            }
            return applies;
        }

        private void checkPostcondition(Ensure clause) {
            Method predicate = postconditions.computeIfAbsent(clause.value(), name -> stub.predicate(name, true));
            List<Object> values = new ArrayList<>(Arrays.asList(arguments));
            Class<?>[] types = predicate.getParameterTypes();
            boolean takesResult = types.length > values.size() && stub.fitsResult(types[values.size()]);
            boolean takesThrown = types.length > values.size() + (takesResult ? 1 : 0);
            if (outcome.thrown() != null && takesResult && !takesThrown) {
                return; // It speaks of a result that is unspecified.
            }
            if (takesResult) {
                values.add(outcome.thrown() == null ? outcome.result() : defaultResult());
            }
            if (takesThrown) {
                values.add(outcome.thrown());
            }
            Object self = stub.isConstructor() ? outcome.result() : receiver;
            if (self != null || takesThrown || !stub.isConstructor()) {
                expect(evaluator.holds(predicate, outcome.after(), self, values), clause);
            }
            if (outcome.thrown() == null) {
                unexercised.remove(clause);
            }
        }

        private Object defaultResult() {
            return stub.resultType().isPrimitive() ? new Samples(world, false).argument(stub.resultType()) : null;
        }

        private boolean staysWithin(List<String> locations) {
            return outcome.callbacks() == 0
                && new Frame(locations, receiver, arguments).allows(before, outcome.after());
        }

        private boolean repeats() {
            Outcome again = world.call(target, receiver, arguments);
            return outcome.thrown() != null ? again.thrown() != null : isResult(again.result());
        }

        private boolean isAlikeOnCopies() {
            UnaryOperator<Object> copy = value -> value instanceof String text ? new String(text) : value;
            if (Stream.of(arguments).anyMatch(each -> each instanceof CharSequence && !(each instanceof String))) {
                return true;
            }
            Object again = world.call(target, copy.apply(receiver), Stream.of(arguments).map(copy).toArray()).result();
            return Objects.equals(outcome.result(), again)
                && (again == null || again instanceof String || stub.resultType().isPrimitive());
        }

        private boolean isResult(Object value) {
            return stub.resultType().isPrimitive() ? outcome.result().equals(value) : outcome.result() == value;
        }

        private void expect(boolean kept, Annotation clause) {
            if (!kept) {
                throw new AssertionError(stub + " breaks " + clause + "\n  receiver: " + show(receiver)
                    + "\n  arguments: " + Stream.of(arguments).map(this::show).toList()
                    + "\n  result: " + show(outcome.result()) + "\n  thrown: " + outcome.thrown()
                    + "\n  world: " + world.objects.stream().map(each -> each.getClass().getSimpleName()).toList());
            }
        }

        private String show(Object value) {
            Object shown = before.containers.containsKey(value) ? before.containers.get(value).items
                : before.cursors.containsKey(value) ? before.cursor(value).position()
                : before.arrays.getOrDefault(value, value);
            return value == null ? "null" : value.getClass().getName() + Arrays.deepToString(new Object[] {shown});
        }
    }
}
